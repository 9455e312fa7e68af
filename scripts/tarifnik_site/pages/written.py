"""The pages written by hand in content/pages/, as Markdown."""

import re
from collections.abc import Container, Iterator
from html import escape

import yaml

from tarifnik_site.pages.writer import Page, root_of
from tarifnik_site.paths import CONTENT

_FOLDER = CONTENT / "pages"
_HEADING = re.compile(r"^(#{2,3}) (.+?) \{#([\w-]+)\}$", re.MULTILINE)
_DOCUMENT_LINK = re.compile(r"\[([^\]]+)\]\(document:([\w-]+)(#[\w-]+)?\)")


def written_pages(catalogue: Container[str]) -> Iterator[Page]:
    for file in sorted(_FOLDER.rglob("*.md")):
        address = f"{file.relative_to(_FOLDER).with_suffix('').as_posix()}/".removesuffix("index/")
        _, front, text = file.read_text("utf-8").split("---\n", 2)
        meta = yaml.safe_load(front)
        yield Page(
            address,
            meta["title"],
            html="",
            description=meta["description"],
            markdown=f"<h1>{escape(meta['title'])}</h1>\n{_with_links(text, root_of(address), catalogue)}",
            contents=tuple((anchor, title) for marks, title, anchor in _HEADING.findall(text) if marks == "##"),
            searchable=meta.get("searchable", True),
        )


def written_anchors(page: Page) -> list[str]:
    return [anchor for _, _, anchor in _HEADING.findall(page.markdown)]


def _with_links(text: str, root: str, catalogue: Container[str]) -> str:
    """`[words](document:id#anchor)` is a link if the catalogue has that document, and plain words if not."""

    def link(found: re.Match[str]) -> str:
        words, name, anchor = found.groups("")
        return f"[{words}]({root}documents/{name}/{anchor})" if name in catalogue else words

    return _DOCUMENT_LINK.sub(link, text)
