"""Whether a clause applied to a project, and why or why not."""

from clausegraph.evaluation.frame import Position
from clausegraph.expression.printer import with_signs
from clausegraph.output.content.catalogue import select
from clausegraph.output.writers.plain import paragraphs, wrap
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Condition, Step
from clausegraph.record.working import Working
from clausegraph.rules.clauses import covers
from clausegraph.rules.model import Rule


def clause_text(record: Record, clause: str) -> str:
    blocks = [[f"{clause} under {record.rules.title}"]]
    for rule in (each for each in select(record.rules, clause) if isinstance(each, Rule) and not each.args):
        lines = [f"{rule.clause}  {rule.title}"]
        if empty := [record.rules.scopes[scope].key for scope in rule.per if not record.frame.entries[scope]]:
            lines.append(f"    {rule.name} does not apply, since the project has no {empty[0]}.")
        # One level stands for the rest.
        for position in (
            at for at in record.frame.positions(rule.per) if not at.get(record.rules.ordered_scope)
        ):
            lines += wrap(with_signs(_outcome(record, rule, position, clause)), "    ")
        blocks.append(lines)
    return paragraphs(blocks)


def _outcome(record: Record, rule: Rule, position: Position, clause: str) -> str:
    step = record.derivation.step(rule.name, position)
    if step.state != KNOWN:
        return f"{step.id} {'does not apply' if step.state == 'not_applicable' else 'cannot be found'}, since {step.reason}."
    if covers(clause, step.clause) or covers(clause, rule.clause):
        if isinstance(step.value, bool) and step.worked and step.worked.op != "boolean":
            return f"{step.id}: {step.outcome()}, since {Condition(step.worked, step.value)}."
        return f"{step.id} = {step.quantity}"
    scratch = Step(step.id, step.label, step.kind, rule, step.where)
    working = Working(record.derivation.find, scratch, record.derivation.evaluation, position)
    failed = [
        case.when
        for case in rule.cases
        if case.when and covers(clause, case.clause) and working.recorded(case.when) is False
    ]
    why = "; or ".join(dict.fromkeys(str(Condition(working.work(when), False)) for when in failed))
    return f"{step.id} follows {step.clause}. {clause} does not apply{f', since {why}' if why else ''}."
