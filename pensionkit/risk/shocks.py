"""Random departures of the economy, mortality, births and migration from a basis's assumptions."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.life_table import AGES
from pensionkit.actuarial.sampling import generator
from pensionkit.basis.sections.risk import ECONOMIC_RISKS, RISKS, FertilityRisk, MigrationRisk, Process, Risk
from pensionkit.projection.environment import Environment
from pensionkit.projection.world import MortalityDepartures, PopulationDepartures, World

_MORTALITY, _FERTILITY, _MIGRATION = map(RISKS.index, ("mortality", "fertility", "migration"))


def draw_departures(risk: Risk, seed: int, paths: Iterable[int], years: int) -> Floats:
    """[year, risk, path]: the economy's log departures, mortality's and fertility's steps, and migrants.

    The draws are the same whichever risks are on, and a longer path begins with the shorter one.
    """
    draws = [_draws(generator(seed, path), years) for path in paths]
    trend, shocks, means, people = (np.stack(part, axis=-1) for part in zip(*draws, strict=True))
    departures = np.zeros((years, len(RISKS), len(draws)))
    if economy := risk.economy:
        correlated = np.linalg.cholesky(economy.correlation.matrix()) @ shocks[:, :-1]
        for column, name in enumerate(ECONOMIC_RISKS):
            departures[:, column] = _autoregression(
                getattr(economy, name), correlated[:, column], means[column]
            )
    if mortality := risk.mortality:
        departures[:, _MORTALITY] = mortality.volatility * shocks[:, -1] + mortality.drift_error * trend
    if population := risk.population:
        departures[:, _FERTILITY] = _fading(population.fertility, people[:, 0])
        departures[:, _MIGRATION] = _autoregression(population.migration, people[:, 1], means[-1])
    return departures


def _draws(rng: np.random.Generator, years: int) -> tuple[Floats, ...]:
    """One path's: mortality's trend, the yearly shocks to the economy and mortality, the errors of the
    long-run means, and the yearly shocks to births and migration."""
    trend, shocks = rng.standard_normal(1), rng.standard_normal((years, len(ECONOMIC_RISKS) + 1))
    # A stream of their own leaves a seed's other shocks as they are without these risks.
    (stream,) = rng.spawn(1)
    return trend, shocks, stream.standard_normal(len(ECONOMIC_RISKS) + 1), stream.standard_normal((years, 2))


def _fading(process: Process | MigrationRisk | FertilityRisk, shocks: Floats) -> Floats:
    """By [year, path], each year's shock and what is left of the earlier ones."""
    left = process.volatility * shocks
    for year in range(1, len(left)):
        left[year] += process.persistence * left[year - 1]
    return left


def _autoregression(process: Process | MigrationRisk, shocks: Floats, mean: Floats) -> Floats:
    """From nothing, towards each path's own long-run mean, at the pace at which a shock fades."""
    arrived = 1 - process.persistence ** np.arange(1, len(shocks) + 1)[:, None]
    return _fading(process, shocks) + process.mean_error * mean * arrived


def disturbed(env: Environment, risk: Risk, departures: Floats) -> World:
    """The paths that have these `departures` in each of the environment's years after the valuation.

    GDP moves with wages, so that labour's share is the basis's; the real discount rate stays the basis's.
    """
    padded = np.pad(departures, ((len(env.years) - len(departures), 0), (0, 0), (0, 0)))
    prices, real_wages, real_return, mortality_steps, fertility_steps, migrants = padded.swapaxes(0, 1)
    if mix := risk.portfolio:
        real_return = real_return * mix.risky_share.at(env.years)[:, None] / mix.reference_share

    def moved(rate: Floats, by: Floats) -> Floats:
        return rate[:, None] + (1 + rate[:, None]) * np.expm1(by)

    lives = population = None
    if risk.mortality and mortality_steps.any():
        lives = MortalityDepartures(np.cumsum(mortality_steps, axis=0), risk.mortality.sensitivity.at(AGES))
    if risk.population:
        population = PopulationDepartures(np.exp(np.cumsum(fertility_steps, axis=0)), migrants)
    return replace(
        World.of(env),
        inflation=moved(env.inflation, prices),
        wage_growth=moved(env.wage_growth, prices + real_wages),
        fund_return=moved(env.fund_return, prices + real_return),
        discount_rate=moved(env.discount_rate, prices),
        gdp=env.gdp[:, None] * np.exp(np.cumsum(prices + real_wages, axis=0)),
        lives=lives,
        population=population,
    )
