"""The yearly table of an occupational scheme."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from pensionkit.actuarial.arrays import Floats, cell_sum, ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.engines.occupational.awards import award_counts
from pensionkit.engines.occupational.benefits import early_factor
from pensionkit.engines.occupational.pensions import Detail
from pensionkit.engines.occupational.people.grid import MID_YEAR
from pensionkit.projection.accounts.cohorts import AccountFlows, CohortAccounts
from pensionkit.projection.conservation import conserved
from pensionkit.projection.finances import Columns, fund_columns, funds, ratio_columns, state_transfer
from pensionkit.projection.indexation import EARLIER_LEAVERS
from pensionkit.projection.ledger import PEOPLE, RETIRED, SURVIVORS, WAITING, WON

_LEADING = (
    "members", "pensioners", "payroll", "income", "outgo", "investment_income", "balance", "subsidy",
    "government_burden", "fund", "gdp", "price_index",
)  # fmt: skip


def columns(run: Detail) -> Columns:
    """One row for each year after the valuation year, in current won."""
    table = {name: values[1:] for name, values in flows(run).items()}
    personal = AccountFlows.of(cohort_accounts(run)) if run.fixed.basis.personal_accounts else None
    if personal:
        table |= _with_accounts(personal, table)
    table |= _finances(run, table)
    if personal:
        table |= personal.columns(table["subsidy"])
    table["dependency_ratio"] = ratio(table["pensioners"], table["members"], empty=np.nan)
    table |= ratio_columns(table, "income", "outgo", "subsidy", "government_burden")
    return {name: table[name] for name in _LEADING if name in table} | table


def flows(run: Detail) -> Columns:
    """People and money in each of the grid's years."""
    return _people(run) | _income(run) | benefit_outgo(run)


def _people(run: Detail) -> Columns:
    people, books, awards = run.fixed.people, run.books, award_counts(run.fixed)
    leavers, deaths = (part.sum(axis=(1, 2, 3, 4))[:, None] for part in people.pooled[1:3])
    _check_awards(run, leavers + deaths, awards)
    return {
        "members": people.head_counts,
        "pensioners": books[RETIRED].total() + books[SURVIVORS].total(),
        "retired": books[RETIRED].total(),
        "survivors": books[SURVIVORS].total(),
        "deferred": books[WAITING].total(),
        "hires": people.members.hires[:, None],
        "leavers": leavers,
        "deaths_in_service": deaths,
        "new_retired": books[RETIRED].new[:, PEOPLE],
        "new_survivors": books[SURVIVORS].new[:, PEOPLE],
    } | {f"awards_{name}": count for name, count in awards.items()}


def _check_awards(run: Detail, exits: Floats, counts: Columns) -> None:
    """What reached the ledger by the routes, against the members who left and what they had earned."""
    people, chosen, years = run.fixed.people, run.fixed.chosen, run.fixed.people.grid.years
    new = run.books[RETIRED].new + run.books[WAITING].new
    conserved("Leavers", years, exits, *counts.values())
    own = [
        count for name, count in counts.items() if name.endswith("_pension") and name != "survivor_pension"
    ]
    conserved("New pensioners", years, new[:, PEOPLE], *own)
    bereaved = cell_sum(run.plan.kinds[SURVIVORS].awards.people).sum(axis=1)
    conserved("New survivors", years, bereaved, counts["survivor_pension"])
    cut = chosen.early * (1 - early_factor(run.fixed.basis.law, AGES)[chosen.wait])
    granted = people.pay.total(
        people.pooled.leavers - people.pay.pooled(people.members.leavers * cut), run.awarded.granted
    )
    conserved("New pensions", years, new[:, WON], granted.sum(axis=(1, 2, 3)))


def _income(run: Detail) -> Columns:
    payroll, members, employers, other = (flow.sum(axis=1) for flow in run.fixed.income)  # [year, group]
    state_shares = np.array([group.state_share for group in run.fixed.basis.members.groups.values()])
    parts = {
        "member_contributions": members.sum(axis=1),
        "state_contributions": employers @ state_shares,
        "employer_contributions": employers @ (1 - state_shares),
        "other_contributions": other.sum(axis=1),
    }
    parts = {"payroll": payroll.sum(axis=1), "income": np.sum([*parts.values()], axis=0)} | parts
    return {name: part[:, None] * run.pay_level for name, part in parts.items()}


def benefit_outgo(run: Detail) -> Columns:
    retired, survivors = (run.books[kind].paid.sum(axis=2) for kind in (RETIRED, SURVIVORS))  # by origin
    lump_sums = {name: amount.sum(axis=(1, 2, 3)) for name, amount in run.awarded.lump_sums.items()}
    parts = {
        "retirement_pensions": retired.sum(axis=1),
        "survivor_pensions": survivors.sum(axis=1),
        "lump_sums": np.sum(np.broadcast_arrays(*lump_sums.values()), axis=0),
    }
    benefits, loading = np.sum([*parts.values()], axis=0), 1 + run.fixed.basis.finance.administration
    earlier_lump_sums = parts["lump_sums"] * (run.plan.rises.origins == EARLIER_LEAVERS)[:, None]
    totals = {
        "benefits": benefits,
        "outgo": benefits * loading,
        "outgo_earlier_leavers": ((retired + survivors)[:, EARLIER_LEAVERS] + earlier_lump_sums) * loading,
        "allowance": run.awarded.allowance.sum(axis=(1, 2, 3)),
    }
    return parts | lump_sums | totals


def cohort_accounts(run: Detail) -> Iterator[CohortAccounts]:
    """Each path's. A group's contributions are shared among its cells by their pay."""
    basis, people, income = run.fixed.basis, run.fixed.people, run.fixed.income
    serving, leavers, deaths, _ = people.members
    pay = (serving + MID_YEAR * (leavers + deaths)) * people.pay.each(run.fixed.earnings.capped)[..., 0]
    rates = ratio(income.members + income.employers + income.other, pay.sum(axis=(3, 4)))
    paid_in = np.einsum("tdg,tdgse->tdse", rates, pay)
    for path, level in enumerate(run.pay_level.T):
        in_won = level[:, None, None, None] * paid_in
        yield CohortAccounts(basis, run.world.path(path), run.resolved, in_won, people.grid.entry_ages)


def _with_accounts(personal: AccountFlows, money: Columns) -> Columns:
    """Each party's contributions stay as it pays them, wherever they go."""
    annuities, bequests = personal.annuities, personal.bequests
    added = {"retirement_pensions": annuities, "survivor_lump_sums": bequests, "lump_sums": bequests}
    added |= dict.fromkeys(("benefits", "outgo"), annuities + bequests)
    return {"income": personal.left_of(money["income"])} | {name: money[name] + added[name] for name in added}


def _finances(run: Detail, money: Columns) -> Columns:
    basis, world, years = run.fixed.basis, run.world, run.plan.rises.years[1:]
    transfer = state_transfer(basis, world, years, money)
    net_flow = (money["income"] + transfer - money["outgo"])[:, None]
    table = fund_columns(net_flow, funds(basis, world, years, net_flow, np.ones(1)) if basis.fund else None)
    if basis.state:
        table["state_transfer"] = transfer
    state_allowance = basis.finance.allowance_state_share * money["allowance"]
    return table | {
        "government_burden": money["state_contributions"] + table["subsidy"] + state_allowance + transfer,
        "gdp": world.gdp[world.at(years)],
        "price_index": world.price_index[world.at(years)],
    }
