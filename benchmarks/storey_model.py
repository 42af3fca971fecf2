"""The storey model against OpenSeesPy, for 60 storeys and 20 walls.

Each builds the model, finds its modes and solves two directions' static loads. Targets: ten times as fast, and a cold
`calc` at most twice as long as with no analysis.
"""

import json
import tempfile
from pathlib import Path

import numpy as np
import openseespy.opensees as ops

from clausegraph.mechanics.storey_model import StoreyModel
from timing import command, race, report

STOREYS, HEIGHT, WEIGHT, SIZE, GRAVITY = 60, 3.0, 9000.0, 40.0, 9.80665
# OpenSees is asked for the first modes alone, which its banded Arnoldi solver finds fastest. We find all 180.
MODES = 30
ELEVATIONS = HEIGHT * np.arange(1, STOREYS + 1)
FORCES = 2.0 * ELEVATIONS
WALLS = [(axis, 1 + 4.1 * index, 2e9 * (1 + 0.07 * index)) for axis in "xy" for index in range(10)]


def ours() -> tuple[np.ndarray, np.ndarray]:
    """The first periods, and each wall's base shear under the load along it."""
    level, positions = np.ones(STOREYS), np.array([position for _, position, _ in WALLS])
    inputs = {
        **{"gravity": GRAVITY, "flexible": 0, "restrained": 0, "load_angle": np.array([0.0, 90.0])},
        **{"elevation": ELEVATIONS, "weight": WEIGHT * level, "gyration": SIZE / 6**0.5 * level},
        **{
            "plan_x": SIZE * level,
            "plan_y": SIZE * level,
            "mass_x": SIZE / 2 * level,
            "mass_y": SIZE / 2 * level,
        },
        **{"angle": np.repeat([0.0, 90.0], 10), "point_x": positions, "point_y": positions},
        "bending_rigidity": np.outer([rigidity for _, _, rigidity in WALLS], level),
        "shear_stiffness": np.full((len(WALLS), STOREYS), np.nan),
    }
    model = StoreyModel({"element": [""] * len(WALLS), "level": [""] * STOREYS}, inputs)
    shears = model.base_share(np.array([FORCES, FORCES]))
    return model.period()[:MODES], np.concatenate([shears[0, :10], shears[1, 10:]])


def _build() -> None:
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 1.0, 0.0, 0.0)
    mass = WEIGHT / GRAVITY
    for level in range(STOREYS + 1):
        tags = [1000 * (wall + 1) + level for wall in range(len(WALLS))]
        for tag, (axis, position, rigidity) in zip(tags, WALLS, strict=True):
            ops.node(tag, *((SIZE / 2, position) if axis == "x" else (position, SIZE / 2)), HEIGHT * level)
            # Only sway and bending in the wall's own plane are left free.
            ops.fix(tag, *([0, 0, 1, axis == "x", axis == "y", 0] if level else [1] * 6))
            if level:
                inertias = (rigidity, 1e-3) if axis == "x" else (1e-3, rigidity)
                ops.element("elasticBeamColumn", tag, tag - 1, tag, 1.0, 1.0, 1.0, 1e-3, *inertias, 1)
        if level:
            ops.node(level, SIZE / 2, SIZE / 2, HEIGHT * level)
            ops.fix(level, 0, 0, 1, 1, 1, 0)
            ops.mass(level, mass, mass, 0, 0, 0, mass * SIZE**2 / 6)
            ops.rigidDiaphragm(3, level, *tags)


def theirs(system: str) -> tuple[np.ndarray, np.ndarray]:
    _build()
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system(system)
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    periods = 2 * np.pi / np.sqrt(ops.eigen(MODES))
    shears = []
    for index in range(2):
        ops.timeSeries("Constant", index + 1)
        ops.pattern("Plain", index + 1, index + 1)
        for level, force in enumerate(FORCES, 1):
            ops.load(level, force * (index == 0), force * (index == 1), 0, 0, 0, 0)
        ops.analyze(1)
        shears += [
            -ops.eleForce(1000 * (wall + 1) + 1, index + 1) for wall in range(10 * index, 10 * index + 10)
        ]
        ops.remove("loadPattern", index + 1)
    return periods, np.array(shears)


def project() -> dict[str, object]:
    floor = {"weight": WEIGHT, "plan_x": SIZE, "plan_y": SIZE, "x_cm": SIZE / 2, "y_cm": SIZE / 2}
    return {
        **{"edition": "nbc2020", "locality": "Vancouver (City Hall), BC", "site_class": "C"},
        **{
            "importance": "normal",
            "irregularities": [],
            "directions": {axis: {"system": "concrete_wall_d"} for axis in "xy"},
        },
        "levels": [
            {"name": f"L{index}", "elevation": height, **floor} for index, height in enumerate(ELEVATIONS, 1)
        ],
        "elements": [
            {"name": f"W{index}", "direction": axis, "position": position, "EI": rigidity}
            for index, (axis, position, rigidity) in enumerate(WALLS)
        ],
    }


if __name__ == "__main__":
    for name, mine, other in zip(("periods", "base shears"), ours(), theirs("BandSPD"), strict=True):
        print(f"Largest relative difference in {name}: {np.abs(mine / other - 1).max():.1e}")
    systems = ("BandSPD", "ProfileSPD", "UmfPack")
    report(
        race(
            {"clausegraph": ours} | {f"OpenSees, {each}": lambda each=each: theirs(each) for each in systems},
            3,
        ),
        "clausegraph",
    )
    with tempfile.TemporaryDirectory() as folder:
        rivals = {}
        for analysis in ("none", "static", "modal"):
            path = Path(folder, f"{analysis}.json")
            path.write_text(
                json.dumps(project() | ({"elements": None} if analysis == "none" else {"analysis": analysis}))
            )
            rivals[f"calc, analysis {analysis}"] = command("calc", path)
        report(race(rivals, 7), "calc, analysis none")
