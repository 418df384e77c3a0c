"""PROST's shortcuts: pensions from stated rates, and debt by proration."""

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, cell_sum, held, ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.engines.national.people.rates import sex_factors
from pensionkit.engines.national.prost_schema import StatedGroup, StatedPensions, SurvivorStock
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.population import Residents

_NO_PENSIONS = StatedGroup.model_validate({"pensioner_rate": 0, "replacement": {"M": 0, "F": 0}})


def stated_awards(
    basis: NationalBasis,
    stated: StatedPensions,
    years: Ints,
    claiming: Floats,
    group_income: Floats,
) -> tuple[Floats, Floats]:
    """New pensioners among the residents `claiming`, and their won, by [year, group, sex, age, path]."""
    groups, ages = (
        [stated.groups.get(name, _NO_PENSIONS) for name in basis.membership.groups],
        claiming.shape[2],
    )
    rate = np.stack([group.pensioner_rate.at(years[:, None] - AGES[:ages]) for group in groups], axis=1)
    counts = rate[:, :, None, :, None] * (claiming * sex_factors(stated.women_share)[..., None])[:, None]
    level = stated.phase_in.at(years) * basis.law.replacement_rate.at(years) / stated.statutory_rate
    replacement = level[:, None, None] * np.stack([group.replacement.at(years).T for group in groups], axis=1)
    return counts, counts * replacement[..., None, None] * group_income[:, :, None, None]


def survivors(stock: SurvivorStock, residents: Residents, others: Floats) -> Floats:
    """Their number by [year, account, path], which the accounts share as they do the `others`."""
    count = stock.rate.at(residents.years)[:, None] * cell_sum(residents.people)
    return count[:, None] * ratio(others, others.sum(axis=1, keepdims=True))


def survivors_pensions(stock: SurvivorStock, residents: Residents, income: Floats, others: Floats) -> Floats:
    """What they are paid by [year, origin, account, path], shared likewise. `income` is the members' mean."""
    share = stock.rate.at(residents.years) * stock.replacement.at(residents.years)
    paid = share[:, None] * cell_sum(residents.people) * income
    return others * ratio(paid, others.sum(axis=(1, 2)))[:, None, None]


def prorated(values: Floats, counts: Floats, first_age: int, shown: int) -> Floats:
    """Members' debt in each of the first `shown` years, from the `values` of later awards [year, kind, sex].

    An award due in n years counts for the share of a straight career, from `first_age` to the year's mean
    age at award, that has passed. `counts` [year, kind, sex, age] gives that age.
    """
    mean_age = ratio(counts @ AGES[: counts.shape[-1]], counts.sum(axis=-1), np.nan)
    steps = np.arange(len(values))
    for ages in mean_age.reshape(len(steps), -1).T:
        # The valuation year has no awards; nor has a year in which the start age rises, if none are early.
        known = np.isfinite(ages)
        ages[:] = held(ages, known) if known.any() else first_age
    wait = (steps - steps[:shown, None] - 1)[..., None, None]
    career = np.maximum(mean_age[:shown, None] - first_age, 1)
    served = np.maximum(1 - wait / career, 0) * (wait >= 0)
    return np.einsum("tuks,uks->t", served, values)
