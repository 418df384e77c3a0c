"""What a report says of itself: its cover, its caveat, and the issuer's statement of responsibility."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import replace
from datetime import date
from pathlib import Path

from pensionkit.basis import Basis
from pensionkit.basis.fields import unknown
from pensionkit.drawing.tables import Block
from pensionkit.drawing.words import MONTH_NAMES, Words, escape, with_particles
from pensionkit.errors import InputError
from pensionkit.files.shipped import shipped
from pensionkit.report.build import annexes
from pensionkit.report.build.archive import is_shipped
from pensionkit.report.build.document import Document, Part
from pensionkit.yearly.data_checks import data_files

_TAGS = ("statute", "published", "fitted", "assumed")
# The statement's items (ISAP 2, section 3): a label, and what the issuer is to write, in English and Korean.
_STATEMENT = {
    "purpose": (("Purpose", "작성 목적"), ("what the report is for, and for whom", "보고서의 용도와 이용자")),
    "legal_basis": (
        ("Legal basis", "법적 근거"),
        ("the provision under which it is made", "작성의 근거 조항"),
    ),
    "data": (
        ("Data", "자료"),
        ("whether they are sufficient and reliable", "자료의 충분성과 신뢰성에 대한 의견"),
    ),
    "assumptions": (
        ("Assumptions", "가정"),
        ("who set them, and whether they are reasonable", "가정의 결정 주체와 합리성에 대한 의견"),
    ),
    "method": (
        ("Method", "방법"),
        ("whether it is appropriate, and the standards followed", "방법의 적정성에 대한 의견과 준거 기준"),
    ),
    "later_events": (
        ("Later events", "기준일 이후 사건"),
        ("any since the valuation date that bear on the results", "결과에 영향을 주는 사건의 유무와 내용"),
    ),
    "preparer": (("Prepared by", "작성 책임자"), ("name, position and qualification", "성명, 직위, 자격")),
}
_BLANK = "_" * 18


def _supplied(basis: Basis, kind: str) -> bool:
    """Whether the user's own file gives these people, and is not itself tagged as a reconstruction."""
    return any(
        file.kind == kind
        and not key.startswith("experience")
        and not is_shipped(Path(file.file))
        and getattr(basis.sources.get(key), "tag", None) != "fitted"
        for key, file in data_files(basis).items()
    )


def _standing(basis: Basis, words: Words) -> tuple[str, str]:
    """Whose members these are: a sentence for the cover, and a caveat for every page and exhibit."""
    supplied = [key for key in ("members", "pensioners") if _supplied(basis, key)]
    members = words.word("members")
    if len(supplied) == 2:
        return words.pick(
            f"These are estimates on the issuer's own files of {members} and pensioners.",
            f"이 보고서의 수치는 발행 기관의 {members} 및 수급자 자료에 근거한 추정치이다.",
        ), ""
    if supplied:
        given, rest = (members, words.word("pensioners"))[:: 1 if supplied == ["members"] else -1]
        return words.pick(
            f"These are estimates on the issuer's own file of {given}, with {rest} reconstructed.",
            f"이 보고서의 수치는 발행 기관의 {given} 자료와 재구성한 {rest} 자료에 근거한 추정치이다.",
        ), words.pick("Estimate on partly reconstructed data", "일부 재구성 자료에 의한 추정")
    if basis.hypothetical:
        return words.pick(
            f"These are estimates for a model scheme of hypothetical {members}, not official figures.",
            with_particles(f"이 보고서의 수치는 가상의 {members}(으)로 구성한 모형 제도의 추정치이며 ")
            + "공식 수치가 아니다.",
        ), words.pick("Unofficial estimate for a model scheme", "모형 제도에 의한 비공식 추정")
    return words.pick(
        f"These are estimates on {members} reconstructed from published totals, not official figures.",
        f"이 보고서의 수치는 공표된 집계치로 재구성한 {members} 자료에 근거한 추정치이며 공식 수치가 아니다.",
    ), words.pick("Unofficial estimate on reconstructed data", "재구성 자료에 의한 비공식 추정")


def _notice(lead: str, rest: str) -> Block:
    return {
        "kind": "text",
        "notice": True,
        "text": f"**{escape(lead)}** {escape(rest)}",
        "plain": f"{lead} {rest}",
    }


def _first_page(basis: Basis, words: Words, standing: str, extract: bool) -> list[Block]:
    lines = words.pick(basis.commentary).split("\n\n")
    blocks: list[Block] = [{"kind": "text", "text": escape(line)} for line in lines if line.strip()]
    covered = annexes.covered_inputs(basis)
    tags: Counter[str] = Counter(each.sources[key].tag for each, keys in covered for key in keys)
    statute, published, fitted, assumed = (tags[tag] for tag in _TAGS)
    evidence = words.pick(
        f"Of the {tags.total()} inputs, {statute} come from statute, {published} are published, {fitted} are "
        f"fitted and {assumed} are assumed; an annex lists each with its source.",
        f"입력값 {tags.total()}개는 법령 {statute}개, 공표치 {published}개, 보정치 {fitted}개, 가정치 "
        f"{assumed}개이며, 각각의 출처는 부록에 실었다.",
    )
    blocks.append(_notice(standing, evidence))
    if extract:
        lead = words.pick("This is an extract.", "이 문서는 발췌본이다.")
        rest = words.pick("It holds only some chapters of the report.", "보고서의 일부 장만 담고 있다.")
        blocks.append(_notice(lead, rest))
    return blocks


def _day(day: date | None, words: Words) -> str:
    if day is None:
        return _BLANK
    return words.pick(
        f"{day.day} {MONTH_NAMES[day.month - 1]} {day.year}", f"{day.year}년 {day.month}월 {day.day}일"
    )


def _imprint(basis: Basis, words: Words) -> list[tuple[str, str]]:
    """What only the issuer can say stays blank until the basis says it; the clock is never read."""
    pick = words.pick
    return [
        (pick("Issued by", "발행 기관"), pick(basis.organisation) or _BLANK),
        (pick("Date of issue", "발행일"), _day(basis.report.date, words)),
        (pick("Version", "버전"), pick(basis.report.version) or _BLANK),
    ]


def _statement(basis: Basis, words: Words) -> Part:
    pick, given = words.pick, dict(basis.report.statement)
    blank = pick("[To be completed by the issuer: {}]", "[발행 기관 기재: {}]")
    items = [
        (pick(label), pick(given[key]) or blank.format(pick(hint)))
        for key, (label, hint) in _STATEMENT.items()
    ]
    items += [(pick("Date", "작성일"), _day(basis.report.date, words)), (pick("Signature", "서명"), _BLANK)]
    lead = pick(
        "This statement is the issuer's, and follows the items of ISAP 2, the actuarial standard for social "
        "security programmes. Until it is completed and signed, the report carries no actuarial opinion.",
        "아래 사항은 사회보장제도의 재정 분석에 관한 국제계리실무기준(ISAP 2)의 항목에 따라 발행 기관이 "
        "작성한다. 작성과 서명을 마치기 전에는 이 보고서에 계리적 의견이 표명된 것으로 보지 않는다.",
    )
    blocks: list[Block] = [
        {"kind": "title", "text": pick("Responsibility and opinion", "작성 책임과 의견")},
        {"kind": "text", "text": escape(lead)},
        {"kind": "form", "items": items},
    ]
    return Part("(statement)", blocks, front=True)


def _with_annexes(basis: Basis, parts: list[Part]) -> list[Part]:
    """Those that the basis names become annexes, unless no chapter would be left."""
    known = [path.stem for path in shipped("notebooks").glob("*.ipynb")] + [part.name for part in parts]
    for entry in basis.report.annexes:
        if entry not in known and not entry.endswith(".ipynb"):
            raise InputError(unknown("chapter", entry, known), basis.files[0], "report.annexes")
    listed = {re.sub(r"[^\w-]+", "-", Path(entry).stem) for entry in basis.report.annexes}
    if all(part.name in listed for part in parts):
        return parts
    return [replace(part, annex=part.name in listed) for part in parts]


def assemble(basis: Basis, lang: str, folder: Path, parts: list[Part], extract: bool) -> Document:
    """The chapters between the front matter and the annexes."""
    words = Words.of(basis, lang)
    parts = _with_annexes(basis, parts)
    parts = [*([] if extract else [_statement(basis, words)]), *parts, annexes.inputs(basis, words)]
    text = annexes.text_of(parts)
    first, last = basis.valuation_year + 1, basis.horizon
    standing, caveat = _standing(basis, words)
    return Document(
        basis=basis,
        words=words,
        folder=folder,
        title=words.pick(basis.title),
        organisation=words.pick(basis.organisation),
        subtitle=words.pick(f"Projection for {first}–{last}", f"추계기간 {first}~{last}년"),
        imprint=_imprint(basis, words),
        caveat=caveat,
        front=_first_page(basis, words, standing, extract),
        parts=[*parts, *annexes.glossary(text, words, basis), *annexes.references(text, words, basis)],
    )
