"""A starter project for any rule set: each of its inputs, described and left blank."""

import json

from clausegraph.expression.units import display_unit
from clausegraph.project import keys
from clausegraph.rules.model import Input
from clausegraph.rules.ruleset import RuleSet


def blank_project(rules: RuleSet, edition: str) -> str:
    """`edition` is how the project is to name the rules."""
    lines = [
        f"format: {keys.PROJECT_FORMAT}",
        "title:",
        f"edition: {json.dumps(edition, ensure_ascii=False)}",
        "",
    ]
    if rules.outline.localities:
        lines.append("locality:")
    lines += [_line(entry, "") for entry in keys.inputs_at(rules, "").values()]
    for scope in rules.scopes.values():
        if not scope.count:
            lines += ["", f"{scope.key}:", f"  - name: {scope.name} 1"]
            lines += [_line(entry, "    ") for entry in keys.inputs_at(rules, scope.name).values()]
    return "\n".join(lines) + "\n"


def _line(entry: Input, indent: str) -> str:
    facts = [entry.title, display_unit(entry.unit)]
    facts.append("true or false" if entry.type == "boolean" else " | ".join(map(str, entry.choices)))
    facts += [f"by {scope}" for scope in entry.per[1:]]
    if entry.default is not None:
        facts.append(f"default {entry.default}")
    comment = " ".join("; ".join(filter(None, facts)).split())
    return f"{f'{indent}{entry.key}:':24}  # {comment}"
