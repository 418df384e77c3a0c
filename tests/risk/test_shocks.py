"""Births, migration, uncertain means and the fund's allocation."""

import numpy as np
import pytest

from pensionkit import load
from pensionkit.actuarial.sampling import generator
from pensionkit.basis.sections.risk import RISKS
from pensionkit.projection.environment import environment
from pensionkit.projection.run import prepare, run
from pensionkit.results import project
from pensionkit.risk.outlook import risk_outlook
from pensionkit.risk.shocks import disturbed, draw_departures

RETURN, FERTILITY, MIGRATION = map(RISKS.index, ("fund_return", "fertility", "migration"))


@pytest.fixture(scope="module")
def nps():
    return load("nps-2022")


def path_with(basis, column, years, size):
    prepared = prepare(basis)
    departures = np.zeros((prepared.env.years[-1] - basis.valuation_year, len(RISKS), 1))
    departures[years, column] = size
    return run(prepared, disturbed(prepared.env, basis.risk, departures))


def test_a_lasting_fall_in_births_is_the_scenario_of_that_fall(nps):
    # On a path, each woman keeps the childbirth credits of the basis.
    nps = nps.with_values({"credited": None, "law.credits": None})
    scenario = project(nps.with_changes({"key": "population.fertility", "scale": 0.8, "from": 2023})).table
    path = path_with(nps, FERTILITY, 0, np.log(0.8)).table()
    for name in ("population", "payroll", "outgo", "gdp"):
        assert path[name].to_numpy() == pytest.approx(scenario[name].to_numpy(), rel=1e-9), name
    assert path.gdp[2090] < 0.9 * project(nps).table.gdp[2090]


def test_emigrants_start_at_their_number_and_never_outrun_the_residents(nps):
    residents = path_with(nps, MIGRATION, slice(None), -300_000).detail.residents
    extra = residents.migration - project(nps).detail.residents.migration
    assert extra[1] == pytest.approx(-300_000, rel=0.03)
    assert extra[1] / 2 < extra[-1] < 0 and residents.people.min() >= 0


def test_a_long_average_spreads_by_its_shocks_and_by_the_error_of_its_mean(nps):
    years, risk = 200, nps.risk
    means = draw_departures(risk, 5, range(1500), years).mean(axis=0).T
    for column, process in ((RETURN, risk.economy.fund_return), (MIGRATION, risk.population.migration)):
        passing = (process.volatility / (1 - process.persistence)) ** 2 / years
        assert means[:, column].var() == pytest.approx(process.mean_error**2 + passing, rel=0.12)


def test_a_longer_path_begins_with_the_shorter(nps):
    short, long = (draw_departures(nps.risk, 1, [2], years) for years in (5, 9))
    assert long[:5] == pytest.approx(short)


def test_a_section_without_the_optional_risks_draws_from_the_seeds_first_stream_alone(nps):
    process = {"volatility": 0.1, "persistence": 0}
    risk = nps.with_values({"risk": {"seed": 1, "economy": dict.fromkeys(RISKS[:3], process)}}).risk
    departures = draw_departures(risk, 1, [0], 6)[..., 0]
    assert np.array_equal(
        departures[:, :3], 0.1 * generator(1, 0).standard_normal(25)[1:].reshape(6, 4)[:, :3]
    )
    assert not departures[:, 3:].any()


def test_a_safer_allocation_lowers_the_return_and_its_shocks_from_its_year(nps):
    mix = nps.risk.portfolio
    safer = nps.with_changes({"key": "risk.portfolio.risky_share", "scale": 0.5, "from": 2030})
    env = environment(safer)
    rows = env.at([2029, 2030])
    lost = (environment(nps).fund_return - env.fund_return)[rows]
    assert lost == pytest.approx([0, mix.premium * mix.reference_share / 2])
    shocked = path_with(safer, RETURN, slice(None), 0.02).detail.world.fund_return[:, 0]
    assert np.log((1 + shocked) / (1 + env.fund_return))[rows] == pytest.approx([0.02, 0.01])


def test_variants_are_placed_among_the_paths(nps):
    outlook = risk_outlook(nps.with_values({"risk.report_paths": 20, "horizon": 2030}))
    assert {"population-low", "population-high"} <= set(outlook.population_variants())
    table = outlook.central.table
    placed = outlook.placed({"same": table, "double": 2 * table}, "population")
    assert placed.loc["double", ["estimate", "years_outside"]].tolist() == [1, 8]
    assert placed.low["same"] < 0.5 < placed.high["same"] and placed.years_outside["same"] == 0


def test_the_steps_of_fertility_come_in_runs(nps):
    births = nps.risk.population.fertility
    steps = draw_departures(nps.risk, 3, [0], 4000)[:, FERTILITY, 0]
    assert np.corrcoef(steps[1:], steps[:-1])[0, 1] == pytest.approx(births.persistence, abs=0.04)
    assert steps.std() == pytest.approx(births.volatility / np.sqrt(1 - births.persistence**2), rel=0.04)
