"""Expression trees as typeset mathematics, in symbols or in numbers."""

import re
from collections.abc import Callable
from functools import lru_cache

from clausegraph.expression import numbers, tree
from clausegraph.expression.printer import ATOM, needs_brackets, precedence
from clausegraph.expression.tree import Node
from clausegraph.expression.units import expand_conversion
from clausegraph.output.maths.layout import (
    Math,
    fence,
    letter,
    number,
    row,
    separated,
    sign,
    with_slashes,
    word,
)
from clausegraph.record.step import Step, Term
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
_OVER_SCOPE = {"Largest": "max", "Smallest": "min", "Any": "any", "All": "all"}
_PERIOD = re.compile(r"(.+?)_([0-9]+)_([0-9])(?:_(.+))?")


def _under(base: Math, subscript: str) -> Math:
    return Math("sub", (base, word(subscript))) if subscript else base


@lru_cache(maxsize=4096)
def named(name: str) -> Math:
    """A name as the code would print it: Rd has a subscript, S_0_2 is S(0.2), and a longer name is words."""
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
    if not spelt:
        return named(name)
    if match := re.fullmatch(r"(\w*)\((.+)\)", spelt):
        return row(*([named(match[1])] if match[1] else []), fence(_spelt(match[2])))
    return _spelt(spelt)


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
    """`anchor` gives the target of a link to a step, or nothing."""

    def __init__(self, rules: RuleSet, anchor: Callable[[Step], str] = lambda step: "") -> None:
        self.rules, self.anchor = rules, anchor
        self.sources: dict[str, Step] = {}

    def for_step(self, step: Step) -> "Notation":
        notation = Notation(self.rules, self.anchor)
        notation.sources = {used.name: used for used in reversed(step.uses)}
        return notation

    def linked(self, math: Math, step: Step | None) -> Math:
        target = self.anchor(step) if step else ""
        return Math("link", (math,), target) if target else math

    def symbols(self, node: Node, marked: tuple[int, ...] | None = None) -> Math:
        """`marked` is the path to the governing term."""
        return self._typeset(node, False, marked)

    def figures(self, node: Node, marked: tuple[int, ...] | None = None) -> Math:
        return self._typeset(node, True, marked)

    def _term(self, term: Term, in_figures: bool) -> Math:
        if in_figures:
            return value_of(term.value, term.digits)
        if term.step and term.written.op == "name" and term.written.value != term.step.name:
            place = term.written.value.removeprefix(term.step.label)
            return self.linked(row(symbol_of(self.rules, term.step.name), word(place)), term.step)
        return self.symbols(term.written)

    def _typeset(self, node: Node, in_figures: bool, marked: tuple[int, ...] | None) -> Math:
        if marked == ():
            return Math("mark", (self._typeset(node, in_figures, None),))
        op = node.op
        if op == "term":
            return self._term(node.value, in_figures)
        if op == "convert":
            return self._typeset(_expanded(node), in_figures, None)
        node = Node(op, tuple(map(_expanded, node.args)), node.value)
        parts = [
            self._typeset(operand, in_figures, marked[1:] if marked and marked[0] == index else None)
            for index, operand in enumerate(node.args)
        ]
        if precedence(node) < ATOM:
            return self._operator(node, parts)
        if op in tree.REFERENCES:
            head = self.linked(symbol_of(self.rules, node.value), self.sources.get(node.value))
            return (
                row(head, fence(separated(parts, ","), "[]" if _PERIOD.fullmatch(node.value) else "()"))
                if parts
                else head
            )
        return self._function(node, parts) if parts else _leaf(node)

    def _operator(self, node: Node, parts: list[Math]) -> Math:
        if node.op == "/":
            parts = [with_slashes(part) for part in parts]
            return Math(
                "fraction",
                tuple(
                    part.parts[0] if part.kind == "fence" and part.text == "()" else part for part in parts
                ),
            )
        if node.op == "**":
            is_simple = parts[0].kind != "row" and not needs_brackets(node, 0)
            exponent = parts[1].parts[0] if parts[1].kind == "fence" else parts[1]
            exponent = with_slashes(exponent)
            return Math("sup", (parts[0] if is_simple else fence(parts[0]), exponent))
        parts = [fence(part) if needs_brackets(node, index) else part for index, part in enumerate(parts)]
        if node.op in ("neg", "not"):
            return row(word("−" if node.op == "neg" else "not "), *parts)
        if node.op.endswith("in"):
            return row(parts[0], word(f" is {_SIGNS[node.op]} "), parts[1])
        return separated(parts, _SIGNS.get(node.op, node.op))

    def _function(self, node: Node, parts: list[Math]) -> Math:
        op, inner = node.op, separated(parts, ",")
        if op in ("sqrt", "Abs", "tuple"):
            return Math("root", (inner,)) if op == "sqrt" else fence(inner, "||" if op == "Abs" else "()")
        if op == "lookup":
            table = self.rules.tables[node.value[0]]
            source = word(f" from {table.clause if table.clause.startswith('Table') else 'the table'} ")
            return row(named(node.value[1]), source, fence(inner, "[]"))
        if op in tree.NEIGHBOURS:
            return _under(fence(parts[0], "[]"), f"level {op}")
        if op == "under":
            return fence(row(parts[0], word(f" for {self.rules.definitions[node.value].title}")), "[]")
        if op == "at":
            return parts[0] if parts[0].kind != "row" else fence(parts[0])
        if op in ("Sum", *tree.RUNNING):
            head = word("min" if op == "MinFromTop" else "Σ")
            return row(_under(head, f"{node.value}s" if op == "Sum" else "here and above"), fence(inner))
        if op in _OVER_SCOPE:
            return row(_under(word(_OVER_SCOPE[op]), f"{node.value}s"), fence(inner))
        if op == "AtSmallest":
            return row(parts[0], word(" at the least "), fence(parts[1]))
        return row(word({"log": "ln"}.get(op, op.lower())), fence(inner))


def _expanded(node: Node) -> Node:
    return _expanded(expand_conversion(node.args[0], *node.value)) if node.op == "convert" else node


def _leaf(node: Node) -> Math:
    if node.op == "number":
        return value_of(float(node.value), 12) if "e" in node.value.lower() else number(node.value)
    if node.op == "constant":
        return letter("π") if node.value == "pi" else word("∞")
    return word(f"number of {node.value}s") if node.op == "count" else value_of(node.value)


def path_to(node: Node, target: Node | None) -> tuple[int, ...] | None:
    """Where `target` stands as a term of a Max or Min within `node`."""
    if node.op not in (*tree.ARITHMETIC, *tree.EXTREMES):
        return None
    for index, operand in enumerate(node.args):
        if node.op in tree.EXTREMES and operand == target:
            return (index,)
        if (rest := path_to(operand, target)) is not None:
            return (index, *rest)
    return None
