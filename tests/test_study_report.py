"""A study's report: its finding, the changed formulas, and who is affected. Figures are worked by hand."""

import csv
import html
import re

import docx
import numpy as np
import pypdf
import pytest
from pytest import approx

import clausegraph
from clausegraph.output.charts.maps import LocalityMap, Spot
from clausegraph.output.charts.scales import change_bands, change_ticks, level_bands
from clausegraph.output.sweep import write_study
from clausegraph.studies.curves import Curves
from clausegraph.studies.digest import Digest
from clausegraph.studies.outline import read_coastline
from clausegraph.studies.reader import read_study
from clausegraph.studies.results import Run
from support import ROOT, write_rules

# Short braced frames, whose V/W is that of the cap, in inverse proportion to Rd.
BRACED = {
    "editions": ["nbc2020", "nbc2020+change"],
    "localities": ["Victoria", "Calgary"],
    "site_classes": "C",
    "systems": "steel_cbf_md",
    "heights": [4, 8],
    "importance": "normal",
    "irregularities": [],
}
SHELF = """
article: "1"
title: Shelves
inputs:
  span: {clause: "1.1", title: Span, type: number, unit: m, above: 0}
  load: {clause: "1.1", title: Load, type: number, unit: kN, min: 0}
  wood: {clause: "1.1", title: Wood, type: text, choices: [oak, pine]}
rules:
  moment: {clause: "1.2", title: Bending moment, unit: kN*m, expr: load * span / 4, result: required, evidence: secondary}
checks:
  strong:
    {clause: "1.3", title: Strength, holds: 'moment <= 2 or wood == "oak"', evidence: secondary}
"""


def cells(**changed):
    rows = [{"system": "steel_cbf_md", **changed}]
    change = {"title": "Other factors", "evidence": "unconfirmed", "rows": rows}
    return {"article": "4.1.8.9", "title": "A change", "table_changes": {"systems": change}}


@pytest.fixture
def overlay(saved, tmp_path):
    def save(content):
        (tmp_path / "change").mkdir()
        saved({"name": "change"}, "change/ruleset.yaml")
        saved(content, "change/rules.yaml")

    return save


@pytest.fixture
def report(saved, tmp_path):
    """The page's text, with a bar between cells. The table is written beside it."""

    def sweep(study):
        clausegraph.sweep(saved(study), [tmp_path / "out.html", tmp_path / "out.csv"])
        page = (tmp_path / "out.html").read_text(encoding="utf-8").partition("</style>")[2]
        return html.unescape(re.sub("<[^>]*>", "", page.replace("</td>", "|")))

    return sweep


@pytest.fixture
def shelf(saved, tmp_path):
    def save(**manifest):
        (tmp_path / "shelf").mkdir()
        saved({"name": "shelf", "title": "Shelf code", "kind": "edition", **manifest}, "shelf/ruleset.yaml")
        saved(SHELF, "shelf/1.yaml")

    return save


def table(tmp_path):
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_lower_rd_is_a_rise_and_the_way_back_is_a_fall(overlay, report, tmp_path):
    """Rd from 3 to 2.4 multiplies V by 3/2.4 = 1.25. Back again multiplies it by 0.8."""
    overlay(cells(Rd=2.4))
    text = report(BRACED)
    assert "From nbc2020 to nbc2020+change: V/W rises for 4 of 4 buildings (100%), by 25%." in text
    assert "Victoria, BC: +25%" in text
    assert "steel_cbf_md|Rd|3|2.4|" in text
    # All four tie, so they share a row.
    assert re.findall(r"^[+−][0-9.]+%\|[0-9]+\|", text, re.MULTILINE) == ["+25%|4|"]
    assert ("Largest rises" in text, "Largest falls" in text) == (True, False)
    assert float(table(tmp_path)[1]["ratio_to_first"]) == approx(1.25)
    back = report(BRACED | {"editions": BRACED["editions"][::-1]})
    assert "V/W falls for 4 of 4 buildings (100%), by 20%." in back
    assert "Victoria, BC: −20%" in back


def test_the_report_opens_with_the_finding_and_the_formula(overlay, report, tmp_path):
    """S(0.5) sets the cap in Victoria, and still exceeds 0.7 S(0.2)."""
    overlay({"rules": {"V_max": {"expr": "Max(0.7 * S(0.2), S(0.5)) * IE * W / RdRo"}}})
    text = report(BRACED | {"localities": ["Victoria"]})
    order = [
        "Nothing moves.",
        "Confirm them for each site's coordinates",
        "max(2/3 × S(0.2)",
        "max(0.7 × S(0.2)",
    ]
    assert sorted(order, key=text.index) == order
    assert '<span class="mark">0.7</span>' in (tmp_path / "out.html").read_text(encoding="utf-8")
    assert "Largest" not in text


def test_a_change_that_the_study_never_uses_is_said_to_be_so(overlay, report):
    overlay({"rules": {"drift_limit": {"expr": "0.001"}}})
    text = report(BRACED)
    assert "Nothing moves." in text
    assert "No figure or verdict of this study rests on it." in text
    assert re.search("this finding does not cover: [^.]*drift", text)


def test_it_says_which_buildings_become_barred(overlay, report, tmp_path):
    """Victoria is in SC4, where the limit falls from 40 m to 20 m. Calgary is not."""
    overlay(cells(limit_SC4=20))
    text = report(BRACED | {"heights": [15, 30, 50]})
    assert "Nothing moves" not in text
    assert "Newly barred: 1. No longer barred: 0." in text
    assert re.search(r"Newly barred: 1 building\n(.|\n)*?\n1\|[^|]*Victoria, BC · hn: 30 m\|4\|", text)
    changes = {row["row"]: row["verdict_changes"] for row in table(tmp_path) if row["verdict_changes"]}
    assert changes == {"4": "height_limit: pass to fail"}


def test_a_check_that_an_overlay_adds_is_reported(overlay, report):
    check = {"clause": "4.1.8.9.(1)", "title": "Low enough", "holds": "hn <= 5", "evidence": "unconfirmed"}
    overlay({"article": "4.1.8.9", "title": "A new limit", "checks": {"low_enough": check}})
    text = report(BRACED)
    assert "A verdict changes for 4 buildings: to a failure for 2" in text
    assert re.search(r"Low enough\|no such check to fail\|2\|[^|]*hn: 8 m", text)


def test_each_curve_is_of_one_system_and_never_rises():
    """The spectrum never rises with period, so nor does V/W, unless systems are mixed or barred rows drop out."""
    systems = ["steel_cbf_md", "steel_mf_d", "masonry_unreinforced"]
    study = BRACED | {"editions": "nbc2020", "systems": systems, "heights": [40, 4, 8, 12, 18, 30]}
    digest = Digest(Run(read_study(study | {"localities": ["Victoria", "Tofino", "Calgary"]}, [])))
    list(digest.watch(digest.run.chunks()))
    panels = Curves(digest).panels()
    assert list(panels) == systems
    assert [point.x for point in panels["steel_cbf_md"][0]] == approx([0.1, 0.2, 0.3, 0.45, 0.75, 1.0])
    for (curve,) in panels.values():
        assert (np.diff([point.median for point in curve]) <= 1e-12).all()


@pytest.mark.parametrize("high", [5, 130, 700, 4000])
def test_no_scale_falls_past_everything(high):
    assert change_ticks(-97, high)[0] == -100
    assert change_bands([-97, -3, 0, 2, high, high, high])[0].words.endswith("to −97%")


def test_a_national_map_has_a_coast_and_insets(report, tmp_path):
    text = report(BRACED | {"editions": "nbc2020", "localities": "all", "heights": 8})
    assert "Natural Earth" in text
    captions = re.findall(r"[A-D]: [0-9]+ localities in ([A-Z]{2})", text)
    assert {"BC", "ON", "QC"} <= set(captions)
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert page.count("<path d=") == 1 + len(captions)


def test_the_border_is_drawn_south_of_the_towns_along_it():
    """The 49th parallel is one long step in the outline. Drawn as a chord, it would pass north of them."""
    towns = [Spot("Osoyoos", 49.03, -119.43, 1, ""), Spot("Fernie", 49.5, -115.07, 2, "")]
    coast = read_coastline(ROOT / "clauses/nbc2010/canada.json")
    svg = LocalityMap(towns, level_bands([1, 2]), coast).whole("")
    shores = [np.array(re.findall(r"(\S+),(\S+)", each), float) for each in re.findall("M([-0-9., ]+)Z", svg)]
    dots = np.array(re.findall(r'cx="(\S+)" cy="(\S+)"', svg), float)
    assert len(dots) == 2
    for x, y in dots:
        edges = [(a, b) for shore in shores for a, b in zip(shore, np.roll(shore, 1, axis=0), strict=True)]
        crossings = [
            a[1] + (b[1] - a[1]) * (x - a[0]) / (b[0] - a[0]) for a, b in edges if (a[0] < x) != (b[0] < x)
        ]
        assert sum(each > y for each in crossings) % 2 == 1


def test_the_mean_and_median_weigh_each_building_alike(overlay, report):
    """Of three systems one rises by 25%: a mean of 25/3 and a median of 0."""
    overlay(cells(Rd=2.4))
    text = report(BRACED | {"systems": ["steel_cbf_md", "steel_mf_d", "concrete_wall_d"]})
    assert "It does not move for 8. The mean change is +8.3%, and the median 0%." in text


def test_a_warning_of_the_rules_is_counted(report):
    """Only the taller of the two has a period over 0.5 s."""
    text = report(BRACED | {"editions": "nbc2020", "liquefiable": True, "heights": [8, 40]})
    assert re.search(r"For 2 buildings under nbc2020 \S+ The soil is liquefiable", text)


def test_it_says_why_rows_have_no_value(report):
    text = report(BRACED | {"editions": "nbc2020", "site_classes": ["C", "F"]})
    assert "With no value: 4 of 8." in text
    assert "4|The hazard table has no" in text


def test_pdf_and_word_say_the_same_and_keep_text_as_text(overlay, saved, tmp_path):
    overlay(cells(Rd=2.4))
    title = '<b>A</b> #strong[&] "x"'
    saved("name,locality,hn\n<i>School</i>,Victoria,8\n#Hall,Calgary,4\n", "b.csv")
    study = {key: BRACED[key] for key in BRACED if key not in ("localities", "heights")}
    paths = [tmp_path / name for name in ("r.pdf", "r.docx", "r.html")]
    clausegraph.sweep(saved(study | {"title": title, "buildings": "b.csv"}), paths)
    in_pdf = " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(paths[0]).pages).split())
    in_word = "".join(node.text or "" for node in docx.Document(paths[1]).element.iter("{*}t"))
    for text in (in_pdf, in_word):
        for words in (title, "rises for 2 of 2 buildings", "<i>School</i>; #Hall", "Confirm them for each"):
            assert words in text
    assert "<i>School" not in paths[2].read_text(encoding="utf-8")


@pytest.mark.parametrize("stop_at", [1, 3, "last"])
def test_the_progress_callback_can_cancel_at_any_point(tmp_path, stop_at):
    study = read_study(BRACED | {"editions": "nbc2020"}, [])
    paths, told = [tmp_path / name for name in ("a.parquet", "a.html", "a.csv")], []
    write_study(study, paths, told.append)
    assert sum(told) == 4 * 3
    for path in paths:
        path.write_text("old")
    calls = iter(range(1, len(told) + 1))

    def cancel(_):
        if next(calls) == (len(told) if stop_at == "last" else stop_at):
            raise InterruptedError

    with pytest.raises(InterruptedError):
        write_study(study, paths, cancel)
    assert sorted((path.name, path.read_text()) for path in tmp_path.iterdir()) == sorted(
        (path.name, "old") for path in paths
    )


def test_any_rule_set_can_be_swept(shelf, overlay, report, run, tmp_path):
    """PL/4 to PL/5 is a fall of 20%. At 3 m and 3 kN that is 2.25 to 1.8, which pine then carries."""
    shelf(headline="moment")
    overlay({"rules": {"moment": {"expr": "load * span / 5"}}})
    text = report({"editions": ["shelf", "shelf+change"], "span": [1, 2, 3], "load": 3, "wood": "all"})
    assert "moment falls for 6 of 6 cases (100%), by 20%." in text
    assert "Strength|fail to pass|1|span: 3 m · wood: pine|" in text
    assert not re.search("hazard|localit|seismic|period", text, re.IGNORECASE)
    assert [float(row["moment"]) for row in table(tmp_path)[-2:]] == approx([2.25, 1.8])
    code, out, _ = run("sweep", tmp_path / "project.yaml", "--row", 11)
    assert (code, "2.25" in out) == (0, True)


@pytest.mark.parametrize(
    ("manifest", "study", "message"),
    [
        ({"study": {"measure": "strong"}}, {"span": 1}, "no single number"),
        ({"study": {"measure": "moment"}}, {"span": 1}, "lacks load"),
        ({"headline": "moment"}, {"localities": "all"}, "add the key hazard"),
        ({"headline": "moment"}, {"editions": ["nbc2020", "shelf"], "span": 1}, "shelf has no single number"),
    ],
)
def test_a_rule_set_is_told_what_it_needs(shelf, report, manifest, study, message):
    shelf(**manifest)
    with pytest.raises(clausegraph.InputError, match=message):
        report({"editions": "shelf"} | study)


@pytest.mark.parametrize(("amended", "given"), [("Ta", "Ta"), ("Wx", "W")])
def test_a_study_that_sets_the_amended_quantity_does_not_say_that_nothing_moves(tmp_path, amended, given):
    overlay = write_rules(tmp_path / "scaled", f"rules:\n  {amended}: {{expr: 1.2 * inherited}}\n")
    study = {
        "editions": ["nbc2020", f"nbc2020+{overlay}"],
        "localities": ["Victoria, BC"],
        "site_classes": ["C"],
        "systems": ["steel_cbf_md"],
        "heights": [20],
        "periods": [0.5, 1.0],
        "importance": "normal",
    }
    finding = clausegraph.sweep(study, tmp_path / "study.html").findings[0]
    assert (f"{given} itself, so it cannot show" in finding, "Nothing moves" in finding) == (True, False)
