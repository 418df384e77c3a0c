"""All that no path changes: who serves and leaves, on what pay, and where their awards go."""

from __future__ import annotations

from typing import NamedTuple

from pensionkit.engines.occupational.choices import Choices, choices
from pensionkit.engines.occupational.earnings import Earnings, Income, collect
from pensionkit.engines.occupational.pay import Pay
from pensionkit.engines.occupational.people.members import PEOPLE_READ, People, people_of
from pensionkit.engines.occupational.routes import Routes, routes
from pensionkit.engines.occupational.schema import OccupationalBasis
from pensionkit.projection.environment import Environment


class Fixed(NamedTuple):
    """Money is at the valuation year's pay level."""

    basis: OccupationalBasis
    people: People
    earnings: Earnings
    pay: Pay  # on leaving
    income: Income
    chosen: Choices
    routes: Routes

    @property
    def cells(self) -> int:
        return self.earnings.capped.size


def prepare(basis: OccupationalBasis, env: Environment, last_year: int, like: Fixed | None = None) -> Fixed:
    """A path leaves deaths in service as `env` has them, so that all paths share their members."""
    if like and all(getattr(basis, name) == getattr(like.basis, name) for name in PEOPLE_READ):
        return under_the_law(basis, like.people, like.routes)
    return under_the_law(basis, people_of(basis, env, last_year))


def under_the_law(basis: OccupationalBasis, people: People, like: Routes | None = None) -> Fixed:
    earnings, chosen = Earnings(basis, people), choices(basis, people.grid)
    pay, income = earnings.measures(people.grid.on_leaving), collect(basis, people, earnings)
    return Fixed(basis, people, earnings, pay, income, chosen, routes(basis, people, chosen, like))
