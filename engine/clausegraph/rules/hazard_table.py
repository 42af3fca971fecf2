"""What a manifest's `hazard` section tells the hazard adapters."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class LocalityTable:
    """Where a rule set keeps input values by locality."""

    edition: str
    path: Path
    credit: str
    match: Mapping[str, str]
    unmatched: str
    basis: str
    probability: float
    numbered: Mapping[str, str]
    ranges: Mapping[str, Sequence[float]]
    # The one class that all its values are for, if there is one.
    site_class: str = ""

    @classmethod
    def read(cls, edition: str, path: Path, entry: Mapping[str, Any]) -> "LocalityTable":
        return cls(
            edition,
            path,
            entry["credit"],
            entry.get("match", {}),
            entry.get("unmatched", ""),
            entry["basis"],
            entry["probability"],
            entry.get("numbered", {}),
            entry.get("ranges", {}),
            entry.get("site_class", ""),
        )
