"""The brief form: the way to the headline result, on a single page for a small building."""

from clausegraph.errors import listing
from clausegraph.output.charts.building import spectra
from clausegraph.output.content import overview, sections
from clausegraph.output.content.lines import BRIEF_WIDTH, equation
from clausegraph.output.content.model import Block, Document, Figures, Heading, Line, Paragraph
from clausegraph.output.maths.notation import Notation
from clausegraph.record.record import Record
from clausegraph.record.step import Step, in_rule_order, resting_on


def _is_worked(step: Step, ordered_scope: str) -> bool:
    """Numbers that the building computes, leaving out those that only pass another along."""
    if step.kind == "input" or not isinstance(step.value, float) or ordered_scope in step.where:
        return False
    return step.label == step.name or bool(step.worked and step.worked.args)


def brief(record: Record) -> Document:
    notation, ordered = Notation(record.rules), record.rules.ordered_scope
    parts = overview.blocks(record)
    targets = [
        step for part in parts if part.scope for step in ([part.headline] if part.headline else part.figures)
    ]
    groups: dict[tuple[str, ...], list[Block]] = {(): []}
    for step in in_rule_order(resting_on(targets, full=False), record.rules.order):
        if _is_worked(step, ordered):
            title = "GIVEN BY THE ENGINEER" if step.kind == "given" else step.title
            title += "".join(f", for {record.rules.definitions[name].title}" for name in step.scenarios)
            line = Line(step.clause, title, equation(notation, step, BRIEF_WIDTH, slashes=True))
            groups.setdefault(tuple(step.where.values()), []).append(line)
    blocks = [*sections.cautions(record), *sections.main_inputs(record), *groups.pop(())]
    alike: list[tuple[list[str], str, list[Block]]] = []
    for part in (part for part in parts if part.scope):
        body = list(groups.get((part.label,), []))
        body += (
            [Paragraph(f"Governed by: {overview.what_governs(part.headline, brief=True)}.")]
            if part.headline
            else []
        )
        body += sections.storey_tables(notation, part.grid) if part.grid else []
        kinds = ", ".join(step.shown for step in part.figures if isinstance(step.value, str))
        twin = next((each for each in alike if each[1:] == (f"{part.scope} {kinds}", body)), None)
        if twin:
            twin[0].append(part.label)
        else:
            alike.append(([part.label], f"{part.scope} {kinds}", body))
    for labels, kind, body in alike:
        scope, _, kinds = kind.partition(" ")
        blocks += [Heading(2, f"{scope.capitalize()} {listing(labels)}" + f": {kinds}" * bool(kinds)), *body]
    if len(alike) == 1 and (spectrum := spectra([record], (640, 105))):
        blocks.append(Figures([(spectrum, "")], dispensable=True))
    if verdicts := overview.verdicts(record):
        blocks.append(sections.verdict_table(verdicts))
    notes = [*overview.omissions(record)[:1], overview.unconfirmed(record), record.hazard_note]
    if record.open_duties:
        notes.append(f"Open duties: {len(record.open_duties)}.")
    notes.append("The full package gives every step, table cell and reading.")
    return sections.document(
        record, [*blocks, Paragraph(" ".join(filter(None, notes)), "quiet")], compact=True
    )
