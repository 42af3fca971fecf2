"""The calculation record: every result, check and step for one project under one rule set."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any

import numpy as np

from clausegraph.errors import InputError, listing, quoted, suggest
from clausegraph.evaluation import values
from clausegraph.evaluation.frame import Position
from clausegraph.expression import tree
from clausegraph.project.model import Project
from clausegraph.record.cautions import warning_text
from clausegraph.record.checks import Check, judge, with_caveats
from clausegraph.record.compliance import OPEN, Standing, Status, beside_the_list, compliance_list
from clausegraph.record.derivation import Derivation
from clausegraph.record.duties import Duty, duties_of
from clausegraph.record.obstacles import failure, require_complete
from clausegraph.record.reasons import Reasoner
from clausegraph.record.step import KNOWN, Step, outer_labels, resting_on, weak_links
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.presentation import DISCLAIMER as DISCLAIMER


class Record:
    def __init__(self, project: Project) -> None:
        self.project, self.rules = project, project.rules
        self.derivation = Derivation(project)
        self.frame = self.derivation.frame
        # What has no entries, such as members in a project with none, is not evaluated at all.
        self._plain = [
            rule
            for name in self.rules.order
            if (rule := self.rules.rules.get(name)) and not rule.args
            if all(self.frame.entries[scope] for scope in rule.per)
        ]
        self._reported = [rule for rule in self._plain if rule.result or rule.kind != "rule"]
        require_complete(self.derivation, self._reported)

    @property
    def edition(self) -> str:
        return self.rules.name

    def _instances(self, rule: Rule) -> Iterator[tuple[Position, dict[str, str], str]]:
        """Each instance with its state. One stands for all levels that have no value for the same reason."""
        scope = self.rules.ordered_scope
        for outer in self.frame.positions(tuple(each for each in rule.per if each != scope)):
            positions = [
                outer | inner for inner in self.frame.positions((scope,) if scope in rule.per else ())
            ]
            reasons = [
                self.derivation.reason(self.derivation.evaluation, tree.name(rule.name), at)
                for at in positions
            ]
            if len(set(reasons)) == 1 and reasons[0].state != KNOWN:
                yield positions[0], self.frame.labels(outer), reasons[0].state
            else:
                yield from (
                    (at, self.frame.labels(at), why.state) for at, why in zip(positions, reasons, strict=True)
                )

    def _steps_of(self, kind: str, state: str = KNOWN) -> list[Step]:
        return self._steps_among([rule for rule in self._reported if rule.kind == kind], state)

    def _steps_among(self, rules: list[Rule], state: str) -> list[Step]:
        return [
            self.derivation.step(rule.name, position)
            for rule in rules
            if state == KNOWN
            or np.any(values.has_state(self.derivation.evaluation.result(rule.name).gap, state))
            for position, _, found in self._instances(rule)
            if found == state
        ]

    @cached_property
    def result_steps(self) -> list[Step]:
        implied = [
            step
            for entry in self.rules.inputs.values()
            for position in (self.frame.positions(entry.per) if entry.result else ())
            if (step := self.known(entry.name, position)) and not step.is_supplied
        ]
        return [*self._steps_of("rule"), *implied]

    @cached_property
    def results(self) -> dict[str, Any]:
        """Plain unrounded values, nested by scope. What has no value is left out."""
        results: dict[str, Any] = {}
        for step in sorted(self.result_steps, key=lambda step: len(step.where)):
            branch = results
            for scope, label in step.where.items():
                branch = branch.setdefault(self.rules.scopes[scope].key, {}).setdefault(label, {})
            branch[step.name] = step.plain_value
        return results

    @cached_property
    def checks(self) -> list[Check]:
        checks = [
            judge(self.derivation, rule, position, where)
            for rule in sorted(self._reported, key=lambda rule: clause_order(rule.clause))
            if rule.kind == "check"
            for position, where, _ in self._instances(rule)
        ]
        return with_caveats(checks, self.duties, self.rules.scopes)

    @cached_property
    def reminders(self) -> list[Step]:
        """Requirements that cannot be computed, and that apply here or may."""
        certain = [step for step in self._steps_of("reminder") if step.value]
        return certain + self._steps_of("reminder", values.NEEDS_INPUT)

    @cached_property
    def duties(self) -> list[Duty]:
        return duties_of(self.project, self.reminders)

    @cached_property
    def compliance(self) -> list[Standing]:
        """One entry for each Sentence that the rule set lists."""
        return compliance_list(self.derivation, self.duties, self.checks)

    @cached_property
    def reasoner(self) -> Reasoner:
        return Reasoner(self.derivation)

    @cached_property
    def other_duties(self) -> list[Standing]:
        """Those of standards that the compliance list does not cover."""
        return beside_the_list(self.duties)

    @property
    def open_duties(self) -> list[Standing]:
        return [each for each in (*self.compliance, *self.other_duties) if each.status in OPEN]

    @cached_property
    def warning_steps(self) -> list[Step]:
        evaluation = self.derivation.evaluation
        raised = [
            rule
            for rule in self._reported
            if rule.kind == "warning" and np.any(values.is_true(evaluation.result(rule.name)))
        ]
        return [step for step in self._steps_among(raised, KNOWN) if step.value]

    def _headline_lost(self) -> list[str]:
        """An overlay can take the main result away, which no report may pass over."""
        rule = self.rules.rules.get(self.rules.outline.headline)
        steps = (
            [self.derivation.step(rule.name, each) for each in self.frame.positions(rule.per)] if rule else []
        )
        return [
            f"{', '.join([step.title, *step.where.values()])} has no value under the amended rules. {step.reason}".strip()
            for step in steps
            if step.state != KNOWN
        ]

    def position_of(self, step: Step) -> Position:
        return {scope: self.frame.entries[scope].index(label) for scope, label in step.where.items()}

    def known(self, name: str, position: Position) -> Step | None:
        """The step, if the rule set has that name and it has a value there."""
        entry = self.rules.rules.get(name) or self.rules.inputs.get(name)
        if entry is None or not set(entry.per) <= position.keys():
            return None
        step = self.derivation.step(name, position)
        return step if step.state == KNOWN else None

    @cached_property
    def warnings(self) -> list[str]:
        found = [warning_text(self.derivation, step, self.position_of(step)) for step in self.warning_steps]
        # Values that state their designation were plainly meant to stand alone.
        if (problem := self.project.hazard_problem) and not self.project.typed_for:
            found.append(f"The locality supplied no values; only typed ones are used. {problem[0]}")
        hazard = [step for step in self.inputs if getattr(step.definition, "group", "") and step in self.used]
        if (typed := [step.name for step in hazard if not step.own_evidence]) and len(typed) < len(hazard):
            found.append(
                f"Typed hazard values ({listing(typed)}) are mixed with the locality's bundled ones."
            )
        if self.rules.outline.overlays:
            idle = [each for each in self.rules.unused() if each.source in self.rules.outline.overlays]
            found += [
                f"{each.name}, from {each.source}, has no effect: nothing in {self.edition} uses it."
                for each in idle
            ]
            found += self._headline_lost()
        if self.project.confirmed:
            found += [
                f"{each.sentence} fails, and its confirmation does not change that."
                for each in self.compliance
                if each.confirmation and each.status == Status.FAIL
            ]
        return [*found, *dict.fromkeys([*self.project.warnings, *self.project.replay_cautions])]

    @cached_property
    def used(self) -> dict[Step, None]:
        """Every step that a result or verdict rests on, each after those that it uses."""
        verdicts = [check.step for check in self.checks]
        return dict.fromkeys(
            resting_on([*self.result_steps, *verdicts, *self.reminders, *self.warning_steps])
        )

    @cached_property
    def steps(self) -> list[Step]:
        return [step for step in self.used if step.state == KNOWN and step.kind != "input"]

    def _supplied(self, entry: Input | Rule) -> Iterator[Step]:
        supplied = self.project.supplied.get(entry.name, {})
        for position in self.frame.positions(entry.per) if supplied else ():
            if tuple(self.frame.labels(position).values()) in supplied:
                yield self.derivation.step(entry.name, position)

    @cached_property
    def inputs(self) -> list[Step]:
        """All that was supplied, and the defaults that were used."""
        found = [step for entry in self.rules.inputs.values() for step in self._supplied(entry)]
        found += [step for step in self.used if step.kind == "input" and step.state == KNOWN]
        order = {name: index for index, name in enumerate(self.rules.inputs)}
        return sorted(
            dict.fromkeys(found), key=lambda step: (self.rules.inputs[step.name].group, order[step.name])
        )

    @cached_property
    def ignored(self) -> list[str]:
        """Where the project states something that no result or check used. Spare hazard values are normal."""
        groups: dict[str, list[Step]] = {}
        for step in self.inputs:
            entry = self.rules.inputs[step.name]
            if not entry.group and step.value and step.value != entry.default:
                outer = outer_labels(step.where, self.rules.ordered_scope)
                groups.setdefault(".".join([*outer, entry.key]), []).append(step)
        # An input that only settles that a duty or result does not arise has been used.
        idle = self._steps_of("rule", values.NOT_APPLICABLE)
        used = {*self.used, *resting_on([*self._steps_of("reminder"), *idle])}
        return [path for path, steps in groups.items() if used.isdisjoint(steps)]

    @cached_property
    def given(self) -> list[Step]:
        return [step for rule in self._plain for step in self._supplied(rule)]

    @cached_property
    def not_applicable(self) -> list[tuple[Step, dict[str, str]]]:
        """Rules and checks that did not apply, each with where."""
        return [
            (self.derivation.step(rule.name, position), where)
            for rule in self._plain
            if rule.applies_if or rule.result
            for position, where, state in self._instances(rule)
            if state == values.NOT_APPLICABLE
        ]

    @cached_property
    def not_computed(self) -> list[Step]:
        """Optional results that lack input."""
        return self._steps_of("rule", values.NEEDS_INPUT)

    def resting_on(self, name: str, position: Position) -> list[Step]:
        return resting_on([self.derivation.step(name, position)])

    def weak_links(self, grade: str = "unconfirmed") -> dict[str, list[str]]:
        """The rules, table columns and values of that grade on which a result or verdict rests, by clause."""
        verdicts = [check.step for check in self.checks if check.step.state == KNOWN]
        return weak_links([*self.result_steps, *verdicts], grade)

    @property
    def hazard_note(self) -> str:
        return (
            self.project.hazard_note
            if any(step.own_evidence and step in self.used for step in self.inputs)
            else ""
        )

    def failed(self, strict: bool = False) -> bool:
        return any(
            (check.status == "fail" and not check.waived) or (strict and check.status == values.NEEDS_INPUT)
            for check in self.checks
        )

    def step(self, path: str) -> Step:
        """The step at x.V, x.L2.Fx or directions.x.V. A scope with one entry may be left out."""
        name = path.rpartition(".")[2]
        entry = self.rules.rules.get(name) or self.rules.inputs.get(name)
        if entry is None or getattr(entry, "args", None):
            if found := next((step for step in self.used if step.id == path), None):
                return found
            names = [rule.name for rule in self._plain]
            raise InputError(
                f"{self.edition} has no result {quoted(name)}.", fix=suggest(name, names, most=8)
            )
        spellings = {}
        for position in self.frame.positions(entry.per):
            labels = self.frame.labels(position)
            needed = [label for scope, label in labels.items() if len(self.frame.entries[scope]) > 1]
            keyed = [f"{self.rules.scopes[scope].key}.{label}" for scope, label in labels.items()]
            spellings[".".join([*labels.values(), name])] = position
            if path in (".".join([*parts, name]) for parts in (labels.values(), needed, keyed)):
                reason = self.derivation.reason(self.derivation.evaluation, tree.name(name), position)
                if reason.is_error:
                    raise failure(self.derivation, reason, position)
                return self.derivation.step(name, position)
        fix = suggest(path, spellings, most=6) or f"The project has no {listing(entry.per, 'or')}."
        raise InputError(f"{quoted(path)} does not name one result.", fix=fix)

    def to_dict(self) -> dict[str, Any]:
        from clausegraph.record.serialise import record_to_dict

        return record_to_dict(self)

    def to_json(self) -> str:
        from clausegraph.record.serialise import record_text

        return record_text(self.to_dict())
