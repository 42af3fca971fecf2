"""From the rule book to a study's report, in a browser."""

import io
import zipfile

import pypdf
from playwright.sync_api import expect
from pytest import approx

import clausegraph
from support import building


def test_a_formula_and_a_cell_are_changed_tried_and_run_across_the_country(tab, saved, tmp_path):
    project = building(locality="Montréal")
    tab.open(saved(project))
    tab.go("Rule book")
    tab.put("Search by clause", "V_max")
    tab.page.get_by_role("article", name="V_max", exact=True).get_by_text("Try a change").click()
    panel = tab.page.get_by_role("complementary")
    tab.put("Formula of V_max", "Max(3/4 * S(0.2), S(0.5)) * IE * W / RdR")
    expect(panel).to_contain_text("Did you mean RdRo")
    tab.put("Formula of V_max", "Max(3/4 * S(0.2), S(0.5)) * IE * W / RdRo")
    # 2/3 and then 3/4 of 0.839 × 1000/3.9
    expect(panel.get_by_role("row", name="V, x")).to_have_text("V, x143.4 kN161.3 kN+12.5%")
    tab.shows("143.4 kN")
    tab.put("Search by clause", "systems")
    tab.page.get_by_role("article", name="systems", exact=True).get_by_text("See the table").click()
    tab.page.get_by_label("Rd, steel_cbf_md", exact=True).fill("2")
    expect(panel.get_by_role("row", name="V, x")).to_contain_text("242 kN")
    tab.press("Drop the change to systems")
    tab.put("Its title", "A higher cap")
    panel.get_by_text("Choose the buildings").click()
    panel.get_by_label("step").fill("0.1")
    expect(panel).to_contain_text("one run here may have 1,000,000")
    panel.get_by_label("step").fill("2")
    tab.settle()
    tab.press("Run the study")
    expect(panel.get_by_role("progressbar")).to_be_visible()
    tab.press("Cancel")
    expect(panel).to_contain_text("The study was cancelled")
    panel.get_by_label("to", exact=True).fill("4")
    tab.settle()
    tab.press("Run the study")
    name, report = tab.download("Report, PDF")
    assert name == "A higher cap study.pdf"
    assert "12.5%" in pypdf.PdfReader(io.BytesIO(report)).pages[0].extract_text()
    with zipfile.ZipFile(io.BytesIO(tab.download("Download the overlay")[1])) as archive:
        archive.extractall(tmp_path)
    assert clausegraph.calculate(project, tmp_path / "proposal").step("V").value == approx(0.75 * 839 / 3.9)
    assert clausegraph.study_row(tmp_path / "study.yaml", 2).edition == "nbc2020+proposal"


def test_a_job_is_compared_with_asce_on_a_borrowed_spectrum_and_its_own_pairing(tab, saved):
    tab.open(saved(building({"system": "concrete_wall_md"})))
    tab.go("Compare editions")
    tab.yes("Compare with ASCE 7-22")
    tab.yes("Borrow the NBC 2020 spectrum")
    expect(tab.main).to_contain_text("no counterpart")
    tab.settle()
    tab.put("The ASCE system", "concrete_wall_special_frame")
    # 0.884 × 1000/2.8, and then 0.9 × 2/3 × 1.1 × 1000/6
    expect(tab.main).to_contain_text("from 315.7 kN to 110 kN")
    expect(tab.main).to_contain_text("PROCEDURES ONLY")
    tab.settle()
    assert (
        "our reading"
        in pypdf.PdfReader(io.BytesIO(tab.download("PDF", exact=True)[1])).pages[0].extract_text()
    )
    tab.put("Edition", "asce7_22")
    tab.shows("110 kN")
