"""«Таблица XML 2003», which accounting systems save under the name .xls."""

from collections.abc import Iterator
from itertools import groupby
from typing import IO

from tarifnik.files import limits
from tarifnik.files.cells import Cell, Row, Sheet
from tarifnik.files.formats.xml_events import parse_xml

_TIME_ONLY = "1899-12-31T"


def xml_sheets(stream: IO[str]) -> Iterator[Sheet]:
    for name, rows in groupby(_named_rows(stream), key=lambda pair: pair[0]):
        yield Sheet(name, (row for _, row in rows))


def _named_rows(stream: IO[str]) -> Iterator[tuple[str, Row]]:
    ready: list[tuple[str, Row]] = []
    cells: list[Cell] = []
    name, number, column, merged = "", 0, 0, 0
    covered: dict[int, int] = {}  # by column: the last row under a cell merged downwards

    def opened(tag: str, attributes: dict[str, str]) -> None:
        nonlocal name, number, column, merged

        def count(key: str) -> int:
            text = attributes.get(f"ss:{key}", "")
            return int(text) if text.isdecimal() and len(text) < 9 else 0

        if tag == "worksheet":
            name, number = attributes.get("ss:Name", ""), 0
            covered.clear()
        elif tag == "row":
            number, column, merged = count("Index") or number + 1, 0, 0
            cells.clear()
        elif tag == "cell":
            column, merged = count("Index") or column + merged + 1, count("MergeAcross")
            # Excel gives the cell after a covered one an index; LibreOffice does not.
            while not count("Index") and covered.get(column, 0) >= number:
                column += 1
            limits.check(column, limits.COLUMNS, "столбцов", number)
            if down := count("MergeDown"):
                last = min(column + merged, limits.COLUMNS)
                covered.update(dict.fromkeys(range(column, last + 1), number + down))

    def closed(tag: str, text: str) -> None:
        if tag == "data" and len(cells) < column:
            cells.extend([*[""] * (column - len(cells) - 1), text.removeprefix(_TIME_ONLY)])
        elif tag == "row" and any(cells):
            ready.append((name, (number, cells.copy())))

    for _ in parse_xml(stream, opened, closed):
        yield from ready
        ready.clear()
