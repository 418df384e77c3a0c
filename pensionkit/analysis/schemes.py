"""Several schemes side by side, on one economy."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS
from pensionkit.analysis.careers.moneys_worth import moneys_worth
from pensionkit.analysis.careers.rights import career_rules
from pensionkit.analysis.change.inputs import as_stated, spliced
from pensionkit.analysis.integration import integrated
from pensionkit.basis import Basis, BasisLike, load
from pensionkit.basis.layers import shipped_bases, shipped_schemes
from pensionkit.basis.sections.assumptions import Mortality
from pensionkit.basis.sections.careers import History
from pensionkit.projection.career import LONGEST_SERVICE, assumptions, career_grid
from pensionkit.projection.debt import accrued_debt
from pensionkit.projection.environment import environment
from pensionkit.results import Projection, project, with_debt

SHARED_RATES = ("inflation", "wage_growth", "discount_rate")
AMOUNTS = ("income", "outgo", "subsidy", "debt", "fund", "net_debt")


def on_one_economy(bases: Sequence[Basis]) -> list[Basis]:
    """Each basis with the first one's prices, pay and discount rate, from its second projected year.

    The first year's pay rise is announced before a valuation is made, so each scheme keeps its own.
    """
    longest = max(basis.horizon for basis in bases)
    shared, aligned = environment(bases[0].model_copy(update={"horizon": longest})), []
    for basis in bases:
        own = environment(basis.model_copy(update={"horizon": longest}))
        rates = {
            f"economy.{rate}": spliced(
                as_stated(basis, own, rate),
                as_stated(basis, shared, rate),
                own.years,
                bases[0].valuation_year + 1,
            )
            for rate in SHARED_RATES
        }
        aligned.append(basis.with_values({key: rate for key, rate in rates.items() if rate}))
    return aligned


def against_gdp(bases: Sequence[Basis]) -> pd.DataFrame:
    """By the years that all project, each (amount, scheme) over the first basis's GDP."""
    tables = {basis.scheme: with_debt(project(basis)) for basis in bases}
    amounts = {scheme: table.reindex(columns=AMOUNTS, fill_value=0.0) for scheme, table in tables.items()}
    together = pd.concat(amounts, axis=1, join="inner").swaplevel(axis=1)[list(AMOUNTS)]
    return together.div(tables[bases[0].scheme].loc[together.index, "gdp"], axis=0)


def same_career(bases: Sequence[Basis], monthly_pay: Sequence[float]) -> pd.DataFrame:
    """By (pay, scheme), the money's worth of the first basis's typical member, who joins in its first year.

    Pay starts at these sums and rises with the general level. Everyone has the nation's mortality, so that
    only the law differs.
    """
    first, parts = bases[0], {}
    # A new member needs no history, and one scheme's would misstate another's average income.
    entry_year, typical = (
        first.valuation_year + 1,
        assumptions(first).model_copy(update={"history": History()}),
    )
    for basis in bases:
        basis = basis.with_values({"mortality": Mortality(), "careers": typical})
        env = environment(basis)
        # The National Pension's average is a three-year mean, so a multiple of it is not quite a flat path.
        years = env.at(entry_year + np.arange(LONGEST_SERVICE))
        average = career_rules(basis).average_income(basis, env)
        path = env.wage_index[years] / env.wage_index[years[0]] / average[years]
        income = MONTHS * np.asarray(monthly_pay, float)
        careers = career_grid(basis, entry_year=entry_year, income=income * path[0], pay_path=path / path[0])
        parts[basis.scheme] = moneys_worth(basis, careers).set_axis(pd.Index(monthly_pay, name="pay"))
    order = pd.MultiIndex.from_product([monthly_pay, list(parts)], names=["pay", "scheme"])
    return pd.concat(parts, names=["scheme"]).swaplevel().reindex(order)


def across_schemes(basis: BasisLike) -> Schemes:
    """A basis beside those that its report also covers, or else the other schemes' latest, on its economy."""
    basis = load(basis)
    covered = map(load, basis.report.also_covers) if basis.report.also_covers else _latest()
    others = [other for other in covered if other.scheme != basis.scheme]
    bases = on_one_economy([basis, *others])
    return _schemes(integrated(bases, basis.integration.from_year) if basis.integration else bases)


def _latest() -> list[Basis]:
    """Each shipped scheme's last basis, which is named SCHEME-YEAR. The schemes for staff come first."""
    names = {name.rpartition("-")[0]: name for name in shipped_bases()}
    bases = [load(names[scheme]) for scheme in shipped_schemes() if scheme in names]
    return sorted(bases, key=lambda basis: not basis.for_staff)


def _schemes(bases: Sequence[Basis]) -> Schemes:
    return Schemes({one.scheme: replace(project(one), detail=None) for one in bases})


@dataclass(frozen=True, repr=False)
class Schemes:
    """`runs` are by scheme. Shares are of the first one's GDP, in the years that all of them cover."""

    runs: dict[str, Projection]

    def flows(self) -> pd.DataFrame:
        """Outgo and subsidy as shares of GDP, with columns by (amount, scheme or `total`)."""
        return self._shares({scheme: run.table[["outgo", "subsidy"]] for scheme, run in self.runs.items()})

    def debts(self) -> pd.DataFrame:
        """As `flows`, the debt and the net debt from the valuation date."""
        tables = {}
        for scheme, run in self.runs.items():
            debt, fund = accrued_debt(run.basis, run.environment)["debt"], run.basis.fund
            held = run.table["fund"].reindex(debt.index, fill_value=fund.opening) if fund else 0
            tables[scheme] = pd.DataFrame({"debt": debt, "net_debt": debt - held})
        return self._shares(tables)

    def outlook(self) -> pd.DataFrame:
        """By scheme, its people in its first projected year, its first deficit and its depletion."""
        rows = {
            scheme: dict(run.table[["members", "pensioners"]].iloc[0])
            | {"first_deficit": run.first_deficit_year, "depletion": run.depletion_year}
            for scheme, run in self.runs.items()
        }
        return pd.DataFrame.from_dict(rows, orient="index", dtype=float).rename_axis("scheme")

    def careers(self, monthly_pay: Sequence[float]) -> pd.DataFrame:
        """`same_career` in these schemes."""
        return same_career([run.basis for run in self.runs.values()], monthly_pay)

    def economy(self) -> pd.DataFrame:
        """The nominal rates that the schemes share, by year."""
        run = next(iter(self.runs.values()))
        env, years = run.environment, run.table.index[1:]
        rows = env.at(years)
        rates = {rate: getattr(env, rate)[rows] for rate in SHARED_RATES}
        return pd.DataFrame(rates | {"gdp_growth": env.gdp[rows] / env.gdp[rows - 1] - 1}, years)

    def _shares(self, tables: dict[str, pd.DataFrame]) -> pd.DataFrame:
        together = pd.concat(tables | {"total": sum(tables.values())}, axis=1).dropna().swaplevel(axis=1)
        env, amounts = next(iter(self.runs.values())).environment, list(together.columns.unique(0))
        return together[amounts].div(env.gdp[env.at(together.index)], axis=0).rename_axis("year")
