"""Every Sentence is accounted for, and none is cleared by what is merely unknown."""

import json
import shutil

import pytest

import clausegraph
from clausegraph.rules import assembly, layer
from clausegraph.rules.model import Input
from support import EDITIONS, EXAMPLES, ROOT, building, calc, spectrum, storeys, write_rules

BOTH = {"x": {"system": "concrete_wall_d"}, "y": {"system": "concrete_wall_d"}}
PARAPET = {"name": "Parapet", "category": 2, "elevation": 8, "weight": 5}


def listed(record):
    return {entry["sentence"]: entry for entry in record.to_dict()["compliance"]}


def statuses(record, *sentences):
    entries = listed(record)
    return [entries[sentence]["status"] for sentence in sentences]


@pytest.mark.parametrize(("edition", "count"), [("nbc2015", 149), ("nbc2020", 160)])
def test_the_list_has_one_entry_for_each_sentence(edition, count):
    record = calc(edition=edition).to_dict()
    assert len({entry["sentence"] for entry in record["compliance"]}) == len(record["compliance"]) == count
    assert record["compliance_note"] == ""


def test_the_2010_list_says_that_it_is_partial(run, saved):
    path = saved(building(edition="nbc2010"))
    assert all("list is partial" in run(command, path)[1] for command in ("calc", "compliance"))


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_status_comes_with_its_grounds(path, edition):
    try:
        record = clausegraph.calculate(path, edition)
    except clausegraph.InputError:
        record = clausegraph.calculate(path)
    for entry in listed(record).values():
        grounds = {"not_applicable": "reason", "fail": "reason", "engineer": "duties", "needs_input": "needs"}
        assert entry.get(grounds.get(entry["status"], "rules")), entry
        assert "_" not in entry.get("reason", ""), entry


@pytest.mark.parametrize(
    ("sentence", "settled_by"),
    [
        ("4.1.8.3.(6)", {"stiff_infill": False}),
        ("4.1.8.10.(1)", {"irregularities": []}),
        ("4.1.8.10.(10)", {"irregularities": []}),
        ("4.1.8.12.(7)", {"irregularities": []}),
        ("4.1.8.14.(1)", {"neighbour": "none"}),
        ("4.1.8.14.(3)", {"neighbour": "separated"}),
        ("4.1.8.15.(4)", {"deck_roof": False}),
        ("4.1.8.15.(5)", {"irregularities": []}),
        ("4.1.8.16.(6)", {"foundation": "raft"}),
        ("4.1.8.16.(7)", {"basement": False}),
        ("4.1.8.18.(14)", {"all_components_listed": True}),
        ("4.1.8.18.(17)", {"all_components_listed": True}),
    ],
)
def test_an_unknown_is_never_a_reason(sentence, settled_by):
    unknown = building(irregularities=None, levels=storeys(1), components=[PARAPET])
    assert statuses(clausegraph.calculate(unknown), sentence)[0] in ("engineer", "needs_input")
    assert statuses(clausegraph.calculate(unknown | settled_by), sentence) == ["not_applicable"]


def test_components_alone_clear_nothing_about_the_building():
    record = calc(levels=None, directions=None, hn=8, components=[PARAPET])
    for sentence in ("4.1.8.3.(5)", "4.1.8.11.(2)", "4.1.8.12.(1)", "4.1.8.16.(10)"):
        assert "directions" in listed(record)[sentence]["needs"]


def test_statuses_follow_the_checks():
    sentences = ("4.1.8.9.(1)", "4.1.8.11.(2)", "4.1.8.13.(3)", "4.1.8.10.(2)", "4.1.8.10.(3)")
    assert statuses(calc(levels=storeys(11), importance="high"), *sentences) == [
        "fail",
        "computed",
        "needs_input",
        "not_applicable",
        "needs_input",
    ]


def test_a_given_result_is_left_to_the_engineer():
    assert statuses(calc({"given": {"Ta": 0.3}}), "4.1.8.11.(3)") == ["engineer"]


def test_the_simplified_route_replaces_the_other_articles():
    hazard = spectrum(Sa_0_2_X450=0.075, Sa_0_5_X450=0.045, Sa_1_0_X450=0.022, Sa_2_0_X450=0.009)
    record = calc(simplified_method=True, rock_site=True, site_class=None, **hazard)
    assert record.results["directions"]["x"]["Vs"] == pytest.approx(0.045 * 1000 / 1.5)
    others = [entry for sentence, entry in listed(record).items() if not sentence.startswith("4.1.8.1.")]
    assert {entry["status"] for entry in others} == {"not_applicable"}
    assert statuses(record, "4.1.8.1.(2)", "4.1.8.1.(3)") == ["pass", "engineer"]


def test_one_direction_says_what_turns_on_the_other(run, saved):
    assert "other direction" in run("calc", saved(building()))[1]
    assert "other direction" in listed(calc())["4.1.8.11.(10)"]["duties"][0]
    assert statuses(calc(directions=BOTH), "4.1.8.7.(1)") == ["pass"]


def test_a_duty_is_closed_in_the_engineers_words(tmp_path):
    words = "Level site; see the <b>report</b>"
    record = calc(confirmed={"4.1.8.17(1)": words, "4.1.8.16.(1)": "Sheet 4"})
    assert listed(record)["4.1.8.17.(1)"]["confirmation"] == words
    assert statuses(record, "4.1.8.17.(1)", "4.1.8.15.(10)", "4.1.8.16.(10)") == [
        "confirmed",
        "confirmed",
        "engineer",
    ]
    clausegraph.write_report(record, tmp_path / "a.html")
    assert "Level site; see the &lt;b&gt;report" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert clausegraph.verify(record.to_dict()).matches


def test_a_confirmation_never_lifts_a_failure():
    record = calc(levels=storeys(11), confirmed={"4.1.8.9.(1)": "It is fine"})
    assert (statuses(record, "4.1.8.9.(1)"), record.failed()) == (["fail"], True)
    assert any("4.1.8.9.(1) fails" in warning for warning in record.warnings)


def test_a_confirmation_does_not_move_to_another_editions_sentence():
    project = building(confirmed={"4.1.8.10.(4)": "Walls are unbroken", "4.1.8.17.(1)": "Level site"})
    record = clausegraph.calculate(project, "nbc2015")
    assert record.to_dict()["confirmed"] == {"4.1.8.17.(1)": "Level site"}
    assert any("4.1.8.10.(4)" in warning for warning in record.warnings)


@pytest.mark.parametrize(
    ("confirmed", "message"),
    [
        ({"4.1.8.17.(2)": "Done"}, "no Sentence"),
        ({"4.1.8.16": "Done"}, "such as 4.1.8.16.(1)"),
        ({"4.1.8.17.(1)": True}, "needs words"),
        ({"4.1.8.17.(1)": " "}, "needs words"),
        ({"4.1.8.17.(1)": "One", "4.1.8.17(1)": "Two"}, "twice"),
        (["4.1.8.17.(1)"], "keys with values"),
    ],
)
def test_a_bad_confirmation_is_refused(run, saved, confirmed, message):
    code, _, error = run("calc", saved(building(confirmed=confirmed)))
    assert (code, message in error, "project.yaml, line" in error) == (2, True, True)


def test_the_command_lists_all_or_only_what_is_open(run, saved):
    path = saved(building())
    assert sum(line.startswith("4.1.8.") for line in run("compliance", path)[1].splitlines()) == 160
    open_ = json.loads(run("compliance", path, "--open", "--json")[1])
    assert {entry["status"] for entry in open_} == {"engineer", "needs_input"}


def test_open_duties_take_a_few_lines_of_the_summary(run, saved):
    duties = run("calc", saved(building()))[1].partition("Open duties")[2].partition("\n\n")[0]
    assert "4.1.8.16 foundations (1)(2)" in duties
    assert len(duties.splitlines()) < 9


def test_lint_finds_a_sentence_with_no_rule_and_a_rule_with_no_sentence(tmp_path):
    body = """
        rules:
          extra: {clause: 4.1.8.11.(13), title: Extra, expr: 1, result: optional, evidence: unconfirmed}
          astray: {clause: 4.1.8.24, title: Astray, expr: 1, result: optional, evidence: unconfirmed}
    """
    folder = write_rules(tmp_path / "a", body, "parent: nbc2020\nrepeal: [slope_stability]\n")
    problems = "\n".join(clausegraph.lint(folder).problems)
    assert all(text in problems for text in ("cites 4.1.8.11.(13)", "cites 4.1.8.24", "cites 4.1.8.17.(1)"))
    record = clausegraph.calculate(building(), overlays=[folder])
    assert statuses(record, "4.1.8.17.(1)", "4.1.8.11.(13)") == ["engineer", "computed"]


def test_an_overlay_can_add_a_sentence(tmp_path):
    body = "rules: {extra: {clause: 4.1.8.11.(13), title: Extra, expr: 1, result: optional, evidence: unconfirmed}}"
    manifest = "parent: nbc2020\nsentences: {file: more.csv, under: 4.1.8}\n"
    folder = write_rules(tmp_path / "a", body, manifest, more="sentence,title\n4.1.8.11.(13),A new one\n")
    assert clausegraph.lint(folder).problems == []
    assert len(clausegraph.calculate(building(), overlays=[folder]).compliance) == 161


@pytest.mark.parametrize("grade", ["unconfirmed", "adopted_text"])
def test_a_rule_added_to_2010_is_not_promoted_unread(tmp_path, monkeypatch, grade):
    shutil.copytree(ROOT / "clauses/nbc2010", tmp_path / "nbc2010")
    rule = f"{{clause: 4.1.8.5.(1), title: New, expr: 1, result: optional, evidence: {grade}}}"
    (tmp_path / "nbc2010/new.yaml").write_text(f'article: "4.1.8.5"\ntitle: New\nrules: {{new: {rule}}}\n')
    bundled, changed = layer.bundled_layer, layer.read_layer(tmp_path / "nbc2010")
    monkeypatch.setattr(layer, "bundled_layer", lambda name: changed if name == "nbc2010" else bundled(name))
    for edition in ("nbc2015", "nbc2020"):
        assert assembly._assemble(bundled(edition), []).rules["new"].evidence == "unconfirmed"


@pytest.mark.parametrize("edition", ["nbc2015", "nbc2020"])
def test_load_case_5_was_read_and_mechanics_was_not(edition):
    rules = clausegraph.load(edition).rules
    assert [rules[name].evidence for name in ("Cf", "Tf", "chord_force")] == ["adopted_text"] * 2 + [
        "unconfirmed"
    ]


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_text_result_can_be_given(edition):
    rules = clausegraph.load(edition).rule_set
    texts = [
        name
        for name, each in rules.definitions.items()
        if not isinstance(each, Input) and not getattr(each, "args", 0)
    ]
    assert [
        name for name in texts if rules.signatures[name].type == "text" and not rules.signatures[name].choices
    ] == []
