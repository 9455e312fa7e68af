"""Material's stylesheet, without its icons and the rules for the many components that no page has."""

import re
from collections.abc import Iterable, Iterator, Set
from importlib.resources import files
from itertools import groupby, pairwise
from typing import Any

import tinycss2

from tarifnik_site.paths import CONTENT, WEB

# The classes of the page skeleton, which Material's own template writes.
_SKELETON = ("md-container", "md-dialog", "md-grid", "md-main", "md-main__inner", "md-overlay", "md-skip", "md-toggle")
_SOURCES = (".html", ".js", ".md")
_ICON = re.compile(r'--[\w-]+:url\("[^"]*"\);?')


def material_styles() -> str:
    """In a cascade layer Material's rules yield to any of ours, however specific they are."""
    sheets = (files("material") / "templates/assets/stylesheets").iterdir()
    [sheet] = [it for it in sheets if it.name.startswith("main.") and it.name.endswith(".css")]
    rules = tinycss2.parse_stylesheet(sheet.read_text("utf-8"), skip_comments=True, skip_whitespace=True)
    kept = _ICON.sub("", "".join(_usable(rules, _possible_classes())))
    return f"@layer material{{{kept}}}"


def _possible_classes() -> set[str]:
    """Any word in our templates, pages and scripts: too many is harmless."""
    sources = (file for folder in (CONTENT, WEB) for file in folder.rglob("*") if file.suffix in _SOURCES)
    return {*_SKELETON, *(word for file in sources for word in re.findall(r"[\w-]+", file.read_text("utf-8")))}


def _usable(rules: Iterable[Any], classes: Set[str]) -> Iterator[str]:
    for rule in rules:
        if rule.type == "qualified-rule":
            selectors = [list(tokens) for is_comma, tokens in groupby(rule.prelude, _is_comma) if not is_comma]
            if kept := [tinycss2.serialize(it) for it in selectors if _required_classes(it) <= classes]:
                yield f"{','.join(kept)}{{{tinycss2.serialize(rule.content)}}}"
        elif rule.lower_at_keyword in ("media", "supports"):
            if inner := "".join(_usable(tinycss2.parse_rule_list(rule.content, skip_whitespace=True), classes)):
                yield f"@{rule.at_keyword}{tinycss2.serialize(rule.prelude)}{{{inner}}}"
        elif rule.lower_at_keyword != "charset":
            yield rule.serialize()


def _is_comma(token: Any) -> bool:
    return bool(token == ",")


def _required_classes(selector: list[Any]) -> set[str]:
    """Those inside `:not()` and `:is()` are not required, and are not seen here."""
    return {name.value for mark, name in pairwise(selector) if mark == "."}
