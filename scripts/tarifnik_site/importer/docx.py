"""The paragraphs and table rows of a Word document, with the text of its equations."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from xml.etree import ElementTree

from tarifnik.files.problems import Problem

_BODY = "word/document.xml"
_SPACES = {"tab": "\t", "br": " ", "cr": " ", "p": " ", "noBreakHyphen": "-", "footnoteReference": "^*"}


def docx_rows(raw: bytes, max_bytes: int) -> list[list[str]]:
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            if _BODY not in archive.namelist():
                raise Problem("это не документ Word. Сохраните его как DOCX, HTML или текст.")
            with archive.open(_BODY) as stream:
                markup = stream.read(max_bytes + 1)
        if len(markup) > max_bytes:
            raise Problem(f"его текст после распаковки больше {max_bytes // 2**20} МБ. Оставьте один документ.")
        if b"<!DOCTYPE" in markup.replace(b"\0", b""):
            raise Problem("в нём объявлены сущности XML, а такие файлы мы не читаем. Сохраните его в Word заново.")
        return list(_rows(ElementTree.fromstring(markup)))
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, RuntimeError, ValueError, LookupError):
        raise Problem("он повреждён или скачан не до конца. Откройте его в Word и сохраните заново.") from None


def _name(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def _rows(element: ElementTree.Element) -> Iterator[list[str]]:
    for child in element:
        if _name(child) == "p":
            yield _text(child).split("\t")
        elif _name(child) == "tr" and not any(_name(inner) == "tbl" for inner in child.iter()):
            yield [_text(cell) for cell in child.iter() if _name(cell) == "tc"]
        else:
            yield from _rows(child)


def _text(element: ElementTree.Element) -> str:
    """Tracked deletions are left out. Raised text follows «^», so that a footnote mark is never taken for a digit."""
    name = _name(element)
    if name == "t":
        return element.text or ""
    if name == "vertAlign":
        return "^" if "superscript" in element.attrib.values() else ""
    if name in ("pPr", "del", "moveFrom", "Fallback"):
        return ""
    return ("^" if name == "sup" else "") + "".join(map(_text, element)) + _SPACES.get(name, "")
