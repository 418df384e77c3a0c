"""The scheme's people at a valuation date, and from that date to the next."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import pandas as pd

from pensionkit.actuarial.arrays import ratio
from pensionkit.engines.national import pay
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.engines.national.stages.grid import KINDS
from pensionkit.projection.people import (
    People,
    YearEnd,
    by_sex_and_age,
    pensioners_table,
    people_table,
)
from pensionkit.results import Projection

FILES = {
    "members": "membership.census",
    "pensioners": "pensioners.census",
    "population": "population.opening",
}
SUMS = {"administration": "administration.amount"}
HEAD_COUNT: str | None = None

_PEOPLE = (
    r"pensioners\b|population\.opening|membership\.(census|past_density|refunded)|earnings\.(level|expected_rise)"
    r"|administration\.amount|.*\.groups$"
)


def opening_people(run: Projection) -> dict[str, People]:
    paid, record = run.detail.payments, run.detail.contributors
    # The opening row of payers carries the factor on past service, so it gives the shape alone.
    shape = by_sex_and_age(record.payers[0])
    groups: dict[str, People] = {
        "contributors": (ratio(shape, shape.sum()) * record.contributors[0].sum(), None)
    }
    for kind, name in enumerate(KINDS):
        people, pensions = (by_sex_and_age(stock[0, :, kind]) for stock in (paid.counts, paid.amounts))
        groups[f"pensioners_{name}"] = people, pensions
    return groups


def year_end(run: Projection) -> tuple[dict[str, pd.DataFrame], dict[str, float]]:
    paid, env = run.detail.payments, run.environment
    stocks = {kind: (paid.counts[1, :, k], paid.amounts[1, :, k]) for k, kind in enumerate(KINDS)}
    tables = {
        "population": people_table(run.detail.residents.people[1]),
        "pensioners": pensioners_table(stocks),
    }
    cost = run.basis.value("administration.amount") * env.wage_index[env.at(run.table.index[0])]
    return tables, {"administration": cost} if cost else {}


def next_values(old: NationalBasis, end: YearEnd, values: dict[str, Any], files: Mapping[str, Any]) -> None:
    if "members" not in files and (census := old.membership.census):
        values[FILES["members"]] = {"year": old.valuation_year} | census.model_dump(exclude_defaults=True)
    if old.earnings.expected_rise is None:
        # Next year's own file holds the actual rise, which must not pass for the expected one.
        values["earnings.expected_rise"] = pay.expected_rise(old)
    # A kind that a new file lacks falls back on these totals.
    figures = end.figures["actual"].fillna(end.figures["expected"])
    for kind in end.tables["pensioners"]["group"].unique():
        values[f"pensioners.{kind}.count"] = float(figures[kind])
        values[f"pensioners.{kind}.mean"] = float(figures[f"{kind}_pension"])


def stale(old: NationalBasis) -> dict[str, str]:
    year = old.law.amounts.year
    return {"law.amounts": f"A value, floor and ceiling are of {year}; earnings.level rests on them"}


def step_of(key: str, old: NationalBasis, new: NationalBasis) -> str | None:
    # Sums restated for a later year have been indexed, not amended.
    restated = key.startswith("law.amounts") and old.law.amounts.year != new.law.amounts.year
    if re.match(_PEOPLE, key) or (restated and not key.endswith("factor")):
        return "people"
    return "method" if key.startswith("prost") else None


def rebased(key: str, old: NationalBasis, new: NationalBasis) -> float:
    return 1.0


def with_members_held(basis: NationalBasis) -> NationalBasis:
    return basis
