"""Expression trees as typeset mathematics, in symbols or in numbers."""

import re
from collections.abc import Callable
from functools import lru_cache

from clausegraph.expression import numbers, tree
from clausegraph.expression.printer import ATOM, needs_brackets, precedence
from clausegraph.expression.tree import Node
from clausegraph.mechanics.solvers import SOLVERS
from clausegraph.output.maths.layout import (
    Math,
    fence,
    letter,
    number,
    row,
    separated,
    sign,
    word,
)
from clausegraph.record.step import Over, Term
from clausegraph.rules.model import Model
from clausegraph.rules.ruleset import RuleSet

_GREEK = dict(
    zip(["alpha", "beta", "delta", "Delta", "lambda", "omega", "phi", "pi"], "αβδΔλωφπ", strict=True)
)
_SIGNS = {
    "-": "−",
    "*": "×",
    "<=": "≤",
    ">=": "≥",
    "==": "=",
    "!=": "≠",
    "in": "among",
    "not in": "not among",
}
_OVER_SCOPE = {"+": "Σ", "Max": "max", "Min": "min"}
# A sum or extreme with more terms than this is given as its value, and its terms stand in a table.
MOST_TERMS = 6
# Wraps the term that governs a maximum or minimum.
MARK = "mark"
_PERIOD = re.compile(r"(.+?)_([0-9]+)_([0-9])(?:_(.+))?")


def _under(base: Math, subscript: str) -> Math:
    return Math("sub", (base, word(subscript))) if subscript else base


@lru_cache(maxsize=4096)
def named(name: str) -> Math:
    """A name as the code would print it: Fx has a subscript, S_0_2 is S(0.2), and a longer name is words."""
    if match := _PERIOD.fullmatch(name):
        return _under(
            row(named(match[1]), fence(number(f"{match[2]}.{match[3]}"))),
            (match[4] or "").replace("pct", "%"),
        )
    head, _, tail = name.partition("_")
    tail = tail.replace("_", " ")
    if head in _GREEK:
        return _under(letter(_GREEK[head]), tail)
    if re.fullmatch("([A-Z][a-z]){2}", head):
        return row(named(head[:2]), named(head[2:] + name[4:]))
    if re.fullmatch("[A-Z]′|[A-Z][a-z0-9]{0,3}|[A-Z]{2}|[a-z]", head) or (len(name) == 2 and name.islower()):
        base = 2 if "′" in head else 1
        return _under(letter(head[:base]), ", ".join(filter(None, (head[base:], tail))))
    return _under(word(head), tail) if head.isupper() else word(name.replace("_", " "))


def symbol_of(rules: RuleSet, name: str) -> Math:
    """A declared symbol is names joined by spaces, slashes or brackets, as in V/W."""
    spelt = rules.definitions[name].symbol if name in rules.definitions else ""
    corner = _PERIOD.fullmatch(name)
    if corner and not corner[4] and _is_amended_function(rules, corner[1]):
        # S(0.2) now means the amended function's value, which this corner value need not equal.
        return _under(named(corner[1]), f"{corner[2]}.{corner[3]}")
    if not spelt:
        return named(name.removeprefix("stated_"))
    if match := re.fullmatch(r"(\w*)\((.+)\)", spelt):
        return row(*([named(match[1])] if match[1] else []), fence(_spelt(match[2])))
    return _spelt(spelt)


def _is_amended_function(rules: RuleSet, name: str) -> bool:
    rule = rules.rules.get(name)
    return rule is not None and bool(rule.args) and rule.source in rules.outline.overlays


def _spelt(spelt: str) -> Math:
    tokens = re.findall(r"[\w′]+|[^\w\s]", spelt)
    return row(*(named(token) if token[0].isalpha() else sign(token) for token in tokens))


def value_of(value: object, digits: int = numbers.DIGITS) -> Math:
    if isinstance(value, list):
        return fence(separated([number(str(each)) for each in value], ",") if value else word(" "), "[]")
    if isinstance(value, bool | str):
        return word(numbers.shown(value))
    text = numbers.literal(value, digits)
    mantissa, _, power = text.partition("e")
    if power:
        return fence(row(number(mantissa), sign("×"), Math("sup", (number("10"), number(str(int(power)))))))
    return word("∞") if text == "oo" else fence(number(text)) if text.startswith("-") else number(text)


class Notation:
    """`symbol` writes a term of a worked formula. Within a sum over a scope, it is told that scope."""

    def __init__(self, rules: RuleSet, symbol: Callable[[Term, frozenset[str]], Math] | None = None) -> None:
        self.rules, self.symbol = rules, symbol

    def symbols(self, node: Node, within: frozenset[str] = frozenset()) -> Math:
        if node.op == "term":
            term = node.value
            return self.symbol(term, within) if term.step and self.symbol else self._unworked(term)
        if isinstance(node.value, Over):
            inner = within | {node.value.scope}
            alike = {self.symbols(_unmarked(each), inner) for each in node.args}
            if len(alike) == 1:
                return row(_under(word(_OVER_SCOPE[node.op]), f"{node.value.scope}s"), fence(alike.pop()))
        return self._joined(node, [self.symbols(each, within) for each in node.args])

    def figures(self, node: Node) -> Math:
        if node.op == "term":
            return value_of(node.value.value, node.value.digits)
        if isinstance(node.value, Over) and len(node.args) > MOST_TERMS:
            return value_of(node.value.value)
        return self._joined(node, [self.figures(each) for each in node.args])

    def _unworked(self, term: Term) -> Math:
        """A term that no step stands behind."""
        written = term.written
        if written.op == "lookup":
            return named(written.value[1])
        if written.op == "solved":
            model = self.rules.definitions[written.value[0]]
            assert isinstance(model, Model)
            return word(SOLVERS[model.solver].outputs[written.value[1]].title)
        if written.op == "count":
            return word(f"number of {written.value}s")
        return self.symbols(written) if written.op in tree.REFERENCES else value_of(term.value, term.digits)

    def _joined(self, node: Node, parts: list[Math]) -> Math:
        op = node.op
        if precedence(node) < ATOM:
            return _operator(node, parts)
        inner = separated(parts, ",")
        if op in tree.REFERENCES:
            head = symbol_of(self.rules, node.value)
            return row(head, fence(inner)) if parts else head
        if not parts:
            return _leaf(node)
        if op in (MARK, "sqrt"):
            return Math("mark" if op == MARK else "root", (inner,))
        if op in ("Abs", "tuple"):
            return fence(inner, "||" if op == "Abs" else "()")
        return row(word("ln" if op == "log" else op.lower()), fence(inner))


def _unmarked(node: Node) -> Node:
    return node.args[0] if node.op == MARK else node


def _is_compound(math: Math) -> bool:
    """Several symbols side by side, such as RdRo, which a slash or a power would seem to split."""
    inner = math.parts[0] if math.kind == "link" else math
    if inner.kind != "row":
        return False
    symbols = [part for part in inner.parts if part.kind in ("letter", "sub") and part.text != "Σ"]
    return len(symbols) > 1 or any(part.kind == "sign" for part in inner.parts)


def _is_closed(node: Node, written: Math) -> bool:
    """A sum over a scope needs no brackets when it is written with a sigma, or as its value."""
    return isinstance(node.value, Over) and not any(part.kind == "sign" for part in written.parts)


def _operator(node: Node, parts: list[Math]) -> Math:
    if node.op == "**":
        is_simple = not _is_compound(parts[0]) and not needs_brackets(node, 0)
        return Math("sup", (parts[0] if is_simple else fence(parts[0]), parts[1]))
    parts = [
        fence(part) if needs_brackets(node, index) and not _is_closed(node.args[index], part) else part
        for index, part in enumerate(parts)
    ]
    if node.op == "/" and _is_compound(parts[1]):
        parts[1] = fence(parts[1])
    if node.op in ("neg", "not"):
        return row(word("−" if node.op == "neg" else "not "), *parts)
    if node.op.endswith("in"):
        return row(parts[0], word(f" is {_SIGNS[node.op]} "), parts[1])
    return separated(parts, _SIGNS.get(node.op, node.op))


def relation(op: str) -> Math:
    return sign(_SIGNS.get(op, op))


def _leaf(node: Node) -> Math:
    if node.op == "number":
        return value_of(float(node.value), 12) if "e" in node.value.lower() else number(node.value)
    if node.op == "constant":
        return letter("π") if node.value == "pi" else word("∞")
    return value_of(node.value)


def with_mark(formula: Node, worked: Node, governing: Node | None) -> Node:
    """The worked formula, with the governing term of its Max or Min marked."""
    if formula.op != worked.op or len(formula.args) != len(worked.args):
        return worked
    args = [
        Node(MARK, (done,))
        if formula.op in tree.EXTREMES and part == governing
        else with_mark(part, done, governing)
        for part, done in zip(formula.args, worked.args, strict=True)
    ]
    return worked._replace(args=tuple(args))
