"""A rule's term at one level: whether it applies, and which case is taken."""

from collections.abc import Sequence

from clausegraph.output.writers.live.formula import FALSE, apply, literal, refusal, when
from clausegraph.output.writers.live.quantity import can_hold
from clausegraph.output.writers.live.terms import BROKEN, IDLE, LACKING, Term, choose, unless_open
from clausegraph.rules.model import Rule

_GAP = Term(refusal("None of its cases applies."))
_OVERLAP = Term(refusal("Two of its cases apply."))


def select(rule: Rule, applies: Term, conditions: Sequence[Term], branches: Sequence[Term]) -> Term:
    """There is one more branch than conditions if the last case is `otherwise`."""
    tests = [condition.known_to_be(True) for condition in conditions]
    found = _when_none_holds(rule, conditions, branches)
    for test, branch in reversed(list(zip(tests, branches, strict=False))):
        found = choose(test, branch if can_hold(test) else BROKEN, found)
    # An edition's cases are tested for gaps and overlaps. An overlay's may never have been.
    possible = [when(test, literal(1), literal(0)) for test in tests if test != FALSE]
    if rule.overlay and len(possible) > 1:
        found = choose(apply("<=", apply("SUM", *possible), 1), found, _OVERLAP)
    return unless_open([applies], choose(applies.value, found, IDLE))


def _when_none_holds(rule: Rule, conditions: Sequence[Term], branches: Sequence[Term]) -> Term:
    if len(branches) > len(conditions):
        return unless_open(conditions, branches[-1])
    if rule.overlay:
        return unless_open(conditions, _GAP)
    may_lack = any(condition.lacks != FALSE for condition in conditions)
    if may_lack and all(condition.idle == FALSE for condition in conditions):
        return LACKING
    return unless_open(conditions, BROKEN)
