"""The catalogue: a folder of YAML documents, compiled as they are asked for."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property
from pathlib import Path

from tarifnik.model import Document
from tarifnik_site.catalogue.documents import Compiled, compile_document
from tarifnik_site.catalogue.federal import Federal, load_federal
from tarifnik_site.catalogue.problems import CatalogueError, Problem
from tarifnik_site.catalogue.schemes import Schemes
from tarifnik_site.paths import TARIFFS

__all__ = ["Catalogue", "CatalogueError", "load_catalogue"]

_SCHEMES, _FEDERAL = "schemes", "federal"
_ID = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")


class Catalogue(Mapping[str, Document]):
    """Document ids to compiled documents. A folder with no `schemes/` or `federal/` of its own gets the bundled ones."""

    def __init__(self, folder: Path | str = TARIFFS) -> None:
        self.folder = Path(folder)
        if not self.folder.is_dir():
            raise CatalogueError([Problem(self.folder, 1, "такой папки нет")])
        self._documents: dict[str, Document] = {}

    def __getitem__(self, document_id: str) -> Document:
        if document_id not in self._documents:
            self._documents[document_id] = self.compile(document_id).document
        return self._documents[document_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._ids)

    def __contains__(self, document_id: object) -> bool:
        return document_id in self._ids

    def __len__(self) -> int:
        return len(self._ids)

    def compile(self, document_id: str) -> Compiled:
        """Compile afresh, keeping the source lines. Raises `CatalogueError` with all of the document's problems."""
        files = [file for region in self._regions if _is_file(file := region / f"{document_id}.yaml", document_id)]
        if not files:
            raise KeyError(document_id)
        if len(files) > 1:
            raise CatalogueError(
                [Problem(files[1], 1, f"документ с таким именем уже есть в папке {files[0].parent.name}")]
            )
        compiled = compile_document(files[0], self.schemes, self.federal)
        self._documents[document_id] = compiled.document
        return compiled

    def stray_files(self) -> list[Problem]:
        """YAML files that would be passed over without a word."""
        advice = "документ должен лежать в <регион>/<имя>.yaml; в имени — строчные латинские буквы, цифры и дефисы"
        return [
            Problem(file, 1, advice)
            for file in sorted(self.folder.rglob("*.y*ml"))
            if file.parent.name not in (_SCHEMES, _FEDERAL)
            and not (file.parent.parent == self.folder and file.suffix == ".yaml" and _ID.fullmatch(file.stem))
        ]

    @cached_property
    def schemes(self) -> Schemes:
        return Schemes(self._shared(_SCHEMES))

    @cached_property
    def federal(self) -> Federal:
        return load_federal(self._shared(_FEDERAL), self.schemes.known_inputs())

    @cached_property
    def _regions(self) -> list[Path]:
        return sorted(path for path in self.folder.iterdir() if path.is_dir() and path.name not in (_SCHEMES, _FEDERAL))

    @cached_property
    def _ids(self) -> dict[str, None]:
        stems = (file.stem for region in self._regions for file in region.glob("*.yaml"))
        return dict.fromkeys(sorted(filter(_ID.fullmatch, stems)))

    def _shared(self, name: str) -> dict[str, Path]:
        return {file.stem: file for root in (TARIFFS, self.folder) for file in sorted((root / name).glob("*.yaml"))}


def _is_file(file: Path, document_id: str) -> bool:
    return len(document_id) < 200 and _ID.fullmatch(document_id) is not None and file.is_file()


def load_catalogue(folder: Path | str = TARIFFS) -> Catalogue:
    """Compile every document, and raise `CatalogueError` with the problems of all of them."""
    catalogue = Catalogue(folder)
    problems = catalogue.stray_files()
    for document_id in catalogue:
        try:
            document, draft = catalogue.compile(document_id)
        except CatalogueError as error:
            problems += error.problems
            continue
        problems += [
            draft.located.problem(("amends", index), f"документа «{amendment['document']}» нет в каталоге")
            for index, amendment in enumerate(document["amends"])
            if amendment["document"] not in catalogue
        ]
    if problems:
        raise CatalogueError(problems)
    return catalogue
