"""The catalogue: a folder of YAML documents. `Catalogue` compiles one when asked; `load_catalogue` vets them all."""

from tarifnik_site.catalogue.folder import Catalogue
from tarifnik_site.catalogue.gate import load_catalogue
from tarifnik_site.catalogue.problems import CatalogueError

__all__ = ["Catalogue", "CatalogueError", "load_catalogue"]
