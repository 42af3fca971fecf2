"""Weights from areas and pressures, and components that sit at a level."""

import pytest
from pytest import approx

import clausegraph
from clausegraph.output.formats import report_bytes
from readers import typed
from support import EDITIONS, ROOT, building, calc, storeys

GYM = ROOT / "examples/school_gym.yaml"
ROOF = {"name": "Roof", "elevation": 6, "area": 500, "dead_pressure": 2, "snow_pressure": 2}
FAN = {"name": "Fan", "category": 11, "weight": 10}
by_edition = pytest.mark.parametrize("edition", EDITIONS)


def roof(**changes):
    return [{key: value for key, value in (ROOF | changes).items() if value is not None}]


@by_edition
def test_a_gym_known_by_areas_and_pressures(edition):
    """Mezzanine: 216 x (3.6 + 0.5 + 0.6 x 4.8) + 120 x 4.25 x 0.9. Roof: 90 + 864 x (1.2 + 2.32/4) + 120 x 2.25 x 0.9."""
    record = clausegraph.calculate(GYM, edition)
    assert [record.step(name).value for name in ("Mezzanine.Wx", "Roof.Wx", "W")] == approx(
        [1966.68, 1870.92, 3837.6]
    )
    assert (record.warnings, record.ignored) == ([], [])
    assert clausegraph.verify(record.to_dict()).matches


def test_the_calculation_shows_the_takeoff():
    text = typed(".md", report_bytes(clausegraph.calculate(GYM), "a.md")).replace(" ", "")
    for working in ("=120*((4+4.5)/2)*0.9=459kN", "=216*3.6+108+459+", "=90+864*1.2+243+0.25*(864*2.32)"):
        assert working in text


def test_pressures_add_to_loads_in_kn():
    """1100 + 0.25 x 1040 + 0.6 x 520 + 7."""
    levels = roof(dead=100, snow=40, storage=20, storage_pressure=1, tanks=7)
    assert calc(levels=levels).results["W"] == approx(1679)


def test_cladding_follows_the_storey_heights_in_any_order():
    wall = {"dead": 1000, "perimeter": 100, "wall_pressure": 2}
    levels = [{"name": name, "elevation": at, **wall} for name, at in (("C", 12), ("A", 5), ("B", 9))]
    record = calc(levels=levels)
    assert [record.step(f"{name}.Wx").value for name in "ABC"] == approx([1900, 1700, 1300])


def test_the_height_of_cladding_can_be_given():
    """1250 + 90 x 4."""
    levels = roof(perimeter=90, wall_pressure=1, given={"wall_height": 4})
    assert calc(levels=levels).results["W"] == approx(1610)


def test_a_takeoff_table_in_feet_and_psf(saved):
    """10 000 x (50 + 40/4) + 400 x 10 x 20 is 680 kip."""
    headings = "Level,Elevation (ft),Area (ft²),Dead pressure (psf),Snow pressure (psf),Perimeter (ft),Wall pressure (psf)"
    saved(f"{headings}\nRoof,20,10000,50,40,400,20\n", "levels.csv")
    assert clausegraph.calculate(saved(building(levels="levels.csv"))).results["W"] == approx(680 * 4.448222)


@by_edition
@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"area": None}, "area is missing"),
        ({"area": None, "dead_pressure": None, "dead": 900}, "area is missing"),
        ({"dead_pressure": None}, "dead is missing.*area with dead_pressure"),
        ({"dead_pressure": None, "partition_pressure": 1}, "dead is missing"),
        ({"dead_pressure": None, "snow_pressure": None}, "weight is missing.*area with dead_pressure"),
        ({"wall_pressure": 1}, "perimeter is missing"),
        ({"perimeter": 90}, "wall_pressure is missing"),
        ({"weight": 900}, "both a weight and its parts"),
        ({"dead_pressure": -2}, "dead_pressure cannot be -2"),
        ({"dead_pressure": "2 kN"}, "wrong kind of unit"),
        ({"snow_presure": 2}, "Did you mean snow_pressure"),
    ],
)
def test_half_a_takeoff_is_refused_at_its_level(edition, changes, message):
    below = {"name": "L1", "elevation": 3, "weight": 900}
    with pytest.raises(clausegraph.InputError, match=message) as caught:
        calc(levels=[below, *roof(**changes)], edition=edition)
    assert caught.value.place.path.startswith("levels.Roof")


@pytest.mark.parametrize(
    ("changes", "weight", "message"),
    [
        ({"partition_pressure": 1.5}, 1500, "Only 0.5 kPa"),
        ({"partition_pressure": 0.2}, 1350, "at least 0.5 kPa"),
        ({"snow_pressure": None}, 1000, "no snow load"),
        ({"dead_pressure": 50}, 25250, "not psf"),
        ({"dead_pressure": None, "dead": 1000, "perimeter": 90}, 1250, "No cladding is added"),
    ],
)
def test_a_doubtful_takeoff_is_warned_of(changes, weight, message):
    record = calc(levels=roof(**changes))
    assert record.results["W"] == approx(weight)
    assert [message in warning for warning in record.warnings] == [True]


def test_an_area_beside_a_weight_is_listed_as_unused():
    record = calc(levels=[{"name": "Roof", "elevation": 6, "weight": 900, "area": 500}])
    assert (record.results["W"], record.ignored) == (900, ["area"])


def test_sharing_a_wall_between_levels_is_not_graded_as_law():
    assert calc(levels=roof()).step("W").evidence == "adopted_text"
    assert calc(levels=roof(perimeter=90, wall_pressure=1)).step("W").evidence == "unconfirmed"
    assert calc(edition="nbc2010").step("W").evidence == "secondary"


@by_edition
def test_a_component_moves_with_its_level(edition):
    """Ax is 1 + 2 x 4/8, and then 1 + 2 x 6/8."""
    parts = [FAN | {"level": "L1"}]
    assert calc(components=parts, edition=edition).step("Ax").value == 2
    raised = [storeys(2)[0] | {"elevation": 6}, storeys(2)[1]]
    assert calc(components=parts, levels=raised, edition=edition).step("Ax").value == 2.5


def test_a_component_hung_below_its_level_is_carried_by_it():
    levels = [storeys(2)[0], storeys(2)[1] | {"weight": 400}]
    record = calc(components=[FAN | {"level": "L2", "above_level": -4}], levels=levels)
    assert (record.step("Ax").value, record.step("floor_weight").value) == (2, 400)


def test_a_table_of_components_names_levels(saved):
    saved("Tag,Category,Level,Weight\nA,11,l2,10\nB,11,L1,10\n", "parts.csv")
    record = clausegraph.calculate(saved(building(components="parts.csv")))
    assert [record.step(f"{name}.Ax").value for name in "AB"] == [3, 2]


def test_a_level_column_beside_elevations_is_the_users_own(saved):
    """Released tables could have one, with any words in it."""
    saved("Tag,Category,Level,Elevation,Weight\nA,11,Mezzanine,2,10\n", "parts.csv")
    record = clausegraph.calculate(saved(building(components="parts.csv")))
    assert record.step("A.Ax").value == 1.5
    assert "Level" in " ".join(record.project.passed_over)


@pytest.mark.parametrize(
    ("place", "message"),
    [
        ({}, "elevation is missing.*Or name its level"),
        ({"level": "L3"}, "no level named 'L3'"),
        ({"level": "L1", "elevation": 8}, "elevation differs from that of its level"),
        ({"above_level": 1}, "level is missing"),
        ({"above_level": 1, "elevation": 4}, "level is missing"),
        ({"level": "L1", "above_level": -5}, "below the base"),
        ({"level": "L2", "category": 13}, "tanks on a floor at or below grade"),
    ],
)
def test_a_component_with_no_one_place_is_refused(place, message):
    with pytest.raises(clausegraph.InputError, match=message):
        calc(components=[FAN | place])
