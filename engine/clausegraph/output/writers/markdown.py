"""A document as Markdown, with LaTeX mathematics and its drawings embedded."""

import base64
import re

from clausegraph.output.content.model import (
    Align,
    Block,
    Break,
    Document,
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
)
from clausegraph.output.maths.layout import Math

_SIGNS = {
    "×": r"\times",
    "−": "-",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "<": r"\lt",
    ">": r"\gt",
    "|": r"\vert",
}
# In digits.
_EQUATION_WIDTH = 80
_FORMS = {
    "sub": "{{{}}}_{{{}}}",
    "sup": "{{{}}}^{{{}}}",
    "root": r"\sqrt{{{}}}",
    "mark": r"\boxed{{{}}}",
    "result": r"\mathbf{{{}}}",
}


def _escaped(text: str) -> str:
    """Character references, which no dialect takes for markup, inside a table or out."""
    text = re.sub(
        r"[\\`*\[\]<>&|$~#!{}]|(?<![^\W_])_|_(?![^\W_])|:(?=//)", lambda match: f"&#{ord(match[0])};", text
    )
    return re.sub(r"^[-+=]|(?<=^\d)[.)](?= )", lambda match: f"&#{ord(match[0])};", text)


def _latex(math: Math) -> str:
    parts = [_latex(part) for part in math.parts]
    if math.kind == "word":
        # Only characters that are safe inside \text in every renderer; the rest show as a space.
        return (
            r"\text{"
            + re.sub(
                r"[^\w ./()\[\]·²³⁴Σ∞−′″‴†‡§,'-]|_", " ", math.text.replace("%", " pct").replace("](", "] (")
            )
            + "}"
        )
    if not math.parts:
        return _SIGNS.get(math.text, math.text)
    if math.kind == "fence":
        return rf"\left{_SIGNS.get(math.text[0], math.text[0])} {parts[0]} \right{_SIGNS.get(math.text[1], math.text[1])}"
    return _FORMS[math.kind].format(*parts) if math.kind in _FORMS else " ".join(parts)


def _inline(part: Inline) -> str:
    if isinstance(part, Math):
        return f"${_latex(part)}$"
    if isinstance(part, Break):
        return "  \n"
    if isinstance(part, Strong):
        return f"**{_escaped(part.rstrip())}**{part[len(part.rstrip()) :]}"
    return _escaped(part)


def _text(text: Text) -> str:
    return "".join(map(_inline, inlines(text)))


def _table(block: Table) -> str:
    rule = ["---:" if side == Align.RIGHT else ":---" for side in block.align]
    header = list(map(_text, block.header)) or [""] * len(rule)
    rows = [header, rule, *(list(map(_text, row)) for row in block.rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _image(caption: str, kind: str, content: bytes, images: list[str]) -> str:
    """Its data goes to the end of the file."""
    label = f"figure{len(images) + 1}"
    images.append(f"[{label}]: data:image/{kind};base64,{base64.b64encode(content).decode()}")
    return f"![{_escaped(caption)}][{label}]"


def _line(line: Line) -> str:
    parts = [
        f"**{_escaped(line.clause)}** {_escaped(line.title)}" + (f" *({line.grade})*" if line.grade else "")
    ]
    rows = [
        f"{'' if index else _latex(equation.left)} & {{}} {_latex(row)}"
        for equation in line.equations
        for index, row in enumerate(equation.rows(_EQUATION_WIDTH))
    ]
    if rows:
        parts.append("$$\n\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}\n$$")
    return "\n\n".join(filter(None, [*parts, _text(line.statement), _text(joined(line.remarks, " "))]))


def _block(block: Block, images: list[str]) -> str:
    if isinstance(block, Heading):
        return f"{'#' * (block.level + 1)} {_escaped(block.text)}"
    if isinstance(block, Paragraph):
        return ("> " if block.style == Style.CAUTION else "") + _text(block.text)
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Figures):
        drawings = () if block.on_screen_only else block.drawings
        return " ".join(_image(caption, "svg+xml", svg.encode(), images) for svg, caption in drawings)
    return _line(block)


def to_markdown(document: Document) -> str:
    images: list[str] = []
    office = document.office
    logo = _image(office.name, office.logo_format, office.logo, images) if office.logo else ""
    letterhead = _escaped(" · ".join(filter(None, [office.name, *office.address])))
    labels, values = zip(*document.particulars, strict=True)
    particulars = Table(labels, [values], [Align.LEFT] * len(labels))
    blocks = [_block(block, images) for block in (particulars, *document.blocks)]
    parts = [logo, letterhead, f"# {_escaped(document.title)}", *blocks, _escaped(document.footer), *images]
    return "\n\n".join(filter(None, parts)) + "\n"
