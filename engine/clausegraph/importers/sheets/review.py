"""Refuses or warns of layouts that would otherwise be misread in silence."""

import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress

from clausegraph.errors import InputError, listing, quoted
from clausegraph.files.words import folded
from clausegraph.importers.sheets.grids import UNIT_HEADINGS, Grid, Heading, Row
from clausegraph.importers.sheets.model import column_letters
from clausegraph.importers.sheets.rows import Reason

# Short units are ordinary words too, so they count only in brackets. One after a number is a remark.
_MENTION = re.compile(
    r"[(\[](in|m|k|t|N|po|pi|%)[)\]]|(?<![0-9] )(?<![\w/])"
    r"(kips?|lbs?|pounds|kg|tonnes?|[kM]N|feet|ft|pieds|inch(?:es)?|pouces|[cm]m|[kp]si)(?![\w/²])",
    re.IGNORECASE,
)


def review_layout(grid: Grid, units: Mapping[Heading, str]) -> list[str]:
    """The warnings. `units` holds each column that is read, with the unit that a bare number in it would take."""
    for heading in grid.headings:
        if folded(heading.text) in UNIT_HEADINGS and any(_bare(grid, each, units) for each in units):
            fix = "Write each unit in its column's heading, as in weight (kip)."
            raise InputError(
                "A column of units is not read.", grid.sheet.place(grid.header_row, heading.column), fix
            )
    _require_own_units(grid, units)
    return [*review_cells(grid, grid.rows, units), *_doubtful_rows(grid, units)]


def review_cells(grid: Grid, rows: list[Row], headings: Iterable[Heading]) -> list[str]:
    """The warnings of what a workbook hides about the cells that are read."""
    sheet, body = grid.sheet, grid.sheet.body
    numbers, columns = {row.number for row in rows}, {heading.column for heading in headings}
    for number, column in sorted(body.merged_down):
        if number in numbers and column in columns:
            fix = "Unmerge it, and give each row its own value."
            raise InputError("The cell is merged over several rows.", sheet.place(number, column), fix)
    warnings = []
    if hidden := sorted(numbers & body.hidden_rows):
        warnings.append(f"{sheet.place()}: hidden rows are read like any other ({listing(hidden[:8])}).")
    if letters := [column_letters(column) for column in sorted(columns & body.hidden_columns)]:
        warnings.append(f"{sheet.place()}: hidden columns are read like any other ({listing(letters)}).")
    stale = [
        f"{column_letters(column)}{number}"
        for number, column in sorted(body.doubtful)
        if number in numbers and column in columns
    ]
    if stale:
        warnings.append(
            f"{sheet.place()}: the formulas in {listing(stale[:8])} may not have been calculated. "
            "Press Ctrl+Alt+F9 in Excel, and save."
        )
    return warnings


def _doubtful_rows(grid: Grid, headings: Iterable[Heading]) -> list[str]:
    """Rows that a rule passes over, but that may have been meant as data."""
    warnings, start = [], 0
    for row, reason in grid.passed:
        place, label = grid.sheet.place(row.number), str(row.filled[0])
        is_among_rows = bool(grid.rows) and grid.rows[0].number < row.number < grid.rows[-1].number
        if reason is Reason.NOTE and is_among_rows and not label.startswith("#"):
            warnings.append(f"{place}: {quoted(label)} has no values, so it is taken as a note.")
        if reason is Reason.TOTAL:
            if not _adds_up(grid, row, start, headings):
                warnings.append(
                    f"{place}: {quoted(label)} is taken as a total, but the rows above do not add up to it."
                )
            start = row.number
    return warnings


def _adds_up(grid: Grid, total: Row, start: int, headings: Iterable[Heading]) -> bool:
    """Whether a figure in the row is the sum of all rows above, or of those since the last total; or it has none."""
    agreements = []
    for heading in headings:
        if stated := _figure(grid, total, heading):
            figures = {
                row.number: _figure(grid, row, heading) for row in grid.rows if row.number < total.number
            }
            sums = (sum(figures.values()), sum(value for number, value in figures.items() if number > start))
            agreements += [math.isclose(stated, each, rel_tol=0.005) for each in sums]
    return any(agreements) or not agreements


def _figure(grid: Grid, row: Row, heading: Heading) -> float:
    # A cell that cannot be read is refused where it is used.
    with suppress(InputError):
        if numeral := grid.numeral(row, heading):
            return numeral.value
    return 0


def _bare(grid: Grid, heading: Heading, units: Mapping[Heading, str]) -> bool:
    if not units[heading]:
        return False
    numerals = (grid.numeral(row, heading) for row in grid.rows)
    return any(numeral and not numeral.unit for numeral in numerals)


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
