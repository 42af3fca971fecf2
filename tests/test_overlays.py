import pytest
from pytest import approx

import clausegraph
from support import ROOT, building, calc, write_rules

PROPOSAL = ROOT / "examples/proposal"
LOW_RD = (
    "table_changes:\n  systems: {title: Change, evidence: secondary, rows: [{system: steel_cbf_md, %s}]}\n"
)


def shear(record):
    return record.results["directions"]["x"]["V"]


def test_an_overlay_is_accepted_wherever_an_edition_is(run, saved):
    montreal = building(locality="Montréal")
    expected = approx(0.75 * 0.839 * 1000 / 3.9)
    assert shear(clausegraph.calculate(montreal, overlays=[PROPOSAL])) == expected
    assert shear(clausegraph.calculate(montreal | {"overlays": [str(PROPOSAL)]})) == expected
    assert shear(clausegraph.calculate(montreal, PROPOSAL)) == expected
    assert shear(clausegraph.calculate(montreal, f"nbc2020+{PROPOSAL}")) == expected
    assert shear(clausegraph.calculate(montreal, clausegraph.load("nbc2020"), [PROPOSAL])) == expected
    assert "From the overlay proposal" in run("explain", saved(montreal), "x.V", "--overlay", PROPOSAL)[1]


def test_a_project_finds_its_overlays_beside_it(saved, tmp_path):
    write_rules(tmp_path / "office", LOW_RD % "Rd: 2")
    assert shear(clausegraph.calculate(saved(building(overlays=["office"])))) == approx(884 / 2.6)


def test_the_record_names_the_overlay_behind_each_step():
    record = clausegraph.calculate(building(site_class="B"), "draft2015").to_dict()
    steps = {step["id"]: step for step in record["steps"]}
    assert steps["F_0_2"]["value"] == approx(0.84 + 0.02 * 0.69)
    assert (steps["F_0_2"]["overlays"], steps["F_0_2"]["own_evidence"]) == (["draft2015"], "secondary")
    assert (steps["F_1_0"]["overlays"], steps["F_1_0"]["own_evidence"]) == ([], "adopted_text")
    assert "past 0.5 s are not known" in record["warnings"][0]


@pytest.mark.parametrize("edition", clausegraph.editions())
def test_supplier_practice_fits_any_edition(edition):
    fan = {
        "name": "Fan",
        "category": 11,
        "variant": "rigid",
        "elevation": 0,
        "weight": 10,
        "connection": "non_ductile",
    }
    found = calc(components=[fan], edition=edition, overlays=["restraint_practice"]).results["components"][
        "Fan"
    ]
    assert found["Vp_connection"] / found["Vp"] == approx(2.0 / 0.8)


def test_overlays_that_change_the_same_thing_conflict(tmp_path):
    first, second, third = (
        write_rules(tmp_path / name, LOW_RD % cell)
        for name, cell in (("a", "Rd: 2"), ("b", "Ro: 1"), ("c", "Rd: 4"))
    )
    assert shear(clausegraph.calculate(building(), overlays=[first, second])) == approx(884 / 2)
    with pytest.raises(clausegraph.RuleError, match="a and c conflict: both change systems"):
        clausegraph.load("nbc2020", [first, second, third])
    repeal = write_rules(tmp_path / "d", "", "regrade: {V_max: secondary}")
    with pytest.raises(clausegraph.RuleError, match="proposal and d conflict: both change V_max"):
        clausegraph.load("nbc2020", [PROPOSAL, repeal])


def test_an_overlay_that_misses_its_target_says_so(tmp_path):
    misspelt = write_rules(tmp_path / "typo", "rules:\n  Vmax: {title: Cap, evidence: secondary, expr: 1}\n")
    assert (
        "Vmax, from typo, has no effect" in clausegraph.calculate(building(), overlays=[misspelt]).warnings[0]
    )
    with pytest.raises(clausegraph.RuleError, match="no table site_factors"):
        clausegraph.load("nbc2020+draft2015")
    with pytest.raises(clausegraph.InputError, match="does not say which edition"):
        clausegraph.load(misspelt)
