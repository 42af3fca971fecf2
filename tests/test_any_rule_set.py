"""Rule sets that have nothing to do with the bundled ones, through every command."""

import json
import re
import shlex
import shutil

import numpy as np
import pypdf
import pytest
import yaml
from pytest import approx

import clausegraph
from clausegraph.files.documents import read_document
from clausegraph.workbench.app import create_app
from rule_sets import SHAPES
from support import ROOT

FOREIGN = re.compile(
    r"earthquake|seismic|nbc|storey|hazard|spectr|design force|locality|building", re.IGNORECASE
)
SUBJECT_WORDS = re.compile(
    r"earthquake|seismic|nbc|\bcnb|asce\b|canad|storey|sfrs|site_class|vs30|50 years|\bR[do]\b"
    r"|(?-i:[\"'](W|system|levels|directions)[\"'])",
    re.IGNORECASE,
)
RELEASED_NAMES = re.compile(r"storey_notes|storey_diagram")


@pytest.fixture
def ferry(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples/ferry", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def write(path, content):
    path.parent.mkdir(exist_ok=True)
    path.write_text(yaml.safe_dump(content, sort_keys=False), encoding="utf-8")


def succeeds(run, command):
    code, out, errors = run(*shlex.split(command))
    assert code == 0, (command, out, errors)
    assert not FOREIGN.search(out), (command, out)
    return out


def read_report(path):
    if path.suffix == ".pdf":
        return " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    return re.sub(r"<(style|script).*?</\1>|<[^>]*>", " ", path.read_text(encoding="utf-8"), flags=re.DOTALL)


def test_the_tutorial_is_true(ferry, run):
    page = (ROOT / "docs/own-rule-set.md").read_text(encoding="utf-8")
    files = re.findall(r"```yaml\n# (\S+)\n(.*?)```", page, re.DOTALL)
    sessions = re.findall(r"^\$ clausegraph (.*)\n((?:(?!\$|```).*\n)*)", page, re.MULTILINE)
    assert len(files) >= 4 and len(sessions) >= 6
    for name, text in files:
        assert text in (ferry / name).read_text(encoding="utf-8")
    assert clausegraph.load("ferry2").evaluate({"passengers": [10, 20], "cargo": 1})["payload"] == approx(
        [10, 19]
    )
    for command, shown in sessions:
        out = " ".join(succeeds(run, command).split())
        for line in shown.splitlines():
            assert " ".join(line.split()) in out
    assert not FOREIGN.search(read_report(ferry / "payloads.html"))


@pytest.mark.parametrize("form", ["", "--brief", "--full"])
def test_reports_speak_only_of_the_ferry(ferry, run, form):
    names = [f"r.{suffix}" for suffix in ("pdf", "html", "md", "docx", "txt", "xlsx", "json")]
    names = names[:4] if form == "--brief" else names
    succeeds(run, f"calc crossing.yaml {form} -o " + " -o ".join(names))
    for name in names[:3]:
        text = read_report(ferry / name)
        assert "60" in text and not FOREIGN.search(text), name
    succeeds(run, "verify r.pdf")
    assert "60 kN" in succeeds(run, "calc r.pdf --as-recorded")


@pytest.mark.parametrize("shape", SHAPES)
def test_a_rule_set_of_any_shape_goes_through_every_command(ferry, run, shape):
    manifest, rules, project, printed = SHAPES[shape]
    graded = {
        section: {
            name: each if section == "inputs" else {**each, "evidence": "secondary", "clause": "Rule IV-b"}
            for name, each in found.items()
        }
        for section, found in rules.items()
    }
    write(ferry / "own/ruleset.yaml", manifest | {"kind": "edition"})
    write(ferry / "own/rules.yaml", {"article": "Rule IV-b", **graded})
    write(ferry / "next/ruleset.yaml", {"kind": "edition", "parent": "../own"})
    write(ferry / "p.yaml", {"edition": "own", **project})
    name = next(iter(rules.get("rules") or rules["checks"]))
    entry = "".join(f"{each[0]['name']}." for each in project.values() if isinstance(each, list))
    assert printed in succeeds(run, "calc p.yaml -o r.html -o r.json -o r.xlsx -o r.docx")
    succeeds(run, "calc p.yaml --brief -o b.md")
    succeeds(run, "calc p.yaml --full -o f.md")
    for report in ("r.html", "b.md", "f.md"):
        text = read_report(ferry / report)
        assert printed in text and not FOREIGN.search(text), (report, text)
    assert printed in succeeds(run, "calc r.json --as-recorded")
    assert printed in succeeds(run, "compare p.yaml own next -o c.html")
    for command in (
        "init --edition own",
        "compliance p.yaml",
        f"explain p.yaml {entry}{name}",
        "verify r.json",
        "diff own next",
        "rules list --edition own",
        f"rules show {name} --edition own",
        f"rules graph {name} --edition own",
        "rules lint own",
    ):
        assert succeeds(run, command).strip(), command
    client = create_app(editions=["own", "next"]).test_client()
    body = {"project": {"edition": "own", **project}}
    assert client.get("/api/form?edition=own").json["family"] == ["own", "next"]
    assert printed in client.post("/api/calculate", json=body).text
    assert client.post("/api/compare", json=body).json["problems"] == []


@pytest.mark.parametrize("key", ["format", "name", "title", "kind", "headline"])
def test_no_key_of_a_small_manifest_is_needed(ferry, run, key):
    path = ferry / "ferry1/ruleset.yaml"
    path.write_text(re.sub(rf"(?m)^{key}:.*\n", "", path.read_text()))
    assert "72 kN" in succeeds(run, "calc crossing.yaml -o r.html")
    assert "65 kN" in succeeds(run, "compare crossing.yaml ferry1 ferry2")


OPTIONAL = """headline summary sentences hazard causes study articles front_page decisions drawing_notes labels plan
spectrum diagrams pickers words""".split()  # noqa: SIM905


@pytest.mark.parametrize("keys", [*([key] for key in OPTIONAL), OPTIONAL], ids=[*OPTIONAL, "all"])
def test_no_optional_key_of_a_large_manifest_is_needed(tmp_path, run, keys):
    shutil.copytree(ROOT / "clauses/nbc2010", tmp_path / "own")
    manifest = json.loads(json.dumps(read_document(tmp_path / "own/ruleset.yaml")))
    assert set(keys) <= manifest.keys()
    (tmp_path / "own/ruleset.yaml").write_text(
        json.dumps({k: v for k, v in manifest.items() if k not in keys})
    )
    project = {
        "edition": "own",
        "hazard": {"nbc2010": {"Sa_0_2": 0.9, "Sa_0_5": 0.6, "Sa_1_0": 0.3, "Sa_2_0": 0.15, "PGA": 0.4}},
        "site_class": "C",
        "importance": "normal",
        "irregularities": [],
        "levels": [{"name": "Roof", "elevation": 4, "weight": 1000}],
        "directions": {"x": {"system": "steel_cbf_md"}},
    }
    write(tmp_path / "p.yaml", project)
    code, out, errors = run("calc", tmp_path / "p.yaml", "-o", tmp_path / "r.md")
    if "hazard" in keys and code == 2:
        assert "hazard" in errors
    else:
        # The cap governs: 2/3 x 0.9 x 1000 / (3 x 1.3).
        assert "153.8 kN" in out, errors


@pytest.mark.parametrize(
    ("command", "key"), [("spectrum crossing.yaml", "spectrum"), ("hazard crossing.yaml --nearest", "hazard")]
)
def test_a_command_names_the_key_that_it_needs(ferry, run, command, key):
    code, _, errors = run(*command.split())
    assert code == 2 and "ruleset.yaml" in errors and f"Add the key {key}" in errors


def test_a_change_from_nothing_has_no_percentage(ferry, run):
    empty = {"edition": "ferry2", "passengers": 0, "cargo": 0, "deck_area": 48, "water": "calm"}
    write(ferry / "empty.yaml", empty)
    # Two crew at 0.9 kN.
    assert "Total +1.8" in " ".join(succeeds(run, "compare empty.yaml ferry2 proposal -o c.html").split())


def test_a_parent_folder_must_exist_and_not_loop(ferry, run):
    write(ferry / "ferry1/ruleset.yaml", {"kind": "edition", "parent": "../ferry2"})
    assert "its own ancestor" in run("calc", "crossing.yaml")[2]
    write(ferry / "ferry1/ruleset.yaml", {"kind": "edition", "parent": "../ferry0"})
    assert "a folder's path" in run("calc", "crossing.yaml")[2]


def test_a_starter_calculates_once_it_is_filled_in(ferry, run):
    (ferry / "jobs").mkdir()
    succeeds(run, "init jobs/new.yaml --edition ferry2")
    path = ferry / "jobs/new.yaml"
    assert run("calc", path)[0] == 2
    text = path.read_text(encoding="utf-8")
    for key, value in {"passengers": 10, "cargo": 1, "deck_area": 6, "water": "calm"}.items():
        text = text.replace(f"\n{key}:", f"\n{key}: {value}")
    path.write_text(text, encoding="utf-8")
    assert "10 kN, limit 12 kN" in succeeds(run, "calc jobs/new.yaml")


def test_a_batch_with_no_headline_gives_every_result(ferry):
    write(ferry / "ferry1/ruleset.yaml", {"kind": "edition"})
    inputs = {"passengers": np.array([10, 20]), "cargo": 1, "deck_area": 6, "water": "calm"}
    found = clausegraph.load("ferry2").evaluate(inputs)
    assert found["payload"] == approx([10, 19]) and found["capacity"] == approx([12, 12])


def test_the_workbench_reads_only_the_folders_that_it_was_started_with(ferry):
    client = create_app(["proposal"], ["ferry2"]).test_client()

    def calculate(edition):
        project = dict(read_document(ferry / "crossing.yaml"), edition=edition)
        return client.post("/api/calculate", json={"project": project})

    assert "66.8 kN" in calculate("../anywhere/ferry2+proposal").text
    for edition in ("ferry1", str(ferry / "ferry1"), "ferry2/../ferry1"):
        assert "serve --edition" in calculate(edition).json["error"]["fix"]


def test_a_record_made_from_a_record_drops_a_caution_that_is_no_longer_true(ferry, run):
    succeeds(run, "calc crossing.yaml -o first.json")
    path = ferry / "ferry1/loading.yaml"
    path.write_text(path.read_text().replace("expr: 0.8", "expr: 0.7"))
    assert "Run verify" in " ".join(succeeds(run, "calc first.json -o second.json").split())
    assert "WARNING" not in succeeds(run, "calc second.json")
    succeeds(run, "verify second.json")


def test_the_core_holds_no_word_of_the_subject():
    page = (ROOT / "docs/architecture.md").read_text(encoding="utf-8")
    rows = re.findall(
        r"^\| (`.*?) \|", page.partition("## Core and adapters")[2].partition("\n## ")[0], re.MULTILINE
    )
    engine = ROOT / "engine/clausegraph"
    adapters = [engine / name for row in rows for name in re.findall(r"`(.*?)`", row)]
    assert adapters and all(each.exists() for each in adapters)
    found = [
        f"{path.relative_to(engine)}: {line.strip()}"
        for path in engine.rglob("*")
        if path.suffix in (".py", ".js", ".html", ".css", ".typ")
        and not any(map(path.is_relative_to, adapters))
        for line in path.read_text(encoding="utf-8").splitlines()
        if SUBJECT_WORDS.search(RELEASED_NAMES.sub("", line))
    ]
    assert not found, "\n".join(found)
