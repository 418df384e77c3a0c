"""The levers of a parametric reform, each as scenario changes."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.fields import unknown
from pensionkit.basis.scenario import Change
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.indexation import RULE
from pensionkit.errors import InputError
from pensionkit.projection.engine import Levers, engine_of, required
from pensionkit.projection.indexation import indexation_of

# Calendar years between two steps of the start age, as the National Pension Act has them.
START_AGE_PACE = 5


@dataclass(frozen=True)
class Timing:
    """A reform closes the gap from the law to its new level in `phase_in` steps from `start_year`."""

    start_year: int
    phase_in: int = 1

    @property
    def full_year(self) -> int:
        return self.start_year + self.phase_in - 1

    def share(self, years: Ints | Floats) -> Floats:
        return np.clip((years - self.start_year + 1) / self.phase_in, 0, 1)


@dataclass(frozen=True)
class Lever:
    """One number that a reform sets. The search runs from its `loosest` to its `strictest` value."""

    name: str
    loosest: float
    strictest: float
    precision: float
    stride: float  # between the points of a frontier
    changes: Callable[[Basis, float, Timing], list[Change]]
    in_law: Callable[[Basis], float]

    @property
    def whole(self) -> bool:
        return self.precision == 1


def _moved(key: str, law: Schedule, level: float | Floats, share: Floats, keys: Ints) -> Change:
    """The schedule with `share` of its distance to `level` closed, as steps."""
    values = law.at(keys) + share * (level - law.at(keys))
    return _steps(key, keys, values)


def _steps(key: str, keys: Ints, values: Floats) -> Change:
    kept = np.concatenate([[True], np.abs(np.diff(values)) > 1e-12])
    steps = dict(zip(keys[kept].tolist(), values[kept].round(12).tolist(), strict=True))
    return Change(key=key, set=steps if len(steps) > 1 else float(values[0]))


def _span(timing: Timing, *schedules: Schedule) -> Ints:
    """Every year in which the reform or one of the schedules moves."""
    dated = [int(key) for schedule in schedules if len(schedule.keys) > 1 for key in schedule.keys]
    return np.arange(min([*dated, timing.start_year - 1]), max([*dated, timing.full_year]) + 1)


def _final(basis: Basis, key: str) -> float:
    return float(basis.value(key).values[-1])


def levers_of(basis: Basis) -> Levers:
    cause = "a model scheme has no statute to reform; solve on a scheme's own basis"
    return required(engine_of(basis).levers(basis), basis, cause)


def _contribution_changes(basis: Basis, rate: float, timing: Timing) -> list[Change]:
    key, payers = "law.contribution_rate", levers_of(basis).payers
    years = _span(timing, basis.value(key), payers)
    return [_moved(key, basis.value(key), rate / payers.at(years), timing.share(years), years)]


def _contribution_in_law(basis: Basis) -> float:
    return _final(basis, "law.contribution_rate") * levers_of(basis).payers.values[-1]


def _accrual_changes(basis: Basis, rate: float, timing: Timing) -> list[Change]:
    key, career = levers_of(basis).accrual
    years = _span(timing, basis.value(key))
    return [_moved(key, basis.value(key), rate * career, timing.share(years), years)]


def _accrual_in_law(basis: Basis) -> float:
    key, career = levers_of(basis).accrual
    return _final(basis, key) / career


def _start_age_in_law(basis: Basis) -> float:
    return _final(basis, levers_of(basis).start_age_key)


def _start_age_changes(basis: Basis, age: float, timing: Timing) -> list[Change]:
    key = levers_of(basis).start_age_key
    law = basis.value(key)
    keys = reached = _span(timing, law)
    youngest = np.zeros(1)
    if key in basis.by_birth:
        # A cohort meets the reform in the year in which it would have qualified.
        keys = np.arange(min(keys[0], timing.start_year - int(max(law.values)) - 1), keys[-1] + 1)
        reached = keys + law.at(keys).astype(int)
        youngest = np.minimum(law.at(keys), timing.start_year - keys)  # no pension starts before the reform
    moved = np.trunc(np.round(timing.share(reached) * (age - law.at(keys)), 9))
    return [_steps(key, keys, np.maximum(law.at(keys) + moved, youngest))]


def _paced_changes(basis: Basis, age: float, timing: Timing) -> list[Change]:
    key = levers_of(basis).start_age_key
    law, in_law = basis.value(key), _start_age_in_law(basis)
    # Each step holds a cohort back a year, so in years of birth the steps are a year closer.
    lag, pace = (int(in_law), START_AGE_PACE - 1) if key in basis.by_birth else (0, START_AGE_PACE)
    last_step = int(law.keys[-1]) if len(law.keys) > 1 else 0
    first = max(last_step + pace, timing.start_year - lag)
    keys = _span(Timing(first, pace * max(int(age - in_law), 1)), law)
    return [_steps(key, keys, law.at(keys) + np.clip((keys - first) // pace + 1, 0, age - in_law))]


def _alpha_changes(basis: Basis, alpha: float, timing: Timing) -> list[Change]:
    rule, key = indexation_of(basis).rule, f"{RULE}.sustainability.alpha"
    if rule is not None and rule.sustainability is not None:
        years = _span(timing, rule.sustainability.alpha)
        return [_moved(key, rule.sustainability.alpha, alpha, timing.share(years), years)]
    years = _span(timing)
    changes = [
        _steps(key, years, alpha * timing.share(years)),
        Change(key=f"{RULE}.sustainability.symmetric", set=False),
    ]
    if rule is None:
        changes += [
            Change(key=f"{RULE}.start_year", set=timing.start_year),
            Change(key=f"{RULE}.floor", set=0),
        ]
    return changes


def _alpha_in_law(basis: Basis) -> float:
    rule = indexation_of(basis).rule
    return rule.sustainability.alpha.values[-1] if rule and rule.sustainability else 0.0


def _transfer(basis: Basis) -> Schedule:
    return basis.state.gdp_share if basis.state else Schedule((0,), (0.0,))


def _transfer_changes(basis: Basis, share: float, timing: Timing) -> list[Change]:
    years = _span(timing, _transfer(basis))
    return [_moved("state.gdp_share", _transfer(basis), share, timing.share(years), years)]


# The state's money, as a share of GDP. It changes no member's terms, so reports do not set it among LEVERS.
TRANSFER = Lever(
    "transfer", 0.0, 0.2, 1e-6, 0.005, _transfer_changes, lambda basis: _transfer(basis).values[-1]
)
LEVERS = {
    lever.name: lever
    for lever in (
        Lever("contribution_rate", 0.06, 0.6, 1e-5, 0.02, _contribution_changes, _contribution_in_law),
        Lever("accrual_rate", 0.025, 0.0, 1e-6, -0.001, _accrual_changes, _accrual_in_law),
        Lever("start_age", 60, 75, 1, 1, _start_age_changes, _start_age_in_law),
        Lever("alpha", 0.0, 50.0, 1e-3, 2, _alpha_changes, _alpha_in_law),
    )
}


def paced_start_age(basis: Basis) -> Lever:
    """The start age, raised by a year every START_AGE_PACE years once the law's own rises have ended."""
    lever, in_law = LEVERS["start_age"], _start_age_in_law(basis)
    return replace(lever, loosest=in_law, strictest=max(lever.strictest, in_law), changes=_paced_changes)


def lever_for(basis: Basis, name: str) -> Lever:
    """The lever as it is searched: where employers match a contribution, the total may go higher."""
    lever = lever_named(name)
    if name != "contribution_rate":
        return lever
    payers = min(levers_of(basis).payers.values)
    return replace(lever, strictest=min(int(100 * lever.strictest * payers) / 100, 1.0))


def lever_named(name: str) -> Lever:
    levers = LEVERS | {TRANSFER.name: TRANSFER}
    if name not in levers:
        raise InputError(unknown("lever", name, levers))
    return levers[name]
