"""CSV, TXT and cells pasted from a spreadsheet."""

import csv
import re
from collections.abc import Iterable, Iterator

from tarifnik.files import limits
from tarifnik.files.cells import Cell, Row, Sheet, text_of
from tarifnik.files.formats.encodings import Text
from tarifnik.files.problems import Problem

_LONE_NUMBER = re.compile(r"-?[0-9][0-9 \u00a0]*(?:,[0-9]+)?")
_AS_TEXT = re.compile(r'(?<![^;,\t\r\n])=(?=")')  # ="0123" keeps Excel from taking a cell for a number or a date
_LINES_IN_CELL = 30


def delimited_sheet(lines: Iterable[str], text: Text) -> Sheet:
    limits.check(text.lines, limits.ROWS, "строк")
    if text.has_endless_line:
        raise Problem("в нём есть строка длиннее 2 МБ: это не таблица. Выгрузите данные заново.")
    separator = _separator(text.head)
    if _AS_TEXT.search(text.head):
        lines = (_AS_TEXT.sub("", line) for line in lines)
    return Sheet("", _spaced_rows(lines) if separator == " " else _rows(lines, separator), separator)


def packed_separator(head: list[Row]) -> str | None:
    """A spreadsheet that expects another separator opens each line of a CSV as one cell, and saves it so."""
    if any(len(cells) > 1 and any(cells[1:]) for _, cells in head):
        return None
    lines = [text_of(cells[0]) for _, cells in head]
    separator = _separator("\n".join(lines))
    return separator if separator != " " and sum(separator in line for line in lines) * 2 > len(lines) > 2 else None


def unpacked_rows(rows: Iterable[Row], separator: str) -> Iterator[Row]:
    for number, cells in rows:
        line = separator.join(map(text_of, cells)).replace("\n", " ").replace("\r", " ")
        yield from ((number, parts) for _, parts in _rows([line], separator))


def _separator(head: str) -> str:
    if declared := re.match(r'"?sep=([;,|\t])', head):
        return declared[1]
    unquoted = re.sub(r'"[^"]{0,400}"', "0", head)
    bare = [line[:1000] for line in unquoted.splitlines()[:400] if re.search("[0-9]", line)]
    for separator in "\t;|":
        if sum(separator in line.strip(" ") for line in bare) * 2 > len(bare):
            return separator
    if re.search(r'^"?(дата|дата и время|время|date|time|timestamp)"?,(?! *(час|время) +\w)', head[:2000], re.I | re.M):
        return ","
    if sum(bool(_LONE_NUMBER.fullmatch(line.strip())) for line in bare) * 2 > len(bare):
        return ";"
    with_commas = sum("," in line and not _has_spaced_numbers(line) for line in bare)
    return "," if with_commas * 2 > len(bare) else " "


def _has_spaced_numbers(line: str) -> bool:
    """«01.02.2024 00:00 96,217»: each comma is a decimal mark in a field of its own."""
    fields = line.split()
    return len(fields) > 1 and all(re.fullmatch(r"-?[0-9]+,[0-9]+", it) for it in fields if "," in it)


def _rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    unclosed = "кавычка открыта и не закрыта, или ячейка слишком длинная. Исправьте эту строку."
    last = 0
    try:
        for fields in reader:
            if reader.line_num - last > _LINES_IN_CELL:
                raise Problem(unclosed, last + 1)
            if len(fields) > limits.COLUMNS:
                limits.check(len(fields) * any(fields[limits.COLUMNS :]), limits.COLUMNS, "столбцов")
                del fields[limits.COLUMNS :]
            cells: list[Cell] = [field.strip() for field in fields]
            if any(cells):
                yield last + 1, cells
            last = reader.line_num
    except csv.Error:
        raise Problem(unclosed, last + 1) from None


def _spaced_rows(lines: Iterable[str]) -> Iterator[Row]:
    for number, line in enumerate(lines, 1):
        if line := line.strip():
            aligned = "  " in line or "\t" in line
            fields = re.split(r"[ \t]{2,}|\t", line) if aligned else re.split(r"(?<!,)(?<! -) (?!- |[AP]M\b)", line)
            limits.check(len(fields), limits.COLUMNS, "столбцов", number)
            yield number, [field.strip('"') for field in fields]
