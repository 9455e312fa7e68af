"""Modules that Pyodide imports at start-up and that we never use, replaced by the least that lets it start.

The core is synchronous and installs no packages. The event loop and the package installer bring in asyncio, ssl,
logging, subprocess, zipfile and more: they would double the core pack.
"""

from tarifnik_site.runtime.archives import Members

_STAND_INS = {
    # Starting makes no garbage worth collecting. tarifnik_host turns the collector on again.
    "sitecustomize.py": "import gc; gc.disable()",
    # Colours for tracebacks, which only a terminal shows.
    "_colorize.py": (
        "class Plain:\n    def __getattr__(self, name): return self if name == 'traceback' else ''\n"
        "def get_theme(**_): return Plain()\n"
        "def can_colorize(**_): return False"
    ),
    "asyncio.py": "",
    "pyodide/webloop.py": "def _initialize_event_loop(): pass",
    "pyodide/_package_loader.py": (
        "class Folder:\n    def __str__(self): return '/lib'\n"
        "SITE_PACKAGES = DSO_DIR = Folder()\n"
        "def init_loaded_packages(): pass"
    ),
}


def with_stand_ins(stdlib: Members) -> Members:
    kept = {name: source for name, source in stdlib.items() if not name.startswith("asyncio/")}
    return kept | {name: source.encode() for name, source in _STAND_INS.items()}
