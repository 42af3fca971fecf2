"""One ETABS table as it is being read: where it ends, and its cells with their units."""

from collections.abc import Callable

from clausegraph.errors import InputError, quoted
from clausegraph.importers.cells import Sourced, read_cell
from clausegraph.importers.etabs.catalogue import CASE
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import NAME, Grid, Heading, Row
from clausegraph.importers.sheets.ledger import account_for, pass_rows
from clausegraph.importers.sheets.model import table_title
from clausegraph.importers.sheets.numerals import Numeral
from clausegraph.importers.sheets.review import review_cells
from clausegraph.importers.units import with_stated_unit


class Export:
    """`rows` narrows only through `keep`, so that each row that is dropped is listed."""

    def __init__(self, reference: Reference, grid: Grid, purpose: str) -> None:
        self.reference, self.grid, self.purpose = reference, grid, purpose
        self.headings = {heading.key: heading for heading in reversed(grid.headings) if heading.key}
        self.used: set[Heading] = set()
        self.rows = self._own_rows()

    def has(self, key: str) -> bool:
        return key in self.headings

    def heading(self, key: str) -> Heading:
        if key not in self.headings:
            place = self.grid.sheet.place(self.grid.header_row)
            raise InputError(f"The table has no {key} column.", place, "Export it whole.")
        self.used.add(self.headings[key])
        return self.headings[key]

    def text(self, row: Row, key: str) -> str:
        """Nothing, if the table has no such column."""
        return self.grid.text(row, self.heading(key)) if key in self.headings else ""

    def number(self, row: Row, key: str) -> Sourced:
        cell = read_cell(self.grid, row, self.heading(key))
        if not isinstance(cell.value, Numeral):
            raise InputError(f"{quoted(cell.value)} is not a number.", cell.place, "Export the table again.")
        return cell

    def size(self, row: Row, key: str) -> float:
        value: float = self.number(row, key).value.value
        return abs(value)

    def measured(self, row: Row, key: str, kind: str) -> Sourced:
        """A number that must have a unit. `kind` is any unit of the right kind."""
        cell = with_stated_unit(self.number(row, key), self.reference, kind)
        if not cell.value.unit:
            fix = f"Export the table with its row of units, or state the model's, as in unit: {kind} beside file:."
            raise InputError(
                f"The column {self.headings[key].text} has no unit, and ETABS may use any.", cell.place, fix
            )
        return cell

    def keep(self, is_wanted: Callable[[Row], bool], why: str) -> None:
        kept: list[Row] = []
        dropped: list[Row] = []
        for row in self.rows:
            (kept if is_wanted(row) else dropped).append(row)
        self.rows = kept
        pass_rows(self.reference.sources, self.grid.sheet, dropped, f"{why}, for {self.purpose}")

    def warn(self, text: str) -> None:
        self.reference.sources.warn(f"{self.purpose}: {text}")

    def close(self) -> None:
        """Check the cells that were read, and account for the rest."""
        for warning in review_cells(self.grid, self.rows, self.used):
            self.reference.sources.warn(warning)
        account_for(self.reference.sources, self.grid, self.used, self.purpose)

    def _own_rows(self) -> list[Row]:
        """Engineers add their own working under an export. It starts at the first row without the table's labels."""
        rows, sheet = self.grid.rows, self.grid.sheet
        labels = [self.headings[key] for key in (NAME, CASE, "mode") if key in self.headings]
        titles = [row.number for row, _ in self.grid.passed if table_title(row.cells)]
        next_table = min(titles, default=float("inf"))

        def is_labelled(row: Row) -> bool:
            return all(row.at(heading) != "" for heading in labels) and len(row.filled) > 1

        end, previous, follows_gap = len(rows), self.grid.header[-1].number, False
        for index, row in enumerate(rows):
            follows_gap = index > 0 and row.number > previous + 1
            is_words = all(isinstance(cell, str) and not cell[-1:].isdigit() for cell in row.cells)
            if row.number > next_table or (follows_gap and (is_words or not is_labelled(row))):
                end = index
                break
            if not is_labelled(row):
                if any(map(is_labelled, rows[index + 1 :])):
                    fix = "Export the table again, and leave a blank row above any working of your own."
                    raise InputError(
                        "This row lacks its storey, its case or its values.", sheet.place(row.number), fix
                    )
                end = index
                break
            previous = row.number
        pass_rows(self.reference.sources, sheet, rows[end:], "under the end of the table")
        # Without a blank row between, or with storeys further down, the end is less sure.
        if rows[end:] and (not follows_gap or any(map(is_labelled, rows[end:]))):
            self.reference.sources.warn(
                f"{sheet.place()}: the table is taken to end before row {rows[end].number}. What follows is not read."
            )
        return rows[:end]
