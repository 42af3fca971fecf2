"""Writes a record in the format that a file's suffix names."""

from collections.abc import Callable
from pathlib import Path

from clausegraph.errors import InputError, Place, listing
from clausegraph.files.atomic import write_atomically
from clausegraph.record.record import Record
from clausegraph.reports.summary import summary_text

_RENDERERS: dict[str, Callable[[Record], str | bytes]] = {".json": Record.to_json, ".txt": summary_text}


def write_report(record: Record, path: Path) -> None:
    if path.suffix.lower() not in _RENDERERS:
        raise InputError(
            "This is not a report format.", Place(str(path)), f"End the name in {listing(_RENDERERS, 'or')}."
        )
    write_atomically(path, _RENDERERS[path.suffix.lower()](record))
