"""What differs between two rule sets: each formula and table cell, old beside new."""

from collections.abc import Collection, Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest

from clausegraph.comparison.differences import MATERIAL, CellChange, Change, Difference
from clausegraph.output.content.model import Align, Block, Heading, Paragraph, Strong, Style, Table, Text
from clausegraph.output.content.study.words import counted, first_of
from clausegraph.output.maths.contrast import contrasted
from clausegraph.output.maths.layout import Math, row, word
from clausegraph.output.maths.written import OTHERWISE, Statement, statements
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.describe import formula_lines, grades_of
from clausegraph.rules.model import Definition, Input, Rule
from clausegraph.rules.ruleset import RuleSet

# Between editions, only so many formulas, and cells of a table, are set out. An overlay's all are.
_MOST_FORMULAS, _MOST_CELLS, _MOST_CLAUSES = 8, 8, 40


def is_amendment(difference: Difference) -> bool:
    return difference.old.outline.edition == difference.new.outline.edition


def changed_formulas(
    difference: Difference, used: Collection[str], reported: Collection[str], studied: Collection[str]
) -> Iterator[Block]:
    """`used` names what the study evaluated, `reported` what it reports, and `studied` the choices that it tries."""
    material = [change for change in difference.changes if change.kind in MATERIAL]
    material.sort(key=lambda change: clause_order(change.definition.clause))
    if difference.hazard_differs:
        yield Paragraph(
            "The bundled hazard values differ between these rule sets, so not all of the change comes from the rules."
        )
    if not material:
        yield Paragraph("No formula or table differs in substance.")
    if is_amendment(difference):
        for change in material:
            yield from _entry(difference, change, None)
            if change.definition.name not in used:
                yield Paragraph("No figure or verdict of this study rests on it.", Style.CAUTION)
        return
    bearing = [change for change in material if change.definition.name in used]
    stated = [change for change in bearing if _is_stated(difference, change)]
    leading = sorted(stated, key=lambda change: _distance(difference, change, reported))
    leading += [change for change in bearing if change not in stated]
    shown = [change for change in bearing if change in leading[:_MOST_FORMULAS]]
    for change in shown:
        yield from _entry(difference, change, _MOST_CELLS, studied)
    yield from _others(
        difference, [change for change in bearing if change not in shown], len(material) - len(bearing)
    )


def _is_stated(difference: Difference, change: Change) -> bool:
    """A table, check or quantity that both editions have, and not a mere step on the way to one."""
    each = change.definition
    if change.kind != "changed" or isinstance(each, Input):
        return False
    if isinstance(each, Rule) and each.kind == "rule":
        is_number = difference.new.signatures[each.name].type == "number"
        return is_number and bool(each.result or each.args or each.unit)
    return True


def _distance(difference: Difference, change: Change, reported: Collection[str]) -> int:
    """How many rules lie between it and what is reported. A table comes first, since its cells are the code's own."""
    if change.cells:
        return 0
    level, graph, steps = {change.definition.name}, difference.new.graph, 0
    while level and level.isdisjoint(reported):
        level, steps = {user for name in level for user in graph.successors(name)}, steps + 1
    return steps if level else len(difference.new.definitions)


def _others(difference: Difference, changes: list[Change], idle: int) -> Iterator[Block]:
    clauses = list(dict.fromkeys(change.definition.clause for change in changes if change.definition.clause))
    sentences = []
    if changes:
        others, under = counted(len(changes), "other definition"), first_of(clauses, _MOST_CLAUSES, ", ")
        sentences.append(f"The study also uses {others} changed, added or repealed, under {under}.")
    if idle:
        sentences.append(f"It does not use {counted(idle, 'further one')}.")
    if sentences:
        sentences.append(
            f"For all of them, run: clausegraph diff {difference.old.name} {difference.new.name}"
        )
        yield Paragraph(" ".join(sentences), Style.SMALL)


def _entry(
    difference: Difference, change: Change, most_cells: int | None, studied: Collection[str] = ()
) -> Iterator[Block]:
    each = change.definition
    remarks = [] if change.kind == "changed" else [change.kind]
    if change.old and change.old.clause != each.clause:
        remarks.append(f"was {change.old.clause}")
    if change.new and "unconfirmed" in grades_of(each) and not change.cells:
        remarks.append("unconfirmed")
    yield Heading(2, f"{each.clause} {each.title}".strip() + (f" ({', '.join(remarks)})" if remarks else ""))
    names = [difference.old.name, difference.new.name]
    if change.cells:
        yield from _cells(change.cells, names, most_cells, studied)
    elif pairs := list(_side_by_side(_lines(difference.old, change.old), _lines(difference.new, change.new))):
        yield Table(names, pairs, [Align.WIDE, Align.WIDE])
    for note in change.notes:
        yield Paragraph(note, Style.CAUTION)


def _cells(
    cells: Sequence[CellChange], names: list[str], most: int | None, studied: Collection[str]
) -> Iterator[Block]:
    """The rows that the study uses come first. Among them, single cells come before whole rows."""
    in_rows = [cell for cell in cells if cell.row]
    in_rows.sort(key=lambda cell: (set(cell.row.split(", ")).isdisjoint(studied), not cell.column))
    whole = [cell for cell in in_rows if not cell.column]
    if most and whole == in_rows and any(cell.old for cell in whole) and any(cell.new for cell in whole):
        yield Paragraph(
            "The table is laid out anew, so its cells cannot be paired. The rule books have both.",
            Style.SMALL,
        )
        return
    rows: list[list[Text]] = []
    for cell in in_rows[:most]:
        nothing = "blank" if cell.column else "no such row"
        rows.append([cell.row, cell.column or "All", cell.old or nothing, Strong(cell.new or nothing)])
    if rows:
        yield Table(["Row", "Column", *names], rows, [Align.WIDE, Align.LEFT, Align.WIDE, Align.WIDE])
    notes = []
    if len(rows) < len(in_rows):
        notes.append(f"These are {len(rows)} of the {len(in_rows)} cells and rows that differ.")
    for verb, is_new in (("added", True), ("removed", False)):
        if columns := [cell.column for cell in cells if not cell.row and bool(cell.new) == is_new]:
            notes.append(f"Columns {verb}: {', '.join(columns)}.")
    if notes:
        yield Paragraph(" ".join(notes), Style.SMALL)


def _lines(rules: RuleSet, definition: Definition | None) -> list[Math]:
    if definition is None:
        return []
    if isinstance(definition, Input):
        return [word(line) for line in formula_lines(definition)]
    return [_line(statement) for statement in statements(rules, definition)]


def _line(statement: Statement) -> Math:
    parts = [word(f"{statement.lead} ")] if statement.lead else []
    parts.append(statement.math)
    if statement.condition:
        parts += [word(", " if statement.condition == OTHERWISE else ", if "), statement.condition]
    return row(*parts)


def _side_by_side(old: list[Math], new: list[Math]) -> Iterator[list[Text]]:
    """Lines that are alike stay level with each other."""
    for _, start, stop, other_start, other_stop in SequenceMatcher(
        None, old, new, autojunk=False
    ).get_opcodes():
        for before, after in zip_longest(old[start:stop], new[other_start:other_stop]):
            yield list(contrasted(before, after)) if before and after else [before or "—", after or "—"]
