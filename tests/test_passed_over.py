"""No row is ever lost: each sheet, row and column is read, refused, or listed in the record."""

import csv
import io
import re

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import clausegraph
from clausegraph.api import open_project
from support import ROOT, building, calc
from workbooks import write_workbook

LEVELS = "name,elevation,weight\nL2,4,3600\nL3,8,3000\nRoof,12,2400\n"
NAMES = st.one_of(
    st.sampled_from(
        [
            *(
                "#2",
                "# 3",
                "#A",
                "# a note",
                "Total",
                "Sum",
                "Base",
                "name",
                "kN",
                "m",
                "-",
                "units",
                "text",
                "N/A",
            ),
            *(
                "A: B",
                "roof top unit two",
                "TABLE: x",
                "1",
                "1.10",
                "",
                " ",
                '"',
                "é",
                "=1",
                "sep=;",
                "a,b",
                "a;b",
            ),
        ]
    ),
    st.text("#:-,;\"' aL1", max_size=5),
)
BLANKS = st.tuples(*[st.sampled_from([False, False, False, True])] * 3)
COLUMNS = {
    "levels": ["name", "elevation", "dead", "snow"],
    "components": ["name", "elevation", "weight", "category"],
}


def as_csv(rows, delimiter):
    csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(rows)
    return text.getvalue().encode()


def as_xlsx(rows):
    with xlsxwriter.Workbook(content := io.BytesIO(), {"strings_to_formulas": False}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
    return content.getvalue()


def listed_rows(lines):
    """The numbers of the rows that some lines name."""
    numbers = set()
    for spans in re.findall(r"\brows? ((?:[0-9]+|, | to | and )+)", " ".join(lines)):
        for first, last in re.findall(r"([0-9]+)(?: to ([0-9]+))?", spans):
            numbers.update(range(int(first), int(last or first) + 1))
    return numbers


@settings(max_examples=500)
@given(
    st.sampled_from(sorted(COLUMNS)),
    st.lists(st.tuples(NAMES, BLANKS), min_size=1, max_size=4),
    st.sampled_from([",", ";", "\t", "xlsx"]),
    st.integers(0, 3),
)
def test_each_row_written_is_read_or_reported(key, written, form, turn):
    rows = [COLUMNS[key]]
    for number, (name, blanks) in enumerate(written, start=1):
        rows.append(
            [name, *("" if blank else value for blank, value in zip(blanks, (number, 7, 11), strict=True))]
        )
    rows = [row[turn:] + row[:turn] for row in rows]
    content = as_xlsx(rows) if form == "xlsx" else as_csv(rows, form)
    try:
        project = open_project(building(**{key: "t.csv"}), files={"t.csv": content})
    except clausegraph.InputError as error:
        assert "t.csv" in str(error)
        return
    read = listed_rows(place.path for place in project.entries[key[:-1]].values())
    filled = {number for number, row in enumerate(rows, start=1) if any(str(cell).strip() for cell in row)}
    reported = listed_rows(project.passed_over)
    assert (read | reported, read & reported) == (filled - {1}, set())


def test_a_name_may_start_with_a_hash(saved):
    levels = saved(
        "name,elevation,dead,snow\n# by takeoff\n#2,4,3600,\n#3,8,3000,\nRoof,12,2000,1600\n", "l.csv"
    )
    plant = saved(
        "name,category,elevation,weight,connection\nDuct,15,8,1.5,ductile\n#2 Parapet,2,8,12,\n", "c.csv"
    )
    record = calc(levels=str(levels), components=str(plant), site_class="D")
    assert record.step("V").value == approx(1.18 * 9000 / 3.9)
    assert list(record.results["components"]) == ["Duct", "#2 Parapet"]
    assert record.to_dict()["passed_over"] == ["l.csv: row 2 ('# by takeoff'), a note."]


def test_the_record_lists_titles_totals_and_columns(saved):
    text = "Job 12\nname,elevation,weight,By\nL2,4,30,AB\nRoof,8,20,AB\nBase,0,5,\nTotal,,55,\n"
    assert calc(levels={"file": str(saved(text, "l.csv")), "ignore": ["By"]}).to_dict()["passed_over"] == [
        "l.csv: row 1 ('Job 12'), above the header.",
        "l.csv: row 6 ('Total'), a total.",
        "l.csv: column 'By', not read for levels.",
        "l.csv: row 5 ('Base'), the base.",
    ]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (LEVELS + "Total,,9900\n", "rows above do not add up"),
        (LEVELS.replace("L3", "#L3"), "#L3 is read as a level"),
        (LEVELS.replace("L3,8,3000", "Mezzanine over the gym"), "taken as a note"),
    ],
)
def test_a_row_that_may_have_been_meant_otherwise_is_warned_of(saved, text, warning):
    assert warning in " ".join(calc(levels=str(saved(text, "l.csv"))).warnings)


@pytest.mark.parametrize("rows", ['L2,4,9,"\nL3,8,9,"\nL4,12,9,\n', 'L2,4,9,"slab\nL3,8,9,\n'])
def test_a_stray_quotation_mark_swallows_no_row(saved, rows):
    with pytest.raises(clausegraph.InputError, match="line 2: A quotation mark joins"):
        calc(levels=str(saved("name,elevation,weight,remark\n" + rows, "l.csv")))


def test_a_visible_sheet_wins_over_a_hidden_one(tmp_path):
    sheets = {"Rev B": LEVELS, "Levels": LEVELS.replace("Roof,12,2400", "")}
    book = write_workbook(
        tmp_path / "b.xlsx", sheets, lambda book: setattr(book["Levels"], "sheet_state", "hidden")
    )
    record = calc(levels=book)
    assert (record.results["W"], record.to_dict()["passed_over"]) == (
        9000,
        ["b.xlsx: sheet 'Levels', hidden."],
    )
    assert "not the hidden 'Levels'" in record.warnings[0]
    assert calc(levels={"file": book, "sheet": "Levels"}).results["W"] == 6600
    assert "not 'Rev B'" in calc(levels=write_workbook(tmp_path / "c.xlsx", sheets)).warnings[0]


def with_snow(tmp_path, formula, saved_value, is_flagged=True):
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as book:
        book.calc_on_load = is_flagged
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", "elevation", "dead", "snow"])
        sheet.write_row(1, 0, ["Roof", 4, 2000])
        sheet.write_formula("D2", formula, None, saved_value)
    return calc(levels=str(tmp_path / "b.xlsx"))


def test_a_scripts_placeholder_is_not_a_load(tmp_path):
    for formula, is_flagged in (("=800*2", True), ("=C2*0.8", True), ("=800*2", False)):
        with pytest.raises(
            clausegraph.InputError, match=r"cell D2: The formula .* has never been calculated"
        ):
            with_snow(tmp_path, formula, 0, is_flagged)
    assert "D2 may not have been calculated" in with_snow(tmp_path, "=C2*0.8", 0, False).warnings[0]
    assert with_snow(tmp_path, "=C2*0.8", 1600).results["W"] == 2400
    with pytest.raises(clausegraph.InputError, match="cell D2: snow cannot be '#REF!'"):
        with_snow(tmp_path, "=#REF!", "#REF!")


def test_hidden_columns_and_cells_past_the_header_are_remarked_on(tmp_path):
    def dress(book):
        book.active.column_dimensions["C"].hidden = True
        book.active["E3"] = 500

    warnings = " ".join(calc(levels=write_workbook(tmp_path / "b.xlsx", {"A": LEVELS}, dress)).warnings)
    assert "hidden columns are read like any other (C)" in warnings
    assert "an unheaded one at column E" in warnings


def test_a_table_away_from_the_corner_keeps_its_addresses(tmp_path):
    book = write_workbook(
        tmp_path / "b.xlsx", {"A": LEVELS}, lambda book: book.active.move_range("A1:C4", 70, 2)
    )
    assert calc(levels=book).step("L3.hx").origin == "b.xlsx, sheet A, cell D73"


def test_a_stray_cell_cannot_exhaust_memory(tmp_path):
    book = openpyxl.load_workbook(path := write_workbook(tmp_path / "b.xlsx", {"A": LEVELS}))
    book.active["XFD1000000"] = 1
    book.save(path)
    with pytest.raises(clausegraph.InputError, match="stray cell"):
        calc(levels=path)


def test_a_symbol_in_another_case_is_not_read(saved):
    record = calc(
        members=str(saved("name,type,direction,Cf,tf,T,fy\nC1,other,x,3400,20.6,900,350\n", "m.csv"))
    )
    assert {"t", "Tf"} & set(record.project.supplied) == set()
    assert record.project.supplied["Fy"][("C1",)].value == 350
    assert ["'tf' of" in record.warnings[0], "'T' of" in record.warnings[1]] == [True, True]


@pytest.fixture
def study(saved, tmp_path):
    def sweep(table):
        written = {
            "editions": ["nbc2020"],
            "buildings": str(table),
            "importance": "normal",
            "irregularities": [],
        }
        found = clausegraph.sweep(saved(written, "study.yaml"), tmp_path / "rows.csv")
        return list(
            csv.DictReader((tmp_path / "rows.csv").read_text(encoding="utf-8-sig").splitlines())
        ), found.notes

    return sweep


BUILDINGS = "name,locality,Site Class,system,HN,period,W\n#1,Victoria,C,steel_mf_d,24,1.3,41000\n"


@pytest.mark.parametrize(
    ("key", "heading"), [("period", "T"), ("W", "Weight"), ("W", "w"), ("period", "Peroid")]
)
def test_a_studys_heading_never_binds_to_an_unrelated_key(study, saved, key, heading):
    with pytest.raises(clausegraph.InputError, match=f"The column '{heading}'"):
        study(saved(BUILDINGS.replace(key, heading), "b.csv"))


def test_a_study_has_the_guards_of_a_project(study, saved, tmp_path):
    (row,), notes = study(saved(BUILDINGS + "Source: survey\n", "b.csv"))
    assert (row["name"], float(row["V"])) == ("#1", approx(4693, abs=0.5))
    assert "Passed over in b.csv: row 3 ('Source: survey'), a note." in notes
    with pytest.raises(clausegraph.InputError, match="mention kips"):
        study(saved("Weights in kips\n" + BUILDINGS, "b.csv"))
    sheets = {"Old": BUILDINGS.replace("#1", "Old"), "New": BUILDINGS}

    def hide(book):
        book["Old"].sheet_state, book.active = "hidden", 1

    assert study(write_workbook(tmp_path / "b.xlsx", sheets, hide))[0][0]["name"] == "#1"


def test_a_hazard_file_whose_name_shows_another_edition(saved):
    text = (ROOT / "examples/etabs/nrc_hazard_2020.csv").read_text(encoding="utf-8")

    def warnings(name):
        return calc(hazard=str(saved(text, name)), locality=None).warnings

    with pytest.raises(clausegraph.InputError, match="for NBC2025, not nbc2020"):
        warnings("2025_BC_Sampletown.csv")
    assert "has 2025 in its name" in warnings("Sampletown 2025.csv")[0]
    assert warnings("2020_BC_Sampletown.csv") == warnings("2025-03-14 site.csv") == []
