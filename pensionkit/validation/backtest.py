"""Earlier projections run on actual inputs, to set beside what happened and to explain the gaps."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS, Floats
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis import Basis, Change, load
from pensionkit.errors import InputError
from pensionkit.files.shipped import shipped
from pensionkit.projection.debt import Valuer, accrued_debt
from pensionkit.projection.engine import roll_forward_of
from pensionkit.projection.environment import Environment, environment
from pensionkit.results import project
from pensionkit.validation.outcomes import OfficialDebt, Outcomes, Series

_RATES = ("discount_rate", "inflation", "wage_growth")
_LIVES = ("mortality", "pensioner_mortality")


def hindcast(outcomes: Outcomes) -> Basis:
    """The scheme's out-of-sample basis, with the actual returns and head counts where they are known.

    Its files already hold the actual prices and pay.
    """
    basis = load(shipped("params", "hindcasts", f"{outcomes.needed('hindcast')}.yaml"))
    if outcomes.returns:
        env = environment(basis)
        returns = Schedule(
            tuple(env.years.tolist()), tuple(_with_actual_returns(env, outcomes.returns).tolist())
        )
        real = [rate for rate in basis.economy.real if rate != "fund_return"]
        basis = basis.with_values({"economy.fund_return": returns, "economy.real": real})
    return _with_actual_members(basis, outcomes.needed("head_count"), outcomes)


def basis_to_test(basis: Basis, outcomes: Outcomes) -> Basis:
    """The basis itself if anything has happened since its date, or else the scheme's earlier one."""
    if basis.hypothetical:
        raise InputError("a model scheme has no outcomes to be tested against", basis.name)
    for key in ("series", "history", "remainder"):
        outcomes.needed(key)
    return basis if basis.valuation_year < outcomes.last_year else load(outcomes.needed("projected_by"))


def backtest(basis: Basis, outcomes: Outcomes) -> pd.DataFrame:
    """By (figure, year): `projected`, what each actual input adds, the `unexplained`, and `actual`."""
    actual = pd.Series(
        {
            (name, year): figure
            for name, series in outcomes.series.items()
            for year, figure in series.figures.items()
            if year > basis.valuation_year
        }
    ).rename_axis(["figure", "year"])
    levels = {}
    for step, rerun, env in _reruns(basis, outcomes, outcomes.last_year):
        table = project(rerun, env).table
        table = table.assign(average_pay=table["payroll"] / table["members"] / MONTHS)
        levels[step] = [table.at[year, name] for name, year in actual.index]
    return _bridge(pd.DataFrame(levels, actual.index), actual)


def beside_reviews(outcomes: Outcomes) -> pd.DataFrame:
    """By (figure, year), what each earlier actuarial review printed, and `actual`."""
    printed = {name: pd.DataFrame(review.figures).stack() for name, review in outcomes.reviews.items()}
    table = pd.DataFrame(printed).rename_axis(["figure", "year"])
    return table.assign(actual=outcomes.table().unstack())


def beside_official_debt(basis: Basis, outcomes: Outcomes) -> pd.Series:
    """From the basis's own debt in the official figure's year to that figure, in the form of `backtest`.

    After the actual inputs, the future takes the later valuation's mortality and then each official rate.
    """
    official, valuer, levels = outcomes.debt, Valuer(), {}
    if official is None or official.year <= basis.valuation_year:
        raise InputError("no official debt is recorded for a year after its valuation date", basis.name)

    for step, rerun, env in _reruns(basis, outcomes, official.year):
        levels[step] = valuer(rerun, env).at[official.year, "debt"]
    for rate in _RATES:
        env = _with_official(env, official, rate)
        levels[f"official_{rate}"] = valuer(rerun, env).at[official.year, "debt"]
    return _bridge(pd.DataFrame([levels]), official.amount).iloc[0]


def at_official_rates(basis: Basis, outcomes: Outcomes, official: OfficialDebt) -> float:
    """The debt in the official figure's year: on actual inputs until then, and on its rates after."""
    *_, (_, rerun, env) = _reruns(basis, outcomes, official.year)
    return float(accrued_debt(rerun, _with_official(env, official, *_RATES)).at[official.year, "debt"])


def _with_official(env: Environment, official: OfficialDebt, *rates: str) -> Environment:
    later = env.years > official.year
    changes: dict[str, Any] = {
        rate: np.where(later, getattr(official, rate), getattr(env, rate)) for rate in rates
    }
    return replace(env, **changes)


def _bridge(levels: pd.DataFrame, actual: Any) -> pd.DataFrame:
    steps = levels.diff(axis=1).assign(projected=levels["projected"])
    return steps.assign(unexplained=actual - levels.iloc[:, -1], actual=actual)


def _reruns(basis: Basis, outcomes: Outcomes, until: int) -> Iterator[tuple[str, Basis, Environment]]:
    """The basis as it was, then with each actual input of the years to `until` added to those before."""
    history = load(outcomes.needed("history"))
    basis = basis.model_copy(update={"horizon": until})
    env, known = environment(basis), environment(history)
    rows, passed = known.at(env.years), (env.years > basis.valuation_year) & (env.years <= until)
    yield "projected", basis, env

    # Real rates stay as they were assumed, so that this step is prices alone.
    surprise = np.where(passed, (1 + known.inflation[rows]) / (1 + env.inflation), 1)
    changes: dict[str, Any] = {
        rate: (1 + getattr(env, rate)) * surprise - 1 for rate in ("inflation", "wage_growth", "fund_return")
    }
    env = replace(env, **changes)
    yield "prices", basis, env

    env = replace(env, wage_growth=np.where(passed, known.wage_growth[rows], env.wage_growth))
    yield "pay_rises", basis, env

    if outcomes.returns:
        env = replace(env, fund_return=_with_actual_returns(env, outcomes.returns))
        yield "actual_returns", basis, env

    changes = {name: getattr(known, name)[rows] for name in _LIVES}
    env = replace(env, **changes)
    yield "mortality", basis, env

    # Where members follow from the residents, neither they nor a study's rules can be swapped.
    if key := roll_forward_of(basis).HEAD_COUNT:
        basis = _with_actual_members(basis, key, outcomes)
        yield "head_count", basis, env
        yield "rules", basis.with_values({key: history.value(key) for key in ("law", "conventions")}), env


def _with_actual_returns(env: Environment, returns: Series) -> Floats:
    return (
        pd.Series(returns.figures).reindex(env.years).fillna(pd.Series(env.fund_return, env.years)).to_numpy()
    )


def _with_actual_members(basis: Basis, key: str, outcomes: Outcomes) -> Basis:
    """The error in the head count grows evenly between the years that are known, and stays after the last."""
    members = project(basis.model_copy(update={"horizon": outcomes.last_year})).table["members"]
    counts = outcomes.series["members"].figures.items()
    factors = {year: count / members[year] for year, count in counts if year > basis.valuation_year}
    scale = {"linear": {basis.valuation_year: 1.0} | factors} if factors else 1
    return basis.with_changes([Change.model_validate({"key": key, "scale": scale})])
