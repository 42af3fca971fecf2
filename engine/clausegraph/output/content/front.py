"""Page 1: the title block, and the answer to the job."""

from collections.abc import Iterator, Sequence

from clausegraph.errors import listing
from clausegraph.output.content import overview, verdicts
from clausegraph.output.content import phrases as say
from clausegraph.output.content.answer import Answer, answers, what_governs
from clausegraph.output.content.model import (
    Align,
    Block,
    Document,
    Heading,
    Inline,
    Paragraph,
    Strong,
    Style,
    Table,
    Text,
    as_plain,
    joined,
)
from clausegraph.output.content.naming import Names, quantity, value_text, with_unit
from clausegraph.output.content.tables import evenly
from clausegraph.output.maths.layout import Math, row, sign
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step
from clausegraph.version import build

MOST_VERDICTS = 9
_MOST_ACROSS, _MOST_ENTRIES = 3, 6


def codes_used(record: Record) -> str:
    """The edition, and each other standard that a result or duty comes from."""
    steps = [*record.result_steps, *(check.step for check in record.checks if check.step.state == KNOWN)]
    sources = {step.definition.source for step in steps} | {duty.rule.source for duty in record.duties}
    outline = record.rules.outline
    used = dict.fromkeys(title for layer, title in outline.standard_of.items() if layer in sources)
    return "; ".join([record.rules.title, *used])


def document(record: Record, blocks: list[Block], compact: bool = False) -> Document:
    project = record.project
    title, stated = project.title or record.rules.words.untitled, project.title_block
    particulars = [(label, stated.get(key, "")) for key, label in say.PARTICULARS.items()]
    if project.locality or record.rules.outline.localities:
        particulars.append((say.LOCALITY, project.locality))
    particulars.append((say.CODE, codes_used(record)))
    revision = stated.get("revision") and say.REVISION.format(revision=stated["revision"])
    running = " · ".join(filter(None, (title, stated.get("job_number"), revision, stated.get("date"))))
    footer = f"{record.rules.words.disclaimer} clausegraph {build()}."
    return Document(
        title, particulars, running, footer, blocks, project.office, "" if compact else say.SEAL, compact
    )


def cautions(record: Record) -> list[Block]:
    return [Paragraph(text, Style.CAUTION) for text in overview.cautions(record)]


def headline(names: Names, answer: Answer) -> list[Inline]:
    if not answer.is_known:
        return [names.symbol(answer.force), " ", Strong(answer.value)]
    return [
        Math("result", (row(names.linked(answer.force), sign("="), quantity(names.rules, answer.force)),))
    ]


def raised_force(force: Step, factor: Step | None) -> list[Inline]:
    value = Strong(force.quantity)
    return [value, f" ({say.FACTOR.format(factor=factor.shown)})"] if factor else [value]


def _shown(record: Record, scopes: set[str]) -> list[str]:
    rules = record.rules
    names = rules.outline.presentation.front_page.show or rules.outline.summary
    return [name for name in names if name in rules.signatures and rules.signatures[name].scopes == scopes]


def _column(names: Names, answer: Answer, with_figures: bool) -> dict[tuple[Inline, ...], tuple[Text, str]]:
    """Each row's cell and clause, by its label."""
    record, force = names.record, answer.force
    cells: dict[tuple[Inline, ...], tuple[Text, str]] = {
        (Strong(say.PROVISIONAL if answer.caveats else record.rules.words.answer),): (
            headline(names, answer),
            force.clause,
        )
    }
    if answer.is_governed:
        cells[(say.GOVERNED_BY,)] = (what_governs(record, force), "")
    for raised, factor in answer.raised:
        cells[(Strong(raised.title),)] = (raised_force(raised, factor), raised.clause)
    stack = record.rules.outline.presentation.front_page.stack
    for name in _shown(record, set(force.where)) if with_figures else ():
        step = record.known(name, record.position_of(force))
        if step and step is not force and not (stack and answer.parts and name in stack.replaces):
            has_symbol = isinstance(step.value, float) and as_plain(names.symbol(step)) != step.title.lower()
            label = (f"{step.title}, ", names.linked(step)) if has_symbol else (step.title,)
            cells[label] = (value_text(record.rules, step), step.clause)
    return cells


def _merged(labelled: Sequence[tuple[str, object]]) -> list[tuple[int, str]]:
    """The first of each set that is alike, with all their labels."""
    alike: dict[int, list[str]] = {}
    for label, item in labelled:
        alike.setdefault([each for _, each in labelled].index(item), []).append(label)
    return [(index, listing(labels)) for index, labels in alike.items()]


def force_tables(names: Names, found: list[Answer], with_figures: bool = True) -> Iterator[Block]:
    scope = next(iter(found[0].force.where), "").capitalize()
    for caveat in dict.fromkeys(caveat for answer in found for caveat in answer.caveats):
        labels = listing(answer.label for answer in found if caveat in answer.caveats)
        yield Paragraph(f"{scope} {labels}. {caveat}", Style.CAUTION)
    columns = [_column(names, answer, with_figures) for answer in found]
    distinct = _merged([(answer.label, column) for answer, column in zip(found, columns, strict=True)])
    for part in evenly(distinct, _MOST_ACROSS):
        clauses = {label: clause for index, _ in part for label, (_, clause) in columns[index].items()}
        rows: list[list[Text]] = [
            [label, *(columns[index].get(label, ("", ""))[0] for index, _ in part), clause]
            for label, clause in clauses.items()
        ]
        header = ["", *(f"{scope} {labels}".strip() for _, labels in part), say.CLAUSE]
        yield Table(header, rows, [*[Align.WIDE] * (1 + len(part)), Align.LEFT])
    stacked = [(answer.label, stack_table(names, answer, "")) for answer in found if answer.parts]
    for index, labels in _merged(stacked):
        place = say.SYSTEMS.format(place=f"{scope.lower()} {labels}")
        yield stack_table(names, [answer for answer in found if answer.parts][index], place)
    if stacked:
        headline = names.record.rules.outline.headline
        others = [answer.force.name for answer in found if answer.parts and answer.force.name != headline]
        basis = f" {say.FROM_HEADLINE.format(headline=headline, force=others[0])}" if others else ""
        yield Paragraph(say.AT_FOOT + basis, Style.QUIET)


def stack_table(names: Names, answer: Answer, title: str) -> Table:
    figures = {step.name: step for part in answer.parts for step in part.figures}
    rows: list[list[Text]] = []
    for part in answer.parts:
        own = {step.name: step.shown for step in part.figures}
        rows.append(
            [value_text(names.rules, part.system), part.span, *(own.get(name, "") for name in figures)]
        )
    header: list[Text] = [
        title,
        names.rules.words.span,
        *(with_unit(names.linked(step), step) for step in figures.values()),
    ]
    return Table(header, rows, [Align.WIDE, Align.LEFT, *[Align.RIGHT] * len(figures)])


def site_paragraph(names: Names) -> list[Block]:
    steps = filter(None, (names.record.known(name, {}) for name in _shown(names.record, set())))
    values = joined(map(names.stated, steps), ";  ")
    return [Paragraph([*values, "."])] if values else []


def general_table(names: Names) -> list[Block]:
    steps = filter(None, (names.record.known(name, {}) for name in _shown(names.record, set())))
    rows: list[list[Text]] = [[step.title, value_text(names.rules, step), step.clause] for step in steps]
    return [Table(["", say.VALUE, say.CLAUSE], rows, [Align.WIDE, Align.WIDE, Align.LEFT])] if rows else []


def entry_summaries(names: Names, taken: set[str]) -> Iterator[Block]:
    """The first few components, or whatever else has figures for page 1."""
    record = names.record
    for scope in (scope for scope in record.rules.scopes.values() if scope.name not in taken):
        labels = record.frame.entries[scope.name]
        # What also varies by level is shown at the lowest.
        ordered = record.rules.ordered_scope
        wanted = dict.fromkeys([*_shown(record, {scope.name}), *_shown(record, {scope.name, ordered})])
        lowest = {ordered: 0} if record.frame.entries.get(ordered) and scope.name != ordered else {}
        found = [
            [step for name in wanted if (step := record.known(name, {scope.name: index, **lowest}))]
            for index in range(min(len(labels), _MOST_ENTRIES))
        ]
        figures = {step.name: step for steps in found for step in steps}
        if not figures:
            continue
        rows: list[list[Text]] = []
        for label, steps in zip(labels, found, strict=False):
            own = {step.name: value_text(record.rules, step) for step in steps}
            rows.append([label, *(own.get(name, "") for name in figures)])
        header = [scope.name.capitalize(), *(_entry_heading(step, ordered) for step in figures.values())]
        yield Table(header, rows, [Align.WIDE, *[Align.RIGHT] * len(figures)])
        if len(labels) > len(rows):
            yield Paragraph(say.MORE_ENTRIES.format(count=len(labels), key=scope.key), Style.QUIET)


def _entry_heading(step: Step, ordered: str) -> str:
    return (
        say.AT.format(title=step.title, label=step.where[ordered])
        if ordered in step.where and len(step.where) > 1
        else step.title
    )


def verdict_table(found: list[verdicts.Verdict]) -> Table:
    rows: list[list[Text]] = [
        [
            each.word,
            each.check.step.clause,
            ". ".join(filter(None, (each.subject, each.remark))),
            each.figures,
        ]
        for each in found
    ]
    return Table(
        [say.VERDICT, say.CLAUSE, say.CHECK, say.FIGURES],
        rows,
        [Align.LEFT, Align.LEFT, Align.WIDE, Align.LEFT],
    )


def standing(record: Record) -> Paragraph:
    text = [verdicts.tally(record), " ", Strong(say.OPEN_DUTIES.format(count=len(record.open_duties)))]
    if record.open_duties:
        text += [" ", say.OPEN_DUTIES_WHERE]
    if record.weak_links():
        text += [" ", say.SOME_UNCONFIRMED]
    return Paragraph(text, Style.CAUTION if record.failed() else Style.PLAIN)


def front_page(names: Names) -> Iterator[Block]:
    record, found = names.record, answers(names.record)
    yield from cautions(record)
    yield Heading(1, record.rules.words.results)
    yield from force_tables(names, found) if found else ()
    taken = {scope for answer in found for scope in answer.force.where}
    if not overview.stands_apart(record.rules):
        taken.add(record.rules.ordered_scope)
    yield from entry_summaries(names, taken)
    # Where the general figures are the results themselves, they get a table and not a footnote.
    if (
        not any(answer.force.where for answer in found)
        and not record.rules.outline.presentation.front_page.show
    ):
        yield from () if found else general_table(names)
    else:
        yield from site_paragraph(names)
    yield Heading(1, say.CHECKS)
    yield standing(record)
    settled = verdicts.verdicts_by_rule(record)
    if settled:
        yield verdict_table(settled[:MOST_VERDICTS])
    if len(settled) > MOST_VERDICTS:
        yield Paragraph(say.MORE_VERDICTS.format(count=len(settled) - MOST_VERDICTS), Style.QUIET)
    elif unmade := verdicts.not_checked(record):
        yield Paragraph(unmade, Style.QUIET)
