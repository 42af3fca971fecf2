"""Operations across the entries of a scope: sums, extremes, running totals and neighbours."""

import numpy as np

from clausegraph.evaluation import values
from clausegraph.evaluation.arithmetic import guarded
from clausegraph.evaluation.cursor import Cursor, Operation
from clausegraph.evaluation.values import Array, Value, choose, gap_for, join, only_where, tidy, void
from clausegraph.expression import tree
from clausegraph.expression.tree import Node


def _lacking(at: Cursor, scope: str) -> Value | None:
    if at.context.frame.entries[scope]:
        return None
    return void(gap_for(values.NEEDS_INPUT, at.context.rules.scopes[scope].key))


def _across(at: Cursor, gap: Array | None, scope: str) -> Array | None:
    """The gaps of all a scope's entries, joined."""
    if gap is None or gap.ndim == 0:
        return gap
    frame = at.context.frame
    spread = frame.spread(gap, scope)
    present = [code for code in np.unique(spread) if code]
    return tidy(join(code * (spread == code).any(axis=frame.axes[scope], keepdims=True) for code in present))


def _aggregate(at: Cursor, node: Node) -> Value:
    scope, frame = node.value, at.context.frame
    term = _lacking(at, scope) or at.value(node.args[0])
    if term.is_void:
        return term
    axis = frame.axes[scope]
    if node.op == "Sum":
        data = frame.spread(term.data, scope)
        return guarded(at, node, lambda: data.sum(axis=axis, keepdims=True), _across(at, term.gap, scope))
    settles = values.is_true(term) if node.op == "Any" else values.is_false(term)
    settled = frame.spread(settles, scope).any(axis=axis, keepdims=True)
    return Value(
        settled if node.op == "Any" else ~settled, only_where(~settled, _across(at, term.gap, scope))
    )


def _pick(at: Cursor, value: Value, scope: str, index: Array) -> Value:
    frame = at.context.frame
    axis = frame.axes[scope]

    def take(array: Array) -> Array:
        spread, where = np.broadcast_arrays(frame.spread(array, scope), index)
        return np.take_along_axis(spread, where.take([0], axis=axis), axis)

    return (
        value
        if value.is_void
        else Value(take(value.data), tidy(None if value.gap is None else take(value.gap)))
    )


def winner_of(node: Node) -> Node:
    """The entry that an extreme over a scope comes from, as a node of its own."""
    return Node("largest_entry" if node.op == "Largest" else "smallest_entry", node.args[-1:], node.value)


def _find_winner(at: Cursor, node: Node) -> Value:
    """Entries that do not apply are passed over."""
    scope, frame = node.value, at.context.frame
    measure = _lacking(at, scope) or at.value(node.args[0])
    if measure.is_void:
        return measure
    passed_over = values.has_state(measure.gap, values.NOT_APPLICABLE)
    ranked = np.where(passed_over, np.inf, -measure.data if node.op == "largest_entry" else measure.data)
    axis = frame.axes[scope]
    none_apply = frame.spread(passed_over, scope).all(axis=axis, keepdims=True)
    gap = _across(at, only_where(~passed_over | none_apply, measure.gap), scope)
    return Value(frame.spread(ranked, scope).argmin(axis=axis, keepdims=True), gap)


def _at_entry(at: Cursor, node: Node) -> Value:
    if node.op == "at":
        scope, entry = at.context.rules.inputs[node.args[1].value].refers_to, at.value(node.args[1])
    else:
        scope, entry = node.value, at.value(winner_of(node))
    if entry.is_void or not at.context.frame.entries[scope]:
        return _lacking(at, scope) or entry
    picked = _pick(at, at.value(node.args[0]), scope, entry.data)
    if entry.gap is None:
        return picked
    return Value(picked.data, join((entry.gap, only_where(entry.gap == 0, picked.gap))))


def _running(at: Cursor, node: Node) -> Value:
    scope, frame = at.context.rules.ordered_scope, at.context.frame
    term = _lacking(at, scope) or at.value(node.args[0])
    if term.is_void:
        return term
    axis = frame.axes[scope]

    def from_top(function: np.ufunc, array: Array) -> Array:
        return np.flip(function.accumulate(np.flip(frame.spread(array, scope), axis), axis=axis), axis)

    present = [] if term.gap is None else [code for code in np.unique(term.gap) if code]
    gap = tidy(join(code * from_top(np.logical_or, term.gap == code) for code in present))
    return guarded(
        at, node, lambda: from_top(np.add if node.op == "SumFromTop" else np.minimum, term.data), gap
    )


def _neighbour(at: Cursor, node: Node) -> Value:
    scope, frame = at.context.rules.ordered_scope, at.context.frame
    if lacking := _lacking(at, scope):
        return lacking
    axis, size = frame.axes[scope], len(frame.entries[scope])
    source = np.arange(size) + (1 if node.op == "above" else -1)
    exists = ((source >= 0) & (source < size)).reshape(frame.shape((scope,)))

    def shifted(array: Array) -> Array:
        return frame.spread(array, scope).take(source, axis=axis, mode="clip")

    term = at.value(node.args[0])
    if not term.is_void:
        term = Value(shifted(term.data), None if term.gap is None else shifted(term.gap))
    if len(node.args) > 1:
        past_end = at.value(node.args[1])
    else:
        past_end = void(gap_for(values.NOT_APPLICABLE, message=f"there is no {scope} {node.op}"))
    merged = choose([(exists, term), (~exists, past_end)], term.data.dtype.type(0))
    return Value(merged.data, tidy(merged.gap))


OPERATIONS: dict[str, Operation] = {
    "count": lambda at, node: Value(np.float64(len(at.context.frame.entries[node.value]))),
    **dict.fromkeys(("Sum", "Any", "All"), _aggregate),
    **dict.fromkeys(("largest_entry", "smallest_entry"), _find_winner),
    **dict.fromkeys(("Largest", "Smallest", "AtSmallest", "at"), _at_entry),
    **dict.fromkeys(tree.RUNNING, _running),
    **dict.fromkeys(tree.NEIGHBOURS, _neighbour),
}
