"""The words of a household table: its groups of consumers, its rates and its ranges, in Russian or English."""

import re

RATES = ("one_rate", "two_zone_day", "two_zone_night", "three_zone_peak", "three_zone_half_peak", "three_zone_night")
_URBAN = r"^(?!.*сельск)(?!.*rural).*"
# An id means the same kind of home in every act. The first pattern that fits wins.
_GROUPS = (
    ("utility-providers", "Исполнители коммунальных услуг и наймодатели специального жилья",
     r"^исполнители коммунальных|^utility providers"),
    ("gardens", "Садовые товарищества", r"^садовод|^garden assoc|^private gardeners"),
    ("prisons", "Места содержания осуждённых", r"^юридические лица.*осужденн|^prisons"),
    ("religious", "Религиозные организации", r"^(содержащиеся за счет прихожан )?религиозн|^religious"),
    ("resellers", "Поставщики, покупающие энергию для населения", r"^гарантирующие поставщики|^suppliers buying"),
    ("garages", "Сараи, погреба и гаражи", r"^объединения граждан.*(гараж|погреб)|^гараж|^sheds"),
    ("electric-stove", "Городское жильё с электроплитой, без электроотопления",
     _URBAN + r"((?<!не )оборудованных[^,]* электроплитами,? и не оборудованных|electric stove, no electric heating)"),
    ("electric-heating", "Городское жильё с электроотоплением, без электроплиты",
     _URBAN + r"((?<!не )оборудованных[^,]* установками,? и не оборудованных|electric heating, no electric stove)"),
    ("electric-stove", "Городское жильё с электроплитой или электроотоплением",
     r"^(?!.*не оборудован)" + _URBAN + r"(электроплитами (и ?[(/]или\)?|или) электроотоп|stove and/or electric heat)"),
    ("electric-stove-and-heating", "Городское жильё с электроплитой и электроотоплением",
     r"^(?!.*не оборудован)" + _URBAN + r"(электроплитами и электроотоп|electric stove and electric heating)"),
    ("rural", "Жильё в сельской местности",
     r"^население, проживающее в сельских населенных пунктах(?!.*оборудован)|^сельское население$|^rural$"),
    ("ordinary", "Обычное жильё, не вошедшее в другие группы",
     r"^население( и приравненные к н\w+( категории потребителей)?)?\W*$|^households not in the other rows"),
    ("ordinary", "Всё население", r"^все население$|^all households"),
)  # fmt: skip
# Any other word in a rate's name may narrow it: «сверх социальной нормы», «для второго диапазона».
_RATE_WORDS = re.compile(
    r"(одноставочн|тариф|цен|ставк|дневн|ноч|пик|полупик|зон|дифференцир|дв[уе]|тр[еи]|час|руб|коп|квт)\w*"
    r"|день|суток|учетом|ндс|для|по|до|за|\w|one|rate|two|three|zones?|day|night|half|peak"
)
_KINDS_OF_HOME = re.compile(r"электроплит|электроотоп|газов|сельск|диапазон")
_RANGES = {"1": "i|1|перв\\w+", "2": "ii|2|втор\\w+", "3": "iii|3|трет\\w+"}


def folded(text: str) -> str:
    return text.lower().replace("ё", "е")


def group_of(label: str) -> tuple[str, str] | None:
    """Our id and description. What follows «за исключением» or a colon names other groups, so it is not read."""
    opening = re.split(r"за исключением|\(?тариф|: |\^|<\d", folded(label))[0].strip()
    rest = re.split("за исключением|исполнители коммунальных", folded(label).removeprefix(opening))[0]
    if _KINDS_OF_HOME.search(rest):  # «Население: в домах с электроплитами»
        return None
    return next(((name, title) for name, title, pattern in _GROUPS if re.search(pattern, opening)), None)


def zones_in(label: str) -> int | None:
    """How many zones of the day a heading speaks of."""
    found = re.search(r"\b(дв[уе]\w*|2|two)[ -]?(зон|zone)|\b(тр[еи]\w*|3|three)[ -]?(зон|zone)", folded(label))
    return None if not found else 2 if found[1] else 3


def rate_of(label: str, zones: int | None) -> str | None:
    """`zones` comes from the heading or from the rates before: a night rate does not say which set it is of."""
    text, zones = folded(label), zones_in(label) or zones
    if len(text) > 120 or not all(map(_RATE_WORDS.fullmatch, re.findall(r"[^\W\d_]+", text))):
        return None
    if re.search(r"\b(дневн|день\b|day\b)", text):
        return "two_zone_day"
    if re.search(r"\b(ноч|night)", text):
        return {2: "two_zone_night", 3: "three_zone_night"}.get(zones or 0)
    if re.search(r"полупик|half.peak", text):
        return "three_zone_half_peak"
    if re.search(r"\b(пик|peak)", text):
        return "three_zone_peak"
    return "one_rate" if re.search(r"одноставочн|one.rate", text) and not zones_in(label) else None


def zones_of(rate: str) -> int | None:
    return {"two": 2, "three": 3}.get(rate.partition("_")[0])


def range_of(cell: str, alone: bool = False) -> str | None:
    """«для второго диапазона», «диапазон 2»; or a bare «II», if it stands `alone` in a column of ranges."""
    for number, words in _RANGES.items():
        named = re.search(rf"\b({words})(-\w+)? диапазон|диапазон (№ ?)?({words})\b", folded(cell))
        if (named and len(cell) < 120) or (alone and re.fullmatch(words, folded(cell))):
            return number
    return None
