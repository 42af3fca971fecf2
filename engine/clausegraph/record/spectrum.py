"""The design spectrum as a curve, for drawing and export. The rule set's manifest says which rule it is."""

from dataclasses import replace

import numpy as np

from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.values import Value
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.record.derivation import Derivation
from clausegraph.record.obstacles import obstacle
from clausegraph.rules.assembly import lacking_key


def _formula(derivation: Derivation) -> tuple[Node, str] | None:
    spec = derivation.rules.outline.presentation.spectrum
    return (Node("call", (tree.name(spec.period),), spec.function), spec.period) if spec else None


def corner_periods(derivation: Derivation) -> list[float]:
    spec = derivation.rules.outline.presentation.spectrum
    if spec is None:
        return []
    parts = (part for node in derivation.rules.rules[spec.function].expressions() for part in tree.walk(node))
    return sorted(
        {knot for part in parts if part.op in tree.INTERPOLATIONS for knot, _ in tree.points_of(part)}
    )


def spectrum_at(derivation: Derivation, periods: list[float]) -> list[tuple[float, float]]:
    """The (period, acceleration) points that the project's values settle."""
    if (found := _formula(derivation)) is None:
        return []
    call, period = found
    # The periods run along the batch axis; a project with no direction still has a spectrum.
    entries = {scope: names or (scope,) for scope, names in derivation.frame.entries.items()}
    frame = replace(
        derivation.frame, entries=entries, given={**derivation.frame.given, period: Value(np.array(periods))}
    )
    value = Evaluation(derivation.rules, frame, traced=False).result(call)
    data, gap = (
        np.broadcast_to(array, len(periods)) for array in (value.data, 0 if value.gap is None else value.gap)
    )
    return [(x, float(y)) for x, y, reason in zip(periods, data, gap, strict=True) if not reason]


def spectrum_curve(derivation: Derivation, until: float) -> list[tuple[float, float]]:
    """Closely spaced, since the curve between corners need not be straight."""
    if not derivation.rules.outline.presentation.spectrum:
        return []
    steps = np.round(np.concatenate([np.arange(0, min(until, 2), 0.02), np.arange(2, until, 0.1)]), 2)
    periods = {*steps.tolist(), *corner_periods(derivation), float(until)}
    return spectrum_at(derivation, sorted(period for period in periods if period <= until))


def spectrum_file(derivation: Derivation) -> str:
    """Period and acceleration in g, a pair on each line with no header, as ETABS and SAP2000 read them."""
    spec = derivation.rules.outline.presentation.spectrum
    if spec is None:
        raise lacking_key(
            derivation.rules, "has no spectrum", "spectrum: {function: NAME, period: NAME, until: 5}"
        )
    corners = corner_periods(derivation)
    points = spectrum_curve(derivation, max([*corners, spec.until, spec.export_until]))
    # A curve that stops short of its last corner but one would be extended flat by the importer, unnoticed.
    for period in corners[:-1]:
        if period not in dict(points):
            call = Node("call", (tree.number(repr(period)),), spec.function)
            raise obstacle(derivation, "The spectrum", derivation.reason(derivation.evaluation, call, {}), {})
    return "".join(f"{period:g}\t{acceleration:.6f}\r\n" for period, acceleration in points)
