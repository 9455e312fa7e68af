"""A request, checked against its document. Input values stay as typed until an option needs them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from tarifnik.errors import Refusal
from tarifnik.model import Document, Option, Part
from tarifnik.months import Month, parse_month
from tarifnik.periods import period_of
from tarifnik.typed import is_blank, typed_power
from tarifnik.voltages import VOLTAGES, parse_voltage
from tarifnik.wording import listed, nearest, quoted

REQUEST_FORMAT = 1
MAX_REQUEST_BYTES = 8 * 2**20
KEYS = (
    "format", "document", "part", "option", "month", "voltage", "max_power_kw", "group", "zones", "files", "inputs",
    "examples", "months", "option_inputs", "invoice", "saved",
)  # fmt: skip
CHOICE_TITLES = {
    "group": "Группа потребителей",
    "voltage": "Уровень напряжения",
    "max_power_kw": "Максимальная мощность",
}
ZONES = ("night", "half_peak", "peak", "day")
ZONE_MAPS = ("wholesale_zones", "zone_kwh", "zone_hours")
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5", "vi": "6"}

Documents = Mapping[str, Document]


@dataclass(frozen=True)
class Request:
    document: Document
    part_id: str
    option_id: str  # empty until chosen
    month: Month
    period: str  # empty for a document that fits any month
    voltage: str | None = None
    max_power_kw: Decimal | None = None
    group: str | None = None
    zones: int | None = None
    inputs: dict[str, object] = field(default_factory=dict)  # a zone map's keys are spelled «zone_kwh.night»
    files: list[Any] = field(default_factory=list)
    examples: frozenset[str] = frozenset()
    raw: Mapping[str, Any] = field(default_factory=dict)
    parsed: dict[object, Any] = field(default_factory=dict)  # shared with copies, so a value is read once

    @property
    def part(self) -> Part:
        return self.document["parts"][self.part_id]

    @property
    def option(self) -> Option:
        return self.part["options"][self.option_id]


def read_request(raw: object, documents: Documents) -> Request:
    raw = checked_keys(raw)
    document = _document(raw.get("document"), documents)
    part_id = _part(raw.get("part"), document)
    files = listed_under(raw, "files")
    month = _month(raw.get("month"), files)
    inputs = flattened_inputs(raw.get("inputs"), document)
    options = document["parts"][part_id]["options"]
    return Request(
        document=document,
        part_id=part_id,
        option_id=chosen_option(raw["option"], options) if "option" in raw else "",
        month=month,
        period=period_of(month, document),
        voltage=_voltage(raw["voltage"]) if "voltage" in raw else None,
        max_power_kw=typed_power(raw.get("max_power_kw", inputs.pop("max_power_kw", None))),
        group=_group(raw.get("group"), document),
        zones=int(_one_of("zones", raw["zones"], ("2", "3"), "Числа зон")) if "zones" in raw else None,
        inputs=inputs,
        files=files,
        examples=frozenset(map(str, listed_under(raw, "examples"))),
        raw=raw,
    )


def checked_keys(raw: object) -> dict[str, Any]:
    """The request without its blank keys."""
    if not isinstance(raw, Mapping):
        raise Refusal("request", "Запрос должен состоять из пар «ключ: значение»: document, option, month и других.")
    if str(raw.get("format", REQUEST_FORMAT)) != str(REQUEST_FORMAT):
        raise Refusal("format", f"Формат {quoted(raw['format'])} нам неизвестен. Обновите страницу или программу.")
    for key in raw:
        if key not in KEYS:
            raise unknown_key(key, KEYS, "Неизвестный ключ", "Цены и объёмы пишут внутри inputs.")
    return {key: value for key, value in raw.items() if not is_blank(value)}


def unknown_key(key: object, known: Collection[str], what: str, advice: str = "") -> Refusal:
    guess = nearest(str(key), known)
    hint = f"Может быть, «{guess}»?" if guess else f"Есть: {', '.join(known)}."
    return Refusal(str(key), f"{what} {quoted(key)}. {hint} {advice}".strip())


def listed_under(raw: Mapping[str, Any], key: str) -> list[Any]:
    value = raw.get(key, [])
    return list(value) if isinstance(value, list | tuple) else [value]


def mapping_under(key: str, value: object) -> Mapping[Any, Any]:
    if is_blank(value):
        return {}
    if not isinstance(value, Mapping):
        raise Refusal(key, f"В {key} нужны пары «имя: значение», а не {quoted(value)}.")
    return value


def flattened_inputs(raw: object, document: Document) -> dict[str, object]:
    inputs: dict[str, object] = {}
    for name, value in mapping_under("inputs", raw).items():
        if name not in document["facts"]["known_inputs"]:
            raise unknown_key(name, document["facts"]["known_inputs"], "Неизвестная величина")
        if name not in ZONE_MAPS:
            inputs[name] = value
            continue
        for zone, in_zone in mapping_under(name, value).items():
            if zone not in ZONES:
                raise Refusal(name, f"В {name} нет зоны {quoted(zone)}. Есть: {', '.join(ZONES)}.")
            inputs[f"{name}.{zone}"] = in_zone
    return {name: value for name, value in inputs.items() if not is_blank(value)}


def nested_inputs(flat: Mapping[str, object]) -> dict[str, Any]:
    """The reverse of `flattened_inputs`."""
    nested: dict[str, Any] = {}
    for name, value in flat.items():
        key, _, zone = name.partition(".")
        nested[key] = {**nested.get(key, {}), zone: value} if zone else value
    return nested


def chosen_option(raw: object, options: Collection[str]) -> str:
    text = str(raw).strip().lower().replace(",", ".").rstrip(".")
    return _one_of("option", _ROMAN.get(text, text), options, "Варианта или ценовой категории")


def _one_of(key: str, raw: object, known: Collection[str], what: str) -> str:
    text = str(raw).strip().lower()
    if text not in known:
        text = text.removesuffix(".0")  # Some programs write every number with a point.
    if text not in known:
        raise Refusal(key, f"{what} {quoted(raw)} здесь нет. Выберите {listed(known, 'или')}.")
    return text


def _document(raw: object, documents: Documents) -> Document:
    if raw is None:
        raise Refusal("document", "Укажите документ, по которому считать.")
    document = documents.get(str(raw).strip().lower())
    if document is None:
        guess = nearest(str(raw), documents)
        raise Refusal("document", f"Документа {quoted(raw)} у нас нет." + (f" Может быть, «{guess}»?" if guess else ""))
    return document


def _part(raw: object, document: Document) -> str:
    priced = [name for name, part in document["parts"].items() if part["options"]]
    if not priced:
        raise Refusal("document", "По этому документу считать нельзя: его таблиц у нас нет. Выберите другой.")
    return priced[0] if raw is None else _one_of("part", raw, priced, "Пригодной для расчёта части")


def _month(raw: object, files: list[Any]) -> Month:
    if raw is not None:
        return typed_month(raw, "month")
    months = months_in_files(files)
    if len(months) != 1:
        held = f" В файлах есть {listed(map(str, months))}." if months else ""
        raise Refusal("month", f"Укажите месяц, например 2019-03.{held}")
    return months[0]


def months_in_files(files: list[Any]) -> list[Month]:
    if not files:
        return []
    from tarifnik.files import months_of

    return months_of(files)


def typed_month(raw: object, key: str) -> Month:
    month = parse_month(raw)
    if month is None:
        raise Refusal(key, f"Не удалось понять месяц {quoted(raw)}. Напишите год и месяц, например 2019-03.")
    return month


def _voltage(raw: object) -> str:
    voltage = parse_voltage(raw)
    if voltage is None:
        raise Refusal("voltage", f"Уровня напряжения {quoted(raw)} нет. Выберите {listed(VOLTAGES, 'или')}.")
    return voltage


def _group(raw: object, document: Document) -> str | None:
    groups = document["groups"]
    if raw is None or not groups:
        return next(iter(groups)) if len(groups) == 1 else None
    by_row = {group["row"]: name for name, group in groups.items()}
    return _one_of("group", by_row.get(str(raw), raw), groups, "Группы потребителей")
