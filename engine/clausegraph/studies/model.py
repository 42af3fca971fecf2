"""A study: axes whose combinations are buildings, and the rule sets to try on each."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from clausegraph.errors import Place
from clausegraph.evaluation.values import Array
from clausegraph.rules.presentation import StudySettings
from clausegraph.rules.ruleset import RuleSet
from clausegraph.studies.settings import settings_for
from clausegraph.studies.sites import Site, SiteTable

SITE = "locality"


class Unreadable(NamedTuple):
    """A cell that could not be read. Its row gets a status, and the study goes on."""

    message: str


@dataclass(frozen=True)
class Axis:
    """Columns that vary together. A list in the study is one column; a table of buildings is many."""

    columns: Mapping[str, list[Any]]
    is_table: bool = False

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))


@dataclass(frozen=True)
class Study:
    """`sites` are those that the axis column SITE indexes, and `tables` has one entry for each rule set."""

    title: str
    place: Place
    rule_sets: list[RuleSet]
    axes: list[Axis]
    sites: list[Site]
    tables: list[SiteTable | None]
    notes: list[str]
    sources: list[Path]

    @property
    def buildings(self) -> int:
        return math.prod(map(len, self.axes))

    @property
    def rows(self) -> int:
        return self.buildings * len(self.rule_sets)

    @cached_property
    def settings(self) -> StudySettings:
        return settings_for(self.rule_sets)

    @property
    def keys(self) -> list[str]:
        return [key for axis in self.axes for key in axis.columns]

    def indices(self, buildings: Array) -> tuple[Array, ...]:
        """Each building's position along each axis. The last axis runs fastest."""
        return np.unravel_index(buildings, [len(axis) for axis in self.axes])

    def indices_between(self, start: int, stop: int) -> tuple[Array, ...]:
        """The same for a run of buildings, with no division for each. An axis that stands still has one index."""
        found, stride = [], self.buildings
        for axis in self.axes:
            stride //= len(axis)
            if len(axis) == 1:
                found.append(np.zeros(1, np.intp))
            elif stride == 1:
                found.append(np.resize(np.roll(np.arange(len(axis)), -start), stop - start))
            else:
                blocks = np.arange(start // stride, (stop - 1) // stride + 2)
                found.append((blocks[:-1] % len(axis)).repeat(np.diff((blocks * stride).clip(start, stop))))
        return tuple(found)

    def unmatched(self) -> dict[str, list[str]]:
        """By rule set, the localities for which it has no hazard values."""
        found = {
            rules.name: [site.name for site in self.sites if table.rows_for(site) is None]
            for rules, table in zip(self.rule_sets, self.tables, strict=True)
            if table
        }
        return {name: sites for name, sites in found.items() if sites}
