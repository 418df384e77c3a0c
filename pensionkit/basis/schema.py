"""The basis: a scheme's law, its members at a date, and assumptions."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import PrivateAttr, ValidationError, model_validator

from pensionkit.actuarial.schedule import Schedule
from pensionkit.basis import composition, editing, real_rates
from pensionkit.basis.fields import Name, Section, Text, Within, Year, unknown
from pensionkit.basis.layers import Layers, describe, shipped_scheme, shipped_schemes
from pensionkit.basis.scenario import Change, Scenario, rewritten, value_at, words_of
from pensionkit.basis.scenario_file import scenario_file
from pensionkit.basis.sections.accounting import Accounting
from pensionkit.basis.sections.assumptions import Debt, Economy, Fund, Mortality
from pensionkit.basis.sections.balancing import Balancing
from pensionkit.basis.sections.careers import Careers
from pensionkit.basis.sections.deferral import Deferral
from pensionkit.basis.sections.experience import Experience
from pensionkit.basis.sections.indexation import UNSET_IN_A_RULE
from pensionkit.basis.sections.population import Population
from pensionkit.basis.sections.report import Report
from pensionkit.basis.sections.risk import Risk
from pensionkit.basis.sections.state import StateMoney
from pensionkit.basis.sections.structural import Accounts, Integration
from pensionkit.errors import InputError
from pensionkit.files.shipped import is_our_own

MAX_YEARS = 400

log = logging.getLogger("pensionkit")


class Source(Section):
    """Where an input comes from."""

    tag: Literal["statute", "published", "fitted", "assumed"]
    """What kind of evidence it rests on."""
    note: Text
    """The citation or the reasoning."""


class Fitted(Section):
    """An input that calibration may move."""

    low: float
    """Lower bound."""
    high: float
    """Upper bound."""
    start: float
    """First guess. A weak penalty holds the input near it where the published figures say nothing."""
    tied: list[str] = []
    """Other inputs that take the same value."""

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if not self.low <= self.start <= self.high or self.low == self.high:
            raise ValueError("start must lie between low and high")
        return self


class Reform(Section):
    """The reform package that the report analyses. Its parts are the scenarios of kind `measure`."""

    title: Text
    """What a report calls it."""
    before: Name | None = None
    """The scenario without the reform; the basis itself if not given."""
    after: Name | None = None
    """The scenario with the reform; the basis itself if not given."""
    first_year: Year
    """The year in which it takes effect, and from which savings are summed."""


class Basis(Section):
    """What every scheme's basis holds. Each engine adds its law and its members."""

    name: Name
    """Short name; the file's name if not given."""
    scheme: Name
    """Which pension scheme: the folder schemes/NAME beside the file that names it, or a shipped one."""
    engine: Literal["occupational", "national", "model_scheme"]
    """Which model projects it."""
    title: Text
    """Title of the report."""
    organisation: Text | None = None
    """Who issues the report."""
    commentary: Text | None = None
    """The issuer's own words for the first page."""
    valuation_year: Annotated[int, Within(1970, 2100)]
    """Members, pensioners and the fund are given at the end of this year."""
    horizon: Year
    """Last year of the projection."""
    price_year: Annotated[int, Within(1960, 2100)]
    """The year of constant prices."""
    chapters: list[str] = []
    """The report's chapters in order: shipped names, or paths of your own notebooks."""
    published: str | None = None
    """The published figures to reconcile with: a shipped basis's name, or a folder."""
    predecessor: str | None = None
    """The previous valuation: a basis or a report folder."""
    report: Report = Report()
    reform: Reform | None = None
    economy: Economy
    mortality: Mortality = Mortality()
    fund: Fund | None = None
    debt: Debt = Debt()
    state: StateMoney | None = None
    accounting: Accounting | None = None
    personal_accounts: Accounts | None = None
    integration: Integration | None = None
    balancing: Balancing | None = None
    careers: Careers | None = None
    deferral: Deferral | None = None
    risk: Risk | None = None
    experience: Experience | None = None
    calibration: dict[str, Fitted] | None = None
    """The inputs that `pensionkit calibrate` fits, by dotted path."""
    scenarios: dict[Name, Scenario] = {}
    """Named diffs."""
    sources: dict[str, Source] = {}
    """The source of each input, by dotted path; in a file, a path covers everything under it."""

    # A hypothetical scheme has invented members, keeps one year's law, and may run its fund below zero.
    hypothetical: ClassVar[bool] = False
    # An employer's scheme for its own staff, rather than social security.
    for_staff: ClassVar[bool] = False
    # The schedules whose years are years of birth.
    by_birth: ClassVar[tuple[str, ...]] = ()
    # For each schedule by year that may be left out, the number or the other schedule that has that effect.
    unset: ClassVar[dict[str, float | str]] = {
        "economy.fund_return": "economy.discount_rate",
        "careers.history.inflation": "economy.inflation",
        "careers.history.wage_growth": "economy.wage_growth",
        "careers.history.interest": "economy.discount_rate",
        "personal_accounts.share": 0,
        **UNSET_IN_A_RULE,
        **{f"state.{name}": 0 for name in StateMoney.model_fields},
    }

    _layers: Layers | None = PrivateAttr(None)
    _original: Self | None = PrivateAttr(None)
    _applied: tuple[str, ...] = PrivateAttr(())
    _changed_keys: tuple[str, ...] = PrivateAttr(())
    _scenario_files: dict[str, Layers] = PrivateAttr({})
    _chain: tuple[Self, list[str]] | None = PrivateAttr(None)  # before the latest scenarios, and their names

    @model_validator(mode="after")
    def _horizon_follows(self) -> Self:
        if not 0 < self.horizon - self.valuation_year <= MAX_YEARS:
            raise ValueError(
                f"horizon must be 1 to {MAX_YEARS} years after valuation_year {self.valuation_year}"
            )
        return self

    @model_validator(mode="after")
    def _structural_reforms_lie_ahead(self) -> Self:
        if (self.personal_accounts or self.integration) and self.hypothetical:
            raise ValueError("a model scheme cannot have personal accounts, or join another scheme")
        if self.integration and self.integration.from_year <= self.valuation_year:
            raise ValueError(f"integration.from_year must be after {self.valuation_year}")
        if self.personal_accounts and self.personal_accounts.first_year <= self.valuation_year:
            raise ValueError(
                f"accounts start empty, so personal_accounts.share must be 0 up to {self.valuation_year}; "
                f"set it from a later year, as in {{{self.valuation_year}: 0, {self.valuation_year + 2}: 1}}"
            )
        return self

    @property
    def files(self) -> tuple[Path, ...]:
        """Every parameter and data file that the basis names; its own file is the first."""
        return self._layers.files if self._layers else ()

    @property
    def scheme_folder(self) -> Path | None:
        """Where the scheme's files are; None if the basis's own file says all that is known of it."""
        if self._layers and self._layers.data.get("scheme") == self.scheme:
            return self._layers.scheme_folder
        return shipped_scheme(self.scheme)

    @property
    def has_own_scheme(self) -> bool:
        """Whether the scheme is the user's, and not a shipped one."""
        return not (self.scheme_folder and is_our_own(self.scheme_folder))

    @property
    def applied(self) -> tuple[str, ...]:
        """The scenarios that have been applied, parents included."""
        return self._applied

    @property
    def original(self) -> Self:
        """The basis as its files give it, before any scenario or change."""
        return self._original or self

    @property
    def earliest_reform_year(self) -> int:
        """The default start of a reform: a report follows its valuation date by a year, and a law by two."""
        return self.valuation_year + 2

    @property
    def residents(self) -> Population | None:
        """The nation's population, if the basis projects it."""
        return None

    @property
    def has_fund(self) -> bool:
        """Whether surpluses are saved. Without a fund, the state meets each year's deficit."""
        return self.fund is not None or self.hypothetical

    def value(self, key: str) -> Any:
        """The parameter at a dotted path."""
        try:
            return value_at(self, key)
        except ValueError as error:
            raise InputError(str(error), self.name, key) from None

    def with_values(self, values: Mapping[str, Any]) -> Self:
        """A copy with parameters set by dotted path."""
        return self.with_changes({"key": key, "set": value} for key, value in values.items())

    def with_changes(self, changes: Iterable[Change | Mapping[str, Any]] | Mapping[str, Any]) -> Self:
        """A copy with the changes made in order, and validated as a file would be.

        A change is a `Change`, or a dict as a scenario file has it: {"key": ..., "set": ..., "from": ...}.
        """
        listed = [changes] if isinstance(changes, Mapping | Change) else changes
        return self._changed([editing.as_change(change, self) for change in listed], by_user=True)

    def _unused(self) -> list[str]:
        """A note on each input that the rest of the basis leaves without effect."""
        return []

    def with_scenarios(self, *names: str | Path) -> Self:
        """A copy under these scenarios: names, files, or "FILE:NAME" for one of a file's several.

        Parents apply first, each once. A warning names any two that change the same parameter.
        """
        basis, wanted = self, []
        for given in map(str, names):
            if given not in basis.scenarios and (found := scenario_file(given)):
                file, scenarios, given = found
                basis = basis.model_copy(update={"scenarios": basis.scenarios | scenarios})
                basis._scenario_files = basis._scenario_files | dict.fromkeys(scenarios, file)
            wanted.append(given)
        try:
            return basis._under(wanted)
        except composition.LineageError as error:
            layers = basis._layers_of(error.named_by) if error.named_by else None
            place = ("scenarios", error.named_by)
            raise (layers.error(place, str(error)) if layers else InputError(str(error), self.name)) from None

    def _under(self, wanted: list[str]) -> Self:
        def unapplied(basis: Basis, names: list[str]) -> list[str]:
            return [
                name for name in composition.in_order(self.scenarios, names) if name not in basis._applied
            ]

        start, earlier = self._chain or (self, [])
        new, asked = unapplied(self, wanted), [*earlier, *wanted]
        changed = self
        if earlier and set(new) & set(composition.starting_points(self.scenarios, wanted)):
            # A parent belongs before the scenarios of the last call too, as if all had been named at once.
            changed = start.model_copy(update={"scenarios": self.scenarios, "horizon": self.horizon})
            changed._scenario_files = self._scenario_files
        for name in unapplied(changed, asked):
            changed = changed._under_one(name)
        for note in composition.clashes(self.scenarios, [*start._applied, *asked], changed._applied, new):
            log.warning(note)
        if new:
            changed._chain = start, asked
        return changed

    def _under_one(self, name: str) -> Self:
        changes, layers = self.scenarios[name].changes, self._layers_of(name)
        written = layers and layers.origins.get(("scenarios", name))
        try:
            changed = self._changed(changes, by_user=not (written and is_our_own(written[0])))
        except InputError as error:
            if layers is None:
                raise
            index = next((i for i, one in enumerate(changes) if str(error.place).startswith(one.key)), 0)
            raise layers.error(
                ("scenarios", name, "changes", index), f"{error.place}: {error.cause}"
            ) from None
        changed._applied = (*self._applied, name)
        return changed

    def _layers_of(self, scenario: str) -> Layers | None:
        return self._scenario_files.get(scenario, self._layers)

    def _changed(self, changes: Sequence[Change], by_user: bool) -> Self:
        changed = self
        pending: Any = dict(self)
        for change in changes:
            try:
                steps = [editing.unrestored(change, self)]
                if editing.needs_the_basis(steps[0]):
                    changed, pending = self._revalidated(pending) if pending else changed, None
                    steps = editing.plain_changes(steps[0], changed)
                for step in steps:
                    pending = rewritten(pending or changed, words_of(step.key), step.applied_to)
            except InputError:
                raise
            except ValueError as error:
                raise InputError(str(error), self.name, change.key) from None
        changed = self._revalidated(pending)
        changed._changed_keys = tuple(dict.fromkeys([*self._changed_keys, *(one.key for one in changes)]))
        for change in changes if by_user else ():
            typed = change.set is not None and not isinstance(change.set, Schedule)
            rate = real_rates.rate_named(change.key)
            if typed and rate in changed.economy.real and real_rates.stated(change.set)[0] is None:
                year = change.from_year or self.valuation_year + 1
                log.warning(real_rates.both_ways(changed.economy, str(rate), year))
        return changed

    def _revalidated(self, data: dict[str, Any]) -> Self:
        try:
            changed = type(self).model_validate(data)
        except ValidationError as error:
            key, cause = describe(error)
            raise InputError(cause, self.name, ".".join(map(str, key))) from None
        if changed.scheme != self.scheme and changed.scheme not in shipped_schemes():
            raise InputError(unknown("scheme", changed.scheme, shipped_schemes()), self.name, "scheme")
        changed._layers, changed._scenario_files = self._layers, self._scenario_files
        changed._original, changed._applied = self.original, self._applied
        return changed

    def __repr__(self) -> str:
        under = f" under {', '.join(self._applied)}" if self._applied else ""
        return f"<Basis {self.name}{under}: {self.title.en}, {self.valuation_year} to {self.horizon}>"
