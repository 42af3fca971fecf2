"""Text to tree, through a whitelist over Python's `ast`. Nothing is ever executed."""

import ast
import math
import warnings
from functools import lru_cache
from itertools import pairwise

from clausegraph import limits
from clausegraph.errors import RuleError, quoted
from clausegraph.expression import tree
from clausegraph.expression.tree import Node

_OPERATORS: dict[type, str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}
# The arguments of each built-in: e an expression, n a bare name, t quoted text.
_SIGNATURES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys((*tree.MATH_FUNCTIONS, *tree.STATE_TESTS, *tree.RUNNING), ("e",)),
    **dict.fromkeys(tree.NEIGHBOURS, ("e", "ee")),
    **dict.fromkeys(tree.AGGREGATES, ("en",)),
    "AtSmallest": ("een",),
    "count": ("n",),
    "at": ("ee",),
    "under": ("ne",),
    "solved": ("nn", "nne", "nnee"),
    "convert": ("ett",),
}
RESERVED = frozenset((*_SIGNATURES, *tree.EXTREMES, *tree.INTERPOLATIONS, *tree.CONSTANTS, "otherwise"))
_ARGUMENT_WORDS = {"e": "a value", "n": "a name", "t": "a unit in quotes"}
_ALLOWED = "An expression holds numbers, quoted text, names, + - * / **, comparisons, and, or, not and calls."


@lru_cache(maxsize=10_000)
def parse(text: str, longest: int = limits.EXPRESSION_CHARACTERS) -> Node:
    text = " ".join(text.split())
    if len(text) > longest:
        raise RuleError(f"The expression is over {longest} characters.", fix="Split it into several rules.")
    if "#" in text:
        raise RuleError("# would hide the rest of the expression.", fix="Move the comment to its own line.")
    try:
        with warnings.catch_warnings(action="ignore"):
            syntax = ast.parse(text, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise RuleError(f"{quoted(text)} is not a valid expression.", fix=_ALLOWED) from None
    return _Reader(text).read(syntax.body, 0)


def _power(node: Node) -> float:
    """A bound on the power to which the expression's own numbers raise anything."""
    inner = max(map(_power, node.args), default=1.0)
    if node.op != "**":
        return inner
    literals = [float(part.value) for part in tree.walk(node.args[1]) if part.op == "number"]
    return inner * math.prod(max(each, 1.0) for each in literals)


class _Reader:
    def __init__(self, text: str) -> None:
        self.source = text.encode()

    def spelling(self, syntax: ast.expr) -> str:
        return self.source[syntax.col_offset : syntax.end_col_offset].decode()

    def refuse(self, syntax: ast.expr, fix: str = _ALLOWED) -> RuleError:
        return RuleError(f"{quoted(self.spelling(syntax))} is not allowed in an expression.", fix=fix)

    def read(self, syntax: ast.expr, depth: int) -> Node:
        if depth > limits.EXPRESSION_DEPTH:
            raise RuleError(f"The expression nests over {limits.EXPRESSION_DEPTH} deep.", fix="Split it.")
        depth += 1
        match syntax:
            case ast.Name(id=word) if not word.startswith("_"):
                return Node("constant", (), word) if word in tree.CONSTANTS else tree.name(word)
            case ast.Constant():
                return self.literal(syntax)
            case ast.BinOp(op=ast.BitXor()):
                raise self.refuse(syntax, "Write a power as **.")
            case ast.BinOp() if type(syntax.op) in _OPERATORS:
                return self.arithmetic(syntax, depth)
            case ast.UnaryOp(op=ast.USub() | ast.Not()):
                op = "not" if isinstance(syntax.op, ast.Not) else "neg"
                return Node(op, (self.read(syntax.operand, depth),))
            case ast.BoolOp():
                op = "and" if isinstance(syntax.op, ast.And) else "or"
                return Node(op, tuple(self.read(operand, depth) for operand in syntax.values))
            case ast.Compare() if all(type(op) in _OPERATORS for op in syntax.ops):
                return self.comparison(syntax, depth)
            case ast.Call(keywords=[]):
                return self.call(syntax, depth)
        raise self.refuse(syntax)

    def literal(self, syntax: ast.Constant) -> Node:
        if isinstance(syntax.value, bool):
            return Node("boolean", (), syntax.value)
        if isinstance(syntax.value, str) and syntax.value.isprintable() and not {*'"\\'} & {*syntax.value}:
            return Node("text", (), syntax.value)
        spelling = self.spelling(syntax)
        is_decimal = isinstance(syntax.value, int | float) and set(spelling) <= set("0123456789.eE+-")
        if is_decimal and math.isfinite(float(spelling)) and len(spelling.lower().partition("e")[2]) <= 3:
            return tree.number(spelling)
        raise self.refuse(syntax)

    def arithmetic(self, syntax: ast.BinOp, depth: int) -> Node:
        left, right = self.read(syntax.left, depth), self.read(syntax.right, depth)
        if isinstance(syntax.op, ast.Pow) and (
            _power(Node("**", (left, right))) > limits.EXPONENT
            or any(part.op == "**" for part in tree.walk(right))
        ):
            raise self.refuse(
                syntax, f"Powers come to at most {limits.EXPONENT}, and an exponent holds no other power."
            )
        return Node(_OPERATORS[type(syntax.op)], (left, right))

    def comparison(self, syntax: ast.Compare, depth: int) -> Node:
        links = []
        for op, (left, right) in zip(syntax.ops, pairwise([syntax.left, *syntax.comparators]), strict=True):
            symbol = _OPERATORS[type(op)]
            listed = symbol.endswith("in") and isinstance(right, ast.Tuple | ast.List)
            second = self.sequence(right, depth) if listed else self.read(right, depth)
            links.append(Node(symbol, (self.read(left, depth), second)))
        return links[0] if len(links) == 1 else Node("and", tuple(links))

    def sequence(self, syntax: ast.expr, depth: int) -> Node:
        if not isinstance(syntax, ast.Tuple | ast.List) or not syntax.elts:
            raise self.refuse(syntax, "Write a list in brackets, as (1, 2).")
        return Node("tuple", tuple(self.read(item, depth) for item in syntax.elts))

    def call(self, syntax: ast.Call, depth: int) -> Node:
        match syntax.func:
            case ast.Name(id=word) if word in tree.INTERPOLATIONS:
                return self.interpolation(word, syntax, depth)
            case ast.Name(id=word) if not word.startswith("_"):
                operands = tuple(self.read(operand, depth) for operand in syntax.args)
                if word in _SIGNATURES:
                    return self.built_in(word, operands, syntax)
                if word in tree.EXTREMES and len(operands) < 2:
                    raise self.refuse(syntax, f"{word} takes two or more values.")
                return Node(word, operands) if word in tree.EXTREMES else Node("call", operands, word)
            case ast.Attribute(value=ast.Name(id=table), attr=column) if "_" not in (table[0], column[0]):
                keys = tuple(self.read(operand, depth) for operand in syntax.args)
                return Node("lookup", keys, (table, column))
        raise self.refuse(syntax)

    def built_in(self, word: str, operands: tuple[Node, ...], syntax: ast.Call) -> Node:
        for signature in _SIGNATURES[word]:
            pairs = list(zip(signature, operands, strict=False))
            if len(signature) == len(operands) and all(
                kind == "e" or operand.op == {"n": "name", "t": "text"}[kind] for kind, operand in pairs
            ):
                named = tuple(operand.value for kind, operand in pairs if kind != "e")
                values = tuple(operand for kind, operand in pairs if kind == "e")
                return Node(word, values, named[0] if len(named) == 1 else named or None)
        wanted = ", then ".join(_ARGUMENT_WORDS[kind] for kind in _SIGNATURES[word][0])
        raise self.refuse(syntax, f"{word} takes {wanted}.")

    def interpolation(self, word: str, syntax: ast.Call, depth: int) -> Node:
        points = [self.sequence(point, depth) for point in syntax.args[1:]]
        if len(points) >= 2 and all(len(p.args) == 2 and p.args[0].op == "number" for p in points):
            node = Node(word, (self.read(syntax.args[0], depth), *points))
            if all(left[0] < right[0] for left, right in pairwise(tree.points_of(node))):
                return node
        raise self.refuse(syntax, f"Write {word}(x, (x1, y1), (x2, y2), ...), with x1, x2 rising numbers.")
