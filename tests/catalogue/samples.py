"""Small catalogues made from the fixtures, with faults typed into them."""

from pathlib import Path

from tarifnik_site.catalogue import Catalogue
from tarifnik_site.checks import check_catalogue

FIXTURES = Path(__file__).parent / "fixtures"


def edited(text, *replacements):
    for old, new in replacements:
        assert old in text, old
        text = text.replace(old, new, 1)
    return text


def put(folder, fixture, *replacements, name=None, add=""):
    """Copy a fixture into a catalogue, and return the file."""
    file = folder / ("schemes" if fixture == "scheme" else "example") / f"{name or fixture}.yaml"
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(edited((FIXTURES / f"{fixture}.yaml").read_text("utf-8"), *replacements) + add, "utf-8")
    return file


def errors_in(folder):
    return [f"{it.file.name}:{it.line}: {it.message}" for it in check_catalogue(Catalogue(folder)).errors]


def warnings_in(folder):
    report = check_catalogue(Catalogue(folder))
    assert not report.errors
    return [f"{it.problem.file.name}:{it.problem.line}: {it.code}" for it in report.warnings]
