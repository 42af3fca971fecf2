"""A scope's entries, whether written in the project, read from tables, or both."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place, listing, quoted
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.located import LocatedDict, place_of, require_mapping, text_at, with_known_keys
from clausegraph.files.sources import Sources
from clausegraph.files.words import name_among, squeezed
from clausegraph.importers import tables
from clausegraph.importers.ordering import bottom_up
from clausegraph.importers.references import is_reference, read_reference
from clausegraph.importers.tables import NAME, STEP, STEP_SPELLINGS, VAGUE_STEP, Entry
from clausegraph.project import keys
from clausegraph.project.coercion import supplied_value
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.model import Scope

_ORDERS = {"topfirst": True, "bottomfirst": False}


class Gatherer:
    def __init__(self, project: Project, scope: Scope, sources: Sources) -> None:
        self.project, self.scope, self.sources = project, scope, sources
        self.inputs = keys.inputs_at(project.rules, scope.name)
        self.entries: dict[str, Entry] = {}
        # Whether rows with storey heights run from the top: as stated, and failing that as their source suggests.
        self.stated_order: bool | None = None
        self.usual_order: bool | None = None
        self.stepped: list[str] = []

    def gather(self, written: Any, place: Place) -> dict[str, Entry]:
        if written is None:
            return {}
        if self.scope.count:
            raise InputError(f"{self.scope.key} are computed, and cannot be listed.", place, "Remove them.")
        items = [written] if is_reference(written) else written
        if not isinstance(items, list | tuple | Mapping):
            raise InputError(
                f"Expected a list of {self.scope.key}, found {quoted(items)}.",
                place,
                "List them, or name a .csv or .xlsx file.",
            )
        self.require_few(len(items), place)
        inline = []
        for key in items if isinstance(items, Mapping) else range(len(items)):
            if not isinstance(items, Mapping) and is_reference(items[key]):
                self.add_tables(items[key], place_of(items, key, place) if items is written else place)
            else:
                inline.append(self.written_entry(items, key, place))
        self.merge(inline, usual_order=False)
        if self.scope.order_by:
            self.stack()
        return self.entries

    def require_few(self, count: int, place: Place) -> None:
        if count > limits.ENTRIES_PER_SCOPE:
            raise InputError(
                f"There are over {limits.ENTRIES_PER_SCOPE} {self.scope.key}.", place, "Split them."
            )

    def written_entry(self, items: Any, key: Any, parent: Place) -> Entry:
        at = place_of(items, key, parent)
        others = {NAME: NAME, "nom": NAME, keys.GIVEN: keys.GIVEN} | (
            STEP_SPELLINGS if self.scope.order_by else {}
        )
        values = with_known_keys(require_mapping(items[key], at), tables.key_finder(self.inputs, others), at)
        name = str(key) if isinstance(items, Mapping) else text_at(values, NAME, at)
        values.pop(NAME, None)
        return Entry(name, values, place_of(items, key, parent, name))

    def add_tables(self, written: Any, place: Place) -> None:
        reference = read_reference(written, place, self.sources, ("order", "columns", "ignore"))
        if order := reference.text("order"):
            if squeezed(order) not in _ORDERS:
                raise InputError(
                    f"order cannot be {quoted(order)}.", place, "Write top_first or bottom_first."
                )
            self.stated_order = _ORDERS[squeezed(order)]
        for entries, top_first in tables.read_entries(reference, self.scope, self.inputs):
            self.require_few(len(self.entries) // 2 + len(entries), place)
            self.merge(entries, usual_order=top_first or None)

    def merge(self, entries: list[Entry], usual_order: bool | None) -> None:
        """Entries of one source add to those of another that have the same name."""
        earlier, seen = list(self.entries), set()
        for name, values, place in entries:
            if not name or not name.isprintable():
                raise InputError(
                    f"This {self.scope.name} has no printable name.",
                    place,
                    "Give it a name. If it is a second row of headings, put them all in one.",
                )
            name = name_among(name, earlier) or name
            if name in seen:
                raise InputError(f"Two {self.scope.key} are named {quoted(name)}.", place, "Rename one.")
            seen.add(name)
            if STEP in values or VAGUE_STEP in values:
                self.stepped.append(name)
                self.usual_order = usual_order
            if name not in self.entries:
                self.entries[name] = Entry(name, values, place)
                continue
            merged = LocatedDict()
            for source in (self.entries[name].values, values):
                if twice := [key for key in source if key in merged]:
                    raise InputError(
                        f"{twice[0]} of {name} is also given at {self.entries[name].place}.",
                        place,
                        "Keep one.",
                    )
                merged.update(source)
            self.entries[name] = self.entries[name]._replace(values=merged)

    def stack(self) -> None:
        """Turn storey heights into elevations."""
        if not self.stepped:
            return
        elevation = self.project.rules.inputs[self.scope.order_by]
        domain, edition = domain_of(self.project.rules, elevation), self.project.rules.name
        heights: dict[str, Supplied] = {}
        for name, values, place in self.entries.values():
            for key in (key for key in (STEP, VAGUE_STEP) if key in values):
                heights[name] = supplied_value(
                    domain._replace(label=key), values[key], place_of(values, key, place), edition, "project"
                )
        is_vague = any(VAGUE_STEP in entry.values for entry in self.entries.values())
        stated = {
            name: supplied_value(
                domain, values[elevation.key], place_of(values, elevation.key, place), edition, ""
            ).value
            for name, values, place in self.entries.values()
            if elevation.key in values
        }
        order = (
            sorted(stated, key=stated.__getitem__)
            if len(stated) == len(self.entries)
            else self.order(heights)
        )
        if is_vague and not stated:
            self.require_not_elevations([heights[name] for name in order])
        total = 0.0
        for name in order:
            values = self.entries[name].values
            for key in (STEP, VAGUE_STEP):
                values.pop(key, None)
            total = round(total + heights[name].value, 9) if name in heights else stated[name]
            if name not in stated:
                self.project.supplied.setdefault(elevation.name, {})[(name,)] = supplied_value(
                    domain,
                    total,
                    heights[name].place,
                    edition,
                    f"{heights[name].origin}, added to the storeys below",
                )
            elif abs(stated[name] - total) > 0.002 * total:
                cause = f"The storey heights put {name} at {total:g}, but its {elevation.key} is {stated[name]:g}."
                raise InputError(
                    cause,
                    heights[name].place,
                    f"Measure {elevation.key} from the base, or remove one of the two.",
                )

    def order(self, heights: Mapping[str, Supplied]) -> list[str]:
        names = list(dict.fromkeys(self.stepped))
        if lacking := [name for name in self.entries if name not in heights]:
            fix = f"Give every {self.scope.name} a storey height, or every one an elevation; check that the names agree."
            raise InputError(
                f"{listing(lacking[:6])} has no storey height.", self.entries[lacking[0]].place, fix
            )
        if self.stated_order is None and (by_name := bottom_up(names)):
            if by_name[-1] not in (names[0], names[-1]):
                self.project.warnings.append(
                    f"{by_name[-1]} is listed among the others, but its name puts it on top. "
                    "If it is lower, give elevations."
                )
            return by_name
        if (top_first := self.usual_order if self.stated_order is None else self.stated_order) is None:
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
