"""A document as Markdown, with LaTeX mathematics and its drawings embedded."""

import base64
import re

from clausegraph.output.content.model import (
    Block,
    Document,
    Figures,
    Heading,
    Paragraph,
    Table,
    Text,
    inlines,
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
_FORMS = {
    "sub": "{{{}}}_{{{}}}",
    "sup": "{{{}}}^{{{}}}",
    "fraction": r"\frac{{{}}}{{{}}}",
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
            + re.sub(r"[^\w ./()\[\]·²³⁴Σ∞−,'-]|_", " ", math.text.replace("%", " pct").replace("](", "] ("))
            + "}"
        )
    if not math.parts:
        return _SIGNS.get(math.text, math.text)
    if math.kind == "fence":
        return rf"\left{_SIGNS.get(math.text[0], math.text[0])} {parts[0]} \right{_SIGNS.get(math.text[1], math.text[1])}"
    return _FORMS[math.kind].format(*parts) if math.kind in _FORMS else " ".join(parts)


def _text(text: Text) -> str:
    return "".join(_escaped(part) if isinstance(part, str) else f"${_latex(part)}$" for part in inlines(text))


def _table(block: Table) -> str:
    rule = ["---:" if side == "r" else ":---" for side in block.align]
    rows = [list(map(_text, block.header)), rule, *(list(map(_text, row)) for row in block.rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _block(block: Block, images: list[str]) -> str:
    if isinstance(block, Heading):
        return f"{'#' * (block.level + 1)} {_escaped(block.text)}"
    if isinstance(block, Paragraph):
        return "> " * (block.style == "caution") + _text(block.text)
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Figures):
        lines = []
        for svg, caption in () if block.on_screen_only else block.drawings:
            images.append(
                f"[figure{len(images) + 1}]: data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"
            )
            lines.append(f"![{_escaped(caption or 'Diagram')}][figure{len(images)}]")
        return " ".join(lines)
    lines = [f"**{_escaped(block.clause)}** {_text(block.title)}" + f" *({block.grade})*" * bool(block.grade)]
    if block.equation:
        rows = " \\\\\n".join(
            f"{_latex(left) if left else ''} & {{}} {_latex(right)}" for left, right in block.equation
        )
        lines.append(f"$$\n\\begin{{aligned}}\n{rows}\n\\end{{aligned}}\n$$")
    return "\n\n".join([*lines, *map(_text, block.remarks)])


def to_markdown(document: Document) -> str:
    images: list[str] = []
    labels, values = zip(*document.particulars, strict=True)
    blocks = [
        _block(block, images) for block in (Table(labels, [values], "l" * len(labels)), *document.blocks)
    ]
    return (
        "\n\n".join(
            filter(None, [f"# {_escaped(document.title)}", *blocks, _escaped(document.footer), *images])
        )
        + "\n"
    )
