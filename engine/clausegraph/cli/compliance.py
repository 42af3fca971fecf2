"""`clausegraph compliance`."""

import argparse

from clausegraph.cli.options import Commands, add_project, as_json, record_for
from clausegraph.output.content import phrases as say
from clausegraph.output.terminal.compliance import compliance_text
from clausegraph.output.terminal.summary import check_lines
from clausegraph.output.writers.plain import wrap


def register(commands: Commands) -> None:
    parser = commands.add_parser("compliance", help="list every Sentence of the code, and where it stands")
    add_project(parser)
    parser.add_argument(
        "--open", action="store_true", help="list only what is left to the engineer or lacks input"
    )
    parser.add_argument("--json", action="store_true", help="print the list as JSON")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    record = record_for(options)
    if options.json:
        standings = record.open_duties if options.open else record.compliance
        print(as_json([each.to_dict() for each in standings]), end="")
    else:
        print(compliance_text(record, options.open), end="")
        if record.rules.outline.sentences is None:
            print("", *check_lines(record), *wrap(say.NO_SENTENCES), sep="\n")
    return int(record.failed())
