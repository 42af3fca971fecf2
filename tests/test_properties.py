"""What must hold for any building, checked on seeded random ones."""

import math

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import clausegraph
from algebra import calculator, sympy_value
from clausegraph.expression.parser import parse
from clausegraph.expression.printer import to_text
from support import CASES, EDITIONS, EXAMPLES, building, case_project

LOCALITIES = ["Victoria", "Montréal", "Calgary", "Winnipeg", "La-Malbaie", "Whitehorse"]


@st.composite
def buildings(draw):
    edition = draw(st.sampled_from(EDITIONS))
    heights = draw(st.lists(st.floats(2.5, 9), min_size=1, max_size=14))
    direction = {"system": draw(st.sampled_from(clausegraph.load(edition).rule_set.inputs["system"].choices))}
    if draw(st.booleans()):
        direction["period"] = draw(st.floats(0.05, 6))
    levels = [
        {"name": f"L{i}", "elevation": sum(heights[: i + 1]), "weight": draw(st.floats(100, 9000))}
        for i in range(len(heights))
    ]
    return building(
        direction,
        edition=edition,
        levels=levels,
        continuous_wood_storeys=draw(st.integers(0, len(levels))),
        locality=draw(st.sampled_from(LOCALITIES)),
        site_class=draw(st.sampled_from("ABCDE")),
        importance=draw(st.sampled_from(["low", "normal", "high", "post_disaster"])),
    )


def x_of(project):
    return clausegraph.calculate(project).results["directions"]["x"]


@given(buildings())
def test_forces_sum_to_the_base_shear(project):
    x = x_of(project)
    assert sum(level["Fx"] for level in x["levels"].values()) == approx(x["V"])
    assert x["levels"]["L0"]["Vx"] == approx(x["V"])


@given(buildings(), st.floats(0.1, 10))
def test_base_shear_scales_with_weight(project, factor):
    heavier = project | {
        "levels": [level | {"weight": level["weight"] * factor} for level in project["levels"]]
    }
    assert x_of(heavier)["V"] == approx(factor * x_of(project)["V"])


@given(buildings(), st.randoms(use_true_random=False))
def test_the_order_of_levels_is_irrelevant(project, random):
    shuffled = project | {"levels": random.sample(project["levels"], len(project["levels"]))}
    assert clausegraph.calculate(shuffled).to_dict() == clausegraph.calculate(project).to_dict()


def assert_sympy_agrees(record):
    compared = 0
    for step in record.steps:
        if (
            step.kind not in ("given", "replacement")
            and step.name in record.rules.rules
            and not step.scenarios
        ):
            expected = (
                approx(step.value, rel=1e-9, abs=1e-12) if isinstance(step.value, float) else step.value
            )
            assert sympy_value(record, step) == expected, step.id
            compared += 1
    assert compared > 10


def assert_printed_lines_reproduce(record):
    for step in record.to_dict()["steps"]:
        if step["substituted"] and step["value"] not in ("NL", "NP"):
            expected = (
                approx(step["value"], rel=2e-3, abs=1e-9)
                if isinstance(step["value"], float)
                else step["value"]
            )
            assert calculator(step["substituted"]) == expected, (step["id"], step["substituted"])


@settings(max_examples=8)
@given(buildings())
def test_sympy_agrees_with_the_evaluator(project):
    assert_sympy_agrees(clausegraph.calculate(project))


@given(buildings())
def test_printed_lines_reproduce_their_results(project):
    assert_printed_lines_reproduce(clausegraph.calculate(project))


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_examples_agree_with_sympy_and_the_page(path):
    record = clausegraph.calculate(path)
    assert_sympy_agrees(record)
    assert_printed_lines_reproduce(record)


@pytest.mark.parametrize("name", CASES)
def test_cases_reproduce_from_the_page(name):
    assert_printed_lines_reproduce(clausegraph.calculate(case_project(name)))


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_rule_has_a_sympy_form_and_prints_back_to_itself(edition):
    for rule in clausegraph.load(edition).rules.values():
        assert isinstance(rule.sympy(), sympy.Basic)
        assert [parse(to_text(node)) for node in rule.expressions()] == list(rule.expressions())


@given(buildings())
def test_a_batch_gives_the_same_bits_as_one_building(project):
    record = clausegraph.calculate(project)
    scalars = {step.name: step.value for step in record.inputs if "level" not in step.where}
    scalars |= {name: record.results[name] for name in ("W", "hn")} | {"N": len(project["levels"])}
    varied = {name: np.array([value] * 3) for name, value in scalars.items() if not isinstance(value, list)}
    varied["hn"][[0, 2]] = 3, 170
    varied["system"] = np.array(["concrete_wall_d", scalars["system"], "steel_mf_d"])
    edition = clausegraph.load(project["edition"])
    for name in ("V", "J", "Ft"):
        expected = record.results["directions"]["x"][name]
        assert math.isfinite(expected)
        assert edition.evaluate(scalars, [name])[name] == expected
        assert edition.evaluate(scalars | varied, [name])[name][1] == expected
