import re

import pytest

from pensionkit import load
from pensionkit.basis.layers import shipped_bases
from pensionkit.drawing.words import Words, avoided
from pensionkit.report.writing.describe import Describer


@pytest.fixture(scope="module")
def geps():
    return load("geps-2014")


@pytest.mark.parametrize(
    ("lang", "name", "expected"),
    [
        (
            "en",
            "R1",
            ["Member's contribution rate", "7%", "8% in 2016, then equal yearly steps to 9% from 2020"],
        ),
        ("en", "R3", ["Survivor's share, hired before 2010", "70%", "60% from 2016"]),
        ("en", "R5", ["Indexation: share of inflation", "100%", "0% in 2016–2020; 100% from 2021"]),
        ("ko", "R6", ["연금수급 최소 재직기간", "20년", "2016년부터 10년"]),
        ("ko", "R8", ["소득상한(전체 평균 대비)", "1.8배", "2016년부터 1.6배"]),
    ],
)
def test_the_measures_of_2015_read_as_the_statute_has_them(geps, lang, name, expected):
    found = Describer(geps, Words(lang)).differences(name, geps.with_scenarios("pre-2015"))
    assert found.reset_index().to_numpy().tolist() == [expected]


def test_a_cohort_that_loses_its_own_rule_falls_under_the_one_before(geps):
    found = Describer(geps, Words("en")).differences("R4", geps.with_scenarios("pre-2015"))
    before, after = found.loc["Pension age, hired from 2010"]
    assert before == "65" and after.startswith("60 in 2015–2021; 61 in 2022–2023; 62 in 2024–2026")


def test_scales_and_shifts_are_told_as_such(geps):
    english, korean = Describer(geps, Words("en")), Describer(load("nps-2022"), Words("ko"))
    assert english.differences("H3")["after"].tolist() == ["×1.1 from 2015"]
    assert english.differences("H5")["after"].tolist() == ["×1.1, at most 100%"]
    assert english.pair(["H1", "L1"]) == "Growth in head count ±10%"
    assert korean.differences("return-0.5")["after"].tolist() == ["2023년부터 −0.5%p"]
    assert korean.pair(["wage-0.4", "wage+0.4"]) == "임금상승률(실질) ±0.4%p"


def test_a_scenario_with_no_title_keeps_its_name(geps):
    mine = {"changes": [{"key": "exits.ageing_age", "set": 57}]}
    found = Describer(geps.with_values({"scenarios.mine": mine}), Words("ko")).all_differences(["mine"])
    assert found["after"].to_dict() == {("mine", "명예퇴직률의 기준 연령"): "57세"}


def test_provisions_carry_their_source_tags(geps):
    found = Describer(geps, Words("en")).provisions(["law.accrual_rate", "law.redistribution", "pay.average"])
    assert found["tag"].to_dict() == {"Accrual rate": "Statute", "Mean monthly income": "Fitted"}


@pytest.mark.parametrize("name", shipped_bases())
def test_every_scenario_that_these_chapters_show_is_described_in_korean(name):
    basis = load(name)
    describe = Describer(basis, Words("ko", "valuation"))
    for scenario in (key for key, one in basis.scenarios.items() if one.kind != "adjustment"):
        parent = basis.with_scenarios(*filter(None, [basis.scenarios[scenario].parent]))
        labels = describe.differences(scenario, parent).index
        assert len(labels) and not any(label.isascii() for label in labels), (scenario, labels)


def test_statutory_schedules_are_written_out_band_by_band():
    nps, geps = (load(name) for name in ("nps-2025", "geps-2025"))
    told = Describer(nps, Words.of(nps, "ko")).provisions(["law.start_age", "law.survivor_share"])
    assert told["value"].tolist() == [
        "1961~1964년생 63세, 1965~1968년생 64세, 1969년생부터 65세",
        "10년 미만 40%, 10년 이상 20년 미만 50%, 20년 이상 60%",
    ]
    describe = Describer(geps, Words.of(geps, "en"))
    assert describe.values("law.accrual_rate")["law.accrual_rate"] == (
        "1.9% until 2015; 1.878% in 2016, then equal yearly steps to 1.79% in 2020; 1.78% in 2021, then "
        "equal yearly steps to 1.74% in 2025; 1.736% in 2026, then equal yearly steps to 1.7% from 2035"
    )
    told = describe.provisions(["law.survivor_rate", "law.indexation.wage_weight"])
    assert told["value"].to_dict() == {"Survivor's share": "60%"}


IDENTIFIER = re.compile(r"[a-z]_[a-z]|\b[a-z]{2,}\.[a-z]{2,}|(geps|tp|nps)-\d|pensionkit|tools/")


@pytest.mark.parametrize("name", shipped_bases())
def test_every_input_has_a_name_a_value_and_a_source_in_its_schemes_words(name):
    basis, faults = load(name), set()
    for lang in ("en", "ko"):
        describe = Describer(basis, Words(lang, "valuation", basis.scheme))
        for source in basis.sources:
            note = describe.note(source)
            told = [f"{describe.label(key)}: {value}" for key, value in describe.values(source).items()]
            faults |= {text for text in told if lang == "ko" and re.search("[a-z]{2}", text)}
            for text in (note, *told):
                if IDENTIFIER.search(text) or avoided(text, lang, basis.scheme):
                    faults.add(text)
            # An article is cited with its Act, and written as the statutes write it.
            if (
                re.search(r"제\d+조", note)
                and not re.search("[가-힣]법|시행령", note)
                or re.search(r"조 제\d+항", note)
            ):
                faults.add(note)
    assert not faults
