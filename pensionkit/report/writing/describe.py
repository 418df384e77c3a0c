"""Parameters and scenarios in words. A scenario is described from its diff, so the two cannot disagree."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS
from pensionkit.actuarial.schedule import Schedule
from pensionkit.analysis.sensitivity import owner_of, value_or_none
from pensionkit.basis import Basis
from pensionkit.basis.fields import FIRST_YEAR
from pensionkit.basis.file_source import DataFile
from pensionkit.basis.scenario import Change, parts_of, words_of
from pensionkit.drawing.units import MISSING, unit
from pensionkit.drawing.words import Words, capitalised
from pensionkit.report.writing.schedules import date_of, written_out
from pensionkit.yearly.data_checks import live_sources

_TAGS = ("statute", "published", "fitted", "assumed")
_MOST_PARTS = 6  # of a schedule that is not the law, which is given whole
_NO_CAP = 100  # times the average, as the law's files write it
_UNTAGGED = re.compile(r"Set in .*, no source given")


class Describer:
    """Labels come from terms/parameters.yaml, where `*` stands for a group's name or a cohort's year."""

    def __init__(self, basis: Basis, words: Words) -> None:
        self.basis, self.words = basis, words

    @cached_property
    def sources(self) -> dict[str, Any]:
        """Those of the inputs that mean what they say: beside a census, a head count may give only growth."""
        census = value_or_none(self.basis, "members.census")
        growth_only = ("members.count", "members.head_count") if census and census.scale_head_count else ()
        return {key: s for key, s in live_sources(self.basis).items() if not key.startswith(growth_only)}

    def title(self, scenario: str) -> str:
        """A scenario's title, or else its name; any other key's term."""
        found = self.basis.scenarios.get(scenario)
        return self.words.pick(found.title or scenario) if found else self.words.term(scenario)

    def titles(self, scenarios: Sequence[str]) -> dict[str, str]:
        """For renaming rows. A name that is short, or tells two apart, goes before its title."""
        titles = [self.title(name) for name in scenarios]
        return {
            name: f"{name}: {title}"
            if titles.count(title) > 1 or len(name) <= 3 and not (name.islower() or title.startswith(name))
            else title
            for name, title in zip(scenarios, titles, strict=True)
        }

    def label(self, key: str) -> str:
        if key.startswith("scenarios."):
            return self.words.term("scenario")
        term, named, rest = self._term(key)
        if named.isdigit() and int(named) < FIRST_YEAR:
            named = str(int(named) + 1)  # a place in a list
        elif named.replace(".", "", 1).isdigit():
            named = self._cohort(key.partition(f".{named}")[0], float(named))
        label = self.words.term(term).replace("{}", self.words.term(named)) if term else key
        label = capitalised(label) if term else label
        if key.startswith("economy.") and key.split(".")[1] in self.basis.economy.real:
            label = self.words.term("choice.gdp_growth") if "gdp_growth" in key else label
            rest = [self.words.pick("real", "실질"), *rest]
        detail = ", ".join(map(self.words.term, rest))
        return self.words.pick(f"{label} ({detail.lower()})", f"{label}({detail})") if rest else label

    def _cohort(self, key: str, first: float) -> str:
        years, words = sorted(value_or_none(self.basis, key) or ()), self.words
        later, start = [year for year in years if year > first], date_of(first, words)
        if not later:
            return words.pick(f"from {start}", f"{start} 이후")
        last = date_of(later[0] - (1 / MONTHS if later[0] % 1 else 1), words)
        if first == years[0]:
            return words.pick(f"before {date_of(later[0], words)}", f"{last} 이전")
        return words.pick(f"{start}–{last}", f"{start.removesuffix('년')}~{last}")

    def provisions(self, keys: Sequence[str]) -> pd.DataFrame:
        """Each parameter's value from the first projected year, and its source tag, if the basis sets it."""
        rows = {}
        for wanted in keys:
            leaves = _leaves(wanted, value_or_none(self.basis, wanted))
            told = {key: self.value(key, value) for key, value in leaves if self.tags(key) != MISSING}
            cohorts = len(told) > 1 and all(key.removeprefix(f"{wanted}.").isdigit() for key in told)
            if cohorts and len(set(told.values())) == 1:
                told = {wanted: told.popitem()[1]}
            for key, text in told.items():
                if not (key.endswith("indexation.wage_weight") and text == self.value(key, 0)):
                    rows[self.label(key)] = text, self.tags(key)
        return pd.DataFrame(list(rows.values()), pd.Index(list(rows), name="input"), ["value", "tag"])

    def reasons(self, keys: Sequence[str]) -> dict[str, list[str]]:
        """The notes on where these parameters come from, each with the labels of those that it covers."""
        found: dict[str, list[str]] = {}
        for key in keys:
            under = [name for name in self.sources if f"{name}.".startswith(f"{key}.")]
            under = [name for name in under if owner_of(name) == name] or under  # not single past years
            notes = {self.words.pick(self.sources[name].note).rstrip("."): name for name in reversed(under)}
            for note, name in reversed(notes.items()):
                found.setdefault(note, []).append(self.label(key if len(notes) == 1 else name))
        return found

    def is_assumed(self, key: str) -> bool:
        """Whether a parameter is a judgement, and neither law, published nor fitted."""
        return key in self.sources and self.sources[key].tag == "assumed"

    def step(self, step: str) -> str:
        """The label of a step in an analysis of change."""
        own = self.words.term(f"change.{step}")
        return self.words.term(step) if own == f"change.{step}" else own

    def tags(self, key: str) -> str:
        sources = self.sources.items()
        related = (s.tag for k, s in sources if f"{k}.".startswith(f"{key}.") or key.startswith(f"{k}."))
        return ", ".join(self.words.term(tag) for tag in sorted(set(related), key=_TAGS.index)) or MISSING

    def differences(self, scenario: str, before: Basis | None = None) -> pd.DataFrame:
        """One row for each parameter that the scenario and its parents change in `before`: old and new."""
        old = before or self.basis
        new = old.with_scenarios(scenario)
        changes = [c for name in new.applied[len(old.applied) :] for c in new.scenarios[name].changes]
        rows = {}
        for owner in dict.fromkeys(owner_of(change.key) for change in changes):
            own = [change for change in changes if owner_of(change.key) == owner]
            ends = [dict(_leaves(owner, value_or_none(each, owner))) for each in (old, new)]
            for key in ends[0] | ends[1]:
                was, now = (_in_force(leaves, key) for leaves in ends)
                if was != now:
                    first = _first_difference(was, now, self.basis.valuation_year + 1)
                    after = self.operation(own[0]) if len(own) == 1 else ""
                    after = after or self.value(key, now, first, dated=True)
                    rows[self.label(key)] = self.value(key, was, first), after
        return pd.DataFrame(list(rows.values()), pd.Index(list(rows), name="input"), ["before", "after"])

    def all_differences(self, scenarios: Sequence[str], before: Basis | None = None) -> pd.DataFrame:
        """`differences` by (scenario, input)."""
        parts = {}
        for name, title in self.titles(scenarios).items():
            # What is listed under its own name is not spelt out again.
            listed = [other for other in self.basis.scenarios[name].include if other in scenarios]
            parts[title] = self.differences(name, (before or self.basis).with_scenarios(*listed))
            if listed:
                included = MISSING, "; ".join(self.titles(listed).values())
                parts[title].loc[self.words.pick("Includes", "포함")] = included
        return pd.concat(parts, names=["scenario"])

    def pair(self, scenarios: Sequence[str]) -> str:
        """Variants that move one input up and down, as "Death rates ±10%"; any others by their titles."""
        changes = [change for name in scenarios for change in self.basis.scenarios[name].changes]
        sizes = sorted((self._size(change) for change in changes), reverse=True)
        if len(scenarios) != 2 or not all(sizes):
            return " / ".join(self.titles(scenarios).values())
        label = self.label(changes[0].key)
        if changes[0].above:
            label = self.words.pick(f"Growth in {label.lower()}", f"{label} 증가분")
        return f"{label} ±{sizes[0][1:]}" if sizes[0][1:] == sizes[1][1:] else f"{label} {' / '.join(sizes)}"

    def _size(self, change: Change) -> str:
        """How far a scale or a shift finally goes, as "+10%" or "−0.5%p"; empty for any other change."""
        if change.scale:
            return self._number(change.scale.values[-1] - 1, "+percent")
        return self._number(change.shift.values[-1], self._shift_format(change)) if change.shift else ""

    def _shift_format(self, change: Change) -> str:
        return "+" + self._format(change.key).replace("percent", "points")

    def operation(self, change: Change) -> str:
        """A scale or a shift in full, as "×1.1 from 2015"; empty for any other change."""
        amount, pick = change.scale or change.shift, self.words.pick
        if amount is None:
            return ""
        spec = "number" if change.scale else self._shift_format(change)
        text = self._path(change.key, amount, spec, change.from_year, "×" if change.scale else "")
        if change.above:
            level = self._number(change.above, self._format(change.key))
            text = pick(f"the part above {level} {text}", f"{level} 초과분 {text}")
        if change.from_year and len(amount.keys) == 1:
            text = self._from(text, change.from_year)
        if change.at_most is not None:
            most = self._number(change.at_most, self._format(change.key))
            text += pick(f", at most {most}", f", 상한 {most}")
        return text

    def value(self, key: str, value: Any, first_year: float | None = None, dated: bool = False) -> str:
        """A parameter's value. A schedule by year is told from `first_year`, which `dated` mentions."""
        spec = self._format(key)
        if isinstance(value, Schedule) and value.by == "year" and self.basis.hypothetical:
            value = float(value.at(self.basis.valuation_year))  # a model scheme keeps one year's law
        if isinstance(value, Schedule):
            start = first_year or self.basis.valuation_year + 1
            if self._by_birth(key):
                # Told from the first cohort that has yet to qualify.
                start = first_year or start - int(value.at(start - int(min(value.values))))
            text = self._path(key, value, spec, start if value.by == "year" else None)
            later = first_year and first_year > self.basis.valuation_year + 1
            level = len(set(value.on([start, *(key for key in value.keys if key > start)]))) == 1
            return self._from(text, start) if dated and later and level else text
        if value is None:
            return self.words.pick("none", "없음")
        if isinstance(value, bool):
            return self.words.pick(("yes", "예") if value else ("no", "아니요"))
        if isinstance(value, int | float):
            return self._number(_rounded(key, value, spec), spec)
        if isinstance(value, DataFile):
            return self.words.pick("a table of data", "별도 자료")
        if isinstance(value, list | tuple):
            return ", ".join(self.value(key, part) for part in value) or self.words.pick("none", "없음")
        choice = f"choice.{value}"
        return self.words.term(value if self.words.term(choice) == choice else choice)

    def note(self, key: str) -> str:
        """The citation or reasoning behind an input."""
        note = self.basis.sources[key].note
        untagged = "Set by the issuer, who gives no source", "발행 기관이 정한 값(출처 미기재)"
        return self.words.pick(untagged if _UNTAGGED.fullmatch(note.en) else note)

    def values(self, key: str) -> dict[str, str]:
        """Every value under a key, by its own key. Past years are told too, but for the economy."""
        if key.startswith("scenarios."):  # its changes are told where it is used
            return {key: self.title(key.partition(".")[2])}
        told = {}
        for leaf, value in _leaves(key, value_or_none(self.basis, key)):
            whole = isinstance(value, Schedule) and not leaf.startswith(("economy.", "law.income_cap"))
            if whole and not self.basis.hypothetical:
                told[leaf] = self._path(leaf, value, self._format(leaf), None)
            else:
                told[leaf] = self.value(leaf, value)
        return told or {key: self.value(key, None)}

    def _by_birth(self, key: str) -> bool:
        return key.startswith(self.basis.by_birth)

    def _from(self, text: str, year: float) -> str:
        date = date_of(year, self.words)
        return self.words.pick(f"{text} from {date}", f"{date}부터 {text}")

    def _path(self, name: str, schedule: Schedule, spec: str, start: float | None, sign: str = "") -> str:
        def show(value: float) -> str:
            return sign + self._number(_rounded(name, value, spec), spec)

        most = 3 * _MOST_PARTS if name.startswith("law.") else _MOST_PARTS
        by = "birth" if self._by_birth(name) else schedule.by
        return written_out(schedule, self.words, show, by, start, most)

    def _number(self, value: float, spec: str) -> str:
        """With no more decimals than it has, and at most four significant figures."""
        shown = unit(spec, self.words.lang, abs(value))
        if spec == "age" and value == 0:
            return self.words.pick("any age", "제한 없음")
        if spec == "times" and value >= _NO_CAP:
            return self.words.pick("no limit", "제한 없음")
        places = unit("number", self.words.lang).places(value / shown.size)
        most = 8 if abs(value / shown.size) < 0.1 else 3
        text = self.words.value(value, f"{spec}:{min(places, most)}")
        text = text.replace("percentage points", "point" if 0 < abs(value) <= shown.size else "points")
        return text.replace(" years", " year" if abs(value) == 1 else " years").replace(" times", "×")

    def _term(self, key: str) -> tuple[str, str, list[str]]:
        """The most specific term for a path, the word that its `*` stands for, and the words beyond it."""
        path = [word for word in words_of(key) if word != "linear"]
        for length in range(len(path), 0, -1):
            head = path[:length]
            options = [(head, ""), *(([*head[:i], "*", *head[i + 1 :]], head[i]) for i in range(length))]
            for pattern, named in options:
                for prefix in (self.basis.engine, "parameter"):
                    term = f"{prefix}.{'.'.join(pattern)}"
                    if self.words.term(term) != term:
                        return term, named, path[length:]
        return "", "", []

    def _format(self, key: str) -> str:
        return self.words.format_of(self._term(key)[0]) or "number"


def _rounded(key: str, value: float, spec: str) -> float:
    """The law, sums and counts stand; an estimated rate gets three significant figures."""
    exact = key.startswith("law.") or spec in ("year", "money", "won", "count", "people")
    return value if exact else float(f"{value:.3g}")


def _leaves(key: str, value: Any) -> Iterator[tuple[str, Any]]:
    """The numbers, words and schedules under a key."""
    plain_list = isinstance(value, list | tuple) and all(
        isinstance(part, int | float | str) for part in value
    )
    parts = {} if plain_list or isinstance(value, Schedule | DataFile) else parts_of(value)
    for name, part in parts.items():
        yield from _leaves(f"{key}.{name}", part)
    if not parts and value not in (None, (), [], {}):
        yield key, value


def _in_force(leaves: dict[str, Any], key: str) -> Any:
    """A hiring cohort that has no rule of its own falls under that of the latest one before it."""
    owner, _, cohort = key.rpartition(".")
    if key not in leaves and cohort.isdigit() and int(cohort) >= FIRST_YEAR:
        key = max((other for other in leaves if other.startswith(owner) and other < key), default=key)
    return leaves.get(key)


def _first_difference(old: Any, new: Any, start: int) -> float | None:
    """The first year in which two schedules by year differ, unless they always have."""
    if not (isinstance(old, Schedule) and isinstance(new, Schedule) and old.by == "year"):
        return None
    dated = [start, *(key for schedule in (old, new) if len(schedule.keys) > 1 for key in schedule.keys)]
    years = np.union1d(np.arange(int(min(dated)), max(dated)), dated)  # a key may fall in mid-year
    differing = years[old.on(years) != new.on(years)]
    return float(differing[0]) if differing.size and differing[0] > years[0] else None
