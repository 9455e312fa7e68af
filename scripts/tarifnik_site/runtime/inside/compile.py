"""Byte-compiles every zip in `compile/` in place, with pyodide-build from `compiler.zip`."""

import sys
from importlib import import_module
from pathlib import Path

sys.path.append("compiler.zip")
# A private function, which is why compiler.lock pins the version.
compile_archive = import_module("pyodide_build._py_compile")._py_compile_archive
for archive in sorted(Path("compile").glob("*.zip")):
    compile_archive(archive, keep=False, verbose=False, compression_level=0)
