"""The probability that a hazard table states, as a percentage in 50 years, however it is worded."""

import math
import re

from clausegraph.files.words import folded
from clausegraph.importers.sheets.grids import Grid, Heading, Row

UNCLEAR = -1.0
_YEARS = 50
_PERCENT = re.compile(
    r"(?<![0-9.,])([0-9.,]{1,8}) ?%[^%0-9]{0,40}(?:/|\bin|\ben) ?50\b|50 (?:years|ans) \(%\)\W{1,3}([0-9.]{1,8})",
    re.IGNORECASE,
)
_RETURN_PERIOD = re.compile(
    r"(?:return period|de retour|\b1[- ]in)[^0-9]{1,15}([0-9][0-9, ]?[0-9]{1,3})\b"
    r"|\b([0-9][0-9,]{1,4})[- ]?(?:years?|yr)[- ]return",
    re.IGNORECASE,
)


def number(text: str) -> float:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return UNCLEAR


def _of_return_period(years: float) -> float:
    return float(round(100 * -math.expm1(-_YEARS / years))) if years > 0 else UNCLEAR


def is_heading(text: str) -> bool:
    return folded(text).startswith(("poe", "probabilit", "annual", "return period", "periode de retour"))


def in_cell(grid: Grid, row: Row, heading: Heading) -> float:
    text, words = grid.text(row, heading), folded(heading.text)
    if "return" in words or "retour" in words:
        return _of_return_period(number(re.sub("[^0-9]", "", text.rpartition("/")[2])))
    match = re.match(r"[0-9.,]*", text)
    value = number(match[0] if match else "")
    return (
        _of_return_period((100 if "%" in text + heading.text else 1) / value)
        if "annu" in words and value
        else value
    )


def in_notes(grid: Grid) -> float | None:
    """What the titles and footnotes state: None if nothing, and UNCLEAR if several."""
    text = " ".join(
        str(cell)
        for row, cells in grid.sheet.rows
        for cell in cells
        if row < grid.header_row or (row > grid.header_row and isinstance(cell, str))
    )
    stated = {number("".join(found)) for found in _PERCENT.findall(text)} | {
        _of_return_period(number(re.sub("[, ]", "", "".join(found))))
        for found in _RETURN_PERIOD.findall(text)
    }
    return UNCLEAR if len(stated) > 1 else next(iter(stated), None)
