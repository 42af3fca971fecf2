"""The floor and its elements, as far as an unfinished job gives them."""

from typing import Any

from clausegraph.errors import ClausegraphError
from clausegraph.project.model import Project
from clausegraph.record.derivation import Derivation
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step
from clausegraph.workbench.layout import written_layout


def plan_view(project: Project, level: str) -> dict[str, Any] | None:
    """Forces come only from a job that can be calculated in full."""
    rules, plan = project.rules, project.rules.outline.presentation.plan
    drawn = written_layout(rules).get("plan")
    derivation = Derivation(project)
    levels = derivation.frame.entries.get(rules.ordered_scope, ())
    if plan is None or drawn is None or not levels:
        return None
    floor = {rules.ordered_scope: levels.index(level) if level in levels else 0}
    scope = rules.rules[plan.angle].per[0]

    def value(name: str, **position: int) -> float | None:
        step = derivation.step(name, floor | position)
        return float(step.value) if step.state == KNOWN else None

    width, depth = map(value, plan.size)
    if not width or not depth:
        return None
    record = _calculated(project)
    elements = []
    for index, name in enumerate(derivation.frame.entries[scope]):
        at = {scope: index}
        force: Step | None = record.known(drawn["force"], floor | at) if record else None
        elements.append(
            {
                "name": name,
                "point": [value(each, **at) for each in plan.point],
                "angle": value(plan.angle, **at),
                "length": next(filter(None, (value(each, **at) for each in plan.lengths)), None),
                "force": force and {"id": force.id, "text": force.quantity},
            }
        )
    return {
        "floors": list(levels),
        "level": levels[floor[rules.ordered_scope]],
        "size": [width, depth],
        "unit": rules.inputs[plan.size[0]].unit,
        "centre": [value(each) for each in plan.centre_of_mass],
        "force_title": rules.rules[drawn["force"]].title,
        "elements": elements,
    }


def _calculated(project: Project) -> Record | None:
    try:
        return Record(project)
    except ClausegraphError:
        return None
