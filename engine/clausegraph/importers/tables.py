"""An engineer's own table of levels, components or members."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from difflib import get_close_matches
from typing import Any, NamedTuple

from clausegraph.errors import InputError, Place, listing, quoted
from clausegraph.files.grids import Grid, Heading, Row, find_grid
from clausegraph.files.numerals import Numeral
from clausegraph.files.sheets import Sheet
from clausegraph.files.words import folded, squeezed
from clausegraph.importers import etabs
from clausegraph.importers.cells import read_cell
from clausegraph.importers.layout import review_layout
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
_BLANKS = ("", "-", "\N{EN DASH}", "\N{EM DASH}")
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


def name_spellings(scope: Scope) -> dict[str, str]:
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
    find = key_finder(inputs, name_spellings(scope) | (STEP_SPELLINGS if scope.order_by else {}))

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
    grid = replace(
        grid,
        headings=[
            each._replace(key="") if each.text in _ignored(reference) else each for each in grid.headings
        ],
    )
    if grid.heading(NAME) is None:
        raise InputError("The column of names cannot be ignored.", reference.place, "Take it out of ignore.")
    step_unit = next((each.unit for each in inputs.values() if each.name == scope.order_by), "")
    units = {
        each: inputs[each.key].unit if each.key in inputs else step_unit * (each.key != NAME)
        for each in grid.headings
        if each.key
    }
    review_layout(grid, units, reference.sources.warnings)
    _review_headings(grid, inputs, reference)
    _warn_of_symbols(grid, inputs, reference)
    entries = [entry for row in grid.rows if (entry := _entry(grid, row, inputs, scope))]
    _require_no_sum(entries)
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


def _ignored(reference: Reference) -> list[str]:
    ignore = reference.options.get("ignore", [])
    return [str(each) for each in (ignore if isinstance(ignore, list) else [ignore])]


def _warn_of_symbols(grid: Grid, inputs: Mapping[str, Input], reference: Reference) -> None:
    """A symbol's case can be its meaning: tf is a thickness, and Tf a force."""
    for _, text, key, _ in grid.headings:
        symbol = text[: len(key)]
        if (
            key in inputs
            and len(key) <= 2
            and symbol != key
            and symbol.casefold() == key.casefold()
            and not text[len(key) :][:1].isalpha()
        ):
            reference.sources.warnings.append(
                f"The column {quoted(text)} of {reference.file} is read as {key} ({inputs[key].title.lower()}). "
                f"Head it {key} to confirm, or list it under ignore."
            )


def _require_no_sum(entries: list[Entry]) -> None:
    """A row of totals under an unusual name would be stacked as a storey."""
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


def _review_headings(grid: Grid, inputs: Mapping[str, Input], reference: Reference) -> None:
    """A column that is dropped must never be one that was meant to be read."""
    seen: dict[str, Heading] = {}
    excused = set(map(squeezed, _ignored(reference)))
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
    for heading in (
        each for each in grid.headings if each.key not in ("", NAME) and row.at(each) not in _BLANKS
    ):
        is_number = heading.key not in inputs or inputs[heading.key].type in ("number", "integer")
        values[heading.key] = cell = read_cell(grid, row, heading, is_number)
        is_mass = any(word in folded(heading.text).split() for word in _MASS_WORDS)
        if is_mass and isinstance(cell.value, Numeral) and not cell.value.unit:
            raise InputError(
                "A mass needs its unit.", cell.place, f"Write it in the heading, as in {heading.text} (kg)."
            )
    entry = Entry(name, values, place)
    return None if is_note(row) or (scope.order_by and _is_base(entry, inputs, scope)) else entry


def is_note(row: Row) -> bool:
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
