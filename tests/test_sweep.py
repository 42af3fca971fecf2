import csv

import openpyxl
import pyarrow.parquet
import pytest
from pytest import approx

import clausegraph
from clausegraph.output.sweep import write_study
from clausegraph.studies.reader import read_study
from support import ROOT

METTEN = {
    "format": 1,
    "editions": ["nbc2010", "nbc2015"],
    "localities": ["Vancouver (City Hall)"],
    "site_classes": ["A", "B", "C", "D", "E"],
    "systems": "steel_cbf_md",
    "heights": 8,
    "importance": "normal",
}
NATIONAL = ROOT / "examples/studies/three_editions.yaml"


@pytest.fixture
def rows(tmp_path):
    def sweep(study):
        clausegraph.sweep(study, tmp_path / "out.csv")
        with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    return sweep


def test_the_worst_site_moves_from_d_to_e(rows):
    found = rows(METTEN)
    for edition, worst, share in (("nbc2010", "D", 0.177), ("nbc2015", "E", 0.261)):
        top = max((row for row in found if row["edition"] == edition), key=lambda row: float(row["V_over_W"]))
        assert (top["site_class"], float(top["V_over_W"])) == (worst, approx(share, abs=5e-4))
    site_d = found[7]
    assert (float(site_d["ratio_to_first"]), site_d["governing_clause"]) == (
        approx(223.1048 / 176.7521),
        "4.1.8.11.(2)(c)",
    )


def test_any_row_expands_to_the_same_bits(rows):
    found = rows(NATIONAL)
    assert {row["governing_clause"] for row in found} == {
        f"4.1.8.11.(2){part}" for part in ("", "(b)", "(c)")
    }
    for row in found[::811]:
        record = clausegraph.study_row(NATIONAL, int(row["row"]))
        assert record.step("V_over_W").value == float(row["V_over_W"])
        assert record.step("V").governing_step.clause == row["governing_clause"]


def test_a_bad_or_barred_row_gets_a_status(rows):
    study = METTEN | {
        "editions": ["nbc2015", "nbc2020"],
        "localities": ["Victoria", "Abbotsford"],
        "site_classes": ["C", "F"],
        "systems": ["masonry_unreinforced", "timber_clt_wall_md"],
    }
    found = {(r["locality"], r["site_class"], r["system"][0], r["edition"][-2:]): r for r in rows(study)}
    assert found["Victoria", "C", "m", "15"]["status"] == "barred"
    assert found["Victoria", "C", "t", "20"]["status"] == "ok"
    assert found["Victoria", "C", "t", "15"]["note"] == "nbc2015 has no system timber_clt_wall_md."
    assert found["Victoria", "F", "m", "15"]["status"] == "invalid"
    assert found["Victoria", "F", "m", "20"]["status"] == "no_hazard"
    assert found["Abbotsford", "C", "m", "15"]["status"] == "no_hazard"
    assert all(row["V_over_W"] == "" for row in found.values() if row["status"] not in ("ok", "barred"))


def test_a_table_of_real_buildings(rows, saved):
    saved(
        "name,locality,system,hn,W,owner\n=School,Victoria,steel_cbf_md,8,3900,A\nB,Victorya,steel_mf_d,8,1,A\nC,Victoria,steel_mf_d,-3,1,A\n",
        "b.csv",
    )
    study = {"editions": "nbc2015", "buildings": "b.csv", "site_class": "C", "importance": "normal"}
    school, lost, negative = rows(saved(study))
    assert (school["name"], float(school["V"])) == ("'=School", approx(1160))
    assert (lost["status"], negative["status"]) == ("invalid", "invalid")
    assert "Did you mean 'Victoria, BC'" in lost["note"]
    assert "cell D4" in negative["note"]


def test_a_users_own_hazard_table(run, rows, saved, tmp_path):
    saved(
        "province,locality,Sa(0.2),Sa(0.5),Sa(1.0),Sa(2.0)\nBC,VICTORIA,0.78,0.5,0.3,0.1\nBC,Atlantis,1,1,1,1\n",
        "h.csv",
    )
    path = saved(
        METTEN | {"hazard": {"nbc2010": "h.csv"}, "localities": ["Victoria", "Atlantis"], "site_classes": "C"}
    )
    assert float(rows(path)[0]["V_over_W"]) == approx(2 / 3 * 0.78 / 3.9)
    code, _, err = run("sweep", path, "-o", tmp_path / "out.parquet")
    assert code == 0
    assert "nbc2015 has no hazard values for 1 localities: Atlantis, BC" in err


def test_every_format_holds_the_same_rows(rows, tmp_path):
    expected = [float(row["V_over_W"]) for row in rows(METTEN)]
    clausegraph.sweep(METTEN, [tmp_path / "out.parquet", tmp_path / "out.xlsx"])
    assert pyarrow.parquet.read_table(tmp_path / "out.parquet")["V_over_W"].to_pylist() == expected
    header, *cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active.values
    assert [row[header.index("V_over_W")] for row in cells] == approx(expected)


def test_the_report_has_its_parts(tmp_path):
    result = clausegraph.sweep(NATIONAL, tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for words in (
        "V/W against period",
        "By province",
        "By site class",
        "By system",
        "Largest rises",
        "<title>Calgary, AB",
    ):
        assert words in page
    assert any("Toronto" in note for note in result.notes)


@pytest.mark.parametrize("suffix", ["csv", "parquet", "xlsx", "html"])
def test_an_interrupted_run_leaves_the_old_file_alone(tmp_path, suffix):
    def interrupt(_):
        raise KeyboardInterrupt

    path = tmp_path / f"out.{suffix}"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_study(read_study(METTEN, []), [path], interrupt)
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [(path.name, "old")]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"importance": None}, "lacks importance"),
        ({"heights": None}, "lacks heights"),
        ({"localities": None}, "lacks localities"),
        ({"hieghts": 3}, "Did you mean heights"),
        ({"systems": ["steel_cbf"]}, "no system 'steel_cbf'"),
        ({"heights": {"from": 9, "to": 1, "step": 1}}, "range rises"),
        (
            {
                "heights": {"from": 1, "to": 9, "count": 10**5},
                "periods": {"from": 1, "to": 2, "count": 10**5},
            },
            "rows",
        ),
        ({"editions": None}, "editions is missing"),
    ],
)
def test_a_bad_study_is_refused(run, saved, tmp_path, changes, message):
    study = {key: value for key, value in (METTEN | changes).items() if value is not None}
    code, _, err = run("sweep", saved(study), "-o", tmp_path / "out.csv")
    assert (code, message in err) == (2, True), err
