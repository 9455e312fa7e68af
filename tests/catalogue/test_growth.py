"""A new household act and a new decree in the federal form, added as YAML only, reach the site."""

import re

import pytest
from playwright.sync_api import expect

from tests.calculator.conftest import Form
from tests.catalogue.samples import put

HOMES, FIRMS = "example-2023-7-1", "example-2023-9-e-2"
QUERIES = {"7/1": HOMES, "5,87": HOMES, "9-э/2": FIRMS, "Примерсбыт": FIRMS, "2830,30": FIRMS}


@pytest.fixture
def grown_url(tmp_path, build, serve):
    put(tmp_path / "tariffs", "homes", name=HOMES)
    put(tmp_path / "tariffs", "firms", name=FIRMS)
    return serve(build(tmp_path / "site", "--tariffs", tmp_path / "tariffs"))


def calculator_of(document, page, site_url):
    page.goto(f"{site_url}documents/{document}/")
    page.get_by_role("link", name="Рассчитать").first.click()
    return Form(page, site_url).settled()


def test_new_documents_are_paged_searchable_and_priced(grown_url, new_page):
    page = new_page(root=grown_url)
    page.goto(f"{grown_url}documents/{HOMES}/")
    expect(page.locator("#two-zone-day-ordinary-2024-h1")).to_contain_text("5,87")
    page.goto(f"{grown_url}documents/{FIRMS}/")
    expect(page.locator("#app-1-transmission-sn2-2024-h1")).to_contain_text("2 830,30")

    for query, document in QUERIES.items():
        page.goto(f"{grown_url}search/")
        page.locator("form.search input").fill(query)
        expect(page.locator(".search-results a").first).to_have_attribute("href", re.compile(f"documents/{document}/"))

    form = calculator_of(HOMES, page, grown_url).choose(option="two-zones", month="2024-03", group="ordinary")
    form.enter({"zone_kwh.day": "200", "zone_kwh.night": "100"})
    assert form.total == "1429.00"  # 200 × 5.87 + 100 × 2.55, VAT included

    form = calculator_of(FIRMS, page, grown_url).choose(option="1", month="2024-03")
    prices = {"wholesale": "2000", "retail_generation": "10", "other_services": "4"}
    form.enter({"voltage": "СН2", "max_power_kw": "100", "energy_kwh": "10000", **prices})
    assert form.total == "63538.80"  # 10 MWh × (2000 + 10 + 2830.30 + 4 + 450.60) × 1.2
