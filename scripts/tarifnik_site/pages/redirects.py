"""Where an address went: the list of redirects, and the pages and notices that carry them out."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from tarifnik_site.catalogue.problems import Problem
from tarifnik_site.pages.writer import Page, render, root_of

LEDGER_FOLDER = "ledger"
FORMAT_LINE = "format 1"
_ADDRESS = r"((?:[a-z0-9-]+/)+(?:#[\w-]+)?)"
_REDIRECT = re.compile(rf"{_ADDRESS}\s*->\s*{_ADDRESS}")


def ledger_lines(file: Path, problems: list[Problem]) -> list[tuple[int, str]]:
    """The numbered lines of one of the ledger's files, without its format line and comments."""
    if not file.is_file():
        return []
    lines = enumerate(map(str.strip, file.read_text("utf-8-sig", errors="replace").splitlines()), 1)
    filled = [(number, line) for number, line in lines if line and not line.startswith("# ") and line != "#"]
    if not filled or filled[0][1] != FORMAT_LINE:
        problems.append(
            Problem(file, filled[0][0] if filled else 1, f"файл должен начинаться со строки «{FORMAT_LINE}»")
        )
        return []
    return filled[1:]


class Redirects:
    def __init__(self, tariffs: Path) -> None:
        self.file = tariffs / LEDGER_FOLDER / "redirects.txt"
        self.problems: list[Problem] = []
        self.targets: dict[str, str] = {}
        self.lines: dict[str, int] = {}
        for number, line in ledger_lines(self.file, self.problems):
            found = _REDIRECT.fullmatch(line)
            if not found:
                advice = "перенаправление пишется так: documents/old/#anchor -> documents/new/#anchor"
                self.problems.append(Problem(self.file, number, advice))
            elif found[1] in self.targets:
                self.problems.append(
                    Problem(self.file, number, f"{found[1]} уже перенаправлен в строке {self.lines[found[1]]}")
                )
            else:
                self.targets[found[1]], self.lines[found[1]] = found[2], number
        self._anchors: dict[str, list[str]] = {}
        for page, _, anchor in (address.partition("#") for address in self.targets):
            self._anchors.setdefault(page, []).extend([anchor] if anchor else [])

    def resolved(self, address: str) -> str | None:
        """Where a visitor ends up; None if the redirects go round in a circle. A moved page takes its anchors along."""
        seen = set()
        while address not in seen:
            seen.add(address)
            page, mark, anchor = address.partition("#")
            if address in self.targets:
                address = self.targets[address]
            elif page in self.targets:
                address = self.targets[page] + ("" if "#" in self.targets[page] else mark + anchor)
            else:
                return address
        return None

    def applied(self, pages: Iterable[Page]) -> Iterator[Page]:
        """The pages, each with a notice for every anchor that left it, and then a stub for each page that is gone."""
        gone = dict.fromkeys(self._anchors)
        for page in pages:
            if page.address in gone:
                del gone[page.address]
                page = page._replace(html=page.html + self._notices(page.address, ""))
            yield page
        for address in gone:
            target = self.resolved(address) if address in self.targets else None
            yield Page(address, "Страница переехала", self._notices(address, target or "documents/"), moved=True)

    def _notices(self, page: str, target: str) -> str:
        anchors = {anchor: self.resolved(f"{page}#{anchor}") for anchor in self._anchors[page]}
        return render("moved.html", root=root_of(page), target=target, anchors=anchors)
