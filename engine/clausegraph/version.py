"""The release, and the build within it."""

import hashlib
from functools import cache
from importlib.resources import files
from pathlib import Path

__version__ = "0.2.0"
_SOURCES = (".py", ".yaml", ".csv", ".json", ".typ", ".html", ".css", ".js")


@cache
def build() -> str:
    """The release with a digest of the installed code and rules, which is the same however they were installed."""
    digest = hashlib.sha256()
    found: dict[str, Path] = {}
    for prefix, package in (
        ("", "clausegraph"),
        ("clauses/", "clausegraph.clauses"),
        ("schemas/", "clausegraph.schemas"),
    ):
        folder = Path(str(files(package)))
        for path in folder.rglob("*"):
            if path.suffix in _SOURCES:
                found[prefix + path.relative_to(folder).as_posix()] = path
    for name in sorted(found):
        # Git on Windows may change the line endings.
        digest.update(name.encode() + b"\0" + found[name].read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return f"{__version__}+{digest.hexdigest()[:10]}"
