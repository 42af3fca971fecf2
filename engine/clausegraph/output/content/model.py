"""A document, as blocks that every format can set. A str is always plain text, never markup."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from clausegraph.output.maths.layout import Equation, Math, plain
from clausegraph.project.office import Office


class Strong(str):
    """Text that a format sets in bold."""


class Failure(Strong):
    """The verdict on a check that fails."""


class Break(str):
    """The end of a row, within one text."""


Inline = str | Math
Text = str | Math | Sequence[Inline]
BREAK = Break("\n")


def inlines(text: Text) -> list[Inline]:
    return [text] if isinstance(text, str | Math) else list(text)


def as_plain(text: Text) -> str:
    return "".join(part if isinstance(part, str) else plain(part) for part in inlines(text))


def joined(items: Iterable[Text], separator: str) -> list[Inline]:
    found: list[Inline] = []
    for item in items:
        found += [separator, *inlines(item)] if found else inlines(item)
    return found


class Style(StrEnum):
    PLAIN = "plain"
    SMALL = "small"
    QUIET = "quiet"
    CAUTION = "caution"


class Align(StrEnum):
    LEFT = "left"
    RIGHT = "right"
    # To the left, sharing the spare width.
    WIDE = "wide"


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: Text
    style: Style = Style.PLAIN


@dataclass(frozen=True)
class Table:
    """An empty `header` is left out. `anchors` are the targets of links that lead to the table."""

    header: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    align: Sequence[Align]
    anchors: Sequence[str] = ()
    # Whether its rows are set in several banks, side by side.
    is_banked: bool = False


@dataclass(frozen=True)
class Figures:
    """SVG drawings, side by side, with their captions."""

    drawings: Sequence[tuple[str, str]]
    on_screen_only: bool = False


@dataclass(frozen=True)
class Line:
    """One entry of the working: an equation, several short ones, or a statement. A part that is BREAK ends a row."""

    clause: str
    title: str
    equations: Sequence[Equation] = ()
    statement: Text = ""
    remarks: Sequence[Text] = ()
    grade: str = ""
    anchors: Sequence[str] = field(default=(), compare=False)
    # The steps that were folded into it, for a format that can reveal them.
    unfolded: Sequence["Line"] = field(default=(), compare=False)


Block = Heading | Paragraph | Table | Figures | Line


@dataclass(frozen=True)
class Document:
    """`particulars` are the labels and values of the title block, and `running` is repeated on each page.

    There are two or more particulars. The last two have a row of their own.
    """

    title: str
    particulars: Sequence[tuple[str, str]]
    running: str
    footer: str
    blocks: Sequence[Block]
    office: Office
    # The caption of the space for the seal. With none, there is no space.
    seal: str = ""
    compact: bool = False
    # Whether a format with pages lists its parts first.
    has_contents: bool = False
    # The calculation record, packed, for a format that can carry it.
    record: bytes = b""


def runs_of_lines(blocks: Iterable[Block]) -> Iterator[Heading | Paragraph | Table | Figures | list[Line]]:
    """The blocks, with lines that follow one another gathered, since formats set them as one grid."""
    run: list[Line] = []
    for block in blocks:
        if isinstance(block, Line):
            run.append(block)
            continue
        if run:
            yield run
        run = []
        yield block
    if run:
        yield run
