"""A rule book in the format that a file's suffix names."""

import base64
import hashlib
import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from markupsafe import Markup

from clausegraph.errors import InputError, Place, listing
from clausegraph.expression.units import display_unit
from clausegraph.output.content.model import (
    BREAK,
    Align,
    Block,
    Document,
    Heading,
    Inline,
    Line,
    Paragraph,
    Style,
    Table,
    Text,
    joined,
)
from clausegraph.output.content.rulebook import Entry, RuleBook, anchor_of
from clausegraph.output.formats import DOCUMENTS, document_bytes
from clausegraph.output.maths.layout import broken, unlinked
from clausegraph.output.maths.written import OTHERWISE, Statement
from clausegraph.output.writers.html import text_html
from clausegraph.output.writers.pages import render
from clausegraph.project.office import Office
from clausegraph.version import build

CAVEAT = "These rules are this project's reading of the text, and do not replace it."
_SEARCH = Path(__file__).parent / "writers/templates/rulebook.js"
# In digits.
_FORMULA_WIDTH = 62
_MOST_COLUMNS, _MOST_CHANGES = 11, 30


def book_bytes(book: RuleBook, name: str) -> bytes:
    suffix = Path(name).suffix.lower()
    if suffix not in DOCUMENTS:
        raise InputError(
            "This is not a rule book's format.", Place(name), f"End the name in {listing(DOCUMENTS, 'or')}."
        )
    return book_html(book).encode() if suffix == ".html" else document_bytes(_document(book), suffix)


def book_html(book: RuleBook) -> str:
    """One page, with a search box. Its policy lets that one script run, and no other."""
    script = _SEARCH.read_text(encoding="utf-8")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return render(
        "rulebook.html",
        title=f"Rule book: {book.title}",
        book=book,
        present={entry.definition.name for chapter in book.chapters for entry in chapter.entries},
        caveat=CAVEAT,
        text=text_html,
        anchor=anchor_of,
        about=about,
        otherwise=OTHERWISE,
        script=Markup(script),
        script_policy=f"; script-src 'sha256-{digest}'",
    )


def about(entry: Entry) -> str:
    """Its kind, unit and scopes, in a few words."""
    unit, per = getattr(entry.definition, "unit", ""), getattr(entry.definition, "per", ())
    return ", ".join(
        filter(None, [entry.kind, unit and display_unit(unit), f"by {listing(per)}" if per else ""])
    )


def _document(book: RuleBook) -> Document:
    blocks: list[Block] = [Paragraph(CAVEAT, Style.QUIET)]
    for chapter in book.chapters:
        blocks.append(Heading(1, f"{chapter.number} {chapter.title}".strip()))
        for entry in chapter.entries:
            blocks += _blocks(entry)
    if book.repealed:
        rows = [[each.clause, each.name, each.title] for each in book.repealed]
        blocks.append(Heading(1, f"Repealed since {book.predecessor}"))
        blocks.append(Table(["Clause", "Name", "Title"], rows, [Align.LEFT, Align.LEFT, Align.WIDE]))
    particulars = [("Rule set", book.name), ("Changes are from", book.predecessor)]
    return Document(
        f"Rule book: {book.title}",
        particulars,
        book.title,
        f"clausegraph {build()}.",
        blocks,
        Office(),
        has_contents=True,
    )


def _blocks(entry: Entry) -> Iterator[Block]:
    definition = entry.definition
    said = [text for statement in entry.statements for text in _lines(statement)]
    grades = "/".join(entry.grades).replace("_", " ")
    remarks: list[Text] = [f"{label}: {text}" for label, text in entry.facts]
    remarks.append(f"{'; '.join(filter(None, [about(entry), grades, entry.written_at]))}.")
    remarks += entry.changes[:_MOST_CHANGES]
    if unlisted := len(entry.changes[_MOST_CHANGES:]):
        remarks.append(f"The web page of this book lists {unlisted} more.")
    formerly = [text for statement in entry.formerly for text in _lines(statement)]
    remarks += ["Formerly:", *formerly] if formerly else []
    yield Line(
        definition.clause,
        f"{entry.heading}: {definition.title}",
        statement=_in_rows(said),
        remarks=[_in_rows(remarks)],
    )
    if entry.table:
        yield from _tables(entry.table, len(getattr(definition, "arguments", ())))


def _in_rows(texts: Sequence[Text]) -> list[Inline]:
    return joined(texts, BREAK)


def _lines(statement: Statement) -> Iterator[list[Inline]]:
    """A case's condition, then its formula, each on as many lines as it needs."""
    parts = [(statement.lead, statement.math)]
    if statement.condition is OTHERWISE:
        parts = [(f"Otherwise: {statement.lead}".strip(), statement.math)]
    elif statement.condition:
        parts = [("If", statement.condition), (f"\u2003{statement.lead}", statement.math)]
    for lead, written in parts:
        if written.kind == "word":
            yield [f"{lead} {written.text}"]
            continue
        for index, line in enumerate(broken(unlinked(written), _FORMULA_WIDTH - len(lead))):
            yield ["\u2003\u2003" if index else f"{lead} ", line]


def _tables(rows: Sequence[Sequence[str]], keys: int) -> Iterator[Table]:
    """A wide table is set in parts, each with the key columns."""
    width = _MOST_COLUMNS - keys - 3 * any(len(cell) > 20 for cell in rows[1])
    parts = math.ceil((len(rows[0]) - keys) / width)
    width = math.ceil((len(rows[0]) - keys) / parts)
    for start in range(keys, len(rows[0]), width):
        header, *body = [[*row[:keys], *row[start : start + width]] for row in rows]
        yield Table(
            [re.sub(r"(?<=\d)_(?=\d)", ".", name).replace("_", " ") for name in header],
            body,
            [Align.LEFT] * len(header),
        )
