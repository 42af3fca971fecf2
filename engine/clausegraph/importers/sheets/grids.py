"""Finds the table within a sheet: its header, its units and its rows, past any titles, notes and totals."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place, quoted
from clausegraph.files.words import folded
from clausegraph.importers.sheets.model import Sheet, Uncalculated
from clausegraph.importers.sheets.numerals import Numeral, decimal_marks, looks_like_unit, read_numeral
from clausegraph.importers.sheets.rows import Heading, Reason, Row, reason_to_pass

__all__ = ["NAME", "UNIT_HEADINGS", "Grid", "Heading", "Row", "find_grid"]

_BRACKETED_UNIT = re.compile(r"(.*?\S) ?[(\[]\s*([^\s()\[\]0-9][^()\[\]]*)[)\]]")
_TRAILING_UNIT = re.compile(r"(.*\S)(?:, ?|[ _])([^\s,_]+)")
UNIT_HEADINGS = ("unit", "units", "unite", "unites")
NAME = "name"
_NO_UNIT = ("text", "unitless")


@dataclass(frozen=True)
class Grid:
    """A table that has been found. Its rows are loaded when they are first asked for."""

    sheet: Sheet
    # The row of headings, and any row of units.
    header: list[Row]
    headings: list[Heading]

    @property
    def header_row(self) -> int:
        return self.header[0].number

    @property
    def rows(self) -> list[Row]:
        return self._sorted[0]

    @property
    def passed(self) -> list[tuple[Row, Reason]]:
        """Each row under the header is either here or among `rows`."""
        return self._sorted[1]

    @cached_property
    def _sorted(self) -> tuple[list[Row], list[tuple[Row, Reason]]]:
        header, names = [row.cells for row in self.header], self.heading(NAME)
        rows, passed = [], []
        for number, cells in self.sheet.rows:
            if number <= self.header[-1].number:
                continue
            row = Row(number, cells)
            if reason := reason_to_pass(row, header, names):
                passed.append((row, reason))
            elif self.sheet.delimiter and len(cells) > len(header[0]):
                raise InputError(
                    f"The row has {len(cells)} cells, but the header has {len(header[0])}.",
                    self.sheet.place(number),
                    "If a number holds a comma, write it with a decimal point and no separator. Otherwise add a heading.",
                )
            else:
                rows.append(row)
        return rows, passed

    def heading(self, key: str) -> Heading | None:
        return next((each for each in self.headings if each.key == key), None)

    @property
    def title_rows(self) -> list[Row]:
        return [Row(*row) for row in self.sheet.head if row[0] < self.header_row]

    @cached_property
    def title(self) -> str:
        """All that is written above the header."""
        return " ".join(str(cell) for row in self.title_rows for cell in row.cells)

    def place(self, row: Row, heading: Heading) -> Place:
        return self.sheet.place(row.number, heading.column)

    def text(self, row: Row, heading: Heading) -> str:
        return str(self._value(row, heading))

    def _value(self, row: Row, heading: Heading) -> Any:
        cell = row.at(heading)
        if isinstance(cell, Uncalculated):
            raise InputError(
                f"The formula {quoted(str(cell))} has never been calculated.",
                self.place(row, heading),
                "Open the workbook in Excel, and save it.",
            )
        return cell

    @cached_property
    def _marks(self) -> dict[int, frozenset[str]]:
        """By column. Labels such as 1.10 prove nothing, so the whole table is heard only in columns of values."""
        own = {each.column: decimal_marks(row.at(each) for row in self.rows) for each in self.headings}
        shared = frozenset().union(
            *(own[each.column] for each in self.headings if each.key not in ("", NAME))
        )
        return {column: marks or shared for column, marks in own.items()}

    def numeral(self, row: Row, heading: Heading) -> Numeral | None:
        """The cell as a number, with its own unit or else its column's; None if it is not one."""
        cell = self._value(row, heading)
        if isinstance(cell, int | float) and not isinstance(cell, bool):
            return Numeral(float(cell), heading.unit) if abs(cell) < 1e300 else None
        if not isinstance(cell, str):
            return cell if isinstance(cell, Numeral) else None
        if "'" in cell and '"' in cell:
            return None
        found = read_numeral(
            cell, self.place(row, heading), self._marks[heading.column], self.sheet.delimiter == ";"
        )
        return found and found._replace(unit=found.unit or heading.unit)


def find_grid(
    sheet: Sheet, recognise: Callable[[str], str], is_header: Callable[[set[str]], bool]
) -> Grid | None:
    """`recognise` gives the key of a heading's words, and `is_header` says whether a row's keys make a header."""

    @cache
    def meaning(text: str) -> Heading:
        return _heading(0, text, recognise)

    for index, (_, cells) in enumerate(sheet.head[: limits.TITLE_ROWS]):
        cells = cells[: limits.TABLE_COLUMNS]
        if not is_header({meaning(cell).key for cell in cells if isinstance(cell, str)} - {""}):
            continue
        header = [Row(*row) for row in sheet.head[index : index + 2]]
        headings = [meaning(str(cell))._replace(column=column) for column, cell in enumerate(cells)]
        if len(header) == 1 or not _is_units_row(header[1], headings):
            return Grid(sheet, header[:1], headings)
        units = header[1]
        headings = [
            _with_unit(each, str(units.at(each)), sheet.place(units.number, each.column)) for each in headings
        ]
        return Grid(sheet, header, headings)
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
    if all(folded(str(cell)) in _NO_UNIT for cell in row.filled) and len(row.filled) > 1:
        return True
    known = {each: str(row.at(each)) for each in headings if each.key and row.at(each) != ""}
    known = {
        each: cell
        for each, cell in known.items()
        if folded(cell) not in _NO_UNIT and folded(cell) not in UNIT_HEADINGS
    }
    # A row with a name or a figure is data, even if the name is m or the first cell is blank.
    if any(each.key == NAME and folded(cell) for each, cell in known.items()):
        return False
    cells = list(known.values())
    has_figure = any(cell.lstrip("-+=.")[:1].isdigit() for cell in cells)
    is_unlabelled = row.cells[0] == "" and not has_figure
    has_unit = any(looks_like_unit(str(cell)) for cell in (cells or row.cells))
    return has_unit and (is_unlabelled or all(map(looks_like_unit, cells)))


def _with_unit(heading: Heading, cell: str, place: Place) -> Heading:
    unit = "" if folded(cell) in _NO_UNIT else cell.strip("()[]-")
    if heading.unit and unit and heading.unit.casefold() != unit.casefold():
        raise InputError(
            f"The unit {quoted(unit)} contradicts the heading {quoted(heading.text)}.", place, "Keep one."
        )
    return heading._replace(unit=unit or heading.unit)
