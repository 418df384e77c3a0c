"""What a report says around its chapters, assembled without running any."""

import json

import pytest

from pensionkit import load
from pensionkit.drawing.words import avoided
from pensionkit.errors import InputError
from pensionkit.report.build.annexes import text_of
from pensionkit.report.build.archive import BASIS_FILE, Archive
from pensionkit.report.build.document import Part
from pensionkit.report.build.front import assemble


def document(basis, folder, lang="en", text="", chapters=("summary", "deferral", "debt")):
    parts = [
        Part(name, [{"kind": "title", "text": name}, {"kind": "text", "text": text}]) for name in chapters
    ]
    return assemble(load(basis), lang, folder, parts, extract=False)


def own(folder, **keys):
    (folder / "own.yaml").write_text(
        json.dumps({"format": 1, "extends": "geps-2025"} | keys), encoding="utf-8"
    )
    return folder / "own.yaml"


def titles(assembled):
    return [(block["label"], block["text"]) for block in assembled.blocks("title")]


def test_annexes_follow_the_chapters_and_a_users_own_list_keeps_its_order(tmp_path):
    assert titles(document(own(tmp_path, report={"annexes": ["deferral"]}), tmp_path))[:5] == [
        ("", "Responsibility and opinion"),
        ("1", "summary"),
        ("2", "debt"),
        ("Annex A", "deferral"),
        ("Annex B", "Inputs and their sources"),
    ]
    assert ("2", "deferral") in titles(document(own(tmp_path, chapters=["summary", "deferral"]), tmp_path))
    with pytest.raises(InputError, match="report.annexes.*the nearest is 'deferral'"):
        document(own(tmp_path, report={"annexes": ["deferal"]}), tmp_path)


def test_nothing_is_stated_dated_or_signed_on_the_issuers_behalf(tmp_path):
    assembled = document("nps-2025", tmp_path)
    (form,) = assembled.blocks("form")
    assert all(
        entry.startswith(("[To be completed", "___")) for _, entry in form["items"] + assembled.imprint
    )


def test_the_issuers_date_and_terms_are_archived_with_the_report(tmp_path):
    given = "report: {date: 2026-03-31, version: 초안, terms: {members: 공무원}}"
    (tmp_path / "own.yaml").write_text(f"format: 1\nextends: geps-2005\n{given}", encoding="utf-8")
    Archive(tmp_path / "kept", tmp_path / "kept").add(load(tmp_path / "own.yaml"))
    again = document(tmp_path / "kept" / BASIS_FILE, tmp_path, "ko")
    assert [entry for _, entry in again.imprint[1:]] == ["2026년 3월 31일", "초안"]
    assert "가상의 공무원으로" in again.front[0]["plain"]


def test_the_glossary_and_the_references_hold_only_what_the_report_uses(tmp_path):
    plain, fuller = (
        text_of(document("geps-2005", tmp_path, text=text).parts[-2:])
        for text in ("", "The funded ratio (IPSAS 39).")
    )
    for entry in ("Funded ratio", "Employee Benefits"):
        assert entry in fuller and entry not in plain


@pytest.mark.parametrize("name", ["geps-2025", "tp-2025", "nps-2025"])
@pytest.mark.parametrize("lang", ["en", "ko"])
def test_the_front_and_the_annexes_speak_the_schemes_language(name, lang, tmp_path):
    assembled = document(name, tmp_path, lang)
    # The titles of cited works stand as their authors wrote them.
    text = text_of([Part("", assembled.front), *assembled.parts[:-1]])
    assert not avoided(text, lang, assembled.basis.scheme)


def test_the_combined_report_lists_and_counts_every_schemes_inputs(tmp_path):
    combined, single = (document(name, tmp_path) for name in ("schemes-2025", "geps-2025"))
    schemes = {table["caption"].partition(":")[0] for table in combined.blocks("table") if "keys" in table}
    assert schemes == {"Government Employees Pension", "Teachers' Pension", "National Pension"}
    counts = [int(each.front[-1]["plain"].split("Of the ")[1].split()[0]) for each in (combined, single)]
    assert counts[0] > 2 * counts[1]


def test_the_annex_lists_no_risk_that_the_scheme_does_not_run_and_no_stand_in_for_a_cap(tmp_path):
    unfunded, funded = (text_of(document(name, tmp_path).parts) for name in ("geps-2025", "nps-2025"))
    for absent in ("risky", "Fertility", "Fund return"):
        assert absent in funded and absent not in unfunded
    assert "100×" not in unfunded and "no limit" in unfunded
