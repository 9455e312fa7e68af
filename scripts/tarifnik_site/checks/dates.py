"""Finds dates that are likely to be mistyped."""

from collections.abc import Iterator
from datetime import date, timedelta
from itertools import pairwise

from tarifnik_site.catalogue.draft import Draft
from tarifnik_site.catalogue.problems import Oddity

_LONGEST_WAIT = timedelta(days=366)


def odd_dates(draft: Draft) -> Iterator[Oddity]:
    periods = sorted(draft.spec.periods.items(), key=lambda item: item[1].since)
    for (_, earlier), (name, later) in pairwise(periods):
        if later.since - earlier.until > timedelta(days=1):
            message = f"между {_shown(earlier.until)} и {_shown(later.since)} не действует ни один период"
            yield Oddity(f"period-gap {earlier.until} {later.since}", draft.located.problem(("periods", name), message))
    if (act := draft.spec.act) and periods:
        first = periods[0][1]
        if act.date > first.until or first.since - act.date > _LONGEST_WAIT:
            message = f"документ принят {_shown(act.date)}, а действует с {_shown(first.since)}. Проверьте год"
            yield Oddity(f"act-date {act.date} {first.since}", draft.located.problem(("act", "date"), message))


def _shown(day: date) -> str:
    return f"{day:%d.%m.%Y}"
