"""Runs the examples written inside a rule."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from clausegraph.errors import ClausegraphError, RuleError, listing
from clausegraph.evaluation import values
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import Frame, decode, encode
from clausegraph.evaluation.values import Value
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.rules.model import Rule
from clausegraph.rules.ruleset import RuleSet

# Examples are worked by hand to four figures.
EXAMPLE_TOLERANCE = 5e-4


def example_failures(rules: RuleSet, rule: Rule) -> Iterator[str]:
    for number, example in enumerate(rule.examples, start=1):
        try:
            found = run_example(rules, rule, example["given"])
        except ClausegraphError as error:
            yield f"Example {number} of {rule.name} cannot run: {error}"
            continue
        if not _agrees(found, example["expect"]):
            yield f"Example {number} of {rule.name} gives {found}, not {example['expect']}."


def _agrees(found: Any, expected: Any) -> bool:
    if isinstance(found, list) and isinstance(expected, list):
        return len(found) == len(expected) and all(map(_agrees, found, expected))
    if isinstance(found, float) and type(expected) in (int, float):
        return math.isclose(found, expected, rel_tol=EXAMPLE_TOLERANCE, abs_tol=1e-12)
    return type(found) is type(expected) and bool(found == expected)


def example_evaluation(rules: RuleSet, rule: Rule, given: Mapping[str, Any]) -> tuple[Evaluation, Value]:
    """Evaluate the rule on an example's values. A list in `given` runs up the ordered scope."""
    if rule.kind in ("check", "reminder") and rules.outline.is_conditional(rule.clause):
        given = {rules.outline.checks_apply_if: True, **given}
    if lacking := [argument for argument in rule.args if argument not in given]:
        raise RuleError(f"It lacks {listing(lacking)}.")
    evaluation = Evaluation(rules, _frame(rules, {k: v for k, v in given.items() if k not in rule.args}))
    arguments = tuple(_literal(given[argument]) for argument in rule.args)
    return evaluation, evaluation.result(
        Node("call", arguments, rule.name) if arguments else tree.name(rule.name)
    )


def run_example(rules: RuleSet, rule: Rule, given: Mapping[str, Any]) -> Any:
    """The rule's value, or the name of its state."""
    evaluation, value = example_evaluation(rules, rule, given)
    found = []
    for position in evaluation.frame.positions(rule.per):
        reason = values.REASONS.items[
            0 if value.gap is None else evaluation.frame.element(value.gap, position)
        ]
        data = decode(rules.signatures[rule.name].type, evaluation.frame.element(value.data, position))
        if rule.kind == "check":
            data = "pass" if data else "fail"
        data = next((word for word, meaning in rule.words.items() if meaning == data), data)
        found.append(data if reason.state == "known" else reason.state)
    return found[0] if len(found) == 1 else found


def _literal(value: Any) -> Node:
    if isinstance(value, str | bool):
        return Node("text" if isinstance(value, str) else "boolean", (), value)
    return tree.number(repr(value))


def _frame(rules: RuleSet, given: Mapping[str, Any]) -> Frame:
    ordered = rules.ordered_scope
    for name in given:
        if rules.definition(name).name not in rules.inputs and name not in rules.rules:
            raise RuleError(f"{name} cannot be given.")
    series = {
        name: value
        for name, value in given.items()
        if isinstance(value, list) and ordered in rules.signatures[name].scopes
    }
    if len(lengths := {len(value) for value in series.values()} or {1}) > 1:
        raise RuleError("Its lists differ in length.")
    levels = tuple(map(str, range(lengths.pop())))
    frame = Frame({scope: levels if scope == ordered else (scope,) for scope in rules.scopes})
    supplied = {}
    for name, value in given.items():
        kind = rules.signatures[name].type
        try:
            if name in series:
                data = np.array([encode(kind, each) for each in value]).reshape(frame.shape((ordered,)))
            else:
                data = encode(kind, value)
        except (TypeError, ValueError, OverflowError):
            raise RuleError(f"{name} must be a {kind}.") from None
        supplied[name] = Value(data)
    return Frame(
        frame.entries,
        {name: value for name, value in supplied.items() if name in rules.inputs},
        {name: value for name, value in supplied.items() if name in rules.rules},
    )
