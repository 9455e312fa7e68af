"""A scheme's symbols as one part of a document sees them, and the checks of formulas against them."""

from collections.abc import Iterable

from tarifnik.formula.measure import Measure, measure, unit_in_words
from tarifnik.formula.tree import FormulaError, parse, symbols_in
from tarifnik.formula.typeset import NOTATION
from tarifnik.model import Cell, Fallback, Role, Symbol
from tarifnik.units import UNITS
from tarifnik.wording import nearest
from tarifnik_site.catalogue.problems import Problem
from tarifnik_site.catalogue.scheme_spec import SymbolSpec
from tarifnik_site.catalogue.schemes import Scheme
from tarifnik_site.catalogue.yaml_text import KeyPath, Located


class SymbolTable:
    def __init__(self, scheme: Scheme, cells: list[Cell], borrows: dict[str, str], problems: list[Problem]) -> None:
        self.scheme, self.borrows, self.problems = scheme, borrows, problems
        # A figure takes the unit that the document first prints it in; other rows are converted when priced.
        self.printed_units = {cell["symbol"]: cell["unit"] for cell in reversed(cells)}
        self.symbols: dict[str, Symbol] = {}
        self._defining: list[str] = []

    def checked(self, formula: str, path: KeyPath, located: Located | None = None) -> tuple[str, Measure | None]:
        """The formula with macros expanded, and its measure. Its symbols join the table."""
        if not formula:
            return "", None
        try:
            expanded = self.scheme.expanded(formula)
            measured = measure(parse(expanded), self._measure_of)
            self.include(symbols_in(expanded))
        except FormulaError as error:
            self.problems.append((located or self.scheme.located).problem(path, str(error)))
            return "", None
        return expanded, measured

    def include(self, names: Iterable[str]) -> None:
        for name in names:
            if name in self._defining and all(
                self._is_derived(n) for n in self._defining[self._defining.index(name) :]
            ):
                raise FormulaError(f"«{name}» определяется само через себя")
            if name not in self.symbols and name not in self._defining:
                self._defining.append(name)
                self.symbols[name] = self._symbol(name, self.scheme.spec.symbols[name])
                self._defining.pop()

    def report(self, path: KeyPath, message: str) -> None:
        self.problems.append(self.scheme.located.problem(path, message))

    def _is_derived(self, name: str) -> bool:
        return bool(self.scheme.spec.symbols[name].formula)

    def _measure_of(self, name: str) -> Measure:
        spec = self.scheme.spec.symbols.get(name)
        if spec is None:
            guess = nearest(name, self.scheme.spec.symbols)
            raise FormulaError(f"неизвестное обозначение «{name}»" + (f"; может быть, «{guess}»?" if guess else ""))
        return Measure(UNITS[self.printed_units.get(name, spec.unit)], "number" if spec.shape == "flag" else spec.shape)

    def _definition(self, name: str, formula: str, *keys: str | int) -> str:
        path = ("symbols", name, *keys)
        expanded, found = self.checked(formula, path)
        wanted = self._measure_of(name)
        if found and found != wanted and expanded != "0":
            gives, needs = (f"{unit_in_words(side.unit)} ({side.shape})" for side in (found, wanted))
            self.report(path, f"единицы не совпадают: формула даёт {gives}, а «{name}» — это {needs}")
        return expanded

    def _symbol(self, name: str, spec: SymbolSpec) -> Symbol:
        if not NOTATION.fullmatch(spec.notation):
            self.report(("symbols", name, "notation"), "обозначение пишется как Ц_{внизу}^{вверху}")
        is_figure = name in self.printed_units or name in self.scheme.spec.printed
        role: Role = "figure" if is_figure else "derived" if spec.formula else spec.role
        is_input = role not in ("figure", "derived")
        return Symbol(
            role=role,
            title=spec.title,
            notation=spec.notation,
            term=self.scheme.term_of(name),
            about=spec.about,
            publisher=spec.publisher,
            unit=self.printed_units.get(name, spec.unit),
            shape=spec.shape,
            input=(spec.input or name) if is_input else "",
            signed=spec.signed,
            maximum=spec.maximum or "",
            example=spec.example if is_input else "",
            guess=spec.guess or "",
            otherwise=[
                Fallback(
                    formula=self._definition(name, way.formula, "otherwise", index),
                    assumption=way.assumption,
                    estimate=way.estimate,
                )
                for index, way in enumerate(spec.otherwise if is_input else [])
            ],
            formula=self._definition(name, spec.formula, "formula"),
            by=spec.by if is_figure else [],
            from_part=self.borrows.get(name, ""),
            equals=self._definition(name, spec.equals, "equals"),
            cost=spec.cost,
            assumption=spec.assumption,
        )
