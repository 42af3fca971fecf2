"""Table look-up: exact on the keys, then interpolated along one column."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from clausegraph.evaluation.arithmetic import compare
from clausegraph.evaluation.cursor import Cursor, Operation
from clausegraph.evaluation.frame import encode
from clausegraph.evaluation.values import NOT_APPLICABLE, Array, Value, filler, gap_for, join, only_where
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.rules.model import Table


class TableIndex:
    """A table as arrays. Rows that share their keys form a group, stored side by side."""

    def __init__(self, table: Table) -> None:
        self.table = table
        groups: dict[tuple[Any, ...], list[Mapping[str, Any]]] = {}
        for row in table.rows:
            groups.setdefault(tuple(row[key] for key in table.keys), []).append(row)
        self.rows = [row for rows in groups.values() for row in rows]
        self.knots = np.array(table.distinct(table.along) if table.along else [0.0])
        self._choices = [np.sort(self._encoded(key, table.distinct(key))) for key in table.keys]
        self._slots = [self._slots_by_code(choices) for choices in self._choices]
        # The last slot along each key stands for a value that the table lacks.
        self._first_rows = np.full([len(choices) + 1 for choices in self._choices], -1)
        for number, identity in enumerate(groups):
            keys = [self._encoded(key, [cell])[0] for key, cell in zip(table.keys, identity, strict=True)]
            self._first_rows[self._slots_of(keys)] = number * len(self.knots)
        has_one_coded_key = len(self._slots) == 1 and self._slots[0] is not None
        self._rows_by_code = self._first_rows[self._slots[0]] if has_one_coded_key else None
        self.cells = {name: self._encoded(name, [row[name] for row in self.rows]) for name in table.columns}
        self.blanks = {name: np.array([row[name] is None for row in self.rows]) for name in table.columns}
        self._spans = np.append(np.diff(self.knots), 1.0)
        self.rises = {
            name: np.append(np.diff(np.where(np.isfinite(cells), cells, 0)), 0.0)
            for name, cells in self.cells.items()
        }
        self.has_blanks = {name for name, blanks in self.blanks.items() if blanks.any()}
        self.constant = {name for name, cells in self.cells.items() if (cells == cells[0]).all()}

    def _encoded(self, column: str, cells: Any) -> Array:
        kind = self.table.columns[column].type
        return np.array([filler(kind) if cell is None else encode(kind, cell) for cell in cells])

    @staticmethod
    def _slots_by_code(choices: Array) -> Array | None:
        if choices.dtype.kind == "f":
            return None
        slots = np.full(choices.max() + 2, len(choices))
        slots[choices] = np.arange(len(choices))
        return slots

    def _slots_of(self, keys: list[Array]) -> tuple[Array, ...]:
        found = []
        for key, choices, slots in zip(keys, self._choices, self._slots, strict=True):
            if slots is None:
                slot = choices.searchsorted(key)
                found.append(np.where(choices.take(slot, mode="clip") == key, slot, len(choices)))
            else:
                found.append(slots.take(key, mode="clip"))
        return tuple(found)

    def first_row(self, keys: list[Array]) -> Array:
        """The first row of each key's group, or -1."""
        if self._rows_by_code is not None:
            return self._rows_by_code.take(keys[0], mode="clip")
        return self._first_rows[self._slots_of(keys)]

    def bracket(self, x: Array) -> tuple[Array, Array]:
        """The last knot at or before x, and how far x lies toward the next: 0 on a knot and past the ends."""
        held = x.clip(self.knots[0], self.knots[-1])
        if np.isnan(held.min(initial=0)):
            held = np.fmax(held, self.knots[0])
        # With a handful of knots, counting beats a binary search, whose branches are mispredicted.
        counted = np.zeros(held.shape, np.int8 if len(self.knots) < 128 else np.intp)
        for knot in self.knots[1:]:
            counted += (held >= knot).view(np.int8)
        index = counted.astype(np.intp)[()]
        held -= self.knots.take(index)
        held /= self._spans.take(index)
        return index, held


@lru_cache(maxsize=256)
def index_of(table: Table) -> TableIndex:
    return TableIndex(table)


def row_of(lookup: Node) -> Node:
    """The row that a look-up reads, as a node of its own, so that all its columns share one search."""
    return Node("row", lookup.args, lookup.value[0])


def _find_row(at: Cursor, node: Node) -> Value:
    """The data is a pair: the row, and the share of the way to the next."""
    table = at.context.rules.tables[node.value]
    index = index_of(table)
    operands = [at.value(operand) for operand in node.args]
    gap = join([operand.gap for operand in operands])
    if any(operand.is_void for operand in operands):
        return Value((np.int64(0), None), gap)
    row = index.first_row([operand.data for operand in operands[: len(table.keys)]])
    absent, share = row < 0, None
    if table.along:
        x = operands[-1].data
        offset, share = index.bracket(x)
        row = row + offset
        if table.ends == "error":
            absent = absent | compare("<", x, index.knots[0]) | compare(">", x, index.knots[-1])
    if absent.any():
        arguments = ", ".join(map(to_text, node.args))
        fault = at.fault(f"{table.clause} has no row for this {arguments}")
        gap = join((gap, only_where(absent if gap is None else absent & (gap == 0), fault)))
    return Value((row, share), gap)


def _look_up(at: Cursor, node: Node) -> Value:
    name, column = node.value
    index = index_of(at.context.rules.tables[name])
    found = at.value(row_of(node))
    row, share = found.data
    if column in index.constant and not index.blanks[column][0]:
        return Value(index.cells[column][0], found.gap)
    data, gap = index.cells[column].take(row), found.gap
    if share is not None:
        rise = index.rises[column].take(row)
        rise *= share
        rise += data
        data = rise
    if column in index.has_blanks and not found.is_void:
        blanks = index.blanks[column]
        blank = blanks.take(row)
        if share is not None:
            blank = blank | (np.roll(blanks, -1).take(row) & (share > 0))
        gap = join((gap, only_where(blank, gap_for(NOT_APPLICABLE, name, message=f"its {column} is blank"))))
    return Value(data, gap)


OPERATIONS: dict[str, Operation] = {"row": _find_row, "lookup": _look_up}
