"""How a project or study points at a table: a file's name, or a mapping with `file` and options."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from clausegraph.errors import InputError, Place, listing, quoted, suggest
from clausegraph.files.located import place_of, spelling
from clausegraph.files.sources import Sources, last_name
from clausegraph.files.words import squeezed
from clausegraph.importers.sheets.books import open_sheets
from clausegraph.importers.sheets.grids import Grid, Heading
from clausegraph.importers.sheets.ledger import account_for
from clausegraph.importers.sheets.model import Sheet
from clausegraph.importers.sheets.review import review_layout

_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".json")


def is_reference(value: object) -> bool:
    if isinstance(value, Mapping):
        return isinstance(value.get("file"), str)
    return isinstance(value, str) and value.strip().lower().endswith(_SUFFIXES)


@dataclass(frozen=True)
class Reference:
    """A file of tables with its options. Every reader chooses its table with `only`, and then calls `accept`."""

    file: str
    options: Mapping[str, Any]
    place: Place
    sources: Sources

    def text(self, option: str) -> str:
        return spelling(self.options, option).strip() if self.options.get(option) is not None else ""

    def texts(self, option: str) -> list[str]:
        """A list, or one text written alone."""
        listed = self.options.get(option)
        if isinstance(listed, list):
            return [spelling(listed, index).strip() for index in range(len(listed))]
        return [self.text(option)] if self.text(option) else []

    def all_sheets(self) -> list[Sheet]:
        opened = self.sources.opened
        if self.file not in opened:
            opened[self.file] = open_sheets(
                self.sources.read(self.file, self.place), self.sources.shown(self.file)
            )
        return opened[self.file]

    def sheets(self) -> list[Sheet]:
        """The one that is named, or else all."""
        sheets, name = self.all_sheets(), self.text("sheet")
        if not name:
            return sheets
        found = [sheet for sheet in sheets if sheet.name.casefold().strip() == name.casefold()]
        if not found:
            names = [sheet.name for sheet in sheets]
            fix = suggest(name, names) if names[0] else "A CSV file has none: remove sheet."
            raise InputError(f"{sheets[0].file} has no sheet {quoted(name)}.", self.place, fix)
        return found

    def only(
        self, found: list[tuple[Sheet, Grid]], wanted: str, fix: str, prefer: Callable[[str], bool]
    ) -> Grid:
        """The one sheet that holds what is wanted. Among several visible ones, `prefer` picks by name."""
        visible = [each for each in found if not each[0].is_hidden] or found
        best = [each for each in visible if prefer(squeezed(each[0].name))] or visible
        if not best:
            raise InputError(f"No table of {wanted} was found.", Place(self.sources.shown(self.file)), fix)
        if len(best) > 1:
            names = listing(quoted(sheet.name) for sheet, _ in best)
            raise InputError(
                f"The sheets {names} could each hold {wanted}.", self.place, "Add sheet: with one of them."
            )
        sheet, grid = best[0]
        rivals = [
            f"{'the hidden ' if other.is_hidden else ''}{quoted(other.name)}"
            for other, rival in found
            if other is not sheet and (other.is_hidden or _words(rival) == _words(grid))
        ]
        read = f"The sheet {quoted(sheet.name)} of {last_name(self.file)} is read for {wanted}"
        if rivals:
            self.sources.warn(f"{read}, not {listing(rivals, 'or')}.")
        if sheet.is_hidden and not self.text("sheet"):
            self.sources.warn(f"{read}, though it is hidden.")
        sheet.was_read = True
        return grid

    def accept(self, grid: Grid, units: Mapping[Heading, str], purpose: str) -> None:
        """Check a table and account for the rest of its sheet. `units` is as for `review_layout`."""
        for warning in review_layout(grid, units):
            self.sources.warn(warning)
        account_for(self.sources, grid, units, purpose)


def _words(grid: Grid) -> set[str]:
    return {heading.key or squeezed(heading.text) for heading in grid.headings}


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
