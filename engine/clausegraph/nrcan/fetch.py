"""Fetches a project's hazard values, and saves the reply only if a calculation could use all of it."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from clausegraph.errors import InputError, Place, listing
from clausegraph.expression import tree
from clausegraph.files.atomic import write_atomically
from clausegraph.files.sources import Sources
from clausegraph.importers.references import Reference
from clausegraph.nrcan import client
from clausegraph.nrcan.client import ServiceError
from clausegraph.nrcan.query import Wanted, query_text, root_of, wanted_values
from clausegraph.project import keys
from clausegraph.project.coordinates import Coordinates
from clausegraph.project.designation import site_designation
from clausegraph.project.hazard import can_be_fetched, offline_choice, site_of
from clausegraph.project.hazard_file import add_file_values
from clausegraph.project.model import Project
from clausegraph.project.saved_reply import Provenance, printable, saved_text
from clausegraph.record.derivation import Derivation
from clausegraph.record.obstacles import obstacle
from clausegraph.record.step import KNOWN
from clausegraph.rules.model import LocalityTable

# A box around Canada, in degrees. The service itself decides about points inside it.
_SOUTH, _WEST, _EAST = 41.6, -141.1, -45
_NO_VALUES = "Check latitude, longitude and the site's ground, or try again later."


@dataclass(frozen=True)
class Fetched:
    """A saved reply: what it is for, and its values and their units by hazard key."""

    path: Path
    edition: str
    latitude: float
    longitude: float
    designation: str
    date: str
    values: Mapping[str, float]
    units: Mapping[str, str]


def question_for(project: Project) -> tuple[Coordinates, str]:
    """All that a request says of the project: where the site is, and its designation."""
    table, site = site_of(project)
    designation = _designation(project, table)
    _require_covered(project, site)
    return site.rounded(), designation


def fetch(project: Project, output: Path, url: str | None, timeout: float | None) -> Fetched:
    table, _ = site_of(project)
    site, designation = question_for(project)
    _require_writable(project, output)
    url = client.ADDRESS if url is None else url
    provenance = Provenance(site, designation, str(datetime.date.today()), client.shown_address(url))
    wanted = wanted_values(project.rules, table, designation)
    query = query_text(table, provenance.coordinates, wanted)
    try:
        reply = client.ask(url, query, client.TIMEOUT if timeout is None else timeout)
        _require_point(reply.get("data"), table, provenance)
        text = saved_text(provenance, query, reply["data"])
        values = _read_back(project, text, wanted, Place(provenance.source))
    except ServiceError as error:
        fix = f"{error.fix} Nothing was saved. {offline_choice(project, table)}"
        raise InputError(error.cause, error.place, fix.strip()) from None
    write_atomically(output, text)
    units = {key: keys.inputs_at(project.rules, "", keys.HAZARD)[key].unit for key in values}
    return Fetched(
        output, table.edition, *provenance.coordinates, designation, provenance.date, values, units
    )


def _designation(project: Project, table: LocalityTable) -> str:
    if not table.ranges:
        served = [
            rules.name
            for rules in keys.other_editions(project.rules)
            if rules.outline.localities and rules.outline.localities.ranges
        ]
        fix = f"Type them, {table.basis}, or use --edition {listing(served, 'or')}. {offline_choice(project, table)}"
        raise InputError(f"The service has no values for {table.edition}.", project.place, fix.strip())
    derivation = Derivation(project)
    for name in table.match.values():
        reason = derivation.reason(derivation.evaluation, tree.name(name), {})
        if reason.state != KNOWN:
            raise obstacle(derivation, "the request", reason, {})
    designation = site_designation(project, table) or ""
    if not can_be_fetched(designation, table):
        ends = [end for span in table.ranges.values() for end in span]
        raise InputError(
            f"The site is {designation}, but the service has values only for {listing(table.ranges)}, "
            f"and for a Vs30 of {min(ends):g} to {max(ends):g} m/s.",
            project.place,
            "Check the site's ground. If it is right, type the values from a study of the site.",
        )
    return designation


def _require_covered(project: Project, site: Coordinates) -> None:
    if site.latitude < _SOUTH or not _WEST <= site.longitude <= _EAST:
        raise InputError(
            f"The site, at {site}, is outside Canada.",
            project.place,
            f"Check that latitude is over {_SOUTH}, and longitude between {_WEST} and {_EAST}.",
            "latitude",
        )


def _require_writable(project: Project, output: Path) -> None:
    """Say so before the request, and not after."""
    place = Place(str(output))
    if output.suffix.lower() != ".json":
        raise InputError("The reply is saved as JSON.", place, "Choose a name that ends in .json.")
    if output.resolve() in [path.resolve() for path in (Path(project.place.file), *project.paths)]:
        raise InputError("The output would replace an input.", place, "Choose another name.")


def _require_point(data: Any, table: LocalityTable, provenance: Provenance) -> None:
    point = data.get(root_of(table)) if isinstance(data, Mapping) else None
    if not isinstance(point, Mapping) or not any(point.values()):
        raise ServiceError(
            f"The reply has no {root_of(table)} values for {provenance.designation} at {provenance.coordinates}.",
            Place(provenance.source),
            _NO_VALUES,
        )


def _read_back(project: Project, text: str, wanted: list[Wanted], place: Place) -> dict[str, float]:
    """Read the file-to-be just as a calculation will, which also holds the reply to the question asked."""
    inputs = keys.inputs_at(project.rules, "", keys.HAZARD)
    # The locality's values would hide a gap in the reply.
    names = {entry.name for entry in inputs.values()}
    supplied = {name: value for name, value in project.supplied.items() if name not in names}
    trial = replace(project, supplied=supplied, warnings=[])
    name = "reply.json"
    try:
        add_file_values(trial, Reference(name, {}, place, Sources(uploads={name: text.encode()})))
    except InputError as error:
        cause = printable(error.cause.replace("The file", "It"))
        raise ServiceError(f"The reply cannot be used. {cause}.", place, _NO_VALUES) from None
    if lacking := [each.key for each in wanted if inputs[each.key].name not in supplied]:
        raise ServiceError(f"The reply has a null or no value for {listing(lacking)}.", place, _NO_VALUES)
    if trial.warnings:
        raise ServiceError("The reply does not state the probability of its values.", place, _NO_VALUES)
    return {each.key: supplied[inputs[each.key].name][()].value for each in wanted}
