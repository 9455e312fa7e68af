"""What a long command is doing, on standard error."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

REPORT_EVERY_SECONDS = 3


@contextmanager
def step(title: str) -> Iterator[Callable[[int, int], None]]:
    """Announce a step. A long one calls what is yielded with how many items are done, out of how many."""
    print(f"{title}…", file=sys.stderr, flush=True)
    reported = time.monotonic()

    def report(done: int, total: int) -> None:
        nonlocal reported
        if time.monotonic() - reported >= REPORT_EVERY_SECONDS:
            print(f"  {done} из {total}", file=sys.stderr, flush=True)
            reported = time.monotonic()

    yield report
