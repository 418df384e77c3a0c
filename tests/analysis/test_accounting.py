"""The accounting notes agree with the debt, and their movements add up."""

import pytest

import pensionkit as pk
from pensionkit.analysis import accounting
from pensionkit.projection.debt import accrued_debt
from pensionkit.yearly.next_year import write_next_year
from pensionkit.yearly.roll_forward import roll_forward

RATES = {"discount_rate": 0.03, "inflation": 0.02, "wage_growth": 0.04}


def valued(basis, **rates):
    basis = pk.load(basis).with_values({"accounting": RATES | rates})
    return accounting.on_accounting_basis(basis, basis.accounting)


def closes(table):
    return table["esa_1"] + table["esa_5":"esa_9"].sum() == pytest.approx(table["esa_10"], rel=1e-8)


@pytest.mark.parametrize("name", ["geps-2025", "nps-2025"])
def test_the_supplementary_table_closes_on_the_debt(name):
    basis = valued(name)
    env = pk.project(basis).environment
    assert [getattr(env, rate)[env.at(2060)] for rate in RATES] == pytest.approx(list(RATES.values()))
    table = accounting.supplementary_table(basis, accounting.movement(basis))
    assert closes(table) and table["esa_1"] == accounting.liability_note(basis)["debt"]
    assert table["esa_2.1":"esa_2.4"].sum() - table["esa_2.5"] == pytest.approx(table["esa_2"])
    assert (table["esa_2.2"] == 0, table["esa_3"] == 0) == (name == "nps-2025", name == "geps-2025")
    assert 0.35 < table["esa_2.1"] / (table["esa_2.1"] + table["esa_2.3"]) < 0.6


def test_a_lower_discount_rate_is_a_revaluation_and_nothing_else(tmp_path):
    old = pk.load("nps-2025")
    write_next_year(old, roll_forward(old, {"inflation": 0.02, "wage_growth": 0.04}), tmp_path, {})
    previous, basis = valued(old), valued(tmp_path, discount_rate=0.025)
    moves = accounting.movement(basis, previous)
    change = accrued_debt(basis)["debt"].iloc[0] - accrued_debt(valued(tmp_path))["debt"].iloc[0]
    assert moves["financial_assumptions"] == pytest.approx(change, rel=1e-3)
    assert abs(moves["experience_loss"]) < 0.01 * moves["opening_debt"]
    assert moves.name == 2026 and closes(accounting.supplementary_table(basis, moves, previous))


def test_each_sensitivity_has_its_sign():
    changes = accounting.liability_sensitivity(valued("nps-2025"))
    assert (changes["higher"] > 0).tolist() == (changes["lower"] < 0).tolist() == [False, True, True, False]


def test_the_allowances_liability_is_what_a_closed_scheme_at_the_cap_goes_on_to_pay():
    # With nothing more to earn and no interest, the liability is the sum of all later payments.
    values = {"members.head_count": 0, "law.allowance.longest_service": 0.01, "horizon": 2085}
    values |= {"law.allowance.old": 0.5, "law.allowance.new": 0.5, "economy.discount_rate": {"nominal": 0}}
    basis = pk.load("geps-2025").with_values(values)
    paid = pk.project(basis).table["allowance"].sum()
    assert accounting.liability_note(basis.with_values({"horizon": 2026}))["allowance_debt"] == pytest.approx(
        paid
    )
