"""`clausegraph serve`."""

import argparse
import json
import logging
import socket
import sys
import webbrowser

from clausegraph import limits
from clausegraph.cli.options import Commands, add_overlays
from clausegraph.errors import InputError
from clausegraph.extras import require

LOOPBACK = "127.0.0.1"
# The browser keeps unsaved work by port, so the usual port is fixed.
USUAL_PORT = 8418
# A workbench that was started a moment ago holds its port before it can answer.
_PATIENCE_SECONDS = 15
_LONGEST_REPLY = 100_000


def register(commands: Commands) -> None:
    parser = commands.add_parser("serve", help="open the workbench in a browser")
    parser.add_argument(
        "--port", type=int, default=USUAL_PORT, help="default: %(default)s; 0 picks a free one"
    )
    parser.add_argument("--no-browser", action="store_true", help="only print the address")
    parser.add_argument(
        "--edition", action="append", default=[], metavar="DIR", help="also offer the rule set in this folder"
    )
    add_overlays(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    waitress, _ = (require(name, "The workbench") for name in ("waitress", "flask"))
    if not 0 <= options.port <= 65535:
        raise InputError(f"Port {options.port} cannot be used.", fix="Choose 0 to 65535 with --port.")
    try:
        listener = _listen(options.port)
    except OSError as error:
        return _join(options, error)
    with listener:
        from clausegraph.workbench.app import create_app

        app = create_app(options.overlay)
        # Requests that queue while someone types are normal.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        server = waitress.create_server(app, sockets=[listener], max_request_body_size=limits.REQUEST_BYTES)
        _show("The workbench is at {} Press Ctrl+C to stop it.", listener.getsockname()[1], options)
        server.run()
    return 0


def _listen(port: int) -> socket.socket:
    listener = socket.socket()
    try:
        # On Windows, SO_REUSEADDR would let a second program take a port that is in use.
        listener.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
        listener.bind((LOOPBACK, port))
        listener.listen()
    except OSError:
        listener.close()
        raise
    return listener


def _join(options: argparse.Namespace, refusal: OSError) -> int:
    """A second double-click opens the workbench that the first one started."""
    if not _is_workbench(options.port):
        raise InputError(
            f"Port {options.port} cannot be used: another program has it, or the system keeps it"
            f" ({refusal.strerror}).",
            fix="Close that program, or choose another port with --port.",
        )
    if options.overlay:
        raise InputError(
            f"A workbench is already running on port {options.port}, and cannot take on overlays now.",
            fix="Stop it first, or choose another port with --port.",
        )
    _show("The workbench is already running at {}", options.port, options)
    return 0


def _is_workbench(port: int) -> bool:
    # Unlike urllib, this follows no redirection and asks no proxy.
    from http.client import HTTPConnection, HTTPException

    connection = HTTPConnection(LOOPBACK, port, timeout=_PATIENCE_SECONDS)
    try:
        connection.request("GET", "/api/editions")
        reply = json.loads(connection.getresponse().read(_LONGEST_REPLY))
    except (OSError, HTTPException, ValueError, RecursionError):
        return False
    finally:
        connection.close()
    return isinstance(reply, dict) and {"editions", "overlays", "disclaimer"} <= reply.keys()


def _show(message: str, port: int, options: argparse.Namespace) -> None:
    address = f"http://{LOOPBACK}:{port}/"
    print(message.format(address), file=sys.stderr, flush=True)
    if not options.no_browser:
        webbrowser.open(address)
