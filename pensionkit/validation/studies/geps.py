"""Statistics of a reconstruction that need no whole `history`. Users' published files may name them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from pensionkit.basis import Basis, load
from pensionkit.engines.occupational.people.grid import MID_YEAR, Grid
from pensionkit.engines.occupational.people.opening import recruits_of, still_serving
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.projection.ledger import RETIRED, SURVIVORS, WON
from pensionkit.validation.backtest import beside_official_debt
from pensionkit.validation.outcomes import outcomes_of
from pensionkit.validation.studies.projection import projection_under

_AGE_BANDS = {"under_30": (0, 30), "thirties": (30, 40), "forties": (40, 50), "from_50": (50, np.inf)}


def past_members(basis: OccupationalBasis, years: Sequence[int]) -> pd.DataFrame:
    """By past year, the members that the reconstruction's hiring and leaving imply."""
    grid, members = Grid.of(basis, basis.valuation_year), basis.members
    ages = grid.ages[:, None, None, :]
    serving = still_serving(basis, grid)

    def unscaled(year: int) -> np.ndarray:
        return recruits_of(basis, grid, year - grid.service) * serving

    scale, rows = members.count / unscaled(basis.valuation_year).sum(), {}
    for year in years:
        people = scale * unscaled(year)
        shares = people / people.sum()
        rows[year] = {
            "members": people.sum(),
            "hires": people[0].sum(),
            "leavers": scale * unscaled(year - 1).sum() - people[1:].sum(),
            "women": shares[:, :, 1].sum(),
            "mean_age": (shares * ages).sum(),
            "mean_service": shares.sum(axis=(1, 2, 3)) @ grid.service + MID_YEAR,
            **dict(zip(members.groups, shares.sum(axis=(0, 2, 3)), strict=True)),
            **{
                band: (shares * (low <= ages) * (ages < high)).sum()
                for band, (low, high) in _AGE_BANDS.items()
            },
        }
    return pd.DataFrame(rows).T


def valuation_year(basis: OccupationalBasis) -> pd.DataFrame:
    """The valuation year's flows: the first projected year's, less that year's rises and new pensioners."""
    run = projection_under(basis)
    first, env, books = run.table.iloc[0], run.environment, run.detail.books
    # Both the rise in January and the year's net awards are in the growth of the pensions in payment.
    before, after = (books[RETIRED].total(WON) + books[SURVIVORS].total(WON))[:2, 0]
    income = first["income"] / env.wage_index[env.at(basis.valuation_year + 1)]
    outgo = first["outgo"] * before / after
    figures = {"income": income, "outgo": outgo, "subsidy": outgo - income}
    figures["more_survivors"] = first["survivors"] - books[SURVIVORS].total()[0, 0]
    figures["more_retired"] = first["retired"] - books[RETIRED].total()[0, 0]
    figures["lump_sum_takers"] = first.filter(like="awards_").filter(like="lump_sum").sum()
    return pd.DataFrame(figures, [basis.valuation_year])


def official_debt(basis: Basis) -> pd.DataFrame:
    """The scheme's earlier valuation, carried to the official figure's year, at the official rates."""
    outcomes = outcomes_of(basis)
    ours = beside_official_debt(load(outcomes.projected_by), outcomes).drop(["unexplained", "actual"]).sum()
    return pd.DataFrame({"debt": ours}, [outcomes.debt and outcomes.debt.year])
