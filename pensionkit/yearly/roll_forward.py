"""A valuation's people and sums a year later: as expected, or as the year's actual figures have them."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.fields import unknown
from pensionkit.basis.schema import Basis
from pensionkit.errors import InputError
from pensionkit.projection.engine import roll_forward_of
from pensionkit.projection.environment import environment
from pensionkit.projection.people import YearEnd
from pensionkit.results import project

_RATES = ("inflation", "wage_growth")
_SUMS = {"gdp": "economy.gdp", "fund": "fund.opening"}
# An actual total further than this factor from the expected one is taken to be in the wrong unit.
_PLAUSIBLE = 3


def roll_forward(basis: Basis, actual: Mapping[str, float] | None = None) -> YearEnd:
    """The end of the first projected year. `actual` is by the names of its `figures`; rates are nominal."""
    engine = roll_forward_of(basis)
    keys = _SUMS | engine.SUMS
    actual, year = dict(actual or {}), basis.valuation_year + 1
    env = environment(basis)
    expected = {rate: float(getattr(env, rate)[env.at(year)]) for rate in _RATES}
    values = _with_actual_rates(basis, actual, expected["inflation"])
    run = project(basis.with_values(values | {"horizon": year}))

    tables, sums = engine.year_end(run.detail)
    sums |= {name: run.table.at[year, name] for name in _SUMS if name in run.table}
    # By name: the table, its rows, and the column that an actual figure scales.
    totals: dict[str, tuple[pd.DataFrame, Any, str]] = {}
    if "members" in tables:
        totals["members"] = tables["members"], slice(None), "count"
        totals["average_pay"] = tables["members"], slice(None), "amount"
    for kind in tables["pensioners"]["group"].unique():
        rows = tables["pensioners"]["group"] == kind
        totals[kind] = tables["pensioners"], rows, "count"
        totals[f"{kind}_pension"] = tables["pensioners"], rows, "amount"
    for name, (table, rows, column) in totals.items():
        people = table.loc[rows]
        mean = np.average(people["amount"], weights=people["count"])
        expected[name] = people["count"].sum() if column == "count" else mean
    expected |= sums

    _check(basis, actual, expected)
    for name in totals.keys() & actual.keys():
        table, rows, column = totals[name]
        table.loc[rows, column] *= actual[name] / expected[name]
    values |= {keys[name]: float(actual.get(name, amount)) for name, amount in sums.items()}
    figures = pd.DataFrame({"expected": expected, "actual": pd.Series(actual, dtype=float)}, list(expected))
    figures["key"] = pd.Series(keys | {rate: f"economy.{rate}" for rate in _RATES})
    return YearEnd(values, tables, figures.rename_axis("input"))


def _check(basis: Basis, actual: Mapping[str, float], expected: Mapping[str, float]) -> None:
    for name, figure in actual.items():
        if name not in expected:
            raise InputError(f"{unknown('figure', name, expected)}; {basis.name} takes {', '.join(expected)}")
        low, high = expected[name] / _PLAUSIBLE, expected[name] * _PLAUSIBLE
        if name not in _RATES and not low <= figure <= high:
            raise InputError(
                f"{name} is {figure:,.10g} where {expected[name]:,.0f} was expected; give people, and won "
                "(pay and pensions by the month)"
            )


def _with_actual_rates(basis: Basis, actual: Mapping[str, float], inflation: float) -> dict[str, Any]:
    year, values = basis.valuation_year + 1, {}
    for name in (rate for rate in _RATES if rate in actual):
        basis.with_values({f"economy.{name}": Schedule((0,), (actual[name],))})  # in range?
        rate = actual[name]
        if name in basis.economy.real:
            rate = (1 + rate) / (1 + actual.get("inflation", inflation)) - 1
        one_year = Schedule((year - 1, year, year + 1), (np.nan, rate, np.nan))
        schedule = basis.value(f"economy.{name}").combine(
            one_year, lambda own, new: np.where(np.isnan(new), own, new), None
        )
        values[f"economy.{name}"] = (
            {"real": schedule.as_data()} if name in basis.economy.real else schedule.as_data()
        )
    return values
