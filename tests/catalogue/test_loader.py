"""What the loader refuses, and what it keeps."""

import contextlib
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tarifnik import calculate
from tarifnik_site.catalogue import Catalogue, CatalogueError, load_catalogue
from tarifnik_site.catalogue.documents import compile_document
from tarifnik_site.catalogue.yaml_text import MAX_FILE_BYTES, parse_yaml, read_yaml
from tests.catalogue.samples import FIXTURES, errors_in, put

FAULTS = read_yaml(FIXTURES.parent / "faults.yaml").data
REQUEST = {"document": "homes", "month": "2024-03", "group": "ordinary", "option": "one-rate"}


@pytest.mark.parametrize("fault", FAULTS, ids=[fault["name"] for fault in FAULTS])
def test_a_fault_is_named_with_its_file_and_line(tmp_path, fault):
    put(tmp_path, "homes")
    put(tmp_path, fault["fixture"], (fault["replace"], fault["with"]))
    for found, pinned in zip(errors_in(tmp_path), fault["errors"], strict=True):
        assert found.startswith(pinned[:-1]) if pinned.endswith("…") else found == pinned


def test_the_fixtures_are_sound(tmp_path):
    for fixture in ("homes", "firms", "scheme"):
        put(tmp_path, fixture)
    assert list(load_catalogue(tmp_path)) == ["firms", "homes"]


def test_figures_keep_their_printed_digits(tmp_path):
    put(tmp_path, "firms")
    values = {cell["anchor"]: cell["value"] for cell in Catalogue(tmp_path)["firms"]["cells"]}
    assert values["app-1-transmission-vn-2024-h1"] == "1510.10"
    assert values["app-1-transmission-nn-2024-h1"] == "3440.4"
    # Written as `{2024-h1: 450,60, ...}`, which plain YAML would cut at the comma.
    assert values["app-1-markup-under-670-2024-h1"] == "450.60"


def test_a_row_in_another_unit_is_converted(tmp_path):
    in_kwh = ("1 510,10 | 2 220,20 | 2 830,30 | 3 440,4", "1,51010 | 2,22020 | 2,83030 | 3,4404")
    put(tmp_path, "firms", ("row: 1, 2, 3.1, 5.1", "unit: руб/кВт·ч"), in_kwh)
    request = {"document": "firms", "month": "2024-03", "option": 1, "voltage": "ВН", "max_power_kw": 100}
    inputs = {"wholesale": 1000, "retail_generation": 0, "other_services": 0}
    rate = calculate(request | {"inputs": inputs}, Catalogue(tmp_path))["rates"]["energy"]
    assert Decimal(rate) == Decimal("2960.70")  # 1000 + 1510.10 + 450.60


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1251", "cp866", "koi8-r"])
def test_a_file_reads_the_same_however_windows_saved_it(tmp_path, encoding):
    file = put(tmp_path, "homes", ("№ ", ""), ("Вымышленные тарифы", "Цены на энергию за период"))
    clean = Catalogue(tmp_path)["homes"]
    file.write_bytes(file.read_text("utf-8").replace("\n", "\r\n").encode(encoding))
    assert Catalogue(tmp_path)["homes"] == clean


def test_one_spoilt_byte_does_not_garble_the_rest(tmp_path):
    file = put(tmp_path, "homes")
    file.write_bytes(file.read_bytes().replace("Обычное".encode(), b"\xff"))
    assert errors_in(tmp_path) == ["homes.yaml:17: нечитаемый символ: удалите его или сохраните файл в UTF-8"]


def test_a_huge_file_is_refused(tmp_path):
    put(tmp_path, "homes", add="#" * MAX_FILE_BYTES)
    assert errors_in(tmp_path) == ["homes.yaml:1: файл больше 2 МБ: разделите его"]


@pytest.mark.parametrize(
    "name", ["a.yaml", "example/a.yml", "example/a.yaml.txt", "example/Приказ.yaml", "a/b/c.yaml", "federal/nds.yaml"]
)
def test_a_misplaced_file_is_not_passed_over(tmp_path, name):
    put(tmp_path, "homes")
    stray = tmp_path / name
    stray.parent.mkdir(parents=True, exist_ok=True)
    stray.write_text("format: 1")
    assert [error.partition(":")[0] for error in errors_in(tmp_path)] == [stray.name]


def test_two_files_cannot_share_an_id(tmp_path):
    file = put(tmp_path, "homes")
    (tmp_path / "other").mkdir()
    (tmp_path / "other" / file.name).write_bytes(file.read_bytes())
    assert errors_in(tmp_path) == ["homes.yaml:1: документ с таким именем уже есть в папке example"]


def test_a_figure_of_a_part_cannot_compete_with_one_of_the_whole_document(tmp_path):
    row = "{symbol: markup, subgroup: under-670, values: {2024-h1: 1, 2024-h2: 2}}"
    put(tmp_path, "firms", add=f"  again:\n    title: Ещё\n    rows: [{row}]\n")
    assert [error.rpartition(" — ")[2] for error in errors_in(tmp_path)] == ["уже есть в строке 47"] * 2


def test_one_calculation_needs_no_other_document_or_scheme_to_be_sound(tmp_path):
    put(tmp_path, "homes")
    put(tmp_path, "firms", ("format: 1", "format: ["))
    put(tmp_path, "scheme", ("format: 1", "format: ["))
    assert calculate(REQUEST | {"inputs": {"energy_kwh": 100}}, Catalogue(tmp_path))["total"] == "510.00"


def test_a_draft_can_be_tried_but_not_published(tmp_path):
    put(tmp_path, "homes", add="checked: false\n")
    assert "Это черновик: его числа ещё не сверены с источником." in calculate(REQUEST, Catalogue(tmp_path))["warnings"]
    with pytest.raises(CatalogueError, match="черновик"):
        load_catalogue(tmp_path)


def test_the_revision_follows_figures_and_not_wording(tmp_path):
    def revision(*replacements):
        put(tmp_path, "homes", *replacements)
        return Catalogue(tmp_path)["homes"]["revision"]

    assert revision() == revision(("Обычное жильё", "Квартира")) != revision(("5,87", "5,88"))


JUNK = ["", "-", "[]", "{}", "[[1]]", "{a: b}", "0", "?", "ВН", "main", "1", "%", "{1: 1}", "[1, 1]", "2024-01-01"]
BUNDLED = Catalogue()


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.sampled_from(["homes", "firms"]), st.data())
def test_a_damaged_document_gives_only_our_own_errors(fixture, data):
    file = FIXTURES / f"{fixture}.yaml"
    located = read_yaml(file)
    *parents, last = data.draw(st.sampled_from([path for path in located.places if path]))
    holder = located.data
    for key in parents:
        holder = holder[key]
    junk = data.draw(st.sampled_from([None, *JUNK]))
    if junk is None:
        del holder[last]
    else:
        holder[last] = parse_yaml(junk, file).data if junk[:1] in ("[", "{") else junk
    with contextlib.suppress(CatalogueError):
        compiled = compile_document(fixture, located, BUNDLED.schemes, BUNDLED.federal)
        assert compiled.draft.problems or all(cell["title"] for cell in compiled.document["cells"])
