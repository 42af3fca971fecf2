"""`clausegraph serve`."""

import argparse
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
    from clausegraph.workbench.app import create_app

    app = create_app(options.overlay, options.edition)
    try:
        listener = socket.create_server((LOOPBACK, options.port))
    except (OSError, OverflowError) as error:
        raise InputError(
            f"Port {options.port} cannot be used ({error}).", fix="Choose another with --port."
        ) from None
    # Requests that queue while someone types are normal.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = waitress.create_server(app, sockets=[listener], max_request_body_size=limits.REQUEST_BYTES)
    address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
    print(f"The workbench is at {address} Press Ctrl+C to stop it.", file=sys.stderr, flush=True)
    if not options.no_browser:
        webbrowser.open(address)
    server.run()
    return 0
