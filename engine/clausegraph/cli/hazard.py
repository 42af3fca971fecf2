"""`clausegraph hazard`."""

import argparse
import json
import os
import sys
from pathlib import Path

from clausegraph.api import hazard, open_project
from clausegraph.cli.options import Commands, add_project, say_written
from clausegraph.project.hazard import site_of
from clausegraph.project.localities import nearest

_LISTED = 5


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "hazard", help="fetch the hazard values at the site's coordinates from NRCan"
    )
    add_project(parser)
    job = parser.add_mutually_exclusive_group(required=True)
    job.add_argument("-o", "--output", type=Path, metavar="FILE", help="save the reply here, as NAME.json")
    job.add_argument("--nearest", action="store_true", help="list the nearest bundled localities, offline")
    parser.add_argument("--url", metavar="URL", help="ask this address instead of NRCan's")
    parser.add_argument("--timeout", type=float, metavar="SECONDS", help="how long to wait for the reply")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    if options.nearest:
        return _list_nearest(options)
    fetched = hazard(
        options.project, options.output, options.url, options.edition, options.overlay, options.timeout
    )
    print(f"{fetched.designation} at {fetched.latitude}, {fetched.longitude}, fetched on {fetched.date}")
    width = max(map(len, fetched.values))
    for key, value in fetched.values.items():
        print(f"  {key:{width}}  {value:g} {fetched.units[key]}")
    say_written(fetched.path)
    name = _as_named_in(options.project, fetched.path)
    print(f"To use it, the project needs: hazard: {{{fetched.edition}: {name}}}", file=sys.stderr)
    return 0


def _list_nearest(options: argparse.Namespace) -> int:
    table, site = site_of(open_project(options.project, options.edition, options.overlay, with_hazard=False))
    print(f"Localities with bundled {table.edition} values, by distance from {site}")
    for name, distance in nearest(table, site, _LISTED):
        print(f"{distance:8.1f} km  {name}")
    print("None is used unless the project names it as its locality.", file=sys.stderr)
    return 0


def _as_named_in(project: Path, file: Path) -> str:
    """The file's path from the project's folder, ready to paste into YAML."""
    try:
        name = Path(os.path.relpath(file, project.parent)).as_posix()
    except ValueError:
        # On Windows there is no such path between two drives.
        name = file.resolve().as_posix()
    is_plain = all(char.isalnum() or char in "._/-" for char in name)
    return name if is_plain else json.dumps(name, ensure_ascii=False)
