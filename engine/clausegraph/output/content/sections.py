"""The tables and notes that the full package and the brief form share."""

from clausegraph.output.content import overview
from clausegraph.output.content.lines import heading_of
from clausegraph.output.content.model import Block, Document, Heading, Inline, Paragraph, Table, Text
from clausegraph.output.maths.notation import Notation, symbol_of
from clausegraph.record.record import DISCLAIMER, Record
from clausegraph.record.step import KNOWN, Step
from clausegraph.version import __version__

_MOST_COLUMNS = 8


def document(record: Record, blocks: list[Block], compact: bool = False) -> Document:
    project = record.project
    title = project.title or "Earthquake loads"
    particulars = [(key.replace("_", " ").capitalize(), value) for key, value in project.title_block.items()]
    particulars += [
        ("Locality", project.locality),
        ("Edition", "; ".join([record.rules.title, *record.rules.outline.standards])),
    ]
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
        rows = part.rows()[1:]
        bases = [grid.bases.get(step.name) for step in part.headings()]
        rows += [["Base", *(step.shown if step else "" for step in bases)]] * any(bases)
        tables.append(Table(header, rows, "l" + "r" * len(part.columns)))
    return tables


def grid_of(record: Record, groups: list[list[Step]]) -> overview.Grid:
    scope = record.rules.ordered_scope
    labels = list(reversed(record.frame.entries[scope]))

    def column(group: list[Step]) -> list[Step | None]:
        found = {step.where[scope]: step for step in group}
        first = group[0]
        if first.label == first.name and not first.scenarios:
            # Levels that nothing used are filled in too, or the table would have holes.
            outer = {each: record.frame.entries[each].index(label) for each, label in first.where.items()}
            found = {
                label: record.derivation.step(first.name, outer | {scope: i})
                for i, label in enumerate(labels[::-1])
            }
        return [step if (step := found.get(label)) and step.state == KNOWN else None for label in labels]

    return overview.Grid(scope, labels, [cells for cells in map(column, groups) if any(cells)], {})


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
    labels = [
        f"{block.scope.capitalize()} {block.label}" if block.headline else block.label or "Value"
        for block in blocks
    ]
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


def verdict_table(verdicts: list[overview.Verdict], record: Record | None = None) -> Table:
    """With `record`, its checks that lack input are listed too."""
    rows: list[list[Text]] = [
        [
            each.word,
            each.check.step.clause,
            f"{each.subject}. {each.remark}" if each.remark else each.subject,
            each.figures,
        ]
        for each in verdicts
    ]
    for check in (check for check in (record.checks if record else ()) if check.status == "needs_input"):
        needs = f"needs {', '.join(overview.keys_needed(check.step))}"
        rows.append(
            [
                overview.verdict_word(check),
                check.step.clause,
                ", ".join([check.rule.title, *check.where.values()]),
                needs,
            ]
        )
    return Table(["Verdict", "Clause", "Check", "Figures (utilisation)"], rows, "llww")


def listed(
    title: str, header: list[Text], rows: list[list[Text]], align: str, none: str = "None."
) -> list[Block]:
    return [Heading(2, title), Table(header, rows, align) if rows else Paragraph(none)]


def descriptions(record: Record) -> list[str]:
    """In words, each choice of a direction that comes from a table with descriptions."""
    found = []
    for step in record.inputs:
        name, _, column = record.rules.inputs[step.name].choices_from.partition(".")
        if (
            name
            and isinstance(step.value, str)
            and "description" in (table := record.rules.tables[name]).columns
        ):
            found += [
                f"{step.value}: {row['description']}." for row in table.rows if row[column] == step.value
            ]
    return list(dict.fromkeys(found))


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
