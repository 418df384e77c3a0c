"""What an indexation rule saves, and who bears it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS
from pensionkit.analysis.balancing.targets import mean_interest, outcomes, value_weights
from pensionkit.analysis.careers.moneys_worth import entry_years, moneys_worth
from pensionkit.analysis.outlook import gap_value
from pensionkit.basis import BasisLike, load
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.careers import Careers
from pensionkit.errors import InputError
from pensionkit.projection.career import assumptions, career_grid
from pensionkit.projection.indexation import cut_off_year, indexation_of
from pensionkit.projection.run import personal_rises, prepare, rule_start
from pensionkit.projection.world import World
from pensionkit.results import Projection, project

FOLLOWED_YEARS = 25  # about the life of a pension


def rule_names(basis: Basis) -> list[str]:
    return [name for name, scenario in basis.scenarios.items() if scenario.kind == "adjustment"]


def who_bears(basis: BasisLike, rule: str) -> pd.DataFrame:
    """By year, in current won, what the scenario `rule` saves and how that divides.

    `saving` is the fall in outgo: from `earlier_leavers` and from `later_leavers`, who are still working at
    the cut-off year or not yet hired. `balance_gain` adds the return on earlier savings; its
    `earlier_leavers_share` is the part that remains when the rule is confined to them.
    """
    basis = load(basis)
    ruled = basis.with_scenarios(rule)
    if indexation_of(ruled).rule is None:
        raise InputError(f"the scenario '{rule}' sets no law.indexation.rule", basis.name)
    before, after = _without(basis, ruled).table, project(ruled).table
    confined = project(ruled.with_values({"law.indexation.rule.applies_to": "earlier_leavers"})).table
    saving, gain = savings(before, after), after["balance"] - before["balance"]
    return saving.assign(
        balance_gain=gain,
        earlier_leavers_share=(confined["balance"] - before["balance"]) / gain.where(gain != 0),
        subsidy_before=before["subsidy"],
        subsidy_after=after["subsidy"],
    )


def _without(basis: Basis, ruled: Basis, known: Projection | None = None) -> Projection:
    """The projection without the rule, its pensioners divided at the rule's cut-off year."""
    if cut_off_year(ruled) != cut_off_year(basis):
        return project(basis.with_values({"law.indexation.cut_off_year": cut_off_year(ruled)}))
    return known or project(basis)


def savings(before: pd.DataFrame, after: pd.DataFrame) -> pd.DataFrame:
    """The fall in outgo between two projections' tables that share a cut-off year."""
    total, earlier = (before[name] - after[name] for name in ("outgo", "outgo_earlier_leavers"))
    return pd.DataFrame({"saving": total, "earlier_leavers": earlier, "later_leavers": total - earlier})


def project_rules(basis: BasisLike, rules: Iterable[str] | None = None) -> dict[str, Projection]:
    """The basis, under the name `baseline`, and each rule: by default every scenario of kind `adjustment`."""
    basis = load(basis)
    names = rule_names(basis) if rules is None else rules
    bases = {"baseline": basis} | {name: basis.with_scenarios(name) for name in names}
    # The engine's detail is some 50 MB a run, and nothing here reads it.
    return {name: replace(project(ruled), detail=None) for name, ruled in bases.items()}


def compare_rules(runs: dict[str, Projection]) -> pd.DataFrame:
    """One row for each of `project_rules`' runs.

    `outgo_saved` and `borne_by_earlier` are ratios of present values at the fund's return.
    `unfunded_deficits` is the plain sum of what the fund cannot pay, and `deficits_avoided` its fall.
    """
    baseline, rows = runs["baseline"], {}
    weights = value_weights(baseline)
    for name, run in runs.items():
        before = _without(baseline.basis, run.basis, baseline).table
        total, earlier, _ = weights @ savings(before, run.table).to_numpy()
        rows[name] = outcomes(run) | {
            "outgo_saved": total / (weights @ before["outgo"]),
            "borne_by_earlier": earlier / total if total else np.nan,
            "unfunded_deficits": run.table["subsidy"].sum(),
            "deficits_avoided": (before["subsidy"] - run.table["subsidy"]).sum(),
        }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("rule")


def typical_pension(projection: Projection) -> float:
    """Outgo for each pensioner in the first projected year, in monthly won, to two figures."""
    first = projection.table.iloc[0]
    return float(f"{first['outgo'] / max(first['pensioners'], 1) / MONTHS:.2g}")


def pension_path(projection: Projection, monthly: float) -> pd.Series:
    """By year, the monthly won of an earlier leaver who draws `monthly` in the valuation year."""
    basis = projection.basis
    rises = personal_rises(basis, projection.environment)
    yearly = rises.follow(MONTHS * monthly, basis.valuation_year, basis.valuation_year)
    return pd.Series(yearly / MONTHS, pd.Index(rises.years, name="year")).loc[
        basis.valuation_year : basis.horizon
    ]


def benefit_ratios(
    basis: BasisLike, rule: str, entry_years: Iterable[int], service: Iterable[int]
) -> pd.DataFrame:
    """By entry year and service, the typical member's benefit ratio without and with the rule."""
    basis = load(basis)
    careers = career_grid(basis, entry_year=list(entry_years), service=list(service))
    before, after = (
        moneys_worth(each, careers).set_index(["entry_year", "service"])["benefit_ratio"]
        for each in (basis, basis.with_scenarios(rule))
    )
    return pd.DataFrame({"without_rule": before, "with_rule": after, "ratio_fall": 1 - after / before})


def uses(runs: dict[str, Projection], part: str) -> bool:
    """Whether any run's rule has this part, such as `sustainability` or `sizes`."""
    return any(getattr(indexation_of(run.basis).rule, part, None) for run in runs.values())


def leading_rule(runs: dict[str, Projection], compared: pd.DataFrame) -> str | None:
    """The rule for everyone that saves most, an automatic one if there is any."""
    ranks = {}
    for name, run in runs.items():
        rule, saved = indexation_of(run.basis).rule, compared.at[name, "outgo_saved"]
        if rule is not None and rule.applies_to == "everyone" and saved > 0:
            ranks[name] = (bool(rule.sustainability or rule.demography), rule.sizes is None, saved)
    return max(ranks, key=ranks.__getitem__, default=None)


def rule_effects(basis: BasisLike) -> RuleEffects:
    """The basis's scenarios of kind `adjustment` that start by its horizon, and the leading one in detail."""
    basis = load(basis)
    names = [name for name in rule_names(basis) if _start(basis.with_scenarios(name)) <= basis.horizon]
    runs = project_rules(basis, names)
    compared = compare_rules(runs)
    return RuleEffects(runs, compared, leading_rule(runs, compared))


def _start(basis: Basis) -> int:
    rule = indexation_of(basis).rule
    if rule is None:
        return basis.valuation_year + 1
    prepared = prepare(basis, last_year=basis.valuation_year + 1)
    return int(rule_start(prepared, World.of(prepared.env))[0])


@dataclass(frozen=True, repr=False)
class RuleEffects:
    """`runs` and `compared` are those of `project_rules` and `compare_rules`; `leading` may be None."""

    runs: dict[str, Projection]
    compared: pd.DataFrame
    leading: str | None

    @property
    def interest(self) -> float:
        """The mean nominal rate behind the present values."""
        return mean_interest(self.runs["baseline"])

    def terms(self) -> pd.DataFrame:
        """By rule, its terms in its first year. A missing part is 0, but a missing floor or cap NaN."""
        rows = {name: _terms(run.basis) for name, run in list(self.runs.items())[1:]}
        return pd.DataFrame.from_dict(rows, orient="index").rename_axis("rule")

    def results(self) -> pd.DataFrame:
        """By rule, the share of outgo saved, who bears it, and the finances that follow."""
        dates = ["first_deficit_year", "depletion_year"] if self.runs["baseline"].basis.has_fund else []
        left = [gap_value(run) for run in self.runs.values()]
        shown = self.compared[["outgo_saved", "borne_by_earlier", *dates, "peak_subsidy_to_gdp"]]
        return shown.assign(subsidy_value=left)

    @property
    def pair(self) -> dict[str, Projection]:
        """The projections `baseline` and `with_rule`, which is under the leading rule."""
        if self.leading is None:
            raise InputError("has no rule for everyone that lowers outgo", self.runs["baseline"].basis.name)
        return {"baseline": self.runs["baseline"], "with_rule": self.runs[self.leading]}

    def pensions(self) -> pd.DataFrame:
        """For each of `pair`, the monthly won of a typical pension in payment, over FOLLOWED_YEARS."""
        monthly = typical_pension(self.runs["baseline"])
        paths = pd.DataFrame({name: pension_path(run, monthly) for name, run in self.pair.items()})
        return paths.iloc[: FOLLOWED_YEARS + 1]

    def burden(self) -> pd.DataFrame:
        """By year from the first with a saving, the leading rule's `savings` in constant prices."""
        baseline, ruled = self.pair.values()
        split = savings(_without(baseline.basis, ruled.basis, baseline).table, ruled.table)
        real = split.div(ruled.table["price_index"], axis=0)[["earlier_leavers", "later_leavers", "saving"]]
        return real.loc[real["saving"].ne(0).idxmax() :]

    @property
    def career(self) -> Careers:
        """The typical career."""
        return assumptions(self.runs["baseline"].basis)

    def cohorts(self) -> pd.DataFrame:
        """`benefit_ratios` under the leading rule by entry year, with columns by (service, measure)."""
        basis, service = self.pair["baseline"].basis, self.career.service
        lengths = sorted({max(service - 10, 1), service})
        ratios = benefit_ratios(basis, str(self.leading), entry_years(basis), lengths)
        return ratios.unstack("service").swaplevel(axis=1)[lengths]


def _terms(basis: Basis) -> dict[str, Any]:
    index, start = indexation_of(basis), _start(basis)
    terms: dict[str, Any] = {"start_year": start, "cut_off_year": cut_off_year(basis)}
    rule = {name: part for name, part in index.rule or () if part is not None}
    for name in ("price_weight", "wage_weight"):
        terms[name] = float(rule.get(name, getattr(index, name)).at(start))
    for name, missing in {"margin": 0.0, "flat_addition": 0.0, "floor": np.nan, "cap": np.nan}.items():
        terms[name] = float(rule[name].at(start)) if name in rule else missing
    factor, sizes = rule.get("sustainability"), rule.get("sizes")
    return terms | {
        "applies_to": rule.get("applies_to", "everyone"),
        "duration": rule.get("duration", 0),
        "alpha": float(factor.alpha.at(start)) if factor else 0.0,
        "look_back": factor.look_back if factor else 0,
        "given_ratio": bool(factor and factor.ratio_growth),
        "averaging_years": rule["demography"].averaging_years if "demography" in rule else 0,
        "by_size": sizes is not None,
        "protected_below": sizes.protected_below if sizes else 0.0,
        "tiers": sizes.tiers if sizes else (),
    }
