"""A value read from a table, with the cell that it came from."""

from typing import Any, NamedTuple

from clausegraph.errors import Place
from clausegraph.files.sources import last_name
from clausegraph.importers.sheets.grids import Grid, Heading, Row


class Sourced(NamedTuple):
    """`value` is a Numeral where a number was wanted and found, and otherwise text."""

    value: Any
    place: Place

    @property
    def origin(self) -> str:
        return f"{last_name(self.place.file)}, {self.place.path}"


def read_cell(grid: Grid, row: Row, heading: Heading, is_number: bool = True) -> Sourced:
    numeral = grid.numeral(row, heading) if is_number else None
    return Sourced(grid.text(row, heading) if numeral is None else numeral, grid.place(row, heading))
