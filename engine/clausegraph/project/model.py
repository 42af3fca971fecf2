"""A project, read and checked against one rule set."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from clausegraph import limits
from clausegraph.errors import NOWHERE, Place
from clausegraph.evaluation import values
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import Frame, encode
from clausegraph.evaluation.values import Value
from clausegraph.project.coordinates import Coordinates
from clausegraph.project.office import Office
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.ruleset import RuleSet

Labels = tuple[str, ...]


class Supplied(NamedTuple):
    """A value and where it came from. Only what the product itself supplies has an evidence grade."""

    value: Any
    origin: str
    place: Place = NOWHERE
    evidence: str | None = None


@dataclass
class Project:
    """`supplied` holds each input and given result, by name and then by the entries that it belongs to."""

    rules: RuleSet
    place: Place
    title: str = ""
    locality: str = ""
    title_block: dict[str, str] = field(default_factory=dict)
    office: Office = field(default_factory=Office)
    assumptions: tuple[str, ...] = ()
    # How the engineer met each duty, by Sentence.
    confirmed: dict[str, str] = field(default_factory=dict)
    paths: list[Path] = field(default_factory=list)
    # The digest of each file that values were read from.
    files: dict[str, str] = field(default_factory=dict)
    entries: dict[str, dict[str, Place]] = field(default_factory=dict)
    supplied: dict[str, dict[Labels, Supplied]] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    # What is said of one replay of a record. Each replay finds its own, so no record hands them on.
    replay_cautions: list[str] = field(default_factory=list)
    coordinates: Coordinates | None = None
    # The site designation that the typed hazard values say they are for, as it was written.
    typed_for: Supplied | None = None
    # Each sheet, row and column of those files that was not read, and each level left out, with the reason.
    passed_over: list[str] = field(default_factory=list)
    # The locality that the typed hazard values say they are for.
    typed_at: Supplied | None = None
    hazard_note: str = ""
    # Those of the warnings that arose in finding the hazard values.
    hazard_warnings: list[str] = field(default_factory=list)
    # Why the locality gave no values. It matters only if a result needs them.
    hazard_problem: tuple[str, Place, str] | None = None

    def frame(self) -> Frame:
        shape = Frame({scope: tuple(self.entries.get(scope, ())) for scope in self.rules.scopes})
        inputs, given = {}, {}
        for name, found in self.supplied.items():
            if name in self.rules.inputs:
                inputs[name] = self._array(shape, self.rules.inputs[name], found)
            else:
                given[name] = self._array(shape, self.rules.rules[name], found)
        return self._with_counted_entries(Frame(shape.entries, inputs, given))

    def _with_counted_entries(self, frame: Frame) -> Frame:
        """A count that has no value gives no entries. The rules that need them then say why."""
        entries = dict(frame.entries)
        for scope in (scope for scope in self.rules.scopes.values() if scope.count in self.rules.rules):
            count = Evaluation(self.rules, frame, traced=False).result(scope.count)
            size = min(int(count.data.item()), limits.ENTRIES_PER_SCOPE) if count.gap is None else 0
            entries[scope.name] = tuple(str(number) for number in range(1, size + 1))
        return replace(frame, entries=entries)

    def _array(self, frame: Frame, entry: Input | Rule, found: Mapping[Labels, Supplied]) -> Value:
        value_type = self.rules.signatures[entry.name].type
        targets = frame.entries.get(getattr(entry, "refers_to", ""), ())
        data, lacking = [], []
        for position in frame.positions(entry.per):
            supplied = found.get(tuple(frame.labels(position).values()))
            lacking.append(supplied is None)
            if supplied is None:
                data.append(values.filler(value_type))
            else:
                data.append(encode(value_type, targets.index(supplied.value) if targets else supplied.value))
        if not entry.per:
            return Value(data[0])
        shape = frame.shape(entry.per)
        gap = values.only_where(
            np.array(lacking).reshape(shape), values.gap_for(values.NEEDS_INPUT, entry.name)
        )
        return Value(np.array(data).reshape(shape), gap)

    def place_of(self, labels: Mapping[str, str]) -> Place:
        """Where the entry that `labels` names was written, or else the file."""
        for scope, label in labels.items():
            return self.entries.get(scope, {}).get(label, self.place)
        return self.place
