"""Residents and pensioners at the valuation date."""

from dataclasses import dataclass

import numpy as np

from pensionkit.actuarial.arrays import MONTHS, Floats
from pensionkit.actuarial.life_table import AGES
from pensionkit.engines.national.schema import InPayment, NationalBasis
from pensionkit.errors import InputError
from pensionkit.projection.ledger import DISABLED, RETIRED, SURVIVORS

# The ledger's stocks, under the names that this scheme's files and columns have.
KINDS = {"old_age": RETIRED, "disability": DISABLED, "survivors": SURVIVORS}


@dataclass(frozen=True)
class Opening:
    people: Floats  # [sex, age]
    pensioners: dict[str, Floats]  # of each kind, people and yearly won by [measure, sex, age]


def opening(basis: NationalBasis, unclaimed: Floats) -> Opening:
    """`unclaimed` is, by age, the share that has yet to claim an old-age pension."""
    people = basis.population.opening.by_sex_and_age(basis.valuation_year)
    listed, pensioners = _listed(basis), {name: np.zeros((2, *people.shape)) for name in KINDS}
    for name, stock in pensioners.items():
        if name in listed:
            stock[:] = listed[name]
        elif given := getattr(basis.pensioners, name):
            eligible = people * (1 - unclaimed) if name == "old_age" else people
            stock[:] = _spread_by_age(given, eligible, f"pensioners.{name}")
    return Opening(people, pensioners)


def _listed(basis: NationalBasis) -> dict[str, tuple[Floats, Floats]]:
    census = basis.pensioners.census
    if census is None:
        return {}
    listed = census.stocks(basis.valuation_year)
    if "deferred" in listed:
        raise census.error(
            "take out the deferred pensions: this model counts them from each cohort's service"
        )
    if "survivors" in listed and basis.prost.survivor_stock is not None:
        raise census.error("take out the survivors, or prost.survivor_stock, which replaces them")
    return listed


def _spread_by_age(given: InPayment, eligible: Floats, place: str) -> tuple[Floats, Floats]:
    weight = eligible * given.prevalence.at(AGES)
    size = weight if given.size is None else weight * given.size.at(AGES)
    if not given.count:
        return 0 * weight, 0 * weight
    if not size.any():
        raise InputError("prevalence and size leave no age at which anyone draws this pension", place=place)
    counts = given.count * weight / weight.sum()
    if (counts > eligible + 1e-6).any():
        age = int(np.argmax((counts > eligible + 1e-6).any(axis=0)))
        raise InputError(f"there are more pensioners aged {age} than residents who could be", place=place)
    return counts, given.count * given.mean * MONTHS * size / size.sum()
