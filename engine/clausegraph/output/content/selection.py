"""The figures that a calculation shows, gathered by rule and put in the code's order."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from clausegraph.expression import tree
from clausegraph.output.content.folding import Family, Folding, family_of, is_reported, terms_in
from clausegraph.output.content.lines import Lines
from clausegraph.output.content.naming import Names
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Over, Step, resting_on
from clausegraph.rules.clauses import clause_order

_MOST_LEVELS_IN_FULL = 12


@dataclass(eq=False)
class Figure:
    """One rule's instances. `worked` are those that need a line, and `steps` all that a table would hold."""

    worked: list[Step]
    steps: list[Step]
    uses: dict["Figure", None] = field(default_factory=dict)

    @property
    def first(self) -> Step:
        return self.worked[0]


class Selection:
    """What `roots` rest on. Unless `folded`, that is every step. Those `pinned` always have a line."""

    def __init__(
        self, record: Record, roots: Sequence[Step], folded: bool = True, pinned: Sequence[Step] = ()
    ) -> None:
        self.pinned = pinned
        self.record, self.rules = record, record.rules
        self.steps = resting_on(roots, full=not folded)
        self.folding = Folding(self.steps if folded else (), pinned)
        self.anchors: dict[Family, str] = {}
        self.names = Names(record, self.steps, lambda step: self.anchors.get(family_of(step), ""))
        self.lines = Lines(self.names, self.folding)
        self.figures: dict[Family, Figure] = {}
        self._gather(roots if folded else self.steps)
        signature = self.rules.signatures.get(self.rules.outline.headline)
        # Directions stand side by side. The entries of any other scope are many, and go in tables.
        self.side_scopes = set(signature.scopes if signature else ()) - {self.rules.ordered_scope}

    def _gather(self, roots: Sequence[Step]) -> None:
        sources: dict[Step, list[Step]] = {}
        pending = [step for step in roots if self._needs_line(step)]
        while pending:
            step = pending.pop()
            if step not in sources:
                found = step.uses if self.folding.is_plain else self.lines.sources(step)
                sources[step] = [each for each in found if self._needs_line(each)]
                pending += sources[step]
        members: dict[Family, list[Step]] = {}
        for step in self.steps:
            members.setdefault(family_of(step), []).append(step)
        for family, steps in members.items():
            if worked := [step for step in steps if step in sources]:
                self.figures[family] = Figure(worked, [step for step in steps if step.state == KNOWN])
        for figure in self.figures.values():
            used = (self.figures.get(family_of(each)) for step in figure.worked for each in sources[step])
            figure.uses = dict.fromkeys(each for each in used if each and each is not figure)

    def _needs_line(self, step: Step) -> bool:
        if step.kind == "input":
            return False
        return self.folding.is_plain or (step.state == KNOWN and not self.folding.is_hidden(step))

    @property
    def is_tall(self) -> bool:
        levels = self.record.frame.entries.get(self.rules.ordered_scope, ())
        return len(levels) > _MOST_LEVELS_IN_FULL and not self.folding.is_plain

    @cached_property
    def summed(self) -> set[Family]:
        """The figures that some sum or extreme over the levels is made of."""
        formulas = (
            self.folding.folded(each.first).formula for each in self.figures.values() if each.first.worked
        )
        nodes = (node for formula in formulas for node in tree.walk(formula) if isinstance(node.value, Over))
        return {
            family_of(step)
            for node in nodes
            if node.value.scope == self.rules.ordered_scope
            for step in terms_in(node)
        }

    def entry_scope(self, step: Step) -> str:
        """Such as component or member; or nothing, for what belongs to the structure."""
        others = (scope for scope in step.where if scope not in self.side_scopes)
        return next((scope for scope in others if scope != self.rules.ordered_scope), "")

    def section_of(self, step: Step) -> str:
        return self.entry_scope(step) or step.definition.article

    def _floats(self, figure: Figure) -> bool:
        """A value of a function, or one for a further load case, stands before its first user."""
        step = figure.first
        return not self.entry_scope(step) and (bool(step.scenarios) or step.label != step.name)

    def in_order(self, figures: Iterable[Figure], keep_apart: bool = True) -> Iterator[tuple[str, Figure]]:
        """By section and clause, but each after what it uses from its own section."""
        written = {name: index for index, name in enumerate(self.rules.order)}
        scopes = ["", *self.rules.scopes]

        def rank(figure: Figure) -> tuple[object, ...]:
            step = figure.first
            article = clause_order(step.definition.article)
            is_late = step.kind == "check" or not is_reported(step)
            place = (scopes.index(self.entry_scope(step)), article, is_late)
            return (self._floats(figure), *place, clause_order(step.clause)[:8], written[step.name])

        placed: set[Figure] = set()

        def visit(figure: Figure, section: str) -> Iterator[tuple[str, Figure]]:
            placed.add(figure)
            for used in figure.uses:
                belongs = not keep_apart or self._floats(used) or self.section_of(used.first) == section
                if used not in placed and belongs:
                    yield from visit(used, section)
            yield section, figure

        for figure in sorted(figures, key=rank):
            if figure not in placed:
                yield from visit(figure, self.section_of(figure.first))
