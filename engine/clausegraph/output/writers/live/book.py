"""Collects quantities, each with the value that the engine found for it."""

from typing import NamedTuple

from clausegraph.evaluation import values
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import Position
from clausegraph.expression.tree import Node
from clausegraph.output.writers.live.formula import IDLE_TEXT, Formula, literal
from clausegraph.output.writers.live.quantity import (
    WORKING,
    Place,
    Plain,
    Quantity,
    content,
    is_fixed,
    read_back,
)
from clausegraph.output.writers.live.terms import Terms
from clausegraph.output.writers.live.words import Words
from clausegraph.record.record import Record
from clausegraph.rules.inference import Inference
from clausegraph.rules.model import Definition

NO_INPUT, NO_VALUE = "#N/A", "#VALUE!"


class Context(NamedTuple):
    """Where an expression stands: in which evaluation, for which entries, and in which definition."""

    evaluation: Evaluation
    place: Place
    definition: Definition

    def at(self, scope: str, index: int) -> "Context":
        return self._replace(place=tuple({**dict(self.place), scope: index}.items()))


class Book:
    def __init__(self, record: Record) -> None:
        self.record, self.rules, self.frame = record, record.rules, record.frame
        self.words = Words(record.rules)
        self.levels = self.frame.entries.get(self.rules.ordered_scope, ())
        self.quantities: list[Quantity] = []
        self._working: dict[tuple[str, tuple[Formula, ...]], Quantity] = {}

    def add(self, quantity: Quantity) -> Quantity:
        self.quantities.append(quantity)
        return quantity

    def is_numeric(self, node: Node) -> bool:
        return (
            Inference(self.rules.definitions, self.rules.scopes, self.rules.signatures).of(node).type
            == "number"
        )

    def scope_of(self, terms: Terms) -> str:
        return self.rules.ordered_scope if len(terms) > 1 else ""

    def positions(self, place: Place, scope: str) -> list[Position]:
        """One for each cell. A cell that serves all levels takes its value from the first."""
        start = dict.fromkeys(self.frame.entries, 0) | dict(place)
        if not scope:
            return [start]
        return [start | {scope: index} for index in range(len(self.frame.entries[scope]))]

    def gap_text(self, value: values.Value, position: Position) -> str:
        """What a cell shows in place of a value, or nothing if there is one."""
        code = 0 if value.gap is None else self.frame.element(value.gap, position)
        shown = {values.NOT_APPLICABLE: IDLE_TEXT.value, values.NEEDS_INPUT: NO_INPUT}
        return shown.get(values.REASONS.items[code].state, NO_VALUE) if code else ""

    def recorded(self, at: Context, node: Node, scope: str) -> list[Plain]:
        value = at.evaluation.result(node)
        found: list[Plain] = []
        for position in self.positions(at.place, scope):
            element = self.gap_text(value, position) or self.frame.element(value.data, position)
            if type(element) is int:
                element = self.words.of(values.TEXTS.items[element])
            found.append(literal(element).value)
        return found

    def working(self, at: Context, title: str, terms: Terms, scope: str, recorded: list[Plain]) -> Quantity:
        """Cells for part of a formula. Equal parts share them."""
        formulas = tuple(map(content, terms))
        if (scope, formulas) not in self._working:
            quantity = Quantity(
                WORKING, title, recorded, list(formulas), at.definition.clause, place=at.place, scope=scope
            )
            self._working[scope, formulas] = self.add(quantity)
        return self._working[scope, formulas]


def cells_of(quantity: Quantity, terms: Terms) -> Terms:
    """The terms as read from their cells. One that cannot change is used as it stands."""
    return tuple(
        term if is_fixed(term) else read_back(quantity.cell(index), term) for index, term in enumerate(terms)
    )
