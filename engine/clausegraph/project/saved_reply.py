"""A reply of the hazard service as `clausegraph hazard` saves it: with the site that it is for, and its date."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from clausegraph.errors import InputError, Place
from clausegraph.files.located import check_format, text_at
from clausegraph.project import keys
from clausegraph.project.coordinates import Coordinates, read_coordinates

REPLY_FORMAT = 1
FETCH_AGAIN = "Fetch the values again: clausegraph hazard PROJECT -o FILE."


@dataclass(frozen=True)
class Provenance:
    """What was asked for, of which address, and on what day."""

    coordinates: Coordinates
    designation: str
    date: str
    source: str


def saved_text(provenance: Provenance, query: str, data: Any) -> str:
    content = {
        "format": REPLY_FORMAT,
        "latitude": provenance.coordinates.latitude,
        "longitude": provenance.coordinates.longitude,
        keys.DESIGNATION: provenance.designation,
        "date": provenance.date,
        "source": provenance.source,
        "query": query,
        "data": data,
    }
    return json.dumps(content, indent=1, allow_nan=False) + "\n"


def read_provenance(reply: Mapping[Any, Any], place: Place) -> Provenance | None:
    """None for a bare reply, as another program would save it."""
    if not {"format", "query"} <= reply.keys() and not {*keys.COORDINATES, keys.DESIGNATION} <= reply.keys():
        return None
    check_format(reply, place, REPLY_FORMAT)
    coordinates = read_coordinates(reply, place)
    designation, date, source = (text_at(reply, key, place) for key in (keys.DESIGNATION, "date", "source"))
    if coordinates is None or not (designation and date and source):
        raise InputError("The file no longer says where or when it is from.", place, FETCH_AGAIN)
    return Provenance(coordinates, designation, date, source)


def reported_errors(reply: Mapping[Any, Any]) -> str:
    """What the service said was wrong, fit to print; or nothing."""
    errors = reply.get("errors") or []
    messages = []
    for error in errors if isinstance(errors, list) else [errors]:
        messages.append(str(error.get("message") or error if isinstance(error, Mapping) else error))
    return printable("; ".join(dict.fromkeys(messages)))


def printable(text: str) -> str:
    """Another machine's words, short and free of anything that a terminal would obey."""
    words = "".join(char if char.isprintable() else " " for char in text[:300]).split()
    return " ".join(words).rstrip(".")
