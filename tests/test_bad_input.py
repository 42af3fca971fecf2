"""Bad input exits 2, with a message that names the file, the place, the cause and the fix."""

import pytest

from support import building, spectrum, storeys

L1, L2 = storeys(2)
PIPE = {"name": "Pipe", "category": 15, "elevation": 4, "weight": 2}
NAN = float("nan")

PROJECTS = {
    "no site class": (building(site_class=None), "site_class is missing", "Vs30"),
    "no site class for a component": (
        building(site_class=None, directions=None, components=[PIPE]),
        "site_class is missing",
    ),
    "no importance": (building(importance=None), "importance is missing", "post_disaster"),
    "no edition": (building(edition=None), "edition is missing", "nbc2020"),
    "no levels": (building(levels=None), "levels", "Add"),
    "empty levels": (building(levels=[]), "levels", "Add"),
    "no directions": (building(directions=None), "nothing to calculate", "directions"),
    "no system": (building(directions={"x": {}}), "directions.x", "system is missing"),
    "no weight": (
        building(levels=[{"name": "L1", "elevation": 4, "dead": 5}, {"name": "L2", "elevation": 8}]),
        "levels.L2",
        "weight is missing",
    ),
    "no elevation": (building(levels=[{"name": "L1", "weight": 4}]), "levels.L1", "elevation is missing"),
    "no name": (building(levels=[{"elevation": 4, "weight": 4}]), "levels.item 1", "name"),
    "no hazard": (building(locality=None), "Name a locality", "Sa_0_2"),
    "part of the hazard": (building(**spectrum(1, 0.8)), "Sa_2_0", "nbc2020"),
    "unknown key": (building(site_clas="C"), "line ", "Did you mean site_class?"),
    "unknown nested key": (building({"perod": 1}), "directions.x.perod", "Did you mean period?"),
    "misplaced key": (building(system="steel_mf_d"), "directions.*.system"),
    "computed key": (building({"Rd": 5}), "given: {Rd"),
    "unknown hazard key": (building(**spectrum(1, Sa_05=1)), "hazard.nbc2020.Sa_05", "Sa_0_5"),
    "ten seconds is not one": (building(**spectrum(1, Sa_10=1)), "Unknown key 'Sa_10'", "Sa_10_0"),
    "hazard without edition": (building(hazard={"Sa_0_2": 1}), "under their edition"),
    "unknown edition": (building(edition="nbc2025"), "nbc2025", "nbc2020"),
    "later format": (building(format=2), "format 1", "Upgrade"),
    "negative weight": (building(levels=[L1 | {"weight": -5}]), "levels.L1.weight", "over 0 kN"),
    "NaN": (building(levels=[L1 | {"weight": NAN}]), "levels.L1.weight", "nan"),
    "infinity": (building({"period": float("inf")}), "period", "inf"),
    "boolean for a number": (building(levels=[L1 | {"weight": True}]), "weight cannot be True"),
    "blank value": (building({"period": None}), "period has no value"),
    "weight and parts": (building(levels=[L1, L2 | {"snow": 5}]), "levels.L2", "both"),
    "duplicate elevation": (building(levels=[L1, L2 | {"elevation": 4}]), "L2 and L1", "same elevation"),
    "duplicate name": (building(levels=[L1, L2 | {"name": "L1"}]), "named 'L1'", "Rename"),
    "system of another edition": (
        building({"system": "timber_clt_wall_md"}, edition="nbc2015"),
        "nbc2015 has no system 'timber_clt_wall_md'",
    ),
    "site F, 2010": (building(site_class="F", edition="nbc2010"), "Class F", "site-specific"),
    "site F, 2015": (building(site_class="F", edition="nbc2015"), "Class F", "F_0_2"),
    "site F, 2020": (building(site_class="F"), "Class F", "site-specific", "hazard: {nbc2020"),
    "Vs30 with class values": (building(site_class=None, Vs30=450), "XC is not X450", "Sa_0_2"),
    "class stiffer than measured": (building(N60=20), "stiffer", "site_class = C"),
    "ambiguous locality": (building(locality="Vancouver"), "ambiguous", "City Hall", "Granville"),
    "name in two provinces": (building(locality="Windsor"), "Windsor, ON", "Windsor, QC"),
    "misspelt locality": (building(locality="Victorria"), "Did you mean 'Victoria, BC'"),
    "uncovered locality": (
        building(locality="Abbotsford", edition="nbc2015"),
        "No nbc2015",
        "PGA",
        "Class C",
    ),
    "unknown irregularity": (building(irregularities=[11]), "irregularities", "9 and 10"),
    "displacement lacking": (building({"displacements": {"L1": 3}}), "lacks L2"),
    "displacement of no level": (
        building({"displacements": {"L1": 3, "L2": 4, "L3": 5}}),
        "no level named 'L3'",
    ),
    "diaphragm as a component": (building(components=[PIPE | {"category": 4}]), "Pipe.category", "4.1.8.15"),
    "variant of a plain category": (
        building(components=[PIPE | {"variant": "rigid"}]),
        "Pipe",
        "no variants",
    ),
    "negative given": (building({"given": {"Rd": -1}}), "given.Rd", "at least 1"),
    "given at the wrong scope": (building(given={"Rd": 5}), "Move it under directions"),
    "code for a number": (building({"period": "__import__('os').getcwd()"}), "period", "number"),
}
TEXTS = {
    "empty": ("", "found nothing"),
    "not YAML": ("edition: [nbc2020\nlevels: 3", "line 2", "not valid YAML"),
    "repeated key": ("edition: nbc2020\nedition: nbc2015", "line 2", "already given on line 1"),
    "Python tag": ("edition: !!python/name:os.getcwd ''", "line 1", "not allowed"),
    "comma in a number": ("levels: [{name: A, weight: 1,250}]", "comma splits a number"),
}


@pytest.mark.parametrize("name", [*PROJECTS, *TEXTS])
def test_bad_project(name, run, saved):
    content, *expected = (PROJECTS | TEXTS)[name]
    code, out, err = run("calc", saved(content))
    assert (code, out) == (2, "")
    for words in ("project.yaml", *expected):
        assert words in err


def test_missing_file(run, tmp_path):
    code, _, err = run("calc", tmp_path / "absent.yaml")
    assert code == 2
    assert "absent.yaml: There is no such file" in err
