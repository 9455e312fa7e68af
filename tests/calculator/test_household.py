"""The household's short path."""

from playwright.sync_api import expect

PAGE = "calculator/household/"


def test_primorye_in_january_2023_with_a_day_and_night_meter(new_form):
    form = new_form(phone=True).visit(PAGE).choose(region="Приморский край", month="2023-01", option="two-zones")
    form.enter({"zone_kwh.day": "200", "zone_kwh.night": "100"})
    assert form.text("#total") == "1 431,00 руб."
    assert "НДС уже в тарифе" in form.text("#bill")
    expect(form.page.locator("#example-badge")).to_have_count(0)
    # One rate: 300 × 4,69 = 1 407,00.
    assert "Один тариф 1 407,00" in form.text("#meters table")
    verdict = form.text("#verdict")
    assert "«Пик, полупик и ночь»: примерно" in verdict and "из примера" not in verdict

    form.press("показания счётчика")
    form.enter(
        {"zone_kwh.day-from": "5100", "zone_kwh.day-to": "5300", "zone_kwh.night-from": "9", "zone_kwh.night-to": "109"}
    )
    assert form.total == "1431.00"


def test_a_one_rate_meter_is_compared_on_a_share_that_the_visitor_can_change(new_form):
    form = new_form().visit(f"{PAGE}#document=primorye-2022-58-1&month=2023-01").enter({"energy_kwh": "300"})
    assert form.page.input_value("#choice-region") == "Приморский край"
    assert "уже самый выгодный" in form.text("#verdict")
    form.enter({"night_share": "60"})
    assert "примерно" in form.text("#verdict")
    assert form.enter({"night_share": "600"}).total == "1407.00"
    assert "от 0 до 100" in form.text("#input-night_share-error")


def test_a_month_that_we_lack_takes_the_rates_of_the_receipt(new_form):
    form = new_form().visit(PAGE).press("Убрать пример").choose(region="Приморский край", month="2025-03")
    assert "за март 2025 года у нас нет" in form.text("#lack")
    assert form.enter({"energy_kwh": "300", "one_rate": "5,50"}).total == "1650.00"
    assert "нужны тарифы других счётчиков" in form.text("#verdict")
    form.page.click("#other-rates summary")
    form.enter({"two_zone_day": "6", "two_zone_night": "2", "night_share": "50"})
    assert "на 450,00 руб." in form.text("#verdict")  # 1 650 − (150 × 6 + 150 × 2)
    form.press("Показать декабрь 2023")
    assert form.total == "1407.00"


def test_range_limits_are_typed(new_form):
    form = new_form().visit(PAGE).press("Убрать пример").choose(region="Краснодарский край", month="2026-01")
    assert form.enter({"energy_kwh": "300"}).total is None
    form.enter({"first_range_kwh": "100", "second_range_kwh": "250"})
    assert form.total == "3016.50"  # 100 × 7,47 + 150 × 10,17 + 50 × 14,88


def test_a_real_bill_is_not_ranked_against_made_up_rates(new_form):
    form = new_form().visit(PAGE).enter({"energy_kwh": "300", "one_rate": "7"})
    assert "нужны тарифы других счётчиков" in form.text("#verdict")
