"""ASCE 7-22 against published figures, a plain second calculation, and hand arithmetic.

The published cases keep their sources' units. FEMA's, NIST's and SEAOC's figures were read second hand.
"""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import clausegraph
from clausegraph import ClausegraphError
from support import ASCE_WITHOUT_LEVELS, ROOT, status, storeys, weighing

FOOT, KIP = 0.3048, 4.448222
PERIODS = [
    0,
    0.01,
    0.02,
    0.03,
    0.05,
    0.075,
    0.1,
    0.15,
    0.2,
    0.25,
    0.3,
    0.4,
    0.5,
    0.75,
    1.0,
    1.5,
    2.0,
    3.0,
    4.0,
    5.0,
    7.5,
    10.0,
]
# The USGS's design spectrum for 34 N 118 W on Site Class C.
LOS_ANGELES = [
    0.65,
    0.66,
    0.67,
    0.72,
    0.9,
    1.14,
    1.33,
    1.53,
    1.62,
    1.6,
    1.51,
    1.32,
    1.15,
    0.88,
    0.7,
    0.44,
    0.31,
    0.19,
    0.13,
    0.1,
    0.063,
    0.042,
]


def site(SDS, SD1, S1, TL=8):
    return {"SDS": SDS, "SD1": SD1, "S1": S1, "TL": TL}


def mcer(design):
    return {
        f"SaM_{period}".replace(".", "_"): 1.5 * each for period, each in zip(PERIODS, design, strict=True)
    }


def calc(hazard, levels, x, importance="normal", **more):
    project = {"edition": "asce7_22", "hazard": {"asce7_22": hazard}, "importance": importance}
    return clausegraph.calculate(project | {"levels": levels, "directions": {"x": x}} | more)


def figures(record, *names):
    return [record.step(f"x.{name}").value for name in names]


def by_level(record, name):
    return [level[name] for level in record.results["directions"]["x"]["levels"].values()]


def test_fema_p2192_coupled_wall():
    levels = [{"name": "Roof", "elevation": "234.25 ft", "weight": "43099 kip"}]
    record = calc(site(1.10, 0.65, 0.65), levels, {"system": "concrete_coupled_wall_frame", "period": 3})
    assert figures(record, "Ta", "T", "Cs", "V") == pytest.approx([1.2, 1.68, 0.0485, 2090 * KIP], rel=0.003)


def test_fema_p2192_design_displacements():
    displacements = {"L1": "0.07 in", "L2": "2.90 in", "L3": "3.21 in"}
    # Cs = 1.1/8, so the analysis is at the design shear.
    x = {
        "system": "concrete_coupled_wall_frame",
        "displacements": displacements,
        "displacement_shear": 206.25,
    }
    found = by_level(calc(site(1.10, 0.65, 0.65), storeys(3), x), "design_displacement")
    assert np.divide(found, 25.4) == pytest.approx([0.55, 23.18, 25.65], abs=0.04)


def test_fema_p2192_composite_wall():
    """The example prints V = 1238 kip by missing that 0.044·SDS governs."""
    weights = [1555, *[1440] * 16, 1263]
    levels = [
        {"name": f"L{index}", "elevation": (17 + 13 * index) * FOOT, "weight": weight * KIP}
        for index, weight in enumerate(weights)
    ]
    record = calc(site(1.101, 0.65, 0.65), levels, {"system": "concrete_coupled_wall_frame", "period": 3})
    assert figures(record, "Ta", "T", "k", "V") == pytest.approx([1.21, 1.70, 1.6, 1252 * KIP], rel=0.003)
    shares = [2, 5, 9, 13, 19, 25, 31, 38, 46, 54, 62, 71, 81, 91, 101, 112, 123, 118]
    assert by_level(record, "Cvx") == pytest.approx(np.divide(shares, 1000), abs=0.0005)


def test_fema_p2192_wood_hall():
    levels = [{"name": "Roof", "elevation": "25 ft", "weight": "86288 lb"}]
    record = calc(site(1.0, 0.6, 0.5), levels, {"system": "wood_wall_panel_bearing"}, "high")
    assert figures(record, "Ta") == pytest.approx([0.22], rel=0.02)
    assert figures(record, "Cs", "V") == pytest.approx([0.192, 16.567 * KIP], rel=0.002)


def test_staad_verification_problems():
    frame = {"system": "concrete_omf"}
    record = calc(site(1.21067, 0.673, 0.673, 12), storeys(4, weight=200), frame | {"period": 1.286})
    assert figures(record, "Ta", "T", "Cs", "V", "k") == pytest.approx(
        [0.565, 0.791, 0.2835, 226.8, 1.1457], rel=0.002
    )
    assert by_level(record, "Fx") == pytest.approx([19.51, 43.15, 68.67, 95.47], rel=0.002)

    record = calc(site(0.06, 1.36, 1.3, 12), storeys(4, weight=200), frame | {"given": {"T": 0.701}})
    assert figures(record, "Cs", "V", "k") == pytest.approx([0.2167, 173.3, 1.1004], rel=0.002)
    assert by_level(record, "Fx") == pytest.approx([15.63, 33.51, 52.35, 71.85], rel=0.002)

    record = calc(site(1.347, 0.901, 0.795, 12), storeys(4), frame | {"given": {"T": 1.2}})
    assert figures(record, "Cs_plateau", "Cs_cap", "Cs_floor") == pytest.approx(
        [0.4489, 0.25028, 0.059], rel=0.005
    )


@pytest.mark.parametrize(
    "hazard", [{"SMS": 2.19, "SM1": 1.05}, mcer(LOS_ANGELES)], ids=["two values", "spectrum"]
)
def test_usgs_design_values_for_los_angeles(hazard):
    record = calc(hazard | {"S1": 0.749, "TL": 8}, storeys(2), {"system": "steel_smf"}, site_class="C")
    found = [record.results[name] for name in ("SDS", "SD1", "Ts", "T0")]
    assert found == pytest.approx([1.46, 0.70, 0.479, 0.0958], rel=0.01)


@pytest.mark.parametrize(
    ("hazard", "ordinates", "tolerance"),
    [
        (
            site(1.46, 0.70, 0.7),
            {0.001: 0.59, 0.05: 1.04, 0.3: 1.46, 0.5: 1.4, 1: 0.7, 2: 0.35, 8: 0.087, 9: 0.069},
            {"rel": 0.01},
        ),
        (site(0.55, 0.34, 0.3), {0.001: 0.22, 1: 0.34, 2: 0.17, 8: 0.04}, {"abs": 0.005}),
    ],
    ids=["USGS", "SEAOC"],
)
def test_the_two_period_spectrum(hazard, ordinates, tolerance):
    found = clausegraph.load("asce7_22").evaluate(hazard | {"T": np.array(list(ordinates))}, outputs=["Sa_T"])
    assert list(found["Sa_T"]) == pytest.approx(list(ordinates.values()), **tolerance)


@pytest.mark.parametrize(
    ("hazard", "importance", "category"),
    [
        (site(1.94, 1.09, 1.15), "II", "E"),
        (site(1.94, 1.09, 1.15), "IV", "F"),
        (site(1.03, 0.59, 0.65), "II", "D"),
        (site(0.39, 0.15, 0.15), "II", "C"),
        (site(0.18, 0.043, 0.05), "II", "B"),
    ],
)
def test_usgs_design_categories(hazard, importance, category):
    assert (
        calc(hazard, storeys(2), {"system": "steel_smf"}, importance).results["design_category"] == category
    )


def test_another_programs_results_by_both_methods():
    hazard, levels, x = site(1.46, 0.70, 0.75), storeys(4, 3.5, 2000), {"system": "steel_smf"}
    record = calc(hazard, levels, x)
    assert figures(record, "Ta", "Cs", "V", "k") == pytest.approx([0.5982, 0.1463, 1170.2, 1.0491], rel=0.001)
    assert by_level(record, "Fx") == pytest.approx([111.3, 230.2, 352.3, 476.4], rel=0.001)
    record = calc(hazard | mcer(LOS_ANGELES), levels, x, method=1)
    assert figures(record, "Cs", "V") == pytest.approx([0.1305, 1043.9], rel=0.001)


@pytest.mark.parametrize(("period", "coefficient"), [(0.1, 0.15), (1.0, 0.075)])
def test_method_1_takes_the_peak_before_it_and_has_no_cap(period, coefficient):
    design = np.interp(PERIODS, [0, 0.2, 0.5, 1, 2], [0.4, 1.2, 1.2, 0.6, 0.3]).tolist()
    x = {"system": "steel_smf", "given": {"T": period}}
    record = calc(site(1.0, 0.4, 0.4) | mcer(design), storeys(2), x, method=1)
    assert figures(record, "Cs") == pytest.approx([coefficient], rel=0.001)


def test_nist_and_simpson_component_forces():
    parts = [
        {"name": f"C{n}", "level": f"L{n}", "weight": 1, "Ip": 1, "CAR": 1, "Rpo": 1.3} for n in range(1, 5)
    ]
    record = calc(
        site(1, 0.6, 0.5), storeys(4), {"system": "steel_ocbf", "given": {"Ta": 0.41}}, components=parts
    )
    found = [each["Fp"] for each in record.results["components"].values()]
    assert found == pytest.approx([0.37, 0.51, 0.65, 0.80], abs=0.005)

    generator = {"name": "G", "level": "L1", "weight": "2000 lb", "Ip": 1.5, "CAR": 1, "Rpo": 1.5}
    x = {"system": "steel_brbf", "given": {"Ta": 0.65}}
    record = calc(site(0.8, 0.5, 0.5), storeys(5), x, "IV", components=[generator])
    assert record.step("G.Fp").value == pytest.approx(0.720 * KIP, rel=0.001)


SYSTEMS = {
    "steel_smf": (8, 0.028, 0.8),
    "steel_cbf_md": (6, 0.02, 0.75),
    "steel_ebf_d": (8, 0.03, 0.75),
    "concrete_imf": (5, 0.016, 0.9),
    "concrete_wall_d": (5, 0.02, 0.75),
}


@settings(max_examples=60)
@given(
    st.sampled_from(list(SYSTEMS)),
    st.sampled_from([("low", 1), ("normal", 1), ("high", 1.25), ("post_disaster", 1.5)]),
    st.lists(st.floats(200, 9000), min_size=1, max_size=40),
    st.tuples(st.floats(0.17, 2.2), st.floats(0.04, 1.4), st.floats(0.03, 1.2), st.sampled_from([4, 6, 12])),
    st.none() | st.floats(0.1, 8),
)
def test_any_building_agrees_with_a_plain_calculation(system, importance, weights, hazard, computed):
    (R, Ct, power), (risk, Ie), (SDS, SD1, S1, TL) = SYSTEMS[system], importance, hazard
    heights = 4.0 * np.arange(1, len(weights) + 1)
    Ta = Ct * (heights[-1] / FOOT) ** power
    T = min(computed, np.interp(SD1, [0.1, 0.15, 0.2, 0.3], [1.7, 1.6, 1.5, 1.4]) * Ta) if computed else Ta
    Cs = min(SDS, SD1 / T if T <= TL else SD1 * TL / T**2) * Ie / R
    Cs = max(Cs, 0.044 * SDS * Ie, 0.01, 0.5 * S1 * Ie / R if S1 >= 0.6 else 0)
    shares = np.array(weights) * heights ** np.clip(0.75 + T / 2, 1, 2)
    x = {"system": system} | ({"period": computed} if computed else {})
    record = calc(site(*hazard), weighing(*weights), x, risk)
    assert by_level(record, "Fx") == pytest.approx(Cs * sum(weights) * shares / shares.sum())


def test_the_example_office_by_hand():
    record = clausegraph.calculate(ROOT / "examples/asce7/office.yaml")
    # W = 15 400 + 0.25 × 600, with no snow under 2.15 kPa. T = 1.4 × 0.028 × 54.13^0.8 = 0.955 s.
    assert record.results["W"] == 15550
    assert figures(record, "T", "V", "rho_V") == pytest.approx([0.9551, 1221, 1587], rel=0.001)
    # Drift is at 1.1 s: 0.6/1.1/8 × 15 550 = 1060 kN. Then 5.5 × 1.060 × 10/4000, against 0.020/1.3.
    assert figures(record, "L3.drift_ratio", "drift_limit") == pytest.approx([0.01458, 0.01538], rel=0.001)
    # P = 15 400 + 0.4 × 6300 = 17 920 kN, and θ = 17 920 × (11/4500)/1000.
    assert figures(record, "L2.theta") == pytest.approx([0.0438], rel=0.001)


def test_a_height_and_a_weight_stand_for_the_levels():
    # T = 0.028 × 100^0.8 = 1.115 s, and V = 0.6/1.115/8 × 8000.
    assert figures(clausegraph.calculate(ASCE_WITHOUT_LEVELS), "V") == pytest.approx([538.3], rel=0.001)


def test_a_barred_system_fails_and_category_a_takes_one_percent():
    assert status(calc(site(1, 0.6, 0.5), storeys(3), {"system": "steel_ocbf"}), "height_limit") == "fail"
    record = calc(site(0.1, 0.05, 0.04), weighing(900, 500), {"system": "steel_ocbf"})
    assert (record.results["design_category"], by_level(record, "Fx")) == ("A", [9, 5])


def test_uneven_drifts_overrule_a_declaration_of_regularity():
    x = {"system": "steel_smf", "displacements": {"L1": 11, "L2": 13, "L3": 15}, "displacement_shear": 200}
    record = calc(site(1.5, 0.9, 0.8), storeys(3), x, regular=True)
    assert status(record, "no_extreme_soft_storey") == "needs_input"


def test_nothing_claims_the_standards_text():
    assert "asce7_22" not in clausegraph.editions()
    record = clausegraph.calculate(ROOT / "examples/asce7/office.yaml").to_dict()
    assert "adopted_text" not in {step.get("evidence") for step in record["steps"]}
    assert any("secondary sources" in each for each in record["warnings"])


@pytest.mark.parametrize(
    ("hazard", "x", "words"),
    [
        ({"SDS": 1, "SD1": 0.6}, {"system": "steel_smf"}, "lack S1"),
        ({"SDS": 1, "SD1": 0.6, "S1": 0.5}, {"system": "steel_smf", "given": {"T": 4.5}}, "lack TL"),
        (site(1, 0.6, 0.5), {"system": "concrete_wall_md"}, "no counterpart"),
        (site(1, 0.6, 0.5), {"system": "steel_smf", "perid": 1}, "period"),
        (site(1, 0.6, 0.5), {"system": "steel_smf", "rho": 1.2}, "1.0 or 1.3"),
    ],
)
def test_what_cannot_be_known_is_refused(hazard, x, words):
    with pytest.raises(ClausegraphError, match=words):
        calc(hazard, storeys(2), x)
