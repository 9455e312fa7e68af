"""YAML with every scalar kept as text, so that `1.10` and `99,60` keep their digits, and every key's line known."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from tarifnik_site.catalogue.problems import CatalogueError, Problem

KeyPath = tuple[str | int, ...]
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_MAX_DEPTH = 20


@dataclass
class Located:
    """Plain data, and the file and line of each path in it."""

    data: Any
    places: dict[KeyPath, tuple[Path, int]]

    def problem(self, path: KeyPath, message: str) -> Problem:
        """A problem at a path, or at the nearest enclosing one that the file has."""
        while path not in self.places:
            path = path[:-1]
        return Problem(*self.places[path], message)


def read_yaml(file: Path) -> Located:
    try:
        text = decoded(file.read_bytes())
    except OSError as error:
        raise CatalogueError([Problem(file, 1, f"не удалось открыть файл: {error.strerror}")]) from None
    return parse_yaml(text, file)


def decoded(raw: bytes) -> str:
    """Text as Windows editors save it too: with a byte-order mark, in UTF-16 or in cp1251."""
    if raw[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return raw.decode("utf-16", errors="replace")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        return raw.decode("cp1251", errors="replace")


def parse_yaml(text: str, file: Path) -> Located:
    try:
        return _Reader(text, file).read()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or "недопустимый символ"
        message = f"это не YAML ({cause}). Проверьте отступы; текст с двоеточием возьмите в кавычки"
        raise CatalogueError([Problem(file, mark.line + 1 if mark else 1, message)]) from None


class _Reader:
    """Builds data from the parser's events, which lets it stop early at aliases and runaway nesting."""

    def __init__(self, text: str, file: Path) -> None:
        self.events = iter(yaml.parse(text, Loader=_LOADER))
        self.file = file
        self.places: dict[KeyPath, tuple[Path, int]] = {(): (file, 1)}
        self.problems: list[Problem] = []

    def read(self) -> Located:
        nodes = (event for event in self.events if isinstance(event, yaml.NodeEvent))
        first = next(nodes, None)
        data = self._value(first, ()) if first else {}
        if second := next(nodes, None):
            self.problems.append(self._problem(second, "в файле должен быть один документ YAML: уберите «---»"))
        if self.problems:
            raise CatalogueError(self.problems)
        return Located(data, self.places)

    def _problem(self, event: Any, message: str) -> Problem:
        return Problem(self.file, event.start_mark.line + 1, message)

    def _value(self, event: Any, path: KeyPath) -> Any:
        if isinstance(event, yaml.ScalarEvent):
            return event.value
        if isinstance(event, yaml.AliasEvent):
            raise CatalogueError([self._problem(event, "ссылки YAML (*имя) не поддерживаются: впишите значение")])
        if len(path) > _MAX_DEPTH:
            raise CatalogueError([self._problem(event, "слишком глубокая вложенность")])
        return self._mapping(path) if isinstance(event, yaml.MappingStartEvent) else self._sequence(path)

    def _sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            self.places[*path, len(items)] = (self.file, event.start_mark.line + 1)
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
            self.places[*path, key.value] = (self.file, key.start_mark.line + 1)
            mapping[key.value] = self._value(value, (*path, key.value))
            previous = value
        return mapping


def _is_decimal_tail(previous: Any, key: Any, value: Any) -> bool:
    """YAML splits `{price: 2,91}` at the comma and makes «91» a key with no value."""
    return bool(
        isinstance(previous, yaml.ScalarEvent)
        and isinstance(value, yaml.ScalarEvent)
        and previous.value[-1:].isdigit()
        and key.value.isdigit()
        and not value.value
        and (key.start_mark.line, key.start_mark.column) == (previous.end_mark.line, previous.end_mark.column + 1)
    )
