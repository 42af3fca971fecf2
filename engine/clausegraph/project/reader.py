"""A project document to a Project. Every key is known, and every value possible, or it is refused."""

from collections.abc import Iterator, Mapping
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place, listing, quoted, suggest
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.located import place_of, spelling
from clausegraph.project import keys
from clausegraph.project.coercion import coerce
from clausegraph.project.localities import add_locality_values
from clausegraph.project.model import Labels, Project, Supplied
from clausegraph.rules.assembly import editions
from clausegraph.rules.model import Input, Rule, Scope
from clausegraph.rules.ruleset import RuleSet


def require_mapping(value: object, place: Place) -> Mapping[Any, Any]:
    if not isinstance(value, Mapping):
        found = "nothing" if value is None else quoted(value)
        raise InputError(f"Expected keys with values, found {found}.", place, "Write key: value.")
    return value


def text_at(container: Mapping[Any, Any], key: str, parent: Place) -> str:
    if container.get(key) is None:
        return ""
    if isinstance(container[key], Mapping | list):
        raise InputError(f"{key} must be text.", place_of(container, key, parent), "Put it in quotes.")
    # Control characters have no place in a title, and some formats cannot hold them.
    return "".join(char if char.isprintable() else " " for char in spelling(container, key)).strip()


def texts_at(container: Mapping[Any, Any], key: str, parent: Place) -> list[str]:
    """A list of texts, or one written alone."""
    items = container.get(key)
    if not isinstance(items, list | tuple):
        return [] if items is None else [text_at(container, key, parent)]
    return [text_at({key: item}, key, parent) for item in items]


def check_format(document: Mapping[Any, Any], place: Place, newest: int) -> None:
    found = document.get("format", 1)
    if isinstance(found, bool) or found not in range(1, newest + 1):
        raise InputError(
            f"This release reads format {newest}, not {quoted(found)}.",
            place_of(document, "format", place),
            f"Upgrade clausegraph, or write format: {newest}.",
        )


def read_project(document: Mapping[Any, Any], rules: RuleSet, place: Place) -> Project:
    project = Project(rules, place, title=text_at(document, "title", place))
    project.title_block = {key: text_at(document, key, place) for key in keys.TITLE_BLOCK}
    _Reader(project).read(document)
    if locality := text_at(document, "locality", place):
        add_locality_values(project, locality, place_of(document, "locality", place))
    return project


class _Reader:
    def __init__(self, project: Project) -> None:
        self.project, self.rules = project, project.rules

    def read(self, document: Mapping[Any, Any]) -> None:
        root, scopes = self.project.place, self.rules.scopes.values()
        # Every name is learnt first, because one scope's entries refer to another's.
        entries = {scope.name: self.named_entries(document, scope) for scope in scopes}
        self.read_keys(document, root, "", (), (*keys.HEADER_KEYS, *(scope.key for scope in scopes)))
        self.read_hazard(document)
        for scope in scopes:
            for name, entry in entries[scope.name].items():
                self.read_keys(entry, self.project.entries[scope.name][name], scope.name, (name,), ("name",))
            if scope.order_by:
                self.put_in_order(scope)

    def named_entries(self, document: Mapping[Any, Any], scope: Scope) -> dict[str, Mapping[Any, Any]]:
        places = self.project.entries[scope.name] = {}
        found = {}
        for name, entry, place in self.listed(document, scope):
            if not name or not name.isprintable():
                raise InputError(f"This {scope.name} has no printable name.", place, "Add name: with one.")
            if name in found:
                raise InputError(f"Two {scope.key} are named {quoted(name)}.", place, "Rename one.")
            found[name], places[name] = entry, place
        return found

    def listed(
        self, document: Mapping[Any, Any], scope: Scope
    ) -> Iterator[tuple[str, Mapping[Any, Any], Place]]:
        """A scope's entries, written as a list of named mappings or as a mapping by name."""
        items = document.get(scope.key)
        place = place_of(document, scope.key, self.project.place)
        if items is None:
            return
        if not isinstance(items, list | tuple | Mapping):
            raise InputError(f"Expected a list of {scope.key}, found {quoted(items)}.", place, "List them.")
        if len(items) > limits.ENTRIES_PER_SCOPE:
            raise InputError(f"There are over {limits.ENTRIES_PER_SCOPE} {scope.key}.", place, "Split them.")
        for key in items if isinstance(items, Mapping) else range(len(items)):
            entry = require_mapping(items[key], place_of(items, key, place))
            name = (
                str(key)
                if isinstance(items, Mapping)
                else text_at(entry, "name", place_of(items, key, place))
            )
            yield name, entry, place_of(items, key, place, name)

    def read_keys(
        self, entry: Mapping[Any, Any], place: Place, scope: str, labels: Labels, others: tuple[str, ...]
    ) -> None:
        inputs = keys.inputs_at(self.rules, scope)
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
        fix = suggest(key, known, most=12)
        if not fix.startswith("Did"):
            elsewhere = [name for name, each in self.rules.inputs.items() if each.key == key]
            if elsewhere:
                fix = (
                    f"It belongs at {listing((keys.key_path(self.rules, name) for name in elsewhere), 'or')}."
                )
            elif key in keys.givens_at(self.rules, scope):
                fix = f"It is computed. To supply your own value, write given: {{{key}: ...}}."
        raise InputError(f"Unknown key {quoted(key)}.", place, fix)

    def read_hazard(self, document: Mapping[Any, Any]) -> None:
        if document.get(keys.HAZARD) is None:
            return
        place = place_of(document, keys.HAZARD, self.project.place)
        by_edition = require_mapping(document[keys.HAZARD], place)
        own = self.rules.outline.localities.edition if self.rules.outline.localities else self.rules.name
        inputs = keys.inputs_at(self.rules, "", keys.HAZARD)
        for edition in by_edition:
            at = place_of(by_edition, edition, place)
            if edition not in (own, *editions()):
                fix = f"Hazard values go under their edition, as in hazard: {{{own}: {{...}}}}."
                raise InputError(f"Unknown edition {quoted(edition)}.", at, fix)
            typed = require_mapping(by_edition[edition], at)
            for key in typed if edition == own else ():
                if key not in inputs:
                    raise InputError(
                        f"Unknown key {quoted(key)}.", place_of(typed, key, at), suggest(key, inputs)
                    )
                self.supply(inputs[key], typed, key, at, ())

    def read_given(self, given: object, place: Place, scope: str, labels: Labels) -> None:
        rules = keys.givens_at(self.rules, scope)
        given = require_mapping(given, place)
        for name in given:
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
        if isinstance(entry, Input) and entry.refers_to:
            value = self.entry_named(entry.refers_to, spelling(container, key), place)
        else:
            value = coerce(domain_of(self.rules, entry), value, place, self.rules.name)
        origin = "project" if isinstance(entry, Input) else "given"
        self.project.supplied.setdefault(entry.name, {})[labels] = Supplied(value, origin, place)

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
        if not isinstance(by_name, Mapping):
            if not getattr(entry, "uniform", False):
                example = ", ".join(f"{name}: ..." for name in list(names)[:2])
                raise InputError(
                    f"{key} needs a value for each {scope.name}.", place, f"Write {{{example}}}."
                )
            for name in names:
                self.supply(entry, container, key, parent, (*labels, name))
            return
        for name in by_name:
            label = self.entry_named(scope.name, str(name), place_of(by_name, name, place))
            self.supply(entry, by_name, name, place, (*labels, label))
        lacking = [name for name in names if (*labels, name) not in self.project.supplied.get(entry.name, {})]
        if lacking and not getattr(entry, "partial", True):
            raise InputError(
                f"{key} lacks {listing(lacking[:8])}.", place, f"Give every {scope.name} a value."
            )

    def entry_named(self, scope: str, name: str, place: Place) -> str:
        names = self.project.entries[scope]
        if name not in names:
            fix = suggest(name, names) or f"Add it under {self.rules.scopes[scope].key}."
            raise InputError(f"There is no {scope} named {quoted(name)}.", place, fix)
        return name

    def put_in_order(self, scope: Scope) -> None:
        places, key = self.project.entries[scope.name], self.rules.inputs[scope.order_by].key
        supplied = self.project.supplied.get(scope.order_by, {})
        by_rank: dict[float, str] = {}
        for name, place in places.items():
            if (name,) not in supplied:
                raise InputError(f"{key} is missing.", place, f"Give every {scope.name} its {key}.")
            rank, _, at, _ = supplied[(name,)]
            if rank in by_rank:
                cause = f"{name} and {by_rank[rank]} have the same {key}, {rank:g}."
                raise InputError(cause, at, "Correct one, or merge the two.")
            by_rank[rank] = name
        self.project.entries[scope.name] = {name: places[name] for _, name in sorted(by_rank.items())}
