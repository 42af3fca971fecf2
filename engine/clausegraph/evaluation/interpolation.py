"""Interpolation through points that are themselves expressions, held flat past the ends."""

from typing import NamedTuple

import numpy as np

from clausegraph.evaluation.arithmetic import guarded
from clausegraph.evaluation.cursor import Cursor, Operation
from clausegraph.evaluation.values import Array, Value, join, only_where
from clausegraph.expression import tree
from clausegraph.expression.tree import Node


class Bracket(NamedTuple):
    """The last knot at or before x, and how far x lies toward the next: 0 on a knot and past the ends."""

    index: Array
    share: Array


def bracket(knots: Array, x: Array, logarithmic: bool = False) -> Bracket:
    held = np.fmin(np.fmax(x, knots[0]), knots[-1])
    if held.ndim == 0:
        index = knots.searchsorted(held, side="right") - 1
    else:
        # With a handful of knots, counting beats a binary search, whose branches are mispredicted.
        counted = np.zeros(held.shape, np.int8 if len(knots) < 128 else np.intp)
        for knot in knots[1:]:
            counted += (held >= knot).view(np.int8)
        index = counted.astype(np.intp)
    if logarithmic:
        spans = np.append(np.log(knots[1:] / knots[:-1]), 1.0)
        return Bracket(index, np.log(held / knots.take(index)) / spans.take(index))
    return Bracket(index, (held - knots.take(index)) / np.append(np.diff(knots), 1.0).take(index))


def blend(start: Array, end: Array, share: Array, logarithmic: bool = False) -> Array:
    return start * np.power(end / start, share) if logarithmic else start + (end - start) * share


def gather(options: list[Array], index: Array) -> Array:
    """Element by element, `options[index]`."""
    if len(options) == 1:
        return options[0]
    if all(option.ndim == 0 for option in options):
        return np.array(options).take(index)
    shape = np.broadcast_shapes(index.shape, *(option.shape for option in options))
    stack = np.empty((len(options), *shape))
    for row, option in enumerate(options):
        stack[row] = option
    size = stack[0].size
    return stack.take(index * size + np.arange(size).reshape(shape))


def _interpolate(at: Cursor, node: Node) -> Value:
    x = at.value(node.args[0])
    if x.is_void:
        return Value(np.float64("nan"), x.gap)
    points = tree.points_of(node)
    logarithmic = node.op == "interpolate_log"
    if logarithmic and points[0][0] <= 0:
        return Value(np.float64("nan"), at.fault("a logarithmic interpolation starts at zero"))
    lower, share = bracket(np.array([knot for knot, _ in points]), x.data, logarithmic)
    upper = lower + (share > 0)
    # Only the points on either side count, so Sa(10.0) is not demanded of a short building.
    first, last = int(lower.min()), int(upper.max())
    ordinates = [at.value(y) for _, y in points[first : last + 1]]
    gaps = [
        only_where((lower == index) | (upper == index), y.gap)
        for index, y in enumerate(ordinates, start=first)
        if y.gap is not None
    ]
    if x.gap is not None:
        gaps = [x.gap, *(only_where(x.gap == 0, gap) for gap in gaps)]
    options = [np.float64("nan") if y.is_void else y.data for y in ordinates]
    start, end = gather(options, lower - first), gather(options, upper - first)
    return guarded(at, node, lambda: blend(start, end, share, logarithmic), join(gaps))


OPERATIONS: dict[str, Operation] = dict.fromkeys(tree.INTERPOLATIONS, _interpolate)
