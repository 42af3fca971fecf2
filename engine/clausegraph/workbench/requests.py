"""From a request's JSON to a project. A request names files and rule sets, but never reaches the disk."""

import base64
import binascii
import os
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from clausegraph import api
from clausegraph.errors import InputError, Place, quoted, suggest
from clausegraph.files.located import require_mapping, text_at, texts_at
from clausegraph.files.sources import last_name
from clausegraph.project.model import Project
from clausegraph.project.reader import with_header_keys
from clausegraph.rules.assembly import all_editions, edition_named, layer_at
from clausegraph.rules.inheritance import lineage
from clausegraph.rules.layer import Layer, bundled_manifests, bundled_names
from clausegraph.rules.ruleset import RuleSet


class Library:
    """The rule sets on offer: those bundled, and the folders named when the server was started."""

    def __init__(self, folders: Sequence[str] = (), editions: Sequence[str] = ()) -> None:
        self.overlays = {name: name for name in bundled_names("overlay")} | {
            last_name(each): each for each in folders
        }
        self._load = lru_cache(maxsize=32)(api.load)
        # Those of other codes, which are compared only on request.
        self.others = [name for name in all_editions() if name not in api.editions()]
        self.editions = {name: name for name in (*api.editions(), *self.others)}
        # What a new job starts under.
        self.usual = api.editions()[-1]
        for source in editions:
            # A fault in the folder is reported now, in the terminal.
            self._load(source, ())
            name = edition_named(source) or (Path(source).resolve().name if os.path.isdir(source) else source)
            if "+" in name or (
                self.editions.setdefault(name, source) != source and not edition_named(source)
            ):
                fix = "Give each folder a name of its own, with no +. Name an overlay with --overlay."
                raise InputError(f"{quoted(name)} cannot be offered under that name.", Place(source), fix)
            self.usual = name

    @property
    def main_editions(self) -> list[str]:
        return [name for name in self.editions if name not in self.others]

    def offered(self, name: str) -> str:
        """The edition on offer that a project means. Only a path's last name counts, so none leads to the disk."""
        last = last_name(name.rstrip("/\\"))
        return edition_named(name) or (last if last in self.editions and not edition_named(last) else "")

    def family(self, rules: RuleSet) -> list[str]:
        """The editions on offer that descend from the same first edition."""
        return [name for name, layers in self._lineages.items() if layers[0].name == rules.outline.layers[0]]

    def comparable(self, body: Mapping[str, Any]) -> list[str]:
        """The project's edition with those that the request names, or else with its family or its counterpart."""
        name = self.offered(text_at(document_in(body), "edition", Place()).partition("+")[0])
        if not name:
            return self.main_editions
        rules = self.edition(name).rule_set
        if against := texts_at(body, "against", Place()):
            return list(dict.fromkeys([name, *against]))
        counterpart = rules.outline.counterpart
        return [*([counterpart.of] if counterpart else []), *self.family(rules)]

    @cached_property
    def _lineages(self) -> dict[str, list[Layer]]:
        return {
            name: lineage(layer_at(source, Place(), Path(), "edition"))
            for name, source in self.editions.items()
        }

    @property
    def titles(self) -> dict[str, str]:
        manifests = {name: layers[-1].manifest for name, layers in self._lineages.items()}
        titles = {name: each.get("words", {}).get("short_title", name) for name, each in manifests.items()}
        return {
            name: bundled_manifests()[name].get("title", name) for name in bundled_names("overlay")
        } | titles

    def overlays_for(self, rules: RuleSet) -> list[str]:
        """The bundled overlays amend only the bundled editions."""
        is_bundled = rules.outline.layers[0] in api.editions()
        return [name for name in self.overlays if is_bundled or name not in bundled_names("overlay")]

    @property
    def folders(self) -> list[str]:
        return [
            source
            for source in (*self.editions.values(), *self.overlays.values())
            if source not in bundled_manifests()
        ]

    def edition(self, name: str, overlays: Sequence[str] = ()) -> api.Edition:
        head, *tail = name.split("+")
        if not (known := self.editions.get(self.offered(head))):
            fix = "To use a folder of your own, start with: clausegraph serve --edition FOLDER"
            raise InputError(
                f"Unknown edition {quoted(head)}.",
                Place(path="edition"),
                f"{suggest(head, self.editions)} {fix}",
            )
        for each in (*tail, *overlays):
            if last_name(each) not in self.overlays:
                fix = "To use a folder of your own, start with: clausegraph serve --overlay FOLDER"
                raise InputError(f"The overlay {quoted(each)} is not on offer.", Place(path="overlays"), fix)
        return self._load(known, tuple(self.overlays[last_name(each)] for each in (*tail, *overlays)))

    def label(self, name: str) -> str:
        return self.titles.get(name, name)

    def edition_for(self, body: Mapping[str, Any], name: str = "") -> api.Edition:
        """The project's own edition, or that one, with the project's overlays."""
        document = document_in(body)
        return self.edition(
            name or text_at(document, "edition", Place()), texts_at(document, "overlays", Place())
        )

    def project(self, body: Mapping[str, Any], edition: str | api.Edition = "") -> Project:
        rules = edition if isinstance(edition, api.Edition) else self.edition_for(body, edition)
        document = {key: value for key, value in document_in(body).items() if key != "overlays"}
        return api.open_project(document, rules, files=files_in(body))


def document_in(body: Mapping[str, Any]) -> Mapping[str, Any]:
    return with_header_keys(require_mapping(body.get("project"), Place(path="project")), Place())


def files_in(body: Mapping[str, Any]) -> dict[str, bytes]:
    files = require_mapping(body.get("files", {}), Place(path="files"))
    return {last_name(name): decoded(each) for name, each in files.items()}


def decoded(content: object) -> bytes:
    try:
        return base64.b64decode(str(content), validate=True)
    except (binascii.Error, ValueError):
        raise InputError("A file's content is not base64.", fix="Upload it again.") from None
