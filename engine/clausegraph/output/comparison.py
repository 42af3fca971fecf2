"""A comparison in the format that a file's suffix names."""

import json
from pathlib import Path

from clausegraph.comparison.comparison import Comparison
from clausegraph.errors import InputError, Place, listing
from clausegraph.output.content.comparison import comparison_document, comparison_text
from clausegraph.output.formats import DOCUMENTS, document_bytes

SUFFIXES = (*DOCUMENTS, ".json", ".txt")


def suffix_of(name: str) -> str:
    suffix = Path(name).suffix.lower()
    if suffix not in SUFFIXES:
        raise InputError(
            "This is not a comparison format.", Place(name), f"End the name in {listing(SUFFIXES, 'or')}."
        )
    return suffix


def comparison_bytes(comparison: Comparison, name: str, warnings: list[str] | None = None) -> bytes:
    """`warnings` gains any about the file itself."""
    suffix = suffix_of(name)
    if suffix == ".json":
        return (json.dumps(comparison.to_dict(), indent=1, allow_nan=False) + "\n").encode()
    if suffix == ".txt":
        return comparison_text(comparison).encode()
    return document_bytes(comparison_document(comparison), suffix, warnings)
