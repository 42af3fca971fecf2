"""`clausegraph explain`."""

import argparse

from clausegraph.cli.options import Commands, add_project, record_for
from clausegraph.reports.explanation import explanation_text


def register(commands: Commands) -> None:
    parser = commands.add_parser("explain", help="show how one result or check was reached")
    add_project(parser)
    parser.add_argument("result", metavar="RESULT", help="such as x.V, x.Roof.Fx, W or Chiller.Vp")
    parser.add_argument("--full", action="store_true", help="also show why each usual case was taken")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    print(explanation_text(record_for(options), options.result, options.full), end="")
    return 0
