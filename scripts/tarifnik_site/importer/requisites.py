"""Finds who issued an act, when, under what number and title, and whether its prices include VAT."""

import re
from datetime import date
from pathlib import Path
from typing import Any

from tarifnik_site.importer.lines import Line
from tarifnik_site.importer.periods import DAY, day_of
from tarifnik_site.importer.remarks import Remarks
from tarifnik_site.importer.sections import Section, all_rows

_TYPES = "постановление|приказ|решение|распоряжение"
_TITLE = re.compile(r"[«\"]?Об? [а-яё]|[«\"]?ОБ? [А-ЯЁ]{3}")
_BODY = re.compile(r"(в соответствии|на основании|руководствуясь|в целях)|1\. ", re.IGNORECASE)
_NUMBER = re.compile(r"(?:№|\bNo?\.?(?=[ \d])) ?([^\s,;«\"]*\d[^\s,;«\"]*)")
_PLACE = re.compile(r"(?:^|(?<!\d) )г\. ?([А-ЯЁ][а-яё]+(?:-\w+)*(?: [А-ЯЁ][а-яё]+)?)")
_BODIES = r"департамент|агентство|комитет|управление|служба|комиссия|министерство|региональная|государственн[ыа]\w"
_ISSUER = re.compile(rf"(?:{_BODIES})\b", re.IGNORECASE)
_REGION = re.compile(
    r"(?P<krai>\w+)ого края|(?P<oblast>\w+)ой (?P<autonomous>автономной )?области"
    r"|\bРеспублики (?P<republic>(?!по\b)(?:Марий Эл|Северная Осетия\W+Алания|[\w-]+)(?: \(\w+\))?)",
    re.IGNORECASE,
)
_SUPPLIER = re.compile(r"\b(?:ООО|ПАО|ОАО|ЗАО|АО) «[^»]{2,80}»")
# A summary of an act gives its requisites as «Label: value».
_LABELLED = re.compile(r"(issuer|act|vat|read at|standing|not seen|check|орган|акт|ндс): (.*)", re.IGNORECASE)
_VAT = {
    "excluded": re.compile(r"без (учета |учёта )?ндс|^(vat: excluded|ндс: не включ)", re.IGNORECASE),
    "included": re.compile(r"\bс (учетом |учётом )?ндс|включая ндс|^(vat: included|ндс: включ)", re.IGNORECASE),
}
_ABOUT = {"household": "тарифы для населения", "business": "цены для организаций"}
_SUMMARY = {
    "household": "Цены киловатт-часа для населения по группам потребителей.",
    "business": "Формулы цен для шести ценовых категорий, тарифы на передачу и сбытовые надбавки.",
}


def heading_of(file: Path, sections: list[Section], audience: str, remarks: Remarks) -> dict[str, Any]:
    """What is not found is left empty, which `tarifnik check` will not pass."""
    lines = [row.line for row in all_rows(sections)]
    opening = [row.line for row in sections[0].rows]
    labelled = {found[1].lower(): (line, found[2]) for line in opening if (found := _LABELLED.match(line.text))}
    above, title = _above_title(opening)
    act = _act(above, labelled, " ".join(line.text for line in lines))
    region = _region(act.get("issuer", ""))
    for key, value in (act | {"regions": region}).items():
        if not value:
            remarks.add(None, f"не найдено: {key}. Впишите сами")
    for line, value in (labelled[label] for label in ("act", "standing", "not seen", "check") if label in labelled):
        if not value.endswith(act["date"] or "?"):
            remarks.add(line, f"оговорка не перенесена; учтите её в source, rules или slips: {value}")
    if re.match("о внесении изменени", title, re.IGNORECASE):
        remarks.add(None, "это поправка: укажите в amends, какой документ она меняет, с какого дня и в чём")
    tables_of = " ".join(section.intro for section in sections if any(row.figures for row in section.rows))
    where = labelled["read at"][1] if "read at" in labelled else f"Файл {file.name}"
    head = {
        "format": "1",
        "checked": "false",
        "audience": audience,
        "name": f"{act['type'].capitalize()} № {act['number']}: {_ABOUT[audience]}" if act["number"] else "",
        "title": title,
        "summary": _SUMMARY[audience],
        "act": act,
        "regions": [region],
        "suppliers": list(dict.fromkeys(_SUPPLIER.findall(tables_of))) if audience == "business" else [],
        "source": {
            "standing": "" if "standing" in labelled else "copy",
            "read_at": f"{where}. Числа перенесены программой.",
        },
        "corrected": str(date.today()),
        "vat": _vat(lines, remarks),
    }
    return {key: value for key, value in head.items() if value or key not in ("title", "suppliers")}


def _above_title(opening: list[Line]) -> tuple[list[str], str]:
    """The lines above the official title, and the title."""
    # The letterhead and the kind of act may share a paragraph.
    texts = [text for line in opening[:40] for text in re.split(rf" (?=(?:{_TYPES.upper()})\b(?! [А-Я]))", line.text)]
    end = next((index for index, text in enumerate(texts) if _BODY.match(text)), None)
    start = next((index for index, text in enumerate(texts[:end]) if _TITLE.match(text)), None)
    if start is None:
        return texts[: 8 if end is None else end], ""
    return texts[:start], " ".join(texts[start : start + 1 if end is None else end])


def _act(above: list[str], labelled: dict[str, tuple[Line, str]], whole: str) -> dict[str, str]:
    stated = next((labelled[label][1].split(";")[0] for label in ("act", "акт") if label in labelled), None)
    texts = [re.sub(r"^(\w+) (?=\d\S* (of|от) )", r"\1 № ", stated)] if stated else above
    kinds = (re.match(_TYPES, text.replace(" ", "").lower()) for text in texts)
    start, kind = next(((index, found[0]) for index, found in enumerate(kinds) if found), (0, ""))
    # Stamps of registration stand above the kind of act, and a list of amendments follows it in brackets.
    text = re.split(r"\((?:в ред|с изм)|[Зз]арегистр", " ".join(texts[start:]))[0]
    issuer = next((labelled[it][1].split(" (named")[0] for it in ("issuer", "орган") if it in labelled), None)
    act = {
        "type": kind,
        "number": _the_one({number.rstrip(".") for number in _NUMBER.findall(text)}),
        "date": _the_one({str(day_of(day) or "") for day in re.findall(DAY, text)}),
        "issuer": issuer or _issuer(above[:start], whole),
    }
    place = _the_one({place for text in texts for place in _PLACE.findall(text)})
    return act | ({"place": place} if place else {})


def _the_one(found: set[str]) -> str:
    return found.pop() if len(found) == 1 else ""


def _issuer(above_type: list[str], whole: str) -> str:
    """A letterhead is in capitals; the text below spells the same name in its proper case."""
    start = next((index for index, text in enumerate(above_type) if _ISSUER.match(text)), len(above_type))
    name = " ".join(above_type[start:])
    spellings = re.findall(re.escape(name), whole, re.IGNORECASE) if name else []
    name = next((spelling for spelling in spellings if not spelling.isupper()), name)
    return name[:1].upper() + name[1:]


def _region(issuer: str) -> str:
    found = _REGION.search(issuer)
    if not found:
        return ""
    if found["oblast"]:
        return f"{found['oblast'].title()}ая {'автономная ' if found['autonomous'] else ''}область"
    return f"{found['krai'].title()}ий край" if found["krai"] else f"Республика {found['republic'].title()}"


def _vat(lines: list[Line], remarks: Remarks) -> str:
    said = {mode: line for line in reversed(lines) for mode, words in _VAT.items() if words.search(line.text)}
    if len(said) == 1:
        return next(iter(said))
    for line in said.values():
        remarks.add(line, "в документе сказано и «с НДС», и «без НДС»: впишите vat сами")
    if not said:
        remarks.add(None, "не сказано, входит ли в цены НДС: впишите в vat included, excluded или not-stated")
    return ""
