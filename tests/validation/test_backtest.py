import numpy as np
import pytest

from pensionkit.basis import load
from pensionkit.errors import InputError
from pensionkit.projection.debt import accrued_debt
from pensionkit.results import project
from pensionkit.validation.backtest import backtest, basis_to_test, beside_official_debt
from pensionkit.validation.outcomes import Series, outcomes_of


@pytest.mark.parametrize(
    ("name", "earlier"), [("geps-2025", "geps-2014"), ("tp-2025", "tp-2018"), ("nps-2025", "nps-2022")]
)
def test_a_recent_basis_shows_the_earlier_one_as_it_was_projected(name, earlier):
    outcomes = outcomes_of(load(name).scheme)
    tested = basis_to_test(load(name), outcomes)
    assert tested.name == earlier and basis_to_test(tested, outcomes) is tested
    rows = backtest(tested, outcomes)
    projected = rows.loc["members", "projected"]
    assert projected.tolist() == pytest.approx(project(tested).table.loc[projected.index, "members"].tolist())
    assert rows.drop(columns="actual").sum(axis=1).tolist() == pytest.approx(rows["actual"].tolist())


def test_the_head_count_explains_the_extra_civil_servants_and_prices_move_no_people():
    rows = backtest(load("geps-2014"), outcomes_of("geps"))
    members = rows.loc["members", 2022]
    assert (round(members["projected"], -4), members["actual"]) == (1_140_000, 1_280_994)
    assert members["head_count"] == pytest.approx(members["actual"] - members["projected"])
    assert not rows.loc["pensioners", ["prices", "pay_rises"]].any(axis=None)


def test_outcomes_made_by_known_inputs_are_explained_in_full(tmp_path):
    (tmp_path / "truth.yaml").write_text(
        "format: 1\nextends: geps-2014\neconomy: {inflation: 0.04, wage_growth: 0.01}\nmortality: "
        "{multiplier: 0.7}\n",
        encoding="utf-8",
    )
    truth = project(load(tmp_path / "truth.yaml")).table
    series = {
        name: Series(figures={2024: truth.at[2024, name]}, source="made") for name in ("members", "outgo")
    }
    outcomes = outcomes_of("geps").model_copy(
        update={"history": str(tmp_path / "truth.yaml"), "series": series}
    )
    outgo = backtest(load("geps-2014"), outcomes).loc["outgo", 2024]
    assert outgo["unexplained"] == pytest.approx(0, abs=1e-9 * outgo["actual"])
    assert np.sign(outgo[["prices", "pay_rises", "mortality"]]).tolist() == [1, -1, 1]


def test_actual_returns_explain_most_of_the_fund_since_the_fifth_review():
    fund = backtest(load("nps-2022"), outcomes_of("nps")).loc["fund", 2025]
    assert fund["actual_returns"] == pytest.approx(fund["actual"] - fund["projected"], rel=0.15)


def test_the_bridge_to_the_official_debt():
    basis = load("geps-2014")
    bridge = beside_official_debt(basis, outcomes_of("geps"))
    assert bridge["projected"] == pytest.approx(accrued_debt(basis).at[2021, "debt"])
    assert bridge.drop("actual").sum() == pytest.approx(904.6e12)
    assert bridge.drop(["projected", "actual"]).abs().idxmax() == "official_discount_rate"
    with pytest.raises(InputError, match="no official debt"):
        beside_official_debt(load("geps-2025"), outcomes_of("geps"))
