"""HTML from templates, with everything escaped unless it is marked as markup."""

from functools import cache
from typing import Any

from clausegraph.record.record import DISCLAIMER
from clausegraph.version import __version__


@cache
def _environment() -> Any:
    import jinja2

    return jinja2.Environment(
        loader=jinja2.PackageLoader("clausegraph.output.writers"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def render(template: str, **content: object) -> str:
    return str(
        _environment().get_template(template).render(disclaimer=DISCLAIMER, version=__version__, **content)
    )
