"""`clausegraph explain`."""

import argparse

from clausegraph.cli.options import Commands, add_project, record_for
from clausegraph.output.terminal.applicability import clause_text
from clausegraph.output.terminal.explanation import explanation_text


def register(commands: Commands) -> None:
    parser = commands.add_parser("explain", help="show how one result or check was reached")
    add_project(parser)
    parser.add_argument(
        "result",
        metavar="RESULT",
        help="such as x.V, x.Roof.Fx, W or Chiller.Vp; or a clause, to see whether it applied",
    )
    parser.add_argument("--full", action="store_true", help="show every step, with none folded into another")
    parser.add_argument(
        "--symbolic", action="store_true", help="give one closed form in the inputs, and where it holds"
    )
    parser.add_argument(
        "--sensitivity", action="store_true", help="rank the inputs by effect, and warn of near thresholds"
    )
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    record, name = record_for(options), options.result
    if options.symbolic or options.sensitivity:
        from clausegraph.output.terminal.algebra import sensitivity_text, symbolic_text

        wanted = [symbolic_text] * options.symbolic + [sensitivity_text] * options.sensitivity
        print("\n".join(render(record, name) for render in wanted), end="")
    elif name.rpartition(".")[2] not in record.rules.definitions and record.rules.cites(name):
        print(clause_text(record, name), end="")
    else:
        print(explanation_text(record, name, options.full), end="")
    return 0
