"""What a job's tables hold, for its grids; and the part of a job that an analysis export gives."""

from collections.abc import Mapping
from typing import Any

from clausegraph import api
from clausegraph.errors import ClausegraphError, InputError, Place, quoted, suggest
from clausegraph.files.documents import parse_document
from clausegraph.files.located import text_at
from clausegraph.files.sources import Sources, last_name
from clausegraph.importers.references import is_reference
from clausegraph.project import keys
from clausegraph.project.from_export import ALWAYS_LEFT, starter_from
from clausegraph.project.pasted import read_pasted, rows_in
from clausegraph.workbench.requests import Library, decoded, document_in, files_in
from clausegraph.workbench.wording import reworded


def pasted_rows(edition: api.Edition, key: str, text: str, base: str = "") -> dict[str, Any]:
    scopes = {scope.key: scope for scope in edition.rule_set.scopes.values()}
    if key not in scopes:
        raise InputError(f"There is no table of {quoted(key)}.", fix=suggest(key, scopes))
    rows, warnings = read_pasted(edition.rule_set, scopes[key], text, base)
    # A converted value would otherwise fill its cell with digits that mean nothing.
    rows = [
        {key: float(f"{each:.7g}") if isinstance(each, float) else each for key, each in row.items()}
        for row in rows
    ]
    return {"rows": rows, "warnings": [reworded(each, edition.rule_set) for each in warnings]}


def table_rows(library: Library, body: Mapping[str, Any]) -> dict[str, list[dict[str, Any]]]:
    """By scope. A table that cannot be read gives no rows here, and the calculation says why."""
    rules, document = library.edition_for(body).rule_set, document_in(body)
    found = {}
    for scope in rules.scopes.values():
        written = document.get(scope.key)
        named = [each for each in (written if isinstance(written, list) else [written]) if is_reference(each)]
        try:
            base = text_at(document, keys.BASE, Place())
            found[scope.key] = (
                rows_in(rules, scope, named, Sources(uploads=files_in(body)), base) if named else []
            )
        except ClausegraphError:
            found[scope.key] = []
    return found


def from_export(library: Library, body: Mapping[str, Any]) -> dict[str, Any]:
    """The keys that point at the export's tables, what is left to choose, and the load cases that it offers."""
    rules, name = library.edition_for(body).rule_set, last_name(str(body.get("name", "")))
    starter = starter_from(Sources(uploads={name: decoded(body.get("content", ""))}), name)
    document = parse_document(starter.text)
    return {
        "keys": {
            scope.key: _stated(document[scope.key])
            for scope in rules.scopes.values()
            if document.get(scope.key)
        },
        "left": [reworded(each, rules) for each in starter.left_to_choose if each not in ALWAYS_LEFT],
        "open_cases": starter.open_cases,
    }


def _stated(value: Any) -> Any:
    """Without the keys that the starter leaves blank."""
    if isinstance(value, Mapping):
        return {key: _stated(each) for key, each in value.items() if each is not None}
    return list(map(_stated, value)) if isinstance(value, list) else value
