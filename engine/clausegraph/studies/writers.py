"""Streams a study's rows to CSV, Parquet or xlsx."""

import csv
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import numpy as np

from clausegraph.evaluation.values import Array
from clausegraph.extras import require
from clausegraph.studies.results import Chunk, Coded

XLSX_ROWS = 1_048_575
_MOST_WAITING = 4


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


def _arrow_column(arrow: Any, column: Any) -> Any:
    """It shares the array's memory."""

    def plain(data: Array, known: Array | None) -> Any:
        validity = None
        if known is not None and not known.all():
            validity = arrow.py_buffer(np.packbits(known, bitorder="little"))
        buffers = [validity, arrow.py_buffer(np.ascontiguousarray(data))]
        return arrow.Array.from_buffers(arrow.from_numpy_dtype(data.dtype), len(data), buffers)

    if not isinstance(column, Coded):
        return plain(column, ~np.isnan(column) if column.dtype.kind == "f" else None)
    labels = list(column.labels)
    known = column.codes != labels.index("") if "" in labels else None
    return arrow.DictionaryArray.from_arrays(plain(column.codes, known), labels, safe=False)


def arrow_table(chunk: Chunk) -> Any:
    arrow = require("pyarrow", "Writing Parquet")
    return arrow.table({name: _arrow_column(arrow, column) for name, column in chunk.items()})


def parquet_options(schema: Any) -> dict[str, Any]:
    texts = [field.name for field in schema if hasattr(field.type, "index_type")]
    return {"use_dictionary": texts, "store_schema": False}


def write_parquet(chunks: Iterable[Chunk], path: Path) -> None:
    """Chunks are written, in order, on another thread while the next ones are computed."""
    parquet = require("pyarrow.parquet", "Writing Parquet")
    with ExitStack() as stack:
        waiting: deque[Future[None]] = deque()
        for index, table in enumerate(map(arrow_table, chunks)):
            if index == 0:
                options = parquet_options(table.schema)
                writer = stack.enter_context(parquet.ParquetWriter(path, table.schema, **options))
                thread = ThreadPoolExecutor(1)
                # However this ends, the thread stops before the file is closed.
                stack.callback(thread.shutdown, cancel_futures=True)
            waiting.append(thread.submit(writer.write_table, table))
            if len(waiting) > _MOST_WAITING:
                waiting.popleft().result()
        for each in waiting:
            each.result()


WRITERS = {".csv": write_csv, ".parquet": write_parquet, ".xlsx": write_xlsx}
