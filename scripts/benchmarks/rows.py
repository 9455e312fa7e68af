"""A row of the table, and the medians that go into it."""

import time
from collections.abc import Callable
from statistics import median

HEADING = "| What | Measured | Baseline | Ratio | Target | Met |\n|---|--:|---|--:|---|---|"


def ratio_row(what: str, value: float, baseline_name: str, baseline: float, unit: str, limit: float | None) -> str:
    ratio = value / baseline
    verdict = "| |" if limit is None else f"| ratio ≤ {limit} | {'yes' if ratio <= limit else 'NO'}"
    return f"| {what} | {_shown(value, unit)} | {baseline_name}: {_shown(baseline, unit)} | {ratio:.2f} {verdict} |"


def limit_row(what: str, value: float, unit: str, limit: float, beside: str = "") -> str:
    return f"| {what} | {_shown(value, unit)} | {beside} | | ≤ {limit:,} {unit} | {'yes' if value <= limit else 'NO'} |"


def medians(runs: int, *samplers: Callable[[], float]) -> list[float]:
    """The samplers take turns, so that a change in the machine's load falls on all alike."""
    rounds = [[sampler() for sampler in samplers] for _ in range(runs)]
    return [median(samples) for samples in zip(*rounds, strict=True)]


def timed(work: Callable[[], object]) -> Callable[[], float]:
    def milliseconds() -> float:
        started = time.perf_counter()
        work()
        return (time.perf_counter() - started) * 1000

    return milliseconds


def _shown(value: float, unit: str) -> str:
    return f"{value:,.{1 if value < 100 and value % 1 else 0}f} {unit}"
