"""Planar elements that are fixed at the base: cantilevers, storey springs, or both in series. Units are kN and m."""

from typing import Any

import numpy as np

Array = Any


def lateral_stiffness(elevations: Array, bending_rigidity: Array, shear_stiffness: Array) -> Array:
    """The matrix for sway at each level. A property is NaN where the storey is rigid in that way, and both above the top."""
    count = int((np.isfinite(bending_rigidity) | np.isfinite(shear_stiffness)).sum())
    tops = elevations[:count]
    heights = np.diff(tops, prepend=0)
    bending = np.nan_to_num(1 / bending_rigidity[:count])
    shear = np.nan_to_num(1 / shear_stiffness[:count])
    # By virtual work. A unit load at a level bends each storey below it about an arm from that storey's middle.
    loaded = np.tril(np.ones((count, count)))
    arms = loaded * (tops[:, None] - (tops - heights / 2))
    flexibility = (arms * heights * bending) @ arms.T + (
        loaded * (heights**3 / 12 * bending + shear)
    ) @ loaded.T
    stiffness = np.zeros((len(elevations), len(elevations)))
    stiffness[:count, :count] = np.linalg.inv(flexibility)
    return (stiffness + stiffness.T) / 2


def from_top(values: Array) -> Array:
    """Running totals down the last axis, which is the level."""
    return np.flip(np.cumsum(np.flip(values, -1), -1), -1)
