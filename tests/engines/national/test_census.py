"""A user's population, members and pensioners in the national engine."""

import pandas as pd
import pytest

from pensionkit.basis import load
from pensionkit.errors import InputError
from pensionkit.projection.debt import accrued_debt
from pensionkit.results import project

NOW = 2025 - 1988  # incomes run from the scheme's first year
CELLS = pd.MultiIndex.from_product([["M", "F"], range(18, 60)], names=["sex", "age"]).to_frame(index=False)
DECLARING = [1, 1 - 0.392, 1]


def with_file(folder, key, rows, **settings):
    path = folder / "file.csv"
    rows.to_csv(path, index=False, encoding="utf-8")
    return load("nps-2025").with_values({key: {"file": str(path), **settings}})


def test_members_and_their_incomes_are_those_of_the_file(tmp_path):
    rows = CELLS.assign(count=100_000, amount=2_500_000)
    record = project(with_file(tmp_path, "membership.census", rows)).detail.incomes
    members, declared = record.members[NOW, :, 0], record.declared[NOW, :, 0]
    assert members.sum() == pytest.approx(8_400_000)
    mean = declared @ DECLARING / (members @ DECLARING)
    assert mean == pytest.approx(12 * 2_500_000)


def test_groups_are_matched_by_their_korean_names(tmp_path):
    rows = pd.concat([CELLS.assign(group="사업장", count=100_000), CELLS.assign(group="지역", count=10_000)])
    members = project(with_file(tmp_path, "membership.census", rows)).detail.incomes.members
    assert members[NOW, :, 0] == pytest.approx([8_400_000, 840_000, 0])


def test_service_in_the_file_replaces_the_rebuilt_past(tmp_path):
    rows = CELLS.assign(count=100_000, service=(CELLS["age"] - 18) / 2)
    detail = project(with_file(tmp_path, "membership.census", rows, former_service=0)).detail
    assert detail.cohorts.credits.service[0, 0, :, 48, 0] == pytest.approx(100_000 * 15)


def test_members_beyond_the_start_age_are_reported(tmp_path, caplog):
    rows = pd.concat([CELLS, pd.DataFrame({"sex": ["M"], "age": [66]})]).assign(count=1000)
    project(with_file(tmp_path, "membership.census", rows))
    assert "1,000 members are outside" in caplog.text


def test_more_members_than_residents_are_refused(tmp_path):
    with pytest.raises(InputError, match="more members aged 18"):
        project(with_file(tmp_path, "membership.census", CELLS.assign(count=900_000)))


def test_a_pensioner_file_replaces_only_the_kinds_that_it_has(tmp_path):
    rows = pd.DataFrame(
        {"sex": ["M", "F"], "age": [70, 80], "count": [1000, 500], "amount": [900_000, 400_000]}
    )
    paid = project(with_file(tmp_path, "pensioners.census", rows)).detail
    others = load("nps-2025").pensioners
    assert paid.pensioners[0, :, 0, 0] == pytest.approx(
        [1500, others.disability.count, others.survivors.count]
    )
    assert paid.books["retired"].standing(0)[1].sum() == pytest.approx(12 * 1.1e9)


def test_an_edited_population_file_is_read_again(tmp_path):
    rows = pd.MultiIndex.from_product(
        [[2025], ["M", "F"], range(101)], names=["year", "sex", "age"]
    ).to_frame()
    basis = with_file(tmp_path, "population.opening", rows.assign(count=500_000), accept_unusual=True)
    assert project(basis).detail.residents.people[0].sum() == 101e6
    rows.assign(count=1_000_000).to_csv(tmp_path / "file.csv", index=False, encoding="utf-8")
    assert project(basis).detail.residents.people[0].sum() == 202e6


def test_members_and_contributions_of_a_files_parts_add_up(tmp_path):
    men = pd.DataFrame({"sex": "M", "age": [57, 30], "service": [32, 4], "amount": [4e6, 6e6]})
    whole, first, second = (
        project(with_file(tmp_path, "membership.census", rows)).table[["members", "payroll", "income"]]
        for rows in (men, men[:1], men[1:])
    )
    assert (first + second).to_numpy() == pytest.approx(whole.to_numpy())


@pytest.mark.parametrize(
    ("kind", "age"), [("old_age", 110), ("disability", 110), ("survivors", 110), ("survivors", 0)]
)
def test_pensioners_of_the_first_and_last_ages_are_valued_and_add_up(tmp_path, kind, age):
    def owed(*ages):
        rows = pd.DataFrame({"group": kind, "sex": "F", "age": ages, "amount": 500_000})
        basis = with_file(tmp_path, "pensioners.census", rows).with_values({"horizon": 2026})
        return accrued_debt(basis).at[2025, kind]

    alone = owed(age)
    assert alone > 0.45 * 6e6
    assert owed(age, 70) == pytest.approx(alone + owed(70), rel=1e-6)


@pytest.mark.parametrize("age", [18, 59])
def test_members_of_the_first_and_last_ages_pay(tmp_path, age):
    rows = pd.DataFrame({"sex": ["M"], "age": [age], "service": [0.5], "amount": [2e6]})
    record = project(with_file(tmp_path, "membership.census", rows)).detail
    assert record.incomes.members[NOW].sum() == pytest.approx(1) and record.cohorts.paid[0].sum() > 0


def test_a_later_exit_age_adds_members_at_the_level_of_the_file(tmp_path):
    basis = with_file(tmp_path, "membership.census", CELLS.assign(count=1000))
    before, after = (project(one).table for one in (basis, basis.with_scenarios("exit-age-65")))
    assert 1.05 < after.at[2040, "members"] / before.at[2040, "members"] < 1.25
