"""Where a bill's money goes."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from tarifnik.bill import Bill
from tarifnik.formula.tree import SYMBOL, addends, parse

COST_TITLES = {
    "energy": "Энергия",
    "capacity": "Мощность",
    "network": "Передача",
    "supplier": "Сбыт и услуги",
    "deviation": "Отклонения от плана",
    "vat": "НДС",
}


def costs_of(bills: Iterable[Bill]) -> dict[str, Decimal]:
    """Sums to the bills' total. A term that a rate simply adds, such as transmission, goes to its own kind."""
    costs: dict[str, Decimal] = defaultdict(Decimal)
    for bill in bills:
        costs["vat"] += bill.vat or 0
        for priced in bill.lines:
            costs[priced.line["cost"]] += priced.amount or 0
            for term in addends(parse(priced.line["rate"])):
                kind = priced.scope.symbols[term.text]["cost"] if term.kind == SYMBOL else None
                if kind and priced.volume is not None:
                    share = priced.cost_of(priced.scope.value_of(term.text), priced.volume)
                    costs[kind] += share
                    costs[priced.line["cost"]] -= share
    return {kind: costs[kind] for kind in COST_TITLES if costs[kind]}
