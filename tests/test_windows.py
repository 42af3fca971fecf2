"""The portable zip, built from stand-ins for Python and the libraries; and Windows on ARM."""

import hashlib
import platform
import struct
import sys
import threading
import tomllib
import zipfile
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest
from packaging.requirements import Requirement

import build_windows
from support import ROOT

PROJECT = ROOT / "examples/vancouver_short_period.yaml"


@pytest.fixture
def python(tmp_path, monkeypatch):
    """An archive laid out as python.org's for amd64. Gathering libraries, which needs a registry, is replaced."""

    def install(runtime, target, scratch, constraints):
        assert runtime == ("3.12", "amd64")
        for name, text in {
            "bin/clausegraph": "#!/usr/bin/python",
            "clausegraph-9.9.dist-info/METADATA": "Name: clausegraph\nVersion: 9.9\nLicense-Expression: MIT\n",
            "clausegraph-9.9.dist-info/RECORD": "clausegraph-9.9.dist-info/LICENSE,,\n",
            "clausegraph-9.9.dist-info/LICENSE": "MIT",
        }.items():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            (target / name).write_text(text)

    monkeypatch.setattr(build_windows, "install_libraries", install)
    with zipfile.ZipFile(tmp_path / "3.12.10-amd64.zip", "w") as archive:
        archive.writestr("python.exe", struct.pack("<2s58xI4sH", b"MZ", 64, b"PE", 0x8664))
        archive.writestr("python312._pth", "python312.zip\n.\n#import site\n")
    return tmp_path / "3.12.10-amd64.zip"


@pytest.fixture
def python_org(python, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=python.parent)) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/{{version}}-{{architecture}}.zip"
        monkeypatch.setattr(build_windows, "PYTHON_URL", address)
        yield
        server.shutdown()


@pytest.fixture
def build(tmp_path, capsys):
    def invoke(*arguments):
        status = build_windows.main([*map(str, arguments), "-o", str(tmp_path / "out.zip")])
        assert (tmp_path / "out.zip").exists() == (status == 0)
        return status, capsys.readouterr().err

    return invoke


def test_what_the_zip_holds(python, build, tmp_path):
    assert build("--python", python) == (0, "")
    with zipfile.ZipFile(tmp_path / "out.zip") as archive:
        names = set(archive.namelist())
        assert {"Read me.txt", "LICENSE.txt", "examples/hospital.yaml", "python/python.exe"} <= names
        assert "python/lib/bin/clausegraph" not in names
        assert archive.read("python/python312._pth").split() == [b"python312.zip", b".", b"lib"]
        listed = b"clausegraph 9.9: MIT\r\n    python\\lib\\clausegraph-9.9.dist-info\\LICENSE"
        assert listed in archive.read("Other licences.txt")
        for name in ("Start workbench.cmd", "Open command line.cmd", "clausegraph.cmd"):
            script = archive.read(name)
            # cmd.exe reads a script in the console's code page.
            assert script.isascii() and script.count(b"\n") == script.count(b"\r\n") > 0


def test_the_wheel_is_built_from_every_package(tmp_path):
    build_windows.copy_source(tmp_path)
    for name in (
        "engine/clausegraph/workbench/static/index.html",
        "clauses/nbc2020",
        "examples/hospital.yaml",
        "schemas",
        "pyproject.toml",
    ):
        assert (tmp_path / name).exists()


def test_a_download_is_used_only_with_the_right_digest(python, python_org, build):
    status, errors = build()
    assert status == 2 and f"not {build_windows.DIGESTS['amd64']}" in errors
    assert "Give its SHA-256" in build("--architecture", "arm64")[1]
    assert "404" in build("--architecture", "arm64", "--sha256", "00")[1]
    assert build("--sha256", hashlib.sha256(python.read_bytes()).hexdigest().upper())[0] == 0


def test_the_wrong_archive_is_refused(python, build):
    assert "for amd64, not arm64" in build("--python", python, "--architecture", "arm64")[1]
    assert "not an embeddable Python" in build("--python", PROJECT)[1]
    assert "cannot be read" in build("--python", python.with_name("absent.zip"))[1]


@pytest.mark.parametrize(
    ("system", "machine", "left_out"),
    [("win32", "ARM64", {"pyarrow", "typst"}), ("win32", "AMD64", set()), ("darwin", "arm64", set())],
)
def test_only_windows_on_arm_goes_without_a_library(system, machine, left_out):
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["optional-dependencies"]
    needs = [Requirement(line) for lines in extras.values() for line in lines]
    host = {"sys_platform": system, "platform_machine": machine}
    assert {need.name for need in needs if need.marker and not need.marker.evaluate(host)} == left_out


def test_on_arm_pdf_says_what_to_do_and_word_says_what_it_lacks(run, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    monkeypatch.setattr(platform, "system", lambda: "Windows")
    monkeypatch.setattr(platform, "machine", lambda: "ARM64")
    monkeypatch.setattr(sys, "version", "3.12.10 (main, Apr  8 2025, 12:00:00) [MSC v.1943 64 bit (ARM64)]")
    status, _, errors = run("calc", PROJECT, "-o", tmp_path / "job.pdf")
    assert status == 2 and "left out on Windows on ARM" in errors and "amd64 zip" in errors
    run("calc", PROJECT, "-o", tmp_path / "job.docx")
    with zipfile.ZipFile(tmp_path / "job.docx") as word:
        assert b"Charts are left out here" in word.read("word/document.xml")
    monkeypatch.setattr(sys, "version", "3.12.10 (main, Apr  8 2025, 12:00:00) [MSC v.1943 64 bit (AMD64)]")
    assert "pip install typst" in run("calc", PROJECT, "-o", tmp_path / "job.pdf")[2]
