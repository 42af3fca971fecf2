"""The calculation, read back from each format."""

import io
import re
import zipfile

import docx
import openpyxl
import pytest
from pytest import approx

import clausegraph
from algebra import calculator
from clausegraph.output.content.model import Line
from clausegraph.output.content.package import package
from clausegraph.output.formats import SUFFIXES, report_bytes
from clausegraph.output.maths.layout import plain, width
from readers import Page, pdf_pages, sums, typed
from support import CASES, EXAMPLES, JOBS, ROOT, building, calc, case_project, storeys

METTEN = ROOT / "examples/vancouver_short_period.yaml"
HOSPITAL = ROOT / "examples/hospital.yaml"
AWKWARD = "=<b>É</b> \"q\" 'x' & #set *a* $1$ \\ [l](u) @r {=1} |"
FORMATS = [".pdf", ".docx", ".html", ".md"]
by_example = pytest.mark.parametrize("path", [*EXAMPLES, *JOBS], ids=lambda path: path.stem)


def lines(record):
    return [block for block in package(record).blocks if isinstance(block, Line)]


def markdown(record, **options):
    return report_bytes(record, "a.md", **options).decode()


def require_reproducible(text):
    found = list(sums(text))
    for numbers, result in found:
        assert calculator(numbers) == approx(result, rel=3e-3, abs=1e-9), numbers
    return len(found)


@by_example
@pytest.mark.parametrize("suffix", FORMATS)
def test_the_numbers_printed_on_each_line_give_its_result(path, suffix):
    record = clausegraph.calculate(path)
    worked = sum(len(equation.stages) == 3 for line in lines(record) for equation in line.equations)
    assert require_reproducible(typed(suffix, report_bytes(record, f"a{suffix}"))) >= worked > 3


@pytest.mark.parametrize(
    "name", [name for name, case in CASES.items() if "expect" in case and "project" in case]
)
def test_every_acceptance_case_has_a_reproducible_calculation(name):
    record = clausegraph.calculate(case_project(name))
    require_reproducible(typed(".md", report_bytes(record, "a.md")))
    assert "licensed engineer" in markdown(record, brief=True)


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_formula_reads_the_same_in_every_format(suffix):
    text = typed(suffix, report_bytes(clausegraph.calculate(HOSPITAL), f"a{suffix}"))
    text = re.sub(r"[ _]", "", text)
    assert "=S(Ta)*Mv*IE*W/(RdRo)=0.9416*1*1.5*26615/5.6=6713kN" in text
    assert "=0.05*13.5**(0.75)=0.3521s" in text


@by_example
def test_every_symbol_in_the_working_is_worked_or_stated(path):
    page = Page(report_bytes(clausegraph.calculate(path), "a.html"))
    assert len(page.links) > 10
    assert page.links <= {f"#{each}" for each in page.ids}
    assert not page.tags & {"script", "link"}


@by_example
def test_long_formulas_are_broken(path):
    for equation in (equation for line in lines(clausegraph.calculate(path)) for equation in line.equations):
        assert all(width(equation.left) + width(row) <= 72 for row in equation.rows(69))


@by_example
def test_no_name_from_the_rules_is_printed(path):
    record = clausegraph.calculate(path)
    text = Page(report_bytes(record, "a.html", full=True)).text
    names = {name for name in record.rules.rules if "_" in name} - {
        each.key for each in record.rules.inputs.values()
    }
    told_to_type = re.sub(r"[Gg]ive [^.]*\.", "", text)
    assert not names & set(re.findall(r"\w+", told_to_type))
    assert not re.findall(r"(?:concrete|steel|timber)_\w+", text)


@pytest.mark.parametrize(
    ("path", "most"),
    [(METTEN, 5), (HOSPITAL, 8), *zip(JOBS, (6, 8, 8), strict=True)],
    ids=lambda each: getattr(each, "stem", ""),
)
def test_a_calculation_is_short(path, most):
    assert len(pdf_pages(report_bytes(clausegraph.calculate(path), "a.pdf"))) <= most


def test_the_parts_come_in_order():
    text = markdown(
        calc({"given": {"Rd": 2}}, engineer="A. Name", job_number="26.10", revision="C"), full=True
    )
    parts = [
        "Job number",
        "Revision",
        "26.10",
        "A. Name",
        "GIVEN BY",
        "## Design forces",
        "## Checks",
        "## Inputs",
    ]
    parts += ["## Working", r"\boxed", "## Compliance", "Our readings", "# Weak evidence", "for the drawings"]
    parts += ["## Every step", "licensed engineer"]
    assert [text.index(part) for part in parts] == sorted(text.index(part) for part in parts)


def test_a_rule_repeated_by_level_is_worked_once():
    titles = [line.title for line in lines(calc(levels=storeys(30)))]
    assert sum(title.startswith("Overturning moment at the level") for title in titles) == 1


def test_a_second_direction_shows_only_what_differs():
    braced = {"system": "steel_cbf_md"}
    alone, alike = lines(calc()), lines(calc(directions={"x": braced, "y": braced}))
    assert [line.equations for line in alike if line.equations] == [
        line.equations for line in alone if line.equations
    ]
    differing = lines(calc(directions={"x": braced, "y": {"system": "steel_cbf_ld"}}))
    written = [plain(equation.whole) for line in differing for equation in line.equations]
    assert written.count("Ta = T formula = 0.2 s") == 1
    assert "RdRo = 2 × 1.3 = 2.6" in written


def test_steps_that_only_rename_are_folded_away_but_can_be_seen():
    record, title = calc(), "System whose factors set the base shear"
    assert title not in markdown(record)
    assert title in markdown(record, full=True)
    assert re.search(
        f"<details>(?:(?!</details>).)*{title}", report_bytes(record, "a.html").decode(), re.DOTALL
    )


def test_many_components_are_worked_once_and_all_tabulated():
    """Vp is 0.3 x 1.1 x 3 of each weight."""
    parts = [{"name": f"Fan {n}", "category": 11, "elevation": 8, "weight": 100 + n} for n in range(20)]
    record = calc(components=parts)
    assert sum(line.title.startswith("Lateral force on the component") for line in lines(record)) == 1
    text = markdown(record)
    assert [
        n for n in range(20) if f"| Fan {n} |" not in text or f"| {0.99 * (100 + n):.4g} |" not in text
    ] == []


def test_an_irregularity_shows_its_closest_comparison():
    text = Page(report_bytes(clausegraph.calculate(HOSPITAL), "a.html")).text
    assert "1500 ≥ 0.70 × 1950" in text
    assert "9240 ≤ 1.5 × 9200" in text


def test_only_the_standards_that_are_used_are_cited():
    assert "S16" in markdown(calc())
    assert "S16" not in markdown(calc({"system": "timber_wall_nailed"}))


def test_the_brief_form_is_one_page():
    for path in (METTEN, HOSPITAL, JOBS[0]):
        (page,) = pdf_pages(report_bytes(clausegraph.calculate(path), "a.pdf", brief=True))
        assert "cap on base shear" in page


def test_word_equations_are_editable():
    body = zipfile.ZipFile(io.BytesIO(report_bytes(calc(), "a.docx"))).read("word/document.xml").decode()
    assert body.count("<m:oMath") > 30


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
    assert AWKWARD in pdf_pages(report_bytes(awkward, "a.pdf", is_brief))[0]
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
    formulas = [cell for cell in cells if cell.data_type == "f"]
    assert {cell.parent.title for cell in formulas} == {"Live calculation"}
    assert not [cell for cell in formulas if "É" in str(cell.value) or not isinstance(cell.value, str)]


def test_the_spectrum_file(run, saved, tmp_path):
    assert run("spectrum", saved(building(levels=None, directions=None)), "-o", tmp_path / "s.txt")[0] == 0
    points = dict(map(float, line.split()) for line in (tmp_path / "s.txt").read_text().splitlines())
    assert [points[period] for period in (0, 0.2, 0.5, 0.7, 5, 10)] == approx(
        [1.1, 1.1, 0.884, 0.7356, 0.0882, 0.0372]
    )
    assert list(points) == sorted(points)
    code, _, err = run("spectrum", saved(building(site_class=None)))
    assert (code, "site_class is missing" in err) == (2, True)
