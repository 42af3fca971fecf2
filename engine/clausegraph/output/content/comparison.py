"""A comparison, as text and as a page."""

from typing import NamedTuple

from clausegraph.comparison.attribution import Share
from clausegraph.comparison.comparison import Comparison
from clausegraph.expression.numbers import format_number
from clausegraph.expression.units import display_unit
from clausegraph.output.charts.building import signed, spectra, waterfall
from clausegraph.output.content import overview, verdicts
from clausegraph.output.content import phrases as say
from clausegraph.output.content.naming import Names, value_text
from clausegraph.output.maths.layout import plain
from clausegraph.output.writers.pages import render
from clausegraph.output.writers.plain import columns, paragraphs, wrap
from clausegraph.record.record import DISCLAIMER
from clausegraph.record.step import Step, outer_labels

ORDER_NOTE = "Causes are applied in the order shown. They sum to the whole change; another order would share it differently."


class Split(NamedTuple):
    """The causes of one change, between two rule sets in one direction."""

    heading: str
    rows: list[list[str]]
    notes: list[str]
    chart: str


def _table(comparison: Comparison, heading: str, cells: list[dict[str, str]]) -> list[list[str]]:
    labels = dict.fromkeys(label for column in reversed(cells) for label in column)
    rows = [[label, *(column.get(label, "") for column in cells)] for label in labels]
    return [[heading, *(record.edition for record in comparison.records)], *rows]


def _label(names: Names, step: Step) -> str:
    name = plain(names.symbol(step)) if isinstance(step.value, float) else step.title
    return ", ".join([name, *step.where.values()])


def result_rows(comparison: Comparison) -> list[list[str]]:
    cells = []
    for record in comparison.records:
        column = {}
        names = Names(record)
        for block in overview.blocks(record):
            # Editions are compared on one quantity, whichever force each has the engineer design for.
            position = record.position_of(block.answer.force) if block.answer else {}
            headline = block.answer and record.known(record.rules.outline.headline, position)
            if headline:
                column[_label(names, headline)] = headline.quantity
                governing = headline.governing_step or headline
                column[f"{_label(names, headline)} {say.GOVERNED_BY.lower()}"] = governing.clause
            column |= {_label(names, step): value_text(record.rules, step) for step in block.all_figures}
            if block.grid and not block.scope:
                steps = filter(None, (step for each in block.grid.columns for step in each))
                column |= {_label(names, step): value_text(record.rules, step) for step in steps}
        cells.append(column)
    return _table(comparison, "Result", cells)


def check_rows(comparison: Comparison) -> list[list[str]]:
    cells = []
    for record in comparison.records:
        column: dict[str, str] = {}
        worded = [(each.check, each.word) for each in verdicts.verdicts(record)]
        worded += [(check, say.NOT_CHECKED) for check in record.checks if check.status == "needs_input"]
        for check, word in worded:
            outer = outer_labels(check.where, record.rules.ordered_scope)
            column.setdefault(", ".join([check.rule.title, *outer]), word)
        cells.append(column)
    header, *rows = _table(comparison, "Check", cells)
    return [header, *([cell or say.DOES_NOT_APPLY for cell in row] for row in rows)]


def splits(comparison: Comparison) -> list[Split]:
    groups: dict[object, list[Share]] = {}
    for share in comparison.attribution:
        groups.setdefault((share.old, share.new, *share.where.values()), []).append(share)
    return [_split(comparison, shares) for shares in groups.values()]


def _split(comparison: Comparison, shares: list[Share]) -> Split:
    rule_sets = {record.edition: record.rules for record in comparison.records}
    old, new = rule_sets[shares[0].old], rule_sets[shares[0].new]
    rule = new.rules[new.outline.headline]
    unit, start, end = display_unit(rule.unit), shares[0].before, shares[-1].after

    def percent(change: float) -> str:
        return signed(100 * change / start, 100) if start else ""

    def clauses(share: Share) -> str:
        found = [(new.definitions.get(name) or old.definitions[name]) for name in share.rules]
        return (
            "; ".join(dict.fromkeys(each.clause for each in found))
            if signed(share.change, start) != "0"
            else ""
        )

    rows = [
        [share.title, clauses(share), signed(share.change, start), percent(share.change)] for share in shares
    ]
    rows.append(["Total", "", signed(end - start, start), percent(end - start)])
    name = ".".join([*shares[0].where.values(), rule.name])
    return Split(
        f"{name} from {format_number(start)} {unit} ({old.name}) to {format_number(end)} {unit} ({new.name})",
        [["Cause", "Clauses that differ", unit, "%"], *rows],
        [f"Merged: {share.note}" for share in shares if share.note],
        waterfall(shares, f"{rule.name} ({unit})"),
    )


def cautions(comparison: Comparison) -> list[str]:
    return [
        f"{record.edition}: {line}" for record in comparison.records for line in overview.cautions(record)
    ]


def closing(comparison: Comparison) -> list[str]:
    weak = [
        f"{record.edition}: {line}" for record in comparison.records if (line := overview.unconfirmed(record))
    ]
    has_bundled = any(record.hazard_note for record in comparison.records)
    return weak + ["Bundled hazard values were used. Confirm them for the site's coordinates."] * has_bundled


def comparison_text(comparison: Comparison) -> str:
    causes = []
    for split in splits(comparison):
        lines = columns([[title, *figures, clauses] for title, clauses, *figures in split.rows], "<>><")
        causes.append([split.heading, *lines, *(line for note in split.notes for line in wrap(note, "  "))])
    return paragraphs(
        [
            [comparison.records[0].project.title] if comparison.records[0].project.title else [],
            [line for caution in cautions(comparison) for line in wrap(caution)],
            columns(result_rows(comparison), "<>"),
            columns(check_rows(comparison), "<>"),
            *causes,
            [line for text in (ORDER_NOTE, *closing(comparison), DISCLAIMER) for line in wrap(text)],
        ]
    )


def comparison_html(comparison: Comparison) -> str:
    return render(
        "comparison.html",
        title=comparison.records[0].project.title or "Comparison",
        rule_sets=[f"{record.edition}: {record.rules.title}" for record in comparison.records],
        cautions=cautions(comparison),
        results=result_rows(comparison),
        checks=check_rows(comparison),
        spectra=spectra(comparison.records),
        splits=splits(comparison),
        order_note=ORDER_NOTE,
        closing=closing(comparison),
    )
