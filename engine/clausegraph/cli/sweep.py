"""`clausegraph sweep`."""

import argparse
import sys
from pathlib import Path

from clausegraph import api
from clausegraph.cli.options import Commands, add_outputs, add_overlays, save_reports, say_written
from clausegraph.errors import InputError
from clausegraph.files.atomic import require_writable
from clausegraph.output.terminal.explanation import explanation_text
from clausegraph.output.writers.plain import wrap

_MOST_NAMED = 30


def register(commands: Commands) -> None:
    parser = commands.add_parser("sweep", help="run a study of many buildings, sites and rule sets")
    parser.add_argument("study", type=Path, metavar="STUDY")
    add_outputs(parser, ".csv, .xlsx, .parquet, or a report as .html, .pdf or .docx; may be repeated")
    parser.add_argument(
        "--row", type=int, metavar="N", help="derive one row instead; -o then takes any report format"
    )
    add_overlays(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    if options.row is not None:
        from clausegraph.studies.settings import headline_of, settings_of

        require_writable(options.output)
        record = api.study_row(options.study, options.row, options.overlay)
        save_reports(record, options.output, options.study)
        print(explanation_text(record, headline_of(record.rules, settings_of(record.rules))), end="")
        return 0
    if not options.output:
        raise InputError("No output was named.", fix="Add -o results.csv, -o report.html, or --row N.")
    result = api.sweep(options.study, options.output, options.overlay, progress=True)
    notes = list(result.notes)
    if result.statuses["invalid"] or result.statuses["needs_input"]:
        notes.append("The note column of a table says why a row has no value.")
    for edition, names in result.unmatched.items():
        more = (
            f"; and {len(names) - _MOST_NAMED} more, whose rows say no_hazard"
            if len(names) > _MOST_NAMED
            else ""
        )
        notes.append(
            f"{edition} has no hazard values for {len(names)} localities: {'; '.join(names[:_MOST_NAMED])}{more}."
        )
    for line in (line for note in notes for line in wrap(note)):
        print(line, file=sys.stderr)
    for path in options.output:
        say_written(path)
    for line in (line for finding in result.findings for line in wrap(finding)):
        print(line)
    print(result.tally)
    return 0
