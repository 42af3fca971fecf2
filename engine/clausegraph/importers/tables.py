"""An engineer's own table of levels, components or members."""

import math
from collections.abc import Mapping

from clausegraph import limits
from clausegraph.errors import InputError, listing
from clausegraph.files.words import folded, squeezed
from clausegraph.importers.cells import read_cell
from clausegraph.importers.etabs.catalogue import is_exported
from clausegraph.importers.headings import STEP_SPELLINGS, key_finder, name_spellings, settled
from clausegraph.importers.interface import BASE, STEP, VAGUE_STEP, Entry, Listing
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import NAME, Grid, Row, find_grid
from clausegraph.importers.sheets.model import Sheet
from clausegraph.importers.sheets.numerals import Numeral
from clausegraph.importers.units import stated_units
from clausegraph.rules.model import Input, Scope

_BLANKS = ("", "-", "\N{EN DASH}", "\N{EM DASH}")
_MASS_WORDS = ("mass", "masse")


def read_entries(reference: Reference, scope: Scope, inputs: Mapping[str, Input]) -> list[Listing]:
    grid = _find(reference, scope, inputs)
    if stated_units(reference) or reference.text("tower"):
        fix = "Write each unit in its column's heading, as in weight (kip)."
        raise InputError(f"unit and tower are for ETABS tables of {scope.key}.", reference.place, fix)
    grid = settled(grid, inputs, reference, _renamed(reference, inputs))
    step_unit = next((each.unit for each in inputs.values() if each.name == scope.order_by), "")
    units = {NAME: "", STEP: step_unit, VAGUE_STEP: step_unit} | {
        key: each.unit for key, each in inputs.items()
    }
    reference.accept(grid, {each: units[each.key] for each in grid.headings if each.key}, scope.key)
    entries = [_entry(grid, row, inputs) for row in grid.rows]
    above_base = [entry for entry in entries if squeezed(entry.name) != BASE]
    _require_no_sum(above_base)
    _warn_of_comments(entries, reference, scope)
    if not above_base and scope.order_by:
        raise InputError(
            f"The table lists no {scope.key}.",
            grid.sheet.place(grid.header_row),
            "Add them below the header.",
        )
    return [Listing(entries)]


def has_visible_table(reference: Reference, scope: Scope, inputs: Mapping[str, Input]) -> bool:
    return any(not sheet.is_hidden for sheet, _ in _grids(reference, scope, inputs))


def _renamed(reference: Reference, inputs: Mapping[str, Input]) -> Mapping[str, object]:
    renamed = reference.options.get("columns", {})
    if not isinstance(renamed, Mapping) or not set(renamed) <= {*inputs, NAME, STEP}:
        raise InputError(
            "columns gives the heading of some keys.", reference.place, "Write columns: {weight: My heading}."
        )
    return renamed


def _grids(reference: Reference, scope: Scope, inputs: Mapping[str, Input]) -> list[tuple[Sheet, Grid]]:
    renamed = _renamed(reference, inputs)
    own = {squeezed(str(heading)): key for key, heading in renamed.items()}
    find = key_finder(inputs, name_spellings(scope) | (STEP_SPELLINGS if scope.order_by else {}))

    def recognise(text: str) -> str:
        return own.get(squeezed(text)) or ("" if find(text) in renamed else find(text))

    # An export's tables are read as the engineer's own only when one is named or stands alone.
    sheets = reference.sheets()
    sheets = [sheet for sheet in sheets if len(sheets) == 1 or not is_exported(sheet)]
    return [
        (sheet, grid) for sheet in sheets if (grid := find_grid(sheet, recognise, lambda keys: keys > {NAME}))
    ]


def _find(reference: Reference, scope: Scope, inputs: Mapping[str, Input]) -> Grid:
    basic = listing([NAME, *(key for key, entry in inputs.items() if entry.basic)])
    names = {squeezed(word) for word in (scope.key, *scope.aliases)}
    grid = reference.only(
        _grids(reference, scope, inputs),
        scope.key,
        f"Head its columns {basic}.",
        lambda name: name in names or name[:-1] in names,
    )
    # The project counts the entries exactly. This spares the work on a table that is far too long.
    if len(grid.sheet.rows) > 10 * limits.ENTRIES_PER_SCOPE:
        raise InputError(
            f"There are over {limits.ENTRIES_PER_SCOPE} {scope.key}.", grid.sheet.place(), "Split them."
        )
    return grid


def _entry(grid: Grid, row: Row, inputs: Mapping[str, Input]) -> Entry:
    name, values = "", {}
    for heading in grid.headings:
        if heading.key == NAME:
            name = grid.text(row, heading)
        elif heading.key and row.at(heading) not in _BLANKS:
            is_number = heading.key not in inputs or inputs[heading.key].type in ("number", "integer")
            values[heading.key] = cell = read_cell(grid, row, heading, is_number)
            is_mass = any(word in folded(heading.text).split() for word in _MASS_WORDS)
            if is_mass and isinstance(cell.value, Numeral) and not cell.value.unit:
                fix = f"Write it in the heading, as in {heading.text} (kg)."
                raise InputError("A mass needs its unit.", cell.place, fix)
    return Entry(name, values, grid.sheet.place(row.number))


def _warn_of_comments(entries: list[Entry], reference: Reference, scope: Scope) -> None:
    """#2 is plainly a name, but #L2 may be a row that its author meant to leave out."""
    for name, _, place in entries:
        if name.startswith("#") and not name[1:2].isdigit():
            reference.sources.warn(
                f"{place}: {name} is read as a {scope.name}. To leave it out, delete the row."
            )


def _require_no_sum(entries: list[Entry]) -> None:
    """A row of totals under an unusual name would be stacked as a level."""
    if len(entries) < 3 or entries[-1].values.keys().isdisjoint((STEP, VAGUE_STEP)):
        return
    *others, last = [
        {key: cell.value.value for key, cell in entry.values.items() if isinstance(cell.value, Numeral)}
        for entry in entries
    ]
    if len(last) > 1 and all(
        math.isclose(value, sum(each.get(key, 0) for each in others), rel_tol=0.002)
        for key, value in last.items()
    ):
        fix = "If it is a total, call it Total. If it is a level, give elevations."
        raise InputError("This row is the sum of the rows above.", entries[-1].place, fix)
