"""A check fails on what is known, and a pass says what it leaves out."""

import copy

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import clausegraph
from algebra import calculator
from clausegraph.files.documents import read_document
from support import ROOT, building, calc, status, storeys

BRACE = {"name": "B", "type": "brace", "direction": "x", "A": 1990, "r": 33.2, "L": 3000, "K": 1, "Fy": 350}
COLUMN = {"name": "C", "type": "column", "direction": "x", "A": 7420, "r": 50.4, "L": 4000, "K": 1, "Fy": 345}
W250 = {"section": "i_shape", "Z": 770000, "b": 203, "t": 13.5, "d": 252, "w": 8}
PANE = {"name": "G", "category": 1, "elevation": 4, "weight": 1}
STEEL = read_document(ROOT / "examples/steel_braced_frame.yaml")


def check(record, name):
    return next(
        each.to_dict() for each in record.checks if each.rule.name == name and each.status != "not_applicable"
    )


@pytest.mark.parametrize(
    ("name", "changes", "demand", "limit"),
    [
        ("tension", {"members": [BRACE | {"Tf": 1540}]}, 1540, 0.9 * 1990 * 0.350),
        ("tension", {"members": [BRACE | {"Tf": 500, "Ane": 1000, "Fu": 450}]}, 500, 0.75 * 450),
        ("compression", {"members": [COLUMN | {"dead": 900, "earthquake": 800}]}, 1700, 1307),
        ("glass_fallout", {"components": [PANE | {"fallout_drift": 10}]}, 10, 13),
        ("separation", {"x": {"displacements": {"L1": 5, "L2": 10}, "gap": 30}}, 30, 39),
        (
            "core_strength",
            {"members": [BRACE | {"type": "restrained_core", "Cf": 700}]},
            700,
            0.9 * 1990 * 0.350,
        ),
    ],
)
def test_a_check_fails_on_the_part_that_is_known(name, changes, demand, limit):
    record = calc(**changes)
    found = check(record, name)
    assert (found["status"], found["demand"], found["limit"]) == (
        "fail",
        approx(demand),
        approx(limit, rel=1e-3),
    )
    assert found["needs"]
    step = next(step for step in record.to_dict()["steps"] if step["id"] == found["step"])
    assert calculator(step["substituted"]) is False


def test_a_check_never_passes_on_a_part():
    assert status(calc(members=[BRACE | {"Tf": 100}]), "tension") == "needs_input"


def test_a_batch_fails_on_the_same_part():
    inputs = {"type": "brace", "A": 1990, "Fy": 350, "Tf": np.array([100, 1540])}
    assert list(clausegraph.load("nbc2020").evaluate(inputs, ["tension"])["tension"]) == [
        "needs_input",
        "fail",
    ]


def test_a_braced_column_needs_its_capacity_design_force():
    forces = {"dead": 450, "live": 200, "snow": 40, "earthquake": 653}
    assert status(calc(members=[COLUMN | W250 | forces]), "compression") == "needs_input"
    assert status(calc(members=[COLUMN | W250 | forces | {"Cf_capacity": 3087}]), "compression") == "fail"
    capped = calc(members=[COLUMN | W250 | forces | {"limit_to_elastic": True}])
    assert check(capped, "compression")["demand"] == approx(560 + 653 * 3.9 / 1.3)


def test_a_member_with_an_unmade_check_shows_no_bare_pass(run, saved):
    project = building(members=[BRACE | {"Cf": 100, "Tf": 100}])
    assert "net section" in check(clausegraph.calculate(project), "compression")["caveats"][0]
    lines = [
        line for line in run("calc", saved(project))[1].splitlines() if "pass" in line and ", B:" in line
    ]
    assert lines and all("in part" in line for line in lines)


def test_the_steel_example_passes_only_with_cover_plates_and_its_heavier_column():
    assert not clausegraph.calculate(STEEL).failed()
    brace, column = STEEL["members"]
    lighter = {"A": 16500, "r": 78, "Z": 2160000, "U1": 1}
    record = clausegraph.calculate(STEEL | {"members": [brace | {"Ane": 4450}, column | lighter]})
    assert check(record, "brace_net_section")["utilisation"] == approx(5210 * 460 / (0.75 * 4450 * 450))
    assert check(record, "column_combined")["demand"] == approx(3400 / 4089 + 0.85 * 0.2 / 0.9, rel=1e-3)


def test_storage_is_asked_of_members():
    levels = [{"name": "L1", "elevation": 4, "dead": 500, "storage": 900}]
    member = {
        "name": "M",
        "type": "other",
        "direction": "x",
        "dead": 1,
        "live": 0,
        "snow": 0,
        "earthquake": 1,
    }
    assert "storage_live" in calc(levels=levels, members=[member]).warnings[0]
    assert calc(levels=levels, members=[member | {"storage_live": 0}]).warnings == []


@pytest.mark.parametrize("edition", ["nbc2010", "nbc2015", "nbc2020"])
@pytest.mark.parametrize("flexible", [False, True])
def test_static_torques_are_not_offered_past_a_B_of_1_7(edition, flexible):
    x = {"Dnx": 20, "ex": 1, "max_over_average": {"L1": 1.8, "L2": 1.2}}
    record = calc(x, edition=edition, flexible_diaphragms=flexible)
    assert "Tx" not in record.results["directions"]["x"]["levels"]["L1"]
    assert (status(record, "static_torsion_permitted"), record.failed()) == ("fail", True)


def test_the_frequent_drift_takes_the_type_9_factor_and_the_foundation():
    def drift(types, **x):
        record = calc({"displacements": {"L1": 2, "L2": 4}, **x}, importance="high", irregularities=types)
        return record.results["directions"]["x"]["levels"]["L1"]["drift_ratio_frequent"]

    assert drift([9]) == approx(1.2 * drift([]))
    assert drift([], foundation_rotation=0.001) == approx(drift([]) + 0.001)


def test_the_liquefaction_exception_tests_the_uncapped_period():
    record = calc({"period": 0.8}, liquefiable=True)
    assert (record.results["directions"]["x"]["Ta"], status(record, "liquefiable_site")) == (
        approx(0.4),
        "fail",
    )


def test_podium_drifts_are_scaled_from_the_shear_that_gave_them():
    x = {
        "system": "timber_wall_nailed",
        "storey_systems": {"L1": "concrete_wall_md"},
        "displacements": {"L1": 1, "L2": 9},
    }
    for RdRo in (2.8, 5.1):
        record = calc(x | {"displacement_shear": 884 / RdRo})
        assert record.results["directions"]["x"]["levels"]["L2"]["drift_ratio"] == approx(RdRo * 8 / 4000)
        assert status(record, "deflection_shear") == "pass"


def test_an_isolated_building_is_judged_on_its_non_linear_results():
    x = {
        "nonlinear_shear": 200,
        "nonlinear_shear_deviation": 40,
        "isolated_period": 2.5,
        "fixed_base_period": 0.4,
    }
    x |= {
        "nonlinear_drifts": {"L1": 0.004, "L2": 0.008},
        "nonlinear_drift_deviations": {"L1": 0.001, "L2": 0.001},
    }
    record = calc(x, isolated=True, importance="high", levels=storeys(2))
    assert record.results["directions"]["x"]["V_nonlinear"] == approx(200 + 1.3 * 40)
    assert record.results["directions"]["x"]["levels"]["L2"]["drift_ratio_nonlinear"] == approx(0.0093)
    assert not record.failed()
    assert calc(isolated=True).failed()


def paths_in(branch, path=()):
    """The optional keys of directions, members and components."""
    for key, value in branch.items() if isinstance(branch, dict) else enumerate(branch):
        if len(path) == 2 and key not in ("name", "type", "system", "direction", "category"):
            yield (*path, key)
        elif len(path) < 2 and (path or key in ("directions", "members", "components")):
            yield from paths_in(value, (*path, key))


@st.composite
def stressed_projects(draw):
    """The steel example with more data, and with sizes and forces thrown off so that checks fail."""
    project = copy.deepcopy(dict(STEEL)) | {
        "edition": draw(st.sampled_from(["nbc2010", "nbc2015", "nbc2020"]))
    }
    project["directions"]["x"] |= {"gap": 90, "neighbour_deflection": 60, "overstrength": 2}
    project["components"] = [PANE | {"connection": "ductile"}]
    if project["edition"] != "nbc2010":
        project["directions"]["x"] |= {"foundation_rotation": 0.015, "foundation_shear_resistance": 4000}
        project["components"][0] |= {"Dp": 30, "fallout_drift": 40}
    for *parents, key in list(paths_in(project)):
        entry = project[parents[0]][parents[1]]
        if type(entry[key]) in (int, float) and key not in ("Ut", "gusset_Ut", "U1", "elevation"):
            entry[key] *= draw(st.sampled_from([0.6, 1, 1, 1, 1.6]))
    return project


def verdicts(project):
    checks = clausegraph.calculate(project).checks
    return {(each.rule.name, *each.where.values()): each for each in checks}


@settings(max_examples=25)
@given(stressed_projects(), st.randoms(use_true_random=False))
def test_leaving_data_out_never_turns_a_fail_into_a_pass(project, random):
    """Without the foundation's rotation a drift can pass, but only in part. Nor may a pass turn into a fail."""
    whole = verdicts(project)
    for _ in range(6):
        partial = copy.deepcopy(project)
        for scope, entry, key in random.sample(list(paths_in(project)), 3):
            del partial[scope][entry][key]
        try:
            found = verdicts(partial)
        except clausegraph.InputError:
            continue
        for name in found.keys() & whole.keys():
            is_bare_pass = found[name].status == "pass" and not found[name].caveats
            assert not (whole[name].status == "fail" and is_bare_pass), name
            assert not (whole[name].status == "pass" and found[name].status == "fail"), name
