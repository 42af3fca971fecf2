"""Acceptance cases, and the examples inside the rules."""

import pytest

import clausegraph
from clausegraph.evaluation.examples import example_failures
from support import CASES, EDITIONS, at, case_project, status


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    case, record = CASES[name], clausegraph.calculate(case_project(name))
    results = record.to_dict()["results"]
    for path, value in case.get("expect", {}).items():
        expected = value if isinstance(value, str) else pytest.approx(value, rel=case["tolerance"], abs=1e-9)
        assert at(results, path) == expected, path
    for check, expected in case.get("checks", {}).items():
        assert status(record, check) == expected
    for key, barred in (("never_pass", "pass"), ("never_fail", "fail")):
        assert not [
            each for each in record.checks if each.rule.name in case.get(key, ()) and each.status == barred
        ]
    idle = {each.sentence: each.status == "not_applicable" for each in record.compliance}
    assert not any(idle[sentence] for sentence in case.get("applies", ()))
    assert all(idle[sentence] for sentence in case.get("does_not_apply", ()))


@pytest.mark.parametrize(
    ("edition", "name"),
    [
        (edition, name)
        for edition in EDITIONS
        for name, rule in clausegraph.load(edition).rules.items()
        if rule.examples
    ],
)
def test_examples_in_rule(edition, name):
    rules = clausegraph.load(edition).rule_set
    assert list(example_failures(rules, rules.rules[name])) == []
