"""Where each quantity goes. Addresses must be settled before any formula can be spelt."""

from itertools import groupby
from typing import NamedTuple

from clausegraph.output.writers.live.book import Book
from clausegraph.output.writers.live.formula import Formula
from clausegraph.output.writers.live.quantity import GUARD, INPUT, STEP, WORKING, Place, Quantity

CLAUSE, TITLE, VALUE, UNIT, CALCULATED, NOTE = range(6)
WIDTHS = {CLAUSE: 18, TITLE: 64, VALUE: 26, UNIT: 22, CALCULATED: 26, NOTE: 34}
TABLE_WIDTH = 4
_HEADINGS = {GUARD: "State of this sheet", INPUT: "Inputs", STEP: "Steps", WORKING: "Conditions and working"}


class Block(NamedTuple):
    """A list with a row for each quantity or, if it has a scope, a table with a column for each."""

    row: int
    heading: str
    scope: str
    quantities: list[Quantity]


def cell_name(row: int, column: int) -> str:
    letters = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"${letters}${row + 1}"


class Layout:
    def __init__(self, book: Book, quantities: list[Quantity], first_row: int) -> None:
        self.book, self.end = book, first_row
        self.blocks: list[Block] = []
        self._corners: dict[Quantity, tuple[int, int]] = {}
        for role, heading in _HEADINGS.items():
            members = [each for each in quantities if each.role == role]
            if role == INPUT:
                members.sort(key=self._input_order)
            elif role == STEP:
                members.sort(key=lambda each: each.rank)
            members.sort(key=lambda each: each.place)
            for place, group in groupby(members, lambda each: each.place):
                self._add_section(self._heading(heading, place), list(group))

    def _input_order(self, quantity: Quantity) -> tuple[bool, str, int]:
        inputs = self.book.rules.inputs
        if quantity.name not in inputs:
            return True, "", 0
        return False, inputs[quantity.name].group, list(inputs).index(quantity.name)

    def _heading(self, heading: str, place: Place) -> str:
        labels = self.book.frame.labels(dict(place))
        return ", ".join([heading, *(f"{scope} {label}" for scope, label in labels.items())])

    def _add_section(self, heading: str, quantities: list[Quantity]) -> None:
        if single := [each for each in quantities if not each.scope]:
            self._add_block(heading, "", single)
        for scope in self.book.rules.scopes:
            columns = [each for each in quantities if each.scope == scope and not each.is_target]
            for start in range(0, len(columns), TABLE_WIDTH):
                self._add_block(f"{heading}, by {scope}", scope, columns[start : start + TABLE_WIDTH])
        # A target has a table to itself, to leave room for the engine's values.
        for target in (each for each in quantities if each.scope and each.is_target):
            self._add_block(f"{heading}, by {target.scope}", target.scope, [target])

    def _add_block(self, heading: str, scope: str, quantities: list[Quantity]) -> None:
        self.blocks.append(Block(self.end, heading, scope, quantities))
        first = self.end + 2
        for index, quantity in enumerate(quantities):
            self._corners[quantity] = (first, VALUE + index) if scope else (first + index, VALUE)
        self.end = first + len(self.book.frame.entries[scope] if scope else quantities) + 1

    def position(self, quantity: Quantity, index: int = 0) -> tuple[int, int]:
        row, column = self._corners[quantity]
        # Entries keep the engine's order, so that MATCH breaks a tie as the engine does.
        return row + index, column

    def address(self, reference: Formula) -> str:
        quantity, index = reference.value
        indices = [index] if reference.op == "cell" else [index, len(quantity.values) - 1]
        return ":".join(cell_name(*self.position(quantity, each)) for each in indices).replace("$", "")
