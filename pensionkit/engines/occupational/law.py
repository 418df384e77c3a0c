"""An occupational scheme's statute, after that of the Government Employees Pension."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.fields import (
    FIRST_YEAR,
    Date,
    FactorByYear,
    Fraction,
    FractionByService,
    FractionByYear,
    Section,
    Within,
)
from pensionkit.basis.sections.indexation import Indexation

Years = Annotated[float, Within(0, 60)]
YearsByYear = Annotated[Schedule, Within(0, 60)]
Months = Annotated[float, Within(0, 5)]


class OldFormula(Section):
    """Service before standard monthly income replaced the narrower monthly pay (보수월액)."""

    until: Date
    """The first year of service that no longer follows it; 2013.5 is 1 July 2013."""
    replacement: FractionByService
    """Pension as a share of average pay, by years of such service."""
    averaging_years: Annotated[Schedule, Within(0.01, 60)]
    """Years of pay that are averaged, by year of leaving."""
    pay_ratio: Annotated[float, Within(0.1, 1)]
    """Monthly pay as a share of standard monthly income."""
    pay_date: Literal["reform", "leaving"] = "reform"
    """reform: pay at the end of the old formula, revalued, as the statute has it. leaving: pay at leaving."""


class TransitionFactor(Section):
    """The share of income that counts for service under the new formula (이행률)."""

    new_entrants: Annotated[Schedule, Within(0.1, 2, by="service")]
    """The factor for those with no earlier service, by completed years of service."""
    uplift: Annotated[float, Within(0, 0.05)]
    """Relative rise of the factor for each begun year of earlier service."""
    uplift_years: Years
    """The most years of earlier service that raise it."""
    long_service: Years
    """Total service beyond which years are reduced, for as many years as were served earlier."""
    long_service_factor: Fraction
    """What such a year counts."""
    longest_service: Years
    """Longer service takes this service's factor."""


class Redistribution(Section):
    """Part of the accrual rate applies to a blend of the member's and the all-member average income."""

    from_year: Date
    """First year of service that it covers."""
    accrual_rate: Annotated[float, Within(0, 0.05)]
    """The part of the accrual rate."""
    longest_service: Years
    """Service beyond this is not redistributed."""
    factor: Annotated[Schedule, Within(0, 10, by="income ratio")]
    """Factor on income, by its ratio to the all-member average."""
    averaging_years: Annotated[int, Within(1, 10)]
    """Years before leaving over which the all-member average is taken, in constant prices."""
    ceiling_rate: Annotated[float, Within(0, 0.05)]
    """Redistribution cannot lift the pension for these years above this accrual rate on own income."""
    ceiling_years: Years | None = None
    """The most years that count towards that ceiling; all of them if not given."""


class CapExtension(Section):
    """A longer service cap for those serving at a date."""

    from_year: Date
    """The year from whose start it holds."""
    years: Annotated[Schedule, Within(1, 60, by="service")]
    """The cap, by service before that date."""


class Early(Section):
    """The pension claimed before the start age."""

    years: Annotated[int, Within(0, 15)]
    """The most years early."""
    reduction: Annotated[float, Within(0, 0.2)]
    """Cut for each year early."""
    on_death: bool = False
    """Whether a death before the start age leaves a share of the early pension, not of the full one.
    An earlier death than `years` allows takes the largest cut."""


class StartByService(Section):
    """Early recruits draw the pension on leaving, at any age, once they have served long enough."""

    cohort: Date
    """The entry of `start_age` whose age is waived. Ages stated under any other entry hold."""
    highest_age: Annotated[float, Within(0, 80)]
    """A reform that raises that entry's age above this one is not waived."""
    hired_before: Date
    """It covers those hired before this year."""
    from_year: Date
    """The year at whose start their service is measured."""
    years: Years
    """They must serve this long, and as long again as they then fell short of it."""


class LumpSumScale(Section):
    """Months of pay for each year of service."""

    short_service: FactorByYear
    """Below the threshold, by year of leaving."""
    base: Months
    """From the threshold."""
    step: Annotated[float, Within(0, 0.1)]
    """Added for each year beyond the threshold, or for each commuted year."""


class LumpSum(Section):
    """Lump sums on leaving or death, and in place of part of a pension."""

    threshold: Years
    """Years of service from which the scale rises."""
    old: LumpSumScale | None = None
    """On monthly pay, for service under the old formula. Left out: as `new`."""
    new: LumpSumScale
    """On standard monthly income, for later service."""
    at_least_contributions: bool
    """Whether the member's own contributions are a floor."""
    interest: Annotated[float, Within(0, 0.3)] | None = None
    """Simple yearly interest on those contributions. If not given, they are revalued with pay."""
    income_cap: Annotated[Schedule, Within(0.5, 100)] | None = None
    """Highest final income that counts for lump sums and the allowance, as a multiple of the all-member
    average, by year. If not given, the cap on pensions."""


class Allowance(Section):
    """The retirement allowance (퇴직수당), paid on every exit."""

    old: FractionByService | None = None
    """Months of monthly pay for each year under the old formula, by total service. Left out: as `new`."""
    new: FractionByService
    """Months of standard monthly income for each later year, by total service."""
    longest_service: Years
    """The most years that count."""


class Supplements(Section):
    """Lump sums paid beside a survivor's pension."""

    in_service: Fraction
    """Share of the lump sum added on a death in service."""
    after_retirement: Fraction
    """Share of the lump sum added on a death just after retirement; it falls evenly to nothing."""
    years: Annotated[float, Within(0.1, 10)]
    """Years over which it falls to nothing."""


_NO_OLD_FORMULA = {"until": FIRST_YEAR, "replacement": 0, "averaging_years": 1, "pay_ratio": 1}


class OccupationalLaw(Section):
    """Contributions and benefits, with their history. A scheme leaves out the sections that it lacks."""

    contribution_rate: Annotated[Schedule, Within(0, 0.6)]
    """The member's rate by year: on monthly pay under the old formula, on standard monthly income after."""
    employer_match: FactorByYear
    """The employers' rate as a multiple of the member's, by year."""
    income_cap: Annotated[Schedule, Within(0.5, 100)]
    """Highest income that counts for contributions and pensions, as a multiple of the all-member average,
    by year."""
    service_cap: YearsByYear
    """The most years that are paid for and count, by year of leaving."""
    cap_extension: CapExtension | None = None
    vesting_years: YearsByYear
    """Service needed for a pension, by year of leaving. It need not be whole."""
    start_age: dict[Date, Annotated[Schedule, Within(0, 80)]] = Field(min_length=1)
    """For those hired from each year, the age at which the pension starts, by year of leaving.
    0 pays it from leaving."""
    start_by_service: StartByService | None = None
    early: Early | None = None
    old_formula: OldFormula | None = None
    accrual_rate: Annotated[Schedule, Within(0, 0.05)]
    """Share of average income earned by each later year of service, by that year."""
    transition_factor: TransitionFactor | None = None
    redistribution: Redistribution | None = None
    lump_sum: LumpSum | None = None
    allowance: Allowance | None = None
    survivor_rate: dict[Date, FractionByYear] = Field(min_length=1)
    """For those hired from each year, the survivor's share of the pension, by year of death."""
    child_age: Annotated[int, Within(1, 40)] | None = None
    """A survivor who is younger than this is a child, whose pension ends at this age."""
    supplements: Supplements | None = None
    indexation: Indexation

    @property
    def old(self) -> OldFormula:
        """The old formula, or else one that covers no service."""
        return self.old_formula or OldFormula.model_validate(_NO_OLD_FORMULA)

    @property
    def early_terms(self) -> Early:
        """The early pension, or else one that allows no year."""
        return self.early or Early(years=0, reduction=0)
