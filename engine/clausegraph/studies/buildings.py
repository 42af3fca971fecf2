"""A table of real buildings, as one axis of a study."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from clausegraph.errors import InputError, Place, listing, quoted
from clausegraph.evaluation.domain import Domain
from clausegraph.files.grids import Grid, Heading, Row, find_grid
from clausegraph.files.sheets import read_sheets
from clausegraph.importers.cells import read_cell
from clausegraph.project.coercion import coerce
from clausegraph.studies.model import SITE, Axis, Unreadable

NAME = "name"
_LABELS = (NAME, SITE, "province")


def read_buildings(
    path: Path,
    domains: Callable[[str], list[Domain]],
    find_site: Callable[[str, Place], int],
    notes: list[str],
) -> Axis:
    def recognise(text: str) -> str:
        for key in (text, text.lower().replace(" ", "_")):
            try:
                if key in _LABELS or domains(key):
                    return key
            except InputError:
                continue
        return ""

    grid = next(
        filter(
            None, (find_grid(sheet, recognise, lambda keys: len(keys) > 1) for sheet in read_sheets(path))
        ),
        None,
    )
    if grid is None or not grid.rows:
        raise InputError(
            "No table of buildings was found.", Place(str(path)), "Head its columns with project keys."
        )
    if ignored := [quoted(each.text) for each in grid.headings if each.text and not each.key]:
        notes.append(f"These columns of {path.name} are not inputs, and were ignored: {listing(ignored)}.")
    columns: dict[str, list[Any]] = {}
    for heading in (each for each in grid.headings if each.key not in ("", "province")):
        if heading.key in columns:
            raise InputError(
                f"Two columns are {heading.key}.", grid.sheet.place(grid.header_row), "Keep one."
            )
        read = _reader(grid, heading, domains, find_site)
        columns[heading.key] = [_attempt(read, row) if row.at(heading) != "" else None for row in grid.rows]
    return Axis(columns)


def _reader(
    grid: Grid,
    heading: Heading,
    domains: Callable[[str], list[Domain]],
    find_site: Callable[[str, Place], int],
) -> Callable[[Row], Any]:
    if heading.key == NAME:
        return lambda row: grid.text(row, heading)
    if heading.key == SITE:
        province = grid.heading("province")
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
