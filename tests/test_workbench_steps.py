"""Jobs taken through the workbench's steps, in a browser."""

import csv

import pytest
import xlsxwriter
from playwright.sync_api import expect

import clausegraph
from browsing import PASTE
from clausegraph.files.documents import parse_document, read_document
from support import ROOT, building


def rows(*lines):
    return "".join("\t".join(map(str, line)) + "\n" for line in lines)


def saved_project(tab):
    return parse_document(tab.download("Save", exact=True)[1].decode())


def test_the_podium_from_a_blank_page_to_a_pdf(tab):
    job = read_document(ROOT / "tests/jobs/podium.yaml")
    tab.start(job["title"], "Victoria, BC", site_class="D")
    tab.yes("2: ")
    tab.paste("Name, level 1", rows(*(level.values() for level in job["levels"])))
    tab.go("Systems")
    tab.press("Add a direction")
    tab.yes("Is there a podium")
    tab.yes("Is it a wood building")
    tab.put("Storeys of continuous wood", 5)
    for name in "xy":
        tab.put(f"Seismic force resisting system, {name}", "timber_wall_nailed")
        tab.at(f"directions.{name}.storey_systems.L2 podium").select_option("concrete_wall_md")
    tab.go("Analysis")
    displacements = (each["displacements"].values() for each in job["directions"].values())
    tab.at("directions.x.displacements.L2 podium").evaluate(PASTE, rows(*zip(*displacements, strict=True)))
    tab.go("Components")
    tab.press("Add a component")
    tab.paste("Name, component 1", "RTU-1\t11\tflexible\t19.2\t2200 lb\tshallow anchor\n")
    tab.settle()
    assert saved_project(tab) == job
    name, text = tab.first_page()
    assert name == "Five storeys of wood on a podium.pdf"
    # The podium takes S(0.5)·W/(RdRo) = 2 × 26 600/2.8.
    assert "concrete shear wall L2 podium 2 1.4 19000" in text
    assert "nailed wood panels L3 to Roof 3 1.7" in text


def test_the_gym_from_a_blank_page_to_a_pdf(tab):
    tab.start("School gym", "Ottawa (City Hall), ON", "high", "D")
    tab.page.get_by_label("None", exact=True).check()
    tab.paste("Name, level 1", "Roof\t8.5\n")
    tab.yes("Find the weights from dead")
    tab.put("Dead load of the level", 1500)
    tab.put("Full design snow load beside", 2004)
    tab.go("Systems")
    tab.put("Seismic force resisting system, x", "steel_cbf_ld")
    tab.yes("steel deck or wood diaphragm")
    tab.put("The diaphragms are flexible", "true")
    for key, value in {"diaphragm_length": "36", "roof_deflection": "22", "system_deflection": "9"}.items():
        tab.at(f"directions.x.{key}").fill(value)
    tab.go("Analysis")
    tab.at("directions.x.displacements.Roof").fill("9")
    tab.go("Building")
    # 1500 + 0.25 × 2004
    expect(tab.main.get_by_role("cell", name="2001").first).to_be_visible()
    assert saved_project(tab) == read_document(ROOT / "tests/jobs/gym.yaml")
    assert "1.55" in tab.first_page()[1]


def test_the_tower_from_a_blank_page_to_a_pdf(tab):
    job = read_document(ROOT / "tests/jobs/tower.yaml")
    tab.start(job["title"], job["locality"])
    tab.page.get_by_label("None", exact=True).check()
    tab.paste(
        "Name, level 1",
        rows(("Storey", "Elevation (m)", "Weight (kN)"), *(level.values() for level in job["levels"])),
    )
    expect(tab.field("Name, level 25")).to_have_value("Roof")
    tab.go("Systems")
    tab.put("Seismic force resisting system, x", "concrete_wall_d")
    tab.go("Site")
    tab.put("Mean shear-wave velocity", 310)
    expect(tab.page.get_by_role("heading", name="NBC 2020 values for X310")).to_be_visible()
    for key, value in job["hazard"]["nbc2020"].items():
        tab.at(f"hazard.nbc2020.{key}").fill(str(value))
    tab.go("Analysis")
    tab.put("Period from your analysis (s), x", 2.9)
    tab.yes("Did you run a dynamic analysis")
    tab.put("Elastic base shear from a linear dynamic analysis", 52000)
    tab.shows("9954 kN")
    job["hazard"]["nbc2020"]["designation"] = "X310"
    assert saved_project(tab) == job
    assert "9954 kN" in tab.first_page()[1]
    tab.go("Site")
    tab.put("Mean shear-wave velocity", 400)
    tab.shows("are for X310, but the site is X400")


def test_a_blank_job_is_led_field_by_field_and_by_keyboard(tab):
    tab.press("Start a new job")
    tab.shows("is needed")
    typed = {
        "elevation": "4",
        "weight": "3900",
        "site_class": "C",
        "importance": "n",
        "system": "S",
        "irregularities": " ",
        "locality": "Montreal",
    }
    for _ in typed:
        tab.settle()
        if "No results" not in tab.answer.inner_text():
            break
        before = tab.answer.inner_text()
        tab.answer.get_by_role("button").press("Enter")
        focused = tab.page.locator("main [data-path]:has(> :focus), main fieldset:has(:focus)")
        key = focused.get_attribute("data-path").rpartition(".")[2]
        tab.page.keyboard.type(typed[key])
        if key == "locality":
            expect(tab.page.get_by_role("listbox").get_by_role("option").first).to_have_text(
                "Montréal (City Hall), QC"
            )
            tab.page.keyboard.press("Enter")
        expect(tab.answer).not_to_have_text(before)
    tab.shows(" kN")
    tab.answer.get_by_role("button").press("Enter")
    expect(tab.page.get_by_role("dialog")).to_contain_text("4.1.8.11.(2)")


def test_a_derivation_is_followed_to_an_input_and_what_lacks_leads_to_its_field(tab):
    tab.two_storeys()
    tab.go("Results")
    expect(tab.page.get_by_text("Governed by: Short-period cap")).to_be_visible()
    tab.settle()
    tab.page.locator(".headline button").click()
    dialog = tab.page.get_by_role("dialog")
    for name in (
        "Short-period cap on base shear",
        "0.884 g",
        "Design spectrum at 0.5 s",
        "Spectral acceleration at 0.5 s",
    ):
        dialog.locator(".sources").get_by_role("button", name=name).first.click()
    expect(dialog).to_contain_text("Origin: bundled for Vancouver")
    tab.page.keyboard.press("Escape")
    tab.page.locator(".lacking").get_by_role("button", name="Elastic displacement").first.click()
    expect(tab.at("directions.x.displacements.L2")).to_be_focused()
    tab.go("Results")
    tab.page.get_by_text("Further results that more input").click()
    tab.settle()
    tab.press("Plan dimension across the direction")
    expect(tab.at("directions.x.Dnx")).to_be_focused()


def test_a_bad_value_takes_the_results_away_and_is_marked(tab):
    tab.two_storeys()
    tab.go("Building")
    weight = tab.field("Seismic weight of the level (kN), level 2")
    weight.fill("1,250")
    expect(weight).to_have_attribute("aria-invalid", "true")
    expect(tab.page.locator("#problem")).to_contain_text("ambiguous")
    expect(tab.answer).to_contain_text("No results yet")
    weight.fill("1.5 MN")
    tab.shows("453.3 kN")
    expect(tab.page.locator("#problem")).to_have_count(0)
    tab.paste("(kN), level 1", "Weight (kip)\n100\n100\n")
    expect(tab.notice).to_contain_text("would land where a number goes")
    tab.paste("Name, level 1", "L2\t4\t2400\n")
    expect(tab.notice).to_contain_text("Roof, which stayed")
    tab.shows("884 kN")


def test_a_paste_with_headings_and_the_system_picker(tab):
    tab.two_storeys()
    braced = tab.field("Seismic force resisting system").locator("option[value=steel_cbf_md]")
    expect(braced).to_contain_text("Rd 3, Ro 1.3 — permitted")
    tab.go("Building")
    tab.paste(
        "Name, level 1",
        rows(
            ("Niveau", "Poids (kN)", "Hauteur d'étage (mm)"),
            *((f"N{n}", "1 000,5", 4000) for n in range(11, 0, -1)),
        ),
    )
    expect(tab.field("above the base (m), level 11")).to_have_value("44")
    tab.go("Systems")
    expect(braced).to_contain_text("NOT PERMITTED")
    expect(tab.answer.locator(".failed")).to_be_visible()


def test_values_follow_a_level_or_direction_that_is_renamed_or_removed(tab, saved):
    levels = [
        {"name": name, "elevation": 4 * n, "weight": 500}
        for n, name in enumerate(("L2", "L3", "Roof"), start=1)
    ]
    tab.open(saved(building({"displacements": {"L2": 5, "L3": 8, "Roof": 11}}, levels=levels)))
    tab.go("Building")
    # On its way to L20, the name is that of another level.
    tab.field("Name, level 3").select_text()
    tab.page.keyboard.type("L20")
    tab.page.keyboard.press("Tab", delay=100)
    tab.page.keyboard.type("11.5", delay=40)
    tab.press("Remove level 2")
    tab.go("Systems")
    tab.field("Name of direction 1").select_text()
    tab.page.keyboard.type("NS")
    tab.put("Seismic force resisting system", "steel_cbf_ld")
    tab.shows("NS: ")
    project = saved_project(tab)
    assert project["directions"] == {"NS": {"system": "steel_cbf_ld", "displacements": {"L2": 5, "L20": 11}}}
    assert project["levels"][1] == {"name": "L20", "elevation": 11.5, "weight": 500}


def test_levels_from_a_table_are_shown_and_can_be_added_to(tab, saved):
    podium = {"x": {"system": "steel_cbf_md", "storey_systems": {"L1": "concrete_wall_md"}}}
    table = saved("name,storey height (mm)\nL1,4000\nL2,4500\n", "levels.csv")
    tab.open(saved(building(levels="levels.csv", directions=podium)), table)
    tab.go("Building")
    expect(tab.main.get_by_role("cell", name="8.5")).to_be_visible()
    tab.paste("(kN), level 1", "500\n500\n")
    # 0.884 × 1000/2.8
    tab.shows("315.7 kN")
    tab.press("Add a level")
    tab.shows("No results yet")
    tab.press("Remove level 3")
    tab.shows("315.7 kN")
    tab.press("Copy the table in")
    expect(tab.field("above the base (m), level 2")).to_have_value("8.5")
    tab.shows("315.7 kN")


def test_nothing_acts_unseen(tab, saved):
    source = (ROOT / "examples/steel_braced_frame.yaml").read_text("utf-8")
    tab.open(saved(source + "given: {W: 13000}\nimportanse: low\n"))
    tab.press("Remove importanse")
    tab.shows("3867 kN")
    tab.go("Analysis")
    expect(tab.at("given.W")).to_have_value("13000")
    tab.field("Replace a computed value").uncheck()
    tab.shows("1933 kN")
    expect(tab.notice).to_contain_text("Undo brings it back")


def test_hazard_values_go_to_the_edition_that_they_are_typed_for(tab, saved):
    tab.open(saved(building(locality="Abbotsford")))
    tab.go("Compare editions")
    boxes = tab.page.get_by_role("group", name="NBC 2010 hazard values")
    expect(boxes.get_by_role("heading")).to_have_text("NBC 2010 values for Site Class C")
    for period, value in {"0.2": "0.99", "0.5": "0.66", "1.0": "0.32", "2.0": "0.17"}.items():
        boxes.get_by_label(f"at {period} s").fill(value)
    # 2/3 × 0.99 × 1000/3.9
    expect(tab.page.get_by_role("heading", name="from 169.2 kN")).to_be_visible()
    tab.settle()
    assert list(saved_project(tab)["hazard"]) == ["nbc2010"]
    tab.put("Edition", "nbc2015")
    tab.go("Site")
    expect(tab.page.get_by_role("group", name="NBC 2015 hazard values")).to_contain_text(
        "Type the values here"
    )


def test_hazard_is_fetched_only_on_a_click_that_says_what_is_sent(tab, saved, hazard_service):
    tab.open(saved(building(locality=None, site_class=None, Vs30=450, title="Secret client")))
    tab.put("Latitude", 49.191)
    tab.put("Longitude", -122.849)
    expect(tab.main).to_contain_text(
        "sends latitude 49.191, longitude -122.849 and the site designation X450 to 127.0.0.1"
    )
    tab.settle()
    assert hazard_service.requests == []
    tab.press("Fetch for the coordinates")
    # The stand-in's Sa(0.5) is 0.8, so V = 0.8 × 1000/3.9.
    tab.shows("205.1 kN")
    assert ["Secret" in each["query"] for each in hazard_service.requests] == [False]


def test_an_export_is_dropped_in(tab, saved, tmp_path):
    with xlsxwriter.Workbook(tmp_path / "model.xlsx", {"strings_to_numbers": True}) as book:
        for name in ("story_definitions", "mass_summary", "story_drifts"):
            sheet = book.add_worksheet(name)
            with (ROOT / f"examples/etabs/{name}.csv").open(encoding="utf-8-sig") as file:
                for index, cells in enumerate(csv.reader(file)):
                    sheet.write_row(index, 0, cells)
    source = read_document(ROOT / "examples/from_etabs.yaml")
    tab.open(saved(building({"system": "steel_ebf_d"}, locality=source["locality"])))
    tab.go("Analysis")
    tab.yes("results from ETABS")
    tab.choose("choose it", tmp_path / "model.xlsx")
    expect(tab.main).to_contain_text("That EQX is the design earthquake in x")
    tab.shows("is needed")
    tab.press("Go to the field")
    tab.put("Seismic force resisting system, y", "steel_ebf_d")
    tab.shows("y: V = 2161 kN")
    tab.go("Building")
    expect(tab.main.locator(".from-table").first).to_be_visible()


def test_walls_are_drawn_on_the_plan_and_show_their_forces(tab):
    tab.press("School with eccentric walls")
    tab.go("Analysis")
    expect(tab.page.locator(".plan .force")).to_have_count(5)
    tab.settle()
    floor = tab.page.locator(".plan .floor")
    floor.scroll_into_view_if_needed()
    box = floor.bounding_box()
    tab.page.mouse.move(box["x"] + box["width"] * 30 / 42, box["y"] + box["height"] * 12 / 18)
    tab.page.mouse.down()
    tab.page.mouse.move(box["x"] + box["width"] * 30 / 42, box["y"] + box["height"] * 6 / 18)
    tab.page.mouse.up()
    expect(tab.page.locator(".plan .force")).to_have_count(6)
    wall = saved_project(tab)["elements"][-1]
    assert (wall["direction"], wall["thickness"]) == ("y", 250)
    assert [wall["position"], wall["y"], wall["length"]] == pytest.approx([30, 9, 6], abs=0.21)


def test_a_duty_is_confirmed_and_the_letterhead_reaches_the_pdf_which_is_then_checked(tab, tmp_path):
    tab.two_storeys()
    tab.go("Sign-off")
    tab.yes("letterhead")
    tab.put("Name of the office", "North Shore Structural")
    tab.put("Job number", "26/104")
    tab.field("Confirm 4.1.8.17.(1)").press_sequentially("Level site", delay=60)
    expect(tab.page.get_by_role("row").filter(has=tab.field("Confirm 4.1.8.17.(1)"))).to_contain_text(
        "confirmed", ignore_case=True
    )
    tab.press("Use it on new jobs")
    assert "North Shore Structural" in tab.first_page()[1]
    name, content = tab.download("Calculation, PDF")
    (tmp_path / name).write_bytes(content)
    assert name == "26 104 Shed.pdf"
    assert clausegraph.calculate(tmp_path / name).project.confirmed == {"4.1.8.17.(1)": "Level site"}
    tab.put("Edition", "nbc2015")
    expect(tab.notice).to_contain_text("set aside")
    assert "confirmed" not in saved_project(tab)
    tab.put("Edition", "nbc2020")
    expect(tab.field("Confirm 4.1.8.17.(1)")).to_have_value("Level site")
    tab.press("New", exact=True)
    expect(tab.page.get_by_role("heading", name="Untitled job")).to_be_visible()
    tab.go("Sign-off")
    expect(tab.field("Name of the office")).to_have_value("North Shore Structural")
    tab.page.get_by_role("link", name="Jobs").click()
    tab.choose("choose it", tmp_path / name)
    expect(tab.main).to_contain_text("The record matches")
    tab.settle()


def test_every_question_opens_and_every_field_is_labelled(tab):
    tab.open(ROOT / "examples/steel_braced_frame.yaml")
    count = 0
    for step in ("Site", "Building", "Systems", "Analysis", "Components", "Members", "Sign-off"):
        tab.go(step)
        while (closed := tab.page.locator(".question:not(.open) > label > input")).count():
            closed.first.evaluate("box => box.click()")
            tab.page.evaluate("new Promise(setTimeout)")
        if step == "Members":
            tab.press("More, member 1")
        tab.settle()
        tab.page.evaluate("document.querySelectorAll('main details').forEach((each) => (each.open = true))")
        tab.settle()
        controls = tab.main.locator("input, select, textarea")
        count += controls.count()
        assert (
            controls.evaluate_all(
                "all => all.filter((each) => !each.labels.length && !each.ariaLabel).length"
            )
            == 0
        )
        assert tab.main.evaluate("main => main.scrollWidth <= main.clientWidth")
    assert count > 400


def test_a_rule_set_from_a_folder_has_its_own_form_and_results(tab):
    tab.open(ROOT / "examples/ferry/crossing.yaml")
    tab.shows("60 kN")
    tab.put("Passengers aboard", 10)
    tab.shows("28 kN")
    for title in tab.page.locator("#pages a").evaluate_all(
        "all => all.map((each) => each.lastChild.textContent)"
    ):
        tab.go(title)
        tab.settle()
        assert not any(
            word in tab.main.inner_text().lower() for word in ("storey", "hazard", "locality", "building")
        )
