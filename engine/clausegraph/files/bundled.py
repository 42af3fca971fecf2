"""The data that ships with the package, found alike from a wheel and an editable install."""

from importlib.resources import files
from pathlib import Path


def bundled(package: str) -> Path:
    return Path(str(files(f"clausegraph.{package}")))
