"""Small storey models for tests."""

import clausegraph
from support import building, storeys

PLAN = {"plan_x": 20, "plan_y": 10, "x_cm": 10, "y_cm": 5}
BOTH = {"x": {"system": "steel_cbf_md"}, "y": {"system": "steel_cbf_md"}}
TYPED_VE = {axis: each | {"Ve": 9000} for axis, each in BOTH.items()}


def frames(x=(0, 10), y=(0, 20), **properties):
    properties = properties or {"stiffness": 20}
    return [
        {"name": f"{axis}{index}", "direction": axis, "position": position, **properties}
        for axis, positions in (("x", x), ("y", y))
        for index, position in enumerate(positions)
    ]


def model(count=1, elements=None, analysis="static", floor=None, **changes):
    levels = [level | PLAN | (floor or {}) for level in storeys(count, weight=1000)]
    return (
        building(levels=levels, directions=BOTH, elements=elements or frames(), analysis=analysis) | changes
    )


def simplified(**changes):
    quiet = {
        "Sa_0_2": 0.05,
        "Sa_0_5": 0.04,
        "Sa_1_0": 0.02,
        "Sa_2_0": 0.01,
        "Sa_5_0": 0.004,
        "Sa_10_0": 0.002,
    }
    site = {"edition": "nbc2015", "locality": None, "hazard": {"nbc2015": quiet | {"PGA": 0.05}}}
    return model(2, simplified_method=True, irregularities=[], **site, **changes)


def braced(bracing, **more):
    bays = frames(bay_width=6, bracing=bracing, brace_area=5000, column_area=10000)
    steel = {"direction": "x", "bay": "x0", "r": 60, "K": 1, "Fy": 350, "dead": 100, "live": 0, "snow": 0}
    members = [
        {"name": f"B{n}", "type": "brace", "level": f"L{n}", "section": "rectangular_hss", "A": 5000, **steel}
        for n in (1, 2)
    ]
    members.append({"name": "C", "type": "column", "level": "L1", "section": "i_shape", "A": 10000, **steel})
    return clausegraph.calculate(model(2, bays, floor={"gravity_load": 1200}, members=members) | more)


def every_kind():
    """Between them, these take each case of the model's rules."""
    skewed = [*frames(), {"name": "D", "x": 3, "y": 3, "angle": 40, "stiffness": 5, "top": "L1"}]
    springs = {"stiffnesses": {"L1": 50, "L2": 50}}
    projects = [
        model(2, skewed),
        model(2, flexible_diaphragms=True),
        model(2, analysis="modal", torsion_method="mass_shift"),
        model(2, analysis="modal", scale_from="restrained_model"),
        building(springs, analysis="modal"),
        model(2, directions=TYPED_VE, irregularities=[]),
        simplified(),
        model(2, edition="nbc2010"),
    ]
    low = frames(bay_width=6, bracing="diagonal", brace_area=5000, column_area=10000)
    low += [
        {"name": "low", "direction": "x", "position": 5, "top": "L1"}
        | {key: low[0][key] for key in list(low[0])[3:]}
    ]
    bays = [braced("chevron"), braced("cross", irregularities=[8]), braced("diagonal", elements=low)]
    ties = {axis: {"system": "steel_cbf_md_tension_only"} for axis in "xy"}
    bays.append(braced("cross_tension_only", directions=ties))
    return [*map(clausegraph.calculate, projects), *bays]
