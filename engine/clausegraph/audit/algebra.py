"""A result's governing path in sympy: one closed form, and exact derivatives."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import sympy

from clausegraph.errors import InputError
from clausegraph.evaluation.arithmetic import TOLERANCE
from clausegraph.expression import tree
from clausegraph.expression.numbers import format_number
from clausegraph.expression.symbolic import to_sympy
from clausegraph.expression.tree import Node
from clausegraph.record.step import KNOWN, Step, in_symbols, resting_on

_LARGEST_TO_FACTOR = 120


@dataclass
class Local:
    """One step's formula on the branch that it took, in symbols for the steps that it uses."""

    expression: Any = None
    operands: dict[Any, Step] = field(default_factory=dict)
    conditions: list[str] = field(default_factory=list)
    at_corner: bool = False

    def value(self, expression: Any) -> float:
        return float(
            expression.xreplace(
                {symbol: sympy.Float(self.operands[symbol].value) for symbol in expression.free_symbols}
            )
        )


class Effect(NamedTuple):
    """`elasticity` is the percent change in the result for one percent in the input."""

    step: Step
    derivative: float
    elasticity: float


class GoverningPath:
    def __init__(self, target: Step) -> None:
        if target.state != KNOWN or not isinstance(target.value, float) or math.isinf(target.value):
            raise InputError(f"{target.id} is not a number here.", fix="Name a numeric result, such as x.V.")
        self.target = target
        self.locals: dict[Step, Local] = {}
        wanted = {target}
        for step in reversed(resting_on([target])):
            if step in wanted:
                self.locals[step] = local = self._local(step)
                wanted |= set(local.operands.values())

    def _local(self, step: Step) -> Local:
        local = Local()
        if step.worked is None:
            return local
        symbols: dict[Step, Any] = {}

        def leaf(node: Node) -> Any:
            used, value = node.value.step, node.value.value
            if node.value.written.op == "solved":
                cause = (
                    f"{self.target.id} rests on a solved model, so it has no closed form or exact derivative."
                )
                raise InputError(cause, fix="Change an input and calculate again to see its effect.")
            if math.isinf(value):
                return sympy.oo
            if used is None or used.origin == "default":
                return sympy.Rational(repr(value))
            symbol = symbols.setdefault(used, sympy.Dummy(real=True))
            local.operands[symbol] = used
            return symbol

        def governing(node: Node) -> Node:
            terms = [governing(operand) for operand in node.args]
            if node.op not in (*tree.EXTREMES, "Abs"):
                return Node(node.op, tuple(terms), node.value)
            written = [in_symbols(operand) for operand in node.args]
            if node.op == "Abs":
                terms, written = [terms[0], Node("neg", (terms[0],))], [written[0], f"-({written[0]})"]
            numbers = [local.value(to_sympy(term, leaf)) for term in terms]
            best = min(numbers) if node.op == "Min" else max(numbers)
            ties = [
                index for index, each in enumerate(numbers) if math.isclose(each, best, rel_tol=TOLERANCE)
            ]
            local.at_corner |= len(ties) > 1
            others = (
                ", ".join(written[: ties[0]] + written[ties[0] + 1 :]) if len(written) < 5 else "the others"
            )
            local.conditions.append(f"{written[ties[0]]} {'<=' if node.op == 'Min' else '>='} {others}")
            return terms[ties[0]]

        local.expression = to_sympy(governing(step.worked), leaf)
        for x, low, high in step.spans:
            if any(part.op == "term" for part in tree.walk(x)):
                at = local.value(to_sympy(x, leaf))
                local.at_corner |= any(math.isclose(at, end, rel_tol=TOLERANCE) for end in (low, high))
                ends = [
                    f"{format_number(low)} <= " * math.isfinite(low),
                    f" <= {format_number(high)}" * math.isfinite(high),
                ]
                local.conditions.append(in_symbols(x).join(ends))
        local.operands = {
            symbol: used for symbol, used in local.operands.items() if symbol in local.expression.free_symbols
        }
        return local

    @property
    def inputs(self) -> list[Step]:
        return [step for step in reversed(self.locals) if step.worked is None]

    def symbol(self, step: Step) -> Any:
        """Spelt as its project key, with its level if it has one."""
        labels = [
            label
            for scope, label in step.where.items()
            if self.target.where.get(scope) != label
            or len(step.where) > len(self.target.where)
            or len(self.target.where) > 1
        ]
        key = step.key
        is_clash = any(
            other.name != step.name and getattr(other.definition, "key", "") == key for other in self.inputs
        )
        return sympy.Symbol(
            f"{step.name if is_clash else key}{'[' + ', '.join(labels) + ']' if labels else ''}", real=True
        )

    def closed_form(self) -> Any:
        forms: dict[Step, Any] = {}
        for step, local in reversed(self.locals.items()):
            operands = {symbol: forms[used] for symbol, used in local.operands.items()}
            forms[step] = self.symbol(step) if step.worked is None else local.expression.xreplace(operands)
        form = forms[self.target]
        if len(self.locals) > _LARGEST_TO_FACTOR or sympy.count_ops(form) > _LARGEST_TO_FACTOR:
            return form
        form = min(form, sympy.factor(form) if form.is_rational_function() else form, key=sympy.count_ops)
        coefficient, factors = form.as_coeff_mul()
        # -a * (x - b) reads better as a * (b - x).
        difference = next(
            (
                each
                for each in factors
                if each.is_Add and any(t.could_extract_minus_sign() for t in each.args)
            ),
            None,
        )
        if coefficient < 0 and difference is not None:
            return sympy.Mul(
                -coefficient, *(-each if each is difference else each for each in factors), evaluate=False
            )
        return form

    def conditions(self) -> list[str]:
        """Where the closed form holds: the choices made, the cases taken, and the terms that govern."""
        steps = resting_on([self.target], full=False)
        choices = [
            step
            for step in steps
            if step.is_supplied and not isinstance(step.value, float) and step.origin != "default"
        ]
        found = [f"{step.key} is {step.shown}" for step in choices]
        for step, local in reversed(self.locals.items()):
            found += [
                str(fact) for condition in step.conditions if step.justifies for fact in condition.facts()
            ]
            found += local.conditions
        return list(dict.fromkeys(found))

    def effects(self) -> list[Effect]:
        """The chain rule, applied backward through each step's own derivative. Largest first."""
        totals = dict.fromkeys(self.locals, 0.0) | {self.target: 1.0}
        for step, local in self.locals.items():
            for symbol, used in local.operands.items():
                totals[used] += totals[step] * local.value(local.expression.diff(symbol))
        scale = self.target.value or math.nan
        effects = [Effect(step, totals[step], totals[step] * step.value / scale) for step in self.inputs]
        return sorted(
            effects,
            key=lambda each: -round(abs(each.elasticity if self.target.value else each.derivative), 9),
        )

    def corners(self) -> list[Step]:
        """Steps that sit exactly where their formula changes, so that a derivative holds on one side only."""
        return [step for step, local in reversed(self.locals.items()) if local.at_corner]
