"""Runs a study, a chunk of rows at a time, so that memory does not grow with its size."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from clausegraph.errors import InputError, listing
from clausegraph.evaluation import values
from clausegraph.evaluation.batch import STATUSES, keep_freed_memory, status_codes
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.governing import governing_terms
from clausegraph.evaluation.values import Array, Value
from clausegraph.expression import tree
from clausegraph.expression.numbers import shown
from clausegraph.rules.model import Input
from clausegraph.studies.frames import Encoded
from clausegraph.studies.model import SITE, Study, Unreadable
from clausegraph.studies.settings import headline_of

CHUNK_ROWS = 131_072
VERDICT_CHANGES = "verdict_changes"
_OWN_COLUMNS = ("row", "edition", "status", "governing_clause", VERDICT_CHANGES, "note")
ROW_STATUSES = ["ok", "barred", "no_hazard", "needs_input", "invalid"]
OK, BARRED, NO_HAZARD, NEEDS_INPUT, INVALID = range(len(ROW_STATUSES))
# A row with no value, or whose rule set lacks the check, has the last.
VERDICTS = [*STATUSES.tolist(), ""]
FAIL, UNCHECKED, NO_VERDICT = map(VERDICTS.index, ("fail", values.NEEDS_INPUT, ""))


class Coded(NamedTuple):
    """A column of text: each code indexes `labels`."""

    codes: Array
    labels: Sequence[str]


Chunk = dict[str, Any]
"""Columns by name: Coded, or an array of numbers that is NaN where there is no value."""


def piece(chunk: Chunk, rows: slice) -> Chunk:
    return {
        name: Coded(column.codes[rows], column.labels) if isinstance(column, Coded) else column[rows]
        for name, column in chunk.items()
    }


class Run:
    """A study made ready to run. `observers` see each rule set's evaluation, and which rows have a value."""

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
        self.checks = self._declared(self.settings.checks)
        self.observers: list[Callable[[Evaluation, Array], None]] = []
        self._require_free_names()
        self._require_inputs()

    def _require_free_names(self) -> None:
        names = {*self.study.keys, self.settings.measure, *self.settings.columns, *self.checks}
        if taken := sorted(names.intersection(_OWN_COLUMNS)):
            cause = f"A study's table has a column {taken[0]} of its own, so it cannot report an input or rule of that name."
            raise InputError(cause, self.study.place, "Rename it in the rule set.")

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
            keys = [lists.get(entry.key, entry.key) for entry in entries if not _is_tabulated(encoded, entry)]
            if len(keys) < len(entries) and not encoded.sites:
                keys.append("localities")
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
        keep_freed_memory()
        self.counts[:] = 0
        step = CHUNK_ROWS // len(self.encoded)
        for start in range(0, self.study.buildings, step):
            chunk = self.chunk(start, min(start + step, self.study.buildings))
            self.counts += np.bincount(chunk["status"].codes, minlength=len(ROW_STATUSES))
            yield chunk

    def chunk(self, start: int, stop: int) -> Chunk:
        """Each building has one row for each rule set, in the study's order."""
        editions, size = len(self.encoded), stop - start
        indices = self.study.indices_between(start, stop)
        chunk: Chunk = {"row": np.arange(start * editions + 1, stop * editions + 1)}
        for axis, _, columns in self.described:
            for name, column in columns.items():
                index = indices[axis]
                taken = (
                    Coded(column.codes.take(index), column.labels)
                    if isinstance(column, Coded)
                    else column.take(index)
                )
                chunk[name] = _woven([taken] * editions, size)
        names = [each.rules.name for each in self.encoded]
        chunk["edition"] = _woven([Coded(np.int32(index), names) for index in range(editions)], size)
        outcomes = [self._outcome(encoded, indices, size) for encoded in self.encoded]
        self._add_ratios(outcomes)
        self._add_verdict_changes(outcomes, size)
        for name in outcomes[0]:
            if name not in chunk:
                chunk[name] = _woven([each[name] for each in outcomes], size)
        chunk["note"] = chunk.pop("note")
        return chunk

    def _add_verdict_changes(self, outcomes: list[Chunk], size: int) -> None:
        """Each row's verdicts that differ from those of the rule set before, so that a table can be filtered by them."""
        if len(outcomes) < 2 or not self.checks:
            return
        outcomes[0][VERDICT_CHANGES] = Coded(np.int32(0), self.labels.items)
        for old, new in pairwise(outcomes):
            both = np.maximum(_flat(old["status"], size), _flat(new["status"], size)) <= BARRED
            codes = np.zeros(size, np.int64)
            for name in self.checks:
                before, after = _flat(old[name], size), _flat(new[name], size)
                rows = np.flatnonzero(both & (before != after))
                shape = (len(self.labels.items), len(VERDICTS), len(VERDICTS))
                kinds, kind_of = np.unique(
                    np.ravel_multi_index((codes[rows], before[rows], after[rows]), shape), return_inverse=True
                )
                worded = [self._with_change(name, *np.unravel_index(kind, shape)) for kind in kinds]
                codes[rows] = np.array(worded, np.int64)[kind_of]
            new[VERDICT_CHANGES] = Coded(codes, self.labels.items)

    def _with_change(self, check: str, so_far: Array, before: Array, after: Array) -> int:
        change = f"{check}: {VERDICTS[before] or 'absent'} to {VERDICTS[after] or 'absent'}"
        return self.labels.code("; ".join(filter(None, (self.labels.items[so_far], change))))

    def _add_ratios(self, outcomes: list[Chunk]) -> None:
        measures = [outcome[self.settings.measure].reshape(-1) for outcome in outcomes]
        for index, outcome in enumerate(outcomes if len(outcomes) > 1 else ()):
            with np.errstate(all="ignore"):
                outcome["ratio_to_first"] = measures[index] / measures[0]
                if len(outcomes) > 2:
                    outcome["ratio_to_previous"] = measures[index] / (
                        measures[index - 1] if index else np.nan
                    )

    def _outcome(self, encoded: Encoded, indices: tuple[Array, ...], size: int) -> Chunk:
        evaluation, refused = encoded.evaluation(indices)
        settings, headline = self.settings, headline_of(encoded.rules, self.settings)
        gap = values.join((refused, evaluation.result(settings.measure).gap))
        has_value = np.True_ if gap is None else gap == 0
        verdicts = {name: self._verdict(evaluation, name, has_value) for name in self.checks}
        barred = np.False_
        for name in settings.barred_by:
            barred = barred | (verdicts[name].codes == FAIL) if name in verdicts else barred
        status, note = self._reasons(encoded, gap)
        outcome: Chunk = {"status": Coded(np.where(has_value & barred, BARRED, status), ROW_STATUSES)}
        names = [*self._declared(settings.columns), settings.measure]
        if settings.per_unit_of in self.study.keys:
            names += self._declared([headline_of(self.study.rule_sets[0], settings)])
        outcome |= {name: self._column(evaluation, name, has_value) for name in names}
        outcome["governing_clause"] = Coded(
            self._governing(evaluation, headline) * has_value, self.labels.items
        )
        for observe in self.observers:
            observe(evaluation, np.broadcast_to(has_value.reshape(-1), size))
        return outcome | verdicts | {"note": Coded(note, self.labels.items)}

    def _declared(self, names: Sequence[str]) -> list[str]:
        return [name for name in names if any(name in each.rules.rules for each in self.encoded)]

    def _column(self, evaluation: Evaluation, name: str, has_value: Array) -> Any:
        kind = next(each.rules.signatures[name].type for each in self.encoded if name in each.rules.rules)
        blank = values.filler("text" if kind == "text" else "number")
        value = evaluation.result(name) if name in evaluation.rules.rules else Value(blank)
        known = has_value if value.gap is None else has_value & (value.gap == 0)
        data = value.data if values.everywhere(known) else np.where(known, value.data, blank)
        return Coded(data, values.TEXTS.items) if kind == "text" else data.astype(float, copy=False)

    def _verdict(self, evaluation: Evaluation, name: str, has_value: Array) -> Coded:
        if name not in evaluation.rules.rules:
            return Coded(np.int8(NO_VERDICT), VERDICTS)
        codes = status_codes(evaluation.result(name))
        return Coded(
            codes if values.everywhere(has_value) else np.where(has_value, codes, NO_VERDICT), VERDICTS
        )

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


def _flat(column: Coded, size: int) -> Array:
    return np.broadcast_to(column.codes.reshape(-1), size)


def _woven(parts: list[Any], size: int) -> Any:
    """One column from a part for each rule set, whose rows take turns."""
    is_coded = isinstance(parts[0], Coded)
    arrays = [(part.codes if is_coded else part).reshape(-1) for part in parts]
    kind = np.int32 if is_coded else np.float64
    if len(arrays) == 1 and len(arrays[0]) == size:
        column = arrays[0].astype(kind, copy=False)
    else:
        column = np.empty(size * len(arrays), kind)
        for turn, array in enumerate(arrays):
            column[turn :: len(arrays)] = array
    return Coded(column, parts[0].labels) if is_coded else column


def _is_tabulated(encoded: Encoded, entry: Input) -> bool:
    return bool(entry.group and encoded.table)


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
    if len(lacking) == len(keys) and all(_is_tabulated(encoded, entry) for entry in lacking):
        return NO_HAZARD, f"The hazard table has no {listing(keys, 'or')} for this locality and site."
    ordered, unit = encoded.rules.scopes.get(encoded.rules.ordered_scope), encoded.study.settings.per_unit_of
    if ordered and unit and keys == [ordered.key]:
        # A study has no entries in an ordered scope; it gives their sum.
        keys = [unit]
    return NEEDS_INPUT, f"It needs {listing(keys)}."


def _coded(texts: list[str]) -> Coded:
    labels = values.Registry("")
    return Coded(np.array([labels.code(text) for text in texts], np.int32), labels.items)
