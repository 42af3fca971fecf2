"""A rule's value: whether it applies, which case is taken, and that case's formula."""

from typing import NamedTuple

import numpy as np

from clausegraph.evaluation import values
from clausegraph.evaluation.bounds import failing_early
from clausegraph.evaluation.cursor import Cursor
from clausegraph.evaluation.values import (
    Array,
    Value,
    anywhere,
    everywhere,
    gap_for,
    is_false,
    is_true,
    join,
    only_where,
    void,
)
from clausegraph.rules.model import Rule


class Outcome(NamedTuple):
    """The value, and for each case that was taken anywhere, the mask of where."""

    value: Value
    taken: dict[int, Array]


def evaluate_rule(at: Cursor, rule: Rule) -> Outcome:
    fill = values.filler(at.context.rules.signatures[rule.name].type)
    applies, gaps = np.True_, []
    if rule.applies_if:
        condition = at.value(rule.applies_if)
        applies = is_true(condition)
        gaps = [condition.gap, only_where(is_false(condition), gap_for(values.NOT_APPLICABLE, rule.name))]
        if not anywhere(applies):
            return Outcome(Value(fill, values.tidy(join(gaps))), {})
    taken, undecided = _select(at, rule, applies)
    branches = []
    for index, mask in taken.items():
        case = rule.cases[index]
        if case.expr is None:
            branches.append((mask, void(gap_for(values.REFUSED, rule.name, message=case.refuse))))
        elif rule.compares:
            branches.append((mask, failing_early(at, case.expr)))
        else:
            branches.append((mask, at.value(case.expr)))
    merged = values.choose(branches, fill)
    gap = values.tidy(join([*gaps, undecided, merged.gap]))
    return Outcome(Value(merged.data.astype(fill.dtype, copy=False), gap), taken)


def _select(at: Cursor, rule: Rule, applies: Array) -> tuple[dict[int, Array], Array | None]:
    """Where each case is taken, and the gaps where none is."""
    if rule.cases[0].when is None:
        return {0: applies}, None
    taken: dict[int, Array] = {}
    matched: Array = np.False_
    unknown, faults = None, []
    for index, case in enumerate(rule.cases):
        if case.when is None:
            mask = ~matched if unknown is None else ~matched & (unknown == 0)
        else:
            condition = at.value(case.when)
            mask, unknown = is_true(condition), join((unknown, condition.gap))
        if rule.applies_if:
            mask = mask & applies
        if not anywhere(mask):
            continue
        if taken and case.when is not None and anywhere(mask & matched):
            for earlier, other in taken.items():
                overlap = at.fault(f"its cases {earlier + 1} and {index + 1} both apply")
                faults.append(only_where(mask & other, overlap))
        matched = mask | matched if taken else mask
        taken[index] = mask
    if unknown is not None:
        # Cases exclude each other, so a true one settles those that lack input, though not those in error.
        is_error = values.has_state(unknown, values.REFUSED, values.FAULT)
        faults.append(only_where(applies & (~matched | is_error), unknown))
    if rule.cases[-1].when is not None and not everywhere(matched):
        open_ = applies & ~matched if unknown is None else applies & ~matched & (unknown == 0)
        faults.append(only_where(open_, at.fault("none of its cases applies")))
    return taken, join(faults)
