"""A study's axes and hazard table, encoded once for one rule set, and then cut into frames."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from clausegraph.errors import InputError
from clausegraph.evaluation import values
from clausegraph.evaluation.columns import supplied_definition
from clausegraph.evaluation.domain import domain_of
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import Frame, encode
from clausegraph.evaluation.values import Array, Value, gap_for
from clausegraph.importers.sheets.grids import NAME
from clausegraph.project import keys
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.ruleset import RuleSet
from clausegraph.studies.model import SITE, Study, Unreadable
from clausegraph.studies.settings import headline_of
from clausegraph.studies.sites import SiteTable


def definition_in(rules: RuleSet, key: str) -> Input | Rule | None:
    """A key need only belong to one of a study's rule sets."""
    # Refusing a key is slow, since it looks for near misses.
    if key not in rules.definitions and all(entry.key != key for entry in rules.inputs.values()):
        return None
    try:
        return supplied_definition(rules, key)
    except InputError:
        return None


def scopes_used(study: Study, rules: RuleSet) -> tuple[str, ...]:
    """A building has one entry in each scope that its inputs or its measure belong to, and none in any other."""
    names = [study.settings.measure, headline_of(rules, study.settings)]
    scopes = {scope for name in names for scope in rules.rules[name].per}
    supplying = filter(None, (definition_in(rules, key) for key in study.keys))
    scopes.update(scope for entry in supplying for scope in entry.per)
    return rules.in_order(scopes - {rules.ordered_scope})


def _taken(value: Value, index: Array) -> Value:
    gap = value.gap if value.gap is None or value.gap.ndim == 0 else values.tidy(value.gap.take(index))
    return Value(value.data.take(index), gap)


class Encoded:
    def __init__(self, study: Study, rules: RuleSet, table: SiteTable | None) -> None:
        self.study, self.rules, self.table = study, rules, table
        used = scopes_used(study, rules)
        self.entries = {name: (name,) if name in used else () for name in rules.scopes}
        self.columns: list[tuple[int, Input | Rule, Value]] = []
        self.sites: tuple[int, Value] | None = None
        for number, axis in enumerate(study.axes):
            for key, cells in axis.columns.items():
                if key == SITE:
                    self.sites = number, self._column(key, "reference", cells, ())
                elif key != NAME and (entry := definition_in(rules, key)):
                    domain = domain_of(rules, entry)
                    choices = domain.choices if domain.type != "set" else ()
                    self.columns.append(
                        (number, entry, self._column(entry.name, domain.element_type, cells, choices))
                    )
        self.designations, self.hazard = self._hazard(table) if table and self.sites else ([], {})

    def _column(self, name: str, kind: str, cells: list[Any], choices: tuple[Any, ...]) -> Value:
        def gap(cell: Any) -> Array:
            if cell is None:
                return gap_for(values.NEEDS_INPUT, name)
            if isinstance(cell, Unreadable):
                return gap_for(values.REFUSED, name, message=cell.message)
            if choices and cell not in choices:
                return gap_for(values.REFUSED, name, message=f"{self.rules.name} has no {name} {cell}.")
            return np.int32(0)

        gaps = np.array([gap(cell) for cell in cells])
        data = np.array(
            [
                values.filler(kind) if bad else encode(kind, cell)
                for cell, bad in zip(cells, gaps, strict=True)
            ]
        )
        return Value(data, values.tidy(gaps))

    def _hazard(self, table: SiteTable) -> tuple[list[str], dict[str, Array]]:
        """For each value, an array by site and designation. The last designation stands for one that is not held."""
        column = next(iter(table.match), "")
        designations = sorted({row.get(column, "") for rows in table.gazetteer.rows.values() for row in rows})
        settings = self.study.settings
        needed = self.rules.needed_by(self.wanted([settings.measure, *settings.columns, *settings.checks]))
        inputs = {
            key: entry
            for key, entry in keys.inputs_at(self.rules, "", keys.HAZARD).items()
            if entry.name in needed
        }
        shape = (len(self.study.sites) or 1, len(designations) + 1)
        by_cell = {
            number * shape[1] + designations.index(row.get(column, "")): row
            for number, site in enumerate(self.study.sites)
            for row in table.rows_for(site) or ()
        }
        arrays = {}
        for key, entry in inputs.items():
            if known := {cell: float(text) for cell, row in by_cell.items() if (text := row.get(key))}:
                arrays[entry.name] = np.full(shape, np.nan)
                arrays[entry.name].put(list(known), list(known.values()))
        return designations, arrays

    def wanted(self, names: Sequence[str]) -> list[str]:
        return [name for name in names if name in self.rules.rules]

    def evaluation(self, indices: tuple[Array, ...]) -> tuple[Evaluation, Array | None]:
        """The buildings at those positions, and the gaps of rows with a cell that is unusable here."""
        inputs: dict[str, Value] = {}
        given: dict[str, Value] = {}
        for axis, entry, column in self.columns:
            (inputs if isinstance(entry, Input) else given)[entry.name] = self._along(axis, column, indices)
        supplied = [*inputs.values(), *given.values()]
        if unit := self.study.settings.per_unit_of:
            (inputs if unit in self.rules.inputs else given).setdefault(unit, Value(np.float64(1)))
        if self.sites:
            sites = self._along(*self.sites, indices)
            supplied.append(sites)
            inputs = self._with_hazard(inputs, given, sites)
        refusals = (
            values.only_where(values.has_state(each.gap, values.REFUSED), each.gap) for each in supplied
        )
        return Evaluation(self.rules, Frame(self.entries, inputs, given), traced=False), values.join(refusals)

    def _along(self, axis: int, column: Value, indices: tuple[Array, ...]) -> Value:
        return _taken(column, np.int64(0) if len(self.study.axes[axis]) == 1 else indices[axis])

    def _with_hazard(
        self, inputs: Mapping[str, Value], given: Mapping[str, Value], sites: Value
    ) -> dict[str, Value]:
        slot: Array = np.int64(0)
        gap = sites.gap
        for name in self.table.match.values() if self.table else ():
            found = Evaluation(self.rules, Frame(self.entries, inputs, given), traced=False).result(name)
            codes = [values.TEXTS.code(text) for text in self.designations]
            slots = np.full(len(values.TEXTS.items), len(codes))
            slots[codes] = np.arange(len(codes))
            slot, gap = slots.take(found.data), values.join((gap, found.gap))
        merged = dict(inputs)
        cell = sites.data * (len(self.designations) + 1) + slot
        for name, array in self.hazard.items():
            data = array.take(cell)
            blank = values.only_where(np.isnan(data), gap_for(values.NEEDS_INPUT, name))
            merged[name] = Value(data, values.join((gap, blank)))
            if typed := inputs.get(name):
                is_typed = np.True_ if typed.gap is None else typed.gap == 0
                merged[name] = values.choose(
                    [(is_typed, typed), (~is_typed, merged[name])], values.filler("number")
                )
        return merged
