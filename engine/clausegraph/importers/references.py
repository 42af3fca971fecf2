"""How a project points at a table: a file's name, or a mapping with `file` and options."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from clausegraph.errors import InputError, Place, listing, quoted, suggest
from clausegraph.files.located import place_of, spelling
from clausegraph.files.sheets import Sheet, sheet_named
from clausegraph.files.sources import Sources
from clausegraph.files.words import squeezed

T = TypeVar("T")
_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".json")


def is_reference(value: object) -> bool:
    if isinstance(value, Mapping):
        return isinstance(value.get("file"), str)
    return isinstance(value, str) and value.strip().lower().endswith(_SUFFIXES)


@dataclass(frozen=True)
class Reference:
    file: str
    options: Mapping[str, Any]
    place: Place
    sources: Sources

    def text(self, option: str) -> str:
        return spelling(self.options, option).strip() if self.options.get(option) is not None else ""

    def sheets(self) -> list[Sheet]:
        sheets = self.sources.sheets(self.file, self.place)
        return [sheet_named(sheets, self.text("sheet"), self.place)] if self.text("sheet") else sheets

    def only(self, found: list[tuple[Sheet, T]], wanted: str, fix: str, prefer: Callable[[str], bool]) -> T:
        """The one sheet that holds what is wanted. Among several, `prefer` picks by the sheet's name."""
        found = [each for each in found if prefer(squeezed(each[0].name))] or found
        if not found:
            raise InputError(f"No table of {wanted} was found.", Place(self.sources.shown(self.file)), fix)
        if len(found) > 1:
            names = listing(quoted(sheet.name) for sheet, _ in found)
            raise InputError(
                f"The sheets {names} could each hold {wanted}.", self.place, "Add sheet: with one of them."
            )
        return found[0][1]


def read_reference(value: Any, place: Place, sources: Sources, allowed: tuple[str, ...]) -> Reference:
    options = value if isinstance(value, Mapping) else {"file": value}
    for key in options:
        if key not in ("file", "sheet", *allowed):
            raise InputError(
                f"Unknown key {quoted(key)}.",
                place_of(options, key, place),
                suggest(key, ("sheet", *allowed)),
            )
    return Reference(options["file"].strip(), options, place, sources)
