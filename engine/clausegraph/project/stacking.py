"""Finds each level's elevation, as stated or by stacking storey heights."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from clausegraph.errors import InputError, Place, listing
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.located import place_of
from clausegraph.importers.cells import Sourced
from clausegraph.importers.interface import STEP, VAGUE_STEP, Entry
from clausegraph.importers.ordering import bottom_up
from clausegraph.project.base import Base, Elevations
from clausegraph.project.coercion import supplied_value
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.model import Bounds, Scope


@dataclass
class Clues:
    """What the sources of the levels say of their order, and of what lies under them."""

    # The levels with storey heights, as they were listed.
    stepped: list[str] = field(default_factory=list)
    # Whether they run from the top: as stated, and failing that as their source suggests.
    stated_order: bool | None = None
    usual_order: bool | None = None
    # The first and last name of each list.
    ends: set[str] = field(default_factory=set)
    feet: set[str] = field(default_factory=set)
    foot_elevation: Sourced | None = None


class Stack:
    def __init__(self, project: Project, scope: Scope, entries: dict[str, Entry], clues: Clues) -> None:
        self.project, self.scope, self.entries, self.clues = project, scope, entries, clues
        self.elevation = project.rules.inputs[scope.order_by]
        self.domain = domain_of(project.rules, self.elevation)

    def elevations(self, base: Base) -> Elevations:
        """The keys that give them are taken out of the entries."""
        found = Elevations(feet=self.clues.feet)
        for name, values, place in self.entries.values():
            if values.get(self.elevation.key) is not None:
                at = place_of(values, self.elevation.key, place)
                found.by_name[name] = self.from_any_datum(values.pop(self.elevation.key), at)
        if self.clues.stepped:
            self.stack(found, base)
        return found

    def from_any_datum(self, written: object, place: Place) -> Supplied:
        edition = self.project.rules.name
        try:
            return supplied_value(self.domain._replace(bounds=Bounds()), written, place, edition, "project")
        except InputError:
            # The input's own refusal says what is expected.
            return supplied_value(self.domain, written, place, edition, "project")

    def take_heights(self) -> dict[str, Supplied]:
        heights = {}
        for name, values, place in self.entries.values():
            if STEP in values and VAGUE_STEP in values:
                raise InputError(f"{name} has both {STEP} and {VAGUE_STEP}.", place, "Keep one.")
            for key in (STEP, VAGUE_STEP):
                if key in values:
                    domain, at = self.domain._replace(label=key), place_of(values, key, place)
                    heights[name] = supplied_value(
                        domain, values.pop(key), at, self.project.rules.name, "project"
                    )
        return heights

    def stack(self, found: Elevations, base: Base) -> None:
        is_vague = any(VAGUE_STEP in entry.values for entry in self.entries.values())
        heights = self.take_heights()
        stated = {name: each.value for name, each in found.by_name.items()}
        total = 0.0
        if len(stated) == len(self.entries):
            order = sorted(stated, key=stated.__getitem__)
            if order[0] in heights and (base.name or stated[order[0]] <= 0):
                total = stated[order[0]] - heights[order[0]].value
        else:
            # A base at one end of its list needs no storey under it.
            feet = [name for name in self.clues.ends if base.is_called(name) and name not in heights]
            order = [*feet, *self.order(heights, feet)]
            found.are_stacked = True
            for name in feet:
                found.by_name.setdefault(name, Supplied(0.0, "", self.entries[name].place))
                stated.setdefault(name, 0.0)
        if is_vague and not any(stated.values()):
            self.require_not_elevations([heights[name] for name in order if name in heights])
        for name in order:
            total = round(total + heights[name].value, 9) if name in heights else stated[name]
            if name not in stated:
                origin = f"{heights[name].origin}, added to the storeys below"
                found.by_name[name] = Supplied(total, origin, heights[name].place)
            elif name in heights and abs(stated[name] - total) > 0.002 * max(abs(total), heights[name].value):
                key = self.elevation.key
                cause = f"The storey heights put {name} at {total:g}, but its {key} is {stated[name]:g}."
                raise InputError(
                    cause, heights[name].place, f"Measure {key} from the base, or remove one of the two."
                )
        if found.are_stacked and (foot := self.clues.foot_elevation):
            found.model_offset = self.from_any_datum(foot, foot.place).value

    def order(self, heights: Mapping[str, Supplied], feet: list[str]) -> list[str]:
        clues = self.clues
        names = list(dict.fromkeys(clues.stepped))
        if lacking := [name for name in self.entries if name not in heights and name not in feet]:
            fix = f"Give every {self.scope.name} a storey height, or every one an elevation; check that the names agree."
            fix += f" If it is the base, add base: {lacking[0]}."
            raise InputError(
                f"{listing(lacking[:6])} has no storey height.", self.entries[lacking[0]].place, fix
            )
        if clues.stated_order is None and (by_name := bottom_up(names)):
            if by_name[-1] not in (names[0], names[-1]):
                self.project.warnings.append(
                    f"{by_name[-1]} is listed among the others, but its name puts it on top. "
                    "If it is lower, give elevations."
                )
            return by_name
        if (top_first := clues.usual_order if clues.stated_order is None else clues.stated_order) is None:
            fix = "Add order: top_first or order: bottom_first beside file:, or give elevations."
            raise InputError(
                "The names do not show which end of the table is the top.", heights[names[0]].place, fix
            )
        return names[::-1] if top_first else names

    def require_not_elevations(self, heights: list[Supplied]) -> None:
        sizes = [each.value for each in heights]
        rises = all(low < high for low, high in pairwise(sizes)) and sizes[-1] > 1.4 * sizes[0]
        fix = f"Call it elevation or {STEP}."
        if rises or max(sizes) >= 2 * sizes[0]:
            cause = "The heights grow up the building, so they may be elevations and not storey heights."
            raise InputError(cause, heights[-1].place, fix)
        if max(sizes) > sizes[0]:
            self.project.warnings.append(
                f"{VAGUE_STEP} is read as each storey's own, {sum(sizes):g} in all. {fix}"
            )
