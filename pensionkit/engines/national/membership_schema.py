"""Who is a member of the National Pension, and how their past service is rebuilt."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from pensionkit.basis.data_files import GroupNames, MembersFile, with_labels
from pensionkit.basis.fields import (
    BySex,
    FactorByAge,
    FactorByYear,
    Fraction,
    FractionByYear,
    Name,
    Section,
    Within,
    constant,
)


class Voluntary(Section):
    """Those who join by choice. Both rates are relative to participation and coverage, as members are."""

    joining: FractionByYear
    """Members below the exit age for each resident, where the profile is 1; by year."""
    continuing: FactorByYear
    """Years that a resident pays after the exit age, spread evenly up to the start age; by year."""
    profile: BySex[FactorByAge]
    """Relative rate, by age."""


class Group(Section):
    """A class of members, such as workplace, urban or rural."""

    share: FractionByYear | None = None
    """Its share of all members, by year. One group leaves this out and takes the rest."""
    regional: bool = False
    """Whether its members pay the regional rate."""
    exemption: FractionByYear = constant(0)
    """Share of its members who are excused from paying, by year."""
    collection: FractionByYear = constant(1)
    """Share of the contributions due that is paid, by year. Unpaid months earn no service."""
    income_level: FactorByYear = constant(1)
    """Its members' income relative to `earnings`, by year."""
    voluntary: Voluntary | None = None
    """In place of `share`: members who come on top of the others, and do not count towards the A value."""
    back_payments: FactorByYear = constant(0)
    """Earlier years bought for each year that its members pay, at that year's rates; by year."""

    @property
    def by_choice(self) -> Voluntary | None:
        return self.voluntary if self.share is None else None


class Census(MembersFile):
    """Members by sex and age, with their group, years of service and monthly contribution base if known."""

    former_service: Fraction = 0.5
    """Mean service of the residents who are not in the file, relative to that of members of the same age."""


class Membership(Section):
    """Members as a share of residents. Years up to the valuation year rebuild past service."""

    profile: BySex[FactorByAge]
    """Participation at each age, relative to `participation`."""
    participation: FactorByYear
    """Level of participation, by year."""
    women_share: FractionByYear = constant(0.5)
    """Women's share of members, were the sexes equal in number and profile; by year."""
    coverage: FractionByYear = constant(1)
    """Share of participants who are enrolled, by year."""
    groups: Annotated[dict[Name, Group], Field(min_length=1)]
    """The classes of members, by name."""
    past_density: FactorByYear = constant(1)
    """Factor on the service earned in each year up to the valuation date. Prefer the causes below."""
    refunded: BySex[FractionByYear] | None = None
    """Share of each of those years' service that has been refunded since, and not paid back."""
    persistence: Annotated[float, Within(0.001, 0.95)] = 0.3
    """Correlation between one person's years of contribution. Near 0 everyone has the cohort's mean
    service; near 1 some pay always and the rest never."""
    top_up: Annotated[float, Within(0, 0.5)] = 0
    """Those who would fall short of the minimum service by up to this share of it make up the rest, by
    staying on or paying back. It moves service within a cohort, and adds none."""
    census: Census | None = None
    """Your own members. They set the level at each age; the schedules above then give only its changes."""

    @property
    def group_names(self) -> GroupNames:
        return with_labels(self.groups)

    @model_validator(mode="after")
    def _one_takes_the_rest(self) -> Self:
        if sum(group.share is None and not group.voluntary for group in self.groups.values()) != 1:
            raise ValueError("exactly one group must leave out `share`; it takes the rest of the members")
        return self
