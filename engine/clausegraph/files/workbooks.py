"""Writing xlsx, with users' text kept as text."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Any

from clausegraph.extras import require


@contextmanager
def new_workbook(target: Any, streaming: bool = False) -> Iterator[Any]:
    xlsxwriter = require("xlsxwriter", "Writing a workbook")
    options = {
        "constant_memory" if streaming else "in_memory": True,
        "strings_to_formulas": False,
        "strings_to_urls": False,
    }

    class PlainSheet(xlsxwriter.worksheet.Worksheet):  # type: ignore[name-defined,misc]
        def __init__(self) -> None:
            super().__init__()
            # Whatever the options, the library would take "{=...}" for an array formula.
            self.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell) if cell[2] else None)

    workbook = xlsxwriter.Workbook(target, options)
    workbook.worksheet_class = PlainSheet
    # A fixed date makes the same input give the same bytes.
    workbook.set_properties({"created": datetime(2000, 1, 1)})
    yield workbook
    try:
        workbook.close()
    except xlsxwriter.exceptions.FileCreateError as error:
        raise error.args[0] from None
