"""The workbench, driven in real Chromium as an engineer would use it."""

import io
import re
import shutil
import subprocess
import sys

import pypdf
import pytest
from playwright.sync_api import expect, sync_playwright
from pytest import approx

import clausegraph
from clausegraph.files.documents import read_document
from support import ROOT, building

CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome", "msedge"))), None
)
pytestmark = pytest.mark.skipif(CHROMIUM is None, reason="Chromium is not on the PATH")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
PASTE = """(input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def address():
    command = [sys.executable, "-m", "clausegraph", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://\S+", server.stderr.readline())[0]
        server.terminate()


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture
def page(browser, address):
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    page, faults = context.new_page(), []
    page.on("pageerror", faults.append)
    page.on(
        "request",
        lambda request: request.url.startswith((address, "blob:", "data:")) or faults.append(request.url),
    )
    page.goto(address)
    expect(page.get_by_role("heading", name="No results yet")).to_be_visible()
    yield page
    context.close()
    assert faults == []


def shear(page):
    return page.locator(".headline").first


def settled(page):
    expect(page.locator("#view")).to_have_attribute("aria-busy", "false")


def fill_in_mettens_building(page):
    page.get_by_label("Edition").select_option("nbc2015")
    settled(page)
    page.get_by_label("Locality").fill("Vancouver (City Hall), BC")
    page.get_by_label("Site class", exact=True).select_option("D")
    page.get_by_label("Importance category").select_option("normal")
    page.get_by_label("None", exact=True).check()
    page.get_by_label("Name, level 1").evaluate(PASTE, "L2\t4\t500\r\nRoof\t8\t500\r\n")
    expect(page.get_by_label("Name, level 2")).to_have_value("Roof")
    page.get_by_label("Seismic force resisting system").select_option("steel_cbf_md")
    expect(shear(page)).to_contain_text("223.1 kN")


def downloaded(page, act):
    with page.expect_download() as download:
        act()
    return download.value


def open_files(page, *paths):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Open…").click()
    chooser.value.set_files(paths)


def test_from_a_blank_page_to_a_pdf(page):
    fill_in_mettens_building(page)
    expect(page.get_by_role("button", name="share of the weight: 0.2231")).to_be_visible()
    expect(page.get_by_text("Governed by: Short-period cap")).to_be_visible()
    page.get_by_text("Reports").click()
    report = downloaded(page, page.get_by_role("button", name="Calculation package, PDF").click)
    assert "223.1\u00a0kN" in pypdf.PdfReader(io.BytesIO(report.path().read_bytes())).pages[0].extract_text()


def test_a_derivation_is_followed_to_an_input(page):
    fill_in_mettens_building(page)
    shear(page).get_by_role("button").click()
    dialog = page.get_by_role("dialog")
    dialog.get_by_role("button", name="Short-period cap on base shear").click()
    expect(dialog.locator(".clause")).to_have_text("4.1.8.11.(2)(c)")
    dialog.locator("a[href='#S_0_5']").first.click()
    dialog.get_by_role("button", name="Spectral acceleration at 0.5 s").click()
    expect(dialog).to_contain_text("Origin: bundled for Vancouver")
    dialog.get_by_role("button", name="x.V", exact=True).click()
    expect(dialog.get_by_role("heading", level=2)).to_have_text("Base shear")


def test_editions_are_switched_and_compared(page):
    fill_in_mettens_building(page)
    page.get_by_label("Edition").select_option("nbc2010")
    expect(shear(page)).to_contain_text("176.8 kN")
    page.get_by_role("tab", name="Compare editions").click()
    expect(page.get_by_role("heading", name="176.8 kN (nbc2010) to 223.1 kN (nbc2015)")).to_be_visible()
    expect(page.locator("#view svg")).to_have_count(4)
    page.get_by_role("tab", name="Rules").click()
    page.get_by_label("Search by clause").fill("V_max")
    page.locator(".catalogue summary").first.click()
    expect(page.locator("pre")).to_contain_text("2/3 * S_0_2")
    page.get_by_role("tab", name="Changes").click()
    expect(page.locator(".catalogue")).to_contain_text("PGA_ref")


def test_a_bad_value_takes_the_results_away_and_is_marked(page):
    fill_in_mettens_building(page)
    weight = page.get_by_label("Seismic weight of the level (kN), level 2")
    weight.fill("1,250")
    expect(weight).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#problem")).to_contain_text("ambiguous")
    expect(page.locator("#output")).not_to_contain_text("kN")
    weight.fill("1.5 MN")
    expect(shear(page)).to_contain_text("446.2 kN")
    expect(page.locator("#problem")).to_have_count(0)


def test_a_paste_with_headings_and_the_system_picker(page):
    fill_in_mettens_building(page)
    braced = page.get_by_label("Seismic force resisting system").locator("option[value=steel_cbf_md]")
    expect(braced).to_contain_text("Rd 3, Ro 1.3 — permitted")
    table = "Niveau\tPoids (kN)\tHauteur d'étage (mm)\n" + "".join(
        f"N{n}\t1 000,5\t4000\n" for n in range(11, 0, -1)
    )
    page.get_by_label("Name, level 1").evaluate(PASTE, table)
    expect(page.get_by_label("above the base (m), level 11")).to_have_value("44")
    expect(braced).to_contain_text("NOT PERMITTED")
    expect(page.get_by_role("button", name="FAIL")).to_be_visible()


def type_displacements(page):
    page.get_by_text("Displacements and drifts").click()
    page.locator("[data-path='directions.x.displacements.L2'] input").evaluate(PASTE, "5\n11\n")
    expect(page.locator(".checks")).to_contain_text("Storey drift, x, Roof")


def test_a_renamed_level_keeps_its_values_and_the_next_cell_is_typed_over(page):
    fill_in_mettens_building(page)
    type_displacements(page)
    page.get_by_label("Name, level 2").select_text()
    page.keyboard.type("L20")
    page.keyboard.press("Tab", delay=200)
    page.keyboard.type("7.5", delay=60)
    expect(page.get_by_label("above the base (m), level 2")).to_have_value("7.5")
    expect(page.locator("[data-path='directions.x.displacements.L20'] input")).to_have_value("11")
    expect(page.locator("[data-path='directions.x.displacements.L2'] input")).to_have_value("5")
    expect(page.locator(".checks")).to_contain_text("Storey drift, x, L20")


def test_a_removed_level_takes_its_values_with_it(page):
    fill_in_mettens_building(page)
    type_displacements(page)
    page.get_by_label("Remove level 2").click()
    expect(shear(page)).to_contain_text("111.6 kN")
    page.get_by_label("Name, level 1").fill("Mezzanine")
    page.get_by_role("button", name="Add a level").click(delay=150)
    page.get_by_label("Name, level 2").evaluate(PASTE, "Roof\t8\t500\n\t\t\n")
    expect(page.locator("[data-path='directions.x.displacements.Roof'] input")).to_have_value("")
    expect(page.locator("[data-path='directions.x.displacements.Mezzanine'] input")).to_have_value("5")
    expect(page.get_by_label("Name, level 3")).to_have_count(0)


def test_a_row_that_shares_a_name_does_not_take_the_values_with_it(page, saved):
    fill_in_mettens_building(page)
    type_displacements(page)
    page.get_by_label("Name, level 1").evaluate(PASTE, "Roof\t8\t500\n")
    page.get_by_label("Remove level 2").click()
    expect(page.get_by_label("Name, level 2")).to_have_count(0)
    expect(page.locator("[data-path='directions.x.displacements.Roof'] input")).to_have_value("11")


def test_a_row_added_beside_a_table_leaves_its_levels_alone(page, saved):
    podium = {"x": {"system": "steel_cbf_md", "storey_systems": {"L1": "concrete_wall_md"}}}
    table = saved("name,elevation,weight\nL1,4,500\nL2,8,500\n", "levels.csv")
    open_files(page, saved(building(levels="levels.csv", site_class="D", directions=podium)), table)
    expect(shear(page)).to_contain_text("kN")
    before = shear(page).inner_text()
    page.get_by_role("button", name="Add a level").click()
    expect(page.get_by_role("heading", name="No results yet")).to_be_visible()
    page.get_by_label("Remove level 1").click()
    expect(shear(page)).to_have_text(before)


def test_levels_named_by_number_keep_their_order(page, saved):
    levels = {name: {"storey_height": 3, "weight": 500} for name in ("Mezz", "2", "3", "Roof")}
    open_files(page, saved(building(levels=levels)))
    expect(page.get_by_label("Name, level 1")).to_have_value("Mezz")
    expect(page.get_by_role("button", name="Height of the level above the base, Mezz: 3.")).to_be_visible()


def test_typing_goes_on_after_a_direction_is_renamed(page):
    fill_in_mettens_building(page)
    page.get_by_label("Name of direction x").fill("NS")
    page.get_by_label("Period from your analysis").click()
    page.keyboard.type("0.35", delay=100)
    expect(page.get_by_role("region", name="Direction NS")).to_contain_text("0.35 s")


def test_a_key_pressed_before_the_form_is_redrawn_reaches_the_renamed_direction(page):
    fill_in_mettens_building(page)
    page.get_by_label("Name of direction x").evaluate(
        """(name, period) => {
            name.value = "NS";
            name.dispatchEvent(new Event("change"));
            period.value = "0.35";
            period.dispatchEvent(new Event("input"));
        }""",
        page.get_by_label("Period from your analysis").element_handle(),
    )
    expect(page.get_by_role("region", name="Direction NS")).to_contain_text("0.35 s")
    expect(page.get_by_label("Name of direction x")).to_have_count(0)


def test_a_paste_that_does_not_fit_says_so(page):
    fill_in_mettens_building(page)
    page.get_by_label("(kN), level 1").evaluate(PASTE, "Weight (kip)\n100\n100\n")
    expect(page.get_by_role("alert")).to_contain_text("would land where a number goes")
    page.get_by_label("Name, level 1").evaluate(PASTE, "L2\t4\t1500\n")
    expect(page.get_by_role("alert")).to_contain_text("Roof, which stayed")
    expect(shear(page)).to_contain_text("446.2 kN")


def test_nothing_acts_unseen(page, saved):
    source = (ROOT / "examples/steel_braced_frame.yaml").read_text()
    open_files(page, saved(source + "given: {W: 13000}\nimportanse: low\n"))
    page.get_by_role("button", name="Remove importanse").click()
    expect(shear(page)).to_contain_text("3867 kN")
    page.get_by_role("button", name="Remove given").click()
    page.get_by_label("Name of direction x").fill("EW")
    page.keyboard.press("Tab")
    expect(page.get_by_role("region", name="Direction EW")).to_contain_text("1933 kN")
    page.get_by_text("Type or upload hazard values").click()
    page.get_by_label("Spectral acceleration at 0.2 s").fill("0.3")
    expect(page.get_by_text("Type or upload hazard values (1 set)")).to_be_visible()
    expect(page.locator("#view")).to_contain_text("far from those of Victoria")
    with page.expect_event("dialog") as asked:
        page.once("dialog", lambda dialog: dialog.dismiss())
        open_files(page, ROOT / "examples/hospital.yaml")
    assert "not been saved" in asked.value.message
    expect(page.get_by_label("Name of direction EW")).to_be_visible()


def test_saving_and_reopening_lose_no_key(page, saved, tmp_path):
    original = read_document(ROOT / "examples/hospital.yaml") | {"given": {"IE": 1.4}, "job_number": "26.10"}
    source = saved((ROOT / "examples/hospital.yaml").read_text() + "given: {IE: 1.4}\njob_number: 26.10\n")
    open_files(page, source)
    expect(page.locator("#view")).to_contain_text("GIVEN BY THE ENGINEER")
    page.get_by_label("Title", exact=True).fill("Renamed")
    downloaded(page, page.get_by_role("button", name="Save").click).save_as(tmp_path / "saved.yaml")
    assert read_document(tmp_path / "saved.yaml") == original | {"title": "Renamed"}
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="New").click()
    expect(page.get_by_role("heading", name="No results yet")).to_be_visible()
    open_files(page, tmp_path / "saved.yaml")
    assert clausegraph.calculate(tmp_path / "saved.yaml").step("V").value == approx(0.884 * 1.4 * 26615 / 5.6)
    expect(shear(page)).to_contain_text("5882 kN")


def test_uploads_survive_a_reload(page):
    open_files(page, ROOT / "examples/from_etabs.yaml", *(ROOT / "examples/etabs").glob("*.csv"))
    expect(shear(page)).to_contain_text("2161 kN")
    page.get_by_label("Importance category").select_option("low")
    page.reload()
    expect(shear(page)).to_contain_text("1729 kN")


def test_it_works_by_keyboard_alone(page):
    def tab_to(label):
        target = page.get_by_label(label, exact=True).first
        for _ in range(60):
            page.keyboard.press("Tab")
            if target.evaluate("element => element === document.activeElement"):
                return
        pytest.fail(f"Tab never reached {label}")

    for label, keys in (
        ("Locality", "Victoria"),
        ("Site class", "C"),
        ("Importance category", "n"),
        ("Height of the level above the base (m), level 1", "4"),
        ("Seismic weight of the level (kN), level 1", "750"),
        ("Seismic force resisting system", "S"),
    ):
        tab_to(label)
        page.keyboard.type(keys)
    expect(shear(page)).to_contain_text("kN")
    settled(page)
    tab_to(shear(page).get_by_role("button").get_attribute("aria-label"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("4.1.8.11.(2)")
    page.keyboard.press("Escape")
    expect(page.get_by_role("dialog")).to_be_hidden()


def test_every_field_is_labelled(page):
    open_files(page, ROOT / "examples/steel_braced_frame.yaml")
    expect(shear(page)).to_contain_text("1933 kN")
    for _ in range(2):
        page.evaluate("document.querySelectorAll('#form details').forEach((details) => details.reveal())")
    controls = page.locator("input, select")
    assert controls.count() > 200
    assert (
        controls.evaluate_all("all => all.filter((each) => !each.labels.length && !each.ariaLabel).length")
        == 0
    )


def test_a_rule_set_from_a_folder_has_its_own_form_and_results(browser):
    folder = ROOT / "examples/ferry"
    command = [sys.executable, "-m", "clausegraph", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(
        [*command, "--edition", folder / "ferry1"], stderr=subprocess.PIPE, text=True
    ) as server:
        try:
            page = browser.new_page()
            page.goto(re.search(r"http://\S+", server.stderr.readline())[0])
            expect(page.get_by_role("heading", name="No results yet")).to_be_visible()
            open_files(page, folder / "crossing.yaml")
            expect(page.locator(".headline")).to_contain_text("60 kN")
            page.get_by_label("Passengers aboard").fill("10")
            expect(page.locator(".headline")).to_contain_text("28 kN")
            assert not re.search("storey|hazard|locality|building", page.inner_text("main"), re.IGNORECASE)
            page.close()
        finally:
            server.terminate()
