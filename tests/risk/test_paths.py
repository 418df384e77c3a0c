import runpy
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from pensionkit.actuarial.sampling import generator
from pensionkit.basis import Change, load
from pensionkit.basis.sections.risk import ECONOMIC_RISKS, RISKS
from pensionkit.errors import InputError
from pensionkit.projection.environment import environment
from pensionkit.projection.run import prepare, run
from pensionkit.projection.world import World
from pensionkit.results import project
from pensionkit.risk.estimation import fit_economy, fit_lee_carter
from pensionkit.risk.runner import Runner
from pensionkit.risk.scheme_paths import net_yield, outcomes_of
from pensionkit.risk.shocks import disturbed, draw_departures
from pensionkit.risk.simulation import side_by_side, simulate, simulate_together

HERE = Runner(workers=1)
REPOSITORY = Path(__file__).parents[2]
STILL = {f"risk.economy.{name}.volatility": 0 for name in ECONOMIC_RISKS}
STILL |= {"risk.mortality.volatility": 0, "risk.mortality.drift_error": 0}
STILL |= {f"risk.economy.{name}.mean_error": 0 for name in ECONOMIC_RISKS}
STILL |= {
    f"risk.population.{key}": 0
    for key in ("fertility.volatility", "migration.volatility", "migration.mean_error")
}
MORTALITY = RISKS.index("mortality")


@pytest.fixture(scope="module")
def nps():
    return load("nps-2022")


@pytest.fixture(scope="module", params=["nps-2022", "geps-2014", "tp-2018"])
def basis(request, nps):
    return load(request.param).with_values({"risk": nps.risk})


def one_path(basis):
    env = environment(basis)
    return disturbed(
        env, basis.risk, draw_departures(basis.risk, 7, [0], env.years[-1] - basis.valuation_year)
    )


def outcomes(basis, world):
    prepared = prepare(basis)
    found = outcomes_of(prepared, world, run(prepared, world).columns(), net_yield(prepared))
    return {name: values.item() for name, values in found.items()}


def test_without_volatility_a_path_is_the_projection(basis):
    table = project(basis).table
    for name, paths in simulate(basis.with_values(STILL), 2, HERE).yearly.items():
        if name in table:
            assert paths.loc[1].tolist() == pytest.approx(table[name].tolist(), rel=1e-11), name


def test_a_path_leaves_the_past_alone_and_the_life_table_closed(nps):
    env, path = environment(nps), one_path(nps).path(0)
    past = env.years <= nps.valuation_year
    for name in (*ECONOMIC_RISKS, "gdp", "mortality", "pensioner_mortality"):
        assert getattr(env, name)[past] == pytest.approx(getattr(path, name)[past], rel=1e-14, abs=0)
        assert not np.allclose(getattr(env, name)[~past], getattr(path, name)[~past])
    assert (path.mortality[..., -1] == 1).all()
    assert path.gdp / path.wage_index == pytest.approx(env.gdp / env.wage_index)


def test_the_reserve_is_just_enough(basis):
    env = one_path(basis)
    env = env if basis.fund else replace(env, fund_return=env.discount_rate)  # which a buffer earns
    needed = outcomes(basis, env)["reserve"] + (basis.fund.opening if basis.fund else 0)
    for factor, ruined in ((1.0001, 0), (0.9999, 1)):
        funded = basis.with_values({"fund": {"opening": factor * needed}})
        assert outcomes(funded, env)["ruined"] == ruined


def test_the_extra_rate_is_about_enough_though_refunds_rise_with_it(basis):
    basis = basis if basis.fund else basis.with_values({"fund": {"opening": 0}})
    env = one_path(basis)
    extra = outcomes(basis, env)["extra_rate"] / (2 if basis.engine == "occupational" else 1)
    for factor, ruined in ((1.03, 0), (0.97, 1)):
        rise = Change(key="law.contribution_rate", shift=factor * extra, from_year=basis.valuation_year + 1)
        assert outcomes(basis.with_changes([rise]), env)["ruined"] == ruined


def test_an_adjustment_rule_answers_each_paths_mortality(nps):
    rule = {"start_year": 2030, "demography": {"contributor_weight": 0, "longevity_weight": 1}}
    adjusted = nps.with_values({"law.indexation.rule": rule})
    env = environment(nps)
    departures = np.zeros((env.years[-1] - nps.valuation_year, len(RISKS), 1))
    departures[:, MORTALITY] = -0.01
    longer = disturbed(env, nps.risk, departures)
    cost = [
        run(prepare(one), longer).table().outgo[2080] / project(one, env).table.outgo[2080]
        for one in (nps, adjusted)
    ]
    assert 1 < cost[1] < cost[0] - 0.005


def test_common_random_numbers_sharpen_a_comparison(nps):
    runs = simulate_together(
        {"law": nps, "reform": nps.with_values({"law.contribution_rate": 0.1})}, 10, HERE
    )
    reform, alone = side_by_side(runs).loc["reform"], runs["law"].summary().loc["subsidy_mean"]
    assert reform.subsidy_change_high < 0
    assert reform.subsidy_change_high - reform.subsidy_change_low < (alone.high - alone.low) / 2


def test_a_risk_alone_has_the_whole_spread(nps):
    paths = simulate(nps.with_values(STILL | {"risk.mortality.volatility": 0.03}), 48, HERE)
    shares = paths.risk_shares().estimate
    assert shares["mortality"] > 0.97
    assert shares[list(ECONOMIC_RISKS)].abs().max() < 1e-9
    assert paths.depletion().in_year.sum() == pytest.approx(paths.outcomes.ruined.mean())


def test_estimation_recovers_the_economy_that_was_simulated(nps):
    risk = nps.with_values({f"risk.economy.{name}.mean_error": 0 for name in ECONOMIC_RISKS}).risk
    draws = np.vstack(np.moveaxis(draw_departures(risk, 3, range(20), 1000), -1, 0))
    fitted = fit_economy(pd.DataFrame(draws[:, :3], columns=ECONOMIC_RISKS))
    assert fitted.correlation.matrix() == pytest.approx(risk.economy.correlation.matrix(), abs=0.03)
    for name in ECONOMIC_RISKS:
        ours, true = getattr(fitted, name), getattr(risk.economy, name)
        assert ours.volatility == pytest.approx(true.volatility, rel=0.03)
        assert ours.persistence == pytest.approx(true.persistence, abs=0.03)


def test_the_mortality_index_spreads_by_its_steps_and_its_trend(nps):
    index = draw_departures(nps.risk, 3, range(1500), 50)[:, MORTALITY].sum(axis=0)
    mortality = nps.risk.mortality
    assert np.var(index) == pytest.approx(
        50 * mortality.volatility**2 + (50 * mortality.drift_error) ** 2, rel=0.12
    )


def test_lee_carter_recovers_an_exact_model():
    steps, sensitivity = generator(1, 0).normal(-0.03, 0.02, 40), np.array([1.5, 1.0, 0.5])
    fitted = fit_lee_carter(pd.DataFrame(np.exp([-7, -5, -2] + np.outer(np.cumsum(steps), sensitivity))))
    assert fitted.sensitivity.to_numpy() == pytest.approx(sensitivity)
    assert (fitted.drift, fitted.volatility) == pytest.approx((steps[1:].mean(), steps[1:].std(ddof=1)))


def test_the_shipped_assumptions_are_what_the_tool_estimates(shared):
    tool = runpy.run_path(str(REPOSITORY / "tools" / "fit_risk.py"))
    shipped = (REPOSITORY / "params" / "assumptions" / "risk.yaml").read_text(encoding="utf-8")
    assert tool["assumptions"](shared / "data") == shipped


def test_impossible_correlations_are_refused(nps):
    pairs = {"inflation_wage_growth": 0.9, "inflation_fund_return": 0.9, "wage_growth_fund_return": -0.9}
    with pytest.raises(InputError, match="cannot hold together"):
        nps.with_values({"risk.economy.correlation": pairs})


def test_separate_funds_run_out_when_the_last_is_empty():
    basis = load("nps-1999")
    table = project(basis).table
    last = table.index[table["fund"] == 0][0]
    assert table.index[table["subsidy"] > 0][0] < last
    assert outcomes(basis, World.of(environment(basis)))["depletion_year"] == last
