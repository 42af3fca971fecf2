"""Table look-ups: a working cell finds the row, and each column is read from there."""

from functools import partial

from clausegraph.evaluation.lookup import index_of, row_of
from clausegraph.expression.tree import Node
from clausegraph.output.writers.live.arithmetic import comparison
from clausegraph.output.writers.live.book import Book, Context, cells_of
from clausegraph.output.writers.live.formula import (
    FAULT,
    IDLE_TEXT,
    Formula,
    all_of,
    any_of,
    apply,
    literal,
    negate,
    when,
)
from clausegraph.output.writers.live.quantity import Plain
from clausegraph.output.writers.live.terms import IDLE, Term, Terms, by_level, choose, unless_open
from clausegraph.rules.model import Table

# The name of the column that joins a table's keys, when it has several, and what stands between them.
JOINED, SEPARATOR = "", " | "


def look_up(book: Book, at: Context, node: Node, operands: list[Terms]) -> Terms:
    table, column = book.rules.tables[node.value[0]], node.value[1]
    at = at._replace(definition=table)
    found = [_stored(book, at, node, 0, by_level(partial(_row, table), *operands))]
    if table.along:
        found.append(_stored(book, at, node, 1, by_level(partial(_share, table), found[0], operands[-1])))
    return by_level(partial(_read, table, column), *found)


def _stored(book: Book, at: Context, node: Node, part: int, terms: Terms) -> Terms:
    """Cells for the row (part 0), or for the share of the way to the next row (part 1)."""
    scope, value = book.scope_of(terms), at.evaluation.result(row_of(node))
    recorded: list[Plain] = []
    for position in book.positions(at.place, scope):
        # The engine counts rows from 0.
        recorded.append(
            book.gap_text(value, position) or book.frame.element(value.data[part], position) + 1 - part
        )
    title = f"{at.definition.title}: {'share of the way to the next row' if part else 'row of the table'}"
    return cells_of(book.working(at, title, terms, scope, recorded), terms)


def _column(table: Table, name: str) -> Formula:
    return Formula("column", (), (table, name))


def _row(table: Table, *operands: Term) -> Term:
    row = literal(1)
    if table.keys:
        key = operands[0].value
        for other in operands[1 : len(table.keys)]:
            key = apply("&", apply("&", key, SEPARATOR), other.value)
        match = apply("MATCH", key, _column(table, table.keys[0] if len(table.keys) == 1 else JOINED), 0)
        # A key that the table lacks is a fault, and must not pass for a lack of input.
        row = apply("IFERROR", match, FAULT)
    if table.along:
        x, knots = operands[-1].value, index_of(table).knots.tolist()
        first_group = Formula("knots", (), (table, table.along))
        row = apply("-", apply("+", row, apply("MATCH", apply("MAX", x, knots[0]), first_group, 1)), 1)
        if table.ends == "error":
            inside = all_of(comparison(">=", x, literal(knots[0])), comparison("<=", x, literal(knots[-1])))
            row = when(inside, row, FAULT)
    return unless_open(operands, Term(row))


def _pair(table: Table, column: str, row: Term) -> tuple[Formula, Formula]:
    cells = _column(table, column)
    return apply("INDEX", cells, row.value), apply("INDEX", cells, apply("+", row.value, 1))


def _share(table: Table, row: Term, x: Term) -> Term:
    knots = index_of(table).knots.tolist()
    start, end = _pair(table, table.along, row)
    is_held = any_of(apply("<=", x.value, knots[0]), apply(">=", x.value, knots[-1]))
    share = apply("/", apply("-", x.value, start), apply("-", end, start))
    return unless_open([row], Term(when(is_held, literal(0), share)))


def _read(table: Table, column: str, row: Term, share: Term | None = None) -> Term:
    here, following = _pair(table, column, row)
    value, is_blank = here, apply("=", here, IDLE_TEXT)
    if share is not None:
        on_row = apply("=", share.value, 0)
        value = when(on_row, here, apply("+", here, apply("*", apply("-", following, here), share.value)))
        is_blank = any_of(is_blank, all_of(negate(on_row), apply("=", following, IDLE_TEXT)))
    has_blanks = bool(index_of(table).blanks[column].any())
    found = choose(is_blank, IDLE, Term(value)) if has_blanks else Term(value)
    # INDEX passes on the row's #N/A, so the value needs no test for it.
    return unless_open([row], found)._replace(value=found.value)
