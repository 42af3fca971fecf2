"""The force to design for in each direction, as the rule set's manifest chooses it."""

from itertools import groupby
from typing import NamedTuple

from clausegraph.evaluation.frame import Position
from clausegraph.evaluation.values import NOT_APPLICABLE
from clausegraph.expression import tree
from clausegraph.output.content import phrases as say
from clausegraph.output.content.folding import Folding
from clausegraph.output.content.model import Inline
from clausegraph.output.content.naming import Names
from clausegraph.output.content.verdicts import remedy
from clausegraph.output.maths.layout import unlinked
from clausegraph.output.maths.notation import MARK
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step
from clausegraph.rules.presentation import Force


class Part(NamedTuple):
    """A run of levels with one system, and its figures at its foot."""

    levels: list[str]
    system: Step
    figures: list[Step]

    @property
    def span(self) -> str:
        return (
            say.SPAN.format(lowest=self.levels[0], highest=self.levels[-1])
            if self.levels[1:]
            else self.levels[0]
        )


class Answer(NamedTuple):
    force: Step
    caveats: list[str]
    # Each further force, with the factor that raises it.
    raised: list[tuple[Step, Step | None]]
    parts: list[Part]

    @property
    def label(self) -> str:
        return ", ".join(self.force.where.values())

    @property
    def is_known(self) -> bool:
        return self.force.state == KNOWN

    @property
    def is_governed(self) -> bool:
        """Whether there is anything to say of what governs it. Entries side by side always say."""
        rule = self.force.definition
        has_choice = self.force.governing or self.force.governing_step or len(getattr(rule, "cases", ())) > 1
        return self.is_known and bool(has_choice or self.force.kind == "given" or self.force.where)

    @property
    def value(self) -> str:
        if self.is_known:
            return self.force.quantity
        return say.NOT_FOUND.format(remedy=remedy(self.force))


def answers(record: Record) -> list[Answer]:
    rules = record.rules
    if rules.outline.headline not in rules.rules:
        return []
    positions = record.frame.positions(rules.rules[rules.outline.headline].per)
    return [found for position in positions if (found := answer_at(record, position))]


def _holds(record: Record, name: str, position: Position) -> bool:
    step = record.known(name, position)
    return bool(step and step.value)


def answer_at(record: Record, position: Position) -> Answer | None:
    page = record.rules.outline.presentation.front_page
    for force in (*page.forces, Force(record.rules.outline.headline)):
        is_chosen = _holds(record, force.when, position) if force.when else record.known(force.name, position)
        if is_chosen and (step := record.derivation.step(force.name, position)).state != NOT_APPLICABLE:
            caveats = [text for name, text in force.caveats.items() if _holds(record, name, position)]
            found = ((record.known(name, position), factor) for name, factor in page.raised.items())
            raised = [(each, record.known(factor, position)) for each, factor in found if each]
            return Answer(step, caveats, raised, _parts(record, position))
    return None


def _parts(record: Record, position: Position) -> list[Part]:
    """From the top down."""
    stack, scope = record.rules.outline.presentation.front_page.stack, record.rules.ordered_scope
    if stack is None or not _holds(record, stack.when, position):
        return []
    positions = [{**position, scope: index} for index in range(len(record.frame.entries[scope]))]
    systems = [step for at in positions if (step := record.known(stack.system, at))]
    parts = []
    for _, run in groupby(systems, lambda step: step.value):
        steps = list(run)
        figures = (record.known(name, record.position_of(steps[0])) for name in stack.show)
        parts.append(Part([step.where[scope] for step in steps], steps[0], list(filter(None, figures))))
    return parts[::-1]


def storey_notes(record: Record) -> list[str]:
    notes = record.rules.outline.presentation.front_page.storey_notes
    positions = [record.position_of(answer.force) for answer in answers(record)]
    return [text for name, text in notes.items() if any(_holds(record, name, at) for at in positions)]


def _near(step: Step) -> list[Step]:
    """The step, after the few that it could take into its formula."""
    found, layer = [step], [step]
    for _ in range(3):
        layer = [used for each in layer for used in each.main_uses if used.where.keys() <= step.where.keys()]
        found = [*layer, *found]
    return list(dict.fromkeys(found))


def governing_term(step: Step) -> Step | None:
    """The term that governs the step; or, where it is a plain product, the one that governs its first factor."""
    if step.governing or not step.formula or step.formula.op != "*":
        return step.governing_step
    first = step.formula.args[0]
    return next((each.governing_step for each in step.uses if first == tree.name(each.name)), None)


def what_governs(record: Record, step: Step) -> list[Inline]:
    """The governing term by its title; or, where it has none, as it is written."""
    if step.kind == "given":
        return [say.GIVEN_SHORT]
    if term := governing_term(step):
        return [f"{term.title} ({term.clause})"]
    if step.governing:
        formula = Folding(_near(step)).folded(step).formula
        for node in (node for node in tree.walk(formula) if node.op == MARK):
            written = unlinked(Names(record).notation(step).symbols(node.args[0]))
            return [written, f" ({step.clause})"]
    return [f"{step.title} ({step.clause})"]
