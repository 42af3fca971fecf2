"""Puts the live sheet, and the sheet of tables that it reads, into a workbook."""

from collections.abc import Sequence
from typing import Any

from clausegraph.errors import listing
from clausegraph.evaluation.evaluator import shallow
from clausegraph.expression import tree
from clausegraph.output.writers.live import tables
from clausegraph.output.writers.live.book import Book
from clausegraph.output.writers.live.cells import CellWriter
from clausegraph.output.writers.live.guards import add_guards
from clausegraph.output.writers.live.layout import CLAUSE, WIDTHS, Layout
from clausegraph.output.writers.live.quantity import Quantity
from clausegraph.output.writers.live.steps import NOT_LIVE, Steps
from clausegraph.output.writers.live.styles import Styles
from clausegraph.output.writers.live.translation import Translation
from clausegraph.record.record import DISCLAIMER, Record

NAME = "Live calculation"
_NOTES = (
    "Change a yellow cell and the steps follow. The other sheets do not, and no check or limit is run again.",
    "Fixed here: the number and order of levels, and which inputs are given. One that the project left out stays out, "
    "or at its default.",
    "#N/A means that a step needs an input that the project did not give. Any other error means that the case is refused.",
    DISCLAIMER,
)


def write_live_sheet(workbook: Any, record: Record, targets: Sequence[str]) -> None:
    """`targets` name rules. Those with no value in this project are skipped, and with none there is no sheet."""
    book = Book(record)
    with shallow():
        quantities = _quantities(book, targets)
    if not quantities:
        return
    sheet, styles = workbook.add_worksheet(NAME), Styles(workbook)
    table_sheet = tables.TableSheet(workbook.add_worksheet(tables.NAME), styles, book, quantities)
    # Above the blocks stand the title, the notes, and a line that names any constants.
    layout = Layout(book, quantities, first_row=len(_NOTES) + 2)
    writer = CellWriter(sheet, styles, layout, table_sheet)
    for block in layout.blocks:
        writer.write_block(block)
    _write_top(sheet, styles, record, quantities)
    for column, width in WIDTHS.items():
        sheet.set_column(column, column, width)
    for each in (sheet, table_sheet.sheet):
        each.set_landscape()
        each.fit_to_pages(1, 0)


def _quantities(book: Book, targets: Sequence[str]) -> list[Quantity]:
    rules = book.rules
    names = [name for name in targets if name in rules.rules and not rules.rules[name].args]
    translation = Translation(book, Steps(book, names))
    for name in names:
        outer = tuple(scope for scope in rules.rules[name].per if scope != rules.ordered_scope)
        for position in book.frame.positions(outer):
            translation.named(book.record.derivation.evaluation, tree.name(name), tuple(position.items()))
    found = [each for each in book.quantities if each.is_target]
    return add_guards(book, translation, found) if found else []


def _write_top(sheet: Any, styles: Styles, record: Record, quantities: list[Quantity]) -> None:
    title = ", ".join(filter(None, (record.project.title, record.rules.title)))
    sheet.write_string(0, CLAUSE, f"{NAME}: {title}", styles.get("title"))
    for row, note in enumerate(_NOTES, 1):
        sheet.write_string(row, CLAUSE, note)
    constants = dict.fromkeys(each.title for each in quantities if each.note == NOT_LIVE)
    if constants:
        warning = f"Written as constants, which do not follow the inputs: {listing(constants)}."
        sheet.write_string(len(_NOTES) + 1, CLAUSE, warning, styles.get("alert"))
