"""One step as a line of a hand calculation: symbol = formula = numbers = result."""

from clausegraph.expression import numbers, tree
from clausegraph.expression.parser import parse
from clausegraph.expression.units import display_unit
from clausegraph.output.content.model import Inline, Line, Text
from clausegraph.output.maths.layout import (
    Math,
    broken,
    fence,
    number,
    row,
    sign,
    unlinked,
    width,
    with_slashes,
    word,
)
from clausegraph.output.maths.notation import Notation, path_to, symbol_of, value_of
from clausegraph.record.step import KNOWN, Condition, Step

FULL_WIDTH, BRIEF_WIDTH = 78, 87
_LONGEST_FACT, _WIDEST_LEFT = 60, 24


def quantity(step: Step) -> Math:
    if not isinstance(step.value, float) or not step.shown[-1].isdigit():
        return word(step.shown)
    figure = value_of(step.value) if "e" in step.shown else number(step.shown)
    return row(figure, word(f" {display_unit(step.unit)}")) if step.unit else figure


def equation(
    notation: Notation, step: Step, limit: float, slashes: bool = False
) -> list[tuple[Math | None, Math]]:
    """On one line if it fits, and otherwise with its equals signs in a column."""
    left = Notation(notation.rules).symbols(parse(step.label))
    if width(left) > _WIDEST_LEFT and step.label != step.name:
        left = symbol_of(notation.rules, step.name)
    stages = []
    if step.formula is not None and step.worked is not None:
        marked = None if step.interpolates else path_to(step.formula, step.governing)
        is_plain = not step.formula.args and step.formula.op in ("number", "text")
        if not is_plain and not (slashes and step.formula.op == "lookup" and step.worked.args):
            stages.append(notation.symbols(step.worked if step.interpolates else step.formula, marked))
        if step.worked.args:
            stages.append(notation.figures(step.worked, marked))
    stages = [
        with_slashes(stage) if slashes else stage
        for stage in dict.fromkeys(stages)
        if unlinked(stage) != left
    ]
    result = Math("result", (quantity(step),))
    room = max(limit - width(left), 24)
    parts = [row(sign("="), stage) for stage in (*stages, result)]
    if len(parts) > 1 and sum(map(width, parts)) <= room:
        parts = [row(*parts)]
    elif len(parts) > 1 and sum(map(width, parts[-2:])) <= room:
        parts = [*parts[:-2], row(*parts[-2:])]
    lines = [
        row(word("\u2003"), line) if index else line
        for part in parts
        for index, line in enumerate(broken(part, room))
    ]
    return [(None if index else left, line) for index, line in enumerate(lines)]


def reasons(notation: Notation, conditions: list[Condition]) -> list[Inline]:
    """Conditions as a phrase, each fact with its figures."""
    facts = dict.fromkeys(
        tuple(_fact(notation, fact))
        for condition in conditions
        for fact in condition.facts()
        if not _goes_without_saying(fact)
    )
    shown = list(facts)[:12]
    phrase = [part for index, fact in enumerate(shown) for part in (["; ", *fact] if index else fact)]
    return phrase + ([f"; and {len(facts) - len(shown)} more like these"] if len(facts) > len(shown) else [])


def _goes_without_saying(fact: Condition) -> bool:
    """That the project has directions or levels, or that two constants differ."""
    terms = [part.value.written for part in tree.walk(fact.worked) if part.op == "term"]
    return all(written.op == "count" for written in terms)


def _fact(notation: Notation, fact: Condition) -> list[Inline]:
    if fact.worked.op == "term":
        subject, verb = fact.subject_and_verb()
        source = fact.worked.value.step
        if source and isinstance(source.value, bool):
            return [f"“{source.title}”: {source.shown}"]
        if subject.op == "name" and notation.rules.signatures[subject.value].type == "boolean":
            return [
                f"“{notation.rules.definitions[subject.value].title}”: {'known' if fact.holds else 'no data'}"
            ]
        return [notation.symbols(subject), f" {verb}"]
    true = fact.as_true()
    symbols, figures = (with_slashes(math) for math in (notation.symbols(true), notation.figures(true)))
    if true.args and true.args[0].op == "term" and isinstance(true.args[0].value.value, str):
        return [notation.symbols(true.args[0]), f" is {true.args[0].value.value}"]
    shown = [symbols] if symbols == figures or true.op.endswith("in") else [symbols, fence(figures)]
    return [part for math in shown for line in broken(math, _LONGEST_FACT) for part in (" ", line)][1:]


def _cells(step: Step) -> list[Text]:
    found: list[Text] = []
    for table in dict.fromkeys(cell.table for cell in step.cells):
        cells = dict.fromkeys(
            f"{cell.value} for {', '.join(f'{key} {numbers.shown(each)}' for key, each in cell.row.items())}".replace(
                "_", " "
            )
            for cell in step.cells
            if cell.table is table
        )
        found.append(f"{table.clause}: {'; '.join(cells)}.")
    return found


def _remarks(notation: Notation, step: Step, reading_numbers: dict[str, int]) -> list[Text]:
    remarks: list[Text] = []
    if step.justifies and (why := reasons(notation, step.conditions)):
        remarks.append([f"{step.case}, since " if step.case else "Since ", *why, "."])
    notes: list[Inline] = []
    if step.governing:
        term = step.governing_step
        notes += ["The marked term governs" + (f": {term.title.lower()}, {term.clause}. " if term else ". ")]
    if step.formula and any(part.op == "under" for part in tree.walk(step.formula)):
        notes.append("The case in brackets is worked below, under its own heading. ")
    notes += [f"{step.definition.note} "] if step.definition.note and step.kind != "replacement" else []
    notes += [f"From the overlay {name}. " for name in step.overlays]
    notes += [
        f"See our reading {reading_numbers.setdefault(text, len(reading_numbers) + 1)}. "
        for text in step.readings
    ]
    return remarks + _cells(step) + ([notes] if notes else [])


def why_idle(step: Step) -> str:
    return "the project has nothing that it bears on" if step.conditions else step.reason


def line_for(
    notation: Notation, step: Step, ordered_scope: str, reading_numbers: dict[str, int], is_uniform: bool
) -> Line:
    """`reading_numbers` gains any reading that is cited for the first time."""
    anchor, notation = notation.anchor(step), notation.for_step(step)
    title = step.title + (f", at {step.where[ordered_scope]}" if ordered_scope in step.where else "")
    if is_uniform:
        title = f"{step.title}, at every {ordered_scope}"
    if step.kind == "replacement":
        title = f"Replaced for {step.case}"
    grade = step.weak_grade
    if step.state != KNOWN:
        why = reasons(notation, step.conditions) or [why_idle(step)]
        return Line(step.clause, [f"{title}: does not apply, since ", *why, "."], grade=grade, anchor=anchor)
    remarks = _remarks(notation, step, reading_numbers)
    if step.kind == "given":
        remarks = ["GIVEN BY THE ENGINEER, not computed."]
    if not isinstance(step.value, bool):
        return Line(step.clause, title, equation(notation, step, FULL_WIDTH), remarks, grade, anchor)
    verdict = step.outcome()
    because: list[Inline] = []
    if (
        step.worked
        and step.worked.op != "boolean"
        and (why := reasons(notation, [Condition(step.worked, step.value)]))
    ):
        because = [", since ", *why]
    return Line(step.clause, [f"{title}: {verdict}", *because, "."], (), remarks, grade, anchor)


def heading_of(notation: Notation, step: Step) -> list[Inline]:
    unit = display_unit(step.unit)
    return [symbol_of(notation.rules, step.name), *([f" ({unit})"] if unit else [])]
