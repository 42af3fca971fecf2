"""Decides which rules get cells of their own, and whether among the steps or the working."""

from collections.abc import Sequence

from clausegraph.expression.tree import Node, names_in
from clausegraph.output.writers.live.book import NO_INPUT, NO_VALUE, Book, Context, cells_of
from clausegraph.output.writers.live.formula import FALSE, FAULT, IDLE_TEXT, apply, literal, outcomes
from clausegraph.output.writers.live.quantity import STEP, WORKING, Quantity, content, is_fixed, is_rename
from clausegraph.output.writers.live.terms import IDLE, LACKING, Term, Terms, spread
from clausegraph.rules.model import Rule

NOT_LIVE = "A constant: it does not follow the inputs."
_GAPS = {IDLE_TEXT.value: IDLE, NO_INPUT: LACKING, NO_VALUE: Term(FAULT)}


class Steps:
    def __init__(self, book: Book, targets: Sequence[str]) -> None:
        self.book, self.rules, self.targets = book, book.rules, targets
        self._ranks = {name: rank for rank, name in enumerate(self.rules.order)}
        self._calls: dict[tuple[str, Terms], Quantity] = {}
        self._unclaimed: set[Quantity] = set()

    def given(self, at: Context, reference: Node, terms: Terms) -> Terms:
        return self.computed(at, reference, terms) if self._is_target(at, reference) else terms

    def constant(self, at: Context, reference: Node) -> Terms:
        """The engine's own values, for a rule that has no formula."""
        scope = self._own_scope(at)
        recorded = self.book.recorded(at, reference, scope)
        terms = tuple(_GAPS.get(value) or Term(literal(value)) for value in recorded)
        quantity = self._add(at, reference, terms, scope)
        quantity.role, quantity.note = STEP, NOT_LIVE
        # Even a state is read from the cell, so that the cell and its note stay on the sheet.
        found = []
        for index, term in enumerate(terms):
            cell = quantity.cell(index)
            idle = apply("=", cell, IDLE_TEXT) if term == IDLE else FALSE
            found.append(Term(cell, idle, apply("ISNA", cell) if term == LACKING else FALSE))
        return tuple(found)

    def computed(self, at: Context, reference: Node, terms: Terms) -> Terms:
        scope = self.book.scope_of(terms)
        if self._is_target(at, reference):
            scope = self._own_scope(at)
            terms = spread(terms, len(self.book.levels) if scope else 1)
        elif self._claim(at, reference, terms) or self._is_plumbing(reference, terms):
            return terms
        if not reference.args:
            return cells_of(self._add(at, reference, terms, scope), terms)
        # Calls whose arguments are spelt differently often come to the same formula.
        key = (reference.value, terms)
        if key not in self._calls:
            self._calls[key] = self._add(at, reference, terms, scope)
            self._unclaimed.add(self._calls[key])
        return cells_of(self._calls[key], terms)

    def _is_target(self, at: Context, reference: Node) -> bool:
        return reference.value in self.targets and not at.evaluation.scenarios

    def _is_plumbing(self, reference: Node, terms: Terms) -> bool:
        """A rename needs no cell, unless it is a figure that readers look for."""
        if reference.value in self.rules.outline.summary:
            return all(map(is_fixed, terms))
        return all(is_fixed(term) or is_rename(term) for term in terms)

    def _rank(self, reference: Node) -> int:
        return max(self._ranks[name] for name in names_in(reference))

    def _own_scope(self, at: Context) -> str:
        assert isinstance(at.definition, Rule)
        return self.rules.ordered_scope if self.rules.ordered_scope in at.definition.per else ""

    def _claim(self, at: Context, reference: Node, terms: Terms) -> bool:
        """A rule that only names a call, as S(Ta), takes over the call's row."""
        if reference.args or len(terms) > 1 or not is_rename(terms[0]):
            return False
        quantity, rule = terms[0].value.value[0], self.rules.rules[reference.value]
        if quantity not in self._unclaimed or quantity.place != at.place or quantity.scope:
            return False
        self._unclaimed.remove(quantity)
        quantity.title, quantity.clause = self._title(at, reference), rule.clause
        quantity.rank = self._rank(reference)
        return True

    def _title(self, at: Context, reference: Node) -> str:
        words = self.book.words
        title = (
            words.call_title(reference) if reference.args else words.title(self.rules.rules[reference.value])
        )
        return "".join([title, *(f", with {scenario.title}" for scenario in at.evaluation.scenarios)])

    def _add(self, at: Context, reference: Node, terms: Terms, scope: str) -> Quantity:
        rule = self.rules.rules[reference.value]
        formulas, recorded = list(map(content, terms)), self.book.recorded(at, reference, scope)
        has_value = any(value not in _GAPS for value in recorded)
        is_target = self._is_target(at, reference) and has_value
        if scope:
            is_step = bool(rule.result)
        else:
            refuses = any(end.op == "refusal" for end in outcomes(formulas[0]))
            is_condition = self.rules.signatures[rule.name].type == "boolean"
            is_step = refuses or (not is_condition and (has_value or bool(rule.result)))
        quantity = Quantity(
            STEP if is_step or is_target else WORKING,
            self._title(at, reference),
            recorded,
            formulas,
            rule.clause,
            rule.unit,
            at.place,
            scope,
            name=rule.name,
            is_target=is_target,
            rank=self._rank(reference),
        )
        return self.book.add(quantity)
