"""Whether a clause applied to a project, and why or why not."""

from clausegraph.evaluation.frame import Position
from clausegraph.output.content import phrases as say
from clausegraph.output.content.catalogue import select
from clausegraph.output.content.folding import Folding
from clausegraph.output.content.lines import Lines
from clausegraph.output.content.model import as_plain
from clausegraph.output.content.naming import Names
from clausegraph.output.writers.plain import paragraphs, wrap
from clausegraph.record.reasons import lower_first, together
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN
from clausegraph.rules.clauses import covers
from clausegraph.rules.model import Rule


def clause_text(record: Record, clause: str) -> str:
    blocks = [[say.UNDER.format(clause=clause, code=record.rules.title)]]
    writer = Lines(Names(record), Folding())
    for rule in (each for each in select(record.rules, clause) if isinstance(each, Rule) and not each.args):
        lines = [f"{rule.clause}  {rule.title}"]
        if empty := [record.rules.scopes[scope].key for scope in rule.per if not record.frame.entries[scope]]:
            lines.append(f"    {say.DOES_NOT_APPLY}{say.BECAUSE}{say.HAS_NONE.format(key=empty[0])}.")
        for position in record.frame.positions(rule.per):
            # One level stands for the rest.
            if not position.get(record.rules.ordered_scope):
                place = "".join(f"{label}: " for label in record.frame.labels(position).values())
                lines += wrap(f"{place}{_outcome(writer, rule, position, clause)}.", "    ")
        blocks.append(lines)
    return paragraphs(blocks)


def _outcome(writer: Lines, rule: Rule, position: Position, clause: str) -> str:
    record = writer.names.record
    step = record.derivation.step(rule.name, position)
    if step.state != KNOWN or covers(clause, step.clause) or covers(clause, rule.clause):
        return as_plain(writer.line(step).statement or writer.names.stated(step))
    conditions = [case.when for case in rule.cases if case.when and covers(clause, case.clause)]
    why = str(together(filter(None, (record.reasoner.against([each], position) for each in conditions))))
    text = say.FOLLOWS.format(own=step.clause, other=clause)
    return text + (say.BECAUSE + lower_first(why[:-1]) if why else "")
