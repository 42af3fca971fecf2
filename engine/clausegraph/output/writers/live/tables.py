"""The second sheet: the columns of the code's tables that formulas read, and the lists of choices."""

import re
from collections.abc import Mapping
from typing import Any

from clausegraph.evaluation.lookup import index_of
from clausegraph.expression.units import display_unit
from clausegraph.output.writers.live.book import Book
from clausegraph.output.writers.live.formula import IDLE_TEXT, Formula, literal, walk
from clausegraph.output.writers.live.layout import cell_name
from clausegraph.output.writers.live.lookups import JOINED, SEPARATOR
from clausegraph.output.writers.live.quantity import Plain, Quantity
from clausegraph.output.writers.live.styles import Styles
from clausegraph.rules.model import Table

NAME = "Live tables"


class TableSheet:
    def __init__(self, sheet: Any, styles: Styles, book: Book, quantities: list[Quantity]) -> None:
        self.sheet, self.styles, self.book = sheet, styles, book
        self.addresses: dict[Formula, str] = {}
        self._lists: dict[tuple[Plain, ...], str] = {}
        self._row = 0
        sheet.set_column(0, 0, 70)
        sheet.set_column(1, 30, 18)
        read: dict[Table, set[str]] = {}
        for part in (part for each in quantities for formula in each.formulas for part in walk(formula)):
            if part.op in ("column", "knots"):
                read.setdefault(part.value[0], set()).add(part.value[1])
        for table, columns in read.items():
            self._write_table(table, columns)
        for quantity in quantities:
            if quantity.domain and quantity.domain.choices:
                self._write_choices(quantity.title, quantity.domain.choices)

    def _write_table(self, table: Table, read: set[str]) -> None:
        self.sheet.write_string(self._row, 0, f"{table.clause}: {table.title}", self.styles.get("heading"))
        index, first = index_of(table), self._row + 2
        names = [*table.arguments, *(name for name in table.columns if name in read - {*table.arguments})]
        for column, name in enumerate([*names, JOINED] if JOINED in read else names):
            cells = [self._cell(table, row, name) for row in index.rows]
            self.sheet.write_string(first - 1, column, _header(table, name), self.styles.get("header"))
            self.addresses[Formula("column", (), (table, name))] = self._write_column(first, column, cells)
            if name == table.along:
                self.addresses[Formula("knots", (), (table, name))] = _range(first, column, len(index.knots))
        self._row = first + len(index.rows) + 1

    def _cell(self, table: Table, row: Mapping[str, Any], name: str) -> Plain:
        if name == JOINED:
            keys = [self._cell(table, row, key) for key in table.keys]
            return SEPARATOR.join(key if isinstance(key, str) else f"{key:.15g}" for key in keys)
        if isinstance(row[name], str):
            return self.book.words.of(row[name])
        value: Plain = (IDLE_TEXT if row[name] is None else literal(row[name])).value
        return value

    def _write_choices(self, title: str, choices: tuple[Plain, ...]) -> None:
        """A table's key column serves as the list where it can."""
        if choices not in self._lists:
            self.sheet.write_string(self._row, 0, f"Choices: {title}", self.styles.get("heading"))
            self._write_column(self._row + 1, 0, list(choices))
            self._row += len(choices) + 2
        self.addresses[Formula("choices", (), choices)] = self._lists[choices]

    def _write_column(self, first: int, column: int, cells: list[Plain]) -> str:
        for row, cell in enumerate(cells, first):
            write = self.sheet.write_string if isinstance(cell, str) else self.sheet.write_number
            write(row, column, cell, self.styles.get("table"))
        address = _range(first, column, len(cells))
        self._lists.setdefault(tuple(cells), address)
        return address


def _range(first: int, column: int, count: int) -> str:
    return f"'{NAME}'!{cell_name(first, column)}:{cell_name(first + count - 1, column)}"


def _header(table: Table, name: str) -> str:
    if name == JOINED:
        return "Keys together"
    # A name that ends in a period, as Mv_0_5, reads as Mv(0.5).
    words = re.sub(r"_(\d+)_(\d+)$", r"(\1.\2)", name).replace("_", " ")
    unit = display_unit(table.columns[name].unit)
    return words[:1].upper() + words[1:] + (f" ({unit})" if unit else "")
