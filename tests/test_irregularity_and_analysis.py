"""Irregularities, the method of analysis, and what else qualifies a design force, through whole projects."""

import pytest
from pytest import approx

import clausegraph
from clausegraph.output.terminal.summary import summary_text
from support import ROOT, calc, status, storeys, weighing, write_rules

BRACED_FRAME = ROOT / "examples/steel_braced_frame.yaml"


@pytest.mark.parametrize(
    ("number", "data"),
    [
        (1, {"stiffnesses": {"L1": 60, "L2": 100}}),
        (3, {"system_widths": {"L1": 14, "L2": 10}}),
        (6, {"strengths": {"L1": 90, "L2": 100}}),
        (7, {"max_over_average": {"L1": 1.8, "L2": 1.2}}),
        (9, {"QG": {"L1": 40, "L2": 0}, "Qy": {"L1": 1000, "L2": 500}}),
    ],
)
def test_data_in_one_direction_reveal_an_undeclared_irregularity(number, data):
    directions = {"x": {"system": "steel_cbf_md"}, "y": {"system": "steel_cbf_md", **data}}
    record = calc(edition="nbc2015", directions=directions)
    assert record.results["irregular"] is True
    assert any(f"disagree on Type {number}" in warning for warning in record.warnings)


def test_2020_finds_a_soft_storey_from_drifts():
    record = calc({"displacements": {"L1": 7, "L2": 12}})
    assert status(record, "static_procedure_permitted") == "fail"


def test_a_detected_irregularity_settles_a_check_though_none_was_declared():
    record = calc(
        {"system": "steel_ebf_d"}, levels=weighing(500, 900, 500, 500, 500, 500), irregularities=None
    )
    assert status(record, "static_procedure_permitted") == "fail"


def test_a_dynamic_result_in_every_direction_lets_the_run_pass():
    tower = {"system": "concrete_wall_d"}
    one = calc(levels=storeys(20), directions={"x": tower | {"Ve": 9000}, "y": tower})
    both = calc(levels=storeys(20), directions={"x": tower | {"Ve": 9000}, "y": tower | {"Ve": 9000}})
    assert status(one, "static_procedure_permitted") == status(both, "static_procedure_permitted") == "fail"
    assert (one.failed(), both.failed()) == (True, False)


def test_half_the_rayleigh_data_is_an_error_not_a_formula_period():
    with pytest.raises(clausegraph.InputError, match="rayleigh_displacements is missing"):
        calc({"rayleigh_forces": {"L1": 1, "L2": 2}})


def test_tall_wood_with_a_computed_period_must_state_its_storeys():
    with pytest.raises(clausegraph.InputError, match="continuous_wood_storeys is missing"):
        calc({"system": "timber_wall_nailed", "period": 0.6}, levels=storeys(6, height=3))


def test_an_isolated_building_is_not_given_a_design_force():
    record = calc(isolated=True)
    assert record.failed()
    assert "NOT its design force" in record.warnings[0]


def test_the_steel_increase_stands_beside_the_base_shear():
    x = calc(levels=storeys(9)).results["directions"]["x"]
    shear = (0.884 + (0.513 - 0.884) * 0.8) * 4500 / 3.9
    assert (x["V"], x["force_increase"], x["V_increased"]) == approx((shear, 1.12, 1.12 * shear))


def test_a_basic_project_stays_short_and_says_what_would_add_to_it():
    text = summary_text(calc())
    assert len(text.splitlines()) < 40
    assert "Dnx, ex" in text
    assert "UNCONFIRMED" not in text


def test_no_unconfirmed_check_shows_a_bare_pass():
    lines = summary_text(clausegraph.calculate(BRACED_FRAME)).splitlines()
    assert [line.split()[:2] for line in lines if "Gusset yield" in line] == [["pass", "(unconfirmed)"]]
    assert any("Not checked: gusset buckling" in line for line in lines)


def test_an_office_can_raise_a_grade_in_its_own_overlay(tmp_path):
    overlay = write_rules(tmp_path / "office", "", "regrade: {S16 27.5: adopted_text}\n")
    record = clausegraph.calculate(BRACED_FRAME, overlays=[overlay])
    step = record.step("Brace 1.gusset_yield")
    assert (step.own_evidence, step.evidence, step.overlays) == ("adopted_text", "secondary", ["office"])


def test_an_input_that_nothing_used_is_named():
    record = calc({"stiffnesses": {"L1": 100, "L2": 400}})
    assert "Stated but not used: x.stiffnesses." in summary_text(record)


def test_a_rooftop_structure_must_still_be_a_permitted_system():
    roof = {"system": "concrete_wall_d", "storey_systems": {"L2": "masonry_unreinforced"}}
    record = calc(roof, levels=weighing(10000, 2900), importance="post_disaster")
    assert (status(record, "height_limit"), status(record, "minimum_Rd")) == ("fail", "fail")


def test_the_order_of_writing_a_stack_does_not_change_its_irregularity():
    podium = {"system": "steel_cbf_md", "storey_systems": {"L1": "concrete_wall_d"}}
    tower = {"system": "concrete_wall_d", "storey_systems": {"L2": "steel_cbf_md", "L3": "steel_cbf_md"}}
    for direction in (podium, tower):
        record = calc(direction | {"displacements": {"L1": 1, "L2": 9, "L3": 13}}, levels=storeys(3))
        assert record.results["found_1"] is True


def test_later_factors_apply_to_a_dynamic_shear_above_the_static_one():
    record = calc({"Ve": 3900, "displacements": {f"L{i}": 2 * i for i in range(1, 11)}}, levels=storeys(10))
    assert record.results["directions"]["x"]["V_increased"] == approx(1.24 * 1000)
    assert status(record, "deflection_shear") == "needs_input"
