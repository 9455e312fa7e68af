"""`tarifnik check` as the editor's safety net."""

from decimal import Decimal

import pytest

from tarifnik_site.catalogue import Catalogue, CatalogueError, load_catalogue
from tarifnik_site.checks import check_catalogue
from tarifnik_site.cli import main
from tarifnik_site.pages.redirects import FORMAT_LINE
from tarifnik_site.paths import TARIFFS
from tests.catalogue.samples import edited, errors_in, put, warnings_in

NEXT_YEAR = [("2024-01-01", "2025-01-01"), ("2024-06-30", "2025-06-30"), ("2024-07-01", "2025-07-01")]
NEXT_YEAR += [("2024-12-31", "2025-12-31"), ("2023-12-01", "2024-12-01"), *[("полугодие 2024", "полугодие 2025")] * 2]
SWAPPED = ("5,87 | 2,55", "2,55 | 5,87")


def acknowledging(code):
    return f"acknowledged:\n  - reason: Так в документе.\n    warnings:\n      - {code}\n"


def copied(folder, document, *replacements, add=""):
    (source,) = TARIFFS.glob(f"*/{document}.yaml")
    (folder / "copy").mkdir(exist_ok=True)
    (folder / "copy" / source.name).write_text(edited(source.read_text("utf-8"), *replacements) + add, "utf-8")


def test_our_catalogue_passes_and_its_printed_results_are_replayed(capsys):
    assert main(["check"]) == 0
    printed = capsys.readouterr().out
    assert "lesk-2010-03: 25\n" in printed
    assert "st-petersburg-2006-157-r: 4\n" in printed


def test_all_problems_of_all_files_come_in_one_run(tmp_path, capsys):
    put(tmp_path, "homes", ("regions:", "region:"), ("vat: included", "vat: included\nvat: included"), SWAPPED,
        ("4,43", "4,4З"), ("2024-01-10", "вчера"))  # fmt: skip
    put(tmp_path, "firms", ("since: 2024-07-01", "since: 2024-06-01"), ("row: 4.3, 6.6", "unit: руб/МВт·ч"))
    put(tmp_path, "scheme", ("with_fee(price)", "prise"))
    assert main(["check", "--tariffs", str(tmp_path)]) == 1
    places = {line.removeprefix(str(tmp_path))[1:].split(": ")[0] for line in capsys.readouterr().out.splitlines()}
    for file, lines in {
        "example/homes": (7, 9, 11, 27, 32),
        "example/firms": (14, 34),
        "schemes/scheme": (11,),
    }.items():
        assert {f"{file}.yaml:{line}" for line in lines} <= {place.replace("\\", "/") for place in places}


def test_a_wrong_printed_result_stops_a_build_unless_it_is_acknowledged(tmp_path):
    copied(tmp_path, "st-petersburg-2006-157-r", ("109,89", "109,98"))
    with pytest.raises(CatalogueError, match="СН1, 2007 год: напечатано 109,98, а по формуле выходит 109,89"):
        load_catalogue(tmp_path)
    code = "printed-result transmission-total-sn1-2007 109.98 109.89"
    copied(tmp_path, "st-petersburg-2006-157-r", ("109,89", "109,98"), add=acknowledging(code))
    assert len(load_catalogue(tmp_path)) == 1
    assert warnings_in(tmp_path) == []


def test_a_printed_result_with_a_dash_among_its_terms_is_an_error(tmp_path):
    copied(tmp_path, "st-petersburg-2006-157-r", ("13,76", "-"))
    (error,) = errors_in(tmp_path)
    assert "напечатанные результаты не пересчитать: Оплата потерь, СН1" in error


@pytest.mark.parametrize(
    ("fixture", "slip", "warning"),
    [
        ("homes", ("6,63", "66,3"), "26: magnitude three-zone-peak-ordinary-2024-h1 66.3"),
        ("firms", ("2 830,30", "283,030"), "26: magnitude app-1-transmission-sn2-2024-h1 283.030"),
        ("firms", ("row: 4.1, 6.1", "unit: руб/кВт·ч"), "31: magnitude app-1-transmission-losses-vn-2024-h1 81.10"),
        ("homes", SWAPPED, "26: night-above-day two-zone-night-ordinary-2024-h1 5.87 2.55"),
        (
            "homes",
            ("6,63 | 5,10", "6,63 | 5,01"),
            "26: half-peak-differs three-zone-half-peak-ordinary-2024-h1 5.01 5.10",
        ),
        ("firms", ("1 610,15", "2 610,15"), "27: jump app-1-transmission-vn-2024-h2 2610.15 1510.10"),
        ("firms", ("85,15", "0"), "32: jump app-1-transmission-losses-vn-2024-h2 0 81.10"),
        ("homes", ("until: 2024-06-30", "until: 2024-05-30"), "13: period-gap 2024-05-30 2024-07-01"),
        ("homes", ("2023-12-01", "2013-12-01"), "6: act-date 2013-12-01 2024-01-01"),
        ("homes", ("until: 2024-12-31", "until: 2025-12-31"), "13: period-dates 2024-07-01 2025-12-31"),
        ("homes", ("since: 2024-01-01", "since: 2023-12-01"), "12: period-dates 2023-12-01 2024-06-30"),
        ("homes", ("until: 2024-12-31", "until: 2024-12-30"), "13: period-dates 2024-07-01 2024-12-30"),
        (
            "homes",
            ("title: II полугодие 2024 года, since: 2024-07-01, until: 2024", "since: 2024-07-01, until: 2042"),
            "13: period-dates 2024-07-01 2042-12-31",
        ),
        ("homes", ("vat: included", "vat: excluded"), "10: vat household excluded"),
        ("homes", ("number: 7/1", "number: 8/1"), "4: act-number 8/1"),
        ("homes", ("5,87", "5,871"), "26: digits two-zone-day-ordinary-2024-h1 5.871"),
        (
            "homes",
            ("5,87 | 2,55 | 6,63", "6,63 | 2,55 | 5,87"),
            "26: day-above-peak two-zone-day-ordinary-2024-h1 6.63 5.87",
        ),
        ("homes", ("h2: 5,50", "h2: 5,05"), "27: fall one-rate-ordinary-2024-h2 5.05 5.10"),
        ("homes", ("h1: 3,57", "h1: 5,37"), "30: above-ordinary one-rate-rural-2024-h1 5.37 5.10"),
        (
            "firms",
            ("[ВН, СН1, СН2, НН]", "[НН, СН2, СН1, ВН]"),
            "26: voltage-order app-1-transmission-vn-2024-h1 3440.4 1510.10",
        ),
    ],
)
def test_a_likely_slip_is_warned_of(tmp_path, fixture, slip, warning):
    put(tmp_path, fixture)
    assert warnings_in(tmp_path) == []
    put(tmp_path, fixture, slip)
    assert f"{fixture}.yaml:{warning}" in warnings_in(tmp_path)


def test_the_sound_neighbours_of_a_slip_are_not_blamed(tmp_path):
    put(tmp_path, "homes", ("6,63", "66,3"))
    assert sum("magnitude" in warning for warning in warnings_in(tmp_path)) == 1


@pytest.mark.parametrize("document", ["sakhalin-2022-117-e", "kamchatka-2022-256", "primorye-2008-34-6"])
def test_with_one_period_and_no_history_a_lost_decimal_mark_is_still_noticed(tmp_path, document):
    (source,) = TARIFFS.glob(f"*/{document}.yaml")
    row = next(line for line in source.read_text("utf-8").split("values:\n")[1].splitlines())
    period, figures = row.split(": ")
    first, *others = figures.split(" | ")
    tenfold = " | ".join([str(Decimal(first.replace(",", ".")) * 10), *others])
    copied(tmp_path, document, (row, f"{period}: {tenfold}"))
    assert any("magnitude one-rate" in warning for warning in warnings_in(tmp_path))


def test_a_jump_is_followed_from_one_act_to_the_next(tmp_path):
    put(tmp_path, "homes")
    put(tmp_path, "homes", *NEXT_YEAR, name="later")
    assert warnings_in(tmp_path) == []
    put(tmp_path, "homes", *NEXT_YEAR, ("6,63", "9,63"), ("7,15", "9,95"), name="later")
    assert warnings_in(tmp_path) == ["later.yaml:26: jump three-zone-peak-ordinary-2024-h1 9.63 7.15"]


def test_two_documents_claiming_one_cell_get_one_warning(tmp_path):
    put(tmp_path, "homes")
    put(tmp_path, "homes", ("[Примерная область]", "[примерная область]\nsuppliers: [ООО «Свет»]"), name="rival")
    assert [warning for warning in warnings_in(tmp_path) if "same-cell" in warning] == [
        "rival.yaml:27: same-cell homes"
    ]


@pytest.mark.parametrize(
    ("region", "is_slip"), [("Примерная Область", True), ("Примерая область", True), ("Пример", False)]
)
def test_the_rarer_spelling_of_a_region_is_warned_of(tmp_path, region, is_slip):
    put(tmp_path, "firms")
    put(tmp_path, "homes")
    put(tmp_path, "homes", *NEXT_YEAR, ("[Примерная область]", f"[{region}]"), name="later")
    assert warnings_in(tmp_path) == [f"later.yaml:7: region {region}"] * is_slip


@pytest.mark.parametrize(
    ("slip", "error"),
    [
        (("number: 7/1", "number: № 7/1"), "6: act.number: напишите номер без"),
        (("5,87 |", "5,87 ||"), "26: есть пустые"),
    ],
)
def test_a_stray_sign_is_named(tmp_path, slip, error):
    put(tmp_path, "homes", slip)
    (found,) = errors_in(tmp_path)
    assert found.startswith(f"homes.yaml:{error}")


def test_two_suppliers_of_one_region_do_not_compete(tmp_path):
    put(tmp_path, "firms")
    put(tmp_path, "firms", ("[ООО «Примерсбыт»]", "[ООО «Другой»]"), name="other")
    assert warnings_in(tmp_path) == []


def test_a_warning_fails_the_check_until_acknowledged_but_never_a_build(tmp_path, capsys):
    code, slip = "jump app-1-transmission-vn-2024-h2 2610.15 1510.10", ("1 610,15", "2 610,15")
    put(tmp_path, "firms", slip)
    assert main(["check", "--tariffs", str(tmp_path)]) == 1
    assert f"    warnings:\n      - {code}\n" in capsys.readouterr().out
    assert len(load_catalogue(tmp_path)) == 1
    put(tmp_path, "firms", slip, add=acknowledging(code))
    assert main(["check", "--tariffs", str(tmp_path)]) == 0


def test_an_acknowledgement_lapses_when_the_figure_changes(tmp_path):
    code = "jump app-1-transmission-vn-2024-h2 2610.15 1510.10"
    put(tmp_path, "firms", ("1 610,15", "2 810,15"), add=acknowledging(code))
    assert errors_in(tmp_path) == [f"firms.yaml:48: предупреждения «{code}» больше нет: уберите его отсюда"]
    assert len(check_catalogue(Catalogue(tmp_path)).warnings) == 1


def test_an_acknowledgement_needs_a_reason(tmp_path):
    put(tmp_path, "firms", add=acknowledging("jump").replace("Так в документе.", ""))
    assert errors_in(tmp_path) == ["firms.yaml:46: acknowledged.reason: здесь пусто: впишите значение"]


def test_a_recorded_address_may_not_vanish_without_a_redirect(tmp_path, capsys):
    check = ["check", "--tariffs", str(tmp_path)]
    put(tmp_path, "homes", add="notes:\n  old: Примечание.\n")
    assert main([*check, "--record"]) == 0
    put(tmp_path, "homes", add="notes:\n  new: Примечание.\n")
    assert main(check) == 1
    assert "опубликованный адрес documents/homes/#note-old исчез" in capsys.readouterr().out
    redirect = "documents/homes/#note-old -> documents/homes/#note-new"
    (tmp_path / "ledger" / "redirects.txt").write_text(f"{FORMAT_LINE}\n{redirect}\n", "utf-8")
    assert main(check) == 0
