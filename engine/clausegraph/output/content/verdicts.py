"""Checks in words: each verdict with its figures, and what was not checked."""

from collections.abc import Callable, Hashable
from typing import NamedTuple

from clausegraph.errors import listing
from clausegraph.evaluation.values import NEEDS_INPUT
from clausegraph.expression import numbers
from clausegraph.expression.units import display_unit
from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import Failure
from clausegraph.record.checks import Check
from clausegraph.record.reasons import lower_first
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step, outer_labels
from clausegraph.rules.ruleset import RuleSet

_MOST_NAMED = 6


def outcome(step: Step, waived: bool = False, is_partial: bool = False) -> str:
    """A check's verdict. One that rests on an unconfirmed rule is never bare."""
    word = say.PASS if step.value else say.WAIVED if waived else say.FAIL
    if step.is_unconfirmed:
        word = say.UNCONFIRMED.format(verdict=word)
    if is_partial:
        word = say.IN_PART.format(verdict=word)
    return word if step.value or waived else Failure(word)


def verdict_word(check: Check) -> str:
    if check.step.state != KNOWN:
        return say.NOT_CHECKED if check.status == NEEDS_INPUT else say.DOES_NOT_APPLY
    return outcome(check.step, check.waived, bool(check.caveats))


def compared(check: Check) -> tuple[str, str]:
    """Demand and limit, with enough digits that a near miss does not look like a tie."""
    assert check.demand is not None
    assert check.limit is not None
    digits = numbers.DIGITS
    while check.status == "fail" and digits < 12 and check.demand != check.limit:
        if numbers.format_number(check.demand, digits) != numbers.format_number(check.limit, digits):
            break
        digits += 1
    return numbers.format_number(check.demand, digits), numbers.format_number(check.limit, digits)


def figures_of(rules: RuleSet, check: Check) -> str:
    if check.demand is None or check.limit is None:
        return ""
    unit = f" {display_unit(check.rule.unit)}".rstrip()
    demand, limit = compared(check)
    if check.limit_word:
        return f"{demand}{unit}, {rules.label(check.limit_word)}"
    form = say.AT_MOST if "<" in check.relation else say.AT_LEAST
    text = form.format(demand=demand + unit, limit=limit + unit)
    return f"{text} ({check.utilisation:.0%})" if check.utilisation else text


def some_of(labels: list[str]) -> str:
    if len(labels) > _MOST_NAMED:
        labels = [*labels[: _MOST_NAMED - 1], say.AND_MORE.format(count=len(labels) - _MOST_NAMED + 1)]
    return listing(labels)


class Verdict(NamedTuple):
    """The worst instance of a check, standing for `instances` of the same status."""

    check: Check
    instances: int
    figures: str
    # What to do about a failure, why it is waived, or what a pass leaves out.
    remark: str

    @property
    def word(self) -> str:
        return verdict_word(self.check)

    @property
    def is_failure(self) -> bool:
        return self.check.status == "fail" and not self.check.waived

    @property
    def subject(self) -> str:
        subject = ", ".join([self.check.rule.title, *self.check.where.values()])
        return say.WORST_OF.format(subject=subject, count=self.instances) if self.instances > 1 else subject


def _remark(record: Record, check: Check) -> str:
    if check.waived and check.rule.waived_if:
        why = record.reasoner.why(check.rule.waived_if, True, record.position_of(check.step))
        return say.MET_OTHERWISE.format(reason=lower_first(str(why))) if why.facts else check.rule.message
    return check.rule.message if check.status == "fail" else " ".join(check.caveats)


def _gathered(record: Record, apart: Callable[[Check], Hashable]) -> list[Verdict]:
    groups: dict[Hashable, list[Check]] = {}
    for check in record.checks:
        if check.step.state == KNOWN:
            key = (check.rule.name, check.status, check.waived, bool(check.caveats), apart(check))
            groups.setdefault(key, []).append(check)
    found = []
    for group in groups.values():
        worst = max(group, key=lambda check: check.utilisation or 0)
        found.append(Verdict(worst, len(group), figures_of(record.rules, worst), _remark(record, worst)))
    return sorted(found, key=lambda verdict: (verdict.check.status == "pass", verdict.check.waived))


def verdicts(record: Record) -> list[Verdict]:
    """Settled checks, failures first, with the levels of each gathered into one."""
    return _gathered(record, lambda check: outer_labels(check.where, record.rules.ordered_scope))


def verdicts_by_rule(record: Record) -> list[Verdict]:
    """Likewise, with the directions, components and members gathered too."""
    return _gathered(record, lambda check: None)


def tally(record: Record) -> str:
    """A check counts once for each direction, component or member."""
    found = verdicts(record)
    failed, waived = sum(each.is_failure for each in found), sum(each.check.waived for each in found)
    partial = sum(bool(each.check.caveats) for each in found)
    ordered = record.rules.ordered_scope
    unchecked = {(check.rule, outer_labels(check.where, ordered)) for check in unmade(record)}
    return say.TALLY.format(
        passed=len(found) - failed - waived - partial,
        partial=say.TALLY_PARTIAL.format(partial=partial) if partial else "",
        failed=failed,
        waived=say.TALLY_WAIVED.format(waived=waived) if waived else "",
        unchecked=len(unchecked),
    )


def unmade(record: Record) -> list[Check]:
    return [check for check in record.checks if check.status == NEEDS_INPUT]


def keys_needed(step: Step) -> list[str]:
    return [path.rpartition(".")[2] for path in step.needs]


def remedy(step: Step) -> str:
    """The keys to give or, where no key would help, why the step has no value."""
    return say.GIVE.format(keys=", ".join(keys_needed(step))) if step.needs else step.reason


def within_reach(record: Record) -> list[Step]:
    """Optional results that more keys would give. Those that need levels, say, are no part of such a project."""
    scopes = {scope.key for scope in record.rules.scopes.values()}
    return [step for step in record.not_computed if scopes.isdisjoint(step.needs)]


def not_checked(record: Record) -> str:
    """In one sentence, with the keys that are lacking. A check that is made elsewhere says where it is not."""
    groups: dict[tuple[str, str], list[Check]] = {}
    totals: dict[str, int] = {}
    for check in record.checks:
        totals[check.rule.name] = totals.get(check.rule.name, 0) + 1
    for check in unmade(record):
        groups.setdefault((remedy(check.step), check.rule.name), []).append(check)
    subjects: dict[str, dict[str, None]] = {}
    for (advice, name), checks in groups.items():
        subject = lower_first(checks[0].rule.title)
        if len(checks) < totals[name]:
            subject = say.FOR.format(subject=subject, places=_places(record, checks))
        subjects.setdefault(advice, {})[subject] = None
    parts = [
        say.WITH_REMEDY.format(subjects=listing(each), remedy=advice) for advice, each in subjects.items()
    ]
    return say.OMITTED.format(checks="; ".join(parts)) if parts else ""


def _places(record: Record, checks: list[Check]) -> str:
    """The directions, members and such that some checks are for; failing those, the levels."""
    ordered = record.rules.ordered_scope
    places = (", ".join(outer_labels(check.where, ordered) or check.where.values()) for check in checks)
    return listing(dict.fromkeys(places))


def further_omissions(record: Record) -> list[str]:
    """The keys that would give more results, and those that were of no use."""
    asked = {key for check in unmade(record) for key in keys_needed(check.step)}
    further = dict.fromkeys(
        key for step in within_reach(record) for key in keys_needed(step) if key not in asked
    )
    sentences = [say.FURTHER_RESULTS.format(keys=", ".join(further))] if further else []
    told = {check.step.reason for check in unmade(record)}
    reasons = dict.fromkeys(
        step.reason for step in within_reach(record) if not step.needs and step.reason not in told
    )
    if reasons:
        sentences.append(say.FURTHER_BARRED.format(reasons="; ".join(reasons)))
    return sentences + ([say.UNUSED.format(keys=", ".join(record.ignored))] if record.ignored else [])


def omissions(record: Record) -> list[str]:
    return [*filter(None, [not_checked(record)]), *further_omissions(record)]
