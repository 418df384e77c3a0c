"""Quantities that KDI 2016 quotes and that the yearly table does not hold."""

import pandas as pd

from pensionkit.actuarial.life_table import SEXES
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.validation.studies.projection import projection_under

_SERVICE_BANDS = {"under_10": slice(10), "10_to_19": slice(10, 20), "over_33": slice(34, None)}


def quoted(basis: OccupationalBasis) -> pd.DataFrame:
    run = projection_under(basis)
    table, members = run.table, run.detail.fixed.people.members
    commuted = table.filter(like="awards_commuted").sum(axis=1)
    claims = commuted + table.filter(like="awards_full").sum(axis=1)
    retired_deaths = table["new_retired"] - table["retired"].diff()
    columns = {
        "exits": table["leavers"] + table["deaths_in_service"],
        "new_pension_claims": claims,
        "commutation_pct": 100 * commuted / claims,
        "succession_pct": 100 * (table["new_survivors"] - table["awards_survivor_pension"]) / retired_deaths,
    }
    for name, people in {"members": members.serving, "exits": members.leavers + members.deaths}.items():
        by_service = people[1:].sum(axis=(2, 3, 4))
        for band, years in _SERVICE_BANDS.items():
            columns[f"{name}_{band}_pct"] = 100 * by_service[:, years].sum(axis=1) / by_service.sum(axis=1)
    return table.assign(**columns)


def groups(basis: OccupationalBasis) -> pd.DataFrame:
    """Each group's share of the opening members, and its first year's exits over exits and stayers."""
    members = projection_under(basis).detail.fixed.people.members
    opening, closing = members.serving[:2].sum(axis=(1, 4))
    exits = (members.leavers[1] + members.deaths[1]).sum(axis=(0, 3))
    rows = {}
    for g, name in enumerate(basis.members.groups):
        rows[name] = {"share": opening[g].sum() / opening.sum()}
        rows |= {
            f"{name} {sex}": {"exit_rate": (exits / (exits + closing))[g, s]} for s, sex in enumerate(SEXES)
        }
    return pd.DataFrame(rows).T
