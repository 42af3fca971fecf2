"""Levels, from Story Definitions or Story Data, and Mass Summary by Story."""

import math
from collections.abc import Mapping
from itertools import pairwise

from clausegraph.errors import InputError, listing, quoted
from clausegraph.files.words import squeezed
from clausegraph.importers import tables
from clausegraph.importers.cells import Sourced
from clausegraph.importers.etabs.catalogue import Table, choose, holding
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.etabs.storeys import storey_names
from clausegraph.importers.interface import BASE, STEP, Entry, Listing
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import NAME, Row
from clausegraph.importers.sheets.numerals import Numeral
from clausegraph.importers.sheets.quantities import converted
from clausegraph.rules.model import Input, Scope


def read_levels(reference: Reference, scope: Scope, inputs: Mapping[str, Input]) -> list[Listing]:
    """A listing of heights, one of masses, or both."""
    sheets = reference.sheets()
    if not scope.order_by:
        return []
    storeys, masses = holding(sheets, Table.STOREYS), holding(sheets, Table.MASSES)
    is_hidden = all(sheet.is_hidden for sheet, _ in (*storeys, *masses))
    if not (storeys or masses) or (is_hidden and tables.has_visible_table(reference, scope, inputs)):
        return []
    listings = []
    foot = _foot(reference, scope)
    if storeys:
        export = Export(reference, choose(reference, storeys, Table.STOREYS, "storey heights"), scope.key)
        listings.append(foot := _heights(export, foot))
    if masses:
        export = Export(reference, choose(reference, masses, Table.MASSES, "masses"), scope.key)
        weight = next((key for key, entry in inputs.items() if entry.weighs), "")
        listings.append(_masses(export, weight, foot))
    return listings


def _foot(reference: Reference, scope: Scope) -> Listing:
    """Newer versions define the model's base, with any name and elevation, in a table of its own."""
    found = holding(reference.all_sheets(), Table.FOOT)
    if not found:
        return Listing([])
    export = Export(reference, choose(reference, found, Table.FOOT, "the model's base"), scope.key)
    export.keep(lambda row: export.text(row, "bsname") != "", "with no base")
    listing = Listing([])
    if len(export.rows) == 1 and export.has("bselev"):
        (row,) = export.rows
        is_zero = export.size(row, "bselev") == 0
        elevation = export.number(row, "bselev") if is_zero else export.measured(row, "bselev", "m")
        listing = Listing([], foot=export.text(row, "bsname"), foot_elevation=elevation)
    export.close()
    return listing


def _heights(export: Export, known: Listing) -> Listing:
    """In the order of the rows, which ETABS writes from the top; or of the elevations, where there are any."""
    feet = [row for row in export.rows if _is_foot(export, row)]
    foot = export.text(feet[0], NAME) if feet else known.foot
    export.keep(lambda row: row not in feet, "the model's base")
    _require_one_tower(export)
    rows, elevation = export.rows, known.foot_elevation
    if not rows:
        raise InputError("The table lists no storeys.", export.grid.sheet.place(), "Export it again.")
    if export.has("elevation"):
        rows, elevation = _by_elevation(export)
    entries = []
    for row in rows:
        height = export.measured(row, "height", "m")
        entries.append(Entry(export.text(row, NAME), {STEP: height}, height.place))
    export.close()
    return Listing(entries, True, export.has("elevation"), foot, elevation)


def _is_foot(export: Export, row: Row) -> bool:
    """Story Data ends with the base, under any name. Any other row with no height is left to be refused."""
    is_blank = export.text(row, "height") == ""
    if not is_blank and export.size(row, "height") > 0:
        return False
    if squeezed(export.text(row, NAME)) == BASE:
        return True
    if is_blank or not export.has("elevation"):
        return not is_blank and row is export.rows[-1]
    elevations = [export.number(each, "elevation").value.value for each in export.rows]
    return bool(export.number(row, "elevation").value.value == min(elevations))


def _require_one_tower(export: Export) -> None:
    towers = [tower for tower in dict.fromkeys(export.text(row, "tower") for row in export.rows) if tower]
    if len(towers) > 1:
        fix = "Keep the rows of one tower and its podium under one name, or give elevations."
        raise InputError(
            f"The towers {listing(towers[:6])} cannot be stacked.", export.grid.sheet.place(), fix
        )


def _by_elevation(export: Export) -> tuple[list[Row], Sourced]:
    """The rows from the top, and the elevation of the foot of the lowest storey."""

    def metres(row: Row, key: str) -> float:
        cell = export.measured(row, key, "m")
        return converted(cell.value.value, cell.value.unit, "m", False, key, cell.place)

    rows = sorted(export.rows, key=lambda row: -metres(row, "elevation"))
    for upper, lower in pairwise(rows):
        rise = metres(upper, "elevation") - metres(lower, "elevation")
        if not math.isclose(rise, metres(upper, "height"), rel_tol=0.01):
            cause = (
                f"{quoted(export.text(upper, NAME))} is {rise:g} m above the next storey, "
                f"but its height is {metres(upper, 'height'):g} m."
            )
            raise InputError(
                cause, export.grid.sheet.place(upper.number), "Export the table again, with every storey."
            )
    foot = round(metres(rows[-1], "elevation") - metres(rows[-1], "height"), 9)
    return rows, Sourced(Numeral(foot, "m"), export.number(rows[-1], "elevation").place)


def _masses(export: Export, key: str, storeys: Listing) -> Listing:
    """The larger of the two horizontal masses."""
    names = storey_names(export, [entry.name for entry in storeys.entries])
    feet = {BASE, squeezed(storeys.foot)} - {squeezed(entry.name) for entry in storeys.entries}
    export.keep(lambda row: squeezed(names[export.text(row, NAME)]) not in feet, "the model's base")
    entries = []
    for row in export.rows:
        mass = export.measured(row, max(("ux", "uy"), key=lambda column: export.size(row, column)), "kg")
        entries.append(Entry(names[export.text(row, NAME)], {key: mass}, mass.place))
    export.close()
    return Listing(entries, top_first=True, foot=storeys.foot)
