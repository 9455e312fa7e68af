"""The calculator and the search in Firefox."""

import json
from decimal import Decimal

import pytest

from tarifnik.bridge import handle
from tests.core.samples import CATALOGUE, plant
from tests.platform.driving import LIVE_TOTAL, START_ENGINE, open_calculator
from tests.platform.firefox import launched

WAIT_FOR = """async (selector) => {
    while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 50));
    const { dataset, textContent } = document.querySelector(selector);
    return dataset.value ?? textContent;
}"""
TYPE = """([selector, text]) => {
    const field = document.querySelector(selector);
    field.focus();
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
}"""


@pytest.fixture(scope="module")
def firefox(program, tmp_path_factory):
    with launched(program("firefox"), tmp_path_factory.mktemp("firefox")) as firefox:
        yield firefox


def test_the_form_gives_chromiums_total_and_follows_typing(firefox, page, site_url):
    firefox.goto(f"{site_url}calculator/")
    assert Decimal(firefox.evaluate(WAIT_FOR, LIVE_TOTAL)) == open_calculator(page, site_url)
    firefox.evaluate(TYPE, ["#input-energy_kwh", "0"])
    assert firefox.evaluate(WAIT_FOR, f'{LIVE_TOTAL}[data-value="0.00"]') == "0.00"
    assert firefox.errors == []


def test_a_comparison_is_cpythons(firefox, site_url):
    message = {"action": "compare", "request": plant()}
    handle(json.dumps({"action": "document", "document": CATALOGUE[plant()["document"]]}))
    firefox.goto(site_url)
    firefox.evaluate(START_ENGINE)
    firefox.evaluate("register", plant()["document"])
    assert firefox.evaluate("ask", message) == json.loads(handle(json.dumps(message)))
    assert firefox.errors == []


def test_the_search_finds_a_decree(firefox, site_url):
    firefox.goto(site_url)
    firefox.evaluate(TYPE, ["form.search input", "сбытовая надбавка Карелия"])
    assert "Карели" in firefox.evaluate(WAIT_FOR, ".search-results a")
    assert firefox.errors == []
