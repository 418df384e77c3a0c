import io

import pandas as pd
import pytest

from pensionkit.basis import load
from pensionkit.cli import main
from pensionkit.results import project


def solve(capsys, line, *more):
    code = main(["solve", *line.split(), *map(str, more)])
    out, err = capsys.readouterr()
    return code, pd.read_csv(io.StringIO(out)) if out else None, err


def test_a_saved_answer_is_a_scenario_that_meets_the_target(capsys, tmp_path):
    saved, line = tmp_path / "개혁안.yaml", "tp-2018 --solvent-until 2060 --from 2025 --phase-in 5 --save"
    code, table, _ = solve(capsys, line, saved)
    assert (code, table.at[0, "depletion_year"]) == (0, 2060)
    assert table.at[0, "actuarial_balance"] < 0
    assert project(load("tp-2018").with_scenarios(saved)).table["fund"].loc[:2059].min() > 0
    written = saved.read_bytes()
    assert solve(capsys, line.replace("2060", "2070"), saved)[0] == 2
    assert saved.read_bytes() == written


def test_an_unreachable_target_says_what_can_be_reached(capsys):
    code, table, message = solve(capsys, "tp-2018 --lever alpha --fund-ratio 10")
    assert (code, table.at[0, "reached"]) == (1, False)
    assert f"the fund runs out in {table.at[0, 'depletion_year']}" in message


def test_delay_and_frontier_give_a_row_each(capsys):
    assert solve(capsys, "tp-2018 --fund-ratio 1 --delay 1")[1]["start_year"].tolist() == [2020, 2021]
    assert solve(capsys, "tp-2018 --fund-ratio 1 --frontier start-age --at 65 67")[1][
        "start_age"
    ].tolist() == [65, 67]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("--subsidy 0.5", "written 0.005"),
        ("--fund-ratio nan", "not a number"),
        ("--fund-ratio 1 --at 3", "--frontier"),
        ("--fund-ratio 1 --delay 0", "--delay"),
        ("--solvent-until 2060 --until 2050", "--until"),
        ("--fund-ratio 1 --frontier accrual_rate --at 1.5", "from 0 to"),
        ("--fund-ratio 1 --frontier contribution_rate", "two different levers"),
    ],
)
def test_bad_input_exits_2(capsys, line, message):
    code, _, error = solve(capsys, f"tp-2018 {line}")
    assert code == 2 and message in error
