"""`clausegraph init`."""

import argparse
import sys
from pathlib import Path

from clausegraph.cli.options import Commands
from clausegraph.errors import InputError, Place
from clausegraph.files.atomic import write_atomically
from clausegraph.project.starter import starter_text, starter_with_workbook


def register(commands: Commands) -> None:
    parser = commands.add_parser("init", help="write a commented starter project")
    parser.add_argument(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help="NAME.yaml; or NAME.xlsx, for a project with a workbook",
    )
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="the same as FILE")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    path = options.output or options.file
    if path is None:
        print(starter_text(), end="")
        print("To save this as a file, run: clausegraph init project.yaml", file=sys.stderr)
        return 0
    files: dict[Path, str | bytes] = {path: starter_text()}
    if path.suffix.lower() == ".xlsx":
        text, workbook = starter_with_workbook(path.name)
        files = {path.with_suffix(".yaml"): text, path: workbook}
    for each in files:
        if each.exists():
            raise InputError(
                "It already exists, and was left as it is.", Place(str(each)), "Name a new file."
            )
    for each, content in files.items():
        write_atomically(each, content)
    print(
        f"Wrote {' and '.join(map(str, files))}. Edit, then run: clausegraph calc {next(iter(files))}",
        file=sys.stderr,
    )
    return 0
