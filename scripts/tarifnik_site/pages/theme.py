"""The styles, scripts and pictures that pages link to."""

import shutil
from importlib.resources import files
from pathlib import Path

from tarifnik_site.pages.writer import write_file
from tarifnik_site.paths import CONTENT


def write_assets(docs: Path) -> None:
    shutil.copytree(CONTENT / "assets", docs / "assets", dirs_exist_ok=True, copy_function=shutil.copyfile)
    # In a cascade layer Material's rules yield to any of ours, however specific they are.
    for sheet in (files("material") / "templates/assets/stylesheets").iterdir():
        if sheet.name.startswith("main.") and sheet.name.endswith(".css"):
            rules = sheet.read_bytes().removeprefix(b'@charset "UTF-8";')
            write_file(docs / "assets/stylesheets" / sheet.name, b"@layer material{" + rules + b"\n}")
