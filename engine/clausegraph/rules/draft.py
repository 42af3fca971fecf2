"""The files of a new overlay, which restate some definitions for a user to edit."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import yaml

from clausegraph.errors import InputError, Place
from clausegraph.files.folders import write_folder
from clausegraph.rules import writer
from clausegraph.rules.layer import MANIFEST, bundled_manifests
from clausegraph.rules.model import Definition, Input, Table
from clausegraph.rules.ruleset import RuleSet

RULES_FILE = "changes.yaml"
# What a definition says, as against how it is worded and shown.
EDITABLE = (
    "applies_if",
    "expr",
    "cases",
    "demand",
    "relation",
    "limit",
    "holds",
    "when",
    "waived_if",
    "with",
)
_ADVICE = """\
# Edit what should change, and delete the rest. An entry that is left as it is changes nothing.
# A key that is not stated, such as title, clause or unit, is inherited.
# In a formula, `inherited` stands for the present one, as in expr: 1.2 * inherited.
# A changed formula or table cell is graded unconfirmed, unless you add evidence.
"""


def editable_keys(rules: RuleSet, definition: Definition) -> dict[str, Any]:
    entry = writer.entry_of(rules.as_written(definition))
    return {key: entry[key] for key in EDITABLE if key in entry}


def table_file(table: Table) -> str:
    """Without the columns of grades, since each changed cell is graded anew."""
    return writer.table_text(table, list(table.rows), with_grades=False)


def manifest_text(name: str, parent: str, title: str = "") -> str:
    manifest = {"format": 1, "name": name, "title": title, "kind": "overlay", "parent": parent}
    return _dumped({key: value for key, value in manifest.items() if value})


def overlay_name(words: str) -> str:
    """A name that a manifest accepts."""
    return re.sub(r"[^a-z0-9]+", "_", words.lower()).strip("_") or "overlay"


def rules_text(entries: Iterable[tuple[Definition, str, Mapping[str, Any]]], advice: str = "") -> str:
    """Each entry is a definition, the section to put it in, and the keys to state."""
    sections: dict[str, list[str]] = {}
    for definition, section, keys in entries:
        unit = getattr(definition, "unit", "")
        # A comment ends at any line break, so none may be left in it.
        comment = " ".join(f"{definition.clause}  {definition.title}{f' ({unit})' if unit else ''}".split())
        lines = [f"# {comment}", *_dumped({definition.name: dict(keys)}).splitlines()]
        sections.setdefault(section, []).extend(f"  {line}" for line in lines)
    blocks = ["\n".join([f"{section}:", *lines]) for section, lines in sections.items()]
    return advice + "\n".join(["format: 1", *blocks]) + "\n"


def write_draft(rules: RuleSet, definitions: Iterable[Definition], folder: Path) -> list[Path]:
    """Inputs are left out, since they hold no formula."""
    chosen = [each for each in definitions if not isinstance(each, Input)]
    if not chosen:
        raise InputError(
            "No rule or table was named.", fix="Name one, or a clause; `clausegraph rules list` has them all."
        )
    if rules.outline.overlays:
        raise InputError(
            f"{rules.name} already has an overlay.", fix=f"Start from {rules.outline.edition} alone."
        )
    if os.path.lexists(folder):
        raise InputError(
            "It already exists, and was left as it is.", Place(str(folder)), "Name a new folder."
        )
    entries: list[tuple[Definition, str, Mapping[str, Any]]] = []
    files = {}
    for definition in chosen:
        if isinstance(definition, Table):
            # The mark lets Excel read accents.
            files[f"{definition.name}.csv"] = "\ufeff" + table_file(definition)
            entries.append((definition, "tables", {"file": f"{definition.name}.csv"}))
        else:
            entries.append((definition, writer.section_of(definition), editable_keys(rules, definition)))
    manifest = manifest_text(overlay_name(folder.name), _as_parent(rules, folder))
    files = {MANIFEST: manifest, RULES_FILE: rules_text(entries, _ADVICE), **files}
    write_folder(folder, files)
    return [folder / name for name in files]


def _as_parent(rules: RuleSet, folder: Path) -> str:
    source = rules.outline.sources[0]
    if source in bundled_manifests():
        return source
    try:
        return Path(os.path.relpath(source, folder)).as_posix()
    except ValueError:
        # They are on different drives.
        return Path(source).resolve().as_posix()


def _dumped(content: Mapping[str, Any]) -> str:
    return yaml.safe_dump(dict(content), sort_keys=False, allow_unicode=True, width=116)
