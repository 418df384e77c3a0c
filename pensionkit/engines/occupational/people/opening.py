"""The people at the valuation date, from users' files or reconstructed from the basis's totals."""

from __future__ import annotations

import numpy as np

from pensionkit.actuarial.arrays import Floats, Ints, ratio
from pensionkit.actuarial.life_table import AGES, MAX_AGE, SEXES
from pensionkit.actuarial.schedule import Schedule
from pensionkit.engines.occupational.people.census import census_members
from pensionkit.engines.occupational.people.grid import Grid
from pensionkit.engines.occupational.people.pay_levels import PayLevels
from pensionkit.engines.occupational.people.rates import assumed_entrants, exit_rates
from pensionkit.engines.occupational.schema import OccupationalBasis, Stock
from pensionkit.errors import InputError

_HEAD_COUNT_JUMP = 0.2


def opening_members(basis: OccupationalBasis, grid: Grid) -> tuple[Floats, PayLevels]:
    """Head counts by [service, group, sex, entry age], and their pay."""
    people, pay = _reconstructed_members(basis, grid)
    census = basis.members.census
    return census_members(basis, census, grid, people, pay) if census else (people, pay)


def _reconstructed_members(basis: OccupationalBasis, grid: Grid) -> tuple[Floats, PayLevels]:
    members = basis.members
    people = recruits_of(basis, grid, basis.valuation_year - grid.service) * still_serving(basis, grid)
    if not people.any():
        raise InputError("no past recruit is still serving", basis.name, "members.past_hires")
    shares, seniority = people / people.sum(), basis.pay.seniority(grid.service)
    relative = np.array([group.pay.both() for group in members.groups.values()])
    mean = np.einsum("dgse,d,gs->", shares, seniority, relative)
    return members.count * shares, PayLevels(seniority, basis.pay.average * relative / mean)


def recruits_of(basis: OccupationalBasis, grid: Grid, years: Ints) -> Floats:
    """[year, group, sex, entry age]: past recruits, before they are scaled to the count."""
    return basis.members.past_hires.at(years)[:, None, None, None] * assumed_entrants(basis, grid, years)


def still_serving(basis: OccupationalBasis, grid: Grid) -> Floats:
    """[service, group, sex, entry age]: the share of past recruits who stayed that long."""
    staying = 1 - exit_rates(basis, grid, past=True)
    staying[0] = 1
    return np.cumprod(staying, axis=0) * (grid.ages < basis.members.last_age)[:, None, None, :]


def head_counts(basis: OccupationalBasis, grid: Grid, opening: float) -> Floats:
    """The members to be reached in each year. With a census, a path meant for other members is refused."""
    members = basis.members
    targets, census = members.head_count.at(grid.years), members.census
    if census and census.scale_head_count:
        return targets * opening / members.count
    first = members.head_count.at(basis.valuation_year + 1)
    if census and first and abs(first / opening - 1) > _HEAD_COUNT_JUMP:
        raise census.error(
            f"it has {opening:,.0f} members, but members.head_count goes to {first:,.0f} in one year; "
            "give your own head_count, or set `scale_head_count: true` to keep only its growth"
        )
    return targets


def opening_stocks(basis: OccupationalBasis) -> list[Floats]:
    """The retired, survivors and deferred members: people and yearly won, each by [measure, sex, age]."""
    pensioners = basis.pensioners
    listed = pensioners.from_files(basis.valuation_year)
    source = pensioners.deferred_census or pensioners.census
    if source and "deferred" in listed and pensioners.deferred_start_age is None:
        raise source.error("deferred pensions need the age at which they start; set `start_age`")
    stocks = [
        np.array(listed.get(kind) or opening_pensions(getattr(pensioners, kind)))
        for kind in ("retired", "survivors", "deferred")
    ]
    # Those at the last age count as a year younger: either way they die in the coming year.
    for stock in stocks:
        stock[..., MAX_AGE - 1] += stock[..., MAX_AGE]
        stock[..., MAX_AGE] = 0
    return stocks


def opening_pensions(stock: Stock | None) -> tuple[Floats, Floats]:
    """A reconstructed stock's people and yearly won, by [sex, age]."""
    if stock is None:
        return np.zeros((len(SEXES), len(AGES))), np.zeros((len(SEXES), len(AGES)))
    shares = np.array([[1 - stock.women], [stock.women]]) * [
        _single_ages(bands) for bands in stock.ages.both()
    ]
    weights = shares * np.exp(stock.age_slope * AGES)
    return stock.count * shares, stock.amount * ratio(weights, weights.sum())


def _single_ages(bands: Schedule) -> Floats:
    from scipy.interpolate import PchipInterpolator

    running = np.concatenate([[0], np.cumsum(bands.values[:-1])])
    edges = np.clip(np.arange(len(AGES) + 1), bands.keys[0], bands.keys[-1])
    single = np.maximum(np.diff(PchipInterpolator(bands.keys, running)(edges)), 0)
    return single / single.sum()
