import json

import jsonschema
import pytest
from pytest import approx

import clausegraph
from support import EXAMPLES, ROOT, calc, spectrum, storeys


def step(record, identity):
    return next(each for each in record.to_dict()["steps"] if each["id"] == identity)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_the_record_follows_its_schema_and_each_step_follows_its_inputs(path):
    record = json.loads(clausegraph.calculate(path).to_json())
    jsonschema.validate(record, json.loads((ROOT / "schemas/record.schema.json").read_text(encoding="utf-8")))
    seen = {entry["id"] for entry in record["inputs"]}
    for entry in record["steps"]:
        assert entry["id"] not in seen
        assert set(entry["inputs"]) <= seen
        seen.add(entry["id"])


def test_a_step_shows_its_working():
    record = calc(edition="nbc2015", site_class="D")
    cap = step(record, "x.V_max")
    assert (cap["clause"], cap["unit"], cap["governing"]) == ("4.1.8.11.(2)(c)", "kN", "S(0.5)")
    assert cap["substituted"] == "Max(2/3 * 0.8701, 0.8701) * 1 * 1000 / 3.9"
    assert step(record, "PGA_ref")["case"]["why"] == "Sa_0_2 / PGA >= 2.0 (0.848 / 0.369 >= 2.0)"
    assert [(cell["row"]["PGA_ref"], cell["value"]) for cell in step(record, "F_0_5")["cells"]] == [
        (0.3, "1.2"),
        (0.4, "1.14"),
    ]


def test_a_clause_that_did_not_apply_has_its_reason():
    reasons = {
        entry["id"]: entry["reason"] for entry in calc({"system": "steel_other"}).to_dict()["not_applicable"]
    }
    assert reasons["x.V_max"] == "Rd < 1.5 (1 < 1.5)"


def test_a_result_carries_the_weakest_grade_that_it_rests_on():
    assert calc(**spectrum(1, 0.8, 0.5, 0.3, 0.1)).step("x.V").evidence == "adopted_text"
    assert calc().step("x.V").evidence == "secondary"
    assert calc(edition="nbc2010").step("x.V").evidence == "secondary"
    wall = calc({"system": "concrete_wall_md"}, edition="nbc2010")
    assert wall.step("x.V").evidence == "unconfirmed"
    assert "Rd" in wall.weak_links()["Table 4.1.8.9"]
    assert "Sa_0_2" in calc(edition="nbc2015", locality="Toronto").weak_links()["Hazard values"]


def test_a_given_value_replaces_the_rule_in_its_own_direction_only():
    directions = {"x": {"system": "steel_cbf_md", "given": {"Rd": 5}}, "y": {"system": "steel_cbf_md"}}
    record = calc(directions=directions)
    assert [record.results["directions"][name]["V"] for name in "xy"] == approx([884 / 6.5, 884 / 3.9])
    assert [entry["id"] for entry in record.to_dict()["given"]] == ["x.Rd"]


def test_typed_hazard_values_win_and_mixing_is_flagged():
    record = calc(hazard={"nbc2020": {"Sa_0_2": 1.5}})
    assert (record.results["S_0_2"], record.results["S_0_5"]) == (1.5, 0.884)
    assert "mixed" in record.warnings[0]


def test_an_uncovered_locality_does_not_stop_typed_values():
    record = calc(**spectrum(0.9, 0.6, 0.3, 0.2, edition="nbc2010") | {"locality": "Abbotsford"})
    assert record.results["S_0_2"] == 0.9


def test_a_key_of_another_edition_is_noted():
    assert calc(edition="nbc2015", interpolation="linear").warnings == []
    assert "interpolation is ignored" in calc(edition="nbc2015", interpolation="log_log").warnings[0]


def test_site_class_from_the_ground_picks_the_bundled_row():
    assert calc(site_class=None, N60=20).results["S_0_5"] == 1.18


def test_components_need_no_weights_or_system():
    chiller = {"name": "Chiller", "category": 11, "elevation": 12, "weight": 10}
    record = calc(levels=None, directions=None, hn=12, components=[chiller])
    assert record.results["components"]["Chiller"]["Vp"] == approx(0.3 * 1.1 * 3 * 10)


def test_many_levels_do_not_exhaust_the_stack():
    record = calc(levels=storeys(900, height=1))
    assert record.step("x.L1.Vx").value == approx(0.312 * 900 * 500 / 3.9)
    assert len(record.to_dict()["steps"]) > 900
