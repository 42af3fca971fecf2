"""Streams a study's rows to CSV, Parquet or xlsx."""

import csv
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from clausegraph.extras import require
from clausegraph.studies.results import Chunk, Coded

XLSX_ROWS = 1_048_575


def _rows(chunk: Chunk, text: Callable[[str], str]) -> Iterator[tuple[Any, ...]]:
    """Plain rows, with None where there is no value."""
    columns = []
    for column in chunk.values():
        if isinstance(column, Coded):
            labels = np.array([text(label) or None for label in column.labels], object)
            columns.append(labels.take(column.codes).tolist())
        else:
            cells = column.astype(object)
            cells[~np.isfinite(column)] = None
            columns.append(cells.tolist())
    return zip(*columns, strict=True)


def _inert(text: str) -> str:
    """A spreadsheet would run a CSV cell that starts like a formula."""
    return f"'{text}" if text.startswith(("=", "+", "-", "@", "\t", "\r")) else text


def write_csv(chunks: Iterable[Chunk], path: Path) -> None:
    # Excel needs the mark to read accents.
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        for index, chunk in enumerate(chunks):
            writer.writerows([list(chunk)] if index == 0 else [])
            writer.writerows(_rows(chunk, _inert))


def write_xlsx(chunks: Iterable[Chunk], path: Path) -> None:
    from clausegraph.files.workbooks import new_workbook

    with new_workbook(path, streaming=True) as workbook:
        sheet, written = workbook.add_worksheet("Study"), 0
        for chunk in chunks:
            if not written:
                sheet.set_column(0, len(chunk) - 1, 16)
                sheet.write_row(0, 0, list(chunk), workbook.add_format({"bold": True}))
                sheet.freeze_panes(1, 0)
            for row in _rows(chunk, str):
                written += 1
                sheet.write_row(written, 0, row)
            sheet.autofilter(0, 0, written, len(chunk) - 1)


def write_parquet(chunks: Iterable[Chunk], path: Path) -> None:
    arrow, parquet = (require(name, "Writing Parquet") for name in ("pyarrow", "pyarrow.parquet"))

    def column_of(column: Any) -> Any:
        if not isinstance(column, Coded):
            return arrow.array(column, from_pandas=True)
        labels = list(column.labels)
        blank = np.array([not label for label in labels]).take(column.codes)
        return arrow.DictionaryArray.from_arrays(
            arrow.array(column.codes.astype(np.int32), mask=blank), labels
        )

    writer = None
    try:
        for chunk in chunks:
            table = arrow.table({name: column_of(column) for name, column in chunk.items()})
            texts = [name for name, column in chunk.items() if isinstance(column, Coded)]
            writer = writer or parquet.ParquetWriter(
                path, table.schema, use_dictionary=texts, store_schema=False
            )
            writer.write_table(table)
    finally:
        if writer:
            writer.close()


WRITERS = {".csv": write_csv, ".parquet": write_parquet, ".xlsx": write_xlsx}
