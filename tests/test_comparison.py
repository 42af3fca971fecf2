import json
from itertools import permutations

import pytest
from pytest import approx

import clausegraph
from support import EDITIONS, ROOT, building, write_rules

METTEN = ROOT / "examples/vancouver_short_period.yaml"
TOWER = ROOT / "examples/montreal_wall_tower.yaml"


def shares(project, *editions):
    return {each["cause"]: each for each in clausegraph.compare(project, editions).to_dict()["attribution"]}


def test_mettens_building_rises_though_its_hazard_falls(run):
    found = json.loads(run("compare", METTEN, "nbc2010", "nbc2015", "--json")[1])
    ratios = [found["results"][edition]["directions"]["x"]["V_over_W"] for edition in EDITIONS[:2]]
    assert ratios == approx([0.177, 0.223], abs=5e-4)
    causes = {each["cause"]: each for each in found["attribution"]}
    assert causes["hazard"]["change"] == approx(2 / 3 * 1.1 * (0.848 - 0.94) * 1000 / 3.9)
    assert causes["floor_and_cap"]["change"] == approx(870.1086 / 3 / 3.9)
    assert causes["floor_and_cap"]["rules"] == ["V_max"]


@pytest.mark.parametrize(("old", "new"), list(permutations(EDITIONS, 2)))
def test_the_causes_sum_to_the_whole_change(old, new):
    found = clausegraph.compare(TOWER, [old, new]).to_dict()
    for direction in "xy":
        before, after = (found["results"][edition]["directions"][direction]["V"] for edition in (old, new))
        parts = [each["change"] for each in found["attribution"] if each["direction"] == direction]
        assert sum(parts) == approx(after - before, abs=1e-9)


def test_steps_that_cannot_be_taken_apart_are_merged_and_say_why():
    hazard = shares(METTEN, "nbc2015", "nbc2020")["hazard"]
    assert hazard["merged"] == ["site"]
    assert "Site Class C" in hazard["note"]
    assert shares(TOWER, "nbc2015", "nbc2010")["hazard"]["merged"] != []


def test_a_change_of_system_factors_is_put_down_to_them():
    found = shares(building({"system": "steel_plate_wall_ld", "period": 0.2}), "nbc2015", "nbc2020")
    assert found["system"]["change"] == approx(884 / 2.6 - 884 / 3.0)


def test_an_overlays_change_keeps_the_cause_of_the_rule_that_it_replaces():
    found = shares(building(locality="Montréal"), "nbc2020", ROOT / "examples/proposal")
    assert {cause: each["change"] for cause, each in found.items() if each["change"]} == approx(
        {"floor_and_cap": (3 / 4 - 2 / 3) * 839 / 3.9}
    )


def test_the_page_has_the_spectra_and_a_waterfall_for_each_pair(run, tmp_path):
    run("compare", METTEN, *EDITIONS, "-o", tmp_path / "page.html")
    assert (tmp_path / "page.html").read_text(encoding="utf-8").count("<svg") == 4


def changes(old, new):
    return {(each["name"], each["change"]): each for each in clausegraph.diff(old, new).to_dict()["changes"]}


def test_diff_sorts_out_the_changes_between_editions(run):
    found = changes("nbc2010", "nbc2015")
    assert {
        ("PGA_ref", "added"),
        ("exempt", "repealed"),
        ("Ft", "renumbered"),
        ("V_max", "changed"),
    } <= found.keys()
    assert ("height_limit", "changed") not in found
    assert "V" in found["V_max", "changed"]["reaches"]
    assert "Vp" not in found["V_max", "changed"]["reaches"]
    assert "steel_plate_wall_ld, Ro: 1.5 → 1.3" in run("diff", "nbc2015", "nbc2020")[1]
    assert changes("nbc2020", "nbc2020") == {}


@pytest.mark.parametrize(
    ("formula", "kind"),
    [
        ("W * IE / RdRo * Max(S_0_5, S_0_2 / 1.5)", "equivalent"),
        ("Max(2 * S_0_2 * IE * W / (3 * RdRo), S_0_5 * IE * W / RdRo)", "equivalent"),
        ("Max(2/3 * S_0_2, S_0_5) * IE * W / RdRo", "equivalent"),
        ("Max(0.667 * S_0_2, S_0_5) * IE * W / RdRo", "changed"),
        ("Min(2/3 * S_0_2, S_0_5) * IE * W / RdRo", "changed"),
    ],
)
def test_sympy_tells_a_rewritten_formula_from_a_changed_one(tmp_path, formula, kind):
    heading = "title: Cap, per: direction, unit: kN, evidence: adopted_text, applies_if: cap_applies"
    rule = f"V_max: {{{heading}, expr: '{formula}'}}"
    assert list(changes("nbc2020", write_rules(tmp_path, f"rules:\n  {rule}", "parent: nbc2020"))) == [
        ("V_max", kind)
    ]


@pytest.mark.parametrize(
    ("factor", "words", "percent"), [(1.25, "rises by 25.0%", "+25"), (0.8, "falls by 20.0%", "−20")]
)
def test_a_percentage_is_of_the_first_rule_set_and_positive_for_a_rise(
    run, saved, tmp_path, factor, words, percent
):
    overlay = write_rules(tmp_path / "scaled", f"rules:\n  S: {{expr: {factor} * inherited}}\n")
    _, out, _ = run("compare", saved(building()), "nbc2020", f"nbc2020+{overlay}")
    assert words in " ".join(out.split())
    assert next(line for line in out.splitlines() if "Total" in line).split()[-1].startswith(percent)


def test_a_comparison_says_when_a_change_moves_nothing():
    """S(0.5) sets the cap in Vancouver, so a higher share of S(0.2) is idle there."""
    found = clausegraph.compare(ROOT / "examples/hospital.yaml", ["nbc2020", str(ROOT / "examples/proposal")])
    assert [each["moves_nothing"] for each in found.to_dict()["moved"]] == [True]


def test_a_verdict_on_typed_displacements_is_not_passed_off_as_like_for_like(run, saved, tmp_path):
    overlay = write_rules(
        tmp_path / "rd", "table_changes:\n  systems: {rows: [{system: steel_cbf_md, Rd: 2.5}]}\n"
    )
    path = saved(building({"displacements": {"L1": 28, "L2": 40}}))
    out = run("compare", path, "nbc2020", f"nbc2020+{overlay}")[1]
    assert next(line for line in out.splitlines() if "Storey drift, x" in line).count("(as typed)") == 2
    assert "(as typed)" not in next(line for line in out.splitlines() if "Height limit, x" in line)
    assert "reused as it stands (displacements)" in " ".join(out.split())


def test_an_overlay_that_takes_the_base_shear_away_says_so(run, saved, tmp_path):
    overlay = write_rules(tmp_path / "snow", "rules:\n  Wx: {expr: total_dead + 0.5 * total_snow}\n")
    path = saved(building())
    assert "Base shear, x has no value under the amended rules" in run("calc", path, "--overlay", overlay)[1]
    assert "V no longer has a value" in run("compare", path, "nbc2020", f"nbc2020+{overlay}")[1]
    assert "One formula now stands for all" in run("rules", "lint", f"nbc2020+{overlay}")[1]


def test_a_comparison_with_a_bare_title_block_is_written_in_every_format(tmp_path):
    ferry = ROOT / "examples/ferry"
    paths = [tmp_path / f"ferry.{suffix}" for suffix in ("pdf", "docx", "html", "md")]
    found = clausegraph.compare(ferry / "crossing.yaml", [str(ferry / "ferry1"), str(ferry / "ferry2")])
    clausegraph.write_comparison(found, paths)
    assert [path.stat().st_size > 500 for path in paths] == [True] * 4
