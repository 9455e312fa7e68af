"""Recognising what a sheet holds, by its headings and shape."""

import re

from tarifnik.files import limits
from tarifnik.files.cells import Row, Rows, Sheet, filled, folded, is_wording, line_of
from tarifnik.files.consumption import headings as words
from tarifnik.files.consumption.act import month_of_numbered_days, read_act
from tarifnik.files.consumption.columns import value_columns
from tarifnik.files.consumption.pointed import only_date_in, preview_of, read_pointed, with_dates
from tarifnik.files.consumption.table import ProfileTable
from tarifnik.files.entries import Columns
from tarifnik.files.formats.delimited import packed_separator, unpacked_rows
from tarifnik.files.grids import bare_grid_at, grid_at
from tarifnik.files.model import Content
from tarifnik.files.prices.ats import read_ats
from tarifnik.files.prices.captions import TITLE, facts_in
from tarifnik.files.prices.peaks import holds_peak_hours, read_peak_hours
from tarifnik.files.prices.supplier import SupplierSheet
from tarifnik.files.problems import Problem, Unanswered, Unrecognised, Unsuitable
from tarifnik.files.tables import SAMPLE_ROWS, Table, is_data, kind_of, starts_table, table_under, time_columns

_TITLE_ROWS = 200
_ATTEMPTS = 5
_PRICE_UNIT = re.compile(r"(руб|коп|₽)[а-я.]* ?(/|за) ?[км]вт|ставка (за|для)")
_LOST_WORD = re.compile(r"\?{4,}")
_LOST_LETTERS = (
    "русские буквы в нём заменены знаками «?», и заголовки не прочитать. "
    "Сохраните исходный файл как XLSX или «CSV UTF-8» либо укажите столбцы сами."
)
_NO_HOURS = "Для первой категории введите расход за месяц в поле объёма; для остальных нужен почасовой профиль."


def read_sheet(content: Content, sheet: Sheet, columns: Columns | None) -> None:
    rows = Rows(sheet.rows)
    if separator := packed_separator(rows.peek(60)):
        sheet, rows = sheet._replace(separator=separator), Rows(unpacked_rows(rows, separator))
    if not (head := rows.peek(60)):
        return
    try:
        if not columns and sum(len(_LOST_WORD.findall(line_of(cells))) for _, cells in head) > 2:
            raise Unrecognised(_LOST_LETTERS)
        if columns:
            read_pointed(content, rows, columns, sheet.name, sheet.separator)
        elif not _read_prices(content, rows, sheet.name):
            _Tables(content, rows, sheet).read(head)
    except Problem as problem:
        if not isinstance(problem, Unsuitable | Unanswered) and not content.rates:
            problem.preview = preview_of(head)
        raise


def _read_prices(content: Content, rows: Rows, name: str) -> bool:
    lines = [
        folded(line_of(it for it in cells if isinstance(it, str) and it.lower() != it.upper()))
        for _, cells in rows.peek(60)
    ]
    text = " | ".join(lines)
    if "составляющие предельных уровней" in " ".join(lines[:6]) and not re.search("надбавк|ценовая категория", text):
        read_ats(content, rows, name)
        return True
    priced = bool(_PRICE_UNIT.search(text))
    metered = bool(words.unit_in_titles(lines) or re.search(r"\b(расход|потребление)\b", text))
    titled = bool(TITLE.search(text) or ("ценовая категория" in text and re.search("ставка (за|для)", text)))
    titled = titled or (priced and bool(facts_in(name).categories))
    continues = "supplier-prices" in content.kinds and not re.search(
        "потреблени|расход|пиков[а-я]+ нагр|час[а-я]* пик", text
    )
    if not ((titled and (priced or not metered)) or ((priced or continues) and not metered)):
        return False
    before = len(content.rates)
    SupplierSheet(content, name).read(rows)
    if len(content.rates) == before:
        raise Unsuitable("похоже на цены, но ставки в нём не найдены. Введите их сами или добавьте файл поставщика.")
    content.kinds.add("supplier-prices")
    return True


class _Tables:
    """Reads each matrix or table of a sheet in turn."""

    def __init__(self, content: Content, rows: Rows, sheet: Sheet) -> None:
        self.content, self.rows, self.sheet = content, rows, sheet
        self.above: list[Row] = []  # since the last table
        self.titles: list[str] = []  # of the first table, which hold for those below it
        self.headings: list[str] = []
        self.found = 0
        self._first_track = len(content.tracks)
        self.failures: list[Problem] = []

    def read(self, head: list[Row]) -> None:
        attempts = 0
        while self.rows.peek(1) and len(self.above) < _TITLE_ROWS and attempts < _ATTEMPTS:
            number, before = self.rows.peek(1)[0][0], len(self.content.tracks)
            try:
                done = self._table()
            except Unrecognised as failure:
                if len(self.content.tracks) > before:  # part of a table must not pass for the whole
                    raise Problem(failure.text, failure.row) from None
                self.failures.append(failure)
                self.above, attempts = [], attempts + (not isinstance(failure, Unsuitable))
                while self.rows.peek(1) and is_data(self.rows.peek(1)[0][1]):
                    self.rows.skip(1)
                continue
            if done:
                self.found, self.above = self.found + 1, []
                limits.check(self.found, limits.TABLES, "таблиц на листе", number)
                self._tell_apart(before, number)
            else:
                attempts += done is False
                self.above += self.rows.peek(1)
                self.rows.skip(1)
        if not self.found:
            raise self.failures[0] if self.failures else _why_not(head)
        for failed in self.failures:
            self.content.warn(f"Одна из таблиц не учтена: {failed.text.split('. ')[0]}.")
        if self.rows.peek(1):
            self.content.warn(
                f"Строки с {self.above[0][0] if self.above else self.rows.peek(1)[0][0]} не распознаны и не учтены."
            )

    def _table(self) -> bool | None:
        """None if no table starts here; False if one does, and we cannot tell its times."""
        content, name = self.content, self.sheet.name
        is_bare = not self.found and all(filled(cells) < 12 for _, cells in self.above)
        if grid := grid_at(self.rows) or (bare_grid_at(self.rows) if is_bare else None):
            if not grid.days:
                raise Unrecognised("под строкой с часами не найдены даты. Поставьте их в столбец слева.", grid.row)
            below = [folded(line_of(cells)) for _, cells in self.rows.peek(3)]
            footnotes = [line for line in below if re.match(r"\W*(значения|данные|единиц|все )", line)]
            read_act(content, grid, [*footnotes, *self._titled([line_of(cells) for _, cells in self.above])], name)
            return True
        if not starts_table(self.rows.peek(6)):
            return None
        table = self._sampled()
        times = time_columns(table, lambda: month_of_numbered_days(content, [name, *table.titles]))
        days = [*(only_date_in(cells) for _, cells in reversed(self.above)), only_date_in([name])]
        if not times and (day := next(filter(None, days), None)) and self._has_times(table):
            self.rows = Rows(with_dates(self.rows, day, len(table.headings)))
            table = self._sampled()
            times = time_columns(table, lambda: None)
        if not times:
            return False
        if holds_peak_hours(table, times):
            read_peak_hours(content, self.rows, times)
            return True
        table = table._replace(titles=self._titled(table.titles))
        self.headings = table.headings
        columns = value_columns(content, table, times.taken)
        ProfileTable(content, table, times, columns, name).read(self.rows, self.sheet.separator)
        return True

    def _sampled(self) -> Table:
        table = table_under(self.above, self.rows.peek(SAMPLE_ROWS))
        if not any(table.headings) and self.headings:
            return table._replace(headings=[*self.headings, *table.headings[len(self.headings) :]])
        return table

    def _has_times(self, table: Table) -> bool:
        return bool(table.headed("час|время|hour|time")) or "clock" in map(kind_of, table.sample[0])

    def _titled(self, own: list[str]) -> list[str]:
        self.titles = self.titles if self.found or self.failures else own
        inherited = [it for it in self.titles if it not in own and not (words.meter_in([it]) and words.meter_in(own))]
        return [*inherited, *own]

    def _tell_apart(self, before: int, row: int) -> None:
        """Two nameless tables over the same hours are two points, and each needs an id."""
        tracks = self.content.tracks
        for place in range(before, len(tracks)):
            new = tracks[place]
            twins = (it for it in tracks[self._first_track : before] if (it.point, it.plan) == (new.point, new.plan))
            if not new.serials and any(it.start < new.end and new.start < it.end for it in twins):
                name = ", ".join(filter(None, (new.name, f"таблица со строки {row}")))
                tracks[place] = new._replace(point=name, name=name)


def _why_not(head: list[Row]) -> Problem:
    text = folded(" ".join(line_of(filter(is_wording, cells)) for _, cells in head))
    data = [[kind_of(cell) for cell in cells[:60]] for _, cells in head if is_data(cells)]
    timed = any(kind in ("stamp", "clock") for kinds in data for kind in kinds)
    if not timed and words.READINGS.search(text) and re.search("разност|коэф|предыдущ|текущ|на начало|на конец", text):
        return Unsuitable(f"это отчёт о показаниях за месяц, часов в нём нет. {_NO_HOURS}")
    if not timed and len(data) > 1 and all("date" in kinds for kinds in data[-5:]):
        return Unrecognised(f"в таблице есть даты, но не найдены часы. {_NO_HOURS}")
    if not data and len(head) < 4 and re.search("дата|время|time|date", text):
        return Unrecognised("в нём только заголовки, а строк с данными нет. Выгрузите его заново.")
    return Unrecognised(
        "не удалось найти таблицу с датами, часами и потреблением. Укажите столбцы сами или перенесите данные в шаблон."
    )
