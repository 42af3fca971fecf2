"""A study's inputs and buildings, in words."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from clausegraph.errors import listing
from clausegraph.evaluation.values import Array
from clausegraph.expression.numbers import format_number, shown
from clausegraph.expression.units import display_unit
from clausegraph.importers.sheets.grids import NAME
from clausegraph.output.maths.layout import plain
from clausegraph.output.maths.notation import symbol_of
from clausegraph.rules.model import Input, Rule
from clausegraph.rules.ruleset import RuleSet
from clausegraph.studies.frames import definition_in
from clausegraph.studies.model import SITE, Axis, Study, Unreadable

_MOST_VALUES, _MOST_PLACES = 6, 15


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def first_of(items: Sequence[str], most: int, separator: str = "; ") -> str:
    if len(items) <= most + 1:
        return separator.join(items)
    return f"{separator.join(items[:most])}{separator}and {len(items) - most:,} more"


class Words:
    def __init__(self, study: Study) -> None:
        self.study, self.measure = study, study.settings.measure
        self.symbol = symbol_of(study.rule_sets[0], self.measure)
        self.subject = study.rule_sets[0].words.subject
        self.subjects = f"{self.subject}s".capitalize()

    def counted(self, count: int) -> str:
        return counted(count, self.subject)

    def _home(self, key: str) -> tuple[RuleSet, Input | Rule] | None:
        for rules in self.study.rule_sets:
            if entry := definition_in(rules, key):
                return rules, entry
        return None

    def title(self, name: str) -> str:
        """That of a check or rule, in the latest rule set that has it."""
        return next(
            rules.definitions[name].title for rules in self.study.rule_sets[::-1] if name in rules.definitions
        )

    def is_tabulated(self, key: str) -> bool:
        return any(axis.is_table and key in axis.columns for axis in self.study.axes)

    def title_of_key(self, key: str) -> str:
        home = self._home(key)
        return home[1].title if home else key

    def heading(self, key: str) -> str:
        """A number goes by its symbol, and anything else by its key."""
        if (home := self._home(key)) and home[0].signatures[home[1].name].type == "number":
            return plain(symbol_of(home[0], home[1].name))
        return key.replace("_", " ")

    def unit(self, key: str) -> str:
        home = self._home(key)
        return display_unit(home[1].unit) if home else ""

    def axis_label(self, key: str) -> str:
        return f"{self.heading(key)} ({unit})" if (unit := self.unit(key)) else self.heading(key)

    def choice(self, key: str, cell: Any) -> str:
        if cell is None or cell == "" or isinstance(cell, Unreadable):
            return "not stated"
        if key == SITE:
            return self.study.sites[int(cell)].name
        # A choice of a letter or two is its own best name.
        if not isinstance(cell, str) or len(cell) <= 2 or self._home(key) is None:
            return shown(cell)
        knowing = (
            rules
            for rules in self.study.rule_sets[::-1]
            if cell in getattr(definition_in(rules, key), "choices", ())
        )
        return next(knowing, self.study.rule_sets[0]).label(cell)

    def values(self, key: str, cells: Sequence[Any], most: int = _MOST_VALUES) -> str:
        """Many numbers are given as their range."""
        if type(cells[0]) not in (int, float):
            names = [self.choice(key, cell) for cell in cells]
            return first_of(names, most, "; " if any("," in name or " " in name for name in names) else ", ")
        unit = f" {self.unit(key)}".rstrip()
        if len(cells) <= most:
            return ", ".join(map(format_number, cells)) + unit
        return f"{len(cells):,} values from {format_number(min(cells))} to {format_number(max(cells))}{unit}"

    def buildings(self, numbers: Array, without: str = "") -> str:
        """For each list that they do not span, the values found among them. Not every combination need be there."""
        parts = []
        for axis, indices in zip(self.study.axes, self.study.indices(numbers), strict=True):
            present = np.flatnonzero(np.bincount(indices)).tolist()
            key, cells = next(iter(axis.columns.items()))
            if axis.is_table:
                parts.append(first_of([self._listed(axis, index) for index in present], _MOST_PLACES))
            elif len(axis) > 1 and key == SITE:
                parts.append(self._localities([cells[index] for index in present], len(axis)))
            elif len(present) < len(axis) and key != without:
                parts.append(f"{self.heading(key)}: {self.values(key, [cells[index] for index in present])}")
        return " · ".join(parts) or "all"

    def many_localities(self, numbers: Array) -> str:
        """Their localities by name, if `buildings` would only count them."""
        for axis, indices in zip(self.study.axes, self.study.indices(numbers), strict=True):
            present = np.unique(indices).tolist() if SITE in axis.columns and not axis.is_table else []
            if _MOST_PLACES < len(present) < len(axis):
                return "; ".join(self.choice(SITE, axis.columns[SITE][index]) for index in present)
        return ""

    def _listed(self, axis: Axis, index: int) -> str:
        name = axis.columns[NAME][index] if NAME in axis.columns else ""
        return name or f"{self.subject} {index + 1} of the table"

    def _localities(self, indices: list[int], of: int) -> str:
        sites = [self.study.sites[index] for index in indices]
        if len(sites) == of:
            return "Every locality"
        if len(sites) <= _MOST_PLACES:
            return "; ".join(site.name for site in sites)
        provinces = listing(sorted({site.province for site in sites}))
        return f"{counted(len(sites), 'locality', 'localities')}, in {provinces}"

    def row(self, building: int, rule_set: int) -> str:
        return str(building * len(self.study.rule_sets) + rule_set + 1)
