"""People in files are valued one by one: on their own pay, and at any age that a file may hold."""

from itertools import count

import numpy as np
import pytest

from pensionkit.analysis.people import rates_by_age
from pensionkit.basis import load
from pensionkit.projection.debt import accrued_debt
from pensionkit.results import project

MEMBERS = "sex,age,service,count,monthly pay"
PENSIONERS = "type,sex,age,count,monthly pension"
VALUES = ["debt_projected", "debt_accumulated", "debt_prorated", "members_future_contributions"]


@pytest.fixture
def closed(tmp_path):
    """A closed scheme of just these people."""
    numbers = count()

    def file(heading, rows):
        path = tmp_path / f"{next(numbers)}.csv"
        path.write_text("\n".join([heading, *rows]), encoding="utf-8")
        return {"file": str(path)}

    def basis(members=(), pensioners=(), name="geps-2025", years=1):
        shipped = load(name)
        values = {"members.head_count": 0, "pensioners": {}, "horizon": shipped.valuation_year + years}
        if members:
            values["members.census"] = file(MEMBERS, members) | {
                "groups": {next(iter(shipped.members.groups)): "*"}
            }
        else:
            values["members.count"] = 0
        if pensioners:
            values["pensioners"] = {"census": file(PENSIONERS, pensioners) | {"start_age": 65}}
        return shipped.with_values(values)

    return basis


def debt(basis):
    return accrued_debt(basis)[VALUES].iloc[0].to_numpy()


@pytest.mark.parametrize(
    ("name", "rows"),
    [
        ("geps-2025", ["M,57,32,1,4000000", "M,30,4,1,8000000"]),
        ("geps-2025", ["F,45,15,1,2500000", "F,45,15,1,11900000"]),
        ("geps-2014", ["M,40,12,1,2000000", "M,40,12,3,9000000"]),
    ],
)
def test_the_parts_of_a_census_add_up(closed, name, rows):
    parts = sum(debt(closed([row], name=name)) for row in rows)
    assert debt(closed(rows, name=name)) == pytest.approx(parts, rel=1e-9)


def test_so_do_those_of_a_census_with_more_levels_of_pay_than_the_ladder(closed):
    random = np.random.default_rng(1)
    service = random.integers(0, 30, 160)
    pay = random.lognormal(15.5, 0.4, 160).clip(max=1.19e7)
    rows = [f"M,{28 + years},{years},1,{won:.0f}" for years, won in zip(service, pay, strict=True)]
    assert debt(closed(rows)) == pytest.approx(debt(closed(rows[:80])) + debt(closed(rows[80:])), rel=1e-3)


def test_a_members_pay_follows_the_scale_from_their_own(closed):
    basis = closed(["M,40,10,1,7000000"], years=3).with_values(
        {"exits.multiplier": 0, "mortality.multiplier": 0}
    )
    run = project(basis)
    rises = basis.pay.seniority([11, 12, 13]) / basis.pay.seniority(10) * run.detail.pay_level[1:, 0]
    assert run.table["payroll"].to_numpy() == pytest.approx(12 * 7e6 * rises)


@pytest.mark.parametrize("row", ["M,15,0,1,3000000", "F,85,0,1,3000000", "M,85,70,1,3000000"])
def test_the_youngest_and_oldest_members_are_valued(closed, row):
    basis = closed([row], years=60)
    table = project(basis).table
    assert (table["leavers"] + table["deaths_in_service"]).sum() == pytest.approx(1)
    assert table["benefits"].sum() > 0 and debt(basis)[0] > 0


@pytest.mark.parametrize("kind", ["퇴직연금", "유족연금", "대기자"])
def test_the_debt_for_the_youngest_and_oldest_pensioners_is_what_they_will_be_paid(closed, kind):
    rows = [f"{kind},{sex},{age},1,2000000" for sex in "MF" for age in (15, 62, 109, 110)]
    rows += [f"{kind},F,0,1,2000000"] * (kind == "유족연금")
    run = project(closed(pensioners=rows, years=115).with_values({"elections.succession.F": 0.5}))
    rate = run.environment.discount_rate[run.environment.at(run.table.index)]
    paid = run.table["benefits"] * (1 + rate) ** run.basis.economy.flow_timing / np.cumprod(1 + rate)
    assert debt(run.basis.with_values({"horizon": 2026}))[0] == pytest.approx(paid.sum())


def test_a_pensioner_aged_110_is_paid_for_half_a_year(closed):
    first = project(
        closed(pensioners=["퇴직연금,F,110,1,1800000"]).with_values({"economy.inflation": 0})
    ).table
    assert (first["retired"][2026], first["retirement_pensions"][2026]) == pytest.approx((0, 6 * 1.8e6))


def test_a_childs_pension_ends_at_19(closed):
    survivors = project(closed(pensioners=["유족연금,M,10,1,1000000"], years=10)).table["survivors"]
    assert (survivors[2033], survivors[2034]) == pytest.approx((1, 0), abs=0.01)


def test_a_files_service_includes_what_was_bought_in_unless_it_says_otherwise(closed):
    basis = closed(["M,45,15,1,5000000"])
    assert debt(basis) == pytest.approx(debt(basis.with_values({"members.bought_in": None})))
    assert debt(basis.with_values({"members.census.bought_in_from": 1960}))[0] > 1.1 * debt(basis)[0]


def test_a_pension_is_redistributed_against_the_three_years_before_leaving(closed):
    """Real pay rises by 30% in 2028, so the average lags own pay for as long as it has a year before that."""
    flat = {"pay.slope": 0, "pay.final_slope": 0, "pay.reference_average": 4e6, "law.transition_factor": None}
    economy = {
        "economy.real": [],
        "economy.inflation": 0,
        "economy.wage_growth": {1960: 0, 2028: 0.3, 2029: 0},
    }
    factor = {"law.redistribution.factor": {"linear": {0: 1, 2: 0}}, "law.accrual_rate": 0.017}
    run = project(closed(["M,50,9,1,4000000"], years=6).with_values(flat | economy | factor))
    pension = run.detail.awarded.pension[..., 0] / run.detail.pay_level[:, :, None, None]
    own = np.searchsorted(run.detail.fixed.people.pay.levels[2:, 0], 4e6) + 2
    for year, years_before_the_rise in ((2027, 0), (2028, 3), (2029, 2), (2030, 1), (2031, 0)):
        service = year - 2016
        income_ratio = 3 / (3 - years_before_the_rise + years_before_the_rise / 1.3)
        expected = 12 * 4e6 * service * (0.017 - 0.01 * income_ratio / 2)
        assert pension[year - 2025, service, own, 0] == pytest.approx(expected)


def test_proration_spreads_a_benefit_over_all_the_service_and_not_only_what_counts(closed):
    """He has served 38.5 years, five past the cap, and is sure to leave after 40."""
    basis = closed(["M,58,38,1,5000000"]).with_values(
        {"exits.voluntary_factor": 0, "mortality.multiplier": 0}
    )
    owed = accrued_debt(basis).iloc[0]
    assert owed["members_projected"] == pytest.approx(owed["members_future_benefits"])
    assert owed["members_prorated"] == pytest.approx(owed["members_future_benefits"] * 38.5 / 40)


def test_a_census_has_its_own_pay_at_each_age_in_the_report(closed):
    run = project(
        closed(["M,30,4,1,3000000", "M,50,20,1,9000000"]).with_values({"pay.slope": 0, "pay.final_slope": 0})
    )
    pay = rates_by_age(run)["relative_pay", "M"]
    assert pay[50] == pytest.approx(3 * pay[30])
