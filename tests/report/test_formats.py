"""One report, with a user's own title, commentary and chapters, read back from every format."""

import json
import re
import shutil
import subprocess
from unittest.mock import patch
from zipfile import ZipFile

import hwpforge
import lxml.html
import openpyxl
import pypandoc
import pytest
from lxml import etree
from playwright.sync_api import sync_playwright

from pensionkit.basis import load
from pensionkit.drawing.fonts import missing_letters
from pensionkit.files.shipped import shipped
from pensionkit.report.build import chapters
from pensionkit.report.build.report import FORMATS, build_report
from pensionkit.report.formats.hwpx import equation
from pensionkit.report.formats.pandoc import pandoc
from pensionkit.report.formats.xlsx import as_number
from pensionkit.results import project

# All of it means something to Markdown, HTML, Typst or Excel.
LABEL = '=1+1 <b>*a*</b> #x @y $z$ [l](m) 25~30 & \\n "q" 25--30 ⟦template/no⟧'
TITLE, ORGANISATION = "年金 <i>Title</i> #1", "예산처 & Co. *R&D*"
AWKWARD = f"""
import pandas as pd
from pensionkit.report import Chapter
chapter, label = Chapter(basis, lang, out), {LABEL!r}
chapter.title("T " + label)
chapter.text("P " + chapter.words.plain(label))
chapter.text(r'''2025~2030 @who <script>alert(1)</script> ![picture](missing.png)

- **30%**가 REF

$$\\sum_{{t=1}}^n \\frac{{B_t}}{{(1+i)^t}} \\cap A$$
'''.replace("REF", chapter.ref("years", chapter="template")))
labels = pd.DataFrame({{"H " + label: ["C " + label, label]}})
chapter.table("labels", labels, "K " + label, note="N " + label)
columns = pd.MultiIndex.from_product([["M", "F"], range(2030, 2038)])
chapter.table("long", pd.DataFrame(123456.0, pd.Index(range(2001, 2071), name="year"), columns), "Long")
"""
PLAIN = [
    "md:# An ordinary notebook\n\nIts **Markdown** counts.",
    "import pandas as pd\nprint('printed', 6 * 7)",
    "pd.DataFrame({'outgo': [1234.5], 'odd\\x07': [2030]}, index=['row'])",
    "pd.DataFrame({'person': [f'P{n}!' for n in range(1000)]})",
    "pd.DataFrame()",
    "import matplotlib.pyplot as plt\nplt.plot([1, 2])\nplt.title('한글');",
]


@pytest.fixture(scope="module", params=["en", "ko"])
def report(request, tmp_path_factory, write_notebook, warm_kernel):
    home = tmp_path_factory.mktemp("보고서 {폴더} ")
    shutil.copy(shipped("notebooks", "template.ipynb"), home)
    write_notebook(home / "특수 문자.ipynb", AWKWARD)
    write_notebook(home / "plain.ipynb", *PLAIN)
    basis = {"format": 1, "extends": "geps-2014", "title": TITLE, "organisation": ORGANISATION}
    basis |= {"commentary": f"M {LABEL}", "chapters": ["template.ipynb", "특수 문자.ipynb", "plain.ipynb"]}
    basis["report"] = {
        "date": "2026-03-31",
        "version": "Draft 2",
        "statement": {"purpose": f"S {LABEL}"},
        "annexes": ["plain.ipynb"],
    }
    (home / "ours.yaml").write_text(json.dumps(basis), encoding="utf-8")
    said = []
    # Once is enough to show that each of these notebooks can do without the others.
    with patch.object(chapters, "Kernel", warm_kernel if request.param == "ko" else chapters.Kernel):
        page = build_report(home / "ours.yaml", home / "out", request.param, FORMATS, progress=said.append)
    assert not [line for line in said if "warns" in line]
    return page.parent, request.param


def read_back(folder, format, program):
    path = folder / f"report.{format}"
    if format == "html":
        return lxml.html.parse(path.open("rb")).getroot().body.text_content()
    if format == "pdf":
        return subprocess.check_output([program("pdftotext"), "-raw", "-enc", "UTF-8", path, "-"]).decode()
    with ZipFile(path) as package:
        part = etree.fromstring(
            package.read("word/document.xml" if format == "docx" else "Contents/section0.xml")
        )
    etree.strip_elements(part, "{*}instrText")
    return "".join(part.itertext())


def squeezed(text):
    return re.sub(r"\s", "", text)


@pytest.mark.parametrize("format", ["html", "pdf", "docx", "hwpx"])
def test_each_format_has_the_same_numbers_and_the_users_words_as_typed(report, format, program):
    folder, lang = report
    text = squeezed(read_back(folder, format, program))
    last = project(load("geps-2014")).table.loc[2085]
    row = f"2085 {last.members / 1e3:,.0f} {last.pensioners / 1e3:,.0f} {last.payroll / 1e12:,.1f}"
    expected = [
        row,
        f"{last.outgo / last.payroll:.1%}",
        TITLE,
        ORGANISATION,
    ]
    expected += ["outgo odd row 1,235 2030"]
    expected += [f"{start} {LABEL}" for start in "MTPHCKNS"]
    expected += ["2025~2030 @who <script>alert(1)</script> picture", "Its Markdown counts.", "printed 42"]
    expected += {
        "en": ["not official figures", "30%가 Table 1.1", "Table 1.1 gives both", "Figure A.1", "Table B.1"],
        "ko": ["공식 수치가 아니다", "30%가 표 1-1", "표 1-1은 두 값을", "그림 A-1", "표 B-1"],
    }[lang]
    expected += {
        "en": ["31 March 2026", "[To be completed by the issuer: name", "Signature ___", "Annex C Glossary"],
        "ko": ["2026년 3월 31일", "[발행 기관 기재: 성명", "서명 ___", "부록 C 용어 해설"],
    }[lang]
    expected += ["Draft 2", "2016-04", {"en": "Unofficial estimate", "ko": "비공식 추정"}[lang]]
    assert "geps-2014" not in text and "law.accrual_rate" not in text and "ours.yaml" not in text
    assert [wanted for wanted in expected if squeezed(wanted) not in text] == []
    assert "P4!" in text and "P5!" not in text
    assert text.count("123,456") == 70 * 16


def test_the_workbook_holds_every_year_as_numbers_and_no_formula(report):
    book = openpyxl.load_workbook(report[0] / "report.xlsx")
    years = {row[0]: row for row in book.worksheets[1].iter_rows(values_only=True)}
    outgo = project(load("geps-2014")).table["outgo"]
    assert [years[year][4] for year in outgo.index] == pytest.approx(list(outgo / 1e12), rel=1e-12)
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells if cell.value == LABEL} == {"s"}
    assert "f" not in {cell.data_type for cell in cells}
    assert 1234.5 in {cell.value for cell in cells}


def test_the_workbook_names_its_sheets_and_adds_figures_yearly_results_and_inputs(report):
    book, table = openpyxl.load_workbook(report[0] / "report.xlsx"), project(load("geps-2014")).table
    figure = {"en": "Figure 1.1 The pay-as-you-go c…", "ko": "그림 1-1 부과방식비용률"}[report[1]]
    drawn = {row[0]: row[1] for row in book[figure].iter_rows(values_only=True)}
    assert drawn[2050] == pytest.approx(100 * table.at[2050, "outgo"] / table.at[2050, "payroll"])
    yearly, inputs = (list(sheet.iter_rows(values_only=True)) for sheet in book.worksheets[-2:])
    last = dict(zip(yearly[3], next(row for row in yearly if row[0] == 2085), strict=True))
    assert set(table) <= set(last) and last["outgo"] == pytest.approx(table.at[2085, "outgo"])
    assert (2016, 0.01878) in [row[4:6] for row in inputs if row[2] == "law.accrual_rate"]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("110만 명", 110),
        ("+60.0%", 0.6),
        ("−1,234.5조 원", -1234.5),
        ("007", None),
        ("3 cats", None),
        ("=1", None),
    ],
)
def test_a_number_in_words_is_a_number_in_the_workbook(text, value):
    assert as_number({"text": text}).get("value") == value


def test_the_pdf_embeds_its_fonts_lacks_no_glyph_and_repeats_headers(report, program):
    folder, lang = report
    fonts = subprocess.check_output([program("pdffonts"), folder / "report.pdf"], text=True).splitlines()[2:]
    assert fonts and all(re.search(r" yes +yes +yes ", font) for font in fonts)
    pages = read_back(folder, "pdf", program).split("\f")
    assert missing_letters(re.sub("[\U0001d400-\U0001d7ff⟦⟧]", "", "".join(pages))) == ""  # but maths italics
    long = [page for page in pages if "123,456" in page]
    assert len(long) > 2 and all({"en": "Year", "ko": "연도"}[lang] in page for page in long)
    continued = {"en": "Table 2.2 (continued)", "ko": "표 2-2 (계속)"}[lang]
    assert [continued in page for page in long] == [False] + [True] * (len(long) - 1)
    assert all({"en": "Unofficial estimate", "ko": "비공식 추정"}[lang] in page for page in pages[1:-1])
    assert all(page.split()[-1] == str(number) for number, page in enumerate(pages[1:-1], 2))


def test_a_letter_that_the_font_lacks_is_found():
    assert missing_letters("연금 年金 − ≤\n😀") == "😀"


def test_word_and_hancom_get_native_formulas_pictures_and_repeating_headers(report):
    with ZipFile(report[0] / "report.docx") as word, ZipFile(report[0] / "report.hwpx") as hancom:
        document, section = (
            word.read("word/document.xml").decode(),
            hancom.read("Contents/section0.xml").decode(),
        )
    assert (document.count("<m:oMath>"), section.count("<hp:equation ")) == (2, 2)
    assert (document.count("<w:drawing>"), section.count("<hp:pic ")) == (2, 2)
    assert "<w:tblHeader" in document and "footerReference" in document and 'repeatHeader="1"' in section
    assert set(re.findall(r'w:anchor="(.*?)"', document)) <= set(re.findall(r'w:name="(.*?)"', document))


def test_no_page_of_the_pdf_is_nearly_empty(report, program):
    boxes = subprocess.check_output([program("pdftotext"), "-bbox", report[0] / "report.pdf", "-"]).decode()
    pages = [list(map(float, re.findall(r'yMax="([\d.]+)"', page))) for page in boxes.split("<page ")[1:]]
    assert min(max(y for y in page if y < 775) for page in pages[:-1]) > 842 / 3


def test_word_and_hancom_get_fields_whole_rows_and_the_issuers_name(report):
    with ZipFile(report[0] / "report.docx") as word, ZipFile(report[0] / "report.hwpx") as hancom:
        document, core = (word.read(name).decode() for name in ("word/document.xml", "docProps/core.xml"))
        section, properties = (
            hancom.read(f"Contents/{name}").decode() for name in ("section0.xml", "content.hpf")
        )
    captions = document.count('<w:pStyle w:val="Caption"')
    assert document.count("> SEQ ") == section.count("<hp:caption ") == captions > 10
    assert len(re.findall('<hp:autoNum [^>]*"(?:TABLE|PICTURE)"', section)) == captions
    assert document.count("> TOC ") == 3 and 'type="TABLEOFCONTENTS"' in section
    named = set(re.findall(r"> (?:PAGE)?REF (\S+)", document))
    assert "table_1_1" in named and named <= set(re.findall(r'w:name="(.*?)"', document))
    assert document.count('"begin"') == document.count('"separate"') == document.count('"end"')
    assert document.count("<w:cantSplit") == document.count("<w:tr>") and 'pageBreak="CELL"' not in section
    issuer = ORGANISATION.replace("&", "&amp;")
    assert (core.count(issuer), properties.count(issuer)) == (1, 2) and "synthetic" not in properties
    assert re.findall(r"\d{4}-\d\d-\d\d(?=T)", core + properties) == ["2026-03-31"] * 4


def test_the_pinned_pandoc_runs_whatever_else_is_installed(monkeypatch):
    monkeypatch.setattr(pypandoc, "get_pandoc_path", lambda: "a-newer-pandoc")
    assert pandoc("--version").startswith(b"pandoc ")


def test_an_independent_reader_accepts_the_hwpx(report):
    assert hwpforge.Document.open(report[0] / "report.hwpx").validate()["ok"]


def test_indices_are_braced_for_hancom():
    assert squeezed(equation(r"B_t/W_\alpha^2")) == "B_{t}/W_{alpha}^{2}"


def test_the_page_needs_no_network_and_fits_a_desktop_and_a_phone(report, program):
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    with sync_playwright() as driver:
        browser = driver.chromium.launch(
            executable_path=program("chromium", "chrome", "google-chrome"), args=quiet
        )
        page = browser.new_context(offline=True).new_page()
        requests, complaints = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.goto((report[0] / "report.html").as_uri())
        for width in (1440, 360):
            page.set_viewport_size({"width": width, "height": 800})
            assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True, True]
        assert (
            page.evaluate("[...document.links].filter(a => a.hash && !document.querySelector(a.hash)).length")
            == 0
        )
        assert (
            page.evaluate("document.fonts.ready.then(all => [...all].map(f => f.status))") == ["loaded"] * 2
        )
        assert page.locator("mfrac").bounding_box()["height"] > 20
        assert page.locator("script").count() == 0
        browser.close()
    assert [url for url in requests if not url.startswith("data:")] == [(report[0] / "report.html").as_uri()]
    assert complaints == []
