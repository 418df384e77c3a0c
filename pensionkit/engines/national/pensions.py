"""A run: residents, their credits and awards on each path, and what the ledger makes of those."""

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.actuarial.life_table import AGES, MAX_AGE
from pensionkit.engines.national import prost
from pensionkit.engines.national.awards import Awarded, award, bereavement
from pensionkit.engines.national.contributors import Cohorts, Incomes, cohorts, incomes
from pensionkit.engines.national.earnings_test import withheld_share
from pensionkit.engines.national.people.opening import KINDS
from pensionkit.engines.national.prepare import Fixed
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.indexation import Resolved
from pensionkit.projection.ledger import DISABLED, PEOPLE, RETIRED, SURVIVORS, WON, Book, Kind, Plan, carry
from pensionkit.projection.population import Residents, project_population, yearly_survival
from pensionkit.projection.world import World


class Detail(NamedTuple):
    """Every array of a run, by year from the valuation year."""

    fixed: Fixed
    world: World
    resolved: Resolved
    population: Residents
    incomes: Incomes  # these alone are from the scheme's first year
    cohorts: Cohorts
    awarded: Awarded
    plan: Plan
    books: dict[str, Book]  # with their cells, if there is one path; the retired's always
    withheld: Floats  # [year, sex, age, path]: the earnings test's share of the closing old-age pensions
    pensioners: Floats  # [year, kind, account, path]
    outgo: Floats  # [year, origin, kind, account, path]

    @property
    def residents(self) -> Residents:
        """The first path's."""
        return self.population.path(0)

    @property
    def benefits(self) -> Floats:
        """The formulas' pensions and refunds, by [year, path]."""
        return self.outgo.sum(axis=(1, 2, 3)) + self.awarded.refunds.sum(axis=(1, 2, 3))


def run(fixed: Fixed, world: World, resolved: Resolved) -> Detail:
    basis, years, now = fixed.basis, fixed.years, len(fixed.past_cohorts)
    qx, pensioner_qx = world.mortality(years)
    departures = world.population and world.population.in_rows(world.at(years))
    residents = project_population(
        basis.population, fixed.opening.people, years, qx, basis.prost.whole_years, departures
    )
    paid_in = incomes(fixed, world, residents)
    record = cohorts(fixed, residents, paid_in)
    awarded = award(fixed, world, residents, paid_in, record)
    plan = _plan(fixed, resolved, residents, pensioner_qx, record, awarded)
    books = carry(plan, keep=plan.kinds if world.paths == 1 else [RETIRED])

    withheld = withheld_share(fixed, paid_in, books[RETIRED])
    outgo = np.stack([books[kind].paid for kind in KINDS.values()], axis=2)
    outgo[:, :, 0] -= np.einsum("toksap,tsap->tokp", books[RETIRED].cells[:, WON], withheld)
    pensioners = np.stack([books[kind].closing[:, PEOPLE].sum(axis=1) for kind in KINDS.values()], axis=1)
    if stock := basis.prost.survivor_stock:
        pensioners[:, -1] = prost.survivors(stock, residents, pensioners.sum(axis=1))
        outgo[:, :, -1] = prost.survivors_pensions(
            stock, residents, paid_in.mean_income[now:], outgo.sum(axis=2)
        )
    return Detail(
        fixed, world, resolved, residents, paid_in, record, awarded, plan, books, withheld, pensioners, outgo
    )


def _plan(
    fixed: Fixed,
    resolved: Resolved,
    residents: Residents,
    pensioner_qx: Floats,
    record: Cohorts,
    awarded: Awarded,
) -> Plan:
    """The ledger has one more age than the life table: those who begin a year at its last age die there."""
    basis, years = fixed.basis, fixed.years
    nation = 1 - residents.survival
    dying = {
        RETIRED: 1 - yearly_survival(pensioner_qx, basis.prost.whole_years),
        DISABLED: nation + residents.survival * basis.disability.ending.at(years)[:, None, None, None],
        SURVIVORS: nation,
    }
    # The opening pensions belong to the accounts in which past service was earned.
    service = record.credits.service[0, ..., 0].sum(axis=(1, 2))
    account_share = ratio(service, service.sum(), 1 / len(service))[:, None, None]
    kinds = {}
    for name, kind in KINDS.items():
        opening = np.pad(fixed.opening.pensioners[name], ((0, 0), (0, 0), (0, 1)))[:, None] * account_share
        kinds[kind] = Kind(opening, _by_closing_age(dying[kind]), awarded.pensions[kind])

    widowed, paid_share = bereavement(basis, years)
    reversion = fixed.spread.reversion(ratio(record.credits.service.sum(axis=1), residents.people))
    widowing = np.stack(np.broadcast_arrays(widowed, paid_share * reversion), axis=1)
    return Plan(
        rises=resolved.rises,
        kinds=kinds,
        widowing=_by_closing_age(widowing[:, :, None]),
        spouse_ages=np.clip(np.arange(len(AGES) + 1) + age_gap(basis) * np.array([[-1], [1]]), 0, MAX_AGE),
        opening_weight=0.0 if basis.prost.whole_years else 0.5,
    )


def _by_closing_age(by_opening_age: Floats) -> Floats:
    """Nobody is in the ledger before birth."""
    return np.concatenate([np.zeros_like(by_opening_age[..., :1, :]), by_opening_age], axis=-2)


def age_gap(basis: NationalBasis) -> int:
    return basis.survivors.age_gap if basis.survivors else 0
