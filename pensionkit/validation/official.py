"""Our headline figures beside last time's and the official ones, and the steps between."""

from __future__ import annotations

import numpy as np
import pandas as pd

from pensionkit.basis import Basis, BasisLike, Change, load
from pensionkit.projection.debt import accrued_debt
from pensionkit.projection.environment import environment
from pensionkit.projection.measures import event_years
from pensionkit.results import project
from pensionkit.validation.outcomes import OfficialProjection, Outcomes, outcomes_of

STEPS = ("opening_fund", "fund_return", "head_count")


def headlines(basis: BasisLike) -> pd.Series:
    """The figures that a summary quotes, in current won, fractions and years; NaN if beyond the horizon.

    `debt` is at the valuation date. With a fund: `first_deficit` and `depletion`. Without: `subsidy` in the
    first projected year, and `subsidy_to_gdp` in the year that the official projection looks to.
    Both have `peak_subsidy_to_gdp`.
    """
    basis = load(basis)
    near = basis.with_values({"horizon": basis.valuation_year + 1})
    debt = accrued_debt(near).at[basis.valuation_year, "debt"]
    return pd.Series(_projected(basis, outcomes_of(basis)) | {"debt": debt}, dtype=float)


def side_by_side(basis: BasisLike, previous: BasisLike | None = None) -> pd.DataFrame:
    """`headlines` and `valuation_year` by row. Columns: `last_time`, `this_time`, then each official body.

    Each column stands on its own law, date and assumptions. What a body did not publish is NaN.
    """
    bases = {"last_time": previous, "this_time": basis}
    loaded = {name: load(one) for name, one in bases.items() if one is not None}
    columns = {name: {"valuation_year": one.valuation_year, **headlines(one)} for name, one in loaded.items()}
    outcomes = outcomes_of(loaded["this_time"])
    columns |= {name: official.figures for name, official in outcomes.projections.items()}
    if outcomes.reported_debt:
        year, debt = max(outcomes.reported_debt.figures.items())
        columns["national_accounts"] = {"valuation_year": year, "debt": debt}
    return pd.DataFrame(columns, dtype=float).reindex(columns["this_time"]).rename_axis("figure")


def bridge_to_official(basis: BasisLike) -> pd.DataFrame:
    """By (body, figure): `this_time`, what each of STEPS adds to those before, `remainder` and `official`.

    A step is NaN where it does not apply. Each body's `note` in the scheme's outcomes says how much of its
    assumptions is known.
    """
    basis = load(basis)
    outcomes, parts = outcomes_of(basis), {}
    ours = _projected(basis, outcomes)
    for name, official in outcomes.projections.items():
        levels, changed = {"this_time": ours}, basis
        for step, changes in _changes(basis, outcomes, official).items():
            changed = changed.with_changes(changes)
            levels[step] = _projected(changed, outcomes)
        theirs = pd.Series(official.figures)
        reached = pd.DataFrame(levels, dtype=float).reindex(theirs.index)
        steps = reached.diff(axis=1).reindex(columns=["this_time", *STEPS])
        parts[name] = steps.assign(
            this_time=reached["this_time"], remainder=theirs - reached.iloc[:, -1], official=theirs
        )
    return pd.concat(parts, names=["body", "figure"])


def _projected(basis: Basis, outcomes: Outcomes) -> dict[str, float | None]:
    table = project(basis).table
    share, events = table["subsidy"] / table["gdp"], event_years(table)
    if basis.fund is None:
        found = {"subsidy": table["subsidy"].iloc[0], "subsidy_to_gdp": share.get(outcomes.compared_year)}
    else:
        found = {name: events[name] for name in ("first_deficit", "depletion")}
    return found | {"peak_subsidy_to_gdp": share.max()}


def _changes(basis: Basis, outcomes: Outcomes, official: OfficialProjection) -> dict[str, list[Change]]:
    steps: dict[str, list[Change]] = {}
    if basis.fund is not None:
        # The body could not know the later returns: the assumed one takes their place.
        env, actual = environment(basis), outcomes.returns.figures if outcomes.returns else {}
        assumed = env.fund_return[env.at(basis.valuation_year + 1)]
        unknown = [rate for year, rate in actual.items() if official.knew < year <= basis.valuation_year]
        fund = basis.fund.opening * np.prod([(1 + assumed) / (1 + rate) for rate in unknown])
        steps["opening_fund"] = [Change(key="fund.opening", set=float(fund))]
        if official.fund_return is not None:
            real = [rate for rate in basis.economy.real if rate != "fund_return"]
            values = {"economy.fund_return": official.fund_return, "economy.real": real}
            steps["fund_return"] = [Change(key=key, set=value) for key, value in values.items()]
    if official.head_count and outcomes.head_count and basis.value(outcomes.head_count) is not None:
        steps["head_count"] = [Change(key=outcomes.head_count, scale=official.head_count)]
    return steps
