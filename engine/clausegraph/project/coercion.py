"""One value from a project file or a table, read as people write it and checked against what may be supplied."""

import re
from typing import Any

from clausegraph.errors import Place
from clausegraph.evaluation.domain import Domain
from clausegraph.expression.numbers import format_number
from clausegraph.files.words import folded, squeezed
from clausegraph.importers.cells import Sourced
from clausegraph.importers.sheets.numerals import Numeral, read_numeral
from clausegraph.importers.sheets.quantities import converted
from clausegraph.project.model import Supplied

_TRUTHS = {
    **dict.fromkeys(("true", "yes", "oui", "vrai"), True),
    **dict.fromkeys(("false", "no", "non", "faux"), False),
}
_EMPTY_SET = ("none", "regular", "aucune")
_FEET_AND_INCHES = re.compile(r"""([0-9]{1,4}) ?(?:'|′|ft) ?-? ?([0-9]{1,2}(?:\.[0-9]+)?) ?(?:"|″|in)""")


def is_number(value: object) -> bool:
    return hasattr(value, "__float__") and not hasattr(value, "__len__") and type(value).__name__ != "bool"


def supplied_value(domain: Domain, written: Any, place: Place, edition: str, origin: str) -> Supplied:
    """The value with its origin, which says what was written if that was arithmetic or in another unit."""
    if isinstance(written, Sourced):
        written, place, origin = written.value, written.place, written.origin
    value = coerce(domain, written, place, edition)
    numeral = _numeral(written, place) if domain.element_type == "number" else None
    if numeral and numeral.written:
        unit = "" if numeral.written.endswith(numeral.unit) else f" {numeral.unit}"
        origin += f", as {numeral.written}{unit}"
    elif numeral and numeral.value != value:
        origin += f", as {format_number(numeral.value, 9)} {numeral.unit}"
    return Supplied(value, origin, place)


def coerce(domain: Domain, value: Any, place: Place, edition: str) -> Any:
    found: Any = None
    if domain.type in ("number", "integer"):
        found, value = _number(domain, value, place)
    elif domain.type == "boolean":
        found = value if isinstance(value, bool) else _TRUTHS.get(folded(str(value)))
    elif domain.type == "set":
        found = _members(domain, value)
    elif isinstance(value, str):
        found = value if value in domain.choices else _choice(domain, value)
    if found is None:
        raise domain.rejection(value, place, edition)
    return found


def _numeral(value: Any, place: Place) -> Numeral | None:
    if not isinstance(value, str):
        return value if isinstance(value, Numeral) else None
    if match := _FEET_AND_INCHES.fullmatch(value.strip()):
        return Numeral(float(match[1]) * 12 + float(match[2]), "in")
    return read_numeral(value, place)


def _number(domain: Domain, value: Any, place: Place) -> tuple[float | int | None, Any]:
    """The number if it is admitted, and what to show if it is not."""
    shown = value
    if numeral := _numeral(value, place):
        shown = str(numeral) if numeral.unit else numeral.value
        value = (
            converted(numeral.value, numeral.unit, domain.unit, domain.weighs, domain.label, place)
            if abs(numeral.value) < 1e100
            else None
        )
    if not (is_number(value) and abs(value) < 1e100 and domain.admits(float(value))):
        return None, shown
    if domain.type == "number":
        return float(value), shown
    return int(value) if value == int(value) and (
        not domain.choices or value in domain.choices
    ) else None, shown


def _members(domain: Domain, value: Any) -> list[int] | None:
    if isinstance(value, str):
        if not re.fullmatch(r"[\w\s,;\[\]]+", value):
            return None
        value = [] if folded(value) in _EMPTY_SET or value == "[]" else folded(value).split() or [None]
    items = [
        str(each).strip().removesuffix(".0")
        for each in (value if isinstance(value, list | tuple) else [value])
    ]
    by_text = {str(choice): choice for choice in domain.choices}
    return sorted({by_text[each] for each in items}) if set(items) <= by_text.keys() else None


def _choice(domain: Domain, text: str) -> str | None:
    spellings = {
        squeezed(spelling): choice
        for choice in domain.choices
        for spelling in (choice, *domain.synonyms.get(choice, ()))
    }
    return spellings.get(squeezed(text))
