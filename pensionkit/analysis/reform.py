"""What a reform package changes, and how much of that each of its measures accounts for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import comb

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats
from pensionkit.analysis.balancing.targets import mean_interest, value_weights
from pensionkit.analysis.careers.moneys_worth import around_reform, by_cohort
from pensionkit.analysis.indicators import constant_prices, scenarios_of, tables_of, with_indicators
from pensionkit.analysis.sensitivity import BASELINE
from pensionkit.basis import BasisLike, load
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.careers import Careers
from pensionkit.errors import InputError
from pensionkit.projection.career import assumptions
from pensionkit.projection.debt import Valuer
from pensionkit.projection.measures import cash_deficit
from pensionkit.results import Projection, Projector, project

# An exact split projects every combination of measures: 1,024 at this limit.
MOST_MEASURES = 10
REMAINDER = "(remainder)"
_SUMS = ("income", "state_transfer", "outgo", "cash_deficit", "drawn", "subsidy", "government_burden")


@dataclass(frozen=True)
class Package:
    """The law before and after a reform, and the scenarios that lead from one to the other."""

    before: Basis
    after: Basis
    measures: tuple[str, ...]
    first_year: int

    def tables(self) -> dict[str, pd.DataFrame]:
        """The projections `before` and `after`."""
        return tables_of({"before": self.before, "after": self.after})

    def alone(self) -> dict[str, pd.DataFrame]:
        """The projection of each measure as the only one added to the law before."""
        return tables_of({name: self.before.with_scenarios(name) for name in self.measures})


def package_of(basis: BasisLike) -> Package | None:
    """The basis's reform; failing that, its measures together. None if neither acts within the horizon."""
    basis = load(basis)
    measures, reform, first = tuple(scenarios_of(basis, "measure")), basis.reform, basis.valuation_year + 1
    if reform is None:
        measures = tuple(_asked_for(basis, "measure"))
        return Package(basis, basis.with_scenarios(*measures), measures, first) if measures else None
    if reform.first_year > basis.horizon:
        return None
    before, after = around_reform(basis).values()
    # A basis inherits measures with the rest of its parent, so those that the reform names are meant.
    measures = tuple(name for name in measures if name in after.applied) or measures
    return Package(before, after, measures, max(reform.first_year, first))


def alternatives(basis: Basis) -> list[str]:
    """The reform scenarios that the basis asks for, but for the two ends of the package."""
    ends = (basis.reform.before, basis.reform.after) if basis.reform else ()
    return [name for name in _asked_for(basis, "reform") if name not in ends]


def _asked_for(basis: Basis, kind: str) -> list[str]:
    return [name for name in scenarios_of(basis, kind) if name not in (basis.report.omitted_reforms or ())]


def shapley_values(worth: Floats) -> Floats:
    """Each player's mean contribution over all orders of joining, by [player, ...].

    `worth` is by [coalition, ...]; player i belongs to the coalitions whose number has bit i set.
    """
    players = len(worth).bit_length() - 1
    coalitions = np.arange(len(worth))
    values = np.zeros((players, *worth.shape[1:]))
    for player in range(players):
        without = coalitions[coalitions >> player & 1 == 0]
        weights = [1 / (players * comb(players - 1, int(others).bit_count())) for others in without]
        values[player] = np.tensordot(weights, worth[without | 1 << player] - worth[without], axes=1)
    return values


def shapley_split(package: Package) -> pd.DataFrame:
    """Each measure's part in the change of each flow, by (measure, year), in constant prices.

    In every year the parts add up to the package's whole change. If the measures together are not the whole
    package, what they leave is the part of REMAINDER.
    """
    measures = package.measures
    if not 0 < len(measures) <= MOST_MEASURES:
        cause = f"an exact split takes 1 to {MOST_MEASURES} scenarios of kind measure, not {len(measures)}"
        raise InputError(cause, package.before.name, "scenarios")

    whole = project(package.after).table
    after = constant_prices(with_indicators(whole)).loc[package.first_year :]
    names, bases = after.columns.tolist(), _combinations(package.before, measures)

    projector = Projector()

    def flows(basis: Basis) -> pd.DataFrame:
        table = projector(basis).table.loc[package.first_year :]
        return constant_prices(table.assign(cash_deficit=cash_deficit(table))).reindex(
            columns=names, fill_value=0
        )

    # Filled in place: hundreds of small tables, kept between runs, would pin the memory that runs free.
    worth = np.empty((len(bases), *after.shape))
    for number, basis in enumerate(bases):
        worth[number] = flows(basis)
    values = shapley_values(worth)
    parts = {
        name: pd.DataFrame(part, after.index, after.columns)
        for name, part in zip(measures, values, strict=True)
    }
    if not np.allclose(after, worth[-1], rtol=1e-9, atol=1):
        parts[REMAINDER] = after - worth[-1]
    return pd.concat(parts, names=["measure"])


def _combinations(before: Basis, measures: Sequence[str]) -> list[Basis]:
    """By coalition number. Each is an earlier one with one more measure, so measures apply as listed."""
    bases = [before]
    for name in measures:
        bases += [basis.with_scenarios(name) for basis in bases]
    return bases


def reform_effects(basis: BasisLike) -> ReformEffects:
    """What a basis's reform, its measures and its other reforms do to finances, debt and cohorts."""
    basis = load(basis)
    return ReformEffects(_brief(basis), package_of(basis), alternatives(basis))


def _brief(basis: Basis) -> Projection:
    return replace(project(basis), detail=None)


@dataclass(frozen=True, repr=False)
class ReformEffects:
    """Sums are present values to the horizon at the baseline's fund return, or else its discount rate.

    In each row of them, outgo = income + drawn + subsidy. `drawn` is what the fund pays, less what is put
    into it; without a fund, it is the surpluses that are not saved, as a negative amount.
    """

    baseline: Projection
    package: Package | None
    others: list[str]

    @cached_property
    def ends(self) -> dict[str, Projection]:
        """The projections `before_reform` and `after_reform`."""
        package = self._package
        return {"before_reform": _brief(package.before), "after_reform": _brief(package.after)}

    @cached_property
    def other_runs(self) -> dict[str, Projection]:
        """The baseline, as BASELINE, and each of the other reforms."""
        basis = self.baseline.basis
        return {BASELINE: self.baseline} | {name: _brief(basis.with_scenarios(name)) for name in self.others}

    @property
    def interest(self) -> float:
        """The mean nominal rate behind the present values."""
        return mean_interest(self.baseline)

    def values(self, runs: Mapping[str, Projection]) -> pd.DataFrame:
        """For each run, the present value of each flow and, with a fund, the year in which it is spent."""
        sums = {name: self._valued(constant_prices(with_indicators(run.table))) for name, run in runs.items()}
        table = pd.DataFrame(sums).T.filter(_SUMS)
        if "state_transfer" in table:  # it comes with a burden, which the other runs may lack
            table = table.fillna({"state_transfer": 0}).dropna(axis=1)
        if self.baseline.basis.has_fund:
            table["depletion"] = [run.depletion_year or np.nan for run in runs.values()]
        return table

    def paths(self, runs: Mapping[str, Projection], column: str) -> pd.DataFrame:
        """A column of each run as a share of GDP, by year. `cash_deficit` is outgo less income."""
        tables = {name: with_indicators(run.table) for name, run in runs.items()}
        return pd.DataFrame({name: table[column] / table["gdp"] for name, table in tables.items()})

    def yearly_change(self) -> pd.DataFrame:
        """The package's relative change in each flow, by year; NaN where there was nothing before."""
        before, after = (constant_prices(run.table) for run in self.ends.values())
        return (
            (after / before.where(before > 0) - 1).loc[self._package.first_year :].dropna(axis=1, how="all")
        )

    def alone(self) -> pd.DataFrame:
        """The change that each measure makes by itself, the `interaction`, and the whole `package`."""
        before = self._package.before
        runs = {name: _brief(before.with_scenarios(name)) for name in self._package.measures}
        table = self.values(runs | {"package": self.ends["after_reform"]})
        flows = table.columns.drop("depletion", errors="ignore")
        table[flows] -= self.values(self.ends).loc["before_reform", flows]
        table.loc["interaction"] = table.loc["package", flows] - table.loc[list(runs), flows].sum()
        return table.loc[[*runs, "interaction", "package"]].rename_axis("measure")

    def shares(self) -> pd.DataFrame:
        """Each measure's Shapley part in the package's change. Empty for one measure, or too many."""
        if not 1 < len(self._package.measures) <= MOST_MEASURES:
            return pd.DataFrame()
        parts = shapley_split(self._package).groupby("measure", sort=False)
        valued = {name: self._valued(part.droplevel("measure")) for name, part in parts}
        return pd.DataFrame(valued).T.rename_axis("measure")

    def debts(self, runs: Mapping[str, Projection]) -> pd.DataFrame:
        """Each run's accrued-to-date debt as a share of GDP, by year from the valuation date."""
        valuer = Valuer()

        def share(run: Projection) -> pd.Series:
            env, debt = run.environment, valuer(run.basis, run.environment)["debt"]
            return debt / env.gdp[env.at(debt.index)]

        return pd.DataFrame({name: share(run) for name, run in runs.items()}).rename_axis("year")

    def cohorts(self, runs: Mapping[str, Projection]) -> pd.DataFrame:
        """The typical career's money's worth by entry year, with columns by (measure, run)."""
        worth = pd.concat({name: by_cohort(run.basis) for name, run in runs.items()}, axis=1)
        return worth.swaplevel(axis=1)[["real_return", "first_pension", "benefit_ratio"]]

    @property
    def career(self) -> Careers:
        """The typical career."""
        return assumptions(self.baseline.basis)

    @property
    def _package(self) -> Package:
        if self.package is None:
            raise InputError("has no reform that takes effect by its horizon", self.baseline.basis.name)
        return self.package

    def _valued(self, real: pd.DataFrame) -> pd.Series:
        weights = value_weights(self.baseline) * self.baseline.table["price_index"]
        sums = real.mul(weights, axis=0).sum()
        sums["drawn"] = sums["cash_deficit"] - sums["subsidy"]
        return sums.filter(_SUMS)
