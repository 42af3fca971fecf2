"""Picks out an ETABS table's response in one direction."""

import re

from clausegraph.errors import InputError, listing, quoted
from clausegraph.files.words import squeezed
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.interface import Request
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import Row

ACROSS = {"x": "y", "y": "x"}
# Before the Direction column came an Item, such as Max Drift X.
_ITEM = re.compile(r"max(?:drift|displ?)([xy])")


def axis_of(reference: Reference, request: Request) -> str:
    direction = reference.text("direction") or request.direction
    if squeezed(direction) not in ACROSS:
        fix = "Add direction: X or direction: Y."
        raise InputError(f"ETABS has no direction {quoted(direction)}.", reference.place, fix)
    return squeezed(direction)


def direction_of(export: Export, row: Row) -> str:
    if export.has("direction") or not export.has("item"):
        export.heading("direction")
        return squeezed(export.text(row, "direction"))
    item = squeezed(export.text(row, "item"))
    return match[1] if (match := _ITEM.fullmatch(item)) else item


def peaks(export: Export, rows: list[Row], stem: str) -> dict[str, float]:
    """The largest response in each direction. `stem` is a column's key, less any x or y."""
    found = dict.fromkeys(ACROSS, 0.0)
    for row in rows:
        for axis in ACROSS:
            if export.has(stem) and direction_of(export, row) != axis:
                continue
            column = stem if export.has(stem) else stem + axis
            if export.text(row, column) != "":
                found[axis] = max(found[axis], export.size(row, column))
    return found


def warn_if_across(export: Export, rows: list[Row], stem: str, axis: str, cases: list[str]) -> None:
    """A load case has a small response across its own direction too, which would pass any check."""
    found = peaks(export, rows, stem)
    if found[ACROSS[axis]] > 2 * found[axis]:
        export.warn(
            f"{listing(cases)} acts mostly across direction {axis}. Check that case: names the loading in {axis}."
        )


def keep_direction(export: Export, axis: str, cases: list[str]) -> None:
    present = list(dict.fromkeys(direction_of(export, row) for row in export.rows))
    if axis not in present:
        fix = f"Check that case: names the loading in {axis}."
        if ACROSS.keys().isdisjoint(present):
            fix = f"Its rows are for {listing(present[:4])}. Export the table by storey."
        raise InputError(
            f"The table has no rows in direction {axis} for {listing(cases)}.", export.reference.place, fix
        )
    export.keep(lambda row: direction_of(export, row) == axis, f"not in direction {axis}")
