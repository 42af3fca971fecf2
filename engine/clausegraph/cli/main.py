"""Parses the command line and turns errors into messages and exit codes."""

import argparse
import atexit
import contextlib
import gc
import io
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from importlib import import_module
from typing import TextIO

from clausegraph.errors import ClausegraphError, InputError
from clausegraph.version import build

BAD_INPUT, INTERRUPTED = 2, 130


class _Output(io.StringIO):
    """Standard output, whose failures can thus be told from any other."""

    def __init__(self, stream: TextIO | None) -> None:
        super().__init__()
        self.stream = stream

    def write(self, text: str) -> int:
        self._attempt(lambda stream: stream.write(text))
        return len(text)

    def flush(self) -> None:
        if self.stream is not None:
            self._attempt(lambda stream: stream.flush())

    def _attempt(self, action: Callable[[TextIO], object]) -> None:
        stream, fix = self.stream, "Check the disk's space, or write to a file with -o."
        if stream is None:
            raise InputError("The output could not be written: it is closed.", fix=fix)
        try:
            action(stream)
        except OSError as error:
            self.stream = None
            # Python would otherwise try again as it exits.
            with contextlib.suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
            if isinstance(error, BrokenPipeError):
                raise
            raise InputError(f"The output could not be written: {error.strerror}.", fix=fix) from None


class _Version(argparse.Action):
    """The build's digest is found only when it is asked for."""

    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        print(f"clausegraph {build()}")
        parser.exit()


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
        description=import_module("clausegraph.clauses").ABOUT,
        epilog="Exit status: 0 no check failed, 1 a check failed, 2 bad input.",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="show the release and build")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in (serve, init, hazard, calc, compliance, explain, verify, spectrum, compare, sweep, rules):
        command.register(commands)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    # Start-up makes many objects and no garbage; collecting less often saves a tenth of the time.
    gc.set_threshold(100_000)
    # Nor is there any use in searching them for garbage as the process ends.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        # Redirected output on Windows would otherwise be cp1252, which lacks the mathematical signs.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    with contextlib.redirect_stdout(_Output(sys.stdout)), _ending_tidily():
        return _run(arguments)


@contextlib.contextmanager
def _ending_tidily() -> Iterator[None]:
    """A run that is terminated, or whose window is closed, removes its partial files as after Ctrl+C."""
    taken = []
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        # One that is ignored, as under nohup, stays so. Only the main thread may set a handler.
        with contextlib.suppress(ValueError):
            if number and signal.getsignal(number) == signal.SIG_DFL:
                signal.signal(number, signal.default_int_handler)
                taken.append(number)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


def _run(arguments: Sequence[str] | None) -> int:
    try:
        try:
            options = build_parser().parse_args(arguments)
            status: int = options.run(options)
        finally:
            sys.stdout.flush()
    except ClausegraphError as error:
        print(f"error: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `more`, has all that it wants.
        return INTERRUPTED
    return status
