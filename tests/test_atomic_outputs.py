"""Several outputs are replaced together or not at all, and a stopped run leaves nothing behind."""

import os
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

import clausegraph
from clausegraph.files.atomic import write_atomically, write_together
from clausegraph.output.sweep import write_study
from clausegraph.studies.reader import read_study
from support import ROOT

PROJECT = ROOT / "examples/school_gym.yaml"
STUDY = {
    "editions": ["nbc2020"],
    "localities": ["Victoria"],
    "site_classes": "C",
    "systems": "steel_cbf_md",
    "heights": 8,
    "importance": "normal",
}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def hold_open(monkeypatch, held):
    """As Windows treats a file that is open in Excel: it can be neither written nor renamed."""
    for name in ("open", "replace", "rename"):
        real = getattr(Path, name)

        def refusing(path, *arguments, real=real, name=name, **options):
            is_read = name == "open" and "+" not in "".join(map(str, arguments[:1]))
            if held in (path, *arguments) and not is_read:
                raise PermissionError(13, "Permission denied")
            return real(path, *arguments, **options)

        monkeypatch.setattr(Path, name, refusing)


def test_a_file_locked_at_the_last_moment_puts_the_others_back(folder, monkeypatch):
    for name in ("a", "c"):
        (folder / name).write_text("old")
    hold_open(monkeypatch, folder / "c")
    with pytest.raises(clausegraph.InputError, match="c: The file cannot be written"):
        write_together({folder / name: "new" for name in "abc"})
    assert contents(folder) == {"a": "old", "c": "old"}
    monkeypatch.undo()
    write_together({folder / name: "new" for name in "abc"})
    assert contents(folder) == dict.fromkeys("abc", "new")


@pytest.mark.parametrize("second", ["absent/b.json", "b.wrong"])
@pytest.mark.parametrize("command", ["calc", "row"])
def test_a_bad_second_output_leaves_the_first_alone(run, saved, folder, command, second):
    (folder / "a.txt").write_text("old")
    start = ["calc", PROJECT] if command == "calc" else ["sweep", saved(STUDY), "--row", 1]
    code, _, err = run(*start, "-o", folder / "a.txt", "-o", folder / second)
    assert (code, "Wrote" in err, contents(folder)) == (2, False, {"a.txt": "old"})


def test_a_locked_output_is_found_before_any_row_is_computed(folder, monkeypatch):
    (folder / "b.xlsx").write_text("old")
    hold_open(monkeypatch, folder / "b.xlsx")
    calls = []
    with pytest.raises(clausegraph.InputError, match=r"b\.xlsx(.|\n)*no program has it open"):
        write_study(read_study(STUDY, []), [folder / "a.csv", folder / "b.xlsx"], calls.append)
    assert (calls, contents(folder)) == ([], {"b.xlsx": "old"})


def test_a_cancelled_workbook_leaves_no_temporary_file(folder, monkeypatch):
    def cancel(rows):
        if rows:
            raise KeyboardInterrupt

    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    with pytest.raises(KeyboardInterrupt):
        write_study(read_study(STUDY, []), [folder / "a.xlsx"], cancel)
    assert contents(folder) == {}


@pytest.mark.skipif(os.name != "posix", reason="It sends POSIX signals.")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL"])
def test_a_stopped_run_is_cleared_up(saved, folder, name):
    study = saved(STUDY | {"heights": {"from": 3, "to": 99, "count": 3000}, "localities": "all"})
    command = [sys.executable, "-m", "clausegraph", "sweep", study, "-o", folder / "a.csv"]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None and not any(f.exists() and f.stat().st_size for f in folder.iterdir()):
            time.sleep(0.05)
        process.send_signal(getattr(signal, name))
    assert len(list(folder.iterdir())) == (1 if name == "SIGKILL" else 0)
    write_atomically(folder / "a.csv", "new")
    assert contents(folder) == {"a.csv": "new"}
