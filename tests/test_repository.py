"""The derived files, the package list and the docs' links are current."""

import json
import re
import tomllib

import jsonschema
import pytest

from clausegraph.files.documents import read_document
from generate import generated
from support import EXAMPLES, ROOT


def test_generated_files_are_current():
    stale = [path.name for path, text in generated().items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "Run: python tools/generate.py"


@pytest.mark.parametrize(
    "path",
    [*EXAMPLES, *sorted(ROOT.glob("examples/asce7/*.yaml")), ROOT / "clauses/starter.yaml"],
    ids=lambda path: path.stem,
)
def test_examples_follow_the_project_schema(path):
    schema = json.loads((ROOT / "schemas/project.schema.json").read_text(encoding="utf-8"))
    assert list(jsonschema.Draft202012Validator(schema).iter_errors(read_document(path))) == []


def test_every_package_goes_into_the_wheel():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["setuptools"][
        "packages"
    ]
    found = {
        ".".join(path.parent.relative_to(ROOT / "engine").parts)
        for path in ROOT.glob("engine/**/__init__.py")
    }
    assert found <= set(listed)


@pytest.mark.parametrize("page", [ROOT / "README.md", *ROOT.glob("docs/*.md")], ids=lambda path: path.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_imports_follow_the_architecture_page():
    order = re.findall(
        r"^  (\w+)(?:/|\.py) ", (ROOT / "docs/architecture.md").read_text("utf-8"), re.MULTILINE
    )
    source = ROOT / "engine/clausegraph"
    assert {path.parent.name for path in source.glob("*/__init__.py")} <= set(order)
    against = [
        (path.name, imported)
        for rank, package in enumerate(order)
        for path in source.glob(f"{package}/**/*.py")
        for imported in re.findall(r"from clausegraph(?:\.| import )(\w+)", path.read_text("utf-8"))
        if imported in order[rank + 1 :]
    ]
    assert against == []
