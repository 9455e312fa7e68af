"""A document's tables, turned into cells that each have coordinates, an anchor and a reference."""

from collections.abc import Collection

from tarifnik import voltages
from tarifnik.model import Cell, Row, Table
from tarifnik.numbers import parse_number, plain
from tarifnik.units import UNITS
from tarifnik.wording import quoted
from tarifnik_site.catalogue.anchors import anchor, coordinates, part_prefix
from tarifnik_site.catalogue.document_spec import RowSpec, TableSpec
from tarifnik_site.catalogue.draft import Draft
from tarifnik_site.catalogue.scheme_spec import SymbolSpec
from tarifnik_site.catalogue.yaml_text import KeyPath

_DASHES = ("-", "–", "—")


class _Rejected(Exception):
    def __init__(self, path: KeyPath, message: str) -> None:
        self.path, self.message = path, message


def compile_tables(draft: Draft) -> tuple[list[Table], list[Cell]]:
    tables: list[Table] = []
    cells: list[Cell] = []
    for name, spec in draft.spec.tables.items():
        for part in spec.parts or [""]:
            try:
                tables.append(_TableReader(draft, name, spec, part, cells).table())
            except _Rejected as rejected:
                draft.report(rejected.path, rejected.message)
    return tables, cells


def _known(word: str, known: Collection[str], what: str, path: KeyPath) -> str:
    if word not in known:
        raise _Rejected(path, f"{what} {quoted(word)} не существует; есть: {', '.join(known) or 'ничего'}")
    return word


class _TableReader:
    def __init__(self, draft: Draft, name: str, spec: TableSpec, part: str, cells: list[Cell]) -> None:
        self.draft, self.name, self.spec, self.part, self.cells = draft, name, spec, part, cells
        self.path: KeyPath = ("tables", name)
        if part:
            _known(part, draft.spec.parts, "части", (*self.path, "parts"))
        # A part that is shown but not priced speaks the language of the others.
        schemes = [draft.schemes[part]] if part in draft.schemes else list(draft.schemes.values())
        self.symbols = {name: symbol for scheme in reversed(schemes) for name, symbol in scheme.spec.symbols.items()}
        self.options = {name: option for scheme in schemes for name, option in scheme.spec.options.items()}

    def table(self) -> Table:
        if self.spec.voltages and self.spec.symbols:
            raise _Rejected(self.path, "столбцы задаёт что-то одно: voltages или symbols")
        levels = [self._voltage(word, (*self.path, "voltages")) for word in self.spec.voltages]
        titles = [self._symbol(name, (*self.path, "symbols")).title for name in self.spec.symbols]
        used = {period for row in self.spec.rows for period in row.values}
        periods = [period for period in self.draft.periods if period in used]
        rows = []
        for index, row in enumerate(self.spec.rows):
            try:
                rows.append(self._row(row, levels, periods, (*self.path, "rows", index)))
            except _Rejected as rejected:
                self.draft.report(rejected.path, rejected.message)
        return Table(
            anchor=anchor(part_prefix(self.part), "table", self.name),
            part=self.part,
            title=self.spec.title,
            note=self.spec.note,
            columns=levels or titles or ["Значение"],
            periods=periods,
            rows=rows,
        )

    def _symbol(self, name: str, path: KeyPath) -> SymbolSpec:
        return self.symbols[_known(name, self.symbols, "обозначения", path)]

    def _voltage(self, word: str, path: KeyPath) -> str:
        return _known(voltages.parse_voltage(word) or word, voltages.TITLES, "уровня напряжения", path)

    def _coordinates(self, row: RowSpec, path: KeyPath) -> dict[str, str]:
        at = {"range": row.range} if row.range else {}
        if row.voltage:
            at["voltage"] = self._voltage(row.voltage, (*path, "voltage"))
        if row.subgroup:
            at["subgroup"] = _known(row.subgroup, self.draft.federal.subgroups, "подгруппы", (*path, "subgroup"))
        if row.group:
            at["group"] = _known(row.group, self.draft.groups, "группы", (*path, "group"))
            if self.draft.groups[row.group]["withheld"]:
                raise _Rejected(path, f"группа «{row.group}» помечена withheld: уберите её строку или пометку")
        if row.option:
            at["option"] = _known(row.option, self.options, "варианта", (*path, "option"))
        return at

    def _row(self, row: RowSpec, levels: list[str], periods: list[str], path: KeyPath) -> Row:
        if bool(row.symbol) == bool(self.spec.symbols):
            raise _Rejected(path, "обозначение указывают один раз: symbol в строке или symbols в таблице")
        at = self._coordinates(row, path)
        columns = [(name, at) for name in self.spec.symbols or [row.symbol or ""]]
        if levels and "voltage" in self._symbol(columns[0][0], (*path, "symbol")).by:
            columns = [(columns[0][0], {**at, "voltage": level}) for level in levels]
        for period in row.values:
            _known(period, self.draft.periods, "периода", (*path, "values", period))
        if lacking := [period for period in periods if period not in row.values]:
            raise _Rejected((*path, "values"), f"пропуск в таблице: нет значений за период {', '.join(lacking)}")
        number = self.spec.row_in_part.get(self.part) or row.row
        number = number or (self.draft.groups[row.group]["row"] if row.group else "")
        cells = {
            period: self._cells(row, columns, period, number, (*path, "values", period)) for period in periods
        }  # fmt: skip
        units = {cell["unit"] for in_period in cells.values() for cell in in_period}
        return Row(
            anchor=anchor(part_prefix(self.part), "row", row.symbol or self.name, coordinates(at)),
            number=number,
            title=self._title(row.symbol, at),
            unit=units.pop() if len(units) == 1 else "",
            note=row.note,
            cells={period: [cell["anchor"] for cell in in_period] for period, in_period in cells.items()},
        )

    def _cells(
        self, row: RowSpec, columns: list[tuple[str, dict[str, str]]], period: str, number: str, path: KeyPath
    ) -> list[Cell]:
        printed = [text.strip() for text in row.values[period].split("|")]
        if len(printed) != len(columns) or "" in printed:
            given = sum(map(bool, printed))
            raise _Rejected(path, f"значений {given}, а нужно {len(columns)}, через «|»; прочерк пишется как «-»")
        cells = [
            self._cell(row, name, {**at, "period": period}, text, number, path)
            for (name, at), text in zip(columns, printed, strict=True)
        ]
        for cell in cells:
            if cell["anchor"] in self.draft.cell_paths:
                first = self.draft.located.problem(self.draft.cell_paths[cell["anchor"]], "").line
                raise _Rejected(path, f"«{cell['title']}» уже задано в строке {first}")
            self.draft.cell_paths[cell["anchor"]] = path
        self.cells += cells
        return cells

    def _cell(self, row: RowSpec, name: str, at: dict[str, str], text: str, number: str, path: KeyPath) -> Cell:
        symbol = self._symbol(name, (*path[:-2], "symbol"))
        if set(symbol.by) != at.keys() - {"period"}:
            wanted, given = (", ".join(sorted(keys)) or "ничего" for keys in (symbol.by, at.keys() - {"period"}))
            raise _Rejected(path[:-2], f"для «{name}» нужно указать: {wanted}; указано: {given}")
        unit = row.unit or self.spec.unit or symbol.unit
        if not UNITS[unit].measures_same_as(UNITS[symbol.unit]):
            raise _Rejected(
                (*path[:-2], "unit"), f"единицы не совпадают: «{name}» измеряют в {symbol.unit}, а указано {unit}"
            )
        value = parse_number(text)
        if value is None and text not in _DASHES:
            raise _Rejected(path, f"{quoted(text)} — не число; прочерк пишется как «-»")
        if value is not None and value < 0 and not symbol.signed:
            raise _Rejected(path, f"{quoted(text)}: «{symbol.title}» не бывает меньше нуля")
        vat = self.draft.groups[at["group"]]["vat"] if "group" in at else self.draft.spec.vat
        part = self.draft.spec.parts[self.part].reference if self.part else ""
        row_words = f"{'строки' if ',' in number else 'строка'} {number}" if number[:1].isdigit() else number
        return Cell(
            anchor=anchor(part_prefix(self.part), name, coordinates(at)),
            part=self.part,
            symbol=name,
            at=at,
            value=None if value is None else plain(value),
            unit=unit,
            vat=vat if UNITS[unit].money else None,
            title=self._title(name, at),
            reference=", ".join(filter(None, (part, row_words))),
        )

    def _title(self, symbol: str | None, at: dict[str, str]) -> str:
        words = [
            self.symbols[symbol].title if symbol else "",
            self.options[at["option"]].title if "option" in at else "",
            self.draft.groups[at["group"]]["title"] if "group" in at else "",
            f"диапазон {at['range']}" if "range" in at else "",
            self.draft.federal.subgroups[at["subgroup"]]["title"] if "subgroup" in at else "",
            at.get("voltage", ""),
            self.draft.periods[at["period"]]["title"] if "period" in at else "",
        ]
        first, *others = [word for word in words if word] or [self.spec.title]
        return ", ".join([first[0].upper() + first[1:], *map(_uncapitalised, others)])


def _uncapitalised(words: str) -> str:
    """«Вариант 1.1» loses its capital mid-sentence; «ВН» and «I полугодие» keep theirs."""
    return words[0].lower() + words[1:] if words[1:2].islower() else words
