"""What must be done to meet a basis's financial target, and what delay costs."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from pensionkit.analysis.balancing.levers import LEVERS, Lever, Timing, lever_for, levers_of, paced_start_age
from pensionkit.analysis.balancing.solver import Solution, frontier, frontier_values, question, solve
from pensionkit.analysis.balancing.targets import (
    actuarial_balance,
    check_target,
    headroom,
    mean_interest,
    outcomes,
    value_weights,
)
from pensionkit.basis import Basis, BasisLike
from pensionkit.basis.sections.balancing import Target
from pensionkit.errors import InputError
from pensionkit.projection.measures import burden_column, gap
from pensionkit.results import Projection, project

DELAYS = (5, 10)
PERIODS = (25, 50)
_WITH_FUND = (
    *(Target(kind="fund_ratio", level=level, as_review=True) for level in (1, 2, 5)),
    Target(kind="no_deficit"),
    Target(kind="steady_ratio", as_review=True),
)
_WITHOUT_FUND = (Target(kind="buffer"), Target(kind="no_deficit"))


def required_reform(basis: BasisLike | Projection) -> RequiredReform:
    """The question in the basis's `balancing` section, with defaults for what it leaves out.

    A projection may stand for its basis, and is then not made again.
    """
    baseline = basis if isinstance(basis, Projection) else project(basis)
    basis = baseline.basis
    _, timing = question(baseline)
    asked = basis.balancing
    start = timing.start_year if asked and asked.start_year else min(timing.start_year, basis.horizon)
    timing = Timing(start, min(timing.phase_in, basis.horizon - start + 1))
    target = asked.target if asked and asked.target else _usual_targets(basis)[0]
    check_target(basis, target, timing)
    return RequiredReform(baseline, target, timing)


def required_rates(basis: BasisLike) -> RequiredReform:
    """`required_reform` with its `rate` and `delay` already solved, and light enough to hand on."""
    need = required_reform(replace(project(basis), detail=None))
    _ = need.delay
    return need


def _usual_targets(basis: Basis) -> tuple[Target, ...]:
    return _WITH_FUND if basis.has_fund else _WITHOUT_FUND


@dataclass(frozen=True, repr=False)
class RequiredReform:
    """Each answer is solved when it is first read. Rates are all parties' together, on the statutory base."""

    baseline: Projection
    target: Target
    timing: Timing

    def __repr__(self) -> str:
        return f"<RequiredReform of {self.baseline.basis!r}; see .rate and .delay>"

    @property
    def met(self) -> bool:
        """Whether the law as it stands meets the target."""
        return headroom(self.baseline, self.target, self.timing) >= 0

    @cached_property
    def rate(self) -> Solution:
        """The contribution rate that meets the target by itself."""
        return self._solve("contribution_rate")

    @cached_property
    def delay(self) -> pd.DataFrame:
        """By start year, now and after each of DELAYS that the horizon allows.

        needed: the contribution rate; NaN if none that is searched meets the target. rise: over the first.
        subsidy_value: the present value of the subsidy that is still paid, mostly while the reform waits.
        """
        later = (replace(self.timing, start_year=self.timing.start_year + wait) for wait in DELAYS)
        found = [self.rate]
        found += [self._solve("contribution_rate", timing=one) for one in later if self._fits(timing=one)]
        weights = value_weights(self.baseline)
        rows = [(one.value, gap(_finances(one), weights)) for one in found]
        table = pd.DataFrame(rows, [one.timing.start_year for one in found], ["needed", "subsidy_value"])
        table.loc[[not one.reached for one in found]] = np.nan
        table.insert(1, "rise", table["needed"] - table["needed"].iloc[0])
        return table.rename_axis("start_year")

    @property
    def interest(self) -> float:
        """The mean nominal rate behind the present values: the fund's return, or else the discount rate."""
        return mean_interest(self.baseline)

    @property
    def full_career(self) -> float:
        """The years of service for which the law states its accrual rate."""
        return levers_of(self.baseline.basis).accrual[1]

    def balances(self) -> pd.DataFrame:
        """Current law's actuarial balance and its parts, with a column for each period's last year."""
        run, basis, columns = self.baseline, self.baseline.basis, {}
        level = self.target.level if self.target.kind == "fund_ratio" else None
        for end in sorted({*(basis.valuation_year + years for years in PERIODS), basis.horizon}):
            if end <= basis.horizon:
                short = replace(run, basis=basis.with_values({"horizon": end}), table=run.table.loc[:end])
                rates, weights = actuarial_balance(short, level).drop("level_premium"), value_weights(short)
                payroll, gdp = weights @ short.table[["payroll", "gdp"]].to_numpy()
                rates["balance_to_gdp"] = rates["actuarial_balance"] * payroll / gdp
                columns[end] = rates
        return pd.DataFrame(columns).drop([] if basis.has_fund else ["opening_fund", "closing_fund"])

    @cached_property
    def answers(self) -> dict[str, Solution]:
        """Each lever by itself. The start age rises at the statutes' own pace, whatever the phase-in."""
        others = [LEVERS["accrual_rate"], paced_start_age(self.baseline.basis)]
        if len(self.baseline.table) > 1:  # alpha weighs the growth from one year to the next
            others.append(LEVERS["alpha"])
        return {"contribution_rate": self.rate} | {lever.name: self._solve(lever) for lever in others}

    @property
    def limits(self) -> dict[str, float]:
        """The strictest value that is tried for each lever."""
        return {name: lever_for(self.baseline.basis, name).strictest for name in LEVERS}

    @property
    def lowest(self) -> bool:
        """Whether the rate is the lowest that is tried, so that a lower one may do too."""
        return self.rate.value == LEVERS["contribution_rate"].loosest

    def levers(self) -> pd.DataFrame:
        """By lever, its level in law, the level `needed` and the finances then; empty where it fails.

        The accrual rate is stated as the law states it, for `full_career` years.
        """
        rows = {"baseline": self._results(self.baseline, self.baseline.table)}
        for name, answer in self.answers.items():
            years = self.full_career if name == "accrual_rate" else 1
            rows[name] = {"current_law": answer.current_law * years} | self._row(answer, years)
        columns = ["current_law", "needed", *rows["baseline"]]
        return pd.DataFrame(list(rows.values()), pd.Index(list(rows), name="lever"), columns)

    def paths(self) -> pd.DataFrame:
        """By year and lever that succeeds: the fund over GDP or, without one, the government's burden."""
        tables = {"baseline": self.baseline.table}
        tables |= {name: _finances(answer) for name, answer in self.answers.items() if answer.reached}
        column = "fund" if self.baseline.basis.has_fund else burden_column(self.baseline.table)
        return pd.DataFrame({name: table[column] / table["gdp"] for name, table in tables.items()})

    def mixes(self) -> pd.Series:
        """The contribution rate needed, by accrual rate: first as in law, then lower ones."""
        basis, in_law = self.baseline.basis, LEVERS["accrual_rate"].in_law(self.baseline.basis)
        lower = [value for value in frontier_values(basis, "accrual_rate", 4)[::-1] if value < in_law - 1e-9]
        rates = {in_law: self.rate.value} if self.rate.reached else {}
        if lower:
            when = {"start_year": self.timing.start_year, "phase_in": self.timing.phase_in}
            found = frontier(basis, "contribution_rate", self.target, "accrual_rate", lower, **when)
            rates |= found.loc[found["reached"], "value"].to_dict()
        stated = {accrual * self.full_career: rate for accrual, rate in rates.items()}
        return pd.Series(stated, name="needed", dtype=float).rename_axis("accrual_rate")

    @property
    def targets(self) -> dict[str, Target]:
        """This target, under the name `aim`, and the usual ones that the horizon allows."""
        usual = [one for one in _usual_targets(self.baseline.basis) if one != self.target and self._fits(one)]
        return {"aim": self.target} | {f"aim{number}": one for number, one in enumerate(usual, 1)}

    def by_target(self) -> pd.DataFrame:
        """For each of `targets`, the contribution rate `needed` and the finances then."""
        rows = [
            self._row(self.rate if target == self.target else self._solve("contribution_rate", target))
            for target in self.targets.values()
        ]
        return pd.DataFrame(rows, pd.Index(list(self.targets), name="target"))

    def _fits(self, target: Target | None = None, timing: Timing | None = None) -> bool:
        try:
            check_target(self.baseline.basis, target or self.target, timing or self.timing)
        except InputError:
            return False
        return True

    def _solve(
        self, lever: str | Lever, target: Target | None = None, timing: Timing | None = None
    ) -> Solution:
        when, aim = timing or self.timing, target or self.target
        return solve(self.baseline, lever, aim, start_year=when.start_year, phase_in=when.phase_in)

    def _row(self, answer: Solution, years: float = 1) -> dict[str, float]:
        if not answer.reached:
            return {"needed": np.nan}
        return {"needed": answer.value * years} | self._results(answer.projection, _finances(answer))

    def _results(self, run: Projection, table: pd.DataFrame) -> dict[str, float]:
        if run.basis.has_fund:
            found = outcomes(run)
            return {
                name: found[name] for name in ("first_deficit_year", "depletion_year", "final_reserve_ratio")
            }
        burden = table[burden_column(table)] / table["gdp"]
        return {"early_burden": burden[self.timing.full_year], "final_burden": burden.iloc[-1]}


def _finances(answer: Solution) -> pd.DataFrame:
    """The answer's table, without the subsidy that a buffer would pay in the state's place."""
    table = answer.projection.table.copy()
    if answer.target.kind == "buffer" and answer.reached:
        years = slice(answer.timing.full_year, answer.target.year)
        columns = list({"subsidy", burden_column(table)})
        table.loc[years, columns] = table.loc[years, columns].sub(table.loc[years, "subsidy"], axis=0)
    return table
