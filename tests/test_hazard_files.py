"""Hazard files: their layouts, and whether they suit the edition and the site."""

import json

import pytest

import clausegraph
from support import ROOT, building, storeys

FOLDER = ROOT / "examples/etabs"
ARCHIVE = (FOLDER / "nrc_hazard_2020.csv").read_text(encoding="utf-8")
ORDINATES = {"sa0p2": 0.9, "sa0p5": 0.7, "sa1p0": 0.4, "sa2p0": 0.2, "sa5p0": 0.06, "sa10p0": None}


def test_typed_hazard_values_that_suit_another_place_or_edition_are_warned_of():
    typed = {
        "Sa_0_2": 1.13,
        "Sa_0_5": 1.18,
        "Sa_1_0": 0.837,
        "Sa_2_0": 0.509,
        "Sa_5_0": 0.153,
        "Sa_10_0": 0.0571,
    }

    def warnings(locality, edition="nbc2020"):
        project = building(locality=locality, site_class="D", hazard={"nbc2020": typed})
        return " ".join(clausegraph.calculate(project, edition).warnings)

    assert warnings("Vancouver (City Hall)") == ""
    assert "far from those of Toronto (City Hall), ON: Sa_0_2 1.13 against" in warnings("Toronto (City Hall)")
    assert "for nbc2020 are not used under nbc2015" in warnings("Vancouver (City Hall)", "nbc2015")


HEADER, VALUES = "Sa(0.2),Sa(0.5),Sa(1.0),Sa(2.0),Sa(5.0),Sa(10.0),PGA\n", "0.6,0.5,0.4,0.2,0.05,0.02,0.3\n"


def with_plain_file(saved, text, edition="nbc2015", locality=None):
    hazard = {edition: str(saved(text, "hazard.csv"))}
    return clausegraph.calculate(building(site_class="C", locality=locality, hazard=hazard), edition)


@pytest.mark.parametrize(
    ("layout", "design", "frequent"),
    [
        ("{}% probability of exceedance in 50 years\n" + HEADER + VALUES, 2, 10),
        ("Probability of exceedance in 50 years (%),{}\n" + HEADER + VALUES, 2, 10),
        ("Return period: {} years\n" + HEADER + VALUES, 2475, 475),
        ("Note," + HEADER + "," + VALUES + "For {}% in 50 years\n", 2, 5),
        ("Return period," + HEADER + "{}," + VALUES, 2500, 975),
        ("Annual probability," + HEADER + "{}," + VALUES, 0.000404, 0.0021),
    ],
)
def test_a_probability_is_heeded_however_it_is_worded(saved, layout, design, frequent):
    assert with_plain_file(saved, layout.format(design)).results["S_0_2"] == 0.6
    with pytest.raises(clausegraph.InputError, match="no values marked as 2%"):
        with_plain_file(saved, layout.format(frequent))


def test_a_file_is_held_against_its_site_class_and_locality(saved):
    assert with_plain_file(saved, "Site Class," + HEADER + "C," + VALUES).results["S_0_2"] == 0.6
    with pytest.raises(clausegraph.InputError, match="is for Site Class D"):
        with_plain_file(saved, "Site Class D\n" + HEADER + VALUES)
    assert (
        "Sa_0_2 0.6 against 0.848"
        in with_plain_file(saved, HEADER + VALUES, locality="Vancouver (City Hall)").warnings[0]
    )


def test_a_study_refuses_a_table_of_another_probability(saved, tmp_path):
    saved("10% in 50 years\nprovince,locality," + HEADER + "BC,Hope," + VALUES, "own.csv")
    study = {
        "editions": ["nbc2015"],
        "hazard": {"nbc2015": "own.csv"},
        "localities": "all",
        "site_classes": ["C"],
    }
    study |= {"format": 1, "systems": ["steel_ebf_d"], "heights": [8], "importance": "normal"}
    with pytest.raises(clausegraph.InputError, match="probability other than 2%"):
        clausegraph.sweep(saved(study, "study.yaml"), tmp_path / "rows.csv")


def reply(root="NBC2020", vs30=(360.0, 760.0)):
    rows = [
        {"vs30": vs30, "poe50": poe, **{key: value and value / scale for key, value in ORDINATES.items()}}
        for poe, scale in ((10.0, 2), (2.0, 1))
    ]
    return json.dumps({"data": {root: {"metadata": {"zones": []}, "D": rows}}})


def with_hazard(saved, name, text, **changes):
    saved(text, name)
    return clausegraph.calculate(saved(building(hazard=name, levels=storeys(2), **changes)))


def test_a_reply_is_read_by_its_fields_not_its_aliases(saved):
    record = with_hazard(saved, "h.json", reply(), importance="high")
    assert (record.results["S_0_5"], record.step("Sa_0_5_10pct").value) == (0.7, 0.35)
    assert record.step("Sa_0_5").origin == "h.json, NBC2020.D[1].sa0p5"


def test_a_file_supplies_a_vs30_designation(saved):
    assert with_hazard(saved, "h.json", reply(vs30=450), site_class=None, Vs30=450).results["S_0_5"] == 0.7
    assert (
        with_hazard(saved, "h.csv", ARCHIVE.replace("XB", "X450"), site_class=None, Vs30=450).results["S_0_5"]
        == 0.524
    )


def test_the_archive_in_utf_16(saved, tmp_path):
    (tmp_path / "h.csv").write_bytes(ARCHIVE.encode("utf-16-le"))
    assert clausegraph.calculate(saved(building(hazard="h.csv", site_class="E"))).results["S_0_2"] == 1.26


WEB = "Sa(0.2) [g],Sa(0.5) [g],Sa(1.0) [g],Sa(2.0) [g],Sa(5.0) [g],PGA [g],PGV [m/s]\n0.9,0.7,0.4,0.2,0.06,0.4,0.5\n"


def test_the_web_tools_table(saved):
    assert with_hazard(saved, "h.csv", "Site designation: XC\n" + WEB).results["S_0_5"] == 0.7
    assert with_hazard(saved, "h.csv", WEB, edition="nbc2015").results["S_0_5"] == 0.7
    assert (
        clausegraph.calculate(
            saved(building(hazard={"nbc2020": {"file": "h.csv", "designation": "XC"}}))
        ).results["S_0_5"]
        == 0.7
    )


@pytest.mark.parametrize(
    ("name", "text", "changes", "message"),
    [
        ("h.json", reply("NBC2025"), {}, "for NBC2025, not nbc2020"),
        ("h.json", reply(), {"site_class": "D"}, "for XC, but the site is XD"),
        ("h.json", reply(), {"site_class": None, "Vs30": 450}, "for XC, but the site is X450"),
        ("h.json", reply(), {"site_class": None}, "site_class is missing"),
        ("h.json", "[1]", {}, "not a reply"),
        ("h.csv", ARCHIVE, {"edition": "nbc2015"}, "another edition than nbc2015"),
        ("NBC2025_site.csv", ARCHIVE, {}, "for NBC2025"),
        ("h.csv", WEB, {}, "does not say which site designation"),
        ("h.csv", WEB, {"edition": "nbc2010"}, "later edition than nbc2010"),
        ("h.csv", WEB + "0.5,0.4,0.3,0.2,0.1,0.2,0.2\n", {"edition": "nbc2015"}, "twice"),
        ("h.csv", "Site designation: XC, 10% in 50 years\n" + WEB, {}, "no values marked as 2%"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_a_file_for_another_edition_or_site_is_refused_by_name(saved, name, text, changes, message):
    with pytest.raises(clausegraph.InputError, match=message):
        with_hazard(saved, name, text, **changes)
