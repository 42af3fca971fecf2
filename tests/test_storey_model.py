"""The storey model against closed forms, statics and symmetry."""

import copy
import json
import math
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import clausegraph
from algebra import calculator
from clausegraph.errors import InputError, RuleError
from clausegraph.output.formats import report_bytes
from clausegraph.output.terminal.summary import summary_text
from models import BOTH, PLAN, TYPED_VE, braced, every_kind, frames, model, simplified
from readers import pdf_pages, sums, typed
from support import ROOT, at, building, storeys

GRAVITY = 9.80665
SCHOOL, TOWER = (ROOT / f"examples/{name}.yaml" for name in ("school_with_walls", "tower_with_modes"))


def results(*arguments, **changes):
    return clausegraph.calculate(model(*arguments, **changes)).results


def shear_building(count, analysis="modal"):
    springs = {f"L{index}": 50 for index in range(1, count + 1)}
    return clausegraph.calculate(building({"stiffnesses": springs}, levels=storeys(count), analysis=analysis))


def test_a_uniform_shear_building_has_its_closed_form_periods():
    record, root = shear_building(5), math.sqrt(50_000 * GRAVITY / 500)
    expected = [math.pi / (root * math.sin((2 * mode - 1) * math.pi / 22)) for mode in range(1, 6)]
    assert [each["T_mode"] for each in record.results["modes"].values()] == approx(expected)
    assert record.step("x.mass_total").value == approx(1)
    assert any("Torsion is left out" in warning for warning in record.warnings)


def test_one_mass_gives_its_spectral_force():
    """The period is 0.2006 s, where S is 1.1 - 0.216 x 0.0006 / 0.3."""
    assert shear_building(1).step("x.Ve").value == approx(500 * 1.09954, rel=1e-4)


def test_two_storeys_combine_by_cqc_and_drifts_are_not_differenced():
    """The shapes are (0.618, 1) and (1, -0.618), with periods of 0.3246 and 0.1240 s, and a correlation of 0.00886."""
    record = shear_building(2)
    first, second, correlation = 947.21 * 1.01026, 52.79 * 1.1, 0.00886

    def cqc(one, other):
        return math.sqrt(one**2 + other**2 + 2 * correlation * one * other)

    assert record.step("x.Ve").value == approx(cqc(first, second), rel=1e-4)
    assert record.step("x.L2.racking_combined").value == approx(
        cqc(0.61803 * first, -1.61803 * second) / 50, rel=1e-4
    )


def test_a_cantilever_bends_and_shears():
    found = results(1, frames(EI=1e6, GA=2e5))
    flexibility = 4**3 / 3e6 + 4 / 2e5
    assert at(found, "directions.x.T_model") == approx(
        2 * math.pi * math.sqrt(1000 / GRAVITY * flexibility / 2)
    )


def test_a_tall_cantilever_nears_the_continuous_one():
    """A lumped top mass stands for half a storey more, so the beam is 40.5 storeys long."""
    found = results(40, frames(EI=2e9), directions={axis: {"system": "concrete_wall_d"} for axis in "xy"})
    period = 2 * math.pi / 1.87510**2 * (40.5 * 4) ** 2 * math.sqrt(250 / GRAVITY / 4e9)
    assert at(found, "directions.x.T_model") == approx(period, rel=1e-3)


def test_one_storey_twists_as_a_hand_calculation_says():
    """Springs of 30 and 10 put the centre of rigidity at x = 5, and J is 30 x 25 + 10 x 225 + 2 x 20 x 25 = 4000."""
    elements = frames()
    elements[2]["stiffness"], elements[3]["stiffness"] = 30, 10
    found = results(1, elements)
    shear, level = at(found, "directions.y.V"), at(found, "directions.y.levels.L1")
    assert level["centre_of_rigidity"] == approx(5)
    assert at(found, "elements.y1.levels.L1.V_element") == approx(shear * (0.25 + 7 * 10 * 15 / 4000))
    assert at(found, "elements.y0.levels.L1.V_element") == approx(shear * (0.75 - 3 * 30 * 5 / 4000))
    far, near = 1 / 40 + 7 * 15 / 4000, 1 / 40 - 7 * 5 / 4000
    assert (level["edge_displacement"], level["Bx"]) == approx((shear * far, 2 * far / (far + near)))
    assert level["Tx"] == approx(shear * 7)


def test_the_model_feeds_the_drift_check():
    """Each frame takes 0.5 + 1 x 20 x 5 / 5000 of V at 20 kN/mm, and RdRo is 3.9."""
    found = results()
    assert at(found, "directions.x.levels.L1.drift_ratio") == approx(
        at(found, "directions.x.V") * 0.52 / 20 * 3.9 / 4000
    )


def test_an_elements_moment_takes_j():
    record = clausegraph.calculate(
        model(12, frames(x=(5,), EI=3e7), directions={axis: {"system": "concrete_wall_d"} for axis in "xy"})
    )
    assert record.step("x.J").value < 0.9
    assert record.step("x0.L1.M_element").value == approx(record.step("x.M_base").value)


def test_flexible_floors_share_by_tributary_width():
    elements = frames(y=(0, 4, 20))
    elements[3]["stiffness"] = 500
    found = results(2, elements, flexible_diaphragms=True)
    shares = [
        at(found, f"elements.y{index}.levels.L1.V_element") / at(found, "directions.y.V")
        for index in range(3)
    ]
    assert shares == approx([0.1, 0.5, 0.4])


def test_an_element_at_an_angle_takes_all_of_one_direction_and_part_of_the_other():
    """Four frames at 45 degrees: each takes 0.3536 V, and 0.1 x 20 V / (4 x 7.071) from torsion."""
    corners = [(5, 5, -45), (15, 5, 45), (15, 15, -45), (5, 15, 45)]
    elements = [
        {"name": f"D{i}", "x": x, "y": y, "angle": angle, "stiffness": 20}
        for i, (x, y, angle) in enumerate(corners)
    ]
    found = results(1, elements, floor={"plan_y": 20, "y_cm": 10})
    assert found["found_8"] is True
    assert at(found, "elements.D0.levels.L1.V_element") == approx(
        1.3 * 0.42426 * at(found, "directions.x.V"), rel=1e-4
    )


walls = st.lists(st.tuples(st.integers(5, 50), st.integers(1, 4)), min_size=4, max_size=4)


@settings(max_examples=6)
@given(walls, st.sampled_from(["static", "modal"]))
def test_equilibrium_holds_and_a_mirrored_plan_gives_the_same(sizes, analysis):
    elements = frames(x=(1, 9), y=(2, 17), EI=1)
    for element, (rigidity, shift) in zip(elements, sizes, strict=True):
        element.update(EI=rigidity * 1e6, position=element["position"] + shift / 5)
    original = results(3, elements, analysis, {"x_cm": 11, "y_cm": 4})
    mirrored = copy.deepcopy(elements)
    for element in mirrored[2:]:
        element["position"] = 20 - element["position"]
    image = results(3, mirrored, analysis, {"x_cm": 9, "y_cm": 4})
    for name in original["elements"]:
        assert image["elements"][name]["levels"]["L2"] == approx(original["elements"][name]["levels"]["L2"])
    for axis, direction in original["directions"].items():
        assert direction["V_resisted"] == approx(direction["V"])
        assert direction["T_check"] == approx(direction["T_model"], rel=0.01)
        assert image["directions"][axis]["B_direction"] == approx(direction["B_direction"])


def test_moving_the_elements_and_masses_together_keeps_the_periods_and_elastic_shear():
    floor = {"plan_x": 40, "plan_y": 30, "radius_of_gyration": 7}
    first = results(3, frames(x=(1, 8), y=(2, 15)), "modal", floor)
    moved = results(3, frames(x=(12, 19), y=(9, 22)), "modal", floor | {"x_cm": 17, "y_cm": 16})
    assert [each["T_mode"] for each in moved["modes"].values()] == approx(
        [each["T_mode"] for each in first["modes"].values()]
    )
    assert at(moved, "directions.y.Ve") == approx(at(first, "directions.y.Ve"))


def test_shifted_masses_match_two_models_with_the_masses_moved():
    shifted = clausegraph.calculate(model(2, analysis="modal", torsion_method="mass_shift"))
    moved = [clausegraph.calculate(model(2, analysis="modal", floor={"x_cm": x})) for x in (9, 11)]
    worst = max(each.step("y.y0.L1.shear_combined").value for each in moved)
    assert shifted.step("y0.L1.V_element").value == approx(worst * shifted.step("y.dynamic_scale").value)


def test_scaling_from_the_restrained_model_takes_its_shear():
    """One restrained storey is a single mass, with a period of 0.3172 s."""
    found = results(1, frames(y=(0, 12)), "modal", scale_from="restrained_model")
    assert at(found, "directions.y.Ve") == approx(1000 * (1.1 - 0.216 * 0.11724 / 0.3), rel=1e-4)


def test_a_modal_analysis_lifts_the_bar_on_the_static_procedure():
    record = clausegraph.calculate(TOWER)
    assert not record.failed()
    assert [check.waived for check in record.checks if check.rule.name == "static_procedure_permitted"] == [
        True
    ]


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"period": 0.1}, "typed period"),
        ({"Ve": 5000}, "typed Ve"),
        ({"max_over_average": {"L1": 1.6}}, "typed max_over_average"),
        ({"displacements": {"L1": 40}, "displacement_shear": 220}, "typed displacements"),
        ({"stiffnesses": {"L1": 10}}, "typed stiffnesses"),
        ({"Dnx": 30}, "typed Dnx"),
    ],
)
def test_a_typed_value_wins_and_a_large_difference_is_warned_of(typed, words):
    assert clausegraph.calculate(model(analysis="modal")).warnings == []
    record = clausegraph.calculate(model(analysis="modal", directions=BOTH | {"x": BOTH["x"] | typed}))
    assert [warning for warning in record.warnings if words in warning]
    for key, name in (("period", "Ta"), ("Ve", "Ve")):
        assert key not in typed or record.step(f"x.{name}").value == typed[key]


@pytest.mark.parametrize(
    ("elements", "message"),
    [
        (frames(y=()), "below L1 is a mechanism: of its elements, none resists y"),
        (frames(x=(5,), y=(10,)), "below L1 is free to twist"),
        (frames(stiffness=20, top="L1"), "No element supports L2"),
        (frames(x=(0, 11)), "x1 lies outside the plan of L1"),
        (frames(stiffness={"L1": 20}), "stiffness is missing"),
        (frames(length=4, thickness=200, modulus=25000), "cracking is missing"),
        (frames(stiffness=20, EI=1e6), "just one way"),
    ],
)
def test_a_model_that_cannot_stand_is_refused(elements, message):
    with pytest.raises(InputError, match=message):
        results(2, elements)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"modes": [{"name": 1}]}, "computed"),
        ({"directions": {"NS": BOTH["x"]}}, "axis is missing"),
        (
            {"directions": {"x": BOTH["x"], "y": BOTH["y"] | {"axis": "x"}}},
            "one direction along x and one along y",
        ),
        ({"levels": [level | PLAN for level in storeys(121)]}, "at most 120 levels"),
    ],
)
def test_what_the_model_cannot_take_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        results(**changes)


def test_an_implausible_period_names_the_softest_storey():
    record = clausegraph.calculate(model(2, frames(stiffness={"L1": 20, "L2": 0.02})))
    assert any(warning.startswith("x, L2: The period") for warning in record.warnings)


# An x frame of the usual plan takes half the shear, and 1 m of eccentricity at 5 m of 250 m² of arms.
X_SHARE = 0.5 + 1 * 5 / 250


def test_the_simplified_method_loads_the_elements():
    """Vs is 2.8 x 0.04 x 2000 / 1.5, of which a third acts at 4 m and the rest at 8 m."""
    record, shear = clausegraph.calculate(simplified()), 2.8 * 0.04 * 2000 / 1.5
    assert record.step("x0.L1.V_element").value == approx(X_SHARE * shear)
    assert record.step("x0.L1.M_element").value == approx(X_SHARE * shear * (4 + 16) / 3)


def test_a_typed_dynamic_shear_raises_the_elements_static_forces():
    record = clausegraph.calculate(model(2, directions=TYPED_VE, irregularities=[]))
    assert record.step("x.Vd").value > record.step("x.V").value
    assert record.step("x0.L1.V_element").value == approx(X_SHARE * record.step("x.Vd").value)


@pytest.mark.parametrize(
    ("bracing", "system"), [("cross_tension_only", "steel_cbf_md"), ("cross", "steel_cbf_ld_tension_only")]
)
def test_bracing_that_is_not_the_systems_is_refused(bracing, system):
    with pytest.raises(InputError, match="Correct bracing or system"):
        braced(bracing, directions={axis: {"system": system} for axis in "xy"})


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (model(directions={"x": BOTH["x"]}), "too low to design for"),
        (model(flexible_diaphragms=True, floor={"x_cm": 4}), "far from the middle"),
        (model(1, frames(y=(0, 12)), flexible_diaphragms=True), "beyond its outer elements"),
        (simplified(analysis="modal"), "not to Vs"),
    ],
)
def test_forces_that_are_not_for_design_are_warned_of(project, words):
    assert words in " ".join(clausegraph.calculate(project).warnings)
    assert words not in " ".join(clausegraph.calculate(model(flexible_diaphragms=True)).warnings)


@pytest.mark.parametrize(
    ("typed", "words"), [({"earthquake": 1}, "typed force"), ({"L": 2000}, "typed length")]
)
def test_a_typed_value_far_from_the_bays_is_warned_of(typed, words):
    brace = {"name": "B", "type": "brace", "direction": "x", "bay": "x0", "level": "L1", "A": 5000}
    brace |= {"section": "rectangular_hss", "r": 60, "K": 1, "Fy": 350, "dead": 0, "live": 0, "snow": 0}
    assert words in " ".join(braced("chevron", members=[brace | typed]).warnings)
    assert words not in " ".join(braced("chevron").warnings)


def test_a_record_keeps_the_warnings_of_its_files(tmp_path):
    first = clausegraph.calculate(model(3, base="L1"))
    (tmp_path / "job.json").write_text(first.to_json())
    assert "The base is L1" in " ".join(clausegraph.calculate(tmp_path / "job.json").warnings)


def test_members_of_a_chevron_take_their_forces_from_the_bay():
    """Each brace is 5 m long, with a sine of 0.8. Tu is 5000 x 460, and C'u is a fifth of it."""
    record = braced("chevron")
    sway, shear, moment = (
        record.step(name).value for name in ("x.L1.U2", "x0.L1.V_element", "x0.L1.M_element")
    )
    assert record.step("B1.slenderness").value == approx(5000 / 60)
    assert record.step("B1.Cf").value == approx(100 + sway * shear / (2 * 0.6))
    assert record.step("C.Cf").value == approx(100 + sway * moment / 6)
    assert record.step("x0.L1.Q_chevron").value == approx((2300 - 460) * 0.8)
    assert record.step("x0.L1.M_chevron").value == approx(1472 * 6 / 4)
    # The upper brace's push cancels its share of the beams' loads, so each storey's Tu alone is left.
    assert record.step("C.C_capacity").value == approx(100 + 2300 * 0.8)


def test_the_column_of_a_cross_braced_bay_takes_both_braces_above():
    record, sine = braced("cross"), 4 / math.sqrt(52)
    assert record.step("C.C_capacity").value == approx(100 + (2 * 2300 + record.step("B2.Cu").value) * sine)


def test_a_column_is_not_passed_while_a_brace_above_it_is_unlisted():
    project = braced("chevron").project
    del project.entries["member"]["B2"]
    record = clausegraph.Record(project)
    assert record.step("C.C_capacity").state == "needs_input"


def test_elements_can_come_from_a_table(tmp_path, saved):
    rows = [f"{each['name']},{each['direction']},{each['position']},20" for each in frames()]
    (tmp_path / "walls.csv").write_text("\n".join(["Wall,Direction,Position (m),Stiffness (kN/mm)", *rows]))
    assert (
        clausegraph.calculate(saved(model(2) | {"elements": "walls.csv"})).results["elements"]
        == results(2)["elements"]
    )


@pytest.mark.parametrize("path", [SCHOOL, TOWER], ids=lambda path: path.stem)
def test_the_examples_are_short_and_show_their_checks(path):
    record = clausegraph.calculate(path)
    pages = pdf_pages(report_bytes(record, "a.pdf"))
    assert len(pages) <= 12
    for words in ("centres of mass", "Rayleigh", "base shears add up"):
        assert words in " ".join(pages)
    assert "V element" in summary_text(record)


def test_other_commands_work_through_the_analysis(run, saved, tmp_path):
    path = saved(model(2, analysis="modal", importance="high"))
    assert "x0.L1.V_element = " in run("explain", path, "x0.L1.V_element")[1]
    assert "x.L1.drift_ratio_frequent = " in run("explain", path, "x.L1.drift_ratio_frequent")[1]
    assert "nbc2015" in run("compare", path, "nbc2015", "nbc2020")[1]
    assert "For +1%" in run("explain", path, "W", "--sensitivity")[1]
    code, _, err = run("explain", path, "x.Ve", "--symbolic")
    assert (code, "no closed form" in err) == (2, True)
    assert clausegraph.verify(json.loads(run("calc", path, "--json")[1])).matches
    assert run("calc", path, "-o", tmp_path / "a.xlsx", "-o", tmp_path / "a.html", "--full")[0] < 2


def test_every_kind_of_model_has_a_reproducible_calculation_that_replays():
    for record in every_kind():
        for numbers, result in sums(typed(".md", report_bytes(record, "a.md"))):
            assert calculator(numbers) == approx(result, rel=3e-3, abs=1e-9), numbers
        assert clausegraph.verify(record.to_dict()).matches


def test_a_project_with_no_analysis_never_loads_the_solver():
    script = "import clausegraph, sys; clausegraph.calculate(sys.argv[1]).checks; "
    script += "print('clausegraph.mechanics.storey_model' in sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, ROOT / "examples/hospital.yaml"], capture_output=True, text=True
    )
    assert done.stdout == "False\n"


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("per: [level, level], expr: 1", "per names level twice"),
        ("expr: 'solved(structure, nothing)'", "gives no nothing"),
        ("expr: 'solved(structure, base_share, hx)'", "Units do not agree"),
        ("expr: structure + 1", "cannot be used"),
    ],
)
def test_a_faulty_rule_is_refused(tmp_path, rule, message):
    (tmp_path / "a.yaml").write_text(
        f"article: A\ntitle: A\nrules: {{new: {{title: New, evidence: unconfirmed, {rule}}}}}"
    )
    with pytest.raises(RuleError, match=message):
        clausegraph.load("nbc2020", [tmp_path])
