"""A document, as blocks that every format can set. A str is always plain text, never markup."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from clausegraph.output.maths.layout import Math

Inline = str | Math
Text = str | Math | Sequence[Inline]


def inlines(text: Text) -> list[Inline]:
    return [text] if isinstance(text, str | Math) else list(text)


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    """`style` is plain, quiet or caution."""

    text: Text
    style: str = "plain"


@dataclass(frozen=True)
class Table:
    """`align` has a letter for each column: l left, r right, w left and taking the spare width."""

    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    align: str
    anchors: Sequence[str] = ()


@dataclass(frozen=True)
class Figures:
    """SVG drawings, side by side, with their captions."""

    drawings: Sequence[tuple[str, str]]
    on_screen_only: bool = False
    # A format whose lines are too tall to keep the brief form on one page leaves it out.
    dispensable: bool = False


@dataclass(frozen=True)
class Line:
    """One step of the derivation. Each row of `equation` has what stands before its sign, and the rest."""

    clause: str
    title: Text
    equation: Sequence[tuple[Math | None, Math]] = ()
    remarks: Sequence[Text] = ()
    grade: str = ""
    anchor: str = field(default="", compare=False)


Block = Heading | Paragraph | Table | Figures | Line


@dataclass(frozen=True)
class Document:
    """`particulars` are the labels and values of the title block, and `running` is repeated on each page."""

    title: str
    particulars: Sequence[tuple[str, str]]
    running: str
    footer: str
    blocks: Sequence[Block]
    compact: bool = False


def is_failure(cell: Text) -> bool:
    return isinstance(cell, str) and cell.startswith("FAIL")
