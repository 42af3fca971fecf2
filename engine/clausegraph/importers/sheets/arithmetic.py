"""Plain arithmetic in place of a number, such as =864*1.2. It goes through the parser of rule expressions."""

import math
import operator
import re
from collections.abc import Callable

from clausegraph.errors import InputError, Place, RuleError, quoted
from clausegraph.expression.parser import parse
from clausegraph.expression.tree import Node

_SIGNS = str.maketrans({"×": "*", "·": "*", "÷": "/", "−": "-", "^": "**"})
_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}
_UNIT = re.compile(r"""(?<=[0-9.)]) ?((?![eE][-+]?[0-9])(?:[^\W\d_]|['"%°]).*)""")
_FIX = "Use numbers with decimal points, + - * / ^ and brackets, then any unit, as in =864*1.2 kN."


def read_arithmetic(text: str, place: Place) -> tuple[float, str]:
    """The value of text that starts with =, and the unit that follows it."""
    formula = " ".join(text.removeprefix("=").split())
    unit = ""
    if match := _UNIT.search(formula):
        formula, unit = formula[: match.start()], match[1]
    # A percentage could be of the last term or of the whole, and a number after a unit would be taken for its power.
    if unit == "%" or re.search(r"[^\w/^*·.\-'\"° ]|[-*/. ][0-9]|[0-9]{2}", unit):
        raise InputError(f"{quoted(text)} is not plain arithmetic.", place, _FIX)
    return worked_out(formula, place), unit


def worked_out(formula: str, place: Place) -> float:
    shown = quoted(f"={formula}")
    try:
        value = _value(parse(formula.translate(_SIGNS).strip().removeprefix("+")))
    except RuleError:
        raise InputError(f"{shown} is not plain arithmetic.", place, _FIX) from None
    except (ArithmeticError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise InputError(f"{shown} has no value.", place, "Check for a division by zero, and the powers.")
    # Fifteen figures, as in a spreadsheet: 0.1 + 0.2 is 0.3.
    return float(f"{value:.15g}")


def _value(node: Node) -> float:
    if node.op == "number":
        return float(node.value)
    # Excel makes -2^2 positive, and algebra makes it negative, so it is not read.
    if node.op == "neg" and node.args[0].op != "**":
        return -_value(node.args[0])
    if node.op not in _OPERATIONS:
        raise RuleError("Only arithmetic is allowed.")
    return _OPERATIONS[node.op](_value(node.args[0]), _value(node.args[1]))
