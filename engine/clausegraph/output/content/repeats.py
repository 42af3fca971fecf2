"""Tables for entries that are computed, such as modes; and for those that also vary by level, such as walls."""

from collections.abc import Iterator

from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import Align, Block, Paragraph, Style, Table, Text
from clausegraph.output.content.naming import Names, with_unit
from clausegraph.output.content.tables import Column, aligned, level_columns, level_tables
from clausegraph.record.step import Step

_MOST_ROWS = 12
# A share that is smaller than this beside the largest of its column is printed as zero.
_NEGLIGIBLE = 1e-4


def _cells(column: list[Step | None]) -> list[str]:
    largest = max((abs(step.value) for step in column if step), default=0)
    kept = [step if step and abs(step.value) >= _NEGLIGIBLE * largest else None for step in column]
    return [text or ("0" if step else "") for step, text in zip(column, aligned(kept), strict=True)]


def counted_table(names: Names, scope: str, figures: list[list[Step]]) -> Iterator[Block]:
    """A row for each of the first entries."""
    labels = names.record.frame.entries[scope]
    header: list[Text] = [scope.capitalize()]
    columns = []
    for steps in figures:
        sides: dict[str, dict[str, Step]] = {}
        for step in steps:
            side = "".join(f", {label}" for each, label in step.where.items() if each != scope)
            sides.setdefault(side, {})[step.where[scope]] = step
        for side, found in sides.items():
            header.append([*with_unit(names.linked(steps[0]), steps[0]), side])
            columns.append(_cells([found.get(label) for label in labels[:_MOST_ROWS]]))
    if columns:
        rows = [list(row) for row in zip(labels, *columns, strict=False)]
        yield Table(header, rows, [Align.LEFT, *[Align.RIGHT] * len(columns)])
    if columns and len(labels) > _MOST_ROWS:
        key = names.rules.scopes[scope].key
        yield Paragraph(say.FIRST_OF.format(shown=_MOST_ROWS, count=len(labels), key=key), Style.QUIET)


def is_uniform(steps: list[Step], scope: str) -> bool:
    """Whether each entry has one value at all its levels."""
    found: dict[str, object] = {}
    return all(found.setdefault(step.where[scope], step.value) == step.value for step in steps)


def level_by_entry_tables(names: Names, figures: list[list[Step]]) -> Iterator[Block]:
    """Each figure by level, with a column for each entry."""
    columns: list[Column] = []
    for steps in figures:
        found = level_columns(names, steps, name_sides=True)
        if columns and len(columns) + len(found) > 8:
            yield from level_tables(names, columns)
            columns = []
        columns += found
    yield from level_tables(names, columns)
