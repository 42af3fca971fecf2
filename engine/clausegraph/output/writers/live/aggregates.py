"""Sums, extremes and tests over the entries of a scope, as functions of a range of cells."""

from functools import cached_property

from clausegraph.expression.tree import Node
from clausegraph.output.writers.live.book import Book, Context
from clausegraph.output.writers.live.formula import (
    FALSE,
    IDLE_TEXT,
    MISSING,
    TRUE,
    all_of,
    apply,
    literal,
    negate,
    outcomes,
    when,
)
from clausegraph.output.writers.live.quantity import Quantity, content, is_fixed, is_rename
from clausegraph.output.writers.live.terms import (
    IDLE,
    LACKING,
    Term,
    Terms,
    choose,
    collapse,
    connect,
    strict,
    unless_open,
)


class Column:
    """An expression's terms for every entry of a scope. They get cells of their own only if need be."""

    def __init__(self, book: Book, at: Context, node: Node, scope: str, terms: Terms) -> None:
        self.book, self.at, self.node, self.scope, self.terms = book, at, node, scope, terms
        self.is_uniform = len(collapse(terms)) == 1

    @cached_property
    def quantity(self) -> Quantity:
        source = next((term.value.value[0] for term in self.terms if term.value.op == "cell"), None)
        if isinstance(source, Quantity) and self._is_held_by(source):
            return source
        recorded = self.book.recorded(self.at, self.node, self.scope)
        title = f"{self.at.definition.title}: term for each {self.scope}"
        return self.book.working(self.at, title, self.terms, self.scope, recorded)

    def _is_held_by(self, source: Quantity) -> bool:
        if source.scope != self.scope:
            return False
        for index, term in enumerate(self.terms):
            is_its_cell = is_rename(term) and term.value == source.cell(index)
            is_its_constant = is_fixed(term) and source.formulas[index : index + 1] == [content(term)]
            if not (is_its_cell or is_its_constant):
                return False
        return True

    def over(self, function: str, first: int = 0, skips_idle: bool = False) -> Term:
        """A function of the entries from `first` on. Ranges pass over text, so not applying needs its own test."""
        terms, span = self.terms[first:], self.quantity.span(first)
        if LACKING in terms:
            return LACKING
        may_lack = any(term.lacks != FALSE for term in terms)
        lacks = apply("ISNA", apply("SUM", span)) if may_lack else FALSE
        enough = len(terms) if skips_idle else 1
        if terms.count(IDLE) >= enough:
            idle = TRUE
        elif sum(term.idle != FALSE for term in terms) >= enough:
            idle = apply(">=", apply("COUNTIF", span, IDLE_TEXT), enough)
        else:
            idle = FALSE
        return Term(apply(function, span), all_of(negate(lacks), idle), lacks)


def extreme(column: Column, is_largest: bool) -> Term:
    if column.is_uniform:
        return column.terms[0]
    return column.over("MAX" if is_largest else "MIN", skips_idle=True)


def at_smallest(picked: Column, measure: Column) -> Term:
    least = extreme(measure, is_largest=False)
    if picked.is_uniform or measure.is_uniform:
        return unless_open([least], picked.terms[0])
    value = apply("INDEX", picked.quantity.span(), apply("MATCH", least.value, measure.quantity.span(), 0))
    lacks = apply("ISNA", value) if any(term.lacks != FALSE for term in picked.terms) else FALSE
    idle = apply("=", value, IDLE_TEXT) if any(term.idle != FALSE for term in picked.terms) else FALSE
    return unless_open([least], Term(value, all_of(negate(lacks), idle), lacks))


def any_or_all(column: Column, is_all: bool) -> Term:
    settling, neutral = literal(not is_all), literal(is_all)
    distinct = [term for term in dict.fromkeys(column.terms) if term != Term(neutral)]
    if Term(settling) in distinct:
        return Term(settling)
    if sum(not is_fixed(term) for term in distinct) < 2:
        return connect(is_all, *distinct)
    whole = column.over("AND" if is_all else "OR")
    if all({*outcomes(term.value)} <= {neutral, MISSING} for term in distinct):
        return strict(when(whole.lacks, MISSING, neutral), whole)
    if whole.gap == FALSE:
        return whole
    settled = apply(">=", apply("COUNTIF", column.quantity.span(), settling), 1)
    return choose(settled, Term(settling), whole)
