"""Kim and Song's model scheme: a fixed number of posts, held until death or retirement."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import model_validator

from pensionkit.basis.fields import Rate, RateByYear, Section, Within, Won, constant
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.assumptions import Economy, Mortality
from pensionkit.engines.occupational.law import OccupationalLaw

Compounding = Literal["effective", "nominal"]
EntryAge = Annotated[int, Within(15, 65)]
MonthlyPay = Annotated[float, Within(1, 1e9)]


class Triangle(Section):
    """A triangular distribution."""

    low: float
    mode: float
    high: float

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if not self.low <= self.mode <= self.high or self.low == self.high:
            raise ValueError("a triangle needs low <= mode <= high, and low below high")
        return self


class EntryAges(Triangle):
    """The triangular distribution of age at hiring."""

    low: EntryAge
    """Youngest age."""
    mode: Annotated[float, Within(15, 65)]
    """Most likely age."""
    high: EntryAge
    """Oldest age."""
    rounding: Literal["down", "nearest"] = "nearest"
    """How a drawn age becomes a whole one."""


class StartingPay(Triangle):
    """The triangular distribution of monthly pay at hiring."""

    low: MonthlyPay
    """Lowest, in won."""
    mode: MonthlyPay
    """Most likely, in won."""
    high: MonthlyPay
    """Highest, in won."""
    growth: Rate
    """Yearly rise of the whole distribution."""


class GompertzLaw(Section):
    """The force of mortality b c^age, for members and spouses alike."""

    b: Annotated[float, Within(1e-6, 1e-3)]
    """Yearly force at birth."""
    c: Annotated[float, Within(1.08, 1.2)]
    """Its growth factor for a year of age."""


class Conventions(Section):
    """Departures from usual practice. Nominal compounding takes 6% a year as 0.5% a month."""

    extra_contribution_months: Annotated[int, Within(0, 120)] = 0
    """Months for which contributions go on beyond the service cap."""
    lump_sum_choice_capped: bool = True
    """Whether the service cap applies to the lump sum that is compared with the pension at retirement."""
    value_compounding: Compounding = "effective"
    """Of the discount rate, in values at entry."""
    fund_compounding: Compounding = "effective"
    """Of the fund's return, over the whole run."""
    reserve_compounding: Compounding = "effective"
    """Of the fund's return, in the reserve needed after the run-in."""


class ModelScheme(Section):
    """Every post is filled at the valuation date, and again in the month after it falls vacant."""

    posts: Annotated[int, Within(1, 2_000_000)]
    """Number of members at all times."""
    entry_age: EntryAges
    starting_pay: StartingPay
    retirement_age: Annotated[int, Within(40, 75)]
    """The only way out but death."""
    gompertz: GompertzLaw
    run_in_years: Annotated[int, Within(0, 200)]
    """Years in which the scheme matures. The reserve and the subsidy are those of the years after."""
    conventions: Conventions = Conventions()

    @model_validator(mode="after")
    def _hired_before_retiring(self) -> Self:
        if self.entry_age.high >= self.retirement_age:
            raise ValueError("entry_age.high must be below retirement_age")
        return self


class ConstantEconomy(Economy):
    """Rates that never change. The model scheme stands for no country, so it needs no GDP."""

    gdp: Won = 0
    """Not used."""
    gdp_growth: RateByYear = constant(0)
    """Not used."""


class ModelSchemeBasis(Basis):
    """The model scheme, under the law as it stood in the valuation year."""

    economy: ConstantEconomy
    law: OccupationalLaw
    model: ModelScheme

    hypothetical = True

    @model_validator(mode="after")
    def _within_the_model(self) -> Self:
        law, model = self.law, self.model
        if self.valuation_year >= law.old.until:
            raise ValueError(f"the model scheme follows the formula in force before {law.old.until}")
        if self.valuation_year + model.run_in_years >= self.horizon:
            raise ValueError("model.run_in_years leaves no year to observe before the horizon")
        # What the model would silently ignore.
        unused = {
            "mortality (change model.gompertz instead)": self.mortality != Mortality(),
            "fund (it starts with none)": self.fund is not None,
            "state": self.state is not None,
            "law.indexation.rule": law.indexation.rule is not None,
            "risk.economy or risk.mortality": self.risk and (self.risk.economy or self.risk.mortality),
        }
        for name, given in unused.items():
            if given:
                raise ValueError(f"the model scheme takes no {name}")
        return self
