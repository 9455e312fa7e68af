"""Reads household tariffs: the official form with a rate to a row, or a summary with a group to a row."""

import re
from typing import NamedTuple

from tarifnik_site.importer.household_header import Column, Header
from tarifnik_site.importer.household_words import range_of, rate_of, zones_in, zones_of
from tarifnik_site.importer.lines import Line
from tarifnik_site.importer.periods import Dating, Span
from tarifnik_site.importer.remarks import Remarks
from tarifnik_site.importer.rows import Row, unit_in
from tarifnik_site.importer.sections import Section
from tarifnik_site.importer.tally import Tally

_LONGEST_NAME = 1000
_SOCIAL_NORM = re.compile(r"(в пределах|сверх) социальной нормы", re.IGNORECASE)


class Group(NamedTuple):
    number: str
    label: str


def read(sections: list[Section], remarks: Remarks) -> "Reading":
    dating, reader = Dating(sections, remarks), Reading(remarks)
    for section in sections:
        reader.start_section(dating.term)
        for row in section.rows:
            reader.take(row, dating.spans_in(row.line, section))
    return reader


class Reading:
    def __init__(self, remarks: Remarks) -> None:
        self.remarks, self.tally = remarks, Tally(remarks)
        self.unit = ""
        self.placed: dict[Group, dict[Column, str]] = {}  # with the unit
        self.first_lines: dict[Group, Line] = {}
        self.start_section(None)

    def start_section(self, term: Span | None) -> None:
        self.header = Header(term, self.remarks)
        self.group: Group | None = None
        self.group_line: Line | None = None
        self.zones_named: int | None = None  # by a heading
        self.zones: int | None = None  # by that, or by the rate before
        self.has_figures = False

    def take(self, row: Row, spans: list[Span]) -> None:
        if not row.figures:
            self.unit = unit_in(row.line.text) or self.unit
        if _SOCIAL_NORM.search(row.line.text):
            self.remarks.add(row.line, "здесь названа социальная норма, а её мы не считаем: оговорите это в rules")
        if self.header.takes(row, spans):
            self.group = self.group if self.group in self.placed else None
        elif not row.figures:
            self._heading(row)
        elif self.header.rates:
            self._summary_row(row)
        else:
            self._rate_row(row)

    def _heading(self, row: Row) -> None:
        if row.has_amounts:
            self.remarks.unplaced(row.line, "числа вне таблицы")
        if zones := zones_in(row.label) if len(row.label) < 120 else None:
            self.zones = self.zones_named = zones
        elif rate_of(row.label, self.zones):
            if self.group and row.unit:
                self.remarks.unplaced(row.line, "в строке нет чисел")
        elif self.group and self.group not in self.placed and self._continues(self.group, row):
            label = f"{self.group.label} {row.label}"[:_LONGEST_NAME]
            self.group = Group(self.group.number or row.number, label)
        elif row.number or len(row.line.cells) == 1:
            # With no number too: the rates that follow may be another group's, whose number the copy has lost.
            self.group, self.group_line = Group(row.number, row.label), row.line
            self.zones = self.zones_named = None

    @staticmethod
    def _continues(group: Group, row: Row) -> bool:
        """Text taken from a PDF has the row's number beside the middle line of a wrapped name."""
        return not row.number or (not group.number and row.label[:1].islower())

    def _rate_row(self, row: Row) -> None:
        rate = rate_of(row.label, self.zones)
        if rate is None or self.group is None:
            self.remarks.unplaced(row.line, "непонятно, какая это ставка" if self.group else "нет группы потребителей")
            self.group = None if row.number and not rate else self.group
        elif zones_of(rate) and (zones_in(row.label) or self.zones_named) not in (None, zones_of(rate)):
            self.remarks.unplaced(row.line, "такой ставки нет у числа зон, которое названо в заголовке")
        elif (columns := self.header.columns_of_rate(rate)) is None:
            self.remarks.unplaced(row.line, "диапазоны в шапке не повторяются под каждым периодом")
        else:
            self.zones = zones_of(rate)
            self.first_lines.setdefault(self.group, self.group_line or row.line)
            self._place(self.group, columns, row)

    def _summary_row(self, row: Row) -> None:
        words, figures, in_range = row.words, row.figures, ""
        if self.header.has_range_column:
            is_digit = len(figures) > len(self.header.columns_of_group("") or [])
            in_range = range_of(figures[0] if is_digit else "".join(words[-1:]), alone=True) or ""
            words, figures = (words, figures[1:]) if is_digit else (words[:-1], figures)
        if not words or (self.header.has_range_column and not in_range):
            self.remarks.unplaced(row.line, "не названа группа потребителей или диапазон")
        elif (columns := self.header.columns_of_group(in_range)) is None:
            self.remarks.unplaced(row.line, "по шапке не видно, к какому периоду относится каждая ставка")
        else:
            group = Group(row.number, " ".join(words))
            self.first_lines.setdefault(group, row.line)
            self._place(group, columns, row._replace(figures=figures))

    def _place(self, group: Group, columns: list[Column], row: Row) -> None:
        unit = row.unit or self.unit
        if not columns:
            self.remarks.unplaced(row.line, "над числами не назван период")
        elif len(columns) != len(row.figures):
            self.remarks.unplaced(row.line, f"чисел {len(row.figures)}, а столбцов {len(columns)}")
        elif not unit:
            self.remarks.unplaced(row.line, "не названа единица измерения")
        else:
            if not self.has_figures:
                self._first_figures(row.line)
            for column, figure in zip(columns, row.figures, strict=True):
                self.tally.add((group, column), row.line, figure, unit)
                self.placed.setdefault(group, {})[column] = unit

    def _first_figures(self, line: Line) -> None:
        self.has_figures = True
        if not self.header.is_dated:
            self.remarks.add(line, "период над таблицей не найден, и взят весь срок документа: проверьте periods")
        if self.placed:
            self.remarks.add(line, "числа другого приложения вписаны в ту же таблицу: проверьте, те ли это тарифы")
