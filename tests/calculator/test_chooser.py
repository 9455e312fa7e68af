"""Finding the document to price by."""

from playwright.sync_api import expect


def test_the_chooser_searches_and_stays_short_among_thousands(new_form):
    def with_many(route):
        listing = route.fetch().json()
        like = next(it for it in listing["documents"] if it["regions"])
        listing["documents"] += [
            like | {"id": f"made-{number}", "name": f"Приказ {number}-т"} for number in range(2000)
        ]
        route.fulfill(json=listing)

    form = new_form()
    form.page.route("**/calculator/documents.json", with_many)
    form.visit().page.click("#chooser summary")
    found = form.page.locator("#chooser-found label")
    expect(found).to_have_count(8)
    for words, first in {"1777-т": "Приказ 1777-т", "приморье 72/25": "72/25", "тнс энерго": "Карелия"}.items():
        form.page.fill("#choice-document", words)
        expect(found.first).to_contain_text(first)
    form.page.fill("#choice-document", "Тверь")
    expect(form.page.locator("#chooser-said")).to_contain_text("для любого региона")
    expect(found.first).to_contain_text("Общее правило")
