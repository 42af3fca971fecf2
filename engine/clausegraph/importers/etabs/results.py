"""Which ETABS table gives each project key, and which function reads it."""

from collections.abc import Callable
from typing import NamedTuple

from clausegraph.errors import InputError, quoted, suggest
from clausegraph.files.words import squeezed
from clausegraph.importers import by_name
from clausegraph.importers.etabs import centres, deflections, forces, modes
from clausegraph.importers.etabs.catalogue import Table, choose, holding, is_exported
from clausegraph.importers.etabs.directions import axis_of
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.etabs.responses import NAMED
from clausegraph.importers.interface import Answer, Request
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import Grid, Heading
from clausegraph.importers.sheets.model import Sheet


class Source(NamedTuple):
    """The first of `tables` that a file holds is read."""

    tables: tuple[Table, ...]
    read: Callable[[Export, Request, str], Answer]


_BASE_SHEAR = Source((Table.FORCES, Table.REACTIONS), forces.read_base_shear)
_TORSION = Source((Table.DISPLACEMENTS,), deflections.read_torsion)
SOURCES = {
    "period": Source((Table.MODES,), modes.read_period),
    "Ve": _BASE_SHEAR,
    "displacement_shear": _BASE_SHEAR,
    "drifts": Source((Table.DRIFTS,), deflections.read_drifts),
    "displacements": Source((Table.DISPLACEMENTS,), deflections.read_displacements),
    "max_over_average": _TORSION,
    "max_displacements": _TORSION,
    "mean_displacements": _TORSION,
    "stiffnesses": Source((Table.STIFFNESS,), deflections.read_stiffnesses),
    "ex": Source((Table.CENTRES,), centres.read_eccentricities),
    "rayleigh_forces": Source((Table.FORCES,), forces.read_storey_forces),
    "rayleigh_displacements": Source((Table.DISPLACEMENTS,), deflections.read_rayleigh_displacements),
}
SINGLE_KEYS = ("period", "Ve", "displacement_shear")


def read_result(reference: Reference, request: Request) -> Answer | None:
    key, sheets = request.entry.key, reference.sheets()

    def own_sheets() -> list[Sheet]:
        return [] if key in SINGLE_KEYS else by_name.own_sheets(reference, request)

    if exported := _exported(reference, key):
        table, found = exported
        is_hidden = all(sheet.is_hidden for sheet, _ in found)
        if is_hidden and any(not sheet.is_hidden for sheet in own_sheets()):
            return None
        return _read(reference, request, SOURCES[key], choose(reference, found, table, key))
    if not own_sheets() and (key in SINGLE_KEYS or any(map(is_exported, sheets))):
        raise _lacking(reference, key, sheets)
    return None


def _exported(reference: Reference, key: str) -> tuple[Table, list[tuple[Sheet, Grid]]] | None:
    """The table that gives a key, and the sheets that hold it."""
    for table in SOURCES[key].tables if key in SOURCES else ():
        found = holding(reference.sheets(), table)
        if reference.text("column"):
            found = [(sheet, grid) for sheet, grid in found if _named(grid, reference)]
        if found:
            return table, found
    return None


def _read(reference: Reference, request: Request, source: Source, grid: Grid) -> Answer:
    export = Export(reference, grid, reference.place.path or request.entry.key)
    if named := _named(grid, reference):
        if request.entry.key in ("period", "ex"):
            raise InputError(
                f"{request.entry.key} is not read from one column.", reference.place, "Remove column."
            )
        export.headings[NAMED] = named
    answer = source.read(export, request, axis_of(reference, request))
    export.close()
    return answer


def _named(grid: Grid, reference: Reference) -> Heading | None:
    wanted = reference.text("column")
    exact = [each for each in grid.headings if each.text == wanted]
    alike = [each for each in grid.headings if squeezed(wanted) in (squeezed(each.text), each.key)]
    return next(iter(exact or alike), None) if wanted else None


def _lacking(reference: Reference, key: str, sheets: list[Sheet]) -> InputError:
    if key not in SOURCES:
        return InputError(
            f"{key} cannot be read from an ETABS table.", reference.place, "Use a table of names and values."
        )
    tables = SOURCES[key].tables
    fix = f"Export {' or '.join(table.value for table in tables)}."
    if found := holding(sheets, *tables):
        column = reference.text("column")
        headings = [each.text for each in found[0][1].headings if each.text]
        return InputError(
            f"{tables[0].value} has no column {quoted(column)}.", reference.place, suggest(column, headings)
        )
    if Table.DISPLACEMENTS in tables and (found := holding(sheets, Table.DRIFT_RATIOS)):
        return InputError(
            f"This table is of drifts, but {key} needs displacements.", found[0][0].place(), fix
        )
    return InputError(f"No table of {key} was found.", sheets[0].place()._replace(path=""), fix)
