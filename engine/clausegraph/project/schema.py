"""The JSON Schema of a project file, derived from the rule sets, for completion in an editor."""

from collections.abc import Sequence
from typing import Any

from clausegraph.project import keys
from clausegraph.rules.model import Input, Scope
from clausegraph.rules.ruleset import RuleSet

Schema = dict[str, Any]
_TEXT: Schema = {"type": ["string", "number"]}


def _closed(properties: Schema) -> Schema:
    return {"type": "object", "additionalProperties": False, "properties": properties}


def _value(entry: Input, choices: list[Any]) -> Schema:
    if entry.type == "set":
        return {"type": "array", "items": {"enum": choices}}
    if choices:
        return {"enum": choices}
    if entry.type == "reference":
        return _TEXT
    bounds = {
        "minimum": entry.bounds.min,
        "exclusiveMinimum": entry.bounds.above,
        "maximum": entry.bounds.max,
    }
    return {"type": entry.type} | {word: limit for word, limit in bounds.items() if limit is not None}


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
            value = {"anyOf": [by_name, value]} if entry.uniform else by_name
        properties[key] = {"description": entry.title + (f" ({entry.unit})" if entry.unit else ""), **value}
    if not group:
        properties[keys.GIVEN] = {
            "description": "Results that you supply yourself, by rule name",
            "type": "object",
        }
    return properties


def _entries(scope: Scope) -> Schema:
    entry = {"$ref": f"#/$defs/{scope.name}"}
    return {"anyOf": [{"type": "array", "items": entry}, {"type": "object", "additionalProperties": entry}]}


def project_schema(rule_sets: Sequence[RuleSet]) -> Schema:
    scopes = {name: scope for rules in rule_sets for name, scope in rules.scopes.items()}
    header = dict.fromkeys(keys.HEADER_KEYS, _TEXT) | {
        "format": {"const": keys.PROJECT_FORMAT},
        "edition": {"type": "string", "examples": [rules.name for rules in rule_sets]},
        "overlays": {"type": ["string", "array"], "items": {"type": "string"}},
        keys.HAZARD: _closed({rules.name: _closed(_inputs([rules], "", keys.HAZARD)) for rules in rule_sets}),
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "clausegraph project",
        **_closed(
            header | _inputs(rule_sets, "") | {scope.key: _entries(scope) for scope in scopes.values()}
        ),
        "$defs": {name: _closed({"name": _TEXT} | _inputs(rule_sets, name)) for name in scopes},
    }
