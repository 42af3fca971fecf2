"""A stand-in for NRCan's hazard service, on this machine. Its values are made up.

Sa(0.2) is 1.0 g on X450 at 2% in 50 years. Each field, probability and ground scales that by a round factor.
"""

import json
import re
import threading
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

FIELDS = {
    "sa0p2": 1,
    "sa0p5": 0.8,
    "sa1p0": 0.5,
    "sa2p0": 0.3,
    "sa5p0": 0.08,
    "sa10p0": 0.03,
    "pga": 0.45,
    "pgv": 0.5,
}
PROBABILITIES = {2: 1, 5: 0.7, 10: 0.5}
CLASSES = {"A": [1500, 3000], "B": [760, 1500], "C": [360, 760], "D": [180, 360], "E": [140, 180]}
_QUERY = re.compile(r"query \{ (NBC20\d\d)\(latitude: [\d.]+, longitude: -[\d.]+\) \{(.*)\} \}")
_SELECTION = re.compile(
    r" (\w+): siteDesignationsX(?:s\(siteClass: ([A-E])|v\(vs30: ([\d.]+)), poe50: (\[.*?\])\) \{(.*?)\}"
)


def answer(query):
    """Only what was asked for, under the caller's aliases. Ground softer than X450 shakes 1.2 times as much."""
    root, selections = _QUERY.fullmatch(query).groups()
    assert not _SELECTION.sub("", selections).strip()
    point = {}
    for alias, site_class, vs30, probabilities, fields in _SELECTION.findall(selections):
        velocities = [float(each) for each in CLASSES.get(site_class, [vs30])]
        ground = 1.2 if velocities[0] < 450 else 1
        point[alias] = []
        for poe in json.loads(probabilities):
            entry = {field: round(value * ground * PROBABILITIES[poe], 6) for field, value in FIELDS.items()}
            entry |= {"poe50": poe, "vs30": velocities}
            point[alias].append({field: entry[field] for field in fields.split()})
    return {"data": {root: point}}


class Handler(BaseHTTPRequestHandler):
    """Serves as a proxy too, by answering for itself whatever address it is asked for."""

    def do_POST(self):
        query = json.loads(self.rfile.read(int(self.headers["Content-Length"])))["query"]
        self.server.requests.append({"path": self.path, "query": query, "headers": self.headers})
        # A client that gives up closes its end.
        with suppress(OSError):
            self.server.respond(self, answer(query))

    def do_CONNECT(self):
        self.server.requests.append({"path": self.path})
        self.send(b"", 407)

    def send(self, content, status=200, **headers):
        body = content if isinstance(content, bytes) else json.dumps(content).encode()
        self.send_response(status)
        for name, value in ({"Content-Length": len(body)} | headers).items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        """The tests read `requests` instead."""


@contextmanager
def serving():
    """A server with its `url` and `requests`. Replace `respond(handler, reply)` to make it misbehave."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.origin = f"http://127.0.0.1:{server.server_port}"
        server.url = f"{server.origin}/graphql"
        server.requests, server.respond, server.ended = [], Handler.send, threading.Event()
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield server
        finally:
            server.ended.set()
            server.shutdown()
            thread.join()
