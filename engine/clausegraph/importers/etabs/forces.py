"""Base shears and storey forces."""

from clausegraph.errors import InputError, listing
from clausegraph.importers.cells import Sourced
from clausegraph.importers.etabs.cases import Case, Kind
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.etabs.responses import column_for, keep_loading, unsigned, worst_by_level
from clausegraph.importers.etabs.scaling import SHEAR, is_scaled, kind_of_analysis
from clausegraph.importers.interface import Answer, Request
from clausegraph.importers.sheets.grids import NAME


def read_base_shear(export: Export, request: Request, axis: str) -> Answer:
    """The shear in the lowest storey; or, from Base Reactions, at the foot of the model."""
    stem = "v" if export.has(NAME) else "f"
    cases = keep_loading(export, request, axis, stem)
    for case in cases:
        if request.entry.key == "Ve" and case.kind in (Kind.STATIC, Kind.NONLINEAR_STATIC):
            fix = "Name the spectrum case, or remove Ve."
            raise InputError(f"{case}, but Ve comes from a dynamic analysis.", export.reference.place, fix)
    column = column_for(export, stem + axis)
    companions = (
        kind_of_analysis(export, request, cases) if request.entry.key == SHEAR and is_scaled(request) else {}
    )
    if not export.has(NAME):
        return Answer(_reaction(export, request, column), companions)
    shears = worst_by_level(export, request, column, "kN")
    if not request.names or request.names[0] not in shears:
        cause = f"The table lacks the lowest {request.scope.name}."
        raise InputError(cause, export.reference.place, "Export every storey.")
    return Answer(shears[request.names[0]], companions)


def _reaction(export: Export, request: Request, column: str) -> Sourced:
    if request.left_out:
        cause = (
            f"Base Reactions include the forces on {listing(request.left_out)}, which the project leaves out."
        )
        raise InputError(cause, export.reference.place, "Export Story Forces.")
    row = max(export.rows, key=lambda each: export.size(each, column))
    return unsigned(export.measured(row, column, "kN"))


def require_static(export: Export, cases: list[Case], request: Request) -> None:
    for case in cases:
        if case.has_peaks:
            fix = "Name a static case, or take period from the modal table."
            if case.kind is not Kind.SPECTRUM:
                fix += " If this one is static, add case_type: static."
            cause = f"{case}, but {request.entry.key} must all act together."
            raise InputError(cause, export.reference.place, fix)


def read_storey_forces(export: Export, request: Request, axis: str) -> Answer:
    """The force at each level is the shear under it, less the shear above."""
    require_static(export, keep_loading(export, request, axis, "v"), request)
    shears = worst_by_level(export, request, column_for(export, f"v{axis}"), "kN")
    if len(shears) < len(request.names):
        # The project refuses these for the level that they lack.
        return Answer(shears)
    forces, above = {}, 0.0
    for name in reversed(request.names):
        shear, place = shears[name]
        force = shear._replace(value=shear.value - above, written="")
        forces[name] = Sourced(force, place._replace(path=f"{place.path}, less the storey above"))
        above = shear.value
    return Answer(forces)
