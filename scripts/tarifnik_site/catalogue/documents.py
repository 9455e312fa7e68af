"""From a document's YAML to its compiled form."""

import hashlib
import json
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from tarifnik.model import DOCUMENT_FORMAT, Act, Amendment, Document, Group, Period, Slip, Source
from tarifnik.months import day_in_words
from tarifnik_site.catalogue.anchors import anchor
from tarifnik_site.catalogue.document_spec import ActSpec, DocumentSpec
from tarifnik_site.catalogue.draft import Draft
from tarifnik_site.catalogue.federal import Federal
from tarifnik_site.catalogue.parts import compile_notes, compile_part
from tarifnik_site.catalogue.problems import CatalogueError
from tarifnik_site.catalogue.schemes import Schemes
from tarifnik_site.catalogue.spec import validated
from tarifnik_site.catalogue.tables import compile_tables
from tarifnik_site.catalogue.yaml_text import read_yaml


class Compiled(NamedTuple):
    document: Document
    draft: Draft  # keeps the lines, for checks that come later


def compile_document(file: Path, schemes: Schemes, federal: Federal) -> Compiled:
    located = read_yaml(file)
    spec = validated(DocumentSpec, located)
    draft = Draft(spec, located, federal)
    _read_periods(draft)
    _read_schemes(draft, schemes)
    draft.groups = {
        name: Group(title=it.title, row=it.row, vat=it.vat or spec.vat, months=it.months, withheld=it.withheld)
        for name, it in spec.groups.items()
    }
    _check_rule_targets(draft)
    found_before = len(draft.problems)
    tables, cells = compile_tables(draft)
    # A rejected row would be reported a second time, as a gap.
    rows_are_sound = len(draft.problems) == found_before
    parts = {name: compile_part(draft, name, cells) for name in spec.parts} if rows_are_sound else {}
    if draft.problems:
        raise CatalogueError(draft.problems)
    used_subgroups = {cell["at"].get("subgroup") for cell in cells}
    document = Document(
        format=DOCUMENT_FORMAT,
        id=file.stem,
        revision="",
        kind=spec.kind,
        audience=spec.audience,
        name=spec.name,
        title=spec.title,
        summary=spec.summary,
        act=_act(spec.act) if spec.act else None,
        regions=spec.regions,
        suppliers=spec.suppliers,
        keywords=spec.keywords,
        source=Source(
            standing=spec.source.standing,
            read_at=spec.source.read_at,
            url=spec.source.url,
            not_seen=spec.source.not_seen,
        ),
        corrected=str(spec.corrected),
        vat=spec.vat,
        periods=draft.periods,
        outside_periods=spec.outside_periods,
        groups=draft.groups,
        subgroups={name: subgroup for name, subgroup in federal.subgroups.items() if name in used_subgroups},
        parts=parts,
        tables=tables,
        cells=cells,
        notes=compile_notes(spec.notes),
        slips=[
            Slip(anchor=anchor("slip", name), title=slip.title, printed=slip.printed, used=slip.used, why=slip.why)
            for name, slip in spec.slips.items()
        ],
        amends=[Amendment(document=it.document, since=str(it.since), changes=it.changes) for it in spec.amends],
        facts=federal.facts,
    )
    document["revision"] = _revision(document)
    return Compiled(document, draft)


def _read_periods(draft: Draft) -> None:
    periods = sorted(draft.spec.periods.items(), key=lambda item: item[1].since)
    for name, period in periods:
        if period.until < period.since:
            draft.report(("periods", name), "период кончается раньше, чем начинается")
        title = period.title or f"с {period.since:%d.%m.%Y} по {period.until:%d.%m.%Y}"
        draft.periods[name] = Period(title=title, since=str(period.since), until=str(period.until))
    for (earlier_name, earlier), (name, later) in pairwise(periods):
        if later.since <= earlier.until:
            draft.report(("periods", name), f"периоды «{earlier_name}» и «{name}» пересекаются")


def _read_schemes(draft: Draft, schemes: Schemes) -> None:
    for name, part in draft.spec.parts.items():
        if part.scheme is None:
            continue
        if part.scheme not in schemes.files:
            draft.report(("parts", name, "scheme"), f"схемы «{part.scheme}» нет; есть: {', '.join(schemes.files)}")
            raise CatalogueError(draft.problems)
        draft.schemes[name] = schemes[part.scheme]


def _check_rule_targets(draft: Draft) -> None:
    """A rule aimed at a misspelt option or group would never fire."""
    options = {name for scheme in draft.schemes.values() for name in scheme.spec.options}
    for name, rule in draft.spec.rules.items():
        for unknown in sorted((set(rule.options) - options) | (set(rule.groups) - draft.groups.keys())):
            draft.report(("rules", name), f"в документе нет варианта или группы «{unknown}»")


def _act(act: ActSpec) -> Act:
    citation = f"{act.type} от {day_in_words(act.date)} № {act.number}" + (f" ({act.issuer})" if act.issuer else "")
    return Act(
        type=act.type, number=act.number, date=str(act.date), issuer=act.issuer, place=act.place, citation=citation
    )


def _revision(document: Document) -> str:
    """A digest of what decides a total. Rewording a note leaves it alone."""
    deciding = [
        document["vat"],
        document["facts"]["vat"],
        {name: [period["since"], period["until"]] for name, period in document["periods"].items()},
        {cell["anchor"]: [cell["value"], cell["unit"], cell["vat"]] for cell in document["cells"]},
        {
            line["anchor"]: [line["rate"], line["volume"], line["credit"]]
            for part in document["parts"].values()
            for option in part["options"].values()
            for line in option["lines"]
        },
        {
            f"{part_name} {name}": [symbol["formula"], [way["formula"] for way in symbol["otherwise"]]]
            for part_name, part in document["parts"].items()
            for name, symbol in part["symbols"].items()
        },
    ]
    return hashlib.sha256(json.dumps(deciding, sort_keys=True).encode()).hexdigest()[:10]
