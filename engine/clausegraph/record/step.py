"""One line of a derivation."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausegraph.errors import NOWHERE, Place
from clausegraph.expression import numbers, tree
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.expression.units import display_unit
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.model import Definition

KNOWN = "known"
# The kind of a step that stands for a solver's work.
ANALYSIS = "analysis"
# What stands for a clause, where the weak evidence is that of a bundled value.
SUPPLIED_VALUES = "Hazard values"
OPPOSITES = {"<": ">=", "<=": ">", "==": "!=", "in": "not in"}
OPPOSITES |= {second: first for first, second in OPPOSITES.items()}


def outer_labels(where: Mapping[str, str], ordered_scope: str) -> tuple[str, ...]:
    """The direction, component or member that something belongs to, whatever its level."""
    return tuple(label for scope, label in where.items() if scope != ordered_scope)


class Term(NamedTuple):
    """A leaf of a worked formula: something whose value was put in, and the step that it came from."""

    written: Node
    value: Any
    digits: int = numbers.DIGITS
    step: "Step | None" = None


class Over(NamedTuple):
    """Marks a sum or extreme in a worked formula whose terms are the entries of a scope."""

    scope: str
    value: float


class Cell(NamedTuple):
    table: Definition
    row: Mapping[str, Any]
    column: str
    value: str
    evidence: str
    overlay: str = ""

    def __str__(self) -> str:
        row = ", ".join(f"{key} {numbers.shown(cell)}" for key, cell in self.row.items())
        return f"{self.column} = {self.value} at {row}"


class Condition(NamedTuple):
    """The part of a condition that settled it, and whether it held."""

    worked: Node
    holds: bool

    def facts(self) -> Iterator["Condition"]:
        """The simple statements that it is made of. A rule that is just one comparison gives that comparison."""
        node = self.worked
        source = node.value.step if node.op == "term" else None
        if node.op in ("and", "or", "not"):
            for part in node.args:
                yield from Condition(part, self.holds != (node.op == "not")).facts()
        elif source and source.worked and source.worked.op in OPPOSITES and not source.justifies:
            yield Condition(source.worked, self.holds)
        else:
            yield self

    def subject_and_verb(self) -> tuple[Node, str]:
        """For a fact that is a single term."""
        written = self.worked.value.written
        if written.op in tree.STATE_TESTS:
            verbs = ("does not apply", "applies") if written.op == "applies" else ("is not known", "is known")
            return written.args[0], verbs[self.holds]
        return written, "is true" if self.holds else "is false"

    def as_true(self) -> Node:
        """For a fact that is a comparison: that comparison, or its opposite if it failed."""
        node = self.worked
        return Node(OPPOSITES[node.op], node.args) if not self.holds and node.op in OPPOSITES else node

    def __str__(self) -> str:
        return " and ".join(dict.fromkeys(map(_fact_text, self.facts())))


def _fact_text(fact: Condition) -> str:
    if fact.worked.op == "term":
        subject, verb = fact.subject_and_verb()
        return f"{to_text(subject)} {verb}"
    node = fact.as_true()
    symbols, figures = in_symbols(node), in_numbers(node)
    if node.args and node.args[0].op == "term" and isinstance(text := node.args[0].value.value, str):
        figures = symbols if node.op == "==" else f"it is {text}"
    return symbols if figures == symbols else f"{symbols} ({figures})"


def in_symbols(worked: Node) -> str:
    return to_text(worked, lambda leaf: to_text(leaf.value.written))


def in_numbers(worked: Node) -> str:
    def term(leaf: Node) -> str:
        text = numbers.literal(leaf.value.value, leaf.value.digits)
        return f"({text})" if text.startswith("-") else text

    return to_text(worked, term)


@dataclass(eq=False)
class Step:
    """`kind` is input, given, replacement, analysis, or the kind of the rule."""

    id: str
    label: str
    kind: str
    definition: Definition
    where: Mapping[str, str]
    state: str = KNOWN
    value: Any = None
    clause: str = ""
    scenarios: tuple[str, ...] = ()
    formula: Node | None = None
    worked: Node | None = None
    case: str = ""
    conditions: list[Condition] = field(default_factory=list)
    governing: Node | None = None
    governing_step: "Step | None" = None
    # For each interpolation, its argument and the span in which the segment used holds.
    spans: list[tuple[Node, float, float]] = field(default_factory=list)
    cells: list[Cell] = field(default_factory=list)
    uses: list["Step"] = field(default_factory=list)
    # Set when the rule took its usual case: the steps that the formula, leaving conditions aside, uses.
    operands: list["Step"] | None = None
    own_evidence: str | None = None
    evidence: str | None = None
    readings: list[str] = field(default_factory=list)
    origin: str = ""
    place: Place = NOWHERE
    reason: str = ""
    needs: tuple[str, ...] = ()

    def __repr__(self) -> str:
        return f"<Step {self.id} = {self.value!r}>"

    @property
    def name(self) -> str:
        return self.definition.name

    @property
    def key(self) -> str:
        """Its name as a project file spells it."""
        return str(getattr(self.definition, "key", self.name))

    @property
    def title(self) -> str:
        return self.definition.title

    @property
    def unit(self) -> str:
        return "" if isinstance(self.value, bool) else str(getattr(self.definition, "unit", ""))

    @property
    def main_uses(self) -> list["Step"]:
        """What it uses, less what only confirms that a usual case holds."""
        return self.uses if self.operands is None else self.operands

    @property
    def weak_grade(self) -> str:
        """Its own grade, where that is weak enough to be shown beside it."""
        return self.own_evidence if self.own_evidence in ("secondary", "unconfirmed") else ""

    @property
    def justifies(self) -> bool:
        """Whether a derivation says why this step's case was taken."""
        return bool(self.conditions) and self.operands is None

    @property
    def overlays(self) -> list[str]:
        """The overlays behind this step's own rule and table cells."""
        own = "" if self.is_supplied else self.definition.overlay
        return list(dict.fromkeys(filter(None, (own, *(cell.overlay for cell in self.cells)))))

    @property
    def is_supplied(self) -> bool:
        return self.kind in ("input", "given")

    @property
    def shown(self) -> str:
        digits = numbers.SUPPLIED_DIGITS if self.is_supplied else numbers.DIGITS
        return numbers.shown(self.value, getattr(self.definition, "words", None), digits)

    @property
    def quantity(self) -> str:
        is_measure = isinstance(self.value, float) and self.shown not in getattr(self.definition, "words", ())
        return f"{self.shown} {display_unit(self.unit)}".rstrip() if is_measure else self.shown

    @property
    def is_unconfirmed(self) -> bool:
        return self.evidence == "unconfirmed"

    @property
    def plain_value(self) -> Any:
        """The value for JSON, which has no infinity."""
        return self.shown if isinstance(self.value, float) and math.isinf(self.value) else self.value

    @property
    def interpolates(self) -> bool:
        return self.formula is not None and any(p.op in tree.INTERPOLATIONS for p in tree.walk(self.formula))


def resting_on(steps: Iterable[Step], full: bool = True) -> list[Step]:
    """The steps and what they rest on, each after what it uses.

    Unless `full`, this leaves out what only confirms that a usual case holds.
    """
    ordered: list[Step] = []
    seen: set[Step] = set()
    stack: list[tuple[Step | None, Iterator[Step]]] = [(None, iter(steps))]
    while stack:
        step, pending = stack[-1]
        unseen = next((each for each in pending if each not in seen), None)
        if unseen is not None:
            seen.add(unseen)
            stack.append((unseen, iter(unseen.uses if full else unseen.main_uses)))
        else:
            stack.pop()
            ordered += [step] if step else []
    return ordered


def weak_links(steps: Iterable[Step], grade: str) -> dict[str, list[str]]:
    """The rules, table columns and values of that grade on which the steps rest, by clause."""
    links: dict[str, dict[str, None]] = {}
    for step in resting_on(steps):
        cells = [cell for cell in step.cells if cell.evidence == grade]
        for cell in cells:
            links.setdefault(cell.table.clause, {})[cell.column] = None
        if step.own_evidence == grade and (not cells or getattr(step.definition, "evidence", "") == grade):
            links.setdefault(SUPPLIED_VALUES if step.is_supplied else step.clause, {})[step.name] = None
    return {clause: list(links[clause]) for clause in sorted(links, key=clause_order)}


def in_rule_order(steps: list[Step], order: list[str]) -> list[Step]:
    """Steps that already follow what they use, put in the order of the rule files where that allows."""
    written = {name: index for index, name in enumerate(order)}
    ranks: dict[Step, int] = {}
    for step in steps:
        ranks[step] = max([written[step.name], *(ranks.get(used, 0) for used in step.uses)])
    return sorted(steps, key=ranks.__getitem__)
