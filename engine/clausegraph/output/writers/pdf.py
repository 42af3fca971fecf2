"""A document as a PDF, through Typst. All text enters as string literals, so none of it can be markup."""

import re
import tempfile
from dataclasses import replace
from importlib.resources import files
from pathlib import Path

from clausegraph.errors import InputError
from clausegraph.extras import require
from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import (
    Align,
    Break,
    Document,
    Failure,
    Figures,
    Heading,
    Inline,
    Line,
    Paragraph,
    Strong,
    Style,
    Table,
    Text,
    inlines,
    joined,
    runs_of_lines,
)
from clausegraph.output.maths.layout import Math, leaf_text
from clausegraph.output.writers.measure import column_widths, has_room_for_remarks, in_one_row
from clausegraph.project.office import Office
from clausegraph.record.enclosure import ATTACHMENT

POINTS_PER_PIXEL = 0.72
_PAGE_WIDTH, _TABLE_SIZE = 516, 9
# In digits.
EQUATION_WIDTH, _COMPACT_WIDTH = 69, 76
# A grid is laid out whole, so a long one is cut to keep memory low.
_MOST_LINES = 60
# Tags for screen readers take much memory, so a source of more characters than this has none.
_LONGEST_TAGGED = 300_000


def _string(text: str) -> str:
    return '"' + re.sub(r'[\\"\n]', lambda match: "\\n" if match[0] == "\n" else f"\\{match[0]}", text) + '"'


def _pieces(math: Math) -> list[tuple[str, bool]]:
    """Each piece of text or of Typst code, and which it is."""
    kind = math.kind
    if kind == "letter":
        return [(f"emph({_string(math.text)})", True)]
    if not math.parts:
        return [(leaf_text(math), False)]
    inner = [_pieces(part) for part in math.parts]
    if kind in ("sub", "sup"):
        return [*inner[0], (f"{'sub' if kind == 'sub' else 'super'}({_content(inner[1])})", True)]
    if kind in ("fence", "root"):
        opening, closing = tuple(math.text) if kind == "fence" else ("√(", ")")
        return [(opening, False), *inner[0], (closing, False)]
    if kind in ("mark", "result"):
        return [(f"{'governs' if kind == 'mark' else 'strong'}({_content(inner[0])})", True)]
    return [piece for pieces in inner for piece in pieces]


def _content(pieces: list[tuple[str, bool]]) -> str:
    merged: list[tuple[str, bool]] = []
    for text, is_code in pieces:
        if merged and not is_code and not merged[-1][1]:
            text = merged.pop()[0] + text
        merged.append((text, is_code))
    codes = [text if is_code else _string(text) for text, is_code in merged]
    return codes[0] if len(codes) == 1 else f"[{''.join(f'#{code};' for code in codes)}]"


def _inline(part: Inline) -> list[tuple[str, bool]]:
    if isinstance(part, Break):
        return [("linebreak()", True)]
    if isinstance(part, Strong):
        return [(f"{'failure' if isinstance(part, Failure) else 'strong'}({_string(part)})", True)]
    return [(part, False)] if isinstance(part, str) else _pieces(part)


def _text(text: Text) -> str:
    return _content([piece for part in inlines(text) for piece in _inline(part)])


def _array(items: list[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def drawing_width(svg: str) -> float:
    match = re.search(r'width="([0-9.]+)"', svg)
    return float(match[1]) * POINTS_PER_PIXEL if match else 400


def _table(table: Table) -> str:
    widths = _array([f"{each:.1f}pt" for each in column_widths(table, _PAGE_WIDTH, _TABLE_SIZE)])
    sides = _array(["right" if side == Align.RIGHT else "left" for side in table.align])
    cells = ", ".join(_text(cell) for row in table.rows for cell in row)
    # Banks must not be read across a page break.
    most = 30 if table.is_banked else 6
    breakable = "true" if len(table.rows) > most else "false"
    return f"#listing({breakable}, {widths}, {sides}, {_array(list(map(_text, table.header)))}, {cells})"


def _line(line: Line, limit: float) -> str:
    body = _text(line.statement)
    if len(line.equations) == 1:
        (equation,) = line.equations
        body = f"equation({', '.join(map(_text, [equation.left, *equation.rows(limit)]))})"
    elif line.equations:
        body = f"side-by-side({', '.join(_text(each.whole) for each in line.equations)})"
    remarks = _text(joined(line.remarks, " ")) if line.remarks else "none"
    if line.remarks and has_room_for_remarks(line, limit):
        body, remarks = f"with-remark({_text(in_one_row(line))}, {remarks})", "none"
    return f"({_string(line.clause)}, {_string(line.grade)}, {_string(line.title)}, {body}, {remarks})"


def _block(block: Heading | Paragraph | Table | Figures | list[Line], compact: bool) -> str:
    if isinstance(block, Heading):
        page_break = "#pagebreak(weak: true)\n" if block.new_page else ""
        return f"{page_break}#heading(level: {block.level}, {_string(block.text)})"
    if isinstance(block, Paragraph):
        return f"#{block.style}({_text(block.text)})"
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Figures):
        items = [
            f"({_string(svg)}, {drawing_width(svg):.1f}pt, {_string(caption)})"
            for svg, caption in block.drawings
        ]
        return "" if block.on_screen_only else f"#drawings({', '.join(items)})"
    lines = [_line(line, _COMPACT_WIDTH if compact else EQUATION_WIDTH) for line in block]
    starts = range(0, len(lines), _MOST_LINES)
    return "\n".join(f"#working({', '.join(lines[start : start + _MOST_LINES])})" for start in starts)


def _compile(source: str, **options: object) -> bytes:
    typst = require("typst", "Writing PDF")
    # Only the fonts inside the wheel are used, so every machine gives the same bytes.
    return bytes(typst.compile(source.encode(), ignore_system_fonts=True, **options))


def _logo(office: Office) -> str:
    if not office.logo:
        return "none"
    logo = f'image(bytes({tuple(office.logo)}), height: 13mm, width: 40mm, fit: "contain")'
    try:
        _compile(f"#{logo}")
    except RuntimeError:
        raise InputError("The office's logo cannot be read.", fix="Save it again as PNG or JPEG.") from None
    return logo


def _source(document: Document) -> str:
    settings = {
        "title": _string(document.title),
        "particulars": _array([_array([_string(each) for each in pair]) for pair in document.particulars]),
        "running": _string(document.running[:130]),
        "footer": _string(document.footer),
        "page-words": _array([_string(say.PAGE), _string(say.OF)]),
        "office": _array(list(map(_string, [document.office.name, *document.office.address]))),
        "logo": _logo(document.office),
        "seal": _string(document.seal),
        "compact": str(document.compact).lower(),
    }
    preamble = (files("clausegraph.output.writers") / "templates/preamble.typ").read_text(encoding="utf-8")
    sheet = f"#show: sheet.with({', '.join(f'{key}: {value}' for key, value in settings.items())})"
    contents = ["#outline(title: none, depth: 1)"] if document.has_contents else []
    return "\n".join(
        [
            preamble,
            sheet,
            *contents,
            *(_block(block, document.compact) for block in runs_of_lines(document.blocks)),
        ]
    )


def _lacking(characters: list[str]) -> list[str]:
    """An archival PDF may have no missing glyph, so Typst refuses to write one."""
    try:
        _compile(
            f"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#{_string(' '.join(characters))}",
            pdf_standards="a-2b",
        )
    except RuntimeError:
        half = len(characters) // 2
        return _lacking(characters[:half]) + _lacking(characters[half:]) if half else characters
    return []


def to_pdf(document: Document, warnings: list[str] | None = None) -> bytes:
    """`warnings` gains a line if the fonts lack some character. The first page says so too."""
    source = _source(document)
    if lacking := _lacking(sorted(char for char in set(source) if not char.isascii())):
        if warnings is not None:
            warnings.append(say.MISSING_GLYPHS.format(characters=" ".join(lacking[:40])))
        codes = ", ".join(f"U+{ord(char):04X}" for char in lacking[:12])
        caution = Paragraph(say.MISSING_GLYPHS.format(characters=codes), Style.CAUTION)
        source = _source(replace(document, blocks=[caution, *document.blocks]))
    with tempfile.TemporaryDirectory() as folder:
        if document.record:
            Path(folder, ATTACHMENT).write_bytes(document.record)
            source += f'\n#pdf.attach("/{ATTACHMENT}", mime-type: "application/gzip", description: {_string(say.ENCLOSED)})'
        return _compile(source, root=folder, pdf_tags=len(source) < _LONGEST_TAGGED)


def to_png(svg: str) -> bytes:
    page = "#set page(width: auto, height: auto, margin: 0pt)\n"
    image = f'#image(bytes({_string(svg)}), format: "svg", width: {drawing_width(svg):.1f}pt)'
    return _compile(page + image, format="png", ppi=200)
