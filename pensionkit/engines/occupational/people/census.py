"""Users' files of members and recruits, placed on the grid."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, ratio
from pensionkit.basis.data_files import PeopleFile
from pensionkit.engines.occupational.people.grid import Grid
from pensionkit.engines.occupational.people.pay_levels import PayLevels
from pensionkit.engines.occupational.schema import FIRST_AGE, Census, OccupationalBasis

if TYPE_CHECKING:
    import pandas as pd

_MOST_PAYS = 100  # that are spread over the same cells; more are pooled with their nearest


def census_members(
    basis: OccupationalBasis, census: Census, grid: Grid, people: Floats, assumed: PayLevels
) -> tuple[Floats, PayLevels]:
    """The census's head counts and pay. `people` and `assumed` are the reconstruction, for what it lacks."""
    rows = census.people(basis.valuation_year)
    if "amount" in rows and rows["amount"].isna().any():
        raise census.error("members who are excused from contributing need their pay too in this scheme")
    groups = _groups(basis, census, rows, "group" in census.reconstruct)
    starting_pay = assumed.levels
    scale = np.broadcast_to(assumed.seniority[:, None, None, None] * starting_pay[..., None], people.shape)
    rows = rows.assign(group=-1 if groups is None else groups, amount=rows.get("amount", basis.pay.average))
    cells, counts, pay = _placed(rows, grid, people, scale)

    def on_grid(values: Floats) -> Floats:
        return np.bincount(cells, values, people.size).reshape(people.shape).astype(float)

    heads, payroll = on_grid(counts), on_grid(counts * pay)
    overall = payroll.sum() / (heads * scale).sum()
    if "amount" not in census.people(basis.valuation_year):
        return heads, assumed._replace(levels=assumed.levels * overall)
    # Recruits start where the scale puts the file's members of their group and sex, on average.
    factor = ratio(payroll.sum(axis=(0, 3)), (heads * scale).sum(axis=(0, 3)), empty=overall)
    own = pay / assumed.seniority[np.unravel_index(cells, people.shape)[0]]
    levels = PayLevels(assumed.seniority, starting_pay * factor)
    return heads, levels.with_members(people.shape, cells, counts, own)


def _placed(rows: pd.DataFrame, grid: Grid, people: Floats, scale: Floats) -> tuple[Ints, Floats, Floats]:
    """Flat cells, with people and their pay. A row that fits several cells is spread as `people` are."""
    if "service" in rows and (rows[["group", "sex"]].to_numpy() >= 0).all():
        entry = np.maximum(rows["age"] - rows["service"] - FIRST_AGE, 0)
        cells = np.ravel_multi_index((rows["service"], rows["group"], rows["sex"], entry), people.shape)
        return np.asarray(cells), rows["count"].to_numpy(float), rows["amount"].to_numpy(float)
    placed = []
    keys = ["age", "service", "group", "sex"]
    for (age, service, group, sex), alike in rows.assign(service=rows.get("service", -1)).groupby(keys):
        fitting = grid.ages == max(age, FIRST_AGE + max(service, 0))
        fitting &= (grid.service == service)[:, None] | (service < 0)
        weights = (people + 1e-12) * fitting[:, None, None, :] * _known(people, group, sex)
        cells = np.flatnonzero(weights)
        shares, shape = weights.flat[cells] / weights.sum(), scale.flat[cells]
        amounts, counts = alike["amount"].to_numpy(float), alike["count"].to_numpy(float)
        band = amounts.argsort().argsort() * min(len(amounts), _MOST_PAYS) // len(amounts)
        heads, paid = np.bincount(band, counts), np.bincount(band, counts * amounts)
        pay = np.outer(paid / heads, shape / (shares @ shape))
        placed.append((np.tile(cells, len(heads)), np.outer(heads, shares).ravel(), pay.ravel()))
    cells, counts, pay = map(np.concatenate, zip(*placed, strict=True))
    return cells, counts, pay


def _groups(
    basis: OccupationalBasis, source: PeopleFile, cells: pd.DataFrame, optional: bool
) -> np.ndarray | None:
    if optional and "group" not in cells and not source.groups:
        return None
    return source.group_numbers(cells, basis.members.group_names)


def _known(like: Floats, group: int, sex: int) -> Floats:
    """1 where [group, sex, 1] agrees with what a row says, where -1 says nothing."""
    agrees = np.zeros((*like.shape[-3:-1], 1))
    agrees[slice(None) if group < 0 else group, slice(None) if sex < 0 else sex] = 1
    return agrees


def recruits(basis: OccupationalBasis, source: PeopleFile, grid: Grid, assumed: Floats) -> Floats:
    """[year, group, sex, entry age]: shares from a file of recruits;
    a group or sex that it lacks is as `assumed`."""
    cells = source.cells(basis.valuation_year, unsexed=True)
    groups = _groups(basis, source, cells, optional=True)
    entry = np.clip(cells["age"], FIRST_AGE, basis.members.oldest_entrant) - FIRST_AGE
    said = zip(np.full(len(cells), -1) if groups is None else groups, cells["sex"], strict=True)
    known = np.stack([_known(assumed, group, sex)[..., 0] for group, sex in said])
    weights = (assumed.sum(axis=-1)[:, None] + 1e-12) * known  # [year, row, group, sex]
    people = cells["count"].to_numpy()[:, None, None] * ratio(
        weights, weights.sum(axis=(2, 3), keepdims=True)
    )
    shares = np.einsum("trgs,re->tgse", people, np.eye(len(grid.entry_ages))[entry])
    return np.asarray(shares / cells["count"].sum())
