"""The tables of an HTML page as one sheet. Text between tables becomes rows of one cell."""

from collections.abc import Iterator
from html.parser import HTMLParser
from typing import IO

from tarifnik.files import limits
from tarifnik.files.cells import Cell, Row
from tarifnik.files.problems import Problem

_BLOCKS = frozenset(("p", "div", "h1", "h2", "h3", "h4", "h5", "h6", "caption", "li", "title", "body", "tr", "table"))
_HIDDEN = ("script", "style", "xml")


class _Tables(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.ready: list[list[Cell]] = []
        self.depth = 0
        self._cells: list[Cell] = []
        self._text: list[str] = []
        self._span: tuple[int, int] | None = None  # columns and rows of the open cell
        self._covered: dict[int, int] = {}  # by column: how many rows a cell from above still covers
        self._hidden = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("td", "th"):
            self._close_cell()
            spans = dict(attrs)
            self._span = (_count(spans.get("colspan")), _count(spans.get("rowspan")))
        elif tag in _HIDDEN:
            self._hidden = True
        else:
            self._boundary(tag)
            self.depth += tag == "table"
            limits.check(self.depth, limits.MARKUP_DEPTH, "уровней вложенности")

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th"):
            self._close_cell()
        elif tag in _HIDDEN:
            self._hidden = False
        else:
            self._boundary(tag)
            self.depth -= tag == "table" and self.depth > 0

    def handle_data(self, data: str) -> None:
        if not self._hidden and len(self._text) < 1000:
            self._text.append(data)

    def _boundary(self, tag: str) -> None:
        if tag in ("tr", "table") or (tag in _BLOCKS and not self._span and not self._cells):
            self._close_row()
            if tag == "table":
                self._covered = {}
        elif tag == "br" or tag in _BLOCKS:
            self.handle_data(" ")

    def _close_cell(self) -> None:
        text = " ".join("".join(self._text).split())
        self._text = []
        if self._span:
            while len(self._cells) in self._covered:
                self._cells.append("")
            columns, rows = self._span
            if rows > 1:
                self._covered |= dict.fromkeys(range(len(self._cells), len(self._cells) + columns), rows)
            self._cells += [text, *[""] * (columns - 1)]
            limits.check(len(self._cells), limits.COLUMNS, "столбцов")
        elif text:
            self.ready.append([text])
        self._span = None

    def _close_row(self) -> None:
        self._close_cell()
        if self._cells:
            self.ready.append(self._cells)
            self._cells = []
            self._covered = {column: rows - 1 for column, rows in self._covered.items() if rows > 1}


def _count(span: str | None) -> int:
    return max(1, int(span)) if span and span.isdecimal() and len(span) < 5 else 1


def html_rows(stream: IO[str]) -> Iterator[Row]:
    parser = _Tables()
    number = 0
    while chunk := stream.read(65536):
        try:
            parser.feed(chunk)
        except (AssertionError, ValueError):  # how the library rejects «<![x» and an endless «&#…»
            raise Problem("разметка HTML повреждена. Сохраните отчёт заново.") from None
        limits.check_bytes(len(parser.rawdata), limits.LINE_BYTES, "один элемент разметки")
        for cells in parser.ready:
            number += 1
            if any(cells):
                yield number, cells
        parser.ready.clear()
    if parser.depth:
        raise Problem("он обрывается посреди таблицы: похоже, сохранён не до конца. Сохраните отчёт заново.")
