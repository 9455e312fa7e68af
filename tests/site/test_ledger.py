"""A published address must keep opening."""

import pytest
from playwright.sync_api import expect

from tarifnik_site.catalogue import load_catalogue
from tarifnik_site.ledger import Ledger

PAGE = "documents/example-2030/"


@pytest.fixture
def published(awkward_copy):
    (awkward_copy / "ledger/redirects.txt").unlink()
    Ledger(load_catalogue(awkward_copy)).record()
    return awkward_copy


def problems(folder, *redirects):
    (folder / "ledger/redirects.txt").write_text("\n".join(["format 1", *redirects]), "utf-8")
    return [problem.message for problem in Ledger(load_catalogue(folder)).problems()]


def test_the_committed_ledger_is_whole_and_up_to_date(catalogue):
    ledger = Ledger(catalogue)
    assert ledger.problems() == []
    assert ledger.unrecorded() == [], "run `tarifnik check --record`"


def test_a_renamed_document_is_one_problem_and_one_redirect_solves_it(published):
    (published / "example/example-2030.yaml").rename(published / "example/renamed.yaml")
    (problem,) = problems(published)
    assert f"адрес {PAGE} исчез" in problem
    assert problems(published, f"{PAGE} -> documents/renamed/") == []


def test_a_redirect_to_a_page_without_the_old_anchors_is_not_enough(published):
    (published / "example/example-2030.yaml").rename(published / "example/renamed.yaml")
    assert any(f"{PAGE}#one-rate-ordinary-2030 исчез" in it for it in problems(published, f"{PAGE} -> regions/"))


def test_each_vanished_anchor_is_reported_and_recording_does_not_forget_it(published):
    file = published / "example/example-2030.yaml"
    file.write_text(file.read_text("utf-8").replace("ordinary", "rural"), "utf-8")
    assert Ledger(load_catalogue(published)).record() == 4
    gone = [
        "one-rate-ordinary-2030",
        "row-tariffs-ordinary",
        "two-zone-day-ordinary-2030",
        "two-zone-night-ordinary-2030",
    ]
    assert [it.split()[2] for it in problems(published)] == [PAGE + f"#{anchor}" for anchor in gone]
    assert problems(published, *(f"{PAGE}#{it} -> {PAGE}#{it.replace('ordinary', 'rural')}" for it in gone)) == []


@pytest.mark.parametrize(
    ("redirects", "words"),
    [
        (["old/ -> documents/nowhere/"], "такого адреса нет"),
        (["a/ -> b/", "b/ -> a/"], "по кругу"),
        ([f"{PAGE} -> regions/"], "есть на сайте"),
        (["old/ -> regions/", "old/ -> years/"], "уже перенаправлен"),
        (["old/ -> https://example.com/"], "пишется так"),
        (["../outside/ -> regions/"], "пишется так"),
    ],
)
def test_a_bad_redirect_is_refused(published, redirects, words):
    assert words in problems(published, *redirects)[0]


@pytest.mark.parametrize(
    ("old", "figure"),
    [
        ("documents/example-draft/#one-rate-ordinary-2030", "7,10"),
        ("documents/example-draft/#day-2030", "8,25"),
        (f"{PAGE}#night-2030", "3,05"),
        ("documents/example-draft/#night-2030", "3,05"),
    ],
)
def test_an_old_link_opens_on_its_figure(new_page, awkward_url, old, figure):
    page = new_page(root=awkward_url)
    page.goto(awkward_url + old)
    expect(page.locator("td:target")).to_have_text(figure)
    expect(page.locator(".citation")).to_contain_text(figure)


def test_without_javascript_an_old_link_shows_the_way(new_page, awkward_url, awkward_site):
    page = new_page(root=awkward_url, java_script_enabled=False)
    page.goto(f"{awkward_url}documents/example-draft/#day-2030")
    page.locator(".moved:target a").click()
    expect(page.locator("td:target")).to_have_text("8,25")
    assert "example-draft" not in (awkward_site / "sitemap.xml").read_text("utf-8")
