"""Parses the command line and turns errors into messages and exit codes."""

import argparse
import gc
import io
import os
import sys
from collections.abc import Sequence

from clausegraph.errors import ClausegraphError
from clausegraph.version import __version__

BAD_INPUT, INTERRUPTED = 2, 130


def build_parser() -> argparse.ArgumentParser:
    from clausegraph.cli import (
        calc,
        compare,
        compliance,
        explain,
        hazard,
        init,
        rules,
        serve,
        spectrum,
        sweep,
        verify,
    )

    parser = argparse.ArgumentParser(
        prog="clausegraph",
        description="Earthquake loads under Canada's National Building Code, traceable to each clause.",
        epilog="Exit status: 0 no check failed, 1 a check failed, 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"clausegraph {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in (serve, init, hazard, calc, compliance, explain, verify, spectrum, compare, sweep, rules):
        command.register(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    # Start-up makes many objects and no garbage; collecting less often saves a tenth of the time.
    gc.set_threshold(100_000)
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise be cp1252, which lacks the mathematical signs.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    options = build_parser().parse_args(arguments)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except ClausegraphError as error:
        print(f"error: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return INTERRUPTED
    return status
