"""The calculator, driven as a visitor drives it."""

from datetime import datetime

import pytest
from playwright.sync_api import expect

from tarifnik_site.catalogue import Catalogue

PATIENCE_MS = 30_000
# The form opens on the month before this one.
TODAY = datetime(2026, 12, 15)
PHONE = {"viewport": {"width": 375, "height": 667}, "has_touch": True, "is_mobile": True}


class Form:
    def __init__(self, page, site_url):
        self.page, self.site_url = page, site_url
        page.set_default_timeout(PATIENCE_MS)

    def visit(self, address="calculator/"):
        self.page.goto(self.site_url + address)
        return self.settled()

    def follow(self, fragment):
        """Follow a link from the site without loading the page anew."""
        self.page.evaluate(
            """(fragment) => new Promise((done) => {
                addEventListener("hashchange", () => done(), { once: true });
                location.hash = fragment;
            })""",
            fragment,
        )
        return self.settled()

    def settled(self):
        """Wait until Python has answered for the form as it stands."""
        self.page.locator("#result:is([data-state=live], [data-state=refused])").wait_for(state="attached")
        return self

    def input(self, name):
        return self.page.locator(f"#input-{name.replace('.', '-')}")

    def enter(self, values):
        for name, value in values.items():
            control = self.input(name)
            if control.evaluate("(it) => it.localName") == "select":
                control.select_option(value)
            elif "\n" in value:
                self._paste(control, value)
            else:
                control.fill(value)
        return self.settled()

    def _paste(self, control, text):
        """`fill` would type a column line by line, which takes seconds."""
        self.page.context.grant_permissions(["clipboard-write"])
        control.select_text()
        self.page.evaluate("(text) => navigator.clipboard.writeText(text)", text)
        control.press("Control+V")
        expect(control).to_have_value(text)

    def choose(self, **choices):
        for name, value in choices.items():
            control = self.page.locator(f"#choice-{name}")
            if name == "document":
                self._choose_document(value)
            elif control.evaluate("(it) => it.localName") == "fieldset":
                radio = control.locator(f"[value='{value}']")
                if radio.is_hidden():
                    self.page.locator("details", has=self.page.locator(f"[name={name}]")).locator("summary").click()
                radio.check()
            else:
                if name == "month" and self.page.locator("#choice-year").count():
                    self.page.select_option("#choice-year", label=value[:4])
                control.select_option(value)
            self.settled()
        return self

    def _choose_document(self, document_id):
        if self.page.locator("#choice-document").is_hidden():
            self.page.click("#chooser summary")
        self.page.fill("#choice-document", Catalogue()[document_id]["name"])
        self.page.check(f"#document-{document_id} input")

    def press(self, title):
        self.page.get_by_role("button", name=title).first.click()
        return self.settled()

    def drop(self, files):
        """`files` maps names to bytes."""
        cards = self.page.locator(".calc-file")
        before = cards.count()
        payloads = [{"name": name, "mimeType": "", "buffer": content} for name, content in files.items()]
        self.page.set_input_files("#choice-files", payloads)
        expect(cards).to_have_count(before + len(files), timeout=PATIENCE_MS)
        return self.settled()

    @property
    def total(self):
        return self.page.locator("#total").get_attribute("data-value")

    def text(self, selector):
        return " ".join(self.page.locator(selector).inner_text().split())


@pytest.fixture(scope="session")
def documents():
    return Catalogue()


@pytest.fixture
def new_form(new_page, site_url):
    """`new_form(phone=False, today=TODAY, **context_options)` is a calculator in a fresh profile, not yet visited."""

    def open_form(phone=False, today=TODAY, **options):
        page = new_page(**(PHONE if phone else {}), **options)
        page.context.add_init_script(
            f"""Date = class extends Date {{
                constructor(...given) {{ super(...(given.length ? given : ["{today.isoformat()}"])); }}
            }};"""
        )
        return Form(page, site_url)

    return open_form


@pytest.fixture
def form(new_form):
    return new_form().visit()
