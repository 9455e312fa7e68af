"""What the platform's browser tests share."""

import re
import time
from decimal import Decimal

import pytest
from playwright.sync_api import expect

from tests.conftest import SUB_PATH

PATIENCE_MS = 90_000
LIVE_TOTAL = "#result[data-state=live] #total"
HOLDS = "async (urls) => (await Promise.all(urls.map((url) => caches.match(url)))).every(Boolean)"

REQUEST = {
    "document": "primorye-2018-72-25",
    "part": "1",
    "option": "1",
    "month": "2019-07",
    "voltage": "НН",
    "max_power_kw": "670",
    "inputs": {"wholesale": "1500", "retail_generation": "50", "other_services": "3"},
}
RATE = Decimal("5016.86")  # 1500 + 50 + 3091.17 + 3 + 366.95 + 5.74

# Run on the home page. `ask` turns a failure of the engine into {failed: kind}.
START_ENGINE = """async () => {
    const { assets } = await (await fetch("release.json")).json();
    window.runtime = new URL(`${assets}/calculator/runtime/`, location).href;
    const { Engine, fetchData } = await import(`${runtime}engine.js`);
    window.statuses = [];
    window.engine = new Engine({ onStatus: (status) => statuses.push(status) });
    window.ask = (message) => engine.call(message).catch(({ kind, cause }) => ({ failed: kind, cause: `${cause}` }));
    window.register = (id) =>
        fetchData(`api/v1/documents/${id}.json`).then((document) => ask({ action: "document", document }));
}"""


def start_engine(page, url):
    page.goto(url)
    page.evaluate(START_ENGINE)
    return page.evaluate("(id) => register(id)", REQUEST["document"])


def ask(page, action, **details):
    return page.evaluate("(message) => ask(message)", {"action": action, **details})


def live_total(page):
    expect(page.locator(LIVE_TOTAL)).to_be_visible(timeout=PATIENCE_MS)
    return Decimal(page.locator(LIVE_TOTAL).get_attribute("data-value"))


def open_calculator(page, url):
    page.goto(f"{url}calculator/")
    return live_total(page)


def packs_fetched(page):
    """A list that grows as the page's worker asks for packs."""
    packs = []
    page.context.on("request", lambda sent: packs.extend(re.findall(r"/(\w+)\.\w+\.pack$", sent.url)))
    return packs


def in_python(page, code):
    run = "async ([module, code]) => (await (await import(module)).started).runPython(code)"
    return page.workers[-1].evaluate(run, [page.evaluate("`${runtime}worker.js`"), code])


def until(page, function, argument):
    for _ in range(PATIENCE_MS // 100):
        if page.evaluate(function, argument):
            return
        time.sleep(0.1)
    pytest.fail(f"never true: {function} of {argument}")


def until_kept(page, site, prefix=SUB_PATH):
    """Wait until the caches hold what the page has loaded, and the rest of the calculator."""
    files = [*site.glob("assets.*/calculator/**/*.*"), *site.glob("runtime/pyodide.*/*"), *site.glob("runtime/core.*")]
    paths = [f"{prefix}{file.relative_to(site).as_posix()}" for file in files if file.suffix != ".gz"]
    loaded = "performance.getEntriesByType('resource').map((it) => it.name).filter((it) => it.startsWith('http'))"
    until(page, f"(paths) => ({HOLDS})([location.pathname, ...paths, ...{loaded}])", paths)
