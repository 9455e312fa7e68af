"""The market operator's «Составляющие предельных уровней нерегулируемых цен»."""

from tarifnik.files import limits
from tarifnik.files.cells import Row, Rows, folded, is_wording, line_of, number_of
from tarifnik.files.dates import month_named_in
from tarifnik.files.model import Content
from tarifnik.files.prices.captions import facts_in
from tarifnik.files.prices.hourly_list import read_hourly_list
from tarifnik.files.prices.rates import Facts, Rate
from tarifnik.files.problems import Unrecognised
from tarifnik.files.tables import SAMPLE_ROWS, starts_table, table_under, time_columns

_MONTHLY = {"market_capacity": "capacity_price", "imbalance": "imbalance", "imbalance_day_ahead": "imbalance_day_ahead"}


def read_ats(content: Content, rows: Rows, sheet: str) -> None:
    above: list[Row] = []
    rates: list[Rate] = []
    month, zones = None, None
    while rows.peek(1):
        number, cells = rows.peek(1)[0]
        limits.check(len(above), 1000, "строк вне таблицы часов", number)
        if hourly := _hourly_rates(content, above[-2:], rows, sheet):
            rates += hourly
            month = hourly[0].facts.month
            continue
        if not rows.peek(1):
            break
        rows.skip(1)
        above.append((number, cells))
        label = line_of(filter(is_wording, cells))
        month = month or month_named_in(folded(line_of(cells)))
        said = facts_in(label)
        numbers = [it for it in map(number_of, cells) if it is not None]
        value = numbers[0] if len(numbers) == 1 else None
        if not numbers:
            # Category 2 takes the prices for energy and capacity; the blocks after them are for energy alone.
            zones = said.zones if "(мощность)" in folded(label) else None
        elif value is not None and said.zone and zones:
            facts = Facts("wholesale_zones", zone=said.zone, zones=zones, factor=said.factor)
            rates.append(Rate("components", facts, value, sheet, number))
        elif value is not None and said.measure in _MONTHLY:
            rates.append(Rate("components", Facts(_MONTHLY[said.measure], factor=said.factor), value, sheet, number))
    if not rates or not month:
        raise Unrecognised("похоже на файл АТС, но в нём не найдены цены или месяц. Скачайте его заново.")
    content.rates += [rate._replace(facts=rate.facts.under(Facts(month=month))) for rate in rates]
    content.kinds.add("ats-prices")
    content.note("Это оптовые цены: сбытовую надбавку, передачу и иные услуги нужно ввести отдельно.")


def _hourly_rates(content: Content, above: list[Row], rows: Rows, sheet: str) -> list[Rate]:
    if not any(folded(cell).startswith("дата") for _, cells in above for cell in cells) or not starts_table(
        rows.peek(6)
    ):
        return []
    table, number = table_under(above, rows.peek(SAMPLE_ROWS)), rows.peek(1)[0][0]
    names = [_hourly_name(heading) for heading in table.headings]
    if not any(names) or not (times := time_columns(table, lambda: None)):
        return []
    return [
        Rate("components", Facts(names[place], month, factor=facts_in(table.headings[place]).factor), it, sheet, number)
        for (place, month), it in read_hourly_list(rows, table, times, content.answers).items()
        if names[place]
    ]


def _hourly_name(heading: str) -> str | None:
    text = folded(heading)
    if (measure := facts_in(heading).measure) in ("up", "down"):
        return measure
    if "сутки вперед" not in text:
        return None
    return "wholesale_hourly" if "балансир" in text else "day_ahead"
