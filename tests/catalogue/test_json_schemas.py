"""The JSON Schemas that text editors use."""

import json
import re

import pytest
import yaml
from jsonschema import Draft7Validator

from tarifnik_site.catalogue.json_schemas import FOLDER, schema_files
from tarifnik_site.paths import TARIFFS
from tests.catalogue.samples import FIXTURES, edited


class EditorsLoader(yaml.SafeLoader):
    """YAML 1.2, as a text editor reads it: dates stay text, and so does every key."""

    yaml_implicit_resolvers = {}  # noqa: RUF012

    def construct_mapping(self, node, deep=False):
        return {key.value: self.construct_object(value, deep=True) for key, value in node.value}


for kind, pattern in {"null": "|~|null", "bool": "true|false", "float": r"[-+]?\d+(\.\d*)?"}.items():
    EditorsLoader.add_implicit_resolver(f"tag:yaml.org,2002:{kind}", re.compile(f"({pattern})$"), None)


def complaints(text, schema_file):
    schema = json.loads(schema_file.read_text("utf-8"))
    Draft7Validator.check_schema(schema)
    return [error.message for error in Draft7Validator(schema).iter_errors(yaml.load(text, EditorsLoader))]


def test_the_shipped_schemas_are_current():
    shipped = {file.name: file.read_text("utf-8") for file in FOLDER.iterdir()}
    assert shipped == schema_files(), "run: python -m tarifnik_site.catalogue.json_schemas"


@pytest.mark.parametrize("file", sorted(TARIFFS.glob("*/*.yaml")), ids=lambda file: file.stem)
def test_every_file_passes_its_schema(file):
    text = file.read_text("utf-8")
    name = {"schemes": "scheme", "federal": file.stem}.get(file.parent.name, "document")
    assert re.findall(r"\$schema=(\S+)", text) in ([], [f"../json-schema/{name}.json"])
    assert complaints(text, FOLDER / f"{name}.json") == []


@pytest.mark.parametrize(
    "fault",
    [("regions:", "region:"), ("vat: included", "vat: да"), ("  rural: {", "  Село: {"), ("2023-12-01", "вчера")],
)
def test_a_text_editor_would_mark_a_fault(fault):
    text = edited((FIXTURES / "homes.yaml").read_text("utf-8"), fault)
    assert len(complaints(text, FOLDER / "document.json")) == 1
