"""A formula tree as the text that a spreadsheet reads."""

from collections.abc import Callable

from clausegraph.output.writers.live.formula import FALSE, IDLE_TEXT, TRUE, Formula, walk

# Excel's limits.
_CHARACTERS, _NESTING, _ARGUMENTS, _TEXT = 8192, 64, 255, 255

_COMPARISON, _ATOM = 1, 9
_OPPOSITES = {"=": "<>", "<=": ">", ">=": "<"}
_RANKS = {
    **dict.fromkeys(("=", "<>", "<", "<=", ">", ">="), _COMPARISON),
    "&": 2,
    "+": 3,
    "-": 3,
    "*": 4,
    "/": 4,
    "^": 5,
}
_REFERENCES = ("cell", "span", "column", "knots", "choices")

Addresses = Callable[[Formula], str]


def spell(formula: Formula, address: Addresses) -> str | None:
    """None if Excel would refuse the formula for its size."""
    formula = _lowered(formula)
    if _depth(formula) > _NESTING or any(len(part.args) > _ARGUMENTS for part in walk(formula)):
        return None
    text = "=" + _text(formula, address)
    return text if len(text) < _CHARACTERS else None


def _lowered(formula: Formula) -> Formula:
    args = tuple(map(_lowered, formula.args))
    if formula.op == "NOT" and args[0].op in _OPPOSITES:
        return Formula(_OPPOSITES[args[0].op], args[0].args)
    if formula.op in ("AND", "OR") and _needs_order(args):
        found = args[-1]
        for term in reversed(args[:-1]):
            found = Formula("IF", (term, found, FALSE) if formula.op == "AND" else (term, TRUE, found))
        return found
    return formula._replace(args=args)


def _needs_order(terms: tuple[Formula, ...]) -> bool:
    """AND and OR work out every term, so an error in one would show even where an earlier one settles them."""
    if all(term.op == "=" and term.args[1] == IDLE_TEXT for term in terms):
        return False
    guards = any(part.op == "ISNA" or part == IDLE_TEXT for term in terms[:-1] for part in walk(term))
    risky = ("/", "INDEX", "LN", "SQRT", "NA", "fault", "refusal")
    return guards or any(part.op in risky for term in terms[1:] for part in walk(term))


def _depth(formula: Formula) -> int:
    return (formula.op not in _RANKS) + max(map(_depth, formula.args), default=0)


def _text(formula: Formula, address: Addresses) -> str:
    op = formula.op
    if op in _REFERENCES:
        return address(formula)
    if op == "boolean":
        return str(formula.value).upper()
    if op == "number":
        return repr(formula.value).removesuffix(".0").upper()
    if op == "text":
        return '"' + str(formula.value)[:_TEXT].replace('"', '""') + '"'
    if op in ("fault", "refusal"):
        # An error other than #N/A, which says why to someone reading the formula.
        return 'VALUE("refused")' if op == "refusal" else 'VALUE("no such case")'
    if op == "neg":
        return "-" + _operand(formula.args[0], _ATOM, address)
    if op in _RANKS:
        rank = _RANKS[op]
        left_rank = rank + 1 if op == "^" or rank == _COMPARISON else rank
        return (
            _operand(formula.args[0], left_rank, address) + op + _operand(formula.args[1], rank + 1, address)
        )
    return f"{op}({','.join(_text(each, address) for each in formula.args)})"


def _operand(formula: Formula, least: int, address: Addresses) -> str:
    text = _text(formula, address)
    # A spreadsheet's minus sign binds tighter than a power, so it always gets brackets.
    return f"({text})" if text.startswith("-") or _RANKS.get(formula.op, _ATOM) < least else text
