"""Finds which modules each pack needs, by importing them in a fresh Pyodide: `plan.json` in, `needs.json` out.

A module that reaches for a package owned by a later pack waits for that pack.
This script imports only what Pyodide has loaded anyway, since anything else would land in the core pack.
"""

import ast
import json
import sys
from contextlib import suppress
from importlib import import_module
from importlib.util import resolve_name
from types import ModuleType


class Later(BaseException):
    pass


class Watcher:
    """Sees every import, including those that fail and leave no trace in `sys.modules`."""

    def __init__(self) -> None:
        self.asked = set(sys.modules)
        self.forbidden: list[str] = []

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name in self.forbidden:
            raise Later
        self.asked.add(name)


def imports_in(module: ModuleType) -> set[str]:
    """Every module that one of ours names, inside functions too."""
    names = set()
    for node in ast.walk(ast.parse(module.__loader__.get_source(module.__name__))):  # type: ignore[union-attr]
        if isinstance(node, ast.Import):
            names |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            names.add(resolve_name("." * node.level + (node.module or ""), module.__package__))
    return names


def import_all(names: list[str]) -> list[str]:
    """Import the modules, and return those that must wait."""
    waiting = []
    for name in names:
        try:
            module = import_module(name)
        except Later:
            waiting.append(name)
            continue
        if name.partition(".")[0] == "tarifnik":
            for lazy in sorted(imports_in(module)):
                with suppress(Later, ImportError):
                    import_module(lazy)
    return waiting


def is_frozen(name: str) -> bool:
    """Such a module is built into the interpreter."""
    return getattr(getattr(sys.modules.get(name), "__spec__", None), "origin", None) == "frozen"


def trace() -> None:
    watcher = Watcher()
    with open("plan.json") as file:
        plan = json.load(file)
    sys.path += ["compile/ours.zip", "libraries.zip"]
    sys.meta_path.insert(0, watcher)
    needs, waiting = {}, list[str]()
    for position, pack in enumerate(plan):
        watcher.forbidden = [package for later in plan[position + 1 :] for package in later["packages"]]
        waiting = import_all([*waiting, *pack["imports"]])
        needs[pack["name"]] = sorted(name for name in watcher.asked if not is_frozen(name))
    sys.meta_path.remove(watcher)
    with open("needs.json", "w") as file:
        json.dump(needs, file)


trace()
