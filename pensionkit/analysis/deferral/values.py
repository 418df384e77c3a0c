"""The value of each waiting member's pension when it is claimed on time, late or early."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from pensionkit.actuarial.arrays import MONTHS, Floats, Ints, older
from pensionkit.actuarial.life_table import MAX_AGE, SEXES, life_expectancy
from pensionkit.basis.schema import Basis
from pensionkit.basis.sections.deferral import Deferral
from pensionkit.errors import InputError
from pensionkit.projection.career import assumptions
from pensionkit.projection.environment import Environment, environment
from pensionkit.projection.run import personal_rises


@dataclass(frozen=True)
class Claims:
    """Won at the valuation date, by member, before any increase or reduction."""

    on_time: Floats
    late: Floats
    late_term: Floats  # the part of `late` that is paid within the fixed term
    late_first_year: Floats  # one year's pension, paid at once on the late claim
    early: Floats


def terms(basis: Basis) -> Deferral:
    return basis.deferral or Deferral()


def shocked(
    basis: Basis,
    env: Environment | None = None,
    mortality: float = 1,
    interest: float = 0,
    inflation: float = 0,
) -> Environment:
    """The environment for pricing deferral, with a factor on death rates and shifts of nominal rates.

    For the oldest members an early claim lies in the past. Those years take the first projected year's rates,
    or the accidents of recent pay and prices would pass for an effect of age.
    """
    env, flat = env or environment(basis), terms(basis).interest
    rates = env.discount_rate if flat is None else np.full(len(env.years), flat)
    qx, rows = env.pensioner_mortality, env.at(np.maximum(env.years, env.valuation_year + 1))
    return replace(
        env,
        discount_rate=rates[rows] + interest,
        inflation=env.inflation[rows] + inflation,
        wage_growth=env.wage_growth[rows],
        pensioner_mortality=np.where(qx < 1, np.minimum(qx * mortality, 1), 1),
    )


def claims(basis: Basis, members: pd.DataFrame, env: Environment) -> Claims:
    """Each member is at the exact `age` at the valuation date. Survivors' pensions are left out."""
    rule = terms(basis)
    rises = personal_rises(basis, env)
    # Members of one sex, age and start age differ only in scale, unless the rises depend on a pension's size.
    keys = ["sex", "age", "start_age", *(["pension"] if rises.depends_on_size else [])]
    grouped = members.groupby(keys, sort=False)
    cells, cell = grouped.head(1), grouped.ngroup().to_numpy()
    age, start_age = cells["age"].to_numpy(), cells["start_age"].to_numpy()
    start = basis.valuation_year + 1 + start_age - age
    steps = np.arange(-rule.years, MAX_AGE + 1 - start_age.min())
    rows = env.at(start[:, None] + steps)

    timing = assumptions(basis).payments.timing
    rates, date = timing.effective(env.discount_rate), float(timing.times(1).mean())
    closing = np.cumprod(1 + rates)
    opening = (closing[env.at(basis.valuation_year)] / closing * (1 + rates))[rows]
    at_start, paid = _lives(rule, env, cells, start, steps, date)
    weights = paid * opening * (1 + rates[rows]) ** -date

    def from_step(step: int, first: Floats) -> Floats:
        return np.take_along_axis(rises.follow(first, start + step, basis.valuation_year), rows, axis=1)

    today = MONTHS * cells["pension"].to_numpy()
    due = today * env.wage_index[env.at(start)]
    on_time = from_step(0, due)
    late = on_time * (steps >= rule.years) if rule.indexed else from_step(rule.years, due)
    if not (late * weights).any(axis=1).all():
        raise InputError("some members would not live to make the late claim", basis.name, "deferral.years")
    early = from_step(-rule.years, today * env.wage_index[env.at(start - rule.years)])
    values = (
        on_time * weights,
        late * weights,
        late * weights * (steps < rule.years + rule.term),
        late * at_start * opening * (steps == rule.years),
        early * weights,
    )
    scale = members["pension"].to_numpy() / cells["pension"].to_numpy()[cell]
    return Claims(*(value.sum(axis=1)[cell] * scale for value in values))


def _lives(
    rule: Deferral, env: Environment, cells: pd.DataFrame, start: Ints, steps: Ints, date: float
) -> tuple[Floats, Floats]:
    """The chance of being alive at each year's start, and the expected share of its pension that is paid."""
    sex, age = (cells["sex"] == SEXES[1]).to_numpy(int), cells["age"].to_numpy()
    start_age, qx, next_year = cells["start_age"].to_numpy(), env.pensioner_mortality, env.valuation_year + 1
    if rule.lifetime == "life_table":
        # Survival runs from the valuation date, or from the early claim if that would have come first.
        ages = np.arange(MAX_AGE + 1 + len(steps))
        rates = qx[env.at(next_year + ages - age[:, None]), sex[:, None], np.minimum(ages, MAX_AGE)]
        rates = rates * (ages >= np.minimum(age, start_age + steps[0])[:, None])
        closing = np.cumprod(1 - rates, axis=1)
        opening = 1 - older(1 - closing)
        known_alive = np.take_along_axis(opening, age[:, None], axis=1)
        opening, closing = (
            np.take_along_axis(alive, start_age[:, None] + steps, axis=1) / known_alive
            for alive in (opening, closing)
        )
        return opening, opening + date * (closing - opening)
    expectancy = life_expectancy(qx)
    term = expectancy[env.at(start), sex, start_age]
    if rule.lifetime == "expectancy_today":
        term = expectancy[env.at(next_year), sex, age] - (start_age - age)
    return 1.0 * (steps < term[:, None]), np.clip(term[:, None] - steps, 0, 1)
