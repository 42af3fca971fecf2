"""Tells which ETABS table a sheet holds, from its headings and title."""

from dataclasses import replace
from enum import Enum

from clausegraph.files.words import squeezed
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import NAME, Grid, find_grid
from clausegraph.importers.sheets.model import Sheet, table_title

CASE = "case"
_PLAIN = (
    "tower direction item drift driftx drifty ratio height elevation vx vy ux uy fx fy fz shearx sheary "
    "mode period sumux diaphragm xcm ycm xcr ycr bsname bselev load"
)
_HEADINGS = {
    **{word: word for word in _PLAIN.split()},
    **dict.fromkeys(("story", "storey", "name", "storyname", "loadcasename"), NAME),
    **dict.fromkeys(("outputcase", "loadcasecombo", "loadcase", "casecombo", "loadcombo"), CASE),
    **dict.fromkeys(("casetype", "loadcasetype"), "type"),
    **dict.fromkeys(("masterstory", "ismaster", "similarto", "splicestory"), "definition"),
    **dict.fromkeys(("location", "loc"), "location"),
    **dict.fromkeys(("label", "joint", "jointlabel", "point", "uniquename"), "point"),
    **dict.fromkeys(("maximum", "maxdispl", "maxdisplacement"), "maximum"),
    **dict.fromkeys(("average", "avgdispl", "avgdisplacement"), "average"),
    **dict.fromkeys(("stiffx", "stiffnessx"), "stiffx"),
    **dict.fromkeys(("stiffy", "stiffnessy"), "stiffy"),
    "steptype": "step",
    "maxdrift": "max_drift",
    "case": "bare_case",
    "type": "bare_type",
}
_ANCHORS = frozenset((NAME, CASE, "mode", "bsname"))


class Table(Enum):
    """The tables, by the names that ETABS now gives them."""

    STOREYS = "Story Definitions"
    FOOT = "Tower and Base Story Definitions"
    MASSES = "Mass Summary by Story"
    CENTRES = "Centers Of Mass And Rigidity"
    CASES = "Load Case Definitions - Summary"
    MODES = "Modal Participating Mass Ratios"
    DRIFTS = "Story Drifts"
    DISPLACEMENTS = "Story Max Over Avg Displacements"
    DRIFT_RATIOS = "Story Max Over Avg Drifts"
    FORCES = "Story Forces"
    REACTIONS = "Base Reactions"
    STIFFNESS = "Story Stiffness"
    OTHER_RESULTS = "Other results"


def classified(sheet: Sheet) -> tuple[Table, Grid] | None:
    if __name__ not in sheet.memo:
        sheet.memo[__name__] = _classify(sheet)
    found: tuple[Table, Grid] | None = sheet.memo[__name__]
    return found


def holding(sheets: list[Sheet], *tables: Table) -> list[tuple[Sheet, Grid]]:
    return [(sheet, found[1]) for sheet in sheets if (found := classified(sheet)) and found[0] in tables]


def is_exported(sheet: Sheet) -> bool:
    """Whether a sheet can only be ETABS's, and so must not be read as an engineer's own table."""
    found = classified(sheet)
    if found is None:
        return False
    table, grid = found
    has_title = any(table_title(row.cells) for row in grid.title_rows)
    return bool(grid.heading(CASE)) or has_title or table in (Table.CENTRES, Table.MODES)


def choose(reference: Reference, found: list[tuple[Sheet, Grid]], table: Table, wanted: str) -> Grid:
    # A table by storey is preferred to its twin by diaphragm. Two copies of one table are refused.
    return reference.only(found, wanted, f"Export {table.value}.", lambda name: name.startswith("story"))


def _key(text: str) -> str:
    # "Drift/" repeats the drift as a fraction, and must not be taken for it.
    return "" if text.endswith("/") else _HEADINGS.get(squeezed(text), "")


def _classify(sheet: Sheet) -> tuple[Table, Grid] | None:
    grid = find_grid(sheet, _key, lambda keys: len(keys) > 1 and not _ANCHORS.isdisjoint(keys))
    if grid is None:
        return None
    keys = {heading.key for heading in grid.headings}
    # These words are too common to mean a load case in any other company.
    if CASE not in keys and "load" in keys and not keys.isdisjoint(("item", "location")):
        grid = _renamed(grid, "load", CASE)
    elif CASE not in keys and "mode" in keys:
        grid = _renamed(grid, "bare_case", CASE)
    keys = {heading.key for heading in grid.headings}
    title = squeezed(grid.title or sheet.name)
    if keys >= {"mode", "period", "ux", "uy", "sumux"}:
        return Table.MODES, grid
    table = _result_table(keys, title) if CASE in keys else _model_table(keys, title)
    return table and (table, _renamed(grid, "bare_type", "type") if table is Table.CASES else grid)


def _renamed(grid: Grid, old: str, new: str) -> Grid:
    return replace(
        grid, headings=[each._replace(key=new) if each.key == old else each for each in grid.headings]
    )


def _result_table(keys: set[str], title: str) -> Table | None:
    if NAME not in keys:
        is_total = keys >= {"fx", "fy"} and "point" not in keys and "load" not in title
        return Table.REACTIONS if is_total else None
    if not keys.isdisjoint(("stiffx", "stiffy")):
        return Table.STIFFNESS
    if not keys.isdisjoint(("vx", "vy")):
        return Table.FORCES
    if "drift" in keys or ("item" in keys and not keys.isdisjoint(("driftx", "drifty"))):
        return Table.DRIFTS
    if not keys.isdisjoint(("ratio", "maximum", "average")):
        return Table.DRIFT_RATIOS if "max_drift" in keys or "drift" in title else Table.DISPLACEMENTS
    return Table.OTHER_RESULTS


def _model_table(keys: set[str], title: str) -> Table | None:
    if "bsname" in keys:
        return Table.FOOT
    if NAME not in keys:
        return None
    if "height" in keys and (
        "definition" in keys or "storydefinitions" in title or "tablestorydata" in title
    ):
        return Table.STOREYS
    if keys >= {"xcm", "ycm", "diaphragm"}:
        return Table.CENTRES
    if (
        keys >= {"ux", "uy"}
        and (not title or "mass" in title)
        and "joint" not in title
        and "point" not in keys
    ):
        return Table.MASSES
    if "loadcase" in title and "summary" in title and not keys.isdisjoint(("type", "bare_type")):
        return Table.CASES
    return None
