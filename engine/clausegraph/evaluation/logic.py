"""Three-valued logic: one false term settles `and`, and one true term `or`, whatever else is unknown."""

import numpy as np

from clausegraph.evaluation import values
from clausegraph.evaluation.cursor import Cursor, Operation
from clausegraph.evaluation.values import (
    Value,
    anywhere,
    everywhere,
    has_state,
    is_false,
    is_true,
    join,
    only_where,
)
from clausegraph.expression import tree
from clausegraph.expression.tree import Node


def _connect(at: Cursor, node: Node) -> Value:
    is_and = node.op == "and"
    settled, gaps = None, []
    for operand in node.args:
        term = at.value(operand)
        settles = is_false(term) if is_and else is_true(term)
        if everywhere(settles):
            return Value(np.bool_(not is_and))
        if anywhere(settles):
            settled = settles if settled is None else settled | settles
        gaps.append(term.gap)
    if settled is None:
        return Value(np.bool_(is_and), join(gaps))
    return Value(~settled if is_and else settled, only_where(~settled, join(gaps)))


def _negate(at: Cursor, node: Node) -> Value:
    term = at.value(node.args[0])
    return Value(~term.data, term.gap)


def _test_state(at: Cursor, node: Node) -> Value:
    """`known` is false for anything without a value; `applies` stays open while input is lacking."""
    gap = at.value(node.args[0]).gap
    if gap is None:
        return Value(np.True_)
    answered = (values.NOT_APPLICABLE, values.NEEDS_INPUT) if node.op == "known" else (values.NOT_APPLICABLE,)
    return Value(gap == 0, only_where(~has_state(gap, *answered), gap))


OPERATIONS: dict[str, Operation] = {
    "and": _connect,
    "or": _connect,
    "not": _negate,
    **dict.fromkeys(tree.STATE_TESTS, _test_state),
}
