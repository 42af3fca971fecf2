"""A saved record as a project again, under its own rules or under today's."""

import os
from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place, listing, quoted
from clausegraph.evaluation.domain import can_be_given, domain_of
from clausegraph.files.documents import require_shallow
from clausegraph.files.located import check_format
from clausegraph.files.names import portable
from clausegraph.files.schema import validate
from clausegraph.project.coercion import coerce
from clausegraph.project.localities import add_locality_values
from clausegraph.project.model import Project, Supplied
from clausegraph.project.office import Office
from clausegraph.record.enclosure import read_record, require_record
from clausegraph.record.serialise import RECORD_FORMAT, seal_of
from clausegraph.rules import carried
from clausegraph.rules.assembly import from_layers, layer_at
from clausegraph.rules.layer import Layer, bundled_manifests
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.ruleset import RuleSet

_REPLAY_CAUTIONS = ("Run verify to see how.", "so the record's own copy of its rules is used.")


class MalformedRecordError(InputError):
    """It is a record, but not one that any release wrote."""


class SavedRecord:
    def __init__(self, source: Path | Mapping[str, Any], follows_paths: bool = True) -> None:
        """Without `follows_paths`, no folder that the record names is looked for."""
        self.follows_paths = follows_paths
        self.place = Place("" if isinstance(source, Mapping) else str(source))
        self.content = (
            require_record(dict(source), self.place) if isinstance(source, Mapping) else read_record(source)
        )
        check_format(self.content, self.place, RECORD_FORMAT)
        require_shallow(self.content)
        validate(self.content, "record", self.place.file, MalformedRecordError)
        if any(len(labels) > limits.ENTRIES_PER_SCOPE for labels in self.content["entries"].values()):
            raise MalformedRecordError("It has more entries than a project may.", self.place)
        # Sources that were nowhere to be found, so that the record's own copy stood for them.
        self.uncompared: list[str] = []

    @property
    def is_sealed(self) -> bool:
        return bool(seal_of(self.content) == self.content["digest"])

    @property
    def made_by(self) -> str:
        return str(self.content["versions"].get("clausegraph", ""))

    @cached_property
    def own_rules(self) -> RuleSet | None:
        """A record of format 1 carries none."""
        return carried.rule_set_of(self.content, self.place) if "rules" in self.content else None

    def todays_rules(
        self, moved: Sequence[str] = (), edition: str = "", overlays: Sequence[str] = ()
    ) -> RuleSet:
        """`moved` says where its overlays are now. `edition` replaces its own, and `overlays` add to its own."""
        first, *rest = self.content["sources"]
        if not edition and self.own_rules and not self._located(first, moved):
            self.uncompared = list(self.content["sources"])
            return self.own_rules
        head, *stacked = edition.split("+") if edition and not os.path.isdir(edition) else [edition]
        base = (
            layer_at(head.strip(), self.place, Path(), "edition")
            if edition
            else self._layer(first, moved, "")
        )
        names = self.content["overlays"][-len(rest) :] if rest else []
        layers = [self._layer(source, moved, name) for source, name in zip(rest, names, strict=False)]
        added = [layer_at(name.strip(), self.place, Path(), "overlay") for name in (*stacked, *overlays)]
        return from_layers([base, *layers, *added], first, self.place)

    def _located(self, name: str, moved: Sequence[str]) -> str:
        """A bundled name, or a folder: as named now, where it was, or beside the record."""
        if name in bundled_manifests():
            return name
        name = portable(name)
        folder, last = Path(self.place.file).parent, Path(name).name
        named = [each for each in moved if Path(each).name == last]
        if not self.follows_paths:
            return next(iter(named), "")
        named = named or (list(moved) if len(moved) == 1 else [])
        # A record from elsewhere must not make Windows reach for a network share.
        own = [] if name.startswith("//") else [name, str(folder / name)]
        return next((each for each in (*named, *own, str(folder / last)) if last and os.path.isdir(each)), "")

    def _layer(self, source: str, moved: Sequence[str], name: str) -> Layer:
        if found := self._located(source, moved):
            return layer_at(found, self.place, Path(), "overlay" if name else "edition")
        if self.own_rules is None:
            cause = f"The record used the overlay at {quoted(source)}, which is not there."
            raise InputError(cause, self.place, "Name it with --overlay.")
        self.uncompared.append(source)
        own = [
            each for each in carried.definitions_in(self.content["rules"], self.place) if each.overlay == name
        ]
        written = {each.name: self.own_rules.as_written(each) for each in own}
        return Layer(name, Path(source), {"kind": "overlay"}, written)

    def project(self, rules: RuleSet, as_recorded: bool = False) -> Project:
        """Unless `as_recorded`, bundled values are looked up afresh."""
        content = self.content
        project = Project(
            rules, self.place, content["title"], content["locality"], dict(content["title_block"])
        )
        project.entries = {
            scope: dict.fromkeys(labels, self.place) for scope, labels in content["entries"].items()
        }
        project.confirmed, project.files = dict(content.get("confirmed", {})), dict(content["files"])
        office = content.get("office", {})
        project.office = Office(office.get("name", ""), tuple(office.get("address", ())))
        project.assumptions = tuple(content.get("assumptions", ()))
        project.passed_over = list(content.get("passed_over", ()))
        # Earlier releases saved a replay's cautions among these.
        project.warnings = [
            each for each in content.get("input_warnings", ()) if not each.endswith(_REPLAY_CAUTIONS)
        ]
        project.paths = [Path(self.place.file)] if self.place.file else []
        entries = [
            entry for entry in (*content["inputs"], *content["given"]) if entry.get("origin") != "default"
        ]
        bundled = [entry for entry in entries if entry.get("evidence")]
        is_same_edition = content["edition"].partition("+")[0] == rules.outline.edition
        self._supply(project, [entry for entry in entries if not entry.get("evidence")], is_same_edition)
        has_own_values = any(entry.group and name in project.supplied for name, entry in rules.inputs.items())
        if not as_recorded and project.locality and (bundled or not has_own_values):
            add_locality_values(project, project.locality, self.place)
        if is_same_edition:
            self._supply(project, bundled, is_same_edition)
            project.hazard_note = project.hazard_note or content["hazard_note"]
            project.hazard_problem = None if bundled else project.hazard_problem
        return project

    def _definition(self, rules: RuleSet, entry: Mapping[str, Any]) -> Input | Rule | None:
        """An input that has been renamed is known by its key."""
        if "origin" not in entry:
            rule = rules.rules.get(entry["name"])
            return rule if rule and can_be_given(rule) else None
        by_key = (
            each
            for each in rules.inputs.values()
            if (each.key, set(each.per)) == (entry.get("key"), set(entry["scope"]))
        )
        return rules.inputs.get(entry["name"]) or next(by_key, None)

    def _supply(self, project: Project, entries: list[Any], is_same_edition: bool) -> None:
        """Hazard values belong to one edition, and are never carried to another."""
        rules = project.rules
        unused: dict[str, None] = {}
        for entry in entries:
            definition = self._definition(rules, entry)
            if definition is None:
                unused[entry.get("key", entry["name"])] = None
            elif is_same_edition or not getattr(definition, "group", ""):
                labels = tuple(entry["scope"].get(scope, "") for scope in definition.per)
                value = self._value(project, definition, entry["value"])
                supplied = Supplied(value, entry.get("origin", "given"), self.place, entry.get("evidence"))
                project.supplied.setdefault(definition.name, {}).setdefault(labels, supplied)
        if unused:
            project.warnings.append(
                f"{rules.name} does not use these values of the record: {listing(unused)}."
            )

    def _value(self, project: Project, definition: Input | Rule, written: Any) -> Any:
        if target := getattr(definition, "refers_to", ""):
            if str(written) not in project.entries.get(target, ()):
                raise InputError(f"There is no {target} {quoted(written)}.", self.place)
            return str(written)
        meaning = getattr(definition, "words", {}).get(str(written))
        if meaning is not None:
            return meaning
        return coerce(domain_of(project.rules, definition), written, self.place, project.rules.name)
