"""The brief form: the way to the design force, on a single page for a low building."""

from collections.abc import Iterator
from dataclasses import replace

from clausegraph.output.content import front, overview, verdicts
from clausegraph.output.content import phrases as say
from clausegraph.output.content.answer import answers, storey_notes
from clausegraph.output.content.inputs import DEFAULT, shown_inputs
from clausegraph.output.content.model import Block, Document, Paragraph, Strong, Style, joined
from clausegraph.output.content.naming import titled
from clausegraph.output.content.selection import Selection
from clausegraph.output.content.tables import level_columns, level_tables
from clausegraph.output.content.working import Working
from clausegraph.record.record import Record
from clausegraph.record.step import Step


def brief(record: Record) -> Document:
    found = answers(record)
    roots = [answer.force for answer in found if answer.is_known]
    if not found:
        shown = overview.blocks(record)
        roots = [step for block in shown if block.scope for step in block.figures] or shown[0].figures
    selection = Selection(record, roots)
    blocks = [
        *front.cautions(record),
        *(front.force_tables(selection.names, found, with_figures=False) if found else ()),
        *(() if found or record.rules.outline.headline else front.general_table(selection.names)),
        *_stated(selection),
        *_working(selection),
        *_by_level(selection),
        *_closing(record),
    ]
    return front.document(record, blocks, compact=True)


def _stated(selection: Selection) -> Iterator[Block]:
    steps = [
        step
        for step in shown_inputs(selection, every_stated=False)
        if step.origin != DEFAULT and selection.rules.ordered_scope not in step.where
    ]
    alike: dict[tuple[str, str], list[Step]] = {}
    for step in steps:
        alike.setdefault((step.name, step.shown), []).append(step)
    values = []
    for (name, _), group in alike.items():
        differs = sum(other == name for other, _ in alike) > 1
        places = ", ".join(label for step in group for label in step.where.values())
        values.append([*selection.names.stated(group[0]), *([f" ({places})"] if differs else [])])
    yield Paragraph([Strong(f"{say.INPUTS}. "), *joined(values, "; "), "."], Style.SMALL)


def _working(selection: Selection) -> Iterator[Block]:
    ordered = selection.rules.ordered_scope
    figures = [figure for _, figure in selection.in_order(selection.figures.values(), keep_apart=False)]
    numbers = [
        each for each in figures if isinstance(each.first.value, float) and ordered not in each.first.where
    ]
    working = Working(selection, [])
    lines = working.lines(numbers)
    yield from working.legend(numbers)
    for line in lines:
        yield replace(line, remarks=[remark for remark in line.remarks if remark == f"{say.GIVEN}."])


def _by_level(selection: Selection) -> Iterator[Block]:
    grids = [
        block.grid
        for block in overview.blocks(selection.record)
        if block.grid and (block.answer or not block.scope)
    ]
    steps: dict[str, dict[Step, None]] = {}
    for step in (step for grid in grids for column in grid.columns for step in column if step):
        steps.setdefault(step.name, {})[step] = None
    columns = [column for each in steps.values() for column in level_columns(selection.names, list(each))]
    yield from level_tables(selection.names, columns)
    record = selection.record
    bases = [each.base for each in selection.rules.outline.presentation.diagrams.values()]
    found = (
        record.known(name, record.position_of(answer.force)) for name in bases for answer in answers(record)
    )
    notes = [f"{titled(step)}: {step.quantity}." for step in found if step]
    if columns:
        yield Paragraph(" ".join([*notes, *storey_notes(record)]), Style.SMALL)


def _closing(record: Record) -> Iterator[Block]:
    settled = verdicts.verdicts_by_rule(record)
    # With no design force to lead the page, the verdicts are the answer.
    has_room = not record.rules.outline.presentation.front_page.forces
    if attention := [each for each in settled if has_room or each.remark or each.is_failure]:
        yield front.verdict_table(attention)
    notes = [
        verdicts.tally(record),
        verdicts.not_checked(record),
        say.OPEN_DUTIES.format(count=len(record.open_duties)),
        overview.unconfirmed(record),
        record.hazard_note,
        say.BRIEF_NOTE,
    ]
    yield Paragraph(" ".join(filter(None, notes)), Style.SMALL)
