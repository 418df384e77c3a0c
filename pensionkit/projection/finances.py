"""How a scheme's outgo is met: by its income, the state's transfer, its fund, and last the subsidy."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, ratio
from pensionkit.actuarial.fund import FundPath, roll_fund
from pensionkit.basis.schema import Basis
from pensionkit.projection.conservation import conserved
from pensionkit.projection.world import World

Columns = dict[str, Floats]
"""A yearly table's columns, each by [year, path]."""


def state_transfer(basis: Basis, world: World, years: Ints, money: Columns) -> Floats:
    """Current won by [year, path]. It is no contribution, and so no part of `income`."""
    if (state := basis.state) is None:
        return np.zeros((len(years), world.paths))
    rows, years = world.at(years), years[:, None]
    return (
        state.amount.at(years) * world.price_index[rows]
        + state.gdp_share.at(years) * world.gdp[rows]
        + state.payroll_share.at(years) * money["payroll"]
        + state.outgo_share.at(years) * money["outgo"]
        + state.running_costs.at(years) * (money["outgo"] - money["benefits"])
    )


def funds(basis: Basis, world: World, years: Ints, net_flow: Floats, shares: Floats) -> FundPath:
    """From receipts less outgo, by [year, fund, path]. The funds have these `shares` of the opening one."""
    assert basis.fund is not None
    opening = np.broadcast_to(basis.fund.opening * shares[:, None], net_flow.shape[1:])
    returns, timing = world.fund_return[world.at(years), None], basis.economy.flow_timing
    path = roll_fund(opening, net_flow, returns, timing)
    before = np.concatenate([opening[None], path.fund[:-1]])
    conserved("The fund's assets", years, path.fund, before, net_flow, path.investment_income, path.shortfall)
    accumulated = before * (1 + returns) + net_flow * (1 + returns) ** timing
    conserved("The fund's returns", years, path.fund, accumulated * (path.shortfall == 0) * (path.fund > 0))
    return path


def fund_columns(net_flow: Floats, path: FundPath | None) -> Columns:
    """Without a fund the state meets each deficit, and a surplus is not carried over."""
    net = net_flow.sum(axis=1)
    if path is None:
        return {"balance": net, "subsidy": np.maximum(-net, 0)}
    fund, earned, shortfall = (part.sum(axis=1) for part in path)
    return {"investment_income": earned, "balance": net + earned, "subsidy": shortfall, "fund": fund}


def ratio_columns(columns: Columns, *against_gdp: str) -> Columns:
    ratios = {"balance_ratio": ratio(columns["income"], columns["outgo"], np.nan)}
    return ratios | {f"{name}_to_gdp": ratio(columns[name], columns["gdp"], np.nan) for name in against_gdp}
