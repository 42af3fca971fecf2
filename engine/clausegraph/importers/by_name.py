"""An engineer's own table of one value by level, such as displacements."""

from clausegraph.errors import InputError, listing, quoted
from clausegraph.files.words import folded, name_among, squeezed
from clausegraph.importers.cells import Sourced, read_cell
from clausegraph.importers.etabs.catalogue import is_exported
from clausegraph.importers.headings import name_spellings
from clausegraph.importers.interface import BASE, Answer, Request
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import NAME, Grid, Heading, Row, find_grid
from clausegraph.importers.sheets.ledger import pass_rows
from clausegraph.importers.sheets.model import Sheet
from clausegraph.importers.units import with_stated_unit

# A column for this direction is preferred to one with the bare name, and that to one with the direction's alone.
_OWN, _BARE, _DIRECTION_ALONE = _TIERS = ("tier0", "tier1", "tier2")
_EXPORT_OPTIONS = ("case", "case_type", "tower", "diaphragm")


def _direction(reference: Reference, request: Request) -> str:
    return reference.text("direction") or request.direction


def _headings(reference: Reference, request: Request) -> dict[str, list[str]]:
    """The headings that could hold the input, by tier."""
    if column := reference.text("column"):
        return {_OWN: [column]}
    entry, direction = request.entry, _direction(reference, request)
    words = [entry.key, entry.key.removesuffix("s"), entry.key.removesuffix("es"), *entry.aliases]
    own = [form for word in words for form in (f"{word} {direction}", f"{direction} {word}")]
    return {_OWN: own, _BARE: words, _DIRECTION_ALONE: [direction, f"u{direction}", f"d{direction}"]}


def _grids(reference: Reference, request: Request) -> list[tuple[Sheet, Grid]]:
    spelt = name_spellings(request.scope)
    for tier, words in reversed(_headings(reference, request).items()):
        spelt |= dict.fromkeys(map(squeezed, words), tier)
    grids = []
    for sheet in reference.sheets():
        if not is_exported(sheet):
            grid = find_grid(sheet, lambda text: spelt.get(squeezed(text), ""), lambda keys: keys > {NAME})
            grids += [(sheet, grid)] if grid else []
    return grids


def own_sheets(reference: Reference, request: Request) -> list[Sheet]:
    """Those that hold such a table."""
    return [sheet for sheet, _ in _grids(reference, request)]


def read_by_name(reference: Reference, request: Request) -> Answer:
    entry, direction = request.entry, _direction(reference, request)
    headings = _headings(reference, request)
    purpose = f"{entry.key} for {direction}"
    fix = f"Head its columns name and {headings[_OWN][0]}, or add column: with the heading to read."
    sheet_names = {squeezed(word) for word in (entry.key, *headings[_OWN], *headings.get(_BARE, ()))}
    grid = reference.only(_grids(reference, request), purpose, fix, sheet_names.__contains__)
    named, heading = grid.heading(NAME), _best_column(grid, reference, purpose)
    assert named is not None
    directions = next((each for each in grid.headings if squeezed(each.text) in ("direction", "dir")), None)
    units = {named: "", heading: entry.unit} | ({directions: ""} if directions else {})
    reference.accept(grid, units, purpose)
    if unused := [option for option in _EXPORT_OPTIONS if reference.texts(option)]:
        reference.sources.warn(
            f"{purpose}: {listing(unused)} is not used, since {reference.file} is no ETABS table."
        )
    found: dict[str, Sourced] = {}
    for row in _in_direction(grid, directions, direction, reference):
        name = grid.text(row, named)
        if name in found:
            raise InputError(
                f"{quoted(name)} is listed twice.", grid.sheet.place(row.number), "Keep one row."
            )
        if row.at(heading) == "":
            pass_rows(reference.sources, grid.sheet, [row], f"with no {purpose}")
        elif _is_at_or_below_base(name, request):
            pass_rows(reference.sources, grid.sheet, [row], "at or below the base")
        else:
            cell = read_cell(grid, row, heading, entry.type in ("number", "integer"))
            found[name] = with_stated_unit(cell, reference, entry.unit)
    return Answer(found)


def _is_at_or_below_base(name: str, request: Request) -> bool:
    if name_among(name, request.names):
        return False
    return squeezed(name) == BASE or name_among(name, request.left_out) is not None


def _best_column(grid: Grid, reference: Reference, purpose: str) -> Heading:
    best = min(each.key for each in grid.headings if each.key in _TIERS)
    heading, *rivals = (each for each in grid.headings if each.key == best)
    if rivals:
        raise InputError(
            f"Two columns could give {purpose}.", grid.sheet.place(grid.header_row), "Rename one."
        )
    # A bare X says nothing of what it holds, so other columns might be the ones meant.
    unread = [
        quoted(each.text)
        for each in grid.headings
        if not each.key and len(folded(each.text).partition(" ")[0]) > 2
    ]
    if best == _DIRECTION_ALONE and unread:
        reference.sources.warn(
            f"{purpose} are read from the column {quoted(heading.text)} of {reference.file}, "
            f"not {listing(unread[:6], 'or')}. Name it under column to confirm."
        )
    return heading


def _in_direction(grid: Grid, heading: Heading | None, direction: str, reference: Reference) -> list[Row]:
    if heading is None:
        return grid.rows
    along: list[Row] = []
    others: list[Row] = []
    for row in grid.rows:
        (along if squeezed(grid.text(row, heading)) == squeezed(direction) else others).append(row)
    if not along:
        fix = "Add its rows, or add direction: with the name that the table uses."
        raise InputError(
            f"No row is for direction {direction}.", grid.sheet.place(grid.header_row, heading.column), fix
        )
    pass_rows(reference.sources, grid.sheet, others, f"not in direction {direction}")
    return along
