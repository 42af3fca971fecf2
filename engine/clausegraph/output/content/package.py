"""The calculation: the answer, the inputs, the working, and what it does not cover."""

from collections.abc import Iterator

from clausegraph.output.charts.building import spectra, storey_diagram
from clausegraph.output.charts.dependencies import dependency_diagram
from clausegraph.output.content import closing, front, inputs
from clausegraph.output.content import phrases as say
from clausegraph.output.content.answer import answers, storey_notes
from clausegraph.output.content.compliance import compliance_blocks
from clausegraph.output.content.decisions import figures_behind
from clausegraph.output.content.folding import family_of
from clausegraph.output.content.model import Block, Document, Figures, Heading, Line, Paragraph, Style, Table
from clausegraph.output.content.selection import Selection
from clausegraph.output.content.working import Working
from clausegraph.output.maths.layout import plain
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step


def _roots(record: Record) -> list[Step]:
    verdicts = [check.step for check in record.checks if check.step.state == KNOWN]
    return [*record.result_steps, *verdicts, *figures_behind(record)]


def package(record: Record, full: bool = False, on_screen: bool = False) -> Document:
    """`full` appends every step. A document `on_screen` has links, and lines that unfold."""
    selection = Selection(record, _roots(record))
    stated = inputs.shown_inputs(selection)
    if on_screen:
        _add_anchors(selection, stated)
    working = [*Working(selection, stated, unfold=on_screen).sections()]
    appendix = list(_every_step(record, selection.lines.readings)) if full else []
    blocks = [
        *front.front_page(selection.names),
        Heading(1, say.INPUTS),
        *inputs.input_blocks(selection, stated),
        *inputs.files_read(selection),
        *_assumptions(record),
        Heading(1, say.WORKING),
        *_legend(selection),
        *(_diagrams(selection) if on_screen else ()),
        *working,
        *_charts(record),
        *closing.remaining_checks(record),
        *compliance_blocks(record),
        *closing.readings(record, selection.lines.readings),
        *closing.weak_evidence(record),
        *closing.drawing_notes(record),
        *appendix,
    ]
    return front.document(record, blocks)


def _add_anchors(selection: Selection, stated: list[Step]) -> None:
    """A first pass finds what has a line or a table to lead to."""
    families = [*selection.figures, *map(family_of, stated)]
    selection.anchors.update((family, f"s{index}") for index, family in enumerate(dict.fromkeys(families)))
    blocks = [*Working(selection, stated).sections(), *inputs.input_blocks(selection, stated)]
    placed = {anchor for block in blocks if isinstance(block, Line | Table) for anchor in block.anchors}
    for family in [family for family, anchor in selection.anchors.items() if anchor not in placed]:
        del selection.anchors[family]


def _assumptions(record: Record) -> Iterator[Block]:
    if record.project.assumptions:
        yield Heading(2, say.ASSUMPTIONS)
    for number, text in enumerate(record.project.assumptions, 1):
        yield Paragraph(f"{number}. {text}")


def _legend(selection: Selection) -> Iterator[Block]:
    several = [scope for scope in selection.side_scopes if len(selection.record.frame.entries[scope]) > 1]
    yield Paragraph(
        say.LEGEND
        + (say.TALL if selection.is_tall else "")
        + "".join(say.SAME_DIRECTIONS.format(scope=scope) for scope in several),
        Style.QUIET,
    )


def _diagrams(selection: Selection) -> Iterator[Block]:
    for answer in answers(selection.record)[:1]:
        if answer.is_known and answer.force.kind != "given":
            caption = say.WAY_TO.format(symbol=plain(selection.names.symbol(answer.force)))
            yield Figures([(dependency_diagram(selection, answer.force), caption)], on_screen_only=True)


def _charts(record: Record) -> Iterator[Block]:
    """The spectrum, and beside it the first diagrams that are curves up the height."""
    diagrams = record.rules.outline.presentation.diagrams
    is_tall = len(record.frame.entries.get(record.rules.ordered_scope, ())) > 1
    curves = [name for name, each in diagrams.items() if is_tall and (each.stepped or each.base)]
    drawings = [
        spectra([record], (310, 175)),
        *(storey_diagram(record, name, (187, 175)) for name in curves[:2]),
    ]
    if any(drawings):
        yield Figures([(svg, "") for svg in drawings if svg])
        yield from (Paragraph(note, Style.QUIET) for note in storey_notes(record) if curves)


def _every_step(record: Record, readings: dict[str, int]) -> Iterator[Block]:
    selection = Selection(record, record.steps, folded=False)
    selection.lines.readings = readings
    yield Heading(1, say.EVERY_STEP, new_page=True)
    yield from Working(selection, []).sections()
