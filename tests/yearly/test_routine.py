"""The routine of docs/yearly-routine.md, through the command line."""

import io
import shutil

import pandas as pd
import pytest

from pensionkit.basis import load
from pensionkit.cli import main
from pensionkit.projection.environment import environment


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)

    def command(line, code=0):
        assert main(line.split()) == code
        printed = capsys.readouterr()
        return printed.err if code else printed.out

    return command


def table(text):
    return pd.read_csv(io.StringIO(text), index_col=0)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.usefixtures("warm")
def test_a_year_from_last_years_report_to_this_years(run, tmp_path):
    run("report tp-2025 --out reports/2025 --chapter baseline --format html")
    expected = table(run("next-year reports/2025 draft"))
    assert set(expected["status"]) == {"stale", "review"}

    # The agency's file, in Korean, has 2% more members than were expected.
    members = pd.read_csv("draft/data/members.csv").drop(columns="year")
    members["count"] *= 1.02
    members["service"] += 2 * (members["sex"] == "M")  # an agency counts military service in it
    members.columns = ["성별", "직종", "연령", "재직기간", "인원", "평균 기준소득월액"]
    members.to_csv("재직자.csv", index=False, encoding="cp949")
    shutil.rmtree("draft")

    line = "next-year reports/2025 2026 --members 재직자.csv --actual inflation=2.4% wage_growth=0.035"
    line += " fund=33e12"
    status = table(run(line))["status"]
    given = {"inflation", "wage_growth", "fund", "members", "average_pay", "members.census"}
    assert set(status[status == "new"].index) == given
    assert (status[["gdp", "retired", "pensioners.census"]] == "stale").all()

    new = load("2026")
    env = environment(new)
    assert (new.valuation_year, new.horizon, new.price_year, new.fund.opening) == (2026, 2096, 2026, 33e12)
    assert env.inflation[env.at([2025, 2026, 2027])] == pytest.approx([0.021, 0.024, 0.022])
    assert env.wage_growth[env.at(2026)] == pytest.approx(0.035)
    assert "2026" in new.title.ko and new.scenarios["wage-0.5"].changes[0].from_year == 2027
    assert (new.sources["fund.opening"].tag, new.sources["economy.gdp"].tag) == ("published", "fitted")

    with (tmp_path / "2026/basis.yaml").open("a", encoding="utf-8") as file:
        file.write("mortality: {multiplier: {2026: 1, 2027: 0.75}}\n")
    assert "is valid" in run("check 2026")
    steps = table(run("compare reports/2025 2026"))
    assert (steps.loc[["prices", "people", "mortality"], "debt"] > 0).all()
    assert steps.at["fund", "subsidy"] < 0
    assert steps.at["residual", "debt"] == pytest.approx(0, abs=1e-9 * steps.at["new", "debt"])
    assert table(run("compare reports/2025 2026 --inputs")).at["mortality.multiplier", "step"] == "mortality"

    run("report 2026 --out reports/2026 --chapter change --format html")
    assert "Analysis of change" in (tmp_path / "reports/2026/report.html").read_text(encoding="utf-8")
    assert table(run("compare reports/2025 reports/2026")).equals(steps)

    # The year after, the 2% is still there: the head count grows from the members that there are.
    later = table(run("next-year reports/2026 2027"))
    assert later.at["members", "expected"] == pytest.approx(1.02 * new.members.head_count.at(2027))
    assert table(run("project 2027")).at[2028, "members"] == pytest.approx(
        1.02 * new.members.head_count.at(2028)
    )


def test_a_file_of_some_pensioners_leaves_the_others_rolled_forward_and_none_counted_twice(run):
    run("next-year geps-2025 expected")
    people = pd.read_csv("expected/data/pensioners.csv")
    people[people["group"] != "deferred"].to_csv("in-payment.csv", index=False)
    people[people["group"] == "survivors"].drop(columns="group").to_csv("widows.csv", index=False)
    assert (
        table(run("next-year geps-2025 a --pensioners in-payment.csv")).at[
            "pensioners.deferred_census", "status"
        ]
        == "stale"
    )
    run("next-year geps-2025 b --survivors widows.csv")
    stocks = [load(name).pensioners.from_files(2026) for name in ("expected", "a", "b")]
    for kind in ("retired", "survivors", "deferred"):
        assert [each[kind][1].sum() for each in stocks] == pytest.approx([stocks[0][kind][1].sum()] * 3)


def test_nothing_is_overwritten(run, tmp_path):
    run("next-year nps-2025 2026")
    (tmp_path / "2026/basis.yaml").unlink()
    before = contents(tmp_path)
    assert "already there" in run("next-year nps-2025 2026 --actual fund=1.6e15", code=2)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("nps-2025 x --actual inflation=2.1", "2.1% is written 0.021"),
        ("nps-2025 x --actual fund=1600", "give people, and won"),
        ("nps-2025 x --actual fund=nan", "give people, and won"),
        ("nps-2025 x --actual inflaton=0.02", "nearest is 'inflation'"),
        ("nps-2025 x --actual fund", "NAME=NUMBER"),
        ("nps-2025 x --actual gdp=3e15 gdp=2e15", "twice"),
        ("geps-2025 x --actual fund=1e13", "unknown figure"),
        ("geps-2025 x --members nowhere.csv", "no such file"),
        ("geps-2025 x --population nowhere.csv", "none of population"),
        ("geps-2005 x", "model scheme"),
    ],
)
def test_bad_input_writes_nothing(run, tmp_path, arguments, cause):
    assert cause in run(f"next-year {arguments}", code=2)
    assert contents(tmp_path) == {}
