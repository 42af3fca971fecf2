"""A document as one self-contained page.

Mathematics is set with CSS. Browsers' MathML cannot hold links, and needs a font that many machines lack.
"""

import base64
from html import escape

from markupsafe import Markup

from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import Document, Failure, Inline, Strong, Text, inlines, joined
from clausegraph.output.maths.layout import Math, leaf_text
from clausegraph.output.writers.pages import render
from clausegraph.record.enclosure import META_NAME

# In digits.
EQUATION_WIDTH = 66


def math_html(math: Math) -> str:
    kind, parts = math.kind, [math_html(part) for part in math.parts]
    if not parts:
        text = escape(leaf_text(math))
        return f"<i>{text}</i>" if kind == "letter" else text
    if kind in ("sub", "sup"):
        return f"{parts[0]}<{kind}>{parts[1]}</{kind}>"
    if kind == "fence":
        return f"{math.text[0]}{parts[0]}{math.text[1]}"
    if kind == "root":
        return f"√({parts[0]})"
    if kind == "link":
        return f'<a href="#{escape(math.text)}">{parts[0]}</a>'
    return "".join(parts) if kind == "row" else f'<span class="{kind}">{parts[0]}</span>'


def _inline(part: Inline) -> str:
    if isinstance(part, Math):
        return f'<span class="math">{math_html(part)}</span>'
    if isinstance(part, Failure):
        return f'<strong class="fail">{escape(part)}</strong>'
    return f"<strong>{escape(part)}</strong>" if isinstance(part, Strong) else escape(part)


def text_html(text: Text) -> Markup:
    return Markup("".join(map(_inline, inlines(text))))


def to_html(document: Document) -> str:
    placed: set[str] = set()

    def targets(anchors: list[str]) -> Markup:
        """A link leads to the first place that a figure stands."""
        new = [anchor for anchor in dict.fromkeys(anchors) if anchor not in placed]
        placed.update(new)
        return Markup("".join(f'<span id="{escape(anchor)}"></span>' for anchor in new))

    return render(
        "package.html",
        title=document.title,
        document=document,
        running=Markup("".join(f"\\{ord(char):06x}" for char in document.running[:110])),
        logo=base64.b64encode(document.office.logo).decode(),
        record=base64.b64encode(document.record).decode(),
        record_name=META_NAME,
        text=text_html,
        joined=joined,
        targets=targets,
        say=say,
        width=EQUATION_WIDTH,
        kind=lambda block: type(block).__name__,
    )
