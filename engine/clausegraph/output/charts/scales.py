"""Scales for a study's charts. No positive figure can fall by over 100%, so no scale suggests that it does."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clausegraph.evaluation.values import Array
from clausegraph.expression.numbers import format_number
from clausegraph.output.charts.canvas import ticks

ALL_GONE = -100.0
# Lightest first. Orange against blue can be told apart by colour-blind readers, and each darkens in grey print.
_RISES = ("#fdd9a8", "#f9a04f", "#d9590d", "#8a2d04")
_FALLS = ("#c3dcf0", "#74b0d9", "#2b7bba", "#0a3d7a")
_LEVELS = ("#f3e9b4", "#b5d58f", "#4fae9b", "#2a78a8", "#2c2f7c")
_STILL = "#ffffff"


class Band(NamedTuple):
    """A class of values on a map: those up to `highest` that no earlier band holds."""

    highest: float
    fill: str
    words: str


def signed(percent: float) -> str:
    """A change is never rounded to nothing."""
    if not np.isfinite(percent):
        return "up from 0" if percent > 0 else "down from 0"
    size = (
        f"{abs(percent):,.1f}".removesuffix(".0") if abs(percent) >= 0.05 else format_number(abs(percent), 1)
    )
    return f"{'+' if percent > 0 else '−' if percent < 0 else ''}{size}%"


def change_ticks(low: float, high: float) -> list[float]:
    found = ticks(min(low, 0), max(high, 0), 8)
    if found[0] < ALL_GONE <= low:
        return [ALL_GONE, *(tick for tick in found if tick > ALL_GONE)]
    return found


def band_of(bands: Sequence[Band], value: float) -> Band:
    return bands[min(bisect_left([band.highest for band in bands], value), len(bands) - 1)]


def change_bands(changes: Sequence[float]) -> list[Band]:
    """Rises and falls share their edges, and each side ends at its largest value."""
    sizes = np.abs(changes)
    edges = _round_quartiles(sizes[sizes > 0]) if sizes.any() else []
    falls, rises = (_side(max(sign * each for each in changes), edges) for sign in (-1, 1))
    bands = [
        Band(float(np.nextafter(-inner, -np.inf)), fill, _span(-inner, -outer))
        for (inner, outer), fill in zip(falls, _spread(_FALLS, len(edges) + 1), strict=False)
    ][::-1]
    if not sizes.all():
        bands.append(Band(0, _STILL, "no change"))
    shades = _spread(_RISES, len(edges) + 1)
    return bands + [
        Band(outer, fill, _span(inner, outer)) for (inner, outer), fill in zip(rises, shades, strict=False)
    ]


def _round_quartiles(sizes: Array) -> list[float]:
    quartiles = np.percentile(sizes, [25, 50, 75])
    step = ticks(0, float(quartiles[-1]), 8)[1]
    rounded = {round(float(each) / step) * step for each in quartiles}
    return sorted(edge for edge in rounded if 0 < edge < sizes.max() - step / 2)


def _spread(shades: Sequence[str], count: int) -> list[str]:
    picks = np.linspace(0, len(shades) - 1, count) if count > 1 else [len(shades) / 2]
    return [shades[round(pick)] for pick in picks]


def _side(largest: float, edges: Sequence[float]) -> list[tuple[float, float]]:
    inner = [edge for edge in (0, *edges) if edge < largest]
    return list(zip(inner, [*inner[1:], largest], strict=False))


def _span(inner: float, outer: float) -> str:
    return f"{signed(inner).removesuffix('%')} to {signed(outer)}"


def level_bands(values: Sequence[float]) -> list[Band]:
    """About as many places fall in each."""
    low, high = min(values), max(values)
    cuts = {float(f"{cut:.2g}") for cut in np.percentile(values, [20, 40, 60, 80])}
    edges = [low, *sorted(cut for cut in cuts if low < cut < high), high]
    return [
        Band(outer, fill, f"{format_number(inner, 3)} to {format_number(outer, 3)}")
        for inner, outer, fill in zip(edges, edges[1:], _LEVELS, strict=False)
    ]
