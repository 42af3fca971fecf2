"""`clausegraph init`."""

import argparse
import os
import sys
from pathlib import Path

from clausegraph.cli.options import Commands
from clausegraph.errors import InputError, Place
from clausegraph.files.atomic import write_atomically
from clausegraph.project.starter import starter_text, starter_with_workbook
from clausegraph.rules.assembly import load_rule_set
from clausegraph.rules.layer import bundled_manifests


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
    parser.add_argument("--edition", metavar="E", help="list the inputs of this rule set, by name or folder")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    path = options.output or options.file
    if options.edition and (options.export or (path and path.suffix.lower() == ".xlsx")):
        raise InputError(
            "With --edition, the project is one .yaml file.", fix="Name one, and leave out --from."
        )
    if options.export:
        text, left = _from_export(options.export, path)
    else:
        text, left = _blank(options.edition, path) if options.edition else starter_text(), []
    if path is None:
        print(text, end="")
        source = f' --from "{options.export}"' if options.export else ""
        source += f' --edition "{options.edition}"' if options.edition else ""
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
    starter = starter_from_export(folder, _path_from(folder, export))
    return starter.text, starter.left_to_choose


def _blank(edition: str, path: Path | None) -> str:
    from clausegraph.project.blank import blank_project

    rules, folder = load_rule_set(edition), (path.parent if path else Path()).resolve()
    names = (
        each if each in bundled_manifests() else _path_from(folder, Path(each))
        for each in rules.outline.sources
    )
    return blank_project(rules, "+".join(names))


def _path_from(folder: Path, target: Path) -> str:
    try:
        return Path(os.path.relpath(target.resolve(), folder)).as_posix()
    except ValueError:
        # On Windows, no relative path leads to another drive.
        return target.resolve().as_posix()
