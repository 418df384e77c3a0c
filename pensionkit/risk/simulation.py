"""Simulate a basis, or several on common random numbers, and read the results."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats
from pensionkit.basis import Basis, BasisLike, load
from pensionkit.basis.fields import unknown
from pensionkit.basis.sections.risk import ECONOMIC_RISKS, POPULATION_RISKS, RISKS
from pensionkit.errors import InputError
from pensionkit.projection.engine import engine_of
from pensionkit.risk import estimates
from pensionkit.risk.runner import Runner
from pensionkit.risk.scheme_paths import PERIODS, SchemePaths, risk_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FAN_LEVELS = (0.05, 0.25, 0.5, 0.75, 0.95)
# Two paths for each coefficient of the regression behind the shares.
FEWEST_PATHS_FOR_SHARES = 2 * PERIODS * len(RISKS)


@dataclass(frozen=True, repr=False)
class Simulation:
    """`outcomes` has a row for each path, and each frame of `yearly` a row for each path and a column a year.

    ruined: 1 if the fund runs out; without one, if a subsidy is needed (model scheme: a negative final fund).
    depletion_year: the first such year; infinite if there is none up to the horizon.
    subsidy_value: present value of the subsidy, at the discount rate.
    gap_value, for a real scheme: the same at the real return that the basis assumes, if it has a fund.
    reserve: the further fund that would have made the subsidy needless; negative if there is some to spare.
    extra_rate: the rise in the contribution rate, from the first year, that would have done the same.
    Without a fund these two suppose one that earns the discount rate; the chapter does not print them.
    """

    basis: Basis
    outcomes: pd.DataFrame
    yearly: dict[str, pd.DataFrame]
    drivers: Floats | None = None

    def __repr__(self) -> str:
        return f"<Simulation of {self.basis!r}: {len(self.outcomes):,} paths; see .summary()>"

    def plot(self, name: str | None = None, *, over: str | None = None, lang: str = "en") -> Axes:
        """A fan of one yearly series: by default the fund, or else the subsidy. See `pensionkit.plot`."""
        from pensionkit.drawing.figures import fan_figure

        return fan_figure(self.basis, self.quantiles, name, over, lang)

    def summary(self) -> pd.DataFrame:
        """The headline measures at the basis's confidence, each with a 95% interval for Monte Carlo error."""
        paths, level = self.outcomes, risk_of(self.basis).confidence
        rows = {
            "ruin_probability": estimates.probability(paths.ruined),
            "depletion_early": estimates.quantile(paths.depletion_year, 1 - level),
            "depletion_median": estimates.quantile(paths.depletion_year, 0.5),
            "depletion_late": estimates.quantile(paths.depletion_year, level),
            "subsidy_mean": estimates.mean(paths.subsidy_value),
            "subsidy_at_risk": estimates.quantile(paths.subsidy_value, level),
            "subsidy_tail_mean": estimates.tail_mean(paths.subsidy_value, level),
            "reserve": estimates.quantile(paths.reserve, level),
            "extra_rate": estimates.quantile(paths.extra_rate, level),
        }
        if "final_fund" in paths:
            rows["final_fund"] = estimates.mean(paths.final_fund)
        return _table(rows, "measure")

    def left_out(self) -> list[str]:
        """What is the same on every path, so that no probability here allows for it."""
        basis, risk = self.basis, risk_of(self.basis)
        if basis.hypothetical:
            return ["economy", "mortality", "law", "model"]
        processes = [getattr(risk.economy, name) for name in ECONOMIC_RISKS if risk.economy]
        varied = {
            "economy": any(process.volatility for process in processes),
            "long_run_means": any(process.mean_error for process in processes),
            "mortality": risk.mortality,
            "population" if basis.residents else "head_count": basis.residents and risk.population,
        }
        return [name for name, on in varied.items() if not on] + ["behaviour", "law", "crises", "model"]

    def quantiles(
        self, name: str, over: str | None = None, levels: Sequence[float] = FAN_LEVELS
    ) -> pd.DataFrame:
        """A fan by year. `over` divides path by path: by gdp, say, or by price_index for constant prices."""
        for series in filter(None, (name, over)):
            if series not in self.yearly:
                raise InputError(unknown("series", series, self.yearly), self.basis.name)
        paths = self.yearly[name] / self.yearly[over] if over else self.yearly[name]
        return paths.quantile(list(levels)).T

    def depletion(self) -> pd.DataFrame:
        """The probability that the fund has run out by each year; `in_year` is that year's part of it."""
        years = range(self.basis.valuation_year + 1, self.basis.horizon + 1)
        table = _table(
            {year: estimates.probability(self.outcomes.depletion_year <= year) for year in years}, "year"
        )
        return table.assign(in_year=np.diff(table.estimate, prepend=0))

    def risk_shares(self, outcome: str = "subsidy_value") -> pd.DataFrame:
        """Each risk's share of the variance of an outcome; `interaction` is what no single risk explains."""
        values = self.outcomes[outcome].to_numpy()
        if self.drivers is None:
            raise InputError("the member simulation has one risk only: its members' lives", self.basis.name)
        if len(values) < FEWEST_PATHS_FOR_SHARES:
            raise InputError(f"risk shares need at least {FEWEST_PATHS_FOR_SHARES} paths", self.basis.name)
        if not np.isfinite(values).all() or np.ptp(values) == 0:
            raise InputError(f"{outcome} has no finite spread to share out", self.basis.name)
        absent = [] if self.basis.has_fund else ["fund_return"]
        if not (self.basis.residents and risk_of(self.basis).population):
            absent += POPULATION_RISKS
        risks = [risk for risk in RISKS if risk not in absent]
        shares = estimates.variance_shares(values, self.drivers[:, [RISKS.index(risk) for risk in risks]])
        return _table(dict(zip((*risks, "interaction"), shares, strict=True)), "risk")


def _table(rows: Mapping[Any, estimates.Estimate], name: str) -> pd.DataFrame:
    return pd.DataFrame(list(rows.values()), pd.Index(list(rows), name=name))


def simulate(basis: BasisLike, paths: int | None = None, runner: Runner | None = None) -> Simulation:
    """Draw members' lives (the model scheme) or economies and populations (a real scheme)."""
    basis = load(basis)
    return simulate_together({basis.name: basis}, paths, runner)[basis.name]


def simulate_together(
    bases: Mapping[Any, BasisLike], paths: int | None = None, runner: Runner | None = None
) -> dict[Hashable, Simulation]:
    """Simulate labelled bases on one seed, so that they differ path by path only as the bases do.

    Yearly series are kept for the first alone, which holds memory down in a long sweep.
    """
    if not bases:
        raise InputError("there is no basis to simulate")
    variants = [load(basis) for basis in bases.values()]
    first = variants[0]
    risk = risk_of(first)
    if any(risk_of(basis).seed != risk.seed for basis in variants):
        raise InputError("bases on common random numbers need the same seed", first.name, "risk.seed")
    if paths is not None:
        risk = risk_of(first.with_values({"risk.paths": paths}))
    job = engine_of(first).member_paths(variants, risk.seed) or SchemePaths(variants, risk.seed)
    results = (runner or Runner()).run(job, risk.paths, job.batch_size)

    index = pd.RangeIndex(risk.paths, name="path")
    years = pd.RangeIndex(first.valuation_year + 1, first.horizon + 1, name="year")
    drivers = results.pop("drivers", None)
    yearly = {
        name.removeprefix("yearly."): pd.DataFrame(results.pop(name), index, years, copy=False)
        for name in list(results)
        if name.startswith("yearly.")
    }
    simulations = {}
    for number, (label, basis) in enumerate(zip(bases, variants, strict=True)):
        outcomes = pd.DataFrame({name: values[:, number] for name, values in results.items()}, index)
        simulations[label] = Simulation(basis, outcomes, *((yearly, drivers) if number == 0 else ({}, None)))
    return simulations


def side_by_side(simulations: Mapping[Any, Simulation]) -> pd.DataFrame:
    """A row of estimates for each simulation of one run, and its mean subsidy's change from the first.

    The change is taken path by path, so its interval is far narrower than those of the two means.
    The last two columns bound the Monte Carlo error of the probability of ruin.
    """
    first = next(iter(simulations.values())).outcomes.subsidy_value
    rows = []
    for simulation in simulations.values():
        change = estimates.mean(simulation.outcomes.subsidy_value - first)
        paired = dict(
            zip(("subsidy_change", "subsidy_change_low", "subsidy_change_high"), change, strict=True)
        )
        summary = simulation.summary()
        error = summary.loc["ruin_probability", ["low", "high"]].add_prefix("ruin_probability_")
        rows.append(summary.estimate.to_dict() | paired | error.to_dict())
    return pd.DataFrame(rows, pd.Index(list(simulations))).rename_axis(columns=None)
