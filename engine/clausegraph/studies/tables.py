"""Opens a study's table through the reader that projects use."""

from collections.abc import Callable
from pathlib import Path

from clausegraph.errors import Place
from clausegraph.files.sources import Sources
from clausegraph.files.words import squeezed
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import Grid
from clausegraph.importers.sheets.ledger import account_for_sheets
from clausegraph.importers.sheets.model import Sheet


def open_table(
    path: Path, find: Callable[[Sheet], Grid | None], wanted: str, fix: str
) -> tuple[Reference, Grid]:
    """A study names no sheet, so the first visible one that holds such a table is read."""
    reference = Reference(path.name, {}, Place(str(path)), Sources(path.parent))
    found = [(sheet, grid) for sheet in reference.sheets() if (grid := find(sheet))]
    first = [squeezed(sheet.name) for sheet, _ in sorted(found, key=lambda each: each[0].is_hidden)][:1]
    return reference, reference.only(found, wanted, fix, first.__contains__)


def notes_on(reference: Reference) -> list[str]:
    """The warnings, and all that was passed over."""
    account_for_sheets(reference.sources)
    return [
        *reference.sources.warnings,
        *(f"Passed over in {line}" for line in reference.sources.passed_over),
    ]
