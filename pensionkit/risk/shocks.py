"""Random departures of the economy, mortality, births and migration from a basis's assumptions."""

from dataclasses import replace

import numpy as np

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.life_table import AGES
from pensionkit.basis import Basis
from pensionkit.basis.sections.risk import ECONOMIC_RISKS, RISKS, FertilityRisk, MigrationRisk, Process, Risk
from pensionkit.projection.engine import engine_of
from pensionkit.projection.environment import Environment, environment
from pensionkit.results import project

_MORTALITY, _FERTILITY, _MIGRATION = map(RISKS.index, ("mortality", "fertility", "migration"))


def calm_environment(basis: Basis) -> Environment:
    """The environment that paths depart from; with population risk, it knows the people behind its GDP."""
    env, profile = environment(basis), engine_of(basis).profile
    if not (profile and basis.residents and basis.risk and basis.risk.population):
        return env
    residents = profile.residents(project(basis, env))
    return replace(env, workers=residents.working_age) if residents else env


def draw_departures(risk: Risk, rng: np.random.Generator, years: int) -> Floats:
    """[year, risk]: the economic rates' log departures, the steps of mortality and fertility, and migrants.

    The draws are the same whichever risks are on, and a longer path begins with the shorter one.
    """
    trend = rng.standard_normal()
    shocks = rng.standard_normal((years, len(ECONOMIC_RISKS) + 1))
    # A stream of their own leaves a seed's other shocks as they are without these risks.
    (stream,) = rng.spawn(1)
    *means, migration_mean = stream.standard_normal(len(ECONOMIC_RISKS) + 1)
    births, migrants = stream.standard_normal((years, 2)).T

    departures = np.zeros((years, len(RISKS)))
    if economy := risk.economy:
        correlated = shocks[:, :-1] @ np.linalg.cholesky(economy.correlation.matrix()).T
        for column, name in enumerate(ECONOMIC_RISKS):
            departures[:, column] = _autoregression(
                getattr(economy, name), correlated[:, column], means[column]
            )
    if mortality := risk.mortality:
        departures[:, _MORTALITY] = mortality.volatility * shocks[:, -1] + mortality.drift_error * trend
    if population := risk.population:
        departures[:, _FERTILITY] = _fading(population.fertility, births)
        departures[:, _MIGRATION] = _autoregression(population.migration, migrants, migration_mean)
    return departures


def _fading(process: Process | MigrationRisk | FertilityRisk, shocks: Floats) -> Floats:
    """Each year's shock, and what is left of the earlier ones."""
    remaining = process.persistence ** np.arange(len(shocks))
    return process.volatility * np.convolve(shocks, remaining)[: len(shocks)]


def _autoregression(process: Process | MigrationRisk, shocks: Floats, mean: float) -> Floats:
    """From nothing, towards the path's own long-run mean, at the pace at which a shock fades."""
    arrived = 1 - process.persistence ** np.arange(1, len(shocks) + 1)
    return _fading(process, shocks) + process.mean_error * mean * arrived


def disturbed(env: Environment, risk: Risk, departures: Floats) -> Environment:
    """The environment with `departures` for each of its years after the valuation.

    GDP moves with wages, so that labour's share is the basis's; the real discount rate stays the basis's.
    """
    past = len(env.years) - len(departures)
    padded = np.concatenate([np.zeros((past, len(RISKS))), departures])
    prices, real_wages, real_return, mortality_steps, fertility_steps, migrants = padded.T
    if mix := risk.portfolio:
        real_return = real_return * mix.risky_share.at(env.years) / mix.reference_share

    def moved(rate: Floats, by: Floats) -> Floats:
        return rate + (1 + rate) * np.expm1(by)

    env = replace(
        env,
        inflation=moved(env.inflation, prices),
        wage_growth=moved(env.wage_growth, prices + real_wages),
        fund_return=moved(env.fund_return, prices + real_return),
        discount_rate=moved(env.discount_rate, prices),
        gdp=env.gdp * np.exp(np.cumsum(prices + real_wages)),
    )
    if risk.population:
        env = replace(env, fertility_factor=np.exp(np.cumsum(fertility_steps)), extra_migration=migrants)
    if risk.mortality is None or not mortality_steps.any():
        return env
    sensitivity = np.stack([by_age.at(AGES) for by_age in risk.mortality.sensitivity.both()])
    factor = np.exp(np.cumsum(mortality_steps[past:])[:, None, None] * sensitivity)

    def scaled(qx: Floats) -> Floats:
        with np.errstate(divide="ignore"):  # the closing age has an infinite force, and stays at 1
            return np.concatenate([qx[:past], -np.expm1(np.log1p(-qx[past:]) * factor)])

    national = scaled(env.mortality)
    own = (
        national
        if np.array_equal(env.mortality, env.pensioner_mortality)
        else scaled(env.pensioner_mortality)
    )
    return replace(env, mortality=national, pensioner_mortality=own, serving_mortality=env.mortality)
