"""Asks z3 whether a rule's cases leave a gap or overlap."""

import operator
from collections.abc import Callable
from fractions import Fraction
from functools import reduce
from itertools import combinations
from typing import Any, NamedTuple

from clausegraph.expression import tree
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.expression.units import expand_conversion
from clausegraph.rules.inference import Inference, Signature, declared
from clausegraph.rules.model import Rule
from clausegraph.rules.ruleset import RuleSet

PROVED, COUNTEREXAMPLE, UNKNOWN = "proved", "counterexample", "unknown"
_TIMEOUT_MS = 5000
_DEFINITION_DEPTH = 3
_BINARY: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class Proof(NamedTuple):
    outcome: str
    detail: str = ""


class _Model:
    """Conditions as z3 terms. Whatever is not plain algebra is a free variable, within its declared range."""

    def __init__(self, z3: Any, rules: RuleSet, rule: Rule) -> None:
        self.z3, self.rules = z3, rules
        arguments = {name: declared(kind) for name, kind in rule.args.items()}
        self.inference = Inference(rules.definitions, rules.scopes, {**rules.signatures, **arguments})
        self.variables: dict[Node, Any] = {}
        self.facts: list[Any] = []
        self.texts: list[str] = []
        self.is_exact = True

    def code(self, text: object) -> Any:
        self.texts += [str(text)] * (text not in self.texts)
        return self.z3.IntVal(self.texts.index(str(text)))

    def term(self, node: Node, depth: int = 0) -> Any:
        z3, op = self.z3, node.op
        if op in ("number", "text", "boolean"):
            return {
                "number": lambda text: z3.RealVal(str(Fraction(text))),
                "text": self.code,
                "boolean": z3.BoolVal,
            }[op](node.value)
        if op == "convert":
            return self.term(expand_conversion(node.args[0], *node.value), depth)
        if op == "not in":
            return z3.Not(self.term(Node("in", node.args), depth))
        if op == "in" and node.args[1].op == "tuple":
            return z3.Or([self.term(Node("==", (node.args[0], item)), depth) for item in node.args[1].args])
        if op not in (*_BINARY, *tree.EXTREMES, "and", "or", "not", "neg", "Abs"):
            return self.variable(node, depth)
        terms = [self.term(operand, depth) for operand in node.args]
        if op in tree.EXTREMES:
            return reduce(lambda a, b: z3.If((a > b) == (op == "Max"), a, b), terms)
        return (_BINARY | {"and": z3.And, "or": z3.Or, "not": z3.Not, "neg": operator.neg, "Abs": z3.Abs})[
            op
        ](*terms)

    def variable(self, node: Node, depth: int) -> Any:
        if node not in self.variables:
            signature = self.inference.of(node)
            sort = {"number": self.z3.Real, "boolean": self.z3.Bool}.get(signature.type, self.z3.Int)
            self.variables[node] = sort(to_text(node))
            self.is_exact &= node.op not in (*tree.MATH_FUNCTIONS, *tree.INTERPOLATIONS, "**", "constant")
            self.constrain(node, signature, depth)
        return self.variables[node]

    def constrain(self, node: Node, signature: Signature, depth: int) -> None:
        z3, variable = self.z3, self.variables[node]
        if signature.type == "text" and signature.choices:
            self.facts.append(
                z3.Or([variable == self.code(choice) for choice in sorted(map(str, signature.choices))])
            )
        if node.op == "count":
            self.facts += [variable >= 0, z3.IsInt(variable)]
        if node.op not in tree.REFERENCES:
            return
        if (entry := self.rules.inputs.get(node.value)) and signature.type == "number":
            ranges = (
                (operator.ge, entry.bounds.min),
                (operator.gt, entry.bounds.above),
                (operator.le, entry.bounds.max),
            )
            self.facts += [test(variable, limit) for test, limit in ranges if limit is not None]
            self.facts += [z3.Or([variable == each for each in entry.choices])] if entry.choices else []
            self.facts += [z3.IsInt(variable)] * (entry.type == "integer")
        rule = self.rules.rules.get(node.value)
        if (
            rule
            and depth < _DEFINITION_DEPTH
            and len(rule.cases) == 1
            and rule.cases[0].expr
            and signature.type == "boolean"
        ):
            formula = tree.substitute(rule.cases[0].expr, dict(zip(rule.args, node.args, strict=True)))
            self.facts.append(variable == self.term(formula, depth + 1))

    def find(self, claim: Any, shown: list[Node]) -> Proof:
        """Values that make the claim true."""
        solver = self.z3.Solver()
        solver.set(timeout=_TIMEOUT_MS)
        solver.add(*self.facts, claim)
        verdict = solver.check()
        if verdict == self.z3.unsat:
            return Proof(PROVED)
        if verdict != self.z3.sat or not self.is_exact:
            return Proof(UNKNOWN)
        model = solver.model()
        parts = (f"{to_text(node)} = {self.spelt(model.eval(self.variables[node], True))}" for node in shown)
        return Proof(COUNTEREXAMPLE, ", ".join(parts))

    def spelt(self, value: Any) -> str:
        if self.z3.is_int_value(value):
            return self.texts[value.as_long()] if 0 <= value.as_long() < len(self.texts) else "another value"
        return str(value).lower() if self.z3.is_bool(value) else value.as_decimal(6).rstrip("?")


def prove_cases(z3: Any, rules: RuleSet, rule: Rule) -> Proof:
    model = _Model(z3, rules, rule)
    written = [case.when for case in rule.cases if case.when]
    conditions = [model.term(node) for node in written]
    model.facts += [model.term(rule.applies_if)] if rule.applies_if else []
    shown = list(dict.fromkeys(part for node in written for part in _outermost(node, model.variables)))
    claims = [
        (f"cases {i + 1} and {j + 1} overlap", z3.And(a, b))
        for (i, a), (j, b) in combinations(enumerate(conditions), 2)
    ]
    if len(written) == len(rule.cases):
        claims.append(("there is a gap: no case applies", z3.Not(z3.Or(conditions))))
    proofs = [(words, model.find(claim, shown)) for words, claim in claims]
    if found := [
        f"{words} when {proof.detail}" for words, proof in proofs if proof.outcome == COUNTEREXAMPLE
    ]:
        return Proof(COUNTEREXAMPLE, "; ".join(found))
    return Proof(UNKNOWN if any(proof.outcome == UNKNOWN for _, proof in proofs) else PROVED)


def _outermost(node: Node, variables: dict[Node, Any]) -> list[Node]:
    return (
        [node]
        if node in variables
        else [part for operand in node.args for part in _outermost(operand, variables)]
    )
