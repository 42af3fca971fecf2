"""A study's measure along one of its lists, with the same buildings behind every point of a curve."""

from typing import NamedTuple

import numpy as np

from clausegraph.evaluation.values import Array
from clausegraph.studies.digest import Digest, split_by
from clausegraph.studies.model import SITE
from clausegraph.studies.results import BARRED

_MOST_POINTS = 60


class CurvePoint(NamedTuple):
    """The median and the quartiles, and the share of the buildings that are barred."""

    x: float
    low: float
    median: float
    high: float
    barred: float


class Curves:
    """`along` is the input or column on the horizontal axis; it is empty if the study has no list of numbers."""

    def __init__(self, digest: Digest) -> None:
        self.digest, self.study = digest, digest.study
        against = self.study.settings.curves_against
        lists = {
            key: number
            for number, axis in enumerate(self.study.axes)
            for key, cells in axis.columns.items()
            if not axis.is_table and len(axis) > 1 and key != SITE and type(cells[0]) in (int, float)
        }
        longest = max(lists, key=lambda key: len(self.study.axes[lists[key]]), default="")
        self.listed = against if against in lists else longest
        self.axis = lists.get(self.listed, 0)
        self.along = against if self.listed and np.isfinite(digest.abscissa).any() else self.listed

    def panels(self) -> dict[str, list[list[CurvePoint]]]:
        """For each value of the input whose values never share a curve, a curve for each rule set."""
        if not self.listed:
            return {}
        cells = np.array(self.study.axes[self.axis].columns[self.listed], float)
        picks = np.unique(np.linspace(0, len(cells) - 1, _MOST_POINTS).round().astype(int))
        positions = cells.argsort()[picks]
        numbers = np.arange(self.study.buildings).reshape([len(axis) for axis in self.study.axes])
        # A row for each building apart from the list, and a column for each value of the list.
        grid = np.moveaxis(numbers.take(positions, self.axis), self.axis, -1).reshape(-1, len(positions))
        group = self.digest.group(self.study.settings.curves_for_each)
        parts = {"": grid}
        if group:
            parts = {
                group.labels[code]: rows for code, rows in split_by(group.codes[grid[:, 0]], grid).items()
            }
        found = {name: self._curves(rows, cells[positions]) for name, rows in parts.items()}
        return {name: curves for name, curves in found.items() if any(curves)}

    def _curves(self, grid: Array, cells: Array) -> list[list[CurvePoint]]:
        """Barred buildings stay in. Were they to drop out along a curve, it would jump."""
        known: Array = np.isfinite(self.digest.measure[grid])
        drawn = known.any(axis=0)
        whole = (known | ~drawn).all(axis=(1, 2))
        curves = []
        for index in range(len(self.study.rule_sets)):
            columns = np.flatnonzero(drawn[:, index]) if whole.any() else ()
            points = [self._point(grid[whole, column], index, cells[column]) for column in columns]
            curves.append(sorted(point for point in points if np.isfinite(point.x)))
        return curves

    def _point(self, buildings: Array, index: int, cell: float) -> CurvePoint:
        digest = self.digest
        x = cell if self.along == self.listed else np.median(digest.abscissa[buildings, index])
        low, median, high = np.percentile(digest.measure[buildings, index], [25, 50, 75]).tolist()
        return CurvePoint(
            float(x), low, median, high, float(np.mean(digest.status[buildings, index] == BARRED))
        )
