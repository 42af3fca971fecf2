"""The account of a table: each sheet, row and column that was passed over, and by which rule."""

from collections.abc import Collection, Iterable

from clausegraph.errors import listing, quoted
from clausegraph.files.sources import Sources, last_name
from clausegraph.importers.sheets.grids import Grid, Heading, Row
from clausegraph.importers.sheets.model import Sheet, column_letters


def pass_over(sources: Sources, sheet: Sheet, what: str) -> None:
    where = ", ".join(filter(None, (last_name(sheet.file), sheet.place().path)))
    sources.pass_over(f"{where}: {what}.")


def pass_rows(sources: Sources, sheet: Sheet, rows: Collection[Row], why: str) -> None:
    if len(rows) == 1:
        (row,) = rows
        pass_over(sources, sheet, f"row {row.number} ({quoted(row.filled[0])}), {why}")
    elif rows:
        pass_over(sources, sheet, f"rows {_spans(row.number for row in rows)}, {why}")


def _spans(numbers: Iterable[int]) -> str:
    """As in 3 to 7, 9 and 12. A long export interleaves its cases, so a long list is counted instead."""
    spans: list[list[int]] = []
    ordered = sorted(numbers)
    for number in ordered:
        if spans and spans[-1][1] == number - 1:
            spans[-1][1] = number
        else:
            spans.append([number, number])
    if len(spans) > 12:
        return f"from {ordered[0]} to {ordered[-1]}, {len(ordered)} in all"
    return listing(f"{first} to {last}" if last > first else first for first, last in spans)


def unread_columns(grid: Grid, read: Collection[Heading]) -> list[Heading]:
    """Those that hold something, whether or not they have a heading."""
    taken = {heading.column for heading in read}
    width = max((len(row.cells) for row in grid.rows), default=0)
    unread = []
    for column in range(width):
        if column not in taken and any(row.cell(column) != "" for row in grid.rows):
            unread.append(
                grid.headings[column] if column < len(grid.headings) else Heading(column, "", "", "")
            )
    return unread


def column_label(heading: Heading) -> str:
    return (
        quoted(heading.text)
        if heading.text
        else f"an unheaded one at column {column_letters(heading.column)}"
    )


def account_for(sources: Sources, grid: Grid, read: Collection[Heading], purpose: str) -> None:
    """List all of a sheet that is not in the table's rows and the columns that are `read`."""
    sheet = grid.sheet
    sheet.was_read = True
    pass_rows(sources, sheet, grid.title_rows, "above the header")
    if not any(heading.unit for heading in read):
        pass_rows(sources, sheet, grid.header[1:], "a row of units")
    for row, reason in grid.passed:
        pass_rows(sources, sheet, [row], reason.value)
    if unread := unread_columns(grid, read):
        columns = "columns" if len(unread) > 1 else "column"
        pass_over(sources, sheet, f"{columns} {listing(map(column_label, unread))}, not read for {purpose}")


def account_for_sheets(sources: Sources) -> None:
    """Once everything has been read, list the sheets that nothing used."""
    for name, sheets in sources.opened.items():
        for is_hidden, why in ((True, "hidden"), (False, "not needed")):
            unread = [
                quoted(sheet.name) for sheet in sheets if not sheet.was_read and sheet.is_hidden == is_hidden
            ]
            if unread:
                word = "sheets" if len(unread) > 1 else "sheet"
                sources.pass_over(f"{last_name(name)}: {word} {listing(unread)}, {why}.")
