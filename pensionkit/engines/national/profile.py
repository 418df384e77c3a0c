"""A projection's residents, contributors and new pensioners, as a report describes them."""

from __future__ import annotations

from pensionkit.actuarial.arrays import ratio
from pensionkit.engines.national.stages.grid import OLD_AGE
from pensionkit.projection.people import Ratios
from pensionkit.projection.population import OLD_AGE_STARTS, Residents
from pensionkit.results import Projection


def by_age(run: Projection) -> Ratios:
    record, env = run.detail.contributors, run.environment
    people, payers, paid = run.detail.residents.people[1], record.payers[1].sum(0), record.paid[1].sum(0)
    return {
        "paying_share": (payers, people),
        "death_rate": (people * env.mortality[env.at(run.table.index[0])], people),
        "relative_pay": (paid, payers * ratio(paid.sum(), payers.sum())),
    }


def adequacy(run: Projection) -> Ratios:
    """Old-age pensions, by the year of the claim."""
    stages = run.detail
    people, claimants = stages.residents.people, stages.awards.claimants
    pensions = stages.awards.amounts[:, OLD_AGE].sum(axis=(1, 3))
    drawing = stages.payments.counts[:, :, OLD_AGE, :, :, OLD_AGE_STARTS:].sum(axis=(1, 2, 4))
    found = {
        "new_pension": (pensions, claimants),
        "new_pension_to_pay": (pensions, claimants * stages.contributors.a_value[:, None]),
    }
    if stages.awards.service is not None:
        found["new_service"] = stages.awards.service, claimants
    return found | {"aged_with_pension": (drawing, people[..., OLD_AGE_STARTS:].sum(axis=2))}


def residents(run: Projection) -> Residents:
    return run.detail.residents
