"""Python for the browser: Pyodide, and our modules byte-compiled into packs that load when they are needed."""

from tarifnik_site.runtime.packs import Runtime, prepare_runtime

__all__ = ["Runtime", "prepare_runtime"]
