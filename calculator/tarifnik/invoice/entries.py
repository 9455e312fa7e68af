"""The figures typed from an invoice, and the same figures of a bill."""

from decimal import Decimal
from typing import NamedTuple

from tarifnik.bill import Bill
from tarifnik.errors import Refusal, refuse_all
from tarifnik.formula.series import total_of
from tarifnik.numbers import places_of, rounded, trimmed
from tarifnik.request import mapping_under, unknown_key
from tarifnik.typed import is_blank
from tarifnik.units import UNITS, name_of, parse_quantity
from tarifnik.wording import quoted

LINE_FIGURES = {"volume": "объём", "rate": "ставка", "amount": "сумма"}
TOTALS = {"net": "Сумма без НДС", "vat": "НДС", "total": "Итого"}
_KEYS = ("lines", "rates_per_kwh", *TOTALS)


class Place(NamedTuple):
    line: str  # empty for a total
    figure: str

    @property
    def key(self) -> str:
        return f"lines.{self.line}.{self.figure}" if self.line else self.figure


Figures = dict[Place, Decimal]


class Invoice:
    def __init__(self, bill: Bill) -> None:
        raw = mapping_under("invoice", bill.request.raw["invoice"])
        _check_keys(raw, _KEYS)
        self.per_kwh = str(raw.get("rates_per_kwh")).lower() in ("true", "yes", "да", "1")
        self.lines = {priced.line["id"]: priced for priced in bill.lines}
        typed: dict[Place, object] = {}
        lines = mapping_under("invoice", raw.get("lines"))
        _check_keys(lines, tuple(self.lines))
        for line, entry in lines.items():
            _check_keys(figures := mapping_under("invoice", entry), tuple(LINE_FIGURES))
            typed |= {Place(line, figure): value for figure, value in figures.items()}
        typed |= {Place("", figure): raw.get(figure) for figure in TOTALS}
        self.figures: Figures = {}
        refusals = []
        for place, value in typed.items():
            if (number := parse_quantity(value, self.unit_of(place))) is not None:
                self.figures[place] = number
            elif not is_blank(value):
                message = f"{self.title_of(place)}: {quoted(value)} — не число. Перепишите его из счёта цифрами."
                refusals.append(Refusal("invoice", message, input=place.key))
        refuse_all(refusals)

    def title_of(self, place: Place) -> str:
        if not place.line:
            return TOTALS[place.figure]
        return f"{self.lines[place.line].line['title']}, {LINE_FIGURES[place.figure]}"

    def unit_of(self, place: Place) -> str:
        if place.figure not in ("volume", "rate"):
            return "руб."
        line = self.lines[place.line].line
        if place.figure == "volume":
            return line["volume_unit"]
        in_roubles = name_of(UNITS[line["rate_unit"]]._replace(scale=Decimal(1)))
        return in_roubles if self.per_kwh and in_roubles else line["rate_unit"]

    def figures_of(self, bill: Bill) -> Figures:
        """In the invoice's units. An hourly rate is its weighted mean, as invoices print it."""
        found = {Place("", "net"): bill.net, Place("", "vat"): bill.vat, Place("", "total"): bill.total}
        for priced in bill.lines:
            line = priced.line
            rate = priced.mean_rate if priced.flat_rate is None else priced.flat_rate
            scale = UNITS[line["rate_unit"]].scale if self.per_kwh else 1
            found[Place(line["id"], "rate")] = None if rate is None else rate * scale
            found[Place(line["id"], "volume")] = None if priced.volume is None else trimmed(total_of(priced.volume))
            found[Place(line["id"], "amount")] = priced.amount
        return {place: value for place, value in found.items() if value is not None}

    def difference(self, place: Place, ours: Decimal) -> Decimal:
        """Money and fixed rates must agree exactly. Volumes and mean rates are printed rounded, so ours are too."""
        theirs = self.figures[place]
        priced = self.lines.get(place.line)
        if place.figure == "volume":
            ours = rounded(ours, places_of(theirs))
        elif priced and place.figure == "rate" and priced.flat_rate is None:
            ours = rounded(ours, max(places_of(theirs), places_of(ours) - 2))
        elif priced and place.figure == "amount" and priced.line["credit"]:
            theirs = -abs(theirs)  # A credit is printed with or without its minus.
        return theirs - ours

    def agrees_with(self, figures: Figures) -> bool:
        compared = [place for place in self.figures if place in figures]
        return bool(compared) and not any(self.difference(place, figures[place]) for place in compared)


def _check_keys(mapping: object, known: tuple[str, ...]) -> None:
    for key in mapping_under("invoice", mapping):
        if key not in known:
            raise unknown_key(key, known, "В invoice неизвестный ключ")
