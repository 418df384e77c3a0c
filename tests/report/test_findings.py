"""The ready-made sentences that users' copies of release 1's chapters call."""

import json
import re

import pandas as pd
import pytest

from pensionkit import load, project
from pensionkit.analysis.indicators import with_indicators
from pensionkit.analysis.reform import package_of
from pensionkit.drawing.words import Words, with_particles
from pensionkit.report import Chapter
from pensionkit.report.writing.findings import Findings, course


def outlook(basis, lang="en"):
    return with_particles(Findings(basis, Words(lang)).outlook(with_indicators(project(basis).table)))


def test_the_outlook_follows_the_run():
    geps, nps = load("geps-2014"), load("nps-2022")
    assert "the subsidy rises" in outlook(geps)
    assert "the subsidy falls" in outlook(geps.with_values({"horizon": 2020}))
    assert "no subsidy is needed" in outlook(geps.with_values({"horizon": 2020, "law.employer_match": 5}))
    table = project(nps).table
    assert f"기금은 {table.index[table['fund'] == 0][0]}년에 소진된다" in outlook(nps, "ko")
    assert "The fund lasts beyond 2045" in outlook(nps.with_values({"horizon": 2045}))


def test_a_reform_that_costs_money_is_said_to():
    geps = load("geps-2014").with_values({"horizon": 2030})
    undone = geps.with_values({"reform": {"title": "*Repeal*", "after": "pre-2015", "first_year": 2016}})
    for basis, expected in (
        (geps, r"the 2015 reform, .* falls .*\(−"),
        (undone, r"\\\*Repeal\\\*, .* rises .*\(\+"),
    ):
        package = package_of(basis)
        assert re.search(
            expected, Findings(basis, Words("en", "valuation")).reform(package, package.tables())
        )


@pytest.mark.parametrize(
    ("shares", "lang", "expected"),
    [
        ([0.1, 0.3, 0.2], "en", "rises from 10% in 2030 to 30% in 2031, then falls to 20% in 2032"),
        ([0.3, 0.2, 0.1], "ko", "2030년 30%에서 2032년 10%로 하락한다"),
        ([0.1, 0.101, 0.1], "en", "is 10% in 2030 and 2032"),
    ],
)
def test_a_path_is_told_with_its_peak(shares, lang, expected):
    assert with_particles(course(Words(lang), pd.Series(shares, [2030, 2031, 2032]), "percent:0")) == expected


def test_a_closed_scheme_has_no_peak_cost_rate():
    closed = load("geps-2014").with_values({"members.head_count": {2014: 1081147, 2016: 0}})
    said = Findings(closed, Words("en")).cost(with_indicators(project(closed).table))
    assert "outgo exceeds the whole payroll" in said and "%" not in said


def test_a_finding_is_bold_to_the_end_of_its_first_sentence(tmp_path):
    chapter = Chapter("nps-2022", "en", str(tmp_path))
    chapter.finding(f"Under {chapter.words.plain('Bill no. 3')} it is 1.5%. The rest. And more.")
    text = json.loads((tmp_path / "blocks.jsonl").read_bytes())["text"]
    assert text == r"**Under Bill no\. 3 it is 1.5%.** The rest. And more."
