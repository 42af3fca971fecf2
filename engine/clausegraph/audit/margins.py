"""Finds the verdicts and categories that a small change of one input would flip, by trying each."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from clausegraph.evaluation import values
from clausegraph.evaluation.batch import STATUSES, status_codes
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.values import Array, Value
from clausegraph.expression.numbers import shown
from clausegraph.record.record import Record
from clausegraph.record.step import Step, outer_labels

NUDGES = np.array([0, *(sign * size for size in (0.001, 0.01, 0.02, 0.03, 0.04, 0.05) for sign in (1, -1))])
_MOST_TRIED_ALONE = 60


class Flip(NamedTuple):
    cause: str
    change: float
    subject: str
    before: str
    after: str


def _trials(record: Record) -> list[tuple[str, list[Step]]]:
    """Each numeric input alone; those that vary by level also all together. Elevations move only together."""
    groups: dict[str, list[Step]] = {}
    for step in (*record.inputs, *record.given):
        if isinstance(step.value, float) and step.value and step.origin != "default" and step in record.used:
            outer = outer_labels(step.where, record.rules.ordered_scope)
            groups.setdefault(".".join([*outer, step.key]), []).append(step)
    orderings = {scope.order_by for scope in record.rules.scopes.values()}
    trials = [(f"every {label}" if len(steps) > 1 else label, steps) for label, steps in groups.items()]
    for label, steps in groups.items():
        if 1 < len(steps) <= _MOST_TRIED_ALONE and steps[0].name not in orderings:
            trials += [(f"{label} at {step.where[record.rules.ordered_scope]}", [step]) for step in steps]
    return trials


def _nudged(record: Record, steps: list[Step]) -> Evaluation:
    """The project with those values scaled along the batch axis."""
    frame, name = record.frame, steps[0].name
    chosen = np.zeros(frame.shape(tuple(steps[0].where)))
    for step in steps:
        chosen[
            tuple(
                names.index(step.where[scope]) if scope in step.where else 0
                for scope, names in frame.entries.items()
            )
        ] = 1
    side = "inputs" if name in record.rules.inputs else "given"
    supplied = getattr(frame, side)
    scaled = Value(supplied[name].data * (1 + chosen * NUDGES), supplied[name].gap)
    changed = record.rules.reached_from([name])
    return Evaluation(
        record.rules,
        replace(frame, **{side: {**supplied, name: scaled}}),
        traced=False,
        parent=record.derivation.evaluation,
        changed=changed,
    )


def near_flips(record: Record) -> list[Flip]:
    """For each verdict or category, the smallest change of a single input, up to 5%, that flips it."""
    watched = [
        rule
        for name, rule in record.rules.rules.items()
        if rule.kind == "check" or (rule.result and record.rules.signatures[name].type != "number")
        if all(record.frame.entries[scope] for scope in rule.per)
    ]
    flips: dict[str, Flip] = {}
    for cause, steps in _trials(record):
        evaluation = _nudged(record, steps)
        for rule in (rule for rule in watched if rule.name in evaluation.changed):
            value = evaluation.result(rule.name)
            is_error = values.has_state(value.gap, values.REFUSED, values.FAULT)
            known = np.True_ if value.gap is None else value.gap == 0
            codes = status_codes(value) if rule.kind == "check" else np.where(known, value.data, -1)
            shape = (*record.frame.shape(rule.per)[:-1], len(NUDGES))
            codes = np.broadcast_to(codes, shape)
            differs = (
                (codes != codes[..., :1])
                & ~is_error
                & (known if rule.kind != "check" else (codes == 0) | (codes[..., :1] == 0))
            )
            for *index, nudge in np.argwhere(differs).tolist():
                position = {
                    scope: at
                    for scope, at in zip(record.frame.entries, index, strict=True)
                    if scope in rule.per
                }
                outer = outer_labels(record.frame.labels(position), record.rules.ordered_scope)
                subject = ", ".join([f"{rule.title} ({rule.clause})", *outer])
                if subject not in flips or abs(NUDGES[nudge]) < abs(flips[subject].change):
                    words = (_word(record, rule.name, codes[(*index, at)]) for at in (0, nudge))
                    flips[subject] = Flip(cause, float(NUDGES[nudge]), subject, *words)
    return sorted(flips.values(), key=lambda flip: abs(flip.change))


def _word(record: Record, name: str, code: Array) -> str:
    if record.rules.rules[name].kind == "check":
        return str(STATUSES[code])
    if code < 0:
        return "unknown"
    return values.TEXTS.items[code] if record.rules.signatures[name].type == "text" else shown(bool(code))
