"""Spreadsheet formulas as trees, simplified as they are built so that settled branches leave no trace."""

from collections.abc import Iterator
from typing import Any, NamedTuple


class Formula(NamedTuple):
    """`op` is a kind of literal or reference, an operator, or a spreadsheet function in capitals."""

    op: str
    args: tuple["Formula", ...] = ()
    value: Any = None


TRUE, FALSE = Formula("boolean", (), True), Formula("boolean", (), False)
# A lack of input is #N/A, and anything graver is another error, so both spread through arithmetic unaided.
MISSING = Formula("NA")
FAULT = Formula("fault")
LITERALS = ("boolean", "number", "text")
ERRORS = ("NA", "fault", "refusal")
# A spreadsheet has no infinity.
UNLIMITED = 1e300

Facts = dict[Formula, bool]


def literal(value: bool | float | str) -> Formula:
    if isinstance(value, bool):
        return TRUE if value else FALSE
    if isinstance(value, str):
        return Formula("text", (), value)
    return Formula("number", (), max(-UNLIMITED, min(float(value), UNLIMITED)))


# What a cell shows when its rule does not apply. That is routine, so it should not look like an error.
IDLE_TEXT = literal("does not apply")


def refusal(message: str) -> Formula:
    return Formula("refusal", (), message)


def apply(op: str, *operands: Formula | float | str) -> Formula:
    """An operator or function that needs all its operands."""
    args = tuple(each if isinstance(each, Formula) else literal(each) for each in operands)
    errors = [each for each in args if each.op in ERRORS]
    if errors and op not in ("ISNA", "ISERROR", "IFERROR"):
        return next((each for each in errors if each != MISSING), MISSING)
    if op == "=" and all(each.op in LITERALS for each in args):
        return literal(args[0] == args[1])
    return Formula(op, args)


def negate(condition: Formula) -> Formula:
    if condition.op == "boolean":
        return literal(not condition.value)
    return condition.args[0] if condition.op == "NOT" else apply("NOT", condition)


def all_of(*conditions: Formula) -> Formula:
    """Read from the left, so that a term may rely on those before it. Likewise `any_of`."""
    return _connect("AND", conditions, True)


def any_of(*conditions: Formula) -> Formula:
    return _connect("OR", conditions, False)


def _connect(op: str, conditions: tuple[Formula, ...], neutral: bool) -> Formula:
    kept: list[Formula] = []
    facts: Facts = {}
    for condition in conditions:
        if condition == literal(neutral):
            continue
        term = _simplify(condition, facts)
        if term == literal(not neutral):
            return term
        if term != literal(neutral):
            kept += term.args if term.op == op else [term]
            facts |= _facts(term, neutral)
    if len(kept) < 2:
        return kept[0] if kept else literal(neutral)
    return Formula(op, tuple(kept))


def when(condition: Formula, then: Formula, otherwise: Formula) -> Formula:
    if condition.op == "boolean":
        return then if condition.value else otherwise
    if condition.op in ERRORS:
        return condition
    if condition.op == "NOT" and condition.args[0].op != "<=":
        return when(condition.args[0], otherwise, then)
    then, otherwise = assuming(condition, True, then), assuming(condition, False, otherwise)
    if then == otherwise and not may_refuse(condition):
        return then
    if (then, otherwise) == (TRUE, FALSE):
        return condition
    if (then, otherwise) == (FALSE, TRUE):
        return negate(condition)
    return Formula("IF", (condition, then, otherwise))


def assuming(condition: Formula, holds: bool, formula: Formula) -> Formula:
    return formula if formula.op in LITERALS else _simplify(formula, _facts(condition, holds))


def _facts(condition: Formula, holds: bool) -> Facts:
    if condition.op == "NOT":
        return _facts(condition.args[0], not holds)
    facts = {} if condition.op == "boolean" else {condition: holds}
    if condition.op == ("AND" if holds else "OR"):
        for term in condition.args:
            facts |= _facts(term, holds)
    return facts


def _simplify(formula: Formula, facts: Facts) -> Formula:
    if not facts:
        return formula
    if formula in facts:
        return literal(facts[formula])
    args = tuple(_simplify(each, facts) for each in formula.args)
    if args == formula.args:
        return formula
    match formula.op:
        case "IF":
            return when(*args)
        case "AND":
            return all_of(*args)
        case "OR":
            return any_of(*args)
        case "NOT":
            return negate(args[0])
    return apply(formula.op, *args)


def walk(formula: Formula) -> Iterator[Formula]:
    yield formula
    for operand in formula.args:
        yield from walk(operand)


def outcomes(formula: Formula) -> list[Formula]:
    """What the branches of a formula end in."""
    if formula.op != "IF":
        return [formula]
    return [end for branch in formula.args[1:] for end in outcomes(branch)]


def may_refuse(formula: Formula) -> bool:
    return any(
        part.op == "refusal" or (part.op in ("cell", "span") and part.value[0].may_refuse)
        for part in walk(formula)
    )
