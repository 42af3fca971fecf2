"""The design spectrum as a curve, for drawing and export. The rule set's manifest says which rule it is."""

from dataclasses import replace

import numpy as np

from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.values import Value
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.record.record import Record


def _formula(record: Record) -> tuple[Node, str] | None:
    spec = record.rules.outline.spectrum
    return (Node("call", (tree.name(spec["period"]),), spec["function"]), spec["period"]) if spec else None


def corner_periods(record: Record) -> list[float]:
    spec = record.rules.outline.spectrum
    parts = (part for node in record.rules.rules[spec["function"]].expressions() for part in tree.walk(node))
    return sorted(
        {knot for part in parts if part.op in tree.INTERPOLATIONS for knot, _ in tree.points_of(part)}
    )


def spectrum_at(record: Record, periods: list[float]) -> list[tuple[float, float]]:
    """The (period, acceleration) points that the project's values settle."""
    if (found := _formula(record)) is None:
        return []
    call, period = found
    # The periods run along the batch axis; a project with no direction still has a spectrum.
    entries = {scope: names or (scope,) for scope, names in record.frame.entries.items()}
    frame = replace(
        record.frame, entries=entries, given={**record.frame.given, period: Value(np.array(periods))}
    )
    value = Evaluation(record.rules, frame, traced=False).result(call)
    data, gap = (
        np.broadcast_to(array, len(periods)) for array in (value.data, 0 if value.gap is None else value.gap)
    )
    return [(x, float(y)) for x, y, reason in zip(periods, data, gap, strict=True) if not reason]


def spectrum_curve(record: Record, until: float) -> list[tuple[float, float]]:
    """Closely spaced, since the curve between corners need not be straight."""
    if not record.rules.outline.spectrum:
        return []
    steps = np.round(np.concatenate([np.arange(0, min(until, 2), 0.02), np.arange(2, until, 0.1)]), 2)
    periods = {*steps.tolist(), *corner_periods(record), float(until)}
    return spectrum_at(record, sorted(period for period in periods if period <= until))
