"""ETABS layouts from version 9 on, and what each kind of load case may be used for."""

import shutil
import subprocess

import pytest
from pytest import approx

import clausegraph
from clausegraph.files.documents import read_document
from support import status
from workbooks import (
    CENTRES,
    DEFINITIONS,
    FLOORS,
    MODES,
    STIFFNESS,
    masses,
    story_displacements,
    story_drifts,
    story_forces,
    walls,
    write_workbook,
)

STATIC = "EQX,LinStatic,"
DRIFTS = {"F3": 0.008, "F2": 0.008, "F1": 0.007}
DISPLACEMENTS = {"F3": (49.6, 48), "F2": (32.2, 31), "F1": (15.2, 14.8)}
ITEMS_2015 = (
    "TABLE:  Story Drifts\nStory,Load Case/Combo,Step Type,Step,Label,Item,Drift,X,Y,Z\n,,,,,,,mm,mm,mm\n"
)
DRIFTS_9 = "Story,Item,Load,Point,X,Y,Z,DriftX,DriftY\n"
SHEARS_9 = "Story,Load,Loc,P,VX,VY,T,MX,MY\n"
STEPS_2016 = "Story,Load Case/Combo,Direction,Drift\n"
BY_SCRIPT = "Story,OutputCase,CaseType,StepType,Direction,Drift\n"
for name, drift, shear in (("F3", 0.0012, 3400), ("F2", 0.0011, 5600), ("F1", 0.001, 6800)):
    ITEMS_2015 += f"{name},EX,Max,,7,Max Drift X,{drift},9,4,1\n{name},EX,Max,,9,Max Drift Y,1e-5,9,4,1\n"
    DRIFTS_9 += f"{name},Max Drift X,EX,4,9,9,12,{drift},\n{name},Max Drift Y,EX,5,9,9,12,,2e-5\n"
    SHEARS_9 += f"{name},SPX,Top,0,{shear},0,0,0,0\n{name},SPX,Bottom,0,{shear},0,0,0,0\n"
    STEPS_2016 += f"{name},EX 1,X,{drift / 2}\n{name},EX 2,X,{drift}\n{name},Wind,X,0.01\n"
    BY_SCRIPT += f"T1-{name},EX,LinStatic,,X,{drift}\n"
REACTIONS = """TABLE:  Base Reactions
Load Case/Combo,FX,FY,FZ,MX
,tonf,tonf,tonf,tonf-m
Dead,0,0,900,1
SPX Max,700,3,0,1
"""


@pytest.fixture
def export(tmp_path):
    """Save tables as one workbook, and give a reference to it."""

    def save(*tables, dress=None, **options):
        names = (text.partition("\n")[0].removeprefix("TABLE:").strip().replace("/", " ") for text in tables)
        path = write_workbook(tmp_path / "model.xlsx", dict(zip(names, tables, strict=True)), dress)
        return {"file": path, **options}

    return save


def top_drift(record):
    return record.step("x.F3.drift_ratio").value


@pytest.mark.parametrize(
    "table", [ITEMS_2015, DRIFTS_9, STEPS_2016, BY_SCRIPT], ids=["2015", "9", "2016", "script"]
)
def test_older_layouts_of_drifts(export, table):
    assert top_drift(walls({"drifts": export(table, case="EX")})) == approx(0.0012 * 5.6)


def test_two_towers_are_told_apart(export):
    table = BY_SCRIPT + BY_SCRIPT.partition("\n")[2].replace("T1-", "T2-").replace("0.0012", "0.002")
    with pytest.raises(clausegraph.InputError, match=r"towers T1 and T2\. Add tower"):
        walls({"drifts": export(table)})
    assert top_drift(walls({"drifts": export(table, tower="T2")})) == approx(0.002 * 5.6)


def test_a_table_with_no_units_needs_one_stated(export):
    with pytest.raises(clausegraph.InputError, match=r"VX has no unit.*unit: kN"):
        walls({"Ve": export(SHEARS_9, case="SPX")})
    assert walls({"Ve": export(SHEARS_9, unit="kN")}).step("x.Ve").value == 6800
    assert walls({"Ve": export(SHEARS_9.replace("VX", "VX (kN)"))}).step("x.Ve").value == 6800
    assert walls({"Ve": export(SHEARS_9, units="kip, in")}).step("x.Ve").value == approx(6800 * 4.448222)
    with pytest.raises(clausegraph.InputError, match="is in 'kN', but the project says 'kip'"):
        walls({"Ve": export(story_forces(), unit="kip")})


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice writes the old format")
def test_an_xls_workbook_keeps_the_guards(tmp_path):
    def dress(book):
        book["Levels"].row_dimensions[3].hidden = True
        book["Levels"]["C2"].number_format = '0 "kip"'

    own = "name,elevation,dead,snow\nF1,4,100,0\nF2,8,100,0\nF3,12,100,0"
    sheets = {"Drifts": DRIFTS_9, "Levels": own, "Broken": own.replace("12,100,0", "12,100,=1/0")}
    source = write_workbook(tmp_path / "old.xlsx", sheets, dress)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "xls", "--outdir", tmp_path, source], check=True
    )
    old = str(tmp_path / "old.xls")
    record = walls({"drifts": old}, levels=old)
    assert (top_drift(record), record.results["W"]) == approx((0.00672, 644.822))
    assert "hidden rows are read like any other (3)" in " ".join(record.warnings)
    with pytest.raises(clausegraph.InputError, match=r"cell D4: snow cannot be '#"):
        walls(levels={"file": old, "sheet": "Broken"})


def test_spectrum_drifts_are_scaled_to_the_design_shear(export):
    table = export(story_forces(), story_drifts(**DRIFTS), case="SPX")
    record = walls({"Ve": table, "displacement_shear": table, "drifts": table})
    # Ta = 0.05 x 12^0.75 = 0.3224 s, so S(Ta) = 0.9184, Ved = 6800 x 0.8/0.9184 and Vd = Ved/5.6 = 1057.7 kN.
    assert top_drift(record) == approx(0.008 * 1057.7 / 6800 * 5.6, rel=1e-4)
    assert record.warnings == []


def test_typed_results_under_the_elastic_shear_are_scaled_too():
    x = {"Ve": 6800, "displacement_shear": 6800}
    assert top_drift(walls(x | {"drifts": DRIFTS})) == approx(0.00697, rel=1e-3)
    differenced = walls(x | {"displacements": {"F1": 15, "F2": 32, "F3": 50}})
    assert status(differenced, "drift") == "needs_input"
    assert differenced.step("x.F3.Delta").value == approx(50 * 1057.7 / 6800 * 5.6, rel=1e-4)


def test_drifts_are_not_scaled_by_another_cases_shear(export):
    drifts = story_drifts("Scaled,LinRespSpec,Max", **DRIFTS)
    table = export(story_forces(), drifts, story_displacements(STATIC, **DISPLACEMENTS))
    x = {"Ve": table, "displacement_shear": table | {"case": "SPX"}}
    with pytest.raises(clausegraph.InputError, match="for Scaled, but displacement_shear is for SPX"):
        walls(x | {"drifts": table | {"case": "Scaled"}})
    with pytest.raises(clausegraph.InputError, match="disagree on from_spectrum"):
        walls(x | {"drifts": DRIFTS, "displacements": table})


def test_a_hidden_export_gives_way_to_a_visible_table(tmp_path):
    def hide(book):
        book["Story Definitions"].sheet_state = book["Story Drifts"].sheet_state = "hidden"

    own = "name,elevation,weight,drift\nF1,3,10,0.001\nF2,6,10,0.001\nF3,9,10,0.001"
    sheets = {"Mine": own, "Story Definitions": DEFINITIONS, "Story Drifts": story_drifts(**DRIFTS)}
    table = write_workbook(tmp_path / "model.xlsx", sheets, hide)
    record = walls({"drifts": table}, levels=table)
    assert (record.results["hn"], top_drift(record)) == approx((9, 0.0056))


def test_a_storey_with_no_height_is_not_taken_for_the_base(export):
    with pytest.raises(clausegraph.InputError, match="cell C6: '' is not a number"):
        walls(levels=export(DEFINITIONS.replace("F1,4", "F1,")))


def test_spectrum_drifts_with_no_stated_shear_are_taken_as_scaled_with_a_warning(export):
    table = export(story_forces(), story_drifts(**DRIFTS), case="SPX")
    record = walls({"Ve": table, "drifts": table})
    assert top_drift(record) == approx(0.008 * 5.6)
    assert "add displacement_shear" in " ".join(record.warnings)


def test_spectrum_displacements_are_never_subtracted(export):
    displacements = story_displacements(**DISPLACEMENTS)
    record = walls({"displacements": export(displacements, story_drifts(F3=0.00455, F2=0.0044, F1=0.0038))})
    assert (top_drift(record), status(record, "drift")) == (approx(0.02548), "fail")
    with pytest.raises(clausegraph.InputError, match="differences understate the drifts"):
        walls({"displacements": export(displacements)})
    static = export(story_displacements(STATIC, **DISPLACEMENTS))
    assert top_drift(walls({"displacements": static})) == approx((49.6 - 32.2) / 4000 * 5.6)


def test_an_older_table_of_peaks_is_subtracted_only_if_the_case_is_known_to_be_static(export):
    table = "Story,Load Case/Combo,Direction,Maximum,Average,Ratio\n,,,mm,mm,\n"
    table += "F3,EQX Max,X,30,25,1.2\nF2,EQX Max,X,18,15,1.2\nF1,EQX Max,X,6,5,1.2\n"
    with pytest.raises(clausegraph.InputError, match="case_type: static"):
        walls({"displacements": export(table)})
    assert top_drift(walls({"displacements": export(table, case_type="static")})) == approx(0.003 * 5.6)
    summary = "TABLE:  Load Cases - Summary\nName,Type\nEQX,Linear Static\n"
    assert top_drift(walls({"displacements": export(table, summary)})) == approx(0.003 * 5.6)


@pytest.mark.parametrize(
    ("key", "table", "message"),
    [
        ("drifts", story_drifts("Modal,LinModEigen,Mode", **DRIFTS), "eigen case"),
        ("drifts", story_drifts("Shapes,LinModRitz,Mode", **DRIFTS), "eigen case"),
        ("drifts", DRIFTS_9.replace("EX", "MODE1"), "eigen case"),
        ("Ve", story_forces("Modal,LinModEigen,Mode"), "eigen case"),
        ("Ve", story_forces(STATIC), "Ve comes from a dynamic analysis"),
        ("drifts", story_drifts("TH,NonDirHist,Max", **DRIFTS), "non-linear time history"),
        ("rayleigh_forces", story_forces(), "must all act together"),
        ("rayleigh_displacements", story_displacements(**DISPLACEMENTS), "must all act together"),
        ("drifts", STIFFNESS, "No table of drifts"),
        ("drifts", story_drifts(Roof=0.001, **DRIFTS), "no level named 'Roof'"),
        ("drifts", story_drifts(F3=0.001, M=0.001, F2=0.001, F1=0.001), "no level named 'M'"),
        ("drifts", story_drifts(F3=0.001, F1=0.001), "drifts lacks F2"),
        ("drifts", story_drifts(**DRIFTS).replace("F2,", ","), "row 5: This row lacks its storey"),
        ("max_over_average", story_displacements(F1=(2, 1)), "lacks F2 and F3"),
        ("ex", CENTRES.replace(",11000,7500", ",,"), "centre of rigidity is not given"),
        ("ex", CENTRES + "F1,D2,1,1,5,5,1,1,5,5,4,4\n", "diaphragms D1 and D2"),
        ("period", MODES.replace("SumUX", "ModalMass"), "No table of period"),
        ("strengths", story_forces(), "cannot be read from an ETABS table"),
    ],
    ids=lambda value: value[:24],
)
def test_what_a_table_cannot_give_is_refused(export, key, table, message):
    with pytest.raises(clausegraph.InputError, match=message):
        walls({key: export(table)})


def test_a_storey_that_etabs_left_out_of_the_ratios(export):
    record = walls({"max_over_average": export(story_displacements(F2=(36, 20), F1=(18, 10)))})
    assert record.results["B"] == 1.8
    assert "no row for F3" in " ".join(record.warnings)


@pytest.mark.parametrize("options", [{}, {"column": "Stiff X"}])
def test_storey_stiffness(export, options):
    record = walls({"stiffnesses": export(STIFFNESS, **options)})
    assert [record.step(f"x.F{number}.stiffness").value for number in (1, 2, 3)] == [200, 330, 300]
    assert record.results["found_1"] is True
    with pytest.raises(clausegraph.InputError, match="no stiffness in direction y"):
        walls({"stiffnesses": export(STIFFNESS, direction="Y")})


def test_the_period_is_that_of_the_mode_with_the_most_mass(export):
    step = walls({"period": export(MODES)}).step("x.period")
    assert (step.value, step.origin.endswith("cell C6, mode 3")) == (0.44, True)
    assert walls({"period": export(MODES, direction="Y")}).step("x.period").value == 0.61
    coupled = walls({"period": export(MODES.replace("0.52,0.03", "0.52,0.4"))})
    assert "modes 3 and 2 both move" in " ".join(coupled.warnings)
    percent = "Mode,Period,UX,UY,UZ,SumUX\n1,0.61,1,72,0,1\n2,0.44,70,1,0,71\n"
    assert walls({"period": export(percent)}).step("x.period").value == 0.44


def test_eccentricity_is_measured_across_the_loading(export):
    record = walls({"ex": export(CENTRES)})
    assert [record.step(f"x.F{number}.ex").value for number in (1, 2, 3)] == [-0.5, 0.1, 0.3]
    assert walls({"ex": export(CENTRES, direction="Y")}).step("x.F1.ex").value == 1


def test_base_reactions_serve_only_without_storey_forces_or_basements(export):
    assert walls({"Ve": export(REACTIONS, case="SPX")}).step("x.Ve").value == approx(700 * 9.80665)
    assert walls({"Ve": export(REACTIONS, story_forces(), case="SPX")}).step("x.Ve").value == 6800
    levels = [*FLOORS, {"name": "G", "elevation": 0}]
    with pytest.raises(clausegraph.InputError, match="include the forces on G"):
        walls({"Ve": export(REACTIONS, case="SPX")}, levels=levels, base="G")


@pytest.mark.parametrize(
    "working", ["\n,Mass,,,Shape (mm)\n,80000,,,31", ",260000", "\nStorey,Weight\nF3,784"]
)
def test_an_engineers_working_under_a_table_is_passed_over(export, working):
    table = export(masses(F3=80000, F2=90000, F1=90000, BASE=0) + working)
    record = walls(
        levels=[table, *({"name": each["name"], "elevation": each["elevation"]} for each in FLOORS)]
    )
    assert record.results["W"] == approx(260 * 9.80665)
    assert "under the end of the table" in " ".join(record.to_dict()["passed_over"])


def test_several_tables_in_one_text_file(saved):
    table = str(
        saved(f"{DEFINITIONS}\n{masses(F3=1000, F2=2000, F1=3000)}\n{story_drifts(**DRIFTS)}", "all.csv")
    )
    record = walls({"drifts": table}, levels=table)
    assert (record.results["hn"], record.results["W"], top_drift(record)) == approx((12, 58.8399, 0.0448))


def test_a_sheet_that_is_not_needed_is_not_read_to_its_end(export, monkeypatch):
    monkeypatch.setattr("clausegraph.limits.TABLE_CELLS", 1000)
    long = "TABLE:  Element Forces\n" + "F1,C1,Dead,1,2,3\n" * 300
    table = export(long, story_drifts(**DRIFTS))
    assert (
        "model.xlsx: sheet 'Element Forces', not needed." in walls({"drifts": table}).to_dict()["passed_over"]
    )
    with pytest.raises(clausegraph.InputError, match="sheet Story Drifts: The table has over 1000 cells"):
        walls({"drifts": export(story_drifts(**{f"F{number}": 0.001 for number in range(200)}))})


def test_init_from_an_export_leaves_every_safety_input_to_be_chosen(run, export, tmp_path):
    drifts = (
        story_drifts(**DRIFTS) + "F3,Modal,LinModEigen,Mode,X,0.1,1,1,1,1\nF3,Wind,LinStatic,,X,0.1,1,1,1,1\n"
    )
    tables = (
        DEFINITIONS,
        masses(F3=3e5, F2=3e5, F1=3e5, Base=1),
        story_forces(),
        drifts,
        MODES,
        CENTRES,
        STIFFNESS,
    )
    (tmp_path / "job").mkdir()
    path = tmp_path / "job/project.yaml"
    code, _, err = run("init", path, "--from", export(*tables)["file"])
    assert (code, "site_class" in err, "SPX was run on S(T) itself" in err) == (0, True, True)
    assert run("calc", path)[0] == 2
    x = read_document(path)["directions"]["x"]
    assert x["drifts"] == x["Ve"] == x["displacement_shear"] == {"file": "../model.xlsx", "case": "SPX"}
    assert list(read_document(path)["directions"]["y"]) == ["system", "period", "ex"]
    text = path.read_text(encoding="utf-8")
    choices = {"locality": "Victoria", "site_class": "C", "importance": "low", "irregularities": "[]"}
    for key, value in (choices | {" system": "concrete_wall_d"}).items():
        text = text.replace(f"{key}:", f"{key}: {value} ")
    path.write_text(text, encoding="utf-8")
    record = clausegraph.calculate(path)
    assert (record.results["hn"], record.step("x.Ve").value, record.step("y.period").value) == (
        12,
        6800,
        0.61,
    )
    assert "already exists" in run("init", path, "--from", tmp_path / "model.xlsx")[2]


def test_init_chooses_neither_among_cases_nor_the_base(run, export):
    drifts = story_drifts(**DRIFTS) + story_drifts("SPX2,LinRespSpec,Max", **DRIFTS).split("\n", 3)[3]
    code, out, _ = run("init", "--from", export(DEFINITIONS + "T1,B1,3,No,None\n", drifts)["file"])
    assert (code, "# drifts:" in out, "SPX or SPX2" in out, "\nbase:  " in out) == (0, True, True, True)
    assert "No ETABS table" in run("init", "--from", export("name,elevation\nL1,4")["file"])[2]
