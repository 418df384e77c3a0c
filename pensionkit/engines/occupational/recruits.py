"""The recruits that a closed scheme hands to another."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints
from pensionkit.engines.occupational.people.members import people_of
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.projection.environment import environment


def hired_from(basis: OccupationalBasis, first_year: int, last_year: int) -> tuple[Floats, Floats, Ints]:
    """Hiring and leaving go on as if the scheme were open."""
    staff = people_of(basis.model_copy(update={"integration": None}), environment(basis), last_year)
    grid = staff.grid
    people = (staff.members.serving * ~grid.hired_before(first_year))[grid.years >= first_year]
    yearly = MONTHS * staff.pay.scale[None, :, : len(basis.members.groups)]

    def by_cell(values: np.ndarray) -> np.ndarray:
        whole = np.broadcast_to(values, (len(values), *people.shape[1:]))
        return np.moveaxis(whole, 3, 1).reshape(len(values), whole.shape[3], -1)

    ages = by_cell(grid.ages[None, :, None, None, :])[0, 0]
    return by_cell(people), by_cell(yearly), ages
