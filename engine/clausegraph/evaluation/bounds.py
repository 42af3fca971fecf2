"""How small or large a value could be, whatever its lacking inputs are. It lets a check fail on what is known."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from clausegraph.evaluation import values
from clausegraph.evaluation.arithmetic import compare
from clausegraph.evaluation.cursor import Context, Cursor, Operation
from clausegraph.evaluation.values import Array, Value, anywhere, is_false, is_true
from clausegraph.expression import tree
from clausegraph.expression.tree import AT_LEAST, AT_MOST, Node
from clausegraph.expression.units import expand_conversion
from clausegraph.rules.model import Input

_OPPOSITE = {AT_LEAST: AT_MOST, AT_MOST: AT_LEAST}
_UNBOUNDED = {AT_LEAST: -np.inf, AT_MOST: np.inf}
_RISING_IN_EVERY_TERM = ("+", *tree.EXTREMES, "Sum", "Largest", "Smallest")


class Candidate(NamedTuple):
    """A formula for a bound, and where it may be the one that holds."""

    formula: Node
    possible: Array = np.True_
    evidence: str = ""


def _bound(side: str, node: Node) -> Node:
    return Node(side, (node,))


def at_best(comparison: Node) -> Node:
    """The comparison with each side as favourable as it could be."""
    side = AT_LEAST if "<" in comparison.op else AT_MOST
    left, right = comparison.args
    return Node(comparison.op, (_bound(side, left), _bound(_OPPOSITE[side], right)))


def failing_early(at: Cursor, comparison: Node) -> Value:
    """The comparison's value, which is false wherever no choice of the lacking inputs could make it true."""
    value = at.value(comparison)
    lacking = values.has_state(value.gap, values.NEEDS_INPUT)
    if not anywhere(lacking):
        return value
    left, right = (at.value(side).data for side in at_best(comparison).args)
    is_open = np.isinf(left) | np.isinf(right)
    fails = lacking & ~is_open & ~compare(comparison.op, left, right)
    return Value(value.data & ~fails, values.only_where(~fails, value.gap))


def candidates(context: Context, bound: Node) -> Iterator[Candidate]:
    """The formulas of which the loosest is the bound. With none, there is no bound."""
    side, (node,) = bound.op, bound.args
    if node.op in tree.REFERENCES:
        yield from _of_definition(context, side, node)
        return
    same = tuple(_bound(side, operand) for operand in node.args)
    opposite = tuple(_bound(_OPPOSITE[side], operand) for operand in node.args)
    if node.op in _RISING_IN_EVERY_TERM:
        yield Candidate(node._replace(args=same))
    elif node.op == "at":
        yield Candidate(node._replace(args=(same[0], node.args[1])))
    elif node.op == "convert":
        yield Candidate(_bound(side, expand_conversion(node.args[0], *node.value)))
    elif node.op in ("-", "neg"):
        yield Candidate(node._replace(args=(*same[:-1], opposite[-1])))
    elif node.op == "Abs":
        yield Candidate(Node("Max", (same[0], Node("neg", opposite), tree.number("0"))))
    elif node.op == "*":
        yield Candidate(node._replace(args=same), _none_negative(context, node) | _is_scaling(context, node))
    elif node.op == "sqrt" or (node.op == "**" and node.args[1].op == "number"):
        yield Candidate(node._replace(args=same), _none_negative(context, node))
    elif node.op == "/":
        yield Candidate(node._replace(args=(same[0], opposite[1])), _none_negative(context, node))


def _none_negative(context: Context, node: Node) -> Array:
    found: Array = np.True_
    for operand in node.args:
        found = found & (context.value(_bound(AT_LEAST, operand)).data >= 0)
    return found


def _is_scaling(context: Context, product: Node) -> Array:
    """Where every factor but one is known and not negative, so the product rises with that one."""
    others: Array = np.int64(0)
    for factor in map(context.value, product.args):
        is_known = np.True_ if factor.gap is None else factor.gap == 0
        others = others + ~(is_known & (factor.data >= 0))
    found: Array = others <= 1
    return found


def _of_definition(context: Context, side: str, reference: Node) -> Iterator[Candidate]:
    if context.replacer(reference.value):
        return
    if entry := context.rules.inputs.get(reference.value):
        yield from _declared_range(entry, side)
        return
    rule = context.rules.instance(reference)
    if not all(context.frame.entries[scope] for scope in rule.per):
        return
    applies = is_true(context.value(rule.applies_if, rule.name)) if rule.applies_if else np.True_
    conditions = [context.value(case.when, rule.name) if case.when else None for case in rule.cases]
    is_decided: Array = np.False_
    for stated in filter(None, conditions):
        is_decided = is_decided | is_true(stated)
    for case, condition in zip(rule.cases, conditions, strict=True):
        possible = ~is_decided
        if condition:
            possible = is_true(condition) | (possible & ~is_false(condition))
        if case.expr:
            yield Candidate(_bound(side, case.expr), applies & possible, case.evidence or rule.evidence)


def _declared_range(entry: Input, side: str) -> Iterator[Candidate]:
    lowest = entry.bounds.min if entry.bounds.above is None else entry.bounds.above
    end = lowest if side == AT_LEAST else entry.bounds.max
    if entry.choices:
        end = min(entry.choices) if side == AT_LEAST else max(entry.choices)
    if end is not None:
        yield Candidate(tree.number(repr(end)))


def _evaluate(at: Cursor, bound: Node) -> Value:
    value, unbounded = at.value(bound.args[0]), _UNBOUNDED[bound.op]
    if value.gap is None:
        return value
    lacking = values.has_state(value.gap, values.NEEDS_INPUT)
    loosest: Array = np.float64("nan")
    looser = np.fmin if bound.op == AT_LEAST else np.fmax
    for candidate in candidates(at.context, bound) if anywhere(lacking) else ():
        if anywhere(candidate.possible):
            found = at.value(candidate.formula)
            data = found.data if found.gap is None else np.where(found.gap == 0, found.data, unbounded)
            loosest = looser(loosest, np.where(candidate.possible, data, np.nan))
    estimate = np.where(lacking & ~np.isnan(loosest), loosest, unbounded)
    return Value(np.where(value.gap == 0, value.data, estimate)[()])


OPERATIONS: dict[str, Operation] = dict.fromkeys(tree.BOUNDS, _evaluate)
