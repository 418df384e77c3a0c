"""A schedule written out as a statute has it: each band with its value, and an even run of steps as one."""

from __future__ import annotations

from collections.abc import Callable
from math import isclose

import numpy as np

from pensionkit.actuarial.schedule import Schedule
from pensionkit.drawing.words import MONTH_NAMES, Words

# By what the keys count, in English and in Korean: one key, the first band, a band between, and the last.
# {a} is a band's first key, {b} the next band's, and {z} the whole number before that.
_BANDS = {
    "year": (
        ("in {a}", "until {z}", "in {a}–{z}", "from {a}"),
        ("{a}년", "{z}년까지", "{a}~{z}년", "{a}년부터"),
    ),
    # Years, of which one is split: 2013.5 is July 2013.
    "date": (
        ("in {a}", "before {b}", "from {a}", "from {a}"),
        ("{a}", "{b} 전까지", "{a}부터", "{a}부터"),
    ),
    "birth": (
        ("if born in {a}", "if born by {z}", "if born in {a}–{z}", "if born in {a} or later"),
        ("{a}년생", "{z}년생까지", "{a}~{z}년생", "{a}년생부터"),
    ),
    "age": (
        ("at age {a}", "under age {b}", "at ages {a}–{z}", "from age {a}"),
        ("{a}세", "{b}세 미만", "{a}~{z}세", "{a}세 이상"),
    ),
    "service": (
        ("at {a} years", "under {b} years", "from {a} to under {b} years", "from {a} years"),
        ("{a}년", "{b}년 미만", "{a}년 이상 {b}년 미만", "{a}년 이상"),
    ),
    "": (
        ("at {a}", "under {b}", "from {a} to under {b}", "from {a}"),
        ("{a}일 때", "{b} 미만", "{a} 이상 {b} 미만", "{a} 이상"),
    ),
}
_ONE, _FIRST, _BETWEEN, _LAST = range(4)
_SHORTEST_RUN = 4


def date_of(year: float, words: Words) -> str:
    """2013 as "2013" or "2013년", and 2013.5 as "July 2013" or "2013년 7월"."""
    whole, month = divmod(round(year * len(MONTH_NAMES)), len(MONTH_NAMES))
    if not month:
        return words.pick(str(whole), f"{whole}년")
    return words.pick(f"{MONTH_NAMES[month]} {whole}", f"{whole}년 {month + 1}월")


def written_out(
    schedule: Schedule, words: Words, show: Callable[[float], str], by: str, start: float | None, most: int
) -> str:
    """The schedule from the key `start`, with values as `show` gives them. Of over `most` parts, a sample."""
    keys, values = _points(schedule, start, by)
    if len({show(value) for value in values}) == 1:
        return show(values[0])
    if by == "year" and any(key % 1 for key in keys):
        by = "date"
    forms = _BANDS.get(by, _BANDS[""])[words.lang == "ko"]

    def name(key: float) -> str:
        return date_of(key, words) if by == "date" else f"{key:g}"

    def part(place: int, form: int) -> str:
        following = keys[min(place + 1, len(keys) - 1)]
        where = forms[form].format(a=name(keys[place]), b=name(following), z=f"{following - 1:g}")
        return words.pick(f"{show(values[place])} {where}", f"{where} {show(values[place])}")

    def band(place: int) -> str:
        if place == len(keys) - 1:
            return part(place, _LAST)
        if place == 0 and (start is None or keys[0] == schedule.keys[0] and by == "birth"):
            return part(place, _FIRST)
        single = by in _BANDS and by != "date" and keys[place + 1] - keys[place] == 1
        return part(place, _ONE if single else _BETWEEN)

    if schedule.linear:
        parts = [part(place, _ONE) for place in range(len(keys))]
    else:
        parts, place = [], 0
        while place < len(keys):
            end = _run_end(keys, values, place) if by == "year" and (place or start) else place
            evenly = words.pick(", then equal yearly steps to ", "에서 매년 같은 폭으로 조정하여 ")
            parts.append(band(place) + evenly + band(end) if end > place else band(place))
            place = end + 1
    remark = words.pick(" (straight lines between)", "(사이는 직선 보간)") * schedule.linear
    if len(parts) > most:
        parts = [parts[place] for place in np.linspace(0, len(parts) - 1, most).round().astype(int)]
        remark = words.pick(", among others", " 등")
    return words.pick("; ", ", ").join(parts) + remark


def _points(schedule: Schedule, start: float | None, by: str) -> tuple[list[float], list[float]]:
    """The keys at which something changes, and their values."""
    keys = [key for key in schedule.keys if start is None or key > start]
    if start is not None:
        # A cohort is named with all those that share its rule.
        earlier = [key for key in schedule.keys if key <= start and by == "birth" and not schedule.linear]
        keys.insert(0, max(earlier, default=start))
    values = (schedule.at(keys) if schedule.linear else schedule.on(keys)).tolist()
    moved = [place for place in range(1, len(keys)) if values[place] != values[place - 1]]
    kept = sorted({*moved, *(place - 1 for place in moved)}) if schedule.linear and moved else [0, *moved]
    return [keys[place] for place in kept], [values[place] for place in kept]


def _run_end(keys: list[float], values: list[float], first: int) -> int:
    """The last place of a long run of equal yearly steps; `first` itself if none begins there."""
    end = first
    while (
        end + 1 < len(keys)
        and keys[end + 1] - keys[end] == 1
        and isclose(values[end + 1] - values[end], values[first + 1] - values[first], rel_tol=1e-6)
    ):
        end += 1
    return end if end - first + 1 >= _SHORTEST_RUN else first
