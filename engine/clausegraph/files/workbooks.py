"""Writing xlsx, with users' text kept as text."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import datetime
from tempfile import TemporaryDirectory
from typing import Any

from clausegraph.extras import require


@contextmanager
def new_workbook(target: Any, streaming: bool = False) -> Iterator[Any]:
    xlsxwriter = require("xlsxwriter", "Writing a workbook")
    options: dict[str, object] = {
        "constant_memory" if streaming else "in_memory": True,
        "strings_to_formulas": False,
        "strings_to_urls": False,
    }

    class PlainSheet(xlsxwriter.worksheet.Worksheet):  # type: ignore[name-defined,misc]
        def __init__(self) -> None:
            super().__init__()
            # Whatever the options, the library would take "{=...}" for an array formula.
            self.add_write_handler(str, lambda sheet, *cell: sheet.write_string(*cell) if cell[2] else None)

    with ExitStack() as cleanup:
        if streaming:
            # Rows wait in temporary files, which the library leaves behind if it is stopped.
            options["tmpdir"] = cleanup.enter_context(TemporaryDirectory(ignore_cleanup_errors=True))
        workbook = xlsxwriter.Workbook(target, options)
        cleanup.callback(_close_row_files, workbook)
        workbook.worksheet_class = PlainSheet
        # A fixed date makes the same input give the same bytes.
        workbook.set_properties({"created": datetime(2000, 1, 1)})
        yield workbook
        try:
            workbook.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None


def _close_row_files(workbook: Any) -> None:
    """Windows cannot remove a file that is open."""
    for sheet in workbook.worksheets():
        if sheet.row_data_fh:
            sheet.row_data_fh.close()
