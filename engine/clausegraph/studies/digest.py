"""What a study's report needs, gathered as its rows go by."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.values import Array, is_true
from clausegraph.studies.model import SITE
from clausegraph.studies.results import Chunk, Coded, Run
from clausegraph.studies.settings import is_reportable


class Digest:
    """Arrays have a row for each building and a column for each rule set."""

    def __init__(self, run: Run) -> None:
        self.run, self.study = run, run.study
        shape = (self.study.buildings, len(self.study.rule_sets))
        self.measure = np.empty(shape)
        # The column that curves run along, where the manifest names one.
        self.abscissa = np.full(shape, np.nan, np.float32)
        self.status = np.empty(shape, np.int8)
        self.verdicts = {name: np.empty(shape, np.int8) for name in run.checks}
        # By rule set: the definitions that were evaluated, and the number of rows that raise each warning.
        self.used: dict[str, set[str]] = {rules.name: set() for rules in self.study.rule_sets}
        self.warnings: dict[str, Counter[str]] = {name: Counter() for name in self.used}
        # How many rows have no value for each reason.
        self.reasons: Counter[str] = Counter()

    def watch(self, chunks: Iterable[Chunk]) -> Iterator[Chunk]:
        settings = self.study.settings
        self.run.observers.append(self._observe)
        for chunk in chunks:
            rows = slice(int(chunk["row"][0]) - 1, int(chunk["row"][-1]))
            self.measure.reshape(-1)[rows] = chunk[settings.measure]
            if isinstance(abscissa := chunk.get(settings.curves_against), np.ndarray):
                self.abscissa.reshape(-1)[rows] = abscissa
            self.status.reshape(-1)[rows] = chunk["status"].codes
            for name, verdicts in self.verdicts.items():
                verdicts.reshape(-1)[rows] = chunk[name].codes
            counts, notes = np.bincount(chunk["note"].codes), chunk["note"].labels
            self.reasons.update(
                {notes[code]: int(counts[code]) for code in np.flatnonzero(counts) if notes[code]}
            )
            yield chunk
        self.run.observers.remove(self._observe)

    def _observe(self, evaluation: Evaluation, has_value: Array) -> None:
        rules = evaluation.rules
        self.used[rules.name] |= evaluation.names_used()
        for name, rule in rules.rules.items():
            if rule.kind == "warning" and is_reportable(rules, name):
                raised = has_value & is_true(evaluation.result(name)).reshape(-1)
                self.warnings[rules.name][name] += int(np.count_nonzero(raised))

    def _along(self, axis: int, column: Array) -> Array:
        shape = [len(each) for each in self.study.axes]
        return np.broadcast_to(
            column.reshape([-1 if i == axis else 1 for i in range(len(shape))]), shape
        ).reshape(-1)

    def group(self, name: str) -> Coded | None:
        """Each building's value in a text column of the study."""
        for axis, _, columns in self.run.described:
            if isinstance(column := columns.get(name), Coded):
                return Coded(self._along(axis, column.codes), column.labels)
        return None

    @cached_property
    def sites(self) -> Array | None:
        """Each building's index in the study's sites, or -1."""
        for number, axis in enumerate(self.study.axes):
            if SITE in axis.columns:
                return self._along(
                    number, np.array([c if isinstance(c, int) else -1 for c in axis.columns[SITE]], np.int32)
                )
        return None


def split_by(codes: Array, items: Array) -> dict[int, Array]:
    """The items that have each code, in the order of the codes."""
    order = np.argsort(codes, kind="stable")
    distinct, starts = np.unique(codes[order], return_index=True)
    return dict(zip(distinct.tolist(), np.split(items[order], starts[1:]), strict=False))
