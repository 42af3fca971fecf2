"""What an office puts on its calculations: its letterhead, and the engineer's own assumptions."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from clausegraph.errors import InputError, Place, quoted, suggest
from clausegraph.files.documents import parse_document
from clausegraph.files.located import place_of
from clausegraph.files.names import portable
from clausegraph.files.sources import Sources
from clausegraph.files.text import decode

OFFICE, ASSUMPTIONS = "office", "assumptions"
_KEYS = ("format", "name", "address", "logo")
_SIGNATURES = {"png": b"\x89PNG\r\n\x1a\n", "jpeg": b"\xff\xd8\xff"}


@dataclass(frozen=True)
class Office:
    name: str = ""
    address: tuple[str, ...] = ()
    logo: bytes = b""
    # png or jpeg.
    logo_format: str = ""


def _lines(container: Mapping[Any, Any], key: str, parent: Place) -> tuple[str, ...]:
    """Text, or a list of it."""
    written = container.get(key) or []
    items = written if isinstance(written, list) else str(written).splitlines()
    if isinstance(written, Mapping) or any(isinstance(item, Mapping | list) for item in items):
        fix = "Put quotation marks around any line that holds a colon."
        raise InputError(f"{key} must be text, or a list of lines.", place_of(container, key, parent), fix)
    return tuple(text for item in items if item is not None and (text := str(item).strip()))


def read_assumptions(document: Mapping[Any, Any], place: Place) -> tuple[str, ...]:
    return _lines(document, ASSUMPTIONS, place)


def read_office(document: Mapping[Any, Any], place: Place, sources: Sources) -> Office:
    """Written in the project, or in a file that many projects name."""
    entry, place, folder = document.get(OFFICE), place_of(document, OFFICE, place), PurePosixPath()
    if not entry:
        return Office()
    if isinstance(entry, str):
        folder = PurePosixPath(portable(entry)).parent
        content, place = sources.read(entry, place, is_data=False), Place(sources.shown(entry))
        entry = parse_document(decode(content, place), place.file)
    if not isinstance(entry, Mapping):
        raise InputError("An office has a name, an address and a logo.", place, "Write name: and address:.")
    for key in entry:
        if key not in _KEYS:
            raise InputError(f"Unknown key {quoted(key)}.", place_of(entry, key, place), suggest(key, _KEYS))
    name, address = " ".join(_lines(entry, "name", place)), _lines(entry, "address", place)
    if not entry.get("logo"):
        return Office(name, address)
    place = place_of(entry, "logo", place)
    logo = sources.read(str(folder / portable(str(entry["logo"]))), place, is_data=False)
    for kind, signature in _SIGNATURES.items():
        if logo.startswith(signature):
            return Office(name, address, logo, kind)
    raise InputError("The logo is not a PNG or JPEG picture.", place, "Save it in one of those formats.")
