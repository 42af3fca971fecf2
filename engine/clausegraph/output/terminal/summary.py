"""The default output of `calc`."""

from clausegraph.output.content import overview, verdicts
from clausegraph.output.content import phrases as say
from clausegraph.output.content.answer import Answer, what_governs
from clausegraph.output.content.front import raised_force, stack_table
from clausegraph.output.content.model import as_plain
from clausegraph.output.content.naming import Names, with_unit
from clausegraph.output.content.tables import aligned
from clausegraph.output.terminal.compliance import open_lines
from clausegraph.output.writers.plain import columns, pack, paragraphs, wrap
from clausegraph.output.writers.text import table_lines
from clausegraph.record.record import Record

# With more, a wall is given at its foot alone.
_MOST_LEVELS = 3


def summary_text(record: Record) -> str:
    project, names = record.project, Names(record)
    basis = "; ".join(filter(None, (record.rules.title, project.locality)))
    return paragraphs(
        [
            [*filter(None, [project.title]), basis],
            [line for caution in overview.cautions(record) for line in wrap(caution)],
            *(_block(names, block) for block in overview.blocks(record)),
            check_lines(record),
            [line for sentence in verdicts.omissions(record) for line in wrap(sentence)],
            open_lines(record),
            [*wrap(overview.unconfirmed(record)), *wrap(record.hazard_note), record.rules.words.disclaimer],
        ]
    )


def _answer(names: Names, answer: Answer) -> list[str]:
    texts = list(answer.caveats)
    if answer.is_governed:
        texts.append(f"{say.GOVERNED_BY}: {as_plain(what_governs(names.record, answer.force))}")
    texts += [f"{force.title}: {as_plain(raised_force(force, factor))}" for force, factor in answer.raised]
    lines = [line for text in texts for line in wrap(text, "  ")]
    return lines + (table_lines(stack_table(names, answer, ""), "  ") if answer.parts else [])


def _block(names: Names, block: overview.Block) -> list[str]:
    lines = [f"{block.scope.capitalize()} {block.label}"] if block.scope else []
    if block.answer:
        headline = f"{as_plain(names.symbol(block.answer.force))} = {block.answer.value}"
        lines = [":  ".join([*lines, headline]), *_answer(names, block.answer)]
    lines += pack([as_plain(names.stated(step)) for step in block.figures])
    if (grid := block.grid) and block.scope and not block.answer and len(grid.labels) > _MOST_LEVELS:
        lowest = [as_plain(names.stated(column[-1])) for column in grid.columns if column[-1]]
        lines += pack([f"{grid.labels[-1]}:", *lowest, say.OTHERS_IN_REPORT.format(scope=grid.scope)])
    elif grid:
        header = [
            grid.scope.capitalize(),
            *(as_plain(with_unit(names.symbol(each), each)) for each in grid.headings()),
        ]
        lines += ["", *columns([header, *zip(grid.labels, *map(aligned, grid.columns), strict=True)], "<>")]
    return lines


def check_lines(record: Record) -> list[str]:
    found = verdicts.verdicts(record)
    if not found:
        return []
    rows = [(each.word, each.check.step.clause, "|") for each in found]
    lines = [say.CHECKS]
    for verdict, lead in zip(found, columns(rows, "<"), strict=True):
        text = verdict.subject + (f": {verdict.figures}" if verdict.figures else "")
        text += f". {verdict.remark}" if verdict.remark else ""
        lines += wrap(text, lead[:-1], " " * len(lead))
    return lines
