"""What every response to a load case shares: the case must suit the key, and the worst step is taken."""

from collections.abc import Callable

from clausegraph.errors import InputError
from clausegraph.importers.cells import Sourced
from clausegraph.importers.etabs.cases import Case, Kind, keep_cases
from clausegraph.importers.etabs.directions import keep_direction, warn_if_across
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.etabs.storeys import rows_by_level
from clausegraph.importers.interface import Request
from clausegraph.importers.sheets.grids import Row

# The key under which the column that a project names is filed.
NAMED = "named"


def keep_loading(export: Export, request: Request, axis: str, stem: str) -> list[Case]:
    """Narrow the table to the named cases, and to the direction where it has rows for each."""
    cases = keep_cases(export)
    for case in cases:
        _require_elastic_response(export, case, request.entry.key)
    names = [case.name for case in cases]
    if export.has(stem) or export.has(stem + axis):
        across = list(export.rows)
        if export.has("direction") or export.has("item") or export.has(stem):
            keep_direction(export, axis, names)
        warn_if_across(export, across, stem, axis, names)
    elif export.has("direction") or export.has("item"):
        keep_direction(export, axis, names)
    return cases


def _require_elastic_response(export: Export, case: Case, key: str) -> None:
    place = export.reference.place
    if case.kind is Kind.EIGEN:
        cause = f"{case}, whose shapes have no scale, so it cannot give {key}."
        raise InputError(cause, place, "Name the static or spectrum case for this direction.")
    if case.kind is Kind.NONLINEAR_HISTORY:
        cause = f"{case}, but {key} is an elastic result."
        raise InputError(cause, place, "Name a linear case, or type nonlinear_shear and nonlinear_drifts.")
    if case.kind in (Kind.COMBINATION, Kind.NONLINEAR_STATIC):
        export.warn(f"{case}. Check that it holds the earthquake alone, unfactored and elastic.")


def column_for(export: Export, usual: str) -> str:
    return NAMED if export.has(NAMED) else usual


def worst_by_level(
    export: Export, request: Request, column: str, kind: str, rank: Callable[[Row], float] | None = None
) -> dict[str, Sourced]:
    """By level, the size of the value in the row that ranks highest. `kind` is empty for a ratio."""
    found = {}
    for name, rows in rows_by_level(export, request).items():
        row = max(rows, key=rank or (lambda each: export.size(each, column)))
        found[name] = unsigned(export.measured(row, column, kind) if kind else export.number(row, column))
    return found


def unsigned(cell: Sourced) -> Sourced:
    return cell._replace(value=cell.value._replace(value=abs(cell.value.value)))
