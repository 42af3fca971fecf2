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
from clausegraph.rules.assembly import edition_named, layer_at
from clausegraph.rules.inheritance import lineage
from clausegraph.rules.layer import Layer, bundled_names
from clausegraph.rules.ruleset import RuleSet


class Library:
    """The rule sets on offer: those bundled, and the folders named when the server was started."""

    def __init__(self, folders: Sequence[str] = (), editions: Sequence[str] = ()) -> None:
        self.overlays = {name: name for name in bundled_names("overlay")} | {
            last_name(each): each for each in folders
        }
        self._load = lru_cache(maxsize=32)(api.load)
        self.editions = {name: name for name in api.editions()}
        for source in editions:
            # A fault in the folder is reported now, in the terminal.
            self._load(source, ())
            name = edition_named(source) or (Path(source).resolve().name if os.path.isdir(source) else source)
            if "+" in name or (
                self.editions.setdefault(name, source) != source and not edition_named(source)
            ):
                fix = "Give each folder a name of its own, with no +. Name an overlay with --overlay."
                raise InputError(f"{quoted(name)} cannot be offered under that name.", Place(source), fix)

    def offered(self, name: str) -> str:
        """The edition on offer that a project means. Only a path's last name counts, so none leads to the disk."""
        last = last_name(name.rstrip("/\\"))
        return edition_named(name) or (last if last in self.editions and not edition_named(last) else "")

    def family(self, rules: RuleSet) -> list[str]:
        """The editions on offer that descend from the same first edition."""
        return [name for name, layers in self._lineages.items() if layers[0].name == rules.outline.layers[0]]

    def comparable(self, body: Mapping[str, Any]) -> list[str]:
        """The family of the project's edition; or, if it names none on offer, every edition."""
        document = with_header_keys(require_mapping(body.get("project"), Place(path="project")), Place())
        name = self.offered(text_at(document, "edition", Place()).partition("+")[0])
        return self.family(self.edition(name).rule_set) if name else list(self.editions)

    @cached_property
    def _lineages(self) -> dict[str, list[Layer]]:
        return {
            name: lineage(layer_at(source, Place(), Path(), "edition"))
            for name, source in self.editions.items()
        }

    @property
    def titles(self) -> dict[str, str]:
        manifests = {name: layers[-1].manifest for name, layers in self._lineages.items()}
        return {name: each.get("words", {}).get("short_title", name) for name, each in manifests.items()}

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

    def project(self, body: Mapping[str, Any], edition: str = "") -> Project:
        document = dict(
            with_header_keys(require_mapping(body.get("project"), Place(path="project")), Place())
        )
        rules = self.edition(
            edition or text_at(document, "edition", Place()), texts_at(document, "overlays", Place())
        )
        document.pop("overlays", None)
        files = require_mapping(body.get("files", {}), Place(path="files"))
        return api.open_project(
            document, rules, files={last_name(name): decoded(each) for name, each in files.items()}
        )


def decoded(content: object) -> bytes:
    try:
        return base64.b64decode(str(content), validate=True)
    except (binascii.Error, ValueError):
        raise InputError("A file's content is not base64.", fix="Upload it again.") from None
