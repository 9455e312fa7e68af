"""The YAML format of a document: the facts of one act."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from tarifnik.model import Standing, Vat
from tarifnik_site.catalogue.scheme_spec import RuleSpec
from tarifnik_site.catalogue.spec import Day, Format, Id, Spec, Text, UnitName


def _web_address(raw: str) -> str:
    if raw and not raw.startswith(("https://", "http://")):
        raise ValueError("адрес должен начинаться с https://")
    return raw


class ActSpec(Spec):
    type: Text
    """«постановление», «приказ»."""
    number: Text
    date: Day
    issuer: Text = ""
    place: Text = ""


class SourceSpec(Spec):
    standing: Standing
    """copy: of the text; retyped: by a supplier; third-hand; secondary: our account of a rule; absent: no text."""
    read_at: Text
    url: Annotated[str, AfterValidator(_web_address)] = ""
    not_seen: list[Text] = []


class PeriodSpec(Spec):
    since: Day
    until: Day
    title: Text = ""


class GroupSpec(Spec):
    title: Text
    """Our description of the consumer group."""
    row: Text = ""
    vat: Vat | None = None
    months: list[Annotated[int, Field(ge=1, le=12)]] = []
    withheld: Text = ""
    """Why its figures are not published."""


class PartSpec(Spec):
    title: Text
    scheme: Id | None = None
    reference: Text = ""
    """How a citation names it: «приложение № 1»."""
    binds: Text = ""
    """Whose bills it governs."""
    borrows: dict[Id, Id] = {}
    """Symbols whose figures another part prints."""
    restored_rows: list[Text] = []
    notes: dict[Id, Text] = {}


class RowSpec(Spec):
    values: dict[Id, Text]
    """By period, the figures as printed with `|` between columns. A dash is `-`."""
    symbol: Id | None = None
    voltage: Text | None = None
    subgroup: Id | None = None
    group: Id | None = None
    range: Id | None = None
    option: Id | None = None
    row: Text = ""
    """The printed row number, several with commas, or a place in words."""
    unit: UnitName | None = None
    note: Text = ""


class TableSpec(Spec):
    title: Text
    rows: list[RowSpec]
    voltages: list[Text] = []
    """The columns, when they are voltages."""
    symbols: list[Id] = []
    """The columns, when they are different rates."""
    parts: list[Id] = []
    """The parts that print it. With none, it belongs to the whole document."""
    row_in_part: dict[Id, Text] = {}
    """Where a part prints it under another row number."""
    unit: UnitName | None = None
    note: Text = ""


class SlipSpec(Spec):
    title: Text
    printed: Text
    used: Text
    why: Text


class AmendmentSpec(Spec):
    document: Id
    since: Day
    changes: list[Text]


class DocumentSpec(Spec):
    format: Format
    kind: Literal["act", "notice", "menu", "rule"] = "act"
    audience: Literal["business", "household", "network"]
    name: Text
    """Our short name for it."""
    title: Text = ""
    """Its official title, if we have seen it."""
    summary: Text
    act: ActSpec | None = None
    regions: list[Text] = []
    suppliers: list[Text] = []
    keywords: list[Text] = []
    """Other words that should find it."""
    source: SourceSpec
    corrected: Day
    """When its data was entered or last corrected."""
    vat: Vat
    periods: dict[Id, PeriodSpec] = {}
    outside_periods: Text = ""
    """Added to the refusal of another month."""
    groups: dict[Id, GroupSpec] = {}
    parts: dict[Id, PartSpec] = {}
    """Appendices or kinds of contract. Call a lone part `main`."""
    tables: dict[Id, TableSpec] = {}
    rules: dict[Id, RuleSpec] = {}
    notes: dict[Id, Text] = {}
    slips: dict[Id, SlipSpec] = {}
    amends: list[AmendmentSpec] = []
