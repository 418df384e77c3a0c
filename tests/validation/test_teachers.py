import pytest

from pensionkit.basis import load
from pensionkit.results import project
from pensionkit.validation.reconcile import comparison, missed
from pensionkit.validation.studies.balancing import required_rates


@pytest.fixture(scope="module")
def rows():
    return comparison(load("tp-2018"))


@pytest.mark.parametrize(
    "table", ["3", "4 current law", "4 current law years", "4 years", "4 saving", "5 years", "6"]
)
def test_the_studys_table_is_reproduced(rows, table):
    judged = rows[(rows["table"] == table) & rows["ok"].notna() & rows["reason"].isna()]
    assert len(judged) and judged["ok"].all()


def test_tables_8_to_10_are_not_called_independent_and_table_10_is_met(rows):
    assert set(rows.loc[rows["table"].isin(["8", "9", "10"]), "role"]) == {"fitted", "erratum"}
    judged = rows[(rows["table"] == "10") & (rows["role"] == "fitted")]
    assert len(judged) == 360 and judged["ok"].all()


def test_every_miss_has_its_reason(rows):
    assert missed(rows)["reason"].notna().all()


def test_benefit_ratios_fall_from_above_three_to_about_two(rows):
    shortest = rows[(rows["table"] == "8") & (rows["column"] == "service_20")]
    ratios = shortest.set_index(shortest["row"].astype(int))["computed"]
    assert ratios.loc[:1990].mean() > 3
    assert ratios.loc[2010:].between(1.8, 2.4).all()


def test_the_state_pays_its_statutory_share_for_teachers_only():
    basis = load("tp-2025")
    for absent, share in (("staff", 3706 / 9000), ("teachers", 0)):
        year = project(basis.with_values({f"members.groups.{absent}.entrants": 0})).table.loc[2030]
        assert year["state_contributions"] / year["member_contributions"] == pytest.approx(share, abs=1e-6)
        assert year["state_contributions"] + year["employer_contributions"] == pytest.approx(
            year["member_contributions"]
        )


def test_the_fifth_reviews_required_rate():
    found = required_rates(
        load("nps-2022"), 2025, {"one year": {"kind": "fund_ratio", "level": 1, "year": 2093}}
    )
    assert found.iat[0, 0] == pytest.approx(0.179, abs=0.01)
