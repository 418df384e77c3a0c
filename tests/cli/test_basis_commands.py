import io

import pandas as pd
import pytest

from pensionkit.basis import load
from pensionkit.cli import main
from pensionkit.results import project

COLUMNS = "year members pensioners payroll income outgo balance subsidy government_burden"
COLUMNS += " gdp price_index debt net_debt"


@pytest.fixture
def printed(capsys):
    def run(*arguments, code=0):
        assert main([str(argument) for argument in arguments]) == code
        return pd.read_csv(io.StringIO(capsys.readouterr().out))

    return run


def test_project_prints_the_same_numbers_as_python(printed):
    table = printed("project", "geps-2014", "--scenario", "R1", "--scenario", "H4", "--set", "horizon=2030")
    assert list(table)[:13] == COLUMNS.split()
    expected = project(load("geps-2014").with_scenarios("R1", "H4")).table.loc[:2030]
    assert table.outgo.to_numpy() == pytest.approx(expected.outgo)
    assert table.price_index[0] == 1


def test_out_writes_a_file_for_excel(tmp_path):
    out = tmp_path / "결과 표.csv"
    assert main(["project", "geps-2014", "--set", "horizon=2016", "--out", str(out)]) == 0
    assert out.read_bytes().startswith(b"\xef\xbb\xbfyear,members")


def test_list(printed):
    assert "geps-2014" in set(printed("list").basis)
    wanted = {"pre-2015"} | {
        f"{kind}{n}" for kind, last in {"R": 8, "H": 7, "L": 7, "S": 10}.items() for n in range(1, last + 1)
    }
    assert wanted <= set(printed("list", "geps-2014").scenario)


@pytest.fixture
def mine(tmp_path):
    (tmp_path / "figures").mkdir()
    table = "{table: 1, title: T, computed: projection.levels, role: fitted, tolerance: 1%, "
    table += "figures: {2016: {members: 1.15e6}}}"
    (tmp_path / "figures" / "a.yaml").write_text(
        f"format: 1\nsource: Ours\ntables: [{table}]\n", encoding="utf-8"
    )
    (tmp_path / "unfitted.yaml").write_text(
        "format: 1\nextends: geps-2014\ncalibration: null\n", encoding="utf-8"
    )
    (tmp_path / "mine.yaml").write_text(
        "format: 1\nextends: unfitted.yaml\nhorizon: 2016\npublished: figures\n"
        "calibration:\n  members.head_count.linear.2020: {low: 1e6, high: 1.5e6, start: 1e6}\n",
        encoding="utf-8",
    )
    return tmp_path / "mine.yaml"


def test_a_miss_exits_1_and_calibrate_writes_a_basis_that_meets_it(printed, mine):
    rows = printed("reconcile", mine, code=1)
    assert list(rows) == [
        "source",
        "table",
        "row",
        "column",
        "published",
        "computed",
        "tolerance",
        "role",
        "ok",
    ]
    fitted = mine.with_name("fitted.yaml")
    printed("calibrate", mine, "--out", fitted)
    assert printed("reconcile", fitted).ok.all()
    assert load(fitted).members.head_count.at(2040) == 1_188_900
    assert main(["calibrate", str(mine), "--out", str(fitted)]) == 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("project geps-2041", "nearest is 'geps-20"),
        ("project geps-2014 --scenario H9", "unknown scenario 'H9'"),
        ("project geps-2014 --set law.contribution_rate=9", "9% is written 0.09"),
        ("project geps-2014 --set horizon", "KEY=VALUE"),
        ("project geps-2014 --set horizon=2016 --out table.txt", ".csv or .xlsx"),
        ("check nowhere.yaml", "no such file"),
    ],
)
def test_bad_input_exits_2_with_a_message(capsys, arguments, message):
    assert main(arguments.split()) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("setting", "note"),
    [
        ("law.accrual_rate=0.015", "changes past years too"),
        ("law.accrual_rate.2017=0.015", "next value, in 2018"),
        ("exits.voluntary_factor=1", "changes nothing"),
        ("economy.inflation=0.03", None),
    ],
)
def test_a_setting_that_may_not_do_what_was_meant_gets_a_note(capsys, setting, note):
    assert main(["project", "geps-2014", "--set", setting]) == 0
    said = capsys.readouterr().err
    assert note in said if note else said == ""
