"""How soon pages and the calculator are there on a first visit, and how many bytes that takes."""

import gzip
import io
import shutil
from collections.abc import Iterator
from contextlib import redirect_stderr
from functools import partial
from statistics import median

from benchmarks.bench import Bench, Host
from benchmarks.rows import limit_row, medians, ratio_row
from tarifnik_site.publish.compress import precompress
from tarifnik_site.runtime import prepare_runtime
from tarifnik_site.runtime.download import stock_pyodide

REFERENCE_PAGE = "documents/primorye-2018-72-25/"
_STOCK_PAGE = """<!doctype html><body><script type="module">
    import { loadPyodide } from "./pyodide.mjs";
    document.body.textContent = (await loadPyodide()).runPython("1+1");
    document.body.dataset.state = "live";
</script>"""
_WHEN_LIVE = """window.live = new Promise((resolve) => new MutationObserver(() => {
    if (document.querySelector("[data-state=live]")) resolve(performance.now());
}).observe(document, { subtree: true, childList: true, attributeFilter: ["data-state"] }))"""
_WHEN_SHOWN = """new Promise((resolve) => new PerformanceObserver((paints) => {
    const [paint] = paints.getEntriesByName("first-contentful-paint");
    if (paint) resolve(Math.max(paint.startTime, performance.getEntriesByType("navigation")[0].domInteractive));
}).observe({ type: "paint", buffered: true }))"""


def _bare_pyodide(bench: Bench, name: str, library: bytes | None = None) -> Host:
    """An empty page that prints 1+1, with the stock standard library or another."""
    folder = shutil.copytree(stock_pyodide(), bench.folder / name)
    (folder / "index.html").write_text(_STOCK_PAGE)
    if library:
        (folder / "python_stdlib.zip").write_bytes(library)
    with redirect_stderr(io.StringIO()):
        precompress(folder)
    return Host(folder, bench.stack)


def cold_start(bench: Bench) -> Iterator[str]:
    runtime = prepare_runtime()
    core = gzip.decompress(runtime.files[runtime.manifest["packs"]["core"]["path"]].read_bytes())
    stock, trimmed = _bare_pyodide(bench, "stock"), _bare_pyodide(bench, "trimmed", core)
    sizes: dict[Host, list[float]] = {bench.site: [], stock: [], trimmed: []}

    def until_live(host: Host, path: str) -> float:
        with bench.cold_page() as page:
            host.sent.clear()
            page.add_init_script(_WHEN_LIVE)
            page.goto(host.url + path, wait_until="commit")
            milliseconds = float(page.evaluate("live"))
            sizes[host].append(host.kilobytes())
            return milliseconds

    visits = ((bench.site, "calculator/"), (stock, ""), (trimmed, ""))
    ours, theirs, floor = medians(bench.runs, *(partial(until_live, *visit) for visit in visits))
    yield ratio_row("Calculator, cold, to the first live result", ours, "stock Pyodide, 1+1", theirs, "ms", 0.4)
    yield ratio_row(
        "…its floor: our compiled library printing 1+1 on an empty page", floor, "the same", theirs, "ms", None
    )
    beside = f"stock Pyodide: {median(sizes[stock]):,.0f} kB"
    yield limit_row("Bytes to that result", median(sizes[bench.site]), "kB", 5000, beside)


def pages(bench: Bench) -> Iterator[str]:
    site = bench.site

    def until_shown(path: str) -> float:
        with bench.cold_page() as page:
            page.goto(site.url + path, wait_until="domcontentloaded")
            return float(page.evaluate(_WHEN_SHOWN))

    form, reference = medians(bench.runs, partial(until_shown, "calculator/"), partial(until_shown, REFERENCE_PAGE))
    yield ratio_row("The form and its worked example appear", form, "a reference page", reference, "ms", 1.2)

    with bench.cold_page() as page:
        site.sent.clear()
        page.goto(site.url + REFERENCE_PAGE)
        page.wait_for_timeout(2000)  # What the service worker fetches counts too.
    yield limit_row("A reference page, first visit", site.kilobytes(), "kB", 150)
    yield limit_row("…of it Pyodide", sum(path.startswith("/runtime/") for path, _ in site.sent), "files", 0)
