"""A scope's entries, whether written in the project, read from tables, or both."""

from collections.abc import Mapping
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place, quoted
from clausegraph.files.located import LocatedDict, place_of, require_mapping, text_at, with_known_keys
from clausegraph.files.sources import Sources, last_name
from clausegraph.files.words import name_among, squeezed
from clausegraph.importers import layouts
from clausegraph.importers.headings import STEP_SPELLINGS, key_finder
from clausegraph.importers.interface import BASE, STEP, VAGUE_STEP, Entry, Listing
from clausegraph.importers.references import is_reference, read_reference
from clausegraph.importers.sheets.grids import NAME
from clausegraph.project import keys
from clausegraph.project.base import Base
from clausegraph.project.model import Project
from clausegraph.project.stacking import Clues
from clausegraph.rules.model import Scope

_ORDERS = {"topfirst": True, "bottomfirst": False}


class Gatherer:
    def __init__(self, project: Project, scope: Scope, sources: Sources, base: Base) -> None:
        self.project, self.scope, self.sources, self.base = project, scope, sources, base
        self.inputs = keys.inputs_at(project.rules, scope.name)
        self.entries: dict[str, Entry] = {}
        self.clues = Clues()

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
        values = with_known_keys(require_mapping(items[key], at), key_finder(self.inputs, others), at)
        name = str(key) if isinstance(items, Mapping) else text_at(values, NAME, at)
        values.pop(NAME, None)
        return Entry(name, values, place_of(items, key, parent, name))

    def add_tables(self, written: Any, place: Place) -> None:
        reference = read_reference(written, place, self.sources, layouts.ENTRY_OPTIONS)
        if order := reference.text("order"):
            if squeezed(order) not in _ORDERS:
                raise InputError(
                    f"order cannot be {quoted(order)}.", place, "Write top_first or bottom_first."
                )
            self.clues.stated_order = _ORDERS[squeezed(order)]
        for listing in layouts.read_entries(reference, self.scope, self.inputs):
            self.require_few(len(self.entries) // 2 + len(listing.entries), place)
            self.note_clues(listing)
            entries = [
                entry for entry in listing.entries if not (self.scope.order_by and self.passes_as_base(entry))
            ]
            self.merge(entries, usual_order=listing.top_first or None)

    def note_clues(self, listing: Listing) -> None:
        if listing.order_is_proven:
            self.clues.stated_order = listing.top_first
        if listing.foot:
            self.clues.feet.add(listing.foot)
        self.clues.foot_elevation = listing.foot_elevation or self.clues.foot_elevation

    def passes_as_base(self, entry: Entry) -> bool:
        """A table's row called Base is no level, unless the project names a base and so settles what it is."""
        if squeezed(entry.name) != BASE:
            return False
        elevation = self.project.rules.inputs[self.scope.order_by].key
        if self.base.name and elevation in entry.values:
            return False
        if not all(
            _is_zero(entry.values[key]) for key in (STEP, VAGUE_STEP, elevation) if key in entry.values
        ):
            if self.base.name:
                return False
            fix = f"Measure every {elevation} from the base, not from a datum; or add base: {entry.name}."
            raise InputError(
                "The base is not at a height of 0.",
                entry.place,
                f"{fix} If it is a {self.scope.name}, rename it.",
            )
        self.clues.feet.add(entry.name)
        self.sources.pass_over(
            f"{last_name(entry.place.file)}: {entry.place.path} ({quoted(entry.name)}), the base."
        )
        return True

    def merge(self, entries: list[Entry], usual_order: bool | None) -> None:
        """Entries of one source add to those of another that have the same name."""
        earlier, seen = list(self.entries), set()
        if len(entries) > 1:
            self.clues.ends |= {
                name_among(each.name, earlier) or each.name for each in (entries[0], entries[-1])
            }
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
            if self.scope.order_by:
                self.note_step(name, values, usual_order)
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

    def note_step(self, name: str, values: dict[str, Any], usual_order: bool | None) -> None:
        is_base = self.base.is_called(name) or squeezed(name) == BASE
        for key in (STEP, VAGUE_STEP):
            if key in values and is_base and _is_zero(values[key]):
                # Nothing lies under it.
                del values[key]
            elif key in values:
                self.clues.stepped.append(name)
                self.clues.usual_order = usual_order


def _is_zero(written: Any) -> bool:
    """For a typed number, or a table's cell."""
    numeral = getattr(written, "value", written)
    return bool(getattr(numeral, "value", numeral) == 0)
