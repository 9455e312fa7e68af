"""The styles, scripts and pictures that pages link to."""

import shutil
from pathlib import Path

from tarifnik_site.pages.material import material_styles
from tarifnik_site.pages.writer import write_file
from tarifnik_site.paths import CONTENT

# Every page needs these before it can show, so they travel with Material's as one file.
_COMMON_STYLES = ("tokens.css", "base.css", "layout.css", "components.css", "search.css")


def write_assets(docs: Path) -> None:
    assets, skipped = CONTENT / "assets", shutil.ignore_patterns(*_COMMON_STYLES)
    shutil.copytree(assets, docs / "assets", dirs_exist_ok=True, copy_function=shutil.copyfile, ignore=skipped)
    ours = [(assets / "styles" / name).read_bytes() for name in _COMMON_STYLES]
    write_file(docs / "assets/styles/site.css", b"\n".join([material_styles().encode(), *ours]))
