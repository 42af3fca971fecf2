"""Excel workbooks. calamine reads the values, and only a sheet that is needed is read to its end."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cached_property, partial
from typing import Any
from xml.etree import ElementTree

from clausegraph import limits
from clausegraph.errors import InputError, Place
from clausegraph.extras import require
from clausegraph.importers.sheets import markup
from clausegraph.importers.sheets.model import (
    HEAD_ROWS,
    Body,
    Sheet,
    column_index,
    filled_rows,
    too_many_cells,
)

_WORKBOOK, _RELATIONS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
_NEEDED_PARTS = ("workbook.xml", ".rels", "sharedstrings.xml", "styles.xml", "[content_types].xml")
_ROW_END = re.compile(rb"</(\w+:|)row>")
_VALUE_END = re.compile(rb"</(?:\w+:)?(?:v|is)>")
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})([0-9]{1,7})"[^<>]*(?<!/)>')
_CHUNK = 32_768
# Blank cells between filled ones cost less than filled ones do.
_SPAN = 3 * limits.TABLE_CELLS


def xlsx_sheets(content: bytes, file: str) -> list[Sheet]:
    return _Workbook(content, file).sheets()


class _Workbook:
    def __init__(self, content: bytes, file: str) -> None:
        self.content, self.file = content, file
        self.archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(item.file_size for item in self.archive.infolist()) > limits.WORKBOOK_BYTES:
            cause = f"The workbook expands to over {limits.WORKBOOK_BYTES // 10**6} MB."
            raise InputError(cause, Place(file), "Copy the tables that are needed to a new one.")
        self.index = self.part(_WORKBOOK)

    def part(self, path: str) -> ElementTree.Element:
        return ElementTree.fromstring(markup.without_entities(self.archive.read(path)))

    def sheets(self) -> list[Sheet]:
        listed = list(self.listed())
        heads = _opened(self.abridged({path: name for name, path, _ in listed}))
        sheets = []
        for name, path, is_hidden in listed:
            head = list(filled_rows(_numbered(heads, name)))
            sheets.append(Sheet(self.file, name, head, partial(self.body, name, path), is_hidden=is_hidden))
        return sheets

    def listed(self) -> Iterator[tuple[str, str, bool]]:
        """Each worksheet's name, its path in the archive, and whether it is hidden."""
        paths = {}
        for relation in self.part(_RELATIONS):
            if relation.attrib["Type"].endswith("/worksheet"):
                target = posixpath.join("/xl", relation.attrib["Target"])
                paths[relation.attrib["Id"]] = posixpath.normpath(target).lstrip("/")
        for sheet in self.index.iterfind("{*}sheets/{*}sheet"):
            identity = next(value for key, value in sheet.items() if key.endswith("}id"))
            if identity in paths:
                yield sheet.attrib["name"], paths[identity], sheet.get("state", "visible") != "visible"

    def abridged(self, names: dict[str, str]) -> bytes:
        """A copy with only the first rows of each sheet, since calamine reads a sheet whole or not at all."""
        with zipfile.ZipFile(copy := io.BytesIO(), "w") as archive:
            for path in dict.fromkeys(self.archive.namelist()):
                if path in names:
                    xml = self.first_rows(path)
                    self.require_modest(xml, names[path])
                    archive.writestr(path, xml)
                elif path.lower().endswith(_NEEDED_PARTS):
                    archive.writestr(path, self.archive.read(path))
        return copy.getvalue()

    def first_rows(self, path: str) -> bytes:
        xml, start, filled = bytearray(), 0, 0
        with self.archive.open(path) as stream:
            while chunk := stream.read(max(_CHUNK, len(xml))):
                xml += chunk
                for end in _ROW_END.finditer(bytes(xml), start):
                    filled += bool(_VALUE_END.search(xml, start, end.end()))
                    start = end.end()
                    if filled == HEAD_ROWS:
                        return bytes(xml[:start]) + b"</%bsheetData></%bworksheet>" % (end[1], end[1])
        return bytes(xml)

    def require_modest(self, xml: bytes, name: str) -> None:
        """Counted in the text, since calamine would first set aside room for the whole rectangle."""
        place = Place(self.file, None, f"sheet {name}")
        if xml.count(b"</c>") + xml.count(b":c>") > limits.TABLE_CELLS:
            raise too_many_cells(place)
        columns, last_row = set(), 0
        for letters, row in _FILLED_CELL.findall(xml):
            columns.add(letters)
            last_row = max(last_row, int(row))
        width = max((column_index(letters.decode()) + 1 for letters in columns), default=0)
        if width * last_row > _SPAN:
            cause = f"The sheet's cells reach over {width} columns and {last_row} rows."
            raise InputError(cause, place, "Clear any stray cell far from the table.")

    @cached_property
    def whole(self) -> Any:
        return _opened(self.content)

    @cached_property
    def settings(self) -> markup.Settings:
        has_styles = "xl/styles.xml" in self.archive.namelist()
        return markup.read_settings(self.index, self.part("xl/styles.xml") if has_styles else None)

    def body(self, name: str, path: str) -> Body:
        xml = self.archive.read(path)
        self.require_modest(xml, name)
        return markup.marked_body(dict(_numbered(self.whole, name)), xml, self.settings)


def _opened(content: bytes) -> Any:
    calamine = require("python_calamine", "Reading a workbook")
    return calamine.CalamineWorkbook.from_filelike(io.BytesIO(content))


def _numbered(workbook: Any, name: str) -> Iterator[tuple[int, list[Any]]]:
    return enumerate(workbook.get_sheet_by_name(name).to_python(skip_empty_area=False), start=1)
