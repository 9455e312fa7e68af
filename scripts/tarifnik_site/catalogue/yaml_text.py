"""YAML with every scalar kept as text, so that `1.10` and `99,60` keep their digits, and every key's line known."""

import io
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from tarifnik_site.catalogue.problems import CatalogueError, Problem

KeyPath = tuple[str | int, ...]
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MAX_DEPTH = 20
MAX_FILE_BYTES = 2 * 2**20
_UNREADABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffd-\uffff]")
_ADVICE = "Проверьте отступы (только обычными пробелами); текст с двоеточием или с дефисом в начале возьмите в кавычки"


@dataclass
class Located:
    """Plain data, and the file and line of each path in it."""

    data: Any
    places: dict[KeyPath, tuple[Path, int]]
    problems: list[Problem] = field(default_factory=list)  # those that leave the rest readable

    def problem(self, path: KeyPath, message: str) -> Problem:
        """A problem at a path, or at the nearest enclosing one that the file has."""
        while path not in self.places:
            path = path[:-1]
        return Problem(*self.places[path], message)


def read_yaml(file: Path) -> Located:
    """A repeated key is left in `problems`, to be reported with whatever else is wrong."""
    try:
        with file.open("rb") as stream:
            raw = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise CatalogueError([Problem(file, 1, f"не удалось открыть файл: {error.strerror}")]) from None
    if len(raw) > MAX_FILE_BYTES:
        raise CatalogueError([Problem(file, 1, f"файл больше {MAX_FILE_BYTES // 2**20} МБ: разделите его")])
    return _parsed(unicodedata.normalize("NFC", decoded(raw)), file)


def decoded(raw: bytes) -> str:
    """Text as Windows editors save it too: with a byte-order mark, in UTF-16 or in a Cyrillic code page."""
    text = raw.decode("utf-8-sig", errors="replace")
    # A few bad bytes are damage to UTF-8, and stay marked. Reading it all in a code page would garble every word.
    if "\0" not in text and text.count("\ufffd") * 4 <= len(re.findall("[а-я]", text)):
        return text
    from tarifnik.files.formats.encodings import examine
    from tarifnik.files.problems import Problem as NotText

    try:
        return raw.decode(examine(io.BytesIO(raw)).encoding, errors="replace")
    except NotText:
        return text


def parse_yaml(text: str, file: Path) -> Located:
    located = _parsed(text, file)
    if located.problems:
        raise CatalogueError(located.problems)
    return located


def _parsed(text: str, file: Path) -> Located:
    if found := _UNREADABLE.search(text):
        message = "нечитаемый символ: удалите его или сохраните файл в UTF-8"
        raise CatalogueError([Problem(file, text.count("\n", 0, found.start()) + 1, message)])
    try:
        return _Reader(text, file).read()
    except yaml.YAMLError as error:
        line, start = (getattr(getattr(error, key, None), "line", None) for key in ("problem_mark", "context_mark"))
        begun = "" if start in (None, line) else f", начатую в строке {(start or 0) + 1}"
        message = f"не удалось прочитать запись YAML{begun}. {_ADVICE}; закройте скобки и кавычки"
        raise CatalogueError([Problem(file, (line or 0) + 1, message)]) from None


class _Reader:
    """Builds data from the parser's events, which lets it stop early at aliases and runaway nesting."""

    def __init__(self, text: str, file: Path) -> None:
        self.events: Iterator[Any] = iter(yaml.parse(text, Loader=_LOADER))
        self.file = file
        self.places: dict[KeyPath, tuple[Path, int]] = {(): (file, 1)}
        self.problems: list[Problem] = []

    def read(self) -> Located:
        nodes = (event for event in self.events if isinstance(event, yaml.NodeEvent))
        first = next(nodes, None)
        data = self._value(first, ()) if first else {}
        if second := next(nodes, None):
            self.problems.append(self._problem(second, "в файле должен быть один документ YAML: уберите «---»"))
        return Located(data, self.places, self.problems)

    def _place(self, event: Any) -> tuple[Path, int]:
        return self.file, event.start_mark.line + 1

    def _problem(self, event: Any, message: str) -> Problem:
        return Problem(*self._place(event), message)

    def _value(self, event: Any, path: KeyPath) -> Any:
        if isinstance(event, yaml.ScalarEvent):
            if event.tag and event.tag.startswith("!"):
                self.problems.append(self._problem(event, "текст, который начинается с «!», возьмите в кавычки"))
            return event.value
        if isinstance(event, yaml.AliasEvent):
            raise CatalogueError([self._problem(event, "ссылки YAML (*имя) не поддерживаются: впишите значение")])
        if len(path) > _MAX_DEPTH:
            raise CatalogueError([self._problem(event, "слишком глубокая вложенность")])
        return self._mapping(path) if isinstance(event, yaml.MappingStartEvent) else self._sequence(path)

    def _sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.places[*path, len(items)] = self._place(event)
            items.append(self._value(event, (*path, len(items))))
        return items

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        previous: Any = None
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise CatalogueError([self._problem(key, "ключ должен быть словом или числом")])
            value = next(self.events)
            if _is_decimal_tail(previous, key, value):
                mapping[next(reversed(mapping))] += f",{key.value}"
                continue
            if key.value in mapping:
                first = self.places[*path, key.value][1]
                self.problems.append(self._problem(key, f"ключ «{key.value}» уже есть в строке {first}: оставьте один"))
                del mapping[key.value]
            self.places[*path, key.value] = self._place(key)
            mapping[key.value] = self._value(value, (*path, key.value))
            previous = value
        return mapping


def _is_decimal_tail(previous: Any, key: Any, value: Any) -> bool:
    """YAML splits `{price: 2,91}` at the comma and makes «91» a key with no value."""
    return bool(
        key.value.isdigit()
        and getattr(value, "value", None) == ""
        and getattr(previous, "value", "")[-1:].isdigit()
        and not previous.style
        and (key.start_mark.line, key.start_mark.column) == (previous.end_mark.line, previous.end_mark.column + 1)
    )
