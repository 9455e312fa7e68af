"""What is wrong with a catalogue, and where."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from tarifnik.errors import Refusal


class Problem(NamedTuple):
    file: Path
    line: int
    message: str

    def __str__(self) -> str:
        shown = self.file.relative_to(Path.cwd()) if self.file.is_relative_to(Path.cwd()) else self.file
        return f"{shown}:{self.line}: {self.message}"


class CatalogueError(Refusal):
    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(set(problems))
        super().__init__("tariffs", "В данных есть ошибки:\n" + "\n".join(map(str, self.problems)))
