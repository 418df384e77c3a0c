"""Solving for the reform that meets a financial target."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import pandas as pd

from pensionkit.analysis.balancing.levers import Lever, Timing, lever_for, lever_named, levers_of
from pensionkit.analysis.balancing.targets import (
    check_target,
    first_tested_year,
    headroom,
    outcomes,
    value_weights,
)
from pensionkit.analysis.change.inputs import differences
from pensionkit.basis import BasisLike, load
from pensionkit.basis.scenario import Change
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.balancing import Balancing, Target
from pensionkit.errors import InputError
from pensionkit.projection.environment import environment
from pensionkit.projection.measures import gap
from pensionkit.results import Projection, Projector

# Where the strictest value fails, this many more are tried: a lever need not help all the way.
FALLBACK_TRIALS = 4


@dataclass(frozen=True, repr=False)
class Solution:
    """The mildest value of a lever that meets the target or, unless `reached`, the closest."""

    lever: str
    value: float
    current_law: float
    reached: bool
    target: Target
    timing: Timing
    changes: list[Change]
    projection: Projection
    """Without the engine's detail, which over all the trials of a search would fill the memory."""

    @property
    def summary(self) -> pd.Series:
        """One row: the answer, and the finances under it in the years that the target tests."""
        answer = {"lever": self.lever, "start_year": self.timing.start_year, "phase_in": self.timing.phase_in}
        answer |= {"current_law": self.current_law, "value": self.value, "reached": self.reached}
        return pd.Series(answer | outcomes(self.projection, first_tested_year(self.target, self.timing)))

    def __repr__(self) -> str:
        verdict = "meets" if self.reached else "comes closest to, but misses,"
        return f"<Solution: {self.lever} {self.value:.5g} from {self.timing.start_year} {verdict} the target>"


def solve(
    basis: BasisLike | Projection,
    lever: str | Lever,
    target: Target,
    *,
    start_year: int | None = None,
    phase_in: int = 1,
) -> Solution:
    """Find the contribution_rate, accrual_rate, start_age, alpha or state transfer that just meets `target`.

    The contribution rate is all parties' together, and `transfer` a share of GDP.
    The lever moves from the law's path to its new level in
    `phase_in` yearly steps from `start_year`, by default the second year after the valuation date.
    A projection may stand for its basis.
    """
    baseline = basis if isinstance(basis, Projection) else None
    basis = basis.basis if isinstance(basis, Projection) else load(basis)
    chosen = lever if isinstance(lever, Lever) else lever_for(basis, lever)
    timing = _timing(basis, start_year, phase_in)
    check_target(basis, target, timing)
    env, in_law = baseline.environment if baseline else environment(basis), chosen.in_law(basis)

    projector = Projector()

    @cache
    def trial(value: float) -> tuple[float, Projection]:
        reformed = basis.with_changes(chosen.changes(basis, value, timing))
        # A search starts from the law's own level, which often changes nothing: one projection in five.
        if baseline and np.isclose(value, in_law) and not differences(basis, reformed):
            projection = replace(baseline, basis=reformed)
        else:
            projection = projector(reformed, env)
        return headroom(projection, target, timing), replace(projection, detail=None)

    value = _search(chosen, in_law, lambda value: trial(value)[0])
    spare, projection = trial(value)
    changes = chosen.changes(basis, value, timing)
    return Solution(chosen.name, value, in_law, spare >= 0, target, timing, changes, projection)


def _timing(basis: Basis, start_year: int | None, phase_in: int) -> Timing:
    levers_of(basis)
    return Timing(basis.earliest_reform_year if start_year is None else start_year, phase_in)


def _search(lever: Lever, in_law: float, spare: Callable[[float], float]) -> float:
    """Search on the lever's grid of `precision`, so that the value as printed still meets the target."""
    step = np.copysign(lever.precision, lever.strictest - lever.loosest)
    last = round((lever.strictest - lever.loosest) / step)

    def value(notch: int) -> float:
        return round(float(lever.loosest + notch * step), 10) + 0.0

    def at(notch: int) -> float:
        return spare(value(notch))

    law = int(np.clip(round((in_law - lever.loosest) / step), 0, last))
    if at(law) >= 0:
        return value(0 if at(0) >= 0 else _first_to_meet(at, 0, law))
    if at(last) >= 0:
        return value(_first_to_meet(at, law, last))
    trials = np.linspace(law, last, FALLBACK_TRIALS + 2).round().astype(int).tolist()
    met = bisect_left(np.maximum.accumulate([at(notch) for notch in trials]).tolist(), 0)
    return value(
        _first_to_meet(at, trials[met - 1], trials[met]) if met < len(trials) else max(trials, key=at)
    )


def _first_to_meet(spare: Callable[[int], float], fails: int, meets: int) -> int:
    """Secant steps between a notch that fails and one that meets, with bisection when they stall."""
    before, latest = meets, fails
    widths = [np.inf, np.inf, np.inf]
    while meets - fails > 1:
        slope = (spare(latest) - spare(before)) / (latest - before)
        guess = latest - spare(latest) / slope if slope > 0 else np.nan
        if not fails <= guess <= meets or meets - fails > widths[-3] / 2:
            guess = (fails + meets) / 2
        widths.append(meets - fails)
        before, latest = latest, int(np.clip(np.ceil(guess), fails + 1, meets - 1))
        fails, meets = (fails, latest) if spare(latest) >= 0 else (latest, meets)
    return meets


def tabulate(solutions: Iterable[Solution]) -> pd.DataFrame:
    return pd.DataFrame([solution.summary for solution in solutions]).infer_objects()


def cost_of_delay(
    basis: BasisLike, lever: str, target: Target, start_years: Iterable[int], *, phase_in: int = 1
) -> pd.DataFrame:
    """The answer for each start year, and how much it moves for each year of waiting since the row before.

    `subsidy_value` is the present value in won of all subsidies, which also grow with the wait.
    """
    basis = load(basis)
    found = [
        solve(basis, lever, target, start_year=year, phase_in=phase_in) for year in sorted(set(start_years))
    ]
    table = tabulate(found)
    table["subsidy_value"] = [gap(each.projection.table, value_weights(each.projection)) for each in found]
    per_year = table["value"].where(table["reached"]).diff() / table["start_year"].diff()
    table.insert(table.columns.get_loc("reached"), "cost_of_a_year", per_year)
    return table.set_index("start_year")


def frontier(
    basis: BasisLike,
    lever: str,
    target: Target,
    other: str,
    values: Iterable[float],
    *,
    start_year: int | None = None,
    phase_in: int = 1,
) -> pd.DataFrame:
    """The answer for `lever` at each of the `other` lever's values, both phased in together."""
    basis = load(basis)
    second, timing, values = lever_named(other), _timing(basis, start_year, phase_in), list(values)
    check_target(basis, target, timing)
    low, high = sorted((second.loosest, second.strictest))
    if other == lever:
        raise InputError(f"a frontier needs two different levers, not {lever} twice")
    for value in values:
        if not low <= value <= high or (second.whole and value != int(value)):
            kind = "whole numbers" if second.whole else "values"
            raise InputError(f"{other} takes {kind} from {low:g} to {high:g}, not {value:g}")
    bases = [basis.with_changes(second.changes(basis, value, timing)) for value in values]
    table = tabulate(solve(each, lever, target, start_year=start_year, phase_in=phase_in) for each in bases)
    return table.set_index(pd.Index(values, name=other))


def frontier_values(basis: Basis, lever: str, count: int = 5) -> list[float]:
    """Round values of a lever, from the law's towards the strict end."""
    chosen = lever_named(lever)
    values = np.round(chosen.in_law(basis) + chosen.stride * np.arange(count), 10)
    low, high = sorted((chosen.loosest, chosen.strictest))
    return sorted(set(np.clip(values, low, high).tolist()))


def question(baseline: Projection) -> tuple[Target, Timing]:
    """The target and timing of the `balancing` section. Without a fund, it defaults to a steady subsidy."""
    basis = baseline.basis
    asked = basis.balancing or Balancing()
    timing = _timing(basis, asked.start_year, asked.phase_in)
    if asked.target is not None:
        return asked.target, timing
    if basis.fund is not None:
        return Target(kind="fund_ratio", level=1, as_review=True), timing
    shares = (baseline.table["subsidy"] / baseline.table["gdp"]).loc[: timing.start_year]
    return Target(kind="subsidy", level=np.ceil(shares.iloc[-1] * 1e4) / 1e4), timing
