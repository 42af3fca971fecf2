"""The unit that a cell's number format shows, such as a percentage or 0 "kip"."""

import re
from functools import lru_cache
from typing import Any

from clausegraph.importers.sheets.numerals import Numeral, looks_like_unit

_FORMAT_PART = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(.)')


def as_shown(value: Any, number_format: str) -> Any:
    if type(value) not in (int, float) or not abs(value) < 1e100:
        return value
    scale, unit = unit_of(number_format)
    return Numeral(float(f"{value * scale:.15g}"), unit) if unit else value


@lru_cache(maxsize=256)
def unit_of(number_format: str) -> tuple[int, str]:
    """The factor from the stored value to the one shown, and its unit."""
    parts = _FORMAT_PART.findall(number_format.partition(";")[0])
    code = "".join(plain for _, _, plain in parts).strip()
    if "%" in code:
        return 100, "%"
    words = "".join(quoted or escaped for quoted, escaped, _ in parts).strip()
    # A trailing comma shows thousands, so the words are not the unit of the value itself.
    return 1, words if looks_like_unit(words) and words != "-" and not code.endswith(",") else ""
