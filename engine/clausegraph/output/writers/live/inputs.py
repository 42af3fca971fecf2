"""Input cells, for what the project supplied. What it left out stays fixed."""

from typing import Any

from clausegraph.evaluation.domain import Domain, domain_of
from clausegraph.output.writers.live.book import Book
from clausegraph.output.writers.live.formula import apply, literal
from clausegraph.output.writers.live.quantity import ABSENT, INPUT, Place, Plain, Quantity
from clausegraph.output.writers.live.terms import LACKING, Term, Terms, collapse
from clausegraph.output.writers.live.words import NO, YES
from clausegraph.rules.model import Bounds, Input, Rule

_YES_OR_NO = Domain("", "boolean", "", Bounds(), (YES, NO))


def supplied_values(book: Book, entry: Input | Rule, place: Place) -> list[Any]:
    """One for each level, or one in all. None stands for a value that was left out."""
    supplied = book.record.project.supplied.get(entry.name, {})
    found = []
    for position in book.positions(place, _scope(book, entry)):
        labels = book.frame.labels({scope: position[scope] for scope in entry.per})
        item = supplied.get(tuple(labels.values()))
        found.append(None if item is None else item.value)
    return found


def _scope(book: Book, entry: Input | Rule) -> str:
    return book.rules.ordered_scope if book.rules.ordered_scope in entry.per else ""


def supplied_terms(
    book: Book, entry: Input | Rule, place: Place, member: int | None = None
) -> list[Term | None]:
    """Makes the input's cells. A set has a cell, yes or no, for each `member` that is asked about."""
    found = supplied_values(book, entry, place)
    if all(value is None for value in found):
        return [None]
    title, domain = book.words.title(entry), domain_of(book.rules, entry)
    if member is not None:
        title += f": {member}"
        found = [None if value is None else member in value for value in found]
    is_condition = domain.type in ("boolean", "set")
    quantity = Quantity(
        INPUT,
        title,
        [_shown(book, value) for value in found],
        clause=entry.clause,
        unit=entry.unit,
        place=place,
        scope=_scope(book, entry),
        note="Given in the project, not calculated." if isinstance(entry, Rule) else "",
        name=entry.name,
        domain=_YES_OR_NO if is_condition else in_words(book, domain),
    )
    book.add(quantity)
    terms: list[Term | None] = []
    for index, value in enumerate(found):
        cell = quantity.cell(index)
        terms.append(None if value is None else Term(apply("=", cell, YES) if is_condition else cell))
    return terms


def input_terms(book: Book, entry: Input, place: Place, member: int | None = None) -> Terms:
    if entry.default is None:
        absent = LACKING
    elif member is not None:
        absent = Term(literal(member in entry.default))
    else:
        absent = Term(literal(book.words.of(entry.default) if entry.type == "text" else entry.default))
    return collapse([term or absent for term in supplied_terms(book, entry, place, member)])


def in_words(book: Book, domain: Domain) -> Domain:
    if domain.type != "text":
        return domain
    return domain._replace(choices=tuple(map(book.words.of, domain.choices)))


def _shown(book: Book, value: Any) -> Plain:
    if value is None:
        return ABSENT
    if isinstance(value, bool):
        return YES if value else NO
    return book.words.of(value) if isinstance(value, str) else float(value)
