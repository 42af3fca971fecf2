"""Interpolation through points that are themselves expressions, held flat past the ends."""

from functools import reduce
from itertools import pairwise

import numpy as np

from clausegraph.evaluation.arithmetic import guarded
from clausegraph.evaluation.cursor import Cursor, Operation
from clausegraph.evaluation.values import Array, Value, join, only_where
from clausegraph.expression import tree
from clausegraph.expression.tree import Node


def points_used(knots: list[float], low: float, high: float) -> range:
    """The points that matter for x from `low` to `high`, so that Sa(10.0) is not demanded of a short building."""
    first = max((index for index, knot in enumerate(knots) if knot <= low), default=0)
    last = min((index for index, knot in enumerate(knots) if knot >= high), default=len(knots) - 1)
    return range(first, last + 1)


def _ramp(at: Cursor, node: Node) -> Value:
    """How far x lies along one segment, from 0 to 1. As a node, it is shared by all curves through those knots."""
    x, (start, end, logarithmic) = at.value(node.args[0]).data, node.value
    held = x.clip(start, end)
    if logarithmic:
        return Value(np.log(held / start) / np.log(end / start))
    held -= start
    if end - start != 1:
        held /= end - start
    return Value(held)


def _weight(ramps: list[Array], index: int) -> Array:
    """A point's share of the result. It is exactly 0 away from the point, so other rows never alter a row's bits."""
    if index == len(ramps):
        return ramps[-1]
    return (ramps[index - 1] if index else 1) - ramps[index]


def _span(x: Value) -> tuple[float, float]:
    if x.data.size == 1 and x.gap is None:
        return x.data.item(), x.data.item()
    known = x.data if x.gap is None else np.where(x.gap == 0, x.data, np.nan)
    return float(np.fmin.reduce(known, axis=None)), float(np.fmax.reduce(known, axis=None))


def _weighted_sum(heights: list[Array], ramps: list[Array]) -> Array:
    """Each term is worked in its weight's own array where it can be, since that is still in the cache."""
    total = heights[-1] * ramps[-1]
    for index, height in enumerate(heights[:-1]):
        term = _weight(ramps, index)
        if height.ndim and height.shape != term.shape:
            term = term * height
        else:
            term *= height
        if term.shape == total.shape:
            total += term
        else:
            total = total + term
    return total


def _interpolate(at: Cursor, node: Node) -> Value:
    x = at.value(node.args[0])
    if x.is_void:
        return Value(np.float64("nan"), x.gap)
    points = tree.points_of(node)
    logarithmic = node.op == "interpolate_log"
    if logarithmic and points[0][0] <= 0:
        return Value(np.float64("nan"), at.fault("a logarithmic interpolation starts at zero"))
    used = [points[index] for index in points_used([knot for knot, _ in points], *_span(x))]
    ordinates = [at.value(y) for _, y in used]
    if len(used) == 1:
        # On a knot, the result is that point's own array, at no cost for each row.
        return Value(ordinates[0].data, join((x.gap, ordinates[0].gap)))
    segments = pairwise(knot for knot, _ in used)
    ramps = [at.value(Node("ramp", node.args[:1], (*each, logarithmic))).data for each in segments]
    gaps, heights = [x.gap], []
    for index, y in enumerate(ordinates):
        if y.gap is not None:
            counts = _weight(ramps, index) > 0
            gaps.append(only_where(counts if x.gap is None else counts & (x.gap == 0), y.gap))
        heights.append(y.data if y.gap is None else np.where(y.gap == 0, y.data, 1.0))

    def blend() -> Array:
        if logarithmic:
            return reduce(
                np.multiply, (np.power(y, _weight(ramps, index)) for index, y in enumerate(heights))
            )
        return _weighted_sum(heights, ramps)

    return guarded(at, node, blend, join(gaps))


OPERATIONS: dict[str, Operation] = {"ramp": _ramp, **dict.fromkeys(tree.INTERPOLATIONS, _interpolate)}
