"""A formula with one instance's values put in, read from what the evaluator recorded."""

import math
from collections.abc import Callable
from typing import Any

from clausegraph.evaluation import bounds, lookup, scopes
from clausegraph.evaluation.arithmetic import TOLERANCE
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import Position
from clausegraph.evaluation.governing import governing_terms
from clausegraph.evaluation.interpolation import points_used
from clausegraph.expression import numbers, tree
from clausegraph.expression.tree import Node
from clausegraph.expression.units import expand_conversion
from clausegraph.record.step import Cell, Over, Step, Term
from clausegraph.rules.describe import cell_shown
from clausegraph.rules.model import weakest

StepFinder = Callable[[Evaluation, Node, Position], Step]


def _term(written: Node, value: Any, digits: int = numbers.DIGITS, step: Step | None = None) -> Node:
    return Node("term", (), Term(written, value, digits, step))


class Working:
    """Works expressions for one step, and notes on it the steps and table cells that they use."""

    def __init__(self, find: StepFinder, step: Step, evaluation: Evaluation, position: Position) -> None:
        self.find, self.step, self.evaluation, self.position = find, step, evaluation, position

    def moved(self, scope: str, index: int) -> "Working":
        return Working(self.find, self.step, self.evaluation, {**self.position, scope: index})

    def element(self, array: Any) -> Any:
        return self.evaluation.frame.element(array, self.position)

    def recorded(self, node: Node) -> Any:
        """The node's value here, or None if it has none."""
        value = self.evaluation.result(node)
        element, position = self.evaluation.frame.element, self.position
        return (
            None if value.gap is not None and element(value.gap, position) else element(value.data, position)
        )

    def work(self, node: Node, digits: int = numbers.DIGITS) -> Node:
        op = node.op
        if op in tree.REFERENCES:
            return self.reference(node, digits)
        if op == "solved":
            self.step.uses.append(self.find(self.evaluation, node, self.position))
            return _term(node, self.recorded(node), digits)
        if not node.args and op != "count":
            return node
        if op in ("and", "or"):
            return self.connective(op, [(self, operand) for operand in node.args], self.recorded(node))
        if op in tree.STATE_TESTS:
            return self.state_test(node)
        if op in tree.BOUNDS:
            return self.bound(node, digits)
        if op == "lookup":
            return self.look_up(node, digits)
        if op in tree.INTERPOLATIONS:
            return self.interpolation(node, digits)
        if op == "convert":
            return self.work(expand_conversion(node.args[0], *node.value), digits)
        if op == "under":
            inner = Working(self.find, self.step, self.evaluation.scenario(node.value), self.position)
            return inner.work(node.args[0], digits)
        if op in (*tree.AGGREGATES, *tree.RUNNING, *tree.NEIGHBOURS, "AtSmallest", "at", "count"):
            return self.across_scope(node, digits)
        if op == "-" or op in tree.COMPARISONS:
            digits = self.digits_to_tell_apart(node, digits)
        return Node(op, tuple([self.work(operand, digits) for operand in node.args]), node.value)

    def digits_to_tell_apart(self, node: Node, digits: int) -> int:
        """Close numbers get more figures, or their difference could not be checked from the page."""
        left, right = map(self.recorded, node.args)
        if not isinstance(left, float) or not isinstance(right, float) or math.isinf(left + right):
            return digits
        size, apart = max(abs(left), abs(right)), abs(left - right)
        if apart <= TOLERANCE * size:
            return (
                digits
                if node.op == "-" or (all(side.op == "name" for side in node.args) and left == right)
                else max(digits, 10)
            )
        lost = math.log10(size / apart)
        return min(digits + round(lost) if node.op == "-" else max(digits, int(lost) + 3), 15)

    def reference(self, node: Node, digits: int) -> Node:
        used = self.find(self.evaluation, node, self.position)
        self.step.uses.append(used)
        written = node
        if used.scenarios or not used.where.items() <= self.step.where.items():
            elsewhere = [name for scope, name in used.where.items() if self.step.where.get(scope) != name]
            elsewhere += [name for name in used.scenarios if name not in self.step.scenarios]
            written = tree.name(f"{used.label}[{', '.join(elsewhere)}]") if elsewhere else node
        return _term(written, used.value, max(digits, numbers.SUPPLIED_DIGITS * used.is_supplied), used)

    def connective(self, op: str, terms: list[tuple["Working", Node]], holds: bool) -> Node:
        """Where one term settles the matter, only that term is shown and relied on."""
        if holds == (op == "or"):
            return next(at.work(term) for at, term in terms if at.recorded(term) == holds)
        worked = tuple(at.work(term) for at, term in terms)
        return Node(op, worked) if len(worked) > 1 else worked[0]

    def bound(self, node: Node, digits: int) -> Node:
        """The known terms that set a bound, with each lacking input at the end of its range."""
        if self.recorded(node.args[0]) is not None:
            return self.work(node.args[0], digits)
        value = self.recorded(node)
        if math.isinf(value):
            return _term(node, value)
        chosen = next(
            each
            for each in bounds.candidates(self.evaluation, node)
            if self.element(each.possible) and self.recorded(each.formula) == value
        )
        self.step.own_evidence = weakest([self.step.own_evidence, chosen.evidence])
        formula = chosen.formula
        if formula.op in tree.EXTREMES:
            terms = tuple(term for term in formula.args if math.isfinite(self.recorded(term)))
            formula = formula._replace(args=terms) if len(terms) > 1 else terms[0]
        return self.work(formula, digits)

    def state_test(self, node: Node) -> Node:
        subject = node.args[0]
        holds = self.recorded(node)
        if subject.op in tree.REFERENCES and (holds or node.op == "applies"):
            self.step.uses.append(self.find(self.evaluation, subject, self.position))
        return _term(node, holds)

    def interpolation(self, node: Node, digits: int) -> Node:
        at = self.recorded(node.args[0])
        knots = [knot for knot, _ in tree.points_of(node)]
        used, x = points_used(knots, at, at), self.work(node.args[0], digits)
        self.note_span(x, knots, used[0], len(used) > 1)
        ends = [self.work(part, digits) for index in used for part in node.args[1 + index].args]
        return tree.between(node.op, x, *ends) if len(used) > 1 else ends[1]

    def note_span(self, x: Node, knots: list[float], index: int, is_between: bool) -> None:
        low = -math.inf if index == 0 and not is_between else knots[index]
        high = math.inf if index == len(knots) - 1 else knots[index + is_between]
        self.step.spans.append((x, low, high))

    def look_up(self, node: Node, digits: int) -> Node:
        table, column = self.evaluation.rules.tables[node.value[0]], node.value[1]
        arguments = [self.work(argument, digits) for argument in node.args]
        first, shares = self.evaluation.result(lookup.row_of(node)).data
        is_between = shares is not None and self.element(shares) > 0
        ends = []
        for row in lookup.index_of(table).rows[self.element(first) :][: 1 + is_between]:
            text = cell_shown(table, row, column)
            keys = {key: row[key] for key in table.arguments}
            change = table.change_at(row, column)
            is_overlaid = change and change.source in self.evaluation.rules.outline.overlays
            overlay = change.source if change and is_overlaid else table.overlay
            self.step.cells.append(Cell(table, keys, column, text, table.grade(row, column), overlay))
            ends += [row.get(table.along), row[column]]
        if table.along:
            knots = lookup.index_of(table).knots.tolist()
            self.note_span(arguments[-1], knots, knots.index(ends[0]), is_between)
        self.step.readings += [table.reading] if table.reading else []
        if not is_between or ends[1] == ends[3]:
            return _term(node, ends[1], numbers.SUPPLIED_DIGITS)
        cells = (_term(tree.number(numbers.literal(end, 12)), end, numbers.SUPPLIED_DIGITS) for end in ends)
        return tree.between("interpolate", arguments[-1], *cells)

    def across_scope(self, node: Node, digits: int) -> Node:
        op, rules, frame = node.op, self.evaluation.rules, self.evaluation.frame
        if op == "count":
            return _term(node, self.recorded(node))
        if op == "at":
            self.work(node.args[1])
            scope = rules.inputs[node.args[1].value].refers_to
            return self.moved(scope, self.recorded(node.args[1])).work(node.args[0], digits)
        if op in (*tree.RUNNING, *tree.NEIGHBOURS):
            return self.along_order(node, digits)
        each = [self.moved(node.value, index) for index in range(len(frame.entries[node.value]))]
        if op in ("Any", "All"):
            terms = [(at, node.args[0]) for at in each]
            return self.connective("or" if op == "Any" else "and", terms, self.recorded(node))
        measures = [at.work(node.args[-1], digits) for at in each if at.recorded(node.args[-1]) is not None]
        if op == "AtSmallest":
            return each[int(self.recorded(scopes.winner_of(node)))].work(node.args[0], digits)
        combine = {"Sum": "+", "Largest": "Max", "Smallest": "Min"}[op]
        return (
            Node(combine, tuple(measures), Over(node.value, self.recorded(node)))
            if len(measures) > 1
            else measures[0]
        )

    def along_order(self, node: Node, digits: int) -> Node:
        scope = self.evaluation.rules.ordered_scope
        index = self.position[scope] + (-1 if node.op == "below" else 1)
        exists = 0 <= index < len(self.evaluation.frame.entries[scope])
        if node.op in tree.NEIGHBOURS:
            return (
                self.moved(scope, index).work(node.args[0], digits)
                if exists
                else self.work(node.args[1], digits)
            )
        own = self.work(node.args[0], digits)
        if not exists:
            return own
        rest = self.moved(scope, index).reference(tree.name(self.step.name), digits)
        return Node("+" if node.op == "SumFromTop" else "Min", (own, rest))

    def governing(self, formula: Node) -> Node | None:
        return next(
            (term for term, mask in governing_terms(self.evaluation, formula) if self.element(mask)), None
        )
