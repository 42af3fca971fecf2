"""One value from a project file, checked against what may be supplied."""

from typing import Any

from clausegraph.errors import Place
from clausegraph.evaluation.domain import Domain
from clausegraph.files.grids import Grid, Heading, Row
from clausegraph.files.words import folded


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


def value_in_cell(grid: Grid, row: Row, heading: Heading, domain: Domain) -> Any:
    """A table's cell as the value that a project file would hold."""
    text = grid.text(row, heading)
    if domain.type in ("number", "integer"):
        numeral = grid.numeral(row, heading)
        return text if numeral is None or numeral.unit not in ("", domain.unit) else numeral.value
    if domain.type == "set":
        members = [] if folded(text) in ("", "none", "regular") else folded(text).split()
        return [int(member) if member.isdecimal() and len(member) < 4 else member for member in members]
    return (
        {"true": True, "yes": True, "false": False, "no": False}.get(folded(text), text)
        if domain.type == "boolean"
        else text
    )
