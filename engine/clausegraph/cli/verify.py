"""`clausegraph verify`."""

import argparse
from pathlib import Path

from clausegraph import api
from clausegraph.cli.options import Commands, add_overlays


def register(commands: Commands) -> None:
    parser = commands.add_parser("verify", help="recompute a saved record, and say what has changed")
    parser.add_argument("record", type=Path, metavar="RECORD", help="written by calc -o record.json")
    add_overlays(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    verification = api.verify(options.record, options.overlay)
    print(verification)
    return 0 if verification.matches else 1
