"""The calculation package, read back from each format."""

import io
import re
import zipfile
from html.parser import HTMLParser

import docx
import openpyxl
import pypdf
import pytest
from pytest import approx

import clausegraph
from algebra import calculator
from clausegraph.output.content.brief import brief
from clausegraph.output.content.lines import FULL_WIDTH
from clausegraph.output.content.model import Line
from clausegraph.output.content.package import package
from clausegraph.output.formats import SUFFIXES, report_bytes
from clausegraph.output.maths.layout import width
from support import EXAMPLES, ROOT, building, calc, storeys

METTEN = ROOT / "examples/vancouver_short_period.yaml"
AWKWARD = "=<b>É</b> \"q\" 'x' & #set *a* $1$ \\ [l](u) @r {=1} |"
by_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


class Page(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.text, self.tags, self.ids, self.links = "", set(), set(), set()
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.ids |= {value for name, value in attributes if name == "id"}
        self.links |= {value for name, value in attributes if name in ("href", "src")}

    def handle_data(self, data):
        self.text += data


def pdf_pages(content):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages]


def typed(math):
    """What a reviewer would key into a calculator from typeset mathematics."""
    parts = [typed(part) for part in math.parts]
    forms = {"fraction": "(({})/({}))", "sup": "{}**({})", "root": "sqrt({})"}
    if math.kind == "fence":
        return f"{'Abs' * (math.text == '||')}({parts[0]})"
    words = {"×": "*", "−": "-", "max": "Max", "min": "Min", "ln": "log", "π": "pi", "\u2003": "", "∞": "oo"}
    return (
        forms[math.kind].format(*parts)
        if math.kind in forms
        else "".join(parts) or words.get(math.text, math.text)
    )


@by_example
@pytest.mark.parametrize("form", [package, brief])
def test_each_line_can_be_reproduced_from_the_numbers_printed_on_it(path, form):
    worked = 0
    for line in (block for block in form(clausegraph.calculate(path)).blocks if isinstance(block, Line)):
        stages = "".join(typed(right) for _, right in line.equation).split("=")
        if len(stages) > 3 and (result := re.match(r"-?[0-9.]+", stages[-1])):
            assert calculator(stages[-2]) == approx(float(result[0]), rel=2e-3, abs=1e-9), stages
            worked += 1
    assert worked > 3


@by_example
def test_long_formulas_are_broken(path):
    for line in (block for block in package(clausegraph.calculate(path)).blocks if isinstance(block, Line)):
        assert all(width(line.equation[0][0]) + width(right) <= FULL_WIDTH + 2 for _, right in line.equation)


@by_example
def test_the_page_is_self_contained_and_every_symbol_leads_to_its_step(path):
    page = Page(report_bytes(clausegraph.calculate(path), "a.html"))
    assert len(page.links) > 10
    assert page.links <= {f"#{each}" for each in page.ids}
    assert not page.tags & {"script", "link", "img"}


@by_example
def test_the_summary_is_one_page(path):
    first, second, *_ = pdf_pages(report_bytes(clausegraph.calculate(path), "a.pdf"))
    assert "Summary of design data" in first
    assert second.splitlines()[1] == "Results"


def test_the_package_has_its_parts_in_order():
    text = report_bytes(calc({"given": {"Rd": 2}}, engineer="A. Name", job_number="26.10"), "a.md").decode()
    parts = [
        "Job number",
        "26.10",
        "A. Name",
        "GIVEN BY",
        "Summary",
        "Results",
        "## Inputs",
        "Derivation",
        r"\boxed",
        "## Checks",
    ]
    parts += [
        "supplied by the engineer in",
        "Our readings",
        "Weak evidence",
        "### Not checked",
        "licensed engineer",
    ]
    assert [text.index(part) for part in parts] == sorted(text.index(part) for part in parts)


def test_a_rule_repeated_by_level_is_worked_once():
    titles = [block.title for block in package(calc(levels=storeys(30))).blocks if isinstance(block, Line)]
    assert sum(str(title).startswith("Overturning moment at the level") for title in titles) == 1


def test_the_brief_form_is_one_page():
    (page,) = pdf_pages(report_bytes(clausegraph.calculate(METTEN), "a.pdf", brief=True))
    assert "Page 1 of 1" in page
    assert "cap on base shear" in page


def test_word_equations_are_editable():
    body = zipfile.ZipFile(io.BytesIO(report_bytes(calc(), "a.docx"))).read("word/document.xml").decode()
    assert body.count("<m:oMath") > 30
    assert "<m:f>" in body


def test_the_workbook_holds_numbers():
    sheet = openpyxl.load_workbook(io.BytesIO(report_bytes(calc(), "a.xlsx")))["Levels by directions"]
    header, *rows = sheet.values
    assert [row[header.index("Fx (kN)")] for row in rows] == approx([884 / 3.9 / 3, 884 / 3.9 * 2 / 3])


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_the_same_input_gives_the_same_bytes(suffix):
    assert len({report_bytes(clausegraph.calculate(METTEN), f"a{suffix}") for _ in range(2)}) == 1


@pytest.fixture(scope="module")
def awkward():
    levels = [
        {"name": AWKWARD, "elevation": 4, "weight": 900},
        {"name": "{=1}", "elevation": 8, "weight": 500},
    ]
    part = {"name": AWKWARD, "category": 2, "elevation": 8, "weight": 1}
    directions = {AWKWARD: {"system": "steel_cbf_md"}, "y": {"system": "steel_mf_d"}}
    return clausegraph.calculate(
        building(title=AWKWARD, engineer=AWKWARD, levels=levels, directions=directions, components=[part])
    )


@pytest.mark.parametrize("is_brief", [False, True])
def test_users_text_stays_text(awkward, is_brief):
    page = Page(report_bytes(awkward, "a.html", is_brief))
    assert AWKWARD in page.text
    assert "b" not in page.tags
    assert AWKWARD in pdf_pages(report_bytes(awkward, "a.pdf", is_brief))[0].replace("\n", " ")
    assert docx.Document(io.BytesIO(report_bytes(awkward, "a.docx", is_brief))).paragraphs[0].text == AWKWARD
    markdown = report_bytes(awkward, "a.md", is_brief).decode()
    assert not [markup for markup in ("<b>", "*a*", "$1$", "[l](u)") if markup in markdown]


def test_users_text_stays_text_in_a_workbook(awkward):
    cells = [
        cell
        for sheet in openpyxl.load_workbook(io.BytesIO(report_bytes(awkward, "a.xlsx")))
        for row in sheet
        for cell in row
    ]
    assert {AWKWARD, "{=1}"} <= {cell.value for cell in cells}
    assert "f" not in {cell.data_type for cell in cells}


def test_the_spectrum_file(run, saved, tmp_path):
    assert run("spectrum", saved(building(levels=None, directions=None)), "-o", tmp_path / "s.txt")[0] == 0
    points = dict(map(float, line.split()) for line in (tmp_path / "s.txt").read_text().splitlines())
    assert [points[period] for period in (0, 0.2, 0.5, 0.7, 5, 10)] == approx(
        [1.1, 1.1, 0.884, 0.7356, 0.0882, 0.0372]
    )
    assert list(points) == sorted(points)
    code, _, err = run("spectrum", saved(building(site_class=None)))
    assert (code, "site_class is missing" in err) == (2, True)
