"""The bundled examples, each with the tables that it names."""

import base64
import re
from functools import cache
from pathlib import Path
from typing import Any

from clausegraph import api
from clausegraph.errors import InputError, quoted, suggest
from clausegraph.files.bundled import bundled
from clausegraph.files.documents import read_document
from clausegraph.files.text import read_text
from clausegraph.rules.assembly import edition_named
from clausegraph.workbench.opening import opened

_SENTENCE_END = re.compile(r"(?<=\w\w\.) ")


@cache
def _paths() -> dict[str, Path]:
    """Those under a bundled edition. The folder also holds studies, overlays and other rule sets."""
    folder = bundled("examples")
    paths = [*sorted(folder.glob("*.yaml")), *sorted(folder.glob("*/*.yaml"))]
    return {path.stem: path for path in paths if edition_named(str(read_document(path).get("edition", "")))}


def example_list() -> list[dict[str, str]]:
    """An example's opening comment says what it shows."""
    found = []
    for name, path in _paths().items():
        first = read_text(path).partition("\n")[0]
        about = _SENTENCE_END.split(first.removeprefix("# "))[0] if first.startswith("#") else ""
        found.append({"name": name, "title": str(read_document(path).get("title", name)), "about": about})
    return found


def example(name: str) -> dict[str, Any]:
    if name not in _paths():
        raise InputError(f"There is no example {quoted(name)}.", fix=suggest(name, _paths()))
    path = _paths()[name]
    files = {each.name: base64.b64encode(each.read_bytes()).decode() for each in api.open_project(path).paths}
    return {
        "name": path.name,
        "project": opened(path.read_bytes(), path.name),
        "source": read_text(path),
        "files": files,
    }
