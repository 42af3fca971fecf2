"""Opening and saving project files, and reading rows pasted from a spreadsheet."""

import math
from collections.abc import Mapping
from typing import Any

import yaml

from clausegraph import api, limits
from clausegraph.errors import InputError, Place, quoted, suggest
from clausegraph.files.documents import parse_document
from clausegraph.files.located import check_format, require_mapping, spelling, text_at, with_known_keys
from clausegraph.files.text import decode
from clausegraph.files.words import squeezed
from clausegraph.importers.headings import key_finder
from clausegraph.importers.references import is_reference
from clausegraph.importers.sheets.grids import NAME
from clausegraph.project import keys
from clausegraph.project.pasted import read_pasted
from clausegraph.project.reader import with_header_keys
from clausegraph.rules.assembly import edition_named
from clausegraph.rules.ruleset import RuleSet
from clausegraph.workbench.requests import Library

_TEXT_KEYS = (NAME, "title", "case", "sheet", keys.BASE, *keys.TITLE_BLOCK)


def opened(content: bytes, name: str, library: Library | None = None) -> dict[str, Any]:
    """A project file as JSON, with every key kept, and those that the form shows spelt as it spells them."""
    place = Place(name)
    if len(content) > limits.YAML_BYTES:
        raise InputError("This is too large to be a project file.", place, "Choose the .yaml or .json file.")
    document = with_header_keys(require_mapping(parse_document(decode(content, place), name), place), place)
    check_format(document, place, keys.PROJECT_FORMAT)
    edition = edition_named(text_at(document, "edition", place))
    offered = library and library.offered(text_at(document, "edition", place).partition("+")[0])
    rules = (
        library.edition(offered) if library and offered else api.load(edition or api.editions()[-1])
    ).rule_set
    scopes = {squeezed(scope.key): scope.key for scope in rules.scopes.values()}
    document = with_known_keys(document, key_finder(keys.inputs_at(rules, ""), scopes), place)
    for scope in rules.scopes.values():
        entries, find = document.get(scope.key), key_finder(keys.inputs_at(rules, scope.name), {NAME: NAME})
        if isinstance(entries, dict) and not is_reference(entries):
            entries.update({name: {} for name, entry in entries.items() if entry is None})
            # JavaScript puts keys such as 2 first, and the order of levels can matter.
            if scope.order_by and all(isinstance(entry, dict) for entry in entries.values()):
                for name, entry in entries.items():
                    entry[NAME] = str(name)
                entries = document[scope.key] = list(entries.values())
        if isinstance(entries, dict | list) and not is_reference(entries):
            for key in entries if isinstance(entries, dict) else range(len(entries)):
                if isinstance(entries[key], dict) and not is_reference(entries[key]):
                    entries[key] = with_known_keys(entries[key], find, place)
    if isinstance(hazard := document.get(keys.HAZARD), dict):
        document[keys.HAZARD] = with_known_keys(hazard, edition_named, place)
    return dict(_plain(document)) | ({"edition": edition} if edition else {})


def _plain(value: Any) -> Any:
    """Names keep their spelling, so that level 1.10 is not saved as 1.1."""
    if isinstance(value, dict):
        return {
            key: spelling(value, key) if key in _TEXT_KEYS and type(each) in (int, float) else _plain(each)
            for key, each in value.items()
        }
    if isinstance(value, list):
        return list(map(_plain, value))
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def saved(project: Mapping[str, Any]) -> str:
    document = {"format": keys.PROJECT_FORMAT, **project}
    parts = (
        yaml.safe_dump(
            {key: value},
            sort_keys=False,
            allow_unicode=True,
            width=120,
            default_flow_style=None if isinstance(value, dict | list) else False,
        )
        for key, value in document.items()
    )
    return "".join(parts)


def pasted_rows(edition: api.Edition, key: str, text: str, base: str = "") -> dict[str, Any]:
    rules: RuleSet = edition.rule_set
    scopes = {scope.key: scope for scope in rules.scopes.values()}
    if key not in scopes:
        raise InputError(f"There is no table of {quoted(key)}.", fix=suggest(key, scopes))
    rows, warnings = read_pasted(rules, scopes[key], text, base)
    return {"rows": rows, "warnings": warnings}
