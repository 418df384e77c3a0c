"""A run: the awards on each path, and what the ledger makes of them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.life_table import AGES, MAX_AGE
from pensionkit.engines.occupational.awards import Awarded, award
from pensionkit.engines.occupational.benefits import death_factor, survivor_rate
from pensionkit.engines.occupational.people.rates import death_rates
from pensionkit.engines.occupational.prepare import Fixed
from pensionkit.projection.indexation import Resolved
from pensionkit.projection.ledger import RETIRED, SURVIVORS, WAITING, Awards, Book, Kind, Plan, Queues, carry
from pensionkit.projection.world import World


class Detail(NamedTuple):
    """Every array of a run, by year from the valuation year."""

    fixed: Fixed
    world: World
    resolved: Resolved
    pay_level: Floats  # [year, path]: it turns `fixed`'s money into current won
    awarded: Awarded
    plan: Plan
    books: dict[str, Book]  # with their cells, if there is one path


def run(fixed: Fixed, world: World, resolved: Resolved) -> Detail:
    basis, years = fixed.basis, fixed.people.grid.years
    dying, retired_dying = (death_rates(basis, qx) for qx in world.mortality(years))
    awarded = award(fixed, world, retired_dying * basis.elections.succession.at(AGES)[..., None])
    plan = _plan(fixed, world, resolved, awarded, (dying, retired_dying))
    books = carry(plan, keep=plan.kinds if world.paths == 1 else ())
    return Detail(fixed, world, resolved, world.wage_index[world.at(years)], awarded, plan, books)


def _plan(
    fixed: Fixed, world: World, resolved: Resolved, awarded: Awarded, deaths: tuple[Floats, Floats]
) -> Plan:
    basis, people, chosen, routes = fixed.basis, fixed.people, fixed.chosen, fixed.routes
    law, years, elections, (dying, retired_dying) = basis.law, people.grid.years, basis.elections, deaths
    taking, granted = (chosen.pension + chosen.linked)[..., None], people.pay.each(awarded.granted)
    left = people.pay.each(awarded.bereaving * awarded.pension)
    retiring = Awards(routes.retiring(taking), routes.retiring_pensions(granted))
    waiting = Awards(routes.waiting(taking), routes.waiting(granted))
    bereaved = Awards(routes.dying(chosen.survivor_pension[..., None]), routes.dying_pensions(left))

    # Those who had left by the valuation date count as the first hiring cohort.
    cohorts = np.array(sorted(law.survivor_rate))
    retired = people.retired[:, None] * (cohorts == cohorts[0])[:, None, None]
    ages = routes.already_waiting.shape[-1]
    survivors_ending = np.where(np.equal(AGES, law.child_age or -1)[:, None], 1.0, dying)
    rates = survivor_rate(law, cohorts, years[:, None])  # [year, pool]
    origin, pool, start_age = routes.queues
    cover = death_factor(law, start_age[:, None] - AGES[:ages])
    cover = np.stack([np.ones(cover.shape), cover]) * basis.conventions.deferred_leave_survivors
    return Plan(
        rises=resolved.rises,
        kinds={
            WAITING: Kind(routes.already_waiting, dying[:, :, :ages], waiting),
            RETIRED: Kind(retired, retired_dying, retiring),
            SURVIVORS: Kind(people.survivors[:, None], survivors_ending, bereaved),
        },
        widowing=np.multiply.outer(
            np.stack([np.ones(rates.shape), rates], axis=1), elections.succession.at(AGES)[..., None]
        ),
        # A spouse beyond the table stands at its last age but one, and dies a year on.
        spouse_ages=np.clip(AGES + elections.spouse_age_gap * np.array([[-1], [1]]), 0, MAX_AGE - 1),
        opening_weight=0.5 if basis.conventions.pensions_paid_on == "average" else 0.0,
        queues=Queues(origin, pool, start_age, cover, rise=1 + world.wage_growth[world.at(years)]),
        withheld=1 - elections.earnings_test.at(AGES),
    )
