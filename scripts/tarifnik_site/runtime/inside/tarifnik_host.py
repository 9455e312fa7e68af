"""Ships in the core pack. Stops a call that imports from a pack not yet fetched, so that the worker can fetch it."""

import gc
import json
import os
import sys
import zipimport
from collections.abc import Callable
from importlib.machinery import ModuleSpec

from tarifnik.bridge import handle

_CORE = zipimport.zipimporter(os.path.dirname(__file__))
_PACK_OF: dict[str, str] = json.loads(_CORE.get_data("packs.json"))


class _PackNeeded(BaseException):
    """No Exception, or a reader would report it as a damaged file, and a codec look-up as an unknown encoding."""


class _PackFinder:
    """Asked last. A package may be spread over several packs, as `encodings` is."""

    @staticmethod
    def find_spec(name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name not in _PACK_OF:
            return None
        archive = f"/lib/{_PACK_OF[name]}.zip"
        if not os.access(archive, os.F_OK):
            raise _PackNeeded(_PACK_OF[name])
        return zipimport.zipimporter("/".join([archive, *name.split(".")[:-1]])).find_spec(name)


def call(message: str, progress: Callable[[float], None]) -> str:
    """The core's reply, which is a JSON object, or else the bare name of the pack to fetch before calling again."""
    try:
        return handle(message, progress)
    except _PackNeeded as needed:
        _forget_orphans()
        return str(needed)


def _forget_orphans() -> None:
    """A package stopped halfway is imported anew, and would lack the submodules that it had got to."""
    for name in sorted(sys.modules):
        if name in _PACK_OF and "." in name and name.rpartition(".")[0] not in sys.modules:
            del sys.modules[name]


sys.meta_path.append(_PackFinder)
gc.freeze()
gc.enable()
