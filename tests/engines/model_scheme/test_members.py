import numpy as np
import pandas as pd
import pytest

from pensionkit.actuarial.sampling import generator
from pensionkit.basis import load
from pensionkit.engines.model_scheme.expectation import BENEFITS
from pensionkit.engines.model_scheme.members import Careers, Exits, contributory_pay, draw_careers
from pensionkit.engines.model_scheme.terms import terms_of
from pensionkit.results import project
from pensionkit.risk.runner import Runner
from pensionkit.risk.simulation import simulate, simulate_together
from pensionkit.risk.variants import model_scheme_sweeps

HERE = Runner(workers=1)
UNLIKE_THE_PAPER = {
    "model.entry_age": {"low": 18, "mode": 22, "high": 50, "rounding": "nearest"},
    "model.starting_pay": {"low": 1e6, "mode": 1.2e6, "high": 4e6, "growth": 0.03},
    "model.gompertz.b": 1e-4,
    "model.retirement_age": 62,
    "model.conventions": {},
    "economy.inflation": -0.01,
}


@pytest.fixture(scope="module")
def basis():
    return load("geps-2005")


@pytest.mark.parametrize("values", [{}, UNLIKE_THE_PAPER])
def test_the_simulated_mean_is_the_renewal_expectation(basis, values):
    basis = basis.with_values(values)
    exact, run = project(basis).table, simulate(basis, 125, HERE)
    for name in ("income", "fund", *BENEFITS):
        decades = run.yearly[name].to_numpy().reshape(125, 7, 10).sum(axis=2)
        gap = decades.mean(axis=0) - exact[name].to_numpy().reshape(7, 10).sum(axis=1)
        assert (np.abs(gap) <= 4 * decades.std(axis=0) / np.sqrt(125) + 1).all(), name


def test_events_give_what_stepping_through_the_months_gives(basis):
    """One member hired in month 5 at age 35, who dies 14 months after retiring; the spouse lives 30 more."""
    terms = terms_of(basis)
    careers = Careers(*(np.array([value]) for value in (5, 100.0, 300, 314, 344)))
    pension = 100 * (1.04**22 + 1.04**23 + 1.04**24) / 3 * (0.5 + 5 * 0.02)
    pay, pensions, singles = np.zeros(840), np.zeros((2, 840)), np.zeros((3, 840))
    for month in range(300):
        pay[5 + month] = 100 * 1.04 ** (month // 12)
    for month in range(44):
        pensions[int(month >= 14), 305 + month] = pension * 1.02 ** (month // 12)
    singles[0, 304] = 100 * 1.04**24 * 25 * 0.6
    singles[2, 319] = 100 * 1.04**24 * 25 * 1.7 * 0.25 * (36 - 14) / 36

    assert contributory_pay(careers, terms) == pytest.approx(pay)
    assert Exits(careers, terms).pensions(terms) == pytest.approx(pensions)
    assert Exits(careers, terms).single_payments(terms) == pytest.approx(singles)


def test_every_post_is_filled_in_every_month(basis):
    careers = draw_careers(basis.model, terms_of(basis), generator(1, 0))
    vacant = careers.hired + np.minimum(careers.dies + 1, careers.retires)
    serving = np.bincount(careers.hired, minlength=840) - np.bincount(vacant)[:840]
    assert (np.cumsum(serving) == 10_000).all()


def test_sharing_flows_across_a_sweep_changes_no_variant(basis):
    small = basis.with_values({"model.posts": 200})
    sweeps = model_scheme_sweeps(small)
    variants = {label: sweeps[label] for label in list(sweeps)[::20] + list(sweeps)[-10:]}
    changes = {"model.posts": 150, "economy.wage_growth": 0.03, "economy.inflation": 0.03, "horizon": 2070}
    changes |= {"law.supplements.in_service": 0.25, "law.vesting_years": 25}
    variants |= {key: small.with_values({key: value}) for key, value in changes.items()}
    for label, run in simulate_together(variants, 3, HERE).items():
        pd.testing.assert_frame_equal(run.outcomes, simulate(variants[label], 3, HERE).outcomes)


def test_the_extra_rate_leaves_the_chosen_share_of_paths_ruined(basis):
    small = basis.with_values({"model.posts": 200, "risk.paths": 100})
    extra = simulate(small, runner=HERE).summary().estimate["extra_rate"]
    raised = small.with_values({"law.contribution_rate": (0.17 + extra + 1e-9) / 2})
    assert simulate(raised, runner=HERE).outcomes.ruined.sum() == 5
