"""One step as a line of a hand calculation: symbol = formula = numbers = result."""

from collections.abc import Iterable

from clausegraph.errors import listing
from clausegraph.evaluation.values import NOT_APPLICABLE
from clausegraph.expression import numbers, tree
from clausegraph.expression.tree import Node
from clausegraph.output.content import phrases as say
from clausegraph.output.content.facts import Fact, Facts, comparison_math, is_numeric, phrase
from clausegraph.output.content.folding import Folding, is_solved, terms_in
from clausegraph.output.content.model import Inline, Line, Text
from clausegraph.output.content.naming import Names, quantity, value_text
from clausegraph.output.content.verdicts import outcome, verdict_word
from clausegraph.output.maths.layout import Equation, Math, unlinked
from clausegraph.output.maths.notation import MOST_TERMS
from clausegraph.record.reasons import lower_first
from clausegraph.record.step import ANALYSIS, KNOWN, OPPOSITES, Cell, Over, Step
from clausegraph.rules.model import Input, weakest


class Lines:
    """Writes steps as lines. `readings` gains each reading, with its number, as it is first cited."""

    def __init__(self, names: Names, folding: Folding, readings: dict[str, int] | None = None) -> None:
        self.names, self.folding, self.rules = names, folding, names.rules
        self.facts = Facts(self.rules, folding)
        self.readings = {} if readings is None else readings
        self.checks = {check.step: check for check in names.record.checks}

    def parts(self, step: Step) -> tuple[Step, ...]:
        return self.folding.folded(step).parts if step.worked is not None else (step,)

    def justification(self, step: Step) -> list[Fact]:
        if self.folding.is_plain:
            return self.facts.for_case(step)
        if isinstance(step.value, bool):
            return []
        # Why a mere name was passed on is told only where the line has nothing else to show.
        is_bare = step.worked is None or not self.folding.folded(step).formula.args
        parts = [
            part
            for part in self.parts(step)
            if part.justifies and (is_bare or not self.folding.is_renamed(part))
        ]
        found = (fact for part in parts for fact in self.facts.for_choice(part))
        return [fact for fact in found if not fact.is_routine]

    def grounds(self, step: Step) -> list[Fact]:
        """What settled a condition or check. That nothing unusual is present matters only to a check."""
        found = self.facts.behind(step) if step.worked is not None else []
        return [
            fact for fact in found if not fact.is_routine or step.kind == "check" or self.folding.is_plain
        ]

    def sources(self, step: Step) -> list[Step]:
        """The steps whose figures the line prints."""
        if step.kind == ANALYSIS:
            return self._fed(step)
        if step.worked is None:
            return []
        if isinstance(step.value, bool):
            return [source for fact in self.grounds(step) for source in fact.sources]
        reasons = [source for fact in self.justification(step) for source in fact.sources]
        arguments = [source for part in self.parts(step) if part.cells for source in part.main_uses]
        looked_up = [self.folding.stand_in(each) for each in arguments if isinstance(each.value, float)]
        solved = [each for part in self.parts(step) for each in part.main_uses if each.kind == ANALYSIS]
        places = [each for part in self.parts(step) for place, _, _ in part.spans for each in terms_in(place)]
        return [
            *map(self.folding.stand_in, places),
            *terms_in(self.folding.folded(step).formula),
            *reasons,
            *looked_up,
            *solved,
        ]

    def _fed(self, analysis: Step) -> list[Step]:
        """The figures that went to a solver. One that is folded away is there in its own terms."""
        found: list[Step] = []
        for step in map(self.folding.stand_in, analysis.uses):
            if isinstance(step.value, float) or step.kind == ANALYSIS:
                found += self.sources(step) if self.folding.is_hidden(step) else [step]
        return found

    def line(self, step: Step, title: str = "") -> Line:
        parts = self.parts(step)
        grade = weakest(part.weak_grade for part in parts) or ""
        anchors = tuple(filter(None, [self.names.anchor(step)]))
        equations: tuple[Equation, ...] = ()
        statement: Text = ""
        if step.state != KNOWN:
            statement = self._without_value(step)
        elif step.kind == ANALYSIS:
            statement = say.SOLVED
        elif isinstance(step.value, float):
            equations = (self.equation(step),)
        elif isinstance(step.value, bool):
            statement = self._decided(step)
        else:
            statement = value_text(self.rules, step)
        remarks = self.remarks(step) if step.state == KNOWN else []
        return Line(step.clause, title or step.title, equations, statement, remarks, grade, anchors)

    def equation(self, step: Step) -> Equation:
        left, result = self.names.symbol(step), Math("result", (quantity(self.rules, step),))
        if step.worked is None:
            return Equation(left, (result,))
        formula, notation = self.folding.folded(step).formula, self.names.notation(step)
        stages = []
        if self._has_symbols(step, formula):
            stages.append(notation.symbols(formula))
        is_count = isinstance(formula.value, Over) and all(each.op == "number" for each in formula.args)
        if formula.args and not is_count:
            stages.append(notation.figures(formula))
        distinct = {unlinked(stage): stage for stage in stages if stage.kind != "number"}
        distinct.pop(left, None)
        return Equation(left, (*distinct.values(), result))

    def _has_symbols(self, step: Step, formula: Node) -> bool:
        """An interpolation in a table has one symbol among its figures, which the remark names."""
        ops = [
            part.formula.op
            for part in self.parts(step)
            if part.formula and part.formula.op not in tree.REFERENCES
        ]
        return (bool(terms_in(formula)) or is_solved(formula)) and ops[:1] != ["lookup"]

    def _decided(self, step: Step) -> list[Inline]:
        grounds, notation = self.grounds(step), self.names.notation(step)
        if step.kind != "check":
            verdict = step.shown
        else:
            verdict = verdict_word(self.checks[step]) if step in self.checks else outcome(step)
        worked = step.worked
        if step.kind == "check" and worked and worked.op in OPPOSITES and all(map(is_numeric, worked.args)):
            true = worked if step.value else worked._replace(op=OPPOSITES[worked.op])
            return [comparison_math(notation, self.folding.fold(true, [step])), ", ", verdict]
        if grounds and step in self.checks and self.checks[step].waived:
            verdict = say.NOT_MET.format(verdict=verdict)
        return [verdict, say.BECAUSE, *phrase(notation, grounds)] if grounds else [verdict]

    def _without_value(self, step: Step) -> list[Inline]:
        if step.state != NOT_APPLICABLE:
            return [say.CANNOT_BE_FOUND, say.BECAUSE, step.reason]
        why = phrase(self.names.notation(step), self.facts.for_case(step))
        if not why:
            position = self.names.record.position_of(step)
            reason = self.names.record.reasoner.why_idle(tree.name(step.name), position)
            is_told = bool(reason.facts) and step.label == step.name
            why = [lower_first(str(reason))[:-1] if is_told else say.NOTHING_TO_BEAR_ON]
        return [say.DOES_NOT_APPLY, say.BECAUSE, *why]

    def remarks(self, step: Step) -> list[Text]:
        if step.kind == "given":
            return [f"{say.GIVEN}."]
        parts = self.parts(step)
        remarks: list[Text] = []
        case = next((part.case for part in parts if part.case and part.kind != "replacement"), "")
        if why := phrase(self.names.notation(step), self.justification(step)):
            remarks.append([say.CASE_SINCE.format(case=case) if case else say.SINCE, *why, "."])
        elif case:
            remarks.append(f"{case}.")
        if governing := self.governing(step):
            remarks.append(say.GOVERNS.format(title=lower_first(governing.title)))
        remarks += self._tables(parts)
        remarks += self._long_sums(step)
        # An input's note is for whoever types it, and a further load case would only repeat its rule's.
        noted = [part for part in parts if part is step or (part.worked and is_solved(part.worked))]
        remarks += _once(part.definition.note for part in noted if part.definition.note and _shows_note(part))
        remarks += [
            say.OVERLAY.format(name=name) for name in _once(name for part in parts for name in part.overlays)
        ]
        for reading in _once(reading for part in parts for reading in part.readings):
            remarks.append(
                say.READING.format(number=self.readings.setdefault(reading, len(self.readings) + 1))
            )
        return remarks

    def governing(self, step: Step) -> Step | None:
        """The governing term, if it has a line of its own."""
        found = next((part.governing_step for part in self.parts(step) if part.governing_step), None)
        found = found and self.folding.stand_in(found)
        return found if found and not self.folding.is_hidden(found) and not found.is_supplied else None

    def _long_sums(self, step: Step) -> list[Text]:
        nodes = tree.walk(self.folding.folded(step).formula) if step.worked is not None else ()
        sums = [node for node in nodes if isinstance(node.value, Over) and len(node.args) > MOST_TERMS]
        return [say.TERMS_IN_TABLE.format(scope=node.value.scope) for node in sums[:1] if terms_in(node)]

    def _tables(self, parts: Iterable[Step]) -> list[Text]:
        """Each table that was read, with its rows."""
        rows: dict[str, dict[str, None]] = {}
        for part in (part for part in parts if part.cells):
            for clause in _once(cell.table.clause for cell in part.cells):
                cells = [cell for cell in part.cells if cell.table.clause == clause]
                rows.setdefault(clause, {})[self._rows_read(cells)] = None
        return [f"{clause}: {'; '.join(found)}." for clause, found in rows.items()]

    def _rows_read(self, cells: list[Cell]) -> str:
        keys = []
        for column in _once(column for cell in cells for column in cell.row):
            found = list(dict.fromkeys(cell.row[column] for cell in cells if column in cell.row))
            if isinstance(found[0], str):
                keys.append(listing(lower_first(self.rules.label(key)) for key in found))
            else:
                keys.append(f"{column.replace('_', ' ')} {listing(map(numbers.shown, found))}")
        return ", ".join(keys)


def _shows_note(step: Step) -> bool:
    return not step.scenarios and not isinstance(step.definition, Input)


def _once(items: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(items))
