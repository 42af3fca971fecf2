"""Runs a study, a chunk of rows at a time, so that memory does not grow with its size."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from clausegraph.errors import InputError, listing
from clausegraph.evaluation import values
from clausegraph.evaluation.batch import STATUSES, status_codes
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.governing import governing_terms
from clausegraph.evaluation.values import Array, Value
from clausegraph.expression import tree
from clausegraph.expression.numbers import shown
from clausegraph.studies.frames import Encoded
from clausegraph.studies.model import SITE, Study, Unreadable, settings_of

CHUNK_ROWS = 131_072
ROW_STATUSES = ["ok", "barred", "no_hazard", "needs_input", "invalid"]
OK, BARRED, NO_HAZARD, NEEDS_INPUT, INVALID = range(len(ROW_STATUSES))


class Coded(NamedTuple):
    """A column of text: each code indexes `labels`."""

    codes: Array
    labels: Sequence[str]


Chunk = dict[str, Any]
"""Columns by name: Coded, or an array of numbers that is NaN where there is no value."""


class Run:
    def __init__(self, study: Study) -> None:
        self.study, self.settings = study, study.settings
        self.encoded = [Encoded(study, *pair) for pair in zip(study.rule_sets, study.tables, strict=True)]
        self.labels = values.Registry("")
        self.described = [
            (number, key, self._describe(key, cells))
            for number, axis in enumerate(study.axes)
            for key, cells in axis.columns.items()
        ]
        self.counts = np.zeros(len(ROW_STATUSES), np.int64)
        self._require_inputs()

    def _require_inputs(self) -> None:
        """An input that the study never mentions, and that every row needs, is the study's fault and not a row's."""
        sample = np.unique(np.linspace(0, self.study.buildings - 1, 500).astype(np.int64))
        for encoded in self.encoded:
            rules = encoded.rules
            gap = encoded.evaluation(self.study.indices(sample))[0].result(self.settings.measure).gap
            if gap is None:
                continue
            reasons = [values.REASONS.items[code] for code in np.unique(gap)]
            lacking = frozenset.intersection(
                *(r.names if r.state == values.NEEDS_INPUT else frozenset() for r in reasons)
            )
            supplied = {entry.name for _, entry, _ in encoded.columns}
            entries = [rules.inputs[name] for name in sorted(lacking - supplied) if name in rules.inputs]
            lists = {key: plural for plural, key in self.settings.lists.items()}
            keys = [lists.get(entry.key, entry.key) for entry in entries if not entry.group]
            keys += ["localities"] * (any(entry.group for entry in entries) and not encoded.sites)
            if keys:
                raise InputError(
                    f"The study lacks {listing(keys)}.", self.study.place, "Add each, as a value or a list."
                )

    def _describe(self, key: str, cells: list[Any]) -> Chunk:
        """The output columns that show one input."""
        cells = [None if isinstance(cell, Unreadable) else cell for cell in cells]
        if key == SITE:
            sites = [None if cell is None else self.study.sites[cell] for cell in cells]
            return {
                field: _coded([getattr(site, field, "") for site in sites])
                for field in ("province", "locality")
            }
        if all(cell is None or type(cell) in (int, float) for cell in cells):
            return {key: np.array([np.nan if cell is None else cell for cell in cells], float)}
        return {key: _coded(["" if cell is None else shown(cell) for cell in cells])}

    def chunks(self) -> Iterator[Chunk]:
        step = CHUNK_ROWS // len(self.encoded)
        for start in range(0, self.study.buildings, step):
            chunk = self.chunk(np.arange(start, min(start + step, self.study.buildings)))
            self.counts += np.bincount(chunk["status"].codes, minlength=len(ROW_STATUSES))
            yield chunk

    def chunk(self, buildings: Array) -> Chunk:
        """Each building has one row for each rule set, in the study's order."""
        editions, indices = len(self.encoded), self.study.indices(buildings)
        chunk: Chunk = {"row": (buildings[:, None] * editions + np.arange(1, editions + 1)).reshape(-1)}
        for axis, _, columns in self.described:
            index = indices[axis].repeat(editions)
            for name, column in columns.items():
                chunk[name] = (
                    Coded(column.codes.take(index), column.labels)
                    if isinstance(column, Coded)
                    else column.take(index)
                )
        chunk["edition"] = Coded(
            np.tile(np.arange(editions), len(buildings)), [each.rules.name for each in self.encoded]
        )
        outcomes = [self._outcome(encoded, indices) for encoded in self.encoded]
        self._add_ratios(outcomes)
        for name, first in outcomes[0].items():
            parts = [each[name].codes if isinstance(first, Coded) else each[name] for each in outcomes]
            woven = np.stack(
                [np.broadcast_to(part.reshape(-1), len(buildings)) for part in parts], axis=1
            ).reshape(-1)
            chunk.setdefault(name, Coded(woven, first.labels) if isinstance(first, Coded) else woven)
        chunk["note"] = chunk.pop("note")
        return chunk

    def _add_ratios(self, outcomes: list[Chunk]) -> None:
        measures = [outcome[self.settings.measure].reshape(-1) for outcome in outcomes]
        for index, outcome in enumerate(outcomes if len(outcomes) > 1 else ()):
            with np.errstate(all="ignore"):
                outcome["ratio_to_first"] = measures[index] / measures[0]
                if len(outcomes) > 2:
                    outcome["ratio_to_previous"] = measures[index] / (
                        measures[index - 1] if index else np.nan
                    )

    def _outcome(self, encoded: Encoded, indices: tuple[Array, ...]) -> Chunk:
        evaluation, refused = encoded.evaluation(indices)
        settings, headline = self.settings, encoded.rules.outline.headline
        gap = values.join((refused, evaluation.result(settings.measure).gap))
        has_value = np.True_ if gap is None else gap == 0
        verdicts = {
            name: self._verdict(evaluation, name, has_value) for name in self._declared(settings.checks)
        }
        barred = np.False_
        for name in settings.barred_by:
            barred = barred | (verdicts[name].codes == 0) if name in verdicts else barred
        status, note = self._reasons(encoded, gap)
        outcome: Chunk = {"status": Coded(np.where(has_value & barred, BARRED, status), ROW_STATUSES)}
        names = [*self._declared(settings.columns), settings.measure]
        names += [headline] * (settings.per_unit_of in self.study.keys)
        outcome |= {name: self._column(evaluation, name, has_value) for name in names}
        outcome["governing_clause"] = Coded(
            self._governing(evaluation, headline) * has_value, self.labels.items
        )
        return outcome | verdicts | {"note": Coded(note, self.labels.items)}

    def _declared(self, names: Sequence[str]) -> list[str]:
        return [name for name in names if any(name in each.rules.rules for each in self.encoded)]

    def _column(self, evaluation: Evaluation, name: str, has_value: Array) -> Any:
        kind = next(each.rules.signatures[name].type for each in self.encoded if name in each.rules.rules)
        value = evaluation.result(name) if name in evaluation.rules.rules else Value(values.filler(kind))
        known = has_value if value.gap is None else has_value & (value.gap == 0)
        data = np.where(known, value.data, values.filler(kind))
        return Coded(data, values.TEXTS.items) if kind == "text" else data.astype(float)

    def _verdict(self, evaluation: Evaluation, name: str, has_value: Array) -> Coded:
        codes = status_codes(evaluation.result(name)) if name in evaluation.rules.rules else len(STATUSES)
        return Coded(np.where(has_value, codes, len(STATUSES)), [*STATUSES.tolist(), ""])

    def _governing(self, evaluation: Evaluation, name: str) -> Array:
        """The clause of the term that governs, or of the rule's own case if no term does."""
        reference, rule = tree.name(name), evaluation.rules.rules[name]
        clauses = self._clauses(evaluation, reference)
        for index, in_case in evaluation.taken.get(reference, {}).items():
            formula = rule.cases[index].expr
            for term, mask in governing_terms(evaluation, formula) if formula else ():
                if term.op == "name" and term.value in evaluation.rules.rules:
                    clauses = np.where(in_case & mask, self._clauses(evaluation, term), clauses)
        return clauses

    def _clauses(self, evaluation: Evaluation, reference: tree.Node) -> Array:
        rule = evaluation.rules.rules[reference.value]
        clauses: Array = np.int64(0)
        for index, mask in evaluation.taken.get(reference, {}).items():
            clauses = np.where(mask, self.labels.code(rule.cases[index].clause or rule.clause), clauses)
        return clauses

    def _reasons(self, encoded: Encoded, gap: Array | None) -> tuple[Array, Array]:
        """Each row's status and note."""
        if gap is None:
            return np.int64(OK), np.int64(0)
        table = np.zeros((2, int(gap.max()) + 1), np.int64)
        for code in np.flatnonzero(np.bincount(gap.reshape(-1))[1:]) + 1:
            status, note = _explain(encoded, values.REASONS.items[code])
            table[:, code] = status, self.labels.code(note)
        return table[0].take(gap), table[1].take(gap)


def _explain(encoded: Encoded, reason: values.Reason) -> tuple[int, str]:
    if reason.state != values.NEEDS_INPUT:
        return (
            INVALID,
            reason.message
            if reason.state == values.REFUSED
            else f"{listing(reason.names)}: {reason.message}",
        )
    inputs = encoded.rules.inputs
    lacking = [entry for name, entry in inputs.items() if name in reason.names]
    keys = [entry.key for entry in lacking] + sorted(reason.names - inputs.keys())
    if len(lacking) == len(keys) and all(entry.group for entry in lacking):
        return NO_HAZARD, f"The hazard table has no {listing(keys, 'or')} for this locality and site."
    if keys == [encoded.rules.scopes[encoded.rules.ordered_scope].key]:
        # A study has no levels; it gives their sum.
        keys = [settings_of(encoded.rules).per_unit_of]
    return NEEDS_INPUT, f"It needs {listing(keys)}."


def _coded(texts: list[str]) -> Coded:
    labels = values.Registry("")
    return Coded(np.array([labels.code(text) for text in texts]), labels.items)
