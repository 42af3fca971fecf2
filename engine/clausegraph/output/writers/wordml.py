"""Text, equations and tables in Word's own XML, which is far quicker to write whole than cell by cell."""

import re
from collections.abc import Iterator, Sequence
from html import escape

from clausegraph.output.content.model import Break, Failure, Strong, Text, inlines
from clausegraph.output.maths.layout import Math, leaf_text

NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_STRUCTURES = {
    "sub": "<m:sSub><m:e>{}</m:e><m:sub>{}</m:sub></m:sSub>",
    "sup": "<m:sSup><m:e>{}</m:e><m:sup>{}</m:sup></m:sSup>",
    "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{}</m:e></m:rad>',
    "mark": "<m:borderBox><m:e>{}</m:e></m:borderBox>",
}
_MATH_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
# In the order that the schema demands.
_PROPERTIES = {
    "result": "<w:b/>",
    "letter": "<w:i/>",
    "failure": '<w:color w:val="A8261B"/>',
    "quiet": '<w:color w:val="4A535F"/>',
    "mark": '<w:bdr w:val="single" w:sz="4" w:space="0" w:color="0B5C8F"/>',
    "sub": '<w:vertAlign w:val="subscript"/>',
    "sup": '<w:vertAlign w:val="superscript"/>',
}
_NOT_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")
_TWIPS = 20


def _escaped(text: str) -> str:
    return escape(_NOT_XML.sub("\ufffd", text))


def _run(text: str, kinds: frozenset[str]) -> str:
    kinds -= {"sub"} if "sup" in kinds else set()
    properties = "".join(xml for kind, xml in _PROPERTIES.items() if kind in kinds)
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{_escaped(text)}</w:t></w:r>'


def _math_runs(math: Math, kinds: frozenset[str]) -> Iterator[str]:
    """A symbol within text is ordinary type, so that it wraps and keeps the text's size."""
    kind = math.kind
    if not math.parts:
        yield _run(leaf_text(math), kinds | {kind})
    elif kind in ("sub", "sup"):
        yield from _math_runs(math.parts[0], kinds)
        yield from _math_runs(math.parts[1], kinds | {kind})
    elif kind in ("fence", "root"):
        opening, closing = tuple(math.text) if kind == "fence" else ("√(", ")")
        yield from (_run(opening, kinds), *_math_runs(math.parts[0], kinds), _run(closing, kinds))
    else:
        yield from (run for part in math.parts for run in _math_runs(part, kinds | {kind}))


def runs(text: Text, bold: bool = False, quiet: bool = False) -> str:
    found: list[str] = []
    for part in inlines(text):
        kinds = frozenset({"result"} if bold or isinstance(part, Strong) else {"quiet"} if quiet else ())
        if isinstance(part, Math):
            found += _math_runs(part, kinds)
        elif isinstance(part, Break):
            found.append("<w:r><w:br/></w:r>")
        elif part:
            found.append(_run(part, kinds | {"failure"} if isinstance(part, Failure) else kinds))
    return "".join(found)


def _omml(math: Math) -> str:
    parts = [_omml(part) for part in math.parts]
    if not math.parts:
        is_literal = math.kind == "word" or (math.kind == "sign" and math.text in "()[]|/")
        text = leaf_text(math) if math.kind == "number" else math.text
        style = "<m:rPr><m:nor/></m:rPr>" if is_literal else ""
        return f'<m:r>{style}{_MATH_FONT}<m:t xml:space="preserve">{_escaped(text)}</m:t></m:r>'
    if math.kind == "fence":
        brackets = f'<m:begChr m:val="{math.text[0]}"/><m:endChr m:val="{math.text[1]}"/>'
        return f"<m:d><m:dPr>{brackets}</m:dPr><m:e>{parts[0]}</m:e></m:d>"
    return _STRUCTURES[math.kind].format(*parts) if math.kind in _STRUCTURES else "".join(parts)


def equation(math: Math) -> str:
    """With text beside it, Word keeps an equation in line and does not centre it."""
    return f"<m:oMath>{_omml(math)}</m:oMath>{runs(chr(0x200B))}"


def paragraph(content: str, style: str, right: bool = False, keep: bool = False, indent: float = 0) -> str:
    properties = [
        f'<w:pStyle w:val="{style}"/>',
        "<w:keepNext/>" if keep else "",
        f'<w:ind w:left="{indent * _TWIPS:.0f}"/>' if indent else "",
        '<w:jc w:val="right"/>' if right else "",
    ]
    return f"<w:p><w:pPr>{''.join(properties)}</w:pPr>{content}</w:p>"


def table(widths: Sequence[float], rows: Sequence[Sequence[str]], has_header: bool = False) -> str:
    """Each cell is one or more paragraphs."""
    twips = [round(each * _TWIPS) for each in widths]
    edges = "".join(f'<w:{edge} w:val="single" w:sz="4" w:color="D5DAE1"/>' for edge in ("bottom", "insideH"))
    margins = "".join(f'<w:{side} w:w="60" w:type="dxa"/>' for side in ("left", "right"))
    parts = [
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(twips)}" w:type="dxa"/><w:tblBorders>{edges}</w:tblBorders>',
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr><w:tblGrid>',
        *(f'<w:gridCol w:w="{each}"/>' for each in twips),
        "</w:tblGrid>",
    ]
    for index, row in enumerate(rows):
        repeats = "<w:tblHeader/>" if has_header and index == 0 else ""
        parts.append(f"<w:tr><w:trPr><w:cantSplit/>{repeats}</w:trPr>")
        for cell, each in zip(row, twips, strict=True):
            parts.append(f'<w:tc><w:tcPr><w:tcW w:w="{each}" w:type="dxa"/></w:tcPr>{cell}</w:tc>')
        parts.append("</w:tr>")
    return "".join([*parts, "</w:tbl>"])
