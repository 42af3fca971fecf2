"""What several commands share."""

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TypeAlias

from clausegraph.api import calculate
from clausegraph.errors import InputError, Place
from clausegraph.output.formats import write_reports
from clausegraph.record.record import Record

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_project(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "project",
        type=Path,
        metavar="PROJECT",
        help="the project file; or a record, or a report that carries one",
    )
    parser.add_argument("--edition", metavar="E", help="use this edition instead of the project's")
    add_overlays(parser)
    add_hazard_from(parser)
    parser.add_argument(
        "--as-recorded", action="store_true", help="for a record: use the rules and values that it carries"
    )


def add_hazard_from(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--hazard-from",
        default="",
        metavar="E",
        help="under another code, borrow this edition's spectrum, to compare procedures only",
    )


def add_overlays(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--overlay",
        action="append",
        default=[],
        metavar="DIR",
        help="stack an overlay, by folder or bundled name",
    )


def add_outputs(parser: argparse.ArgumentParser, help_text: str) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, action="append", default=[], metavar="FILE", help=help_text
    )


def record_for(options: argparse.Namespace) -> Record:
    return calculate(
        options.project, options.edition, options.overlay, options.as_recorded, options.hazard_from
    )


def require_distinct(output: Path, *sources: Path) -> None:
    if output.resolve() in [source.resolve() for source in sources]:
        raise InputError("The output would replace an input.", Place(str(output)), "Choose another name.")


def save_reports(
    record: Record, paths: Sequence[Path], source: Path, brief: bool = False, full: bool = False
) -> None:
    for path in paths:
        require_distinct(path, source, *record.project.paths)
    for warning in write_reports(record, paths, brief, full):
        print(f"warning: {warning}", file=sys.stderr)
    for path in paths:
        say_written(path)


def as_json(content: object) -> str:
    """ASCII, since Windows PowerShell garbles any other text that is redirected."""
    return json.dumps(content, indent=1, allow_nan=False) + "\n"


def say_written(path: Path) -> None:
    print(f"Wrote {path}", file=sys.stderr)
