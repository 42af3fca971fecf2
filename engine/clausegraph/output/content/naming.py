"""How a step's symbol and value are written."""

import math
from collections.abc import Callable, Iterable

from clausegraph.errors import listing
from clausegraph.expression.parser import parse
from clausegraph.expression.tree import Node
from clausegraph.expression.units import display_unit
from clausegraph.output.content import phrases as say
from clausegraph.output.content.model import Inline
from clausegraph.output.maths.layout import Math, fence, number, row, separated, width, word
from clausegraph.output.maths.notation import Notation, symbol_of, value_of
from clausegraph.record.record import Record
from clausegraph.record.step import ANALYSIS, Step, Term
from clausegraph.rules.ruleset import RuleSet

_MARKS = "′″‴†‡§"
_WIDEST_CALL = 26


def value_text(rules: RuleSet, step: Step) -> str:
    """The value with its unit; or a choice, in words."""
    if isinstance(step.value, str) or (isinstance(step.value, float) and step.shown.isalpha()):
        return rules.label(step.shown)
    if isinstance(step.value, list) and (labels := getattr(step.definition, "labels", {})):
        worded = {str(key): label for key, label in labels.items()}
        return ", ".join(f"{each} ({worded.get(str(each), '')})" for each in step.value) or step.shown
    return step.quantity


def quantity(rules: RuleSet, step: Step) -> Math:
    if not isinstance(step.value, float) or math.isinf(step.value) or not step.shown[-1].isdigit():
        return word(value_text(rules, step))
    figure = value_of(step.value) if "e" in step.shown else number(step.shown)
    return row(figure, word(f" {display_unit(step.unit)}")) if step.unit else figure


def with_unit(symbol: Inline, step: Step) -> list[Inline]:
    unit = display_unit(step.unit)
    return [symbol, f" ({unit})"] if unit else [symbol]


def titled(step: Step) -> str:
    return ", ".join([step.title, *step.where.values()])


class Names:
    """Symbols for the steps of one document. `anchor` gives the target of a link to a step, or nothing."""

    def __init__(
        self, record: Record, steps: Iterable[Step] = (), anchor: Callable[[Step], str] = lambda step: ""
    ) -> None:
        self.record, self.rules, self.anchor = record, record.rules, anchor
        # The further load cases, in the order that they are first written.
        self._cases: dict[tuple[str, ...], int] = {}
        self._scenarios: dict[tuple[str, ...], set[tuple[str, ...]]] = {}
        self._choices: dict[str, set[tuple[Node, ...]]] = {}
        self._symbols: dict[tuple[str, tuple[str, ...]], Math] = {}
        for step in steps:
            if step.scenarios:
                self._scenarios.setdefault((step.label, *step.where.values()), set()).add(step.scenarios)
            if step.label != step.name and step.kind != ANALYSIS:
                self._choices.setdefault(step.name, set()).add(self._arguments(step, of_text=True))

    def _arguments(self, step: Step, of_text: bool) -> tuple[Node, ...]:
        kinds = self.rules.rules[step.name].args.values()
        given = zip(parse(step.label).args, kinds, strict=True)
        return tuple(argument for argument, kind in given if (kind == "text") == of_text)

    def case_of(self, step: Step) -> tuple[str, ...]:
        """The fewest of its scenarios that tell the step from others of its name."""
        others = self._scenarios.get((step.label, *step.where.values()), set()) - {step.scenarios}
        is_clear = all(other[0] != step.scenarios[0] or len(other) > len(step.scenarios) for other in others)
        return step.scenarios[:1] if is_clear else step.scenarios

    def title(self, step: Step) -> str:
        cases = [self.rules.definitions[name].title for name in self.case_of(step)] if step.scenarios else []
        return say.FOR.format(subject=step.title, places=listing(cases)) if cases else step.title

    def mark(self, case: tuple[str, ...]) -> str:
        index = self._cases.setdefault(case, len(self._cases))
        return _MARKS[index % len(_MARKS)] * (1 + index // len(_MARKS))

    def symbol(self, step: Step) -> Math:
        case = self.case_of(step) if step.scenarios else ()
        if (step.label, case) not in self._symbols:
            symbol = self._called(step) if step.label != step.name else symbol_of(self.rules, step.name)
            if case:
                symbol = row(symbol, word(self.mark(case)))
            self._symbols[step.label, case] = symbol
        return self._symbols[step.label, case]

    def _called(self, step: Step) -> Math:
        """A choice among its arguments is written only if the document has calls that differ in it."""
        head = symbol_of(self.rules, step.name)
        is_ambiguous = len(self._choices.get(step.name, ())) > 1
        arguments = parse(step.label).args if is_ambiguous else self._arguments(step, of_text=False)
        if not arguments:
            return head
        call = row(head, fence(separated([Notation(self.rules).symbols(each) for each in arguments], ",")))
        return call if width(call) <= _WIDEST_CALL or is_ambiguous else head

    def is_worded(self, step: Step) -> bool:
        """Whether its symbol is only words from its title."""
        symbol = self.symbol(step)
        return symbol.kind == "word" and all(
            each in step.title.lower() for each in symbol.text.lower().split()
        )

    def linked(self, step: Step) -> Math:
        target = self.anchor(step)
        return Math("link", (self.symbol(step),), target) if target else self.symbol(step)

    def notation(self, owner: Step | None) -> Notation:
        """For the formula of `owner`: a term from another level or direction says which."""
        here = owner.where if owner else {}

        def symbol(term: Term, within: frozenset[str]) -> Math:
            assert term.step is not None
            places = [
                label
                for scope, label in term.step.where.items()
                if scope not in within
                and here.get(scope) != label
                and len(self.record.frame.entries[scope]) > 1
            ]
            written = self.linked(term.step)
            return row(written, word(f"[{', '.join(places)}]")) if places else written

        return Notation(self.rules, symbol)

    def stated(self, step: Step) -> list[Inline]:
        """A number by its symbol, and a choice by its title."""
        if isinstance(step.value, float):
            return [row(self.linked(step), word(" = "), quantity(self.rules, step))]
        return [f"{step.title}: {value_text(self.rules, step)}"]
