"""Units: enough algebra to check a formula and to turn a rate times a volume into roubles."""

from decimal import Decimal
from typing import NamedTuple


class Unit(NamedTuple):
    """A multiple of roubles, kWh and kW raised to the given powers."""

    scale: Decimal = Decimal(1)
    money: int = 0
    energy: int = 0
    power: int = 0

    def times(self, other: "Unit", exponent: int = 1) -> "Unit":
        powers = (mine + theirs * exponent for mine, theirs in zip(self[1:], other[1:], strict=True))
        return Unit(self.scale * other.scale**exponent, *powers)

    def measures_same_as(self, other: "Unit") -> bool:
        return self[1:] == other[1:]


PERCENT = "%"
UNITS = {
    "": Unit(),
    PERCENT: Unit(),  # Evaluation turns a percentage into a fraction.
    "руб.": Unit(money=1),
    "кВт·ч": Unit(energy=1),
    "кВт": Unit(power=1),
    "кВА": Unit(power=1),
    "руб/МВт·ч": Unit(Decimal("0.001"), money=1, energy=-1),
    "руб/кВт·ч": Unit(money=1, energy=-1),
    "коп/кВт·ч": Unit(Decimal("0.01"), money=1, energy=-1),
    "руб/МВт·мес": Unit(Decimal("0.001"), money=1, power=-1),
    "руб/кВт·мес": Unit(money=1, power=-1),
}
ROUBLES = UNITS["руб."]


def name_of(unit: Unit) -> str | None:
    return next((name for name, known in UNITS.items() if known == unit), None)


def rate_places(unit: str) -> int:
    """A rate is kept to a kopeck per MWh (or per MW), whatever unit it is written in."""
    return 5 + UNITS[unit].scale.adjusted()
