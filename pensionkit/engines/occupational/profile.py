"""A projection's members and new pensioners, as a report describes them."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import Floats, ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.projection.people import Ratios
from pensionkit.results import Projection


def by_age(run: Projection) -> Ratios:
    stages = run.detail
    ages = np.minimum(stages.grid.ages, AGES[-1]).ravel()

    def summed(cells: Floats) -> Floats:
        by_sex = cells.sum(axis=1).swapaxes(0, 1)
        return np.stack([np.bincount(ages, each.ravel(), len(AGES)) for each in by_sex]).astype(float)

    members = stages.members
    serving, leavers, deaths = members.serving[1], members.leavers[1], members.deaths[1]
    exposed = serving + leavers + deaths
    exposed[0] = 0  # the year's recruits
    pay = summed(serving * stages.earnings.pay.each(stages.earnings.uncapped[1:2])[0])
    return {
        "exit_rate": (summed(leavers), summed(exposed)),
        "death_rate": (summed(deaths), summed(exposed - leavers / 2)),
        "relative_pay": (pay, summed(serving) * ratio(pay.sum(), serving.sum())),
    }


def adequacy(run: Projection) -> Ratios:
    """By year of leaving, at that year's pay, and before any cut for an early claim."""
    stages = run.detail
    awards, chosen = stages.awards, stages.awards.choices

    def summed(cells: Floats) -> Floats:
        return cells.sum(axis=(1, 2, 4))

    taking = awards.leavers * (chosen.pension + chosen.linked)
    people, pensions = summed(taking), stages.pay_level[:, None] * summed(awards.granted)
    members = run.table["members"].to_numpy()
    mean_pay = np.r_[np.nan, ratio(run.table["payroll"].to_numpy(), members, np.nan)]
    return {
        "new_pension": (pensions, people),
        "new_pension_to_pay": (pensions, people * mean_pay[:, None]),
        "new_service": (summed(taking * stages.grid.served().years), people),
        "new_wait": (summed(taking * chosen.wait * (1 - chosen.early)), people),
    }


def residents(run: Projection) -> None:
    return None
