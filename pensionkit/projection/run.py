"""A run of any engine: prepare once, resolve what a reform refers to, then step through a world's years."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import Floats, Ints
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.indexation import RULE, Rule
from pensionkit.errors import InputError
from pensionkit.projection.engine import engine_of
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.finances import Columns
from pensionkit.projection.indexation import (
    Resolved,
    Rises,
    indexation_of,
    needs_head_counts,
    pension_rises,
    statutory_rises,
)
from pensionkit.projection.measures import first_year, happens
from pensionkit.projection.world import World

# A fixed span, so that the horizon does not decide whether a trigger's event is seen.
_TRIGGER_YEARS = 120
_NEVER = 9999


@dataclass(frozen=True, repr=False)
class Prepared:
    """All that no path changes. It is a plain value: nothing is kept between calls but what is passed on."""

    basis: Basis
    env: Environment
    years: Ints  # the projected ones
    fixed: Any  # the engine's own
    payroll_growth: Floats | None
    far: Prepared | None = None  # the same for `_TRIGGER_YEARS`, if the indexation rule waits for an event


def prepare(
    basis: Basis, env: Environment | None = None, last_year: int | None = None, like: Prepared | None = None
) -> Prepared:
    """Up to `last_year`, or else the horizon. What a change of law leaves alone is taken from `like`."""
    environs, rule, growth = env or environment(basis), _rule_of(basis), payroll_growth(basis)

    def until(year: int, like: Prepared | None, far: Prepared | None = None) -> Prepared:
        alike = like and like.years[-1] == year and np.array_equal(like.env.mortality, environs.mortality)
        earlier = like.fixed if like and alike else None
        fixed = engine_of(basis).prepare(basis, environs, year, earlier)
        return Prepared(basis, environs, np.arange(basis.valuation_year, year) + 1, fixed, growth, far)

    if rule and rule.trigger == "depletion" and not basis.has_fund:
        cause = "there is no fund whose depletion could trigger the rule"
        raise InputError(cause, basis.name, f"{RULE}.trigger")
    far = until(basis.valuation_year + _TRIGGER_YEARS, like and like.far) if rule and rule.trigger else None
    return until(last_year or basis.horizon, like, far)


@dataclass(frozen=True, repr=False)
class Run:
    prepared: Prepared
    detail: Any  # the engine's own arrays

    def columns(self) -> Columns:
        """By [year, path]; one that no path changes may have a single path."""
        return engine_of(self.prepared.basis).columns(self.detail)

    def table(self) -> pd.DataFrame:
        """The first path's columns."""
        columns = self.columns()
        values = np.column_stack([column[:, 0] for column in columns.values()])
        return pd.DataFrame(values, pd.Index(self.prepared.years, name="year"), list(columns), copy=False)


def run(prepared: Prepared, world: World | None = None, under_rule: bool = True) -> Run:
    """On each path of `world`, or else in the environment for which it was prepared."""
    basis, world = prepared.basis, world or World.of(prepared.env)
    years = np.r_[basis.valuation_year, prepared.years]
    rises = _rises(prepared, world, years) if under_rule else statutory_rises(basis, world, years)
    return Run(
        prepared, engine_of(basis).run(prepared.fixed, world, Resolved(rises, prepared.payroll_growth))
    )


def _rule_of(basis: Basis) -> Rule | None:
    """A model scheme keeps one year's law, and so follows no rule."""
    return None if basis.hypothetical else indexation_of(basis).rule


def _rises(prepared: Prepared, world: World, years: Ints) -> Rises:
    """No rise changes a head count, so a rule that follows them finds them in the run without it."""
    if (rule := _rule_of(prepared.basis)) is None:
        return statutory_rises(prepared.basis, world, years)
    counts = None
    if needs_head_counts(rule):
        columns = run(prepared, world, under_rule=False).columns()
        counts = columns["members"], columns["pensioners"]
    return pension_rises(prepared.basis, world, years, rule_start(prepared, world), counts)


def rule_start(prepared: Prepared, world: World) -> Ints:
    """On each path, the first year whose rise follows the rule. It may never come."""
    rule, far = _rule_of(prepared.basis), prepared.far
    earliest = (rule and rule.start_year) or prepared.basis.earliest_reform_year
    if rule is None or rule.trigger is None or far is None:
        return np.full(world.paths, earliest)
    triggers = happens(run(far, world, under_rule=False).columns(), rule.trigger)
    event = first_year(far.years, triggers & (far.years >= earliest)[:, None])
    return np.clip(event - rule.lead, earliest, _NEVER).astype(np.int64)


def personal_rises(basis: Basis, env: Environment) -> Rises:
    """The rises into every year of `env`, as a projection and its debt see them, whatever the horizon."""
    if (rule := _rule_of(basis)) is None:
        return statutory_rises(basis, World.of(env), env.years)
    last_year = int(env.years[-1]) if needs_head_counts(rule) else basis.valuation_year + 1
    return _rises(prepare(basis, env, last_year), World.of(env), env.years)


def payroll_growth(basis: Basis) -> Floats | None:
    """For accounts that earn it: by year of the environment, how payroll is expected to outgrow wages."""
    if basis.personal_accounts is None or basis.personal_accounts.interest != "payroll_growth":
        return None
    env = environment(basis)
    plain = prepare(basis.model_copy(update={"personal_accounts": None}), env, int(env.years[-1]))
    payroll = run(plain, under_rule=False).columns()["payroll"][:, 0]
    if payroll.min() <= 0:
        year = plain.years[payroll.argmin()]
        cause = f"nobody is paid in {year}, so accounts cannot earn the growth of the payroll"
        raise InputError(cause, basis.name, "personal_accounts.interest")
    level = payroll / env.wage_index[env.at(plain.years)]
    return np.interp(env.years, plain.years[1:], level[1:] / level[:-1])
