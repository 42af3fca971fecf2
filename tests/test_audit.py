"""Closed forms, sensitivities and lint."""

import copy

import pytest
import sympy
from pytest import approx

import clausegraph
from clausegraph.audit.algebra import GoverningPath
from clausegraph.audit.margins import near_flips
from clausegraph.files.documents import read_document
from support import ROOT, building, calc, spectrum, storeys, write_rules

METTEN = ROOT / "examples/vancouver_short_period.yaml"


def test_the_closed_form_of_mettens_building():
    path = GoverningPath(clausegraph.calculate(METTEN).step("x.V"))
    pga, sa, lower, upper = sympy.symbols("PGA Sa_0_5 weight[L2] weight[Roof]", real=True)
    tenth = sympy.Rational(1, 10)
    by_hand = (12 * tenth - 6 * tenth * (pga - 3 * tenth)) * sa * (lower + upper) / (39 * tenth)
    assert sympy.expand(path.closed_form() - by_hand) == 0
    assert {"0.3 <= PGA_ref <= 0.4", "S(0.5) >= 2/3 * S(0.2)", "site_class is D"} <= set(path.conditions())


RESULTS = [
    ("montreal_wall_tower", "x.V"),
    ("montreal_wall_tower", "y.L5.Mx"),
    ("montreal_wall_tower", "x.L9.drift_ratio"),
    ("hospital", "x.V_frequent"),
    ("steel_braced_frame", "Brace 1.Cu"),
]


@pytest.mark.parametrize(("example", "name"), RESULTS)
def test_the_closed_form_gives_the_result(example, name):
    path = GoverningPath(clausegraph.calculate(ROOT / f"examples/{example}.yaml").step(name))
    assert float(path.closed_form().subs({path.symbol(step): step.value for step in path.inputs})) == approx(
        path.target.value
    )


def nudged(project, step, factor):
    """The project file with one input scaled."""
    project, entry, where = copy.deepcopy(project), step.definition, dict(step.where)
    holder, key = project, entry.key
    if entry.group:
        holder = project.setdefault("hazard", {}).setdefault(project["edition"], {})
    elif "direction" in where:
        holder = project["directions"][where["direction"]]
        holder, key = (holder[key], where["level"]) if "level" in where else (holder, key)
    elif where:
        ((scope, label),) = where.items()
        holder = next(each for each in project[f"{scope}s"] if each["name"] == label)
    holder[key] = step.value * factor
    return project


@pytest.mark.parametrize(("example", "name"), RESULTS)
def test_sensitivities_agree_with_finite_differences(example, name):
    project = read_document(ROOT / f"examples/{example}.yaml")
    effects = GoverningPath(clausegraph.calculate(project).step(name)).effects()
    assert len(effects) > 2
    for step, derivative, _ in effects[:6]:
        low, high = (
            clausegraph.calculate(nudged(project, step, 1 + h)).step(name).value for h in (-1e-6, 1e-6)
        )
        assert derivative == approx((high - low) / (2e-6 * step.value), rel=1e-5), step.id


def test_a_near_threshold_is_warned_of(run, saved):
    flips = {
        flip.after: flip
        for flip in near_flips(calc(levels=storeys(10, height=3.9), **spectrum(0.73, 0.5, 0.25, 0.1, 0.03)))
    }
    assert flips["SC4"][:2] == ("Sa_0_2", 0.03)
    assert flips["fail"][:2] == ("every elevation", 0.03)
    assert "No verdict or category flips" in run("explain", METTEN, "x.V", "--sensitivity")[1]


def test_explain_says_why_a_clause_did_not_apply(run, saved):
    path = saved(building({"system": "steel_other"}))
    assert "is 1, under 1.5" in run("explain", path, "4.1.8.11.(2)(c)")[1]
    assert "does not apply, since the short-period" in run("explain", path, "x.V_max")[1]
    assert "4.1.8.11.(2)(a) does not apply, since" in run("explain", path, "4.1.8.11.(2)(a)")[1]
    assert "the project has no components" in run("explain", path, "4.1.8.18.(1)")[1]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("cases: [{when: hn < 20, expr: 1}, {when: hn > 20, expr: 2}]", "gap: no case applies when hn = 20"),
        (
            "cases: [{when: hn <= 20, expr: 1}, {when: hn >= 20, expr: 2}]",
            "cases 1 and 2 overlap when hn = 20",
        ),
        (
            """cases: [{when: 'importance in ("low", "normal", "high")', expr: 1}]""",
            "importance = post_disaster",
        ),
        ("expr: hn + W", "Units do not agree"),
        ("expr: 1, colour: red", "Unknown key 'colour'"),
        ("expr: 1, examples: [{given: {}, expect: 2}]", "gives 1.0, not 2"),
    ],
)
def test_lint_finds_a_planted_fault(run, tmp_path, body, expected):
    rule = f"rules:\n  y: {{title: y, clause: '9', evidence: secondary, result: optional, {body}}}\n"
    code, out, _ = run("rules", "lint", write_rules(tmp_path, rule))
    assert code == 1
    assert "rules.yaml, line 4" in out
    assert expected in out


def test_lint_finds_unused_and_uncited_rules(tmp_path):
    problems = clausegraph.lint(
        write_rules(tmp_path, "rules:\n  y: {title: y, evidence: secondary, expr: 1}\n")
    ).problems
    assert [problem.split(": ")[1] for problem in problems] == ["unused", "uncited"]


def test_lint_does_not_claim_what_it_cannot_decide(tmp_path):
    cases = "[{when: sqrt(N) < 2, expr: 1}, {when: N >= 4, expr: 2}]"
    report = clausegraph.lint(
        write_rules(
            tmp_path,
            f"rules:\n  y: {{title: y, clause: '9', evidence: secondary, result: optional, cases: {cases}}}\n",
        )
    )
    assert (report.problems, report.counts["unknown"]) == ([], 1)


def test_all_that_ships_is_proved(run):
    code, out, _ = run("rules", "lint")
    assert code == 0
    assert all(line.endswith("0 counterexample, 0 unknown.") for line in out.splitlines())
