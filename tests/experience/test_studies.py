"""Members are simulated one by one from known rates; the studies must get those rates back."""

import numpy as np
import pandas as pd
import pytest

from pensionkit.basis import load
from pensionkit.cli import main
from pensionkit.engines.occupational.people.grid import Grid
from pensionkit.engines.occupational.people.rates import exit_rates
from pensionkit.errors import InputError
from pensionkit.experience import deaths_by_band
from pensionkit.experience.adopt import effects
from pensionkit.experience.studies import overview, run_studies, smoothed_by_age
from pensionkit.projection.environment import environment
from pensionkit.results import project
from pensionkit.validation.studies.kdi_experience import scenarios_beside_the_study

HEAD = "format: 1\nextends: geps-2014\nhorizon: 2030\nexperience:\n"


def true_exits(age, service):
    return np.where(age >= 60, 0.9, 0.02 + 0.08 * np.exp(-service / 4) + 0.05 * np.exp((age - 59) / 4))


def true_ratio(age):
    return 0.5 + 0.01 * (age - 60)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder, random = tmp_path_factory.mktemp("experience"), np.random.default_rng(1)
    age = random.integers(25, 60, 30_000)
    members = pd.DataFrame(
        {"id": np.arange(len(age)), "sex": "M", "age": age, "service": random.integers(0, age - 22)}
    )
    pensioners = pd.DataFrame({"id": np.arange(60_000), "sex": "F", "age": random.integers(60, 95, 60_000)})
    env, years = environment(load("geps-2014")), []
    for year in range(2011, 2015):
        members.assign(sex=np.where(members["id"] % 2, "남", "여")).to_csv(
            folder / f"{year}.csv", index=False
        )
        years.append(pensioners.assign(year=year))
        members = members.assign(age=members["age"] + 1, service=members["service"] + 1)
        members = members[random.random(len(members)) > true_exits(members["age"], members["service"])]
        hired = random.integers(24, 29, 1500) + (year >= 2012) * 4  # recruits are older from 2013
        members = pd.concat(
            [members, pd.DataFrame({"id": year * 10_000 + np.arange(1500), "age": hired, "service": 0})]
        )
        pensioners = pensioners.assign(age=pensioners["age"] + 1)
        qx, reached = env.mortality[env.at(year + 1), 1], pensioners["age"].to_numpy()
        pensioners = pensioners[
            random.random(len(reached)) > true_ratio(reached) * (qx[reached] + qx[reached - 1]) / 2
        ]
    pd.concat(years).to_csv(folder / "pensioners.csv", index=False)
    snapshots = ", ".join(f"{{file: {year}.csv, year: {year}}}" for year in range(2011, 2015))
    studies = (
        "  mortality: {counts: null, snapshots: [{file: pensioners.csv}]}\n"
        f"  exits: {{snapshots: [{snapshots}], spike_ages: [60]}}\n"
        f"  entrants: {{snapshots: [{snapshots}], years: [2013, 2014]}}\n"
    )
    (folder / "basis.yaml").write_text(HEAD + studies, encoding="utf-8")
    return folder


@pytest.fixture(scope="module")
def results(folder):
    return run_studies(load(folder))


def test_the_mortality_ratio_is_recovered(results):
    table = results["mortality"].table.query("68 <= age <= 95")
    assert table["ratio"].to_numpy() == pytest.approx(true_ratio(table["age"]).to_numpy(), abs=0.05)


def test_exit_rates_are_recovered_better_than_crude_ones_and_keep_their_spike(results):
    cells = results["exits"].cells
    truth = true_exits(cells["age"], cells["service"]) * cells["exposure"]
    smoothed, crude = (
        np.sqrt(((cells[name] - truth) ** 2 / cells["exposure"]).sum() / cells["exposure"].sum())
        for name in ("smoothed", "events")
    )
    assert smoothed < 0.01
    assert smoothed < crude / 3
    by_age = smoothed_by_age(results["exits"])["smoothed"]
    assert (by_age[59], by_age[60]) == pytest.approx((0.08, 0.9), abs=0.02)


def test_recruits_come_from_the_chosen_window(results):
    table = results["entrants"].table
    assert (table["count"].sum(), table["age"].min(), table["age"].max()) == (3000, 28, 32)


def test_the_written_tables_make_a_basis_that_uses_them(folder, results, tmp_path, capsys):
    assert main(["experience", str(folder), "--out", str(tmp_path)]) == 0
    assert "mortality,,F," in capsys.readouterr().out
    basis = load(tmp_path)
    grid = Grid.of(basis, 2015)
    assert exit_rates(basis, grid)[10, 0, 0, 30 - 18] == pytest.approx(true_exits(40, 10), abs=0.01)
    assert basis.mortality.pensioner_ratio.F.at(85) == pytest.approx(true_ratio(85), abs=0.05)
    projection = project(basis)
    recruits = projection.detail.fixed.people.members.serving[1, 0].sum(axis=(0, 1))
    assert np.flatnonzero(recruits).tolist() == [age - 18 for age in range(28, 33)]
    shown = effects(load(folder), results).loc["experienced", "outgo_to_gdp"]
    assert projection.table["outgo_to_gdp"].iloc[-1] == pytest.approx(shown)
    # The engine's rates on the new basis are the smoothed ones, cell for cell.
    again = run_studies(basis)["exits"].cells.query("age - service <= @basis.members.oldest_entrant")
    assert again["expected"].to_numpy() == pytest.approx(again["smoothed"].to_numpy(), abs=1e-4)
    assert main(["experience", str(folder), "--out", str(tmp_path)]) == 2


@pytest.mark.parametrize("with_deaths", [True, False])
def test_counts_in_bands_give_rates_by_single_age(tmp_path, with_deaths):
    (tmp_path / "a.csv").write_text(
        "연령,재직자,퇴직자\n30~39세,9700,300\n40~49세,9700,300\n50~59세,9700,300\n", encoding="cp949"
    )
    study = "  mortality: null\n  exits: {counts: {file: a.csv, counted_at: end}}\n"
    (tmp_path / "basis.yaml").write_text(HEAD + study, encoding="utf-8")
    basis = load(tmp_path).with_values({"conventions.exits_include_deaths": with_deaths})
    rates = run_studies(basis)["exits"].table.set_index("age")["rate"]
    assert rates.index.tolist() == list(range(30, 60))
    assert rates.tolist() == pytest.approx([0.03] * 30) if with_deaths else rates.between(0.024, 0.0299).all()


def test_identifiers_that_change_between_snapshots_are_refused(tmp_path):
    (tmp_path / "a.csv").write_text(
        "year,id,age\n2013,A,30\n2013,B,40\n2014,C,31\n2014,D,41\n", encoding="utf-8"
    )
    (tmp_path / "basis.yaml").write_text(HEAD + "  exits: {snapshots: [{file: a.csv}]}\n", encoding="utf-8")
    with pytest.raises(InputError, match="identifiers"):
        run_studies(load(tmp_path))


def test_the_studys_counts_give_about_the_ratios_that_it_quotes():
    """KDI 2016 finds about 50% for men and 39% to 52% for women, from eight years of which it prints one."""
    ratios = overview(run_studies(load("geps-2014"))).loc["mortality", ""]
    assert ratios["actual"].to_dict() == {"F": 105, "M": 3358}
    assert ratios.at["M", "ratio"] == pytest.approx(0.5, abs=0.05)
    assert ratios.at["F", "lower"] < 0.39 < ratios.at["F", "upper"]


def test_scenarios_s7_to_s9_move_results_the_way_the_study_says():
    basis = load("geps-2014")
    table, baseline = scenarios_beside_the_study(basis), project(basis).table.loc[2085]
    change = table - baseline[table.columns]
    assert table.loc["published_s10", ["dependency_ratio", "subsidy_to_gdp"]].tolist() == pytest.approx(
        [1.002, 0.0063]
    )
    assert change.at["S7", "dependency_ratio"] > change.at["S10", "dependency_ratio"] / 2 > 0
    assert (change.loc["S8", ["income_to_gdp", "outgo_to_gdp"]] > 0).all()
    assert change.at["S9", "outgo_to_gdp"] < 0 < change.at["S9", "dependency_ratio"]


def test_the_bands_of_deaths_add_up_and_are_drawn_inside_their_ages(results):
    bands = deaths_by_band(results["mortality"])
    assert bands["actual"].sum() == results["mortality"].cells["events"].sum()
    for (_, ages), centre in bands["centre"].items():
        low, high = map(int, ages.split("–"))
        assert low - 1 <= centre <= high + 1
