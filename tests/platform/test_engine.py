"""The engine and its worker, driven without the form."""

from decimal import Decimal

import pytest

from tests.platform.driving import RATE, REQUEST, START_ENGINE, ask, in_python, packs_fetched, start_engine

# January has 744 hours, and each takes 2 kWh.
PROFILE = "Дата;Начало часа;Потребление, кВт·ч\n" + "".join(
    f"{day:02}.01.2019;{hour:02}:00;2\n" for day in range(1, 32) for hour in range(24)
)


def rate(page):
    return Decimal(ask(page, "calculate", request=REQUEST)["result"]["rates"]["energy"])


def consumption(page, path):
    return ask(page, "calculate", request=REQUEST | {"month": "2019-01", "files": [path]})


def add_profile(page, name="счётчик.csv"):
    return page.evaluate("([name, text]) => engine.addFile(name, new Blob([text]))", [name, PROFILE])


def test_a_price_takes_only_the_first_pack_and_progress_runs_to_the_end(page, site_url):
    packs = packs_fetched(page)
    start_engine(page, site_url)
    assert rate(page) == RATE
    assert packs == ["core"]

    *loading, starting, ready = page.evaluate("statuses")
    assert (starting, ready) == ({"state": "starting"}, {"state": "ready"})
    loaded = [status["loaded"] for status in loading]
    assert loaded == sorted(loaded)
    assert 0 < loaded[0] < loading[0]["total"]

    assert in_python(page, "import tarifnik_host; 'tarifnik.files' in tarifnik_host.sys.modules") is False
    assert ask(page, "calculate", request=REQUEST | {"voltage": "?"})["error"]["field"] == "voltage"
    assert ask(page, "no such action")["failed"] == "internal"
    assert rate(page) == RATE


def test_the_start_up_shortcuts_leave_tracebacks_and_the_collector_working(page, site_url):
    start_engine(page, site_url)
    code = "import traceback\ntry: 1 / 0\nexcept Exception: text = traceback.format_exc()\ntext"
    assert in_python(page, code).endswith("ZeroDivisionError: division by zero\n")
    assert in_python(page, "import gc; gc.isenabled()") is True


def test_the_security_policy_binds_the_worker(browser, site_url, serve, tmp_path):
    with browser.new_context() as context:
        page = context.new_page()
        start_engine(page, site_url)
        attempt = "(url) => fetch(url, { mode: 'no-cors' }).then(() => 'sent', () => 'refused')"
        assert page.workers[0].evaluate(attempt, site_url) == "sent"
        assert page.workers[0].evaluate(attempt, serve(tmp_path)) == "refused"


def test_documents_and_files_outlive_a_cancel_and_a_crash(page, site_url):
    start_engine(page, site_url)
    path = add_profile(page, "../a/b.csv")
    assert consumption(page, path)["result"]["consumption_kwh"] == "1488"

    in_python(page, "import tarifnik_host\ndef forever(*_):\n  while True: pass\ntarifnik_host.handle = forever")
    cancel = "() => (setTimeout(() => engine.cancel(), 300), Promise.all([ask({ action: 'a' }), ask({ action: 'b' })]))"
    assert [reply["failed"] for reply in page.evaluate(cancel)] == ["cancelled", "cancelled"]
    assert consumption(page, path)["result"]["consumption_kwh"] == "1488"

    in_python(page, "import os, tarifnik_host\ntarifnik_host.handle = lambda *_: os.abort()")
    assert consumption(page, path)["result"]["consumption_kwh"] == "1488"

    page.evaluate("(path) => engine.removeFile(path)", path)
    assert consumption(page, path)["error"]["field"] == "files"


@pytest.mark.parametrize("file", ["worker.js", "pyodide.asm.mjs", "core.*.pack"])
def test_a_missing_file_fails_the_start_and_a_retry_mends_it(page, site_url, file):
    page.context.route(f"**/{file}", lambda route: route.fulfill(status=503), times=1)
    assert start_engine(page, site_url)["failed"] == "download"
    page.evaluate("engine.retry()")
    assert rate(page) == RATE


def test_a_pack_that_fails_to_arrive_is_asked_for_again(page, site_url):
    start_engine(page, site_url)
    path = add_profile(page)
    page.context.route("**/files.*.pack", lambda route: route.fulfill(body="cut short"), times=1)
    assert consumption(page, path)["failed"] == "download"
    assert consumption(page, path)["result"]["consumption_kwh"] == "1488"


def test_a_worker_that_says_nothing_times_out(page, site_url):
    page.context.route("**/worker.js", lambda route: route.fulfill(body="", content_type="text/javascript"))
    page.clock.install()
    page.goto(site_url)
    page.evaluate(START_ENGINE)
    page.clock.fast_forward(46_000)
    assert ask(page, "calculate", request=REQUEST)["failed"] == "timeout"
