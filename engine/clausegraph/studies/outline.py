"""The coastline that a rule set names for its maps."""

from pathlib import Path
from typing import NamedTuple

import numpy as np

from clausegraph.errors import Place, RuleError
from clausegraph.evaluation.values import Array
from clausegraph.files.documents import read_document
from clausegraph.files.schema import validate


class Coastline(NamedTuple):
    """Each shore is rows of longitude and latitude. The map is true to scale at the two `parallels`."""

    shores: list[Array]
    parallels: tuple[float, float]
    credit: str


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
    return Coastline(shores, (near, far), document["credit"])
