"""Tree to sympy, node by node. Text never reaches sympy's own parser, which runs code."""

import operator
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import sympy

from clausegraph.expression import tree
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.expression.units import expand_conversion

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": sympy.Add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
    "neg": operator.neg,
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
    **{word: getattr(sympy, word) for word in (*tree.MATH_FUNCTIONS, *tree.EXTREMES)},
}


def symbol_for(node: Node) -> Any:
    """A name, a text, or a call, look-up or sum over a scope, as one symbol spelt as it is written."""
    return sympy.Symbol(to_text(node))


def to_sympy(node: Node, leaf: Callable[[Node], Any] = symbol_for) -> Any:
    """`leaf` translates whatever is not algebra. Literals become exact rationals."""
    op = node.op
    if op in _OPERATIONS:
        return _OPERATIONS[op](*(to_sympy(operand, leaf) for operand in node.args))
    if op == "number":
        return sympy.Rational(node.value)
    if op == "boolean":
        return sympy.true if node.value else sympy.false
    if op == "constant":
        return getattr(sympy, node.value)
    if op == "convert":
        return to_sympy(expand_conversion(node.args[0], *node.value), leaf)
    if op == "not in":
        return sympy.Not(to_sympy(Node("in", node.args), leaf))
    if op == "in" and node.args[1].op == "tuple":
        return sympy.Or(*(to_sympy(Node("==", (node.args[0], item)), leaf) for item in node.args[1].args))
    if op in tree.INTERPOLATIONS:
        return _piecewise(node, leaf)
    return leaf(node)


def _piecewise(node: Node, leaf: Callable[[Node], Any]) -> Any:
    x, points = node.args[0], node.args[1:]

    def up_to(point: Node) -> Any:
        return to_sympy(Node("<=", (x, point.args[0])), leaf)

    return sympy.Piecewise(
        (to_sympy(points[0].args[1], leaf), up_to(points[0])),
        *(
            (to_sympy(tree.between(node.op, x, *left.args, *right.args), leaf), up_to(right))
            for left, right in pairwise(points)
        ),
        (to_sympy(points[-1].args[1], leaf), True),
    )
