"""Sends one query, through the system's proxy, and turns whatever goes wrong into a plain message."""

import http.client
import json
import math
import ssl
import time
import urllib.error
import urllib.request
from typing import Any
from urllib.parse import urlsplit

from clausegraph import limits
from clausegraph.errors import InputError, Place, quoted
from clausegraph.project.saved_reply import printable, reported_errors
from clausegraph.version import __version__

ADDRESS = "https://www.earthquakescanada.nrcan.gc.ca/api/canshm/graphql"
TIMEOUT = 30.0
_LONGEST_TIMEOUT = 3600
_LATER = "Try again later."
_PROXY = "If the office uses a proxy, name it in the system's settings or in HTTPS_PROXY."


class ServiceError(InputError):
    """The service gave no reply that can be used."""


class _NoRedirect(urllib.request.HTTPRedirectHandler):
    """A redirect drops the query, and most often leads to a page for signing in."""

    def redirect_request(self, *arguments: Any, **options: Any) -> None:
        return None


def shown_address(url: str) -> str:
    """The address as it may be printed and saved. One that cannot be used is refused."""
    try:
        parts = urlsplit(url)
        is_usable = parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        is_usable = False
    if not is_usable or "@" in parts.netloc or not url.isascii() or not url.isprintable() or " " in url:
        fix = "Write it as https://HOST/PATH, with no spaces, user name or password."
        raise InputError("The service's address cannot be used.", Place(path="url"), fix)
    return f"{parts.scheme}://{parts.netloc}{parts.path}"


def ask(url: str, query: str, timeout: float) -> dict[str, Any]:
    """The reply, which is JSON and reports no error."""
    place = Place(shown_address(url))
    if not 0 < timeout <= _LONGEST_TIMEOUT:
        fix = f"Give seconds, over 0 and up to {_LONGEST_TIMEOUT}."
        raise InputError(f"The timeout cannot be {timeout:g}.", fix=fix)
    try:
        status, body = _post(url, query, timeout)
    except (OSError, http.client.HTTPException, ValueError) as error:
        raise _unreachable(error, url, timeout, place) from None
    if len(body) > limits.YAML_BYTES:
        raise ServiceError("The reply is far too long to be hazard values.", place, "Check the address.")
    reply = _parsed(body)
    if reply and (errors := reported_errors(reply)):
        fix = "Check latitude, longitude and the site's ground, or try again later."
        raise ServiceError(f"The service reports an error: {errors}.", place, fix)
    if status != http.HTTPStatus.OK:
        raise _refusal(status, place)
    if reply is None:
        start = quoted(printable(body[:100].decode(errors="replace")))
        fix = "Check the address. A proxy or a guest network may want you to sign in first."
        raise ServiceError(f"The reply is not the service's JSON. It starts {start}.", place, fix)
    return reply


def _post(url: str, query: str, timeout: float) -> tuple[int, bytes]:
    headers = {
        "Content-Type": "application/json",
        "Accept": "application/json",
        "User-Agent": f"clausegraph/{__version__}",
    }
    request = urllib.request.Request(url, json.dumps({"query": query}).encode(), headers)
    deadline = time.monotonic() + timeout
    # A new opener reads the proxy afresh: from the environment, or else the settings of Windows or macOS.
    opener = urllib.request.build_opener(_NoRedirect)
    try:
        response = opener.open(request, timeout=timeout)
    except urllib.error.HTTPError as error:
        response = error
    with response:
        body = b""
        while len(body) <= limits.YAML_BYTES and (chunk := response.read1(65_536)):
            body += chunk
            # The socket's own timeout starts again with each byte.
            if time.monotonic() > deadline:
                raise TimeoutError
        if len(body) <= limits.YAML_BYTES and response.length:
            raise http.client.IncompleteRead(body)
        return response.status, body


def _parsed(body: bytes) -> dict[str, Any] | None:
    def finite(text: str) -> float | None:
        return float(text) if math.isfinite(float(text)) else None

    try:
        reply = json.loads(body, parse_float=finite, parse_constant=finite)
    except (ValueError, RecursionError):
        return None
    return reply if isinstance(reply, dict) else None


def _refusal(status: int, place: Place) -> ServiceError:
    cause = f"The reply has HTTP status {status} ({http.client.responses.get(status, 'unknown')})."
    if status == http.HTTPStatus.PROXY_AUTHENTICATION_REQUIRED:
        return ServiceError(cause, place, "Set HTTPS_PROXY to http://USER:PASSWORD@HOST:PORT.")
    if status == http.HTTPStatus.TOO_MANY_REQUESTS or status >= http.HTTPStatus.INTERNAL_SERVER_ERROR:
        return ServiceError(cause, place, _LATER)
    return ServiceError(cause, place, "If the service has moved, give its address with --url.")


def _unreachable(error: Exception, url: str, timeout: float, place: Place) -> ServiceError:
    reason = error.reason if isinstance(error, urllib.error.URLError) else error
    parts = urlsplit(url)
    is_proxied = parts.scheme in urllib.request.getproxies() and not urllib.request.proxy_bypass(parts.netloc)
    route = " through the system's proxy" if is_proxied else ""
    check = "Check the proxy's address, and any password that it needs." if is_proxied else _PROXY
    if isinstance(reason, TimeoutError):
        cause = f"The request timed out: the service did not answer{route} within {timeout:g} s."
        return ServiceError(cause, place, f"Try again, or allow longer with --timeout. {check}")
    if isinstance(reason, ssl.SSLCertVerificationError):
        fix = "If the office inspects secure traffic, add its certificate to the system's, or name it in SSL_CERT_FILE."
        return ServiceError(f"The certificate is not trusted ({reason.verify_message}).", place, fix)
    if isinstance(reason, ValueError | http.client.InvalidURL):
        # Their text would repeat the proxy's address, with any password in it.
        return ServiceError(f"The request cannot be sent{route}: an address is malformed.", place, check)
    if isinstance(reason, http.client.HTTPException):
        return ServiceError(f"The reply{route} was cut short or garbled.", place, _LATER)
    detail = printable(str(getattr(reason, "strerror", None) or reason))
    return ServiceError(
        f"The service cannot be reached{route} ({detail}).", place, f"Check the connection. {check}"
    )
