"""Definitions as the data of a rule file: the reverse of the reader, less examples and hints for data entry."""

import csv
import io
import math
from collections.abc import Collection, Mapping
from typing import Any

from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import TRUE, Node
from clausegraph.rules.model import Bounds, Case, Definition, Input, Model, Rule, Scenario, Table
from clausegraph.rules.tables import cell_written

Entry = dict[str, Any]


def _stated(entry: Mapping[str, Any]) -> Entry:
    """Without the keys that are at their defaults."""
    return {
        key: value for key, value in entry.items() if value is not False and value not in (None, "", [], {})
    }


def _text(node: Node | None) -> str:
    return to_text(node) if node else ""


def _bounds(bounds: Bounds) -> Entry:
    return {"min": bounds.min, "above": bounds.above, "max": bounds.max}


def _words(words: Mapping[str, float]) -> Entry:
    return {word: "oo" if math.isinf(value) else value for word, value in words.items()}


def _fields(holder: object, *names: str) -> Entry:
    return {name: getattr(holder, name) for name in names}


def section_of(definition: Definition) -> str:
    if isinstance(definition, Rule):
        return f"{definition.kind}s"
    return {Input: "inputs", Table: "tables", Scenario: "scenarios", Model: "models"}[type(definition)]


def entry_of(definition: Definition) -> Entry:
    entry = _fields(definition, "title", "clause", "note", "symbol", "if_true", "if_false", "if_absent")
    if isinstance(definition, Input):
        default = {} if definition.default is None else {"default": definition.default}
        return _stated(entry | _input(definition)) | default
    entry |= _fields(definition, "evidence", "reading")
    if isinstance(definition, Rule):
        return _stated(entry | _rule(definition))
    if isinstance(definition, Table):
        return _stated(entry | _table(definition))
    if isinstance(definition, Model):
        inputs = {name: to_text(node) for name, node in definition.inputs.items()}
        return _stated(entry | {"solver": definition.solver, "with": inputs})
    assert isinstance(definition, Scenario)
    return _stated(entry | {"with": {name: to_text(node) for name, node in definition.replaces.items()}})


def _input(entry: Input) -> Entry:
    return {
        "key": "" if entry.key == entry.name else entry.key,
        "type": "" if entry.type == "number" else entry.type,
        "per": list(entry.per),
        "choices": list(entry.choices),
        "labels": {str(choice): label for choice, label in entry.labels.items()},
        **_fields(entry, "unit", "group", "refers_to", "otherwise", "implied_by", "result"),
        **_bounds(entry.bounds),
    }


def _case(case: Case) -> Entry:
    texts = _fields(case, "refuse", "title", "clause", "evidence", "reading", "usual")
    return _stated({"when": _text(case.when) or "otherwise", "expr": _text(case.expr), **texts})


def _formula(rule: Rule) -> Entry:
    first = rule.cases[0]
    if rule.kind == "rule":
        is_plain = len(rule.cases) == 1 and first == Case(None, first.expr)
        return {"expr": _text(first.expr)} if is_plain else {"cases": list(map(_case, rule.cases))}
    assert first.expr is not None
    if rule.compares:
        demand, limit = map(to_text, first.expr.args)
        return {"demand": demand, "relation": first.expr.op, "limit": limit}
    return {"holds" if rule.kind == "check" else "when": to_text(first.expr)}


def _rule(rule: Rule) -> Entry:
    is_unconditional = all(condition == TRUE for condition in rule.serves.values())
    return {
        "per": list(rule.per),
        "args": dict(rule.args),
        "applies_if": _text(rule.applies_if),
        **_formula(rule),
        "waived_if": _text(rule.waived_if),
        "words": _words(rule.words),
        "empirical": dict(rule.empirical),
        "serves": list(rule.serves)
        if is_unconditional
        else {key: to_text(node) for key, node in rule.serves.items()},
        "asks_for": list(rule.asks_for),
        "qualifies": list(rule.qualifies),
        **_fields(rule, "unit", "message", "result", "supplementary"),
        **_bounds(rule.bounds),
    }


def _table(table: Table) -> Entry:
    columns = {}
    for name, column in table.columns.items():
        # Rules compare a column with texts from rows that may be left out.
        is_compared = column.type == "text" and name != "description" and name not in table.keys
        choices = list(dict.fromkeys((*table.distinct(name), *column.choices))) if is_compared else []
        kind = "" if column.type == "number" else column.type
        spec = {"type": kind, "words": _words(column.words), "choices": choices}
        columns[name] = _stated(spec | _fields(column, "unit", "evidence_from"))
    return {
        "file": f"{table.name}.csv",
        "keys": list(table.keys),
        "columns": columns,
        **_fields(table, "along", "ends"),
    }


def rows_kept(table: Table, keys: Collection[tuple[Any, ...]]) -> list[Mapping[str, Any]]:
    """The rows with those keys. A table needs some row, so with no keys it keeps its first."""
    wanted = keys or [tuple(table.rows[0][key] for key in table.keys)]
    return [row for row in table.rows if tuple(row[key] for key in table.keys) in wanted]


def table_text(table: Table, rows: list[Mapping[str, Any]], with_grades: bool = True) -> str:
    graded = sorted({column.evidence_from for column in table.columns.values()} - {""}) if with_grades else []
    header, text = [*table.columns, *graded], io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(header)
    for row in rows:
        # A row that an overlay added has no grades of its own.
        writer.writerow([cell_written(table, name, row.get(name, table.evidence)) for name in header])
    return text.getvalue()


def changes_to(table: Table, rows: list[Mapping[str, Any]]) -> list[tuple[str, Entry]]:
    """Each layer's changes to those rows, with the layer's name."""
    found = []
    for change in dict.fromkeys(table.changed.values()):
        written = []
        for row in rows:
            if names := [name for name in table.columns if table.change_at(row, name) is change]:
                written.append(
                    {name: cell_written(table, name, row[name]) for name in (*table.arguments, *names)}
                )
        if written:
            entry = _fields(change, "title", "clause", "evidence", "reading") | {"rows": written}
            found.append((change.source, _stated(entry)))
    return found
