"""The base: the level where ground motion enters. It and those below are left out, and heights are measured from it."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from clausegraph.errors import NOWHERE, InputError, Place, listing, quoted, suggest
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.words import folded, name_among, squeezed
from clausegraph.importers.interface import BASE, Entry
from clausegraph.project.coercion import supplied_value
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.model import Scope

_BELOW_GRADE = re.compile(
    r"(?:[bp]|ss|ll) ?[0-9]{1,2}f?|(?:bsmt|basement|sous sol|parkade) ?[0-9]{0,2}|gf?|ground(?: floor| level)?|rdc"
)


@dataclass(frozen=True)
class Base:
    """The base as a project names it. With no name, it is at elevation 0."""

    name: str = ""
    place: Place = NOWHERE

    def is_called(self, name: str) -> bool:
        return bool(self.name) and name_among(name, [self.name]) is not None


@dataclass
class Elevations:
    """Each level's elevation, from whatever datum its source uses."""

    by_name: dict[str, Supplied] = field(default_factory=dict)
    # The names of the foot of the lowest storey, which is at 0 and is no level.
    feet: set[str] = field(default_factory=set)
    are_stacked: bool = False
    # The elevation that an analysis model gives that foot.
    model_offset: float = 0.0


def measure_from_base(
    project: Project, scope: Scope, entries: Mapping[str, Entry], elevations: Elevations, base: Base
) -> list[str]:
    """Supply each level's height above the base, and give the names of those that are left out, from the top."""
    elevation = project.rules.inputs[scope.order_by]
    domain = domain_of(project.rules, elevation)
    name, datum = _find(base, scope, entries, elevations)
    found = elevations.by_name
    from_top = sorted(found, key=lambda each: -found[each].value)
    left_out = [each for each in from_top if name in found and found[each].value <= datum]
    for each in left_out:
        if each != name and found[each].value == datum:
            cause = f"{each} and the base, {name}, have the same {elevation.key}, {datum:g}."
            raise InputError(cause, found[each].place, "Correct one, or merge the two.")
    kept = [each for each in from_top if each not in left_out]
    if left_out and len(left_out) == len(entries):
        raise InputError(f"No {scope.name} is above the base, {name}.", base.place, "Name a lower one.")
    for each in (each for each in found if each not in left_out):
        value, origin, place, _ = found[each]
        if datum:
            value, origin = (
                round(value - datum, 9),
                f"{origin}, less {datum:g} {elevation.unit} at the base {name}",
            )
        if value <= 0 and not domain.admits(value):
            raise _not_above_base(entries[each], found, kept, scope, elevation.key)
        supplied = supplied_value(domain, value, place, project.rules.name, origin)
        project.supplied.setdefault(elevation.name, {})[(each,)] = supplied
    if left_out:
        _report_left_out(project, scope, name, left_out, datum)
    _warn_of_basements(project, scope, kept, elevations, base)
    return left_out


def _find(base: Base, scope: Scope, entries: Collection[str], elevations: Elevations) -> tuple[str, float]:
    """The base's name as the levels spell it, and its elevation."""
    if not base.name:
        return "", 0.0
    if name := name_among(base.name, entries):
        if name not in elevations.by_name:
            raise InputError(f"The base, {name}, has no elevation.", base.place, "Give it one.")
        return name, elevations.by_name[name].value
    if entries and (squeezed(base.name) == BASE or name_among(base.name, elevations.feet)):
        return base.name, 0.0
    fix = suggest(base.name, [*entries, *sorted(elevations.feet)]) or f"List the {scope.key}, or remove base."
    raise InputError(f"There is no {scope.name} named {quoted(base.name)} to be the base.", base.place, fix)


def _not_above_base(
    entry: Entry, found: Mapping[str, Supplied], from_top: list[str], scope: Scope, key: str
) -> InputError:
    value, _, place, _ = found[entry.name]
    highest = next(name for name in from_top if found[name].value <= 0)
    return InputError(
        f"{key} cannot be {value:g}: with no base named, only {scope.key} above 0 are listed.",
        place if place.line or not place.file else entry.place,
        f"Name the {scope.name} where ground motion enters, as in base: {highest}. "
        "Or remove the row; in a table, a row at 0 may stay if you call it Base.",
    )


def _report_left_out(project: Project, scope: Scope, name: str, left_out: list[str], datum: float) -> None:
    verb = "are" if len(left_out) > 1 else "is"
    note = (
        f"The base is {name}, so {listing(left_out)} {verb} left out, and heights are measured from {name}."
    )
    if datum:
        note += f" Any height that is not a {scope.name}'s, such as a component's, is taken as already measured from it."
    project.warnings.append(note)
    project.passed_over.append(f"{scope.key}: {listing(left_out)}, at or below the base.")


def _warn_of_basements(
    project: Project, scope: Scope, kept: list[str], elevations: Elevations, base: Base
) -> None:
    sunk = [name for name in kept if round(elevations.by_name[name].value + elevations.model_offset, 6) <= 0]
    by_name = [name for name in kept if _BELOW_GRADE.fullmatch(folded(name))]
    if sunk and (base.name or elevations.are_stacked):
        fix = f"If ground motion enters higher up, name that {scope.name}, as in base: {sunk[0]}."
        if base.name:
            fix = "If that is below grade, state N and height_above_grade."
        project.warnings.append(
            f"These {scope.key} count as above the base, though at or below elevation 0: {listing(sunk)}. {fix}"
        )
    elif by_name and elevations.are_stacked and not base.name:
        project.warnings.append(
            f"These {scope.key} count as above the base, though named as if at or below grade: {listing(by_name)}. "
            f"Name the base, as in base: {by_name[0]}; or write base: Base for the foot of the lowest storey."
        )
