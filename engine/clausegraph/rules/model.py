"""What a rule set is made of."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from clausegraph.errors import NOWHERE, Place
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.rules.hazard_table import LocalityTable as LocalityTable

GRADES = ("adopted_text", "secondary", "unconfirmed")


def weakest(grades: Iterable[str | None]) -> str | None:
    """The weakest of the grades. What the user supplies has none."""
    return max(filter(None, grades), key=GRADES.index, default=None)


@dataclass(frozen=True)
class Scope:
    """Something that a project has several of, such as levels."""

    name: str
    key: str
    order_by: str = ""
    hint: str = ""
    aliases: tuple[str, ...] = ()
    # An entry's passes are partial while any of its checks lacks input.
    judged_whole: bool = False
    # An input which, if true, says that the list leaves nothing out.
    complete_if: str = ""
    # The rule that gives how many entries there are, if a project does not list them.
    count: str = ""
    # The Article after which a calculation works its entries.
    after: str = ""


@dataclass(frozen=True)
class Bounds:
    min: float | None = None
    above: float | None = None
    max: float | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Definition:
    name: str
    title: str
    clause: str
    source: str
    article: str = ""
    # Whether a clause was stated for it, and not just taken from the article.
    cited: bool = True
    # The overlay that added, replaced, renumbered or regraded it.
    overlay: str = ""
    place: Place = NOWHERE
    note: str = ""
    symbol: str = ""
    cause: str = ""
    # How a reason words it, when it is true, false, or not supplied.
    if_true: str = ""
    if_false: str = ""
    if_absent: str = ""

    def expressions(self) -> Iterator[Node]:
        yield from ()

    def uses(self) -> frozenset[str]:
        return frozenset().union(*map(tree.names_in, self.expressions()))


@dataclass(frozen=True, kw_only=True, eq=False)
class Input(Definition):
    key: str
    type: str
    per: tuple[str, ...] = ()
    unit: str = ""
    group: str = ""
    bounds: Bounds = Bounds()
    choices: tuple[Any, ...] = ()
    choices_from: str = ""
    refers_to: str = ""
    default: Any = None
    hint: str = ""
    uniform: bool = False
    partial: bool = False
    basic: bool = False
    weighs: bool = False
    labels: Mapping[str, str] = field(default_factory=dict)
    aliases: Sequence[str] = ()
    synonyms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    # A table may have a column of this heading for its own reasons. So it is read only beside one of the first keys,
    # and never beside one of the second.
    column_with: Sequence[str] = ()
    column_unless: Sequence[str] = ()
    # Where it is not stated: the rule that gives it, if that applies; or its entry's own "name" or "order".
    otherwise: str = ""
    implied_by: str = ""
    # Whether it is reported where that rule gives it.
    result: str = ""

    def expressions(self) -> Iterator[Node]:
        if self.otherwise:
            yield tree.name(self.otherwise)


@dataclass(frozen=True)
class Case:
    """One branch of a rule. With no condition, it is taken when no other is."""

    when: Node | None
    expr: Node | None
    refuse: str = ""
    title: str = ""
    clause: str = ""
    evidence: str = ""
    reading: str = ""
    usual: bool = False


@dataclass(frozen=True, kw_only=True, eq=False)
class Rule(Definition):
    """A computed quantity; or, by its `kind`, a check, reminder or warning, whose value is true or false."""

    kind: str
    cases: tuple[Case, ...]
    evidence: str
    per: tuple[str, ...] = ()
    unit: str = ""
    args: Mapping[str, str] = field(default_factory=dict)
    applies_if: Node | None = None
    waived_if: Node | None = None
    compares: bool = False
    message: str = ""
    reading: str = ""
    result: str = ""
    bounds: Bounds = Bounds()
    words: Mapping[str, float] = field(default_factory=dict)
    empirical: Mapping[str, str] = field(default_factory=dict)
    examples: tuple[Mapping[str, Any], ...] = ()
    # Sentences that it answers for besides its clause, each with the condition under which it does.
    serves: Mapping[str, Node] = field(default_factory=dict)
    # A result whose lack of input leaves no Sentence open.
    supplementary: bool = False
    # For a reminder: that input would settle it, and the checks whose pass it leaves partial.
    asks_for: tuple[str, ...] = ()
    qualifies: tuple[str, ...] = ()

    def expressions(self) -> Iterator[Node]:
        parts = [self.applies_if, self.waived_if]
        for case in self.cases:
            parts += [case.when, case.expr]
        parts += self.serves.values()
        yield from (part for part in parts if part is not None)

    def uses(self) -> frozenset[str]:
        return super().uses().difference(self.args)

    def sympy(self) -> Any:
        """The rule as a sympy expression: a Piecewise if it has cases, and nan where it has no value."""
        import sympy

        from clausegraph.expression.symbolic import to_sympy

        branches = [
            (sympy.nan if case.expr is None else to_sympy(case.expr), to_sympy(case.when or tree.TRUE))
            for case in self.cases
        ]
        if self.applies_if:
            branches.insert(0, (sympy.nan, sympy.Not(to_sympy(self.applies_if))))
        return branches[0][0] if branches[0][1] is sympy.true else sympy.Piecewise(*branches, evaluate=False)


@dataclass(frozen=True, kw_only=True, eq=False)
class Scenario(Definition):
    """The same rules with some quantities replaced, for `under(scenario, ...)`."""

    replaces: Mapping[str, Node]
    evidence: str
    reading: str = ""

    def expressions(self) -> Iterator[Node]:
        yield from self.replaces.values()


@dataclass(frozen=True, kw_only=True, eq=False)
class Model(Definition):
    """A solver with its inputs, for `solved(model, output, ...)`."""

    solver: str
    inputs: Mapping[str, Node]
    evidence: str
    reading: str = ""

    def expressions(self) -> Iterator[Node]:
        yield from self.inputs.values()


@dataclass(frozen=True)
class Column:
    type: str = "number"
    unit: str = ""
    words: Mapping[str, float] = field(default_factory=dict)
    evidence_from: str = ""
    # Texts that rules may compare it with, though no row holds them.
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Table(Definition):
    """Rows found by exact `keys`, then interpolated `along` one more column if there is one."""

    keys: tuple[str, ...]
    columns: Mapping[str, Column]
    rows: tuple[Mapping[str, Any], ...]
    evidence: str
    along: str = ""
    ends: str = ""
    reading: str = ""
    changed: Mapping[tuple[tuple[Any, ...], str], "TableChange"] = field(default_factory=dict)

    @property
    def arguments(self) -> tuple[str, ...]:
        return (*self.keys, self.along) if self.along else self.keys

    def distinct(self, column: str) -> tuple[Any, ...]:
        return tuple(dict.fromkeys(row[column] for row in self.rows if row[column] is not None))

    def grade(self, row: Mapping[str, Any], column: str) -> str:
        change = self.change_at(row, column)
        return (
            change.evidence if change else str(row.get(self.columns[column].evidence_from) or self.evidence)
        )

    def identity(self, row: Mapping[str, Any]) -> tuple[Any, ...]:
        return tuple(row[name] for name in self.arguments)

    def change_at(self, row: Mapping[str, Any], column: str) -> "TableChange | None":
        return self.changed.get((self.identity(row), column)) if self.changed else None


@dataclass(frozen=True, kw_only=True, eq=False)
class TableChange(Definition):
    """New values for some cells of an inherited table. Each row holds its keys and the cells that change."""

    rows: tuple[Mapping[str, Any], ...]
    evidence: str
    reading: str = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class Amendment(Definition):
    """An entry that states only some of its keys, and takes the rest from the definition that it inherits."""

    section: str
    entry: Mapping[str, Any]
    # The keys that it would need to stand alone.
    lacking: tuple[str, ...] = ()
    # The condition at the top of its file.
    file_condition: Node | None = None
