"""What a worksheet's XML shows but its values do not: formulas, errors, units, merges and hidden cells."""

import io
import math
import re
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, iterparse

from clausegraph import limits
from clausegraph.errors import NOWHERE, InputError
from clausegraph.importers.sheets.arithmetic import worked_out
from clausegraph.importers.sheets.formats import as_shown, unit_of
from clausegraph.importers.sheets.model import Body, Position, Uncalculated, column_index, filled_rows

_MERGE = re.compile(rb"""mergeCell ref=["']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})""")
# Most exported sheets have none of these, and so need no second reading.
_MARKS = (rb"<f[ >/]", rb":f[ >/]", rb"""t=["']e["']""", rb"""hidden=["'][1t]""")
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
_TRUE = ("1", "true")


class Settings(NamedTuple):
    """What holds for a whole workbook."""

    # The number formats that show a unit, by the index of their style.
    unit_formats: dict[str, str]
    # Scripts cannot calculate, so they save a placeholder and ask Excel to calculate on opening.
    awaits_calculation: bool
    is_manual: bool


def without_entities(xml: bytes) -> bytes:
    if b"<!DOCTYPE" in xml:
        raise ValueError("No workbook has a document type.")
    return xml


def read_settings(index: Element, styles: Element | None) -> Settings:
    unit_formats = {}
    if styles is not None:
        codes = dict(_BUILT_IN_FORMATS)
        for each in styles.iterfind("{*}numFmts/{*}numFmt"):
            codes[each.attrib["numFmtId"]] = each.get("formatCode", "")
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            code = codes.get(style.get("numFmtId", ""), "")
            if unit_of(code)[1]:
                unit_formats[str(number)] = code
    found = index.find("{*}calcPr")
    calculation = {} if found is None else found.attrib
    return Settings(
        unit_formats, calculation.get("fullCalcOnLoad") in _TRUE, calculation.get("calcMode") == "manual"
    )


def marked_body(values: dict[int, list[Any]], xml: bytes, settings: Settings) -> Body:
    """`values` holds the bare values, by row number."""
    body = Body()
    for letters, top, bottom in _MERGE.findall(xml):
        if top != bottom:
            body.merged_down.add((int(top), column_index(letters.decode())))
    marks = list(_MARKS)
    if settings.unit_formats:
        marks.append(rb""" s=["'](?:%b)["']""" % "|".join(settings.unit_formats).encode())
    if any(re.search(mark, xml) for mark in marks):
        _apply_marks(values, xml, settings, body)
    body.rows = list(filled_rows(sorted(values.items())))
    return body


def _apply_marks(values: dict[int, list[Any]], xml: bytes, settings: Settings, body: Body) -> None:
    saved: dict[Position, str | None] = {}
    for (number, column), cell in _cells(xml, body):
        formula, text = cell.findtext("{*}f"), cell.findtext("{*}v")
        number_format = settings.unit_formats.get(cell.get("s", "0"), "")
        if formula is None and cell.get("t") != "e" and not (number_format and text):
            continue
        row = values.setdefault(number, [])
        row.extend([""] * (column + 1 - len(row)))
        if formula is not None and _is_uncalculated(formula, text, cell.get("t"), settings):
            row[column] = Uncalculated(formula)
        elif cell.get("t") == "e":
            # calamine gives an error as a blank, which would pass for a load that is absent.
            row[column] = text or "#ERROR!"
        else:
            row[column] = as_shown(row[column], number_format)
            if formula is not None:
                saved[number, column] = text
    if settings.is_manual or set(saved.values()) == {"0"}:
        body.doubtful = set(saved)


def _cells(xml: bytes, body: Body) -> Iterator[tuple[Position, Element]]:
    """Each cell with its position. Hidden rows and columns are noted on the way."""
    number = 0
    for _, element in iterparse(io.BytesIO(without_entities(xml))):
        is_hidden = element.get("hidden") in _TRUE
        if is_hidden and element.tag.endswith("}col"):
            last = min(int(element.attrib["max"]), limits.TABLE_COLUMNS)
            body.hidden_columns.update(range(int(element.attrib["min"]) - 1, last))
        elif element.tag.endswith("}row"):
            # A row or cell with no address follows the one before.
            number, column = int(element.get("r", number + 1)), -1
            if is_hidden:
                body.hidden_rows.add(number)
            for cell in element:
                letters = cell.get("r", "").rstrip("0123456789")[:3]
                column = column_index(letters) if letters else column + 1
                yield (number, column), cell
            element.clear()


def _is_uncalculated(formula: str, saved: str | None, kind: str | None, settings: Settings) -> bool:
    if not saved:
        # Excel saves the result of =IF(A1, 5, "") as empty text.
        return saved is None or kind != "str" or settings.awaits_calculation
    if saved not in ("0", "0.0"):
        return False
    try:
        return not math.isclose(worked_out(formula, NOWHERE), 0, abs_tol=1e-12)
    except InputError:
        return settings.awaits_calculation
