"""Tree to text. What is printed parses back to the same tree, so no bracket is ever lost."""

import re
from collections.abc import Callable

from clausegraph.expression import tree
from clausegraph.expression.tree import Node

ATOM = 9
_PRECEDENCE = {
    "or": 1,
    "and": 2,
    "not": 3,
    **dict.fromkeys((*tree.COMPARISONS, "in", "not in"), 4),
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "neg": 7,
    "**": 8,
}
_SIGNS = {" * ": " × ", "**": "^", " <= ": " ≤ ", " >= ": " ≥ ", " == ": " = ", " != ": " ≠ "}
_SIGN_OR_TEXT = re.compile('"[^"]*"|' + "|".join(map(re.escape, _SIGNS)))


def precedence(node: Node) -> int:
    return _PRECEDENCE.get(node.op, ATOM)


def needs_brackets(node: Node, position: int) -> bool:
    """Whether operand `position` of an operator must be bracketed."""
    operand = node.args[position]
    own, inner = precedence(node), precedence(operand)
    if operand.op == "neg" and position > 0 and node.op in tree.ARITHMETIC:
        return True
    if (node.op, operand.op) == ("or", "and"):
        return True
    leans_left = node.op in ("+", "-", "*", "/") and position == 0
    return inner < own or (inner == own and not leans_left)


def to_text(node: Node, term: Callable[[Node], str] | None = None) -> str:
    """Print `node`. `term` prints the leaves that a derivation adds to the language."""
    op = node.op
    if op in ("name", "number", "constant", "boolean"):
        return str(node.value)
    if op == "text":
        return f'"{node.value}"'
    if op == "term" and term:
        return term(node)
    parts = [to_text(operand, term) for operand in node.args]
    if op not in _PRECEDENCE:
        return _call(node, parts)
    parts = [f"({part})" if needs_brackets(node, index) else part for index, part in enumerate(parts)]
    if op in ("neg", "not"):
        return f"-{parts[0]}" if op == "neg" else f"not {parts[0]}"
    is_fraction = op == "/" and all(operand.op == "number" for operand in node.args)
    return (op if op == "**" or is_fraction else f" {op} ").join(parts)


def _call(node: Node, parts: list[str]) -> str:
    if node.op in tree.EXTREMES:
        return f"{node.op}({', '.join(parts)})"
    if node.op == "tuple":
        return f"({', '.join(parts)}{',' if len(parts) == 1 else ''})"
    head = node.op
    if node.op == "call":
        head = node.value
    elif node.op == "lookup":
        head = ".".join(node.value)
    elif node.op == "under":
        parts = [node.value, *parts]
    elif node.op == "solved":
        parts = [*node.value, *parts]
    elif node.op == "convert":
        parts = [*parts, *(f'"{unit}"' for unit in node.value)]
    elif node.value is not None:
        parts = [*parts, node.value]
    return f"{head}({', '.join(parts)})"


def with_signs(text: str) -> str:
    """Printed text with the signs of a hand calculation."""
    return _SIGN_OR_TEXT.sub(lambda match: _SIGNS.get(match[0], match[0]), text)
