"""Project files as the page holds them."""

import base64
import math
import re
from collections.abc import Mapping
from typing import Any

from clausegraph import api, limits
from clausegraph.errors import InputError, Place, listing
from clausegraph.files.documents import parse_document
from clausegraph.files.located import check_format, require_mapping, spelling, text_at, with_known_keys
from clausegraph.files.text import decode
from clausegraph.files.words import squeezed
from clausegraph.importers.headings import key_finder
from clausegraph.importers.references import is_reference
from clausegraph.importers.sheets.grids import NAME
from clausegraph.project import keys
from clausegraph.project.reader import with_header_keys
from clausegraph.record.enclosure import is_record
from clausegraph.rules.assembly import edition_named
from clausegraph.workbench.archives import unzipped
from clausegraph.workbench.requests import Library

_TEXT_KEYS = (NAME, "title", "case", "sheet", keys.BASE, *keys.TITLE_BLOCK)
_NAMES_EDITION = re.compile(r"""^["' ]*edition["' ]*:""", re.IGNORECASE | re.MULTILINE)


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


def opened_job(uploads: Mapping[str, bytes], library: Library) -> dict[str, Any]:
    """The one project among some files, any of which may be a zip, with its text and the other files."""
    files: dict[str, bytes] = {}
    for name, content in uploads.items():
        files |= unzipped(content, name) if name.lower().endswith(".zip") else {name: content}
    documents = [name for name in files if name.lower().endswith((".yaml", ".yml"))]
    documents = documents or [name for name in files if name.lower().endswith(".json")]
    # An office's file may be chosen with the project that names it.
    projects = [
        name for name in documents if _NAMES_EDITION.search(decode(files[name], Place(name)))
    ] or documents
    if len(projects) != 1:
        cause = (
            f"There are several jobs here: {listing(projects)}."
            if projects
            else "No saved job is among these files."
        )
        raise InputError(cause, fix="Choose one job, together with any tables that it uses.")
    name, content = projects[0], files.pop(projects[0])
    if is_record(
        parse_document(decode(content, Place(name)), name) if len(content) <= limits.YAML_BYTES else None
    ):
        raise InputError(
            "This is the record of a calculation, not a job.", Place(name), "Check it on the Jobs page."
        )
    return {
        "name": name,
        "project": opened(content, name, library),
        "source": "" if name.lower().endswith(".json") else decode(content, Place(name)),
        "files": {each: base64.b64encode(data).decode() for each, data in files.items()},
    }
