"""Decimals: read as people type them, written as Russian print does."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

# Wide enough that sums and products of accepted numbers are never rounded.
EXACT = Context(prec=120, rounding=ROUND_HALF_UP)
MAX_WHOLE_DIGITS = 15
MAX_PLACES = 24
NBSP = "\u00a0"

_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,24})?")
_SPELLINGS = str.maketrans(
    dict.fromkeys("\u00a0\u202f\u2009\u2007'’", " ") | dict.fromkeys("−–‒", "-") | dict.fromkeys("\u200b\ufeff", "")
)
_UNGROUPED = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,2})?")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")


def parse_number(raw: object) -> Decimal | None:
    """Read «1 862,42», «1862.42» or «1,862.42», keeping the digits. A lone comma or point is the decimal mark."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float | Decimal):
        return None
    if isinstance(raw, int) and abs(raw) >= 10**MAX_WHOLE_DIGITS:
        return None
    text = str(raw)
    if _PLAIN.fullmatch(text):
        return Decimal(text)
    text = text.translate(_SPELLINGS).strip()
    if len(text) > 60:
        return None
    if _UNGROUPED.fullmatch(text):
        number = Decimal(text.replace(",", "."))
    elif grouped := _GROUPED.fullmatch(text):
        whole, separator, fraction = grouped.groups()
        number = Decimal(whole.replace(separator, "") + (f".{fraction}" if fraction else ""))
    else:
        return None
    return number if number.adjusted() < MAX_WHOLE_DIGITS and places_of(number) <= MAX_PLACES else None


def places_of(number: Decimal) -> int:
    return max(0, -int(number.as_tuple().exponent))


def rounded(number: Decimal, places: int) -> Decimal:
    """Round half away from zero."""
    return number.quantize(Decimal(1).scaleb(-places), context=EXACT)


def plain(number: Decimal) -> str:
    """The spelling used in JSON: a point, no exponent, no negative zero."""
    return f"{number if number else number.copy_abs():f}"


def russian(number: Decimal) -> str:
    """«1 862,42»: the digits as they are, with Russian separators."""
    digits = f"{number.copy_abs():,f}".replace(",", NBSP).replace(".", ",")
    return f"−{digits}" if number < 0 else digits


def trimmed(number: Decimal, places: int = 6) -> Decimal:
    """A computed volume for show: at most `places` decimals and no trailing zeros."""
    return Decimal(plain(rounded(number, places).normalize(EXACT)))


def optional_plain(number: Decimal | None) -> str | None:
    return None if number is None else plain(number)
