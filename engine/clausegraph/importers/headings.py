"""Which project key a heading means, and which headings are too doubtful to pass."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from difflib import get_close_matches

from clausegraph.errors import InputError, listing, quoted
from clausegraph.files.words import folded, squeezed
from clausegraph.importers.interface import STEP, VAGUE_STEP
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import NAME, Grid, Heading
from clausegraph.importers.sheets.ledger import column_label, unread_columns
from clausegraph.rules.model import Input, Scope

STEP_SPELLINGS = {
    **dict.fromkeys(
        ("storeyheight", "storyheight", "floorheight", "floortofloor", "hs", "hauteurdetage", "hauteuretage"),
        STEP,
    ),
    **dict.fromkeys(("height", "hauteur"), VAGUE_STEP),
}
_LONGEST_SYMBOL = 2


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


def is_other_symbol(text: str, key: str) -> bool:
    """A symbol's case can be its meaning: tf is a thickness, and Tf a force."""
    symbol, rest = text[: len(key)], text[len(key) :]
    return (
        len(key) <= _LONGEST_SYMBOL
        and symbol != key
        and symbol.casefold() == key.casefold()
        and not rest[:1].isalpha()
    )


def settled(
    grid: Grid, inputs: Mapping[str, Input], reference: Reference, renamed: Mapping[str, object]
) -> Grid:
    """The table, in which a column that is dropped is never one that was plainly meant to be read."""
    ignored = reference.texts("ignore")
    headings: list[Heading] = []
    excused = set(map(squeezed, ignored))
    found = {heading.key for heading in grid.headings}
    incidental = {key for key, entry in inputs.items() if key not in renamed and _is_incidental(entry, found)}
    inputs = {key: entry for key, entry in inputs.items() if key not in incidental}
    for heading in grid.headings:
        if heading.text in ignored or heading.key in incidental:
            heading = heading._replace(key="")
        elif (
            heading.key in inputs
            and heading.key not in renamed
            and _is_in_doubt(heading, inputs[heading.key])
        ):
            _report_symbol(grid, heading, inputs[heading.key], reference)
            excused.add(squeezed(heading.text))
            heading = heading._replace(key="")
        elif heading.key == NAME and any(each.key == NAME for each in headings):
            # The first column of names serves.
            excused.add(squeezed(heading.text))
            heading = heading._replace(key="")
        headings.append(heading)
    grid = replace(grid, headings=headings)
    if grid.heading(NAME) is None:
        raise InputError("The column of names cannot be ignored.", reference.place, "Take it out of ignore.")
    for key, text in renamed.items():
        if grid.heading(key) is None:
            place = grid.sheet.place(grid.header_row)
            raise InputError(
                f"No column is headed {quoted(text)}.", place, f"Correct columns: {{{key}: ...}}."
            )
    return _without_doubt(grid, inputs, reference, excused)


def _is_incidental(entry: Input, columns: set[str]) -> bool:
    lacks_company = bool(entry.column_with) and columns.isdisjoint(entry.column_with)
    return lacks_company or not columns.isdisjoint(entry.column_unless)


def _is_in_doubt(heading: Heading, entry: Input) -> bool:
    return is_other_symbol(heading.text, entry.key) and heading.text[: len(entry.key)] not in entry.aliases


def _report_symbol(grid: Grid, heading: Heading, entry: Input, reference: Reference) -> None:
    cause = (
        f"The column {quoted(heading.text)} of {reference.file} is not read as {entry.key} ({entry.title.lower()}), "
        "since a symbol's letter case can change its meaning."
    )
    fix = f"Head it {entry.key}, or list it under ignore."
    # A default would take the column's place unseen.
    if entry.default is not None:
        raise InputError(cause, grid.sheet.place(grid.header_row, heading.column), fix)
    reference.sources.warn(f"{cause} {fix}")


def _without_doubt(grid: Grid, inputs: Mapping[str, Input], reference: Reference, excused: set[str]) -> Grid:
    read: dict[str, Heading] = {}
    for heading in (each for each in grid.headings if each.key):
        if read.setdefault(heading.key, heading) is not heading:
            raise InputError(
                f"{quoted(read[heading.key].text)} and {quoted(heading.text)} both give {heading.key}.",
                grid.sheet.place(grid.header_row, heading.column),
                f"Remove one, or choose with columns: {{{heading.key}: ...}}.",
            )
    unread = [each for each in unread_columns(grid, read.values()) if squeezed(each.text) not in excused]
    for heading in unread:
        if key := near_key(heading, {key: entry for key, entry in inputs.items() if key not in read}):
            fix = f"If it is {key} ({inputs[key].title.lower()}), head it so, or add columns: {{{key}: {heading.text}}}."
            fix += f" If not, add ignore: [{heading.text}]."
            place = grid.sheet.place(grid.header_row, heading.column)
            raise InputError(f"The column {quoted(heading.text)} is not understood.", place, fix)
    if unread:
        reference.sources.warn(
            f"These columns of {reference.file} were not read: {listing(map(column_label, unread))}. "
            "List them under ignore to confirm."
        )
    return grid


def near_key(heading: Heading, inputs: Mapping[str, Input]) -> str:
    """The key that a heading, or one of its words, may be a misspelling of; or nothing."""
    spellings = {
        folded(word): key
        for key, entry in inputs.items()
        for word in (key, *entry.aliases)
        if len(word) > _LONGEST_SYMBOL
    }
    words = folded(heading.text)
    for part in (words, *words.split()):
        for match in get_close_matches(part, spellings, 1, 0.8):
            return spellings[match]
    return ""
