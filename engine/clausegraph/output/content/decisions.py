"""A table of conditions, each with the comparison that came closest to changing it."""

import math
from collections.abc import Iterator

from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.output.content import phrases as say
from clausegraph.output.content.facts import comparison_math, is_numeric
from clausegraph.output.content.folding import terms_in
from clausegraph.output.content.model import Align, Inline, Strong, Table, Text, joined
from clausegraph.output.content.selection import Selection
from clausegraph.record.record import Record
from clausegraph.record.step import OPPOSITES, Step, resting_on
from clausegraph.rules.presentation import Decision, DecisionTable


def _comparisons(worked: Node, holds: bool) -> Iterator[Node]:
    """Each as it is true."""
    if worked.op in ("and", "or", "not"):
        for part in worked.args:
            yield from _comparisons(part, holds != (worked.op == "not"))
    elif worked.op in OPPOSITES and all(map(is_numeric, worked.args)):
        yield worked if holds else worked._replace(op=OPPOSITES[worked.op])


def _size(node: Node) -> float:
    """Of a term, or a product of terms."""
    if node.op == "term":
        return float(node.value.value)
    return float(node.value) if node.op == "number" else math.prod(map(_size, node.args))


def _margin(comparison: Node) -> float:
    if any(part.op not in ("term", "number", "*") for side in comparison.args for part in tree.walk(side)):
        return math.inf
    left, right = map(_size, comparison.args)
    return abs(math.log(left / right)) if left > 0 and right > 0 else math.inf


def closest(record: Record, decision: Decision) -> list[tuple[Step, Node]]:
    """For each test, the comparison that found it; or else the one that nearly did."""
    found = record.known(decision.found, {})
    steps = resting_on([found]) if found else []
    chosen = []
    for name in decision.tests:
        tests = [step for step in steps if step.name == name and found and step.value == found.value]
        made = [
            (step, each) for step in tests if step.worked for each in _comparisons(step.worked, step.value)
        ]
        if made:
            chosen.append(min(made, key=lambda pair: _margin(pair[1])))
    return chosen


def figures_behind(record: Record) -> list[Step]:
    """The figures that the tables print, which the working must show."""
    rows = [
        row for table in record.rules.outline.presentation.decisions.values() for row in table.rows.values()
    ]
    return [step for row in rows for _, comparison in closest(record, row) for step in terms_in(comparison)]


def _basis(selection: Selection, step: Step | None, decision: Decision) -> list[Inline]:
    found = selection.record.known(decision.found, {})
    if found is None:
        return [say.DECLARED if step else say.NOT_DECLARED]
    if found.kind == "given":
        return [say.GIVEN]
    notation = selection.names.notation(None)
    comparisons = [
        comparison_math(notation, selection.folding.fold(comparison, [test]))
        for test, comparison in closest(selection.record, decision)
    ]
    basis = joined(comparisons, "; ") or [
        selection.rules.words.nothing_to_compare
        if decision.tests
        else say.ANSWERED.format(title=found.title, value=found.shown)
    ]
    return [*basis, say.ALSO_DECLARED] if step and step.value and not found.value else basis


def decision_table(selection: Selection, table: DecisionTable) -> Table:
    """Conditions with the same basis and answer share a row."""
    rows: dict[tuple[tuple[Inline, ...], str], list[str]] = {}
    for name, decision in table.rows.items():
        if name in selection.rules.rules:
            step = selection.record.known(name, {})
            answer = say.UNKNOWN if step is None else Strong(step.shown) if step.value else step.shown
            key = (tuple(_basis(selection, step, decision)), answer)
            rows.setdefault(key, []).append(selection.rules.rules[name].title)
    cells: list[list[Text]] = [["; ".join(titles), basis, answer] for (basis, answer), titles in rows.items()]
    return Table(
        [f"{table.title} ({table.clause})", say.BASIS, say.FOUND], cells, [Align.WIDE, Align.LEFT, Align.LEFT]
    )
