"""A record as a JSON file, or enclosed in a PDF or HTML report."""

import base64
import gzip
import io
import json
import math
import re
import zlib
from pathlib import Path
from typing import Any

from clausegraph import limits
from clausegraph.errors import InputError, Place
from clausegraph.extras import require
from clausegraph.files.text import decode, read_bytes

ATTACHMENT, META_NAME = "record.json.gz", "clausegraph-record"
REPORTS = (".pdf", ".html", ".htm")
_META = re.compile(rb'<meta name="' + META_NAME.encode() + rb'" content="([A-Za-z0-9+/=]*)"')
_MAKE_ONE = "Make one with: clausegraph calc PROJECT -o record.json"


class NoRecordError(InputError):
    """The file is sound, but holds something else."""


def packed(text: str) -> bytes:
    content = gzip.compress(text.encode(), compresslevel=6, mtime=0)
    # The tenth byte names the operating system, and the same input must give the same bytes on each.
    return content[:9] + b"\xff" + content[10:]


def _unpacked(content: bytes, place: Place) -> bytes:
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(content)) as file:
            unpacked = file.read(limits.RECORD_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError("The record in this report is damaged.", place, "Use another copy.") from None
    if len(unpacked) > limits.RECORD_BYTES:
        raise InputError("The record in this report is too large.", place, _MAKE_ONE)
    return unpacked


def _from_pdf(content: bytes, place: Place) -> bytes | None:
    pypdf = require("pypdf", "Reading a PDF")
    try:
        found = pypdf.PdfReader(io.BytesIO(content), strict=False).attachments.get(ATTACHMENT)
    except Exception:  # a damaged PDF raises errors of many classes
        raise InputError(
            "This PDF cannot be read.", place, "Use a copy with no password or damage."
        ) from None
    return bytes(found[0]) if found else None


def _from_html(content: bytes, place: Place) -> bytes | None:
    match = _META.search(content)
    try:
        return base64.b64decode(match[1]) if match else None
    except ValueError:
        raise InputError("The record in this report is damaged.", place, "Use another copy.") from None


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{text} is not a finite number")
    return number


def is_record(document: object) -> bool:
    return isinstance(document, dict) and ("steps" in document or "rule_digests" in document)


def parse_record(content: bytes, name: str) -> dict[str, Any]:
    place, suffix = Place(name), Path(name).suffix.lower()
    if suffix in REPORTS:
        enclosed = _from_pdf(content, place) if suffix == ".pdf" else _from_html(content, place)
        if enclosed is None:
            fix = "Use the file as calc wrote it: printing to PDF drops the record, and version 0.1 enclosed none."
            raise NoRecordError("This report carries no record.", place, fix)
        content = _unpacked(enclosed, place)
    try:
        document = json.loads(decode(content, place), parse_constant=_finite, parse_float=_finite)
    except (ValueError, RecursionError) as error:
        raise InputError(f"This is not a JSON record: {error}.", place, _MAKE_ONE) from None
    return require_record(document, place)


def require_record(document: Any, place: Place) -> dict[str, Any]:
    if not is_record(document):
        raise NoRecordError("This is not a calculation record.", place, _MAKE_ONE)
    return dict(document)


def read_record(path: Path) -> dict[str, Any]:
    return parse_record(read_bytes(path, limits.RECORD_BYTES), str(path))


def holds_record(path: Path) -> bool:
    """Whether a file that stands where a project may is a record or report."""
    if path.suffix.lower() != ".json":
        return path.suffix.lower() in REPORTS
    return '"rule_digests"' in decode(read_bytes(path, limits.RECORD_BYTES), Place(str(path)))
