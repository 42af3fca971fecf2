"""Units as written in rules. Two agree only if both dimension and size do: mm is not m."""

import math
import re
from fractions import Fraction
from functools import cache
from typing import NamedTuple

from clausegraph.errors import RuleError, quoted, suggest
from clausegraph.expression import tree
from clausegraph.expression.tree import Node


class Unit(NamedTuple):
    """Exponents of newton, metre and second, and of the size factors ten and degree."""

    force: Fraction | int = 0
    length: Fraction | int = 0
    time: Fraction | int = 0
    ten: Fraction | int = 0
    degree: Fraction | int = 0

    def times(self, other: "Unit") -> "Unit":
        return Unit(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))

    def power(self, exponent: Fraction | int) -> "Unit":
        return Unit(*(mine * exponent for mine in self))

    def __str__(self) -> str:
        for spelling in (*_NAMED, "kN*m", "kN/m", "kN/mm", "N*mm", "m/s", "mm^2", "mm^3", "mm^4"):
            if self == parse_unit(spelling):
                return "no unit" if self == PLAIN else spelling
        parts = zip(("N", "m", "s", "10", "deg"), self, strict=True)
        return "*".join(base if power == 1 else f"{base}^{power}" for base, power in parts if power)


PLAIN = Unit()
_NAMED = {
    "g": PLAIN,
    "rad": PLAIN,
    "deg": Unit(degree=1),
    "N": Unit(force=1),
    "kN": Unit(force=1, ten=3),
    "m": Unit(length=1),
    "mm": Unit(length=1, ten=-3),
    "s": Unit(time=1),
    "kPa": Unit(force=1, length=-2, ten=3),
    "MPa": Unit(force=1, length=-2, ten=6),
}


@cache
def parse_unit(text: str) -> Unit:
    """Read a unit such as kN*m or mm^2. Spectral accelerations, in g, count as pure numbers."""
    unit = PLAIN
    for sign, factor in re.findall(r"(^|[*/])([^*/]*)", text.replace(" ", "")):
        if text in ("", "1"):
            break
        base, caret, exponent = factor.partition("^")
        if base not in _NAMED or (caret and not re.fullmatch("[0-9]", exponent)):
            raise RuleError(f"Unknown unit {quoted(text)}.", fix=suggest(base, _NAMED))
        unit = unit.times(_NAMED[base].power(int(exponent or 1) * (-1 if sign == "/" else 1)))
    return unit


def expand_conversion(operand: Node, source: str, target: str) -> Node:
    """`convert(operand, source, target)` as the plain arithmetic that it stands for."""
    ratio = parse_unit(source).times(parse_unit(target).power(-1))
    if ratio.force or ratio.length or ratio.time or ratio.degree not in (-1, 0, 1):
        raise RuleError(f"{source} cannot be converted to {target}.", fix="They measure different things.")
    if ratio.degree:
        half_turn = (Node("constant", (), "pi"), tree.number("180"))[:: int(ratio.degree)]
        operand = Node("/", (Node("*", (operand, half_turn[0])), half_turn[1]))
    if ratio.ten:
        factor = tree.number(f"{math.pow(10, abs(float(ratio.ten))):.0f}")
        operand = Node("*" if ratio.ten > 0 else "/", (operand, factor))
    return operand


def display_unit(text: str) -> str:
    return text.replace("*", "·").replace("^2", "²").replace("^3", "³").replace("^4", "⁴")
