"""Refuses or warns of layouts in an engineer's own table that would otherwise be misread in silence."""

import re
from collections.abc import Mapping

from clausegraph.errors import InputError, listing, quoted
from clausegraph.files.grids import UNIT_HEADINGS, Grid, Heading
from clausegraph.files.sheets import column_letters
from clausegraph.files.words import folded

# Short units are ordinary words too, so they count only in brackets. One after a number is a remark.
_MENTION = re.compile(
    r"[(\[](in|m|k|t|N|po|pi|%)[)\]]|(?<![0-9] )(?<![\w/])"
    r"(kips?|lbs?|pounds|kg|tonnes?|[kM]N|feet|ft|pieds|inch(?:es)?|pouces|[cm]m|[kp]si)(?![\w/²])",
    re.IGNORECASE,
)


def review_layout(grid: Grid, units: Mapping[Heading, str], warnings: list[str]) -> None:
    """`units` holds each column that is read, with the unit that a bare number in it would take."""
    sheet = grid.sheet
    for heading in grid.headings:
        if folded(heading.text) in UNIT_HEADINGS and any(_bare(grid, each, units) for each in units):
            fix = "Write each unit in its column's heading, as in weight (kip)."
            raise InputError(
                "A column of units is not read.", sheet.place(grid.header_row, heading.column), fix
            )
    _require_own_units(grid, units)
    for row in grid.rows if sheet.merged_down else ():
        for heading in units:
            if f"{column_letters(heading.column)}{row.number}" in sheet.merged_down:
                fix = "Unmerge it, and give each row its own value."
                raise InputError("The cell is merged over several rows.", grid.place(row, heading), fix)
    if hidden := [str(row.number) for row in grid.rows if row.number in sheet.hidden_rows]:
        warnings.append(f"{sheet.place()}: hidden rows are read like any other ({listing(hidden[:8])}).")


def _bare(grid: Grid, heading: Heading, units: Mapping[Heading, str]) -> bool:
    numerals = (grid.numeral(row, heading) for row in grid.rows)
    return bool(units[heading]) and any(numeral and not numeral.unit for numeral in numerals)


def _require_own_units(grid: Grid, units: Mapping[Heading, str]) -> None:
    taken = {(heading.unit or unit).casefold() for heading, unit in units.items()}
    foreign = [
        word for found in _MENTION.findall(grid.title) if (word := "".join(found)).casefold() not in taken
    ]
    if foreign and (bare := next((each for each in units if _bare(grid, each, units)), None)):
        raise InputError(
            f"The lines above the header mention {foreign[0]}, but {quoted(bare.text)} has no unit of its own.",
            grid.sheet.place(grid.header_row, bare.column),
            "Write each column's unit in its own heading, in brackets.",
        )
