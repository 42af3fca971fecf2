"""The expression tree. The number, the printed formula, the units and the sympy form all come from it."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple


class Node(NamedTuple):
    """One operation and its operands.

    `value` holds a literal's spelling, the name of a quantity, called rule or table column, or
    what a built-in function names besides its operands: a scope, a scenario or a pair of units.
    """

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None


ARITHMETIC = ("+", "-", "*", "/", "**")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
MATH_FUNCTIONS = ("sqrt", "Abs", "exp", "log", "sin", "cos", "tan", "atan", "floor")
EXTREMES = ("Max", "Min")
INTERPOLATIONS = ("interpolate", "interpolate_log")
AGGREGATES = ("Sum", "Largest", "Smallest", "Any", "All")
RUNNING = ("SumFromTop", "MinFromTop")
NEIGHBOURS = ("above", "below")
STATE_TESTS = ("known", "applies")
CONSTANTS = ("pi", "oo")
REFERENCES = ("name", "call")
# No rule file writes these: they stand for a value that lacks input, in a check that fails all the same.
AT_LEAST, AT_MOST = BOUNDS = ("at_least", "at_most")

TRUE = Node("boolean", (), True)


def name(text: str) -> Node:
    return Node("name", (), text)


def number(spelling: str) -> Node:
    return Node("number", (), spelling)


def walk(node: Node) -> Iterator[Node]:
    yield node
    for operand in node.args:
        yield from walk(operand)


@lru_cache(maxsize=20_000)
def names_in(node: Node) -> frozenset[str]:
    """Every input, rule, table and scenario that the expression refers to."""
    found = set()
    for part in walk(node):
        if part.op in (*REFERENCES, "under", "model"):
            found.add(part.value)
        elif part.op in ("lookup", "solved"):
            found.add(part.value[0])
    return frozenset(found)


def substitute(node: Node, bindings: Mapping[str, Node]) -> Node:
    if node.op == "name":
        return bindings.get(node.value, node)
    if not node.args:
        return node
    return Node(node.op, tuple(substitute(operand, bindings) for operand in node.args), node.value)


def points_of(node: Node) -> list[tuple[float, Node]]:
    """The (abscissa, ordinate) pairs of an interpolation."""
    return [(float(point.args[0].value), point.args[1]) for point in node.args[1:]]


def between(op: str, x: Node, x0: Node, y0: Node, x1: Node, y1: Node) -> Node:
    """One segment of an interpolation, written out as arithmetic."""
    if op == "interpolate_log":
        share = Node("/", (Node("log", (Node("/", (x, x0)),)), Node("log", (Node("/", (x1, x0)),))))
        return Node("*", (y0, Node("**", (Node("/", (y1, y0)), share))))
    rise = Node("*", (Node("-", (y1, y0)), Node("-", (x, x0))))
    return Node("+", (y0, Node("/", (rise, Node("-", (x1, x0))))))


def conjuncts(condition: Node) -> tuple[Node, ...]:
    return condition.args if condition.op == "and" else (condition,)


def conjunction(*conditions: Node | None) -> Node | None:
    terms = [term for part in conditions if part for term in conjuncts(part)]
    return Node("and", tuple(terms)) if len(terms) > 1 else next(iter(terms), None)
