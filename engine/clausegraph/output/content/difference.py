"""The differences between two rule sets, as text."""

import textwrap
from collections import Counter
from itertools import zip_longest

from clausegraph.comparison.differences import KINDS, MATERIAL, CellChange, Change, Difference
from clausegraph.output.writers.plain import WIDTH, paragraphs, wrap
from clausegraph.rules.describe import formula_lines, grades_of, heading_of, wording_of

HEADINGS = dict(
    zip(
        KINDS,
        ("Changed", "Added", "Repealed", "Rewritten, but equivalent", "Renumbered", "Regraded", "Reworded"),
        strict=True,
    )
)
_COLUMN = (WIDTH - 7) // 2
_MOST_REACHED = 10


def cell_text(cell: CellChange) -> str:
    if cell.row and cell.column:
        return f"{cell.row}, {cell.column}: {cell.old or 'blank'} → {cell.new or 'blank'}"
    if cell.row:
        return f"row {cell.row} {'added' if cell.new else 'removed'}: {cell.new or cell.old}"
    return f"column {cell.column} {'added' if cell.new else 'removed'}"


def reach_text(change: Change) -> str:
    more = len(change.reaches) - _MOST_REACHED
    return ", ".join(change.reaches[:_MOST_REACHED]) + (f" and {more} more" if more > 0 else "")


def _side_by_side(left: list[str], right: list[str]) -> list[str]:
    def folded(lines: list[str]) -> list[str]:
        return [
            part
            for line in lines
            for part in textwrap.wrap(line, _COLUMN, subsequent_indent="  ", break_on_hyphens=False)
        ]

    return [
        f"    {a:<{_COLUMN}} | {b}".rstrip()
        for a, b in zip_longest(folded(left), folded(right), fillvalue="")
    ]


def _entry(difference: Difference, change: Change) -> list[str]:
    each = change.definition
    moved = f" (was {change.old.clause})" if change.old and change.old.clause != each.clause else ""
    lines = wrap(f"{each.clause}{moved}  {heading_of(each)}: {each.title}", "  ")
    if change.old and change.new and formula_lines(each):
        old, new = difference.old.as_written(change.old), difference.new.as_written(change.new)
        lines += _side_by_side(
            [f"[{difference.old.name}]", *formula_lines(old)],
            [f"[{difference.new.name}]", *formula_lines(new)],
        )
    else:
        lines += [line for text in formula_lines(each) for line in wrap(text, "    ")]
    lines += [line for cell in change.cells for line in wrap(cell_text(cell), "    ")]
    if change.reaches:
        lines += wrap(f"Reaches: {reach_text(change)}", "    ")
    elif change.kind in MATERIAL:
        lines += wrap("Moves nothing: no result or check rests on it.", "    ")
    return lines + [line for note in change.notes for line in wrap(f"Note: {note}", "    ")]


def rewordings(change: Change) -> list[str]:
    assert change.old and change.new
    old, new = wording_of(change.old), wording_of(change.new)
    return [f"{change.new.name}, {key}: “{old[key]}” → “{new[key]}”" for key in old if old[key] != new[key]]


def finding(difference: Difference) -> str:
    """What is certain of the whole change, from the graph alone."""
    if difference.moves_nothing:
        return "The change moves nothing: every result and verdict stays as it is."
    if difference.spares_headline:
        headline = difference.new.definitions[difference.new.outline.headline]
        return f"The change cannot move {headline.name} ({headline.title}), in any project."
    return ""


def moves(changes: list[Change]) -> list[str]:
    """Renumbered or regraded definitions, gathered by the move that they made."""
    groups: dict[str, list[str]] = {}
    for change in changes:
        sides = [
            each.clause if change.kind == "renumbered" else "/".join(grades_of(each))
            for each in (change.old, change.new)
            if each
        ]
        groups.setdefault(" → ".join(sides) if sides[0] != sides[1] else f"Within {sides[0]}", []).append(
            change.definition.name
        )
    return [f"{move}: {', '.join(names)}" for move, names in groups.items()]


def difference_text(difference: Difference) -> str:
    counts = Counter(change.kind for change in difference.changes)
    tally = ", ".join(f"{counts[kind]} {kind}" for kind in KINDS if counts[kind]) or "no rule differs"
    blocks = [[f"From {difference.old.name} to {difference.new.name}: {tally}."]]
    if difference.hazard_differs:
        blocks[0].append("The bundled hazard values differ too.")
    blocks[0] += wrap(finding(difference))
    for kind in (kind for kind in KINDS if counts[kind]):
        changes = [change for change in difference.changes if change.kind == kind]
        blocks.append([HEADINGS[kind].upper()])
        if kind in ("renumbered", "regraded"):
            blocks[-1] += [line for move in moves(changes) for line in wrap(move, "  ")]
        elif kind == "reworded":
            blocks[-1] += [
                line for change in changes for text in rewordings(change) for line in wrap(text, "  ")
            ]
        else:
            blocks += [_entry(difference, change) for change in changes]
    return paragraphs(blocks)
