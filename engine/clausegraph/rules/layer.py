"""One folder of rule files with its manifest: an edition, an included standard or an overlay."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from clausegraph.errors import InputError, Place, RuleError, quoted, suggest
from clausegraph.files.bundled import bundled
from clausegraph.files.documents import read_document
from clausegraph.files.schema import validate
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.model import Definition
from clausegraph.rules.reader import read_rule_file
from clausegraph.rules.tables import inside

MANIFEST = "ruleset.yaml"


@dataclass(frozen=True)
class Layer:
    name: str
    folder: Path
    manifest: Mapping[str, Any]
    definitions: Mapping[str, Definition]

    @property
    def place(self) -> Place:
        return Place(str(self.folder / MANIFEST))


def read_manifest(folder: Path) -> Mapping[str, Any]:
    path = folder / MANIFEST
    if not path.exists():
        return {}
    manifest: Mapping[str, Any] = read_document(inside(folder, MANIFEST, Place(str(path))))
    validate(manifest, "ruleset", str(path), RuleError)
    return manifest


def read_layer(folder: Path) -> Layer:
    if not folder.is_dir():
        raise InputError("There is no such folder of rules.", Place(str(folder)), "Check the name.")
    manifest = read_manifest(folder)
    name = manifest.get("name", folder.resolve().name)
    definitions: dict[str, Definition] = {}
    paths = [path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml")]
    if not paths:
        raise RuleError("The folder holds no rule file.", Place(str(folder)), "Rule files end in .yaml.")
    for path in sorted(paths, key=lambda path: clause_order(path.stem)):
        if path.name != MANIFEST:
            for definition in read_rule_file(inside(folder, path.name, Place(str(path))), name):
                add_once(definitions, definition)
    return Layer(name, folder, manifest, definitions)


def add_once(definitions: dict[str, Definition], definition: Definition) -> None:
    if earlier := definitions.get(definition.name):
        cause = f"{definition.name} is already defined at {earlier.place}."
        raise RuleError(cause, definition.place, "Keep one definition, or rename one.")
    definitions[definition.name] = definition


@cache
def bundled_manifests() -> dict[str, Mapping[str, Any]]:
    return {
        path.parent.name: read_manifest(path.parent)
        for path in sorted(bundled("clauses").glob(f"*/{MANIFEST}"))
    }


def bundled_names(kind: str) -> list[str]:
    return [name for name, manifest in bundled_manifests().items() if manifest.get("kind") == kind]


@cache
def bundled_locality_files() -> list[Path]:
    """Newest first."""
    manifests = reversed(bundled_manifests().items())
    return [
        bundled("clauses") / name / manifest["hazard"]["file"]
        for name, manifest in manifests
        if "hazard" in manifest
    ]


@cache
def bundled_layer(name: str) -> Layer:
    return read_layer(bundled("clauses") / name)


def layer_named(name: str, place: Place) -> Layer:
    """A bundled name, or a folder's path from that of the manifest at `place`."""
    if name in bundled_manifests():
        return bundled_layer(name)
    folder = Path(place.file).parent / name.replace("\\", "/")
    # Someone else's manifest must not make Windows reach for a network share.
    if name.replace("\\", "/").startswith("//") or not os.path.isdir(folder):
        fix = f"{suggest(name, bundled_manifests())} Or give a folder's path from this one, as in ../first_edition."
        raise RuleError(f"There is no rule set {quoted(name)}.", place, fix.strip())
    plain = Path(os.path.normpath(folder))
    return read_layer(plain if plain.resolve() == folder.resolve() else folder)
