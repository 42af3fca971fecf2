"""Arrays of text to their codes, without comparing strings in a search."""

from functools import lru_cache

import numpy as np

from clausegraph.evaluation.values import TEXTS, Array

_BUCKETS = 1 << 12
# Strings are wide, so a block of this many bytes is hashed and confirmed while it is in the cache.
_BLOCK_BYTES = 1 << 22


class TextIndex:
    """A perfect hash of some choices, for strings of one width. One full comparison then confirms each match."""

    def __init__(self, choices: tuple[str, ...], width: int) -> None:
        fitting = [choice for choice in choices if len(choice) <= width]
        # With no choice short enough, one that cannot match keeps the arrays from being empty.
        self.texts = np.array(fitting or [choices[0]], dtype=f"U{width if fitting else len(choices[0])}")
        self.codes = np.array([TEXTS.code(text) for text in self.texts.tolist()])
        letters = _letters(self.texts)[:, :width]
        # Most choices need one byte for a letter, not four.
        self.letters = letters.astype(np.min_scalar_type(letters.max()))
        self.positions = self._telling_positions()
        self.slots = np.zeros(_BUCKETS, np.intp)
        self.multiplier = next(filter(self._separates, range(3, 3000, 2)), 0) if fitting else 0
        self.slots[self._hash(self.letters, self.multiplier)] = np.arange(len(self.texts))

    def _telling_positions(self) -> list[int]:
        rows = self.letters.tolist()

        def distinct(positions: list[int]) -> int:
            return len({tuple(row[position] for position in positions) for row in rows})

        positions: list[int] = []
        while not positions or distinct(positions) < len(rows):
            positions.append(max(range(len(rows[0])), key=lambda position: distinct([*positions, position])))
        return positions

    def _hash(self, letters: Array, multiplier: int) -> Array:
        total = letters[:, self.positions[0]].astype(np.uint16)
        for position in self.positions[1:]:
            total *= multiplier
            np.add(total, letters[:, position], out=total, casting="unsafe")
        return total & (_BUCKETS - 1)

    def _separates(self, multiplier: int) -> bool:
        return len(set(self._hash(self.letters, multiplier).tolist())) == len(self.texts)

    def _guesses(self, letters: Array) -> tuple[Array, bool]:
        """The one choice that each string could be, and whether every one is."""
        slots, all_match = np.empty(len(letters), np.intp), True
        step = max(_BLOCK_BYTES // (4 * letters.shape[1]), 1)
        for start in range(0, len(letters), step):
            block = letters[start : start + step]
            narrow = block.astype(self.letters.dtype)
            guess = slots[start : start + step] = self.slots.take(self._hash(narrow, self.multiplier))
            nothing_cut = block.max() <= np.iinfo(narrow.dtype).max
            all_match = all_match and nothing_cut and np.array_equal(self.letters.take(guess, axis=0), narrow)
        return slots, all_match

    def encode(self, data: Array) -> tuple[Array, Array | None]:
        """The codes, and which elements are among the choices, or None if all are."""
        if not self.multiplier:
            order = self.texts.argsort()
            slots = order.take(self.texts.searchsorted(data, sorter=order), mode="clip")
        else:
            slots, all_match = self._guesses(_letters(data))
            if all_match:
                return self.codes.take(slots), None
        return self.codes.take(slots), self.texts.take(slots) == data


def _letters(texts: Array) -> Array:
    return np.ascontiguousarray(texts).view(np.uint32).reshape(len(texts), -1)


_index = lru_cache(maxsize=64)(TextIndex)


def encode_texts(choices: tuple[str, ...], data: Array) -> tuple[Array, Array | None]:
    if data.ndim:
        return _index(choices, data.dtype.itemsize // 4).encode(data)
    is_valid = data.item() in choices
    return np.int64(TEXTS.code(data.item()) if is_valid else 0), np.bool_(is_valid)
