"""Values and their states. What is not known never turns into zero or false."""

import threading
from collections.abc import Hashable, Iterable
from functools import reduce
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

Array = Any
T = TypeVar("T", bound=Hashable)

NOT_APPLICABLE, NEEDS_INPUT, REFUSED, FAULT = "not_applicable", "needs_input", "refused", "fault"
_SEVERITY = (NOT_APPLICABLE, NEEDS_INPUT, REFUSED, FAULT)
# From this many elements, passes over an array cost more than the calls that make them.
_LONG = 4096


class Registry(Generic[T]):
    """Gives each item a small integer, so that arrays can hold it."""

    def __init__(self, first: T) -> None:
        self.items = [first]
        self._codes = {first: 0}
        self._lock = threading.Lock()

    def code(self, item: T) -> int:
        if item not in self._codes:
            with self._lock:
                if item not in self._codes:
                    self.items.append(item)
                    self._codes[item] = len(self.items) - 1
        return self._codes[item]


class Reason(NamedTuple):
    """Why there is no value. `names` are the lacking inputs, or the definition that gave none."""

    state: str
    names: frozenset[str] = frozenset()
    message: str = ""

    @property
    def is_error(self) -> bool:
        return self.state in (REFUSED, FAULT)


TEXTS = Registry("")
REASONS = Registry(Reason("known"))


class Value(NamedTuple):
    """An array, and for each element the code of the reason why it is unknown: 0, or None for all, if known.

    Numbers are float64, conditions bool, text a code in TEXTS, and a set one bit per member.
    """

    data: Array
    gap: Array | None = None

    @property
    def is_void(self) -> bool:
        """Whether one reason holds everywhere, which leaves nothing to compute."""
        return self.gap is not None and self.gap.ndim == 0


FILLERS: dict[str, Any] = {"number": np.float64("nan"), "boolean": np.False_}


def filler(value_type: str) -> Any:
    return FILLERS.get(value_type, np.int64(0))


def gap_for(state: str, *names: str, message: str = "") -> Array:
    return np.int32(REASONS.code(Reason(state, frozenset(names), message)))


def void(gap: Array) -> Value:
    return Value(np.False_, gap)


def anywhere(mask: Array) -> bool:
    # On a scalar, bool() is twenty times quicker than the method.
    return bool(mask.any() if mask.size != 1 else mask)


def everywhere(mask: Array) -> bool:
    return bool(mask.all() if mask.size != 1 else mask)


def only_where(mask: Array, gap: Array | None) -> Array | None:
    if gap is None or not anywhere(mask):
        return None
    return gap if mask.size == 1 else tidy(gap * mask)


def tidy(gap: Array | None) -> Array | None:
    if gap is None:
        return None
    highest = gap.max() if gap.ndim else gap
    if highest == 0:
        return None
    return highest if gap.ndim == 0 or gap.min() == highest else gap


def has_state(gap: Array | None, *states: str) -> Array:
    if gap is None:
        return np.False_
    if gap.ndim == 0:
        return np.bool_(REASONS.items[gap].state in states)
    matches = np.array([reason.state in states for reason in REASONS.items])
    if gap.size >= _LONG:
        # Most often there is one reason, and comparing is quicker than looking up.
        highest = gap.max()
        is_highest = gap == highest
        if np.count_nonzero(is_highest) == np.count_nonzero(gap):
            return is_highest & matches[highest]
    return matches.take(gap)


def _joined(first: int, second: int) -> int:
    if not first or not second or first == second:
        return first or second
    one, other = REASONS.items[first], REASONS.items[second]
    if one.state == other.state == NEEDS_INPUT:
        return REASONS.code(Reason(NEEDS_INPUT, one.names | other.names, one.message or other.message))
    return second if _SEVERITY.index(other.state) > _SEVERITY.index(one.state) else first


def join(gaps: Iterable[Array | None]) -> Array | None:
    """Element by element, the gravest reason. Lacking inputs add up."""
    total = None
    for gap in gaps:
        if total is None or gap is None or gap is total:
            total = gap if total is None else total
        elif total.ndim == gap.ndim == 0:
            total = np.int32(_joined(int(total), int(gap)))
        elif not ((total != gap) & (total != 0) & (gap != 0)).any():
            total = np.maximum(total, gap)
        else:
            pairs = (total.astype(np.int64) << 32) | gap
            distinct, where = np.unique(pairs, return_inverse=True)
            codes = [_joined(int(pair) >> 32, int(pair) & 0xFFFFFFFF) for pair in distinct]
            total = np.array(codes, np.int32)[where].reshape(pairs.shape)
    return total


def is_true(value: Value) -> Array:
    return value.data if value.gap is None else value.data & (value.gap == 0)


def is_false(value: Value) -> Array:
    return ~value.data if value.gap is None else ~value.data & (value.gap == 0)


def choose(branches: list[tuple[Array, Value]], fill: Any) -> Value:
    """Merge values by masks that do not overlap. A branch's gaps count only inside its mask."""
    for mask, branch in branches:
        if everywhere(mask):
            return Value(fill, branch.gap) if branch.is_void else branch
    filled = [(mask, branch.data) for mask, branch in branches if not branch.is_void]
    data = fill
    if len(filled) > 1 and filled[0][0].size >= _LONG:
        # Where the masks leave nothing out, the first value serves as the ground for the rest.
        covered = reduce(np.logical_or, (mask for mask, _ in filled))
        if covered.all():
            _, first = filled.pop(0)
            data = np.broadcast_to(first, np.broadcast_shapes(covered.shape, first.shape))
    for mask, chosen in filled:
        data = select(mask, chosen, data)
    return Value(data, tidy(join([only_where(mask, branch.gap) for mask, branch in branches])))


def select(mask: Array, chosen: Array, other: Array) -> Array:
    """np.where. For long arrays it blends bits instead, which has no branch to mispredict."""
    if mask.size < _LONG or chosen.dtype != other.dtype or chosen.dtype.itemsize != 8:
        return np.where(mask, chosen, other)
    ground = other.view(np.int64)
    bits = (chosen.view(np.int64) ^ ground) * mask
    bits ^= ground
    return bits.view(chosen.dtype)
