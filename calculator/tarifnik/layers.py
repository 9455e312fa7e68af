"""Inputs that a request gives for one month or one option only, laid over its common ones."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tarifnik.errors import Refusal
from tarifnik.months import Month
from tarifnik.request import Request, chosen_option, flattened_inputs, mapping_under, typed_month, unknown_key

MAX_MONTHS = 24
_MONTH_KEYS = ("inputs", "option_inputs")


def listed_months(raw: Mapping[str, Any]) -> dict[Month, Mapping[str, Any]]:
    """`months` is a list, a range «2023-01..2023-12», or a map from a month to its own inputs."""
    months = raw.get("months", [])
    if isinstance(months, str) and ".." in months:
        first, last = (typed_month(end, "months") for end in months.split("..", 1))
        if last < first:
            raise Refusal("months", "Последний месяц раньше первого. Поменяйте их местами.")
        months = [month for step in range(MAX_MONTHS + 1) if (month := first.shifted(step)) <= last]
    if not isinstance(months, Mapping):
        months = dict.fromkeys(map(str, months if isinstance(months, list) else [months]))
    if len(months) > MAX_MONTHS:
        raise Refusal("months", f"За один раз можно сравнить не больше {MAX_MONTHS} месяцев. Уберите лишние.")
    layers = {typed_month(month, "months"): mapping_under("months", layer) for month, layer in months.items()}
    for key in (key for layer in layers.values() for key in layer if key not in _MONTH_KEYS):
        raise unknown_key(key, _MONTH_KEYS, "В месяце неизвестный ключ", "Цены и объёмы пишут внутри inputs.")
    return dict(sorted(layers.items()))


def month_inputs(request: Request) -> dict[str, object]:
    """What every option shares in the request's month."""
    key = ("inputs", request.month)
    if key not in request.parsed:
        request.parsed[key] = flattened_inputs(_month_layer(request).get("inputs"), request.document)
    own: dict[str, object] = request.parsed[key]
    return request.inputs | own


def option_inputs(request: Request, option_id: str) -> dict[str, object]:
    inputs: dict[str, object] = {}
    for layer in (it for it in (request.raw, _month_layer(request)) if "option_inputs" in it):
        for option, own in mapping_under("option_inputs", layer["option_inputs"]).items():
            if chosen_option(option, request.part["options"]) == option_id:
                inputs |= flattened_inputs(own, request.document)
    return inputs


def with_own_inputs(request: Request) -> Request:
    if not request.raw.keys() & {"months", "option_inputs"}:
        return request
    return replace(request, inputs=month_inputs(request) | option_inputs(request, request.option_id))


def _month_layer(request: Request) -> Mapping[str, Any]:
    if "months" not in request.parsed:
        request.parsed["months"] = listed_months(request.raw)
    layer: Mapping[str, Any] = request.parsed["months"].get(request.month, {})
    return layer
