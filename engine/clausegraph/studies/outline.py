"""The coastline that a rule set names for its maps."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from clausegraph.errors import Place, RuleError
from clausegraph.evaluation.values import Array
from clausegraph.files.documents import read_document
from clausegraph.files.schema import validate

# In degrees.
_LONGEST_STEP = 1.0


class Coastline(NamedTuple):
    """Each shore is rows of longitude and latitude. The map is true to scale at the two `parallels`."""

    shores: list[Array]
    parallels: tuple[float, float]
    credit: str


def _in_short_steps(shore: Array) -> Array:
    """A border that follows a parallel is one long step, which must bend when it is projected."""
    closed = np.concatenate([shore, shore[:1]])
    lengths = np.abs(np.diff(closed, axis=0)).max(axis=1)
    reached = np.concatenate([[0], np.ceil(lengths.clip(1e-9, 360) / _LONGEST_STEP).cumsum()])
    steps = np.arange(reached[-1])
    return np.stack([np.interp(steps, reached, degrees) for degrees in closed.T], axis=1)


def read_coastline(path: Path) -> Coastline:
    document = read_document(path)
    validate(document, "outline", str(path), RuleError)
    if any(len(steps) % 2 for steps in document["shores"]):
        raise RuleError("A shore has an odd number of figures.", Place(str(path)), "Give them in pairs.")
    shores = [
        np.reshape(steps, (-1, 2)).cumsum(axis=0) / document["units_per_degree"]
        for steps in document["shores"]
    ]
    near, far = document["parallels"]
    return Coastline(list(map(_in_short_steps, shores)), (near, far), document["credit"])
