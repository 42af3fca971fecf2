"""A document as one self-contained page.

Mathematics is set with CSS. Browsers' MathML cannot hold links, and needs a font that many machines lack.
"""

from html import escape

from markupsafe import Markup

from clausegraph.output.content.model import Document, Text, inlines, is_failure
from clausegraph.output.maths.layout import Math, is_tall
from clausegraph.output.writers.pages import render


def math_html(math: Math) -> str:
    kind, parts = math.kind, [math_html(part) for part in math.parts]
    if kind in ("letter", "word", "number", "sign"):
        text = escape(math.text.replace("-", "−") if kind == "number" else math.text)
        if kind == "sign" and math.text not in "()[]|/":
            return f"{text} " if math.text == "," else f'<span class="sign">{text}</span>'
        return f"<i>{text}</i>" if kind == "letter" else text
    if kind in ("sub", "sup"):
        return f"{parts[0]}<{kind}>{parts[1]}</{kind}>"
    if kind == "fraction":
        return f'<span class="fraction"><span>{parts[0]}</span><span>{parts[1]}</span></span>'
    if kind == "fence" and is_tall(math):
        return f'<span class="fence{" round" * (math.text == "()")}">{parts[0]}</span>'
    if kind == "fence":
        return f"{math.text[0]}{parts[0]}{math.text[1]}"
    if kind == "link":
        return f'<a href="#{escape(math.text)}">{parts[0]}</a>'
    return "".join(parts) if kind == "row" else f'<span class="{kind}">{parts[0]}</span>'


def text_html(text: Text) -> Markup:
    parts = (
        escape(part) if isinstance(part, str) else f'<span class="math">{math_html(part)}</span>'
        for part in inlines(text)
    )
    return Markup("".join(parts))


def to_html(document: Document) -> str:
    return render(
        "package.html",
        title=document.title,
        document=document,
        running=Markup("".join(f"\\{ord(char):06x}" for char in document.running[:110])),
        text=text_html,
        is_failure=is_failure,
        kind=lambda block: type(block).__name__,
    )
