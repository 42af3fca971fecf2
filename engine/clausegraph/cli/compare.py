"""`clausegraph compare` and `clausegraph diff`."""

import argparse
from pathlib import Path

from clausegraph import api
from clausegraph.cli.options import Commands, add_overlays, as_json, require_distinct, say_written
from clausegraph.errors import InputError, Place
from clausegraph.files.atomic import write_atomically

_RULE_SET = "an edition, an overlay's folder or name, or EDITION+OVERLAY"


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "compare", help="calculate one building under several rule sets, and say why they differ"
    )
    parser.add_argument("project", type=Path, metavar="PROJECT")
    parser.add_argument("editions", nargs="+", metavar="E", help=f"two or more, each {_RULE_SET}")
    add_overlays(parser)
    parser.add_argument("--json", action="store_true", help="print the comparison as JSON")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="write .html with charts, .json or .txt"
    )
    parser.set_defaults(run=compare)

    parser = commands.add_parser("diff", help="show how two rule sets differ")
    parser.add_argument("old", metavar="E1", help=_RULE_SET)
    parser.add_argument("new", metavar="E2")
    parser.add_argument("--json", action="store_true", help="print the differences as JSON")
    parser.set_defaults(run=diff)


def compare(options: argparse.Namespace) -> int:
    from clausegraph.output.content.comparison import comparison_html, comparison_text

    comparison = api.compare(options.project, options.editions, options.overlay)
    renderers = {
        ".html": comparison_html,
        ".json": lambda each: as_json(each.to_dict()),
        ".txt": comparison_text,
    }
    if path := options.output:
        require_distinct(
            path, options.project, *(each for record in comparison.records for each in record.project.paths)
        )
        if path.suffix.lower() not in renderers:
            raise InputError(
                "This is not a comparison format.", Place(str(path)), "End the name in .html, .json or .txt."
            )
        write_atomically(path, renderers[path.suffix.lower()](comparison))
        say_written(path)
    print(renderers[".json" if options.json else ".txt"](comparison), end="")
    return int(comparison.failed())


def diff(options: argparse.Namespace) -> int:
    from clausegraph.output.content.difference import difference_text

    difference = api.diff(options.old, options.new)
    print(as_json(difference.to_dict()) if options.json else difference_text(difference), end="")
    return 0
