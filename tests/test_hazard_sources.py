"""Hazard values with no network: coordinates, typed values, and what a file leaves unsaid. All are made up."""

import json

import pytest
from pytest import approx

import clausegraph
from clausegraph.api import open_project
from support import building, calc, spectrum

ORDINATES = (1.0, 0.8, 0.48, 0.28, 0.08, 0.03)
ENTRY = dict(zip(("sa0p2", "sa0p5", "sa1p0", "sa2p0", "sa5p0", "sa10p0"), ORDINATES, strict=True))
TABLE = "Site Designation," + ",".join(f"2%/50 Sa({T})" for T in (0.2, 0.5, 1.0, 2.0, 5.0, 10.0))
TABLE += "\nXC,1,0.8,0.48,0.28,0.08,0.03\n"
# Vancouver (City Hall) is at 49.25, -123.12. A hundredth of a degree of latitude is 1.112 km.
NORTH_OF_CITY_HALL = {"latitude": 49.26, "longitude": -123.12}


@pytest.mark.parametrize(
    ("latitude", "longitude"),
    [
        (49.25, -123.125),
        ("49,25", "−123,125"),
        ("49.25° N", "123.125°W"),
        ("49°15'00\"N", "123° 7′ 30″ O"),
        ("49°15'", "-123°7.5'"),
    ],
)
def test_coordinates_are_read_as_people_write_them(latitude, longitude):
    assert open_project(building(latitude=latitude, longitude=longitude)).coordinates == approx(
        (49.25, -123.125)
    )


@pytest.mark.parametrize(
    ("latitude", "longitude", "message"),
    [
        (49.25, 123.12, "write longitude: -123.12"),
        (49.25, "123.12 E", "east of Greenwich"),
        (-123.12, 49.25, "swapped"),
        (49.25, None, "longitude is missing"),
        (94.25, -123.12, "latitude cannot be 94.25"),
        (49.25, -231.2, "longitude cannot be -231.2"),
        ("49.25 W", -123.12, "latitude cannot be"),
        ("-49.25 N", -123.12, "latitude cannot be"),
        ("49°75'", -123.12, "latitude cannot be"),
        ("4915'", -123.12, "latitude cannot be"),
        ("49.25, -123.12", -123.12, "latitude cannot be"),
        (True, -123.12, "latitude cannot be"),
        (float("nan"), -123.12, "latitude cannot be"),
    ],
)
def test_impossible_coordinates_are_refused(latitude, longitude, message):
    with pytest.raises(clausegraph.InputError, match=message):
        calc(latitude=latitude, longitude=longitude)


@pytest.mark.parametrize("edition", ["nbc2010", "nbc2015", "nbc2020"])
def test_coordinates_suggest_localities_and_pick_none(edition):
    with pytest.raises(clausegraph.InputError) as caught:
        calc(locality=None, edition=edition, **NORTH_OF_CITY_HALL)
    assert "nearest bundled localities are 'Vancouver (City Hall), BC' (1.1 km), " in str(caught.value)
    assert ("clausegraph hazard" in str(caught.value)) == (edition == "nbc2020")


def test_no_locality_is_offered_for_a_vs30():
    with pytest.raises(clausegraph.InputError, match=r"Run clausegraph hazard.*They have no values for X450"):
        calc(locality=None, site_class=None, Vs30=450, **NORTH_OF_CITY_HALL)
    with pytest.raises(clausegraph.InputError, match="give latitude and longitude, run clausegraph hazard"):
        calc(site_class=None, Vs30=450)


def test_the_nearest_localities_are_listed_offline(run, saved):
    code, out, _ = run("hazard", saved(building(locality=None, **NORTH_OF_CITY_HALL)), "--nearest")
    rows = [line.split(" km  ") for line in out.splitlines()[1:]]
    assert (code, rows[0][0].strip(), rows[0][1]) == (0, "1.1", "Vancouver (City Hall), BC")
    assert [float(row[0]) for row in rows] == sorted(float(row[0]) for row in rows)


def test_a_named_locality_is_measured_from_the_site():
    """Across 0.4 degrees of longitude at 49.25 N there are 0.4 x 111.19 x cos 49.25 = 29.0 km."""
    near = calc(**NORTH_OF_CITY_HALL)
    assert near.warnings == []
    assert "is 1.1 km from the site, at 49.260, -123.120" in near.hazard_note
    (warning,) = calc(latitude=49.25, longitude=-122.72).warnings
    assert warning.startswith("Vancouver (City Hall), BC is 29.0 km from the site")


@pytest.mark.parametrize(
    ("designation", "ground"),
    [
        ("XC", {}),
        ("Class C", {}),
        ("X450", {"site_class": None, "Vs30": 450}),
        (450.0, {"Vs30": 450}),
        ("X412.5", {"Vs30": 412.5}),
        ("X760", {"site_class": None, "Vs30": 900, "soil_over_rock": 5}),
        ("XF", {"site_class": "F"}),
    ],
)
def test_typed_values_may_state_their_designation(designation, ground):
    record = calc(**spectrum(*ORDINATES, designation=designation), **ground, **NORTH_OF_CITY_HALL)
    assert (record.results["S_0_5"], record.warnings) == (0.8, [])


@pytest.mark.parametrize(
    ("designation", "ground", "message"),
    [
        ("XC", {"site_class": "D"}, "are for XC, but the site is XD"),
        ("XC", {"Vs30": 450}, "are for XC, but the site is X450"),
        ("X450", {"Vs30": 460}, "are for X450, but the site is X460"),
        ("X300", {"site_class": None, "Vs30": 300, "soft_clay": True}, "are for X300, but the site is XE"),
        ("XV", {"Vs30": 450}, "designation cannot be 'XV'"),
        (None, {}, "designation cannot be ''"),
    ],
)
def test_a_change_of_ground_is_caught(designation, ground, message):
    with pytest.raises(clausegraph.InputError, match=message) as caught:
        calc(**spectrum(*ORDINATES, designation=designation), **ground)
    assert caught.value.field == "hazard.nbc2020.designation"


def test_earlier_editions_take_class_c_values_whatever_the_site():
    """Fa is 1.1 for Class D at an Sa(0.2) of 1.0."""
    typed = spectrum(*ORDINATES[:4], edition="nbc2010", designation="C")
    assert calc(**typed, site_class="D").results["S_0_2"] == approx(1.1)
    with pytest.raises(clausegraph.InputError, match="for XD, but nbc2010 takes values for Site Class C"):
        calc(**spectrum(*ORDINATES[:4], edition="nbc2010", designation="D"), site_class="D")


@pytest.fixture
def with_file(saved):
    def calculate(name, content, options=None, **changes):
        saved(content if isinstance(content, str) else json.dumps(content), name)
        hazard = {"file": name, **(options or {})}
        return clausegraph.calculate(saved(building(locality=None, hazard=hazard, **changes)))

    return calculate


def test_a_value_typed_beside_a_file_is_held_to_its_designation(with_file):
    with pytest.raises(clausegraph.InputError, match="typed hazard values are for XD"):
        with_file("h.csv", TABLE, {"designation": "XD", "Sa_0_2": 1.3})


def reply(*entries, **more):
    return {"data": {"NBC2020": {"siteDesignationsXs": list(entries)}}, **more}


def test_a_reply_without_a_probability_is_taken_as_2_percent_with_a_note(with_file):
    record = with_file("h.json", reply(ENTRY), {"designation": "XC"})
    assert record.results["S_0_2"] == 1.0
    assert record.warnings == ["h.json does not state its probability, so 2% in 50 years is assumed."]


def test_so_is_a_table(with_file):
    assert "2% in 50 years is assumed" in with_file("h.csv", TABLE.replace("2%/50 ", "")).warnings[0]


def test_an_annual_frequency_states_the_probability(with_file):
    entries = [ENTRY | {"foe": 0.0021, "sa0p2": 0.5}, ENTRY | {"foe": 0.000404}]
    record = with_file("h.json", reply(*entries), {"designation": "XC"})
    assert (record.results["S_0_2"], record.step("Sa_0_2_10pct").value, record.warnings) == (1.0, 0.5, [])


@pytest.mark.parametrize(
    "entries", [[ENTRY, ENTRY], [ENTRY | {"poe50": None}], [ENTRY | {"foe": 0.0021}], [ENTRY | {"poe50": 10}]]
)
def test_2_percent_is_not_assumed_against_any_sign(with_file, entries):
    with pytest.raises(clausegraph.InputError, match="no values marked as 2%"):
        with_file("h.json", reply(*entries), {"designation": "XC"})


def test_errors_in_a_saved_reply_are_shown(with_file):
    errors = [{"message": "Point is off the grid"}]
    with pytest.raises(clausegraph.InputError, match="no values: Point is off the grid"):
        with_file("h.json", {"data": {"NBC2020": None}, "errors": errors})
    record = with_file("h.json", reply(ENTRY | {"poe50": 2, "vs30": [360, 760]}, errors=errors))
    assert "Point is off the grid" in record.warnings[0]


def test_a_file_that_names_no_site_is_not_taken_as_checked(with_file):
    (warning,) = with_file("h.csv", TABLE, **NORTH_OF_CITY_HALL).warnings
    assert warning.startswith("Confirm that h.csv is for the site, at 49.260, -123.120")


@pytest.mark.parametrize(
    "name", ["2025_BC_Sampletown.csv", "Copy of 2025_qc_Laval (1).csv", "2025-ON-Ottawa.txt"]
)
def test_an_archive_file_of_another_edition_is_refused_by_its_name(with_file, name):
    with pytest.raises(clausegraph.InputError, match="for NBC2025, not nbc2020"):
        with_file(name, TABLE)


@pytest.mark.parametrize("name", ["Sampletown_2025.csv", "NBC 2025/site.csv"])
def test_a_year_that_may_be_an_edition_is_pointed_out(with_file, tmp_path, name):
    (tmp_path / "NBC 2025").mkdir()
    assert "has 2025 in its name" in with_file(name, TABLE).warnings[0]


@pytest.mark.parametrize(
    "name",
    [
        "2020_BC_Sampletown.csv",
        "2025-014_BC_site.csv",
        "site 2025-03-14.csv",
        "14.03.2025.csv",
        "2026_BC_job.csv",
    ],
)
def test_dates_and_job_numbers_are_not_editions(with_file, name):
    assert with_file(name, TABLE).warnings == []
