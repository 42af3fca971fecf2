"""The lines for one figure: a case of each formula, and of a second direction only what differs."""

from dataclasses import replace

from clausegraph.expression import tree
from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import Line
from clausegraph.output.content.selection import Figure, Selection
from clausegraph.output.content.verdicts import some_of
from clausegraph.output.maths.layout import Equation
from clausegraph.record.step import ANALYSIS, KNOWN, Step

_MOST_JOINED = 6


def _pressure(selection: Selection, step: Step) -> float:
    """A number's size, or how hard a check is pressed."""
    if check := selection.lines.checks.get(step):
        return check.utilisation or 0
    # Working one component or member throughout lets a reader follow it.
    return (
        abs(step.value)
        if isinstance(step.value, float) and not (selection.entry_scope(step) and len(step.where) == 1)
        else 0
    )


def _kind(selection: Selection, step: Step) -> object:
    """Steps of one kind are worked alike."""
    parts = selection.lines.parts(step)
    formulas = tuple(
        dict.fromkeys(part.formula for part in parts if part is step or (part.worked and part.worked.args))
    )
    spans = () if selection.entry_scope(step) else tuple(span[1:] for span in step.spans)
    return step.kind, step.state, formulas, spans, None if isinstance(step.value, float) else str(step.value)


def by_kind(selection: Selection, steps: list[Step]) -> dict[Step, list[Step]]:
    """The largest of each kind, with all of that kind."""
    kinds: dict[object, list[Step]] = {}
    for step in steps:
        kinds.setdefault(_kind(selection, step), []).append(step)
    chosen = {max(alike, key=lambda step: _pressure(selection, step)): alike for alike in kinds.values()}
    return {step: alike for step, alike in chosen.items() if step.state == KNOWN} or chosen


def _only_restates(selection: Selection, step: Step) -> bool:
    """Whether a table says all that a line would."""
    if step.kind == ANALYSIS:
        return step.label != step.name or bool(step.scenarios)
    if step.worked is None or selection.folding.is_plain or step.kind == "check" or step in selection.pinned:
        return False
    if isinstance(step.value, bool):
        return not selection.lines.grounds(step)
    formula = selection.folding.folded(step).formula
    source = formula.value.step if formula.op == "term" else None
    is_stated = source is not None and source.kind == "input"
    is_choice = isinstance(step.value, str)
    if is_choice and formula.op == "text" and not selection.lines.justification(step):
        return True
    is_tabled = selection.rules.ordered_scope in step.where or bool(selection.entry_scope(step))
    return is_stated and (is_tabled or is_choice) and not selection.lines.justification(step)


def lines_for(selection: Selection, figure: Figure) -> list[tuple[Step, Line]]:
    steps = [step for step in figure.worked if not _only_restates(selection, step)]
    if not steps:
        return []
    if selection.entry_scope(steps[0]):
        return _for_entries(selection, figure, steps)
    sides: dict[str, list[Step]] = {}
    for step in steps:
        side = ", ".join(label for scope, label in step.where.items() if scope in selection.side_scopes)
        sides.setdefault(side, []).append(step)
    found = {side: _for_levels(selection, each) for side, each in sides.items()}
    first, *others = found.values()
    count = max((len(selection.record.frame.entries[scope]) for scope in selection.side_scopes), default=1)
    is_shared = all([line for _, line in each] == [line for _, line in first] for each in others)
    if "" in found or (is_shared and len(found) == count):
        return first
    return _side_by_side(selection, found)


def _for_levels(selection: Selection, steps: list[Step]) -> list[tuple[Step, Line]]:
    scope = selection.rules.ordered_scope
    levels = len(selection.record.frame.entries.get(scope, ()))
    chosen = by_kind(selection, steps)
    is_uniform = (
        len(steps) == levels
        and len(chosen) == 1
        and len({step.state == KNOWN and step.shown for step in steps}) == 1
    )
    found = []
    for step in chosen:
        if scope not in step.where or levels == 1:
            title = step.title
        elif is_uniform and not isinstance(step.value, bool):
            title = say.AT_EVERY.format(title=step.title, label=step.where[scope], scope=scope)
        else:
            title = say.AT.format(title=step.title, label=step.where[scope])
        found.append((step, selection.lines.line(step, title)))
    return found


def _side_by_side(selection: Selection, sides: dict[str, list[tuple[Step, Line]]]) -> list[tuple[Step, Line]]:
    found: list[tuple[Step, Line]] = []
    formulas: dict[object, Line] = {}
    for side, lines in sides.items():
        for step, line in lines:
            earlier = formulas.setdefault(_kind(selection, step), line)
            if earlier is line or not line.equations:
                found.append((step, replace(line, title=say.WORKED_FOR.format(title=line.title, label=side))))
            elif (
                selection.rules.ordered_scope not in step.where
                or len(selection.record.frame.entries[selection.rules.ordered_scope]) == 1
            ):
                found.append((step, _what_differs(line, earlier, side)))
    return found


def _what_differs(line: Line, earlier: Line, side: str) -> Line:
    (own,), (other,) = line.equations, earlier.equations
    stages = own.stages[1:] if len(own.stages) > 2 and own.stages[0] == other.stages[0] else own.stages
    remarks = [remark for remark in line.remarks if remark not in earlier.remarks]
    title = say.LIKEWISE.format(label=side)
    return replace(line, title=title, equations=(Equation(own.left, stages),), remarks=remarks, anchors=())


def _for_entries(selection: Selection, figure: Figure, steps: list[Step]) -> list[tuple[Step, Line]]:
    scope = selection.entry_scope(steps[0])
    chosen = by_kind(selection, steps)
    found = []
    for step, alike in chosen.items():
        line = selection.lines.line(step, ", ".join([step.title, *step.where.values()]))
        others = list(
            dict.fromkeys(each.where[scope] for each in alike if each.where[scope] != step.where[scope])
        )
        if others and len(alike) < len(figure.steps) and len(step.where) == 1:
            line = replace(line, remarks=[*line.remarks, say.ALSO.format(labels=some_of(others))])
        found.append((step, line))
    return found


def is_short(step: Step, line: Line) -> bool:
    """A value that is read or restated, with no arithmetic."""
    is_arithmetic = step.worked is not None and any(
        part.op in tree.ARITHMETIC for part in tree.walk(step.worked)
    )
    return bool(line.equations) and not is_arithmetic and all(len(each.stages) < 3 for each in line.equations)


def with_short_lines_joined(selection: Selection, lines: list[tuple[Step, Line]]) -> list[Line]:
    """Neighbours that state values from one clause, for the same reason, share a line."""
    runs: list[list[tuple[Step, Line]]] = []
    for step, line in lines:
        if runs and len(runs[-1]) < _MOST_JOINED and _can_join(runs[-1][-1], (step, line)):
            runs[-1].append((step, line))
        else:
            runs.append([(step, line)])
    return [_joined(selection, run) if len(run) > 1 else run[0][1] for run in runs]


def _can_join(first: tuple[Step, Line], second: tuple[Step, Line]) -> bool:
    def setting(step: Step, line: Line) -> object:
        return line.clause, line.grade, list(line.remarks), step.where, line.title.removeprefix(step.title)

    return is_short(*first) and is_short(*second) and setting(*first) == setting(*second)


def _joined(selection: Selection, run: list[tuple[Step, Line]]) -> Line:
    (step, first), lines = run[0], [line for _, line in run]
    listed = selection.rules.outline.sentences
    sentences = [listed.sentences[each] for each in listed.cited_in(first.clause)] if listed else []
    title = sentences[0].title if sentences else "; ".join(each.title for each, _ in run)
    return replace(
        first,
        title=title + first.title.removeprefix(step.title),
        equations=[equation for line in lines for equation in line.equations],
        anchors=[anchor for line in lines for anchor in line.anchors],
        unfolded=[inner for line in lines for inner in line.unfolded],
    )
