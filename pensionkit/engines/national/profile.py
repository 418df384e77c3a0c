"""A projection's residents, contributors and new pensioners, as a report describes them."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.engines.national.pensions import Detail
from pensionkit.projection.ledger import RETIRED
from pensionkit.projection.people import Ratios
from pensionkit.projection.population import OLD_AGE_STARTS


def by_age(run: Detail) -> Ratios:
    env, people, later_ages = run.world.expected, run.residents.people[1], len(AGES) - run.fixed.ages
    payers, paid = (
        np.pad(part[1, ..., 0].sum(axis=0), ((0, 0), (0, later_ages)))
        for part in (run.cohorts.payers, run.cohorts.paid)
    )
    return {
        "paying_share": (payers, people),
        "death_rate": (people * env.mortality[env.at(run.fixed.years[1])], people),
        "relative_pay": (paid, payers * ratio(paid.sum(), payers.sum())),
    }


def adequacy(run: Detail) -> Ratios:
    """Old-age pensions, by the year of the claim."""
    claimants, a_value = run.awarded.claimants[..., 0], run.incomes.a_value[-len(run.fixed.years) :]
    pensions = run.awarded.pensions[RETIRED].won[..., 0].sum(axis=(1, 3))
    found = {"new_pension": (pensions, claimants), "new_pension_to_pay": (pensions, claimants * a_value)}
    if run.awarded.service is not None:
        found["new_service"] = run.awarded.service[..., 0], claimants
    drawing, aged = (
        part[:, :, OLD_AGE_STARTS:, 0].sum(axis=2)
        for part in (run.books[RETIRED].by_age(), run.population.people)
    )
    return found | {"aged_with_pension": (drawing, aged)}
