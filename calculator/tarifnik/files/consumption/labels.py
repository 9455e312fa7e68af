"""From the times written in a table to intervals: whether a label starts or ends one, and how long it is."""

import re
from array import array
from collections.abc import Sequence
from datetime import date
from itertools import groupby, pairwise

from tarifnik.files.clock import DAY
from tarifnik.files.consumption.hours import Intervals, minute_in_words
from tarifnik.files.model import MISSING, Content
from tarifnik.files.problems import Problem, Question, Unsuitable

_STEPS = (1, 2, 3, 5, 6, 10, 12, 15, 20, 30, 60)
_SAYS_END = re.compile(r"кон[ец]{1,2}|оконч|\bend|^(по|до|to)$|время (по|до)\b")
_SAYS_START = re.compile(r"начал|\bstart|\bbegin|^(с|от|from)$")
# A row's stamp is its date's place in the calendar times this, plus its minute.
STAMP = 2048


class Series:
    """The rows of one meter, or of all where each has a column."""

    def __init__(self, columns: int) -> None:
        self.times = array("q")
        self.lengths = array("h")  # 0 where the row does not say
        self.rows = array("i")
        self.values = [array("q") for _ in range(columns)]
        self.midnight_ends_day = False

    def put_in_order(self, days: list[date]) -> None:
        """Turn stamps into minutes from the start of the calendar, and sort by them."""
        bases = [day.toordinal() * DAY for day in days]
        times = [bases[stamp // STAMP] + stamp % STAMP for stamp in self.times]
        if not any(self.lengths):
            times = _on_grid(times)
        self._close_days(times)
        order = sorted(range(len(times)), key=times.__getitem__)
        self.times = array("q", times)
        if any(place != index for place, index in enumerate(order)):
            for column in (self.times, self.lengths, self.rows, *self.values):
                column[:] = array(column.typecode, [column[index] for index in order])

    def _close_days(self, times: list[int]) -> None:
        """Some meters date 00:00 by the day that it ends. Then it stands next to that day's last hour."""
        midnights = [place for place, stamp in enumerate(self.times) if stamp % STAMP == 0]
        votes = 0
        for place in midnights:
            gaps = [time - times[place] for time in times[max(0, place - 1) : place + 2]]
            votes += -1 if any(0 < abs(gap) <= 60 for gap in gaps) else any(DAY - 60 <= gap < DAY for gap in gaps)
        if votes > 0:
            self.midnight_ends_day = True
            for place in midnights:
                times[place] += DAY

    def intervals(self, ends: bool) -> Intervals:
        times = self.times
        lengths = self.lengths if all(self.lengths) else _lengths(times, self.rows[0], ends)
        starts = array("q", map(int.__sub__, times, lengths)) if ends else times
        return Intervals(starts, lengths, self.rows)

    def with_idle_zeros(self, values: Sequence[int]) -> Sequence[int]:
        """Where columns take turns, as day and night tariffs do, a blank beside a value is zero and not a gap."""
        blanks = len(self.values) - 1
        if not blanks or any(row.count(MISSING) < blanks for row in zip(*self.values, strict=True)):
            return values
        rows = zip(values, *self.values, strict=True)
        return [0 if own == MISSING != max(row) else own for own, *row in rows]

    def step(self) -> int:
        return min(self.intervals(False).lengths)


def _on_grid(times: list[int]) -> list[int]:
    """«00:59» for 01:00, or a logger that is a minute or two late."""
    if (
        len(times) < 3
        or any(2 < time % 15 < 13 for time in times)
        or any(0 < abs(b - a) < 10 for a, b in pairwise(times))
    ):
        return times
    return [(time + 2) // 15 * 15 for time in times]


def _lengths(times: Sequence[int], row: int, ends: bool) -> Sequence[int]:
    """A step holds until three gaps in a row show another. A single longer gap is missing data."""
    moments = sorted(set(times))
    gaps = [later - earlier for earlier, later in pairwise(moments)]
    if not gaps:
        raise Problem("в таблице только один момент времени, а нужны значения за каждый час.", row)
    if min(gaps) > 60:
        raise Unsuitable("значения идут реже чем раз в час. Нужен почасовой профиль, или введите объём за месяц.", row)
    runs = [(gap, len(list(run))) for gap, run in groupby(gaps)]
    step = next((gap for gap, count in runs if count >= 3 and gap in _STEPS), min(gaps))
    found: list[int] = []
    for gap, count in runs:
        if gap in _STEPS and (count >= 3 or gap < step):
            step = gap
        found += [min(gap, step)] * count
    found.insert(0 if ends else len(found), found[0 if ends else -1])
    by_moment = dict(zip(moments, found, strict=True))
    return array("h", [by_moment[time] for time in times])


def labels_are_ends(content: Content, series: list[Series], heading: str, closes_day: bool, known: str | None) -> bool:
    """`closes_day`: some label is 24:00. `known`: what the layout itself implies, "start" or "end"."""
    earliest = min(series, key=lambda it: it.times[0])
    latest = max(series, key=lambda it: it.times[-1])
    first, last, step = earliest.times[0] % DAY, latest.times[-1] % DAY, earliest.step()
    says_end, says_start = bool(_SAYS_END.search(heading)), bool(_SAYS_START.search(heading))
    evident = None
    if says_end != says_start:
        evident = "end" if says_end else "start"
    elif any(it.midnight_ends_day for it in series):
        evident = "end"
    elif known or first % step:  # labels off the grid are refused either way
        evident = known or "start"
    elif first and (last == 0 or closes_day):
        evident = "end"
    elif first == 0 == last:
        # One row too many for whole days: an empty one at either end tells which.
        blank_first, blank_last = earliest.values[0][0] == MISSING, latest.values[0][-1] == MISSING
        evident = None if blank_first == blank_last else "end" if blank_first else "start"
    elif (first == 0 and not closes_day) or (last == DAY - latest.step() and first != step):
        evident = "start"
    label = minute_in_words(earliest.times[0])
    choices = {
        "start": f"Начало: это интервал с {label} до {minute_in_words(earliest.times[0] + step)[-5:]}",
        "end": f"Конец: это интервал с {minute_in_words(earliest.times[0] - step)} до {label[-5:]}",
    }
    question = Question("labels", f"не ясно, что обозначает время {label}: начало интервала или конец?", choices)
    return content.answers.ask(question, earliest.rows[0], evident) == "end"
