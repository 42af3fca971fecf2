"""The standing of each Sentence, derived from the rules, checks and reminders that cite it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

from clausegraph.errors import listing
from clausegraph.evaluation import values
from clausegraph.evaluation.frame import Position
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.record.checks import Check
from clausegraph.record.derivation import Derivation
from clausegraph.record.duties import Duty
from clausegraph.record.reasons import Reason, Reasoner, lower_first, soundest, together
from clausegraph.record.step import KNOWN
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.model import Rule
from clausegraph.rules.sentences import Part


class Status(StrEnum):
    """In order of precedence: a Sentence takes the first status that any of its parts has."""

    FAIL = "fail"
    ENGINEER = "engineer"
    NEEDS_INPUT = "needs_input"
    CONFIRMED = "confirmed"
    PASS = "pass"
    COMPUTED = "computed"
    NOT_APPLICABLE = "not_applicable"


OPEN = (Status.ENGINEER, Status.NEEDS_INPUT)


class Finding(NamedTuple):
    """What one instance of a rule says about a Sentence."""

    status: Status
    reason: Reason = Reason()
    text: str = ""


@dataclass(frozen=True)
class Standing:
    """One entry of the compliance list."""

    sentence: str
    title: str
    status: Status
    # Why it does not apply, what fails, or what a pass leaves out.
    reason: str = ""
    duties: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    confirmation: str = ""
    rules: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        details = {
            "reason": self.reason,
            "duties": list(self.duties),
            "needs": list(self.needs),
            "confirmation": self.confirmation,
            "rules": list(self.rules),
        }
        entry = {"sentence": self.sentence, "title": self.title, "status": self.status.value}
        return entry | {key: value for key, value in details.items() if value}


def compliance_list(derivation: Derivation, duties: list[Duty], checks: list[Check]) -> list[Standing]:
    assessor = _Assessor(derivation, {duty.rule.name: duty for duty in duties}, checks)
    return [assessor.standing(sentence) for sentence in sorted(derivation.rules.parts, key=clause_order)]


def beside_the_list(duties: list[Duty]) -> list[Standing]:
    """The duties of other standards, in the list's own form."""
    found = []
    for duty in duties:
        if not duty.is_listed:
            rule, status = duty.rule, Status.CONFIRMED if duty.confirmation else Status.ENGINEER
            found.append(
                Standing(
                    rule.clause,
                    rule.title,
                    status,
                    "",
                    (duty.text,),
                    duty.needs,
                    duty.confirmation,
                    (rule.name,),
                )
            )
    return found


def _idle(reason: Reason) -> Finding:
    return Finding(Status.NEEDS_INPUT if reason.lacking else Status.NOT_APPLICABLE, reason)


class _Assessor:
    def __init__(self, derivation: Derivation, duties: Mapping[str, Duty], checks: list[Check]) -> None:
        self.derivation, self.rules, self.frame = derivation, derivation.rules, derivation.frame
        self.duties, self.reasoner = duties, Reasoner(derivation)
        self.caveats: dict[str, dict[str, None]] = {}
        for check in checks:
            self.caveats.setdefault(check.rule.name, {}).update(dict.fromkeys(check.caveats))
        condition = self.rules.outline.checks_apply_if
        self.exemption = self.reasoner.against([tree.name(condition)], {}) if condition else None

    def standing(self, sentence: str) -> Standing:
        listed, parts = self.rules.outline.sentences, self.rules.parts[sentence]
        assert listed is not None
        title = listed.sentences[sentence].title if sentence in listed.sentences else parts[0].rule.title
        if self.exemption and self.rules.outline.is_conditional(sentence):
            findings = [_idle(self.exemption)]
        else:
            # The Sentence's own reminders give the aptest reason, so they come first.
            ranked = sorted(
                parts, key=lambda part: (sentence in part.rule.serves, part.rule.kind != "reminder")
            )
            findings = [finding for part in ranked for finding in self.findings(part)]
        findings = findings or [Finding(Status.ENGINEER, text="No rule covers it.")]
        status = next(each for each in Status if any(finding.status == each for finding in findings))

        def texts(*wanted: Status) -> tuple[str, ...]:
            return tuple(dict.fromkeys(each.text for each in findings if each.status in wanted and each.text))

        confirmation = self.derivation.project.confirmed.get(sentence, "")
        if confirmation and status in OPEN:
            status = Status.CONFIRMED
        elif status == Status.CONFIRMED:
            confirmation = confirmation or " ".join(texts(Status.CONFIRMED))
        reason = f"Not met: {listing(map(lower_first, texts(Status.FAIL)))}." if status == Status.FAIL else ""
        if status == Status.NOT_APPLICABLE:
            reason = str(self.why_idle(sentence, parts, findings))
        needs = together(each.reason for each in findings if each.status in OPEN).lacking
        names = tuple(dict.fromkeys(part.rule.name for part in parts))
        caveats = dict.fromkeys(caveat for name in names for caveat in self.caveats.get(name, ()))
        if status == Status.PASS and caveats:
            reason = " ".join(["In part only.", *caveats])
        return Standing(sentence, title, status, reason, texts(*OPEN), needs, confirmation, names)

    def why_idle(self, sentence: str, parts: Sequence[Part], findings: list[Finding]) -> Reason:
        """The first reason, or one for each Clause where the Sentence's reminders cite several."""
        reminders = [part for part in parts if part.rule.kind == "reminder"]
        by_clause = {
            part.rule.clause: part for part in reminders if part.rule.clause.startswith(f"{sentence}(")
        }
        if len(by_clause) > 1:
            return together(each.reason for part in by_clause.values() for each in self.findings(part))
        return next((each.reason for each in findings if each.reason.facts), Reason())

    def findings(self, part: Part) -> Iterator[Finding]:
        rule = part.rule
        present = tuple(scope for scope in rule.per if self.frame.entries[scope])
        absent = tuple(self.rules.scopes[scope].key for scope in rule.per if scope not in present)
        for position in self.frame.positions(present):
            excuse = self.excuse(part, position)
            if excuse and not excuse.lacking:
                finding = _idle(excuse)
            elif none := self.declared_none(rule):
                finding = _idle(none)
            elif absent or excuse:
                finding = _idle(Reason(lacking=absent) if absent or not excuse else excuse)
            else:
                finding = self.outcome(part, position)
            if finding.status != Status.NEEDS_INPUT or not rule.supplementary:
                yield finding

    def declared_none(self, rule: Rule) -> Reason | None:
        """Where the project says that an empty list is complete."""
        for scope in (self.rules.scopes[name] for name in rule.per if not self.frame.entries[name]):
            if scope.complete_if and self.reasoner.value(tree.name(scope.complete_if), {}):
                return Reason((f"The {self.rules.words.subject} has no {scope.key}",))
        return None

    def excuse(self, part: Part, position: Position) -> Reason | None:
        """Why the rule has no share in the Sentence here, if that can be told."""
        rule = part.rule
        conditions = [part.condition, *filter(None, [rule.applies_if])]
        if rule.kind == "reminder":
            conditions += filter(None, [rule.cases[0].expr])
        found = [self.reasoner.against(conditions, position), self.other_case(part, position)]
        return soundest(filter(None, found))

    def other_case(self, part: Part, position: Position) -> Reason | None:
        cases = part.rule.cases
        if len(part.cases) == sum(case.expr is not None for case in cases) or len(part.cases) == len(cases):
            return None
        reasons = []
        for index in part.cases:
            condition = cases[index].when or _none_of([case.when for case in cases if case.when])
            if (reason := self.reasoner.against([condition], position)) is None:
                return None
            reasons.append(reason)
        return together(reasons)

    def outcome(self, part: Part, position: Position) -> Finding:
        rule, reference = part.rule, tree.name(part.rule.name)
        state = self.derivation.reason(self.derivation.evaluation, reference, position)
        if state.state == values.NOT_APPLICABLE:
            return _idle(self.reasoner.why_idle(reference, position))
        if rule.kind == "reminder":
            return self.duty_finding(self.duties[rule.name])
        if state.state == KNOWN:
            state = self.derivation.reason(self.derivation.evaluation, part.condition, position)
        if state.state != KNOWN:
            return Finding(
                Status.NEEDS_INPUT, Reason(lacking=self.derivation.keys_lacking(state)), state.message
            )
        if self.reasoner.case_taken(reference, position) is None:
            return Finding(Status.ENGINEER, text=f"Justify the value given for {lower_first(rule.title)}.")
        if rule.kind != "check":
            return Finding(Status.COMPUTED)
        is_waived = rule.waived_if is not None and self.reasoner.value(rule.waived_if, position) is True
        if is_waived or self.reasoner.value(reference, position):
            return Finding(Status.PASS)
        return Finding(Status.FAIL, text=rule.title)

    def duty_finding(self, duty: Duty) -> Finding:
        if duty.confirmation:
            return Finding(Status.CONFIRMED, text=duty.confirmation)
        status = Status.NEEDS_INPUT if duty.rule.asks_for else Status.ENGINEER
        return Finding(status, Reason(lacking=duty.needs), duty.text)


def _none_of(conditions: list[Node]) -> Node:
    return Node("and", tuple(Node("not", (each,)) for each in conditions))
