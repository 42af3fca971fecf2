"""What a definition says, in a few lines of text or as a fingerprint."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from clausegraph.expression.numbers import SUPPLIED_DIGITS, shown
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.rules.model import GRADES, Bounds, Definition, Input, Model, Rule, Scenario, Table


def kind_of(definition: Definition) -> str:
    return str(getattr(definition, "kind", type(definition).__name__.lower()))


def heading_of(definition: Definition) -> str:
    arguments = getattr(definition, "args", None)
    return f"{definition.name}({', '.join(arguments)})" if arguments else definition.name


def formula_lines(definition: Definition) -> list[str]:
    """What a definition says, one line for each condition or case."""
    if isinstance(definition, Scenario):
        return [f"{name} = {to_text(node)}" for name, node in definition.replaces.items()]
    if isinstance(definition, Model):
        return [
            f"solver {definition.solver}",
            *(f"{name} = {to_text(node)}" for name, node in definition.inputs.items()),
        ]
    if isinstance(definition, Input):
        default = "" if definition.default is None else f", default {definition.default}"
        default += f", otherwise {definition.otherwise}" if definition.otherwise else ""
        return [f"input {definition.key}: {definition.unit or definition.type}{default}"]
    if not isinstance(definition, Rule):
        return []
    lines = [f"applies if {to_text(definition.applies_if)}"] if definition.applies_if else []
    lead = {"rule": f"{heading_of(definition)} = ", "check": "passes if "}.get(definition.kind, "shown if ")
    for case in definition.cases:
        text = lead + to_text(case.expr) if case.expr else f"refused: {case.refuse}"
        if len(definition.cases) > 1 or case.when:
            text = f"{f'when {to_text(case.when)}' if case.when else 'otherwise'}: {text}"
        lines.append(text + (f"   [{case.clause}]" if case.clause else ""))
    return lines + ([f"waived if {to_text(definition.waived_if)}"] if definition.waived_if else [])


def cell_shown(table: Table, row: Mapping[str, Any], column: str) -> str:
    return "" if row[column] is None else shown(row[column], table.columns[column].words, SUPPLIED_DIGITS)


def readings_of(definition: Definition) -> list[str]:
    parts = (definition, *getattr(definition, "cases", ()))
    return list(dict.fromkeys(filter(None, (getattr(part, "reading", "") for part in parts))))


def grades_of(definition: Definition) -> list[str]:
    """The grades found in a definition, its cases and its cells, strongest first."""
    if isinstance(definition, Table):
        found = {definition.grade(row, name) for row in definition.rows for name in definition.columns}
    else:
        found = {getattr(part, "evidence", "") for part in (definition, *getattr(definition, "cases", ()))}
    return [grade for grade in GRADES if grade in found]


def substance(definition: Definition) -> object:
    """What a definition says, apart from its wording, clause and grade."""
    if isinstance(definition, Rule):
        cases = [(case.when, case.expr) for case in definition.cases]
        return (
            definition.kind,
            definition.per,
            definition.unit,
            definition.args,
            definition.applies_if,
            definition.waived_if,
            cases,
        )
    if isinstance(definition, Table):
        rows = {
            definition.identity(row): [row[name] for name in definition.columns] for row in definition.rows
        }
        return (definition.arguments, definition.ends, list(definition.columns), rows)
    if isinstance(definition, Input):
        # Choices that come from a table are reported with that table.
        choices = () if definition.choices_from else definition.choices
        return (
            definition.key,
            definition.type,
            definition.per,
            definition.unit,
            definition.bounds,
            definition.default,
            choices,
            *filter(None, (definition.otherwise, definition.implied_by)),
        )
    if isinstance(definition, Model):
        return definition.solver, dict(definition.inputs)
    assert isinstance(definition, Scenario)
    return dict(definition.replaces)


def wording_of(definition: Definition) -> dict[str, str]:
    """The words that a reader sees, which no value rests on."""
    return {
        key: getattr(definition, key, "") for key in ("title", "symbol", "note", "message", "reading", "hint")
    }


def digest_of(definition: Definition) -> str:
    """A fingerprint of what a definition says, its clauses and its grades. Wording does not enter it."""

    def plain(part: object) -> object:
        if isinstance(part, Node):
            return to_text(part)
        if isinstance(part, Bounds):
            return [part.min, part.above, part.max]
        if isinstance(part, dict):
            return [[plain(key), plain(value)] for key, value in part.items()]
        return [plain(each) for each in part] if isinstance(part, list | tuple) else part

    clauses = [definition.clause, *(case.clause for case in getattr(definition, "cases", ()))]
    content = json.dumps(plain([substance(definition), clauses, grades_of(definition)]))
    return hashlib.sha256(content.encode()).hexdigest()[:16]
