"""Finds a locality by name, or says why it cannot."""

import csv
import io
from collections.abc import Iterable, Mapping
from difflib import get_close_matches
from functools import cache
from pathlib import Path

from clausegraph.files.text import read_text
from clausegraph.files.words import folded

Row = Mapping[str, str]


class Gazetteer:
    """Rows of a hazard table by full name, such as "Vancouver (City Hall), BC"."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self.rows: dict[str, list[Row]] = {}
        for row in rows:
            self.rows.setdefault(f"{row['locality']}, {row['province']}", []).append(row)
        self._exact: dict[str, list[str]] = {}
        self._short: dict[str, list[str]] = {}
        for name, (row, *_) in self.rows.items():
            for index, spelt in (
                (self._exact, row["locality"]),
                (self._short, row["locality"].split("(")[0]),
            ):
                plain = folded(spelt)
                index.setdefault(plain, []).append(name)
                index.setdefault(f"{plain} {row['province'].casefold()}", []).append(name)

    def matches(self, text: str) -> list[str]:
        """The names that `text` could mean. The province and a part in brackets may be left off."""
        plain = folded(text)
        exact, short = self._exact.get(plain, []), self._short.get(plain, [])
        provinces = {name.rpartition(",")[2] for name in (*exact, *short)}
        return exact if exact and len(provinces) == 1 else list(dict.fromkeys([*exact, *short]))

    def spelt_alike(self, full_name: str) -> str:
        """The one name that is the same in full, apart from case, accents and punctuation; or nothing."""
        names = self._exact.get(folded(full_name), [])
        return names[0] if len(names) == 1 else ""

    def _town(self, key: str) -> str:
        return folded(self.rows[self._exact[key][0]][0]["locality"].split("(")[0])

    def similar(self, text: str, most: int = 5) -> list[str]:
        plain = folded(text)[:100]
        keys = [key for key in self._exact if plain and f" {plain}" in f" {key}"]
        # A town's own name comes before longer names that hold it, and those that begin with it before the rest.
        keys.sort(key=lambda key: (self._town(key) != plain, not key.startswith(plain)))
        keys += get_close_matches(plain, [*self._exact, *self._short], n=most, cutoff=0.75)
        names = (name for key in keys for name in self._exact.get(key) or self._short[key])
        return list(dict.fromkeys(names))[:most]


@cache
def bundled_gazetteer(path: Path) -> Gazetteer:
    return Gazetteer(csv.DictReader(io.StringIO(read_text(path))))
