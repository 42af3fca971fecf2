"""Picks the rows of the load cases that a project names, and tells what kind of analysis gave them."""

import re
from enum import Enum
from typing import NamedTuple

from clausegraph.errors import InputError, listing, quoted, suggest
from clausegraph.files.words import squeezed
from clausegraph.importers.etabs.catalogue import CASE, Table, holding
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.sheets.grids import NAME, Row

# Older versions append the step to the case's name, as in EQX Max or EQX 2.
_PEAK = re.compile(r" (?:Max|Min)$", re.IGNORECASE)
_STEP_NUMBER = re.compile(r" [0-9]+$")
_MODE_NAME = re.compile(r"modal(?: ?[0-9]+)?|mode ?[0-9]+", re.IGNORECASE)


class Kind(Enum):
    """What a load case is, in words that follow "is"."""

    STATIC = "a static case"
    NONLINEAR_STATIC = "a non-linear static case"
    SPECTRUM = "a response spectrum case"
    HISTORY = "a linear time history"
    NONLINEAR_HISTORY = "a non-linear time history"
    EIGEN = "an eigen case"
    COMBINATION = "a combination"
    PEAKS = "a spectrum case or an envelope"
    UNKNOWN = "of no stated type"


# Tried in order, on a type as the result tables or the summary of load cases spell it.
_TYPES = (
    ("^non.*hist", Kind.NONLINEAR_HISTORY),
    ("hist", Kind.HISTORY),
    ("eigen|ritz|buckling|^modal$", Kind.EIGEN),
    ("spec", Kind.SPECTRUM),
    ("^non", Kind.NONLINEAR_STATIC),
    ("static", Kind.STATIC),
    ("comb", Kind.COMBINATION),
)
_STATED_TYPES = {"static": Kind.STATIC, "spectrum": Kind.SPECTRUM}


class Case(NamedTuple):
    """`has_peaks` says that its values were reached at different times or in different modes."""

    name: str
    kind: Kind
    has_peaks: bool

    def __str__(self) -> str:
        return f"{self.name} is {self.kind.value}"


def rows_by_case(export: Export) -> dict[str, list[Row]]:
    groups: dict[str, list[Row]] = {}
    for row in export.rows:
        groups.setdefault(_PEAK.sub("", export.text(row, CASE)), []).append(row)
    return groups


def keep_cases(export: Export) -> list[Case]:
    """Narrow the table to the cases that are named, or to its only one."""
    reference, groups = export.reference, rows_by_case(export)
    wanted = reference.texts("case")
    if not groups:
        raise InputError(
            "The table has no rows.", export.grid.sheet.place(), "Export it again, with its load cases."
        )
    if not wanted and len(groups) > 1:
        names = [*list(groups)[:12], *(["others"] if len(groups) > 12 else [])]
        raise InputError(
            f"The table has the load cases {listing(names)}.",
            reference.place,
            "Add case: with the one to use.",
        )
    chosen = [name for each in wanted for name in _meant(each, list(groups), export)] or list(groups)
    numbers = {row.number for name in chosen for row in groups[name]}
    export.keep(lambda row: row.number in numbers, f"of cases other than {listing(wanted)}")
    return [describe(export, name, groups[name]) for name in chosen]


def _meant(wanted: str, present: list[str], export: Export) -> list[str]:
    plain = wanted.casefold()
    for spelling in (plain, _PEAK.sub("", plain)):
        if exact := [name for name in present if name.casefold() == spelling]:
            return exact
    # Only a table with no column of steps numbers them in the case's name.
    steps = [name for name in present if _STEP_NUMBER.sub("", name).casefold() == plain]
    if not steps or export.has("step") or export.has("type"):
        fix = f"Set case: to one that it has. {suggest(wanted, present)}"
        raise InputError(f"The table has no case {quoted(wanted)}.", export.reference.place, fix)
    return steps


def describe(export: Export, name: str, rows: list[Row]) -> Case:
    steps = {export.text(row, "step").casefold() for row in rows}
    is_peak = not steps.isdisjoint(("max", "min")) or any(
        _PEAK.search(export.text(row, CASE)) for row in rows
    )
    kind = _kind_of(export.text(rows[0], "type") or _listed_type(export, name))
    if kind is Kind.UNKNOWN and ("mode" in steps or _MODE_NAME.fullmatch(name)):
        kind = Kind.EIGEN
    if stated := export.reference.text("case_type"):
        kind = _stated_kind(export, name, kind, stated)
    if kind is Kind.UNKNOWN and is_peak:
        kind = Kind.PEAKS
    # The steps of a static case differ only in their eccentricity.
    is_static = kind in (Kind.STATIC, Kind.NONLINEAR_STATIC)
    return Case(name, kind, kind is Kind.SPECTRUM or (is_peak and not is_static))


def _kind_of(written: str) -> Kind:
    return next((kind for pattern, kind in _TYPES if re.search(pattern, squeezed(written))), Kind.UNKNOWN)


def _stated_kind(export: Export, name: str, found: Kind, stated: str) -> Kind:
    place = export.reference.place
    if squeezed(stated) not in _STATED_TYPES:
        raise InputError(
            f"case_type cannot be {quoted(stated)}.", place, f"Write {listing(_STATED_TYPES, 'or')}."
        )
    kind = _STATED_TYPES[squeezed(stated)]
    if found not in (kind, Kind.UNKNOWN, Kind.COMBINATION):
        raise InputError(f"The export says that {name} is {found.value}.", place, "Remove case_type.")
    return kind


def _listed_type(export: Export, name: str) -> str:
    """Older result tables have no type, but a whole export lists it."""
    names = (name, _STEP_NUMBER.sub("", name))
    for sheet, grid in holding(export.reference.all_sheets(), Table.CASES):
        cases, types = grid.heading(NAME), grid.heading("type")
        assert cases is not None and types is not None
        sheet.was_read = True
        listed = {grid.text(row, cases): grid.text(row, types) for row in grid.rows}
        return next((listed[each] for each in names if each in listed), "")
    return ""
