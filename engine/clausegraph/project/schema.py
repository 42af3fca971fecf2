"""The JSON Schema of a project file, derived from the rule sets, for completion in an editor."""

from collections.abc import Sequence
from typing import Any

from clausegraph.importers.interface import STEP
from clausegraph.importers.layouts import SINGLE_KEYS
from clausegraph.project import keys
from clausegraph.project.borrowed_hazard import borrowing_of
from clausegraph.project.office import ASSUMPTIONS, OFFICE
from clausegraph.rules.model import Input, Scope
from clausegraph.rules.ruleset import RuleSet

Schema = dict[str, Any]
_TEXT: Schema = {"type": ["string", "number"]}
_FILE_NAME: Schema = {
    "type": "string",
    "pattern": r"\.\w{3,4}$",
    "description": "A file, from the project's folder",
}
_STEP: Schema = {STEP: {"type": ["number", "string"], "description": "In place of elevation (m)"}}
_TABLE_OPTIONS: Schema = dict.fromkeys(
    ("sheet", "direction", "column", "designation", "tower", "diaphragm"), _TEXT
) | {
    "file": _FILE_NAME,
    "case": {"description": "The ETABS load case, or a list of them"},
    "case_type": {"enum": ["static", "spectrum"], "description": "Where the export does not say"},
    **{
        key: {"type": ["string", "array"], "description": "For a table with no units"}
        for key in ("unit", "units")
    },
    "order": {"enum": ["top_first", "bottom_first"]},
    "columns": {"type": "object", "description": "The heading of each key that has another"},
    "ignore": {"type": "array", "description": "Headings of columns that are not to be read"},
}
_TABLE: Schema = {
    "anyOf": [
        _FILE_NAME,
        {"type": "object", "required": ["file"], "additionalProperties": False, "properties": _TABLE_OPTIONS},
    ]
}


def _closed(properties: Schema) -> Schema:
    return {"type": "object", "additionalProperties": False, "properties": properties}


def _or_table(schema: Schema) -> Schema:
    return {"anyOf": [schema, {"$ref": "#/$defs/table"}]}


def _value(entry: Input, choices: list[Any]) -> Schema:
    if entry.type == "set":
        return {"type": "array", "items": {"enum": choices}}
    if choices:
        return {"enum": choices}
    if entry.type in ("reference", "boolean"):
        return _TEXT if entry.type == "reference" else {"type": "boolean"}
    bounds = {
        "minimum": entry.bounds.min,
        "exclusiveMinimum": entry.bounds.above,
        "maximum": entry.bounds.max,
    }
    # Text is a number with its unit, or arithmetic.
    number = {"type": [entry.type, "string"], "pattern": "[0-9]"}
    return number | {word: limit for word, limit in bounds.items() if limit is not None}


def _inputs(rule_sets: Sequence[RuleSet], scope: str, group: str = "") -> Schema:
    versions: dict[str, list[Input]] = {}
    for rules in rule_sets:
        for key, entry in keys.inputs_at(rules, scope, group).items():
            versions.setdefault(key, []).append(entry)
    properties = {}
    for key, entries in versions.items():
        entry = entries[-1]
        value = _value(entry, list(dict.fromkeys(choice for each in entries for choice in each.choices)))
        if len(entry.per) > 1:
            by_name = {"type": "object", "additionalProperties": value}
            value = _or_table({"anyOf": [by_name, value]} if entry.uniform else by_name)
        elif key in SINGLE_KEYS:
            value = _or_table(value)
        properties[key] = {"description": entry.title + (f" ({entry.unit})" if entry.unit else ""), **value}
    if not group:
        properties[keys.GIVEN] = {
            "description": "Results that you supply yourself, by rule name",
            "type": "object",
        }
    return properties


def _entries(scope: Scope) -> Schema:
    entry = {"$ref": f"#/$defs/{scope.name}"}
    listed = [{"type": "array", "items": _or_table(entry)}, {"type": "object", "additionalProperties": entry}]
    return _or_table({"anyOf": listed})


def _hazard(rules: RuleSet) -> Schema:
    if borrowing_of(rules):
        return _closed(_inputs([rules], "", keys.HAZARD) | {keys.FROM: _TEXT})
    file = dict.fromkeys(("file", "sheet", "designation", keys.LOCALITY), _TEXT)
    return {"anyOf": [_closed(_inputs([rules], "", keys.HAZARD) | file), _FILE_NAME]}


def project_schema(rule_sets: Sequence[RuleSet]) -> Schema:
    scopes = {name: scope for rules in rule_sets for name, scope in rules.scopes.items() if not scope.count}
    header = dict.fromkeys(keys.HEADER_KEYS, _TEXT) | {
        "format": {"const": keys.PROJECT_FORMAT},
        "edition": {"type": "string", "examples": [rules.name for rules in rule_sets]},
        keys.BASE: _TEXT
        | {"description": "The level where ground motion enters. It and those below are left out."},
        "overlays": {"type": ["string", "array"], "items": {"type": "string"}},
        OFFICE: {
            "description": "The office's name, address and logo; or the file that holds them.",
            "type": ["string", "object"],
        },
        ASSUMPTIONS: {
            "description": "The engineer's own, printed in the report.",
            "type": ["string", "array"],
        },
        keys.CONFIRMED: {
            "description": "How each duty was met, by Sentence",
            "type": "object",
            "additionalProperties": {"type": "string"},
        },
        keys.HAZARD: _or_table(_closed({rules.name: _hazard(rules) for rules in rule_sets})),
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "clausegraph project",
        **_closed(
            header | _inputs(rule_sets, "") | {scope.key: _entries(scope) for scope in scopes.values()}
        ),
        "$defs": {"table": _TABLE}
        | {
            name: _closed({"name": _TEXT} | (_STEP if scope.order_by else {}) | _inputs(rule_sets, name))
            for name, scope in scopes.items()
        },
    }
