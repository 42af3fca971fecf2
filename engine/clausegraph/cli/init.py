"""`clausegraph init`."""

import argparse
import os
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
    parser.add_argument(
        "--from",
        dest="export",
        type=Path,
        metavar="EXPORT",
        help="an ETABS workbook: point the project at its tables, and list what is left to choose",
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    path = options.output or options.file
    text, left = _from_export(options.export, path) if options.export else (starter_text(), [])
    if path is None:
        print(text, end="")
        source = f' --from "{options.export}"' if options.export else ""
        print(f"To save this as a file, run: clausegraph init project.yaml{source}", file=sys.stderr)
        return 0
    files: dict[Path, str | bytes] = {path: text}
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
    if left:
        print("Left to choose or confirm:", *left, sep="\n- ", file=sys.stderr)
    print(
        f"Wrote {' and '.join(map(str, files))}. Edit, then run: clausegraph calc {next(iter(files))}",
        file=sys.stderr,
    )
    return 0


def _from_export(export: Path, path: Path | None) -> tuple[str, list[str]]:
    from clausegraph.project.from_export import starter_from_export

    if path and path.suffix.lower() == ".xlsx":
        raise InputError("With --from, the project is a .yaml file.", Place(str(path)), "Name one.")
    folder = (path.parent if path else Path()).resolve()
    if not folder.is_dir():
        raise InputError("There is no such folder.", Place(str(folder)), "Make it, or name another.")
    try:
        name = Path(os.path.relpath(export.resolve(), folder))
    except ValueError:
        # On Windows, no relative path leads to another drive.
        name = export.resolve()
    return starter_from_export(folder, name.as_posix())
