"""`tarifnik import` on made-up decrees, whose true figures are the YAML fixtures."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tarifnik import Refusal
from tarifnik_site.catalogue import Catalogue
from tarifnik_site.cli import main
from tarifnik_site.importer.comparison import differences
from tarifnik_site.importer.household_words import group_of
from tests.catalogue.decrees import SAVED_AS, TEXTS, as_docx, imported, zipped
from tests.catalogue.samples import FIXTURES, edited, errors_in, put


def first_values(draft):
    return next(iter(draft["tables"].values()))["rows"][0]["values"]


def differences_from(folder, fixture, text):
    put(folder, fixture)
    return differences(text, Catalogue(folder)[fixture], Catalogue(folder))


@pytest.mark.parametrize("saved_as", SAVED_AS)
@pytest.mark.parametrize("decree", TEXTS)
def test_every_format_gives_the_true_tables_and_no_remarks(tmp_path, decree, saved_as):
    text, draft, remarks = imported(tmp_path, SAVED_AS[saved_as](TEXTS[decree]))
    assert (differences_from(tmp_path, decree, text), remarks) == ([], [])
    assert (draft["act"]["issuer"], draft["regions"]) == ("Комитет по тарифам Примерной области", ["Примерная область"])


def test_a_summary_table_is_read_and_its_caution_passed_on(tmp_path):
    text, _, (remark,) = imported(tmp_path, (FIXTURES / "homes.md").read_bytes())
    assert differences_from(tmp_path, "homes", text) == []
    assert remark.startswith("строка 4: оговорка не перенесена")


def test_ranges_under_each_period_become_rows(tmp_path):
    ranges = "\t".join(f"для {number} диапазона" for number in ("первого", "второго", "третьего") * 2)
    table = f"I полугодие 2024\tII полугодие 2024\n{ranges}\n1\tНаселение\nОдноставочный тариф\tкоп./кВт.ч"
    _, draft, _ = imported(tmp_path, table + "\t510\t610\t710\t550\t650\t750")
    assert draft["parts"]["main"]["scheme"] == "household-ranges"
    values = {"2024-h1": "610", "2024-h2": "650"}
    row = {"group": "ordinary", "range": "2", "unit": "коп/кВт·ч", "values": values}
    assert draft["tables"]["tariffs"]["rows"][1] == row


def test_a_draft_is_published_only_once_marked_checked(tmp_path, capsys):
    (source := tmp_path / "decree.txt").write_text(TEXTS["firms"], "utf-8")
    command = ["import", str(source), "--out", str(out := tmp_path / "example" / "new.yaml")]
    assert main(command) == 0
    assert errors_in(tmp_path) == ["new.yaml:4: это черновик: сверьте его с источником и напишите «checked: true»"]
    out.write_text(edited(out.read_text("utf-8"), ("checked: false", "checked: true")), "utf-8")
    assert main(command) == 2
    assert "он уже есть" in capsys.readouterr().err
    assert main(["check", "--tariffs", str(tmp_path)]) == 0


def test_proof_reading_finds_a_mistyped_figure(tmp_path, capsys):
    (source := tmp_path / "decree.txt").write_text(TEXTS["homes"], "utf-8")
    put(tmp_path, "homes", ("5,87", "5,78"))
    assert main(["import", str(source), "--against", "homes", "--tariffs", str(tmp_path)]) == 1
    (line,) = capsys.readouterr().out.splitlines()
    assert "опубликовано 5.10 | 5.78 | " in line
    assert "в источнике 5.10 | 5.87 | " in line


def test_repeats_that_disagree_are_not_settled_by_a_vote(tmp_path):
    _, draft, (remark,) = imported(tmp_path, edited(TEXTS["firms"], ("2 220,20", "2 202,20")))
    assert first_values(draft)["2024-h1"] == "1 510,10 | ? | 2 830,30 | 3 440,4"
    assert remark.startswith("строка 16: повторы одного числа расходятся: 2 202,20 руб/МВт·ч (строки файла: 16); 2 220")


def test_rows_missing_from_the_copy_are_reported(tmp_path):
    lost = [(f"{row}.\tСтавка для категории 5\n", "") for row in ("5.2", "5.3")]
    _, draft, (remark,) = imported(tmp_path, edited(TEXTS["firms"], *lost))
    assert draft["parts"]["1"]["restored_rows"] == ["5.2", "5.3"]
    assert remark.startswith("строка 81: приложение № 1: перед строкой 5.4 нет строк федеральной формы: 5.2, 5.3.")


def test_a_resellers_markup_is_found_in_a_note(tmp_path):
    note = "7. Надбавка $Ц_{сбыт,ЭСО}^{СН}$: с 01.01.2024 по 30.06.2024 - 7,10 руб./МВт·ч, "
    text = TEXTS["firms"].replace(" + Ц^{ПУ}", " + Ц^{ПУ} + Ц_{сбыт,ЭСО}^{СН}") + note
    _, draft, _ = imported(tmp_path, text + "с 01.07.2024 по 31.12.2024 – 7,50 руб./МВт·ч.")
    assert draft["parts"]["1"]["scheme"] == "non-price-retail-reseller"
    values = {"2024-h1": "7,10", "2024-h2": "7,50"}
    assert draft["tables"]["markups"]["rows"][-1] == {
        "symbol": "reseller_markup",
        "row": "примечание 7",
        "values": values,
    }


@pytest.mark.parametrize(
    ("decree", "damage", "remark"),
    [
        ("firms", ("\t3 440,4", "\t"), "строка 16: не перенесено: чисел 7, а столбцов 8"),
        ("firms", ("^{СЕТ}$\t", "^{ИНОЕ}$\t"), "строка 16: не перенесено: неизвестное обозначение"),
        ("firms", ("\tруб./МВт·ч\t450", "\t\t450"), "строка 15: не перенесено: не понята единица измерения"),
        ("firms", ("\t$Ц_{менее 670", "\t$Ц_{менее 150"), "строка 15: не перенесено: подгруппа не названа, или"),
        ("firms", (" + Ц^{розн_ген}", ""), "строка 14: слагаемые этой формулы не такие, как в других"),
        ("firms", ("Приложение № 1\n", "2. Скидка 12,50 руб.\nПриложение № 1\n"), "строка 8: не перенесено: числа вне"),
        ("firms", ("(без НДС)", ""), "не сказано, входит ли в цены НДС"),
        ("firms", ("№ 9-э/2", "№ 9-э/2, № 10"), "не найдено: number"),
        ("homes", ("5,87", "5,8б"), "строка 16: «5,8б» — не число"),
        ("homes", ("\t5,87", ""), "строка 16: не перенесено: чисел 1, а столбцов 2"),
        ("homes", ("Дневная зона (пиковая и полупиковая)", "Зона А"), "строка 16: не перенесено: непонятно, какая это"),
        ("homes", ("в сельских населенных пунктах", "на островах"), "строка 22: группа не узнана"),
        ("homes", (" на 2024 год", ""), "строка 10: год полугодий не назван"),
    ],
)
def test_what_cannot_be_placed_is_listed_with_its_line(tmp_path, decree, damage, remark):
    text, _, remarks = imported(tmp_path, edited(TEXTS[decree], damage))
    assert any(found.startswith(remark) for found in remarks), remarks
    assert f"# - {remark}" in text


@pytest.mark.parametrize("saved_as", ["html", "docx"])
def test_a_footnote_mark_never_becomes_a_digit(tmp_path, saved_as):
    _, draft, remarks = imported(tmp_path, SAVED_AS[saved_as](edited(TEXTS["homes"], ("5,87", "5,87^{1}"))))
    assert first_values(draft)["2024-h1"].startswith("5,10 | ? | ")
    assert remarks == ["строка 16: «5,87^1» — не число: сверьте с оригиналом"]


@pytest.mark.parametrize(
    ("homes", "group"),
    [
        ("оборудованных стационарными электроплитами и (или) электроотопительными установками", "electric-stove"),
        ("оборудованных электроплитами и электроотопительными установками", "electric-stove-and-heating"),
        ("оборудованных электроплитами и не оборудованных электроотопительными установками", "electric-stove"),
        ("оборудованных электроотопительными установками и не оборудованных электроплитами", "electric-heating"),
        ("не оборудованных электроплитами и электроотопительными установками", None),
        ("оборудованных газовыми плитами", None),
    ],
)
def test_a_kind_of_home_is_recognised_or_left_to_the_editor(homes, group):
    assert (group_of(f"Население, проживающее в городах в домах, {homes}") or [None])[0] == group


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "пустой"),
        (b"%PDF-1.7", "это PDF"),
        (b"\xd0\xcf\x11\xe0", "старый документ Word"),
        (as_docx(TEXTS["homes"])[:300], "повреждён"),
        (zipped("xl/workbook.xml", ""), "это не документ Word"),
        (zipped("word/document.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><a/>"), "сущности"),
        (zipped("word/document.xml", " " * 2**25), "после распаковки больше 16 МБ"),
        ("Просто письмо.", "не нашлось ни таблицы"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_kind_of_file_is_refused_with_its_cause(tmp_path, content, cause):
    with pytest.raises(Refusal, match=cause):
        imported(tmp_path, content)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(decree=st.sampled_from(list(TEXTS)), data=st.data())
def test_losing_a_line_or_a_cell_never_changes_a_figure_silently(tmp_path_factory, decree, data):
    rows = [line.split("\t") for line in TEXTS[decree].splitlines()]
    index = data.draw(st.integers(0, len(rows) - 1))
    if data.draw(st.booleans()):
        del rows[index][data.draw(st.integers(0, len(rows[index]) - 1))]
    else:
        del rows[index]
    folder = tmp_path_factory.mktemp("damaged")
    _, clean, _ = imported(folder, TEXTS[decree])
    with contextlib.suppress(Refusal):
        _, draft, remarks = imported(folder, "\n".join(map("\t".join, rows)))
        figures = [
            [row["values"] for it in tables.values() for row in it["rows"]]
            for tables in (clean["tables"], draft["tables"])
        ]
        assert remarks or figures[0] == figures[1]
