"""Arithmetic, comparisons and interpolation, on the terms of one level."""

import operator
from collections.abc import Callable
from itertools import pairwise

import numpy as np

from clausegraph.evaluation import arithmetic as engine
from clausegraph.output.writers.live.formula import FALSE, Formula, any_of, apply, literal, negate
from clausegraph.output.writers.live.terms import Term, choose, strict, unless_open

FUNCTIONS = {
    **{sign: sign for sign in ("+", "-", "*", "/", "neg")},
    **{name: name.upper() for name in ("sqrt", "Abs", "exp", "sin", "cos", "tan", "atan", "Max", "Min")},
    "**": "^",
    "log": "LN",
    "floor": "INT",
}
_FOLDED: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "neg": operator.neg,
}


def calculate(op: str, *terms: Term) -> Term:
    operands = [term.value for term in terms]
    # Loads left at their default would otherwise trail behind as +0.25*0.
    needed = [each for each in operands if _fixed(each) != 0]
    if op == "+" and len(needed) < len(operands):
        return strict(needed[0] if needed else literal(0), *terms)
    return strict(apply(FUNCTIONS[op], *operands), *terms)


def _fixed(formula: Formula) -> float | None:
    """The value of a formula that no cell affects, where that is easily told."""
    if formula.op == "number":
        return float(formula.value)
    if formula.op not in _FOLDED:
        return None
    operands = [_fixed(each) for each in formula.args]
    return None if None in operands else _FOLDED[formula.op](*operands)


def comparison(op: str, left: Formula, right: Formula, is_numeric: bool = True) -> Formula:
    """Opposite comparisons share one tree, so that `x > 1` is seen to follow where `x <= 1` fails."""
    if op in ("!=", ">", "<"):
        return negate(comparison({"!=": "==", ">": "<=", "<": ">="}[op], left, right, is_numeric))
    if not is_numeric:
        return apply("=", left, right)
    value, limit = _fixed(left), _fixed(right)
    if value is not None and limit is not None:
        return literal(bool(engine.compare(op, np.float64(value), np.float64(limit))))
    if limit is None:
        margin = apply("*", engine.TOLERANCE, apply("ABS", right))
    else:
        margin = literal(float(f"{engine.TOLERANCE * abs(limit):.15g}"))
    if op == "==":
        return apply("<=", apply("ABS", apply("-", left, right)), margin)
    return apply(op, left, right if limit == 0 else apply("+" if op == "<=" else "-", right, margin))


def compare(op: str, is_numeric: bool, left: Term, right: Term) -> Term:
    return strict(comparison(op, left.value, right.value, is_numeric), left, right)


def is_among(is_numeric: bool, item: Term, *listed: Term) -> Term:
    tests = [comparison("==", item.value, each.value, is_numeric) for each in listed]
    return strict(any_of(*tests), item, *listed)


def interpolate(is_logarithmic: bool, knots: list[float], x: Term, *ordinates: Term) -> Term:
    """A branch for each segment, so that only the two points in use need values."""
    fixed = _fixed(x.value)

    def up_to(knot: float) -> Formula:
        return apply("<=", x.value, knot) if fixed is None else literal(fixed <= knot)

    found = ordinates[-1]
    for (x0, y0), (x1, y1) in reversed(list(pairwise(zip(knots, ordinates, strict=True)))):
        segment = strict(_between(is_logarithmic, x.value, x0, y0.value, x1, y1.value), y0, y1)
        if fixed == x1:
            segment = y1
        elif fixed is None and y0.gap != FALSE:
            segment = choose(apply("=", x.value, x1), y1, segment)
        found = choose(up_to(x1), segment, found)
    return unless_open([x], choose(up_to(knots[0]), ordinates[0], found))


def _between(is_logarithmic: bool, x: Formula, x0: float, y0: Formula, x1: float, y1: Formula) -> Formula:
    if is_logarithmic:
        share = apply("/", apply("LN", apply("/", x, x0)), apply("LN", apply("/", x1, x0)))
        return apply("*", y0, apply("^", apply("/", y1, y0), share))
    rise = apply("*", apply("-", y1, y0), apply("-", x, x0))
    return apply("+", y0, apply("/", rise, apply("-", x1, x0)))
