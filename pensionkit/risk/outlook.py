"""The simulation that a report runs, and what it reads from it."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from pensionkit.analysis.balancing.targets import mean_interest
from pensionkit.analysis.outlook import gap_value
from pensionkit.analysis.reform import package_of
from pensionkit.basis import Basis, BasisLike, load
from pensionkit.basis.sections.risk import ECONOMIC_RISKS, POPULATION_RISKS, Risk
from pensionkit.results import Projection, project
from pensionkit.risk import estimates
from pensionkit.risk.scheme_paths import risk_of
from pensionkit.risk.simulation import (
    FEWEST_PATHS_FOR_SHARES,
    Simulation,
    side_by_side,
    simulate,
    simulate_together,
)
from pensionkit.risk.variants import model_scheme_sweeps

_OWN = ("baseline", "baseline")
# A comparison on common paths needs only one in so many of them.
_PAIRED_SHARE = 4


def risk_outlook(basis: BasisLike) -> RiskOutlook:
    """Simulate `risk.report_paths` paths; for a model scheme, under each of its sweeps too."""
    basis = load(basis)
    risk = risk_of(basis)
    variants = {_OWN: basis} | (model_scheme_sweeps(basis) if basis.hypothetical else {})
    runs = simulate_together(variants, risk.report_paths)
    return RiskOutlook(project(basis), risk, {label: _as_gap(run) for label, run in runs.items()})


def _as_gap(run: Simulation) -> Simulation:
    """With the subsidy valued as the rest of a report values it."""
    value = run.outcomes.get("gap_value", run.outcomes["subsidy_value"])
    return replace(run, outcomes=run.outcomes.assign(subsidy_value=value))


@dataclass(frozen=True, repr=False)
class RiskOutlook:
    """`central` is the projection without shocks. A real scheme's subsidy is each path's `gap_value`."""

    central: Projection
    risk: Risk
    runs: dict[Hashable, Simulation]

    @property
    def run(self) -> Simulation:
        return self.runs[_OWN]

    @property
    def interest(self) -> float:
        """The mean nominal rate behind the present values."""
        return mean_interest(self.central)

    @property
    def central_gap(self) -> float:
        """The present value of the subsidy without shocks."""
        return gap_value(self.central)

    def varied(self) -> list[str]:
        """The risks that a real scheme's paths draw."""
        basis, risk = self.central.basis, self.risk
        drawn = {
            "inflation": risk.economy,
            "real_wage_growth": risk.economy,
            "real_return": risk.economy and basis.has_fund,
            "mortality": risk.mortality,
        } | dict.fromkeys(POPULATION_RISKS, risk.population and basis.residents)
        return [name for name, on in drawn.items() if on]

    def measures(self) -> pd.DataFrame:
        """The rows of `Simulation.summary` that apply to the scheme; NaN beyond the horizon or the paths."""
        basis, table = self.central.basis, self.run.summary().replace([np.inf, -np.inf], np.nan)
        if basis.hypothetical:
            return table.drop(["depletion_early", "depletion_late"])
        if not basis.has_fund:
            return table.filter(like="subsidy", axis=0)
        return table.drop("reserve").rename({"ruin_probability": "depletion_probability"})

    def depletion(self) -> pd.DataFrame:
        """The probability that the fund has run out, over the years in which it moves."""
        table = self.run.depletion()
        return table.loc[table["in_year"].gt(0).idxmax() - 1 : table["estimate"].idxmax() + 1]

    def sources(self) -> pd.DataFrame:
        """Each risk's share of the variance of the subsidy, and its shock. Empty if there is no telling."""
        outcomes = self.run.outcomes["subsidy_value"]
        if self.run.drivers is None or len(outcomes) < FEWEST_PATHS_FOR_SHARES or outcomes.nunique() == 1:
            return pd.DataFrame()
        economy, mortality = self.risk.economy, self.risk.mortality
        shocks = {name: dict(getattr(economy, name)) for name in ECONOMIC_RISKS if economy}
        shocks |= {"mortality": {"volatility": mortality.volatility}} if mortality else {}
        shocks |= {name: dict(process) for name, process in self.risk.population or ()}
        shares = self.run.risk_shares()["estimate"].to_frame("variance_share").join(pd.DataFrame(shocks).T)
        return shares.rename({"wage_growth": "real_wage_growth", "fund_return": "real_return"})

    def population_variants(self) -> dict[str, pd.DataFrame]:
        """The projections of the basis's combined scenarios that change births, if the paths vary births."""
        basis = self.central.basis
        if not (basis.residents and self.risk.population):
            return {}
        return {
            name: project(basis.with_scenarios(name)).table
            for name, scenario in basis.scenarios.items()
            if scenario.kind == "scenario"
            and name not in basis.applied
            and any(change.key == "population.fertility" for change in scenario.changes)
        }

    def placed(
        self, variants: Mapping[str, pd.DataFrame], name: str, over: str | None = None
    ) -> pd.DataFrame:
        """Where each variant lies in a fan: its last value, the share of paths that end below it with that
        share's Monte Carlo interval, and the number of years that it spends outside the outer band."""
        yearly, band = self.run.yearly, self.run.quantiles(name, over)
        ends = (yearly[name] / yearly[over] if over else yearly[name]).iloc[:, -1]
        rows = {}
        for label, table in variants.items():
            values = (table[name] / table[over] if over else table[name]).reindex(band.index)
            outside = (values < band.iloc[:, 0]) | (values > band.iloc[:, -1])
            below = estimates.probability(ends < values.iloc[-1])
            rows[label] = {"last_value": values.iloc[-1], **below._asdict(), "years_outside": outside.sum()}
        return pd.DataFrame(rows).T.rename_axis("scenario")

    def reform_change(self) -> pd.Series | None:
        """What the basis's reform does to the mean subsidy, path by path over the first `paths`."""
        basis = self.central.basis
        package = None if basis.hypothetical or basis.reform is None else package_of(basis)
        if package is None:
            return None
        paths = max(self.risk.report_paths // _PAIRED_SHARE, 2)

        def values(side: Basis) -> pd.Series:
            run = self.run if side is basis else _as_gap(simulate(side, paths))
            return run.outcomes["subsidy_value"].iloc[:paths]

        return pd.Series(
            estimates.mean(values(package.after) - values(package.before))._asdict() | {"paths": paths}
        )

    def sweep(self, *names: str) -> pd.DataFrame:
        """A model scheme's estimates, by the value of what is swept or by the name of a scenario."""
        table = side_by_side(self.runs)
        chosen = table[table.index.isin(names, level=0)].droplevel(0)
        return chosen.set_axis(pd.Index(list(chosen.index), name=names[-1]))

    def benefits(self) -> pd.DataFrame:
        """A model scheme's outgo on each benefit in constant prices: simulated, exact, and its share."""
        table, prices = self.central.table, self.central.table["price_index"]
        names = [name for name in self.run.yearly if name not in ("income", "outgo", "fund")]
        simulated = pd.Series({name: (self.run.yearly[name].mean() / prices).sum() for name in names})
        columns = {"simulated_mean": simulated, "exact_mean": table[names].div(prices, axis=0).sum()}
        return pd.DataFrame(columns | {"share": simulated / simulated.sum()}).rename_axis("benefit")
