"""Hands a model's inputs to its solver as plain arrays, and takes its outputs back as values."""

from collections.abc import Callable
from importlib import import_module
from typing import Any

import numpy as np

from clausegraph.evaluation import values
from clausegraph.evaluation.cursor import Cursor, Operation
from clausegraph.evaluation.frame import Frame
from clausegraph.evaluation.values import Array, Value, gap_for, void
from clausegraph.expression.tree import Node
from clausegraph.mechanics.solvers import SOLVERS, ModelError, Quantity
from clausegraph.rules.model import Model


def model_of(solved: Node) -> Node:
    """The model that an output comes from, as a node of its own, so that it is built once."""
    return Node("model", (), solved.value[0])


def _passed(at: Cursor, node: Node, quantity: Quantity) -> Value:
    """The data has the batch first, then the quantity's own axes. What does not apply is NaN."""
    frame = at.context.frame
    sizes = [len(frame.entries[scope]) for scope in quantity.scopes]
    if not all(sizes):
        return Value(np.zeros((1, *sizes)))
    value = at.value(node)
    data = value.data
    if value.gap is not None:
        is_idle = values.has_state(value.gap, values.NOT_APPLICABLE)
        if reasons := [code for code in np.unique(np.where(is_idle, 0, value.gap)) if code]:
            return void(values.join(map(np.int32, reasons)))
        data = np.where(is_idle, np.nan, data)
    spread = np.broadcast_to(data, np.broadcast_shapes(np.shape(data), frame.shape(quantity.scopes)))
    leading = np.moveaxis(spread, _axes(frame, quantity), range(len(sizes) + 1))
    return Value(leading.reshape(-1, *sizes))


def _axes(frame: Frame, quantity: Quantity) -> list[int]:
    return [-1, *(frame.axes[scope] for scope in quantity.scopes)]


def _attempt(name: str, work: Callable[[], Value]) -> Value:
    try:
        with np.errstate(all="ignore"):
            return work()
    except ModelError as error:
        return void(gap_for(values.REFUSED, name, message=str(error)))
    except np.linalg.LinAlgError:
        return void(
            gap_for(
                values.REFUSED,
                name,
                message="The model cannot be solved. Check its stiffnesses and their units.",
            )
        )


def _build(at: Cursor, node: Node) -> Value:
    """The data is a list: the solved model for each row of the batch."""
    model = at.context.rules.definitions[node.value]
    assert isinstance(model, Model)
    solver = SOLVERS[model.solver]
    passed = {name: _passed(at, model.inputs[name], quantity) for name, quantity in solver.inputs.items()}
    if (gap := values.join(each.gap for each in passed.values())) is not None:
        return void(gap)
    kind = getattr(import_module(solver.location[0]), solver.location[1])

    def built(row: int) -> Any:
        return kind(
            at.context.frame.entries, {name: each.data[row % len(each.data)] for name, each in passed.items()}
        )

    rows = max(len(each.data) for each in passed.values())
    return _attempt(model.name, lambda: Value(list(map(built, range(rows)))))


def _solve(at: Cursor, node: Node) -> Value:
    model, frame = at.context.rules.definitions[node.value[0]], at.context.frame
    assert isinstance(model, Model)
    output = SOLVERS[model.solver].outputs[node.value[1]]
    needed = {scope for quantity in (output.result, *output.arguments) for scope in quantity.scopes}
    if absent := [at.context.rules.scopes[scope].key for scope in sorted(needed) if not frame.entries[scope]]:
        return void(gap_for(values.NEEDS_INPUT, *absent))
    operands = [at.value(model_of(node))]
    operands += [
        _passed(at, each, quantity) for each, quantity in zip(node.args, output.arguments, strict=True)
    ]
    if (gap := values.join(each.gap for each in operands)) is not None:
        return void(gap)

    def solved(row: int) -> Array:
        built, *arguments = (each.data[row % len(each.data)] for each in operands)
        return getattr(built, node.value[1])(*arguments)

    def gathered() -> Value:
        data = np.array([solved(row) for row in range(max(len(each.data) for each in operands))])
        padded = data.reshape(*data.shape, *[1] * (len(frame.entries) + 1 - data.ndim))
        placed = np.moveaxis(padded, range(data.ndim), _axes(frame, output.result))
        return Value(
            placed, values.only_where(~np.isfinite(placed), at.fault("the solver gave no finite number"))
        )

    return _attempt(model.name, gathered)


OPERATIONS: dict[str, Operation] = {"model": _build, "solved": _solve}
