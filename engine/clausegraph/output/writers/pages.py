"""HTML from templates, with everything escaped unless it is marked as markup."""

from functools import cache
from typing import Any

from clausegraph.output.content.model import Failure
from clausegraph.record.record import DISCLAIMER
from clausegraph.version import build


@cache
def _environment() -> Any:
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("clausegraph.output.writers"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.tests["failure"] = lambda cell: isinstance(cell, Failure)
    return environment


def render(template: str, **content: object) -> str:
    return str(
        _environment().get_template(template).render(disclaimer=DISCLAIMER, version=build(), **content)
    )
