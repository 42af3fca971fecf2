"""A document as a Word file, whose equations can be edited."""

import io
import zipfile
from datetime import datetime
from html import escape
from typing import Any

from clausegraph.extras import require
from clausegraph.output.content.model import (
    Document,
    Figures,
    Heading,
    Line,
    Paragraph,
    Table,
    Text,
    inlines,
    is_failure,
)
from clausegraph.output.maths.layout import Math, width
from clausegraph.output.writers.pdf import drawing_width, to_png

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_STRUCTURES = {
    "sub": "<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>",
    "sup": "<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
    "fraction": "<m:f><m:num>{}</m:num><m:den>{}</m:den></m:f>",
    "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
    "mark": "<m:borderBox><m:e>{}</m:e></m:borderBox>",
}
_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_TEXT_WIDTH, _CLAUSE_WIDTH = 510, 76
_GREY, _ACCENT, _RED = "5B6572", "0B5C8F", "A8261B"


def _omml(math: Math) -> str:
    parts = [_omml(part) for part in math.parts]
    if not math.parts:
        is_literal = math.kind == "word" or (math.kind == "sign" and math.text in "()[]|/")
        text = math.text.replace("-", "−") if math.kind == "number" else math.text
        style = "<m:rPr><m:nor/></m:rPr>" * is_literal
        return f'<m:r>{style}{_MATH_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'
    if math.kind == "fence":
        brackets = f'<m:begChr m:val="{math.text[0]}"/><m:endChr m:val="{math.text[1]}"/>'
        return f"<m:d><m:dPr>{brackets}</m:dPr><m:e>{parts[0]}</m:e></m:d>"
    return _STRUCTURES[math.kind].format(*parts) if math.kind in _STRUCTURES else "".join(parts)


def _length(text: Text) -> float:
    return sum(len(part) if isinstance(part, str) else width(part) for part in inlines(text))


class _Writer:
    def __init__(self, document: Document) -> None:
        self.docx = require("docx", "Writing Word")
        self.points = self.docx.shared.Pt
        self.source, self.file = document, self.docx.Document()
        self.size = 8 if document.compact else 10
        self.set_up_styles()
        self.set_up_page()

    def xml(self, tag: str, rest: str = "", content: str = "") -> Any:
        return self.docx.oxml.parse_xml(f"<{tag} {_NAMESPACES} {rest}>{content}</{tag}>")

    def set_up_styles(self) -> None:
        styles = self.file.styles
        styles.add_style("Quiet", 1).base_style = styles["Normal"]
        for name, size, colour, before in (
            ("Normal", self.size, "000000", 0),
            ("Quiet", self.size - 1.5, _GREY, 0),
            ("Heading 1", 13, "000000", 14),
            ("Heading 2", self.size + 1, _ACCENT, 3 if self.source.compact else 10),
            ("Heading 3", self.size, "000000", 8),
        ):
            style = styles[name]
            style.font.name, style.font.size = "Calibri", self.points(size)
            style.font.color.rgb = self.docx.shared.RGBColor.from_string(colour)
            spacing = style.paragraph_format
            spacing.space_before, spacing.space_after = (
                self.points(before),
                self.points(0 if self.source.compact else 2),
            )
            spacing.line_spacing = 1

    def set_up_page(self) -> None:
        section = self.file.sections[0]
        section.left_margin = section.right_margin = self.points(51)
        section.top_margin = section.bottom_margin = self.points(36 if self.source.compact else 54)
        section.header_distance = section.footer_distance = self.points(18 if self.source.compact else 28)
        self.fill(section.header.paragraphs[0], self.source.running, "Quiet")
        footer = self.fill(section.footer.paragraphs[0], self.source.footer, "Quiet")
        for words, field in (("   Page ", "PAGE"), (" of ", "NUMPAGES")):
            footer.add_run(words)
            footer._p.append(self.xml("w:fldSimple", f'w:instr="{field}"', "<w:r><w:t>1</w:t></w:r>"))
        properties = self.file.core_properties
        properties.title, properties.author, properties.comments = self.source.title[:250], "", ""
        properties.created = properties.modified = datetime(2000, 1, 1)

    def fill(self, paragraph: Any, text: Text, style: str = "", bold: bool = False) -> Any:
        if style:
            paragraph.style = self.file.styles[style]
        for part in inlines(text):
            if isinstance(part, Math):
                paragraph._p.append(self.xml("m:oMath", content=_omml(part)))
                # With text beside it, Word keeps an equation in line and does not centre it.
                part = "\u200b"
            run = paragraph.add_run(part)
            if bold or is_failure(text):
                run.bold = True
            if is_failure(text):
                run.font.color.rgb = self.docx.shared.RGBColor.from_string(_RED)
        return paragraph

    def grid(self, widths: list[float]) -> Any:
        table = self.file.add_table(0, len(widths))
        table.autofit = False
        edges = "".join(
            f'<w:{edge} w:val="single" w:sz="4" w:color="D5DAE1"/>' for edge in ("bottom", "insideH")
        )
        layout = table._tbl.tblPr.find(self.docx.oxml.ns.qn("w:tblLayout"))
        layout.addprevious(self.xml("w:tblBorders", content=edges))
        for column, points in zip(table.columns, widths, strict=True):
            column.width = self.points(points)
        return table

    def add_row(self, table: Any, is_header: bool = False) -> list[Any]:
        row = table.add_row()
        for tag in ("w:cantSplit", "w:tblHeader")[: 1 + is_header]:
            row._tr.get_or_add_trPr().append(self.xml(tag))
        return list(row.cells)

    def title_block(self) -> None:
        heading = self.fill(self.file.add_paragraph(), self.source.title, bold=True)
        heading.runs[0].font.size = self.points(self.size * 1.6)
        table = self.grid([_TEXT_WIDTH / 4] * 4)
        first, second = self.add_row(table), self.add_row(table)
        cells = [*first, second[0].merge(second[1]), second[2].merge(second[3])]
        for cell, (label, value) in zip(cells, self.source.particulars, strict=True):
            self.fill(cell.paragraphs[0], label, "Quiet")
            self.fill(cell.add_paragraph(), value)

    def table(self, block: Table) -> None:
        sizes = [
            max(map(_length, column)) * self.size * 0.56 + 18
            for column in zip(block.header, *block.rows, strict=True)
        ]
        fixed = [0 if side == "w" else min(size, 100) for side, size in zip(block.align, sizes, strict=True)]
        spare = max(_TEXT_WIDTH - sum(fixed), 80 * block.align.count("w")) / max(block.align.count("w"), 1)
        widths = [size or spare for size in fixed]
        table = self.grid([size * min(1, _TEXT_WIDTH / sum(widths)) for size in widths])
        for index, row in enumerate([block.header, *block.rows]):
            for cell, text, side in zip(self.add_row(table, index == 0), row, block.align, strict=True):
                paragraph = self.fill(cell.paragraphs[0], text, bold=index == 0)
                paragraph.alignment = 2 if side == "r" else 0
                paragraph.paragraph_format.keep_with_next = index < min(len(block.rows), 3) or None
        self.file.add_paragraph().paragraph_format.line_spacing = self.points(4)

    def line(self, table: Any, block: Line) -> None:
        clause, body = self.add_row(table)
        self.fill(clause.paragraphs[0], "\n".join(filter(None, (block.clause, block.grade))), "Quiet")
        # Word sets mathematics wider than the other formats do, which leaves the brief form no room for titles.
        self.fill(body.paragraphs[0], "" if self.source.compact else block.title)
        for index, (left, right) in enumerate(block.equation):
            paragraph = body.paragraphs[0] if self.source.compact and index == 0 else body.add_paragraph()
            # A row that starts with a sign needs something before it, or LibreOffice shows an error mark.
            self.fill(paragraph, Math("row", (left or Math("word", (), " "), right)))
            paragraph.paragraph_format.left_indent = self.points(0 if left else 18)
        for remark in block.remarks:
            self.fill(body.add_paragraph(), remark, "Quiet")

    def figures(self, block: Figures) -> None:
        paragraph = self.file.add_paragraph()
        paragraph.alignment = 1
        for svg, _ in block.drawings:
            paragraph.add_run().add_picture(io.BytesIO(to_png(svg)), width=self.points(drawing_width(svg)))
        for caption in (caption for _, caption in block.drawings if caption):
            paragraph.paragraph_format.keep_with_next = True
            self.fill(self.file.add_paragraph(), caption, "Quiet").alignment = 1

    def write(self) -> bytes:
        self.title_block()
        lines = None
        for block in self.source.blocks:
            if isinstance(block, Line):
                lines = lines or self.grid([_CLAUSE_WIDTH, _TEXT_WIDTH - _CLAUSE_WIDTH])
                self.line(lines, block)
                continue
            if lines and isinstance(block, Table):
                # Two tables with nothing between them would merge.
                self.file.add_paragraph().paragraph_format.line_spacing = self.points(4)
            lines = None
            if isinstance(block, Heading):
                self.file.add_heading(
                    block.text, block.level
                ).paragraph_format.page_break_before = block.new_page
            elif isinstance(block, Paragraph):
                self.fill(
                    self.file.add_paragraph(),
                    block.text,
                    "Quiet" * (block.style == "quiet"),
                    block.style == "caution",
                )
            elif isinstance(block, Table):
                self.table(block)
            elif not (block.on_screen_only or block.dispensable):
                self.figures(block)
        self.file.save(saved := io.BytesIO())
        return _undated(saved)


def _undated(archive: io.BytesIO) -> bytes:
    """The same input then gives the same bytes."""
    copy = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return copy.getvalue()


def to_word(document: Document) -> bytes:
    return _Writer(document).write()
