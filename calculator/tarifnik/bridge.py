"""The browser's one door into the core: a JSON message in, a JSON reply out."""

import json
from collections.abc import Callable

from tarifnik.comparison import compare
from tarifnik.errors import Json, Refusal
from tarifnik.model import Document
from tarifnik.request import typed_month
from tarifnik.result import calculate

Progress = Callable[[float], None] | None

_documents: dict[str, Document] = {}


def handle(message: str, progress: Progress = None) -> str:
    try:
        reply = {"result": _answer(json.loads(message, parse_float=str), progress)}
    except Refusal as refusal:
        reply = {"error": refusal.to_json()}
    return json.dumps(reply, ensure_ascii=False)


def _answer(message: Json, progress: Progress) -> object:
    """Each action imports what it needs, so that the first price waits for nothing else."""
    match message["action"]:
        case "document":
            _documents[message["document"]["id"]] = message["document"]
            return None
        case "calculate":
            return calculate(message["request"], _documents)
        case "compare":
            return compare(message["request"], _documents)
        case "describe_files":
            from tarifnik.files import describe_files

            return describe_files(message["files"], progress)
        case "template":
            from tarifnik.files import template_csv

            return template_csv(typed_month(message["month"], "month")).decode()
    raise ValueError(f"unknown action {message['action']!r}")
