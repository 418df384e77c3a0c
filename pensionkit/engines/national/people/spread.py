"""What follows from a cohort's mean service, once its members' service is spread around that mean.

The minimum service and the survivors' shares are steps, so the mean alone would misstate them. Service is
taken to follow a beta distribution over the years in which the cohort could have been members.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import betainc

from pensionkit.actuarial.arrays import Floats, Ints, ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.engines.national import benefits
from pensionkit.engines.national.schema import NationalBasis

_DENSITIES = np.linspace(0.005, 0.995, 45)
_STEPS = np.arange(len(_DENSITIES))
_EDGES = np.linspace(0, 1, 169)


class Vesting(NamedTuple):
    people: Floats  # share of residents with the minimum service
    service: Floats  # share of the cohort's service that they hold
    income: Floats  # share of its contributions that they paid
    survivor_years: Floats  # a vested member's survivor's pension, in years' accrual, for each resident


@dataclass(frozen=True)
class Spread:
    """By year from the valuation year. Cohorts with the same span and minimum service share a case."""

    span: Floats  # [year, age]: years in which the cohort could have been members
    case: Ints  # [year, age]
    tables: Floats  # [field of Vesting and then the reversion, case, density]

    def at(self, mean_service: Floats) -> Vesting:
        """For the mean service of each resident, by [year, sex, age, path]."""
        return Vesting(*self._read(self.tables[:-1], mean_service))

    def reversion(self, mean_service: Floats) -> Floats:
        """Survivors' pensions for each won of old-age pension, likewise."""
        return self._read(self.tables[-1:], mean_service)[0]

    def _read(self, tables: Floats, mean_service: Floats) -> list[Floats]:
        """Each table between the two densities on either side of each cohort's."""
        span, case = (part[:, None, : mean_service.shape[2], None] for part in (self.span, self.case))
        place = (mean_service / span - _DENSITIES[0]) / (_DENSITIES[1] - _DENSITIES[0])
        place = np.clip(place, 0, len(_DENSITIES) - 1)
        below = np.minimum(place.astype(int), len(_DENSITIES) - 2)
        cell, beyond = case * len(_DENSITIES) + below, place - below
        return [table.take(cell) + np.diff(table.ravel()).take(cell) * beyond for table in tables]


def spread(basis: NationalBasis, years: Ints) -> Spread:
    """`years` start with the scheme's first."""
    law = basis.law
    span = 1.0 * ((law.entry_age <= AGES) & (law.exit_age.at(years)[:, None] > AGES))
    for step in range(1, len(years)):
        span[step, 1:] += span[step - 1, :-1]
    shown = years >= basis.valuation_year
    span = np.maximum(span[shown], 1)
    minimum = benefits.minimum_service(law, years[shown, None] - AGES)
    # A complex number holds the pair. To sort rows instead would add a sixth to a projection's time.
    cases, case = np.unique(span + 1j * minimum, return_inverse=True)
    return Spread(span, case.reshape(span.shape), _tables(basis, cases.real[:, None], cases.imag[:, None]))


def _tables(basis: NationalBasis, span: Floats, minimum: Floats) -> Floats:
    """Each argument is by [case, 1], and broadcasts along the steps of service."""
    chance = _chances(basis.membership.persistence)
    within_reach = minimum * (1 - basis.membership.top_up)
    vested = np.clip((_EDGES[1:] - within_reach / span) / _EDGES[1], 0, 1)
    service = span * (_EDGES[:-1] + _EDGES[1:]) / 2
    topped_up = np.maximum(service, minimum)
    survivor_years = benefits.survivor_years(basis.law, topped_up)

    def of_vested(amount: Floats | float) -> Floats:
        return (vested * amount) @ chance

    def paid(years: Floats) -> Floats:
        return years * (1 + basis.earnings.service_gradient * years)

    long, short = of_vested(topped_up), ((1 - vested) * service) @ chance
    tables = Vesting(
        people=of_vested(1),
        service=long / (long + short),
        income=of_vested(paid(topped_up))
        / (of_vested(paid(topped_up)) + ((1 - vested) * paid(service)) @ chance),
        survivor_years=of_vested(survivor_years),
    )
    reversion = ratio(of_vested(np.minimum(survivor_years, topped_up)), long, 1.0)
    # Topping up has raised each mean, so the tables are read again at the means that include it.
    places = np.array([np.interp(_DENSITIES, means, _STEPS) for means in (long + short) / span])
    below = np.minimum(places.astype(int), _STEPS[-2])
    lower, upper = (
        np.take_along_axis(np.array([*tables, reversion]), step[None], 2) for step in (below, below + 1)
    )
    return lower + (upper - lower) * (places - below)


def _chances(persistence: float) -> Floats:
    """By [step of service, mean density]."""
    concentration = 1 / persistence - 1
    lower = _DENSITIES[: len(_DENSITIES) // 2 + 1]
    chances = np.diff(betainc(lower * concentration, (1 - lower) * concentration, _EDGES[:, None]), axis=0)
    # The higher densities' distributions are the mirror images of the lower ones'.
    return np.hstack([chances, chances[::-1, -2::-1]])
