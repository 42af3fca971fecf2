"""`clausegraph calc`."""

import argparse

from clausegraph.cli.options import (
    Commands,
    add_outputs,
    add_project,
    record_for,
    save_reports,
)
from clausegraph.files.atomic import require_writable
from clausegraph.output.formats import SUFFIXES
from clausegraph.output.terminal.summary import summary_text


def register(commands: Commands) -> None:
    parser = commands.add_parser("calc", help="calculate a project's results and checks")
    add_project(parser)
    parser.add_argument("--json", action="store_true", help="print the whole calculation record")
    add_outputs(parser, f"write a report: {', '.join(SUFFIXES)}")
    parser.add_argument("--brief", action="store_true", help="make the report a one-page worksheet")
    parser.add_argument("--full", action="store_true", help="append every step to the report")
    parser.add_argument("--strict", action="store_true", help="also exit 1 if a check lacks input")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    require_writable(options.output)
    record = record_for(options)
    save_reports(record, options.output, options.project, options.brief, options.full)
    print(record.to_json() if options.json else summary_text(record), end="")
    return int(record.failed(options.strict))
