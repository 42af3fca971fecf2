"""Tables and units as engineers really save and type them: the same result, or a message that names the cause."""

import subprocess
import sys

import openpyxl
import pytest
from pytest import approx

import clausegraph
from support import ROOT, building, calc, storeys

PLAIN = "name,elevation,weight\nL2,4.5,3600.5\nL3,8,3400\nRoof,11.5,2805\n"
EXPECTED = {"L2": (4.5, 3600.5), "L3": (8, 3400), "Roof": (11.5, 2805)}
QUEBEC = "Niveau;Élévation (m);Poids sismique (kN)\nL2;4,5;3 600,5\nL3;8;3\u00a0400\nRoof;11,5;2 805\n"
SAME = {
    "plain": PLAIN.encode(),
    "marked UTF-8": PLAIN.encode("utf-8-sig"),
    "UTF-16 with tabs": PLAIN.replace(",", "\t").encode("utf-16"),
    "UTF-16 with no mark": PLAIN.encode("utf-16-le"),
    "Windows line ends": PLAIN.replace("\n", "\r\n").encode(),
    "old Mac line ends": PLAIN.replace("\n", "\r").encode(),
    "Québec": QUEBEC.encode("cp1252"),
    "Excel's separator line": b"sep=;\n" + PLAIN.replace(",", ";").encode(),
    "title, blanks and total": (
        "Job 12, weights\n\n" + PLAIN.replace("\nL3", "\n,,\nL3") + "Total,,9805.5\nSource: takeoff\n"
    ).encode(),
    "shuffled, in capitals": b"WEIGHT, NAME, ELEVATION\n2805, Roof, 11.5\n3600.5, L2, 4.5\n3400, L3, 8\n",
    "thousands commas": b'name,elevation,weight\nL2,4.5,"3,600.5"\nL3,8,"3,400"\nRoof,11.5,"2,805"\n',
    "units row": b"name,elevation,weight\n,mm,MN\nL2,4500,3.6005\nL3,8000,3.4\nRoof,11500,2.805\n",
    "units in cells": b"name,elevation,weight\nL2,450 cm,3600.5 kN\nL3,8m,3400000 N\nRoof,11.5,2805\n",
    "storey heights from the top": b"Story,Height (m),Weight\nRoof,3.5,2805\nL3,3.5,3400\nL2,4.5,3600.5\nBase,0,90\n",
    "dashes for blanks": b"name,elevation,weight,dead\nL2,4.5,3600.5,-\nL3,8,-,3400\nRoof,11.5,2805,-\n",
    "a subtotal": (PLAIN + "Subtotal,,9805.5\n").encode(),
    "the usual unit in a title": ("Weights (kN); slabs are 200 mm\n" + PLAIN).encode(),
    "storey heights, shuffled": b"name,storey height,weight\nL3,3.5,3400\nL2,4.5,3600.5\nRoof,3.5,2805\n",
}
REFUSED = {
    "a lone comma": ('name,elevation,weight\nL2,4,"1,250"\n', "cell C2", "ambiguous", "1250 or 1.25"),
    "a lone point beside semicolons": ("name;elevation;weight\nL2;4;1.250\n", "ambiguous"),
    "a point beside decimal commas": ("name;elevation;weight\nL2;4,5;1.250\n", "ambiguous"),
    "an unquoted comma": ("name,elevation,weight\nL2,4,1,250\n", "row 2", "4 cells"),
    "a misspelt column": (
        "name,elevation,dead,snwo load\nL2,4,100,30\n",
        "'snwo load' is not understood",
        "snow",
    ),
    "two weights": ("name,elevation,weight,mass (t)\nL2,4,100,10\n", "both give weight"),
    "a mass with no unit": ("name,elevation,mass\nL2,4,100\n", "mass needs its unit"),
    "a wrong dimension": ("name,elevation (kN),weight\nL2,4,100\n", "cell B2", "wrong kind of unit"),
    "an unknown unit": ("name,elevation,weight (tons)\nL2,4,100\n", "Unknown unit 'tons'"),
    "a spreadsheet error": ("name,elevation,weight\nL2,4,#REF!\n", "cell C2", "#REF!"),
    "a blank weight": ("name,elevation,weight\nL2,4,\n", "row 2", "weight is missing"),
    "a repeated name": ("name,elevation,weight\nL2,4,1\nL2,8,1\n", "Two levels are named"),
    "millimetres with no unit": ("name,elevation,weight\nL2,4000,100\n", "at most 1000 m"),
    "heights that may be elevations": (
        "name,height,weight\nL2,4,1\nL3,8,1\nRoof,12,1\n",
        "may be elevations",
    ),
    "heights in no known order": ("name,storey height,weight\nAlpha,5,1\nBeta,4,1\n", "order: top_first"),
    "heights against elevations": (
        "name,storey height,elevation,weight\nL2,4,4,1\nL3,4,9,1\n",
        "put L3 at 8",
    ),
    "elevations that tie": ("name,height,weight\nL2,4,1\nL3,8,1\nRoof,8,1\n", "may be elevations"),
    "a base above its datum": ("name,elevation,weight\nRoof,12,1\nBase,4,1\n", "row 3", "not from a datum"),
    "a ground floor": ("name,elevation,weight\nRoof,4,1\nGround,0,1\n", "row 3", "call it Base"),
    "units in a title": ("All in kips and feet\n" + PLAIN, "mention kips"),
    "a column of units": ("name,elevation,weight,Units\nL2,4,675,kip\n", "column of units"),
    "an unnamed total": ("name,hs,weight\nL2,4,30\nRoof,4,20\nW =,8,50\n", "row 4", "sum of the rows"),
    "no header": ("L2,4,100\n", "No table of levels", "name, elevation and weight"),
    "not text": ("\0\0\0\1", "not a text file"),
}


def levels_of(record):
    return {
        name: (record.step(f"{name}.hx").value, record.step(f"{name}.Wx").value)
        for name in record.results["levels"]
    }


@pytest.mark.parametrize("variant", SAME)
def test_ordinary_variants_give_the_same_levels(saved, tmp_path, variant):
    (tmp_path / "levels.csv").write_bytes(SAME[variant])
    record = clausegraph.calculate(saved(building(levels="levels.csv")))
    assert (levels_of(record), record.warnings) == (EXPECTED, [])


@pytest.mark.parametrize("variant", REFUSED)
def test_what_cannot_be_read_safely_is_refused(run, saved, variant):
    text, *expected = REFUSED[variant]
    saved(text, "levels.csv")
    code, _, err = run("calc", saved(building(levels="levels.csv")))
    assert code == 2
    assert [words for words in ("levels.csv", *expected) if words not in err] == [], err


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("name,height,weight\nL2,4,1\nL3,6,1\nRoof,5,1\n", "15 in all"),
        ("name,hs,weight\nL4,3,1\nL3,3,1\nRoof,4,1\nL1,5,1\n", "Roof is listed among the others"),
    ],
)
def test_a_doubtful_stack_of_storeys_is_warned_of(saved, text, warning):
    saved(text, "levels.csv")
    assert warning in " ".join(clausegraph.calculate(saved(building(levels="levels.csv"))).warnings)


def dressed_sheet(tmp_path, rows, dress):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    dress(book.active)
    book.save(tmp_path / "book.xlsx")
    return str(tmp_path / "book.xlsx")


def number_format(cell, text):
    return lambda sheet: setattr(sheet[cell], "number_format", text)


def with_drifts(drifts):
    return calc(levels=storeys(1), directions={"x": {"system": "steel_ebf_d", "drifts": drifts}})


@pytest.mark.parametrize(("stored", "shown"), [(0.009, "0.00%"), (0.9, '0.00"%"'), (0.9, "0.00")])
def test_a_percentage_is_read_as_the_sheet_shows_it(tmp_path, stored, shown):
    table = dressed_sheet(tmp_path, [["Level", "Drift (%)"], ["L1", stored]], number_format("B2", shown))
    assert with_drifts(table).step("x.L1.stated_drift").value == approx(0.009)


@pytest.mark.parametrize(
    ("shown", "weight"), [('0 "kip"', 444.82), (r"0\ \k\N", 100), ('#,##0_);[Red]"-"', 100)]
)
def test_a_unit_in_a_number_format_counts(tmp_path, shown, weight):
    table = dressed_sheet(
        tmp_path, [["name", "elevation", "weight"], ["L1", 4, 100]], number_format("C2", shown)
    )
    assert calc(levels=table).results["W"] == approx(weight, abs=0.01)


def test_merged_cells_are_refused_and_hidden_rows_warned_of(tmp_path):
    rows = [["name", "elevation", "dead", "storage"], ["L1", 4, 100, 20], ["L2", 8, 100]]
    with pytest.raises(clausegraph.InputError, match="cell D2: The cell is merged"):
        calc(levels=dressed_sheet(tmp_path, rows, lambda sheet: sheet.merge_cells("D2:D3")))
    hidden = dressed_sheet(tmp_path, rows, lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True))
    assert "hidden rows are read like any other (3)" in calc(levels=hidden).warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        "Level,Drift\nL1,1/400\n",
        "Level,Drift (Y),Drift (X)\nL1,0.001,0.0025\n",
        "Level,Direction,Drift\nL1,Y,0.001\nL1,X,0.0025\n",
    ],
)
def test_ways_to_write_a_drift(saved, text):
    record = with_drifts(str(saved(text, "drifts.csv")))
    assert (record.step("x.L1.stated_drift").value, record.warnings) == (0.0025, [])


def test_a_doubtful_column_is_warned_of(saved):
    assert (
        "not 'EQX'" in with_drifts(str(saved("Level,X,Y,EQX\nL1,0.001,0.001,0.004\n", "d.csv"))).warnings[0]
    )
    table = str(saved("name,type,direction,Cf,tf\nC1,other,x,3400,20.6\n", "members.csv"))
    assert "'tf' of" in calc(members=table).warnings[0]
    assert "Tf" not in calc(members={"file": table, "ignore": ["tf"]}).results["members"]["C1"]


def test_no_command_writes_over_a_table(run, saved):
    table, project = saved(PLAIN, "levels.txt"), saved(building(levels="levels.txt"))
    for command in (["calc", project], ["spectrum", project], ["compare", project, "nbc2010", "nbc2015"]):
        assert "would replace an input" in run(*command, "-o", table)[2]
    assert table.read_text() == PLAIN


def test_a_table_is_not_taken_for_a_project(run, saved):
    assert "levels: levels.csv" in run("calc", saved(PLAIN, "levels.csv"))[2]


def test_options_settle_what_a_table_leaves_open(saved):
    saved("Tag,hs,Takeoff,Area\nAlpha,3,10,1\nBeta,5,20,1\n", "levels.csv")
    table = {"file": "levels.csv", "order": "top_first", "columns": {"name": "Tag", "weight": "Takeoff"}}
    record = clausegraph.calculate(saved(building(levels=table)))
    assert levels_of(record) == {"Beta": (5, 20), "Alpha": (8, 10)}
    assert "not read: 'Area'" in record.warnings[0]
    assert not any(
        "not read" in each
        for each in clausegraph.calculate(saved(building(levels=table | {"ignore": ["Area"]}))).warnings
    )


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)


def test_a_workbook_holds_levels_displacements_and_components(saved, tmp_path):
    workbook(
        tmp_path / "b.xlsx",
        Storeys=[["Title"], [], ["name", "elevation", "weight"], [1, 4, 500], [2, 8, 500]],
        Analysis=[["Level", "x (in)", "y (in)"], [2, 0.5, 9], [1, 0.25, 9]],
        Plant=[
            ["name", "category", "elevation", "mass (kg)", "connection"],
            ["Fan", 11, 8, 1000, "Shallow anchor"],
        ],
    )
    project = building(
        {"displacements": "b.xlsx"},
        levels={"file": "b.xlsx", "sheet": "storeys"},
        components={"file": "b.xlsx", "sheet": "Plant"},
    )
    record = clausegraph.calculate(saved(project))
    assert record.step("x.2.drift_ratio").value == approx(3.9 * 6.35 / 4000)
    assert record.step("Fan.Vp_connection").value == approx(0.3 * 1.1 * 4 * 9.80665)
    assert record.step("x.2.displacement").origin == "b.xlsx, sheet Analysis, cell B2, as 0.5 in"


def test_a_formula_with_no_saved_value_is_not_taken_for_a_blank(saved, tmp_path):
    workbook(tmp_path / "b.xlsx", levels=[["name", "elevation", "dead", "snow"], ["L1", 4, 500, "=2*100"]])
    with pytest.raises(clausegraph.InputError, match=r"cell D2.*=2"):
        clausegraph.calculate(saved(building(levels="b.xlsx")))


def test_a_written_entry_adds_to_a_tables_row(saved):
    saved("name,elevation,dead\nL2,4,500\nRoof,8,400\n", "levels.csv")
    assert (
        clausegraph.calculate(saved(building(levels=["levels.csv", {"name": "roof", "snow": 400}]))).results[
            "W"
        ]
        == 1000
    )


def test_members_come_from_a_table(saved):
    saved("name,type,direction,A (in²),r,L (m),K,Fy (ksi)\nC1,Column,X,10,64.6,1.1,1,50\n", "m.csv")
    record = clausegraph.calculate(saved(building(members="m.csv")))
    assert [record.step(f"C1.{key}").value for key in ("A", "L", "Fy")] == approx([6451.6, 1100, 344.7379])


@pytest.mark.parametrize(
    ("key", "written", "expected"),
    [
        ("elevation", "12 ft", 3.6576),
        ("elevation", "12'-6\"", 3.81),
        ("elevation", "4000 MM", 4),
        ("elevation", "3,5", 3.5),
        ("storey_height", "3.5 m", 3.5),
        ("weight", "850 kips", 850 * 4.448221615),
        ("weight", "100 t", 980.665),
        ("weight", "1000 lb", 4.448221615),
        ("weight", "10 kN-s²/m", 98.0665),
        ("weight", "1 250", 1250),
    ],
)
def test_units_anywhere_a_number_goes(key, written, expected):
    level = (
        {"name": "L1", "weight": 500} | ({} if key == "storey_height" else {"elevation": 4}) | {key: written}
    )
    assert calc(levels=[level]).step("L1.Wx" if key == "weight" else "L1.hx").value == approx(expected)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"x": {"period": "3 m"}}, "wrong kind of unit"),
        ({"x": {"Ve": "500 kg"}}, "wrong kind of unit"),
        ({"x": {"period": "1,250"}}, "ambiguous"),
        ({"x": {"period": "1 s**9**9**9"}}, "Unknown unit"),
        ({"hazard": {"nbc2020": {"Sa_0_2": 84}}}, "at most 10 g"),
        ({"levels": storeys(1, height=4000)}, "at most 1000 m"),
    ],
)
def test_impossible_values_are_refused(changes, message):
    with pytest.raises(clausegraph.InputError, match=message):
        calc(**changes)


def test_implausible_values_are_warned_of():
    assert "in mm, not m" in " ".join(calc({"displacements": {"L1": 0.006, "L2": 0.011}}).warnings)
    assert "over 15 m" in " ".join(calc(levels=storeys(2, height=40)).warnings)


def test_words_as_people_write_them(saved):
    text = "Edition:\u00a0CNB 2015\nLocality: montreal\nSite Class: XD\nIMPORTANCE: Post-disaster\nirregularities: none\n"
    text += "Levels: [{Name: A, Elevation: 4, Weight: 500}]\ndirections: {x: {System: Steel CBF MD}}\nisolated: No\n"
    expected = calc(
        edition="nbc2015",
        locality="Montréal (City Hall), QC",
        site_class="D",
        importance="post_disaster",
        levels=storeys(1),
    )
    assert clausegraph.calculate(saved(text)).step("V").value == expected.step("V").value
    assert clausegraph.load("NBCC 2015").name == "nbc2015"


def test_bare_numbers_do_not_load_the_units_library():
    script = "import sys, clausegraph; clausegraph.calculate(sys.argv[1])"
    script += "; assert not {'pint', 'openpyxl'} & set(sys.modules)"
    assert subprocess.run([sys.executable, "-c", script, ROOT / "examples/hospital.yaml"]).returncode == 0


def test_the_starter_workbook_gives_the_starters_result(run, tmp_path):
    run("init", tmp_path / "plain.yaml")
    assert run("init", tmp_path / "new job.xlsx")[0] == 0
    plain, tabled = (clausegraph.calculate(tmp_path / name) for name in ("plain.yaml", "new job.yaml"))
    assert (tabled.results, tabled.warnings) == (plain.results, [])
    assert "sheet levels" in tabled.step("L2.hx").origin
