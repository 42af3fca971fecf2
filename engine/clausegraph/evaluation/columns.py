"""A batch's inputs: scalars and arrays, checked and encoded."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from clausegraph.errors import InputError, Place, listing, quoted, suggest
from clausegraph.evaluation.domain import Domain, can_be_given, domain_of
from clausegraph.evaluation.frame import encode
from clausegraph.evaluation.texts import encode_texts
from clausegraph.evaluation.values import NEEDS_INPUT, Array, Value, gap_for, only_where
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.ruleset import RuleSet


def supplied_definition(rules: RuleSet, key: str) -> Input | Rule:
    """An input by its project key or its name, or else a rule whose value is being given."""
    inputs = [
        entry for entry in rules.inputs.values() if entry.key == key and not _is_per_level(rules, entry)
    ]
    if len(inputs) == 1:
        return inputs[0]
    entry = rules.definitions.get(key)
    if isinstance(entry, Input) or (isinstance(entry, Rule) and can_be_given(entry)):
        if not _is_per_level(rules, entry):
            return entry
        raise InputError(
            f"{key} varies by {rules.ordered_scope}, which a batch lacks.", fix="Use calculate()."
        )
    if inputs:
        raise InputError(f"{key} is ambiguous.", fix=f"Use {listing((each.name for each in inputs), 'or')}.")
    options = [*(each.key for each in rules.inputs.values()), *rules.rules]
    raise InputError(f"{rules.name} has no input {quoted(key)}.", fix=suggest(key, options, most=8))


def _is_per_level(rules: RuleSet, entry: Input | Rule) -> bool:
    return rules.ordered_scope in entry.per


class Column(NamedTuple):
    """One supplied name, as a scalar or a flat array. Masked elements count as not supplied."""

    entry: Input | Rule
    domain: Domain
    data: Array
    absent: Array | None = None

    def encoded(self, rows: slice, edition: str) -> Value:
        data = self.data[rows] if self.data.ndim else self.data
        absent = None if self.absent is None else self.absent[rows]
        codes, valid = _encode(self.domain, data)
        if valid is not None and not (valid := valid if absent is None else valid | absent).all():
            row = int(np.argmin(valid))
            place = Place(path=f"{self.domain.label}[{row + (rows.start or 0)}]" if data.ndim else "")
            raise self.domain.rejection(data.item(row), place, edition)
        if absent is None:
            return Value(codes)
        return Value(codes, only_where(absent, gap_for(NEEDS_INPUT, self.entry.name)))


def read_columns(rules: RuleSet, inputs: Mapping[str, Any]) -> tuple[list[Column], tuple[int, ...]]:
    """The columns, and the shape to which they broadcast."""
    arrays = {}
    for key, value in inputs.items():
        entry = supplied_definition(rules, key)
        if entry in arrays:
            raise InputError(f"{entry.name} is supplied twice.", fix=f"Remove {key}.")
        if value is not None:
            arrays[entry] = _as_array(domain_of(rules, entry), value, rules.name)
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values()))
    except ValueError:
        shapes = listing(f"{entry.name} {array.shape}" for entry, array in arrays.items() if array.ndim)
        raise InputError(f"The arrays do not broadcast: {shapes}.", fix="Make their lengths equal.") from None

    def flat(array: Array) -> Array:
        return np.broadcast_to(array, shape).reshape(-1)

    return [
        Column(entry, domain_of(rules, entry), flat(np.ma.getdata(array)), flat(array.mask))
        if hasattr(array, "mask") and array.mask.any()
        else Column(entry, domain_of(rules, entry), flat(array) if array.ndim else np.asarray(array))
        for entry, array in arrays.items()
    ], shape


def _as_array(domain: Domain, value: Any, edition: str) -> Array:
    if domain.type == "set":
        return _as_sets(domain, value, edition)
    try:
        array = np.asanyarray(value)
        if array.dtype.kind in "OT" or (array.size == 0 and domain.type == "text"):
            array = array.astype(object).astype(str if domain.type == "text" else float)
    except (TypeError, ValueError):
        raise domain.rejection(value, Place(), edition) from None
    if array.dtype.kind not in {"text": "U", "boolean": "b"}.get(domain.type, "iuf"):
        raise domain.rejection(array.item(0) if array.size else value, Place(), edition)
    return array


def _as_sets(domain: Domain, value: Any, edition: str) -> Array:
    """One list for all rows, or a list of lists."""
    containers = (list, tuple, set, frozenset, np.ndarray)

    def bits(members: Any) -> Any:
        if not isinstance(members, containers) or not all(member in domain.choices for member in members):
            raise domain.rejection(members, Place(), edition)
        return encode("set", map(int, members))

    if isinstance(value, containers) and any(isinstance(row, containers) for row in value):
        absent = [row is None for row in value]
        return np.ma.array([0 if row is None else bits(row) for row in value], mask=absent)
    return np.asarray(bits(value))


def _encode(domain: Domain, data: Array) -> tuple[Array, Array | None]:
    """The array as the evaluator holds it, and which elements are valid, or None if all are."""
    if domain.type == "text":
        return encode_texts(domain.choices, data)
    if domain.type in ("set", "boolean"):
        return data[()], None
    if domain.type == "reference":
        return data.astype(np.int64)[()], data == 0
    numbers = data.astype(np.float64, copy=False)[()]
    if domain.choices:
        return numbers, np.isin(numbers, domain.choices)
    if domain.type == "integer" and data.dtype.kind == "f":
        return numbers, domain.admits(numbers) & (numbers == np.floor(numbers))
    if numbers.size and domain.admits(numbers.min()) and domain.admits(numbers.max()):
        return numbers, None
    return numbers, domain.admits(numbers)
