"""Made-up decrees, and the same text as other programs would save it."""

import html
import io
import re
import zipfile

import yaml

from tarifnik_site.catalogue import Catalogue
from tarifnik_site.importer import import_decree
from tests.catalogue.samples import FIXTURES

_SCHEMES = Catalogue().schemes
_TRANSMISSION = "1 510,10\t2 220,20\t2 830,30\t3 440,4\t1 610,15\t2 320,25\t2 930,35\t3 540,45"
_LOSSES = "81,10\t152,20\t263,30\t474,40\t85,15\t160,25\t270,35\t490,45"
_NETWORK = "910 000,10\t1 020 000,20\t1 130 000,30\t1 240 000,40\t950 000,15\t1 060 000,25\t1 170 000,35\t1 280 000,45"
_MARKUPS = {
    "менее 670 кВт": "450,60\t\t\t\t480,90",
    "от 670 кВт до 10 МВт": "300,40\t\t\t\t320,60",
    "не менее 10 МВт": "150,20\t\t\t\t160,30",
}
_OPENING = """\
КОМИТЕТ ПО ТАРИФАМ ПРИМЕРНОЙ ОБЛАСТИ
ПОСТАНОВЛЕНИЕ
20 декабря 2023 года
№ 9-э/2
О ценах на 2024 год
В соответствии с выдуманным законом комитет по тарифам Примерной области постановляет:
1. Ввести с 1 января 2024 года по 31 декабря 2024 года цены согласно приложению № 1.
Приложение № 1
Цены ООО «Примерсбыт» (без НДС)
\t\t\tI полугодие\t\t\t\tII полугодие
\t\t\tВН\tСН-I\tСН-II\tНН\tВН\tСН-I\tСН-II\tНН"""


def _federal_lines():
    yield _OPENING
    for row in "1 2 3.1 3.2 4.1 4.2 4.3 5.1 5.2 5.3 5.4 5.5 6.1 6.2 6.3 6.4 6.5 6.6".split():  # noqa: SIM905
        yield f"{row}.\t{'Ставка' if '.' in row else 'Конечная регулируемая цена'} для категории {row[0]}"
        if row in ("4.3", "6.6"):
            yield f"\t$Ц_{{j,m}}^{{СЕТ,С}}$\tруб./МВт·мес\t{_NETWORK}"
        network, figures = ("СЕТ,П", _LOSSES) if row[0] in "46" else ("СЕТ", _TRANSMISSION)
        for subgroup, markups in _MARKUPS.items() if row[1:] in ("", ".1") else ():
            markup, tariff = f"Ц_{{{subgroup}}}^{{СН,Э}}", f"Ц_{{j,m}}^{{{network}}}"
            yield f"\t{subgroup}"
            yield f"\t$Ц^{{КРЦЭМ}} = Ц^{{СВРЦЭМ}} + Ц^{{розн_ген}} + {tariff} + Ц^{{ПУ}} + {markup}$"
            yield f"\t${markup}$\tруб./МВт·ч\t{markups}"
            yield f"\t${tariff}$\tруб./МВт·ч\t{figures}"


TEXTS = {"firms": "\n".join(_federal_lines()) + "\n", "homes": (FIXTURES / "homes.txt").read_text("utf-8")}


def imported(folder, content):
    (file := folder / "decree").write_bytes(content.encode() if isinstance(content, str) else content)
    draft = import_decree(file, _SCHEMES)
    return draft.text, yaml.load(draft.text, yaml.BaseLoader), draft.remarks.in_words()


def _with_indices(cell, lowered, raised):
    cell = html.escape(cell, quote=False).replace("$", "")
    return re.sub(r"([_^])\{(.*?)\}", lambda found: (lowered if found[1] == "_" else raised).format(found[2]), cell)


def _table(text, paragraph, row, cell, lowered, raised):
    def marked_up(line):
        cells = [_with_indices(it, lowered, raised) for it in line.split("\t")]
        return row.format("".join(map(cell.format, cells))) if len(cells) > 1 else paragraph.format(cells[0])

    return "\n".join(map(marked_up, text.splitlines()))


def as_html(text):
    body = _table(text, "<p>{}</p>", "<table><tr>{}</tr></table>", "<td>{}</td>", "<sub>{}</sub>", "<sup>{}</sup>")
    return f"<html><body>{body}</body></html>".encode("cp1251")


def as_docx(text):
    paragraph = "<p><r><t>{}</t></r></p>"
    index = '</t></r><r><rPr><vertAlign val="%sscript"/></rPr><t>{}</t></r><r><t>'
    body = _table(text, paragraph, "<tbl><tr>{}</tr></tbl>", f"<tc>{paragraph}</tc>", index % "sub", index % "super")
    namespace = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
    return zipped("word/document.xml", f'<document xmlns="{namespace}"><body>{body}</body></document>')


def zipped(name, content):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return packed.getvalue()


def as_markdown(text):
    return "\n".join(
        f"| {' | '.join(it.split(chr(9)))} |" if "\t" in it else f"**{it}**" for it in text.splitlines()
    ).encode()


SAVED_AS = {
    "text": str.encode,
    "windows text": lambda text: text.replace("\n", "\r\n").encode("cp1251"),
    "utf-16": lambda text: text.encode("utf-16"),
    "aligned by spaces": lambda text: text.replace("\t", "   ").encode(),
    "semicolons": lambda text: text.replace("\t", ";").encode(),
    "decimal points": lambda text: re.sub(r"(?<=\d),(?=\d)", ".", text).encode(),
    "quoted cells": lambda text: re.sub(r"[^\t\n]+", r'"\g<0>"', text).encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "markdown": as_markdown,
    "html": as_html,
    "docx": as_docx,
}
