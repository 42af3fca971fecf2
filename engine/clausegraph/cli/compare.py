"""`clausegraph compare` and `clausegraph diff`."""

import argparse
import sys
from pathlib import Path

from clausegraph import api
from clausegraph.cli.options import (
    Commands,
    add_hazard_from,
    add_outputs,
    add_overlays,
    as_json,
    require_distinct,
    say_written,
)

_RULE_SET = "an edition, an overlay's folder or name, or EDITION+OVERLAY"


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "compare", help="calculate one building under several rule sets, and say why they differ"
    )
    parser.add_argument("project", type=Path, metavar="PROJECT")
    parser.add_argument("editions", nargs="+", metavar="E", help=f"two or more, each {_RULE_SET}")
    add_overlays(parser)
    parser.add_argument("--json", action="store_true", help="print the comparison as JSON")
    add_hazard_from(parser)
    add_outputs(parser, "write the comparison: .html, .pdf, .docx, .md, .json or .txt")
    parser.set_defaults(run=compare)

    parser = commands.add_parser("diff", help="show how two rule sets differ")
    parser.add_argument("old", metavar="E1", help=_RULE_SET)
    parser.add_argument("new", metavar="E2")
    parser.add_argument("--json", action="store_true", help="print the differences as JSON")
    parser.set_defaults(run=diff)


def compare(options: argparse.Namespace) -> int:
    from clausegraph.output.comparison import suffix_of
    from clausegraph.output.content.comparison import comparison_text

    for path in options.output:
        suffix_of(str(path))
    comparison = api.compare(options.project, options.editions, options.overlay, options.hazard_from)
    sources = [path for record in comparison.records for path in record.project.paths]
    for path in options.output:
        require_distinct(path, options.project, *sources)
    for warning in api.write_comparison(comparison, options.output):
        print(f"warning: {warning}", file=sys.stderr)
    for path in options.output:
        say_written(path)
    print(as_json(comparison.to_dict()) if options.json else comparison_text(comparison), end="")
    return int(comparison.failed())


def diff(options: argparse.Namespace) -> int:
    from clausegraph.output.content.difference import difference_text

    difference = api.diff(options.old, options.new)
    print(as_json(difference.to_dict()) if options.json else difference_text(difference), end="")
    return 0
