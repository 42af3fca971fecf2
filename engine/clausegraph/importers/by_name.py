"""An engineer's own table of one value by level, such as displacements."""

from collections.abc import Mapping

from clausegraph.errors import InputError, listing, quoted
from clausegraph.files.grids import Grid, Row, find_grid
from clausegraph.files.words import folded, squeezed
from clausegraph.importers import etabs
from clausegraph.importers.cells import Sourced, read_cell
from clausegraph.importers.layout import review_layout
from clausegraph.importers.references import Reference
from clausegraph.importers.tables import NAME, is_note, name_spellings
from clausegraph.rules.model import Input, Scope


def read_by_name(reference: Reference, scope: Scope, entry: Input, outer: str) -> Mapping[str, Sourced]:
    """One input's value for each entry of `scope`, in the direction or such that is named `outer`."""
    sheets = reference.sheets()
    if any(map(etabs.is_result_table, sheets)):
        return etabs.results(reference, entry.key, outer)
    outer = reference.text("direction") or outer
    words = [entry.key, entry.key.removesuffix("s"), *entry.aliases]
    own = [form for word in words for form in (f"{word} {outer}", f"{outer} {word}")]
    # A column for this direction is preferred to one with the bare name, and that to one with the direction's alone.
    tiers = (
        [[reference.text("column")]]
        if reference.text("column")
        else [own, words, [outer, f"u{outer}", f"d{outer}"]]
    )
    spelt = name_spellings(scope) | {
        squeezed(word): f"tier{rank}" for rank, tier in reversed(list(enumerate(tiers))) for word in tier
    }
    grids = [
        (sheet, grid)
        for sheet in sheets
        if (
            grid := find_grid(
                sheet, lambda text: spelt.get(squeezed(text), ""), lambda keys: NAME in keys and len(keys) > 1
            )
        )
    ]
    fix = f"Head its columns name and {tiers[0][0]}, or add column: with the heading to read."
    grid = reference.only(
        grids, f"{entry.key} for {outer}", fix, lambda name: name in map(squeezed, (*words, *own))
    )
    named = grid.heading(NAME)
    best = min(each.key for each in grid.headings if each.key.startswith("tier"))
    heading, *rivals = (each for each in grid.headings if each.key == best)
    assert named is not None
    if rivals:
        raise InputError(
            f"Two columns could give {entry.key}.", grid.sheet.place(grid.header_row), "Rename one."
        )
    review_layout(grid, {named: "", heading: entry.unit}, reference.sources.warnings)
    # A bare X says nothing of what it holds, so other columns might be the ones meant.
    unread = [
        quoted(each.text)
        for each in grid.headings
        if not each.key and len(folded(each.text).partition(" ")[0]) > 2
    ]
    if best == "tier2" and unread:
        reference.sources.warnings.append(
            f"{entry.key} for {outer} are read from the column {quoted(heading.text)} of {reference.file}, "
            f"not {listing(unread[:6], 'or')}. Name it under column to confirm."
        )
    found: dict[str, Sourced] = {}
    for row in _in_direction(grid, outer):
        name = grid.text(row, named)
        if name in found:
            raise InputError(
                f"{quoted(name)} is listed twice.", grid.sheet.place(row.number), "Keep one row."
            )
        if row.at(heading) != "" and not is_note(row):
            found[name] = read_cell(grid, row, heading, entry.type in ("number", "integer"))
    return found


def _in_direction(grid: Grid, direction: str) -> list[Row]:
    heading = next((each for each in grid.headings if squeezed(each.text) in ("direction", "dir")), None)
    rows = [
        row for row in grid.rows if not heading or squeezed(grid.text(row, heading)) == squeezed(direction)
    ]
    if heading and not rows:
        fix = "Add its rows, or add direction: with the name that the table uses."
        raise InputError(
            f"No row is for direction {direction}.", grid.sheet.place(grid.header_row, heading.column), fix
        )
    return rows
