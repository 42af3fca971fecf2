"""Rebuilds the outline of Canada that a study's maps are drawn on.

    npm install --prefix FOLDER world-atlas@2.0.2
    python tools/outline.py FOLDER/node_modules/world-atlas/countries-10m.json

The shore keeps its detail near the bundled localities, where insets enlarge it, and is coarse elsewhere.
"""

import csv
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

CLAUSES = Path(__file__).parent.parent / "clauses"
TARGET = CLAUSES / "nbc2010" / "canada.json"
CREDIT = (
    "Canada, without its lakes, from Natural Earth (public domain) "
    "through world-atlas 2.0.2, copyright 2013-2019 Michael Bostock (ISC licence)"
)
# Those of Statistics Canada's Lambert projection.
PARALLELS = [49, 77]
# How far the outline may stray, in degrees of latitude: a share of the distance to a locality, within limits.
FINEST, COARSEST, SHARE = 0.012, 0.16, 0.035
# An island is kept if its breadth is this many times that.
SMALLEST = 6
UNITS_PER_DEGREE = 100


def rings_of(topology: dict[str, Any], country: str) -> Iterator[Any]:
    """Each shore as longitudes and latitudes. TopoJSON stores arcs as steps on a grid, and ~i is arc i reversed."""
    shapes = topology["objects"]["countries"]["geometries"]
    shape = next(each for each in shapes if each["properties"]["name"] == country)
    scale, origin = topology["transform"]["scale"], topology["transform"]["translate"]
    for shore, *_ in shape["arcs"]:
        arcs = [np.cumsum(topology["arcs"][max(index, ~index)], axis=0) for index in shore]
        turned = [arc if index >= 0 else arc[::-1] for arc, index in zip(arcs, shore, strict=True)]
        yield np.concatenate(turned) * scale + origin


def localities() -> Any:
    found = set()
    for path in CLAUSES.glob("nbc*/localities.csv"):
        with path.open(encoding="utf-8") as file:
            found |= {(float(row["longitude"]), float(row["latitude"])) for row in csv.DictReader(file)}
    return np.array(sorted(found))


def tolerances(ring: Any, places: Any) -> Any:
    squeeze = np.cos(np.radians(ring[:, 1:]))
    distances = np.hypot((ring[:, :1] - places[:, 0]) * squeeze, ring[:, 1:] - places[:, 1])
    # The distance to the third nearest, so that a lone town does not earn the detail of a crowd.
    return np.clip(SHARE * np.partition(distances, 2, axis=1)[:, 2], FINEST, COARSEST)


def simplified(ring: Any, allowed: Any) -> Any:
    """Douglas and Peucker's method, with a tolerance for each point."""
    kept, spans = {0, len(ring) - 1}, [(0, len(ring) - 1)]
    while spans:
        start, end = spans.pop()
        if end - start < 2:
            continue
        part = (ring[start : end + 1] - ring[start]) * [np.cos(np.radians(ring[start, 1])), 1]
        along = np.clip(part @ part[-1] / max(part[-1] @ part[-1], 1e-12), 0, 1)
        excess = np.hypot(*(part - np.outer(along, part[-1])).T) / allowed[start : end + 1]
        if excess.max() > 1:
            middle = start + int(excess.argmax())
            kept.add(middle)
            spans += [(start, middle), (middle, end)]
    return ring[sorted(kept)][:-1]


def outline_text(topology: dict[str, Any]) -> str:
    places, lines = localities(), []
    for ring in rings_of(topology, "Canada"):
        allowed = tolerances(ring, places)
        breadth = np.hypot(*(np.ptp(ring, axis=0) * [np.cos(np.radians(ring[0, 1])), 1]))
        if breadth >= SMALLEST * allowed.min() and len(points := simplified(ring, allowed)) > 2:
            steps = np.diff(np.round(points * UNITS_PER_DEGREE).astype(int), axis=0, prepend=0)
            lines.append(json.dumps(steps.reshape(-1).tolist(), separators=(",", ":")))
    head = {"format": 1, "credit": CREDIT, "parallels": PARALLELS, "units_per_degree": UNITS_PER_DEGREE}
    return json.dumps(head)[:-1] + ', "shores": [\n' + ",\n".join(lines) + "\n]}\n"


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    TARGET.write_text(outline_text(json.loads(Path(sys.argv[1]).read_text("utf-8"))), "utf-8", newline="\n")
