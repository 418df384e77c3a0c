"""A made-up scheme's report, from YAML alone."""

import html
import re
import shutil
import zipfile

import pytest

import pensionkit as pk
from pensionkit.report.build.archive import basis_of
from pensionkit.report.build.folder import read_manifest
from pensionkit.report.build.rebuild import rebuild

OTHERS = r"GEPS|\bTP\b|Government Employees|Teachers|[Ss]ubsid|공무원연금|사학연금|교직원|보전금"


def text_of(page):
    body = re.sub(r"(?s)<(style|svg|script)\b.*?</\1>", "", page.read_text(encoding="utf-8"))
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", body)).replace("’", "'").split())


def test_a_whole_report_is_in_the_schemes_own_words(harbour, tmp_path):
    text = text_of(pk.build_report(harbour, tmp_path / "report"))
    assert list(read_manifest(tmp_path / "report")["chapters"]) == pk.load(harbour).chapters
    for expected in (
        "governed by the Harbour Workers' Pension Act. It covers the pilots and dockers",
        "The port levy up to 2050",
        "7% from July 2013",
        "Source: The port authority's accounts",
        "What ships pay when contributions",
        "Harbour Workers' Pension Act, as amended to 2025.",
    ):
        assert expected in text
    assert re.findall(OTHERS, text) == []
    with zipfile.ZipFile(tmp_path / "report" / "report.xlsx") as workbook:
        assert not re.search(OTHERS, re.sub(r">[\w.]+<", "", workbook.read("xl/sharedStrings.xml").decode()))


@pytest.mark.usefixtures("warm")
def test_a_korean_chapter_reruns_after_an_edit_and_rebuilds_without_the_users_files(harbour, tmp_path):
    short = harbour / "short.yaml"
    short.write_text("format: 1\nextends: basis.yaml\nchapters: [scheme]")
    out, words = tmp_path / "report", harbour / "schemes" / "harbour" / "vocabulary.yaml"
    text = text_of(pk.build_report(short, out, "ko", ["html"]))
    assert "항만근로자연금은 「항만근로자연금법」에 따라" in text and "도선직" in text
    assert re.findall(OTHERS, text) == []

    words.write_text(
        words.read_text(encoding="utf-8").replace("항만근로자연금}", "부두연금}"), encoding="utf-8"
    )
    assert "부두연금은 「" in text_of(pk.build_report(short, out, "ko", ["html"]))

    shutil.rmtree(harbour)
    assert basis_of(out).scheme_folder == out.resolve() / "inputs" / "schemes" / "harbour"
    comparison = rebuild(out)
    assert comparison.numbers > 20 and comparison.differences == comparison.changes == []


@pytest.mark.usefixtures("warm")
def test_a_users_words_stay_text_and_the_optional_files_may_be_missing(harbour, tmp_path):
    marked = "=1+1 <b>x</b> <pay_> *y* $z$ {{ 7*7 }} #box[w]"
    folder = harbour / "schemes" / "harbour"
    (folder / "outcomes.yaml").unlink()
    (folder / "description.yaml").write_text(f"format: 1\nbenefit: '{marked}'")
    (folder / "vocabulary.yaml").write_text(
        f"format: 1\nwords: {{scheme: '{marked}'}}\nlabels: {{common: {{pilots: '{marked}'}}}}"
    )
    changed = pk.load(harbour).with_scenarios("higher-rate")
    text = text_of(
        pk.build_report(changed, tmp_path / "report", formats=["pdf", "xlsx"], chapters=["scheme"])
    )
    assert f"The {marked} is governed by the rules of the scheme." in text
    assert f"{marked} Table 1.1 gives the provisions" in text
    with zipfile.ZipFile(tmp_path / "report" / "report.xlsx") as workbook:
        assert not any(b"<f>" in workbook.read(name) for name in workbook.namelist())
