"""Tells a formula that was only rewritten from one that changed. What sympy cannot prove equal counts as changed."""

from typing import Any

import sympy

from clausegraph.expression import tree
from clausegraph.expression.symbolic import symbol_for, to_sympy
from clausegraph.expression.tree import Node
from clausegraph.rules.model import Rule
from clausegraph.rules.ruleset import RuleSet

# How deep to write rules out in place, and which: none, then calls such as S(0.2), then any.
_ATTEMPTS = ((0, ()), (1, ("call",)), (3, tree.REFERENCES))
_LARGEST_PROOF = 150


class Prover:
    """`shared` names the rules that are the same in both sets, and so may be written out in place."""

    def __init__(self, rules: RuleSet, shared: set[str]) -> None:
        self.rules, self.shared = rules, shared

    def same_rule(self, old: Rule, new: Rule) -> bool:
        frames = [(rule.kind, rule.per, rule.unit, rule.args, len(rule.cases)) for rule in (old, new)]
        if frames[0] != frames[1] or not (
            self.same(old.applies_if, new.applies_if) and self.same(old.waived_if, new.waived_if)
        ):
            return False
        return all(
            any(self.same(one.when, other.when) and self.same(one.expr, other.expr) for other in new.cases)
            for one in old.cases
        )

    def same(self, one: Node | None, other: Node | None) -> bool:
        if one is None or other is None or one == other:
            return one == other
        try:
            return any(_equal(self.algebra(one, *how), self.algebra(other, *how)) for how in _ATTEMPTS)
        except (TypeError, ValueError):
            # One is a condition and the other a number.
            return False

    def algebra(self, node: Node, depth: int, inlined: tuple[str, ...] = tree.REFERENCES) -> Any:
        def leaf(part: Node) -> Any:
            if depth and part.op in inlined and part.value in self.shared:
                forms = self.forms(part, depth - 1)
                if len(forms) == 1:
                    return forms.pop()
            bounds = (
                getattr(self.rules.definitions.get(part.value), "bounds", None) if part.op == "name" else None
            )
            if bounds and ((bounds.above is not None and bounds.above >= 0) or (bounds.min or 0) > 0):
                return sympy.Symbol(part.value, positive=True)
            return symbol_for(part)

        return to_sympy(node, leaf)

    def forms(self, reference: Node, depth: int) -> set[Any]:
        """What a rule comes to in its various cases."""
        if any(argument.op != "number" for argument in reference.args):
            return set()
        rule = self.rules.instance(reference)
        if rule.applies_if or any(case.expr is None for case in rule.cases):
            return set()
        return {self.algebra(case.expr, depth) for case in rule.cases if case.expr}


def _spread(product: Any) -> Any:
    """Move positive factors inside a Max or Min, so that k * Max(a, b) meets Max(k * a, k * b)."""
    extreme = next((factor for factor in product.args if isinstance(factor, sympy.Max | sympy.Min)), None)
    if extreme is None or not (rest := product / extreme).is_positive:
        return product
    return extreme.func(*(sympy.expand(rest * term) for term in extreme.args))


def _normal(expression: Any) -> Any:
    def is_relation(part: Any) -> bool:
        return bool(part.is_Relational)

    expression = expression.replace(
        is_relation, lambda part: part.func(sympy.expand(part.lhs - part.rhs), 0).canonical
    )
    if not isinstance(expression, sympy.Expr):
        return expression
    return sympy.expand(expression).replace(lambda part: part.is_Mul, _spread)


def _equal(one: Any, other: Any) -> bool:
    if one == other:
        return True
    if one.free_symbols != other.free_symbols and one.has(sympy.Piecewise) | other.has(sympy.Piecewise):
        return False
    if sympy.count_ops(one) + sympy.count_ops(other) > _LARGEST_PROOF:
        return False
    one, other = _normal(one), _normal(other)
    if isinstance(one, sympy.Expr) and isinstance(other, sympy.Expr):
        return bool(one == other or sympy.cancel(one - other) == 0)
    return (
        not isinstance(one, sympy.Expr)
        and not isinstance(other, sympy.Expr)
        and not sympy.satisfiable(one ^ other)
    )
