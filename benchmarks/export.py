"""A cold `calc` from an ETABS workbook, with and without tables that it does not need.

Target: an unused sheet of 3 MB adds at most half. A table over the limit of cells is timed too, as it is refused.
"""

import csv
import random
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import xlsxwriter
import yaml

from clausegraph import limits
from timing import EXAMPLES, command, race, report

FORCES = ["Story", "Column", "Unique Name", "Output Case", "Station", "P", "V2", "V3", "T", "M2", "M3"]


def write_export(path: Path, sheets: int, rows: int) -> None:
    """The example's tables, beside some sheets of member forces."""
    draw = random.Random(1)
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
        for table in sorted((EXAMPLES / "etabs").glob("*.csv")):
            sheet = book.add_worksheet(table.stem[:31])
            for number, row in enumerate(csv.reader(table.read_text(encoding="utf-8").splitlines())):
                sheet.write_row(number, 0, row)
        for index in range(sheets):
            sheet = book.add_worksheet(f"Element Forces {index}")
            sheet.write_row(0, 0, ["TABLE:  Element Forces - Columns"])
            sheet.write_row(1, 0, FORCES)
            for number in range(2, rows + 2):
                labels = [f"L{number % 40}", f"C{number % 90}", f"U{index}-{number}", f"Case {number % 12}"]
                sheet.write_row(number, 0, [*labels, *(round(draw.uniform(-900, 900), 4) for _ in range(7))])


def write_oversized(path: Path) -> None:
    with xlsxwriter.Workbook(seed := path.with_suffix(".seed")) as book:
        book.add_worksheet().write_row(0, 0, ["name", "elevation", "weight"])
    count = limits.TABLE_CELLS // 10 + 1
    cells = "".join(f'<c r="{letter}{{0}}"><v>1</v></c>' for letter in "ABCDEFGHIJ")
    rows = "".join(f'<row r="{number}">{cells.format(number)}</row>' for number in range(2, count + 2))
    with zipfile.ZipFile(seed) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(b"</sheetData>", f"{rows}</sheetData>".encode()))


def project_for(workbook: Path) -> Path:
    project = yaml.safe_load((EXAMPLES / "from_etabs.yaml").read_text(encoding="utf-8"))
    project |= {"levels": workbook.name, "hazard": {"nbc2020": workbook.name}}
    for direction in project["directions"].values():
        for key in ("drifts", "max_over_average"):
            direction[key]["file"] = workbook.name
    workbook.with_suffix(".yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    return workbook.with_suffix(".yaml")


def refusal(project: Path) -> None:
    done = subprocess.run(
        [sys.executable, "-m", "clausegraph", "calc", project], capture_output=True, text=True
    )
    if f"over {limits.TABLE_CELLS} cells" not in done.stderr:
        raise SystemExit(done.stderr)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        rivals = {}
        for label, sheets, rows in (
            ("needed tables alone", 0, 0),
            ("1 unused sheet", 1, 38_000),
            ("100 unused sheets", 100, 480),
        ):
            write_export(path := Path(scratch, f"{sheets}.xlsx"), sheets, rows)
            size = f", {path.stat().st_size / 1e6:.1f} MB" if sheets else ""
            rivals[label + size] = command("calc", project_for(path))
        write_oversized(path := Path(scratch, "over.xlsx"))
        oversized = project_for(path)
        rivals["refusing a table over the limit"] = lambda: refusal(oversized)
        report(race(rivals, rounds=5), "needed tables alone")
