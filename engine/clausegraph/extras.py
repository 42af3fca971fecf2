"""Libraries that only some commands need."""

from importlib import import_module
from typing import Any

from clausegraph.errors import InputError


def require(module: str, purpose: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        fix = 'In the clausegraph folder, run: python -m pip install ".[all]"'
        raise InputError(
            f"{purpose} needs {module.partition('.')[0]}, which is not installed.", fix=fix
        ) from None
