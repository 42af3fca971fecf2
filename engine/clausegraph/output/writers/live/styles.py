"""Cell formats."""

import math
from typing import Any

from clausegraph.output.writers.live.formula import UNLIMITED
from clausegraph.output.writers.live.quantity import Plain

_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14},
    "heading": {"bold": True, "font_size": 12},
    "text": {"text_wrap": True},
    "alert": {"bold": True, "font_color": "#B00020"},
    "note": {"font_color": "#595959", "align": "left", "indent": 1},
    "header": {"bold": True, "text_wrap": True, "bottom": 1, "bg_color": "#E8EDF2"},
    "value_header": {"bold": True, "text_wrap": True, "bottom": 1, "bg_color": "#E8EDF2", "align": "right"},
    "unit_header": {"bold": True, "bottom": 1, "bg_color": "#E8EDF2", "align": "left", "indent": 1},
    "unit": {"align": "left", "indent": 1},
    "table": {"align": "left", "text_wrap": True},
    "value": {"align": "right", "text_wrap": True},
    "target": {"align": "right", "text_wrap": True, "bold": True},
    "fixed": {"align": "right", "text_wrap": True, "font_color": "#595959"},
    "input": {
        "align": "right",
        "text_wrap": True,
        "font_color": "#0000C0",
        "bg_color": "#FFF6CC",
        "border": 1,
        "border_color": "#BFBFBF",
    },
}


class Styles:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.invalid = workbook.add_format({"bg_color": "#FFB3B3"})
        self._made: dict[tuple[str, str], Any] = {}

    def get(self, name: str, number_format: str = "General") -> Any:
        if (name, number_format) not in self._made:
            properties = {"valign": "top", "num_format": number_format, **_STYLES[name]}
            self._made[name, number_format] = self.workbook.add_format(properties)
        return self._made[name, number_format]


def number_format(values: list[Plain]) -> str:
    """About four figures at the calculated size, with a decimal to spare for a change."""
    numbers = [abs(value) for value in values if not isinstance(value, bool | str)]
    if any(isinstance(value, bool) for value in values):
        # LibreOffice would otherwise show some conditions as 0 or 1.
        return '"TRUE";"TRUE";"FALSE"'
    largest = max((number for number in numbers if 0 < number < UNLIMITED), default=1)
    decimals = min(max(3 - math.floor(math.log10(largest)), 1), 8)
    return f'[>={UNLIMITED:.0E}]"no limit";0.{"0" * decimals}'
