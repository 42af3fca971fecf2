"""Drifts, displacements, their ratios and stiffnesses."""

from dataclasses import replace

from clausegraph.errors import InputError, listing
from clausegraph.importers.cells import Sourced
from clausegraph.importers.etabs.cases import Case, Kind
from clausegraph.importers.etabs.catalogue import Table, choose, holding
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.etabs.forces import require_static
from clausegraph.importers.etabs.responses import column_for, keep_loading, worst_by_level
from clausegraph.importers.etabs.scaling import is_scaled, scaling
from clausegraph.importers.interface import Answer, Request
from clausegraph.importers.sheets.grids import Row

DRIFTS, UNMEASURED = "drifts", "torsion_unmeasured"
_TORSION_COLUMNS = {
    "max_over_average": "ratio",
    "max_displacements": "maximum",
    "mean_displacements": "average",
}


def read_drifts(export: Export, request: Request, axis: str) -> Answer:
    cases = keep_loading(export, request, axis, "drift")
    column = column_for(export, "drift" if export.has("drift") else f"drift{axis}")
    return Answer(worst_by_level(export, request, column, ""), scaling(export, request, cases))


def read_displacements(export: Export, request: Request, axis: str) -> Answer:
    cases = keep_loading(export, request, axis, "maximum")
    found = worst_by_level(export, request, column_for(export, "maximum"), "mm")
    if DRIFTS in request.stated:
        return Answer(found, scaling(export, request, cases) if is_scaled(request) else {})
    if any(case.has_peaks for case in cases):
        drifts = _drifts_beside(export, request, axis, cases)
        return Answer(found, {**drifts.companions, DRIFTS: drifts.value})
    if request.left_out:
        export.warn(
            f"they include the movement of the base, so the drift under {request.names[0]} is overstated. "
            f"Give {DRIFTS} to avoid that."
        )
    return Answer(found, scaling(export, request, cases))


def _drifts_beside(export: Export, request: Request, axis: str, cases: list[Case]) -> Answer:
    """The difference of two peaks is less than the peak of their difference, so the drifts must come from ETABS."""
    peaked = next(case for case in cases if case.has_peaks)
    options = {
        key: value for key, value in export.reference.options.items() if key not in ("sheet", "column")
    }
    reference = replace(export.reference, options=options | {"case": [case.name for case in cases]})
    found = holding(reference.sheets(), Table.DRIFTS)
    if not found:
        fix = f"Export {Table.DRIFTS.value} too, and name it under {DRIFTS}."
        if peaked.kind is not Kind.SPECTRUM:
            fix += " If the case is static, add case_type: static."
        cause = (
            f"{peaked}. Its displacements are separate peaks, and their differences understate the drifts."
        )
        raise InputError(cause, reference.place, fix)
    beside = Export(reference, choose(reference, found, Table.DRIFTS, DRIFTS), export.purpose)
    answer = read_drifts(beside, request, axis)
    beside.close()
    export.warn(
        f"{peaked}, so its displacements are not subtracted. The drifts are read from {Table.DRIFTS.value}."
    )
    return answer


def read_rayleigh_displacements(export: Export, request: Request, axis: str) -> Answer:
    require_static(export, keep_loading(export, request, axis, "maximum"), request)
    return Answer(worst_by_level(export, request, column_for(export, "average"), "mm"))


def read_torsion(export: Export, request: Request, axis: str) -> Answer:
    keep_loading(export, request, axis, "maximum")
    usual = _TORSION_COLUMNS[request.entry.key]
    column = column_for(export, usual)

    def ratio(row: Row) -> float:
        # The largest and mean displacements must come from one step, the most torsional.
        return export.size(row, "ratio" if export.has("ratio") else column)

    found = worst_by_level(export, request, column, "" if usual == "ratio" else "mm", ratio)
    # ETABS writes no row for a storey that moves mostly the other way. If most have none, the case is the wrong one.
    lacking = [name for name in request.names if name not in found]
    if not lacking or len(lacking) > len(found):
        return Answer(found)
    export.warn(
        f"the table has no row for {listing(lacking)} in direction {axis}, so B is found from the other "
        f"{request.scope.key}. Check the edge displacements there."
    )
    absent = Sourced(True, export.grid.sheet.place(export.grid.header_row))
    return Answer(found, {UNMEASURED: dict.fromkeys(lacking, absent)}, is_partial=True)


def read_stiffnesses(export: Export, request: Request, axis: str) -> Answer:
    """Of several steps, the least stiff."""
    keep_loading(export, request, axis, "shear")
    column = column_for(export, f"stiff{axis}")
    found = worst_by_level(export, request, column, "kN/m", lambda row: -export.size(row, column))
    for name, cell in found.items():
        if cell.value.value == 0:
            fix = f"Check that case: names the loading in {axis}."
            raise InputError(f"The case gives {name} no stiffness in direction {axis}.", cell.place, fix)
    return Answer(found)
