"""The rules by which a row under a header is passed over. Any other row is read, or refused."""

import re
from enum import Enum
from typing import Any, NamedTuple

from clausegraph.files.words import folded

_TOTAL = re.compile("(?:grand |sub ?|sous |building )?(?:totals?|totaux)(?: general| weight)?|sum|somme|σ")
# #2 is a name, and #REF! is a spreadsheet's error.
_COMMENT = re.compile(r"#(?! ?[0-9]|[A-Z/0]+[!?]$|N/A$)")
_STARTS_AS_NUMBER = re.compile(r"[-+=]?[.,(]?[0-9]")


class Row(NamedTuple):
    number: int
    cells: list[Any]

    def cell(self, column: int) -> Any:
        return self.cells[column] if column < len(self.cells) else ""

    def at(self, heading: "Heading") -> Any:
        return self.cell(heading.column)

    @property
    def filled(self) -> list[Any]:
        return [cell for cell in self.cells if cell != ""]


class Heading(NamedTuple):
    """`key` is empty for a column that means nothing to the reader."""

    column: int
    text: str
    key: str
    unit: str


class Reason(Enum):
    """Why a row is not read."""

    HEADER = "the header again"
    NOTE = "a note"
    TOTAL = "a total"


def reason_to_pass(row: Row, header: list[list[Any]], names: Heading | None) -> Reason | None:
    """`header` is the row of headings and any row of units. `names` is the column of names, if there is one."""
    if row.cells in header:
        return Reason.HEADER
    first, *others = row.filled
    if not isinstance(first, str):
        return None
    if _COMMENT.match(first) and len(row.cells) < len(header[0]) and not any(map(_is_figure, others)):
        return Reason.NOTE
    if not others and (":" in first or len(first.split()) > 3):
        return Reason.NOTE
    # A row that has a name of its own is no total, whatever stands to the left of the name.
    label = row.at(names) if names and isinstance(row.at(names), str) and row.at(names) else first
    return Reason.TOTAL if _TOTAL.fullmatch(folded(label)) else None


def _is_figure(cell: Any) -> bool:
    return not isinstance(cell, str) or bool(_STARTS_AS_NUMBER.match(cell))
