"""The tables and notes that the full package and the brief form share."""

from clausegraph.documents.lines import heading_of
from clausegraph.documents.model import Block, Document, Heading, Inline, Paragraph, Table, Text
from clausegraph.documents.notation import Notation, symbol_of
from clausegraph.record.record import DISCLAIMER, Record
from clausegraph.record.step import KNOWN, Step
from clausegraph.reports import overview
from clausegraph.version import __version__

_MOST_COLUMNS = 8


def document(record: Record, blocks: list[Block], compact: bool = False) -> Document:
    project = record.project
    title = project.title or "Earthquake loads"
    particulars = [(key.replace("_", " ").capitalize(), value) for key, value in project.title_block.items()]
    particulars += [("Locality", project.locality), ("Edition", record.rules.title)]
    running = " · ".join(
        filter(
            None,
            (title, project.title_block.get("job_number"), project.title_block.get("date"), record.edition),
        )
    )
    return Document(title, particulars, running, f"{DISCLAIMER} clausegraph {__version__}.", blocks, compact)


def cautions(record: Record) -> list[Block]:
    return [Paragraph(text, "caution") for text in overview.cautions(record)]


def storey_tables(notation: Notation, grid: overview.Grid, columns: int = _MOST_COLUMNS) -> list[Block]:
    tables: list[Block] = []
    count = -(-len(grid.columns) // columns)
    size = -(-len(grid.columns) // count) if count else 1
    for start in range(0, len(grid.columns), size):
        part = grid._replace(columns=grid.columns[start : start + size])
        header: list[Text] = [
            grid.scope.capitalize(),
            *(heading_of(notation, step) for step in part.headings()),
        ]
        tables.append(Table(header, part.rows()[1:], "l" + "r" * len(part.columns)))
    return tables


def grid_of(record: Record, groups: list[list[Step]]) -> overview.Grid:
    scope = record.rules.ordered_scope
    labels = list(reversed(record.frame.entries[scope]))
    columns = [{step.where[scope]: step for step in group if step.state == KNOWN} for group in groups]
    return overview.Grid(
        scope, labels, [[column.get(label) for label in labels] for column in columns if column]
    )


def figure_table(notation: Notation, blocks: list[overview.Block]) -> Table:
    """The figures of several blocks, side by side."""
    cells = [
        {step.name: step for step in (*filter(None, [block.headline]), *block.figures)} for block in blocks
    ]
    rows: list[list[Text]] = []
    for name, step in {name: step for column in cells for name, step in column.items()}.items():
        symbol = (
            notation.linked(symbol_of(notation.rules, name), step) if isinstance(step.value, float) else ""
        )
        rows.append(
            [
                step.title,
                symbol,
                *(column[name].quantity if name in column else "" for column in cells),
                step.clause,
            ]
        )
    labels = [f"{block.scope.capitalize()} {block.label}" if block.scope else "Value" for block in blocks]
    return Table(["", "", *labels, "Clause"], rows, "wl" + "r" * len(blocks) + "l")


def input_table(notation: Notation, steps: list[Step]) -> Table:
    rows: list[list[Text]] = []
    origins = [step.origin + f" [{step.own_evidence}]" * bool(step.own_evidence) for step in steps]
    for step, origin, previous in zip(steps, origins, ["", *origins], strict=False):
        symbol = symbol_of(notation.rules, step.name) if isinstance(step.value, float) else ""
        rows.append(
            [
                step.title,
                symbol,
                step.quantity,
                "as above" if origin == previous and len(origin) > 20 else origin,
            ]
        )
    return Table(["Input", "", "Value", "Origin"], rows, "wlrw", [notation.anchor(step) for step in steps])


def verdict_table(verdicts: list[overview.Verdict]) -> Table:
    rows: list[list[Text]] = [
        [
            each.word,
            each.check.step.clause,
            each.subject
            + f". {each.check.rule.message}"
            * (each.check.status == "fail" and bool(each.check.rule.message)),
            each.figures,
        ]
        for each in verdicts
    ]
    return Table(["Verdict", "Clause", "Check", "Figures (utilisation)"], rows, "llww")


def listed(
    title: str, header: list[Text], rows: list[list[Text]], align: str, none: str = "None."
) -> list[Block]:
    return [Heading(2, title), Table(header, rows, align) if rows else Paragraph(none)]


def main_inputs(record: Record) -> list[Block]:
    """The building's basic inputs, in one sentence."""
    steps = [step for step in record.inputs if record.rules.inputs[step.name].basic and not step.where]
    phrase: list[Inline] = []
    for step in steps:
        if isinstance(step.value, float):
            phrase += [
                symbol_of(record.rules, step.name),
                f"\u00a0=\u00a0{step.quantity.replace(' ', chr(0xA0))}",
                "; ",
            ]
        else:
            phrase += [f"{record.rules.inputs[step.name].key.replace('_', ' ')}: {step.quantity}", "; "]
    return [Paragraph(["Inputs: ", *phrase[:-1], "."])] if phrase else []
