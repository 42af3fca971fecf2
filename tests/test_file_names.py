"""Paths mean the same on every system: backslashes are read, and names that Windows keeps are refused."""

import shutil

import pytest

import clausegraph
from clausegraph.errors import Place
from clausegraph.files.atomic import write_together
from clausegraph.files.names import written_path
from support import ROOT

PROJECT = ROOT / "examples/vancouver_short_period.yaml"
REFUSED = {
    "con.txt": "keeps CON for a device",
    "NUL": "keeps NUL for a device",
    "Com1.report.pdf": "keeps COM1 for a device",
    "lpt².csv": "keeps LPT² for a device",
    "aux .csv": "keeps AUX for a device",
    "job.pdf.": "drops a dot or a space",
    "job.pdf ": "drops a dot or a space",
    "rev:A.pdf": "does not allow :",
    "why?.pdf": "does not allow ?",
    "data\table.csv": "control character",
}


@pytest.mark.parametrize(("name", "fault"), REFUSED.items())
def test_a_refused_name_stops_every_output(tmp_path, name, fault):
    with pytest.raises(clausegraph.InputError) as caught:
        write_together({tmp_path / "good.txt": "", tmp_path / name: ""})
    assert fault in str(caught.value)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (r"..\tables\console.csv", "../tables/console.csv"),
        (r"C:\Jobs\École 2\com10.csv", "C:/Jobs/École 2/com10.csv"),
        (r"\\server\jobs$\.\con-1.csv", "//server/jobs$/./con-1.csv"),
        (r"\\?\C:\jobs\a.con", "//?/C:/jobs/a.con"),
    ],
)
def test_ordinary_paths_are_accepted(written, read):
    assert written_path(written, Place()) == read


def test_commands_refuse_a_device(run, tmp_path):
    for arguments in (
        ["calc", PROJECT, "-o", tmp_path / "con.html"],
        ["calc", tmp_path / "con.yaml"],
        ["init", tmp_path / "con.yaml"],
        ["rules", "amend", "Ft", "-o", tmp_path / "con"],
    ):
        status, _, errors = run(*arguments)
        assert (status, "keeps CON for a device" in errors) == (2, True), errors
    assert list(tmp_path.iterdir()) == []


def test_a_device_in_a_project_is_refused_at_its_line(run, saved):
    status, _, errors = run("calc", saved("office: aux\\office.yaml\n" + PROJECT.read_text("utf-8")))
    assert status == 2
    assert "line 1" in errors and "keeps AUX for a device" in errors


def test_backslashes_in_a_project_its_office_and_its_overlay(run, saved, tmp_path):
    shutil.copytree(ROOT / "examples/proposal", tmp_path / "rules/proposal")
    (tmp_path / "firm/art").mkdir(parents=True)
    shutil.copy(ROOT / "docs/page-1.png", tmp_path / "firm/art/logo.png")
    saved("name: Génie Nord\nlogo: art\\logo.png\n", "firm/office.yaml")
    project = saved("office: firm\\office.yaml\noverlays: [rules\\proposal]\n" + PROJECT.read_text("utf-8"))
    _, _, errors = run("calc", project, "-o", tmp_path / "report.html")
    report = (tmp_path / "report.html").read_text("utf-8")
    assert "Génie Nord" in report and "data:image/png" in report and "proposal" in report, errors


def test_backslashes_in_a_study_and_a_rule_file(run, saved, tmp_path):
    overlay = tmp_path / "rules/draft"
    overlay.parent.mkdir()
    files = clausegraph.start_overlay("nbc2020", ["Table 4.1.8.9"], overlay)
    (overlay / "tables").mkdir()
    for table in (file for file in files if file.suffix == ".csv"):
        table.rename(overlay / "tables" / table.name)
    [rules] = (file for file in files if "file: " in (file.read_text("utf-8") if file.exists() else ""))
    rules.write_text(rules.read_text("utf-8").replace("file: ", "file: tables\\"), "utf-8")
    saved("system,importance\nconcrete_wall_d,normal\n", "rules/buildings.csv")
    study = saved(
        "editions: [nbc2020, nbc2020+rules\\draft]\nlocalities: [Victoria]\nsite_classes: [C]\n"
        "buildings: rules\\buildings.csv\nheights: [12]\nirregularities: []\n"
    )
    status, _, errors = run("sweep", study, "-o", tmp_path / "study.csv")
    assert status == 0, errors
    assert "concrete_wall_d" in (tmp_path / "study.csv").read_text("utf-8")
