"""The live sheet, recalculated by LibreOffice: as written, and after a checker has changed its inputs."""

import io
import shutil
import subprocess
from itertools import pairwise
from typing import NamedTuple

import openpyxl
import pytest
from pytest import approx

import clausegraph
from clausegraph.files.workbooks import new_workbook
from clausegraph.output.formats import report_bytes
from clausegraph.output.writers.live import write_live_sheet
from support import (
    CASES,
    EXAMPLES,
    ROOT,
    building,
    calc,
    case_project,
    spectrum,
    storeys,
    weighing,
    write_rules,
)

SHEET = "Live calculation"
TITLES = {"V": "Base shear, V", "Vd": ", Vd", "Fx": "Lateral force at the level, Fx"}
EAST = (0.6, 0.31, 0.15, 0.068, 0.018, 0.006)
TOWER = {"levels": storeys(5, 10.5, 4000)}
WALL = {"system": "concrete_wall_d", "period": 1.5}
STACKED = {"storey_systems": {"L3": "steel_cbf_ld"}}
WEIGHT, HEIGHT = "Seismic weight of the level (kN)", "Height of the level above the base"
PERIOD, SYSTEM = "Period from your analysis", "Seismic force resisting system"
EVERY_FORM = """
scenarios:
  stiffer: {clause: "1", title: a shorter period, with: {Ta: Ta / 2}, evidence: secondary}
rules:
  lightest: {clause: "1", title: Lightest level above, per: level, unit: kN, expr: MinFromTop(Wx), evidence: secondary}
  V:
    clause: "1"
    title: Base shear
    per: direction
    unit: kN
    expr: >-
      under(stiffer, V_Ta) * Abs(-2**2 - (1 - IE)) / (2 / sqrt(IE)) * floor(log(exp(2.5))) * cos(pi / 5)
      + Largest(V_max, direction) + Sum(lightest, level) - Smallest(above(Wx), level)
    evidence: secondary
"""
NO_FORMULA = """
rules:
  worst:
    {clause: "1", title: Worst share, per: level, unit: kN, expr: "Largest(V_Ta * hx / hn, direction)", evidence: secondary}
  V: {clause: "1", title: Base shear, per: direction, unit: kN, expr: "Sum(worst, level)", evidence: secondary}
"""


class Change(NamedTuple):
    """Cells to edit, each by its title and any level, and the project that they should then stand for."""

    before: dict
    cells: dict
    after: dict | None = None


def words(choice):
    return clausegraph.load("nbc2020").rule_set.label(choice)


def period_change(period, x=WALL, **project):
    return Change(building(x, **project), {PERIOD: period}, building(x | {"period": period}, **project))


def system_change(system, x=None, **project):
    after = building((x or {}) | {"system": system}, **project)
    return Change(
        building(x, **project), {SYSTEM: clausegraph.load(after["edition"]).rule_set.label(system)}, after
    )


def weight_change(weights, x=None, **project):
    cells = {(WEIGHT, f"L{index}"): weight for index, weight in enumerate(weights, 1)}
    before = building(x, levels=storeys(len(weights)), **project)
    return Change(before, cells, building(x, levels=weighing(*weights), **project))


CHANGES = {
    **{
        f"period {period} in {edition}": period_change(period, edition=edition, **TOWER)
        for edition, period in [("nbc2010", 0.8), ("nbc2010", 9), ("nbc2015", 0.3), ("nbc2020", 0.15)]
    },
    "period within rounding of the limit for Ft": period_change(0.7 + 1e-11, **TOWER),
    "period just past that limit": period_change(0.70001, **TOWER),
    "floor governs": period_change(4.5, levels=storeys(5, 40), **spectrum(*EAST)),
    "log-log": period_change(0.7, interpolation="log_log", **TOWER, **spectrum(*EAST)),
    "cap no longer applies": system_change("steel_other"),
    "another period formula": system_change("steel_mf_d", edition="nbc2010", **TOWER),
    "mixed systems": system_change(
        "concrete_wall_d", {"second_system": "steel_mf_d", "period": 1.4}, **TOWER
    ),
    "top level becomes a penthouse": weight_change([900, 900, 900, 900, 900, 900, 50]),
    "top storey becomes a rooftop structure": weight_change([900, 900, 100], STACKED),
    "weights make a dynamic analysis irregular": weight_change([500] * 5 + [1500, 500], {"Ve": 100}),
    "elevation": Change(
        building(),
        {(HEIGHT, "L2"): 31},
        building(levels=[*storeys(1), {"name": "L2", "elevation": 31, "weight": 500}]),
    ),
    "hazard": Change(
        building(**spectrum(*EAST)),
        {"Spectral acceleration at 0.5 s": 0.9},
        building(**spectrum(0.6, 0.9, *EAST[2:])),
    ),
    "importance": Change(building(), {"Importance category": words("high")}, building(importance="high")),
    "site class in 2015": Change(
        building(edition="nbc2015"), {"Site class": "E"}, building(edition="nbc2015", site_class="E")
    ),
    "site class in 2020, with its hazard values": Change(
        building(**spectrum(*EAST)),
        {"Site class": "D", "Site designation, as": "XD", "Spectral acceleration at 0.2 s": 0.8},
        building(site_class="D", **spectrum(0.8, *EAST[1:])),
    ),
    "given result": Change(
        building({"given": {"Rd": 2}}), {"Ductility-related": 1.2}, building({"given": {"Rd": 1.2}})
    ),
    "site class in 2020 alone": Change(building(), {"Site class": "D"}),
    "refused site class": Change(building(edition="nbc2015"), {"Site class": "F"}),
    "unknown system": Change(building(), {SYSTEM: "Steel*"}),
    "blank weight": Change(building(), {(WEIGHT, "L1"): None}),
    "text for a number": Change(building(), {"Spectral acceleration at 0.2 s": "high"}),
    "levels out of order": Change(building(), {(HEIGHT, "L1"): 9}),
    "input that was not given": Change(
        building(STACKED, levels=storeys(3)), {("The system in the storey", "L1"): words("steel_other")}
    ),
    "period needs a hazard value that was not given": Change(
        building(WALL, levels=storeys(9, 40), **spectrum(*EAST[:5])), {PERIOD: 6}
    ),
    "wood needs its count of storeys": Change(
        building({"period": 0.4}, levels=storeys(6, 3)), {SYSTEM: words("timber_wall_nailed")}
    ),
}
PROJECTS = {
    **{path.stem: path for path in EXAMPLES if path.stem != "rooftop_equipment"},
    **{name: case_project(name) for name in list(CASES)[::20]},
    "systems that tie for Mv": building(
        {
            "system": "steel_mf_d",
            "storey_systems": {"L4": "steel_ebf_d", "L5": "steel_cbf_ld"},
            "period": 0.9,
        },
        levels=storeys(5),
    ),
    "overlay": building(overlays=[str(ROOT / "examples/proposal")]),
}


def live_bytes(record, targets=tuple(TITLES)):
    with new_workbook(saved := io.BytesIO()) as workbook:
        write_live_sheet(workbook, record, targets)
    return saved.getvalue()


def opened(data, cached=False):
    return openpyxl.load_workbook(io.BytesIO(data), data_only=cached)


def cells_in(sheet):
    """Each value cell, with its section, title and level, found as a reader would."""
    rows = list(sheet.iter_rows())
    section, header = "", None
    for above, row in pairwise(rows):
        if row[1].value in ("Quantity", "Level"):
            section, header = above[0].value, row
        elif row[1].value and header[1].value == "Quantity":
            yield section, row[1].value, None, row[2]
        elif row[1].value:
            for title, cell in zip(header[2:], row[2:], strict=True):
                yield section, (title.value or "").partition("\n")[0], row[1].value, cell


def edit(sheet, cells):
    for key, value in cells.items():
        start, level = key if isinstance(key, tuple) else (key, None)
        [cell] = [
            cell
            for section, title, at, cell in cells_in(sheet)
            if section.startswith("Inputs") and title.startswith(start) and at == level
        ]
        cell.value = value


def results_in(sheet):
    return {
        (name, section.split(", ")[1].removeprefix("direction "), *filter(None, [level])): cell.value
        for section, title, level, cell in cells_in(sheet)
        for name, words in TITLES.items()
        if section.startswith("Steps") and title.removesuffix(" (kN)").endswith(words)
    }


def results_of(record):
    return {
        (step.name, *step.where.values()): step.value for step in record.result_steps if step.name in TITLES
    }


@pytest.fixture(scope="module")
def recalculated(tmp_path_factory):
    """For each project and change: the expected record, the sheet as written, and the sheet as recalculated."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("live")
    every_form = {
        "overlays": [str(write_rules(folder / "rules", EVERY_FORM))],
        "directions": {"x": {"system": "steel_mf_d"}, "y": {"system": "steel_other"}},
    }
    jobs = {name: Change(project, {}, project) for name, project in PROJECTS.items()} | CHANGES
    jobs["every form"] = weight_change([900, 300, 700, 600], **every_form)
    records, written = {}, {}
    for index, (name, job) in enumerate(jobs.items()):
        record = clausegraph.calculate(job.before)
        records[name] = record if job.after is job.before else job.after and clausegraph.calculate(job.after)
        written[name] = live_bytes(record)
        # Saving with openpyxl drops the cached values.
        book = opened(written[name])
        edit(book[SHEET], job.cells)
        book.save(folder / f"{index}.xlsx")
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", folder / "out"]
    subprocess.run([*command, *folder.glob("*.xlsx")], check=True, capture_output=True, timeout=600)
    return {
        name: (records[name], written[name], opened((folder / f"out/{index}.xlsx").read_bytes(), True)[SHEET])
        for index, name in enumerate(jobs)
    }


# These loop, because parallel workers would each run the conversion if the cases were spread over them.
def test_libreoffice_agrees_with_the_engine(recalculated):
    for name, (record, _, sheet) in recalculated.items():
        if record:
            assert results_in(sheet) == approx(results_of(record), rel=1e-12), name
        else:
            assert {str(value)[0] for value in results_in(sheet).values()} == {"#"}, name

    for name in PROJECTS:
        _, written, sheet = recalculated[name]
        for row in opened(written, cached=True)[SHEET].iter_rows():
            for cell in row:
                found = sheet[cell.coordinate].value
                expected = approx(cell.value, rel=1e-12) if isinstance(cell.value, float) else cell.value
                assert found == expected or not (found or cell.value), (name, cell.coordinate)

    for name, text in [
        ("hospital", "Matches the calculation"),
        ("importance", "Differs from the calculation"),
        ("blank weight", "An input, marked in red"),
        ("site class in 2020 alone", "The site has changed"),
        ("refused site class", "Site Class F cannot use mapped values"),
    ]:
        assert any(text in str(value) for row in recalculated[name][2].values for value in row), name


def test_the_report_holds_the_sheet_with_our_values_cached():
    record = calc()
    data = report_bytes(record, "a.xlsx")
    assert results_in(opened(data, cached=True)[SHEET]) == approx(results_of(record))
    assert all(formula.startswith("=") for formula in results_in(opened(data)[SHEET]).values())


def test_titles_are_plain_and_choices_are_listed():
    sheet = opened(live_bytes(calc(STACKED | {"Ve": 900}, levels=storeys(3))))[SHEET]
    assert [title for _, title, _, _ in cells_in(sheet) if "_" in title] == []
    [system] = [cell for _, title, _, cell in cells_in(sheet) if title == SYSTEM]
    assert [each.type for each in sheet.data_validations.dataValidation if system.coordinate in each] == [
        "list"
    ]


def test_a_tall_building_stays_live():
    sheet = opened(live_bytes(calc({"Ve": 900}, levels=storeys(150, 3))))[SHEET]
    texts = [value for row in sheet.values for value in row if isinstance(value, str)]
    assert max(map(len, texts)) < 8192
    assert not [text for text in texts if "constant" in text]


def test_what_has_no_formula_is_a_constant_and_says_so(tmp_path):
    record = calc(overlays=[str(write_rules(tmp_path, NO_FORMULA))])
    sheet = opened(live_bytes(record), cached=True)[SHEET]
    assert "Written as constants, which do not follow the inputs: Worst share." in next(
        sheet.iter_cols(values_only=True)
    )


def test_targets_with_no_value_are_skipped():
    assert SHEET not in opened(live_bytes(calc(), ["Vd", "", "unknown"])).sheetnames
