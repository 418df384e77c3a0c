"""The analysis of change: each cause lands in its own step, and expected experience is no gain."""

import numpy as np
import pytest

from pensionkit.analysis.change import explain_change
from pensionkit.analysis.change.comparison import compare
from pensionkit.analysis.change.inputs import differences
from pensionkit.basis import Change, load
from pensionkit.drawing.words import Words
from pensionkit.errors import InputError
from pensionkit.projection.debt import accrued_debt
from pensionkit.projection.environment import environment
from pensionkit.report.writing.changed_inputs import changed_inputs
from pensionkit.results import project
from pensionkit.yearly.next_year import write_next_year
from pensionkit.yearly.roll_forward import roll_forward

# A file of deferred pensioners has one start age. The national engine rebuilds the past from today's
# residents, which gives migrants a history and shifts past mean incomes, and it fixes a pension
# that is being deferred no earlier than the valuation date. Without those, nothing is lost.
EXACT = {
    "tp-2025": "law: {start_age: {1960: 62, 1981: 62, 1996: 62}}\n",
    "nps-2025": "population: {migration: 0}\nearnings: {profile: {M: 1, F: 1}}\nclaims: {deferred_share: 0}",
}


def own(tmp_path, parent, text=""):
    path = tmp_path / "old.yaml"
    path.write_text(f"format: 1\nextends: {parent}\nhorizon: 2075\n{text}", encoding="utf-8")
    return load(path)


def next_year(basis, tmp_path, name="next", **actual):
    write_next_year(basis, roll_forward(basis, actual), tmp_path / name, {})
    return load(tmp_path / name)


def effects(result, column="debt"):
    """The steps that move a measure, as shares of its new value."""
    steps = result.steps[column]
    shares = steps.drop(["old", "new"]) / steps["new"]
    return shares[shares.abs() > 1e-8]


def debt_of(basis):
    return accrued_debt(basis.with_values({"horizon": basis.valuation_year + 1}))["debt"].iloc[0]


@pytest.mark.parametrize("name", EXACT)
def test_there_is_no_gain_when_experience_equals_the_assumptions(name, tmp_path):
    old = own(tmp_path, name, EXACT[name])
    new = next_year(next_year(old, tmp_path), tmp_path, "later")
    result = compare(old, new)
    assert list(effects(result).index) == ["interest", "accrual", "benefits_paid"]
    assert effects(result, "subsidy").empty
    assert not result.steps["depletion_shift"].dropna().any()
    assert result.steps.at["new", "debt"] == pytest.approx(debt_of(new), rel=1e-12)


def test_the_shipped_basis_rolls_forward_with_next_to_no_gain(tmp_path):
    old = own(tmp_path, "geps-2025")
    assert abs(effects(compare(old, next_year(old, tmp_path)))["people"]) < 3e-4


@pytest.mark.parametrize(
    ("actual", "step", "sign"),
    [({"wage_growth": 0.05}, "pay_rises", 1), ({"inflation": 0.01, "wage_growth": 0.03499984}, "prices", -1)],
)
def test_an_actual_rate_is_the_only_experience(actual, step, sign, tmp_path):
    old = own(tmp_path, "tp-2025", EXACT["tp-2025"])
    found = effects(compare(old, next_year(old, tmp_path, **actual))).drop(
        ["interest", "accrual", "benefits_paid"]
    )
    assert list(found.index) == [step]
    assert sign * found[step] > 1e-3


def test_more_pensioners_are_a_loss_on_pensioners_alone_and_the_fund_moves_no_debt(tmp_path):
    old = own(tmp_path, "tp-2025", EXACT["tp-2025"])
    expected = roll_forward(old).figures["expected"]
    result = compare(
        old, next_year(old, tmp_path, retired=1.1 * expected["retired"], fund=2 * expected["fund"])
    )
    ratios = result.by_part["actual"] / result.by_part["expected"]
    assert ratios[["members", "deferred", "old_age", "survivors"]].tolist() == pytest.approx([1, 1, 1.1, 1])
    assert result.steps.at["fund", "debt"] == 0
    assert result.steps.at["fund", "subsidy"] < 0 < result.steps.at["fund", "depletion_shift"]


@pytest.mark.parametrize(
    ("name", "change", "step"),
    [
        ("tp-2025", {"key": "economy.discount_rate", "shift": 0.01, "from": 2026}, "discount_rate"),
        ("tp-2025", {"key": "debt.method", "set": "accumulated"}, "method"),
        ("tp-2025", {"key": "pay.average", "scale": 1.1}, "people"),
        ("nps-2025", {"key": "economy.inflation", "shift": 0.01, "from": 2026}, "inflation"),
        ("nps-2025", {"key": "mortality.multiplier", "scale": 0.9, "from": 2026}, "mortality"),
        ("nps-2025", {"key": "law.indexation.price_weight", "set": 0.5, "from": 2030}, "law"),
        ("nps-2025", {"key": "law.amounts.ceiling", "scale": 1.2}, "law"),
        ("nps-2025", {"key": "claims.take_up", "set": 0.8}, "claims"),
    ],
)
def test_one_change_at_the_same_date_is_one_step(name, change, step):
    old = load(name).with_values({"horizon": 2040})
    new = old.with_changes([Change.model_validate(change)])
    result = compare(old, new)
    assert list(effects(result).index) == [step]
    assert result.steps.at[step, "debt"] == pytest.approx(debt_of(new) - debt_of(old))
    assert changed_inputs(old, new, Words("en"))["step"].to_dict() == {change["key"]: step}


def test_an_exit_rate_that_also_rebuilds_the_members_is_split_in_two():
    old = load("tp-2025").with_values({"horizon": 2040})
    new = old.with_values({"exits.background": 0.03})
    assert list(effects(compare(old, new)).index) == ["people", "exits"]
    future_only = old.with_values({"exits.voluntary_factor": 2})
    assert list(effects(compare(old, future_only)).index) == ["exits"]


@pytest.mark.parametrize(("old", "new"), [("geps-2014", "geps-2025"), ("nps-2022", "nps-2025")])
def test_the_steps_lead_from_one_shipped_valuation_to_the_next(old, new):
    old, new = load(old), load(new)
    result = compare(old, new)
    steps, ends = result.steps, result.steps.loc[["old", "new"]]
    assert ends["debt"].tolist() == pytest.approx([debt_of(old), debt_of(new)])
    for side, basis in (("old", old), ("new", new)):
        table = project(basis).table
        real = table["subsidy"] / table["price_index"] * table["price_index"].get(2025, 1)
        assert ends.at[side, "subsidy"] == pytest.approx(real[list(result.years)].sum())
    explained = steps.drop(["residual", "new"])[["debt", "subsidy"]].sum()
    assert explained.tolist() == pytest.approx(ends.loc["new", ["debt", "subsidy"]].tolist(), rel=1e-10)
    assert not result.unsplit


@pytest.mark.parametrize("method", ["accumulated", "prorated"])
def test_other_methods_leave_no_residual(method, tmp_path):
    old = own(tmp_path, "nps-2025", f"debt: {{method: {method}}}\n")
    assert "residual" not in effects(compare(old, next_year(old, tmp_path)))


def test_a_fund_that_outlasts_the_horizon_has_no_year_and_no_shift():
    old = load("nps-2025")
    steps = compare(old, old.with_values({"law.contribution_rate": 0.3})).steps
    assert steps.at["old", "depletion_year"] > 2025
    assert np.isnan(steps.loc["law", ["depletion_shift", "depletion_year"]]).all()


def test_assumptions_that_do_not_fit_the_new_people_are_named():
    assert "method" in compare(load("nps-1999"), load("nps-2025")).unsplit


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("geps-2025", "geps-2014", "earlier valuation first"),
        ("geps-2025", "tp-2025", "different schemes"),
        ("geps-2005", "geps-2014", "model scheme"),
    ],
)
def test_what_cannot_be_compared_is_refused(old, new, cause):
    with pytest.raises(InputError, match=cause):
        compare(load(old), load(new))


def test_the_diff_never_shows_two_different_values_alike():
    old = load("geps-2014")
    assert differences(old, load("geps-2014")) == {}
    past_only = old.with_values({"law.accrual_rate.2012": 0.02, "exits.background": 0.00461701})
    for new in (past_only, load("geps-2025")):
        rows = changed_inputs(old, new, Words("ko"))
        assert len(rows) > 1 and (rows["old"] != rows["new"]).all()


def test_an_explanation_adds_up_and_sets_real_beside_real():
    old = load("nps-2022").with_values({"horizon": 2030})
    inflation = environment(old).inflation
    nominal = dict(zip(environment(old).years.tolist(), (1.03 * (1 + inflation) - 1).tolist(), strict=True))
    stated = {year: rate for year, rate in nominal.items() if 2000 <= year <= 2030}
    change = explain_change(
        old, old.with_values({"economy.fund_return": stated, "law.replacement_rate": 0.5})
    )
    means, debt = change.assumptions(), change.steps["debt"]
    assert means.at["real_fund_return", "new"] == pytest.approx(0.03)
    assert means.at["real_wage_growth", "new"] == means.at["real_wage_growth", "old"]
    assert change.kinds().tolist() == pytest.approx([0, 0, debt["new"] - debt["old"]])
    assert change.bridge("debt").iloc[:-1].sum() == pytest.approx(debt["new"])
    assert not change.estimated_people


def test_a_changed_path_is_told_by_its_mean_and_a_file_without_its_name():
    old = load("nps-2022").with_values({"horizon": 2026, "population.fertility": 1.0})
    new = old.with_values({"population.fertility": {2022: 1.0, 2025: 2.0}})
    assert changed_inputs(old, new, Words("en")).loc["population.fertility", "old":].tolist() == [
        "1",
        "1.5 (mean)",
    ]
    assert ".csv" not in changed_inputs(old, load("nps-2025"), Words("en")).to_csv(index=False)
