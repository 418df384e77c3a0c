"""An occupational reconstruction as it stood at a past year's end, taken from its `history`."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.life_table import AGES, SEXES
from pensionkit.engines.occupational.pensions import Detail
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.engines.occupational.service import start_age
from pensionkit.projection.debt import accrued_debt
from pensionkit.projection.environment import environment
from pensionkit.projection.ledger import RETIRED, SURVIVORS, WAITING
from pensionkit.validation.outcomes import outcomes_of
from pensionkit.validation.studies.history import FIRST_YEAR, past_run, past_table

_BANDS = list(range(20, 106, 5))
_SINGLE_AGES = range(55, 75)  # where members become pensioners
_STEEPEST = 0.1  # the schema's limit on an age slope


def stocks_in(past: Detail, year: int) -> dict[str, dict[str, Any]]:
    """The `pensioners` section of a valuation at the end of `year`, but for the deferred start age."""
    row, stocks = year - FIRST_YEAR, {}
    for name, kind in {"retired": RETIRED, "survivors": SURVIVORS, "deferred": WAITING}.items():
        edges = _BANDS if kind == SURVIVORS else sorted({*_BANDS, *_SINGLE_AGES})
        stocks[name] = _stock(*past.books[kind].standing(row), edges)
    return stocks


def _stock(people: Floats, amounts: Floats, edges: list[int]) -> dict[str, Any]:
    ages = {}
    for sex, own in zip(SEXES, people, strict=True):
        parts = np.round(np.add.reduceat(own, edges)[:-1] / own.sum() * 1e4).astype(int).tolist()
        held = np.flatnonzero(parts)
        ages[sex] = dict(list(zip(edges, [*parts, 0], strict=True))[held[0] : held[-1] + 2])
    count, paid = people.sum(axis=0), amounts.sum(axis=0)
    some = count > 1e-3 * count.sum()
    slope = np.polyfit(AGES[some], np.log(paid[some] / count[some]), 1, w=np.sqrt(paid[some]))[0]
    return {
        "count": float(count.sum()),
        "amount": float(paid.sum()),
        "women": round(float(people[1].sum() / count.sum()), 3),
        "ages": ages,
        "age_slope": round(min(float(slope), _STEEPEST), 4),
    }


def official_debts(basis: OccupationalBasis) -> pd.DataFrame:
    """By year of the national accounts, the debt for that year's people on that year's official rates."""
    run, debts = past_run(basis), {}
    past = past_table(run)
    for official in outcomes_of(basis).debts:
        year, row = official.year, official.year - FIRST_YEAR
        stocks = stocks_in(run, year)
        stocks["deferred"]["start_age"] = int(start_age(basis.law, year, year))
        then = basis.with_values(
            {
                "valuation_year": year,
                "horizon": year + 1,
                "members.census": None,
                "members.count": float(past["members"][year]),
                "members.head_count": 0,
                "pay.average": float(past["mean_pay"][year]),
                "pay.reference_average": float(run.fixed.earnings.average[row] * run.pay_level[row, 0]),
                "pensioners": stocks,
            }
        )
        env = environment(then)
        rates: dict[str, Any] = {
            rate: np.where(env.years > year, getattr(official, rate), getattr(env, rate))
            for rate in ("discount_rate", "inflation", "wage_growth")
        }
        debts[year] = accrued_debt(then, replace(env, **rates)).at[year, "debt"]
    return pd.Series(debts).to_frame("debt")
