"""Checks a rule set or overlay beyond what loading demands."""

from collections import Counter
from dataclasses import dataclass, field

from clausegraph.audit.proof import COUNTEREXAMPLE, PROVED, UNKNOWN, prove_cases
from clausegraph.comparison.side_effects import side_effects
from clausegraph.errors import InputError, suggest
from clausegraph.evaluation.examples import example_failures
from clausegraph.extras import require
from clausegraph.rules.assembly import load_rule_set
from clausegraph.rules.describe import substance
from clausegraph.rules.model import Definition, Input, Rule
from clausegraph.rules.ruleset import RuleSet
from clausegraph.rules.sentences import clauses_of


@dataclass
class LintReport:
    """`problems` must be mended; `doubts` are what could not be decided."""

    name: str
    problems: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    counts: Counter[str] = field(default_factory=Counter)

    def __str__(self) -> str:
        proofs = ", ".join(
            f"{self.counts[outcome]} {outcome}" for outcome in (PROVED, COUNTEREXAMPLE, UNKNOWN)
        )
        tally = f" in {self.counts['definitions']} definitions and {self.counts['examples']} examples. Cases: {proofs}"
        total = f"{len(self.problems)} problem{'s' * (len(self.problems) != 1)}"
        return "\n".join(
            [*self.problems, *self.doubts, f"{self.name}: {total}{tally if self.counts else ''}."]
        )


def lint(rules: RuleSet) -> LintReport:
    """With overlays, only what they touch is examined: the edition's own examples need not survive a change of law."""
    report = LintReport(rules.name)
    own = [each for each in rules.definitions.values() if each.overlay or not rules.outline.overlays]
    report.counts["definitions"] = len(own)
    try:
        z3 = require("z3", "Proving that cases leave no gap or overlap")
    except InputError as error:
        z3 = None
        report.doubts.append(str(error))

    def problem(definition: Definition, kind: str, text: str) -> None:
        report.problems.append(f"{definition.place}: {kind}: {text}")

    unused = set(rules.unused())
    for definition in own:
        if definition in unused:
            problem(
                definition,
                "unused",
                f"no result or check rests on {definition.name}. Use it, or mark it as a result.",
            )
        if not definition.cited and not isinstance(definition, Input):
            problem(definition, "uncited", f"{definition.name} has no clause. Add one.")
        for clause in _unlisted(rules, definition):
            fix = "Correct the clause, or list it under sentences in the manifest."
            problem(definition, "no such Sentence", f"{definition.name} cites {clause}. {fix}")
        if not isinstance(definition, Rule):
            continue
        for name in (*definition.asks_for, *definition.qualifies):
            if name not in rules.definitions:
                problem(definition, "unknown name", f"{name}. {suggest(name, rules.definitions, most=8)}")
        report.counts["examples"] += len(definition.examples)
        for failure in example_failures(rules, definition):
            problem(definition, "example", failure)
        if definition.cases[0].when is not None:
            outcome, detail = prove_cases(z3, rules, definition) if z3 else (UNKNOWN, "")
            report.counts[outcome] += 1
            if outcome == COUNTEREXAMPLE:
                problem(definition, outcome, f"in {definition.name}, {detail}.")
            elif outcome == UNKNOWN and z3:
                report.doubts.append(
                    f"{definition.place}: unknown: the cases of {definition.name} could not be decided."
                )
    report.problems += _unaccounted(rules)
    report.doubts += _side_effects(rules, own)
    return report


def _side_effects(rules: RuleSet, own: list[Definition]) -> list[str]:
    if not rules.outline.overlays:
        return []
    base = load_rule_set(rules.outline.sources[0])
    changed = [
        each
        for each in own
        if each.name in base.definitions and substance(each) != substance(base.definitions[each.name])
    ]
    return [
        f"{each.place}: note: {note}" for each in changed for note in side_effects(base, rules, each.name)
    ]


def _unlisted(rules: RuleSet, definition: Definition) -> list[str]:
    listed = rules.outline.sentences
    if listed is None:
        return []
    return list(dict.fromkeys(each for clause in clauses_of(definition) for each in listed.lacks(clause)))


def _unaccounted(rules: RuleSet) -> list[str]:
    listed = rules.outline.sentences
    return [
        f"{entry.place}: unaccounted: no result, check or reminder cites {sentence}. Add one."
        for sentence, entry in (listed.sentences.items() if listed else ())
        if not rules.parts[sentence]
    ]
