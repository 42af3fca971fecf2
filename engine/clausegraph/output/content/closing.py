"""What follows the working: the checks left over, readings, weak evidence, and the notes for the drawings."""

from collections.abc import Iterator, Mapping

from clausegraph.output.content import phrases as say
from clausegraph.output.content import verdicts
from clausegraph.output.content.answer import Answer, answers
from clausegraph.output.content.front import MOST_VERDICTS, codes_used, verdict_table
from clausegraph.output.content.model import Block, Heading, Paragraph, Strong, Style, as_plain
from clausegraph.output.content.naming import Names, value_text
from clausegraph.output.content.overview import weak_titles
from clausegraph.record.reasons import lower_first
from clausegraph.record.record import Record
from clausegraph.rules.presentation import DecisionTable


def remaining_checks(record: Record) -> Iterator[Block]:
    """If page 1 had no room for them."""
    settled = verdicts.verdicts_by_rule(record)
    if len(settled) > MOST_VERDICTS:
        yield Heading(1, say.ALL_CHECKS)
        yield verdict_table(settled)
        if unmade := verdicts.not_checked(record):
            yield Paragraph(unmade, Style.SMALL)
    if further := verdicts.further_omissions(record):
        yield Paragraph(" ".join(further), Style.QUIET)


def readings(record: Record, cited: Mapping[str, int]) -> Iterator[Block]:
    """Those that a line cites, and then any other that a result or verdict rests on."""
    numbered = dict(cited)
    for step in record.steps:
        for reading in step.readings:
            numbered.setdefault(reading, len(numbered) + 1)
    if numbered:
        yield Heading(2, say.READINGS)
    for reading, number in numbered.items():
        yield Paragraph(f"{number}. {reading}", Style.SMALL)


def weak_evidence(record: Record) -> Iterator[Block]:
    """What is unconfirmed is named, and what is secondary is cited."""
    yield Heading(2, say.WEAK_EVIDENCE)
    unconfirmed = [
        f"{clause} ({'; '.join(weak_titles(record.rules, clause, names))})"
        for clause, names in record.weak_links("unconfirmed").items()
    ]
    secondary = list(record.weak_links("secondary"))
    for grade, clauses in (("unconfirmed", unconfirmed), ("secondary", secondary)):
        if clauses:
            yield Paragraph([Strong(f"{say.GRADES[grade]}: "), f"{'; '.join(clauses)}."], Style.SMALL)
    if not unconfirmed and not secondary:
        yield Paragraph(say.NO_WEAK_EVIDENCE, Style.SMALL)
    if record.hazard_note:
        yield Paragraph(record.hazard_note, Style.SMALL)


def _direction_notes(names: Names, answer: Answer) -> list[str]:
    record, force = names.record, answer.force
    presentation = record.rules.outline.presentation
    replaced = (
        presentation.front_page.stack.replaces if answer.parts and presentation.front_page.stack else ()
    )
    steps = (
        record.known(name, record.position_of(force))
        for name in presentation.drawing_notes
        if name not in replaced
    )
    notes = [as_plain(names.stated(step)) for step in steps if step and step.where]
    for part in answer.parts:
        figures = ", ".join(as_plain(names.stated(step)) for step in part.figures)
        notes.append(
            f"{lower_first(record.rules.words.span)} {part.span}: {value_text(record.rules, part.system)}, {figures}"
        )
    notes.append(f"{lower_first(force.title)}, {as_plain(names.symbol(force))} = {answer.value}")
    return notes + [f"{lower_first(step.title)}: {step.quantity}" for step, _ in answer.raised]


def _findings(record: Record, table: DecisionTable) -> str:
    steps = [record.known(name, {}) for name in table.rows]
    found = [step.title for step in steps if step and step.value]
    if not all(steps):
        found.append(say.NOT_ALL_KNOWN)
    return f"{table.title}: {'; '.join(found) or say.NONE}."


def drawing_note_lines(record: Record) -> list[str]:
    """As plain text, which pastes into any drawing program."""
    names, found = Names(record), answers(record)
    steps = list(
        filter(None, (record.known(name, {}) for name in record.rules.outline.presentation.drawing_notes))
    )
    hazard = [step for step in steps if getattr(step.definition, "group", "")]
    lines = [f"{say.CODE}: {codes_used(record)}."]
    if record.project.locality:
        lines.append(f"{say.LOCALITY}: {record.project.locality}.")
    for group in (hazard, [step for step in steps if step not in hazard]):
        lines += [f"{'; '.join(as_plain(names.stated(step)) for step in group)}."] if group else []
    lines += [
        _findings(record, table) for table in record.rules.outline.presentation.decisions.values() if found
    ]
    alike: dict[str, list[Answer]] = {}
    for answer in found:
        alike.setdefault("; ".join(_direction_notes(names, answer)), []).append(answer)
    for text, shared in alike.items():
        scope = next(iter(shared[0].force.where), "").capitalize()
        lines.append(f"{scope} {', '.join(answer.label for answer in shared)}. {text[:1].upper()}{text[1:]}.")
    return lines


def drawing_notes(record: Record) -> Iterator[Block]:
    if not record.rules.outline.presentation.drawing_notes:
        return
    yield Heading(1, record.rules.words.drawing_notes)
    if record.failed() or any(answer.caveats or not answer.is_known for answer in answers(record)):
        yield Paragraph(say.NOTES_NOT_READY, Style.CAUTION)
    for number, line in enumerate(drawing_note_lines(record), 1):
        yield Paragraph(f"{number}. {line}", Style.SMALL)
