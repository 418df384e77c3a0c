"""The expected cash flows of careers, year by year from entry, and their present values."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from pensionkit.actuarial.annuity import Timing
from pensionkit.actuarial.arrays import Floats, Ints, older, ratio
from pensionkit.actuarial.life_table import MAX_AGE, SEXES, life_expectancy
from pensionkit.actuarial.schedule import Schedule
from pensionkit.analysis.careers.account import with_account
from pensionkit.analysis.careers.rights import rights
from pensionkit.basis.schema import Basis
from pensionkit.projection.career import Career, Rights, assumptions, refuse
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.indexation import Rises
from pensionkit.projection.run import personal_rises


@dataclass(frozen=True)
class Flows:
    """Current won by [career, years since entry], given that member and spouse live to the end of service.

    Lump sums fall at the start of their year, and the other flows at the mean date of the year's payments.
    """

    career: Career
    rights: Rights
    env: Environment
    timing: Timing
    years: Ints
    pension_if_alive: Floats
    pension: Floats
    survivors: Floats
    lump_sum: Floats
    allowance: Floats

    @property
    def contributions(self) -> Floats:
        return self.rights.member_contributions + self.rights.employer_contributions

    @property
    def mean_date(self) -> float:
        return float(self.timing.times(1).mean())

    def deflators(self, rates: Floats) -> tuple[Floats, Floats]:
        """Factors that carry a lump sum, and a running payment, to the valuation date at yearly `rates`."""
        closing = np.cumprod(1 + rates)
        opening = (closing[self.env.at(self.env.valuation_year)] / closing * (1 + rates))[self._rows]
        return opening, opening * ((1 + rates) ** -self.mean_date)[self._rows]

    def discounts(self, real_rate: float | None = None) -> tuple[Floats, Floats]:
        """The deflators at the basis's rates, or at a constant real rate."""
        rates = (
            self.env.discount_rate if real_rate is None else (1 + real_rate) * (1 + self.env.inflation) - 1
        )
        return self.deflators(self.timing.effective(rates))

    def values(self, real_rate: float | None = None) -> dict[str, Floats]:
        """The value of each flow at the valuation date, by [career]."""
        at_once, running = self.discounts(real_rate)
        flows = {
            "lifetime_pay": self.rights.pay * running,
            "member_contributions": self.rights.member_contributions * running,
            "contributions": self.contributions * running,
            "pension": self.pension * running,
            "survivors": self.survivors * running,
            "lump_sum": self.lump_sum * at_once,
            "allowance": self.allowance * at_once,
        }
        return {name: flow.sum(axis=1) for name, flow in flows.items()}

    @cached_property
    def _rows(self) -> Ints:
        return self.env.at(self.years)


def career_environment(basis: Basis, env: Environment | None = None) -> Environment:
    """The basis's environment with the recorded past, and with the rate at which careers are discounted."""
    env, assumed = env or environment(basis), assumptions(basis)

    def with_past(rates: Floats, past: Schedule | None) -> Floats:
        return rates if past is None else np.where(env.years <= env.valuation_year, past.at(env.years), rates)

    wage_growth = with_past(env.wage_growth, assumed.history.wage_growth)
    interest = with_past(env.discount_rate, assumed.history.interest)
    return replace(
        env,
        inflation=with_past(env.inflation, assumed.history.inflation),
        wage_growth=wage_growth,
        discount_rate=interest if assumed.discounting == "interest" else wage_growth,
    )


def career_flows(
    basis: Basis, career: Career, env: Environment | None = None, lives: Environment | None = None
) -> Flows:
    """The flows of `career` under the basis's law, indexation rule and mortality.

    `lives` gives the member and spouse death rates of their own, which the law does not see.
    """
    career, assumed = career.flat(), assumptions(basis)
    refuse(career, career.entry_year > basis.horizon, f"entry is after the horizon, {basis.horizon}")
    env = career_environment(basis, env)
    rises = personal_rises(basis, env)
    steps = np.arange(_span(basis, career))
    years = career.entry_year[:, None] + steps
    refuse(career, years[:, -1] > env.years[-1], f"its payments run past {env.years[-1]}")
    earned = rights(basis, env, career, years)

    def step_at(age: Ints) -> Ints:
        return (age - career.entry_age)[:, None]

    timing = assumed.payments.timing
    member, spouse = _lives(basis, lives or env, career, earned.claim_age, years)
    living, spouse_living = (_on_the_day(alive, basis, career, timing) for alive in (member, spouse))
    dies = career.dies_in_service[:, None]
    left = steps >= step_at(career.leaving_age)
    living, spouse_living = living * ~(dies & left), spouse_living * career.spouse[:, None]
    deaths = 1 - living - older(1 - living)

    indexed = _indexed(rises, env, career, years, earned.pension, earned.fixed_age)
    claimed = (steps >= step_at(earned.claim_age)) & ~dies
    supplement = earned.spouse_supplement * spouse_living
    if_alive = claimed * (indexed * earned.deferral_factor[:, None] + supplement)

    waiting = (steps < step_at(earned.fixed_age)) | dies
    widowed = indexed * np.cumsum(deaths * ~waiting * earned.survivor_share, axis=1)
    if (deaths * waiting * spouse_living).any():
        first = np.take_along_axis(earned.survivor_before, step_at(career.leaving_age), axis=1)[:, 0]
        index = _indexed(rises, env, career, years, first, career.leaving_age)
        widowed += index * np.cumsum(ratio(deaths * waiting * earned.survivor_before, index), axis=1)

    # Nobody is left to claim a lump sum when a single member dies in service.
    claimant = ~dies | career.spouse[:, None]
    flows = Flows(
        career=career,
        rights=earned,
        env=env,
        timing=timing,
        years=years,
        pension_if_alive=if_alive,
        pension=if_alive * living,
        survivors=widowed * spouse_living,
        lump_sum=claimant * earned.lump_sum[:, None] * (steps == step_at(earned.lump_sum_age)),
        allowance=claimant * earned.allowance[:, None] * (steps == step_at(career.leaving_age)),
    )
    if basis.personal_accounts is None:
        return flows

    def as_pensioners(env: Environment) -> Floats:
        return death_rates(basis, env.pensioner_mortality, env, career, years, spouse=False)

    return with_account(basis, basis.personal_accounts, flows, member * ~(dies & left), living, as_pensioners)


def death_rates(
    basis: Basis, qx: Floats, env: Environment, career: Career, years: Ints, spouse: bool
) -> Floats:
    """The member's or the spouse's death rates along the careers' calendar."""
    man = career.sex == SEXES[0]
    gap = assumptions(basis).spouse_age_gap * np.where(man, -1, 1) * spouse
    ages = (career.entry_age + gap)[:, None] + years - years[:, :1]
    return qx[env.at(years), (man == spouse).astype(int)[:, None], np.minimum(ages, MAX_AGE)]


def _span(basis: Basis, career: Career) -> int:
    assumed = assumptions(basis)
    span = MAX_AGE + 1 - career.entry_age.min() + abs(assumed.spouse_age_gap)
    term = career.term.max() if career.term is not None else assumed.term or 0
    return int(span + max(0, term + (assumed.survivor_term or 0) - MAX_AGE // 3))


def is_certain(basis: Basis, career: Career) -> bool:
    return career.term is not None or assumptions(basis).lifetime != "life_table"


def _lives(
    basis: Basis, env: Environment, career: Career, claim_age: Ints, years: Ints
) -> tuple[Floats, Floats]:
    """The chances that the member, and the spouse, are alive at the end of each year."""
    assumed, ages = assumptions(basis), career.entry_age[:, None] + years - years[:, :1]
    if is_certain(basis, career):
        term = career.term if career.term is not None else assumed.term
        if term is None:
            claim_rows, women = (
                env.at(career.entry_year + claim_age - career.entry_age),
                career.sex != SEXES[0],
            )
            term = np.round(life_expectancy(env.pensioner_mortality)[claim_rows, women * 1, claim_age])
        end = (claim_age + term)[:, None]
        return 1.0 * (ages < end), 1.0 * (ages < end + (assumed.survivor_term or 0))
    own = np.where(
        ages < claim_age[:, None],
        death_rates(basis, env.mortality, env, career, years, spouse=False),
        death_rates(basis, env.pensioner_mortality, env, career, years, spouse=False),
    )
    partner = death_rates(basis, env.mortality, env, career, years, spouse=True)
    left = ages >= career.leaving_age[:, None]
    return np.cumprod(1 - own * left, axis=1), np.cumprod(1 - partner * left, axis=1)


def _on_the_day(at_year_end: Floats, basis: Basis, career: Career, timing: Timing) -> Floats:
    """The mean chance of being alive on the year's payment dates."""
    if is_certain(basis, career):
        return at_year_end
    at_year_start = 1 - older(1 - at_year_end)
    return at_year_start + timing.times(1).mean() * (at_year_end - at_year_start)


def _indexed(rises: Rises, env: Environment, career: Career, years: Ints, first: Floats, age: Ints) -> Floats:
    """A pension of `first` from `age`, in each year since entry."""
    calendar = rises.follow(first, career.entry_year + age - career.entry_age, career.leaving_year)
    return np.take_along_axis(calendar, env.at(years), axis=1)
