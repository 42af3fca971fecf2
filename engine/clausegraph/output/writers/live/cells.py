"""Writes the blocks of the live sheet, cell by cell."""

import textwrap
from typing import Any

from clausegraph.evaluation.domain import Domain
from clausegraph.expression.units import display_unit
from clausegraph.output.writers.live.arithmetic import comparison
from clausegraph.output.writers.live.book import NO_INPUT, NO_VALUE
from clausegraph.output.writers.live.formula import UNLIMITED, Formula, apply, literal, outcomes, when
from clausegraph.output.writers.live.layout import (
    CALCULATED,
    CLAUSE,
    NOTE,
    TITLE,
    UNIT,
    VALUE,
    WIDTHS,
    Block,
    Layout,
    cell_name,
)
from clausegraph.output.writers.live.quantity import ABSENT, GUARD, Plain, Quantity
from clausegraph.output.writers.live.spelling import spell
from clausegraph.output.writers.live.steps import NOT_LIVE
from clausegraph.output.writers.live.styles import Styles, number_format
from clausegraph.output.writers.live.tables import TableSheet

MATCHES, DIFFERS, NO_RESULT = (
    "Matches the calculation",
    "Differs from the calculation",
    "No value for these inputs",
)
_LINE_HEIGHT = 15


class CellWriter:
    def __init__(self, sheet: Any, styles: Styles, layout: Layout, tables: TableSheet) -> None:
        self.sheet, self.styles, self.layout, self.tables = sheet, styles, layout, tables
        self._lines: dict[int, int] = {}
        self._digits: dict[Quantity, str] = {}

    def write_block(self, block: Block) -> None:
        self._put(block.row, CLAUSE, block.heading, "heading")
        self._digits = {each: number_format(each.values) for each in block.quantities}
        if block.scope:
            self._write_table(block)
            return
        headers = {
            CLAUSE: ("Clause", "header"),
            TITLE: ("Quantity", "header"),
            VALUE: ("Value", "value_header"),
            UNIT: ("Unit", "unit_header"),
            CALCULATED: ("As calculated", "value_header"),
            NOTE: ("Note", "unit_header"),
        }
        for column, (text, style) in headers.items():
            self._put(block.row + 1, column, text, style)
        for quantity in block.quantities:
            self._write_row(quantity)

    def _write_row(self, quantity: Quantity) -> None:
        row, _ = self.layout.position(quantity)
        self._put(row, CLAUSE, quantity.clause, "text")
        self._put(row, TITLE, quantity.title, "text")
        self._put(row, UNIT, display_unit(quantity.unit), "unit")
        self._write_value(quantity, 0)
        if quantity.role != GUARD:
            self._write_calculated(quantity, 0, CALCULATED)
        if quantity.note:
            self._put(row, NOTE, quantity.note, "note")
        elif quantity.is_target:
            self._write_verdict(quantity, 0, NOTE)
        elif quantity.formulas:
            self._write_refusal(quantity, row)

    def _write_table(self, block: Block) -> None:
        header, first = block.row + 1, block.quantities[0]
        self._put(header, CLAUSE, "", "header")
        self._put(header, TITLE, block.scope.capitalize(), "header")
        for index, name in enumerate(self.layout.book.frame.entries[block.scope]):
            self._put(self.layout.position(first, index)[0], TITLE, name, "text")
            for quantity in block.quantities:
                self._write_value(quantity, index)
            if first.is_target:
                self._write_calculated(first, index, VALUE + 1)
                self._write_verdict(first, index, VALUE + 2)
        for column, quantity in enumerate(block.quantities, VALUE):
            unit = f" ({display_unit(quantity.unit)})" if quantity.unit else ""
            lines = (quantity.title + unit, quantity.clause, quantity.note)
            self._put(header, column, "\n".join(filter(None, lines)), "value_header")
        if first.is_target:
            self._put(header, VALUE + 1, "As calculated", "value_header")
            self._put(header, VALUE + 2, "Note", "unit_header")

    def _write_value(self, quantity: Quantity, index: int) -> None:
        row, column = self.layout.position(quantity, index)
        value = quantity.values[index]
        if quantity.domain:
            self._write_input(quantity, quantity.domain, index)
            return
        style, digits = "target" if quantity.is_target else "value", self._digits[quantity]
        if not self._put_formula(row, column, quantity.formulas[index], value, style, digits):
            self._put(row, column, value, style, digits)
            quantity.note = NOT_LIVE

    def _write_input(self, quantity: Quantity, domain: Domain, index: int) -> None:
        row, column = self.layout.position(quantity, index)
        is_absent = quantity.values[index] == ABSENT
        self._put(row, column, quantity.values[index], "fixed" if is_absent else "input")
        assert quantity.check is not None
        check = cell_name(*self.layout.position(quantity.check, index))
        marking = {"type": "formula", "criteria": f"=NOT({check})", "format": self.styles.invalid}
        self.sheet.conditional_format(row, column, row, column, marking)
        if is_absent:
            return
        if domain.choices:
            self._make_room(row, column, max(map(str, domain.choices), key=len))
            source = self._address(Formula("choices", (), domain.choices))
            self.sheet.data_validation(row, column, row, column, {"validate": "list", "source": f"={source}"})
        elif domain.type != "text":
            self.sheet.data_validation(row, column, row, column, _number_validation(domain))

    def _write_calculated(self, quantity: Quantity, index: int, column: int) -> None:
        row, _ = self.layout.position(quantity, index)
        value = quantity.values[index]
        shown = {NO_INPUT: "needs input", NO_VALUE: "no value"}.get(str(value), value)
        self._put(row, column, shown, "fixed", "General" if quantity.domain else self._digits[quantity])

    def _write_verdict(self, quantity: Quantity, index: int, column: int) -> None:
        value = quantity.values[index]
        is_numeric = not isinstance(value, bool | str)
        same = comparison("==", quantity.cell(index), literal(value), is_numeric)
        verdict = apply("IFERROR", when(same, literal(MATCHES), literal(DIFFERS)), NO_RESULT)
        cached = NO_RESULT if value in (NO_INPUT, NO_VALUE) else MATCHES
        self._put_formula(self.layout.position(quantity, index)[0], column, verdict, cached, "note")

    def _write_refusal(self, quantity: Quantity, row: int) -> None:
        """An error cannot carry a message, so the note takes the same branches to give it."""
        formula = quantity.formulas[0]
        if quantity.values[0] != NO_VALUE and any(end.op == "refusal" for end in outcomes(formula)):
            self._put_formula(row, NOTE, apply("IFERROR", _message(formula), ""), "", "alert")

    def _make_room(self, row: int, column: int, text: str) -> None:
        """Not every program fits a row to its wrapped text on opening."""
        lines = sum(len(textwrap.wrap(line, WIDTHS[column] - 2)) for line in text.splitlines())
        if lines > self._lines.get(row, 1):
            self._lines[row] = lines
            self.sheet.set_row(row, lines * _LINE_HEIGHT)

    def _address(self, reference: Formula) -> str:
        return self.tables.addresses.get(reference) or self.layout.address(reference)

    def _put_formula(
        self, row: int, column: int, formula: Formula, cached: Plain, style: str, digits: str = "General"
    ) -> bool:
        text = spell(formula, self._address)
        if text is not None:
            self.sheet.write_formula(row, column, text, self.styles.get(style, digits), cached)
            if style == "value" and isinstance(cached, str):
                self._make_room(row, column, cached)
        return text is not None

    def _put(self, row: int, column: int, value: Plain, style: str, digits: str = "General") -> None:
        """Never the general `write`, which may take users' text for a formula."""
        cell_format = self.styles.get(style, digits)
        if value == "":
            self.sheet.write_blank(row, column, None, cell_format)
        elif isinstance(value, str):
            self.sheet.write_string(row, column, value, cell_format)
            if cell_format.text_wrap:
                self._make_room(row, column, value)
        elif isinstance(value, bool):
            self.sheet.write_boolean(row, column, value, cell_format)
        else:
            self.sheet.write_number(row, column, value, cell_format)


def _message(formula: Formula) -> Formula:
    if formula.op == "IF":
        return Formula("IF", (formula.args[0], *map(_message, formula.args[1:])))
    return literal(formula.value if formula.op == "refusal" else "")


def _number_validation(domain: Domain) -> dict[str, Any]:
    bounds = domain.bounds
    lowest = next((limit for limit in (bounds.min, bounds.above) if limit is not None), -UNLIMITED)
    return {
        "validate": "integer" if domain.type == "integer" else "decimal",
        "criteria": "between",
        "minimum": lowest,
        "maximum": UNLIMITED if bounds.max is None else bounds.max,
        "error_message": f"Enter {domain.describe()}.",
    }
