"""Fills in the hazard values that a project does not type, from a file that it names."""

import re
from collections.abc import Mapping

from clausegraph.errors import InputError, Place, listing
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.documents import parse_document
from clausegraph.files.sources import last_name
from clausegraph.files.text import decode
from clausegraph.importers.hazard import Reading, pick, read_hazard
from clausegraph.importers.references import Reference
from clausegraph.project import keys
from clausegraph.project.coercion import supplied_value
from clausegraph.project.designation import meaning_of, read_designation, site_designation
from clausegraph.project.hazard_edition import check_file_name, require_same_kind
from clausegraph.project.model import Project, Supplied
from clausegraph.project.saved_reply import FETCH_AGAIN, Provenance, read_provenance, reported_errors
from clausegraph.rules.model import LocalityTable


def add_file_values(project: Project, reference: Reference) -> None:
    table = project.rules.outline.localities
    if table is None:
        raise InputError(f"{project.rules.name} takes no hazard file.", reference.place, "Remove it.")
    place = Place(reference.sources.shown(reference.file))
    provenance = None
    if reference.file.lower().endswith(".json"):
        provenance = _review_reply(project, reference, place)
    else:
        check_file_name(reference.file, table, place, project.warnings)
    readings = read_hazard(reference, table)
    inputs = keys.inputs_at(project.rules, "", keys.HAZARD)
    require_same_kind(readings, table, set(inputs), place)
    written = reference.text(keys.DESIGNATION)
    if written and not all(each.designation for each in readings):
        readings = _designated(readings, read_designation(Supplied(written, "", reference.place)), table)
    if (wanted := site_designation(project, table)) is None:
        project.hazard_problem = ("The site's designation is not known.", reference.place, "")
        return
    _check_site(project, provenance, wanted, place)
    if not pick(readings, wanted, table.probability, table, place):
        raise _lacking(readings, wanted, table, place)
    unmarked = {each.cell.place for each in readings if each.probability is None}
    is_assumed = False
    for key, entry in inputs.items():
        measure, designation, probability = meaning_of(key, wanted, table)
        cell = pick(readings, designation, probability, table, place).get(measure)
        if cell is None or entry.name in project.supplied:
            continue
        supplied = supplied_value(domain_of(project.rules, entry), cell, place, project.rules.name, "")
        if provenance:
            supplied = supplied._replace(origin=_origin(reference.file, provenance))
        project.supplied[entry.name] = {(): supplied}
        is_assumed = is_assumed or cell.place in unmarked
    if is_assumed:
        project.warnings.append(
            f"{last_name(reference.file)} does not state its probability, "
            f"so {table.probability:g}% in 50 years is assumed."
        )


def _review_reply(project: Project, reference: Reference, place: Place) -> Provenance | None:
    """Look at what a reply holds beside its values."""
    reply = parse_document(decode(reference.sources.read(reference.file, reference.place), place), place.file)
    if not isinstance(reply, Mapping):
        return None
    if errors := reported_errors(reply):
        data = reply.get("data")
        if not isinstance(data, Mapping) or not any(data.values()):
            raise InputError(f"The reply holds an error and no values: {errors}.", place, FETCH_AGAIN)
        project.warnings.append(f"{last_name(reference.file)} holds an error beside its values: {errors}.")
    return read_provenance(reply, place)


def _designated(readings: list[Reading], stated: str, table: LocalityTable) -> list[Reading]:
    """The project says what the file does not. Where all of an edition's values are for one class, none is named."""
    if not table.match and stated == f"X{table.site_class}":
        return readings
    return [each._replace(designation=each.designation or stated) for each in readings]


def _check_site(project: Project, provenance: Provenance | None, wanted: str, place: Place) -> None:
    name, site = last_name(place.file), project.coordinates
    if provenance is None:
        if site:
            project.warnings.append(f"Confirm that {name} is for the site, at {site}: that is not checked.")
        return
    if site is None:
        project.warnings.append(
            f"{name} is for {provenance.coordinates}. Give latitude and longitude, so that this can be checked."
        )
    elif site.rounded() != provenance.coordinates.rounded():
        distance = site.distance_to(provenance.coordinates)
        cause = (
            f"The file is for {provenance.coordinates}, but the site is {distance:.1f} km away, at {site}."
        )
        raise InputError(cause, place, FETCH_AGAIN)
    # Every reply has some X450 values too, so what it holds does not show what it was fetched for.
    if provenance.designation != wanted:
        raise InputError(
            f"The file is for {provenance.designation}, but the site is {wanted}.", place, FETCH_AGAIN
        )


def _origin(file: str, provenance: Provenance) -> str:
    host = re.sub(r"^\w+://|/.*", "", provenance.source)
    return (
        f"{last_name(file)}, for {provenance.designation} at {provenance.coordinates}, "
        f"fetched from {host} on {provenance.date}"
    )


def _lacking(readings: list[Reading], wanted: str, table: LocalityTable, place: Place) -> InputError:
    present = list(dict.fromkeys(each.designation for each in readings))
    if wanted in present:
        return InputError(
            f"The file has no values marked as {table.probability:g}% in 50 years.",
            place,
            "Save it with that probability.",
        )
    if present == [""]:
        fix = f"If it is for {wanted}, say so: {{file: ..., designation: {wanted}}}."
        return InputError("The file does not say which site designation it is for.", place, fix)
    if not wanted:
        cause = f"The file is said to be for {listing(present)}."
        return InputError(cause, place, f"Use values for {table.edition}, which are {table.basis}.")
    return InputError(
        f"The file is for {listing(filter(None, present[:20]))}, but the site is {wanted}.",
        place,
        f"Get the values for {wanted}: no other stands in.",
    )
