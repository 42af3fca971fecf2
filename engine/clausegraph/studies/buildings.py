"""A table of real buildings, as one axis of a study."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from clausegraph.errors import InputError, Place, listing
from clausegraph.evaluation.domain import Domain
from clausegraph.importers.cells import read_cell
from clausegraph.importers.sheets.grids import NAME, Grid, Heading, Row, find_grid
from clausegraph.importers.sheets.ledger import column_label, unread_columns
from clausegraph.project.coercion import coerce
from clausegraph.studies.headings import LABELS, PROVINCE, Vocabulary
from clausegraph.studies.model import SITE, Axis, Unreadable
from clausegraph.studies.tables import notes_on, open_table


def read_buildings(
    path: Path,
    vocabulary: Vocabulary,
    domains: Callable[[str], list[Domain]],
    find_site: Callable[[str, Place], int],
    notes: list[str],
) -> Axis:
    fix = "Head its columns with project keys."
    reference, grid = open_table(
        path, lambda sheet: find_grid(sheet, vocabulary.key_of, lambda keys: len(keys) > 1), "buildings", fix
    )
    if not grid.rows:
        raise InputError("No table of buildings was found.", Place(str(path)), fix)
    vocabulary.require_plain(grid)
    units = {
        each: "" if each.key in LABELS else domains(each.key)[0].unit for each in grid.headings if each.key
    }
    if ignored := listing(map(column_label, unread_columns(grid, units))):
        notes.append(f"These columns of {path.name} are not inputs, and were ignored: {ignored}.")
    reference.accept(grid, units, "the study")
    notes += notes_on(reference)
    columns: dict[str, list[Any]] = {}
    for heading in (each for each in grid.headings if each.key not in ("", PROVINCE)):
        if heading.key in columns:
            raise InputError(
                f"Two columns are {heading.key}.", grid.sheet.place(grid.header_row), "Keep one."
            )
        read = _reader(grid, heading, domains, find_site)
        columns[heading.key] = [_attempt(read, row) if row.at(heading) != "" else None for row in grid.rows]
    return Axis(columns, is_table=True)


def _reader(
    grid: Grid,
    heading: Heading,
    domains: Callable[[str], list[Domain]],
    find_site: Callable[[str, Place], int],
) -> Callable[[Row], Any]:
    if heading.key == NAME:
        return lambda row: grid.text(row, heading)
    if heading.key == SITE:
        province = grid.heading(PROVINCE)
        return lambda row: find_site(
            ", ".join(filter(None, (grid.text(row, each) for each in (heading, province) if each))),
            grid.place(row, heading),
        )
    domain = merged(domains(heading.key))
    return lambda row: coerce(
        domain,
        read_cell(grid, row, heading, domain.element_type == "number").value,
        grid.place(row, heading),
        "The study",
    )


def merged(domains: list[Domain]) -> Domain:
    """A value need only suit one of the editions; its rows in the others get a status."""
    return domains[0]._replace(
        choices=tuple(dict.fromkeys(choice for domain in domains for choice in domain.choices))
    )


def _attempt(read: Callable[[Row], Any], row: Row) -> Any:
    try:
        return read(row)
    except InputError as error:
        return Unreadable(f"{error.place.path}: {error.cause} {error.fix}".strip())
