"""The main chapters, on shipped bases and users' own: what they say against the run, and how."""

import json
import re
from functools import cache

import nbformat
import pandas as pd
import pytest

from pensionkit import load, project
from pensionkit.drawing import theme
from pensionkit.drawing.tables import shown_rows
from pensionkit.drawing.words import Words, avoided
from pensionkit.files.shipped import shipped
from pensionkit.report.writing import prose
from pensionkit.report.writing.phrases import Phrases
from pensionkit.validation.recent import debt_misses

CHAPTERS = ["summary", "scheme", "baseline", "sensitivity", "debt"]
POLICY = ["balance", "reform", "adjustment", "risk", "change", "reconciliation"]
FEW_PATHS = "risk: {report_paths: 4}\n"
QUICK = "predecessor: null\ndebt: {open_years: 10}\nchapters: [summary, sensitivity, reform, equity]\n"
BASES = {
    "nps": "extends: nps-2025\n",
    "one year": "extends: nps-2022\nhorizon: 2023\n",
    "a fund that lasts": f"extends: nps-2022\nhorizon: 2035\nreform: null\npublished: null\n{QUICK}",
    "an empty fund": f"extends: tp-2025\nhorizon: 2030\nfund: {{opening: 0}}\n{QUICK}",
    "a subsidy": f"extends: geps-2025\nhorizon: 2040\n{QUICK}",
    "no subsidy": "extends: geps-2014\nhorizon: 2015\nlaw: {employer_match: 5}\npublished: null\n",
    "a model": "extends: geps-2005\nhorizon: 2055\n",
    "pensions only": f"extends: geps-2014\nhorizon: 2020\nlaw: {{allowance: null, lump_sum: null}}\n{QUICK}",
}
CASES = list(zip(BASES, ["en", "ko", "en", "ko", "ko", "en", "ko", "en"], strict=True))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """A chapter's blocks. It runs once, in this process, as papermill would run it in a kernel."""
    folder = tmp_path_factory.mktemp("chapters")

    @cache
    def blocks(name, case):
        basis, out, names, writers = folder / f"{case}.yaml", folder / case / name, {}, []
        basis.write_text(f"format: 1\n{FEW_PATHS}{BASES[case]}", encoding="utf-8")
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(theme, "render", lambda figure: {"png": b""})  # drawn, but not saved: that is slow
            patch.setattr(prose, "register", lambda chapter: writers.append(prose.Prose(chapter)))
            for cell in nbformat.read(shipped("notebooks", f"{name}.ipynb"), 4).cells:
                magic, _, text = cell.source.partition("\n")
                if magic.startswith("%%text"):
                    writers[-1].run(magic.removeprefix("%%text").strip(), text, names)
                elif cell.cell_type == "code":
                    exec(compile(cell.source, name, "exec"), names)
                if "parameters" in cell.metadata.get("tags", []):
                    names |= {"basis": str(basis), "lang": dict(CASES)[case], "out": str(out)}
        return [json.loads(line) for line in (out / "blocks.jsonl").read_bytes().splitlines()]

    return blocks


def words_of(blocks):
    """All that a reader sees, but for formulas."""
    parts = [block.get(key) or "" for block in blocks for key in ("text", "caption", "note", "source")]
    rows = [row for block in blocks for row in block.get("items", [])]
    rows += [row for block in blocks if block["kind"] == "table" for row in block["head"] + shown_rows(block)]
    text = re.sub(r"\$\$.*?\$\$|\$.*?\$", "", " ".join(" ".join([*parts, *map(" | ".join, rows)]).split()))
    return text.replace("\\", "")


def cells_of(blocks, name):
    (table,) = (block for block in blocks if block.get("name") == name)
    return {row[0]: dict(zip(table["head"][-1], row, strict=True)) for row in shown_rows(table)}


@pytest.mark.parametrize(("case", "lang"), CASES)
def test_the_chapters_serve_any_basis_in_its_own_words(case, lang, built):
    scheme = re.search(r"extends: (\w+)", BASES[case])[1]
    names = [name for name in CHAPTERS if (name, case) != ("debt", "a model")]
    for name in names + ["population"] * (scheme == "nps"):
        blocks = built(name, case)
        assert [block["kind"] for block in blocks[:2]] == ["title", "text"]
        said = " ".join(block["text"] for block in blocks if block["kind"] == "text")
        assert not re.search(r"\bnan\b|\binf\b|None|(?<!\d)–", said), said
        assert re.findall("⟧\u2063[A-Za-z]+", said) == [], name  # no word runs into a reference
        # Every exhibit is introduced, and nothing absent is.
        exhibits = {block["name"] for block in blocks if "name" in block}
        assert set(re.findall(r"⟦/([\w-]+)⟧", said)) == exhibits - {"outlook"}, name
        text = re.sub("⟦.*?⟧", "", words_of(blocks))
        assert avoided(text, lang, scheme) == {}, name
        assert re.findall(r"\b[a-z]+_\w+|\b[a-z]{2,}\.[a-z]{2,}|\b(?:geps|tp|nps)-\d{4}", text) == [], name


def test_nothing_is_said_of_a_fund_or_a_shortfall_that_is_not_there(built):
    unfunded = " ".join(words_of(built(name, "a subsidy")) for name in CHAPTERS)
    assert re.findall("기금수익률|적립배율|소진|적립기금", unfunded) == []
    lasting = words_of(built("summary", "a fund that lasts"))
    assert "projected to last beyond 2035" in lasting and "No shortfall is projected" in lasting
    assert "Once the fund is gone" not in lasting
    assert "필요 보험료율" not in words_of(built("summary", "one year"))  # the law meets so near a target
    assert "projected to cover outgo" in words_of(built("summary", "no subsidy"))


def test_a_figure_that_appears_twice_agrees(built):
    summary, run = built("summary", "nps"), project(load("nps-2025"))
    said, compared = words_of(summary), cells_of(summary, "compared")
    variants = cells_of(built("sensitivity", "nps"), "variants")["Baseline"]
    year = str(run.depletion_year)
    for text in (said, words_of(built("baseline", "nps"))):
        assert re.findall(r"projected to run out in (\d+)", text) == [year]
    assert compared["Fund runs out"]["This valuation"] == variants["Fund runs out"] == year
    rate = variants["Required contribution rate\n(%)"]
    assert f"would have to be {rate}%" in said

    gap = cells_of(summary, "gap")["Shortfall, present value"]["Amount\n(trillion won)"]
    assert f"present value of {gap} trillion won" in said and f"| {gap} trillion won | present value" in said
    debt = compared["Accrued debt (trillion won)"]["This valuation"]
    for text in (said, words_of(built("debt", "nps"))):
        assert f"valued at {debt} trillion won" in text


@pytest.mark.parametrize(("case", "lang"), CASES[1:5])
def test_the_policy_chapters_serve_any_basis_in_its_own_words(case, lang, built):
    scheme = re.search(r"extends: (\w+)", BASES[case])[1]
    for name in POLICY if "published: null" in BASES[case] else POLICY[:-1]:
        blocks = built(name, case)
        assert [block["kind"] for block in blocks[:2]] == ["title", "text"]
        said = " ".join(block["text"] for block in blocks if block["kind"] == "text")
        assert not re.search(r"\bnan\b|\binf\b|None|(?<![\d%])–", said), said
        exhibits = {block["name"] for block in blocks if "name" in block}
        assert set(re.findall(r"⟦/([\w-]+)⟧", said)) == exhibits, name
        text = re.sub("⟦.*?⟧", "", words_of(blocks))
        assert avoided(text, lang, scheme) == {}, name
        assert re.findall(r"\b[a-z]+_\w+|\b[a-z]{2,}\.[a-z]{2,}|\b(?:geps|tp|nps)-\d{4}", text) == [], name
        if case == "a subsidy":
            assert re.findall("기금수익률|실질수익률|적립배율|소진|준비금", text) == [], name


def test_the_policy_chapters_print_the_summarys_rate_and_gap(built):
    summary, balance = built("summary", "nps"), built("balance", "nps")
    rate = cells_of(balance, "levers")["Contribution rate"]["Needed"]
    assert f"would have to be {rate}" in words_of(summary)
    for table, row in (("delay", "2027"), ("targets", "Fund ratio of 1 in 2095")):
        assert cells_of(balance, table)[row]["Required contribution rate\n(%)"] + "%" == rate
    gap = cells_of(summary, "gap")["Shortfall, present value"]["Amount\n(trillion won)"]
    after = cells_of(built("reform", "nps"), "effect")["Shortfall"]["After the reform"]
    assert float(after.replace(",", "")) == pytest.approx(float(gap.replace(",", "")), rel=0.005)


def test_the_summary_gives_the_range_and_the_official_year_with_the_headline(built):
    lead = words_of(built("summary", "nps")[1:2])
    years = [project(load("nps-2025").with_scenarios(name)).depletion_year for name in ("low", "high")]
    assert f"runs from {years[0]} to {years[1] or 'beyond 2095'}" in lead
    assert "Ministry of Economy and Finance projects 2064" in lead


def test_a_past_valuation_is_not_set_beside_later_figures(built):
    text = words_of(built("summary", "one year")) + words_of(built("scheme", "one year"))
    assert re.findall("기획재정부|지급보장", text) == []


@pytest.mark.parametrize("name", [*CHAPTERS, *POLICY, "population", "schemes"])
def test_code_cells_are_short_and_leave_the_words_to_prose(name):
    cells = nbformat.read(shipped("notebooks", f"{name}.ipynb"), 4).cells
    for code in (cell.source for cell in cells if cell.cell_type == "code" and cell.source[:2] != "%%"):
        assert len(code.splitlines()) <= 25
        assert not re.search(r"[가-힣]|\.engine\b|\.scheme\b", code)


@pytest.mark.parametrize(
    ("shares", "lang", "expected"),
    [
        ([0.1, 0.3, 0.2], "en", "rise from 10% in 2030 to 30% in 2031, then fall to 20% in 2032"),
        ([0.3, 0.2, 0.1], "ko", "2030년 30%에서 2032년 10%로 하락"),
        ([0.1, 0.101, 0.1], "en", "be 10% in 2030 and 2032"),
    ],
)
def test_a_path_is_told_with_its_peak(shares, lang, expected):
    assert Phrases(Words(lang)).course(pd.Series(shares, [2030, 2031, 2032]), "percent:0") == expected


def test_the_debt_is_printed_with_its_distance_from_the_national_accounts(built):
    worst = f"{debt_misses(load('geps-2025')).abs().max():.0%}"
    for name in ("summary", "accounting"):
        assert f"{worst}의 차이" in words_of(built(name, "a subsidy"))
    assert debt_misses(load("geps-2014")).empty and debt_misses(load("nps-2025")).empty
