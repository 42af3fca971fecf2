"""A project document to a Project. Every key is known, and every value possible, or it is refused."""

import math
from collections.abc import Mapping
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place, listing, near_misses, quoted, suggest
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.located import merged, place_of, require_mapping, spelling, text_at, with_known_keys
from clausegraph.files.sources import Sources
from clausegraph.files.words import name_among, squeezed
from clausegraph.importers import layouts
from clausegraph.importers.cells import Sourced
from clausegraph.importers.headings import key_finder
from clausegraph.importers.interface import Answer, Entry, Request
from clausegraph.importers.references import Reference, is_reference, read_reference
from clausegraph.importers.sheets.ledger import account_for_sheets
from clausegraph.project import keys
from clausegraph.project.base import Base, measure_from_base
from clausegraph.project.borrowed_hazard import add_borrowed_values, borrowing_of, lender_named
from clausegraph.project.coercion import coerce, supplied_value
from clausegraph.project.confirmations import read_confirmations
from clausegraph.project.entries import Gatherer
from clausegraph.project.hazard import add_hazard
from clausegraph.project.model import Labels, Project, Supplied
from clausegraph.project.office import read_assumptions, read_office
from clausegraph.project.other_code import SetAside
from clausegraph.project.stacking import Stack
from clausegraph.project.stated_hazard import StatedHazard
from clausegraph.rules.model import Input, Rule, Scope
from clausegraph.rules.ruleset import RuleSet


def with_header_keys(document: Mapping[Any, Any], place: Place) -> Mapping[str, Any]:
    spelt = {squeezed(key): key for key in (*keys.HEADER_KEYS, keys.GIVEN)}
    return with_known_keys(document, lambda text: spelt.get(squeezed(text), ""), place)


def read_project(
    document: Mapping[Any, Any], rules: RuleSet, place: Place, sources: Sources, hazard_from: str = ""
) -> Project:
    """`hazard_from` is an edition whose spectrum stands in for the hazard values, if the rules allow that."""
    project = Project(
        rules,
        place,
        title=text_at(document, "title", place),
        files=sources.digests,
        paths=sources.paths,
        warnings=sources.warnings,
        passed_over=sources.passed_over,
    )
    project.title_block = {key: text_at(document, key, place) for key in keys.TITLE_BLOCK}
    project.office = read_office(document, place, sources)
    project.assumptions = read_assumptions(document, place)
    reader = _Reader(project, sources, hazard_from)
    hazard_file = reader.read(document)
    read_confirmations(project, document)
    earlier = set(project.warnings)
    add_hazard(project, document, hazard_file)
    if reader.hazard.lender and (borrowing := borrowing_of(rules)):
        name, asked_at = reader.hazard.lender
        site = _read_site(document, lender_named(rules, name, asked_at), place, sources)
        add_borrowed_values(project, site, borrowing, asked_at)
        reader.set_aside.keep(site.rules)
    elif rules.outline.counterpart and not rules.outline.localities:
        reader.set_aside.paths |= dict.fromkeys(
            key for key in ("locality", *keys.COORDINATES) if key in document
        )
    project.hazard_warnings = [warning for warning in project.warnings if warning not in earlier]
    project.warnings += reader.set_aside.warnings()
    account_for_sheets(sources)
    return project


def _read_site(document: Mapping[Any, Any], rules: RuleSet, place: Place, sources: Sources) -> Project:
    """The project without its lists of entries, which the other code need not be able to read."""
    own = Sources(sources.folder, sources.uploads)
    own.digests, own.paths, own.passed_over = sources.digests, sources.paths, sources.passed_over
    left_out = {keys.BASE, keys.CONFIRMED, *(scope.key for scope in rules.scopes.values())}
    site = merged({}, document)
    for key in [key for key in site if squeezed(str(key)) in left_out]:
        del site[key]
    return read_project(site, rules, place, own)


class _Reader:
    def __init__(self, project: Project, sources: Sources, hazard_from: str) -> None:
        self.project, self.rules, self.sources = project, project.rules, sources
        self.set_aside = SetAside(self.rules)
        self.hazard = StatedHazard(project, sources, self.supply, self.set_aside, hazard_from)
        # The entries of each scope that lie at or below the base.
        self.left_out: dict[str, list[str]] = {}
        self.brought: dict[tuple[str, Labels], object] = {}

    def read(self, document: Mapping[Any, Any]) -> Reference | None:
        """Read all but the hazard file, which is returned, since the site decides what to take from it."""
        root = self.project.place
        # The ordered scope comes first, as other scopes' values may depend on its order.
        scopes = sorted(self.rules.scopes.values(), key=lambda scope: not scope.order_by)
        others = (*keys.HEADER_KEYS, *(scope.key for scope in scopes))
        document = with_known_keys(
            document, key_finder(keys.inputs_at(self.rules, ""), {squeezed(k): k for k in others}), root
        )
        # Every name is learnt first, because one scope's entries refer to another's.
        entries = {scope.name: self.gather(document, scope) for scope in scopes}
        self.project.entries = {
            scope: {name: each.place for name, each in found.items()} for scope, found in entries.items()
        }
        self.require_modest_size()
        self.read_keys(document, root, "", (), others)
        for scope in scopes:
            inputs = keys.inputs_at(self.rules, scope.name)
            for name, values, place in entries[scope.name].values():
                self.read_keys(values, place, scope.name, (name,), (), inputs)
            if scope.order_by:
                self.put_in_order(scope)
        return self.hazard.read(document)

    def gather(self, document: Mapping[Any, Any], scope: Scope) -> dict[str, Entry]:
        root = self.project.place
        base = Base(text_at(document, keys.BASE, root), place_of(document, keys.BASE, root))
        if keys.BASE in document and not base.name:
            raise InputError(f"{keys.BASE} has no value.", base.place, "Write one, or remove the key.")
        gatherer = Gatherer(self.project, scope, self.sources, base)
        entries = gatherer.gather(document.get(scope.key), place_of(document, scope.key, root))
        self.left_out[scope.name] = []
        if scope.order_by:
            elevations = Stack(self.project, scope, entries, gatherer.clues).elevations(base)
            self.left_out[scope.name] = measure_from_base(self.project, scope, entries, elevations, base)
        return {name: entry for name, entry in entries.items() if name not in self.left_out[scope.name]}

    def require_modest_size(self) -> None:
        for per in {rule.per for rule in self.rules.rules.values()}:
            if math.prod(len(self.project.entries[scope]) for scope in per) > limits.INSTANCES:
                what = " times ".join(self.rules.scopes[scope].key for scope in per)
                raise InputError(
                    f"{what} is over {limits.INSTANCES}.", self.project.place, "Split the project."
                )

    def read_keys(
        self,
        entry: Mapping[Any, Any],
        place: Place,
        scope: str,
        labels: Labels,
        others: tuple[str, ...],
        inputs: Mapping[str, Input] | None = None,
    ) -> None:
        inputs = inputs or keys.inputs_at(self.rules, scope)
        for key in entry:
            if key in inputs:
                self.supply(inputs[key], entry, key, place, labels)
            elif key == keys.GIVEN:
                self.read_given(entry[key], place_of(entry, key, place), scope, labels)
            elif key not in others:
                self.foreign_key(entry, key, place, scope, [*others, *inputs, keys.GIVEN])

    def foreign_key(
        self, entry: Mapping[Any, Any], key: Any, parent: Place, scope: str, known: list[str]
    ) -> None:
        """A key of another edition is noted, so that one file serves them all. Any other is an error."""
        place = place_of(entry, key, parent)
        for other in keys.other_editions(self.rules):
            if declared := keys.inputs_at(other, scope).get(key):
                if len(declared.per) < 2 and not declared.refers_to and entry[key] is not None:
                    entry = {key: coerce(domain_of(other, declared), entry[key], place, other.name)}
                if entry[key] and entry[key] != declared.default:
                    self.project.warnings.append(
                        f"{place.path} is ignored: {self.rules.name} does not use it."
                    )
                return
        if self.set_aside.takes(scope, key, entry[key], place):
            return
        if self.rules.outline.counterpart or not near_misses(key, known):
            # The key that was meant may be another code's.
            known = [*known, *(each for each in self.set_aside.spellings(scope) if near_misses(key, [each]))]
        fix = suggest(key, known, most=12)
        if not near_misses(key, known):
            elsewhere = [name for name, each in self.rules.inputs.items() if each.key == key]
            if elsewhere:
                fix = (
                    f"It belongs at {listing((keys.key_path(self.rules, name) for name in elsewhere), 'or')}."
                )
            elif key in keys.givens_at(self.rules, scope):
                fix = f"It is computed. To supply your own value, write given: {{{key}: ...}}."
        raise InputError(f"Unknown key {quoted(key)}.", place, fix)

    def read_given(self, given: object, place: Place, scope: str, labels: Labels) -> None:
        rules = keys.givens_at(self.rules, scope)
        given = require_mapping(given, place)
        for name in given:
            if name not in self.rules.rules and self.set_aside.takes_given(scope, name):
                continue
            if name not in rules:
                rule = self.rules.rules.get(name)
                fix = suggest(name, rules, most=8)
                if rule and keys.home(rule) != scope:
                    fix = f"Move it under {self.rules.scopes[rule.per[0]].key if rule.per else 'the top level'}."
                raise InputError(f"{quoted(name)} cannot be given here.", place_of(given, name, place), fix)
            self.supply(rules[name], given, name, place, labels)

    def supply(self, entry: Input | Rule, container: Any, key: Any, parent: Place, labels: Labels) -> None:
        place, value = place_of(container, key, parent), container[key]
        if len(labels) < len(entry.per):
            self.supply_each(entry, container, key, parent, labels)
            return
        if value is None:
            raise InputError(f"{key} has no value.", place, "Write one, or remove the key.")
        if isinstance(entry, Input) and key in layouts.SINGLE_KEYS and labels and is_reference(value):
            value = self.read_table(entry, container, place, labels, self.rules.ordered_scope).value
        origin = "project" if isinstance(entry, Input) else "given"
        if isinstance(entry, Input) and entry.refers_to:
            name, place, origin = (
                (*value, value.origin)
                if isinstance(value, Sourced)
                else (spelling(container, key), place, origin)
            )
            supplied = Supplied(self.entry_named(entry.refers_to, name, place), origin, place)
        else:
            supplied = supplied_value(domain_of(self.rules, entry), value, place, self.rules.name, origin)
        if self.project.supplied.setdefault(entry.name, {}).setdefault(labels, supplied) is not supplied:
            raise InputError(f"{', '.join(labels)} is given twice.", supplied.place, "Keep one.")

    def read_table(self, entry: Input, container: Any, place: Place, labels: Labels, scope: str) -> Answer:
        """An input from the file that it names, whose rows are for `scope`."""
        reference = read_reference(container[entry.key], place, self.sources, layouts.INPUT_OPTIONS)
        names = list(self.project.entries[scope])
        request = Request(entry, labels[-1], self.rules.scopes[scope], names, self.left_out[scope], container)
        answer = layouts.read_input(reference, request)
        inputs = keys.inputs_at(self.rules, keys.home(entry))
        for key, value in answer.companions.items():
            if key not in inputs or key in container:
                continue
            # Two tables may bring the same companion.
            earlier = self.brought.setdefault((key, labels), value)
            if earlier is value:
                self.supply(inputs[key], answer.companions, key, place, labels)
            elif isinstance(earlier, Sourced) and isinstance(value, Sourced) and earlier.value != value.value:
                cause = (
                    f"{value.origin} and {earlier.origin} disagree on {key} ({inputs[key].title.lower()})."
                )
                raise InputError(cause, place, "Take both from the same analysis.")
        return answer

    def supply_each(
        self, entry: Input | Rule, container: Any, key: Any, parent: Place, labels: Labels
    ) -> None:
        """A value for each entry of a second scope, matched by name."""
        scope = self.rules.scopes[entry.per[len(labels)]]
        place, names, by_name = (
            place_of(container, key, parent),
            self.project.entries[scope.name],
            container[key],
        )
        is_partial = getattr(entry, "partial", True)
        if isinstance(entry, Input) and is_reference(by_name) and "file" not in names:
            answer = self.read_table(entry, container, place, labels, scope.name)
            by_name, is_partial = answer.value, is_partial or answer.is_partial
        if not isinstance(by_name, Mapping):
            if not getattr(entry, "uniform", False):
                example = ", ".join(f"{name}: ..." for name in list(names)[:2])
                raise InputError(
                    f"{key} needs a value for each {scope.name}.",
                    place,
                    f"Write {{{example}}}, or name a table.",
                )
            for name in names:
                self.supply(entry, container, key, parent, (*labels, name))
            return
        for name, value in by_name.items():
            at = value.place if isinstance(value, Sourced) else place_of(by_name, name, place)
            if self.is_left_out(scope.name, str(name)):
                self.sources.pass_over(f"{at.path}: at or below the base.")
                continue
            label = self.entry_named(scope.name, str(name), at)
            self.supply(entry, by_name, name, place, (*labels, label))
        lacking = [name for name in names if (*labels, name) not in self.project.supplied.get(entry.name, {})]
        if lacking and not is_partial:
            raise InputError(
                f"{key} lacks {listing(lacking[:8])}.", place, f"Give every {scope.name} a value."
            )

    def is_left_out(self, scope: str, name: str) -> bool:
        return not name_among(name, self.project.entries[scope]) and bool(
            name_among(name, self.left_out[scope])
        )

    def entry_named(self, scope: str, name: str, place: Place) -> str:
        names = self.project.entries[scope]
        if self.is_left_out(scope, name):
            raise InputError(
                f"The {scope} {quoted(name)} is at or below the base.", place, "Name one above it."
            )
        if (found := name_among(name, names)) is None:
            fix = suggest(name, names) or f"Add it under {self.rules.scopes[scope].key}."
            raise InputError(f"There is no {scope} named {quoted(name)}.", place, fix)
        return found

    def put_in_order(self, scope: Scope) -> None:
        places, key = self.project.entries[scope.name], self.rules.inputs[scope.order_by].key
        supplied = self.project.supplied.get(scope.order_by, {})
        by_rank: dict[float, str] = {}
        for name, place in places.items():
            if (name,) not in supplied:
                raise InputError(
                    f"{key} is missing.", place, f"Give every {scope.name} its {key}.", f"{place.path}.{key}"
                )
            rank, _, at, _ = supplied[(name,)]
            if rank in by_rank:
                cause = f"{name} and {by_rank[rank]} have the same {key}, {rank:g}."
                raise InputError(cause, at, "Correct one, or merge the two.")
            by_rank[rank] = name
        self.project.entries[scope.name] = {name: places[name] for _, name in sorted(by_rank.items())}
