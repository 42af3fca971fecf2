"""Finds the table within a sheet: its header, its units and its rows, past any titles, notes and totals."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from clausegraph import limits
from clausegraph.errors import InputError, Place, quoted
from clausegraph.files.numerals import Numeral, decimal_marks, looks_like_unit, read_numeral
from clausegraph.files.sheets import Sheet
from clausegraph.files.words import folded

_BRACKETED_UNIT = re.compile(r"(.*?\S) ?[(\[]\s*([^\s()\[\]0-9][^()\[\]]*)[)\]]")
_TRAILING_UNIT = re.compile(r"(.*\S)(?:, ?|[ _])([^\s,_]+)")
_TOTAL = re.compile("(?:grand |sub ?|sous |building )?(?:totals?|totaux)(?: general| weight)?|sum|somme|σ")
UNIT_HEADINGS = ("unit", "units", "unite", "unites")


class Heading(NamedTuple):
    """`key` is empty for a column that means nothing to the reader."""

    column: int
    text: str
    key: str
    unit: str


class Row(NamedTuple):
    number: int
    cells: list[Any]

    def at(self, heading: Heading) -> Any:
        return self.cells[heading.column] if heading.column < len(self.cells) else ""


@dataclass(frozen=True)
class Grid:
    sheet: Sheet
    header_row: int
    headings: list[Heading]
    rows: list[Row]

    def heading(self, key: str) -> Heading | None:
        return next((each for each in self.headings if each.key == key), None)

    @cached_property
    def title(self) -> str:
        """All that is written above the header."""
        return " ".join(
            str(cell) for number, cells in self.sheet.rows if number < self.header_row for cell in cells
        )

    def place(self, row: Row, heading: Heading) -> Place:
        return self.sheet.place(row.number, heading.column)

    def text(self, row: Row, heading: Heading) -> str:
        cell = row.at(heading)
        return str(int(cell) if isinstance(cell, float) and cell.is_integer() else cell)

    @cached_property
    def _marks(self) -> dict[int, frozenset[str]]:
        """By column. Labels such as 1.10 prove nothing, so the whole table is heard only in columns of values."""
        own = {each.column: decimal_marks(row.at(each) for row in self.rows) for each in self.headings}
        shared = frozenset().union(
            *(own[each.column] for each in self.headings if each.key not in ("", "name"))
        )
        return {column: marks or shared for column, marks in own.items()}

    def numeral(self, row: Row, heading: Heading) -> Numeral | None:
        """The cell as a number, with its own unit or else its column's; None if it is not one."""
        cell = row.at(heading)
        if isinstance(cell, int | float) and not isinstance(cell, bool):
            return Numeral(float(cell), heading.unit) if abs(cell) < 1e300 else None
        if not isinstance(cell, str):
            return cell if isinstance(cell, Numeral) else None
        if "'" in cell and '"' in cell:
            return None
        found = read_numeral(
            cell, self.place(row, heading), self._marks[heading.column], self.sheet.delimiter == ";"
        )
        return found and Numeral(found.value, found.unit or heading.unit)


def find_grid(
    sheet: Sheet, recognise: Callable[[str], str], is_header: Callable[[set[str]], bool]
) -> Grid | None:
    """`recognise` gives the key of a heading's words, and `is_header` says whether a row's keys make a header."""
    for index, (number, cells) in enumerate(sheet.rows[: limits.TITLE_ROWS]):
        headings = [
            _heading(column, str(cell), recognise)
            for column, cell in enumerate(cells[: limits.TABLE_COLUMNS])
        ]
        if is_header({each.key for each in headings} - {""}):
            rows = [Row(*row) for row in sheet.rows[index + 1 :]]
            if rows and _is_units_row(rows[0], headings):
                headings = [
                    _with_unit(each, str(rows[0].at(each)), sheet.place(rows[0].number, each.column))
                    for each in headings
                ]
                rows = rows[1:]
            return Grid(sheet, number, headings, list(_data_rows(sheet, cells, rows)))
    return None


def _heading(column: int, text: str, recognise: Callable[[str], str]) -> Heading:
    bracketed, trailing = (pattern.fullmatch(text[:200]) for pattern in (_BRACKETED_UNIT, _TRAILING_UNIT))
    if (
        bracketed
        and bracketed[2].isalpha()
        and not looks_like_unit(bracketed[2])
        and (key := recognise(text))
    ):
        return Heading(column, text, key, "")
    if bracketed and (key := recognise(bracketed[1])):
        return Heading(column, text, key, bracketed[2].strip())
    if key := recognise(text):
        return Heading(column, text, key, "")
    if trailing and (key := recognise(trailing[1])) and looks_like_unit(trailing[2]):
        return Heading(column, text, key, trailing[2])
    return Heading(column, text, "", "")


def _is_units_row(row: Row, headings: list[Heading]) -> bool:
    """Every cell under a known heading is a unit or blank. The first may instead say "units"."""
    cells = [str(row.at(each)) for each in headings if each.key and row.at(each) != ""]
    cells = [cell for cell in cells if folded(cell) not in (*UNIT_HEADINGS, "text")]
    is_unlabelled = row.cells[0] == "" and not any(char.isdigit() for cell in cells for char in cell[:1])
    has_unit = any(looks_like_unit(str(cell)) for cell in (cells or row.cells))
    return has_unit and (is_unlabelled or all(map(looks_like_unit, cells)))


def _with_unit(heading: Heading, cell: str, place: Place) -> Heading:
    unit = cell.strip("()[]-")
    if heading.unit and unit and heading.unit.casefold() != unit.casefold():
        raise InputError(
            f"The unit {quoted(unit)} contradicts the heading {quoted(heading.text)}.", place, "Keep one."
        )
    return heading._replace(unit=unit or heading.unit)


def _data_rows(sheet: Sheet, header: list[Any], rows: list[Row]) -> Iterator[Row]:
    for row in rows:
        first = next(cell for cell in row.cells if cell != "")
        if row.cells == header or (
            isinstance(first, str)
            and ((first.startswith("#") and len(row.cells) < len(header)) or _TOTAL.fullmatch(folded(first)))
        ):
            continue
        if sheet.delimiter and len(row.cells) > len(header):
            raise InputError(
                f"The row has {len(row.cells)} cells, but the header has {len(header)}.",
                sheet.place(row.number),
                "If a number holds a comma, write it with a decimal point and no separator. Otherwise add a heading.",
            )
        yield row
