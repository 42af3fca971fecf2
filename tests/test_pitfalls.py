"""Faults seen in other calculators and guides, each with the right value, worked by hand."""

import pytest
from pytest import approx

import clausegraph
from support import EDITIONS, ROOT, building, calc, case_project, spectrum, status, storeys, weighing


def x_of(record):
    return record.results["directions"]["x"]


def test_the_larger_cap_term_is_taken():
    record = calc(edition="nbc2015", site_class="D")
    assert x_of(record)["V"] / 1000 == approx(0.223, abs=5e-4)
    assert record.step("x.V").governing_step.name == "V_max"


def test_no_cap_with_low_ductility():
    assert x_of(calc({"system": "masonry_unreinforced", "period": 0.2}))["V"] == approx(1.1 * 1000)


def test_no_cap_on_site_f():
    assert x_of(calc(site_class="F", **spectrum(1.2, 0.7, 0.6, 0.4, 0.15)))["V"] == approx(1.2 * 1000 / 3.9)


@pytest.mark.parametrize(
    ("edition", "factors"),
    [
        ("nbc2010", {"Fa": 1.5, "Fv": 2}),
        ("nbc2015", {"F_0_2": 1.5, "F_0_5": 2, "F_2_0": 2, "F_5_0": 2, "F_1_0": 2}),
    ],
)
def test_site_f_takes_site_specific_coefficients_and_no_cap(edition, factors):
    ordinates = (0.8, 0.4, 0.2, 0.1, 0.04)[: 4 if edition == "nbc2010" else 5]
    record = calc(site_class="F", **spectrum(*ordinates, edition=edition, **factors))
    assert x_of(record)["V"] == approx(1.5 * 0.8 * 1000 / 3.9)


def test_the_product_is_interpolated_not_mv():
    record = clausegraph.calculate(case_project("montreal-wall-2010"))
    assert x_of(record)["Mv"] == approx((0.14 * 1 + 0.048 * 2.2) / 2 / 0.094)


def test_wall_values_are_held_at_four_seconds():
    tower = {"levels": storeys(50), **spectrum(0.8, 0.4, 0.2, 0.1, 0.02, 0.01)}
    at_4, at_5 = (x_of(calc({"system": "concrete_wall_d", "period": period}, **tower)) for period in (4, 5))
    product = 0.1 * 1.85 + (0.02 * 4.10 - 0.1 * 1.85) * 2 / 3
    assert [at_4["V"], at_5["V"]] == approx([product * 25000 / 5.6] * 2)
    assert at_5["J"] == approx(0.42 + (0.23 - 0.42) * 2 / 3)


def test_raw_sa_does_not_stand_in_for_the_design_spectrum():
    assert calc(site_class="E").results["S_0_2"] == 1.24


@pytest.mark.parametrize(("interpolation", "expected"), [("linear", 0.52), ("log_log", 0.4928)])
def test_spectrum_interpolation(interpolation, expected):
    record = calc(levels=storeys(7), interpolation=interpolation, **spectrum(0.8, 0.6, 0.4, 0.2, 0.1))
    assert x_of(record)["S_Ta"] == approx(expected, abs=5e-5)


def test_the_top_force_is_applied():
    x = x_of(calc(levels=storeys(10)))
    assert x["Ft"] == approx(0.07 * 1.0 * 0.513 * 5000 / 3.9)
    assert sum(level["Fx"] for level in x["levels"].values()) == approx(0.513 * 5000 / 3.9)


def test_a_typed_period_is_limited():
    assert x_of(calc({"period": 1.5}, levels=storeys(3)))["Ta"] == approx(0.6)


def test_other_systems_do_not_get_the_wall_multiple():
    assert x_of(calc({"system": "steel_other", "period": 1.5}, levels=storeys(4)))["Ta"] == approx(0.4)


def test_sp_is_bounded():
    parts = [
        {"name": "Pipe", "category": 15, "elevation": 0, "weight": 1},
        {"name": "Stack", "category": 21, "elevation": 8, "weight": 1},
    ]
    found = calc(components=parts).results["components"]
    assert (found["Pipe"]["Sp"], found["Stack"]["Sp"]) == (0.7, 4.0)


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_missing_site_class_is_named(edition):
    with pytest.raises(clausegraph.InputError, match="site_class is missing"):
        calc(edition=edition, site_class=None)


def test_a_barred_method_still_gives_the_base_shear():
    record = calc({"system": "steel_ebf_d"}, levels=storeys(20))
    assert status(record, "static_procedure_permitted") == "fail"
    assert x_of(record)["V"] == approx(0.312 * 10000 / 6)


@pytest.mark.parametrize(("period", "expected"), [(0.49, "pass"), (0.5, "fail"), (0.51, "fail")])
def test_an_irregular_building_loses_the_static_procedure_at_half_a_second(period, expected):
    record = calc({"period": period}, levels=storeys(4), irregularities=[3])
    assert status(record, "static_procedure_permitted") == expected


def test_unknown_irregularities_are_not_taken_as_regular():
    assert status(calc(irregularities=None), "static_procedure_permitted") == "needs_input"


def test_an_index_on_a_boundary_stays_in_the_lower_band():
    record = calc(importance="post_disaster", **spectrum(0.5, 0.33, 0.2, 0.1, 0.03))
    assert record.results["seismic_category"] == "SC3"


def test_rows_are_matched_by_name():
    project = building({"displacements": {"L2": 11, "L1": 6}}, levels=storeys(2)[::-1])
    levels = x_of(clausegraph.calculate(project))["levels"]
    assert [levels[name]["drift_ratio"] for name in ("L1", "L2")] == approx([3.9 * 6 / 4000, 3.9 * 5 / 4000])


def test_the_toronto_guide_example():
    x = x_of(clausegraph.calculate(ROOT / "examples/toronto_office.yaml"))
    assert (x["Ta"], x["V"], x["V_max"]) == approx((0.55, 1041, 1241), rel=5e-4)


def test_2020_has_no_site_factors():
    assert calc().results["S_0_2"] == 1.1
    assert calc(edition="nbc2010").results["S_0_2"] == 0.94


def test_the_floor_is_at_four_seconds_for_walls_and_two_for_frames():
    site = spectrum(1.0, 0.8, 0.5, 0.3, 0.2)
    assert x_of(calc(**site))["V_min"] == approx(0.3 * 1000 / 3.9)
    wall = x_of(calc({"system": "concrete_wall_d"}, **site))
    assert wall["V_min"] == approx((0.3 + (0.2 * 1.3 - 0.3) * 2 / 3) * 1000 / 5.6)


def test_mv_depends_on_the_shape_of_the_spectrum():
    def mv(sa_5):
        site = spectrum(0.7, 0.4, 0.2, 0.15, sa_5)
        return x_of(calc({"system": "concrete_wall_d", "period": 2}, levels=storeys(20), **site))["Mv"]

    assert (mv(0.14), mv(0.01)) == approx((1.0, 2.3))


@pytest.mark.parametrize(
    ("importance", "factor", "limit"),
    [("low", 0.8, 0.025), ("normal", 1, 0.025), ("high", 1.3, 0.02), ("post_disaster", 1.5, 0.01)],
)
def test_importance_factors_and_drift_limits_hold_for_one_storey_too(importance, factor, limit):
    record = calc({"displacements": {"L1": 5}}, levels=storeys(1), importance=importance)
    assert record.results["IE"] == factor
    assert [check.limit for check in record.checks if check.rule.name == "drift"] == [limit]


@pytest.mark.parametrize(
    ("system", "factors"), [("steel_mf_d", (5, 1.5)), ("steel_brbf_d", (4, 1.2)), ("concrete_mf_d", (4, 1.7))]
)
def test_rd_and_ro_belong_to_each_system(system, factors):
    x = x_of(calc({"system": system}))
    assert (x["Rd"], x["Ro"]) == factors


def test_there_is_no_ductile_concentric_frame():
    with pytest.raises(clausegraph.InputError, match="no system 'steel_cbf_d'"):
        calc({"system": "steel_cbf_d"})


def test_a_ductile_system_over_20_m_may_use_the_static_procedure():
    assert status(calc({"system": "steel_ebf_d"}, levels=storeys(10)), "static_procedure_permitted") == "pass"


def test_the_2010_exemption_reports_forces_and_no_checks():
    record = calc(edition="nbc2010", locality="Winnipeg")
    assert x_of(record)["V"] == approx(2 / 3 * 0.095 * 1000 / 3.9)
    assert {check.status for check in record.checks} == {"not_applicable"}
    assert "not required" in record.warnings[0]


@pytest.mark.parametrize(("roof", "irregular"), [(400, False), (1500, False), (1600, True)])
def test_a_light_roof_is_not_a_weight_irregularity(roof, irregular):
    record = calc(levels=weighing(1000, 1000, roof))
    assert record.results["irregular"] is irregular
    assert any("disagree on Type 2" in warning for warning in record.warnings) is irregular


def test_the_frequent_earthquake_does_not_leak_into_the_main_results():
    plain, raised = (
        x_of(calc(importance="post_disaster", hazard={"nbc2020": {"Sa_0_5_5pct": value}}))
        for value in (0.609, 0.7)
    )
    assert plain["V"] == raised["V"] == approx(0.884 * 1.5 * 1000 / 3.9)
    assert (plain["V_frequent"], raised["V_frequent"]) == approx((609 / 1.3, 700 / 1.3))


def test_accidental_eccentricity_is_ten_percent():
    level = x_of(calc({"Dnx": 30, "ex": 0, "given": {"V": 100}}, levels=storeys(1)))["levels"]["L1"]
    assert (level["Tx_plus"], level["Tx_minus"]) == approx((300, -300))


def test_the_wood_factor_follows_the_method_not_the_size_of_the_period():
    tall = {
        "levels": storeys(5, height=3.2),
        "continuous_wood_storeys": 5,
        **spectrum(0.6, 0.3, 0.2, 0.1, 0.03),
    }
    by_formula, computed = (
        x_of(calc({"system": "timber_wall_nailed"} | more, **tall)) for more in ({}, {"period": 0.4})
    )
    assert (by_formula["Ta"], by_formula["V"]) == approx((0.4, 0.4 * 2500 / 5.1))
    assert computed["V"] == approx(0.4 * 2500 / 5.1), "the cap still holds"
    longer = x_of(calc({"system": "timber_wall_nailed", "period": 0.5}, **tall))
    assert longer["V"] == approx(1.2 * 0.3 * 2500 / 5.1)


def test_columns_need_only_match_the_probable_beam_moments():
    joint = {
        "name": "J",
        "type": "joint",
        "direction": "x",
        "beams": 2,
        "columns": 2,
        "beam_Z": 1e6,
        "beam_Fy": 350,
    }
    joint |= {"Vh": 0, "hinge_offset": 0, "d": 400, "Z": 1.35e6, "Fy": 350, "A": 9000, "Cf": 0}
    (check,) = [
        each
        for each in calc({"system": "steel_mf_d"}, members=[joint]).checks
        if each.rule.name == "strong_column"
    ]
    assert (check.demand, check.limit, check.status) == (approx(847), approx(850.5), "pass")
