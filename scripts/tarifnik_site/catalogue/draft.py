"""A document on its way from YAML to its compiled form, with the problems found so far."""

from dataclasses import dataclass, field

from tarifnik.model import Group, Period
from tarifnik_site.catalogue.document_spec import DocumentSpec
from tarifnik_site.catalogue.federal import Federal
from tarifnik_site.catalogue.problems import Problem
from tarifnik_site.catalogue.schemes import Scheme
from tarifnik_site.catalogue.yaml_text import KeyPath, Located


@dataclass
class Draft:
    spec: DocumentSpec
    located: Located
    federal: Federal
    schemes: dict[str, Scheme] = field(default_factory=dict)  # by part
    periods: dict[str, Period] = field(default_factory=dict)
    groups: dict[str, Group] = field(default_factory=dict)
    cell_paths: dict[str, KeyPath] = field(default_factory=dict)  # by anchor
    problems: list[Problem] = field(default_factory=list)

    def report(self, path: KeyPath, message: str) -> None:
        self.problems.append(self.located.problem(path, message))
