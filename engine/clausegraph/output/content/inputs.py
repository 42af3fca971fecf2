"""What the project states, and where each value came from."""

import math
import textwrap
from collections.abc import Iterator

from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import (
    Align,
    Block,
    Inline,
    Paragraph,
    Strong,
    Style,
    Table,
    Text,
    joined,
)
from clausegraph.output.content.naming import Names, value_text
from clausegraph.output.content.selection import Selection
from clausegraph.record.reasons import lower_first
from clausegraph.record.step import Step

TYPED, DEFAULT = "project", "default"
_MOST_PASSED_OVER = 12


def origin_of(steps: list[Step]) -> str:
    """Where some inputs came from. The record has the cell of each."""
    origins = list(dict.fromkeys(step.origin for step in steps))
    # Arithmetic that the engineer typed is part of the calculation, so all of it is shown.
    is_listed = len(origins) < 3 or all(origin.startswith(TYPED) for origin in origins)
    return "; ".join(origins) if is_listed else say.ORIGINS.format(first=origins[0], last=origins[-1])


def by_name(steps: list[Step]) -> list[list[Step]]:
    groups: dict[str, list[Step]] = {}
    for step in steps:
        groups.setdefault(step.name, []).append(step)
    return list(groups.values())


def shown_inputs(selection: Selection, every_stated: bool = True) -> list[Step]:
    """The inputs that were used, and perhaps all that the engineer stated."""
    used = set(selection.steps)
    return [
        step
        for step in selection.record.inputs
        if step in used or (every_stated and not step.own_evidence and step.origin != DEFAULT)
    ]


def _values(names: Names, steps: list[Step]) -> str:
    """One value; or each direction's, if they differ."""
    texts = {", ".join(step.where.values()): value_text(names.rules, step) for step in steps}
    count = math.prod(len(names.record.frame.entries[scope]) for scope in steps[0].where)
    if len(set(texts.values())) == 1 and len(steps) == count:
        return next(iter(texts.values()))
    return "; ".join(f"{place}: {text}" for place, text in texts.items())


def _label(names: Names, step: Step) -> list[Inline]:
    symbol = names.symbol(step)
    is_told = not isinstance(step.value, float) or names.is_worded(step)
    return [step.title] if is_told else [f"{step.title} (", symbol, ")"]


def _stated_table(names: Names, groups: list[list[Step]]) -> Table:
    pairs: list[list[Text]] = [[_label(names, group[0]), _values(names, group)] for group in groups]
    half = math.ceil(len(pairs) / 2)
    pairs += [["", ""]] * (len(pairs) % 2)
    rows = [[*left, *right] for left, right in zip(pairs[:half], pairs[half:], strict=True)]
    anchors = [names.anchor(group[0]) for group in groups]
    return Table([say.INPUT, say.VALUE] * 2, rows, [Align.WIDE, Align.LEFT] * 2, list(filter(None, anchors)))


def _default(names: Names, step: Step) -> list[Inline]:
    words = step.definition.if_true if step.value is True else step.definition.if_false
    if isinstance(step.value, bool) and words:
        return [lower_first(words)]
    return [say.ANSWERED.format(title=lower_first(step.title), value=value_text(names.rules, step))]


def input_blocks(selection: Selection, inputs: list[Step]) -> Iterator[Block]:
    """Those of the building and its directions. Any by level or entry stand in the working's tables."""
    names, rules = selection.names, selection.rules
    single = [
        step for step in inputs if step.where.keys() <= selection.side_scopes and step.origin != DEFAULT
    ]
    hazard = [step for step in single if rules.inputs[step.name].group]
    if stated := by_name([step for step in single if step not in hazard]):
        yield _stated_table(names, stated)
    if hazard:
        values = joined((names.stated(step) for step in hazard), ";  ")
        yield Table(
            [],
            [[[say.SOURCE.format(origin=origin_of(hazard)), *values]]],
            [Align.WIDE],
            _anchors(names, hazard),
        )
    if defaults := [group[0] for group in by_name([step for step in inputs if step.origin == DEFAULT])]:
        texts = {"".join(map(str, text)): text for text in (_default(names, step) for step in defaults)}
        yield Paragraph([say.DEFAULTS, *joined(texts.values(), "; "), "."], Style.QUIET)
    read = by_name([step for step in inputs if step.origin not in (TYPED, DEFAULT) and step not in hazard])
    if read:
        origins = (f"{group[0].title}: {origin_of(group)}." for group in read)
        yield Paragraph(" ".join(origins), Style.QUIET)


def _anchors(names: Names, steps: list[Step]) -> list[str]:
    return list(filter(None, map(names.anchor, steps)))


def files_read(selection: Selection) -> list[Block]:
    files = selection.record.project.files
    rows = [[name, " ".join(textwrap.wrap(digest, 16))] for name, digest in files.items()]
    passed_over = selection.record.project.passed_over
    notes: list[Block] = (
        [Paragraph([Strong(say.PASSED_OVER), " ".join(passed_over[:_MOST_PASSED_OVER])], Style.SMALL)]
        if passed_over
        else []
    )
    if len(passed_over) > _MOST_PASSED_OVER:
        notes.append(
            Paragraph(say.MORE_IN_RECORD.format(count=len(passed_over) - _MOST_PASSED_OVER), Style.QUIET)
        )
    return [Table([say.FILE_READ, say.DIGEST], rows, [Align.WIDE, Align.LEFT]), *notes] if rows else notes
