"""What the terminal summary and the workbench show. The rule set's manifest names the figures."""

from typing import NamedTuple

from clausegraph.evaluation.frame import Position
from clausegraph.output.content import phrases as say
from clausegraph.output.content.answer import Answer, answer_at
from clausegraph.output.content.model import as_plain
from clausegraph.output.content.naming import Names, titled, value_text
from clausegraph.record.reasons import lower_first
from clausegraph.record.record import Record
from clausegraph.record.step import Step
from clausegraph.rules.ruleset import RuleSet


class Grid(NamedTuple):
    """Steps by entry of the ordered scope, top first. A step is None where it has no value."""

    scope: str
    labels: list[str]
    columns: list[list[Step | None]]

    def headings(self) -> list[Step]:
        return [next(step for step in column if step) for column in self.columns]


class Block(NamedTuple):
    """The figures of the building, or of one direction, component or member."""

    scope: str
    label: str
    answer: Answer | None
    all_figures: list[Step]
    # Those that the answer does not already give.
    figures: list[Step]
    grid: Grid | None


def blocks(record: Record) -> list[Block]:
    found = [_block(record, "", "", {})]
    for scope in record.rules.scopes:
        if scope != record.rules.ordered_scope:
            entries = enumerate(record.frame.entries[scope])
            found += [_block(record, scope, name, {scope: index}) for index, name in entries]
    return [block for block in found if block.answer or block.figures or block.grid or not block.scope]


def _block(record: Record, scope: str, label: str, position: Position) -> Block:
    rules = record.rules
    scopes = {
        name: rules.signatures[name].scopes for name in rules.outline.summary if name in rules.signatures
    }
    own = [
        step for name, per in scopes.items() if per == {*position} and (step := record.known(name, position))
    ]
    headline = rules.signatures.get(rules.outline.headline)
    answer = answer_at(record, position) if headline and headline.scopes == {*position} else None
    told = {answer.force.name, *(force.name for force, _ in answer.raised)} if answer else set()
    if answer and answer.parts and (stack := rules.outline.presentation.front_page.stack):
        told.update(stack.replaces)
    figures = [step for step in own if step.name not in told]
    return Block(scope, label, answer, own, figures, _grid(record, scope, position))


def stands_apart(rules: RuleSet) -> bool:
    """Whether figures by the ordered scope alone need a table of their own, as no other scope's takes them in."""
    shown = [rules.signatures[name].scopes for name in rules.outline.summary if name in rules.signatures]
    headline = rules.signatures.get(rules.outline.headline)
    leading = headline.scopes if headline else rules.scopes
    others = [scope for scope in leading if scope != rules.ordered_scope]
    return not any({scope, rules.ordered_scope} in shown for scope in others)


def _grid(record: Record, scope: str, position: Position) -> Grid | None:
    rules, ordered = record.rules, record.rules.ordered_scope
    scopes = {
        name: rules.signatures[name].scopes for name in rules.outline.summary if name in rules.signatures
    }
    has_grid = {scope, ordered} in scopes.values() if scope else stands_apart(rules)
    if not has_grid or not (labels := record.frame.entries.get(ordered)):
        return None
    is_leading = not scope or scope in getattr(
        rules.signatures.get(rules.outline.headline), "scopes", (scope,)
    )
    columns = [
        [record.known(name, {**position, ordered: index}) for index in reversed(range(len(labels)))]
        for name, per in scopes.items()
        if per == {scope, ordered} or (per == {ordered} and is_leading)
    ]
    columns = [column for column in columns if any(column)]
    return Grid(ordered, list(reversed(labels)), columns) if columns else None


def cautions(record: Record) -> list[str]:
    """What must be read before any result."""
    lines = [say.WARNING.format(warning=warning) for warning in record.warnings]
    names = Names(record)
    given = "; ".join(
        f"{lower_first(titled(step))}, {as_plain(names.stated(step))}"
        if isinstance(step.value, float)
        else f"{lower_first(titled(step))}: {value_text(record.rules, step)}"
        for step in record.given
    )
    return lines + ([f"{say.GIVEN}: {given}."] if given else [])


def weak_titles(rules: RuleSet, clause: str, names: list[str]) -> list[str]:
    """Rules by their titles, and a table's columns by their headings."""
    is_table = any(table.clause == clause for table in rules.tables.values())
    return [
        lower_first(rules.definitions[name].title)
        if name in rules.definitions and not is_table
        else name.replace("_", " ")
        for name in names
    ]


def unconfirmed(record: Record) -> str:
    parts = []
    for clause, names in record.weak_links().items():
        titles = weak_titles(record.rules, clause, names)
        titles[2:] = [say.AND_MORE.format(count=len(titles) - 2)] if len(titles) > 3 else titles[2:]
        parts.append(f"{clause} ({'; '.join(titles)})")
    return say.UNCONFIRMED_RULES.format(clauses=", ".join(parts)) if parts else ""
