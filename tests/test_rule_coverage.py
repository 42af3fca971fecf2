"""No case of any rule goes untried, and no threshold can move unnoticed."""

import copy
from dataclasses import replace
from functools import cache

import pytest

import clausegraph
from clausegraph.evaluation.examples import example_evaluation, example_failures
from clausegraph.expression import tree
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.output.charts.plan import mode_drawings
from clausegraph.rules.layer import bundled_names
from models import every_kind
from support import ASCE_WITHOUT_LEVELS, CASES, EDITIONS, EXAMPLES, case_project

RULE_SETS = [clausegraph.load(name).rule_set for name in (*EDITIONS, "asce7_22", *bundled_names("overlay"))]
# Each rule once, with the first rule set that has it.
RULES = {
    f"{rule.source}.{name}": (rules, rule)
    for rules in reversed(RULE_SETS)
    for name, rule in rules.rules.items()
}
OTHER_STRICTNESS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">"}
# The two sides of these meet at the threshold, so which side owns it changes no value.
CONTINUOUS = {"Sa", "Sa_falling", "Sa_static", "J_at"}
# These pick between two things that are equal near the comparison; none is a limit of the code.
CHOICES = {"worse_category", "less_ductile", "softer", "higher_mode", "Mv_at"}


def cases_taken_in(evaluation):
    for reference, taken in evaluation.taken.items():
        rule = evaluation.rules.rules[reference.value]
        yield from ((f"{rule.source}.{rule.name}", index) for index in taken)
    for child in evaluation.children.values():
        yield from cases_taken_in(child)


@cache
def cases_taken():
    evaluations = [
        example_evaluation(rules, rule, example["given"])[0]
        for rules in RULE_SETS
        for rule in rules.rules.values()
        for example in rule.examples
    ]
    projects = [*EXAMPLES, *map(case_project, CASES), ASCE_WITHOUT_LEVELS]
    evaluations += [clausegraph.calculate(project).derivation.evaluation for project in projects]
    for record in every_kind():
        # A report draws the mode shapes, which no result rests on.
        mode_drawings(record)
        evaluations.append(record.derivation.evaluation)
    return {case for evaluation in evaluations for case in cases_taken_in(evaluation)}


def test_every_case_of_every_rule_is_taken_by_an_example_or_acceptance_case():
    cases = [(name, index) for name, (_, rule) in RULES.items() for index in range(len(rule.cases))]
    assert [f"{name} case {index + 1}" for name, index in cases if (name, index) not in cases_taken()] == []


def thresholds(rule):
    found = (part for node in rule.expressions() for part in tree.walk(node) if part.op in OTHER_STRICTNESS)
    # Zero and infinity mark absence, as in count(level) > 0; they are not limits of the code.
    return [part for part in dict.fromkeys(found) if to_text(part.args[1]) not in ("0", "oo")]


def mutants(rule, threshold):
    left, right = threshold.args
    if rule.name not in CONTINUOUS:
        yield Node(OTHER_STRICTNESS[threshold.op], threshold.args)
    counts = to_text(left) in ("N", "stated_N", "storeys_from_top", "category", "continuous_wood_storeys")
    for op, amount in (("+", "1"), ("-", "1")) if counts else (("*", "1.05"), ("*", "0.95")):
        yield Node(threshold.op, (left, Node(op, (right, tree.number(amount)))))


def with_mutant(rules, rule, old, new):
    def swap(node):
        return node and (new if node == old else Node(node.op, tuple(map(swap, node.args)), node.value))

    cases = tuple(replace(case, when=swap(case.when), expr=swap(case.expr)) for case in rule.cases)
    mutated = copy.copy(rules)
    mutated.rules = rules.rules | {rule.name: replace(rule, cases=cases, applies_if=swap(rule.applies_if))}
    mutated._instances = {}
    return mutated


@pytest.mark.parametrize(
    "name", [name for name, (_, rule) in RULES.items() if thresholds(rule) and rule.name not in CHOICES]
)
def test_examples_pin_each_threshold_on_both_sides_and_exactly(name):
    """Moving a threshold by 5% either way, or changing which side owns it, must break an example."""
    rules, rule = RULES[name]
    survivors = [
        to_text(mutant)
        for threshold in thresholds(rule)
        for mutant in mutants(rule, threshold)
        if not any(example_failures(with_mutant(rules, rule, threshold, mutant), rule))
    ]
    assert survivors == []
