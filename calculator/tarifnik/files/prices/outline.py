"""Which headings above a table still apply to it."""

from tarifnik.files.prices.rates import Facts

_NESTING = ("measure", "subgroup", "contract", "voltage", "zones", "with_vat")


class Outline:
    """A heading holds until it is restated. Restating it also ends the headings that came under it.

    So «без услуг по передаче», said under one category, does not carry over to the next;
    said above the first category, it holds for all.
    """

    def __init__(self, sheet: Facts) -> None:
        self.facts = self._sheet = sheet
        self._stated_at: dict[str, int] = {}
        self._used_at = 0

    def read(self, facts: Facts, row: int, is_title: bool = False) -> None:
        stated = facts._replace(zone=None).stated()
        restated = [name for name in stated if name in (*_NESTING[:-1], "categories") and name in self._stated_at]
        since = min((self._stated_at[name] for name in restated), default=row)
        ended = [name for name in _NESTING if 0 < since <= self._stated_at.get(name, -1) <= self._used_at]
        if facts.categories and self._stated_at.get("measure", row) < row:
            ended.append("measure")
        for name in ended:
            self._stated_at.pop(name, None)
        kept = self.facts._replace(**{name: getattr(self._sheet, name) for name in ended})
        self.facts = facts._replace(zone=None).under(kept)
        # What the document's own title says is outside every section.
        self._stated_at |= {name: row if name == "categories" or not is_title else 0 for name in stated}

    def use(self, row: int) -> Facts:
        self._used_at = row
        return self.facts
