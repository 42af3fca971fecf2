"""One row of a study as a project, so that it has a full derivation like any other."""

from typing import Any

import numpy as np

from clausegraph.errors import InputError, Place
from clausegraph.evaluation.domain import domain_of
from clausegraph.importers.sheets.grids import NAME
from clausegraph.project import keys
from clausegraph.project.coercion import coerce
from clausegraph.project.localities import add_from_rows
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.model import Input
from clausegraph.studies.frames import definition_in, scopes_used
from clausegraph.studies.model import SITE, Study, Unreadable

_ONLY_ENTRY = "x"


def row_project(study: Study, row: int) -> Project:
    if not 1 <= row <= study.rows:
        raise InputError(f"The study has no row {row}.", study.place, f"Choose from 1 to {study.rows}.")
    building, edition = divmod(row - 1, len(study.rule_sets))
    rules, table = study.rule_sets[edition], study.tables[edition]
    place = Place(study.place.file, None, f"row {row}")
    unit = study.settings.per_unit_of
    cells: dict[str, Any] = {unit: 1.0} if unit else {}
    for axis, index in zip(study.axes, study.indices(np.int64(building)), strict=True):
        cells |= {key: column[index] for key, column in axis.columns.items()}
    if bad := next((cell for cell in cells.values() if isinstance(cell, Unreadable)), None):
        raise InputError(bad.message, place)
    title = ", ".join(filter(None, (study.title, f"row {row}", cells.pop(NAME, ""))))
    project = Project(rules, place, title, paths=list(study.sources))
    if unit and unit not in study.keys:
        project.warnings.append(
            f"The study gives no {unit}, so 1 stands for it, and results are for each unit of {unit}."
        )
    project.entries = {scope: {_ONLY_ENTRY: place} for scope in scopes_used(study, rules)}
    site = cells.pop(SITE, None)
    for key, cell in cells.items():
        entry = definition_in(rules, key)
        if entry and cell is not None and set(entry.per) <= project.entries.keys():
            value = coerce(domain_of(rules, entry), cell, place, rules.name)
            origin = "study" if isinstance(entry, Input) else keys.GIVEN
            project.supplied[entry.name] = {(_ONLY_ENTRY,) * len(entry.per): Supplied(value, origin, place)}
    if site is not None and table:
        project.locality = study.sites[site].name
        add_from_rows(project, table.rows_for(study.sites[site]) or [], place, table.origin)
    return project
