"""A formula with its states, combined as the evaluator combines values and their gaps."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from clausegraph.output.writers.live.formula import (
    FALSE,
    FAULT,
    MISSING,
    TRUE,
    Formula,
    all_of,
    any_of,
    apply,
    assuming,
    may_refuse,
    negate,
    when,
)


class Term(NamedTuple):
    """`idle` says when it does not apply, and then `value` means nothing. While it `lacks` input, `value` is #N/A."""

    value: Formula
    idle: Formula = FALSE
    lacks: Formula = FALSE
    # Shorter tests for a condition being known and false, and known and true, where there are any.
    verdicts: tuple[Formula, Formula] | None = None

    @property
    def gap(self) -> Formula:
        return any_of(self.lacks, self.idle)

    def known_to_be(self, truth: bool) -> Formula:
        if self.verdicts:
            return self.verdicts[truth]
        return all_of(negate(self.gap), self.value if truth else negate(self.value))


LACKING = Term(MISSING, lacks=TRUE)
IDLE = Term(MISSING, idle=TRUE)
BROKEN = Term(FAULT)

# A term for each level from the bottom up, or one that serves them all.
Terms = tuple[Term, ...]


def collapse(terms: Sequence[Term]) -> Terms:
    return (terms[0],) if all(term == terms[0] for term in terms) else tuple(terms)


def spread(terms: Terms, count: int) -> Terms:
    return terms * count if len(terms) == 1 else terms


def by_level(function: Callable[..., Term], *operands: Terms) -> Terms:
    count = max(map(len, operands), default=1)
    columns = [spread(terms, count) for terms in operands]
    return collapse([function(*(column[index] for column in columns)) for index in range(count)])


def strict(value: Formula, *operands: Term) -> Term:
    """A value that needs all its operands. A lack of input outranks not applying."""
    if all(term.lacks == term.idle == FALSE for term in operands):
        return Term(value)
    lacks = any_of(*(term.lacks for term in operands))
    if lacks == TRUE:
        return LACKING
    idle = all_of(negate(lacks), any_of(*(term.idle for term in operands)))
    return IDLE if idle == TRUE else Term(value, idle, lacks)


def choose(condition: Formula, then: Term, otherwise: Term) -> Term:
    if condition.op == "boolean":
        return then if condition.value else otherwise
    if otherwise == IDLE:
        value = assuming(condition, True, then.value)
    elif then == IDLE:
        value = assuming(condition, False, otherwise.value)
    else:
        value = when(condition, then.value, otherwise.value)
    return Term(
        value, _state(condition, then.idle, otherwise.idle), _state(condition, then.lacks, otherwise.lacks)
    )


def _state(condition: Formula, then: Formula, otherwise: Formula) -> Formula:
    then, otherwise = assuming(condition, True, then), assuming(condition, False, otherwise)
    return then if then == otherwise else when(condition, then, otherwise)


def unless_open(conditions: Sequence[Term], term: Term) -> Term:
    """`term`, once every condition has a value."""
    lacks = any_of(*(each.lacks for each in conditions))
    idle = any_of(*(each.idle for each in conditions))
    return choose(lacks, LACKING, choose(idle, IDLE, term))


def connect(is_and: bool, *terms: Term) -> Term:
    """One false term settles `and`, and one true term `or`, whatever else is unknown."""
    if all(term.gap == FALSE for term in terms):
        return Term((all_of if is_and else any_of)(*(term.value for term in terms)))
    settled = any_of(*(term.known_to_be(not is_and) for term in terms))
    unanimous = all_of(*(term.known_to_be(is_and) for term in terms))
    settling, other = (FALSE, TRUE) if is_and else (TRUE, FALSE)
    found = choose(settled, Term(settling), unless_open(terms, Term(other)))
    if found.gap.op == "boolean" and found.value.op in ("boolean", MISSING.op):
        return found
    return found._replace(verdicts=(settled, unanimous) if is_and else (unanimous, settled))


def opposite(term: Term) -> Term:
    verdicts = (term.verdicts[1], term.verdicts[0]) if term.verdicts else None
    return Term(negate(term.value), term.idle, term.lacks, verdicts)


def is_known(term: Term) -> Term:
    return Term(when(term.gap, FALSE, _unless_refused(term)))


def applies(term: Term) -> Term:
    return choose(term.lacks, LACKING, Term(when(term.idle, FALSE, _unless_refused(term))))


def _unless_refused(term: Term) -> Formula:
    """A refusal must not pass for a value. The test for not applying, where there is one, passes it on already."""
    if term.idle == FALSE and may_refuse(term.value):
        return when(apply("ISERROR", term.value), FAULT, TRUE)
    return TRUE
