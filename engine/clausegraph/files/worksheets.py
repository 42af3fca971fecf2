"""What a worksheet shows but its bare values do not: units in number formats, merged cells and hidden rows."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from clausegraph.files.numerals import Numeral, looks_like_unit

_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(.)')
# openpyxl's streaming reader, which bounds memory, reports neither of these.
_MERGE = re.compile(rb'mergeCell ref="([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"')
_HIDDEN = re.compile(rb'<(?:\w+:)?row r="([0-9]{1,7})"[^<>]{0,300} hidden="(?:1|true)"')


def shown_rows(values: Any, formulas: Any) -> Iterator[tuple[int, list[Any]]]:
    """A formula with no saved value is kept as its text, so that it is refused and not taken for a blank."""
    for sheet in (values, formulas):
        sheet.reset_dimensions()
    pairs = zip(values.iter_rows(), formulas.iter_rows(values_only=True), strict=False)
    for number, (saved, written) in enumerate(pairs, start=1):
        cells = zip(saved, written, strict=False)
        yield number, [formula if cell.value is None else _shown(cell) for cell, formula in cells]


def _shown(cell: Any) -> Any:
    if type(cell.value) not in (int, float) or not abs(cell.value) < 1e100:
        return cell.value
    scale, unit = _unit_of(cell.number_format)
    return Numeral(float(f"{cell.value * scale:.15g}"), unit) if unit else cell.value


@lru_cache(maxsize=256)
def _unit_of(number_format: str) -> tuple[int, str]:
    parts = _FORMAT_PART.findall(number_format.partition(";")[0])
    code = "".join(plain for _, _, plain in parts).strip()
    if "%" in code:
        return 100, "%"
    words = "".join(quoted or escaped for quoted, escaped, _ in parts).strip()
    # A trailing comma shows thousands, so the words are not the unit of the value itself.
    return 1, words if looks_like_unit(words) and words != "-" and not code.endswith(",") else ""


def merged_down(xml: bytes) -> frozenset[str]:
    """The first cell, such as D2, of each merge over several rows."""
    return frozenset((column + top).decode() for column, top, bottom in _MERGE.findall(xml) if top != bottom)


def hidden_rows(xml: bytes) -> frozenset[int]:
    return frozenset(map(int, _HIDDEN.findall(xml)))
