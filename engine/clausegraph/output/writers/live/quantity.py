"""What the sheet holds: quantities, each in one cell or in a column with a cell for each entry of a scope."""

from dataclasses import dataclass, field
from functools import cached_property

from clausegraph.evaluation.domain import Domain
from clausegraph.output.writers.live.formula import (
    FALSE,
    IDLE_TEXT,
    LITERALS,
    MISSING,
    TRUE,
    Formula,
    all_of,
    apply,
    assuming,
    may_refuse,
    negate,
    outcomes,
    walk,
    when,
)
from clausegraph.output.writers.live.terms import IDLE, LACKING, Term

Plain = bool | float | str
# The entries that a quantity belongs to, such as a direction, as pairs of a scope and an index.
Place = tuple[tuple[str, int], ...]

GUARD, INPUT, STEP, WORKING = "guard", "input", "step", "working"
ABSENT = "not given"


@dataclass(eq=False)
class Quantity:
    """`values` are the engine's. An input has a `domain`, and anything else has `formulas`."""

    role: str
    title: str
    values: list[Plain]
    formulas: list[Formula] = field(default_factory=list)
    clause: str = ""
    unit: str = ""
    place: Place = ()
    scope: str = ""
    note: str = ""
    name: str = ""
    domain: Domain | None = None
    is_target: bool = False
    # Its place in the rule set's order of calculation.
    rank: int = 0
    # For an input, the quantity that says whether each of its cells is valid.
    check: "Quantity | None" = None

    def cell(self, index: int = 0) -> Formula:
        return Formula("cell", (), (self, index))

    def span(self, first: int = 0) -> Formula:
        """The cells from an entry to the last."""
        return Formula("span", (), (self, first))

    @cached_property
    def may_refuse(self) -> bool:
        return any(map(may_refuse, self.formulas))

    def uses(self) -> list["Quantity"]:
        return [each for formula in self.formulas for each in quantities_in(formula)]


def quantities_in(formula: Formula) -> list[Quantity]:
    return [part.value[0] for part in walk(formula) if part.op in ("cell", "span")]


def needed_by(ends: list[Quantity]) -> set[Quantity]:
    found, waiting = set(ends), list(ends)
    while waiting:
        for used in waiting.pop().uses():
            if used not in found:
                found.add(used)
                waiting.append(used)
    return found


def content(term: Term) -> Formula:
    """The formula of a cell that holds the term."""
    return when(term.idle, IDLE_TEXT, term.value)


def is_fixed(term: Term) -> bool:
    return term in (IDLE, LACKING) or (term.value.op in LITERALS and term.gap == FALSE)


def read_back(cell: Formula, term: Term) -> Term:
    """The term as other formulas see it, once it has a cell."""
    if term.lacks == TRUE or term.idle == TRUE:
        return LACKING if term.lacks == TRUE else IDLE
    lacks = FALSE if term.lacks == FALSE else apply("ISNA", cell)
    idle = FALSE if term.idle == FALSE else all_of(negate(lacks), apply("=", cell, IDLE_TEXT))
    ends = {*outcomes(assuming(term.idle, False, term.value))} - {MISSING}
    if (ends <= {TRUE} or ends <= {FALSE}) and not may_refuse(content(term)):
        # Only its state can change. Saying so lets a test that has no data drop out of the sheet.
        return Term(when(lacks, MISSING, next(iter(ends), MISSING)), idle, lacks)
    return Term(cell, idle, lacks)


def is_rename(term: Term) -> bool:
    """Whether the term is another cell as it stands, with no condition of its own."""
    return term.value.op == "cell" and term == read_back(term.value, term)


def can_hold(condition: Formula) -> bool:
    """False for a condition whose cell is false whenever it is not an error."""
    if condition.op != "cell" or condition.value[0].role == INPUT:
        return True
    quantity, index = condition.value
    return any(end != FALSE and end.op != "refusal" for end in outcomes(quantity.formulas[index]))
