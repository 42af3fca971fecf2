"""Two ways to a step's value that do not use the evaluator's arithmetic."""

import ast
import math
import operator

import sympy

from clausegraph.evaluation.frame import decode
from clausegraph.evaluation.values import TEXTS
from clausegraph.expression.parser import parse

FUNCTIONS = {"Max": max, "Min": min, "Abs": abs} | {
    name: getattr(math, name) for name in ("sqrt", "log", "exp", "sin", "cos", "tan", "atan", "floor")
}
OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.Not: operator.not_,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.In: lambda item, items: item in items,
    ast.NotIn: lambda item, items: item not in items,
}


def calculator(text):
    """What a reviewer gets from the printed numbers, with the ordinary rules of precedence."""

    def value(node):
        match node:
            case ast.Constant():
                return node.value
            case ast.Name():
                return {"pi": math.pi, "oo": math.inf}[node.id]
            case ast.Tuple() | ast.List():
                return [value(item) for item in node.elts]
            case ast.BinOp():
                return OPERATORS[type(node.op)](value(node.left), value(node.right))
            case ast.UnaryOp():
                return OPERATORS[type(node.op)](value(node.operand))
            case ast.BoolOp():
                return (all if isinstance(node.op, ast.And) else any)(map(value, node.values))
            case ast.Compare():
                sides = [value(node.left), value(node.comparators[0])]
                sides = [float(f"{side:.10g}") if isinstance(side, float) else side for side in sides]
                return OPERATORS[type(node.ops[0])](*sides)
        return FUNCTIONS[node.func.id](*map(value, node.args))

    return value(ast.parse(text, mode="eval").body)


def sympy_value(record, step):
    """The rule's own sympy expression, cases and all, with the values of its symbols put in."""
    evaluation, frame = record.derivation.evaluation, record.frame
    position = {scope: frame.entries[scope].index(label) for scope, label in step.where.items()}
    expression = record.rules.instance(parse(step.label)).sympy()
    numbers = {}
    for symbol in expression.free_symbols:
        value = evaluation.result(parse(symbol.name))
        if value.gap is None or not frame.element(value.gap, position):
            element = frame.element(value.data, position)
            is_finite = isinstance(element, float) and math.isfinite(element)
            numbers[symbol] = sympy.Rational(f"{element:.13g}") if is_finite else sympy.S(element)
    branches = expression.args if isinstance(expression, sympy.Piecewise) else [(expression, sympy.true)]
    result = next(value for value, test in branches if test.xreplace(numbers) == sympy.true).xreplace(numbers)
    if isinstance(step.value, str):
        assert 0 < int(result) < len(TEXTS.items)
        return decode("text", int(result))
    return result == sympy.true if isinstance(step.value, bool) else float(result)
