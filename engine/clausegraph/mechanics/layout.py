"""Whether elements can hold up a plan, and how a flexible floor shares its load among them."""

from collections.abc import Sequence

import numpy as np

from clausegraph.mechanics.elements import Array
from clausegraph.mechanics.solvers import ModelError

# Lines that are closer than this, in m or rad, coincide.
TOLERANCE = 1e-6


def require_inside(names: Sequence[str], levels: Sequence[str], present: Array, offsets: Array) -> None:
    """`offsets` are those of each floor's corners from each element's line, by element, level and corner."""
    misses = (offsets.min(-1) > TOLERANCE) | (offsets.max(-1) < -TOLERANCE)
    for element, level in np.argwhere(present & misses):
        raise ModelError(
            f"{names[element]} lies outside the plan of {levels[level]}. Correct its position or the plan, or give its top."
        )


def require_stable(levels: Sequence[str], present: Array, lines: Array, twists: bool) -> None:
    """`lines` holds each element's cosine, sine and arm about the origin."""
    for level, name in enumerate(levels):
        found = lines[present[:, level]]
        if not len(found):
            raise ModelError(f"No element supports {name}. Extend one to that level.")
        if np.linalg.matrix_rank(found[:, :2], TOLERANCE) < 2:
            cause = "none resists x" if abs(found[0, 0]) < TOLERANCE else "all are parallel"
            cause = "none resists y" if abs(found[0, 1]) < TOLERANCE else cause
            raise ModelError(
                f"The storey below {name} is a mechanism: of its elements, {cause}. Add one across them."
            )
        if twists and np.linalg.matrix_rank(found, TOLERANCE) < 3:
            raise ModelError(
                f"The storey below {name} is free to twist: the lines of all its elements meet at one point. "
                "Add one off those lines."
            )


def tributary_shares(positions: Array, present: Array, widths: Array) -> Array:
    """Each line's share of each floor, which reaches half way to the next line. `positions` rise."""
    shares = np.zeros(present.shape)
    for level, width in enumerate(widths):
        standing = positions[present[:, level]]
        limits = np.concatenate([[0], (standing[1:] + standing[:-1]) / 2, [width]])
        shares[present[:, level], level] = np.diff(limits) / width
    return shares
