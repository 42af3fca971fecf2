"""Eccentricities, from Centers Of Mass And Rigidity."""

from clausegraph.errors import InputError, listing, quoted, suggest
from clausegraph.importers.cells import Sourced
from clausegraph.importers.etabs.directions import ACROSS
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.etabs.storeys import rows_by_level
from clausegraph.importers.interface import Answer, Request
from clausegraph.importers.sheets.grids import Row
from clausegraph.importers.sheets.model import column_letters


def read_eccentricities(export: Export, request: Request, axis: str) -> Answer:
    """The centre of mass less the centre of rigidity, measured across the direction of loading."""
    if wanted := export.reference.text("diaphragm"):
        present = list(dict.fromkeys(export.text(row, "diaphragm") for row in export.rows))
        if wanted.casefold() not in map(str.casefold, present):
            raise InputError(
                f"The table has no diaphragm {quoted(wanted)}.",
                export.reference.place,
                suggest(wanted, present),
            )
        export.keep(
            lambda row: export.text(row, "diaphragm").casefold() == wanted.casefold(), "of other diaphragms"
        )
    found = {}
    for name, rows in rows_by_level(export, request).items():
        if len(rows) > 1:
            diaphragms = listing(export.text(row, "diaphragm") for row in rows[:6])
            fix = f"Add diaphragm: with the one to use, or type {request.entry.key}."
            raise InputError(f"{name} has the diaphragms {diaphragms}.", export.reference.place, fix)
        found[name] = _eccentricity(export, rows[0], ACROSS[axis])
    return Answer(found)


def _eccentricity(export: Export, row: Row, across: str) -> Sourced:
    # Older versions write zeros where the centre was not calculated.
    if not any(export.text(row, key) != "" and export.size(row, key) for key in ("xcr", "ycr")):
        fix = "In ETABS, tick Calculate Diaphragm Centers of Rigidity under Set Load Cases to Run, and export again."
        raise InputError("The centre of rigidity is not given.", export.grid.sheet.place(row.number), fix)
    mass, rigidity = (export.measured(row, across + key, "m") for key in ("cm", "cr"))
    if mass.value.unit != rigidity.value.unit:
        raise InputError("The two centres are in different units.", rigidity.place, "Export the table again.")
    cell = f"{column_letters(export.heading(across + 'cr').column)}{row.number}"
    return Sourced(
        mass.value._replace(value=round(mass.value.value - rigidity.value.value, 9), written=""),
        mass.place._replace(path=f"{mass.place.path}, less cell {cell}"),
    )
