"""`clausegraph spectrum`."""

import argparse
import sys
from pathlib import Path

from clausegraph.api import open_project
from clausegraph.cli.options import Commands, add_project, require_distinct, say_written
from clausegraph.files.atomic import write_atomically
from clausegraph.record.cautions import hazard_warnings
from clausegraph.record.derivation import Derivation
from clausegraph.record.spectrum import spectrum_file


def register(commands: Commands) -> None:
    parser = commands.add_parser("spectrum", help="export the design spectrum for ETABS or SAP2000")
    add_project(parser)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: print it")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    project = open_project(
        options.project,
        options.edition,
        options.overlay,
        as_recorded=options.as_recorded,
        hazard_from=options.hazard_from,
    )
    derivation = Derivation(project)
    text = spectrum_file(derivation)
    for warning in [*hazard_warnings(derivation), *project.warnings]:
        print(f"WARNING: {warning}", file=sys.stderr)
    if options.output:
        require_distinct(options.output, options.project, *project.paths)
        write_atomically(options.output, text)
        say_written(options.output)
    else:
        print(text.replace("\r", ""), end="")
    last = text.split()[-2]
    print(
        f"Period in s against acceleration in g, up to {last} s, with {project.rules.words.spectrum_export}.",
        file=sys.stderr,
    )
    return 0
