"""A record in the format that a file's suffix names. Each writer is imported only when it is used."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from clausegraph.errors import InputError, Place, listing
from clausegraph.files.atomic import write_together
from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import Document
from clausegraph.output.terminal.summary import summary_text
from clausegraph.record.enclosure import REPORTS, packed
from clausegraph.record.record import Record

DOCUMENTS = (".html", ".pdf", ".docx", ".md")
SUFFIXES = (*DOCUMENTS, ".xlsx", ".json", ".txt")


def report_bytes(
    record: Record, name: str, brief: bool = False, full: bool = False, warnings: list[str] | None = None
) -> bytes:
    """`warnings` gains any about the file itself."""
    suffix = Path(name).suffix.lower()
    if brief and full:
        raise InputError("A report cannot be both brief and full.", Place(name), "Choose one.")
    if suffix not in (allowed := DOCUMENTS if brief else SUFFIXES):
        problem = f"This is not a {'brief ' * brief}report format."
        raise InputError(problem, Place(name), f"End the name in {listing(allowed, 'or')}.")
    if suffix in DOCUMENTS:
        document = _document(record, brief, full, on_screen=suffix == ".html")
        return document_bytes(
            _with_record(document, record) if suffix in REPORTS else document, suffix, warnings
        )
    if suffix == ".xlsx":
        from clausegraph.output.writers.workbook import to_workbook

        return to_workbook(record)
    return (record.to_json() if suffix == ".json" else summary_text(record)).encode()


def _document(record: Record, is_brief: bool, full: bool, on_screen: bool) -> Document:
    from clausegraph.output.content.brief import brief
    from clausegraph.output.content.package import package

    return brief(record) if is_brief else package(record, full, on_screen)


def _with_record(document: Document, record: Record) -> Document:
    from clausegraph.record.serialise import record_text

    content = record.to_dict()
    footer = f"{document.footer} {say.RECORD.format(digest=content['digest'][:12])}"
    return replace(document, record=packed(record_text(content)), footer=footer)


def document_bytes(document: Document, suffix: str, warnings: list[str] | None = None) -> bytes:
    """As .html, .pdf, .docx or .md."""
    from clausegraph.output.writers import html, markdown, pdf, word

    if suffix == ".pdf":
        return pdf.to_pdf(document, warnings)
    if suffix == ".docx":
        return word.to_word(document)
    return (html.to_html(document) if suffix == ".html" else markdown.to_markdown(document)).encode()


def write_report(record: Record, path: str | Path, brief: bool = False, full: bool = False) -> list[str]:
    """Write a record as .html, .pdf, .docx, .md, .xlsx, .json or .txt, and return any warnings about the file."""
    return write_reports(record, [Path(path)], brief, full)


def write_reports(
    record: Record, paths: Sequence[Path], brief: bool = False, full: bool = False
) -> list[str]:
    """The files are replaced together, or not at all."""
    warnings: list[str] = []
    write_together({path: report_bytes(record, str(path), brief, full, warnings) for path in paths})
    return warnings
