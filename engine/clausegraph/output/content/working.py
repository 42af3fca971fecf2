"""The working: each Article's lines and tables, in the code's order."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from clausegraph.errors import listing
from clausegraph.output.charts.plan import mode_drawings, plan_drawing
from clausegraph.output.content import phrases as say
from clausegraph.output.content.answer import storey_notes
from clausegraph.output.content.decisions import decision_table
from clausegraph.output.content.folding import Folding, family_of, is_reported
from clausegraph.output.content.inputs import DEFAULT, by_name
from clausegraph.output.content.lines import Lines
from clausegraph.output.content.model import Block, Figures, Heading, Inline, Line, Paragraph, Style, joined
from clausegraph.output.content.naming import titled
from clausegraph.output.content.repeats import counted_table, is_uniform, level_by_entry_tables
from clausegraph.output.content.samples import by_kind, lines_for, with_short_lines_joined
from clausegraph.output.content.selection import Figure, Selection
from clausegraph.output.content.tables import (
    Column,
    constants_table,
    entry_tables,
    level_columns,
    level_tables,
)
from clausegraph.record.reasons import lower_first
from clausegraph.record.step import ANALYSIS, KNOWN, Step, outer_labels
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.presentation import DecisionTable

# With fewer levels, a stated value keeps its column even if it does not vary.
_FEW_LEVELS = 4


class Working:
    """With `unfold`, each line also carries the steps that were folded into it."""

    def __init__(self, selection: Selection, inputs: list[Step], unfold: bool = False) -> None:
        self.selection, self.rules, self.names = selection, selection.rules, selection.names
        self.scope = self.rules.ordered_scope
        self.inputs = [step for step in inputs if step.origin != DEFAULT]
        self.unfolder = Lines(self.names, Folding(), selection.lines.readings) if unfold else None
        self._has_plan = False
        self._explained: set[tuple[str, ...]] = set()

    def sections(self) -> Iterator[Block]:
        selection = self.selection
        sections: dict[str, list[Figure]] = {}
        for section, figure in selection.in_order(selection.figures.values()):
            sections.setdefault(section, []).append(figure)
        for step in self.inputs:
            if self.scope in step.where or selection.entry_scope(step):
                sections.setdefault(selection.section_of(step), [])
        if all(selection.record.frame.entries[scope] for scope in selection.side_scopes):
            sections |= {article: [] for article in self.decisions if article not in sections}
        for section in sorted(sections, key=self._place):
            inputs = [step for step in self.inputs if selection.section_of(step) == section]
            if blocks := list(self.body(section, sections[section], inputs)):
                yield Heading(2, self._title(section))
                yield from blocks

    def _place(self, section: str) -> tuple[object, ...]:
        """Articles in order. A scope follows the Article that it names, or else comes last."""
        scope = self.rules.scopes.get(section)
        if scope is None:
            return False, clause_order(section), -1
        return not scope.after, clause_order(scope.after), list(self.rules.scopes).index(section)

    @property
    def decisions(self) -> dict[str, DecisionTable]:
        return {} if self.selection.folding.is_plain else dict(self.rules.outline.presentation.decisions)

    def _title(self, section: str) -> str:
        if section in self.rules.scopes:
            return self.rules.scopes[section].key.capitalize()
        return f"{section}  {self.rules.outline.articles.get(section, '')}".strip()

    def body(self, section: str, figures: list[Figure], inputs: list[Step]) -> Iterator[Block]:
        table = self.decisions.get(section)
        tabled = set(table.names()) if table else set()
        lines = self.lines([figure for figure in figures if figure.first.name not in tabled])
        tables = list(self.tables(section, figures, inputs))
        yield from self.legend(figures)
        yield from self._drawings(section, figures)
        yield from lines
        yield from tables
        if table:
            yield decision_table(self.selection, table)

    def _drawings(self, section: str, figures: list[Figure]) -> Iterator[Block]:
        record = self.selection.record
        if self.selection.folding.is_plain:
            return
        is_counted = section in self.rules.scopes and self.rules.scopes[section].count
        if is_counted and (modes := mode_drawings(record)):
            yield Figures(modes)
        has_model = any(
            each.first.kind == ANALYSIS and each.first.label == each.first.name for each in figures
        )
        if has_model and not self._has_plan and (plan := plan_drawing(record)):
            self._has_plan = True
            yield Figures([(plan, self.selection.rules.words.plan_caption)])

    def lines(self, figures: list[Figure]) -> list[Line]:
        pairs = [pair for figure in figures for pair in lines_for(self.selection, figure)]
        pairs = [(step, replace(line, unfolded=self._unfolded(step))) for step, line in pairs]
        if self.selection.folding.is_plain:
            return [line for _, line in pairs]
        return with_short_lines_joined(self.selection, pairs)

    def legend(self, figures: list[Figure]) -> Iterator[Block]:
        """What each mark means, where it is first used."""
        for step in (figure.first for figure in figures if figure.first.scenarios):
            if (case := self.names.case_of(step)) not in self._explained:
                self._explained.add(case)
                scenario = listing(self.rules.definitions[name].title for name in case)
                text = say.SCENARIO_MARK.format(mark=self.names.mark(case), scenario=scenario)
                yield Paragraph(text, Style.QUIET)

    def tables(self, section: str, figures: list[Figure], inputs: list[Step]) -> Iterator[Block]:
        values = [figure.steps for figure in figures if figure.steps and self._is_tabulated(figure)]
        if section in self.rules.scopes:
            yield from self._by_entry(section, values, inputs)
            return
        computed = [steps for steps in values if self.scope in steps[0].where]
        stated = by_name([step for step in inputs if self.scope in step.where])
        yield from self.by_level(stated, computed)

    def _is_tabulated(self, figure: Figure) -> bool:
        """Up a tall building, an intermediate figure has its line alone, unless a sum needs its terms."""
        step = figure.first
        if step.kind == "check":
            return False
        if self.scope not in step.where or not self.selection.is_tall or is_reported(step):
            return True
        is_property = self.selection.entry_scope(step) and is_uniform(
            figure.steps, self.selection.entry_scope(step)
        )
        return bool(is_property) or family_of(step) in self.selection.summed

    def _by_entry(self, scope: str, values: list[list[Step]], inputs: list[Step]) -> Iterator[Block]:
        values = [
            steps
            for steps in values
            if isinstance(steps[0].value, float | str | bool) and steps[0].kind != ANALYSIS
        ]
        if self.rules.scopes[scope].count:
            yield from counted_table(self.names, scope, [steps for steps in values if not steps[0].scenarios])
            return
        restated = {self._restated(step) for steps in values for step in steps}
        figures = [*by_name([step for step in inputs if step not in restated]), *values]
        # What also varies by direction is an intermediate, whose line shows how it is found.
        figures = [steps for steps in figures if steps[0].where.keys() <= {scope, self.scope}]
        varying = [
            steps
            for steps in figures
            if not is_uniform(steps, scope) or (self.scope in steps[0].where and is_reported(steps[0]))
        ]
        single = {
            (family_of(step), step.where[scope]): step
            for steps in figures
            if steps not in varying
            for step in steps
        }
        yield from self._side_by_side(scope, list(single.values()))
        yield from level_by_entry_tables(self.names, varying)

    def _side_by_side(self, scope: str, steps: list[Step]) -> Iterator[Block]:
        checks = [
            check
            for check in self.selection.record.checks
            if scope in check.where and check.status != "not_applicable" and len(check.where) == 1
        ]
        # What only one entry has stands in its line already.
        counts = Counter(family_of(step) for step in (*steps, *(check.step for check in checks)))
        steps = [
            step
            for step in steps
            if counts[family_of(step)] > 1 or (self._restated(step) or step).kind == "input"
        ]
        checks = [check for check in checks if counts[family_of(check.step)] > 1]
        if steps or checks:
            yield from entry_tables(self.names, scope, steps, checks)

    def _restated(self, step: Step) -> Step | None:
        """The input that a result only repeats."""
        formula = self.selection.folding.folded(step).formula if step.worked is not None else None
        return formula.value.step if formula and formula.op == "term" else None

    def by_level(self, stated: list[list[Step]], computed: list[list[Step]]) -> Iterator[Block]:
        """A figure that is the same at every level needs no column."""
        restated = {self._restated(step) for steps in computed for step in steps}
        stated = [steps for steps in stated if not restated.issuperset(steps)]
        columns: list[Column] = []
        constants: list[Column] = []
        for steps in (*stated, *computed):
            found = level_columns(self.names, self._at_every_level(steps))
            is_constant = all(len(set(column.cells)) == 1 for column in found)
            is_stated = all((self._restated(step) or step).kind == "input" for step in steps)
            if not is_constant or (is_stated and len(found[0].cells) < _FEW_LEVELS):
                columns += found
            elif is_stated or len(found) > 1:
                constants += found
        if constants:
            yield constants_table(self.names, constants)
        yield from level_tables(self.names, columns)
        if any(column.step.name in list(self.rules.outline.presentation.diagrams)[:1] for column in columns):
            yield from (Paragraph(note, Style.SMALL) for note in storey_notes(self.selection.record))
        if key := self._key([steps[0] for steps in stated]):
            yield Paragraph([*key, "."], Style.QUIET)

    def _at_every_level(self, steps: list[Step]) -> list[Step]:
        """Levels that nothing used are filled in too, or the table would have holes."""
        record, first = self.selection.record, steps[0]
        if first.kind == "input" or first.scenarios or first.label != first.name:
            return steps
        levels = range(len(record.frame.entries[self.scope]))
        sides = {outer_labels(step.where, self.scope): record.position_of(step) for step in steps}
        found = (
            record.known(first.name, {**side, self.scope: level})
            for side in sides.values()
            for level in levels
        )
        return list(filter(None, found))

    def _key(self, inputs: list[Step]) -> list[Inline]:
        """What the symbols of a table's inputs stand for."""
        entries: list[list[Inline]] = [
            [self.names.symbol(step), f": {lower_first(step.title)}"]
            for step in inputs
            if isinstance(step.value, float) and not self.names.is_worded(step)
        ]
        return joined(entries, "; ")

    def _unfolded(self, step: Step) -> list[Line]:
        """The step as its rule is written, after all that it rests on and that has no line of its own."""
        if self.unfolder is None:
            return []
        found = {step: None}
        pending = [step]
        for current in pending:
            new = [each for each in current.uses if each not in found and self._is_folded(each)]
            found |= dict.fromkeys(new)
            pending += new
        families: dict[object, list[Step]] = {}
        for each in reversed(found):
            families.setdefault(family_of(each), []).append(each)
        samples = [sample for steps in families.values() for sample in by_kind(self.selection, steps)]
        return [replace(self.unfolder.line(each, titled(each)), anchors=()) for each in samples]

    def _is_folded(self, step: Step) -> bool:
        is_shown = bool(self.names.anchor(step)) and not self.selection.folding.is_hidden(step)
        return step.kind != "input" and step.state == KNOWN and not is_shown
