"""What an export holds: its tables, and the earthquake cases that act in each direction."""

import re

from clausegraph.importers.etabs.cases import Case, Kind, describe, rows_by_case
from clausegraph.importers.etabs.catalogue import Table, choose, holding
from clausegraph.importers.etabs.directions import ACROSS, peaks
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.references import Reference

# The column that shows which way a case acts, less any x or y.
_STEMS = {
    Table.DRIFTS: "drift",
    Table.DISPLACEMENTS: "maximum",
    Table.FORCES: "v",
    Table.REACTIONS: "f",
    Table.STIFFNESS: "shear",
}
# Only its name tells a static earthquake case from wind or gravity.
_SEISMIC_NAME = re.compile(r"^(?:e|s|sp|rs|q)[ _-]?[xy]|^eq|quake|s[eé]?is|spec|^rs", re.IGNORECASE)


def holds(reference: Reference, *tables: Table) -> bool:
    return bool(holding(reference.sheets(), *tables))


def cases_along(reference: Reference, table: Table, axis: str) -> list[Case]:
    """The elastic cases in a table whose response is mostly along an axis."""
    grid = choose(reference, holding(reference.sheets(), table), table, table.value)
    export = Export(reference, grid, table.value)
    along = []
    for name, rows in rows_by_case(export).items():
        case, found = describe(export, name, rows), peaks(export, rows, _STEMS[table])
        if found[axis] > found[ACROSS[axis]] and case.kind not in (Kind.EIGEN, Kind.NONLINEAR_HISTORY):
            along.append(case)
    return along


def is_spectrum(case: Case) -> bool:
    return case.kind is Kind.SPECTRUM


def is_seismic(case: Case) -> bool:
    return is_spectrum(case) or (case.kind is not Kind.COMBINATION and bool(_SEISMIC_NAME.search(case.name)))
