"""What an occupational scheme owes at the end of each year.

The retirement allowance, which is outside outgo, has a column of its own and is in no other.
"""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.actuarial.life_table import MAX_AGE
from pensionkit.engines.occupational.benefits import (
    accrual_left,
    allowance_service,
    entitlement,
    years_left,
)
from pensionkit.engines.occupational.pensions import Detail
from pensionkit.engines.occupational.schema import FIRST_AGE, OccupationalBasis
from pensionkit.engines.occupational.service import Service, counted
from pensionkit.engines.occupational.table import benefit_outgo
from pensionkit.engines.occupational.table import cohort_accounts as cohort_accounts
from pensionkit.projection.ledger import RETIRED, SURVIVORS, WAITING
from pensionkit.projection.values import Values, pension_values, waiting_values


def run_off_year(basis: OccupationalBasis) -> int:
    """By then the horizon's youngest member, anyone in a file, and a younger spouse have died."""
    born = max(basis.horizon - FIRST_AGE, basis.valuation_year) + abs(basis.elections.spouse_age_gap)
    return born + MAX_AGE + 1


def benefits(run: Detail) -> Floats:
    return benefit_outgo(run)["benefits"]


def present_values(run: Detail, cash: Floats) -> dict[str, Floats]:
    plan, books, cash = run.plan, run.books, cash[:, None]
    values = pension_values(plan, books, cash)
    waiting, unrevalued = waiting_values(plan, values), waiting_values(plan, values, rising=False)
    lump_sums = cash[:, None, None, None] * sum(run.awarded.lump_sums.values())
    return _members(run, _pensions_worth(run, values, waiting), lump_sums, cash) | {
        "members_accumulated": _accumulated(run, _pensions_worth(run, values, unrevalued), lump_sums),
        "deferred": waiting.of_stock(books[WAITING]),
        "old_age": values[RETIRED].of_stock(books[RETIRED]),
        "disability": np.zeros(len(cash)),
        "survivors": values[SURVIVORS].of_stock(books[SURVIVORS]),
    }


def _pensions_worth(run: Detail, values: dict[str, Values], waiting: Values) -> list[Floats]:
    """For the old part of a pension and for the new, the value of 1 earned by everyone who exits from a cell.

    They are by [year, service, group, sex, 1 or entry age].
    """
    routes, ages = run.fixed.routes, run.fixed.routes.waiting.shape[-1]
    retired, survivor = (values[kind].of_awards(run.plan)[..., :ages, :] for kind in (RETIRED, SURVIVORS))
    on_leaving = routes.retiring_pensions.back(retired) + routes.waiting.back(waiting.awarded[:, 0])
    on_death = run.awarded.bereaving * routes.dying_pensions.back(survivor)[..., 0]
    return [kept * on_leaving[..., 0] + on_death for kept in run.fixed.chosen.kept]


def _members(run: Detail, worth: list[Floats], lump_sums: Floats, cash: Floats) -> dict[str, Floats]:
    """Every later exit is valued, and counts in a year's debt by the share of it earned by then.

    Arrays are by [year of exit, service, 1, sex, years before the exit].
    """
    fixed, awarded = run.fixed, run.awarded
    law, accounts, grid, levels = (
        fixed.basis.law,
        fixed.basis.personal_accounts,
        fixed.people.grid,
        fixed.people.pay,
    )
    old = levels.total(worth[0], awarded.pension * awarded.old_share)
    new = levels.total(worth[1], awarded.pension * (1 - awarded.old_share))
    paid_in = (fixed.income.members + fixed.income.employers + fixed.income.other).sum(axis=2)
    income = (cash * run.pay_level * paid_in)[..., None, None, None]

    service, before = grid.on_leaving, np.arange(len(grid.service) + 1)
    served, year_end = counted(law, service), grid.years.reshape(-1, 1, 1, 1, 1) - before + 1
    hired = (before <= grid.service[:, None, None, None]).astype(float)[None]
    accrued = ratio(accrual_left(law, accounts, served, year_end), accrual_left(law, accounts, served))

    def share_of(part: Service) -> Floats:
        return ratio(years_left(accounts, part, year_end), years_left(accounts, part))

    def at_exit(value: Floats, share: Floats) -> Floats:
        """[year of exit, years before it]"""
        return np.einsum("tdgsb,tdgsb->tb", value, share)

    earned = at_exit(old, hired) + at_exit(new, accrued) + at_exit(lump_sums, share_of(served))
    allowance = cash[:, None, None, None] * awarded.allowance
    return {
        "allowance_debt": _owed(at_exit(allowance, share_of(allowance_service(law, service)))),
        "members_projected": _owed(earned),
        "members_prorated": _owed(at_exit(old + new + lump_sums, share_of(service))),
        "members_future_benefits": _owed(at_exit(old + new + lump_sums, hired)),
        "members_future_contributions": _owed(at_exit(income, hired)),
        "normal_cost": _owed(-np.diff(earned), first=0),
    }


def _owed(at_exit: Floats, first: int = 1) -> Floats:
    """For each year's end, a value as it stood then, summed over the exits from `first` years later."""
    total = np.zeros(len(at_exit))
    for before in range(first, at_exit.shape[1]):
        total[: len(total) - before] += at_exit[before:, before]
    return total


def _accumulated(run: Detail, worth: list[Floats], lump_sums: Floats) -> Floats:
    """Service and pay as they stand at each year's end, with exits and vesting as projected."""
    basis, people, earnings = run.fixed.basis, run.fixed.people, run.fixed.earnings
    law, accounts, levels, now = basis.law, basis.personal_accounts, people.pay, people.grid.served(until=1)
    earned = entitlement(law, now, earnings.measures(now), earnings.all_members(run.world), accounts)

    # A lump sum is taken to be earned evenly over the years that count, on final pay.
    def years_of_pay(service: Service) -> Floats:
        return earnings.final * years_left(accounts, counted(law, service))

    gone = people.pooled.leavers + people.pooled.deaths
    at_exit = levels.total(gone, years_of_pay(people.grid.on_leaving) * run.pay_level[:, None, None, None])
    rights = earned.pension * earned.old_share, earned.pension * (1 - earned.old_share), years_of_pay(now)
    total = np.zeros(len(lump_sums))
    for exits, right in zip([*worth, gone * ratio(lump_sums, at_exit)], rights, strict=True):
        ahead = np.zeros(exits.shape)  # by cell, the value of all its members' later exits
        for year in range(len(total) - 1, 0, -1):
            ahead[year - 1, :-1] = ahead[year, 1:] + exits[year, 1:]
        total += levels.total(ahead, right).sum(axis=(1, 2, 3, 4))
    return run.pay_level[:, 0] * total
