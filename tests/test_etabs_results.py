"""A project that takes its levels and results from ETABS tables."""

import csv
import hashlib
import shutil

import openpyxl
import pytest
from pytest import approx

import clausegraph
from support import ROOT, building, storeys

FOLDER = ROOT / "examples/etabs"
LEVELS = [str(FOLDER / "story_definitions.csv"), str(FOLDER / "mass_summary.csv")]


def test_the_example_retypes_no_number():
    record = clausegraph.calculate(ROOT / "examples/from_etabs.yaml")
    assert (record.results["hn"], record.results["S_0_5"]) == (14.7, 0.899)
    assert record.results["W"] == approx((284500.2 + 2 * 392310.7 + 401875.4) * 9.80665 / 1000)
    assert record.step("x.L3.drift_ratio").value == approx(0.00188 * 6)
    assert record.step("y.L3.drift_ratio").value == approx(0.00172 * 6)
    assert record.results["B"] == 1.34
    saved = record.to_dict()
    assert (
        saved["files"]["etabs/mass_summary.csv"]
        == hashlib.sha256((FOLDER / "mass_summary.csv").read_bytes()).hexdigest()
    )
    origins = {each["id"]: each["origin"] for each in saved["inputs"]}
    assert origins["Roof.level_weight"] == "mass_summary.csv, cell B4, as 284500.2 kg"
    assert origins["Sa_0_5_5pct"] == "nrc_hazard_2020.csv, cell L4"


def test_the_load_case_of_the_other_direction_is_not_read_silently(saved):
    table = saved(
        "Story,Output Case,Direction,Drift\nL1,EQX,X,0.002\nL1,EQX,Y,0.0002\nL1,EQY,Y,0.003\n", "drifts.csv"
    )

    def warnings(direction, case):
        drifts = {"system": "steel_ebf_d", "drifts": {"file": str(table), "case": case}}
        return clausegraph.calculate(building(levels=storeys(1), directions={direction: drifts})).warnings

    assert warnings("x", "EQX") == warnings("y", "EQY") == []
    assert "EQX acts mostly across direction y" in warnings("y", "EQX")[0]
    with pytest.raises(clausegraph.InputError, match="no rows in direction x for EQY"):
        warnings("x", "EQY")


def test_towers_are_not_stacked(saved):
    table = saved("Tower,Name,Height,Master Story\n,,m,\nT1,A,4,No\nT2,B,4,No\n", "stories.csv")
    with pytest.raises(clausegraph.InputError, match="towers T1 and T2"):
        clausegraph.calculate(building(levels=str(table)))


def test_one_workbook_holds_the_whole_export(saved, tmp_path):
    book = openpyxl.Workbook()
    for path in sorted(FOLDER.glob("*.csv")):
        sheet = book.create_sheet(path.stem[:31])
        for row in csv.reader(path.read_text(encoding="utf-8").splitlines()):
            sheet.append(row)
    book.save(tmp_path / "model.xlsx")
    project = building(
        {"drifts": {"file": "model.xlsx", "case": "eqx"}}, levels="model.xlsx", hazard="model.xlsx"
    )
    record = clausegraph.calculate(saved(project))
    assert (record.results["hn"], record.step("x.L3.stated_drift").value, record.results["S_0_5"]) == (
        14.7,
        0.00188,
        0.899,
    )


def with_table(saved, key, text, **options):
    saved(text, "t.csv")
    return clausegraph.calculate(saved(building({key: {"file": "t.csv", **options}})))


def test_the_larger_of_the_max_and_min_rows_is_taken_in_an_older_layout(saved):
    text = "Story,Load Case/Combo,Direction,Drift\nL2,RS Max,X,0.001\nL2,RS Min,X,-0.0012\n"
    text += "L1,RS Max,X,0.001\nL1,RS Max,Y,0.09\n"
    assert with_table(saved, "drifts", text).step("x.L2.stated_drift").value == 0.0012


def test_story_forces_give_the_base_shear_and_rayleigh_forces(saved):
    text = "TABLE:  Story Forces\nStory,Output Case,Location,VX,VY\n,,,kip,kip\n".replace(
        "Forces\n", "Forces,,,,\n"
    )
    text += "L2,EQX,Top,-60,1\nL2,EQX,Bottom,-60,1\nL1,EQX,Top,-100,1\nL1,EQX,Bottom,-100,1\n"
    assert with_table(saved, "Ve", text).step("x.Ve").value == approx(444.8222)
    project = building({"rayleigh_forces": "t.csv", "rayleigh_displacements": {"L1": 5, "L2": 9}})
    assert clausegraph.calculate(saved(project)).step("x.L1.rayleigh_force").value == approx(40 * 4.448222)


@pytest.mark.parametrize(
    ("key", "text", "options", "message"),
    [
        ("drifts", (FOLDER / "story_drifts.csv").read_text(), {}, "load cases EQX and EQY. Add case"),
        ("drifts", (FOLDER / "story_drifts.csv").read_text(), {"case": "Wind"}, "no case 'Wind'"),
        ("drifts", (FOLDER / "story_drifts.csv").read_text(), {"case": "EQX"}, "no level named"),
        (
            "displacements",
            (FOLDER / "story_drifts.csv").read_text(),
            {"case": "EQX"},
            "No table of displacements",
        ),
        (
            "max_over_average",
            "Story,Output Case,Direction,Max Drift,Avg Drift,Ratio\nL1,E,X,1,1,1\n",
            {},
            "is of drifts",
        ),
        (
            "displacements",
            "Story,Output Case,Direction,Maximum,Average,Ratio\nL1,E,X,1,1,1\n",
            {},
            "has no unit",
        ),
    ],
)
def test_the_wrong_table_or_case_is_refused(saved, key, text, options, message):
    with pytest.raises(clausegraph.InputError, match=message):
        with_table(saved, key, text, **options)


def test_storeys_that_two_tables_do_not_share_are_refused(saved, tmp_path):
    shutil.copy(LEVELS[0], tmp_path)
    saved((FOLDER / "mass_summary.csv").read_text().replace("L4", "Level 4"), "m.csv")
    with pytest.raises(clausegraph.InputError, match="Level 4 has no storey height"):
        clausegraph.calculate(saved(building(levels=["story_definitions.csv", "m.csv"])))
