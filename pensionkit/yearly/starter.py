"""A folder from which to start a valuation of one's own: a basis, and templates for the data."""

from __future__ import annotations

from pathlib import Path

from pensionkit.basis.layers import FORMAT
from pensionkit.basis.schema import Basis
from pensionkit.basis.writing import reference_to
from pensionkit.files.write import write_new_files
from pensionkit.projection.engine import engine_of

# These compare a shipped basis with its publications and forerunners, which say nothing of other members.
_SHIPPED_ONLY = ("reconciliation", "backtest", "change")

# Each template: English headings, Korean headings, and an example that the reader skips as a comment.
_TEMPLATES = {
    "members": (
        "id,sex,birth_date,hire_date,group,monthly_pay",
        "사번,성별,생년월일,임용일,직종,기준소득월액",
        "A0001,F,1985-11-02,2010-09-01,{group},4100000",
    ),
    "members-grouped": (
        "sex,group,age,service,count,mean_monthly_pay",
        "성별,직종,연령,재직기간,인원,평균 기준소득월액",
        "F,{group},35-39,10-14,1200,4100000",
    ),
    "pensioners": (
        "id,sex,birth_date,benefit,monthly_pension",
        "수급자번호,성별,생년월일,급여종류,연금월액",
        "P0001,M,1950-04-20,retired or survivor or disability,2600000",
    ),
    "deferred": (
        "id,sex,birth_date,monthly_pension",
        "관리번호,성별,생년월일,연금월액",
        "D0001,M,1972-01-09,1800000",
    ),
    "exits": ("group,sex,age,service,rate", "직종,성별,연령,재직기간,퇴직률", "{group},M,45,15,0.012"),
    "entrants": ("group,sex,age,count", "직종,성별,연령,인원", "{group},F,27,850"),
    "deaths": (
        "year,sex,age,pensioners,deaths",
        "연도,성별,연령,수급자수,사망자수",
        "{year},M,70-74,45000,700",
    ),
    "population": ("year,sex,age,count", "연도,성별,연령,인구", "{year},F,0,120000"),
    "life-table": ("year,sex,age,qx", "연도,성별,연령,사망확률", "{year},M,60,0.006"),
    "economy": ("year,inflation (%),wage_growth (%)", "연도,inflation (%),wage_growth (%)", "{year},2.0,3.5"),
}

_ASSUMPTIONS = """
# A life table, as KOSIS exports it or like the template. Later years follow the shipped trend.
#mortality:
#  table: {{file: data/life-table.csv}}
#  multiplier: 1

# Any rate may be a number (0.02 is 2%), steps such as {{{year}: 0.03, {later}: 0.02}}, or a series in a file.
#economy:
#  inflation: {{file: data/economy.csv, select: inflation}}
#  wage_growth: {{file: data/economy.csv, select: wage_growth}}
#  real: [{real}]  # the rates stated net of inflation; use this line only with wage_growth above

# Records for `pensionkit experience` and the experience chapter.
#experience:
#  mortality:
#    counts: {{file: data/deaths.csv, counted_at: start}}

# Whatever you set is reported as assumed, until you give its source: statute, published, fitted or assumed.
#sources:
#  mortality.table: {{tag: published, note: Statistics Korea's complete life table}}
"""
_HEAD = """\
# A basis of your own. Whatever it does not set comes from {name}.
# To use a file, fill in its template or name the file that you have, and remove the first # of its lines.
# `pensionkit import KIND FILE` shows how a file is read. Then run `pensionkit check` and `pensionkit report`.
format: {format}
extends: "{parent}"
title: {{en: Our valuation, ko: 자체 재정추계}}
#organisation: Your organisation
#valuation_year: {year}
chapters: [{chapters}]
report: {{annexes: [{annexes}]}}
published: null
calibration: null
predecessor: null
"""


def write_starter(basis: Basis, folder: Path, lang: str = "en") -> list[Path]:
    """Write basis.yaml, which extends `basis`, and the templates that it mentions. Nothing is overwritten."""
    checks = engine_of(basis).data_checks
    groups, people = (list(engine_of(basis).group_names(basis)), checks.TEMPLATE) if checks else ([""], "")
    chapters = [name for name in basis.chapters if name not in (*_SHIPPED_ONLY, "data-quality")]
    chapters = [f'"{Path(name).as_posix()}"' if name.endswith(".ipynb") else name for name in chapters]
    blanks = {
        "format": FORMAT,
        "name": basis.name,
        "parent": reference_to(basis, folder),
        "year": basis.valuation_year,
        "later": basis.valuation_year + 5,
        "group": groups[0],
        "groups": ", ".join(groups),
        "real": ", ".join(name for name in basis.economy.real if name != "wage_growth"),
        "chapters": ", ".join([*chapters, "data-quality"]),
        "annexes": ", ".join(name for name in basis.report.annexes if name in chapters),
    }
    text = (_HEAD + people + _ASSUMPTIONS).format(**blanks)
    files = {folder / "basis.yaml": text.encode()}
    for name, (english, korean, example) in _TEMPLATES.items():
        if f"data/{name}.csv" in text:
            lines = [korean if lang == "ko" else english, f"# {example.format(**blanks)}", ""]
            files[folder / "data" / f"{name}.csv"] = "\r\n".join(lines).encode("utf-8-sig")
    write_new_files(files)
    return list(files)
