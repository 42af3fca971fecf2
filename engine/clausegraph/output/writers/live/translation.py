"""Walks the rules as the evaluator does, but yields formulas. What no input cell can alter is settled here."""

import math
from functools import partial

from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.expression.units import expand_conversion
from clausegraph.output.writers.live import aggregates, arithmetic, terms
from clausegraph.output.writers.live.aggregates import Column
from clausegraph.output.writers.live.book import Book, Context
from clausegraph.output.writers.live.cases import select
from clausegraph.output.writers.live.formula import FALSE, TRUE, Formula, literal, refusal
from clausegraph.output.writers.live.inputs import input_terms, supplied_terms, supplied_values
from clausegraph.output.writers.live.lookups import look_up
from clausegraph.output.writers.live.quantity import Place
from clausegraph.output.writers.live.steps import Steps
from clausegraph.output.writers.live.terms import (
    BROKEN,
    IDLE,
    LACKING,
    Term,
    Terms,
    by_level,
    collapse,
    spread,
)
from clausegraph.rules.model import Input, Rule


class NotLiveError(Exception):
    """A construct that has no formula."""


class Translation:
    def __init__(self, book: Book, steps: Steps) -> None:
        self.book, self.rules, self.steps = book, book.rules, steps
        self._done: dict[tuple[Evaluation, Node, Place, int | None], Terms] = {}

    def named(
        self, evaluation: Evaluation, reference: Node, place: Place, member: int | None = None
    ) -> Terms:
        """An input, rule or call. For a set, whether it holds `member`."""
        evaluation = evaluation.owner(reference)
        entry = self.rules.inputs.get(reference.value) or self.rules.instance(reference)
        if not all(self.book.frame.entries[scope] for scope in entry.per):
            return (LACKING,)
        indices = dict(place)
        place = tuple((scope, indices[scope]) for scope in entry.per if scope in indices)
        key = (evaluation, reference, place, member)
        if key not in self._done:
            self._done[key] = self._define(Context(evaluation, place, entry), reference, entry, member)
        return self._done[key]

    def _define(self, at: Context, reference: Node, entry: Input | Rule, member: int | None) -> Terms:
        replacer = at.evaluation.replacer(entry.name)
        if member is not None and (replacer or isinstance(entry, Rule)):
            raise NotLiveError
        if replacer and replacer.parent:
            return self.of(at._replace(evaluation=replacer.parent), replacer.replaced[entry.name])
        if isinstance(entry, Input):
            if (entry.otherwise or entry.implied_by) and self._is_implied(at, reference, entry):
                if entry.otherwise:
                    return self.named(at.evaluation, tree.name(entry.otherwise), at.place)
                return tuple(Term(literal(value)) for value in self.book.recorded(at, reference, ""))
            if entry.refers_to or (entry.type == "set" and member is None):
                # Only its state can be asked for here, and that is fixed.
                stated = supplied_values(self.book, entry, at.place)
                return collapse([LACKING if v is None and entry.default is None else BROKEN for v in stated])
            return input_terms(self.book, entry, at.place, member)
        if at.evaluation.scenarios:
            given = [None if v is None else LACKING for v in supplied_values(self.book, entry, at.place)]
        else:
            given = supplied_terms(self.book, entry, at.place)
        if None not in given:
            return self.steps.given(at, reference, collapse([term for term in given if term]))
        try:
            found = self._rule(at, entry)
        except NotLiveError:
            return self.steps.constant(at, reference)
        if any(given):
            found = tuple(own or term for own, term in zip(given, spread(found, len(given)), strict=True))
        return self.steps.computed(at, reference, found)

    def _is_implied(self, at: Context, reference: Node, entry: Input) -> bool:
        is_stated = None not in supplied_values(self.book, entry, at.place)
        return not is_stated and not at.evaluation.result(reference).is_void

    def _rule(self, at: Context, rule: Rule) -> Terms:
        applies = self.of(at, rule.applies_if or tree.TRUE)
        if applies == (Term(FALSE),):
            return (IDLE,)
        conditions = [self.of(at, case.when) for case in rule.cases if case.when]
        # A case that can never be taken is not translated, so what it alone uses stays off the sheet.
        ruled_out = [condition == (Term(FALSE),) for condition in conditions]
        ruled_out.append((Term(TRUE),) in conditions)
        branches: list[Terms] = []
        for case, is_ruled_out in zip(rule.cases, ruled_out, strict=False):
            if is_ruled_out:
                branches.append((BROKEN,))
            else:
                branches.append(self.of(at, case.expr) if case.expr else (Term(refusal(case.refuse)),))

        def at_level(test: Term, *rest: Term) -> Term:
            return select(rule, test, rest[: len(conditions)], rest[len(conditions) :])

        return by_level(at_level, applies, *conditions, *branches)

    def of(self, at: Context, node: Node) -> Terms:
        match node.op:
            case "name" | "call":
                return self.named(at.evaluation, node, at.place)
            case "number" | "boolean" | "text" | "constant":
                return (Term(self._literal(node)),)
            case "count":
                return (Term(literal(len(self.book.frame.entries[node.value]))),)
            case "convert":
                return self.of(at, expand_conversion(node.args[0], *node.value))
            case "under":
                return self.of(at._replace(evaluation=at.evaluation.scenario(node.value)), node.args[0])
            case "in" | "not in":
                found = self._contains(at, *node.args)
                return found if node.op == "in" else by_level(terms.opposite, found)
            case "interpolate" | "interpolate_log":
                knots, ordinates = zip(*tree.points_of(node), strict=True)
                curve = partial(arithmetic.interpolate, node.op == "interpolate_log", list(knots))
                return by_level(curve, *(self.of(at, each) for each in (node.args[0], *ordinates)))
            case "above" | "below":
                return self._neighbour(at, node)
            case op if op in (*tree.AGGREGATES, *tree.RUNNING, "AtSmallest"):
                return self._across(at, node)
        return self._operation(at, node, [self.of(at, operand) for operand in node.args])

    def _operation(self, at: Context, node: Node, operands: list[Terms]) -> Terms:
        if node.op == "lookup":
            return look_up(self.book, at, node, operands)
        if node.op in arithmetic.FUNCTIONS:
            return by_level(partial(arithmetic.calculate, node.op), *operands)
        if node.op in tree.COMPARISONS:
            is_numeric = self.book.is_numeric(node.args[1])
            return by_level(partial(arithmetic.compare, node.op, is_numeric), *operands)
        if node.op in ("and", "or"):
            return by_level(partial(terms.connect, node.op == "and"), *operands)
        tests = {"not": terms.opposite, "known": terms.is_known, "applies": terms.applies}
        if node.op not in tests:
            raise NotLiveError
        return by_level(tests[node.op], *operands)

    def _literal(self, node: Node) -> Formula:
        if node.op == "constant":
            return Formula("PI") if node.value == "pi" else literal(math.inf)
        if node.op == "text":
            return literal(self.book.words.of(node.value))
        return literal(float(node.value) if node.op == "number" else node.value)

    def _contains(self, at: Context, item: Node, collection: Node) -> Terms:
        if collection.op == "tuple":
            operands = [self.of(at, each) for each in (item, *collection.args)]
            return by_level(partial(arithmetic.is_among, self.book.is_numeric(item)), *operands)
        if collection.op != "name":
            raise NotLiveError
        return self.named(at.evaluation, collection, at.place, int(float(item.value)))

    def _neighbour(self, at: Context, node: Node) -> Terms:
        count = len(self.book.levels)
        if not count:
            return (LACKING,)
        found = spread(self.of(at, node.args[0]), count)
        past_end = self.of(at, node.args[1]) if len(node.args) > 1 else (IDLE,)
        return collapse([*found[1:], past_end[-1]] if node.op == "above" else [past_end[0], *found[:-1]])

    def _across(self, at: Context, node: Node) -> Terms:
        scope = node.value or self.rules.ordered_scope
        if not self.book.frame.entries[scope]:
            return (LACKING,)
        columns = [self._column(at, operand, scope) for operand in node.args]
        if node.op in tree.RUNNING:
            function = "SUM" if node.op == "SumFromTop" else "MIN"
            return collapse([columns[0].over(function, first) for first in range(len(self.book.levels))])
        if node.op == "Sum":
            return (columns[0].over("SUM"),)
        if node.op == "AtSmallest":
            return (aggregates.at_smallest(*columns),)
        if node.op in ("Any", "All"):
            return (aggregates.any_or_all(columns[0], node.op == "All"),)
        return (aggregates.extreme(columns[0], node.op == "Largest"),)

    def _column(self, at: Context, node: Node, scope: str) -> Column:
        count = len(self.book.frame.entries[scope])
        if scope == self.rules.ordered_scope:
            return Column(self.book, at, node, scope, spread(self.of(at, node), count))
        found = [self.of(at.at(scope, index), node) for index in range(count)]
        if any(len(each) > 1 for each in found):
            # It would take a range of cells for every level.
            raise NotLiveError
        return Column(self.book, at, node, scope, tuple(each[0] for each in found))
