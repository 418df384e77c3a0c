"""A projection's members and new pensioners, as a report describes them."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.engines.occupational.pensions import Detail
from pensionkit.projection.people import Ratios


def by_age(run: Detail) -> Ratios:
    people, summed = run.fixed.people, run.fixed.people.grid.by_age
    serving, leavers, deaths = (part[1] for part in people.members[:3])
    exposed = serving + leavers + deaths
    exposed[0] = 0  # the year's recruits
    pay = summed(serving * people.pay.each(run.fixed.earnings.uncapped[:2])[1, ..., 0])
    return {
        "exit_rate": (summed(leavers), summed(exposed)),
        "death_rate": (summed(deaths), summed(exposed - leavers / 2)),
        "relative_pay": (pay, summed(serving) * ratio(pay.sum(), serving.sum())),
    }


def adequacy(run: Detail) -> Ratios:
    """By year of leaving, at that year's pay, and before any cut for an early claim."""
    people, chosen = run.fixed.people, run.fixed.chosen

    def summed(cells: Floats) -> Floats:
        return cells.sum(axis=(1, 2, 4))

    taking = people.members.leavers * (chosen.pension + chosen.linked)
    count, pensions = summed(taking), summed(people.pay.total(people.pooled.leavers, run.awarded.granted))
    payroll = run.fixed.income.payroll.sum(axis=(1, 2))[:, None] * run.pay_level
    return {
        "new_pension": (pensions, count),
        "new_pension_to_pay": (pensions, count * ratio(payroll, people.head_counts, np.nan)),
        "new_service": (summed(taking * people.grid.on_leaving.years), count),
        "new_wait": (summed(taking * chosen.wait * (1 - chosen.early)), count),
    }
