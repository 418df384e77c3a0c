"""A user's file of members, laid over the basis's own profiles."""

import logging
from dataclasses import replace

import numpy as np

from pensionkit.actuarial.arrays import MONTHS, Floats, ratio
from pensionkit.actuarial.life_table import MAX_AGE
from pensionkit.engines.national import pay
from pensionkit.engines.national.membership_schema import Census
from pensionkit.engines.national.people.rates import Rates
from pensionkit.engines.national.schema import NationalBasis
from pensionkit.projection.environment import environment

log = logging.getLogger("pensionkit.data")


def with_census(basis: NationalBasis, census: Census, assumed: Rates, people: Floats) -> Rates:
    """Rates that reproduce the file at the valuation date, and move from there as the basis assumes."""
    cells = census.cells(basis.valuation_year)
    now = basis.valuation_year - assumed.years[0]
    modelled = assumed.enrolled[now] * people * assumed.unclaimed[now]
    group = np.zeros(len(cells), int)
    if "group" in cells:
        group = census.group_numbers(cells, basis.membership.group_names)
    where = (group, cells["sex"].to_numpy(), cells["age"].clip(upper=MAX_AGE).to_numpy())

    def total(column: str | None = None, given_only: bool = False) -> Floats:
        values = np.ones(len(cells)) if column is None else cells[column].to_numpy(float)
        known = np.isfinite(values)  # those who are excused have no income
        summed = np.zeros(modelled.shape)
        np.add.at(summed, where, cells["count"].to_numpy() * np.where(known, 1 if given_only else values, 0))
        return summed

    def comparable(by_group: Floats) -> Floats:
        return by_group if "group" in cells else by_group.sum(axis=0, keepdims=True)

    counts, expected = comparable(total()), comparable(modelled)
    _report_outside(census, counts, expected)
    if (crowded := counts.sum(axis=0) * (expected.sum(axis=0) > 0) > people).any():
        raise census.error(f"there are more members aged {np.argmax(crowded.any(axis=0))} than residents")
    # An age that opens to a group only later takes the file's level over the ages that are open now.
    in_range = counts * (expected > 0)
    level = ratio(in_range.sum(axis=-1), expected.sum(axis=-1), in_range.sum() / expected.sum())
    enrolled = assumed.enrolled * np.where(modelled > 0, ratio(counts, expected), level[..., None])
    # Growth in participation stops at an age where everyone is a member.
    changed = replace(assumed, enrolled=enrolled / np.maximum(enrolled.sum(axis=1, keepdims=True), 1))

    if "amount" in cells:
        env = environment(basis)
        declarers = modelled * assumed.declaring[now][:, None, None]
        base = ratio(comparable(declarers * assumed.base[now]), comparable(declarers))
        base = base * pay.wage_level(basis, env)[env.at(basis.valuation_year)]
        observed = MONTHS * ratio(comparable(total("amount")), comparable(total("amount", True)))
        changed = replace(
            changed, base=assumed.base * np.where(observed > 0, ratio(observed, base, 1.0), 1.0)
        )
    if "service" in cells:
        mean = ratio(total("service").sum(axis=0), total("service", True).sum(axis=0), np.nan)
        members = counts.sum(axis=0)
        held = mean * (members + census.former_service * np.maximum(people - members, 0))
        changed = replace(changed, opening_service=np.where(expected.sum(axis=0) > 0, held, np.nan))
    return changed


def _report_outside(census: Census, counts: Floats, expected: Floats) -> None:
    outside = counts[expected == 0].sum()
    if outside >= counts.sum() / 2:
        raise census.error("most of these members are outside the ages and groups of the basis's membership")
    if outside:
        log.warning(
            "%s: %s members are outside the ages and groups of the basis's membership, and pay nothing in it",
            census.file,
            f"{outside:,.0f}",
        )
