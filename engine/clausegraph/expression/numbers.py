"""How values are printed."""

import json
import math
from collections.abc import Mapping
from typing import Any

DIGITS = 4
SUPPLIED_DIGITS = 7


def format_number(value: float, digits: int = DIGITS) -> str:
    """Round to significant figures, but never short of the units digit, and drop trailing zeros."""
    if value == 0 or not math.isfinite(value):
        return {0: "0", -math.inf: "-oo"}.get(value, "oo")
    magnitude = math.floor(math.log10(abs(value)))
    if not -7 < magnitude < 12:
        return f"{value:.{digits}g}"
    # Twelve figures first, so that values that differ only in their last bit round alike.
    text = f"{float(f'{value:.12g}') if digits < 12 else value:.{max(digits - 1 - magnitude, 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def literal(value: Any, digits: int = DIGITS) -> str:
    """A value as it would be written in an expression."""
    if isinstance(value, bool):
        return str(value)
    if isinstance(value, str | list):
        return json.dumps(value, ensure_ascii=False)
    return format_number(value, digits)


def shown(value: Any, words: Mapping[str, float] | None = None, digits: int = DIGITS) -> str:
    """A value as a reader sees it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(map(str, value)) or "none"
    if isinstance(value, str):
        return value
    word = next((word for word, meaning in (words or {}).items() if meaning == value), "")
    return word or format_number(value, digits)
