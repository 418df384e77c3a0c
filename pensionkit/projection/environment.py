"""The economy, mortality and births by calendar year, as a basis assumes them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pensionkit.actuarial.arrays import Floats, Ints, ratio
from pensionkit.actuarial.life_table import AGES
from pensionkit.basis.fields import BySex
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.assumptions import Economy
from pensionkit.files.mortality_model import national_logits
from pensionkit.projection.population import project_population

FIRST_YEAR = 1960
# Long enough for a member hired in the last projected year, and a younger spouse, to die.
RUN_OFF_YEARS = 160


@dataclass(frozen=True)
class Rates:
    """Nominal rates by [year], or in a world by [year, path]. The indices follow the rates."""

    years: Ints
    valuation_year: int
    price_year: int
    inflation: Floats
    wage_growth: Floats
    fund_return: Floats
    discount_rate: Floats
    gdp: Floats

    def at(self, years: ArrayLike) -> Ints:
        """The rows of these calendar years; years beyond either end take the end's row."""
        return np.clip(np.asarray(years, np.int64) - self.years[0], 0, len(self.years) - 1)

    @property
    def price_index(self) -> Floats:
        """1 in the price year."""
        return _index(self.inflation, self.price_year - self.years[0])

    @property
    def wage_index(self) -> Floats:
        """1 in the valuation year."""
        return _index(self.wage_growth, self.valuation_year - self.years[0])


@dataclass(frozen=True)
class Environment(Rates):
    """With qx by [year, sex, age]."""

    mortality: Floats
    pensioner_mortality: Floats


def _index(growth: Floats, base: int) -> Floats:
    level = np.cumprod(1 + growth, axis=0)
    return level / level[base]


def environment(basis: Basis) -> Environment:
    years = np.arange(
        FIRST_YEAR, max(basis.horizon + max(RUN_OFF_YEARS, basis.debt.open_years), basis.price_year) + 1
    )
    economy = basis.economy
    mortality = _mortality(basis, years)
    return Environment(
        years=years,
        valuation_year=basis.valuation_year,
        price_year=basis.price_year,
        inflation=economy.inflation.at(years),
        wage_growth=_nominal(economy, "wage_growth", years),
        fund_return=_fund_return(basis, years),
        discount_rate=_nominal(economy, "discount_rate", years),
        gdp=_gdp(basis, years),
        mortality=_closed(mortality, basis),
        pensioner_mortality=_closed(mortality * _by_sex_and_age(basis.mortality.pensioner_ratio), basis),
    )


def _nominal(economy: Economy, name: str, years: Ints) -> Floats:
    rate = getattr(economy, name).at(years)
    return (1 + rate) * (1 + economy.inflation.at(years)) - 1 if name in economy.real else rate


def _fund_return(basis: Basis, years: Ints) -> Floats:
    """The basis's own rate, and the premium on any change of allocation."""
    rate = _nominal(basis.economy, "fund_return" if basis.economy.fund_return else "discount_rate", years)
    if basis.fund and basis.risk and (mix := basis.risk.portfolio):
        change = (mix.risky_share.at(years) - mix.reference_share) * (years > basis.valuation_year)
        return rate + mix.premium * change
    return rate


def _gdp(basis: Basis, years: Ints) -> Floats:
    """The basis's own path, moved by a scenario's pay and people unless it gives or holds the path."""
    filed, now = basis.original, basis.valuation_year - FIRST_YEAR

    def level(of: Basis, rate: str) -> Floats:
        return _index(_nominal(of.economy, rate, years), now)

    def path(of: Basis) -> tuple[object, ...]:
        return of.economy.gdp_growth, "gdp_growth" in of.economy.real, of.valuation_year

    if basis is filed or basis.economy.hold_gdp or path(basis) != path(filed):
        return basis.economy.gdp * level(basis, "gdp_growth")
    gdp = basis.economy.gdp * level(filed, "gdp_growth")
    gdp *= level(basis, "wage_growth") / level(filed, "wage_growth")
    if (basis.residents, basis.mortality) != (filed.residents, filed.mortality):
        gdp[now:] *= ratio(_working_age(basis, years), _working_age(filed, years))
    return gdp


def _working_age(basis: Basis, years: Ints) -> Floats:
    """People of working age from the valuation year on, relative to that year's."""
    assumed, now = basis.residents, basis.valuation_year - FIRST_YEAR
    if assumed is None:
        return np.ones(1)
    opening = assumed.opening.by_sex_and_age(basis.valuation_year)
    qx = _closed(_mortality(basis, years), basis)[now:]
    working = project_population(assumed, opening, years[now:], qx[..., None]).working_age[:, 0]
    return working / working[0]


def _mortality(basis: Basis, years: Ints) -> Floats:
    assumed, first = basis.mortality, basis.valuation_year + 1
    logits = national_logits(years - assumed.lag)
    later = years > first
    trend = national_logits(np.arange(later.sum() + 1) + (assumed.trend_from or first - assumed.lag))
    logits[later] = logits[first - FIRST_YEAR] + assumed.improvement * (trend[1:] - trend[0])
    if assumed.table:
        logits = assumed.table.logits(years, logits)
    factor = assumed.multiplier.at(years)[:, None, None] * _by_sex_and_age(assumed.ratio)
    return factor / (1 + np.exp(-logits))


def _by_sex_and_age(ratios: BySex | None) -> Floats:
    return np.ones(1) if ratios is None else ratios.at(AGES)


def _closed(qx: Floats, basis: Basis) -> Floats:
    return np.where(basis.mortality.closing_age <= AGES, 1.0, np.minimum(qx, 1.0))
