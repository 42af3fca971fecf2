"""A CSV file or a worksheet, as a grid of cells."""

import csv
import io
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place, listing, quoted, suggest
from clausegraph.extras import require
from clausegraph.files.text import decode, read_bytes
from clausegraph.files.worksheets import hidden_rows, merged_down, shown_rows


@dataclass(frozen=True)
class Sheet:
    """Each row has its number as a spreadsheet shows it. Cells are trimmed text, or a workbook's own values."""

    file: str
    name: str
    rows: list[tuple[int, list[Any]]]
    delimiter: str = ""
    merged_down: frozenset[str] = frozenset()
    hidden_rows: frozenset[int] = frozenset()

    def place(self, row: int | None = None, column: int | None = None) -> Place:
        parts = [f"sheet {self.name}"] if self.name else []
        if row is not None:
            parts.append(f"row {row}" if column is None else f"cell {column_letters(column)}{row}")
        return Place(self.file, None, ", ".join(parts))


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def read_sheets(path: Path) -> list[Sheet]:
    return parse_sheets(read_bytes(path), str(path))


def parse_sheets(content: bytes, file: str) -> list[Sheet]:
    if content.startswith(b"PK\3\4"):
        return _workbook(content, file)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(
            "This is an old or encrypted Excel file.", Place(file), "Save it as .xlsx, with no password."
        )
    return [_delimited(decode(content, Place(file)), file)]


def sheet_named(sheets: list[Sheet], name: str, place: Place) -> Sheet:
    found = [sheet for sheet in sheets if sheet.name.casefold().strip() == name.casefold().strip()]
    if not found:
        fix = (
            suggest(name, [sheet.name for sheet in sheets])
            if sheets[0].name
            else "A CSV file has none: remove sheet."
        )
        raise InputError(f"{sheets[0].file} has no sheet {quoted(name)}.", place, fix)
    return found[0]


def _delimited(text: str, file: str) -> Sheet:
    first, _, rest = text.partition("\n")
    declared = first.strip('"')[4:5] if first.strip('"').lower().startswith("sep=") else ""
    if declared:
        text = f"\n{rest}"
    delimiter = declared or max("\t;,|", key=lambda each: _regularity(text[:50_000], each))
    reader = csv.reader(
        io.StringIO(text), delimiter=delimiter, strict=False, skipinitialspace=delimiter != "\t"
    )
    try:
        rows = list(_bounded(enumerate(reader, start=1), file))
    except (csv.Error, ValueError) as error:
        raise InputError(
            f"This is not valid CSV: {error}.", Place(file, reader.line_num), "Check its quotes."
        ) from None
    return Sheet(file, "", rows, delimiter)


def _regularity(sample: str, delimiter: str) -> tuple[bool, int]:
    """How well a delimiter fits: whether it splits a row of words, as a header is, and how many rows alike."""
    try:
        rows = [row for row in csv.reader(io.StringIO(sample), delimiter=delimiter) if len(row) > 1]
    except csv.Error:
        return False, 0
    widths = [len(row) for row in rows]
    headers = {len(row) for row in rows if sum(any(map(str.isalpha, cell)) for cell in row) > 1}
    return bool(headers), max(map(widths.count, headers or widths), default=0)


def _bounded(rows: Iterator[tuple[int, Any]], file: str) -> Iterator[tuple[int, list[Any]]]:
    """The rows that hold something."""
    cells = 0
    for number, row in rows:
        cells += len(row) + 1
        if cells > limits.TABLE_CELLS:
            raise InputError(
                f"The table has over {limits.TABLE_CELLS} cells.", Place(file), "Remove what is not needed."
            )
        trimmed = [_trimmed(cell) for cell in row]
        while trimmed and trimmed[-1] == "":
            trimmed.pop()
        if trimmed:
            yield number, trimmed


def _trimmed(cell: Any) -> Any:
    if isinstance(cell, str):
        return " ".join(cell.replace("\ufeff", "").replace("\u200b", "").split())
    return "" if cell is None else cell


def _workbook(content: bytes, file: str) -> list[Sheet]:
    openpyxl = require("openpyxl", "Reading a workbook")
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(item.file_size for item in archive.infolist()) > limits.WORKBOOK_BYTES:
            cause = f"The workbook expands to over {limits.WORKBOOK_BYTES // 10**6} MB."
            raise InputError(cause, Place(file), "Copy the tables that are needed to a new one.")
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=saved)
                for saved in (True, False)
            )
            sheets = []
            for sheet in values.worksheets:
                rows = list(_bounded(shown_rows(sheet, formulas[sheet.title]), file))
                xml = archive.read(sheet._worksheet_path)
                sheets.append(Sheet(file, sheet.title, rows, "", merged_down(xml), hidden_rows(xml)))
    except InputError:
        raise
    except Exception as error:
        # openpyxl passes on whatever its zip and XML readers raise.
        raise InputError(
            f"This is not a readable .xlsx workbook ({type(error).__name__}).",
            Place(file),
            "Save it again from Excel.",
        ) from None
    if not any(sheet.rows for sheet in sheets):
        raise InputError(
            f"The sheets {listing(sheet.name for sheet in sheets)} are empty.", Place(file), "Fill one in."
        )
    return [sheet for sheet in sheets if sheet.rows]
