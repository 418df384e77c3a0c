"""The model scheme's basis as monthly tables, for a starting monthly pay of 1.

Months count from 0 at entry. Tables by exit are indexed by the months completed before it; a member who
dies in a month neither completes it nor contributes for it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from pensionkit.actuarial.annuity import Timing
from pensionkit.actuarial.arrays import MONTHS, Floats, Ints
from pensionkit.actuarial.gompertz import Gompertz
from pensionkit.engines.model_scheme.schema import Compounding, ModelSchemeBasis
from pensionkit.engines.occupational.benefits import entitlement, survivor_rate
from pensionkit.engines.occupational.law import OccupationalLaw, Supplements
from pensionkit.engines.occupational.pay import Pay
from pensionkit.engines.occupational.service import Service, is_vested, start_age
from pensionkit.errors import InputError
from pensionkit.projection.environment import Environment, environment


@dataclass(frozen=True)
class Awards:
    """What an exit brings, by [months completed]. The pension is monthly, and 0 if it has not vested."""

    pension: Floats
    allowance: Floats
    lump_sum: Floats


@dataclass(frozen=True)
class Terms:
    """Everything that decides the cash flows and their value."""

    mortality: Gompertz
    retirement_age: int
    months: int
    wage_growth: float
    pension_growth: float
    fund_return: float
    discount_rate: float
    contribution_rate: float
    contribution_months: int
    survivor_rate: float
    on_death: Awards
    on_retirement: Awards
    commuted: Floats
    """The lump sum that a retiring member could take in place of the pension, by [months completed]."""
    supplement: Floats
    """Share of that lump sum paid on a death in each month after retirement; the last is 0."""


def raised(growth: float, months: Ints) -> Floats:
    """A level of 1 that rises on each anniversary."""
    return np.asarray((1 + growth) ** (months // MONTHS), float)


def monthly(compounding: Compounding) -> Timing:
    """Payments at each month's end."""
    return Timing(MONTHS, in_advance=False, nominal=compounding == "nominal")


def terms_of(basis: ModelSchemeBasis, env: Environment | None = None) -> Terms:
    env = environment(basis) if env is None else env
    law, model, year = basis.law, basis.model, basis.valuation_year
    inflation, wage_growth, fund_return, discount_rate = (
        _constant(basis, env, name) for name in ("inflation", "wage_growth", "fund_return", "discount_rate")
    )
    if start_age(law, year, year) > model.retirement_age:
        raise InputError(
            "is below the law's start age, and the model defers no pension",
            basis.name,
            "model.retirement_age",
        )
    served = np.arange((model.retirement_age - model.entry_age.low) * MONTHS + 1)
    dying = _careers(law, year, wage_growth, served, served + 1)
    retiring = _careers(law, year, wage_growth, served, np.maximum(served, 1))
    index, extra = law.indexation, law.supplements or Supplements(in_service=0, after_retirement=0, years=1)
    years_retired = np.arange(np.ceil(extra.years * MONTHS) + 1) / MONTHS
    return Terms(
        mortality=Gompertz(model.gompertz.b, model.gompertz.c),
        retirement_age=model.retirement_age,
        months=(basis.horizon - year) * MONTHS,
        wage_growth=wage_growth,
        pension_growth=float(
            index.price_weight.at(year) * inflation + index.wage_weight.at(year) * wage_growth
        ),
        fund_return=fund_return,
        discount_rate=discount_rate,
        contribution_rate=float(law.contribution_rate.at(year) * (1 + law.employer_match.at(year))),
        contribution_months=round(float(law.service_cap.at(year)) * MONTHS)
        + model.conventions.extra_contribution_months,
        survivor_rate=float(survivor_rate(law, year, year)),
        on_death=_awards(law, *dying, extra.in_service),
        on_retirement=_awards(law, *retiring, 0),
        commuted=entitlement(law, *retiring, retiring[1].average).lump_sum,
        supplement=extra.after_retirement * np.maximum(1 - years_retired / extra.years, 0),
    )


def _constant(basis: ModelSchemeBasis, env: Environment, name: str) -> float:
    rates = getattr(env, name)[env.at(np.arange(basis.valuation_year, basis.horizon) + 1)]
    if np.ptp(rates) > 0:
        raise InputError("the model scheme takes one rate for all years", basis.name, f"economy.{name}")
    return float(rates[0])


def _careers(
    law: OccupationalLaw, year: int, wage_growth: float, served: Ints, months_paid: Ints
) -> tuple[Service, Pay]:
    """Careers of whole years that end with `year`, so that each takes that year's law."""
    end = np.full(served.shape, year + 1.0)
    # The formulas take standard income, of which the model's monthly pay is a part.
    income = raised(wage_growth, np.arange(months_paid.max())) / law.old.pay_ratio
    earned = np.append(0, np.cumsum(income))
    averaged = np.clip(round(float(law.old.averaging_years.at(year)) * MONTHS), 1, months_paid)
    final, average = (
        income[months_paid - 1],
        (earned[months_paid] - earned[months_paid - averaged]) / averaged,
    )
    return Service(end - served // MONTHS, end), Pay(final, average, final, average)


def _awards(law: OccupationalLaw, service: Service, pay: Pay, lump_sum_beside_pension: float) -> Awards:
    vested, earned = is_vested(law, service), entitlement(law, service, pay, pay.average)
    return Awards(
        pension=vested * earned.pension / MONTHS,
        allowance=earned.allowance,
        lump_sum=earned.lump_sum * np.where(vested, lump_sum_beside_pension, 1),
    )
