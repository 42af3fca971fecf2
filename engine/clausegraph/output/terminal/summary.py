"""The default output of `calc`."""

from clausegraph.output.content import overview
from clausegraph.output.content.compliance import open_lines
from clausegraph.output.writers.plain import columns, pack, paragraphs, wrap
from clausegraph.record.record import DISCLAIMER, Record


def summary_text(record: Record) -> str:
    project = record.project
    return paragraphs(
        [
            [
                line
                for line in (project.title, "; ".join(filter(None, (record.rules.title, project.locality))))
                if line
            ],
            [line for caution in overview.cautions(record) for line in wrap(caution)],
            *map(_block, overview.blocks(record)),
            _checks(record),
            _not_checked(record),
            open_lines(record),
            [*wrap(overview.unconfirmed(record)), *wrap(record.hazard_note), DISCLAIMER],
        ]
    )


def _block(block: overview.Block) -> list[str]:
    lines = [f"{block.scope.capitalize()} {block.label}"] if block.scope else []
    if block.headline:
        lines[0] += f":  {block.headline.label} = {block.headline.quantity}"
        lines += wrap(f"Governed by: {overview.what_governs(block.headline)}", "  ")
    lines += pack([f"{step.label} = {step.quantity}" for step in block.figures])
    if block.grid:
        lines += ["", *columns(block.grid.rows(), "<>")]
    return lines


def _checks(record: Record) -> list[str]:
    verdicts = overview.verdicts(record)
    if not verdicts:
        return []
    rows = [(each.word, each.check.step.clause, "|") for each in verdicts]
    lines = ["Checks"]
    for verdict, lead in zip(verdicts, columns(rows, "<"), strict=True):
        text = verdict.subject + (f": {verdict.figures}" if verdict.figures else "")
        text += f". {verdict.remark}" if verdict.remark else ""
        lines += wrap(text, lead[:-1], " " * len(lead))
    return lines


def _not_checked(record: Record) -> list[str]:
    return [line for sentence in overview.omissions(record) for line in wrap(sentence)]
