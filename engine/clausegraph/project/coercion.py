"""One value from a project file, checked against what may be supplied."""

from typing import Any

from clausegraph.errors import Place
from clausegraph.evaluation.domain import Domain


def is_number(value: object) -> bool:
    return hasattr(value, "__float__") and not hasattr(value, "__len__") and type(value).__name__ != "bool"


def coerce(domain: Domain, value: Any, place: Place, edition: str) -> Any:
    if domain.type in ("number", "integer"):
        if is_number(value) and abs(value) < 1e300 and domain.admits(float(value)):
            if domain.type == "number":
                return float(value)
            if value == int(value) and (not domain.choices or value in domain.choices):
                return int(value)
    elif domain.type == "boolean":
        if isinstance(value, bool):
            return value
    elif domain.type == "set":
        if isinstance(value, list | tuple) and all(
            is_number(each) and each in domain.choices for each in value
        ):
            return sorted({int(each) for each in value})
    elif isinstance(value, str) and value in domain.choices:
        return value
    raise domain.rejection(value, place, edition)
