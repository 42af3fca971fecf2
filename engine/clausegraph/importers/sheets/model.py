"""A CSV file or a worksheet, as rows of cells."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from clausegraph import limits
from clausegraph.errors import InputError, Place

# Each row has its number as a spreadsheet shows it. Cells are trimmed text, or a workbook's own values.
Rows = list[tuple[int, list[Any]]]
# A row's number and a column's index.
Position = tuple[int, int]
# Enough for the titles, the header and the row of units.
HEAD_ROWS = limits.TITLE_ROWS + 1


class Uncalculated(NamedTuple):
    """A formula whose value was never worked out, as when a script wrote the workbook."""

    formula: str

    def __str__(self) -> str:
        return f"={self.formula}"


@dataclass
class Body:
    """All of a sheet's rows, and what their bare values do not show."""

    rows: Rows = field(default_factory=list)
    # The first cell of each merge over several rows.
    merged_down: set[Position] = field(default_factory=set)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    # Formulas whose saved values may be out of date.
    doubtful: set[Position] = field(default_factory=set)


@dataclass(eq=False)
class Sheet:
    """Its `head` is enough to tell what it holds. The rest is loaded only if it is needed."""

    file: str
    name: str
    head: Rows
    load: Callable[[], Body]
    delimiter: str = ""
    is_hidden: bool = False
    was_read: bool = False
    # What a layout has made of the head, so that it looks only once.
    memo: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def body(self) -> Body:
        return self.load()

    @property
    def rows(self) -> Rows:
        return self.body.rows

    def place(self, row: int | None = None, column: int | None = None) -> Place:
        parts = [f"sheet {self.name}"] if self.name else []
        if row is not None:
            parts.append(f"row {row}" if column is None else f"cell {column_letters(column)}{row}")
        return Place(self.file, None, ", ".join(parts))


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def column_index(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def table_title(cells: Sequence[Any]) -> str:
    """The name in a row such as "TABLE:  Story Drifts", with which analysis programs begin each table."""
    first = next((cell for cell in cells if cell != ""), "")
    if isinstance(first, str) and first.startswith("TABLE:"):
        return first.removeprefix("TABLE:").strip(' "')
    return ""


def too_many_cells(place: Place) -> InputError:
    return InputError(f"The table has over {limits.TABLE_CELLS} cells.", place, "Remove what is not needed.")


def filled_rows(rows: Iterable[tuple[int, Sequence[Any]]]) -> Iterator[tuple[int, list[Any]]]:
    """The rows that hold something, trimmed."""
    for number, row in rows:
        cells = [_trimmed(cell) for cell in row]
        while cells and cells[-1] == "":
            cells.pop()
        if cells:
            yield number, cells


def _trimmed(cell: Any) -> Any:
    if isinstance(cell, str):
        return " ".join(cell.replace("\ufeff", "").replace("\u200b", "").split())
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15:
        return int(cell)
    return cell
