import json
import subprocess
import sys

import pytest

import clausegraph
from support import EDITIONS, EXAMPLES, ROOT, building, storeys

METTEN = ROOT / "examples/vancouver_short_period.yaml"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_examples_pass_their_checks_and_fit_two_screens(run, path):
    code, out, err = run("calc", path)
    assert (code, err) == (0, "")
    assert len(out.splitlines()) < 110


def test_the_summary_says_what_governs_and_what_was_not_checked(run):
    out = run("calc", METTEN)[1]
    for words in (
        "V = 223.1 kN",
        "Short-period cap",
        "give displacements",
        "Confirm them",
        "licensed engineer",
    ):
        assert words in out


@pytest.mark.parametrize("more", [{}, {"displacements": {"L1": 5, "L2": 10}}])
def test_a_reason_is_not_listed_as_a_key_to_give(run, saved, more):
    out = run("calc", saved(building({"given": {"V": 300}, **more}, importance="high")))[1]
    text = " ".join(out.split())
    assert "V is given, so it cannot be recomputed" in text
    assert "give V is given" not in text
    assert "V is given" not in text.partition("Further results need:")[2].partition(".")[0]


def test_json_is_the_record(run):
    assert (
        json.loads(run("calc", METTEN, "--json", "--edition", "nbc2010")[1])
        == clausegraph.calculate(METTEN, "nbc2010").to_dict()
    )


def test_a_failed_check_exits_1_and_comes_first(run, saved):
    code, out, _ = run("calc", saved(building(levels=storeys(11))))
    assert code == 1
    assert out.split("Checks\n")[1].split()[:2] == ["FAIL", "4.1.8.9.(1)"]


def test_strict_fails_a_check_that_lacks_input(run):
    assert run("calc", METTEN, "--strict")[0] == 1


def test_given_values_and_unconfirmed_rules_are_prominent(run, saved):
    out = run("calc", saved(building({"given": {"Rd": 5}}, edition="nbc2010")))[1]
    assert (
        "GIVEN BY THE ENGINEER, not computed: ductility-related force modification factor, x, Rd = 5" in out
    )
    assert "pass (unconfirmed)" in out
    assert "UNCONFIRMED" in out


@pytest.mark.parametrize("path", ["x.V", "V", "directions.x.V"])
def test_explain_reads_as_a_hand_calculation(run, path):
    out = run("explain", METTEN, path)[1]
    assert "4.1.8.11.(3)(b)  Period by formula\n    T formula = 0.025 × hn = 0.025 × 8 = 0.2 s" in out
    assert "x.V = 223.1 kN" in out


def test_explain_can_justify_the_usual_cases(run):
    assert "The system changes with height" not in run("explain", METTEN, "x.V")[1]
    assert "The system changes with height" in run("explain", METTEN, "x.V", "--full")[1]


def test_explain_suggests_a_name(run):
    code, _, err = run("explain", METTEN, "x.Rof.Fx")
    assert code == 2
    assert "x.Roof.Fx" in err


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_starter_runs_in_every_edition(run, tmp_path, edition):
    assert run("init", tmp_path / "new.yaml")[0] == 0
    assert run("calc", tmp_path / "new.yaml", "--edition", edition)[0] == 0


def test_nothing_is_overwritten_by_accident(run, saved):
    path = saved(json.dumps(building()), "project.json")
    assert run("init", path)[0] == 2
    assert run("calc", path, "-o", path)[0] == 2
    assert json.loads(path.read_text()) == building()


def test_output_is_written_whole_or_not_at_all(run, tmp_path):
    assert run("calc", METTEN, "-o", tmp_path / "record.json")[0] == 0
    assert run("calc", METTEN, "-o", tmp_path / "record.exe")[0] == 2
    assert run("calc", METTEN, "-o", tmp_path / "absent/record.json")[0] == 2
    assert [path.name for path in tmp_path.iterdir()] == ["record.json"]


def test_rules_can_be_browsed(run):
    assert "4.1.8.11.(6)" in run("rules", "list", "nbc2010", "Ft")[1]
    assert "Max(2/3 * S(0.2), S(0.5))" in run("rules", "show", "4.1.8.11.(2)(c)", "--edition", "nbc2015")[1]
    assert "steel_truss_mf_md" in run("rules", "show", "systems")[1]
    assert '"V_max" -> "V";' in run("rules", "graph", "V")[1]
    assert run("rules", "show", "Vmax")[2].endswith("Did you mean V_max?\n")


def test_calc_does_not_import_sympy():
    script = "import sys, clausegraph.cli.main as m; m.main(sys.argv[1:]); assert 'sympy' not in sys.modules"
    assert subprocess.run([sys.executable, "-c", script, "calc", METTEN], capture_output=True).returncode == 0
