"""The shape of a calculation, and what was supplied to it.

Each scope has its own axis, so numpy's broadcasting lines values up. The last axis is for the rows
of a batch: a single building is a batch of one.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import Any

import numpy as np

from clausegraph.evaluation.values import TEXTS, Array, Value

Position = Mapping[str, int]


@dataclass(frozen=True)
class Frame:
    """`entries` names the members of every scope, in the rule set's order of scopes."""

    entries: Mapping[str, tuple[str, ...]]
    inputs: Mapping[str, Value] = field(default_factory=dict)
    given: Mapping[str, Value] = field(default_factory=dict)

    @cached_property
    def axes(self) -> dict[str, int]:
        return {scope: index - len(self.entries) - 1 for index, scope in enumerate(self.entries)}

    def shape(self, per: tuple[str, ...]) -> tuple[int, ...]:
        return (*(len(names) if scope in per else 1 for scope, names in self.entries.items()), 1)

    def spread(self, array: Array, scope: str) -> Array:
        """`array` with every axis present, and that of `scope` at full length."""
        return np.broadcast_to(array, np.broadcast_shapes(array.shape, self.shape((scope,))))

    def positions(self, per: tuple[str, ...]) -> Iterator[dict[str, int]]:
        for indices in product(*(range(len(self.entries[scope])) for scope in per)):
            yield dict(zip(per, indices, strict=True))

    def labels(self, position: Position) -> dict[str, str]:
        return {scope: names[position[scope]] for scope, names in self.entries.items() if scope in position}

    def element(self, array: Array, position: Position) -> Any:
        if array.size == 1:
            return array.item()
        flat = 0
        for scope, length in zip(self.entries, array.shape, strict=False):
            if length > 1:
                flat = flat * length + position[scope]
        return array.item(flat)


def encode(value_type: str, value: Any) -> Any:
    """A Python value as an array element."""
    if value_type == "text":
        return np.int64(TEXTS.code(value))
    if value_type == "set":
        return np.int64(sum(1 << member for member in set(value)))
    if value_type == "reference":
        return np.int64(value)
    return np.bool_(value) if value_type == "boolean" else np.float64(value)


def decode(value_type: str, element: Any) -> Any:
    if value_type == "text":
        return TEXTS.items[element]
    if value_type == "set":
        return [bit for bit in range(int(element).bit_length()) if element >> bit & 1]
    return element
