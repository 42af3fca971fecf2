"""What a definition says, in a few lines of text."""

from clausegraph.expression.printer import to_text
from clausegraph.rules.model import GRADES, Definition, Input, Rule, Scenario, Table


def kind_of(definition: Definition) -> str:
    return str(getattr(definition, "kind", type(definition).__name__.lower()))


def heading_of(definition: Definition) -> str:
    arguments = getattr(definition, "args", None)
    return f"{definition.name}({', '.join(arguments)})" if arguments else definition.name


def formula_lines(definition: Definition) -> list[str]:
    """What a definition says, one line for each condition or case."""
    if isinstance(definition, Scenario):
        return [f"{name} = {to_text(node)}" for name, node in definition.replaces.items()]
    if isinstance(definition, Input):
        default = "" if definition.default is None else f", default {definition.default}"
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
