"""Excel 97-2003 workbooks, which older versions of ETABS write.

xlrd reads these, since calamine shows neither their errors, their hidden rows nor their number formats.
"""

import io
from functools import partial
from typing import Any

from clausegraph import limits
from clausegraph.errors import Place
from clausegraph.extras import require
from clausegraph.importers.sheets.formats import as_shown
from clausegraph.importers.sheets.model import HEAD_ROWS, Body, Sheet, filled_rows, too_many_cells


def xls_sheets(content: bytes, file: str) -> list[Sheet]:
    xlrd = require("xlrd", "Reading an .xls workbook")
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    sheets = []
    for sheet in book.sheets():
        head = []
        for row in filled_rows((index + 1, sheet.row_values(index)) for index in range(sheet.nrows)):
            head.append(row)
            if len(head) == HEAD_ROWS:
                break
        load = partial(_body, xlrd, sheet, file)
        sheets.append(Sheet(file, sheet.name, head, load, is_hidden=bool(sheet.visibility)))
    return sheets


def _body(xlrd: Any, sheet: Any, file: str) -> Body:
    if sum(map(sheet.row_len, range(sheet.nrows))) > limits.TABLE_CELLS:
        raise too_many_cells(Place(file, None, f"sheet {sheet.name}"))
    rows = (
        (index + 1, [_shown(xlrd, sheet.book, cell) for cell in sheet.row(index)])
        for index in range(sheet.nrows)
    )
    return Body(
        list(filled_rows(rows)),
        merged_down={(top + 1, left) for top, end, left, _ in sheet.merged_cells if end > top + 1},
        hidden_rows={index + 1 for index, row in sheet.rowinfo_map.items() if row.hidden},
        hidden_columns={index for index, column in sheet.colinfo_map.items() if column.hidden},
    )


def _shown(xlrd: Any, book: Any, cell: Any) -> Any:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#ERROR!")
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_DATE:
        return xlrd.xldate_as_datetime(cell.value, book.datemode)
    style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
    return as_shown(cell.value, getattr(style, "format_str", None) or "")
