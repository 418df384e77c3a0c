"""Prose cells: what they record, how values are put in, and what a mistake says."""

import json

import pandas as pd
import pytest

from pensionkit import build_report
from pensionkit.drawing.words import Words, avoided
from pensionkit.errors import InputError
from pensionkit.report import Chapter
from pensionkit.report.writing.phrases import Phrases
from pensionkit.report.writing.prose import Prose

EN, KO = Phrases(Words("en")), Phrases(Words("ko"))
TABLE = pd.DataFrame({"outgo": [86.1e12, 191.2e12]}, pd.Index([2026, 2095], name="year"))


@pytest.fixture
def write(tmp_path):
    """Run one cell, and any tables, in a chapter; return its blocks."""

    def run(source, lang="en", cell=None, basis="geps-2005", tables=(), **names):
        chapter = Chapter(str(basis), lang, str(tmp_path))
        Prose(chapter).run(lang if cell is None else cell, source, names | {"table": TABLE})
        for name in tables:
            chapter.table(name, TABLE)
        return [json.loads(line) for line in (tmp_path / "blocks.jsonl").read_bytes().splitlines()]

    return run


def test_a_cell_holds_headings_prose_key_figures_and_captions(write):
    title, text, cards, table = write(
        "# 지출\n**지출은 {{ moves(table.outgo[2026], table.outgo[2095]) }}.**\n"
        "@key 지출 | {{ table.outgo[2095] | money }} | 2095년\n@key 비율 | {{ 0.0046 | percent }}\n"
        "@table flows: {{ term.subsidy }}과(와)\n  지출\n@note {{ 0.5 | percent(0) }} 기준.\n"
        "@label outgo: 급여",
        "ko",
        tables=["flows"],
    )
    assert title == {"kind": "title", "text": "지출"}
    assert text["text"] == "**지출은 86조 원에서 191조 원으로 증가한다.**"
    assert cards["items"] == [["지출", "191조 원", "2095년"], ["비율", "0.46%", ""]]
    assert (table["caption"], table["note"]) == ("보전금과 지출", "50% 기준.")
    assert (table["head"], table["unit"]) == ([["연도", "급여"]], "조 원")


def test_a_value_stays_text_whatever_it_holds(write):
    label = "*a* | <b>\n# no\n@key x | y ⟦summary/main⟧ {{ 1 }}"
    text, cards = write("{{ label }}\n@key {{ label }} | 1", label=label)
    assert text["text"].startswith(r"\*a\* \| \<b\> \# no \@key") and "⟦summary/" not in text["text"]
    assert cards["items"] == [[" ".join(label.split()), "1", ""]]


def test_lines_of_tags_and_wrapped_years_leave_a_paragraph_whole(write):
    (text,) = write(
        "A\n{% if 1 %}\nin {% if 1 %}b{% endif %}\n{% endif %}\n{{ 2070 }}. $x={{ 0.5 | number }}$"
    )
    assert text["text"] == "A\nin b\n2070\\. $x=0.5$"


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("{{ tabel }}", "unknown name 'tabel'; the nearest is 'table'"),
        ("{{ tabel | money }}", "unknown name 'tabel'"),
        ("{{ table.outgoo[2026] | money }}", "unknown name 'outgoo'; the nearest is 'outgo'"),
        ("{{ table.outgo[2025] | money }}", "unknown name '2025'; the nearest is '20"),
        ("{{ term.memberz }}", "unknown name 'memberz'; the nearest is 'member"),
        ("{{ 1 | mony }}", "unknown filter 'mony'; the nearest is 'money'"),
        ("{{ 0.123 }}", "needs a filter"),
        ("{{ none }}", "None"),
        ("{{ table }}", "a DataFrame cannot stand"),
        ("{% if 1 %}", "endif"),
        ("@tabel a: b", "the nearest is '@table'"),
        ("@note b", "must follow"),
    ],
)
def test_a_mistake_names_its_cell_even_in_the_language_not_built(write, source, cause):
    with pytest.raises(InputError, match='the %%text ko cell that begins "첫 줄') as caught:
        write(f"첫 줄\n{source}", "en", cell="ko")
    assert cause in str(caught.value)
    assert source.startswith("@") or "line 3" in str(caught.value)


@pytest.mark.usefixtures("warm")
def test_a_build_names_the_notebook_the_cell_and_the_name(tmp_path, write_notebook):
    start = "from pensionkit.report import Chapter\nchapter = Chapter(basis, lang, out)\nyear = 2070"
    write_notebook(
        tmp_path / "mine.ipynb", "md:# Mine", start, "%%text en\nIn {{ year }}.", "%%text ko\n{{ yaer }}년"
    )
    with pytest.raises(
        InputError, match="chapter mine, cell 4: .*unknown name 'yaer'; the nearest is 'year'"
    ):
        build_report("geps-2005", tmp_path / "out", chapters=[str(tmp_path / "mine.ipynb")])


def test_an_exhibit_needs_a_caption_in_the_language_built(write):
    with pytest.raises(InputError, match="@table flows"):
        write("@table flows: Outgo", "ko", cell="en", tables=["flows"])


def test_names_that_differ_only_in_case_are_refused(write):
    with pytest.raises(InputError, match="'flows' and 'Flows' differ only in case"):
        write("@table flows: a\n@table Flows: b", tables=["flows", "Flows"])


def test_prose_has_three_figures_and_one_unit_a_sentence():
    assert [KO.money(won) for won in (4427.5e12, 15_490_000, -86.14e12, 9.996e11, 0)] == [
        *("4,430조 원", "1,550만 원", "−86.1조 원", "1.00조 원", "0원")
    ]
    assert EN.money(903.2e12, like=1412e12) == EN.money(903.2e12) == "903 trillion won"
    assert KO.money(-7024e8, like=191e12) == "−0.7조 원"
    assert [KO.people(n) for n in (1_288_800, 346_781, 812)] == ["129만 명", "34.7만 명", "812명"]
    assert [EN.people(n) for n in (1_288_800, 346_781, 999_900)] == [
        "1.29 million",
        "347,000",
        "1.00 million",
    ]
    assert EN.move(0.0046, 0.0137, "percent") == "rise from 0.46% to 1.37%"
    assert EN.moved(1.29e6, 662e3, "people") == "fell from 1.29 million to 0.66 million"
    assert KO.move(1e12, 1.001e12) == "1.00조 원 수준을 유지"
    assert (EN.points(0.01, 0), EN.years(1)) == ("1 percentage point", "1 year")


def test_one_key_speaks_each_schemes_language():
    keys = ("members", "income", "total_subsidy")
    assert [Words("ko", scheme="geps").term(key) for key in keys] == [
        "재직자",
        "기여금·부담금 수입",
        "누적 보전금",
    ]
    assert [Words("ko", scheme="nps").term(key) for key in keys] == ["가입자", "보험료 수입", "누적 부족액"]
    assert Words("en", scheme="tp").term("subsidy_to_gdp") == "Shortfall to GDP"
    assert avoided("보전금과 보험료", "ko", "nps") == {"보전금": "부족액"}


@pytest.mark.parametrize("lang", ["en", "ko"])
@pytest.mark.parametrize("scheme", ["geps", "tp", "nps"])
def test_a_schemes_own_words_are_none_that_it_avoids(scheme, lang):
    words = Words(lang, scheme=scheme)
    assert not [key for key in words.known() if "<" in words.word(key)]
    assert not avoided(" ".join(words._vocabulary.values()), lang, scheme)


def test_an_agency_overrides_a_word_or_a_label_from_its_own_file(write, tmp_path):
    terms, basis = tmp_path / "terms.yaml", tmp_path / "own.yaml"
    basis.write_text("format: 1\nextends: [geps-2005, terms.yaml]", encoding="utf-8")
    terms.write_text("format: 1\nreport: {terms: {subsidy: 국가보전금, outgo: 급여비}}", encoding="utf-8")
    text, table = write("{{ term.total_subsidy }}\n@table a: 표", "ko", basis=basis, tables=["a"])
    assert (text["text"], table["head"][0][1]) == ("누적 국가보전금", "급여비")
    terms.write_text("format: 1\nreport: {terms: {subsidi: 국가보전금}}", encoding="utf-8")
    with pytest.raises(InputError, match="own.yaml.*the nearest is 'subsidy'"):
        write("", basis=basis)
