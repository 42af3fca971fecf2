"""Many buildings at once. Each row is one building, with one entry in each unordered scope."""

import os
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import Any

import numpy as np

from clausegraph.errors import InputError, Place, listing
from clausegraph.evaluation import values
from clausegraph.evaluation.columns import Column, read_columns
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.failures import error_for
from clausegraph.evaluation.frame import Frame
from clausegraph.evaluation.values import Array, Value
from clausegraph.rules.model import Input
from clausegraph.rules.ruleset import RuleSet

# Long enough that each operation outlasts the handing of the interpreter from one thread to another.
CHUNK_ROWS = 125_000
# numpy releases the interpreter inside each operation; past a few threads they only queue for it.
WORKERS = min(os.cpu_count() or 1, 4)
STATUSES = np.array(["fail", "pass", values.NOT_APPLICABLE, values.NEEDS_INPUT])


@cache
def keep_freed_memory() -> None:
    """Spare each chunk the cost of faulting in the pages that the chunk before it freed.

    glibc hands freed memory back to the system once it exceeds twice the largest block yet freed, up to a
    block of 32 MiB. Freeing one such block, never touched, raises that mark. Elsewhere it does nothing.
    """
    np.empty(31 << 20, np.uint8)


class Batch:
    def __init__(self, rules: RuleSet, inputs: Mapping[str, Any]) -> None:
        self.rules = rules
        self.columns, self.shape = read_columns(rules, inputs)
        self.size = int(np.prod(self.shape))
        self._varying = [column for column in self.columns if column.data.ndim]
        entries = {name: () if scope.order_by else (name,) for name, scope in rules.scopes.items()}
        scalars = [column for column in self.columns if not column.data.ndim]
        self._scalars = Evaluation(rules, self._frame(Frame(entries), scalars, slice(None)), traced=False)

    def _frame(self, base: Frame, columns: list[Column], rows: slice) -> Frame:
        inputs, given = dict(base.inputs), dict(base.given)
        for column in columns:
            target = inputs if isinstance(column.entry, Input) else given
            target[column.entry.name] = column.encoded(rows, self.rules.name)
        return Frame(base.entries, inputs, given)

    def each_chunk(self, visit: Callable[[Evaluation, slice], None]) -> None:
        """Call `visit` with an evaluation of each run of rows, to bound the memory in use."""
        keep_freed_memory()
        changed = self.rules.reached_from(column.entry.name for column in self._varying)

        def run(start: int) -> None:
            rows = slice(start, min(start + CHUNK_ROWS, self.size))
            frame = self._frame(self._scalars.frame, self._varying, rows)
            visit(Evaluation(self.rules, frame, traced=False, parent=self._scalars, changed=changed), rows)

        starts = range(0, self.size, CHUNK_ROWS)
        if len(starts) < 2 or WORKERS < 2:
            for start in starts:
                run(start)
            return
        pool = ThreadPoolExecutor(WORKERS)
        try:
            list(pool.map(run, starts))
        finally:
            pool.shutdown(cancel_futures=True)


def evaluate(rules: RuleSet, inputs: Mapping[str, Any], outputs: Sequence[str]) -> dict[str, Array]:
    batch = Batch(rules, inputs)
    collected = {name: Output(rules, name, batch.size) for name in outputs}

    def visit(evaluation: Evaluation, rows: slice) -> None:
        for output in collected.values():
            value = evaluation.result(output.name)
            _require_value(rules, output, value, rows)
            output.store(value, rows)

    batch.each_chunk(visit)
    return {name: output.array().reshape(batch.shape) for name, output in collected.items()}


def status_codes(check: Value) -> Array:
    """A check's value as indices into STATUSES."""
    if check.gap is None:
        return check.data.astype(np.int8)
    return np.where(check.gap == 0, check.data, 2 + ~values.has_state(check.gap, values.NOT_APPLICABLE))


class Output:
    """One result for all rows. Checks give their status; what does not apply is masked."""

    def __init__(self, rules: RuleSet, name: str, size: int) -> None:
        entry = rules.definition(name)
        if name not in rules.inputs and (name not in rules.rules or rules.rules[name].args):
            raise InputError(f"{name} has no value of its own.", fix="Ask for a rule that uses it.")
        self.name, self.type = name, rules.signatures[name].type
        self.is_check = getattr(entry, "kind", "") == "check"
        self.data = np.empty(size, np.int8 if self.is_check else values.filler(self.type).dtype)
        self.unknown = np.zeros(size, bool)

    def store(self, value: Value, rows: slice) -> None:
        data = status_codes(value) if self.is_check else value.data
        if value.gap is not None and not self.is_check:
            data = np.where(value.gap == 0, data, values.filler(self.type))
            self.unknown[rows] = value.gap.reshape(-1) != 0
        self.data[rows] = data.reshape(-1)

    def array(self) -> Array:
        if self.is_check:
            return STATUSES.take(self.data)
        data: Array = self.data
        if self.type == "text":
            used = np.bincount(data, minlength=1)
            texts = [text if count else "" for text, count in zip(values.TEXTS.items, used, strict=False)]
            data = np.array(texts).take(data)
        return np.ma.array(data, mask=self.unknown) if self.unknown.any() else data


def _require_value(rules: RuleSet, output: Output, value: Value, rows: slice) -> None:
    if value.gap is None:
        return
    states = [values.REFUSED, values.FAULT, *([] if output.is_check else [values.NEEDS_INPUT])]
    broken = values.has_state(value.gap, *states)
    if not broken.any():
        return
    row = int(broken.argmax())
    reason = values.REASONS.items[value.gap.item(row)]
    place = Place(path=f"row {rows.start + row}" if value.gap.size > 1 or rows.start else "")
    if reason.is_error:
        raise error_for(rules, reason, place)
    keys = sorted(rules.inputs[name].key if name in rules.inputs else name for name in reason.names)
    hints = [scope.hint for scope in rules.scopes.values() if scope.key in keys]
    cause = f"{output.name} needs {listing(keys)}." if keys else f"{reason.message}."
    raise InputError(cause, place, " ".join(["Add what is lacking to the inputs.", *hints]).strip())
