import socket

import pytest
import yaml
from hypothesis import HealthCheck, settings

from clausegraph.cli.main import main
from clausegraph.nrcan import client

pytest_plugins = ["browsing"]

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=40,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def closed_address():
    """An address on this machine that refuses every connection: its port is held, and nothing listens."""
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        yield f"http://127.0.0.1:{held.getsockname()[1]}/graphql"


@pytest.fixture(autouse=True)
def _no_real_hazard_service(monkeypatch, closed_address):
    """A test that forgot to name its stand-in must fail, and not call NRCan."""
    monkeypatch.setattr(client, "ADDRESS", closed_address)


@pytest.fixture
def run(capsys):
    """Run the command line, and give its exit status, output and errors."""

    def invoke(*arguments):
        code = main([str(argument) for argument in arguments])
        return (code, *capsys.readouterr())

    return invoke


@pytest.fixture
def saved(tmp_path):
    """Save a mapping or text as a file, and give its path."""

    def save(content, name="project.yaml"):
        text = (
            content
            if isinstance(content, str)
            else yaml.safe_dump(content, sort_keys=False, allow_unicode=True)
        )
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return save
