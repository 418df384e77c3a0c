import numpy as np
import pytest

from pensionkit.actuarial.bands import banded_rise
from pensionkit.actuarial.life_table import life_expectancy
from pensionkit.basis import load
from pensionkit.errors import InputError
from pensionkit.projection.environment import environment
from pensionkit.projection.indexation import pension_rises
from pensionkit.projection.run import personal_rises, prepare, rule_start
from pensionkit.projection.world import World
from pensionkit.results import project

YEARS = np.arange(2018, 2081)
STEADY = np.full(len(YEARS), 1000.0)


@pytest.fixture(scope="module")
def basis():
    """Prices rise by 2% a year and wages by 4%; the statute freezes pensions to 2020."""
    return load("tp-2018").with_values({"economy.wage_growth": 0.04})


def under(basis, **rule):
    return basis.with_values({"law.indexation.rule": {"start_year": 2025} | rule})


def rises(basis, members=STEADY, pensioners=STEADY):
    prepared, counts = prepare(basis), (members[1:, None], pensioners[1:, None])
    world = World.of(prepared.env)
    return pension_rises(basis, world, YEARS, rule_start(prepared, world), counts)


def rate(basis, year, origin=0, **counts):
    return rises(basis, **counts).rates[year - 2018, 0, origin, 0]


def test_the_statute_freezes_then_follows_last_years_prices(basis):
    jump = basis.with_values({"economy.inflation": {2000: 0.02, 2022: 0.05, 2023: -0.01}})
    assert [rate(jump, year) for year in range(2020, 2025)] == pytest.approx([0, 0.02, 0.02, 0.05, -0.01])


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ({"price_weight": 0, "wage_weight": 1}, 0.04),
        ({"price_weight": 0.8, "wage_weight": 0.2}, 0.024),
        ({"price_weight": 0, "wage_weight": 1, "margin": -0.0075}, 0.0325),
        ({"price_weight": 0}, 0),
        ({"margin": -0.03}, -0.01),
        ({"margin": -0.03, "floor": 0.003}, 0.003),
        ({"cap": 0.015}, 0.015),
    ],
)
def test_a_rule_holds_only_for_its_years(basis, rule, expected):
    ruled = under(basis, duration=3, **rule)
    assert [rate(ruled, year) for year in (2024, 2025, 2027, 2028)] == pytest.approx(
        [0.02, expected, expected, 0.02]
    )


def test_a_rule_for_earlier_leavers_spares_the_rest(basis):
    ruled = under(basis, price_weight=0, flat_addition=1000, applies_to="earlier_leavers")
    early, late = rises(ruled).follow(1e7, 2024, [2018, 2019])[:, 2025 - 2018]
    assert (early, late) == pytest.approx((1e7 + 12_000 * 1.02**7, 1.02e7))


def test_the_factor_scales_the_rate_and_not_the_pension(basis):
    """The study's own example: a ratio that grows by 20% takes 20% off the rise."""
    ruled, pensioners = under(basis, sustainability={"alpha": 1}), np.where(YEARS < 2030, 1000.0, 1200.0)
    found = [rate(ruled, year, pensioners=pensioners) for year in (2030, 2031, 2032)]
    assert found == pytest.approx([0.02, 0.016, 0.02])


def test_a_five_yearly_review_holds_four_years_of_growth(basis):
    ruled, pensioners = (
        under(basis, sustainability={"alpha": 0.5, "look_back": 5}),
        1000 + (YEARS - 2018.0) ** 2,
    )
    growth = pensioners[2029 - 2018] / pensioners[2025 - 2018] - 1
    found = np.array([rate(ruled, year, pensioners=pensioners) for year in range(2029, 2036)])
    assert np.isclose(found, 0.02 * (1 - growth / 2)).tolist() == [False, *[True] * 5, False]


@pytest.mark.parametrize(("symmetric", "expected"), [(True, 0.022), (False, 0.02)])
def test_a_falling_ratio(basis, symmetric, expected):
    ruled = under(basis, sustainability={"alpha": 1, "symmetric": symmetric})
    assert rate(ruled, 2031, pensioners=1000 * 0.9 ** (YEARS - 2018)) == pytest.approx(expected)


def test_the_demographic_rule_deducts_both_changes_and_never_adds(basis):
    ruled = under(basis, demography={"contributor_weight": 1, "longevity_weight": 1})
    env = environment(ruled)
    expectancy = life_expectancy(env.mortality[env.at(range(2036, 2040))])[..., 65].mean(axis=1)
    longevity = np.mean(expectancy[1:] / expectancy[:-1] - 1)
    assert rate(ruled, 2040, members=0.99 ** (YEARS - 2018)) == pytest.approx(0.01 - longevity)
    assert rate(ruled, 2040, members=1.05 ** (YEARS - 2018)) == pytest.approx(0.02)


@pytest.mark.parametrize(
    ("banding", "expected"), [("slices", [10, 20 + 5, 20 + 10 + 5, 20 + 10 + 10]), ("whole", [10, 15, 15, 0])]
)
def test_tiers_on_worked_pensions(basis, banding, expected):
    tiers = [{"above": 2e6, "share": 0.5}, {"above": 4e6, "share": 0}]
    sizes = {"spread": 0.3, "protected_below": 1e6, "tiers": tiers, "banding": banding}
    ruled = under(basis.with_values({"price_year": 2025}), margin=-0.01, sizes=sizes)
    monthly = np.array([0.5e6, 1.5e6, 3e6, 5e6])
    raised = rises(ruled).follow(12 * monthly, 2024, 2018)[:, 2025 - 2018] / 12
    assert (raised - monthly) / 1000 == pytest.approx(expected)


@pytest.mark.parametrize("whole", [False, True])
def test_a_cells_rise_is_that_of_its_people(whole):
    pensions = np.random.default_rng(5).lognormal(-(0.4**2) / 2, 0.4, 400_000)
    edges, rates = np.array([0, 0.7, 1.3]), np.array([0.03, 0.02, 0.005])
    each = rates[np.searchsorted(edges, pensions) - 1] * pensions
    if not whole:
        each = np.clip(pensions[:, None] - edges, 0, np.diff([*edges, np.inf])) @ rates
    assert banded_rise(np.ones(1), edges, rates, 0.4, whole) == pytest.approx(each.mean(), rel=3e-3)


def test_a_flat_addition_is_paid_by_the_head(basis):
    ruled = under(basis.with_values({"price_year": 2025}), price_weight=0, flat_addition=5000)
    amounts, counts = np.reshape([[2e8, 0, 3e7, 1e7], [10, 0, 3, 2]], (2, 2, 1, 1, 2, 1))
    assert amounts * rises(ruled).factor(2025 - 2018, amounts, counts) == pytest.approx(
        amounts + 60_000 * counts
    )


@pytest.mark.parametrize("name", ["tp-2018", "nps-2022"])
def test_neutral_tiers_change_nothing_in_either_engine(name):
    plain = load(name)
    tiered = under(plain, sizes={"spread": 0.5, "tiers": [{"above": 1e6, "share": 1}]})
    assert project(tiered).table["outgo"].to_numpy() == pytest.approx(
        project(plain).table["outgo"].to_numpy()
    )


def test_a_career_sees_the_projections_rises(basis):
    ruled = under(basis, sustainability={"alpha": 1})
    run = project(ruled)
    personal = personal_rises(ruled, run.environment)
    realised = np.array([factor.flat[0] for factor in run.detail.books["retired"].rises]) - 1
    assert personal.rates[run.environment.at(run.table.index), 0, 0, 0] == pytest.approx(realised)
    assert realised[-1] != pytest.approx(0.02)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"rule": {"floor": 0.03, "cap": 0.01}}, "floor is above the cap"),
        ({"rule": {"sizes": {"tiers": [{"above": 1e6, "share": 0}]}}}, "'spread' is required"),
        (
            {
                "rule": {
                    "sizes": {"spread": 0.3, "tiers": [{"above": 2, "share": 0}, {"above": 1, "share": 1}]}
                }
            },
            "rising",
        ),
        ({"cut_off_year": 2010}, "before the valuation year"),
        (
            {"rule": {"price_weight": 0, "margin": 0.4, "sustainability": {"alpha": 50, "ratio_growth": 1}}},
            "whole",
        ),
    ],
)
def test_bad_rules_are_refused(basis, values, message):
    with pytest.raises(InputError, match=message):
        rises(basis.with_values({f"law.indexation.{key}": value for key, value in values.items()}))


def test_a_scheme_without_members_cannot_drive_a_rule(basis):
    with pytest.raises(InputError, match="head counts"):
        rises(under(basis, sustainability={"alpha": 1}), members=np.where(YEARS < 2060, 1.0, 0))


def test_a_rule_with_only_a_date_is_refused(basis):
    with pytest.raises(InputError, match="changes nothing"):
        basis.with_values({"law.indexation.rule.start_year": 2030})
