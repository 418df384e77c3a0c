"""What the state pays for the service that the law grants without contributions."""

from dataclasses import replace

import numpy as np

from pensionkit.actuarial.arrays import Floats
from pensionkit.engines.national.pensions import Detail, run
from pensionkit.engines.national.people.rates import granted

_GRANTS = {"child_credits": ("first_child", "second_child", "later_child"), "military_credits": ("military",)}


def credit_transfers(whole: Detail) -> Floats:
    """Current won by [projected year, path]. A credit costs the difference from a law without it."""
    fixed, basis, now = whole.fixed, whole.fixed.basis, len(whole.fixed.past_cohorts)
    paid = np.zeros((len(fixed.years), whole.world.paths))
    if basis.state is None or basis.law.credits is None:
        return paid[1:]
    for kind, grants in _GRANTS.items():
        share = getattr(basis.state, kind).at(fixed.years)[:, None]
        if not share[1:].any():
            continue
        others = granted(basis.with_values({f"law.credits.{name}": 0 for name in grants}), fixed.rates.years)
        if basis.state.credits_paid == "when_drawn":
            without = run(
                fixed._replace(rates=replace(fixed.rates, granted=others)), whole.world, whole.resolved
            )
            cost = whole.benefits - without.benefits
        else:
            points = np.einsum(
                "tsa,tsap->tp", (fixed.rates.granted.points - others.points)[now:], whole.population.people
            )
            cost = points * whole.incomes.a_value[now:] * basis.law.contribution_rate.at(fixed.years)[:, None]
        paid += share * cost
    return paid[1:]
