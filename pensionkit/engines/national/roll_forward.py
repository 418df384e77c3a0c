"""The scheme's people at a valuation date, and from that date to the next."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import pandas as pd

from pensionkit.engines.national import pay
from pensionkit.engines.national.pensions import Detail
from pensionkit.engines.national.people.opening import KINDS
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.people import People, YearEnd, pensioners_table, people_table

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


def opening_people(run: Detail) -> dict[str, People]:
    rates, now = run.fixed.rates, len(run.fixed.past_cohorts)
    payers = run.fixed.earned.payers[now].sum(axis=0) * rates.unclaimed[now] * run.fixed.opening.people
    pensioners = {f"pensioners_{name}": run.books[kind].standing(0) for name, kind in KINDS.items()}
    return {"contributors": (payers, None), **pensioners}


def year_end(run: Detail) -> tuple[dict[str, pd.DataFrame], dict[str, float]]:
    tables = {
        "population": people_table(run.residents.people[1]),
        "pensioners": pensioners_table({name: run.books[kind].standing(1) for name, kind in KINDS.items()}),
    }
    cost = run.fixed.basis.administration.amount * run.world.wage_index[run.world.at(run.fixed.years[1]), 0]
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
