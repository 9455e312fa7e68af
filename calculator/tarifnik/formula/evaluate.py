"""The value of a formula tree."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from tarifnik.formula.functions import FUNCTIONS
from tarifnik.formula.series import combined
from tarifnik.formula.tree import CALL, NUMBER, SYMBOL, Node
from tarifnik.months import Month


def evaluate(tree: Node, value_of: Callable[[str], Any], month: Month) -> Any:
    """Shapes and units were checked when the scheme loaded. Call it under the `EXACT` context."""
    if tree.kind == NUMBER:
        return Decimal(tree.text)
    if tree.kind == SYMBOL:
        return value_of(tree.text)
    args = [evaluate(arg, value_of, month) for arg in tree.args]
    return FUNCTIONS[tree.text].apply(month, *args) if tree.kind == CALL else combined(tree.kind, *args)
