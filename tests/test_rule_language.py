"""The rule language, on small rule sets that know nothing of earthquakes."""

import numpy as np
import pytest
import sympy
from pytest import approx

import clausegraph
from clausegraph.expression.parser import parse
from clausegraph.expression.printer import to_text
from support import write_rules

INPUTS = """\
inputs:
  x: {title: x}
  L: {title: L, unit: m}
  t: {title: t, unit: mm}
  kind: {title: kind, type: text, choices: [A, B]}
rules:
"""


def rule(name, body):
    return f"  {name}: {{title: {name}, evidence: secondary, {body}}}\n"


@pytest.fixture
def load(tmp_path):
    return lambda *rules, **files: clausegraph.load(write_rules(tmp_path, INPUTS + "".join(rules), **files))


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').getcwd()",
        "x.real",
        "x.__class__()",
        "(lambda: 1)()",
        "[x for x in (1, 2)]",
        "x[0]",
        "x if x else 1",
        "f'{x}'",
        "(x := 1)",
        "Max(*x)",
        "Max(x, key=1)",
        "x ^ 2",
        "9**9**9",
        "x**1000",
        "1e999",
        "0x10",
        "1j",
        "x # + 1",
        "-" * 100 + "x",
        "",
    ],
)
def test_only_the_whitelist_parses(text):
    with pytest.raises(clausegraph.RuleError):
        parse(text)


@pytest.mark.parametrize(
    "text",
    [
        "a * (b + c)",
        "a - (b - c)",
        "a / (b * c)",
        "(-a)**2",
        "-a**2",
        "(a**b)**c",
        "not (a or b)",
        "2/3 * S(0.20)",
    ],
)
def test_printing_keeps_brackets_and_spelling(text):
    assert to_text(parse(text)) == text


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("expr: x, units: m", "Unknown key 'units'. Did you mean unit?"),
        ("expr: knid", "Unknown name knid. Did you mean kind?"),
        ("expr: y + 1", "cycle: y needs y"),
        ("expr: L + t, unit: m", "m against mm"),
        ("expr: L * L, unit: m", "Units do not agree"),
        ("expr: 0.05 * L**0.75, unit: s", "empirical"),
        ("expr: 0.05 * L**0.75, unit: s, empirical: {L: mm}", "m against mm"),
        ("expr: exp(L)", "Units do not agree"),
        ("expr: x, unit: furlong", "Unknown unit"),
        ("expr: kind + 1", "mixes number and text"),
        ("expr: 'kind == \"C\"'", 'never "C"'),
        ("expr: x(1)", "cannot be used"),
        ("expr: x, applies_if: x", "mixes boolean and number"),
        ("expr: x, per: floor", "Unknown scope floor"),
        ("expr: \"open('f').read()\"", "not allowed"),
        ("expr: x, clause: 4.10", "Put it in quotes"),
        ("unit: m", "needs expr or cases"),
    ],
)
def test_loading_reports_the_file_and_line(load, body, message):
    with pytest.raises(clausegraph.RuleError) as raised:
        load(rule("y", body))
    assert "rules.yaml, line 9" in str(raised.value)
    assert message in str(raised.value)


def test_a_name_defined_in_two_files_is_refused(tmp_path):
    write_rules(tmp_path, INPUTS + rule("y", "expr: 1"))
    (tmp_path / "second.yaml").write_text('article: "2"\ntitle: Again\nrules:\n' + rule("y", "expr: 2"))
    with pytest.raises(
        clausegraph.RuleError, match=r"second.yaml, line 4.*already defined at .*rules.yaml, line 9"
    ):
        clausegraph.load(tmp_path)


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("cases: [{when: x > 0, expr: 1}, {when: x < 5, expr: 2}]", "cases 1 and 2 both apply"),
        ("cases: [{when: x > 5, expr: 1}, {when: x < 0, expr: 2}]", "none of its cases"),
        ("expr: 1 / (x - 1)", "not a finite number"),
        ("expr: 'Min(1 / (x - 1), 2)'", "not a finite number"),
        ("expr: sqrt(-x)", "not a finite number"),
        ("expr: x * oo", "not a finite number"),
    ],
)
@pytest.mark.parametrize("x", [1, [7, 1]])
def test_a_fault_at_run_time_names_the_rule(load, body, message, x):
    edition = load(rule("y", body), rule("z", "expr: 2 * y"))
    with pytest.raises(clausegraph.EvaluationError, match=f"Rule y .*{message}"):
        edition.evaluate({"x": x}, ["z"])


def test_a_fault_counts_only_where_its_branch_applies(load):
    edition = load(rule("y", "cases: [{when: x == 0, expr: 0}, {when: otherwise, expr: 1 / x}]"))
    assert edition.evaluate({"x": [0, 4]}, ["y"])["y"].tolist() == [0, 0.25]


def test_what_does_not_apply_is_masked_not_zero(load):
    edition = load(rule("y", "applies_if: x > 1, expr: x"), rule("z", "expr: 'Max(y, 0)'"))
    assert edition.evaluate({"x": [0, 4]}, ["z"])["z"].tolist() == [None, 4]


def test_an_unknown_term_matters_only_if_it_could_change_the_answer(load):
    edition = load(rule("y", "expr: L > 1 and x > 0"))
    assert not edition.evaluate({"x": -1}, ["y"])["y"]
    with pytest.raises(clausegraph.InputError, match="y needs L"):
        edition.evaluate({"x": 1}, ["y"])


def test_comparisons_allow_for_rounding(load):
    edition = load(rule("y", "expr: 1.5 * x > 0.3"))
    assert edition.evaluate({"x": [0.2, 0.2000001]}, ["y"])["y"].tolist() == [False, True]


def test_conversions_are_explicit(load):
    edition = load(
        rule("y", 'unit: m, expr: \'L + convert(t, "mm", "m")\''),
        rule("z", 'unit: deg, expr: \'convert(atan(x), "rad", "deg")\''),
    )
    assert edition.evaluate({"L": 2, "t": 500, "x": 1}, ["y", "z"]) == approx({"y": 2.5, "z": 45})


def test_names_that_sympy_reserves_are_plain_symbols(load):
    edition = load(
        rule("E", "expr: 2"),
        rule("I", "expr: 3"),
        rule("S", "args: {T: ''}, expr: T"),
        rule("y", "expr: S(0.2) * E * I"),
    )
    assert edition.rules["y"].sympy() == sympy.Mul(*map(sympy.Symbol, ["S(0.2)", "E", "I"]))


TABLE = """\
tables:
  k: {title: k, evidence: secondary, file: %s, keys: [kind], along: x, ends: %s, columns: {kind: {type: text}, x: {}, f: {}}}
"""
ROWS = "kind,x,f\nA,1,10\nA,3,20\nB,1,0\nB,3,4\n"


def test_tables_interpolate_and_hold_their_ends(load):
    edition = load(rule("y", "expr: 'k.f(kind, x)'"), TABLE % ("k.csv", "hold"), k=ROWS)
    found = edition.evaluate({"kind": np.array([["A"], ["B"]]), "x": [0, 2, 9]}, ["y"])["y"]
    assert found.tolist() == [[10, 15, 20], [0, 2, 4]]


def test_a_table_can_refuse_to_go_past_its_ends(load):
    edition = load(rule("y", "expr: 'k.f(kind, x)'"), TABLE % ("k.csv", "error"), k=ROWS)
    with pytest.raises(clausegraph.EvaluationError, match="has no row"):
        edition.evaluate({"kind": "A", "x": 3.1}, ["y"])


def test_a_table_cannot_lie_outside_its_folder(load):
    with pytest.raises(clausegraph.RuleError, match="outside the rule set's folder"):
        load(rule("y", "expr: 1"), TABLE % ("../k.csv", "hold"))


def test_a_scenario_reuses_rules_and_leaves_the_main_case_alone(load):
    scenario = "scenarios:\n  double: {title: twice x, evidence: secondary, with: {x: 2 * x}}\n"
    edition = load(rule("y", "expr: x + 1"), rule("z", "expr: 'under(double, y) * 100 + y'"), scenario)
    assert edition.evaluate({"x": [1, 2]}, ["z"])["z"].tolist() == [302, 503]
    with pytest.raises(clausegraph.InputError, match="y is given"):
        edition.evaluate({"x": 1, "y": 5}, ["z"])


def test_a_child_replaces_renumbers_and_regrades(tmp_path):
    manifest = "parent: nbc2020\nrenumber: {4.1.8.11.(7): 4.1.8.11.(9)}\nregrade: {Jx: unconfirmed}\n"
    child = clausegraph.load(write_rules(tmp_path, "rules:\n" + rule("IE", "expr: 2"), manifest))
    assert child.evaluate({}, ["IE"])["IE"] == 2
    assert (child.rules["Ft"].clause, child.rules["Jx"].evidence) == ("4.1.8.11.(9)", "unconfirmed")
    assert clausegraph.load("nbc2020").rules["Ft"].clause == "4.1.8.11.(7)"


def test_repealing_what_is_still_used_is_refused(tmp_path):
    with pytest.raises(clausegraph.RuleError, match="V_min is repealed, but V"):
        clausegraph.load(write_rules(tmp_path, "", "parent: nbc2020\nrepeal: [V_min]\n"))
