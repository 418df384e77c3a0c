"""The yearly rise of pensions in payment, for a projection's cells and for one person alike."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints
from pensionkit.actuarial.bands import banded_rise
from pensionkit.actuarial.life_table import life_expectancy
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.indexation import RULE, Demography, Indexation, Rule, Sustainability
from pensionkit.errors import InputError
from pensionkit.projection.environment import Environment
from pensionkit.results import project

EARLIER_LEAVERS, OTHERS = 0, 1
_TRIGGER_YEARS = 120
_NEVER = 9999


@dataclass(frozen=True)
class Rises:
    """The rise into each of `years`, for each origin (earlier leavers, then the rest) and band of size."""

    years: Ints
    cut_off_year: int
    rates: Floats  # [year, origin, band]
    edges: Floats  # [year, band]: lower edges in yearly won, the first of them 0
    additions: Floats  # [year, origin]: yearly won a head
    spread: float = 0.0
    whole: bool = False

    @property
    def depends_on_size(self) -> bool:
        return self.rates.shape[-1] > 1 or bool(self.additions.any())

    def factor(self, step: int, amounts: Floats, counts: Floats) -> Floats:
        """Growth factor into `years[step]` of cells paying `amounts` a year to `counts` people.

        Axis 0 of both is the origin. The result broadcasts to `amounts`.
        """
        by_origin = (2,) + (1,) * (amounts.ndim - 1)
        rates, additions = self.rates[step], self.additions[step]
        if rates.shape[1] == 1 and not (additions[0] or additions[1]):
            return (1 + rates).reshape(by_origin)
        paid = (amounts > 0) & (counts > 0)
        mean = np.divide(amounts, counts, out=np.ones(paid.shape), where=paid)
        rise = banded_rise(mean, self.edges[step], rates.reshape(*by_origin, -1), self.spread, self.whole)
        # An empty cell gets the rate of the smallest pensions and nothing a head.
        return 1 + rise + paid * additions.reshape(by_origin) / mean

    def follow(self, first_pension: ArrayLike, start_year: ArrayLike, leaving_year: ArrayLike) -> Floats:
        """One person's yearly pension in each of `years` (last axis): 0, then `first_pension`, then raised.

        The arguments broadcast, so a grid of careers is one call.
        """
        first, start, left = np.broadcast_arrays(np.asarray(first_pension, float), start_year, leaving_year)
        if (start < self.years[0]).any():
            raise InputError(f"a pension cannot start before {self.years[0]}, the first year with an index")
        origin = np.where(left <= self.cut_off_year, EARLIER_LEAVERS, OTHERS)
        pensions = np.zeros((*first.shape, len(self.years)))
        pension, by_size = np.zeros(first.shape), self.depends_on_size
        for step in range(int(start.min(initial=self.years[-1])) - self.years[0], len(self.years)):
            rates = self.rates[step, origin]
            if by_size:
                rise = banded_rise(np.maximum(pension, 1.0), self.edges[step], rates, 0.0, self.whole)
                pension = pension * (1 + rise) + (pension > 0) * self.additions[step, origin]
            else:
                pension = pension * (1 + rates[..., 0])
            pensions[..., step] = pension = np.where(start == self.years[step], first, pension)
        return pensions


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


def rule_start(basis: Basis, env: Environment) -> int:
    """The first year whose rise follows the rule. One whose trigger never comes starts after every year."""
    rule = indexation_of(basis).rule
    earliest = (rule and rule.start_year) or basis.earliest_reform_year
    if rule is None or rule.trigger is None:
        return earliest
    if rule.trigger == "depletion" and not basis.has_fund:
        raise InputError(
            "there is no fund whose depletion could trigger the rule", basis.name, f"{RULE}.trigger"
        )
    # A fixed span, so that the horizon does not decide whether the event is seen.
    plain = basis.with_values({RULE: None}).model_copy(
        update={"horizon": basis.valuation_year + _TRIGGER_YEARS}
    )
    table = project(plain, env).table.loc[earliest:]
    happens = {
        "cash_deficit": table["benefits"] > table["income"],
        "deficit": table["balance"] < 0,
        "depletion": table.get("fund", 1) <= 0,
    }[rule.trigger]
    return max(int(happens.idxmax()) - rule.lead, earliest) if happens.any() else _NEVER


def _needs_head_counts(basis: Basis) -> bool:
    """Whether the rises depend on the projection's members or pensioners."""
    rule = indexation_of(basis).rule
    if rule is None:
        return False
    own_ratio = rule.sustainability is not None and rule.sustainability.ratio_growth is None
    return own_ratio or rule.demography is not None


def pension_rises(basis: Basis, env: Environment, years: Ints, members: Floats, pensioners: Floats) -> Rises:
    """The rises into `years`, which start at the valuation year, given their head counts."""
    return _rises(basis, env, np.asarray(years), np.asarray(members)[1:], np.asarray(pensioners)[1:])


def personal_rises(basis: Basis, env: Environment) -> Rises:
    """The rises into every year of `env`, as a projection and its debt see them, whatever the horizon."""
    if not _needs_head_counts(basis):
        return _rises(basis, env, env.years, np.empty(0), np.empty(0))
    table = project(basis.model_copy(update={"horizon": int(env.years[-1])}), env).table
    return _rises(basis, env, env.years, table["members"].to_numpy(), table["pensioners"].to_numpy())


def _rises(basis: Basis, env: Environment, years: Ints, members: Floats, pensioners: Floats) -> Rises:
    law, cut_off = indexation_of(basis), cut_off_year(basis)
    rows = env.at(np.maximum(years - law.lag, env.years[0]))

    def index(on_prices: Schedule, on_wages: Schedule) -> Floats:
        return on_prices.at(years) * env.inflation[rows] + on_wages.at(years) * env.wage_growth[rows]

    statute = index(law.price_weight, law.wage_weight)
    rule, nothing = law.rule, np.zeros((len(years), 2))
    start = rule_start(basis, env)
    if rule is None or start > years[-1]:
        return Rises(years, cut_off, (statute[:, None] + nothing)[..., None], nothing[:, :1], nothing)

    rate = index(
        law.price_weight if rule.price_weight is None else rule.price_weight,
        law.wage_weight if rule.wage_weight is None else rule.wage_weight,
    )
    if rule.margin is not None:
        rate = rate + rule.margin.at(years)
    if rule.sustainability is not None:
        growth = _ratio_growth(rule.sustainability, start, years, basis, members, pensioners)
        rate = rate * (1 - rule.sustainability.alpha.at(years) * growth)
    if rule.demography is not None:
        rate = rate - _demographic_cut(rule.demography, years, basis, env, members)

    edges, banded = _bands(rule, years, rate, statute)
    in_force = (years >= start) & (years < start + (rule.duration or np.inf))
    covered = in_force[:, None] & np.array([True, rule.applies_to == "everyone"])
    rates = np.where(covered[..., None], banded[:, None, :], statute[:, None, None])
    if rates.min() <= -1:
        year = years[np.argmax(rates.min(axis=(1, 2)) <= -1)]
        raise InputError(f"the rule takes away the whole pension in {year}", place="law.indexation.rule")
    yearly_won = MONTHS * env.price_index[env.at(years)][:, None]
    flat = nothing if rule.flat_addition is None else covered * rule.flat_addition.at(years)[:, None]
    spread, whole = (rule.sizes.spread, rule.sizes.banding == "whole") if rule.sizes else (0.0, False)
    return Rises(years, cut_off, rates, yearly_won * edges, yearly_won * flat, spread, whole)


def _bands(rule: Rule, years: Ints, rate: Floats, statute: Floats) -> tuple[Floats, Floats]:
    """Lower edges [band] in monthly won, and the rates [year, band] after tiers, floor and cap."""
    protected = rule.sizes.protected_below if rule.sizes else 0.0
    shares = {protected: 1.0} | {tier.above: tier.share for tier in (rule.sizes.tiers if rule.sizes else ())}
    rates = rate[:, None] * np.array(list(shares.values()))
    if rule.floor is not None:
        rates = np.maximum(rates, rule.floor.at(years)[:, None])
    if rule.cap is not None:
        rates = np.minimum(rates, rule.cap.at(years)[:, None])
    if protected:
        return np.array([0.0, *shares]), np.column_stack([statute, rates])
    return np.array(list(shares)), rates


def _ratio_growth(
    factor: Sustainability, start_year: int, years: Ints, basis: Basis, members: Floats, pensioners: Floats
) -> Floats:
    """Growth of the dependency ratio, as measured at the review in force in each of `years`."""
    reviews = years - (years - (factor.review_year or start_year)) % factor.look_back
    # A review sets last year against `look_back` years ago: one step fewer than its name, but at least one.
    steps = reviews[:, None] - np.arange(max(factor.look_back - 1, 1))
    if factor.ratio_growth is not None:
        growth = factor.ratio_growth.at(steps)
    else:
        growth = (1 + _growth(pensioners, steps - 1, basis)) / (1 + _growth(members, steps - 1, basis)) - 1
    compound = np.prod(1 + growth, axis=1) - 1
    return compound if factor.symmetric else np.maximum(compound, 0.0)


def _demographic_cut(
    rule: Demography, years: Ints, basis: Basis, env: Environment, members: Floats
) -> Floats:
    window = years[:, None] - 1 - np.arange(rule.averaging_years)
    expectancy = life_expectancy(env.mortality)[..., rule.longevity_age].mean(axis=1)
    longevity = np.interp(window, env.years[1:], expectancy[1:] / expectancy[:-1] - 1).mean(axis=1)
    fall = -_growth(members, window, basis).mean(axis=1)
    cut = rule.contributor_weight.at(years) * fall + rule.longevity_weight.at(years) * longevity
    return np.maximum(cut, 0.0)


def _growth(counts: Floats, years: Ints, basis: Basis) -> Floats:
    """Growth of a projected head count into `years`; before the first that is known, that one."""
    if len(counts) < 2 or counts.min() <= 0:
        raise InputError(
            "a rule driven by head counts needs members and pensioners in two or more projected years, "
            "and none without",
            place="law.indexation.rule",
        )
    known = basis.valuation_year + 2 + np.arange(len(counts) - 1)
    return np.interp(years, known, counts[1:] / counts[:-1] - 1)
