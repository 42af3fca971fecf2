"""What changes from one rule set of a study to another."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from clausegraph.evaluation.arithmetic import TOLERANCE
from clausegraph.evaluation.values import Array
from clausegraph.studies.digest import Digest, split_by
from clausegraph.studies.results import BARRED, OK, VERDICTS


class Tie(NamedTuple):
    """Buildings whose changes round to the same percentage."""

    percent: float
    buildings: Array


class VerdictChange(NamedTuple):
    check: str
    before: str
    after: str
    buildings: Array


def percent_change(old: Array, new: Array) -> Array:
    """Positive where the new value is the larger. From zero it is infinite."""
    with np.errstate(all="ignore"):
        change = (new - old) / np.abs(old) * 100
    return np.where(np.abs(new - old) <= TOLERANCE * np.abs(old), 0.0, change)


class Movement:
    """Each set of buildings is an array of their numbers, counted from 0."""

    def __init__(self, digest: Digest, old: int, new: int) -> None:
        self.digest, self.columns = digest, (old, new)
        self.old, self.new = digest.study.rule_sets[old], digest.study.rule_sets[new]
        before, after = digest.status[:, old], digest.status[:, new]
        self._valued = (before <= BARRED) & (after <= BARRED)
        self.valued = int(np.count_nonzero(self._valued))
        self.newly_barred = np.flatnonzero((before == OK) & (after == BARRED))
        self.no_longer_barred = np.flatnonzero((before == BARRED) & (after == OK))
        self.always_barred = int(np.count_nonzero((before == BARRED) & (after == BARRED)))
        self.lose_value = np.flatnonzero((before <= BARRED) & (after > BARRED))
        self.gain_value = np.flatnonzero((before > BARRED) & (after <= BARRED))
        change = percent_change(digest.measure[:, old], digest.measure[:, new])
        # Those that have a value, and are not barred, under both; and the change in each.
        self.compared = np.flatnonzero((before == OK) & (after == OK))
        self.change = change[self.compared]
        self.barred_and_moved = int(np.count_nonzero(change[self._valued])) - int(
            np.count_nonzero(self.change)
        )
        self.verdict_changes = list(self._verdict_changes())

    def _verdict_changes(self) -> Iterator[VerdictChange]:
        for check, verdicts in self.digest.verdicts.items():
            before, after = (verdicts[:, column] for column in self.columns)
            changed = np.flatnonzero(self._valued & (before != after))
            for kind, buildings in split_by(
                before[changed] * len(VERDICTS) + after[changed], changed
            ).items():
                was, now = divmod(kind, len(VERDICTS))
                yield VerdictChange(check, VERDICTS[was], VERDICTS[now], buildings)

    def count_changed(self, before: str | None = None, after: str | None = None) -> int:
        """The number of buildings with any verdict changed, or with one changed from or to that given."""
        sets = [
            each.buildings
            for each in self.verdict_changes
            if before in (None, each.before) and after in (None, each.after)
        ]
        return len(np.unique(np.concatenate(sets))) if sets else 0

    @property
    def moves_nothing(self) -> bool:
        changed = (
            self.change.any(),
            self.barred_and_moved,
            self.verdict_changes,
            self.lose_value.size,
            self.gain_value.size,
        )
        return bool(self.valued) and not any(changed)

    def by(self, codes: Array) -> dict[int, Array]:
        """The finite changes, split by a code that each building has."""
        finite = np.isfinite(self.change)
        return split_by(codes[self.compared[finite]], self.change[finite])

    def largest(self, sign: int, once_per_site: bool) -> list[Tie]:
        """The rises, or with a sign of -1 the falls, largest first. One town can be kept from filling the list."""
        moved = sign * self.change > 0
        buildings, size = self.compared[moved], np.round(sign * self.change[moved], 1)
        if once_per_site and self.digest.sites is not None:
            sites = self.digest.sites[buildings] + 1
            largest = np.zeros(len(self.digest.study.sites) + 1)
            np.maximum.at(largest, sites, size)
            kept = size == largest[sites]
            buildings, size = buildings[kept], size[kept]
        levels, level_of = np.unique(size, return_inverse=True)
        ties = [
            Tie(sign * float(levels[level]), each) for level, each in split_by(level_of, buildings).items()
        ]
        return ties[::-1]
