"""Builds steps from a finished evaluation, each once, with those that it rests on."""

from clausegraph.errors import listing
from clausegraph.evaluation import values
from clausegraph.evaluation.bounds import at_best
from clausegraph.evaluation.evaluator import Evaluation, shallow
from clausegraph.evaluation.frame import Position, decode
from clausegraph.evaluation.solving import model_of
from clausegraph.expression import tree
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.mechanics.solvers import SOLVERS
from clausegraph.project.keys import key_path
from clausegraph.project.model import Project
from clausegraph.record.conditions import SharedConditions
from clausegraph.record.step import ANALYSIS, KNOWN, Condition, Step
from clausegraph.record.working import Working
from clausegraph.rules.model import Input, Model, Rule, weakest


def _is_at_a_point(formula: Node) -> bool:
    """An interpolation asked for one of its own points, as S(0.2) is. No reading of what lies between bears on it."""
    if formula.op not in tree.INTERPOLATIONS or formula.args[0].op != "number":
        return False
    return float(formula.args[0].value) in dict(tree.points_of(formula))


class Derivation:
    def __init__(self, project: Project) -> None:
        self.project, self.rules = project, project.rules
        self.frame = project.frame()
        self.evaluation = Evaluation(self.rules, self.frame)
        self._steps: dict[tuple[Evaluation, Node, tuple[int, ...]], Step] = {}
        self._homes: dict[tuple[Evaluation, Node], tuple[Evaluation, Input | Rule]] = {}
        self._conditions = SharedConditions(self.rules)

    def step(self, name: str, position: Position) -> Step:
        with shallow():
            return self.find(self.evaluation, tree.name(name), position)

    def reason(self, evaluation: Evaluation, reference: Node, position: Position) -> values.Reason:
        gap = evaluation.result(reference).gap
        return values.REASONS.items[0 if gap is None else self.frame.element(gap, position)]

    def keys_lacking(self, reason: values.Reason) -> tuple[str, ...]:
        return tuple(sorted({key_path(self.rules, name) for name in reason.names}))

    def find(self, evaluation: Evaluation, reference: Node, position: Position) -> Step:
        if reference.op in ("model", "solved"):
            return self._analysis(evaluation.owner(reference), reference)
        if (home := self._homes.get((evaluation, reference))) is None:
            entry = self.rules.inputs.get(reference.value) or self.rules.instance(reference)
            home = self._homes[evaluation, reference] = (evaluation.owner(reference), entry)
        evaluation, entry = home
        key = (evaluation, reference, tuple(map(position.__getitem__, entry.per)))
        if (step := self._steps.get(key)) is None:
            position = {scope: position[scope] for scope in entry.per}
            self._build_upper_totals(evaluation, reference, entry, position)
            step = self._steps[key] = self._build(evaluation, reference, entry, position)
        return step

    def _analysis(self, evaluation: Evaluation, node: Node) -> Step:
        """One step stands for a model, and one for each of its outputs, so that their many inputs are listed once."""
        if found := self._steps.get((evaluation, node, ())):
            return found
        model = self.rules.definitions[node.value if node.op == "model" else node.value[0]]
        assert isinstance(model, Model)
        solver, scenarios = SOLVERS[model.solver], tuple(each.name for each in evaluation.scenarios)
        label = model.name if node.op == "model" else to_text(node)
        identity = label + (f"[{', '.join(scenarios)}]" if scenarios else "")
        step = Step(
            identity, label, ANALYSIS, model, {}, value=True, clause=model.clause, scenarios=scenarios
        )
        if node.op == "model":
            passed = [(model.inputs[name], quantity) for name, quantity in solver.inputs.items()]
            step.readings += filter(None, [model.reading])
        else:
            passed = list(zip(node.args, solver.outputs[node.value[1]].arguments, strict=True))
            step.uses.append(self.find(evaluation, model_of(node), {}))
        for argument, quantity in passed:
            for position in self.frame.positions(quantity.scopes):
                working = Working(self.find, step, evaluation, position)
                if working.recorded(argument) is not None:
                    working.work(argument)
        step.uses, step.own_evidence = list(dict.fromkeys(step.uses)), model.evidence
        step.evidence = weakest([model.evidence, *(used.evidence for used in step.uses)])
        return self._steps.setdefault((evaluation, node, ()), step)

    def _build_upper_totals(
        self, evaluation: Evaluation, name: Node, entry: Input | Rule, at: Position
    ) -> None:
        """A running total rests on the one above. Going from the top keeps the recursion shallow."""
        formula = entry.cases[0].expr if isinstance(entry, Rule) else None
        if formula is None or formula.op not in tree.RUNNING:
            return
        scope = self.rules.ordered_scope
        if (evaluation, name, tuple({**at, scope: at[scope] + 1}.values())) not in self._steps:
            for index in range(len(self.frame.entries[scope]) - 1, at[scope], -1):
                self.find(evaluation, name, {**at, scope: index})

    def _build(
        self, evaluation: Evaluation, reference: Node, entry: Input | Rule, position: Position
    ) -> Step:
        where, label = self.frame.labels(position), to_text(reference)
        scenarios = tuple(scenario.name for scenario in evaluation.scenarios)
        identity = ".".join([*where.values(), label]) + (f"[{', '.join(scenarios)}]" if scenarios else "")
        step = Step(identity, label, getattr(entry, "kind", "input"), entry, where, scenarios=scenarios)
        step.clause = entry.clause
        working = Working(self.find, step, evaluation, position)
        reason = self.reason(evaluation, reference, position)
        supplied = self.project.supplied.get(entry.name, {}).get(tuple(where.values()))
        if reason.state != KNOWN:
            self._without_value(working, entry, reason)
        else:
            step.value = decode(self.rules.signatures[entry.name].type, working.recorded(reference))
            if replacer := evaluation.replacer(entry.name):
                self._replaced(step, replacer, position)
            elif supplied:
                step.kind = "input" if isinstance(entry, Input) else "given"
                step.value, step.origin, step.place, step.own_evidence = supplied
            elif isinstance(entry, Input) and entry.otherwise:
                step.kind, step.formula = "rule", tree.name(entry.otherwise)
                step.worked = working.work(step.formula)
            elif isinstance(entry, Input):
                step.origin = "default"
            else:
                self._computed(working, reference, entry)
        step.uses = list(dict.fromkeys(step.uses))
        step.readings = list(dict.fromkeys(filter(None, step.readings)))
        if step.cells:
            step.own_evidence = weakest([step.own_evidence, *(cell.evidence for cell in step.cells)])
        step.evidence = weakest([step.own_evidence, *[used.evidence for used in step.uses]])
        return step

    def _replaced(self, step: Step, replacer: Evaluation, position: Position) -> None:
        scenario = replacer.scenarios[-1]
        assert replacer.parent is not None
        step.kind, step.clause, step.case = "replacement", scenario.clause, scenario.title
        step.formula, step.own_evidence = scenario.replaces[step.name], scenario.evidence
        step.worked = Working(self.find, step, replacer.parent, position).work(step.formula)
        step.readings.append(scenario.reading)

    def _computed(self, working: Working, reference: Node, rule: Rule) -> None:
        step = working.step
        taken = working.evaluation.taken[reference]
        case = rule.cases[next(index for index, mask in taken.items() if working.element(mask))]
        tests = [(rule.applies_if, True), (case.when, True)]
        if case.when is None:
            tests += [(other.when, False) for other in rule.cases]
        formula = case.expr
        assert formula is not None
        if rule.compares and working.recorded(formula) is None:
            step.needs = self.keys_lacking(self.reason(working.evaluation, formula, working.position))
            formula = at_best(formula)
        if case.usual:
            step.worked = working.work(formula)
            step.operands = list(step.uses)
        step.conditions = [
            Condition(self._conditions.work(working, test), holds) for test, holds in tests if test
        ]
        step.formula, step.worked = formula, step.worked or working.work(formula)
        step.case, step.clause = case.title, case.clause or rule.clause
        step.own_evidence = weakest([step.own_evidence, case.evidence or rule.evidence])
        if not _is_at_a_point(formula):
            step.readings += [rule.reading, case.reading]
        step.governing = working.governing(formula)
        if step.governing and step.governing.op in tree.REFERENCES:
            step.governing_step = self.find(working.evaluation, step.governing, working.position)

    def _without_value(self, working: Working, entry: Input | Rule, reason: values.Reason) -> None:
        step = working.step
        step.state, step.reason = reason.state, reason.message
        if reason.state == values.NEEDS_INPUT:
            step.needs = self.keys_lacking(reason)
            step.reason = f"it needs {listing(step.needs)}" if step.needs else reason.message
        elif isinstance(entry, Rule) and entry.applies_if and working.recorded(entry.applies_if) is False:
            step.conditions = [Condition(self._conditions.work(working, entry.applies_if), False)]
            step.reason, step.own_evidence = str(step.conditions[0]), entry.evidence
        elif reason.names and not reason.is_error:
            origin = self.rules.rules.get(next(iter(reason.names)))
            why = reason.message or "that does not apply"
            if (
                origin
                and not origin.args
                and origin is not entry
                and set(origin.per) <= working.position.keys()
            ):
                source = self.find(working.evaluation, tree.name(origin.name), working.position)
                if source.conditions and source.state != KNOWN:
                    step.uses.append(source)
                    why += f", since {source.reason}"
            step.reason = f"it rests on {listing(reason.names)}, and {why}"
