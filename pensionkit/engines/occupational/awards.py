"""What each year's leavers, and the survivors of those who die in service, are awarded on each path."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.engines.occupational.benefits import entitlement, survivor_rate
from pensionkit.engines.occupational.prepare import Fixed
from pensionkit.projection.world import World


class Awarded(NamedTuple):
    """Current won for each person, by [year, service, level, sex, path]. Sums have one level."""

    pension: Floats  # earned, whether or not it is taken
    old_share: Floats
    granted: Floats  # what is taken of it, before any cut for an early claim
    bereaving: Floats  # the survivors' pensions for each won of it, after a death in service
    lump_sums: dict[str, Floats]  # sums
    allowance: Floats  # a sum


def award(fixed: Fixed, world: World, widowing: Floats) -> Awarded:
    """`widowing` is the chance that a pensioner dies and leaves a survivor, by [year, sex, age, path]."""
    basis, earnings, chosen, levels = fixed.basis, fixed.earnings, fixed.chosen, fixed.people.pay
    service, (_, leavers, deaths, _) = fixed.people.grid.on_leaving, fixed.people.pooled
    pay = fixed.pay._replace(paid_in=earnings.paid_in(world, service))
    earned = entitlement(
        basis.law,
        service,
        pay,
        earnings.all_members(world),
        basis.personal_accounts,
        basis.elections.years_kept,
    )

    on_leaving, on_death = levels.total(leavers, earned.lump_sum), levels.total(deaths, earned.lump_sum)
    lump_sums = {
        "unvested_lump_sums": (1 - chosen.vested - chosen.linked) * on_leaving,
        "pension_lump_sums": (chosen.vested - chosen.pension) * on_leaving,
        "commutation_lump_sums": chosen.pension
        * chosen.commuting
        * levels.total(leavers, earned.commutation),
        "survivor_lump_sums": (1 - chosen.survivor_pension) * on_death,
        "survivor_supplements": 0 * on_death,
    }
    if rule := basis.law.supplements:
        retiring, waiting = fixed.routes.retiring, fixed.routes.waiting
        by_age = widowing[:, None, :, : retiring.shape[-1]]
        at_risk = (retiring.back(by_age) + waiting.back(by_age)) * levels.each(earned.lump_sum)
        # Charged at retirement at its expected value: a share that falls evenly to nothing averages a half.
        later = rule.after_retirement * rule.years / 2 * chosen.pension * at_risk.sum(axis=(2, 4))[:, :, None]
        lump_sums["survivor_supplements"] = rule.in_service * chosen.survivor_pension * on_death + later

    level = world.wage_index[world.at(fixed.people.grid.years), None, None, None]
    pension, (old_kept, new_kept) = level * earned.pension, chosen.kept
    return Awarded(
        pension=pension,
        old_share=earned.old_share,
        granted=pension * (new_kept + (old_kept - new_kept) * earned.old_share),
        bereaving=chosen.survivor_pension * survivor_rate(basis.law, service.start, np.floor(service.end)),
        lump_sums={name: level * amount for name, amount in lump_sums.items()},
        allowance=level * levels.total(leavers + deaths, earned.allowance),
    )


def award_counts(fixed: Fixed) -> dict[str, Floats]:
    """How many are awarded each of the twelve benefits, by year of leaving or of death in service."""
    chosen, people = fixed.chosen, fixed.people
    leavers, deaths = (part.sum(axis=(2, 4), keepdims=True) for part in people.pooled[1:3])

    by_entry_age = people.members.leavers.sum(axis=2, keepdims=True)
    normal, early = (np.vecdot(by_entry_age, share)[..., None] for share in (chosen.wait == 0, chosen.early))
    early *= ratio(chosen.pension + chosen.linked, chosen.pension)  # of those who do not link
    counts = {
        "unvested_lump_sum": leavers * (1 - chosen.vested - chosen.linked),
        "linked_pension": leavers * chosen.linked,
        "pension_lump_sum": leavers * (chosen.vested - chosen.pension),
    }
    for kind, claiming in {"normal": normal, "early": early, "deferred": leavers - normal - early}.items():
        counts[f"full_{kind}_pension"] = claiming * chosen.pension * (1 - chosen.commuting)
        counts[f"commuted_{kind}_pension"] = claiming * chosen.pension * chosen.commuting
    counts["survivor_lump_sum"] = deaths * (1 - chosen.vested)
    counts["survivor_pension_lump_sum"] = deaths * (chosen.vested - chosen.survivor_pension)
    counts["survivor_pension"] = deaths * chosen.survivor_pension
    return {name: count.sum(axis=(1, 2, 3)) for name, count in counts.items()}
