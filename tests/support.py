"""Builders for the projects and rule sets that tests use."""

import textwrap
from functools import reduce
from pathlib import Path

import clausegraph
from clausegraph.files.documents import read_document

ROOT = Path(__file__).parent.parent
EXAMPLES = sorted((ROOT / "examples").glob("*.yaml"))
JOBS = sorted((ROOT / "tests/jobs").glob("*.yaml"))
EDITIONS = ["nbc2010", "nbc2015", "nbc2020"]
CASES = {
    name: case
    for path in sorted((ROOT / "tests/cases").glob("*.yaml"))
    for name, case in read_document(path).items()
}


def storeys(count, height=4, weight=500):
    return [
        {"name": f"L{i}", "elevation": round(i * height, 6), "weight": weight} for i in range(1, count + 1)
    ]


def weighing(*weights, height=4):
    return [
        level | {"weight": weight}
        for level, weight in zip(storeys(len(weights), height), weights, strict=True)
    ]


def building(x=None, **changes):
    """Two braced storeys in Vancouver. `x` adds to the direction, and a key set to None is removed."""
    project = {
        "format": 1,
        "edition": "nbc2020",
        "locality": "Vancouver (City Hall), BC",
        "site_class": "C",
        "importance": "normal",
        "irregularities": [],
        "levels": storeys(2),
        "directions": {"x": {"system": "steel_cbf_md", **(x or {})}},
    } | changes
    return {key: value for key, value in project.items() if value is not None}


def spectrum(*ordinates, edition="nbc2020", **more):
    """Keys for `building` that type the hazard values."""
    keys = ("Sa_0_2", "Sa_0_5", "Sa_1_0", "Sa_2_0", "Sa_5_0", "Sa_10_0")
    return {
        "edition": edition,
        "locality": None,
        "hazard": {edition: dict(zip(keys, ordinates, strict=False)) | more},
    }


def case_project(name):
    case = CASES[name]
    return {"format": 1, **case["project"]} | (
        {"levels": storeys(**case["storeys"])} if "storeys" in case else {}
    )


def calc(x=None, **changes):
    return clausegraph.calculate(building(x, **changes))


def at(results, path):
    return reduce(lambda branch, key: branch[key], path.split("."), results)


def status(record, check_id):
    """The gravest status among a check's instances."""
    found = {check.status for check in record.checks if check.rule.name == check_id}
    return next(each for each in ("fail", "needs_input", "pass", "not_applicable") if each in found)


def write_rules(folder, body, manifest="format: 1\n", **files):
    """A folder holding one rule file. `body` starts on its line 3."""
    folder.mkdir(exist_ok=True, parents=True)
    (folder / "ruleset.yaml").write_text(textwrap.dedent(manifest), encoding="utf-8")
    header = 'article: "1"\ntitle: Test\n'
    (folder / "rules.yaml").write_text(header + textwrap.dedent(body).lstrip("\n"), encoding="utf-8")
    for name, text in files.items():
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    return folder


ASCE_WITHOUT_LEVELS = {
    "edition": "asce7_22",
    "hazard": {"asce7_22": {"SDS": 1, "SD1": 0.6, "S1": 0.5}},
    "importance": "normal",
    "hn": "100 ft",
    "given": {"W": 8000},
    "directions": {"x": {"system": "steel_smf"}},
}
