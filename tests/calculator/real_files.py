"""A bill from real files, which are other people's and so not in the repository. pytest runs it only by name:

TARIFNIK_SAMPLES=folder pytest tests/calculator/real_files.py
"""

import os
from pathlib import Path

NAMES = ("set4tm_0809141297_2023-01.txt", "prices_irkutsk_cat3_2023.xls", "peak_hours_irkutsk_2021-2024.csv")


def test_an_irkutsk_meter_with_its_suppliers_prices(form):
    folder = Path(os.environ["TARIFNIK_SAMPLES"])
    form.drop({name: (folder / name).read_bytes() for name in NAMES})
    form.choose(option="3").enter({"voltage": "НН", "max_power_kw": "100"})
    assert form.text("#total") == "53 528,59 руб."
