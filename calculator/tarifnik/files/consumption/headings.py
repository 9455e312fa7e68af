"""What the headings and titles of a profile say. Every function takes folded text."""

import re
from fractions import Fraction
from typing import NamedTuple


class Unit(NamedTuple):
    title: str
    factor: Fraction  # to kWh or kW
    is_power: bool


UNITS = {
    "kwh": Unit("кВт·ч", Fraction(1), False),
    "kw": Unit("кВт (средняя мощность)", Fraction(1), True),
    "mwh": Unit("МВт·ч", Fraction(1000), False),
    "mw": Unit("МВт (средняя мощность)", Fraction(1000), True),
    "wh": Unit("Вт·ч", Fraction(1, 1000), False),
    "w": Unit("Вт (средняя мощность)", Fraction(1, 1000), True),
}

_UNIT = re.compile(
    r"(?<![a-zа-я])(тыс(?:яч)?\.? ?)?(к|м|k|m|кило|мега|)(?:вт|ватт|w)"
    r"(?:[ .·⋅∙•*×xх/_?-]{0,3}(час(?:а|ов|ы|ах)?|ч|hours?|hr|h))?(?![a-zа-я])"
)
_MONEY = re.compile(r"\bруб(л|\b)|₽|\bкоп\b|\brub\b|\bцен[аы]|стоим|\bставк|price|cost")
_REACTIVE = re.compile(
    r"реакт(?!ор)|reactive|^р[по](,|$)|(?<![a-zа-я])([кмkm]?(вар|var)(ч|h)?|[rq] ?[+-]|[rq][1-4]?$|[rq],)(?![a-zа-я])"
)
_ACTIVE = re.compile(r"(?<!ре)активн|(?<!re)active")
_EXPORT = re.compile(
    r"отдач|(?<!пункт )выдач|генерац|выработ|экспорт|обратн(?![а-я]+ вод)|export|generat|^ао(,|$)"
    r"|(?<!\w)[aаpр](-(?!\w)| -(,|$))"
)
_IMPORT = re.compile(r"прием|import|^ап(,|$)|(?<![a-zа-я])[aаpр] ?\+")
_EXTREME = re.compile(r"(?<![0-9][ -])\b(макс|мин\b|минимал|max|min\b|лимит|peak demand)")
_OTHER_QUANTITY = re.compile(
    r"напряжен|\bток\b|частот|температ|^t,|\bcos|\btg|^коэф|^ктт|^ктн|статус|status|состоян|флаг|качеств"
    r"|^(№|n|#|no\.?|id|index|номер)( ?п/?п| строки| записи)?$|utc|недел|%|voltage|current|temp|ква\b|kva\b"
    r"|factor|frequency|примеч|коммент|comment|note|^(год|месяц|день|зона|смена|тариф|year|month|day)$"
)
_TUESDAY = re.compile(r"\b(пн|ср)\b|[0-9]{2}\.[0-9]{2}.{0,8}\bвт\b")
_ABOUT_CONTRACT = re.compile(r"[0-9] ?[км]вт|вт[:)]? [0-9,.]+$|максимальн|разрешен|установленн|присоединенн")
_STATED_FIGURE = re.compile(r"вт.?ч[:)]? [0-9,. ]+$")
_NAME = re.compile(r'\b(ооо|[пзо]?ао|ип) ?[«"][^»"]*|(?<![,(] )(?<!\()\bw\b')
READINGS = re.compile(r"показани|нарастающ|накоп|reading|cumulative|register")
ENERGY = re.compile(r"расход|энерги|объем|потреблен|consumption|energy|usage")
POWER = re.compile(r"мощност|нагрузк|power|load|demand|(?<![a-zа-я])[pр] ?\+")
PLAN = re.compile(r"\bплан(ов\w+|ируем\w+)?\b|заявленн\w+ (объем|потреб)|прогноз|\bplan(ned)?(\b|_)|forecast")
FACT = re.compile(r"\bфакт|actual")
METER = re.compile(r"счетчик|прибор|\bпу\b|точк|объект|ввод|фидер|присоедин|серийн|заводск|meter|point|serial|site")
_METER_LINE = re.compile(r"(?:сч[её]тчик|прибор уч|серийный номер|заводской|точка уч|\bпу\b|meter|serial)(.*)", re.I)
_NOT_METER = re.compile(r"(?:договор|лицев|инн|кпп|код|группа)[^0-9]{0,20}[0-9]+", re.I)
_GENERIC = re.compile(
    r"(актив|электр|энерг|мощност|расход|объем|потреб|прием|средн|значен|нагрузк|факт|интервал|час|показани)[а-я]*"
    r"|\b(за|в|active|energy|power|consumption|value|import|load|usage|reading)\b|(?<![a-zа-я])[aаpр] ?\+|\W|_"
)


def unit_in(text: str) -> str | None:
    """The unit of a quantity; not that of a price."""
    for found in _UNIT.finditer(text):
        is_weekday = found[0] == "вт" and _TUESDAY.search(text)
        if not is_weekday and not _MONEY.search(text[max(0, found.start() - 14) : found.start()]):
            prefix = "m" if found[1] else {"к": "k", "м": "m"}.get(found[2][:1], found[2])
            return f"{prefix}w{'h' if found[3] else ''}"
    return None


def unit_in_titles(titles: list[str]) -> str | None:
    """The nearest title's unit. «Максимальная мощность: 150 кВт» and «ООО "МВТ"» are about something else."""
    said = [_NAME.sub("", title) for title in reversed(titles)]
    # «Всего, кВт·ч: 5000» may be in another unit than the table, so it counts last.
    said.sort(key=lambda title: bool(_STATED_FIGURE.search(title)))
    return next(filter(None, (unit_in(title) for title in said if not _ABOUT_CONTRACT.search(title))), None)


def unbillable(text: str) -> str | None:
    """«reactive» or «export», if the text says that and nothing else."""
    if _REACTIVE.search(text) and not _ACTIVE.search(text):
        return "reactive"
    return "export" if _EXPORT.search(text) and not _IMPORT.search(text) else None


def unbillable_by_titles(titles: list[str]) -> str | None:
    """The nearest title that names a kind of energy decides. A company may have «генерация» in its name."""
    for title in reversed(titles):
        if re.search(r"активн|реакт\b|квар\b|кварч|active|отдач|\b[aаpрrq][+-](?!\w)", title) and not re.search(
            "потери|коэф", title
        ):
            return None if re.search(r"\b[aа]\+", title) else unbillable(title)
    return None


def is_other_quantity(text: str) -> bool:
    return bool(_MONEY.search(text) or _EXTREME.search(text) or (_OTHER_QUANTITY.search(text) and not unit_in(text)))


def is_channel(text: str) -> bool:
    return bool(unbillable(text) or PLAN.search(text) or (is_consumption(text) and text != "вт"))


def is_plan(titles: list[str]) -> bool:
    """The nearest title that speaks of the plan or the fact decides."""
    nearest = next((it for it in reversed(titles) if PLAN.search(it) or FACT.search(it)), "")
    return bool(nearest) and not FACT.search(nearest)


def is_consumption(text: str) -> bool:
    words = (READINGS, ENERGY, POWER, _IMPORT, _ACTIVE)
    return bool(unit_in(text) or any(it.search(text) for it in words))


def own_words(text: str) -> str:
    """What is left of a heading without units and words for energy: a meter's name, if there is one."""
    return _GENERIC.sub("", _UNIT.sub("", text))


def meter_in(titles: list[str]) -> str:
    """The title's words about the meter, as written."""
    lines = [found[0].strip(" ()") for title in titles if (found := _METER_LINE.search(title[:300]))]
    lines = [line for line in lines if re.search(r"[0-9:№]", line) and not re.match(r"\S+ (за|с|for) ", line)]
    return next((line for line in reversed(lines) if serials_in(line)), lines[-1] if lines else "")[:160]


def serials_in(text: str) -> frozenset[str]:
    """Long numbers, without the leading zeros that a spreadsheet drops."""
    return frozenset(it.lstrip("0") for it in re.findall(r"(?<![0-9])[0-9]{6,}", _NOT_METER.sub("", text)))
