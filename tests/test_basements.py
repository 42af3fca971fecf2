"""The base, in typed, pasted and exported levels."""

import pytest
from pytest import approx

import clausegraph
from clausegraph.workbench.tables import pasted_rows
from support import ROOT
from workbooks import FLOORS, masses, story_drifts, story_forces, walls, write_workbook

TOWER = [f"F{number}" for number in range(10, 0, -1)]
STORY_DATA = "TABLE:  Story Data\nName,Height,Elevation,Master Story\n,mm,mm,\n"
STORY_DATA += "".join(f"{name},3000,{3000 * int(name[1:])},No\n" for name in TOWER)
STORY_DATA += "G,4000,0,Yes\nB1,3000,-4000,No\nB2,3000,-7000,No\nBase,0,-10000,No\n"
MASSES = masses(**dict.fromkeys([*TOWER, "G", "B1", "B2"], 500000), Base=20000)
BASEMENTS = [{"name": "G", "elevation": 0}, {"name": "B1", "elevation": -3, "weight": 9000}]


def heights(record):
    return {name: record.step(f"{name}.hx").value for name in record.results["levels"]}


@pytest.mark.parametrize("foot", ["Base", "FDN"])
def test_an_export_with_basements(tmp_path, foot):
    sheets = {"Story Data": STORY_DATA.replace("Base", foot), "Mass": MASSES.replace("Base", foot)}
    model = write_workbook(tmp_path / "model.xlsx", sheets)
    unnamed = walls({"period": 1.7}, levels=model)
    assert unnamed.results["hn"] == 40
    assert "at or below elevation 0: G, B1 and B2" in unnamed.warnings[0]
    record = walls({"period": 1.7}, levels=model, base="G")
    assert (record.results["hn"], record.step("V").value) == approx((30, 3771), abs=0.5)
    assert walls(levels=model, base=foot).results["hn"] == 40


def test_a_newer_export_keeps_its_base_in_another_table(tmp_path):
    sheets = {
        "Story Definitions": "TABLE:  Story Definitions\nTower,Name,Height\n,,m\nT1,Top,4\nT1,Lobby,3\nT1,Cars,3",
        "Tower": "TABLE:  Tower and Base Story Definitions\nTower,Color,BSName,BSElev\n,,,m\nT1,Red,Raft,-6",
        "Mass": masses(Top=1000, Lobby=1000, Cars=1000, Raft=50),
    }
    model = write_workbook(tmp_path / "model.xlsx", sheets)
    assert "elevation 0: Lobby and Cars" in walls(levels=model).warnings[0]
    assert heights(walls(levels=model, base="Lobby")) == {"Top": 4}


def test_story_data_that_lacks_a_storey_is_refused(saved):
    with pytest.raises(clausegraph.InputError, match="'F6' is 6 m above the next storey"):
        walls(levels=str(saved(STORY_DATA.replace("F5,3000,15000,No\n", ""), "data.csv")))


@pytest.mark.parametrize(
    "text",
    [
        "name,elevation,weight\nL2,4,10\nRoof,7,10\nG,0,90\nB1,-3,90\nBase,-6,\n",
        "name,elevation,weight\nRoof,107.2,10\nL2,104.2,10\nG,100.2,\n",
        "name,storey height,weight\nRoof,3,10\nL2,4,10\nG,3.5,90\nB1,3,90\nBase,0,\n",
        "name,storey height,weight\nRoof,3,10\nL2,4,10\nG,0,90\n",
        "name,storey height,weight\nG,,90\nL2,4,10\nRoof,3,10\n",
        "name,storey height,elevation,weight\nRoof,3,7,10\nL2,4,4,10\nG,3,0,90\nB1,3,-3,90\n",
    ],
)
def test_the_base_in_an_engineers_table(saved, text):
    record = walls(levels=str(saved(text, "levels.csv")), base="g")
    assert (heights(record), record.results["W"]) == ({"L2": 4, "Roof": 7}, 20)
    assert "The base is G" in " ".join(record.warnings)


def test_the_example_says_which_levels_were_left_out(run, tmp_path):
    path = ROOT / "examples/tower_with_basements.yaml"
    record = clausegraph.calculate(path)
    assert (record.results["hn"], record.step("N").value) == (31, 10)
    assert record.results["W"] == approx(640 * (7.5 + 0.25 * 1.64 + 8 * 8.2 + 8.6))
    assert record.step("L2.hx").origin == "project, less 41.5 m at the base G"
    assert record.to_dict()["passed_over"] == ["levels: G, P1 and P2, at or below the base."]
    for flags in ([], ["--brief"]):
        run("calc", path, "-o", tmp_path / "report.md", *flags)
        assert "G, P1 and P2 are left out" in (tmp_path / "report.md").read_text(encoding="utf-8")
    assert clausegraph.verify(record.to_dict()).matches


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"levels": [*FLOORS, *BASEMENTS]}, "as in base: G"),
        ({"base": "Grade"}, "no level named 'Grade' to be the base"),
        ({"base": "F3"}, "No level is above the base"),
        ({"base": ""}, "base has no value"),
        ({"base": "G", "levels": [*FLOORS, {"name": "G"}]}, "has no elevation"),
        ({"base": "G", "levels": [*FLOORS, {"name": "G", "elevation": 4}]}, "same elevation"),
        ({"base": "F1", "members": [{"name": "C", "type": "other", "level": "F1"}]}, "at or below the base"),
    ],
)
def test_a_base_that_cannot_be_is_refused(changes, message):
    with pytest.raises(clausegraph.InputError, match=message):
        walls(**changes)


def test_basements_above_the_base_are_remarked_on():
    assert "state N and height_above_grade" in " ".join(
        walls(levels=[*FLOORS, BASEMENTS[0] | {"weight": 3000}, BASEMENTS[1]], base="B1").warnings
    )
    stacked = [{"name": name, "storey_height": 3, "weight": 100} for name in ("B1", "G", "L2", "L3")]
    assert "named as if at or below grade: G and B1" in walls(levels=stacked).warnings[0]
    assert walls(levels=stacked, base="Base").warnings == []


def test_results_for_a_basement_that_the_project_does_not_list(tmp_path):
    sheets = {
        "Story Forces": story_forces(F3=3400, F2=5600, F1=6800, B1=7900),
        "Story Drifts": story_drifts(F3=0.001, F2=0.001, F1=0.0009, B1=0.0001),
    }
    table = write_workbook(tmp_path / "model.xlsx", sheets)
    record = walls({"Ve": table, "drifts": table})
    assert (record.step("x.Ve").value, record.step("x.F3.drift_ratio").value) == approx((6800, 0.0056))
    assert "rows for B1 are not read" in record.warnings[0]


def test_typed_values_for_a_level_below_the_base_are_listed():
    drifts = {"F3": 0.001, "F2": 0.001, "F1": 0.001, "B1": 0.09}
    record = walls({"drifts": drifts}, levels=[*FLOORS, *BASEMENTS], base="G")
    assert "directions.x.drifts.B1: at or below the base." in record.to_dict()["passed_over"]


@pytest.mark.parametrize("text", [STORY_DATA, "Level,Elevation\nF10,30\nG,0\nB1,-4\n"])
def test_pasted_basements_stay_for_the_project_to_leave_out(text):
    rows = pasted_rows(clausegraph.load("nbc2020"), "levels", text.replace(",", "\t"))["rows"]
    levels = [row | {"weight": 100} for row in rows]
    with pytest.raises(clausegraph.InputError, match="base: G"):
        walls(levels=levels)
    assert walls(levels=levels, base="G").results["hn"] == 30
