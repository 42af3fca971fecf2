"""`clausegraph calc`."""

import argparse
from pathlib import Path

from clausegraph.cli.options import Commands, add_project, record_for, require_distinct, say_written
from clausegraph.reports.formats import write_report
from clausegraph.reports.summary import summary_text


def register(commands: Commands) -> None:
    parser = commands.add_parser("calc", help="calculate a project's results and checks")
    add_project(parser)
    parser.add_argument("--json", action="store_true", help="print the whole calculation record")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="write a report; the suffix picks the format"
    )
    parser.add_argument("--strict", action="store_true", help="also exit 1 if a check lacks input")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    record = record_for(options)
    if options.output:
        require_distinct(options.output, options.project)
        write_report(record, options.output)
        say_written(options.output)
    print(record.to_json() if options.json else summary_text(record), end="")
    return int(record.failed(options.strict))
