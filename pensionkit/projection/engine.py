"""What an engine offers. Shared code calls this, and never asks which engine it has.

Each part is the module of the same name in the engine's folder. A part that is None does not apply.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, TypeVar

from pensionkit.basis.loading import engine_named
from pensionkit.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

    from pensionkit.actuarial.arrays import Floats, Ints
    from pensionkit.actuarial.sampling import Results
    from pensionkit.actuarial.schedule import Schedule
    from pensionkit.basis.data_files import GroupNames
    from pensionkit.basis.schema import Basis
    from pensionkit.basis.sections.careers import ClaimWindow
    from pensionkit.projection.accounts.cohorts import CohortAccounts
    from pensionkit.projection.career import Career, Claim, Rights
    from pensionkit.projection.environment import Environment
    from pensionkit.projection.finances import Columns
    from pensionkit.projection.indexation import Resolved
    from pensionkit.projection.people import People, Ratios, YearEnd
    from pensionkit.projection.world import World

B = TypeVar("B", bound="Basis")
B_contra = TypeVar("B_contra", bound="Basis", contravariant=True)
Part = TypeVar("Part")

Remarks = Iterator[tuple[str, str, str]]  # the parameter, and the warning in English and Korean


class Liabilities(Protocol[B_contra]):
    def run_off_year(self, basis: B_contra) -> int:
        """The year by which everyone with rights at the horizon has died."""

    def present_values(self, detail: Any, cash: Floats) -> dict[str, Floats]:
        """Of each group's rights at each year's end, from one path to that year. They are values at the
        valuation date, as `cash` is of 1 paid in each year."""

    def benefits(self, detail: Any) -> Floats:
        """What the formulas pay, by [year from the valuation year, path]."""

    def cohort_accounts(self, detail: Any) -> Iterator[CohortAccounts]:
        """Each path's personal accounts."""


class Careers(Protocol[B_contra]):
    def rights(
        self, basis: B_contra, env: Environment, career: Career, years: Ints, relative: Floats, claim: Claim
    ) -> Rights:
        """For flat careers on `relative` multiples of the average income."""

    def pay_scale(self, basis: B_contra) -> Floats:
        """Pay by year of service, in multiples of the average income; the typical career averages 1."""

    def average_income(self, basis: B_contra, env: Environment) -> Floats:
        """Yearly won in each of `env.years`."""

    def start_age(self, basis: B_contra, career: Career) -> Floats:
        """The age from which the law pays these careers' pensions in full, once they have ended."""

    def claim_windows(self, basis: B_contra) -> tuple[ClaimWindow, ClaimWindow]:
        """The terms for an early and for a late claim. A window of no years is one that the law lacks."""

    def first_cohort(self, basis: B_contra) -> int:
        """The earliest year of entry that is worth showing."""


class Levers(NamedTuple):
    """Where a statute holds what a parametric reform moves."""

    payers: Schedule  # all parties' contribution rate as a multiple of `law.contribution_rate`, by year
    accrual: tuple[str, float]  # the accrual rate's key, and the years for which it is stated
    start_age_key: str


class RollForward(Protocol[B]):
    """From one valuation date to the next, and what an analysis of that change needs."""

    FILES: dict[str, str]  # the parameter that names each kind of file
    SUMS: dict[str, str]  # the parameter that holds each of `year_end`'s sums
    HEAD_COUNT: str | None  # the schedule of members, unless they follow from the residents

    def opening_people(self, detail: Any) -> dict[str, People]:
        """Each group at the valuation date."""

    def year_end(self, detail: Any) -> tuple[dict[str, pd.DataFrame], dict[str, float]]:
        """People by kind of file, and sums by name, at the end of the first projected year."""

    def next_values(self, old: B, end: YearEnd, values: dict[str, Any], files: Mapping[str, Any]) -> None:
        """Add to next year's `values` the parameters that must agree with its `files`."""

    def stale(self, old: B) -> dict[str, str]:
        """What a year's passing has outdated and no roll-forward mends, with the reason."""

    def step_of(self, key: str, old: B, new: B) -> str | None:
        """ "people" or "method", if a change in one of the engine's own inputs counts as that."""

    def rebased(self, key: str, old: B, new: B) -> float:
        """The factor that restates an old schedule from the level that the new valuation found."""

    def with_members_held(self, basis: B) -> B:
        """The basis with its opening members fixed, whatever assumption is then changed."""


class Profile(Protocol):
    """A projection's people, as a report describes them."""

    def by_age(self, detail: Any) -> Ratios:
        """The first projected year's decrements and pay, by [sex, age]."""

    def adequacy(self, detail: Any) -> Ratios:
        """New pensions, and how far they reach, by [year from the valuation year, sex]."""


class DataChecks(Protocol[B_contra]):
    TEMPLATE: str  # the lines of a starter basis that name the files of people
    STOCKS: dict[str, str]  # for each kind of pension in a file, the section of `pensioners` that it replaces
    NO_STOCK: tuple[str, str]  # the rest of the key, and the value, that empty such a section

    def replaced(self, basis: B_contra) -> dict[str, str]:
        """For each file of members or rates, a pattern for the parameters that no longer move any result."""

    def remarks(self, basis: B_contra) -> Remarks:
        """Where the rest of the basis changes a file of members, or is overridden by it."""


class Experience(Protocol[B_contra]):
    """For a scheme whose members are hired and leave."""

    def expected_exits(self, cells: pd.DataFrame, basis: B_contra) -> pd.DataFrame:
        """`cells` with the `expected` exits, deaths among them, and `expected_deaths`."""

    def exits_include_deaths(self, basis: B_contra) -> bool:
        """Whether a table of exits is to count deaths in service too."""

    def retirement_ages(self, basis: B_contra, group: str, sex: str) -> list[int]:
        """The ages at which exits jump, and must not be smoothed."""

    def assumed_entrants(self, basis: B_contra) -> pd.Series:
        """The share of the first projected year's recruits at each age."""


class Recruits(Protocol[B_contra]):
    """For a scheme that can be closed to recruits, who then join another."""

    def hired_from(self, basis: B_contra, first_year: int, last_year: int) -> tuple[Floats, Floats, Ints]:
        """Those who would serve at each year's end, by [year from `first_year`, sex, cell]; their yearly pay
        at the valuation year's level, likewise; and each cell's age."""


class Paths(Protocol):
    """A job for the runner: outcomes by [path, variant], and the first variant's `yearly.` series."""

    batch_size: int

    def __call__(self, paths: range) -> Results: ...


class Engine(Protocol[B]):
    schema: type[B]
    liabilities: Liabilities[B] | None = None
    careers: Careers[B] | None = None
    roll_forward: RollForward[B] | None = None
    profile: Profile | None = None
    data_checks: DataChecks[B] | None = None
    experience: Experience[B] | None = None
    recruits: Recruits[B] | None = None

    def prepare(self, basis: B, env: Environment, last_year: int, like: Any) -> Any:
        """All that no path changes, with `cells`, the size of a path's largest array of amounts.

        `like` is None, or another basis's for the same mortality and years.
        """

    def run(self, fixed: Any, world: World, resolved: Resolved) -> Any:
        """The arrays of people and pensions on each path, which are a projection's `detail`."""

    def columns(self, detail: Any, /) -> Columns:
        """The yearly table behind them, in current won."""

    def levers(self, basis: B) -> Levers | None:
        return None

    def group_names(self, basis: B) -> GroupNames:
        """The groups of members, each with the labels by which files call it."""
        return {}

    def member_paths(self, bases: Sequence[Basis], seed: int) -> Paths | None:
        """A simulation of members' lives, for an engine that draws those rather than economies."""
        return None


def engine_of(basis: Basis) -> Engine[Any]:
    return engine_named(basis.engine)


def roll_forward_of(basis: Basis) -> RollForward[Any]:
    return required(engine_of(basis).roll_forward, basis, "a model scheme has no valuation date to move")


def required(part: Part | None, basis: Basis, cause: str) -> Part:
    """An engine's part, or the refusal of a question that needs it."""
    if part is None:
        raise InputError(cause, basis.name)
    return part
