"""Settles where a project's hazard values come from: what it types, then a file or else its locality."""

from collections.abc import Mapping
from typing import Any

from clausegraph.errors import InputError, Place
from clausegraph.files.located import place_of, text_at
from clausegraph.files.words import squeezed
from clausegraph.importers.references import Reference
from clausegraph.project import keys
from clausegraph.project.coordinates import Coordinates, read_coordinates
from clausegraph.project.designation import check_typed_values, site_designation
from clausegraph.project.hazard_file import add_file_values
from clausegraph.project.localities import add_locality_values, compare_with_locality, nearest_in_words
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.assembly import lacking_key
from clausegraph.rules.model import LocalityTable


def add_hazard(project: Project, document: Mapping[Any, Any], file: Reference | None) -> None:
    """Call it once the rest is read, since the ground decides which values are wanted."""
    table = project.rules.outline.localities
    project.locality = text_at(document, "locality", project.place)
    project.coordinates = read_coordinates(document, project.place)
    inputs = keys.inputs_at(project.rules, "", keys.HAZARD).values()
    has_typed = any(entry.name in project.supplied for entry in inputs)
    # Beside a file and no typed value, a designation speaks for the file alone.
    if table and project.typed_for and (has_typed or not file):
        check_typed_values(project, table, project.typed_for)
    if has_typed and project.typed_at:
        _require_same_locality(project, project.typed_at)
    if file:
        add_file_values(project, file)
        compare_with_locality(project)
    elif project.locality:
        add_locality_values(project, project.locality, place_of(document, "locality", project.place))
    if table and not file and not has_typed:
        _point_the_way(project, table, place_of(document, "latitude", project.place))


def _require_same_locality(project: Project, written: Supplied) -> None:
    """Typed values outlive a move to another town, unless they say where they are for."""
    if project.locality and squeezed(written.value) != squeezed(project.locality):
        raise InputError(
            f"The typed hazard values are for {written.value}, but the locality is {project.locality}.",
            written.place,
            "Type the new site's values, and correct the locality beside them.",
        )


def _point_the_way(project: Project, table: LocalityTable, coordinates_at: Place) -> None:
    """If the project is left with no values, say how a site's own are had, and which localities are near."""
    if project.coordinates and not project.locality:
        cause = f"There are no hazard values for the site, at {project.coordinates}."
        project.hazard_problem = (cause, coordinates_at, "")
    if project.hazard_problem:
        cause, place, fix = project.hazard_problem
        ways = [fix, _fetching(project, table), offline_choice(project, table)]
        project.hazard_problem = (cause, place, " ".join(filter(None, ways)))


def site_of(project: Project) -> tuple[LocalityTable, Coordinates]:
    table = project.rules.outline.localities
    if table is None:
        raise lacking_key(
            project.rules, "takes no hazard values", "hazard, with its file, credit, basis and probability"
        )
    if project.coordinates is None:
        fix = "Add them in degrees, as in latitude: 49.191 and longitude: -122.849."
        raise InputError("latitude and longitude are missing.", project.place, fix, "latitude")
    return table, project.coordinates


def can_be_fetched(designation: str, table: LocalityTable) -> bool:
    """The service has the classes whose velocities an edition lists, and any velocity within them."""
    if designation in table.ranges:
        return True
    ends = [end for span in table.ranges.values() for end in span]
    return bool(ends) and designation[1:2].isdigit() and min(ends) <= float(designation[1:]) <= max(ends)


def offline_choice(project: Project, table: LocalityTable) -> str:
    """What the bundled values offer a site known by its coordinates. The choice is always the engineer's."""
    nearby = nearest_in_words(table, project.coordinates) if project.coordinates else ""
    if not nearby:
        return ""
    designation = site_designation(project, table)
    if designation and designation not in table.ranges:
        return f"{nearby} They have no values for {designation}."
    return f"{nearby} If one can stand for the site, name it as locality."


def _fetching(project: Project, table: LocalityTable) -> str:
    designation = site_designation(project, table)
    if not table.match or (designation and not can_be_fetched(designation, table)):
        return ""
    start = "Run" if project.coordinates else "For the site's own, give latitude and longitude, run"
    return f"{start} clausegraph hazard PROJECT -o site.json, and add hazard: {{{table.edition}: site.json}}."
