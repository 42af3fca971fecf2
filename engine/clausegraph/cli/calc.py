"""`clausegraph calc`."""

import argparse
import sys

from clausegraph.cli.options import (
    Commands,
    add_outputs,
    add_project,
    record_for,
    require_distinct,
    say_written,
)
from clausegraph.output.formats import SUFFIXES, write_report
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
    record = record_for(options)
    for path in options.output:
        require_distinct(path, options.project, *record.project.paths)
        for warning in write_report(record, path, options.brief, options.full):
            print(f"warning: {warning}", file=sys.stderr)
        say_written(path)
    print(record.to_json() if options.json else summary_text(record), end="")
    return int(record.failed(options.strict))
