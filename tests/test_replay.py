"""A record replays under its own rules, and says what a later release would change."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

import clausegraph
from clausegraph.errors import InputError
from clausegraph.record.serialise import seal_of
from clausegraph.version import build
from support import CASES, EXAMPLES, ROOT, building, calc, case_project, spectrum

METTEN = ROOT / "examples/vancouver_short_period.yaml"
FORMAT_1 = ROOT / "tests/saved/format1/record.json"


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_record_replays_without_its_project(run, tmp_path, path):
    (tmp_path / "r.json").write_text(json.dumps(clausegraph.calculate(path).to_dict(), sort_keys=True))
    code, out, _ = run("verify", tmp_path / "r.json")
    assert (code, out[:18]) == (0, "The record matches")


def entry(record, key, identity):
    return next(each for each in record[key] if each["id"] == identity)


@pytest.mark.parametrize("resealed", [False, True])
@pytest.mark.parametrize(
    ("edit", "expected"),
    [
        (lambda record: entry(record, "steps", "x.V_max").update(value=200), "step x.V_max"),
        (lambda record: entry(record, "inputs", "L2.level_weight").update(value=400), "step L2.Wx"),
        (lambda record: entry(record, "inputs", "L2.level_weight").update(value=-1), "cannot be recomputed"),
        (lambda record: record["results"]["directions"]["x"].update(V=1), "results.directions.x.V"),
        (lambda record: entry(record, "checks", "drift").update(status="pass"), "check x.drift"),
        (lambda record: record["checks"].pop(), "checks"),
        (lambda record: record["steps"][0].pop("value"), "value is missing"),
    ],
)
def test_an_edit_is_found_and_called_an_edit(edit, expected, resealed):
    record = clausegraph.calculate(METTEN).to_dict()
    edit(record)
    verification = clausegraph.verify(record | {"digest": seal_of(record)} if resealed else record)
    assert (verification.edited, verification.changed_rules) == (True, [])
    assert expected in verification.first_difference


def test_an_edit_of_the_title_block_is_found():
    assert clausegraph.verify(clausegraph.calculate(METTEN).to_dict() | {"title": "Another"}).edited


def test_a_changed_rule_is_found_and_not_called_an_edit(run, saved, tmp_path):
    overlay = shutil.copytree(ROOT / "examples/proposal", tmp_path / "proposal")
    run("calc", saved(building(locality="Montréal")), "--overlay", overlay, "-o", tmp_path / "r.json")
    rule = overlay / "4.1.8.11.yaml"
    rule.write_text(rule.read_text().replace("Short-period", "Reworded"))
    assert run("verify", tmp_path / "r.json")[0] == 0
    rule.write_text(rule.read_text().replace("3/4", "4/5"))
    code, out, _ = run("verify", tmp_path / "r.json")
    assert code == 1
    assert "edited" not in out
    assert "(+6.67%), through V_max" in out
    moved = overlay.rename(tmp_path / "elsewhere")
    code, out, _ = run("verify", tmp_path / "r.json")
    assert (code, "only the record vouches for" in out, "3/4" in out) == (0, True, True)
    assert run("verify", tmp_path / "r.json", "--overlay", moved)[0] == 1


@pytest.mark.parametrize(
    "name", [name for name, case in CASES.items() if "expect" in case and "project" in case][::3]
)
def test_acceptance_cases_replay_under_their_own_rules(name):
    found = clausegraph.verify(json.loads(clausegraph.calculate(case_project(name)).to_json()))
    assert (found.matches, found.changed_rules) == (True, [])


class Release:
    """A copy of the program and its rules, to be changed as a later release might."""

    def __init__(self, folder):
        self.folder, self.package = folder, folder / "clausegraph"
        shutil.copytree(ROOT / "engine/clausegraph", self.package)
        for data in ("clauses", "schemas"):
            shutil.copytree(ROOT / data, self.package / data)

    def edit(self, pattern, old, new):
        paths = [path for path in self.package.glob(pattern) if old in path.read_text(encoding="utf-8")]
        assert paths
        for path in paths:
            path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")

    def run(self, *arguments):
        # Without site's hooks, an editable install cannot stand in for the copy.
        environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(self.folder), *sys.path])}
        command = [sys.executable, "-S", "-m", "clausegraph", *map(str, arguments)]
        return subprocess.run(
            command, capture_output=True, encoding="utf-8", env=environment, cwd=self.folder
        )

    def verify(self, record):
        done = self.run("verify", record, "--json")
        return done.returncode, json.loads(done.stdout)


@pytest.fixture
def later(tmp_path):
    return Release(tmp_path / "later")


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    """Two braced storeys in Vancouver: V is S(0.5) W / RdRo = 0.884 x 1000 / 3.9."""
    path = tmp_path_factory.mktemp("job") / "record.json"
    clausegraph.write_report(calc(title="Montréal ≥"), path)
    return path


def changed(found, identity):
    return next(change for change in found["changes"] if change["id"] == identity)


def test_a_corrected_rule(later, record):
    later.edit("clauses/nbc2015/*.yaml", "Max(2/3 * S(0.2), S(0.5)) *", "1.1 * Max(2/3 * S(0.2), S(0.5)) *")
    code, found = later.verify(record)
    assert (code, found["reproduced"], found["edited"], found["changed_rules"]) == (1, True, False, ["V_max"])
    change = changed(found, "x.V")
    assert (change["after"], change["through"]) == (approx(1.1 * 884 / 3.9), ["V_max"])
    assert "V = 249.3 kN" in (today := later.run("calc", record).stdout)
    assert "give other results than the record holds" in " ".join(today.split())
    assert "V = 226.7 kN" in (then := later.run("calc", record, "--as-recorded").stdout)
    assert "differ from today's" in then


def test_an_added_check(later, record):
    check = "{title: Low enough, demand: hn, relation: '<=', limit: 5, unit: m, evidence: unconfirmed}"
    (later.package / "clauses/nbc2020/new.yaml").write_text(
        f"article: 4.1.8.9\nclause: 4.1.8.9.(1)\ntitle: New\nchecks: {{low: {check}}}"
    )
    code, found = later.verify(record)
    assert (code, found["reproduced"], found["edited"]) == (1, True, False)
    assert [(each["id"], each["before"], each["after"]) for each in found["changes"]] == [
        ("low", None, "fail")
    ]
    assert [each["id"] for each in found["duties"]] == ["4.1.8.9.(1)"]


def test_corrected_hazard_values(later, record):
    later.edit("clauses/nbc2020/localities.csv", ",0.884,", ",1.05,")
    code, found = later.verify(record)
    assert (code, found["reproduced"], found["changed_rules"]) == (1, True, [])
    change = changed(found, "x.V")
    assert (change["after"], change["through"]) == (approx(1050 / 3.9), ["Sa_0_5"])


@pytest.mark.parametrize(
    ("old", "new"),
    [("sum_Wh", "weighted_height"), ("V_over_W", "shear_ratio"), ("level_weight", "stated_Wx")],
)
def test_a_renamed_rule_is_shown_and_changes_nothing(later, record, old, new):
    later.edit("clauses/*/*.yaml", old, new)
    code, found = later.verify(record)
    assert (code, found["changes"], found["duties"]) == (0, [], [])
    assert [(each["name"], each["renamed_to"]) for each in found["amendments"]] == [(old, new)]


def test_reworded_output_and_unused_rows_are_no_change(later, record):
    later.edit("expression/printer.py", 'f" {op} "', 'f"  {op}  "')
    later.edit("clauses/*/*.yaml", "title: Base shear", "title: Shear at the base")
    later.edit("clauses/nbc2020/systems.csv", "wall,3.5,1.6", "wall,3.0,1.6")
    code, found = later.verify(record)
    assert (code, found["changed_rules"]) == (0, [])
    assert later.run("--version").stdout.split()[1] != found["made_by"] == build()
    _, old = later.verify(FORMAT_1)
    assert (old["edited"], old["reproduced"], old["changes"]) == (False, True, [])


def test_a_used_row_that_changes_is_found(later, record):
    later.edit("clauses/nbc2020/systems.csv", "braced_frame,3.0,1.3", "braced_frame,2.5,1.3")
    _, found = later.verify(record)
    assert found["amendments"][0]["now"] == ["Rd = 2.5 for steel_cbf_md"]
    assert changed(found, "x.V")["after"] == approx(884 / 3.25)


def test_a_format_1_record_under_a_corrected_rule_is_not_called_edited(later):
    later.edit("clauses/nbc2015/*.yaml", "Max(2/3 * S(0.2), S(0.5)) *", "0.5 * Max(2/3 * S(0.2), S(0.5)) *")
    code, found = later.verify(FORMAT_1)
    assert (code, found["edited"], found["reproduced"]) == (1, False, None)
    assert changed(found, "x.V")["after"] == approx(223.1 / 2, abs=0.05)


def test_a_record_cannot_vouch_for_rules_of_its_own(later, tmp_path):
    later.edit("clauses/nbc2015/*.yaml", "Max(2/3 * S(0.2), S(0.5)) *", "0.5 * Max(2/3 * S(0.2), S(0.5)) *")
    later.run("calc", METTEN, "-o", tmp_path / "invented.json")
    found = clausegraph.verify(tmp_path / "invented.json")
    assert (found.reproduced, found.matches) == (True, False)
    assert "recorded: V_max = 0.5 × Max(" in str(found)


@pytest.mark.parametrize("formula", ["__import__('os').getcwd()", "V + 1", "hn + W"])
def test_carried_rules_are_held_to_the_rules_of_a_rule_file(record, formula):
    content = json.loads(record.read_text())
    next(file["rules"]["V_Ta"] for file in content["rules"]["files"] if "V_Ta" in file.get("rules", ()))[
        "expr"
    ] = formula
    found = clausegraph.verify(content | {"digest": seal_of(content)})
    assert (found.matches, found.reproduced, found.first_difference[:24]) == (
        False,
        False,
        "its rules cannot be read",
    )


def test_a_record_carries_only_the_table_rows_that_it_used(record):
    rows = json.loads(record.read_text())["rules"]["tables"]["systems.csv"].splitlines()[1:]
    assert [row.partition(",")[0] for row in rows] == ["steel_cbf_md"]


def test_an_overlay_on_table_cells_replays_with_no_other_file(tmp_path):
    (overlay := tmp_path / "softer").mkdir()
    change = "{title: Softer, evidence: unconfirmed, rows: [{system: steel_cbf_md, Rd: 2}]}"
    (overlay / "a.yaml").write_text(f"article: 4.1.8.9\ntitle: A\ntable_changes: {{systems: {change}}}")
    content = clausegraph.calculate(building(), overlays=[overlay]).to_dict()
    shutil.rmtree(overlay)
    found = clausegraph.verify(content)
    assert (found.matches, [each.name for each in found.uncompared]) == (True, ["systems"])
    assert clausegraph.calculate(content).step("V").value == approx(884 / 2.6)


@pytest.mark.parametrize("name", ["a.pdf", "a.html", "a.json"])
def test_a_report_carries_its_record_and_stands_for_the_project(run, tmp_path, name):
    run("calc", METTEN, "-o", tmp_path / name)
    code, out, _ = run("verify", tmp_path / name)
    assert (code, "x.V = 223.1 kN" in out) == (0, True)
    assert run("calc", tmp_path / name)[1] == run("calc", METTEN)[1]
    assert "x.V = 223.1 kN" in run("explain", tmp_path / name, "x.V")[1]
    editions = ("nbc2015", "nbc2020")
    assert run("compare", tmp_path / name, *editions)[1] == run("compare", METTEN, *editions)[1]


def test_typed_hazard_values_are_not_carried_to_another_edition():
    content = clausegraph.calculate(building(**spectrum(0.9, 0.7, 0.4, 0.2, 0.07, 0.02))).to_dict()
    with pytest.raises(InputError, match="nbc2015"):
        clausegraph.calculate(content, "nbc2015")


def test_a_folder_gives_a_line_for_each_job(run, tmp_path, record):
    (tmp_path / "old").mkdir()
    shutil.copy(record, tmp_path / "new.json")
    shutil.copy(FORMAT_1, tmp_path / "old/job.json")
    (tmp_path / "other.json").write_text("{}")
    code, out, _ = run("verify", tmp_path)
    assert (code, [line.split()[:2] for line in out.splitlines()[:3]]) == (
        1,
        [["new.json:", "matches"], ["old/job.json:", "CHANGES:"], ["other.json:", "passed"]],
    )
    (tmp_path / "torn.pdf").write_bytes(b"%PDF-1.7")
    assert run("verify", tmp_path)[0] == 2


def test_redirected_json_survives_windows_powershell(run, saved, tmp_path):
    """It reads the output in the console's code page, and writes UTF-16."""
    out = run("calc", saved(building(title="Montréal ≥")), "--json")[1]
    (tmp_path / "r.json").write_text(out.encode().decode("cp437"), encoding="utf-16")
    assert clausegraph.verify(tmp_path / "r.json").matches


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
@pytest.mark.parametrize("arguments", [["calc", METTEN], ["calc", METTEN, "--json"], ["--version"]])
def test_a_failed_write_to_standard_output_is_an_error(arguments):
    with Path("/dev/full").open("w") as full:
        done = subprocess.run(
            [sys.executable, "-m", "clausegraph", *arguments], stdout=full, stderr=subprocess.PIPE, text=True
        )
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "could not be written" in done.stderr
