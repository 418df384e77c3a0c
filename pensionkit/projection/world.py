"""The economy, mortality and births on each of several paths. Paths are the last axis of every array."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.projection.environment import Environment, Rates

RATES = ("inflation", "wage_growth", "fund_return", "discount_rate", "gdp")


class MortalityDepartures(NamedTuple):
    """The force of mortality is the expected one times exp(index x sensitivity)."""

    level: Floats  # [year, path]: the index
    sensitivity: Floats  # [sex, age]


class PopulationDepartures(NamedTuple):
    """By [year, path]."""

    fertility_factor: Floats
    extra_migration: Floats  # people, if the residents were still those of the valuation year

    def in_rows(self, rows: Ints) -> tuple[Floats, Floats]:
        return self.fertility_factor[rows], self.extra_migration[rows]


@dataclass(frozen=True)
class World(Rates):
    """Paths that depart from an `expected` environment, over its years."""

    expected: Environment
    lives: MortalityDepartures | None = None
    population: PopulationDepartures | None = None

    @classmethod
    def of(cls, env: Environment) -> World:
        """The one path that is an environment."""
        rates = {name: getattr(env, name)[:, None] for name in RATES}
        return cls(env.years, env.valuation_year, env.price_year, **rates, expected=env)

    @property
    def paths(self) -> int:
        return self.inflation.shape[1]

    def mortality(self, years: Ints) -> tuple[Floats, Floats]:
        """The nation's qx and the pensioners', each by [year, sex, age, path].

        They are by far a world's largest arrays, so they are worked out only for the years asked for.
        """
        rows = self.at(years)
        national, own = (
            qx[rows, ..., None] for qx in (self.expected.mortality, self.expected.pensioner_mortality)
        )
        if self.lives is None:
            shape = (*national.shape[:-1], self.paths)
            return np.broadcast_to(national, shape), np.broadcast_to(own, shape)
        factor = np.exp(self.lives.level[rows, None, None] * self.lives.sensitivity[..., None])

        def scaled(qx: Floats) -> Floats:
            with np.errstate(divide="ignore"):  # the closing age has an infinite force, and stays at 1
                return -np.expm1(np.log1p(-qx) * factor)

        on_paths = scaled(national)
        return on_paths, on_paths if np.array_equal(national, own) else scaled(own)

    def path(self, number: int) -> Environment:
        """One path's economy and mortality."""
        lives = self.lives and self.lives._replace(level=self.lives.level[:, [number]])
        national, own = replace(self, lives=lives).mortality(self.years)
        rates = {name: getattr(self, name)[:, number] for name in RATES}
        return replace(self.expected, mortality=national[..., 0], pensioner_mortality=own[..., 0], **rates)
