"""Keeps the server to the page that it serves, on this machine."""

from flask import Flask, Response, abort, request

from clausegraph import limits

_LOOPBACK_NAMES = ("127.0.0.1", "localhost", "[::1]")
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


def guard(app: Flask) -> None:
    app.config["MAX_CONTENT_LENGTH"] = limits.REQUEST_BYTES

    @app.before_request
    def refuse_foreigners() -> None:
        # A foreign Host is a name that was rebound to this machine; a foreign Origin is another site's page.
        host = request.headers.get("Host", "").lower()
        name, _, port = host.rpartition(":")
        if host not in _LOOPBACK_NAMES and not (name in _LOOPBACK_NAMES and port.isdigit()):
            abort(403, "The workbench answers only to localhost.")
        if request.headers.get("Origin", f"http://{host}").lower() != f"http://{host}":
            abort(403, "The workbench answers only to its own page.")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response
