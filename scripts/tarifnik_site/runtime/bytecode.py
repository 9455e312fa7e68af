"""Byte-compiles the standard library and the workbook libraries. It takes a while, and is done once."""

import shutil
from importlib.util import find_spec
from pathlib import Path

from tarifnik_site.progress import step
from tarifnik_site.runtime.archives import Members, read_zip, zipped
from tarifnik_site.runtime.cache import cached, digest
from tarifnik_site.runtime.download import compiler_sources, stock_pyodide
from tarifnik_site.runtime.node import INSIDE, run_inside
from tarifnik_site.runtime.stand_ins import with_stand_ins

LIBRARIES = ("xlrd", "openpyxl", "et_xmlfile")


def sources(package: str) -> Members:
    """The package as it is installed here, so that the browser and the command line run the same code."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(package)
    folder = Path(spec.origin).parent
    return {path.relative_to(folder.parent).as_posix(): path.read_bytes() for path in sorted(folder.rglob("*.py"))}


def compiled_libraries() -> Path:
    """A folder with `stdlib.zip`, `libraries.zip` and `compiler.zip`, all bytecode."""
    pyodide, compiler = stock_pyodide(), compiler_sources()
    libraries = zipped({name: data for library in LIBRARIES for name, data in sources(library).items()})

    def make(folder: Path) -> None:
        with step("Компилируем стандартную библиотеку Python (один раз)"):
            queue = folder / "compile"
            queue.mkdir()
            shutil.copy(compiler, folder)
            shutil.copy(compiler, queue)
            (queue / "stdlib.zip").write_bytes(zipped(with_stand_ins(read_zip(pyodide / "python_stdlib.zip"))))
            _compile_queue(folder, pyodide / "python_stdlib.zip", optimize=True)
            # xlrd checks a file's structure with `assert`, which optimizing would drop along with the docstrings.
            (queue / "libraries.zip").write_bytes(libraries)
            _compile_queue(folder, folder / "stdlib.zip", optimize=False)
            queue.rmdir()

    recipe = [(INSIDE.parent / name).read_bytes() for name in ("bytecode.py", "stand_ins.py", "inside/compile.py")]
    return cached("bytecode", digest([pyodide.name, compiler.parent.name, libraries, *recipe]), make)


def _compile_queue(folder: Path, stdlib: Path, *, optimize: bool) -> None:
    run_inside(["compile.py"], folder, stdlib, optimize=optimize)
    for archive in list((folder / "compile").iterdir()):
        archive.replace(folder / archive.name)
