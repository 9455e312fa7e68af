"""Prices typed per kilowatt-hour, as invoices give them, and what a typed price holds for."""

from playwright.sync_api import expect

IN_2023 = "calculator/#month=2023-05"
# 8 000 kWh × 7,45 = 59 600, and 20 % VAT.
SHOP, SHOP_TOTAL = {"energy_kwh": "8000", "wholesale": "7,45"}, "71520.00"


def test_the_price_of_an_invoice_is_taken_per_kwh_and_the_select_can_undo_that(new_form):
    form = new_form(phone=True).visit(IN_2023).enter(SHOP)
    assert form.total == SHOP_TOTAL
    expect(form.input("wholesale-unit")).to_have_value("руб/кВт·ч")
    assert form.enter({"wholesale-unit": "руб/МВт·ч"}).total == "71.52"
    assert "необычно мало" in form.text("#input-wholesale-doubt")
    assert form.press("Это руб/кВт·ч").total == SHOP_TOTAL


def test_a_small_component_is_never_taken_per_kwh_unasked(new_form):
    form = new_form().visit("calculator/#document=primorye-2018-72-25").enter({"other_services": "2,91"})
    expect(form.input("other_services-unit")).to_have_value("руб/МВт·ч")
    total = form.total
    assert form.enter({"other_services-unit": "руб/кВт·ч", "other_services": "0,00291"}).total == total


def test_an_example_is_not_shown_beside_another_unit(form):
    assert form.enter({"wholesale-unit": "руб/кВт·ч"}).total is None
    assert form.input("wholesale").get_attribute("placeholder") is None


def test_the_unit_goes_with_its_price_to_another_month_and_into_a_link(new_form):
    form = new_form().visit(IN_2023).enter({"energy_kwh": "8000", "wholesale-unit": "руб/кВт·ч", "wholesale": "7"})
    assert form.choose(month="2023-06").press("Перенести сюда").total == "67200.00"  # 8 000 × 7 × 1.2
    form.page.click("#share summary")
    reader = new_form()
    reader.page.goto(form.page.input_value("#share-link"))
    expect(reader.input("wholesale")).to_have_value("7", timeout=30_000)
    expect(reader.input("wholesale-unit")).to_have_value("руб/кВт·ч")
    assert reader.enter({"energy_kwh": "4000"}).total == "33600.00"


def test_a_price_is_carried_to_another_power_subgroup_only_when_asked(new_form):
    form = new_form().visit(IN_2023).press("Убрать пример").enter(SHOP)
    assert form.enter({"max_power_kw": "669"}).total == SHOP_TOTAL
    assert form.enter({"max_power_kw": "670"}).total is None
    assert "мощность менее 670 кВт" in form.text(".calc-carry")
    assert form.press("Перенести сюда").total == SHOP_TOTAL
    assert form.enter({"max_power_kw": "10 МВт"}).total is None


def test_a_typed_markup_holds_for_one_subgroup(new_form):
    form = new_form().visit("calculator/#document=price-zone&month=2018-03&max_power_kw=100").enter({"markup": "300"})
    assert form.enter({"max_power_kw": "150"}).input("markup").input_value() == ""
    assert form.enter({"max_power_kw": "149"}).input("markup").input_value() == "300"
