"""Where the project's data lives: beside the code in a checkout, inside the package in a wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parents[1]

TARIFFS = ROOT / "tariffs"
CONTENT = ROOT / "content"
WEB = ROOT / "calculator" / "web"
MKDOCS_CONFIG = ROOT / "mkdocs.yml"
