"""Arbitrary and oversized input only ever meets our own errors, quickly."""

import contextlib
import io
import subprocess
import sys
import zipfile

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import clausegraph
from clausegraph.errors import NOWHERE
from clausegraph.expression.parser import parse
from clausegraph.expression.printer import to_text
from clausegraph.files.documents import parse_document
from clausegraph.files.sources import Sources
from clausegraph.importers.sheets.numerals import read_numeral
from clausegraph.project.reader import read_project
from support import ROOT, building, storeys, write_rules

only_our_errors = contextlib.suppress(clausegraph.ClausegraphError)
TABLES = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "examples/etabs").glob("*.csv")}


def made_of(*pieces):
    return st.one_of(st.text(max_size=40), st.lists(st.sampled_from(pieces), max_size=14).map("".join))


@settings(max_examples=400)
@given(
    made_of(
        "x",
        "1",
        "0.5",
        "e",
        "(",
        ")",
        ",",
        "+",
        "-",
        "*",
        "/",
        "**",
        " and ",
        "not ",
        " in ",
        "<",
        '"A"',
        ".",
        "Max(",
        "above(",
        "é",
    )
)
def test_the_expression_parser(text):
    with only_our_errors:
        node = parse(text)
        assert parse(to_text(node)) == node


@settings(max_examples=400)
@given(
    made_of(
        "a",
        ": ",
        "- ",
        "\n",
        "  ",
        "[",
        "]",
        "{",
        "}",
        ",",
        "&x ",
        "*x",
        "!!",
        "? ",
        "<<",
        "'",
        "1",
        "---",
        "|",
        "\t",
    )
)
def test_the_document_reader(text):
    with only_our_errors:
        assert parse_document(text) is None or text.strip()


@settings(max_examples=300)
@given(
    st.integers(0, 10**9),
    st.integers(0, 99),
    st.sampled_from([(",", "."), (" ", ","), (".", ","), ("", "."), ("'", ".")]),
)
def test_a_number_with_its_decimals_is_read_in_any_convention(whole, cents, marks):
    text = f"{whole:,}".replace(",", marks[0]) + f"{marks[1]}{cents:02}"
    assert read_numeral(text, NOWHERE).value == float(f"{whole}.{cents:02}")


def calculate_with(uploads):
    project = building(
        {"drifts": {"file": "story_drifts.csv", "case": "EQX"}},
        levels=["story_definitions.csv", "mass_summary.csv"],
        hazard="nrc_hazard_2020.csv",
    )
    rules = clausegraph.load("nbc2020").rule_set
    return clausegraph.Record(read_project(project, rules, NOWHERE, Sources(uploads=uploads)))


@settings(max_examples=250)
@given(
    st.sampled_from(sorted(TABLES)),
    st.integers(0, 300),
    st.integers(0, 30),
    made_of(",", ";", "\n", '"', "1", ".", "e9", " ", "kg", "name", "-"),
)
def test_the_table_readers(name, start, length, text):
    damaged = TABLES | {name: TABLES[name][:start] + text + TABLES[name][start + length :]}
    with only_our_errors:
        record = calculate_with({key: value.encode(errors="replace") for key, value in damaged.items()})
        assert record.step("V").value > 0


ANYTHING = st.recursive(
    st.none()
    | st.booleans()
    | st.integers()
    | st.floats()
    | made_of("1", ",", ".", " ", "m", "^", "2", "/", "kN", ".csv", "file"),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(["file", "name", "x", "L1", "given", "nbc2020"]), inner, max_size=3)
    ),
    max_leaves=5,
)
KEYS = [*building(), "hazard", "given", "components", "members", "overlays", "title", "Vs30", "isolated"]


@settings(max_examples=300)
@given(
    st.sampled_from(KEYS),
    st.sampled_from(["period", "displacements", "Ve", "given", "storey_systems", "Dnx"]),
    st.booleans(),
    ANYTHING,
)
def test_the_project_reader(key, inner, nested, value):
    with only_our_errors:
        assert clausegraph.calculate(
            building({inner: value}) if nested else building() | {key: value}
        ).to_json()


def zip_bomb():
    with (
        zipfile.ZipFile(content := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive,
        archive.open("a.xml", "w") as file,
    ):
        for _ in range(210):
            file.write(bytes(1_000_000))
    return content.getvalue()


def rules(*bodies):
    return "rules:\n" + "".join(f"  {body[:-1]}, title: t, evidence: secondary}}\n" for body in bodies)


def chain(count, link, last):
    return rules(
        "f0: {args: {T: ''}, expr: T}",
        *(f"f{i}: {{args: {{T: ''}}, expr: '{link.format(f=f'f{i - 1}')}'}}" for i in range(1, count)),
        last,
    )


ALIASES = "a0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1]\n" + "".join(
    f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]\n" for i in range(1, 12)
)
RUNAWAYS = {
    "file size": ({"project.yaml": lambda: b"#" * 3_000_000}, "", "limit of 2 MB"),
    "nesting": ({"project.yaml": lambda: b"[" * 100_000}, "", "nest"),
    "aliases": ({"project.yaml": ALIASES.encode}, "", "With its aliases"),
    "levels": (
        {
            "t.csv": lambda: (
                b"name,elevation,weight\n" + b"".join(b"L%d,%d,1\n" % (i, i) for i in range(1, 3000))
            )
        },
        "",
        "over 2000 levels",
    ),
    "cells": ({"t.csv": lambda: b",,,,,,,,,\n" * 400_000}, "", "cells"),
    "workbook": ({"t.csv": zip_bomb}, "", "expands to over"),
    "expression": ({}, rules("IE: {expr: " + "+".join(["1"] * 5000) + "}"), "over 2000 characters"),
    "exponent": ({}, rules("IE: {expr: ((9**99)**99)**99}"), "Powers come to"),
    "growing arguments": ({}, chain(40, "{f}(T + T)", "IE: {expr: f39(1)}"), "multiply past"),
    "multiplying calls": ({}, chain(30, "{f}(T + 1) + {f}(T + 2)", "IE: {expr: f29(1)}"), "multiply past"),
    "chain": ({}, chain(300, "{f}(T)", "IE: {expr: f299(1)}"), "chain of over"),
    "depth": ({}, chain(70, "-" * 30 + "{f}(T)", "IE: {expr: f69(1)}"), "nest too deeply"),
}


@pytest.mark.parametrize("name", RUNAWAYS)
def test_a_runaway_file_is_refused_within_a_cap_on_memory_and_time(tmp_path, name):
    resource = pytest.importorskip("resource", reason="memory cannot be capped on this system")
    files, overlay, message = RUNAWAYS[name]
    project = building(
        levels="t.csv" if "t.csv" in files else storeys(2), overlays=["o"] if overlay else None
    )
    (tmp_path / "project.yaml").write_text(yaml.safe_dump(project))
    for file, content in files.items():
        (tmp_path / file).write_bytes(content())
    write_rules(tmp_path / "o", overlay)

    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (10**9, 10**9))
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))

    command = [sys.executable, "-m", "clausegraph", "calc", tmp_path / "project.yaml"]
    done = subprocess.run(
        command, capture_output=True, text=True, preexec_fn=cap, env={"OPENBLAS_NUM_THREADS": "1"}
    )
    assert (done.returncode, message in done.stderr) == (2, True), done.stderr[-400:]


def test_a_rule_file_cannot_be_a_link_out_of_its_folder(tmp_path):
    outside = write_rules(tmp_path / "outside", "")
    (write_rules(tmp_path / "overlay", "") / "more.yaml").symlink_to(outside / "rules.yaml")
    with pytest.raises(clausegraph.RuleError, match="outside the rule set's folder"):
        clausegraph.load("nbc2020", [tmp_path / "overlay"])
