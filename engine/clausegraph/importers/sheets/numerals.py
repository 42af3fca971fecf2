"""Numbers as people type them: 1 250,5 or 1,250.5, perhaps followed by a unit."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from clausegraph.errors import InputError, Place, quoted
from clausegraph.importers.sheets.arithmetic import read_arithmetic

_NUMERAL = re.compile(
    r"([-+]?) ?((?:[0-9][0-9.,' ]*)?[0-9][.]?|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?(?![0-9.,]) ?(.*)", re.ASCII
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:([., '])[0-9]{3})(?:\1[0-9]{3})*")


class Numeral(NamedTuple):
    """`written` is the arithmetic that gave the value, if any did."""

    value: float
    unit: str
    written: str = ""

    def __str__(self) -> str:
        return f"{self.value:g} {self.unit}".strip()


def looks_like_unit(text: str) -> bool:
    words = r"(?:[kM]?N|kgf|k?g|t|tonf?|tonnes?|k|kips?|lbf?|lbs|[cm]?m|ft|in|pi|po|s|sec|[kM]?Pa|[kp]si|psf|rad|deg)"
    return bool(re.fullmatch(rf"[(\[]?(?:{words}[\^²³⁴234]*[-*·./ ]?){{1,4}}[)\]]?|-|%", text, re.IGNORECASE))


def _split(text: str) -> tuple[str, str, str, str] | None:
    plain = " ".join(text.replace("−", "-").replace("’", "'").split())
    match = _NUMERAL.fullmatch(plain) if len(plain) < 100 else None
    return match and (match[1], match[2], match[3] or "", match[4])


def _decimal_mark(digits: str) -> str:
    """The decimal mark that the digits prove to be in use, or nothing if they could be read either way."""
    marks = [char for char in digits if char in ".,"]
    if not marks:
        return ""
    if len(marks) > 1 and len(set(marks)) == 1:
        return {".": ",", ",": "."}[marks[0]] if _GROUPED.fullmatch(digits) else ""
    return "" if len(marks) == 1 and _GROUPED.fullmatch(digits) else marks[-1]


def decimal_marks(cells: Iterable[object]) -> frozenset[str]:
    """The decimal marks that some cells prove to be in use."""
    parts = (_split(cell) for cell in cells if isinstance(cell, str))
    return frozenset(_decimal_mark(found[1]) for found in parts if found) - {""}


def read_numeral(
    text: str, place: Place, marks: frozenset[str] = frozenset(), doubt_points: bool = False
) -> Numeral | None:
    """The number and what follows it, or None if the text is no number.

    `marks` are the decimal marks that its neighbours prove. With `doubt_points`, 1.250 is as unclear as 1,250.
    """
    if text.lstrip().startswith("="):
        return Numeral(*read_arithmetic(text.strip(), place), written=" ".join(text.split()))
    if (parts := _split(text)) is None:
        return None
    sign, digits, exponent, unit = parts
    if digits.isdigit() and not exponent and (under := re.fullmatch("/ ?([1-9][0-9]*)", unit)):
        return Numeral(int(sign + digits) / int(under[1]), "")
    mark = _decimal_mark(digits)
    if not mark and (lone := [char for char in digits if char in ".,"]):
        mark = _settle(text, digits, lone[0], marks, doubt_points, place)
    whole, _, fraction = digits.partition(mark) if mark else (digits, "", "")
    if not (whole.isdigit() or not whole or _GROUPED.fullmatch(whole)) or not (
        fraction.isdigit() or not fraction
    ):
        return None
    return Numeral(float(f"{sign}{re.sub('[^0-9]', '', whole) or 0}.{fraction}{exponent}"), unit)


def _settle(
    text: str, digits: str, found: str, marks: frozenset[str], doubt_points: bool, place: Place
) -> str:
    # A point beside decimal commas is more often a stray decimal point than a thousands mark, so it is not assumed.
    if (
        marks == {found}
        or (found == "." and "," not in marks and not doubt_points)
        or not _GROUPED.fullmatch(digits)
    ):
        return found
    if found == "," and marks == {"."}:
        return "."
    readings = f"{digits.replace(found, '')} or {float(digits.replace(found, '.')):g}"
    raise InputError(
        f"{quoted(text)} is ambiguous: the {'comma' if found == ',' else 'point'} could mark thousands or decimals.",
        place,
        f"Write {readings}.",
    )
