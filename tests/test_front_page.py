"""Page 1 answers the job, and carries what an office needs."""

import io
import zipfile

import pypdf
import pytest

import clausegraph
from clausegraph.errors import InputError
from clausegraph.output.content import verdicts
from clausegraph.output.content.closing import drawing_note_lines
from clausegraph.output.formats import report_bytes
from clausegraph.output.terminal.summary import summary_text
from clausegraph.output.writers.pdf import to_png
from readers import pdf_pages
from support import JOBS, building, calc, storeys

GYM, PODIUM, TOWER = JOBS
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>'


def first_page(record, brief=False):
    return pdf_pages(report_bytes(record, "a.pdf", brief))[0]


@pytest.mark.parametrize("brief", [False, True])
def test_the_dynamic_shear_is_the_headline_where_there_is_one(brief):
    record = clausegraph.calculate(TOWER)
    page = first_page(record, brief)
    assert "DesignforVd=9954kN" in page.replace(" ", "")
    assert "Direction x:  Vd = 9954 kN" in summary_text(record)
    assert "0 fail, 1 waived" in verdicts.tally(record)


def test_a_static_shear_is_not_called_the_design_force_where_dynamics_is_required():
    page = first_page(calc({"system": "concrete_wall_d"}, levels=storeys(20)))
    assert "Not yet the design force" in page
    assert "Design for" not in page.replace("Design forces", "")


def test_an_isolated_building_has_no_design_force_until_its_analysis_is_given():
    assert "not known: give nonlinear_shear" in first_page(calc(isolated=True))


def test_each_system_of_a_podium_has_its_own_factors_and_shear():
    """The wood's shear is 13624 x 2.8 / 5.1."""
    page = first_page(clausegraph.calculate(PODIUM))
    assert "Timber shear wall, nailed wood panels L3 to Roof 3 1.7 7480" in page
    assert "Moderately ductile concrete shear wall L2 podium 2 1.4 19000" in page


def test_a_raised_force_is_given_with_its_factor():
    """2 (1 + 22/9) / (2 + 22/9) is 1.55."""
    record = clausegraph.calculate(GYM)
    assert "801.8 kN (factor 1.55)" in first_page(record)
    assert "multiply its forces by 1.55" in record.warnings[0]


def test_a_weak_storey_warning_gives_its_factor():
    record = calc(locality="Winnipeg, MB", irregularities=[6])
    assert any("by 3.9, for a base shear of" in warning for warning in record.warnings)


@pytest.mark.parametrize(
    ("drifts", "expected"),
    [
        ([0.001, 0.003, 0.002], [("pass", "L2 (worst of 3)", "0.0117")]),
        ([0.008, 0.001, 0.009], [("fail", "L3 (worst of 2)", "0.0351"), ("pass", "L2", "0.0039")]),
    ],
)
def test_a_verdict_is_that_of_the_worst_of_its_levels(drifts, expected):
    """RdRo is 3.9."""
    record = calc({"drifts": {f"L{i}": drift for i, drift in enumerate(drifts, 1)}}, levels=storeys(3))
    found = [each for each in verdicts.verdicts(record) if each.check.rule.name == "drift"]
    assert [
        (each.check.status, each.subject.removeprefix("Storey drift, x, "), each.figures.partition(",")[0])
        for each in found
    ] == expected


def test_the_worst_of_a_minimum_is_the_smallest():
    record = calc({"drifts": dict.fromkeys(["L1", "L2"], 0.001), "infill_gaps": {"L1": 40, "L2": 20}})
    (found,) = (each for each in verdicts.verdicts(record) if each.check.rule.name == "infill_separation")
    assert (found.subject[-15:], found.figures) == ("L2 (worst of 2)", "20 mm, minimum 15.6 mm (78%)")


def test_the_drawing_notes_hold_irregularities_that_were_found_but_not_declared():
    notes = drawing_note_lines(clausegraph.calculate(PODIUM))
    assert "Irregularity: Type 1, stiffness; Type 2, weight." in notes
    assert "Rd = 3, Ro = 1.7" in notes[-1]


@pytest.fixture
def in_an_office(tmp_path, saved):
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/logo.png").write_bytes(to_png(LOGO))
    (tmp_path / "firm/office.yaml").write_text(
        "name: Example Office\naddress: [1 Main Street, Victoria]\nlogo: logo.png\n"
    )
    return saved(building(office="firm/office.yaml", revision="B", assumptions=["Diaphragms are rigid."]))


def test_an_office_file_gives_the_letterhead(in_an_office):
    record = clausegraph.calculate(in_an_office)
    content = report_bytes(record, "a.pdf")
    text = " ".join(pdf_pages(content))
    for words in ("Example Office", "1 Main Street · Victoria", "Seal", "Rev. B", "1. Diaphragms are rigid."):
        assert words in text
    assert len(pypdf.PdfReader(io.BytesIO(content)).pages[0].images) == 1
    assert b"data:image/png;base64," in report_bytes(record, "a.html")
    word = zipfile.ZipFile(io.BytesIO(report_bytes(record, "a.docx")))
    assert to_png(LOGO) in [word.read(name) for name in word.namelist()]


@pytest.mark.parametrize(
    ("content", "problem"), [(b"GIF89a", "not a PNG or JPEG"), (b"\x89PNG\r\n\x1a\nbroken", "cannot be read")]
)
@pytest.mark.parametrize("name", ["a.pdf", "a.docx"])
def test_a_bad_logo_is_refused(in_an_office, tmp_path, content, problem, name):
    (tmp_path / "firm/logo.png").write_bytes(content)
    with pytest.raises(InputError, match=problem):
        report_bytes(clausegraph.calculate(in_an_office), name)


def test_a_misspelt_office_key_is_refused():
    with pytest.raises(InputError, match="Did you mean address"):
        calc(office={"adress": "1 Main Street"})


def test_characters_that_the_fonts_lack_are_warned_of(run, saved, tmp_path):
    _, _, err = run("calc", saved(building(title="École ᐃᖃ")), "-o", tmp_path / "a.pdf")
    assert "lack these characters, which show as boxes: ᐃ ᖃ." in err
    assert "U+1403" in pdf_pages((tmp_path / "a.pdf").read_bytes())[0]
    assert "lack" not in run("calc", saved(building(title="École Δ")), "-o", tmp_path / "a.pdf")[2]
