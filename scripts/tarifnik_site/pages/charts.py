"""The geometry of charts. It is in per cent of the width, so that labels keep their size on any screen."""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

from tarifnik.model import Cell, Document, Period
from tarifnik_site.pages.tables import TableView, cells_by_anchor, row_cells, table_views
from tarifnik_site.pages.wording import Span, unit_with_vat

MAX_SERIES = 3
MAX_YEAR_LABELS = 7


class Bar(NamedTuple):
    cell: Cell
    series: int
    width: str


class Bars(NamedTuple):
    title: str
    unit: str
    periods: list[str]
    groups: dict[str, list[Bar]]


def rates_chart(document: Document, tables: list[TableView]) -> Bars | None:
    """The document's first row across its columns or, with no such row, its first figure that varies by row."""
    for title, labelled in _candidates(document, tables):
        priced = [(label, cell) for label, cell in labelled if cell["value"] is not None]
        units = {unit_with_vat(cell) for _, cell in priced}
        values = [_value(cell) for _, cell in priced]
        if len(priced) < 2 or len(units) > 1 or min(values) < 0 or not max(values):
            continue
        periods = list(dict.fromkeys(cell["at"]["period"] for _, cell in priced))
        groups: dict[str, list[Bar]] = {}
        for label, cell in priced:
            bar = Bar(cell, periods.index(cell["at"]["period"]), _percent(_value(cell) / max(values)))
            groups.setdefault(label, []).append(bar)
        return Bars(title, units.pop(), [document["periods"][period]["title"] for period in periods], groups)
    return None


def _candidates(document: Document, tables: list[TableView]) -> Iterator[tuple[str, list[tuple[str, Cell]]]]:
    cells = cells_by_anchor(document)
    for view in tables:
        columns = view.table["columns"]
        for row in view.table["rows"]:
            if len(columns) > 1 and all(len(anchors) > 1 for anchors in row["cells"].values()):
                yield row["title"], list(zip(columns * len(row["cells"]), row_cells(row, cells), strict=True))
    for view in tables:
        labelled = [(row["title"], cell) for row in view.table["rows"] for cell in row_cells(row, cells)]
        yield view.table["title"], [pair for pair in labelled if pair[1]["symbol"] == labelled[0][1]["symbol"]]


class Step(NamedTuple):
    """One period of one document, with a cell for each series."""

    document: Document
    period: Period
    cells: dict[str, Cell]

    @property
    def span(self) -> Span:
        return Span(self.period["since"], self.period["until"])


class Segment(NamedTuple):
    series: int
    x1: str
    x2: str
    y1: str
    y2: str


class History(NamedTuple):
    title: str
    unit: str
    series: list[str]
    steps: list[Step]
    segments: list[Segment]
    levels: list[tuple[str, str]]  # a value and its height
    years: list[tuple[int, str]]


def household_histories(documents: Iterable[Document]) -> list[History]:
    """The first row of each household document over time, wherever like rows start in two years or more."""
    alike: dict[tuple[str, ...], list[tuple[str, Step]]] = {}
    for document in documents:
        for view in table_views(document)[:1] if document["audience"] == "household" else ():
            cells = cells_by_anchor(document)
            for row in view.table["rows"][:1]:
                for period, anchors in row["cells"].items():
                    first = cells[anchors[0]]
                    named = zip(view.table["columns"][:MAX_SERIES], map(cells.__getitem__, anchors), strict=False)
                    priced = {title: it for title, it in named if it["value"] and it["unit"] == first["unit"]}
                    key = (unit_with_vat(first), first["symbol"], *(v for k, v in first["at"].items() if k != "period"))
                    if any(map(_value, priced.values())):
                        step = Step(document, document["periods"][period], priced)
                        alike.setdefault(key, []).append((row["title"], step))
    histories = []
    for (unit, *_), titled in alike.items():
        titled.sort(key=lambda pair: pair[1].span)
        if len({step.span.years[0] for _, step in titled}) > 1:
            histories.append(_history(titled[-1][0], unit, [step for _, step in titled]))
    return histories


def _history(title: str, unit: str, steps: list[Step]) -> History:
    series = list(dict.fromkeys(name for step in steps for name in step.cells))
    years = range(steps[0].span.years[0], max(step.span.years[-1] for step in steps) + 1)
    start, end = date(years[0], 1, 1).toordinal(), date(years[-1] + 1, 1, 1).toordinal()
    levels = _levels(max(_value(cell) for step in steps for cell in step.cells.values()))

    def x(day: int) -> str:
        return _percent(Decimal(day - start) / (end - start))

    def y(value: Decimal) -> str:
        return _percent(1 - value / levels[-1])

    segments = []
    for index, name in enumerate(series):
        reached, height = 0, ""
        for step in (step for step in steps if name in step.cells):
            since, until = (date.fromisoformat(end).toordinal() for end in step.span)
            level = y(_value(step.cells[name]))
            # Only periods that touch are joined: a gap in what we hold stays a gap.
            if reached == since:
                segments.append(Segment(index, x(since), x(since), height, level))
            segments.append(Segment(index, x(since), x(until + 1), level, level))
            reached, height = until + 1, level
    labelled = years[:: -(-len(years) // MAX_YEAR_LABELS)]
    ticks = [(year, x(date(year, 1, 1).toordinal())) for year in labelled]
    return History(title, unit, series, steps, segments, [(f"{it:f}", y(it)) for it in levels], ticks)


def _levels(highest: Decimal) -> list[Decimal]:
    """Round values from zero to just above the highest."""
    magnitude = Decimal(1).scaleb(highest.adjusted() - 1)
    step = next(size for times in (2, 5, 10, 20) if highest <= 6 * (size := (magnitude * times).normalize()))
    return [step * index for index in range(int((highest / step).to_integral_value(ROUND_CEILING)) + 1)]


def _value(cell: Cell) -> Decimal:
    return Decimal(cell["value"] or 0)


def _percent(fraction: Decimal) -> str:
    return f"{fraction * 100:.1f}%"
