"""An engineer's own table of levels, components or members, or of one value by level."""

from collections.abc import Callable, Mapping
from difflib import get_close_matches
from typing import Any, NamedTuple

from clausegraph.errors import InputError, Place, listing, quoted
from clausegraph.files.grids import Grid, Heading, Row, find_grid
from clausegraph.files.numerals import Numeral
from clausegraph.files.sheets import Sheet
from clausegraph.files.words import folded, squeezed
from clausegraph.importers import etabs
from clausegraph.importers.cells import Sourced, read_cell
from clausegraph.importers.references import Reference
from clausegraph.rules.model import Input, Scope

NAME, STEP, VAGUE_STEP = "name", "storey_height", "height"
STEP_SPELLINGS = {
    **dict.fromkeys(
        ("storeyheight", "storyheight", "floorheight", "floortofloor", "hs", "hauteurdetage", "hauteuretage"),
        STEP,
    ),
    **dict.fromkeys(("height", "hauteur"), VAGUE_STEP),
}
_MASS_WORDS = ("mass", "masse")


class Entry(NamedTuple):
    name: str
    values: dict[str, Any]
    place: Place


class Listing(NamedTuple):
    """`top_first` is true where the format itself fixes the order of rows."""

    entries: list[Entry]
    top_first: bool = False


def key_finder(inputs: Mapping[str, Input], others: Mapping[str, str]) -> Callable[[str], str]:
    """Gives the key that some words spell, in any case and by any of its other names; or nothing."""
    spelt: dict[str, str] = dict(others)
    for key, entry in inputs.items():
        for spelling in (key, *entry.aliases):
            # Two keys that differ only by case must be written exactly.
            spelt[squeezed(spelling)] = key if spelt.get(squeezed(spelling), key) == key else ""
    return lambda text: text if text in inputs else spelt.get(squeezed(text), "")


def _name_spellings(scope: Scope) -> dict[str, str]:
    return dict.fromkeys(map(squeezed, (NAME, "nom", "label", "id", scope.name, *scope.aliases)), NAME)


def read_entries(reference: Reference, scope: Scope, inputs: Mapping[str, Input]) -> list[Listing]:
    """One listing; or two, from an ETABS workbook's story definitions and masses."""
    sheets = reference.sheets()
    if scope.order_by and (exported := _exported(sheets, inputs)):
        return exported
    renamed = reference.options.get("columns", {})
    if not isinstance(renamed, Mapping) or not set(renamed) <= {*inputs, NAME, STEP}:
        raise InputError(
            "columns gives the heading of some keys.", reference.place, "Write columns: {weight: My heading}."
        )
    own = {squeezed(str(heading)): key for key, heading in renamed.items()}
    find = key_finder(inputs, _name_spellings(scope) | (STEP_SPELLINGS if scope.order_by else {}))

    def recognise(text: str) -> str:
        return own.get(squeezed(text)) or ("" if find(text) in renamed else find(text))

    grids = [
        (sheet, grid)
        for sheet in sheets
        if (grid := find_grid(sheet, recognise, lambda keys: NAME in keys and len(keys) > 1))
    ]
    basic = listing([NAME, *(key for key, entry in inputs.items() if entry.basic)])
    names = {squeezed(word) for word in (scope.key, *scope.aliases)}
    grid = reference.only(
        grids, scope.key, f"Head its columns {basic}.", lambda name: name in names or name[:-1] in names
    )
    _review_headings(grid, inputs, reference)
    entries = [entry for row in grid.rows if (entry := _entry(grid, row, inputs, scope))]
    if not entries and scope.order_by:
        raise InputError(
            f"The table lists no {scope.key}.",
            grid.sheet.place(grid.header_row),
            "Add them below the header.",
        )
    return [Listing(entries)]


def _exported(sheets: list[Sheet], inputs: Mapping[str, Input]) -> list[Listing]:
    weight = next((key for key, entry in inputs.items() if entry.weighs), "")
    found = [
        (key, cells)
        for key, read in ((STEP, etabs.story_heights), (weight, etabs.story_masses))
        for sheet in sheets
        if (cells := read(sheet))
    ]
    return [
        Listing([Entry(name, {key: cell}, cell.place) for name, cell in cells], top_first=True)
        for key, cells in found
    ]


def _review_headings(grid: Grid, inputs: Mapping[str, Input], reference: Reference) -> None:
    """A column that is dropped must never be one that was meant to be read."""
    seen: dict[str, Heading] = {}
    ignore = reference.options.get("ignore", [])
    excused = {squeezed(str(each)) for each in (ignore if isinstance(ignore, list) else [ignore])}
    spellings = {
        folded(word): key for key, entry in inputs.items() for word in (key, *entry.aliases) if len(word) > 2
    }
    ignored = []
    for heading in grid.headings:
        place = grid.sheet.place(grid.header_row, heading.column)
        if heading.key and seen.setdefault(heading.key, heading) is not heading and heading.key != NAME:
            fix = f"Remove one, or choose with columns: {{{heading.key}: ...}}."
            raise InputError(
                f"{quoted(seen[heading.key].text)} and {quoted(heading.text)} both give {heading.key}.",
                place,
                fix,
            )
        if (
            heading.key
            or squeezed(heading.text) in excused
            or all(row.at(heading) == "" for row in grid.rows)
        ):
            continue
        words = folded(heading.text)
        near = [
            spellings[match]
            for part in (words, *words.split())
            for match in get_close_matches(part, spellings, 1, 0.8)
        ]
        if absent := [key for key in near if grid.heading(key) is None]:
            fix = f"If it is {absent[0]} ({inputs[absent[0]].title.lower()}), head it so,"
            fix += f" or add columns: {{{absent[0]}: {heading.text}}}."
            fix += f" If not, add ignore: [{heading.text}]."
            raise InputError(f"The column {quoted(heading.text)} is not understood.", place, fix)
        ignored.append(quoted(heading.text) if heading.text else f"an unheaded one at {place.path}")
    if ignored:
        reference.sources.warnings.append(
            f"These columns of {reference.file} were not read: {listing(ignored)}. List them under ignore to confirm."
        )


def _entry(grid: Grid, row: Row, inputs: Mapping[str, Input], scope: Scope) -> Entry | None:
    named = grid.heading(NAME)
    assert named is not None
    name, place = grid.text(row, named), grid.sheet.place(row.number)
    values = {}
    for heading in (each for each in grid.headings if each.key not in ("", NAME) and row.at(each) != ""):
        is_number = heading.key not in inputs or inputs[heading.key].type in ("number", "integer")
        values[heading.key] = cell = read_cell(grid, row, heading, is_number)
        is_mass = any(word in folded(heading.text).split() for word in _MASS_WORDS)
        if is_mass and isinstance(cell.value, Numeral) and not cell.value.unit:
            raise InputError(
                "A mass needs its unit.", cell.place, f"Write it in the heading, as in {heading.text} (kg)."
            )
    entry = Entry(name, values, place)
    return None if _is_note(row) or (scope.order_by and _is_base(entry, inputs, scope)) else entry


def _is_note(row: Row) -> bool:
    filled = [cell for cell in row.cells if cell != ""]
    return (
        len(filled) == 1 and isinstance(filled[0], str) and (":" in filled[0] or len(filled[0].split()) > 3)
    )


def _is_base(entry: Entry, inputs: Mapping[str, Input], scope: Scope) -> bool:
    """The base is not a level. A row's name and its height must agree on whether it is the base."""
    keys = [STEP, VAGUE_STEP, *(key for key, each in inputs.items() if each.name == scope.order_by)]
    at_zero = [getattr(entry.values[key].value, "value", 1) == 0 for key in keys if key in entry.values]
    is_named_so = squeezed(entry.name) == etabs.BASE
    if is_named_so and not all(at_zero):
        fix = f"Measure every {keys[-1]} from the base, not from a datum. If this row is a {scope.name}, rename it."
        raise InputError("The base is not at a height of 0.", entry.place, fix)
    if at_zero and all(at_zero) and not is_named_so:
        cause = f"{quoted(entry.name)} is at a height of 0, but only {scope.key} above the base are listed."
        raise InputError(cause, entry.place, "Remove the row, or call it Base.")
    return is_named_so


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
    spelt = _name_spellings(scope) | {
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
    found: dict[str, Sourced] = {}
    for row in grid.rows:
        name = grid.text(row, named)
        if name in found:
            raise InputError(
                f"{quoted(name)} is listed twice.", grid.sheet.place(row.number), "Keep one row."
            )
        if row.at(heading) != "" and not _is_note(row):
            found[name] = read_cell(grid, row, heading, entry.type in ("number", "integer"))
    return found
