"""Why a condition came out as it did, in words. What is merely unknown is never given as a reason."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from clausegraph.evaluation import values
from clausegraph.evaluation.frame import Position, decode
from clausegraph.expression import numbers, tree
from clausegraph.expression.printer import to_text, with_signs
from clausegraph.expression.tree import Node
from clausegraph.expression.units import display_unit
from clausegraph.project.keys import key_path
from clausegraph.record.derivation import Derivation
from clausegraph.record.step import KNOWN, OPPOSITES
from clausegraph.rules.inference import Inference
from clausegraph.rules.model import Rule

_RELATIONS = {"<": "under", "<=": "not over", ">": "over", ">=": "not under", "!=": "not"}


class Reason(NamedTuple):
    """`facts` settle the matter, unless there are `lacking` keys whose absence it rests on."""

    facts: tuple[str, ...] = ()
    lacking: tuple[str, ...] = ()

    def __str__(self) -> str:
        text = "; ".join([*self.facts[:1], *map(lower_first, self.facts[1:])])
        return f"{text}." if text else ""


def lower_first(text: str) -> str:
    """For use within a sentence. A symbol or abbreviation keeps its capital."""
    first = text.partition(" ")[0]
    is_word = (
        first == "A"
        or (len(first) > 2 and first[1:].replace("-", "").islower())
        or first in ("An", "No", "It")
    )
    return text[0].lower() + text[1:] if is_word and not any(map(str.isdigit, first)) else text


def together(reasons: Iterable[Reason]) -> Reason:
    facts: dict[str, None] = {}
    lacking: dict[str, None] = {}
    for reason in reasons:
        facts |= dict.fromkeys(reason.facts)
        lacking |= dict.fromkeys(reason.lacking)
    return Reason(tuple(facts), tuple(lacking))


def soundest(reasons: Iterable[Reason]) -> Reason | None:
    """Of reasons that each suffice, the first that rests on no unknown."""
    doubtful = None
    for reason in reasons:
        if not reason.lacking:
            return reason
        doubtful = doubtful or reason
    return doubtful


class Reasoner:
    def __init__(self, derivation: Derivation) -> None:
        self.derivation, self.rules, self.frame = derivation, derivation.rules, derivation.frame
        self._inference = Inference(self.rules.definitions, self.rules.scopes, self.rules.signatures)
        self._scopes: dict[Node, frozenset[str]] = {}

    def varies_beyond(self, node: Node, position: Position) -> bool:
        if node not in self._scopes:
            self._scopes[node] = self._inference.of(node).scopes
        return not self._scopes[node] <= position.keys()

    def value(self, node: Node, position: Position) -> Any:
        """The value here, or None if it has none."""
        found = self.derivation.evaluation.result(node)
        if found.gap is not None and self.frame.element(found.gap, position):
            return None
        return self.frame.element(found.data, position)

    def against(self, conditions: Iterable[Node], position: Position) -> Reason | None:
        """Why the conditions do not all hold, if one is false. `position` may leave out scopes with no entries."""
        terms = (term for condition in conditions for term in tree.conjuncts(condition))
        return soundest(
            self.why(term, False, position)
            for term in terms
            if not self.varies_beyond(term, position) and self.value(term, position) is False
        )

    def why_idle(self, reference: Node, position: Position) -> Reason:
        """Why a rule does not apply."""
        reason = self.derivation.reason(self.derivation.evaluation, reference, position)
        origin = self.rules.rules.get(next(iter(reason.names), ""))
        if reference.op == "call" and origin and origin.name == reference.value:
            origin = self.rules.instance(reference)
        if origin and origin.applies_if and not origin.args:
            return self.against([origin.applies_if], position) or Reason((f"{origin.title} does not apply",))
        return Reason((reason.message.capitalize() or "It does not apply",))

    def why(self, node: Node, holds: bool, position: Position) -> Reason:
        if node.op == "not":
            return self.why(node.args[0], not holds, position)
        if node.op in ("and", "or"):
            return self._connected([(term, position) for term in node.args], node.op == "or", holds)
        if node.op in ("Any", "All"):
            entries = range(len(self.frame.entries[node.value]))
            terms = [(node.args[0], {**position, node.value: index}) for index in entries]
            return self._connected(terms, node.op == "Any", holds)
        if node.op in tree.STATE_TESTS:
            return self._state(node.args[0], holds, position)
        if node.op in tree.REFERENCES:
            return self._named(node, holds, position)
        if node.op in OPPOSITES:
            return self._compared(node, holds, position)
        if node.op == "boolean":
            return Reason()
        return Reason((f"{with_signs(to_text(node))}: {numbers.shown(holds)}",))

    def _connected(self, terms: Iterable[tuple[Node, Position]], is_or: bool, holds: bool) -> Reason:
        agreeing = (self.why(term, holds, at) for term, at in terms if self.value(term, at) is holds)
        return (soundest(agreeing) or Reason()) if holds == is_or else together(agreeing)

    def _state(self, subject: Node, has_value: bool, position: Position) -> Reason:
        if subject.op not in tree.REFERENCES:
            return Reason()
        definition = self.rules.definitions[subject.value]
        if has_value and self.rules.signatures[definition.name].type == "boolean":
            return self._named(subject, bool(self.value(subject, position)), position)
        if has_value:
            verb = "is stated" if definition.name in self.rules.inputs else "applies"
            return Reason((definition.if_true or f"{definition.title} {verb}",))
        state = self.derivation.reason(self.derivation.evaluation, subject, position)
        if state.state == values.NOT_APPLICABLE:
            return self.why_idle(subject, position)
        if definition.if_absent:
            return Reason((definition.if_absent,))
        return Reason(lacking=self.derivation.keys_lacking(state))

    def _named(self, reference: Node, holds: bool, position: Position) -> Reason:
        definition = self.rules.definitions[reference.value]
        if words := definition.if_true if holds else definition.if_false:
            return Reason((words,))
        answer = Reason((f"{definition.title}: {numbers.shown(holds)}",))
        if not isinstance(definition, Rule):
            return answer
        rule = self.rules.instance(reference)
        index = self.case_taken(reference, position)
        formula = None if index is None else rule.cases[index].expr
        found = self.why(formula, holds, position) if formula else answer
        return found if found.facts or found.lacking else answer

    def case_taken(self, reference: Node, position: Position) -> int | None:
        """None where the value was given, or no case could be chosen."""
        evaluation = self.derivation.evaluation
        evaluation.result(reference)
        given = self.frame.given.get(reference.value)
        if given and (given.gap is None or not self.frame.element(given.gap, position)):
            return None
        taken = evaluation.taken.get(reference, {})
        return next((index for index, mask in taken.items() if self.frame.element(mask, position)), None)

    def _compared(self, node: Node, holds: bool, position: Position) -> Reason:
        left, right = node.args
        if left.op == "count":
            key, count = self.rules.scopes[left.value].key, len(self.frame.entries[left.value])
            return Reason((f"The project lists {count} {key}",)) if count else Reason(lacking=(key,))
        if left.op != "name" and right.op == "name" and node.op.endswith("in"):
            left = right
        if left.op != "name":
            op = node.op if holds else OPPOSITES[node.op]
            return Reason((with_signs(to_text(node._replace(op=op))),))
        step = self.derivation.step(left.value, position)
        if step.state != KNOWN:
            return Reason(lacking=(key_path(self.rules, left.value),))
        kind = self.rules.signatures[left.value].type
        if kind == "text":
            value = decode(kind, self.value(left, position))
            return Reason((f"{step.title} is {lower_first(self.rules.label(value))}",))
        relation = _RELATIONS.get(node.op if holds else OPPOSITES[node.op])
        if not relation:
            return Reason((f"{step.title} is {step.quantity}",))
        limit = f"{numbers.shown(self.value(right, position))} {display_unit(step.unit)}".rstrip()
        return Reason((f"{step.title} is {step.quantity}, {relation} {limit}",))
