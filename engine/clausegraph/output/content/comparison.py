"""A comparison, as text and as a document."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from clausegraph.comparison.across_codes import counterpart_between
from clausegraph.comparison.attribution import Share
from clausegraph.comparison.comparison import Comparison
from clausegraph.comparison.movement import percent_change
from clausegraph.comparison.typed_results import typed_results
from clausegraph.errors import listing
from clausegraph.expression.numbers import format_number
from clausegraph.expression.units import display_unit
from clausegraph.output.charts.building import signed, spectra, waterfall
from clausegraph.output.content import front, overview, verdicts
from clausegraph.output.content import phrases as say
from clausegraph.output.content.answer import governing_term
from clausegraph.output.content.finding import findings
from clausegraph.output.content.model import Align, Block, Document, Figures, Heading, Paragraph, Style, Table
from clausegraph.output.content.naming import Names, value_text
from clausegraph.output.maths.layout import plain
from clausegraph.output.writers.html import to_html
from clausegraph.output.writers.plain import columns, paragraphs, wrap
from clausegraph.record.record import Record
from clausegraph.record.step import Step, outer_labels

ORDER_NOTE = "Causes are applied in the order shown. They sum to the whole change; another order would share it differently."
PAIRING = "Pairing between the codes (our reading)"
NO_SUCH_CHECK = "not in these rules"
AS_TYPED = "(as typed)"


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


def _figures(record: Record, block: overview.Block) -> dict[str, str]:
    names, column = Names(record), {}
    # Editions are compared on one quantity, whichever force each has the engineer design for.
    position = record.position_of(block.answer.force) if block.answer else {}
    headline = block.answer and record.known(record.rules.outline.headline, position)
    if headline:
        column[_label(names, headline)] = headline.quantity
        governing = governing_term(headline) or headline
        column[f"{_label(names, headline)} {say.GOVERNED_BY.lower()}"] = governing.clause
    column |= {_label(names, step): value_text(record.rules, step) for step in block.all_figures}
    if block.grid and not block.scope:
        steps = filter(None, (step for each in block.grid.columns for step in each))
        column |= {_label(names, step): value_text(record.rules, step) for step in steps}
    return column


def result_rows(comparison: Comparison) -> list[list[str]]:
    """The figures of the whole, and then of each entry. Within each, those that every rule set has come first."""
    groups: dict[tuple[str, str], list[dict[str, str]]] = {}
    for index, record in enumerate(comparison.records):
        for block in overview.blocks(record):
            cells = groups.setdefault((block.scope, block.label), [{} for _ in comparison.records])
            cells[index] |= _figures(record, block)
    header, *rows = _table(comparison, "Result", [])
    for cells in groups.values():
        rows += sorted(_table(comparison, "", cells)[1:], key=lambda row: not all(row))
    return [header, *rows]


def check_rows(comparison: Comparison) -> list[list[str]]:
    cells = []
    for record in comparison.records:
        column: dict[str, str] = {}
        worded = [(each.check, each.word) for each in verdicts.verdicts(record)]
        worded += [(check, say.NOT_CHECKED) for check in record.checks if check.status == "needs_input"]
        for check, word in worded:
            if (
                comparison.moves_headline
                and check.status != "needs_input"
                and typed_results(record, [check.step])
            ):
                word = type(word)(f"{word} {AS_TYPED}")
            outer = outer_labels(check.where, record.rules.ordered_scope)
            column.setdefault(", ".join([check.rule.title, *outer]), word)
        cells.append(column)
    labels = {label for column in cells for label in column}
    absent: dict[tuple[str, str], str] = {}
    is_one_code = len(comparison.movements) == len(comparison.pairs())
    for record, column in zip(comparison.records, cells, strict=True):
        # Another code may well have such a requirement, under another name or not encoded.
        titles = tuple(rule.title for rule in record.rules.rules.values() if rule.kind == "check")
        for label in sorted(labels - column.keys()):
            absent[record.edition, label] = (
                say.DOES_NOT_APPLY if is_one_code or label.startswith(titles) else NO_SUCH_CHECK
            )
    header, *rows = _table(comparison, "Check", cells)
    for row in rows:
        row[1:] = [cell or absent[edition, row[0]] for edition, cell in zip(header[1:], row[1:], strict=True)]
    return [header, *rows]


def splits(comparison: Comparison) -> list[Split]:
    groups: dict[object, list[Share]] = {}
    for share in comparison.attribution:
        groups.setdefault((share.old, share.new, *share.where.values()), []).append(share)
    return [_split(comparison, shares) for shares in groups.values() if any(share.change for share in shares)]


def _split(comparison: Comparison, shares: list[Share]) -> Split:
    rule_sets = {record.edition: record.rules for record in comparison.records}
    old, new = rule_sets[shares[0].old], rule_sets[shares[0].new]
    rule = new.rules[new.outline.headline]
    unit, start, end = display_unit(rule.unit), shares[0].before, shares[-1].after

    def percent(change: float) -> str:
        share = percent_change(change, start)
        return "" if share is None else signed(share, 100)

    def clauses(share: Share) -> str:
        if share.factors:
            return " → ".join(map(format_number, share.factors))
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
        [
            [
                "Cause",
                "Factor" if any(share.factors for share in shares) else "Clauses that differ",
                unit,
                "%",
            ],
            *rows,
        ],
        [f"Merged: {share.note}" for share in shares if share.note],
        waterfall(shares, f"{rule.name} ({unit})"),
    )


def pairing_rows(comparison: Comparison) -> list[list[str]]:
    """With a header, or else empty."""
    rule_sets = {record.edition: record.rules for record in comparison.records}
    rows = []
    for pairing in comparison.pairings:
        rules, paired = rule_sets[pairing.edition], pairing.paired
        written = "; ".join(f"{step.key}: {step.value}" for step in pairing.written)
        rows.append([", ".join([paired.title, *paired.where.values()]), written, value_text(rules, paired)])
    return [["Choice", "As written", "Taken as"], *rows] if rows else []


def pairing_notes(comparison: Comparison) -> list[str]:
    return list(dict.fromkeys(reading for pairing in comparison.pairings for reading in pairing.readings))


def cautions(comparison: Comparison) -> list[str]:
    own = [*typed_caution(comparison), *_given_with_two_meanings(comparison)]
    return [*_by_rule_set(comparison, overview.cautions), *own]


def typed_caution(comparison: Comparison) -> list[str]:
    if not comparison.moves_headline:
        return []
    keys = {
        step.key.replace("_", " "): None
        for record in comparison.records
        for step in typed_results(record, [*record.result_steps, *(check.step for check in record.checks)])
    }
    if not keys:
        return []
    return [
        f"WARNING: {comparison.records[-1].rules.outline.headline} changes, but your own analysis is reused as it "
        f"stands ({listing(keys)}). What rests on it is not like for like, and such verdicts are marked {AS_TYPED}. "
        "Run the analysis under each rule set before relying on them."
    ]


def _given_with_two_meanings(comparison: Comparison) -> list[str]:
    found = []
    for old, new in comparison.pairs():
        shared = {step.name for step in old.given} & {step.name for step in new.given}
        for name in sorted(shared) if counterpart_between(old, new) else ():
            first, second = old.rules.rules[name].title, new.rules.rules[name].title
            if first != second:
                found.append(
                    f"WARNING: The given {name} is “{first}” under {old.edition}, but “{second}” under {new.edition}."
                )
    return found


def closing(comparison: Comparison) -> list[str]:
    """What a calculation says last about its evidence and hazard values."""
    return _by_rule_set(comparison, lambda record: [overview.unconfirmed(record), record.hazard_note])


def _by_rule_set(comparison: Comparison, lines_of: Callable[[Record], list[str]]) -> list[str]:
    """Each line once, after the rule sets that it is said of."""
    said: dict[str, list[str]] = {}
    for record in comparison.records:
        for line in filter(None, lines_of(record)):
            said.setdefault(line, []).append(record.edition)
    return [f"{', '.join(names)}: {line}" for line, names in said.items()]


def _disclaimer(comparison: Comparison) -> str:
    return " ".join(dict.fromkeys(record.rules.words.disclaimer for record in comparison.records))


def _wrapped(texts: Iterable[str], indent: str = "") -> list[str]:
    return [line for text in texts for line in wrap(text, indent)]


def comparison_text(comparison: Comparison) -> str:
    causes = []
    for split in splits(comparison):
        lines = columns([[title, *figures, clauses] for title, clauses, *figures in split.rows], "<>><")
        causes.append([split.heading, *lines, *_wrapped(split.notes, "  ")])
    paired, checks = pairing_rows(comparison), check_rows(comparison)
    return paragraphs(
        [
            [comparison.records[0].project.title] if comparison.records[0].project.title else [],
            _wrapped(cautions(comparison)),
            _wrapped(findings(comparison)),
            [PAIRING, *columns(paired, "<<"), *_wrapped(pairing_notes(comparison), "  ")] if paired else [],
            columns(result_rows(comparison), "<>"),
            columns(checks, "<>") if checks[1:] else [],
            *causes,
            _wrapped([*([ORDER_NOTE] if causes else []), *closing(comparison), _disclaimer(comparison)]),
        ]
    )


def _table_block(rows: list[list[str]], texts: int = 1) -> Table:
    """The first `texts` columns hold words, and the rest figures."""
    return Table(rows[0], rows[1:], [*[Align.WIDE] * texts, *[Align.RIGHT] * (len(rows[0]) - texts)])


def _blocks(comparison: Comparison) -> Iterator[Block]:
    yield from (Paragraph(line, Style.CAUTION) for line in cautions(comparison))
    if found := findings(comparison):
        yield Heading(1, "Finding")
        yield from map(Paragraph, found)
    notes = _by_rule_set(comparison, lambda record: [record.hazard_note])
    yield from (Paragraph(line, Style.CAUTION) for line in notes)
    if paired := pairing_rows(comparison):
        yield Heading(1, PAIRING)
        yield _table_block(paired, 3)
        yield from (Paragraph(note, Style.QUIET) for note in pairing_notes(comparison))
    causes = splits(comparison)
    if causes:
        yield Heading(1, "Causes")
        yield Paragraph(ORDER_NOTE, Style.QUIET)
    for split in causes:
        yield Heading(2, split.heading)
        yield Figures([(split.chart, "")])
        yield _table_block(split.rows, 2)
        yield from (Paragraph(note, Style.QUIET) for note in split.notes)
    for title, rows in (("Results", result_rows(comparison)), ("Checks", check_rows(comparison))):
        if rows[1:]:
            yield Heading(1, title)
            yield _table_block(rows)
    if chart := spectra(comparison.records):
        yield Heading(1, "Spectra")
        yield Figures([(chart, "The design spectrum under each rule set. Dots mark the project's periods.")])
    if caveats := _by_rule_set(comparison, lambda record: [overview.unconfirmed(record)]):
        yield Heading(1, "Evidence")
        yield from (Paragraph(line, Style.SMALL) for line in caveats)


def comparison_document(comparison: Comparison) -> Document:
    first = front.document(comparison.records[0], list(_blocks(comparison)))
    stated = [(label, text) for label, text in first.particulars if text and label != say.CODE]
    stated = stated or [(say.PARTICULARS["date"], "")]
    return replace(
        first,
        title=comparison.records[0].project.title or "Comparison",
        particulars=[
            *stated,
            (say.CODE, "; ".join(f"{each.edition}: {each.rules.title}" for each in comparison.records)),
        ],
        seal="",
    )


def comparison_html(comparison: Comparison) -> str:
    return to_html(comparison_document(comparison))
