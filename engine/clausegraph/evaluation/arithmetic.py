"""Literals, arithmetic and comparisons."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from clausegraph.evaluation.cursor import Cursor, Operation
from clausegraph.evaluation.frame import encode
from clausegraph.evaluation.values import Array, Value, join, only_where, void
from clausegraph.expression import tree
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.expression.units import expand_conversion

# Numbers this close, relative to the right-hand side, compare as equal: 1.5 * 0.2 is not over 0.3.
TOLERANCE = 1e-9

_FUNCTIONS: dict[str, Callable[..., Array]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "neg": np.negative,
    "sqrt": np.sqrt,
    "Abs": np.abs,
    "exp": np.exp,
    "log": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "floor": np.floor,
    "Max": lambda *terms: reduce(np.maximum, terms),
    "Min": lambda *terms: reduce(np.minimum, terms),
}


def guarded(at: Cursor, node: Node, compute: Callable[[], Array], gap: Array | None) -> Value:
    """Run `compute`, and mark as faults the elements that overflow or are undefined.

    Each operation is checked, not just the rule's result, because Min(1/0, 2) is finite.
    """
    try:
        return Value(compute(), gap)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            data = compute()
        broken = ~np.isfinite(data) if gap is None else ~np.isfinite(data) & (gap == 0)
        fault = only_where(broken, at.fault(f"{to_text(node)} is not a finite number"))
        return Value(np.where(broken, np.nan, data), join((gap, fault)))


def _calculate(at: Cursor, node: Node) -> Value:
    operands = [at.value(operand) for operand in node.args]
    gap = join([operand.gap for operand in operands])
    if any(operand.is_void for operand in operands):
        return Value(np.float64("nan"), gap)
    if node.op == "*" and operands[1].data.ndim == 0 and operands[1].data == 1:
        return Value(operands[0].data, gap)
    function = _FUNCTIONS[node.op]
    return guarded(at, node, lambda: function(*[operand.data for operand in operands]), gap)


def compare(op: str, left: Array, right: Array) -> Array:
    if right.dtype.kind != "f":
        return left == right if op == "==" else left != right
    # Scaling, unlike adding a margin, leaves an infinite limit infinite.
    margin = np.copysign(TOLERANCE, right)
    if op in ("<=", ">"):
        highest = right * (1 + margin)
        return left <= highest if op == "<=" else left > highest
    lowest = right * (1 - margin)
    if op in (">=", "<"):
        return left >= lowest if op == ">=" else left < lowest
    equal = (left >= lowest) & (left <= right * (1 + margin))
    return equal if op == "==" else ~equal


def _compare(at: Cursor, node: Node) -> Value:
    left, right = (at.value(operand) for operand in node.args)
    gap = join((left.gap, right.gap))
    return void(gap) if left.is_void or right.is_void else Value(compare(node.op, left.data, right.data), gap)


def _contains(at: Cursor, node: Node) -> Value:
    item, collection = node.args
    is_listed = collection.op == "tuple"
    operands = [at.value(part) for part in (item, *(collection.args if is_listed else [collection]))]
    gap = join([operand.gap for operand in operands])
    if any(operand.is_void for operand in operands):
        return void(gap)
    if is_listed:
        found = reduce(np.logical_or, (compare("==", operands[0].data, each.data) for each in operands[1:]))
    else:
        found = (operands[1].data >> int(float(item.value))) & 1 == 1
    return Value(found if node.op == "in" else ~found, gap)


OPERATIONS: dict[str, Operation] = {
    **dict.fromkeys(("number", "text", "boolean"), lambda at, node: Value(encode(node.op, node.value))),
    "constant": lambda at, node: Value(np.float64(np.pi if node.value == "pi" else np.inf)),
    "convert": lambda at, node: at.value(expand_conversion(node.args[0], *node.value)),
    **dict.fromkeys(_FUNCTIONS, _calculate),
    **dict.fromkeys(tree.COMPARISONS, _compare),
    **dict.fromkeys(("in", "not in"), _contains),
}
