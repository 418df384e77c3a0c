"""The scheme's people at a valuation date, and from that date to the next."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from pydantic import PrivateAttr

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.actuarial.life_table import SEXES
from pensionkit.basis.data_files import GroupNames
from pensionkit.basis.fields import FIRST_YEAR
from pensionkit.engines.occupational.pensions import Detail
from pensionkit.engines.occupational.people.members import People as Staff
from pensionkit.engines.occupational.people.members import people_of
from pensionkit.engines.occupational.schema import Census, OccupationalBasis
from pensionkit.projection.environment import environment
from pensionkit.projection.ledger import RETIRED, SURVIVORS, WAITING
from pensionkit.projection.people import NOBODY, People, YearEnd, pensioners_table

FILES = {
    "members": "members.census",
    "pensioners": "pensioners.census",
    "survivors": "pensioners.survivors_census",
    "deferred": "pensioners.deferred_census",
}
SUMS = {"announced_average": "pay.reference_average"}
HEAD_COUNT: str | None = "members.head_count"

_PEOPLE = (
    r"members\.(count|past_hires|census|bought_in)|pay\.(average|reference_average)|pensioners\b|.*\.groups$"
)


_STOCKS = {"retired": RETIRED, "survivors": SURVIVORS, "deferred": WAITING}


def _pensioners(run: Detail, step: int) -> dict[str, tuple[Floats, Floats]]:
    return {name: run.books[kind].standing(step) for name, kind in _STOCKS.items()}


def opening_people(run: Detail) -> dict[str, People]:
    people = run.fixed.people
    return {"members": (people.grid.by_age(people.members.serving[0]), None), **_pensioners(run, 0)}


def _member_cells(basis: OccupationalBasis, staff: Staff, step: int) -> pd.DataFrame:
    """Members `step` years (0 or 1) after the valuation date, by cell and monthly pay; sex 0 or 1.

    Pay is at the valuation year's level.
    """
    names, pay, people = (
        np.array(list(basis.members.groups)),
        staff.pay,
        staff.members.serving[step][..., None],
    )
    by_level = people * np.eye(len(names), len(pay.levels))[:, None, None]
    if pay.members is not None:
        by_level[step:] = 0
        by_level[step:, ..., len(names) :] = people[step:] * pay.members[: len(people) - step]
    service, group, sex, entry, level = np.nonzero(by_level > 0)
    cells = {"sex": sex, "group": names[group], "age": staff.grid.ages[service, entry], "service": service}
    amount = pay.seniority[service] * pay.levels[level, sex]
    return pd.DataFrame(cells | {"count": by_level[by_level > 0], "amount": amount})


def year_end(run: Detail) -> tuple[dict[str, pd.DataFrame], dict[str, float]]:
    cells = _member_cells(run.fixed.basis, run.fixed.people, step=1).query(f"count > {NOBODY}")
    level = run.pay_level[1, 0]
    tables = {
        "members": cells.assign(sex=np.array(SEXES)[cells["sex"]], amount=cells["amount"] * level),
        "pensioners": pensioners_table(_pensioners(run, 1)),
    }
    return tables, {"announced_average": run.fixed.earnings.average[1] * level}


def next_values(
    old: OccupationalBasis, end: YearEnd, values: dict[str, Any], files: Mapping[str, Any]
) -> None:
    # The head count keeps its growth, from whatever level the members turn out to have.
    members, expected = old.members, float(end.figures.at["members", "expected"])
    if members.census and members.census.scale_head_count:
        expected *= members.count / float(members.census.people(old.valuation_year)["count"].sum())
    values["members.count"] = expected
    values["members.census"] |= {"scale_head_count": True}
    source = old.sources.get("members.census")
    if "members" in end.tables:
        values["members.census"]["bought_in_from"] = members.first_to_buy_in(old.valuation_year)
    elif source and source.tag == "fitted":  # it described our own table, not the file that replaces it
        values["members.census"].pop("bought_in_from", None)
    waiting = values[FILES["deferred" if "deferred" in files else "pensioners"]]
    waiting.setdefault("start_age", old.pensioners.deferred_start_age or _start_age(old))


def stale(old: OccupationalBasis) -> dict[str, str]:
    waiting, leaving = old.pensioners.deferred_start_age, _start_age(old)
    if waiting in (None, leaving):
        return {}
    return {"start_age": f"deferred pensions all start at {waiting}, but new leavers' at {leaving}"}


def _start_age(basis: OccupationalBasis) -> int:
    """That of the latest hiring cohort, on leaving in the year that has passed."""
    rules = basis.law.start_age
    return round(float(rules[max(rules)].at(basis.valuation_year + 1)))


def step_of(key: str, old: OccupationalBasis, new: OccupationalBasis) -> str | None:
    if re.match(_PEOPLE, key):
        return "people"
    return "method" if key.startswith("conventions") else None


def rebased(key: str, old: OccupationalBasis, new: OccupationalBasis) -> float:
    """The old head count's growth is the assumption; its level at the new date is experience."""
    census, expected = new.members.census, float(old.members.head_count.at(new.valuation_year))
    if key != HEAD_COUNT or old.valuation_year == new.valuation_year or not expected:
        return 1.0
    if census and not census.scale_head_count:
        return float(census.people(new.valuation_year)["count"].sum()) / expected
    return new.members.count / expected


class _Held(Census):
    """Reconstructed members, held in memory in the place of a file."""

    _cells: pd.DataFrame = PrivateAttr()

    def people(self, valuation_year: int) -> pd.DataFrame:
        return self._cells

    def group_numbers(self, rows: pd.DataFrame, names: GroupNames) -> Ints:
        return np.asarray(pd.Index(list(names)).get_indexer(rows["group"]))


def with_members_held(basis: OccupationalBasis) -> OccupationalBasis:
    """Reconstruction uses the rates of leaving, so without this an old rate would bring other members too."""
    if basis.members.census:
        return basis
    held = _Held(file=basis.name, reconstruct=["pay"], scale_head_count=True, bought_in_from=FIRST_YEAR)
    staff = people_of(basis, environment(basis), basis.valuation_year + 1)
    held._cells = _member_cells(basis, staff, step=0).drop(columns="amount")
    return basis.with_values({"members.census": held})
