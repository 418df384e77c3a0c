import numpy as np
import pytest

from pensionkit.analysis.schemes import SHARED_RATES, across_schemes, against_gdp, on_one_economy, same_career
from pensionkit.basis import load
from pensionkit.engines.occupational.schema import Conventions
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.validation.studies.history import by_past_year


@pytest.fixture(scope="module")
def bases():
    return [load(f"{scheme}-2025") for scheme in ("geps", "tp", "nps")]


def later_rates(basis):
    env = environment(basis)
    return np.stack([getattr(env, rate)[env.at(range(2027, 2200))] for rate in SHARED_RATES])


def test_the_three_valuations_share_one_economy(bases):
    for basis, aligned in zip(bases, on_one_economy(bases), strict=True):
        assert later_rates(basis) == pytest.approx(later_rates(bases[0]))
        assert environment(basis).gdp[65:] == pytest.approx(environment(bases[0]).gdp[65:])
        assert aligned.economy == basis.economy


def test_the_first_economy_is_put_on_the_others(bases):
    first = bases[0].with_values({"economy.real": [], "economy.inflation": 0.03, "economy.wage_growth": 0.05})
    for basis in on_one_economy([first, *bases[1:]]):
        assert later_rates(basis) == pytest.approx(later_rates(first))


def test_shares_of_gdp_are_each_schemes_own(bases):
    near = [basis.with_values({"horizon": 2030 + later}) for later, basis in enumerate(bases)]
    shares = against_gdp(near)
    assert list(shares.index) == list(range(2026, 2031))
    for basis in near:
        own = project(basis).table.loc[:2030, "outgo_to_gdp"]
        assert shares["outgo", basis.scheme].tolist() == pytest.approx(own.tolist())
    assert shares["net_debt"].to_numpy() == pytest.approx((shares["debt"] - shares["fund"]).to_numpy())


def test_the_career_is_the_same_in_every_scheme(bases):
    worth = same_career(bases, [3e6, 9e6])
    low = worth.loc[3e6]
    # The schemes' own pay rises in the year of entry are already in the starting pay.
    assert low["lifetime_pay"].tolist() == pytest.approx([low.at["geps", "lifetime_pay"]] * 3, rel=1e-6)
    assert low.at["geps", "contributions"] / low.at["geps", "lifetime_pay"] == pytest.approx(0.18)
    assert low.at["tp", "benefits"] == pytest.approx(low.at["geps", "benefits"])
    assert (worth.loc[9e6, "benefit_ratio"] < low["benefit_ratio"]).all()


def test_geps_2025_has_the_statute_and_no_simplification(bases):
    geps = bases[0]
    assert geps.conventions == Conventions()
    teachers = bases[1].with_values({"law.lump_sum.income_cap": geps.law.lump_sum.income_cap})
    assert geps.law == teachers.law and geps.law.redistribution and geps.law.supplements
    assert geps.elections.pension.at(10) > 0
    assert len(geps.calibration) <= 20
    assert by_past_year(geps).loc[2025, ["income", "outgo"]].tolist() == pytest.approx(
        [14.92e12, 23.6e12], rel=0.02
    )


@pytest.mark.xfail(strict=True, raises=AssertionError, reason="income and outgo both fall short of it")
def test_geps_2025_is_within_half_a_percent_of_the_budget_offices_2025(bases):
    flows = by_past_year(bases[0]).loc[2025, ["income", "outgo"]]
    assert flows.tolist() == pytest.approx([14.9188e12, 23.5986e12], rel=0.005)


def test_the_combined_debt_starts_at_the_valuation_date_and_is_each_schemes_own():
    schemes = across_schemes(load("schemes-2025").with_values({"horizon": 2030}))
    debts, own = schemes.debts(), project(load("nps-2025"))
    assert debts.index[0] == 2025 and schemes.flows().index[-1] == 2030
    assert debts.at[2025, ("debt", "nps")] == pytest.approx(own.debt.at[2025, "debt_to_gdp"], rel=1e-3)
    assert debts.at[2025, ("net_debt", "nps")] == pytest.approx(
        own.debt.at[2025, "net_debt_to_gdp"], rel=1e-3
    )
    assert schemes.outlook().at["nps", "depletion"] == own.depletion_year
