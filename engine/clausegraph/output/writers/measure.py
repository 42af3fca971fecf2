"""What fits where, in the formats that have pages."""

from clausegraph.output.content.model import Align, Break, Line, Table, Text, as_plain, inlines, joined
from clausegraph.output.maths.layout import width

# The mean width of a character, in ems; and the space beside a cell's text, in points.
_EMS, PADDING = 0.5, 4.0


def _natural(text: Text) -> float:
    return sum(len(part) if isinstance(part, str) else width(part) for part in inlines(text))


def _longest_word(text: Text) -> float:
    words = [len(word) * 1.1 for word in as_plain(text).split()]
    return min(max(words, default=0), _natural(text) * 1.1)


def in_one_row(line: Line) -> Text:
    return joined((each.whole for each in line.equations), ";  ") or line.statement


def has_room_for_remarks(line: Line, limit: float) -> bool:
    """Whether they can start on the row of a short equation, which saves a row."""
    is_broken = any(
        isinstance(part, Break) for text in (line.statement, *line.remarks) for part in inlines(text)
    )
    return not is_broken and _natural(in_one_row(line)) < limit * 0.62


def column_widths(table: Table, page: float, size: float, slack: float = 1) -> list[float]:
    """In points. Columns that are not wide get what they need first, up to a third of the page."""
    columns = list(zip(*filter(None, [table.header]), *table.rows, strict=True))

    def points(characters: float) -> float:
        return (characters + 0.8) * size * _EMS + 2 * PADDING

    least = [points(slack * max(map(_longest_word, column))) for column in columns]
    wanted = [
        max(points(max(map(_natural, column))), floor) for column, floor in zip(columns, least, strict=True)
    ]
    is_wide = [side == Align.WIDE for side in table.align]
    if sum(wanted) <= page:
        spare = (page - sum(wanted)) / max(sum(is_wide), 1)
        return [each + spare * wide for each, wide in zip(wanted, is_wide, strict=True)]
    for share in (3, 5, 8, 50):
        floors = [
            max(floor, min(each, page / (4 if wide else share)) if share < 50 else 0)
            for each, floor, wide in zip(wanted, least, is_wide, strict=True)
        ]
        if sum(floors) <= page:
            lacking = [(each - floor) ** 0.7 for each, floor in zip(wanted, floors, strict=True)]
            spare = (page - sum(floors)) / sum(lacking)
            return [floor + spare * each for floor, each in zip(floors, lacking, strict=True)]
    return [page * each / sum(least) for each in least]
