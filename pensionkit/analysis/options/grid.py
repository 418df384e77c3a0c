"""Scenarios, and a grid over parameters that leaves the past as it was, as labelled bases."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import product
from math import prod
from os import PathLike
from typing import Any, TypeAlias

import numpy as np

from pensionkit.actuarial.life_table import MAX_AGE
from pensionkit.actuarial.schedule import Schedule
from pensionkit.analysis.balancing.levers import levers_of
from pensionkit.basis import Basis
from pensionkit.basis.composition import starting_points
from pensionkit.basis.fields import FIRST_YEAR
from pensionkit.basis.scenario import parts_of
from pensionkit.errors import InputError

BASELINE = "baseline"
UNCHANGED = "unchanged"
MOST_OPTIONS = 2000

Named: TypeAlias = str | PathLike[str]
Scenarios: TypeAlias = Named | Iterable[Named] | Mapping[str, Named | Sequence[Named] | Basis]

log = logging.getLogger("pensionkit")


@dataclass(frozen=True)
class Option:
    basis: Basis
    varied: dict[str, Any] = field(default_factory=dict)  # its place in the grid


def option_grid(
    basis: Basis, scenarios: Scenarios = (), vary: Mapping[str, Any] | None = None, start: int | None = None
) -> dict[str, Option]:
    """The baseline, then each scenario (without any, the basis) at each combination of `vary`'s values."""
    axes = {key: _listed(key, values) for key, values in (vary or {}).items()}
    found = {BASELINE: Option(basis)}
    with _each_note_once():
        named = _named(basis, scenarios) or ({"": basis} if axes else {})
        if (count := len(named) * prod(map(len, axes.values()))) > MOST_OPTIONS:
            raise InputError(f"this grid has {count:,} options; one table takes at most {MOST_OPTIONS:,}")
        dated = {key for one in named.values() for key in axes if _is_dated(one, key)}
        year = _first_year(basis, start, bool(dated))
        for (name, changed), values in product(named.items(), product(*axes.values())):
            point = dict(zip(axes, values, strict=True))
            for key, value in point.items():
                changed = _varied(changed, key, value, year)
            moved = {key: f"{key}={_written(value)}" for key, value in point.items() if value != UNCHANGED}
            label = ", ".join(filter(None, [name, *moved.values()])) or UNCHANGED
            label += f" from {year}" if dated & moved.keys() else ""
            found[label] = Option(changed, {key: _cell(value) for key, value in point.items()})
    return found


def _listed(key: str, values: Any) -> list[Any]:
    several = isinstance(values, Iterable) and not isinstance(values, str | Mapping)
    listed = [one.item() if isinstance(one, np.generic) else one for one in (values if several else [values])]
    if not listed:
        raise InputError("has no values to vary over", place=key)
    return listed


def _named(basis: Basis, scenarios: Scenarios) -> dict[str, Basis]:
    if isinstance(scenarios, str | PathLike):
        scenarios = [scenarios]
    given = scenarios if isinstance(scenarios, Mapping) else {_name(one): one for one in scenarios}
    found = {}
    for label, wanted in given.items():
        if label == BASELINE:
            if wanted == BASELINE and BASELINE not in basis.scenarios:
                continue  # it is always there
            raise InputError(f"'{BASELINE}' is the basis's own row; give the option another name", basis.name)
        if isinstance(wanted, Basis):
            found[str(label)] = wanted
            continue
        names = [wanted] if isinstance(wanted, str | PathLike) else wanted
        changed = found[str(label)] = basis.with_scenarios(*map(str, names))
        for parent in starting_points(changed.scenarios, changed.applied[len(basis.applied) :]):
            log.warning(f"Option '{label}' starts from scenario '{parent}', not from the baseline.")
    return found


def _name(scenario: object) -> str:
    if not isinstance(scenario, str | PathLike):
        raise InputError("list scenarios by name; give bases, or several scenarios together, as {label: ...}")
    return str(scenario)


def _first_year(basis: Basis, start: int | None, dated: bool) -> int:
    first, last = basis.valuation_year + 1, basis.horizon
    if start is None:
        return min(basis.earliest_reform_year, last)
    if not dated:
        cause = "a first year dates the varied schedules, and none is varied; a scenario has its own dates"
        raise InputError(cause, basis.name)
    if start not in range(first, last + 1):
        cause = f"options start in a projected year, {first} to {last}, not in {start}"
        raise InputError(cause, basis.name)
    return int(start)


def _varied(basis: Basis, key: str, value: Any, year: int) -> Basis:
    if value == UNCHANGED:
        if key not in basis.unset:
            basis.value(key)  # a misspelt key is still an error
        return basis
    operation = isinstance(value, Mapping) and value.keys() & {"set", "shift", "scale"}
    if operation and "from" in value:
        raise InputError("the grid has one first year; for several, write scenarios", basis.name, key)
    change = {**(value if operation else {"set": value}), "key": key}
    if _is_age_by_birth(basis, key):
        return _for_later_cohorts(basis, key, basis.with_changes(change).value(key), year)
    if _is_dated(basis, key):
        log.warning(f"{key} changes from {year}; earlier years keep their values.")
        return basis.with_changes(change | {"from": year})
    changed = basis.with_changes(change)
    _refuse_a_new_past(basis, changed, key, year)
    log.warning(f"{key} is no schedule by year, so it has no first year: it may reach past service too.")
    return changed


def _is_age_by_birth(basis: Basis, key: str) -> bool:
    return key in basis.by_birth and key == levers_of(basis).start_age_key


def _is_dated(basis: Basis, key: str) -> bool:
    """Whether a change can start in a year: a schedule by year, or a set of them."""
    if key.startswith(basis.by_birth):
        return _is_age_by_birth(basis, key)
    try:
        value = None if key in basis.unset else basis.value(key)
    except InputError:  # a key that is new, or one that the change itself will refuse
        return False
    parts = [value] if isinstance(value, Schedule) else parts_of(value).values()
    return key in basis.unset or (bool(parts) and all(map(_is_by_year, parts)))


def _is_by_year(value: Any) -> bool:
    return isinstance(value, Schedule) and value.by == "year"


def _for_later_cohorts(basis: Basis, key: str, wanted: Schedule, year: int) -> Basis:
    """The wanted start age for those who have not reached their own by `year`; no pension starts earlier."""
    law = basis.value(key)
    born = np.arange(max(year - MAX_AGE, FIRST_YEAR), int(max(year, *law.keys, *wanted.keys)) + 1)
    waiting = born + law.at(born) >= year
    ages = np.where(waiting, np.maximum(wanted.at(born), year - born), law.at(born))
    steps = np.append(True, np.diff(ages) != 0)
    log.warning(f"{key} changes for those born from {born[waiting][0]}, who qualify in {year} or later.")
    schedule = Schedule(tuple(born[steps].tolist()), tuple(ages[steps].tolist()))
    return basis.with_values({key: schedule.as_data()})


def _refuse_a_new_past(old: Basis, new: Basis, key: str, year: int) -> None:
    """One point of a schedule, or a whole section, can reach years that `from` would have spared."""
    section = key.split(".")[0]
    before, after = (dict(_schedules(section, basis.value(section))) for basis in (old, new))
    for name in before.keys() & after.keys():
        past = np.arange(FIRST_YEAR, year)
        if _is_age_by_birth(old, name):
            past = past[past + before[name].at(past) < year]
        if not np.allclose(before[name].at(past), after[name].at(past), rtol=1e-12, atol=0):
            cause = f"would change {name} before {year}; vary {name} itself, or write a scenario"
            raise InputError(cause, old.name, key)


def _schedules(key: str, value: Any) -> Iterator[tuple[str, Schedule]]:
    if _is_by_year(value):
        yield key, value
    elif not isinstance(value, Schedule):
        for name, part in parts_of(value).items():
            yield from _schedules(f"{key}.{name}", part)


def _written(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{name}: {_written(part)}" for name, part in value.items()) + "}"
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _cell(value: Any) -> Any:
    return value if isinstance(value, int | float) else _written(value)


@contextmanager
def _each_note_once() -> Iterator[None]:
    """A grid makes the same change many times over."""
    seen: set[str] = set()

    def is_new(record: logging.LogRecord) -> bool:
        new = record.getMessage() not in seen
        seen.add(record.getMessage())
        return new

    log.addFilter(is_new)
    try:
        yield
    finally:
        log.removeFilter(is_new)
