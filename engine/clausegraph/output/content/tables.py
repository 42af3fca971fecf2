"""Figures that repeat, as tables: by level, and by component or member."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

from clausegraph.expression import numbers
from clausegraph.output.content import phrases as say
from clausegraph.output.content.folding import Family, family_of
from clausegraph.output.content.model import Align, Inline, Table, Text, joined
from clausegraph.output.content.naming import Names, value_text, with_unit
from clausegraph.output.content.verdicts import compared, verdict_word
from clausegraph.output.maths.layout import plain
from clausegraph.output.maths.notation import relation
from clausegraph.record.checks import Check
from clausegraph.record.step import KNOWN, OPPOSITES, Step, outer_labels

_MOST_COLUMNS, _MOST_ENTRIES, _MOST_UNTITLED = 9, 5, 8
# A table of more levels than this is set in several banks, if it is narrow.
_TALL = 9
_Item = TypeVar("_Item")


def aligned(column: Sequence[Step | None]) -> list[str]:
    """A column's values, with the same decimals where that leaves the smallest three figures."""
    steps = [step for step in column if step]
    sizes = [abs(step.value) for step in steps if isinstance(step.value, float) and step.value]
    if not sizes or not all(map(math.isfinite, sizes)) or min(sizes) < 1e-6:
        return [step.shown if step else "" for step in column]
    decimals = max(len(step.shown.partition(".")[2]) for step in steps)
    if not all(step.is_supplied for step in steps):
        for_largest = numbers.DIGITS - 1 - math.floor(math.log10(max(sizes)))
        for_smallest = 2 - math.floor(math.log10(min(sizes)))
        decimals = min(decimals, max(for_largest, for_smallest, 0))
    # Rounding first keeps equal values equal where they differ in their last bit.
    return [f"{float(f'{step.value:.12g}'):.{decimals}f}" if step else "" for step in column]


def evenly(items: Sequence[_Item], most: int) -> Iterator[Sequence[_Item]]:
    """In as few parts as `most` allows, of nearly one size."""
    size = math.ceil(len(items) / math.ceil(len(items) / most)) if items else 1
    return (items[start : start + size] for start in range(0, len(items), size))


class Column(NamedTuple):
    """Values by level, top first. `sides` are the directions that it is for, if not all."""

    step: Step
    cells: tuple[str, ...]
    sides: tuple[str, ...] = ()


def level_columns(names: Names, steps: list[Step], name_sides: bool = False) -> list[Column]:
    """One rule's values. Directions that agree share a column."""
    record, scope = names.record, names.rules.ordered_scope
    sides: dict[tuple[str, ...], dict[str, Step]] = {}
    for step in steps:
        sides.setdefault(outer_labels(step.where, scope), {})[step.where[scope]] = step
    alike: dict[tuple[str, ...], list[str]] = {}
    for side, by_level in sides.items():
        column = [by_level.get(label) for label in reversed(record.frame.entries[scope])]
        if isinstance(steps[0].value, float):
            cells = aligned(column)
        else:
            cells = [value_text(names.rules, step) if step else "" for step in column]
        alike.setdefault(tuple(cells), []).extend(side)
    count = math.prod(len(record.frame.entries[each]) for each in steps[0].where if each != scope)
    return [
        Column(steps[0], cells, tuple(found) if name_sides or len(found) < count else ())
        for cells, found in alike.items()
    ]


def _heading(names: Names, column: Column) -> list[Inline]:
    step = column.step
    heading: list[Inline] = (
        with_unit(names.linked(step), step) if isinstance(step.value, float) else [step.title]
    )
    return [*heading, f", {', '.join(column.sides)}"] if column.sides else heading


def constants_table(names: Names, columns: Sequence[Column]) -> Table:
    """Columns that hold one value, as a single row of text."""
    values = joined(([*_heading(names, column), f": {column.cells[0]}"] for column in columns), ";  ")
    anchors = list(filter(None, (names.anchor(column.step) for column in columns)))
    return Table([], [[[say.EVERY.format(scope=names.rules.ordered_scope), *values]]], [Align.WIDE], anchors)


def level_tables(names: Names, columns: Sequence[Column]) -> Iterator[Table]:
    scope = names.rules.ordered_scope
    labels = list(reversed(names.record.frame.entries.get(scope, ())))
    for part in evenly(columns, _MOST_COLUMNS):
        header: list[Text] = [scope.capitalize(), *(_heading(names, column) for column in part)]
        sides = [Align.RIGHT if isinstance(column.step.value, float) else Align.LEFT for column in part]
        rows = [list(row) for row in zip(labels, *(column.cells for column in part), strict=True)]
        banks = min((_MOST_COLUMNS + 5) // len(header), 3) if len(rows) > _TALL else 1
        height = math.ceil(len(rows) / banks)
        rows += [[""] * len(header)] * (height * banks - len(rows))
        # An empty column parts the banks.
        banked = [
            [cell for row in rows[start::height] for cell in (*row, "")][:-1] for start in range(height)
        ]
        align = ([Align.LEFT, *sides, Align.LEFT] * banks)[:-1]
        anchors = [names.anchor(column.step) for column in part]
        yield Table(([*header, ""] * banks)[:-1], banked, align, list(filter(None, anchors)), banks > 1)


def _check_cell(check: Check) -> Text:
    """A bare comparison is a full pass. The row says whether the check is unconfirmed."""
    if check.step.state != KNOWN or check.demand is None or check.limit_word:
        return verdict_word(check)
    demand, limit = compared(check)
    if check.status == "fail":
        return [f"{demand}{plain(relation(OPPOSITES[check.relation]))}{limit}, ", verdict_word(check)]
    comparison = f"{demand}{plain(relation(check.relation))}{limit}"
    return say.IN_PART.format(verdict=comparison) if check.caveats else comparison


def entry_tables(names: Names, scope: str, steps: list[Step], checks: list[Check]) -> Iterator[Table]:
    """A row for each input, figure and check, and a column for each entry. Entries with the same rows go together."""
    leads: dict[Family, list[Text]] = {}
    cells: dict[str, dict[Family, Text]] = {label: {} for label in names.record.frame.entries[scope]}
    for step in steps:
        is_number = isinstance(step.value, float)
        leads.setdefault(
            family_of(step), [names.title(step), with_unit(names.linked(step), step) if is_number else ""]
        )
        cells[step.where[scope]][family_of(step)] = step.shown if is_number else _choice(names, step)
    doubtful = {check.rule for check in checks if check.step.is_unconfirmed}
    for check in checks:
        kind = say.UNCONFIRMED.format(verdict=say.CHECK) if check.rule in doubtful else say.CHECK
        leads.setdefault(family_of(check.step), [check.rule.title, kind.lower()])
        cells[check.where[scope]][family_of(check.step)] = _check_cell(check)
    anchors = sorted({names.anchor(step) for step in steps if step.kind == "input"} - {""})
    if len(cells) <= 2 * _MOST_ENTRIES:
        yield from _side_by_side([scope.capitalize(), ""], leads, cells, _MOST_ENTRIES, anchors)
        return
    # With many entries, the symbols are explained once.
    numeric = {family_of(step) for step in steps if isinstance(step.value, float)}
    key = [lead[::-1] for family, lead in leads.items() if family in numeric]
    yield Table([], key, [Align.LEFT, Align.WIDE], anchors)
    short = {
        family: [symbol if family in numeric else joined(filter(None, (title, symbol)), ", ")]
        for family, (title, symbol) in leads.items()
    }
    yield from _side_by_side([scope.capitalize()], short, cells, _MOST_UNTITLED, [])


def _side_by_side(
    header: list[Text],
    leads: dict[Family, list[Text]],
    cells: dict[str, dict[Family, Text]],
    most: int,
    anchors: list[str],
) -> Iterator[Table]:
    kinds: dict[frozenset[Family], list[str]] = {}
    for label, found in cells.items():
        kinds.setdefault(frozenset(found), []).append(label)
    for labels in evenly([label for kind in kinds.values() for label in kind], most):
        families = [family for family in leads if any(family in cells[label] for label in labels)]
        rows = [[*leads[family], *(cells[label].get(family, "") for label in labels)] for family in families]
        align = [Align.WIDE, *[Align.LEFT] * (len(header) - 1), *[Align.RIGHT] * len(labels)]
        yield Table([*header, *labels], rows, align, anchors)


def _choice(names: Names, step: Step) -> str:
    target = getattr(step.definition, "refers_to", "")
    return str(step.value) if target else value_text(names.rules, step)
