"""`clausegraph verify`."""

import argparse
from pathlib import Path

from clausegraph import api
from clausegraph.cli.options import Commands, add_overlays, as_json
from clausegraph.errors import ClausegraphError
from clausegraph.record.enclosure import NoRecordError


def register(commands: Commands) -> None:
    parser = commands.add_parser(
        "verify", help="recompute a saved record, and say what today's rules would change"
    )
    parser.add_argument(
        "record", type=Path, metavar="RECORD", help="a .json, .pdf or .html from calc, or a folder of them"
    )
    add_overlays(parser)
    parser.add_argument("--full", action="store_true", help="list every change")
    parser.add_argument("--json", action="store_true", help="print the findings as JSON")
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    if options.record.is_dir():
        return _run_folder(options)
    verification = api.verify(options.record, options.overlay)
    print(as_json(verification.to_dict()).rstrip() if options.json else verification.text(options.full))
    return 0 if verification.matches else 1


def _run_folder(options: argparse.Namespace) -> int:
    """Status 2 if a file could not be read, or none holds a record."""
    from clausegraph.audit.replay import verify_folder

    findings: dict[str, object] = {}
    matching = differing = unread = others = 0
    for path, found in verify_folder(options.record, options.overlay):
        name = path.relative_to(options.record).as_posix()
        if isinstance(found, ClausegraphError):
            is_other = isinstance(found, NoRecordError)
            others, unread = others + is_other, unread + (not is_other)
            findings[name], line = (
                {"error": found.cause},
                f"{'passed over' if is_other else 'NOT READ'}. {found.cause}",
            )
        else:
            matching, differing = matching + found.matches, differing + (not found.matches)
            findings[name], line = found.to_dict(), f"\n{found.text(True)}\n" if options.full else found.brief
        if not options.json:
            print(f"{name}: {line}")
    tally = (
        f"\nMatching: {matching}. Not matching: {differing}. Not read: {unread}. Holding no record: {others}."
    )
    print(as_json(findings).rstrip() if options.json else tally)
    return 2 if unread or not matching + differing else int(differing > 0)
