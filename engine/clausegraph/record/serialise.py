"""The record as plain data, laid out as schemas/record.schema.json describes."""

import hashlib
import json
import platform
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from clausegraph.expression.printer import to_text
from clausegraph.record.step import KNOWN, Step, in_numbers, in_symbols
from clausegraph.rules import carried
from clausegraph.rules.describe import digest_of
from clausegraph.rules.model import Rule
from clausegraph.version import build

if TYPE_CHECKING:
    from clausegraph.record.record import Record

RECORD_FORMAT = 2


def record_to_dict(record: "Record") -> dict[str, Any]:
    used = [each for step in record.used for each in (step.definition, *(cell.table for cell in step.cells))]
    names = {each.name for each in used} | {name for step in record.used for name in step.scenarios}
    content = {
        "format": RECORD_FORMAT,
        "versions": {
            "clausegraph": build(),
            "numpy": np.__version__,
            "python": platform.python_version(),
        },
        "title": record.project.title,
        "title_block": dict(record.project.title_block),
        "edition": record.edition,
        "rule_sets": list(record.rules.outline.layers),
        "overlays": list(record.rules.outline.overlays),
        "sources": list(record.rules.outline.sources),
        "files": dict(record.project.files),
        "entries": {scope: list(labels) for scope, labels in record.frame.entries.items()},
        "locality": record.project.locality,
        "office": {"name": record.project.office.name, "address": list(record.project.office.address)},
        "assumptions": list(record.project.assumptions),
        "hazard_note": record.hazard_note,
        "warnings": record.warnings,
        # What the files' readers warned of, which a replay cannot find again.
        "input_warnings": list(record.project.warnings),
        "passed_over": list(record.project.passed_over),
        "given": [_heading(step) | {"value": step.plain_value, "unit": step.unit} for step in record.given],
        "results": _copied(record.results),
        "checks": [check.to_dict() for check in record.checks],
        "confirmed": dict(record.project.confirmed),
        "compliance": [standing.to_dict() for standing in record.compliance],
        "compliance_note": record.rules.outline.sentences.partial if record.rules.outline.sentences else "",
        "reminders": [_reminder(step, record.rules.rules[step.name]) for step in record.reminders],
        "unconfirmed": [{"clause": clause, "names": names} for clause, names in record.weak_links().items()],
        "inputs": [_input(step, step in record.used) for step in record.inputs],
        "steps": [step_to_dict(step) for step in record.steps],
        "not_applicable": [
            _heading(step)
            | {"id": ".".join([*where.values(), step.name]), "scope": where, "reason": step.reason}
            for step, where in record.not_applicable
        ],
        "not_computed": [_heading(step) | {"reason": step.reason} for step in record.not_computed],
        "rule_digests": {name: digest_of(record.rules.definitions[name]) for name in sorted(names)},
    }
    # This comes last, when every table row that the record needs has been looked up.
    scopes = [scope for scope, labels in record.frame.entries.items() if labels]
    definitions = carried.needed_for(record.rules, scopes, record.project.supplied)
    content["rules"] = carried.carry(record.rules, definitions, record.derivation.evaluation.rows_read())
    return content | {"digest": seal_of(content)}


def record_text(content: Mapping[str, Any]) -> str:
    """JSON with a line for each step, check or rule file. It is ASCII, which no shell's redirection garbles."""

    def written(part: Any, depth: int) -> str:
        indent = " " * (depth + 1)
        if isinstance(part, list) and part and isinstance(part[0], dict):
            lines = [json.dumps(each, separators=(",", ":"), allow_nan=False) for each in part]
            return "[\n" + ",\n".join(indent + line for line in lines) + "]"
        if isinstance(part, dict) and part and depth < 2:
            lines = [f"{json.dumps(key)}: {written(value, depth + 1)}" for key, value in part.items()]
            return "{\n" + ",\n".join(indent + line for line in lines) + "}"
        return json.dumps(part, allow_nan=False)

    return written(content, 0) + "\n"


def seal_of(record: Mapping[str, Any]) -> str:
    """A digest of a record's content, which reformatting the file does not change."""

    def uniform(part: Any) -> Any:
        if isinstance(part, dict):
            return {key: uniform(value) for key, value in part.items()}
        if isinstance(part, list):
            return [uniform(each) for each in part]
        return int(part) if isinstance(part, float) and part.is_integer() else part

    content = uniform({key: value for key, value in record.items() if key != "digest"})
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _copied(branch: Any) -> Any:
    return {key: _copied(value) for key, value in branch.items()} if isinstance(branch, dict) else branch


def _heading(step: Step) -> dict[str, Any]:
    return {
        "id": step.id,
        "name": step.name,
        "scope": dict(step.where),
        "clause": step.clause,
        "title": step.title,
    }


def _reminder(step: Step, rule: Rule) -> dict[str, Any]:
    entry = _heading(step) | {"message": rule.message, "evidence": step.evidence or rule.evidence}
    return entry | {"needs": list(step.needs)} if step.needs else entry


def _input(step: Step, is_used: bool) -> dict[str, Any]:
    return _heading(step) | {
        "value": step.plain_value,
        "unit": step.unit,
        "key": step.key,
        "origin": step.origin,
        "evidence": step.evidence,
        "used": is_used,
    }


def step_to_dict(step: Step) -> dict[str, Any]:
    why = " and ".join(map(str, step.conditions))
    return _heading(step) | {
        "kind": step.kind,
        "rule_set": step.definition.source,
        "overlays": step.overlays,
        "formula": step.formula and to_text(step.formula),
        "working": in_symbols(step.worked) if step.worked and step.interpolates else None,
        "substituted": step.worked and in_numbers(step.worked),
        "value": step.plain_value,
        "unit": step.unit,
        "case": {"title": step.case, "why": why} if why or step.case else None,
        "governing": step.governing and to_text(step.governing),
        "cells": [
            {
                "table": cell.table.clause,
                "row": dict(cell.row),
                "column": cell.column,
                "value": cell.value,
                "evidence": cell.evidence,
            }
            for cell in step.cells
        ],
        "inputs": [used.id for used in step.uses if used.state == KNOWN],
        "readings": step.readings,
        "own_evidence": step.own_evidence,
        "evidence": step.evidence,
    }
