"""What an occupational scheme owes at the end of each year.

The retirement allowance, which is outside outgo, has a column of its own and is in no other.
"""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.actuarial.life_table import MAX_AGE
from pensionkit.engines.occupational.benefits import accrual_left, allowance_service, entitlement, years_left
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
    """Every later exit is valued, and counts in a year's debt by the share of it earned by then."""
    basis, grid, levels, awarded = run.fixed.basis, run.fixed.people.grid, run.fixed.people.pay, run.awarded
    law, accounts, income = basis.law, basis.personal_accounts, run.fixed.income
    # Values by [year of exit, service, 1, sex, 1].
    old = levels.total(worth[0], awarded.pension * awarded.old_share)
    new = levels.total(worth[1], awarded.pension * (1 - awarded.old_share))
    allowance, benefits = cash[:, None, None, None] * awarded.allowance, old + new + lump_sums
    paid_in = cash * run.pay_level * (income.members + income.employers + income.other).sum(axis=2)
    service = grid.on_leaving
    served, for_allowance = counted(law, service), allowance_service(law, service)
    # The same for each unit that they are earned by: of accrual, or of the years that count.
    new, lump_sums = (
        ratio(new, accrual_left(law, accounts, served)),
        ratio(lump_sums, years_left(accounts, served)),
    )
    allowance, prorated = (
        ratio(allowance, years_left(accounts, for_allowance)),
        ratio(benefits, years_left(accounts, service)),
    )

    rows, owed_before = [], 0.0
    for year in range(basis.horizon - basis.valuation_year + 1):
        # The exits of this year and of those in which anyone now serving can still be.
        exits, date = slice(year, year + len(grid.service) + 1), grid.years[year] + 1
        hired = service.start[exits] < date
        by_then = served.rows(exits), date
        earned = old[exits] * hired + new[exits] * accrual_left(law, accounts, *by_then)
        earned += lump_sums[exits] * years_left(accounts, *by_then)
        values = {
            "allowance_debt": allowance[exits] * years_left(accounts, for_allowance.rows(exits), date),
            "members_projected": earned,
            "members_prorated": prorated[exits] * years_left(accounts, service.rows(exits), date),
            "members_future_benefits": benefits[exits] * hired,
            "members_future_contributions": paid_in[exits] * hired[:, :, 0, 0, 0],
        }
        rows.append(
            {name: value[1:].sum() for name, value in values.items()}
            | {"normal_cost": earned.sum() - owed_before}
        )
        owed_before = earned[1:].sum()
    return {name: np.array([row[name] for row in rows]) for name in rows[0]}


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
