"""A record in the format that a file's suffix names. Each writer is imported only when it is used."""

from importlib import import_module
from pathlib import Path

from clausegraph.errors import InputError, Place, listing
from clausegraph.files.atomic import write_atomically
from clausegraph.output.terminal.summary import summary_text
from clausegraph.record.record import Record

_DOCUMENTS = {".html": "html", ".pdf": "pdf", ".docx": "word", ".md": "markdown"}
SUFFIXES = (*_DOCUMENTS, ".xlsx", ".json", ".txt")


def report_bytes(record: Record, name: str, brief: bool = False) -> bytes:
    suffix = Path(name).suffix.lower()
    if suffix not in (allowed := list(_DOCUMENTS) if brief else SUFFIXES):
        raise InputError(
            f"This is not a {'brief ' * brief}report format.",
            Place(name),
            f"End the name in {listing(allowed, 'or')}.",
        )
    if suffix in _DOCUMENTS:
        form, writer = "brief" if brief else "package", _DOCUMENTS[suffix]
        document = getattr(import_module(f"clausegraph.output.content.{form}"), form)(record)
        content = getattr(import_module(f"clausegraph.output.writers.{writer}"), f"to_{writer}")(document)
    elif suffix == ".xlsx":
        from clausegraph.output.writers.workbook import to_workbook

        content = to_workbook(record)
    else:
        content = record.to_json() if suffix == ".json" else summary_text(record)
    return content.encode() if isinstance(content, str) else bytes(content)


def write_report(record: Record, path: str | Path, brief: bool = False) -> None:
    """Write a record as .html, .pdf, .docx, .md, .xlsx, .json or .txt."""
    write_atomically(Path(path), report_bytes(record, str(path), brief))
