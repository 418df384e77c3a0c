import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

import pensionkit.report
from pensionkit.drawing.units import unit
from pensionkit.drawing.words import Words, escape, with_particles
from pensionkit.errors import InputError

EN, KO = Words("en"), Words("ko")


@pytest.mark.parametrize(
    ("won", "en", "ko"),
    [
        (90.46e12, "90.5 trillion won", "90.5조 원"),
        (1755e12, "1,755 trillion won", "1,755조 원"),
        (-4.5e11, "−450 billion won", "−4,500억 원"),
        (3.9e6, "3.9 million won", "390만 원"),
        (0, "0 won", "0원"),
        (float("nan"), "–", "–"),
    ],
)
def test_money_takes_the_unit_of_its_size_and_language(won, en, ko):
    assert (EN.money(won), KO.money(won)) == (en, ko)


def test_people_percents_and_points():
    assert [EN.people(n) for n in (1_081_147, 346_781, 812)] == ["1.08 million", "347,000", "812"]
    assert [KO.people(n) for n in (1_081_147, 346_781, 812)] == ["108만 명", "34.7만 명", "812명"]
    assert EN.percent(0.0925) == "9.3%"
    assert EN.percent(-0.00004, signed=True) == "0.0%"
    assert (EN.points(0.012), KO.points(0.012, signed=True)) == ("1.2 percentage points", "+1.2%p")


@settings(max_examples=100, deadline=None, derandomize=True)
@given(st.floats(-1e18, 1e18), st.sampled_from(["en", "ko"]))
def test_a_printed_amount_reads_back_to_within_its_last_digit(won, lang):
    shown = unit("money", lang, abs(won))
    read = float(shown.digits(won).replace(",", "").replace("−", "-")) * shown.size
    assert abs(read - won) <= 0.5001 * shown.size * 10**-shown.decimals


def test_direction_words_follow_the_numbers_as_printed():
    assert EN.moves(2e12, 1e12) == "falls from 2.0 trillion won to 1.0 trillion won"
    assert KO.moves(0.09, 0.13, "percent") == "9.0%에서 13.0%로 상승한다"
    assert KO.moves(1e12, 1.001e12) == "1.0조 원으로 유지된다"
    with pytest.raises(ValueError, match="not a number"):
        EN.direction(float("nan"), "up", "down", "flat")


@pytest.mark.parametrize(
    ("written", "settled"),
    [
        ("지출은(는) 적자이(가)", "지출은 적자가"),
        ("**기금**을(를)", "**기금**을"),
        ("비율(으)로 2055년(으)로 3%(으)로", "비율로 2055년으로 3%로"),
        (
            "[표 3-2](#table-3-2)과(와) [그림 1-1](#figure-1-1)은(는)",
            "[표 3-2](#table-3-2)와 [그림 1-1](#figure-1-1)은",
        ),
        ("부채(2025년)이(가) R3(이)다. 2배(이)며", "부채(2025년)가 R3이다. 2배이며"),
    ],
)
def test_korean_particles(written, settled):
    assert with_particles(written) == settled


def test_a_users_particles_are_left_as_typed():
    assert with_particles(escape("갑은(는)")) == escape("갑은(는)")


def test_an_unknown_language_is_bad_input():
    with pytest.raises(InputError, match="'fr'"):
        Words("fr")


@pytest.mark.parametrize(
    "file",
    sorted(Path(pensionkit.report.__file__).with_name("writing").joinpath("terms").glob("*.yaml")),
    ids=lambda file: file.stem,
)
def test_every_term_has_both_languages_and_a_known_format(file):
    for key, term in YAML(typ="safe").load(file.read_text(encoding="utf-8")).items():
        assert {"en", "ko"} <= set(term) <= {"en", "ko", "format"}, key
        assert not re.search("[가-힣]", str(term["en"])), key
        assert term.get("format") in (None, "text") or unit(term["format"], "en").size > 0
