"""What the engineer must see to: each reminder that applies, or may."""

from dataclasses import dataclass

from clausegraph.errors import listing
from clausegraph.evaluation.values import NEEDS_INPUT
from clausegraph.project.keys import key_path
from clausegraph.project.model import Project
from clausegraph.record.step import Step
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.model import Rule

_MOST_NAMED = 6


@dataclass(frozen=True)
class Duty:
    """`steps` are its instances. `needs` are the keys that would settle it, or show whether it applies."""

    rule: Rule
    steps: tuple[Step, ...]
    needs: tuple[str, ...]
    confirmation: str
    # Whether the compliance list holds it. Those of other standards stand beside the list.
    is_listed: bool

    @property
    def text(self) -> str:
        places = [", ".join(step.where.values()) for step in self.steps if step.where]
        if len(places) > _MOST_NAMED:
            places = [*places[: _MOST_NAMED - 1], f"{len(places) - _MOST_NAMED + 1} more"]
        return f"{listing(places)}: {self.rule.message}" if places else self.rule.message


def duties_of(project: Project, reminders: list[Step]) -> list[Duty]:
    rules, listed = project.rules, project.rules.outline.sentences
    groups: dict[str, list[Step]] = {}
    for step in sorted(reminders, key=lambda step: clause_order(step.clause)):
        groups.setdefault(step.name, []).append(step)
    duties = []
    for name, steps in groups.items():
        rule = rules.rules[name]
        needs = [key_path(rules, asked) for asked in rule.asks_for]
        needs += [key for step in steps if step.state == NEEDS_INPUT for key in step.needs]
        sentences = listed.cited_in(rule.clause) if listed else []
        confirmations = [project.confirmed.get(clause, "") for clause in sentences or [rule.clause]]
        confirmation = next(filter(None, confirmations), "")
        duties.append(Duty(rule, tuple(steps), tuple(dict.fromkeys(needs)), confirmation, bool(sentences)))
    return duties
