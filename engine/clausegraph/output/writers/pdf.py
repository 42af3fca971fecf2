"""A document as a PDF, through Typst. All text enters as string literals, so none of it can be markup."""

import re
from importlib.resources import files

from clausegraph.extras import require
from clausegraph.output.content.model import (
    Block,
    Document,
    Figures,
    Heading,
    Paragraph,
    Table,
    Text,
    inlines,
    is_failure,
)
from clausegraph.output.maths.layout import Math

POINTS_PER_PIXEL = 0.72


def _string(text: str) -> str:
    return '"' + re.sub(r'[\\"\n]', lambda match: "\\n" if match[0] == "\n" else f"\\{match[0]}", text) + '"'


def _math(math: Math) -> str:
    kind, parts = math.kind, [_math(part) for part in math.parts]
    if kind == "letter":
        return f"italic({' '.join(math.text)})"
    if kind in ("word", "number"):
        text = math.text.replace("-", "−") if kind == "number" else math.text.replace(" ", "\u00a0")
        return f'class("normal", upright({_string(text)}))'
    if kind == "sign":
        role = "punctuation" if math.text == "," else "normal" if math.text in "()[]|/" else "relation"
        return f'class("{role}", upright({_string(math.text)}))'
    if kind in ("sub", "sup"):
        return f"attach({parts[0]}, {'br' if kind == 'sub' else 'tr'}: {parts[1]})"
    if kind == "fence":
        left, right = {
            "()": ("paren.l", "paren.r"),
            "[]": ("bracket.l", "bracket.r"),
            "||": ("bar.v", "bar.v"),
        }[math.text]
        return f"lr({left} {parts[0]} {right})"
    if kind == "mark":
        return f"#governs($display({parts[0]})$);"
    function = {"fraction": "frac", "root": "sqrt", "result": "bold"}.get(kind)
    return f"{function}({', '.join(parts)})" if function else "".join(parts)


def _text(text: Text) -> str:
    parts = [f"#{_string(part)};" if isinstance(part, str) else f"${_math(part)}$" for part in inlines(text)]
    return f"failure([{''.join(parts)}])" if is_failure(text) else f"[{''.join(parts)}]"


def _array(items: list[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"


def drawing_width(svg: str) -> float:
    match = re.search(r'width="([0-9.]+)"', svg)
    return float(match[1]) * POINTS_PER_PIXEL if match else 400


def _block(block: Block, compact: bool) -> str:
    if isinstance(block, Heading):
        return (
            "#pagebreak(weak: true)\n" * block.new_page
            + f"#heading(level: {block.level}, {_string(block.text)})"
        )
    if isinstance(block, Paragraph):
        return f"#{block.style}({_text(block.text)})"
    if isinstance(block, Figures):
        items = [
            f"({_string(svg)}, {drawing_width(svg):.1f}pt, {_string(caption)})"
            for svg, caption in block.drawings
        ]
        return "" if block.on_screen_only else f"#drawings({', '.join(items)})"
    if isinstance(block, Table):
        columns = _array(["1fr" if side == "w" else "auto" for side in block.align])
        aligns = _array(["right" if side == "r" else "left" for side in block.align])
        cells = ", ".join(_text(cell) for row in block.rows for cell in row)
        return f"#listing({columns}, {aligns}, {_array(list(map(_text, block.header)))}, {cells})"
    formula = "none"
    if block.equation:
        sides = [*filter(None, [block.equation[0][0]]), *(right for _, right in block.equation)]
        formula = (
            f"equation({'3pt' if compact else '6pt'}, {', '.join(f'${_math(side)}$' for side in sides)})"
        )
    if compact:
        return f"#brief-step({_string(block.clause)}, {_text(block.title)}, {formula})"
    remarks = "".join(f", {_text(remark)}" for remark in block.remarks)
    return f"#step({_string(block.clause)}, {_string(block.grade)}, {_text(block.title)}, {formula}{remarks})"


def _compile(source: str, **options: object) -> bytes:
    typst = require("typst", "Writing PDF or Word")
    # Only the fonts inside the wheel are used, so every machine gives the same bytes.
    return bytes(typst.compile(source.encode(), ignore_system_fonts=True, **options))


def to_pdf(document: Document) -> bytes:
    particulars = _array([f"({_string(label)}, {_string(value)})" for label, value in document.particulars])
    settings = [
        _string(document.title),
        particulars,
        _string(document.running[:130]),
        _string(document.footer),
    ]
    return _compile(
        "\n".join(
            [
                (files("clausegraph.output.writers") / "templates/preamble.typ").read_text(encoding="utf-8"),
                f"#show: sheet.with({', '.join(settings)}, {str(document.compact).lower()})",
                *(_block(block, document.compact) for block in document.blocks),
            ]
        )
    )


def to_png(svg: str) -> bytes:
    page = "#set page(width: auto, height: auto, margin: 0pt)\n"
    return _compile(
        f'{page}#image(bytes({_string(svg)}), format: "svg", width: {drawing_width(svg):.1f}pt)',
        format="png",
        ppi=200,
    )
