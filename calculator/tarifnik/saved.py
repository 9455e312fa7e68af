"""What a saved request remembers of the calculation that it was saved from."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from tarifnik.errors import Json
from tarifnik.numbers import parse_number, plain, russian
from tarifnik.request import listed_under, mapping_under

_MAX_NOTES, _MAX_NOTE_LENGTH = 20, 500


class Saved(NamedTuple):
    revision: str
    total: Decimal | None
    from_files: list[str]  # inputs that were read from files
    notes: list[str]  # what was assumed in reading them
    omitted: list[str]  # inputs left out of a link


def read_saved(request: Mapping[str, Any]) -> Saved:
    if "saved" not in request:
        return Saved("", None, [], [], [])
    saved = mapping_under("saved", request["saved"])

    def texts(key: str) -> list[str]:
        return [str(text)[:_MAX_NOTE_LENGTH] for text in listed_under(saved, key)[:_MAX_NOTES]]

    revision, total = str(saved.get("revision", ""))[:40], parse_number(saved.get("total"))
    return Saved(revision, total, texts("from_files"), texts("notes"), texts("omitted"))


def correction_since(saved: Saved, revision: str, total: Decimal | None) -> Json | None:
    """What to tell the reader when the document's data has changed since the request was saved."""
    if saved.revision in ("", revision):
        return None
    if saved.total is None or total is None:
        outcome = "Расчёт сделан по исправленным данным."
    elif saved.total == total:
        outcome = "На итог это не повлияло."
    else:
        outcome = f"Итог был {russian(saved.total)} руб., а по исправленным данным он {russian(total)} руб."
    return {
        "old_revision": saved.revision,
        "old_total": None if saved.total is None else plain(saved.total),
        "message": f"С тех пор как этот расчёт сохранили, данные документа были исправлены. {outcome}",
    }
