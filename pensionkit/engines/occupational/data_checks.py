"""What users' files replace in this engine's basis, and what they should be told of that."""

from __future__ import annotations

from pensionkit.engines.occupational.schema import FIRST_AGE, OccupationalBasis
from pensionkit.projection.engine import Remarks

TEMPLATE = """
# Members at the end of {year}: one row a person, or a table like data/members-grouped.csv.
#members:
#  census:
#    file: data/members.csv
#    scale_head_count: true  # future members grow from the file's total as they do in {name}
#    groups: {{{group}: "*"}}  # labels that are none of {groups} go to {group}
#  entrants: {{file: data/entrants.csv}}

# Pensions in payment, and those of former members who are waiting.
#pensioners:
#  census: {{file: data/pensioners.csv}}
#  deferred_census: {{file: data/deferred.csv, start_age: 65}}

# Yearly probabilities of leaving, by the age and service reached in the year.
#exits:
#  table: {{file: data/exits.csv}}
"""
STOCKS = {"old_age": "retired", "disability": "retired", "survivors": "survivors", "deferred": "deferred"}
NO_STOCK = ("", "null")

_ANOTHER_SCHEME = 0.2  # a file this far from the basis's head count is hardly of the same scheme


def replaced(basis: OccupationalBasis) -> dict[str, str]:
    found = {}
    census = basis.members.census
    if census and not census.reconstruct:
        count = "|members.count" * (not census.scale_head_count)
        average = "|pay.average" * (basis.pay.reference_average is not None)
        found["members.census"] = "members.past_hires" + average + count
    if census and not census.reconstruct and (entrants := basis.members.entrants):
        given = entrants.reading(basis.valuation_year).accepted
        mix = "|entrants|women" * ("group" in given and "sex" in given)
        found["members.entrants"] = rf"members\.(entry_age_spread|groups\.[^.]+\.(entry_age{mix}))"
    if basis.exits.table:  # without a census the formula still rebuilds the opening members
        formula = r"|exits\.(background|ageing|new_member|short)|members\.groups\.[^.]+\.\w+_exits"
        found["exits.table"] = "exits.voluntary_factor" + formula * ("members.census" in found)
    return found


def remarks(basis: OccupationalBasis) -> Remarks:
    if not (census := basis.members.census):
        return
    key, year = "members.census", basis.valuation_year
    rows = census.reading(year).accepted
    if "year" in rows and rows["year"].nunique() > 1:
        rows = rows[rows["year"] == year]
    if lacking := ", ".join(census.reconstruct):
        yield (
            key,
            f"Reconstructed where the file lacks it: {lacking}",
            f"파일에 없으면 재구성하는 항목: {lacking}",
        )
    if "amount" in rows and basis.pay.reference_average is None:
        yield (
            key,
            f"The cap and redistribution take {basis.pay.average:,.0f} won (pay.average) for the all-member "
            "average; set pay.reference_average to the announced one",
            f"소득상한과 소득재분배에 쓰는 전체 평균액을 {basis.pay.average:,.0f}원(pay.average)으로 보므로, "
            "고시된 금액을 pay.reference_average에 지정해야 함",
        )
    early = rows["age"] - rows.get("service", 0) < FIRST_AGE if "age" in rows else []
    if (young := rows["count"][early].sum()) >= 1:
        yield (
            key,
            f"{young:,.0f} members who joined before {FIRST_AGE} keep their service and are valued as "
            f"joining at {FIRST_AGE}",
            f"{FIRST_AGE}세 전에 가입한 {young:,.0f}명은 재직기간을 유지하고 "
            f"{FIRST_AGE}세에 가입한 것으로 평가함",
        )
    total, count = rows["count"].sum(), basis.members.count
    if basis.fund and basis.fund.opening and abs(total - count) > _ANOTHER_SCHEME * count:
        yield (
            key,
            f"It has {total:,.0f} members, and members.count {count:,.0f}; check that fund.opening is theirs",
            f"파일은 {total:,.0f}명, members.count는 {count:,.0f}명이므로 fund.opening을 확인해야 함",
        )
