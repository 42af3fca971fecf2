"""A result's derivation as a hand calculation: symbol = formula = numbers = result."""

from clausegraph.output.content import phrases as say
from clausegraph.output.content.inputs import by_name, origin_of
from clausegraph.output.content.model import Block, as_plain
from clausegraph.output.content.naming import titled, value_text
from clausegraph.output.content.selection import Selection
from clausegraph.output.content.verdicts import outcome
from clausegraph.output.content.working import Working
from clausegraph.output.writers.plain import columns, paragraphs, wrap
from clausegraph.output.writers.text import block_lines
from clausegraph.record.reasons import lower_first
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step, resting_on


def explanation_text(record: Record, path: str, full: bool = False) -> str:
    target = record.step(path)
    selection = Selection(record, [target], folded=not full and target.state == KNOWN, pinned=[target])
    ordered = record.rules.ordered_scope
    inputs = [step for step in selection.steps if step.kind == "input" and step.state == KNOWN]
    working = Working(selection, [])
    figures = [figure for _, figure in selection.in_order(selection.figures.values(), keep_apart=False)]
    by_level = [figure.steps for figure in figures if ordered in figure.first.where and figure.steps[1:]]
    blocks: list[Block] = [*working.lines(figures)]
    if target.kind == "input" and target.state != KNOWN:
        blocks.append(selection.lines.line(target))
    tables = list(working.by_level(by_name([step for step in inputs if ordered in step.where]), by_level))
    readings = [
        f"{say.READING.format(number=number)} {text}" for text, number in selection.lines.readings.items()
    ]
    return paragraphs(
        [
            [f"{target.id}: {titled(target)}", record.rules.title],
            _inputs(selection, inputs),
            *block_lines([*working.legend(figures), *blocks, *tables]),
            [line for reading in readings for line in wrap(reading)],
            _conclusion(selection, target),
        ]
    )


def _inputs(selection: Selection, inputs: list[Step]) -> list[str]:
    """By where they came from. Those by level are named here, and their values stand in the table."""
    ordered, names = selection.rules.ordered_scope, selection.names
    by_origin: dict[str, list[tuple[str, str]]] = {}
    for group in by_name(inputs):
        is_tabled = ordered in group[0].where
        for step in group[:1] if is_tabled else group:
            if is_tabled:
                row = (say.BY.format(scope=ordered), step.title)
            elif isinstance(step.value, float):
                row = (as_plain(names.stated(step)), titled(step))
            else:
                row = (value_text(selection.rules, step), titled(step))
            by_origin.setdefault(origin_of(group) if is_tabled else step.origin, []).append(row)
    lines = []
    for origin, rows in by_origin.items():
        lines += [*wrap(f"{say.INPUTS} ({origin})"), *columns(rows, "<", "    ")]
    return lines


def _conclusion(selection: Selection, target: Step) -> list[str]:
    if target.state != KNOWN:
        return [say.NO_VALUE.format(name=target.id)]
    value = outcome(target) if target.kind == "check" else value_text(selection.rules, target)
    lines = [f"{target.id} = {value}"]
    if target.evidence:
        grade = target.evidence.replace("_", " ")
        weak = (step for step in resting_on([target]) if step.weak_grade == target.evidence)
        titles = "; ".join(dict.fromkeys(lower_first(step.title) for step in weak))
        lines += wrap(say.WEAKEST.format(grade=grade) + (say.FROM.format(sources=titles) if titles else ""))
    return lines
