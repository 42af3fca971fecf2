"""The warnings that rules raise, in words."""

import re

from clausegraph.evaluation.frame import Position
from clausegraph.project import keys
from clausegraph.record.derivation import Derivation
from clausegraph.record.step import KNOWN, Step


def warning_text(derivation: Derivation, warning: Step, position: Position) -> str:
    """With the value of each rule that it names in braces."""

    def value(match: re.Match[str]) -> str:
        rule = derivation.rules.rules.get(match[1])
        if rule is None or rule.args or not set(rule.per) <= position.keys():
            return match[0]
        step = derivation.step(rule.name, position)
        return step.quantity if step.state == KNOWN else f"({step.title}, not known)"

    message = re.sub(r"\{(\w+)\}", value, derivation.rules.rules[warning.name].message)
    where = f"{', '.join(warning.where.values())}: " if warning.where else ""
    return f"{where}{message} ({warning.clause})"


def hazard_warnings(derivation: Derivation) -> list[str]:
    """Those that concern the hazard values and no entry, so that a spectrum alone can carry them."""
    rules, found = derivation.rules, []
    hazard = {entry.name for entry in keys.inputs_at(rules, "", keys.HAZARD).values()}
    for name, rule in rules.rules.items():
        needed = rules.needed_by([name]) & rules.inputs.keys() if rule.kind == "warning" else set()
        if needed & hazard and not rule.per and not any(rules.inputs[each].per for each in needed):
            step = derivation.step(name, {})
            if step.state == KNOWN and step.value:
                found.append(warning_text(derivation, step, {}))
    return found
