from dataclasses import replace

import pandas as pd
import pytest

from pensionkit import Career, InputError, load, moneys_worth, project
from pensionkit.cli import main
from pensionkit.drawing.words import avoided
from pensionkit.explore.calculator import Calculator
from pensionkit.explore.display import basis_html, projection_html
from pensionkit.explore.settings import Settings
from pensionkit.explore.workbench import Workbench

REFORM = {"contribution_rate": 22, "accrual_rate": 0.8, "start_age": 68, "indexation": 50, "return_shift": 1}


@pytest.fixture(scope="module")
def nps():
    return load("nps-2022")


@pytest.fixture(scope="module")
def shared_bench(nps):
    return Workbench(nps, "ko")


@pytest.fixture
def bench(shared_bench):
    shared_bench.reset()
    return shared_bench


@pytest.mark.parametrize("name", ["geps-2014", "geps-2025", "tp-2018", "nps-1999", "nps-2025"])
def test_the_law_as_it_stands_is_no_change(name):
    basis = load(name)
    assert Settings.in_law(basis).changes(basis) == []


@pytest.mark.parametrize(
    ("lever", "directions"),
    [
        ("contribution_rate", {"fund_chart": 1, "shortfall_chart": -1, "cohort_chart": -1}),
        ("accrual_rate", {"fund_chart": 1, "debt_chart": -1, "cohort_chart": -1}),
        ("start_age", {"fund_chart": 1, "debt_chart": -1, "cohort_chart": -1}),
        ("indexation", {"fund_chart": 1, "debt_chart": -1, "cohort_chart": -1}),
        ("return_shift", {"fund_chart": 1, "debt_chart": 0, "cohort_chart": 0}),
    ],
)
def test_each_slider_moves_the_charts_the_way_it_must(bench, lever, directions):
    before, images = (
        dict(bench.paths),
        {name: bytes(chart.widget.value) for name, chart in bench.charts.items()},
    )
    bench.sliders[lever].value = REFORM[lever]
    for name, direction in directions.items():
        change = bench.paths[name].sum() - before[name].sum()
        assert int(change > 0) - int(change < 0) == direction, name
        assert (bytes(bench.charts[name].widget.value) != images[name]) == bool(direction)


def test_less_indexation_leaves_the_freeze_and_the_past_alone():
    geps = load("geps-2014")
    changes = replace(Settings.in_law(geps), indexation=0.5, start_year=2018, phase_in=1).changes(geps)
    weight = geps.with_changes(changes).law.indexation.price_weight
    assert weight.at([2015, 2017, 2020, 2021, 2080]).tolist() == [1, 0, 0, 0.5, 0.5]


def test_a_saved_scenario_gives_the_command_line_what_was_on_the_screen(bench, tmp_path):
    bench.set(**REFORM, start_year=2030, phase_in=3)
    saved, out = bench.save(tmp_path / "개혁안 1.5"), tmp_path / "out.csv"
    assert saved.name == "개혁안 1.5.yaml"
    assert main(["project", "nps-2022", "--scenario", str(saved), "--out", str(out)]) == 0
    table = pd.read_csv(out, index_col="year", encoding="utf-8-sig")
    assert (table["fund"] / table["price_index"]).tolist() == pytest.approx(
        bench.paths["fund_chart"].tolist()
    )
    assert (table["debt"] / table["gdp"]).tolist() == pytest.approx(bench.paths["debt_chart"].tolist()[1:])


def test_a_file_saved_under_a_scenario_brings_it_along(nps, tmp_path):
    under = nps.with_scenarios("reform-2025")
    settings = replace(Settings.in_law(under), start_age=67)
    saved = settings.save(under, tmp_path / "later.yaml")
    assert nps.with_scenarios(saved).law == under.with_changes(settings.changes(under)).law


def test_saving_overwrites_nothing(bench, tmp_path):
    (tmp_path / "mine.yaml").write_bytes(b"precious")
    for name, cause in (
        ("mine", "exists already"),
        ("reform-2025", "already has"),
        ("no/where", "cannot be written"),
    ):
        with pytest.raises(InputError, match=cause):
            bench.save(tmp_path / name)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"mine.yaml": b"precious"}


def test_settings_that_the_law_cannot_take_are_flagged_on_the_screen(nps):
    generous = nps.with_values({"horizon": 2030, "law.indexation.price_weight": 2})
    bench = Workbench(generous)
    bench.sliders["indexation"].value = 150
    assert "The charts do not show these settings" in bench.message.value


def test_a_model_scheme_is_refused():
    with pytest.raises(InputError, match="model scheme"):
        Workbench("geps-2005")


def test_the_calculator_values_the_career_on_the_screen_or_says_why_not(nps):
    calculator = Calculator(nps)
    for name, value in {"entry_year": 2010, "entry_age": 25, "service": 20, "income": 2, "sex": "F"}.items():
        calculator.controls[name].value = value
    expected = moneys_worth(nps, Career(2010, 25, 20, "F", spouse=True, income=2)).iloc[0]
    assert calculator.worth["benefits"] == expected["benefits"]
    assert f"{expected['benefit_ratio']:.2f} times" in calculator.results.value
    calculator.controls["entry_age"].value = 58
    assert calculator.worth is None and "entry in 2010 at 58" in calculator.results.value


def test_a_basis_and_its_projection_show_as_tables_with_users_words_as_text(nps):
    mine = nps.with_values({"title": "<script>x</script>", "horizon": 2040}).with_scenarios("rate-13")
    for page in basis_html(mine), projection_html(project(mine)):
        assert "&lt;script&gt;" in page and "<script>" not in page and "under rate-13" in page
    assert "to 13% from 2033" in basis_html(mine)


def test_the_controls_speak_the_schemes_own_words():
    short = load("geps-2025").with_values({"horizon": 2030})
    calculator, bench = Calculator(short, "ko"), Workbench(short, "ko")
    labels = [control.description for control in (*calculator.controls.values(), *bench.sliders.values())]
    shown = " ".join([*labels, calculator.results.value, bench.results.value, calculator.children[-1].value])
    assert "임용연도" in shown and "보전금" in shown
    assert avoided(shown, "ko", "geps") == {}
