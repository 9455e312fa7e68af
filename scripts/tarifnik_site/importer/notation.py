"""The federal form's notation, however a converter spelled it: LaTeX, sub- and superscripts, Latin look-alikes."""

import re

_LOOKALIKES = str.maketrans("ABCEHKMOPTXΠ", "АВСЕНКМОРТХП")
_SUBGROUPS = {
    "under-150": "МЕНЕЕ150КВТ",
    "150-670": "ОТ150(КВТ)?ДО670КВТ",
    "under-670": "МЕНЕЕ670КВТ",
    "670-10000": "ОТ670(КВТ)?ДО10МВТ",
    "from-10000": "НЕМЕНЕЕ10МВТ",
}
_ANY_SUBGROUP = re.compile("|".join(_SUBGROUPS.values()))
_SYMBOLS = {
    "transmission": "[ЦПС]?СЕТ",
    "transmission_losses": "[ЦПС]?СЕТП",
    "network_rate": "[ЦПС]?СЕТС",
    "markup": "[ЦПС]?СНЭ?",
    "reseller_markup": "[ЦПС]?(СБЫТЭСОСНЭ?|СНЭ?СБЫТЭСО)",
    "retail_purchase_cost": "СРЕДНЕВЗВЕШЕННАЯСТОИМОСТЬ.*|S?(ГП)?РЭКСРЕДНЕВЗВЕШ(ГП)?",
}
_TERMS = {"СВРЦ": "wholesale", "РОЗН": "retail", "СЕТ": "network", "ЭСО": "reseller", "СН": "markup", "ПУ": "services"}


def bare(text: str) -> str:
    """`$\\Pi_{j,m}^{СЕТ,П}$` and «Ц j,m CET,П» both end in «СЕТП»."""
    letters = re.sub(r"\\[a-zA-Z]+|[jmhz]|[\W_]", "", text)
    return letters.upper().translate(_LOOKALIKES)


def subgroups_in(text: str) -> list[str]:
    letters = bare(text)
    return [name for name, pattern in _SUBGROUPS.items() if re.search(pattern, letters)]


def symbol_of(label: str) -> str | None:
    letters = _ANY_SUBGROUP.sub("", bare(label))
    return next((name for name, pattern in _SYMBOLS.items() if re.fullmatch(pattern, letters)), None)


def terms_of(formula: str) -> frozenset[str] | None:
    """What an energy rate adds up, with «?» for an unknown term. None for the form's other formulas."""
    terms = [bare(term) for term in formula.partition("=")[2].split("+")]
    if len(terms) < 3:
        return None
    return frozenset(next((name for mark, name in _TERMS.items() if mark in term), "?") for term in terms)
