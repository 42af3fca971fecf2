"""Tells the rules whether deflections are a spectrum's, which they then scale by the shear that gave them."""

from collections.abc import Mapping
from dataclasses import replace

from clausegraph.errors import InputError, listing
from clausegraph.importers.cells import Sourced
from clausegraph.importers.etabs.cases import Case, Kind
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.interface import Request

FROM_SPECTRUM, SHEAR = "from_spectrum", "displacement_shear"
_NEEDED = ("Ve", SHEAR)


def is_scaled(request: Request) -> bool:
    """Whether the project gives all that the rules need to scale a spectrum's results."""
    return all(key in request.stated for key in _NEEDED)


def scaling(export: Export, request: Request, cases: list[Case]) -> dict[str, Sourced]:
    """The companion of a table of deflections."""
    is_dynamic = any(case.kind in (Kind.SPECTRUM, Kind.PEAKS) for case in cases)
    if is_dynamic and is_scaled(request):
        _require_same_cases(export, request)
    elif is_dynamic:
        lacking = [key for key in _NEEDED if key not in request.stated]
        export.warn(
            f"{cases[0]}, and is taken as already scaled to the design shear. "
            f"To have it scaled for you, add {listing(lacking)}."
        )
    return kind_of_analysis(export, request, cases)


def kind_of_analysis(export: Export, request: Request, cases: list[Case]) -> dict[str, Sourced]:
    kinds = {case.kind for case in cases}
    if Kind.SPECTRUM in kinds and len(kinds) > 1 and is_scaled(request):
        cause = "A spectrum case is scaled, and the others named are not."
        raise InputError(cause, export.reference.place, "Name cases of one kind.")
    if kinds not in ({Kind.SPECTRUM}, {Kind.STATIC}) or not export.rows:
        return {}
    return {FROM_SPECTRUM: Sourced(Kind.SPECTRUM in kinds, export.grid.sheet.place(export.rows[0].number))}


def _require_same_cases(export: Export, request: Request) -> None:
    """A model often has one spectrum at several scales, and the wrong one's shear would shrink the drifts."""
    written = request.stated[SHEAR]
    theirs = replace(export.reference, options=written).texts("case") if isinstance(written, Mapping) else []
    ours = export.reference.texts("case")
    if theirs and ours and set(map(str.casefold, theirs)) != set(map(str.casefold, ours)):
        cause = f"These are for {listing(ours)}, but {SHEAR} is for {listing(theirs)}."
        raise InputError(cause, export.reference.place, "Name the same case for both.")
