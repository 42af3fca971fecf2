"""A document as a Word file, whose equations can be edited."""

import io
import zipfile
from datetime import datetime
from typing import Any

from clausegraph.errors import InputError
from clausegraph.extras import is_installed, require
from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import (
    Align,
    Document,
    Figures,
    Heading,
    Line,
    Paragraph,
    Style,
    Table,
    joined,
    runs_of_lines,
)
from clausegraph.output.maths.layout import row, word
from clausegraph.output.writers import wordml
from clausegraph.output.writers.measure import column_widths, has_room_for_remarks
from clausegraph.output.writers.pdf import drawing_width, to_png
from clausegraph.output.writers.wordml import paragraph, runs

_PAGE_WIDTH, _SEAL_WIDTH, _TABLE_SIZE = 526, 125, 9
_LINE_WIDTHS = (62, 114, 350)
# The reader's machine may lack Calibri, and use a wider face.
_WORD_SLACK = 1.25
# In digits. LibreOffice sets equations at 12 points whatever the file says, and does not wrap them.
_EQUATION_WIDTH = 58
_GREY, _ACCENT = "4A535F", "0B5C8F"
_STYLES = {Style.PLAIN: "Normal", Style.SMALL: "Small", Style.QUIET: "Quiet", Style.CAUTION: "Caution"}


class _Writer:
    def __init__(self, document: Document) -> None:
        self.docx = require("docx", "Writing Word")
        self.points = self.docx.shared.Pt
        self.source, self.file = document, self.docx.Document()
        self.set_up_styles()
        self.set_up_page()

    def parsed(self, xml: str) -> list[Any]:
        return list(self.docx.oxml.parse_xml(f"<w:body {wordml.NAMESPACES}>{xml}</w:body>"))

    def add(self, xml: str) -> None:
        for element in self.parsed(xml):
            self.file.element.body[-1].addprevious(element)

    def set_up_styles(self) -> None:
        styles = self.file.styles
        for name in ("Small", "Quiet", "Cell", "Note", "Caution", "Gap", "Job"):
            styles.add_style(name, 1).base_style = styles["Normal"]
        for name, size, colour, before, after in (
            ("Normal", 9 if self.source.compact else 10, "000000", 1, 1),
            ("Small", _TABLE_SIZE, "000000", 1, 1),
            ("Quiet", _TABLE_SIZE, _GREY, 1, 1),
            ("Cell", _TABLE_SIZE, "000000", 0, 0),
            ("Note", 8.5, _GREY, 0, 0),
            ("Caution", 10, "000000", 3, 3),
            ("Gap", 2, "000000", 0, 0),
            ("Job", 12 if self.source.compact else 15, "000000", 2, 2),
            ("Heading 1", 12, "000000", 8, 2),
            ("Heading 2", 10.5, _ACCENT, 5, 1),
        ):
            style = styles[name]
            style.font.name, style.font.size = "Calibri", self.points(size)
            style.font.color.rgb = self.docx.shared.RGBColor.from_string(colour)
            spacing = style.paragraph_format
            spacing.space_before, spacing.space_after = self.points(before), self.points(after)
            spacing.line_spacing = 1
        shading = self.parsed('<w:shd w:val="clear" w:color="auto" w:fill="FFF0CF"/>')[0]
        styles["Caution"].element.pPr.insert(0, shading)

    def set_up_page(self) -> None:
        section = self.file.sections[0]
        section.left_margin = section.right_margin = self.points(43)
        section.top_margin = section.bottom_margin = self.points(34 if self.source.compact else 40)
        section.header_distance = section.footer_distance = self.points(20)
        for part, text in ((section.header, self.source.running), (section.footer, self.source.footer)):
            part.paragraphs[0].style = self.file.styles["Note"]
            part.paragraphs[0]._p.extend(self.parsed(runs(text)))
        for words, field in ((f"   {say.PAGE} ", "PAGE"), (f" {say.OF} ", "NUMPAGES")):
            counter = f'<w:fldSimple w:instr="{field}"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
            section.footer.paragraphs[0]._p.extend(self.parsed(runs(words) + counter))
        properties = self.file.core_properties
        properties.title, properties.author, properties.comments = self.source.title[:250], "", ""
        properties.created = properties.modified = datetime(2000, 1, 1)

    def letterhead(self) -> None:
        office = self.source.office
        if office.logo:
            try:
                self.file.add_picture(io.BytesIO(office.logo), height=self.points(34))
            except Exception:  # python-docx has no common class for its faults in a picture
                raise InputError(
                    "The office's logo cannot be read.", fix="Save it again as PNG or JPEG."
                ) from None
        if office.name or office.address:
            address = "".join(f" · {line}" for line in office.address)
            self.add(paragraph(runs(office.name, bold=True) + runs(address), "Normal"))

    def title_block(self) -> None:
        self.letterhead()
        self.add(paragraph(runs(self.source.title, bold=True), "Job"))
        cells = [
            paragraph(runs(label), "Note") + paragraph(runs(value), "Normal")
            for label, value in self.source.particulars
        ]
        room = _PAGE_WIDTH - (_SEAL_WIDTH + 8 if self.source.seal else 0)
        gap = paragraph("", "Gap")
        short, long = cells[:-2], cells[-2:]
        details = wordml.table([room / len(short)] * len(short), [short]) + gap if short else ""
        details += wordml.table([room * 0.4, room * 0.6], [long]) + gap
        if self.source.seal:
            space = paragraph(runs(self.source.seal), "Note", right=True) + paragraph("", "Normal") * 8
            details = wordml.table([room + 8, _SEAL_WIDTH], [[details, space]]) + gap
        self.add(details)

    def table(self, block: Table) -> None:
        rows = []
        for index, cells in enumerate([*filter(None, [block.header]), *block.rows]):
            is_header = bool(block.header) and index == 0
            keep = bool(block.header) and index < min(len(block.rows), 2)
            sides = (side == Align.RIGHT for side in block.align)
            rows.append(
                [
                    paragraph(runs(cell, is_header), "Cell", right, keep)
                    for cell, right in zip(cells, sides, strict=True)
                ]
            )
        widths = column_widths(block, _PAGE_WIDTH, _TABLE_SIZE, _WORD_SLACK)
        # Two tables with nothing between them would merge.
        self.add(wordml.table(widths, rows, bool(block.header)) + paragraph("", "Gap"))

    def line(self, line: Line) -> list[str]:
        if len(line.equations) == 1:
            left = line.equations[0].left
            first, *rest = line.equations[0].rows(_EQUATION_WIDTH)
            body = paragraph(wordml.equation(row(left, first)), "Cell")
            # A row that starts with a sign needs something before it, or LibreOffice shows an error mark.
            body += "".join(
                paragraph(wordml.equation(row(word(" "), each)), "Cell", indent=16) for each in rest
            )
        elif line.equations:
            body = paragraph(
                runs("     ").join(wordml.equation(each.whole) for each in line.equations), "Cell"
            )
        else:
            body = paragraph(runs(line.statement), "Cell")
        if line.remarks and has_room_for_remarks(line, _EQUATION_WIDTH):
            start = runs(";  ").join(wordml.equation(each.whole) for each in line.equations) or runs(
                line.statement
            )
            body = paragraph(start + runs(["    ", *joined(line.remarks, " ")], quiet=True), "Cell")
        elif line.remarks:
            body += paragraph(runs(joined(line.remarks, " ")), "Note")
        clause = paragraph(runs(f"{line.clause} {line.grade}".strip()), "Note")
        return [clause, paragraph(runs(line.title), "Cell"), body]

    def figures(self, block: Figures) -> None:
        if not is_installed("typst"):
            captions = [caption for _, caption in block.drawings if caption]
            self.add(paragraph(runs(" ".join([say.CHARTS_LEFT_OUT, *captions])), "Caution"))
            return
        holder = self.file.add_paragraph()
        holder.alignment = 1
        for svg, _ in block.drawings:
            holder.add_run().add_picture(io.BytesIO(to_png(svg)), width=self.points(drawing_width(svg)))
        for caption in (caption for _, caption in block.drawings if caption):
            holder.paragraph_format.keep_with_next = True
            self.file.add_paragraph(caption, "Quiet").alignment = 1

    def write(self) -> bytes:
        self.title_block()
        for block in runs_of_lines(self.source.blocks):
            if isinstance(block, list):
                self.add(wordml.table(_LINE_WIDTHS, list(map(self.line, block))) + paragraph("", "Gap"))
            elif isinstance(block, Heading):
                heading = self.file.add_heading(block.text, block.level)
                heading.paragraph_format.page_break_before = block.new_page
            elif isinstance(block, Paragraph):
                self.add(paragraph(runs(block.text), _STYLES[block.style]))
            elif isinstance(block, Table):
                self.table(block)
            elif not block.on_screen_only:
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
