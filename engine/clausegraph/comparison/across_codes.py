"""Splits the change in a result between two codes, which share no rules, by exchanging its factors one at a time."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from clausegraph.comparison.share import OTHER, Share
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import Position
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.project.keys import HAZARD
from clausegraph.record.record import Record
from clausegraph.record.step import Step
from clausegraph.rules.counterpart import Counterpart, Curve, SharedCurve

PERIOD = "period"


class Exchange(NamedTuple):
    """One factor under each code."""

    causes: tuple[str, ...]
    title: str
    old: float
    new: float
    rules: tuple[str, ...]
    divides: bool = False
    note: str = ""


class Pairing(NamedTuple):
    """One code's choice, as another reads it."""

    edition: str
    written: list[Step]
    paired: Step
    readings: list[str]


class _NoFactorError(Exception):
    """The result does not rest on the declared factors here."""


def counterpart_between(old: Record, new: Record) -> Counterpart | None:
    """What one of the two declares about the other's code. Editions of one code declare the same, or nothing."""
    first, second = old.rules.outline.counterpart, new.rules.outline.counterpart
    return None if first and second else first or second


def shares_across(old: Record, new: Record, counterpart: Counterpart, position: Position) -> list[Share]:
    headline, where = new.rules.outline.headline, new.frame.labels(position)
    value, end = (record.derivation.step(headline, position).value for record in (old, new))
    try:
        exchanges = list(_Sides(old, new, position).exchanges(counterpart))
    except _NoFactorError as error:
        return [Share(old.edition, new.edition, where, (OTHER,), "All causes", value, end, (), str(error))]
    shares = []
    for each in exchanges:
        after = value * (each.old / each.new if each.divides else each.new / each.old)
        shares.append(
            Share(
                old.edition,
                new.edition,
                where,
                each.causes,
                each.title,
                value,
                after,
                each.rules,
                each.note,
                (each.old, each.new),
            )
        )
        value = after
    cause, title = counterpart.remainder
    return [*shares, Share(old.edition, new.edition, where, (cause,), title, value, end, (), "")]


class _Sides:
    def __init__(self, old: Record, new: Record, position: Position) -> None:
        self.old, self.new, self.position = old, new, position
        self.old_is_ours = old.rules.outline.counterpart is not None

    def exchanges(self, counterpart: Counterpart) -> Iterator[Exchange]:
        if counterpart.spectrum:
            yield from self.curve_exchanges(counterpart.spectrum)
        for cause, factor in counterpart.factors.items():
            old, new = (factor.ours, factor.theirs) if self.old_is_ours else (factor.theirs, factor.ours)
            values = self.value(self.old, old), self.value(self.new, new)
            yield Exchange((cause,), factor.title, *values, tuple(filter(None, (old, new))), factor.divides)

    def curve_exchanges(self, shared: SharedCurve) -> Iterator[Exchange]:
        """First the new curve is read at the old period, and then at its own."""
        old, new = (shared.ours, shared.theirs) if self.old_is_ours else (shared.theirs, shared.ours)
        old_period, new_period = self.value(self.old, old.period), self.value(self.new, new.period)
        start, end = self.read(self.old, old, old_period), self.read(self.new, new, new_period)
        if not start or not end:
            raise _NoFactorError("A spectrum has no value at the period, so the change is not split.")
        functions = (old.function, new.function)
        if middle := self.read(self.new, new, old_period):
            yield Exchange((HAZARD,), shared.title, start, middle, functions)
            yield Exchange((PERIOD,), shared.period_title, middle, end, (old.period, new.period))
        else:
            note = f"The {self.new.edition} spectrum has no value at the {self.old.edition} period."
            title = f"{shared.title} + {shared.period_title}"
            yield Exchange((HAZARD, PERIOD), title, start, end, functions, note=note)

    def value(self, record: Record, name: str) -> float:
        if not name:
            return 1.0
        headline = record.rules.outline.headline
        if record.derivation.step(headline, self.position).kind == "given":
            raise _NoFactorError(f"{headline} is given, so the change is not split.")
        step = record.known(name, self.position)
        if step is None or not step.value:
            raise _NoFactorError(
                f"{record.edition} finds {headline} here without {name}, so the change is not split."
            )
        return float(step.value)

    def read(self, record: Record, curve: Curve, period: float) -> float | None:
        if curve.function not in record.rules.rules:
            return None
        call = Node("call", (tree.number(repr(period)),), curve.function)
        value = Evaluation(record.rules, record.frame, traced=False).result(call)
        if value.gap is not None and record.frame.element(value.gap, self.position):
            return None
        return float(record.frame.element(value.data, self.position))


def pairings(record: Record) -> Iterator[Pairing]:
    """Each choice that the record's code had to translate, by a reading of ours."""
    counterpart = record.rules.outline.counterpart
    for name in counterpart.pairings if counterpart else ():
        for position in record.frame.positions(record.rules.rules[name].per):
            if step := record.known(name, position):
                yield _pairing(record, step, position)


def _pairing(record: Record, step: Step, position: Mapping[str, int]) -> Pairing:
    rule = record.rules.rules[step.name]
    named = {part.value for node in rule.expressions() for part in tree.walk(node) if part.op == "name"}
    inputs = (record.known(name, position) for name in record.rules.inputs if name in named)
    functions = {name for name, each in record.rules.rules.items() if each.args}
    calls = [each for each in step.uses if each.name in functions]
    readings = dict.fromkeys(reading for each in (step, *calls) for reading in each.readings)
    return Pairing(record.edition, [each for each in inputs if each], step, list(readings))
