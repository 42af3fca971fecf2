import pytest
import yaml
from hypothesis import HealthCheck, settings

from clausegraph.cli.main import main

settings.register_profile(
    "seeded",
    derandomize=True,
    max_examples=40,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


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
