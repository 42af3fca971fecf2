"""A condition as the facts that settled it: comparisons with their figures, and plain statements."""

from collections.abc import Iterator
from typing import NamedTuple

from clausegraph.expression import numbers, tree
from clausegraph.expression.tree import Node
from clausegraph.output.content import phrases as say
from clausegraph.output.content.folding import Folding, terms_in
from clausegraph.output.content.model import Inline, Text, as_plain, joined
from clausegraph.output.maths.layout import Math, row, sign, unlinked
from clausegraph.output.maths.notation import Notation, relation
from clausegraph.record.reasons import lower_first
from clausegraph.record.step import OPPOSITES, Step
from clausegraph.rules.ruleset import RuleSet

_MOST_FACTS, _CHECK_DEPTH = 6, 2


class Fact(NamedTuple):
    """Words, or a comparison that is true. A routine fact only says that something unusual is absent."""

    words: str = ""
    comparison: Node | None = None
    is_routine: bool = False

    @property
    def sources(self) -> list[Step]:
        return terms_in(self.comparison) if self.comparison else []


def is_numeric(node: Node) -> bool:
    if node.op == "term":
        return isinstance(node.value.value, float) and node.value.written.op != "count"
    return node.op not in ("text", "boolean", "tuple")


class Facts:
    def __init__(self, rules: RuleSet, folding: Folding) -> None:
        self.rules, self.folding = rules, folding

    def of(self, worked: Node, holds: bool, owner: Step, depth: int = 0) -> Iterator[Fact]:
        """For `depth` levels, a condition is told by its figures even if it has words of its own."""
        op = worked.op
        if op in ("and", "or", "not"):
            for part in worked.args:
                yield from self.of(part, holds != (op == "not"), owner, depth)
        elif op == "term" and worked.value.step:
            yield from self._of_condition(worked.value.step, depth)
        elif op == "term":
            yield from self._of_state(worked.value.written, holds)
        elif op in OPPOSITES:
            yield from self._of_comparison(worked if holds else worked._replace(op=OPPOSITES[op]), owner)

    def behind(self, step: Step, depth: int = 0) -> list[Fact]:
        """Why a condition or check came out as it did."""
        assert step.worked is not None
        if step.worked.op == "boolean":
            return self.for_case(step)
        is_passed_on = step.kind == "check" and step.worked.op == "term"
        return list(self.of(step.worked, step.value, step, _CHECK_DEPTH if is_passed_on else depth))

    def for_case(self, step: Step) -> list[Fact]:
        """Why the rule took the case that it did."""
        return [fact for each in step.conditions for fact in self.of(each.worked, each.holds, step)]

    def for_choice(self, step: Step) -> list[Fact]:
        """The same, less the words on why the rule applies at all, which every line of a member would repeat."""
        own = step.conditions[:1] if getattr(step.definition, "applies_if", None) else []
        applying = [fact for each in own for fact in self.of(each.worked, each.holds, step) if fact.words]
        return [fact for fact in self.for_case(step) if fact not in applying]

    def _of_state(self, written: Node, holds: bool) -> Iterator[Fact]:
        subject = written.args[0] if written.op in tree.STATE_TESTS else written
        if self.folding.is_plain and subject.op in tree.REFERENCES:
            forms = (say.IDLE, say.APPLIES) if written.op == "applies" else (say.NOT_KNOWN, say.KNOWN)
            yield Fact(forms[holds].format(title=self.rules.definitions[subject.value].title))

    def _of_condition(self, step: Step, depth: int) -> list[Fact]:
        words = step.definition.if_true if step.value else step.definition.if_false
        if (depth or not words) and not self.folding.is_plain and step.worked is not None:
            found = self.behind(step, max(depth - 1, 0))
            if words:
                is_telling = depth == _CHECK_DEPTH or any(fact.comparison for fact in found)
            else:
                is_telling = bool(found) or not is_membership(step.worked)
            if is_telling:
                return found
        answer = say.ANSWERED.format(title=step.title, value=step.shown)
        return [Fact(words or answer, is_routine=not step.value)]

    def _of_comparison(self, node: Node, owner: Step) -> Iterator[Fact]:
        left, right = node.args
        if is_membership(node):
            if self.folding.is_plain:
                yield Fact(comparison=node)
        elif is_numeric(left) and is_numeric(right):
            folded = self.folding.fold(node, [owner])
            # Constants, and cells of a table, tell a reader nothing when compared with each other.
            if terms_in(folded):
                yield Fact(comparison=folded)
        elif (
            left.op == "term"
            and isinstance(left.value.value, str | float)
            and left.value.written.op != "count"
        ):
            term = left.value
            title = term.step.title if term.step else str(term.written.value[-1]).replace("_", " ")
            value = lower_first(self.rules.label(numbers.shown(term.value)))
            yield Fact(say.IS.format(title=title, value=value), is_routine=node.op in ("!=", "not in"))


def is_membership(node: Node) -> bool:
    """Whether it asks if a list that the project states holds some number."""
    return node.op.endswith("in") and node.args[1].op == "term"


def _side(notation: Notation, node: Node) -> tuple[Math, Math | None]:
    symbols, figures = notation.symbols(node), notation.figures(node)
    return figures, None if unlinked(symbols) == figures else symbols


def comparison_math(notation: Notation, node: Node) -> Math:
    """As `Ta = 0.42 ≤ 0.5`; or, where both sides have symbols, those first and then the figures."""
    (left, left_symbols), (right, right_symbols) = (_side(notation, side) for side in node.args)
    figures = row(left, relation(node.op), right)
    if right_symbols:
        return row(left_symbols or left, relation(node.op), right_symbols, sign(":"), figures)
    return row(left_symbols, sign("="), figures) if left_symbols else figures


def _implies(first: Fact, second: Fact) -> bool:
    """Whether both hold one value against a number, on one side, and the first is the tighter."""
    if not first.comparison or not second.comparison or first.comparison.op[0] != second.comparison.op[0]:
        return False
    (subject, bound), (other, looser) = first.comparison.args, second.comparison.args
    if (
        bound.op != "number"
        or looser.op != "number"
        or terms_in(subject) != terms_in(other)
        or subject.op != "term"
    ):
        return False
    difference = float(looser.value) - float(bound.value)
    return other.op == "term" and {"<": difference > 0, ">": difference < 0}.get(
        first.comparison.op[0], False
    )


def phrase(notation: Notation, facts: list[Fact]) -> list[Inline]:
    """Each fact once, and no more than a reader would follow."""
    found: dict[str, Text] = {}
    for fact in (fact for fact in facts if not any(_implies(other, fact) for other in facts)):
        text = comparison_math(notation, fact.comparison) if fact.comparison else lower_first(fact.words)
        found.setdefault(as_plain(text), text)
    shown = list(found.values())
    if len(shown) > _MOST_FACTS + 1:
        shown[_MOST_FACTS:] = [say.MORE_FACTS.format(count=len(shown) - _MOST_FACTS)]
    return joined(shown, "; ")
