"""Analysis of change: from one valuation's debt, subsidy and depletion year to another's, cause by cause."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.analysis.change.inputs import common_years, old_assumptions
from pensionkit.basis import BasisLike, load
from pensionkit.basis.schema import Basis
from pensionkit.errors import InputError
from pensionkit.projection.debt import PARTS, accrued_debt, debt_and_flows, has_debt
from pensionkit.projection.engine import roll_forward_of
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.measures import event_years

TIME = ("interest", "accrual", "benefits_paid")
EXPERIENCE = ("prices", "pay_rises", "people", "fund")


@dataclass(frozen=True)
class Comparison:
    """`steps` starts with the `old` figures and ends with the `new`; the rows between add up to the gap.

    debt: accrued to date, in current won. subsidy: summed over `years`, in prices of the new valuation year.
    With a fund, depletion_shift is in years, and depletion_year is the year after each step: empty if the
    fund outlasts the horizon, as is any shift from or to there.
    """

    steps: pd.DataFrame
    years: range
    by_part: pd.DataFrame  # the debt at the new date on the old assumptions: expected, and as it turned out
    unsplit: tuple[
        str, ...
    ]  # old assumptions that cannot be applied to the new people, and count as `people`


def compare(old: BasisLike, new: BasisLike) -> Comparison:
    """Why `new` differs from `old`: time, experience, law, method, then each changed assumption in turn."""
    old, new = load(old), load(new)
    check_comparable(old, new)
    date, horizon = new.valuation_year, max(old.horizon, new.horizon)
    years = common_years(old, new)
    # Copied without validation: the limit on a horizon is for what users ask to see.
    old, new = (basis.model_copy(update={"horizon": horizon}) for basis in (old, new))
    expected, actual = environment(old), environment(new)

    states = {"old": _measure(old, expected, years)}
    env, passed = expected, (expected.years > old.valuation_year) & (expected.years <= date)
    for step, rate in (("prices", "inflation"), ("pay_rises", "wage_growth")) if passed.any() else ():
        outcome: dict[str, Any] = {rate: np.where(passed, getattr(actual, rate), getattr(env, rate))}
        env = replace(env, **outcome)
        states[step] = _measure(old, env, years)
    before_people = list(states.values())[-1]

    assumed, unsplit = _back_from(old, new, (expected, actual), years, before_people["fund"])
    levels = pd.DataFrame(states | assumed | {"new": _measure(new, actual, years)}).T
    by_part = pd.DataFrame({"expected": before_people, "actual": assumed["people"]}).loc[[*PARTS, "debt"]]
    return Comparison(_steps(levels, _passage(old, expected, date), old, new), years, by_part, unsplit)


def check_comparable(old: Basis, new: Basis) -> None:
    if not (has_debt(old) and has_debt(new)):
        raise InputError("a model scheme has no debt to compare", (new if has_debt(old) else old).name)
    if old.scheme != new.scheme or type(old) is not type(new):
        raise InputError(
            f"{old.name} and {new.name} value different schemes; see `pensionkit report schemes-2025`"
        )
    if old.valuation_year > new.valuation_year:
        dates = f"{old.name} is valued at {old.valuation_year} and {new.name} at {new.valuation_year}"
        raise InputError(f"{dates}; give the earlier valuation first")


def _measure(basis: Basis, env: Environment, years: range) -> pd.Series:
    """The debt and the fund at the end of the year before `years`, and what follows."""
    date = years[0] - 1
    debt, table = debt_and_flows(basis.model_copy(update={"horizon": date + 1}), env, basis.horizon)
    table = table.loc[: basis.horizon]
    prices = env.price_index[env.at(years)] / env.price_index[env.at(date)]
    figures = {
        "subsidy": (table.loc[years, "subsidy"] / prices).sum(),
        "depletion_year": event_years(table).get("depletion"),
        "fund": table["fund"].get(date, basis.fund.opening) if basis.fund else None,
    }
    return pd.Series(debt.loc[date, [*PARTS, "debt"]].to_dict() | figures, dtype=float)


def _back_from(
    old: Basis, new: Basis, envs: tuple[Environment, Environment], years: range, expected_fund: float
) -> tuple[dict[str, pd.Series], tuple[str, ...]]:
    """The measures after each step from `people` on, found by undoing the steps, the last one first."""
    undoing = old_assumptions(old, new, envs)
    if not np.isclose(expected_fund, new.fund.opening if new.fund else np.nan, rtol=1e-12, equal_nan=True):
        undoing = {"fund": {"fund": {"opening": expected_fund} if old.fund else None}} | undoing
    future = (envs[1].years > new.valuation_year)[:, None, None]
    old_lives = {
        name: np.where(future, *(getattr(env, name) for env in envs))
        for name in ("mortality", "pensioner_mortality")
    }

    basis = roll_forward_of(new).with_members_held(new)
    lives, states, unsplit = dict[str, Any](), {}, []
    after = _measure(basis, envs[1], years)
    for step, values in reversed(undoing.items()):
        earlier_lives = old_lives if step == "mortality" else lives
        try:
            earlier = basis.with_values(values)
            before = _measure(earlier, replace(environment(earlier), **earlier_lives), years)
        except InputError:  # each basis runs by itself, so it is the mixture that cannot
            unsplit.append(step)
            continue
        states[step], basis, lives, after = after, earlier, earlier_lives, before
    return {"people": after} | dict(reversed(states.items())), tuple(reversed(unsplit))


def _passage(old: Basis, env: Environment, date: int) -> pd.Series:
    """The old debt, and its expected movement up to the new date. None of the three is a balancing item."""
    table = accrued_debt(old.model_copy(update={"horizon": date + 1}), env).loc[:date]
    rate, flows = env.discount_rate[env.at(table.index)], table.fillna({"benefits": 0})
    interest = table["debt"].shift() * rate - flows["benefits"] * ((1 + rate) ** old.economy.flow_timing - 1)
    # The engines cost a year's service by the projected method; another method's accrual is told from that.
    other = table["debt"] - table["debt_projected"]
    accrual = table["normal_cost"] + other - other.shift() * (1 + rate)
    moves = dict(zip(TIME, (interest.sum(), accrual.sum(), -flows["benefits"].sum()), strict=True))
    return pd.Series({"old": table["debt"].iloc[0]} | (moves if len(table) > 1 else {}))


def _steps(levels: pd.DataFrame, passage: pd.Series, old: Basis, new: Basis) -> pd.DataFrame:
    levels = levels[["debt", "subsidy", "depletion_year"]]
    start = pd.DataFrame(0.0, passage.index, levels.columns)
    start.loc["old"] = levels.loc["old"]
    steps = pd.concat([start.assign(debt=passage), levels.diff().iloc[1:-1]])
    steps.loc["residual"] = levels.loc["new"] - steps.sum(skipna=False)
    steps.loc["new"] = levels.loc["new"]

    shifts = steps.pop("depletion_year")
    if old.fund or new.fund:
        steps["depletion_shift"] = shifts.drop(["old", "new"])
        steps["depletion_year"] = levels["depletion_year"]
        steps.loc[passage.index, "depletion_year"] = levels.at["old", "depletion_year"]
        steps.loc["residual", "depletion_year"] = levels.at["new", "depletion_year"]
    return steps.rename_axis("step")
