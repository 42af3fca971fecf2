"""Files saved in each released format still open. Those in tests/saved are never rewritten.

S(0.2) is 1.1586 x 0.751 = 0.8701 g, and RdRo is 3.9, so V is 223.1 kN. The overlay's cap is two thirds of that.
"""

import csv

import pytest
from pytest import approx

import clausegraph
from support import ROOT

pytestmark = pytest.mark.parametrize(
    "folder", sorted((ROOT / "tests/saved").iterdir()), ids=lambda path: path.name
)


def test_a_project_and_an_overlay_open(folder):
    project = folder / "project.yaml"
    assert clausegraph.calculate(project).step("V").value == approx(223.1, abs=0.05)
    assert clausegraph.calculate(project, overlays=[folder / "overlay"]).step("V").value == approx(
        148.7, abs=0.05
    )


def test_a_study_runs(folder, tmp_path):
    clausegraph.sweep(folder / "study.yaml", tmp_path / "rows.csv")
    rows = csv.DictReader((tmp_path / "rows.csv").read_text(encoding="utf-8-sig").splitlines())
    assert [float(row["V_over_W"]) for row in rows] == approx([0.2231, 0.1487], abs=5e-5)


def test_a_record_replays_to_the_same_values(folder):
    verification = clausegraph.verify(folder / "record.json")
    assert (verification.edited, verification.reproduced, verification.changes) == (False, True, [])
    assert clausegraph.calculate(folder / "record.json").step("V").value == approx(223.1, abs=0.05)
