"""Blocks as plain text, for the terminal."""

from collections.abc import Iterable

from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import Align, Block, Heading, Line, Paragraph, Table, as_plain, joined
from clausegraph.output.maths.layout import plain, walk
from clausegraph.output.writers.plain import WIDTH, columns, pack, wrap

_INDENT = "    "


def _line(line: Line) -> list[str]:
    lines = wrap(f"{line.clause}  {line.title}" + (f"  [{line.grade}]" if line.grade else ""))
    wholes = [plain(equation.whole) for equation in line.equations]
    if len(wholes) == 1 and len(_INDENT + wholes[0]) > WIDTH:
        lead = _INDENT + plain(line.equations[0].left)
        for index, stage in enumerate(line.equations[0].stages):
            start = " " * len(lead) if index else lead
            lines += wrap(plain(stage), f"{start} = ", " " * (len(lead) + 5))
    else:
        lines += pack(wholes, _INDENT)
    lines += wrap(as_plain(line.statement), _INDENT)
    # Text has no box to put around a governing term. The remarks name one that is a single symbol.
    marked = (part for each in line.equations[:1] for part in walk(each.stages[0]) if part.kind == "mark")
    terms = [plain(part) for part in marked if any(each.kind == "sign" for each in walk(part))]
    lines += [text for term in terms[:1] for text in wrap(say.GOVERNS.format(title=term), _INDENT)]
    return lines + wrap(as_plain(joined(line.remarks, " ")), _INDENT)


def table_lines(table: Table, indent: str = _INDENT) -> list[str]:
    rows = [list(map(as_plain, row)) for row in (*filter(None, [table.header]), *table.rows)]
    lines = columns(rows, "".join(">" if side == Align.RIGHT else "<" for side in table.align), indent)
    if max(map(len, lines)) <= WIDTH or Align.WIDE not in table.align:
        return lines
    return [line for row in rows for line in wrap("; ".join(filter(None, row)), indent)]


def block_lines(blocks: Iterable[Block]) -> list[list[str]]:
    """A paragraph of lines for each block. Drawings are left out."""
    found = []
    for block in blocks:
        if isinstance(block, Heading | Paragraph):
            found.append(wrap(as_plain(block.text)))
        elif isinstance(block, Table):
            found.append(table_lines(block))
        elif isinstance(block, Line):
            found.append(_line(block))
    return found
