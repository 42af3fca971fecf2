"""ETABS tables. Columns are found by heading, and units are taken from the table itself."""

from collections.abc import Mapping, Sequence

from clausegraph.errors import InputError, listing, quoted, suggest
from clausegraph.files.grids import Grid, Heading, Row, find_grid
from clausegraph.files.numerals import Numeral
from clausegraph.files.sheets import Sheet
from clausegraph.files.words import squeezed
from clausegraph.importers.cells import Sourced, read_cell
from clausegraph.importers.references import Reference

BASE = "base"
_HEADINGS = {
    **{
        word: word
        for word in ("tower", "direction", "drift", "maximum", "average", "ratio", "location", "height")
    },
    **{word: word for word in ("vx", "vy", "ux", "uy")},
    **dict.fromkeys(("story", "name"), "name"),
    **dict.fromkeys(("outputcase", "loadcasecombo", "loadcase", "casecombo"), "case"),
    **dict.fromkeys(("masterstory", "similarto", "splicestory"), "definition"),
    "maxdrift": "max_drift",
}
# The column that holds each project key. The shears are in a column named for the direction.
_COLUMNS = {"drifts": "drift", "displacements": "maximum", "max_displacements": "maximum"}
_COLUMNS |= {"mean_displacements": "average", "max_over_average": "ratio"}
SHEAR_KEYS = ("Ve", "displacement_shear")
FORCES = "rayleigh_forces"


def _grid(sheet: Sheet, *needed: str) -> Grid | None:
    # "Drift/" repeats the drift as a fraction, and must not be taken for it.
    return find_grid(
        sheet,
        lambda text: "" if text.endswith("/") else _HEADINGS.get(squeezed(text), ""),
        {"name", *needed}.issubset,
    )


def _title(grid: Grid) -> str:
    return squeezed(grid.title or grid.sheet.name)


def _column(grid: Grid, key: str) -> Heading:
    heading = grid.heading(key)
    assert heading is not None
    return heading


def _measured(grid: Grid, row: Row, key: str, needs_unit: bool = True) -> Sourced:
    heading = _column(grid, key)
    cell = read_cell(grid, row, heading)
    if not isinstance(cell.value, Numeral):
        raise InputError(f"{quoted(cell.value)} is not a number.", cell.place, "Export the table again.")
    if needs_unit and not cell.value.unit:
        fix = "Export the table with its row of units, or write the unit in the heading."
        raise InputError(f"The column {heading.text} has no unit, and ETABS may use any.", cell.place, fix)
    return cell


def _storeys(grid: Grid) -> list[tuple[str, Row]]:
    named = [(grid.text(row, _column(grid, "name")), row) for row in grid.rows]
    return [(name, row) for name, row in named if squeezed(name) != BASE]


def story_heights(sheet: Sheet) -> list[tuple[str, Sourced]] | None:
    """From Story Definitions, in the order of its rows, which ETABS writes from the top."""
    grid = _grid(sheet, "height")
    if grid is None or not (grid.heading("definition") or "storydefinitions" in _title(grid)):
        return None
    tower = grid.heading("tower")
    if tower and len(towers := dict.fromkeys(grid.text(row, tower) for _, row in _storeys(grid))) > 1:
        fix = "Keep the rows of one tower and its podium under one name, or give elevations."
        raise InputError(f"The towers {listing(list(towers)[:6])} cannot be stacked.", sheet.place(), fix)
    return [(name, _measured(grid, row, "height")) for name, row in _storeys(grid)]


def story_masses(sheet: Sheet) -> list[tuple[str, Sourced]] | None:
    """From Mass Summary by Story: the larger of the two horizontal masses."""
    grid = _grid(sheet, "ux", "uy")
    if (
        grid is None
        or grid.heading("case")
        or (_title(grid) and "mass" not in _title(grid))
        or "joint" in _title(grid)
    ):
        return None
    return [
        (name, max((_measured(grid, row, key) for key in ("ux", "uy")), key=lambda cell: cell.value.value))
        for name, row in _storeys(grid)
    ]


def is_result_table(sheet: Sheet) -> bool:
    return _grid(sheet, "case") is not None


def results(reference: Reference, key: str, direction: str) -> Mapping[str, Sourced]:
    """By storey, the largest value over the chosen load cases and their steps."""
    direction = reference.text("direction") or direction
    is_shear = key in (*SHEAR_KEYS, FORCES)
    if not is_shear and key not in _COLUMNS and key != "rayleigh_displacements":
        raise InputError(
            f"{key} cannot be read from an ETABS table.", reference.place, "Use a table of names and values."
        )
    column = f"v{squeezed(direction)}" if is_shear else _COLUMNS.get(key, "average")
    if is_shear and column not in _HEADINGS:
        raise InputError(
            f"ETABS has no direction {quoted(direction)}.",
            reference.place,
            "Add direction: X or direction: Y.",
        )
    grids = [(sheet, grid) for sheet in reference.sheets() if (grid := _grid(sheet, "case", column))]
    usable = [
        (sheet, grid)
        for sheet, grid in grids
        if column == "drift" or not (grid.heading("max_drift") or "drift" in _title(grid))
    ]
    if grids and not usable:
        fix = "Export Story Max Over Avg Displacements."
        raise InputError(f"This table is of drifts, but {key} needs displacements.", grids[0][0].place(), fix)
    table = (
        "Story Forces"
        if is_shear
        else "Story Drifts"
        if column == "drift"
        else "Story Max Over Avg Displacements"
    )
    grid = reference.only(usable, key, f"Export {table}.", lambda name: name.startswith("story"))
    rows = _chosen(grid, _storeys(grid), "case", _cases(reference), reference)
    response = "maximum" if column == "ratio" and grid.heading("maximum") else column
    if is_shear:
        across = [(row, other) for other in {"vx", "vy"} - {column} if grid.heading(other) for _, row in rows]
    else:
        along = {row.number for _, row in _chosen(grid, _storeys(grid), "direction", [direction], reference)}
        across = [(row, response) for _, row in rows if row.number not in along]
        rows = [(name, row) for name, row in rows if row.number in along]
    _require_loading(grid, [(row, response) for _, row in rows], across, reference, direction)
    # The largest and mean displacements must come from one step, the most torsional.
    measure = (
        "ratio" if key in ("max_displacements", "mean_displacements") and grid.heading("ratio") else column
    )
    found: dict[str, Sourced] = {}
    for name, row in sorted(rows, key=lambda each: abs(_measured(grid, each[1], measure, False).value.value)):
        cell = _measured(grid, row, column, needs_unit=column not in ("drift", "ratio"))
        found[name] = cell._replace(value=cell.value._replace(value=abs(cell.value.value)))
    return found


def _require_loading(
    grid: Grid,
    along: list[tuple[Row, str]],
    across: list[tuple[Row, str]],
    reference: Reference,
    direction: str,
) -> None:
    """A load case has a small response across its own direction too, which would pass any check."""
    cases, fix = (
        listing(_cases(reference)) or "the load case",
        f"Check that case: names the loading in {direction}.",
    )
    if not along:
        raise InputError(f"The table has no rows in direction {direction} for {cases}.", reference.place, fix)

    def peak(cells: list[tuple[Row, str]]) -> float:
        return max((abs(_measured(grid, row, key, False).value.value) for row, key in cells), default=0.0)

    if peak(across) > 2 * peak(along):
        reference.sources.warnings.append(
            f"{reference.place.path}: {cases} acts mostly across direction {direction}. {fix}"
        )


def _cases(reference: Reference) -> list[str]:
    listed = reference.options.get("case")
    return (
        [str(each) for each in listed]
        if isinstance(listed, list)
        else list(filter(None, [reference.text("case")]))
    )


def _chosen(
    grid: Grid, rows: list[tuple[str, Row]], key: str, wanted: list[str], reference: Reference
) -> list[tuple[str, Row]]:
    if (heading := grid.heading(key)) is None:
        raise InputError(
            f"The table has no {key} column.", grid.sheet.place(grid.header_row), "Export it whole."
        )

    def label(row: Row) -> str:
        # Older versions append the step to the case's name.
        return grid.text(row, heading).removesuffix(" Max").removesuffix(" Min")

    present = list(dict.fromkeys(label(row) for _, row in rows))
    if not wanted and len(present) != 1:
        raise InputError(
            f"The table has the load cases {listing(present[:12])}.",
            reference.place,
            "Add case: with the one to use.",
        )
    for each in wanted:
        if each.casefold() not in map(str.casefold, present):
            raise InputError(
                f"The table has no {key} {quoted(each)}.",
                reference.place,
                f"Set {key}: to one that it has. {suggest(each, present)}",
            )
    return [
        (name, row) for name, row in rows if not wanted or label(row).casefold() in map(str.casefold, wanted)
    ]


def forces_from_shears(shears: Sequence[Sourced]) -> list[Sourced]:
    """The force at each level, from storey shears listed from the bottom."""
    above = [*(cell.value.value for cell in shears[1:]), 0.0]
    return [
        Sourced(
            cell.value._replace(value=cell.value.value - upper),
            cell.place._replace(path=f"{cell.place.path}, less the storey above"),
        )
        for cell, upper in zip(shears, above, strict=True)
    ]
