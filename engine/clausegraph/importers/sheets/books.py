"""Opens a file of tables, whatever its format."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from clausegraph.errors import ClausegraphError, InputError, Place, listing
from clausegraph.files.text import decode
from clausegraph.importers.sheets.delimited import delimited_sheets
from clausegraph.importers.sheets.model import Body, Sheet


def open_sheets(content: bytes, file: str) -> list[Sheet]:
    """The sheets that hold something."""
    if content.startswith(b"PK\3\4"):
        from clausegraph.importers.sheets.xlsx import xlsx_sheets as read
    elif content.startswith(b"\xd0\xcf\x11\xe0"):
        from clausegraph.importers.sheets.xls import xls_sheets as read
    else:
        return delimited_sheets(decode(content, Place(file)), file)
    with _unreadable_refused(file):
        sheets = read(content, file)
    if not any(sheet.head for sheet in sheets):
        raise InputError(
            f"The sheets {listing(sheet.name for sheet in sheets)} are empty.", Place(file), "Fill one in."
        )
    return [replace(sheet, load=_guarded(sheet.load, file)) for sheet in sheets if sheet.head]


def _guarded(load: Callable[[], Body], file: str) -> Callable[[], Body]:
    def guarded() -> Body:
        with _unreadable_refused(file):
            return load()

    return guarded


@contextmanager
def _unreadable_refused(file: str) -> Iterator[None]:
    try:
        yield
    except (ClausegraphError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        # The libraries pass on whatever their zip and XML readers raise, and a panic in Rust is no Exception.
        raise InputError(
            f"This is not a readable Excel workbook ({type(error).__name__}).",
            Place(file),
            "Save it again from Excel, as .xlsx with no password.",
        ) from None
