"""A basis for the occupational engine: members, their behaviour, and pensioners."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Literal, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field, model_validator

from pensionkit.actuarial.arrays import Floats
from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis.data_files import (
    EntrantsFile,
    GroupNames,
    MembersFile,
    PensionersFile,
    RatesFile,
    SurvivorsFile,
    with_labels,
)
from pensionkit.basis.fields import (
    FIRST_YEAR,
    LAST_YEAR,
    BySex,
    FactorByYear,
    Fraction,
    FractionByAge,
    FractionByService,
    FractionByYear,
    Name,
    Section,
    Within,
    Won,
    Year,
    constant,
)
from pensionkit.basis.scenario import Change
from pensionkit.basis.schema import Basis
from pensionkit.engines.occupational.law import OccupationalLaw, Years

if TYPE_CHECKING:
    import pandas as pd

FIRST_AGE = 18

People = Annotated[float, Within(0, 1e9)]
PeopleByYear = Annotated[Schedule, Within(0, 1e9)]
Factor = Annotated[float, Within(0, 10)]
MonthlyWon = Annotated[float, Within(1e5, 1e8)]


class Group(Section):
    """An occupation. Its schedules by year describe each year's recruits, past and future."""

    entrants: FractionByYear
    """Its weight among the year's recruits; the weights are scaled to sum to 1."""
    women: FractionByYear
    """Share of women among its recruits."""
    entry_age: BySex[Annotated[Schedule, Within(FIRST_AGE, 55)]]
    """Mean age of its recruits."""
    pay: BySex[Annotated[float, Within(0.1, 10)]]
    """Its pay relative to other groups' at the same service."""
    retirement: BySex[FractionByAge]
    """Probability of retiring in the year in which an age is reached, in the past as in the future.
    For a reform of the retirement age, use `exits.retirement_delay`."""
    service_limit: FractionByService = constant(0)
    """Probability of having to leave in the year in which a length of service is reached, at any age."""
    ageing_exits: BySex[Fraction]
    """Yearly rate of voluntary retirement at the age `exits.ageing_age`."""
    new_member_exits: Fraction
    """Extra rate of leaving in the first year after hiring."""
    state_share: Fraction = 1
    """Share of its employers' contributions that the state pays."""


class Census(MembersFile):
    """Members by sex, group, age and completed service, with their standard monthly income."""

    reconstruct: list[Literal["sex", "group", "service", "pay"]] = []
    """What the file lacks, and is to be filled in at each age as the basis would have reconstructed it."""
    scale_head_count: bool = False
    """Scale `head_count` by the file's total over `count`, so that it gives only the growth."""
    bought_in_from: Year | None = None
    """The file's service is taken to include any that was bought in. If it runs from hiring instead, give
    the first year of hiring to which `members.bought_in` is to be added."""

    def people(self, valuation_year: int) -> pd.DataFrame:
        """The cells, with sex -1 where it is to be reconstructed."""
        cells = self.cells(valuation_year, unsexed="sex" in self.reconstruct)
        for column, name in (("service", "service"), ("amount", "pay")):
            if column not in cells and name not in self.reconstruct:
                remedy = f"add the column, name it with `columns`, or list {name} under `reconstruct`"
                raise self.error(f"the file does not give members' {name}; {remedy}")
        return cells.astype({"service": int}) if "service" in cells else cells


class Members(Section):
    """The members at the valuation date, reconstructed from past hiring, and those to come."""

    count: People
    """Members at the valuation date."""
    head_count: PeopleByYear
    """Members at each later year's end. Hiring fills the gap; nobody is dismissed, so 0 closes the scheme."""
    past_hires: PeopleByYear
    """Recruits in each past year. Only the shape matters: those who remain are scaled to the count."""
    entry_age_spread: Annotated[float, Within(1, 15)]
    """Standard deviation of the recruits' ages, in years."""
    oldest_entrant: Annotated[int, Within(FIRST_AGE, 74)]
    """Highest age at hiring."""
    last_age: Annotated[int, Within(FIRST_AGE + 1, 75)]
    """Whoever still serves leaves in the year of reaching this age."""
    groups: dict[Name, Group] = Field(min_length=1, max_length=30)
    """The occupations."""
    bought_in: BySex[Annotated[Schedule, Within(0, 10)]] | None = None
    """Mean years of military and earlier service that members add to their own, by year of hiring."""
    census: Census | None = None
    """Your own members, in place of those reconstructed from `count`, `past_hires` and `pay.average`."""
    entrants: EntrantsFile | None = None
    """Future recruits by age and, if the file has them, group and sex, in place of the groups' schedules."""

    @property
    def group_names(self) -> GroupNames:
        return with_labels(self.groups)

    def first_to_buy_in(self, valuation_year: int) -> int:
        """The first year of hiring to whose service `bought_in` is added."""
        if self.census is None or "service" not in self.census.people(valuation_year):
            return FIRST_YEAR
        return min(self.census.bought_in_from or LAST_YEAR, valuation_year + 1)

    @model_validator(mode="after")
    def _hired_before_leaving(self) -> Self:
        if self.oldest_entrant >= self.last_age:
            raise ValueError("oldest_entrant must be below last_age")
        return self


class Exits(Section):
    """Yearly rates of leaving, beside each group's own."""

    background: Fraction
    """The rate at every age and length of service."""
    new_member_years: Annotated[float, Within(0.1, 20)]
    """Years in which the new members' extra rate falls by a factor of e."""
    ageing_age: Annotated[int, Within(FIRST_AGE, 70)]
    """The age at which each group's rate of voluntary retirement is stated."""
    ageing_slope: Fraction
    """Rise of its logarithm with each year of age."""
    short_service_years: Years
    """Below this service fewer retire voluntarily."""
    short_service_factor: Fraction
    """By this factor."""
    multiplier: FactorByYear = constant(1)
    """Factor on every rate of leaving, retirement too, by year; rates stop at 1."""
    retirement_delay: Annotated[Schedule, Within(-5, 15)] = constant(0)
    """Whole years by which members retire later (earlier if negative), by year.
    `members.last_age` still holds."""
    voluntary_factor: Factor = 1
    """Factor on the rates other than `retirement`, after the valuation date only."""
    death_ratio: BySex[Factor] | None = None
    """Deaths in service relative to the basis's mortality."""
    table: RatesFile | None = None
    """Your own rates, by the age and service reached in the year,
    in place of all those above but the multiplier. They include retirement at the ages that they cover;
    at others, the groups' `retirement` is added."""


class PayScale(Section):
    """Standard monthly income. The scale keeps its shape, and all of it moves with wage growth."""

    average: MonthlyWon
    """Mean over the members in the valuation year, in won a month."""
    slope: Annotated[float, Within(-0.05, 0.15)]
    """Rise of log income with the first year of service."""
    final_slope: Annotated[float, Within(-0.05, 0.15)]
    """Its rise in the last year before the scale turns flat; the slope changes evenly in between."""
    flat_after: Annotated[float, Within(1, 60)]
    """Years of service from which it is flat."""
    reference_average: MonthlyWon | None = None
    """The announced all-member average in the valuation year, for the cap and redistribution; it follows
    wage growth. If not given, `average`; without a file of pay, that then follows the members' own mean."""

    def seniority(self, service: ArrayLike) -> Floats:
        """Income relative to a new member's."""
        years = np.minimum(service, self.flat_after)
        return np.exp(years * (self.slope + (self.final_slope - self.slope) * years / (2 * self.flat_after)))


class Elections(Section):
    """What leavers and survivors choose."""

    pension: FractionByService
    """Share of vested leavers who take a pension and not the lump sum."""
    commutation: FractionByService = constant(0)
    """Share of those who take part of it as a lump sum."""
    years_kept: Years = 0
    """The years of service that they keep as a pension."""
    early: Fraction = 0
    """Share who claim early, of those who may."""
    linking: FractionByYear = constant(0)
    """Share of unvested leavers who link their service to the National Pension."""
    linking_completion: Fraction = 1
    """Share of those who go on to qualify; the rest take the lump sum."""
    survivor_pension: FractionByService
    """Share of survivors who take a pension after a vested member's death in service."""
    succession: BySex[FractionByAge]
    """Share of pensioners' deaths that leave a survivor's pension, by the pensioner's sex and age."""
    spouse_age_gap: Annotated[int, Within(-10, 10)]
    """Years by which husbands are older."""
    earnings_test: FractionByAge = constant(1)
    """Share of retirement pensions that is paid after the earnings test."""


class Stock(Section):
    """People with a pension at the valuation date, reconstructed from totals."""

    count: People
    """How many."""
    women: Fraction
    """Share of women."""
    ages: BySex[Annotated[Schedule, Within(0, 1e9, by="age")]]
    """Numbers or shares in bands, by each band's first age; the last band must hold 0, which closes it."""
    amount: Won
    """Their pensions together, in won a year, before the earnings test."""
    age_slope: Annotated[float, Within(-0.1, 0.1)] = 0
    """Rise of the log pension with each year of age."""

    @model_validator(mode="after")
    def _closed_bands(self) -> Self:
        if any(bands.values[-1] != 0 or not sum(bands.values) for bands in self.ages.both()):
            raise ValueError(
                "ages needs some people, and a last band of 0, such as {60: 800, 70: 200, 80: 0}"
            )
        return self


class Waiting(Stock):
    """Former members whose pension has not started."""

    start_age: Annotated[int, Within(FIRST_AGE, 80)]
    """The age at which it will."""


class Pensioners(Section):
    """Those who had left by the valuation date, and their survivors."""

    retired: Stock | None = None
    survivors: Stock | None = None
    deferred: Waiting | None = None
    census: PensionersFile | None = None
    """Your own pensioners, with pensions before the earnings test.
    Rows labelled 유족 (survivor) or 대기 (deferred) are those; the rest are retired.
    Each kind that a file has replaces its reconstruction above."""
    survivors_census: SurvivorsFile | None = None
    """Survivors, if they are in a file of their own."""
    deferred_census: PensionersFile | None = None
    """Deferred members, if they are in a file of their own, with the pension that they have earned."""

    def from_files(self, valuation_year: int) -> dict[str, tuple[Floats, Floats]]:
        """Head counts and yearly won by [sex, age], for those of retired,
        survivors and deferred that files give."""
        stocks: dict[str, tuple[Floats, Floats]] = {}
        for source, own in (
            (self.census, ""),
            (self.survivors_census, "survivors"),
            (self.deferred_census, "deferred"),
        ):
            for benefit, (counts, amounts) in source.stocks(valuation_year).items() if source else ():
                kind = own or (benefit if benefit in ("survivors", "deferred") else "retired")
                earlier = stocks.get(kind, (0 * counts, 0 * amounts))
                stocks[kind] = earlier[0] + counts, earlier[1] + amounts
        return stocks

    @property
    def deferred_start_age(self) -> int | None:
        sources = self.deferred_census, self.census, self.deferred
        return next((source.start_age for source in sources if source and source.start_age), None)


class Finance(Section):
    """Flows that are modelled as ratios."""

    employer_base: Factor | None = 1
    """The employers' base relative to the members' base, which stops at the caps. With null, employers pay
    on `pay_budget`."""
    pay_budget: Factor = 1
    """The pay budget (보수예산) relative to payroll. It counts only if `employer_base` is null."""
    other_contributions: Fraction = 0
    """Back-payments and repayments, relative to the members' contributions."""
    administration: Fraction = 0
    """Running costs relative to benefits; part of outgo."""
    allowance_state_share: Fraction = 1
    """Share of the retirement allowance, which is outside outgo, that the state pays."""


class Conventions(Section):
    """Simplifications that a study may have made. The defaults follow the statute and usual practice."""

    pensions_paid_on: Literal["average", "closing"] = "average"
    """average: a pension is paid for half of its first and last years. closing: all of the first,
    none of the last."""
    death_rate_at: Literal["mid_year", "closing_age"] = "mid_year"
    """mid_year: the mean of the rates at the ages before and after the birthday. closing_age:
    the later one."""
    exits_include_deaths: bool = False
    """Whether the rates of leaving already count deaths in service."""
    start_age_retested: bool = False
    """Test the start age anew each year of waiting, as if the service had just ended. Leavers then
    choose an early pension in view of later years' law, so a reform of that age acts before its year."""
    deferred_leave_survivors: bool = True
    """Whether a death before the pension starts leaves a survivor's pension."""


class OccupationalBasis(Basis):
    """An employer's scheme, such as the Government Employees Pension or the Teachers' Pension."""

    law: OccupationalLaw
    members: Members
    exits: Exits
    pay: PayScale
    elections: Elections
    pensioners: Pensioners = Pensioners()
    finance: Finance = Finance()
    conventions: Conventions = Conventions()

    for_staff = True
    unset = Basis.unset | {"law.lump_sum.income_cap": "law.income_cap"}

    def _changed(self, changes: Sequence[Change], by_user: bool) -> Self:
        def redirected(change: Change) -> Change:
            """Where employers pay on the pay budget, a larger base for them is a larger budget."""
            if (
                change.key == "finance.employer_base"
                and self.finance.employer_base is None
                and (change.scale or change.shift)
            ):
                return change.model_copy(update={"key": "finance.pay_budget"})
            return change

        return super()._changed([redirected(change) for change in changes], by_user)

    @property
    def average_pay(self) -> float:
        """The members' mean income at the valuation date, in won a month."""
        cells = self.members.census.people(self.valuation_year) if self.members.census else {}
        return (
            float(np.average(cells["amount"], weights=cells["count"]))
            if "amount" in cells
            else self.pay.average
        )

    @model_validator(mode="after")
    def _after_the_old_formula(self) -> Self:
        if self.valuation_year < self.law.old.until - 1:
            raise ValueError("the valuation date cannot be before the end of law.old_formula")
        return self

    @property
    def open_elections(self) -> Elections:
        """The elections as far as the law offers them: without a lump sum, all who vest take a pension."""
        if self.law.lump_sum is not None:
            return self.elections
        forced = {"pension": 1, "survivor_pension": 1, "commutation": 0}
        return Elections.model_validate(dict(self.elections) | forced)

    def _unused(self) -> list[str]:
        given, taken = self.elections, self.open_elections
        return [
            f"elections.{name} is not used: the law has no lump_sum, so all who vest take a whole pension"
            for name, value in given
            if value != getattr(taken, name)
        ]
