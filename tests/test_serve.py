"""Starting the workbench when its port is already taken."""

import re
import subprocess
import sys
import threading
import webbrowser
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from support import ROOT


@pytest.fixture
def opened(monkeypatch):
    addresses = []
    monkeypatch.setattr(webbrowser, "open", addresses.append)
    return addresses


def test_a_second_start_opens_the_first(run, opened):
    command = [sys.executable, "-m", "clausegraph", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as first:
        try:
            address, port = re.search(r"(http://127.0.0.1:(\d+)/)", first.stderr.readline()).groups()
            assert run("serve", "--port", port) == (0, "", f"The workbench is already running at {address}\n")
            status, _, errors = run("serve", "--port", port, "--overlay", ROOT / "examples/proposal")
        finally:
            first.terminate()
    assert status == 2 and "already running" in errors
    assert opened == [address]


@pytest.mark.parametrize("reply", [b"<html>", b'{"editions": []}', b"[]"])
def test_another_program_on_the_port_is_not_opened(run, opened, reply):
    class Other(BaseHTTPRequestHandler):
        def do_GET(self):
            self.wfile.write(b"HTTP/1.0 200 OK\r\n\r\n" + reply)

    with HTTPServer(("127.0.0.1", 0), Other) as other:
        threading.Thread(target=other.handle_request, daemon=True).start()
        status, _, errors = run("serve", "--port", other.server_port)
    assert (status, opened) == (2, [])
    assert "another program has it" in errors and "--port" in errors


def test_an_impossible_port(run):
    status, _, errors = run("serve", "--port", 70000)
    assert status == 2 and "0 to 65535" in errors
