"""The Content-Security-Policy of a page."""

import base64
import hashlib
import re
from collections.abc import Iterable
from functools import cache
from importlib.resources import files

_DIRECTIVES = (
    "default-src 'none'",
    "style-src 'self'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "manifest-src 'self'",
    "worker-src 'self' blob:",
    "base-uri 'none'",
    "form-action 'self'",
    "script-src 'self' 'wasm-unsafe-eval'",
)


def policy(inline_scripts: Iterable[str]) -> str:
    digests = (base64.b64encode(hashlib.sha256(script.encode()).digest()).decode() for script in inline_scripts)
    return "; ".join(_DIRECTIVES) + "".join(f" 'sha256-{digest}'" for digest in digests)


def is_theme_script(code: str) -> bool:
    """Only the theme's own scripts get a hash. Hashing whatever a page holds would bless an injected script too."""
    return _theme_scripts().fullmatch(code) is not None


@cache
def _theme_scripts() -> re.Pattern[str]:
    templates = (files("material") / "templates/partials/javascripts").iterdir()
    scripts = [code for file in templates for code in re.findall("<script>(.*?)</script>", file.read_text("utf-8"))]
    address = r"[\w./%~-]*"
    return re.compile("|".join(address.join(map(re.escape, re.split("{{.*?}}", code))) for code in scripts))
