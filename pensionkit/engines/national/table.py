"""The yearly table of the National Pension."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from pensionkit.actuarial.arrays import Floats, cell_sum, ratio
from pensionkit.engines.national.pensions import Detail
from pensionkit.engines.national.people.opening import KINDS
from pensionkit.engines.national.state_credits import credit_transfers
from pensionkit.projection.accounts.cohorts import AccountFlows, CohortAccounts
from pensionkit.projection.conservation import conserved
from pensionkit.projection.finances import Columns, fund_columns, funds, ratio_columns, state_transfer
from pensionkit.projection.indexation import EARLIER_LEAVERS
from pensionkit.projection.ledger import PEOPLE, RETIRED, WON
from pensionkit.projection.population import OLD_AGE_STARTS, project_population
from pensionkit.projection.world import World

_LEADING = (
    "members", "pensioners", "payroll", "income", "outgo", "investment_income", "balance", "subsidy", "fund",
    "gdp", "price_index", "dependency_ratio", "paygo_rate",
)  # fmt: skip


def columns(run: Detail) -> Columns:
    """One row for each year after the valuation year, in current won."""
    basis, later = run.fixed.basis, run.fixed.rates.years > run.fixed.basis.valuation_year
    groups, retired = basis.membership.groups, run.books[RETIRED].cells[1:]
    members, claimants = run.incomes.members[later], run.awarded.claimants[1:].sum(axis=1)
    personal = AccountFlows.of(cohort_accounts(run)) if basis.personal_accounts else None
    table = {
        "members": members.sum(axis=1),
        "pensioners": run.pensioners[1:].sum(axis=(1, 2)),
        "population": cell_sum(run.population.people[1:]),
        "contributors": (members * run.fixed.rates.paying[later, :, None]).sum(axis=1),
        **_named("members_{}", groups, members),
        **_named("pensioners_{}", KINDS, run.pensioners[1:].sum(axis=2)),
    }
    money, net_flow = _money(run, personal)
    table |= money | {
        "outgo_earlier_leavers": run.outgo[1:, EARLIER_LEAVERS].sum(axis=(1, 2)),
        "a_value": run.incomes.a_value[later],
        "new_pension": ratio(run.books[RETIRED].new[1:, WON], claimants, np.nan),
        "aged_65_over": cell_sum(run.population.people[1:, :, OLD_AGE_STARTS:]),
        "pensioners_old_age_65_over": cell_sum(retired[:, PEOPLE, ..., OLD_AGE_STARTS:, :]).sum(axis=(1, 2)),
    }
    finances, by_fund = _finances(run, table, net_flow)
    table |= finances
    if run.awarded.service is not None:
        table["new_service"] = ratio(run.awarded.service[1:].sum(axis=1), claimants, np.nan)
    if basis.law.earnings_test is not None:
        table["withheld"] = np.einsum("toksap,tsap->tp", retired[:, WON], run.withheld[1:])
    table |= by_fund | (personal.columns(table["subsidy"]) if personal else {})
    table["dependency_ratio"] = ratio(table["pensioners"], table["members"], np.nan)
    table["paygo_rate"] = ratio(table["benefits"], table["payroll"], np.nan)
    table |= ratio_columns(table, "income", "outgo", "subsidy", "fund")
    return {name: table[name] for name in _LEADING} | table


def cohort_accounts(run: Detail) -> Iterator[CohortAccounts]:
    """Each path's. A cohort's service is counted from the entry age."""
    basis, first = run.fixed.basis, run.fixed.basis.law.entry_age
    by_service = run.cohorts.paid.sum(axis=1)[:, :, first:].swapaxes(1, 2)
    for path in range(run.world.paths):
        yield CohortAccounts(
            basis, run.world.path(path), run.resolved, by_service[..., [path]], np.array([first])
        )


def _money(run: Detail, personal: AccountFlows | None) -> tuple[Columns, tuple[Floats, Floats]]:
    """The columns of income and outgo, and those two by [year, account, path]."""
    basis, world, years = run.fixed.basis, run.world, run.fixed.years[1:]
    later = run.fixed.rates.years > basis.valuation_year
    income, by_group = cell_sum(run.cohorts.paid[1:]), run.incomes.income[later]
    conserved("contributions", years, income.sum(axis=1), by_group.sum(axis=1))
    pensions, refunds = run.outgo[1:].sum(axis=1), cell_sum(run.awarded.refunds[1:])
    if personal:  # there is then one account
        income[:, 0] = personal.left_of(income[:, 0])
        pensions[:, 0, 0] += personal.annuities
        refunds[:, 0] += personal.bequests
    benefits = pensions.sum(axis=1) + refunds
    fixed_cost = basis.administration.amount * world.wage_index[world.at(years), None] / income.shape[1]
    administration = basis.administration.of_contributions * income + fixed_cost
    own_shares = [
        1.0 if group.regional else basis.law.member_share for group in basis.membership.groups.values()
    ]
    money = {
        "payroll": (run.incomes.declared * run.fixed.rates.bought[..., None])[later].sum(axis=1),
        "income": income.sum(axis=1),
        "outgo": (benefits + administration).sum(axis=1),
        "member_contributions": np.array(own_shares) @ by_group,
        "benefits": benefits.sum(axis=1),
        **_named("outgo_{}", KINDS, pensions.sum(axis=2)),
        "outgo_refunds": refunds.sum(axis=1),
        "administration": administration.sum(axis=1),
    }
    return money, (income, benefits + administration)


def _finances(run: Detail, money: Columns, by_account: tuple[Floats, Floats]) -> tuple[Columns, Columns]:
    """The scheme's columns, and those of any separate funds, which share the state's money by their outgo."""
    basis, world, years = run.fixed.basis, _following_workers(run), run.fixed.years[1:]
    (income, outgo), separate, groups = by_account, basis.prost.separate_funds, basis.membership.groups
    transfer = state_transfer(basis, world, years, money) + credit_transfers(run)
    net_flow = income - outgo + transfer[:, None] * ratio(outgo, money["outgo"][:, None], 1 / outgo.shape[1])
    shares = np.array([separate.get(name, 0.0) for name in groups] if separate else [1.0])
    net_flow = net_flow if separate else net_flow.sum(axis=1, keepdims=True)
    path = funds(basis, world, years, net_flow, shares / shares.sum())
    table = fund_columns(net_flow, path)
    table |= {"gdp": world.gdp[world.at(years)], "price_index": world.price_index[world.at(years)]}
    if basis.state:
        table |= {"state_transfer": transfer, "government_burden": transfer + table["subsidy"]}
    if not separate:
        return table, {}
    balances = net_flow + path.investment_income
    return table, _named("fund_{}", groups, path.fund) | _named("balance_{}", groups, balances)


def _following_workers(run: Detail) -> World:
    """On a path with its own births, GDP departs as far as the people of working age do."""
    basis, world, years = run.fixed.basis, run.world, run.fixed.years
    if world.population is None:
        return world
    qx, _ = World.of(world.expected).mortality(years)
    expected = project_population(
        basis.population, run.fixed.opening.people, years, qx, basis.prost.whole_years
    )
    gdp = world.gdp.copy()
    gdp[world.at(years)] *= run.population.working_age / expected.working_age
    return replace(world, gdp=gdp)


def _named(pattern: str, names: Iterable[str], values: Floats) -> Columns:
    """From [year, name, path]."""
    return {pattern.format(name): column for name, column in zip(names, values.swapaxes(0, 1), strict=True)}
