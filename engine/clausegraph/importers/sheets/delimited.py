"""CSV files, with any usual delimiter."""

import csv
import io
from collections.abc import Iterator

from clausegraph import limits
from clausegraph.errors import InputError, Place
from clausegraph.importers.sheets.model import (
    HEAD_ROWS,
    Body,
    Rows,
    Sheet,
    filled_rows,
    table_title,
    too_many_cells,
)


def delimited_sheets(text: str, file: str) -> list[Sheet]:
    """One sheet; or one for each table, where an export puts several in a file."""
    first, _, rest = text.partition("\n")
    declared = first.strip('"')[4:5] if first.strip('"').lower().startswith("sep=") else ""
    if declared:
        text = f"\n{rest}"
    delimiter = declared or max("\t;,|", key=lambda each: _regularity(text[:50_000], each))
    rows = list(filled_rows(_records(text, delimiter, file)))
    starts = [index for index, (_, cells) in enumerate(rows) if table_title(cells)]
    if len(starts) < 2:
        return [_sheet(file, "", rows, delimiter)]
    sheets = []
    for start, begin, end in zip(starts, [0, *starts[1:]], [*starts[1:], len(rows)], strict=True):
        sheets.append(_sheet(file, table_title(rows[start][1]), rows[begin:end], delimiter))
    return sheets


def _sheet(file: str, name: str, rows: Rows, delimiter: str) -> Sheet:
    return Sheet(file, name, rows[:HEAD_ROWS], lambda: Body(rows), delimiter)


def _records(text: str, delimiter: str, file: str) -> Iterator[tuple[int, list[str]]]:
    cells = lines = 0
    try:
        reader = csv.reader(
            io.StringIO(text), delimiter=delimiter, strict=False, skipinitialspace=delimiter != "\t"
        )
        for number, row in enumerate(reader, start=1):
            cells += len(row) + 1
            if cells > limits.TABLE_CELLS:
                raise too_many_cells(Place(file))
            if reader.line_num > lines + 1 and _holds_rows(row, delimiter):
                cause = f"A quotation mark joins the lines from here to line {reader.line_num} into one row."
                raise InputError(cause, Place(file, lines + 1), "Remove the mark, or close it on this line.")
            lines = reader.line_num
            yield number, row
    except (csv.Error, ValueError) as error:
        raise InputError(
            f"This is not valid CSV: {error}.", Place(file, lines + 1), "Check its quotes."
        ) from None


def _holds_rows(row: list[str], delimiter: str) -> bool:
    """Whether a cell of several lines has swallowed rows, as after a ditto mark or an unclosed quote."""
    for index, cell in enumerate(row):
        for line in cell.split("\n")[1:]:
            parts = line.split(delimiter)
            has_number = any(part.strip()[:1].isdigit() for part in parts[1:])
            if len(parts) > max(index, 1) or (has_number and len(parts) > 2):
                return True
    return False


def _regularity(sample: str, delimiter: str) -> tuple[bool, int]:
    """How well a delimiter fits: whether it splits a row of words, as a header is, and how many rows alike."""
    try:
        rows = [row for row in csv.reader(io.StringIO(sample), delimiter=delimiter) if len(row) > 1]
    except csv.Error:
        return False, 0
    widths = [len(row) for row in rows]
    headers = {len(row) for row in rows if sum(any(map(str.isalpha, cell)) for cell in row) > 1}
    return bool(headers), max(map(widths.count, headers or widths), default=0)
