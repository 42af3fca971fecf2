"""Nothing is lost: jobs kept apart, undo, two tabs, reloads and saved files, in a browser."""

import json
import zipfile

from playwright.sync_api import expect

import clausegraph
from browsing import PASTE
from support import ROOT, building


def test_undo_and_redo_cover_typing_deleting_pasting_and_questions(tab):
    tab.two_storeys()
    tab.go("Building")
    weight = tab.field("(kN), level 2")
    weight.select_text()
    tab.page.keyboard.type("3400", delay=30)
    tab.shows("884 kN")
    tab.press("Remove level 2")
    tab.shows("113.3 kN")
    tab.paste("Name, level 1", "Level\tElevation (m)\tWeight (kN)\nA\t3\t975\nB\t6\t975\n")
    tab.shows("442 kN")
    for shear in ("113.3 kN", "884 kN", "226.7 kN"):
        tab.page.keyboard.press("Control+z")
        tab.shows(shear)
    expect(weight).to_have_value("500")
    for shear in ("884 kN", "113.3 kN", "442 kN"):
        tab.press("Redo")
        tab.shows(shear)
    expect(tab.page.get_by_role("button", name="Redo")).to_be_disabled()


def test_a_new_job_in_a_second_tab_leaves_the_first_alone(tab):
    tab.two_storeys("First")
    second = tab.beside(tab.page.url)
    second.shows("226.7 kN")
    second.press("New", exact=True)
    expect(second.field("Title of the job")).to_have_value("")
    second.put("Title of the job", "Second")
    tab.page.reload()
    tab.shows("226.7 kN")
    tab.page.get_by_role("link", name="Jobs").click()
    expect(tab.main.get_by_role("rowheader")).to_have_text(["Second", "First"])
    tab.press("Copy First")
    tab.page.once("dialog", lambda dialog: dialog.accept())
    tab.press("Delete Second")
    expect(tab.main.get_by_role("rowheader")).to_have_text(["First (copy)", "First"])
    expect(second.notice).to_contain_text("deleted in another tab")


def test_two_tabs_on_one_job_are_told_of_each_others_edits(tab):
    tab.two_storeys()
    tab.go("Building")
    second = tab.beside(tab.page.url)
    second.put("(kN), level 2", 3400)
    expect(tab.notice).to_contain_text("edited in another tab")
    expect(tab.field("(kN), level 2")).to_have_value("3400")
    tab.put("Importance category", "post_disaster")
    second.shows("1326 kN")
    second.press("Undo")
    tab.shows("884 kN")


def test_saving_keeps_comments_and_is_named_for_the_job(tab, saved):
    source = (ROOT / "examples/hospital.yaml").read_text(
        "utf-8"
    ) + "given: {IE: 1.4}  # agreed\njob_number: 26.10\n"
    tab.open(saved(source))
    tab.shows("5882 kN")
    title = tab.field("Title of the job").input_value()
    tab.put("Title of the job", "Ward B")
    assert tab.download("Save", exact=True) == ("26.10 Ward B.yaml", source.replace(title, "Ward B").encode())
    expect(tab.page.locator("#kept")).to_have_text("Saved to a file")


def test_an_example_keeps_its_tables_through_a_reload_and_a_zip(tab, tmp_path):
    tab.press("Four-storey office, from ETABS")
    tab.shows("2161 kN")
    tab.go("Building")
    tab.put("Importance category", "low")
    tab.page.reload()
    tab.shows("1729 kN")
    tab.download("Save", exact=True)
    name, content = tab.download("Save all in one zip")
    (tmp_path / name).write_bytes(content)
    with zipfile.ZipFile(tmp_path / name) as archive:
        archive.extractall(tmp_path / "job")
    assert clausegraph.calculate(next(tmp_path.glob("job/*.yaml"))).step("x.V").shown == "1729"
    tab.open(tmp_path / name)
    tab.shows("1729 kN")


def test_the_first_releases_project_becomes_a_job(tab):
    kept = {"project": building(), "name": "Old job.yaml", "savedAs": "", "isBlank": False}
    tab.page.evaluate("text => localStorage.setItem('clausegraph.project', text)", json.dumps(kept))
    tab.page.reload()
    tab.page.get_by_role("link", name="Old job").click()
    tab.shows("226.7 kN")


def test_levels_named_by_number_keep_their_order(tab, saved):
    tab.open(
        saved(
            building(
                levels={name: {"storey_height": 3, "weight": 500} for name in ("Mezz", "2", "3", "Roof")}
            )
        )
    )
    tab.go("Results")
    expect(
        tab.page.get_by_role("button", name="Height of the level above the base, Mezz: 3.")
    ).to_be_visible()


def test_typed_hazard_values_do_not_follow_a_job_to_another_town(tab, saved):
    tab.open(saved(building()))
    tab.at("hazard.nbc2020.Sa_0_2").evaluate(PASTE, "1.2\t0.975\t0.5\t0.3\t0.09\t0.04\n")
    # 0.975 × 1000/3.9
    tab.shows("250 kN")
    tab.put("Locality", "Victoria, BC")
    tab.shows("are for Vancouver (City Hall), BC, but the locality is Victoria")
    tab.page.keyboard.press("Escape")
    tab.press("They are right for this site")
    tab.shows("250 kN")


def test_confirmations_are_put_up_for_review_when_the_system_changes(tab, saved):
    tab.open(saved(building(confirmed={"4.1.8.3.(1)": "To S16"})))
    tab.go("Systems")
    tab.put("Seismic force resisting system, x", "masonry_wall_d")
    tab.press("Review your confirmations")
    tab.press("I have checked them")
    expect(tab.answer).not_to_contain_text("Review")


def test_pasted_rows_are_matched_by_name_and_upside_down_ones_are_warned_of(tab, saved):
    tab.open(saved(building()))
    tab.go("Analysis")
    first = tab.at("directions.x.displacements.L1")
    first.evaluate(PASTE, "Story\tUX (in)\nL2\t0.5\nL1\t0.2\n")
    expect(first).to_have_value("0.2 in")
    first.evaluate(PASTE, "Story\tUX\nL3\t9\nL1\t4\n")
    expect(tab.notice).to_contain_text("“L3” is not a row")
    first.evaluate(PASTE, "12\n5\n")
    tab.go("Results")
    expect(tab.main).to_contain_text("upside down")
