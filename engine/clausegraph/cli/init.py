"""`clausegraph init`."""

import argparse
import sys
from pathlib import Path

from clausegraph.cli.options import Commands
from clausegraph.errors import InputError, Place
from clausegraph.files.atomic import write_atomically
from clausegraph.files.bundled import bundled
from clausegraph.files.text import read_text


def register(commands: Commands) -> None:
    parser = commands.add_parser("init", help="write a commented starter project")
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="default: print it")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="the same as FILE")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    path = options.output or options.file
    starter = read_text(bundled("clauses") / "starter.yaml")
    if path is None:
        print(starter, end="")
        print("To save this as a file, run: clausegraph init project.yaml", file=sys.stderr)
        return 0
    if path.exists():
        raise InputError("It already exists, and was left as it is.", Place(str(path)), "Name a new file.")
    write_atomically(path, starter)
    print(f"Wrote {path}. Edit it, then run: clausegraph calc {path}", file=sys.stderr)
    return 0
