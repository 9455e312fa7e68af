"""The building blocks of the YAML formats, and their errors in an editor's words."""

from datetime import date
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, WithJsonSchema
from pydantic_core import ErrorDetails

from tarifnik.months import parse_day
from tarifnik.numbers import parse_number, plain
from tarifnik.units import UNITS
from tarifnik.wording import nearest, quoted
from tarifnik_site.catalogue.problems import CatalogueError
from tarifnik_site.catalogue.yaml_text import Located


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True, use_attribute_docstrings=True)


def _day(raw: object) -> date:
    if (day := parse_day(raw)) is None:
        raise ValueError(f"{quoted(raw)} — не дата; напишите, например, 2019-07-01")
    return day


def _figure(raw: str) -> str:
    if (number := parse_number(raw)) is None:
        raise ValueError(f"{quoted(raw)} — не число")
    return plain(number)


def _unit(raw: str) -> str:
    if raw not in UNITS:
        raise ValueError(f"неизвестная единица {quoted(raw)}; есть {', '.join(filter(None, UNITS))}")
    return raw


# A text editor takes `1.10` for a number, though we read it as text.
_SCALAR = WithJsonSchema({"type": ["string", "number"]})
Text = Annotated[str, _SCALAR]
Id = Annotated[str, Field(pattern=r"^[a-z0-9]+([-._][a-z0-9]+)*$"), _SCALAR]
Day = Annotated[date, BeforeValidator(_day)]
Figure = Annotated[str, AfterValidator(_figure), _SCALAR]
UnitName = Annotated[str, AfterValidator(_unit), WithJsonSchema({"enum": list(UNITS)})]
Format = Annotated[Literal["1"], WithJsonSchema({"enum": [1, "1"]})]

SpecT = TypeVar("SpecT", bound=Spec)


def validated(model: type[SpecT], located: Located) -> SpecT:
    try:
        return model.model_validate(located.data)
    except ValidationError as error:
        raise CatalogueError(
            located.problem(details["loc"], _in_words(model, details)) for details in error.errors()
        ) from None


def _in_words(model: type[Spec], details: ErrorDetails) -> str:
    path, kind = [str(key) for key in details["loc"] if key != "[key]"], details["type"]
    where, context = ".".join(path) or "файл", details.get("ctx", {})
    if kind == "extra_forbidden":
        allowed = _keys_at(model, details["loc"][:-1])
        guess = nearest(path[-1], allowed)
        hint = f" Может быть, «{guess}»?" if guess else ""
        return f"{where}: неизвестный ключ «{path[-1]}».{hint} Здесь можно писать: {', '.join(allowed)}"
    if kind == "missing":
        return f"{where}: добавьте обязательный ключ «{path[-1]}»"
    if kind == "value_error":
        return f"{where}: {context['error']}"
    if kind == "literal_error":
        return f"{where}: {quoted(details['input'])} не подходит; можно {context['expected'].replace(' or ', ', ')}"
    if kind == "string_pattern_mismatch":
        return f"{where}: {quoted(details['input'])} не подходит: нужны строчные латинские буквы, цифры и дефисы"
    expected = {"string": "текст", "list": "список", "bool": "true или false", "int": "целое число"}
    if kind.startswith(("dict", "model")):
        return f"{where}: здесь нужны пары «ключ: значение»"
    if kind.endswith(("_type", "_parsing")):
        return f"{where}: здесь ожидается {expected.get(kind.split('_')[0], 'другое значение')}"
    return f"{where}: значение выходит за допустимые пределы ({', '.join(f'{k} = {v}' for k, v in context.items())})"


def _keys_at(model: type[Spec], path: tuple[str | int, ...]) -> list[str]:
    root = model.model_json_schema()

    def resolved(schema: dict[str, Any]) -> dict[str, Any]:
        schema = schema.get("anyOf", [schema])[0]
        return root["$defs"][schema["$ref"].rsplit("/", 1)[1]] if "$ref" in schema else schema

    schema = root
    for key in path:
        patterned = next(iter(schema.get("patternProperties", {}).values()), None)
        inner = schema.get("properties", {}).get(key) or schema.get("items") or patterned
        schema = resolved(inner or schema["additionalProperties"])
    return list(schema["properties"])
