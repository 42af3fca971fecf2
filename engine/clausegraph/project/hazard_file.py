"""Fills in the hazard values that a project does not type, from a file that it names."""

import re

from clausegraph.errors import InputError, Place, listing
from clausegraph.evaluation.domain import domain_of
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.importers.hazard import Reading, designation_in, pick, read_hazard
from clausegraph.importers.references import Reference
from clausegraph.project import keys
from clausegraph.project.coercion import supplied_value
from clausegraph.project.localities import designation_cells
from clausegraph.project.model import Project
from clausegraph.rules.model import LocalityTable

# A key's ending names another probability or another designation, as in Sa_0_2_5pct and Sa_0_2_X450.
_KEY = re.compile(r"(.+?)(?:_([0-9]+)pct|_(X[0-9]+))?")


def add_file_values(project: Project, reference: Reference) -> None:
    table = project.rules.outline.localities
    if table is None:
        raise InputError(f"{project.rules.name} takes no hazard file.", reference.place, "Remove it.")
    place = Place(reference.sources.shown(reference.file))
    readings = read_hazard(reference, table)
    inputs = keys.inputs_at(project.rules, "", keys.HAZARD)
    _require_same_kind(readings, table, set(inputs), place)
    if stated := designation_in(reference.text("designation")):
        readings = [each._replace(designation=each.designation or stated) for each in readings]
    if (wanted := _designation(project, table)) is None:
        project.hazard_problem = ("The site's designation is not known.", reference.place, "")
        return
    if not pick(readings, wanted, table.probability, table, place):
        raise _lacking(readings, wanted, table, place)
    for key, entry in inputs.items():
        match = _KEY.fullmatch(key)
        assert match is not None
        cell = pick(readings, match[3] or wanted, float(match[2] or table.probability), table, place).get(
            match[1]
        )
        if cell and entry.name not in project.supplied:
            project.supplied[entry.name] = {
                (): supplied_value(domain_of(project.rules, entry), cell, place, project.rules.name, "")
            }


def _require_same_kind(readings: list[Reading], table: LocalityTable, inputs: set[str], place: Place) -> None:
    """An edition shows in a file's shape too: in its designations, and in periods longer than this edition's."""
    fix = f"Use values for {table.edition}, which are {table.basis}."
    if not table.match and (named := sorted({each.designation for each in readings} - {""})):
        raise InputError(
            f"The file is for site designations ({listing(named[:6])}), so for another edition than {table.edition}.",
            place,
            fix,
        )

    def period(key: str) -> float:
        return float(match[1].replace("_", ".")) if (match := re.fullmatch("Sa_([0-9]+_[0-9]+)", key)) else 0

    if longer := [each.key for each in readings if period(each.key) > max(map(period, inputs))]:
        raise InputError(
            f"The file has {longer[0]}, so it is for a later edition than {table.edition}.", place, fix
        )


def _designation(project: Project, table: LocalityTable) -> str | None:
    cells = designation_cells(project, table)
    wanted = None if cells is None else next(iter(cells.values()), "")
    if wanted and wanted in table.numbered:
        velocity = Evaluation(project.rules, project.frame()).result(table.numbered[wanted]).data.item()
        return f"X{velocity:g}"
    return wanted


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
    return InputError(
        f"The file is for {listing(filter(None, present[:20]))}, but the site is {wanted}.",
        place,
        f"Get the values for {wanted}: no other stands in.",
    )
