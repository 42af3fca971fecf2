"""Overlays that state only what changes, and what they must move."""

import csv
import io

import pytest
from pytest import approx

import clausegraph
from clausegraph.rules.model import Input
from support import EDITIONS, ROOT, building

# Under each edition, the period's own shear, the floor and the cap govern these in turn.
BUILDINGS = {
    "period": {"system": "concrete_wall_d", "period": 1.5},
    "floor": {"system": "steel_mf_d", "period": 2.5},
    "cap": {"system": "concrete_wall_d", "period": 0.1},
}
GOVERNING = {"period": "V_Ta", "floor": "V_min", "cap": "V_max"}
CORNERS = {
    "nbc2010": "S_0_2 S_0_5 S_1_0 S_2_0 S_4_0",
    "nbc2015": "S_0_2 S_0_5 S_1_0 S_2_0 S_5_0 S_10_0",
    "nbc2020": "S_0_2 S_0_5 S_1_0 S_2_0 S_5_0 S_10_0",
}
SITE_FACTORS = {"nbc2010": "Fa Fv", "nbc2015": "F_0_2 F_0_5 F_1_0 F_2_0 F_5_0 F_10_0"}
# V = S·Mv·IE·W/(RdRo), and the cap has no Mv. So scaling each of these by 1.2 scales V, for each building, by:
RATIOS = {
    "S": (1.2, 1.2, 1.2),
    "corners": (1.2, 1.2, 1.2),
    "site factors": (1.2, 1.2, 1.2),
    "IE": (1.2, 1.2, 1.2),
    "W": (1.2, 1.2, 1.2),
    "Wx": (1.2, 1.2, 1.2),
    "Rd": (1 / 1.2,) * 3,
    "Ro": (1 / 1.2,) * 3,
    "RdRo": (1 / 1.2,) * 3,
    "Mv_at": (1.2, 1.2, 1),
    "V": (1.2, 1.2, 1.2),
    "V_Ta": (1.2, None, 1),
    "V_min": (1, 1.2, 1),
    "V_max": (1, 1, None),
}


@pytest.fixture
def overlay(tmp_path):
    def write(text, name="proposal", manifest=""):
        folder = tmp_path / name
        folder.mkdir()
        (folder / "mine.yaml").write_text(text, encoding="utf-8")
        if manifest:
            (folder / "ruleset.yaml").write_text(manifest, encoding="utf-8")
        return folder

    return write


def scaling(names):
    return "rules:\n" + "".join(f"  {name}: {{expr: 1.2 * inherited}}\n" for name in names.split())


def tower(**more):
    levels = [{"name": f"L{n}", "elevation": 10 * n, "weight": 1000} for n in range(1, 7)]
    return building(locality="Montréal", site_class="C", levels=levels, directions=BUILDINGS, **more)


def shears(rules):
    found = clausegraph.calculate(tower(), rules).results["directions"]
    for name, governing in GOVERNING.items():
        assert rules.rule_set.outline.overlays or found[name]["V"] == found[name][governing]
    return [found[name]["V"] for name in BUILDINGS]


@pytest.mark.parametrize("edition", EDITIONS)
def test_scaling_a_quantity_moves_the_base_shear_as_the_formula_says(edition, overlay):
    before = shears(clausegraph.load(edition))
    for quantity, ratios in RATIOS.items():
        names = {"corners": CORNERS, "site factors": SITE_FACTORS}.get(quantity, {edition: quantity}).get(
            edition
        )
        if names:
            after = shears(clausegraph.load(edition, [overlay(scaling(names), quantity.replace(" ", "_"))]))
            for old, new, ratio in zip(before, after, ratios, strict=True):
                assert ratio is None or new / old == approx(ratio), quantity


@pytest.mark.parametrize("edition", EDITIONS)
def test_no_rule_goes_round_the_spectrum_to_its_corners(edition):
    graph = clausegraph.load(edition).graph
    users = {user for corner in CORNERS[edition].split() for user in graph.successors(corner)}
    assert users == {"S", "spectrum_off_corners"}


def test_an_amended_spectrum_moves_all_that_names_it_and_says_so(overlay):
    fan = {"name": "Fan", "category": 11, "variant": "rigid", "elevation": 0, "weight": 10}
    records = [
        clausegraph.calculate(tower(components=[fan]), overlays=each)
        for each in ([], [overlay(scaling("S"))])
    ]
    before, after = (each.results for each in records)
    assert after["short_index"] == approx(1.2 * 0.839)
    assert after["components"]["Fan"]["Vp"] / before["components"]["Fan"]["Vp"] == approx(1.2)
    assert [any("S(T) is amended" in line for line in each.warnings) for each in records] == [False, True]


def test_a_longer_formula_period_moves_along_the_spectrum(overlay):
    # Ta = 1.2 × 0.025 × 20 = 0.6 s; S = 0.489 + (0.256 − 0.489) × 0.2; Mv = 1; RdRo = 3.9.
    project = building(
        locality="Montréal", site_class="C", levels=[{"name": "R", "elevation": 20, "weight": 1000}]
    )
    found = clausegraph.calculate(project, overlays=[overlay(scaling("T_formula"))]).results["directions"][
        "x"
    ]
    assert found["V"] == approx(442.4 / 3.9)


@pytest.mark.parametrize(("edition", "clause"), [("nbc2010", "4.1.8.11.(5)"), ("nbc2020", "4.1.8.11.(6)")])
def test_one_key_is_changed_and_the_rest_inherited(edition, clause, overlay):
    old = clausegraph.load(edition).rules
    new = clausegraph.load(edition, [overlay("rules:\n  J: {title: Other}\n  Mv: {expr: 1.1}\n")]).rules
    assert (new["J"].title, new["J"].clause, new["J"].evidence) == ("Other", clause, old["J"].evidence)
    assert new["J"].cases == old["J"].cases
    assert (new["Mv"].title, new["Mv"].clause, new["Mv"].per) == (
        "Higher-mode factor",
        clause,
        ("direction",),
    )
    assert new["Mv"].evidence == "unconfirmed"


def test_a_changed_formula_keeps_its_condition_and_loses_its_examples(overlay):
    rules = clausegraph.load("nbc2020", [overlay("rules:\n  V_max: {expr: 0.1 * W}\n")])
    assert rules.rules["V_max"].examples == ()
    found = clausegraph.calculate(
        building(directions={"x": {"system": "steel_cbf_md"}, "y": {"system": "steel_other"}}), rules
    )
    assert [each.get("V_max") for each in found.results["directions"].values()] == [100, None]


def test_a_check_can_have_just_its_limit_changed(overlay):
    def status(*overlays):
        levels = [{"name": "R", "elevation": 30, "weight": 1000}]
        checks = clausegraph.calculate(building(levels=levels), overlays=overlays).checks
        return next(check.status for check in checks if check.rule.name == "height_limit")

    # The table's limit is 40 m.
    assert (status(), status(overlay("checks:\n  height_limit: {limit: 0.7 * inherited}\n"))) == (
        "pass",
        "fail",
    )


def test_an_input_can_have_just_its_range_or_title_changed(overlay):
    rules = clausegraph.load("nbc2020", [overlay("inputs:\n  hx: {max: 3}\n  importance: {title: Risk}\n")])
    assert rules.rule_set.inputs["importance"].choices == ("low", "normal", "high", "post_disaster")
    with pytest.raises(clausegraph.InputError, match="elevation"):
        clausegraph.calculate(building(), rules)


def test_a_whole_replacement_with_no_clause_takes_the_inherited_one(overlay):
    text = 'article: "4.1.8.5"\ntitle: T\nrules:\n  IE: {title: Importance, expr: 2, evidence: secondary}\n'
    assert clausegraph.load("nbc2020", [overlay(text)]).rules["IE"].clause == "4.1.8.5.(1)"


def test_a_record_of_an_amendment_is_reproduced(overlay):
    folder = overlay(scaling("S") + "table_changes:\n  systems: {rows: [{system: steel_cbf_md, Rd: 2}]}\n")
    record = clausegraph.calculate(building(), overlays=[folder])
    assert record.results["directions"]["x"]["V"] == approx(1.2 * 884 / 2.6)
    assert clausegraph.verify(record.to_dict()).reproduced


NEW = "article: Office\ntitle: T\nrules:\n  %s: {title: Mine, evidence: secondary, %s}\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (NEW % ("W", "unit: m, expr: 3"), "W already means “Seismic weight of the building”"),
        (NEW % ("S", "expr: 3"), "S already means"),
        (NEW % ("T", "expr: 3"), "T is already an argument"),
        (NEW % ("systems", "expr: 3"), ""),
        (NEW % ("IE", "expr: V_over_W, per: direction"), ""),
        (NEW % ("importance", "expr: 3"), "importance already means"),
        ("article: Office\ntitle: T\ninputs:\n  mine: {title: Mine, key: importance}\n", "also belongs"),
        ("format: 1\n\nrules:\n  Vmax: {expr: 1}\n", "Did you mean V_max"),
        ("format: 1\n\nrules:\n  height_limit: {title: A}\n", "Move this entry under checks"),
        ("format: 1\n\nrules:\n  S: {expr: 1.2 * S(T)}\n", "write inherited"),
        ("format: 1\n\nrules:\n  IE: {per: level}\n", "With this change"),
    ],
)
def test_a_clash_is_reported_at_the_users_line(text, words, overlay):
    with pytest.raises(clausegraph.RuleError) as raised:
        clausegraph.load("nbc2020", [overlay(text)])
    assert raised.value.place.file.endswith("mine.yaml")
    assert raised.value.place.line == 4
    assert words in str(raised.value)


def test_repealing_what_is_used_is_reported_in_the_users_manifest(overlay):
    with pytest.raises(clausegraph.RuleError, match=r"ruleset.yaml, line 2.*V_min is repealed, but"):
        clausegraph.load(overlay("format: 1\n", manifest="parent: nbc2020\nrepeal: [V_min]\n"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("rules:\n  V_max: {title: Cap}\n", "The change moves nothing"),
        ("rules:\n  V_Ta: {expr: W * IE * Mv * S_Ta / RdRo}\n", "The change moves nothing"),
        (NEW % ("Vmax", "expr: 3"), "Moves nothing: no result or check rests on it"),
        (scaling("Ft"), "The change cannot move V"),
        (scaling("Mv"), "Mv_at is also used directly, by V_min"),
        (NEW % ("V_max", "unit: kN, expr: W"), "It now always applies, and not only if cap_applies"),
        (NEW % ("IE", "expr: 3"), "It takes the place of “Importance factor”"),
    ],
)
def test_diff_says_what_a_change_does_not_do(text, words, overlay, run):
    assert words in " ".join(run("diff", "nbc2020", f"nbc2020+{overlay(text)}")[1].split())


def test_lint_notes_a_way_round_the_change(overlay):
    report = clausegraph.lint(overlay(scaling("S_Ta")))
    assert (report.problems, ["amend S instead" in line for line in report.doubts]) == ([], [True])


def test_a_new_overlay_of_every_rule_changes_nothing(tmp_path):
    edition = clausegraph.load("nbc2020")
    definitions = edition.rule_set.definitions
    clausegraph.start_overlay(
        edition, [name for name in definitions if not isinstance(definitions[name], Input)], tmp_path / "all"
    )
    amended = clausegraph.load(tmp_path / "all").rule_set.definitions
    assert [
        name for name, each in amended.items() if each.overlay or each.place != definitions[name].place
    ] == []


def test_a_new_overlay_is_edited_as_text_and_as_a_table(tmp_path, run):
    folder = tmp_path / "My proposal"
    assert run("rules", "amend", "4.1.8.11.(2)", "systems", "-o", folder)[0] == 0
    rules, table = folder / "changes.yaml", folder / "systems.csv"
    rules.write_text(rules.read_text("utf-8").replace("Max(2/3 *", "Max(1 *"), "utf-8")
    rows = list(csv.DictReader(io.StringIO(table.read_text("utf-8-sig"))))
    next(row for row in rows if row["system"] == "steel_cbf_md")["Rd"] = "2"
    with table.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)
    changes = clausegraph.diff("nbc2020", folder).changes
    assert {change.definition.name: change.cells for change in changes} == {
        "V_max": (),
        "systems": (("steel_cbf_md", "Rd", "3", "2"),),
    }
    found = clausegraph.calculate(building(locality="Montréal", site_class="C"), folder).results[
        "directions"
    ]["x"]
    assert found["V_max"] == approx(839 / 2.6)
    status, _, error = run("rules", "amend", "V", "-o", folder)
    assert (status, "already exists" in error, "Max(1 *" in rules.read_text("utf-8")) == (2, True, True)


def test_the_example_proposal_is_one_formula():
    assert [change.kind for change in clausegraph.diff("nbc2020", ROOT / "examples/proposal").changes] == [
        "changed"
    ]
