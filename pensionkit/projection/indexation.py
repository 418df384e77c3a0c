"""The yearly rise of pensions in payment, for a projection's cells and for one person alike."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints
from pensionkit.actuarial.bands import banded_rise
from pensionkit.actuarial.life_table import life_expectancy
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.indexation import RULE, Demography, Indexation, Rule, Sustainability
from pensionkit.errors import InputError
from pensionkit.projection.world import World

EARLIER_LEAVERS, OTHERS = 0, 1
ORIGINS = 2

HeadCounts = tuple[Floats, Floats]
"""Members and pensioners, each by [projected year, path]."""


@dataclass(frozen=True)
class Rises:
    """The rise into each of `years`, for each band of size and each origin."""

    years: Ints
    cut_off_year: int
    rates: Floats  # [year, band, origin, path]
    edges: Floats  # [year, band, path]: lower edges in yearly won, the first of them 0
    additions: Floats  # [year, origin, path]: yearly won a head
    spread: float = 0.0
    whole: bool = False

    @cached_property
    def depends_on_size(self) -> bool:
        return self.rates.shape[1] > 1 or bool(self.additions.any())

    @property
    def origins(self) -> Ints:
        """Of the pensions that are awarded in each of `years`."""
        return origin_of(self.years, self.cut_off_year)

    def factor(self, step: int, amounts: Floats, counts: Floats) -> Floats:
        """Growth factor into `years[step]` of cells paying `amounts` a year to `counts` people.

        Both are by [origin, pool, sex, age, path], and the result broadcasts to them.
        """
        rates = self.rates[step, :, :, None, None, None]
        if not self.depends_on_size:
            return 1 + rates[0]
        paid = (amounts > 0) & (counts > 0)
        mean = np.divide(amounts, counts, out=np.ones(paid.shape), where=paid)
        rise = banded_rise(mean, self.edges[step], rates, self.spread, self.whole)
        # An empty cell gets the rate of the smallest pensions and nothing a head.
        return 1 + rise + paid * self.additions[step, :, None, None, None] / mean

    def follow(self, first_pension: ArrayLike, start_year: ArrayLike, leaving_year: ArrayLike) -> Floats:
        """One person's yearly pension in each of `years` (last axis): 0, then `first_pension`, then raised.

        It takes the first path. The arguments broadcast, so a grid of careers is one call.
        """
        first, start, left = np.broadcast_arrays(np.asarray(first_pension, float), start_year, leaving_year)
        if (start < self.years[0]).any():
            raise InputError(f"a pension cannot start before {self.years[0]}, the first year with an index")
        origin = origin_of(left, self.cut_off_year)
        pensions, pension = np.zeros((*first.shape, len(self.years))), np.zeros(first.shape)
        for step in range(int(start.min(initial=self.years[-1])) - self.years[0], len(self.years)):
            rates = self.rates[step, :, :, 0][:, origin]
            if self.depends_on_size:
                rise = banded_rise(np.maximum(pension, 1.0), self.edges[step, :, 0], rates, 0.0, self.whole)
                pension = pension * (1 + rise) + (pension > 0) * self.additions[step, origin, 0]
            else:
                pension = pension * (1 + rates[0])
            pensions[..., step] = pension = np.where(start == self.years[step], first, pension)
        return pensions


class Resolved(NamedTuple):
    """What a reform refers to in the projection without it. It is worked out before the run."""

    rises: Rises  # into each year from the valuation year
    payroll_growth: Floats | None = None  # [the world's years]: the factor by which payroll outgrows wages


def indexation_of(basis: Basis) -> Indexation:
    indexation: Indexation = basis.law.indexation  # type: ignore[attr-defined]
    return indexation


def cut_off_year(basis: Basis) -> int:
    """Those who had left by the end of this year, and their survivors, are the earlier leavers."""
    year = indexation_of(basis).cut_off_year
    if year is not None and year < basis.valuation_year:
        raise InputError(
            f"the cut-off year {year} is before the valuation year {basis.valuation_year}, "
            "and the opening pensioners carry no year of leaving",
            place="law.indexation.cut_off_year",
        )
    return basis.valuation_year if year is None else year


def origin_of(leaving_year: ArrayLike, cut_off: int) -> Ints:
    return np.where(np.asarray(leaving_year) <= cut_off, EARLIER_LEAVERS, OTHERS)


def needs_head_counts(rule: Rule) -> bool:
    """Whether the rises depend on the projection's members or pensioners."""
    own_ratio = rule.sustainability is not None and rule.sustainability.ratio_growth is None
    return own_ratio or rule.demography is not None


def statutory_rises(basis: Basis, world: World, years: Ints) -> Rises:
    """The rises into `years` without any rule."""
    law = indexation_of(basis)
    rate = _index(law, world, years, law.price_weight, law.wage_weight)
    nothing = np.zeros((len(years), ORIGINS, 1))
    return Rises(years, cut_off_year(basis), (rate[:, None] + nothing)[:, None], nothing[:, :1], nothing)


def pension_rises(basis: Basis, world: World, years: Ints, start: Ints, counts: HeadCounts | None) -> Rises:
    """The rises into `years`, if the rule begins in `start` [path]."""
    law, statutory = indexation_of(basis), statutory_rises(basis, world, years)
    if (rule := law.rule) is None or start.min() > years[-1]:
        return statutory
    statute, year = statutory.rates[:, 0, 0], years[:, None]
    rate = _index(
        law, world, years, rule.price_weight or law.price_weight, rule.wage_weight or law.wage_weight
    )
    if rule.margin is not None:
        rate = rate + rule.margin.at(year)
    if rule.sustainability is not None:
        growth = _ratio_growth(rule.sustainability, start, years, basis, counts)
        rate = rate * (1 - rule.sustainability.alpha.at(year) * growth)
    if rule.demography is not None and counts is not None:
        rate = rate - _demographic_cut(rule.demography, years, basis, world, counts[0])

    edges, banded = _bands(rule, years, rate, statute)
    in_force = (year >= start) & (year < start + (rule.duration or np.inf))
    covered = in_force[:, None] & np.array([[True], [rule.applies_to == "everyone"]])  # [year, origin, path]
    rates = np.where(covered[:, None], banded[:, :, None], statutory.rates)
    if rates.min() <= -1:
        first = years[np.argmax(rates.min(axis=(1, 2, 3)) <= -1)]
        raise InputError(f"the rule takes away the whole pension in {first}", place=RULE)
    yearly_won = MONTHS * world.price_index[world.at(years), None]
    flat = covered * (0.0 if rule.flat_addition is None else rule.flat_addition.at(year)[..., None])
    spread, whole = (rule.sizes.spread, rule.sizes.banding == "whole") if rule.sizes else (0.0, False)
    return Rises(
        years, statutory.cut_off_year, rates, yearly_won * edges[:, None], yearly_won * flat, spread, whole
    )


def _index(law: Indexation, world: World, years: Ints, on_prices: Schedule, on_wages: Schedule) -> Floats:
    """[year, path]"""
    rows, year = world.at(years - law.lag), years[:, None]
    return on_prices.on(year) * world.inflation[rows] + on_wages.on(year) * world.wage_growth[rows]


def _bands(rule: Rule, years: Ints, rate: Floats, statute: Floats) -> tuple[Floats, Floats]:
    """Lower edges [band] in monthly won, and the rates [year, band, path] after tiers, floor and cap."""
    protected = rule.sizes.protected_below if rule.sizes else 0.0
    shares = {protected: 1.0} | {tier.above: tier.share for tier in (rule.sizes.tiers if rule.sizes else ())}
    rates = rate[:, None] * np.array(list(shares.values()))[:, None]
    if rule.floor is not None:
        rates = np.maximum(rates, rule.floor.at(years)[:, None, None])
    if rule.cap is not None:
        rates = np.minimum(rates, rule.cap.at(years)[:, None, None])
    if protected:
        return np.array([0.0, *shares]), np.concatenate([statute[:, None], rates], axis=1)
    return np.array(list(shares)), rates


def _ratio_growth(
    factor: Sustainability, start: Ints, years: Ints, basis: Basis, counts: HeadCounts | None
) -> Floats:
    """By [year, path], the growth of the dependency ratio as measured at the review in force."""
    reviews = years[:, None] - (years[:, None] - (factor.review_year or start)) % factor.look_back
    # A review sets last year against `look_back` years ago: one step fewer than its name, but at least one.
    steps = reviews[:, None] - np.arange(max(factor.look_back - 1, 1))[:, None]  # [year, step, path]
    if factor.ratio_growth is not None:
        growth = 1 + factor.ratio_growth.at(steps)
    else:
        members, pensioners = (1 + _growth(people, steps - 1, basis) for people in counts or ())
        growth = pensioners / members
    compound = np.prod(growth, axis=1) - 1
    return compound if factor.symmetric else np.maximum(compound, 0.0)


def _demographic_cut(rule: Demography, years: Ints, basis: Basis, world: World, members: Floats) -> Floats:
    """[year, path]"""
    window = years[:, None] - 1 - np.arange(rule.averaging_years)
    rows = np.maximum(world.at(window), 1)
    qx, _ = world.mortality(world.years[: rows.max() + 1])
    expectancy = life_expectancy(np.moveaxis(qx[:, :, rule.longevity_age :], 2, -1))[..., 0].mean(axis=1)
    longevity = (expectancy[rows] / expectancy[rows - 1] - 1).mean(axis=1)
    fall, year = -_growth(members, window[..., None], basis).mean(axis=1), years[:, None]
    return np.maximum(
        rule.contributor_weight.at(year) * fall + rule.longevity_weight.at(year) * longevity, 0.0
    )


def _growth(counts: Floats, years: Ints, basis: Basis) -> Floats:
    """Growth of a projected head count into `years` [..., path]; before the first that is known, that one."""
    if len(counts) < 2 or counts.min() <= 0:
        raise InputError(
            "a rule driven by head counts needs members and pensioners in two or more projected years, "
            "and none without",
            place=RULE,
        )
    growth = counts[1:] / counts[:-1] - 1
    return growth[np.clip(years - basis.valuation_year - 2, 0, len(growth) - 1), np.arange(growth.shape[1])]
