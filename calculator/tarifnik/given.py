"""The inputs of one calculation: what was typed, then what the files hold."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from tarifnik.errors import Refusal, refuse_all
from tarifnik.formula.series import RECENT_SERIES, Series
from tarifnik.model import Cell, Symbol
from tarifnik.reach import reachable
from tarifnik.request import Request
from tarifnik.saved import read_saved
from tarifnik.typed import field_of, is_many, read_typed

Origin = Literal["document", "entered", "example", "file", "derived"]
_SOURCES = {"example": "пример", "file": "из файла автора расчёта", "entered": "вы ввели"}


class Known(NamedTuple):
    """A symbol's value, and where it came from."""

    value: Any
    origin: Origin
    source: str
    cell: Cell | None = None
    formula: str = ""
    assumption: str = ""
    warning: str = ""
    estimate: bool = False


class Given:
    def __init__(self, request: Request, formulas: Iterable[str]) -> None:
        """Reads the typed inputs that these formulas can use, and refuses all the bad ones at once."""
        self.request = request
        self.known: dict[str, Known] = {}  # by symbol
        self.absent: dict[str, str] = {}  # by field: why a file did not give it
        self.assumptions: list[str] = []
        self.warnings: list[str] = []
        refusals = []
        for name, symbol in self._inputs_of(formulas).items():
            if symbol["input"] == "max_power_kw" and request.max_power_kw is not None:
                self.known[name] = Known(request.max_power_kw, "entered", _SOURCES["entered"])
            elif (raw := request.inputs.get(symbol["input"])) is not None:
                # Options share what was read, and months share single numbers. Keeping `raw` keeps its id taken.
                is_single = symbol["shape"] == "number" and not is_many(raw)
                key = (name, raw if isinstance(raw, str) else id(raw), None if is_single else request.month)
                try:
                    if key not in request.parsed:
                        request.parsed[key] = (self._typed(raw, symbol), raw)
                    self.known[name] = request.parsed[key][0]
                except Refusal as refusal:
                    refusals.append(refusal)
        refuse_all(refusals)

    def _inputs_of(self, formulas: Iterable[str]) -> dict[str, Symbol]:
        request, formulas = self.request, tuple(formulas)
        key = (formulas, *request.inputs)
        if key not in request.parsed:
            symbols = request.part["symbols"]
            names = reachable(symbols, formulas, request.inputs)
            request.parsed[key] = {name: symbols[name] for name in names if symbols[name]["input"]}
        inputs: dict[str, Symbol] = request.parsed[key]
        return inputs

    def _typed(self, raw: object, symbol: Symbol) -> Known:
        request = self.request
        value, assumption, warning, estimate = read_typed(raw, symbol, request.month, request.document["facts"])
        names = {symbol["input"], field_of(symbol)}
        origin: Origin = "entered"
        if names & request.examples:
            origin = "example"
        elif names.intersection(read_saved(request.raw).from_files):
            origin = "file"
        return Known(value, origin, _SOURCES[origin], assumption=assumption, warning=warning, estimate=estimate)

    def read_files(self, formulas: Iterable[str], zones: frozenset[str] | None) -> None:
        """Fill the inputs of these formulas that were not typed."""
        from tarifnik.files import Query, supply

        request = self.request
        wanted = {name: it for name, it in self._inputs_of(formulas).items() if it["input"] not in request.inputs}
        query = Query(
            month=request.month,
            wanted=frozenset(map(field_of, wanted.values())),
            category=request.option_id if request.part["prices"] != "none" and request.option_id.isdigit() else None,
            contract=request.part["contract"],
            voltage=request.voltage,
            max_power_kw=request.max_power_kw,
            prices=request.part["prices"],
            zones=zones,
        )
        supplied = supply(request.files, query)
        self.absent, self.assumptions, self.warnings = supplied.absent, supplied.assumptions, supplied.warnings
        for name, symbol in wanted.items():
            key, _, zone = symbol["input"].partition(".")
            if key in supplied.inputs:
                held: Any = supplied.inputs[key].value
                if not zone or zone in held:
                    value = _in_core_form(held[zone] if zone else held, symbol)
                    self.known[name] = Known(value, "file", supplied.inputs[key].source)


class _SameList:
    """The readers keep a month's values, and hand out the same list each time."""

    def __init__(self, values: list[Decimal]) -> None:
        self.values = values

    def __hash__(self) -> int:
        return id(self.values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _SameList) and self.values is other.values


@lru_cache(maxsize=RECENT_SERIES)
def _series_of(held: _SameList) -> Series:
    return Series(held.values)


def _in_core_form(value: Any, symbol: Symbol) -> Any:
    if isinstance(value, list):
        series = _series_of(_SameList(value))
        return series if symbol["shape"] == "hourly" else series.total
    if isinstance(value, Mapping):
        peaks: Mapping[date, int] = value
        return {day.day: hour - 1 for day, hour in peaks.items()}
    return value
