"""Reads household tariffs: the official form with a rate to a row, or a summary with a group to a row."""

from typing import NamedTuple

from tarifnik_site.importer.household_words import folded, range_of, rate_of, zones_in, zones_of
from tarifnik_site.importer.lines import Line
from tarifnik_site.importer.periods import Dating, Span
from tarifnik_site.importer.remarks import Remarks
from tarifnik_site.importer.rows import Row, unit_in
from tarifnik_site.importer.sections import Section
from tarifnik_site.importer.tally import Tally

_LONGEST_NAME = 1000


class Group(NamedTuple):
    number: str
    label: str


class Column(NamedTuple):
    rate: str
    span: Span
    range: str


def read(sections: list[Section], remarks: Remarks) -> "Reading":
    dating = Dating(sections, remarks)
    reader = Reading(remarks, [dating.term] if dating.term else [])
    for section in sections:
        reader.group = None
        for row in section.rows:
            reader.take(row, dating.spans_in(row.line, section))
    return reader


class Reading:
    def __init__(self, remarks: Remarks, term: list[Span]) -> None:
        self.remarks, self.tally = remarks, Tally(remarks)
        self.spans = term  # until a header names others
        self.ranges: list[str] = []  # under each period
        self.rates: list[str] = []  # the columns of a summary
        self.has_range_column = False
        self.unit = ""
        self.group: Group | None = None
        self.group_line: Line | None = None
        self.zones: int | None = None
        self.placed: dict[Group, dict[Column, str]] = {}  # with the unit
        self.first_lines: dict[Group, Line] = {}

    def take(self, row: Row, spans: list[Span]) -> None:
        if not row.figures:
            self.unit = unit_in(row.line.text) or self.unit
        if spans:
            self.spans, self.ranges = spans, []
        if self._is_header(row) or spans:
            self.group = self.group if self.group in self.placed else None
        elif not row.figures:
            self._heading(row)
        elif self.rates:
            self._summary_row(row)
        else:
            self._rate_row(row)

    def _is_header(self, row: Row) -> bool:
        if row.figures:
            return False
        rates: list[str] = []
        for cell in row.line.cells:
            rates += filter(None, [rate_of(cell, zones_of(rates[-1]) if rates else None)])
        ranges = [found for cell in row.line.cells if (found := range_of(cell))]
        if len(rates) > 1 and len(set(rates)) == len(rates):
            self.rates = rates
            self.has_range_column = any(folded(cell) in ("range", "диапазон") for cell in row.line.cells)
        elif len(ranges) > 1:
            self.ranges = ranges
        return len(rates) > 1 or len(ranges) > 1

    def _heading(self, row: Row) -> None:
        if row.has_amounts:
            self.remarks.unplaced(row.line, "числа вне таблицы")
        if zones := zones_in(row.label) if len(row.label) < 120 else None:
            self.zones = zones
        elif rate_of(row.label, self.zones):
            if self.group and row.unit:
                self.remarks.unplaced(row.line, "в строке нет чисел")
        elif self.group and not row.number and self.group not in self.placed:
            self.group = self.group._replace(label=f"{self.group.label} {row.label}"[:_LONGEST_NAME])
        elif row.number or len(row.line.cells) == 1:
            # With no number too: the rates that follow may be another group's, whose number the copy has lost.
            self.group, self.group_line, self.zones = Group(row.number, row.label), row.line, None

    def _rate_row(self, row: Row) -> None:
        rate = rate_of(row.label, self.zones)
        per_span = list(dict.fromkeys(self.ranges))
        if rate is None or self.group is None:
            self.remarks.unplaced(row.line, "непонятно, какая это ставка" if self.group else "нет группы потребителей")
            self.group = None if row.number and not rate else self.group
        elif self.ranges != per_span * len(self.spans):
            self.remarks.unplaced(row.line, "диапазоны в шапке не повторяются под каждым периодом")
        else:
            self.zones = zones_of(rate)
            self.first_lines.setdefault(self.group, self.group_line or row.line)
            self._place(self.group, [Column(rate, span, it) for span in self.spans for it in per_span or [""]], row)

    def _summary_row(self, row: Row) -> None:
        words, figures, in_range = row.words, row.figures, ""
        if self.has_range_column:
            is_digit = len(figures) > len(self.rates)
            in_range = range_of(figures[0] if is_digit else "".join(words[-1:]), alone=True) or ""
            words, figures = (words, figures[1:]) if is_digit else (words[:-1], figures)
        if not words or (self.has_range_column and not in_range):
            self.remarks.unplaced(row.line, "не названа группа потребителей или диапазон")
            return
        group = Group(row.number, " ".join(words))
        self.first_lines.setdefault(group, row.line)
        columns = [Column(rate, span, in_range) for span in self.spans for rate in self.rates]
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
            for column, figure in zip(columns, row.figures, strict=True):
                self.tally.add((group, column), row.line, figure, unit)
                self.placed.setdefault(group, {})[column] = unit
