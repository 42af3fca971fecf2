"""The rows of a table, or of a paste from a spreadsheet, in the project's own units."""

from typing import Any

from clausegraph.errors import NOWHERE
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.sources import Sources
from clausegraph.importers.sheets.grids import NAME
from clausegraph.project.base import Base
from clausegraph.project.coercion import supplied_value
from clausegraph.project.entries import Gatherer
from clausegraph.project.model import Project
from clausegraph.project.stacking import Stack
from clausegraph.rules.model import Scope
from clausegraph.rules.ruleset import RuleSet

_FILE = "pasted.tsv"


def read_pasted(
    rules: RuleSet, scope: Scope, text: str, base: str = ""
) -> tuple[list[dict[str, Any]], list[str]]:
    """The rows and any warnings."""
    sources = Sources(uploads={_FILE: text.encode(errors="replace") or b" "})
    return rows_in(rules, scope, _FILE, sources, base), sources.warnings


def rows_in(
    rules: RuleSet, scope: Scope, tables: object, sources: Sources, base: str
) -> list[dict[str, Any]]:
    """Basements stay among the rows, for the project's base to leave out."""
    project = Project(rules, NOWHERE, warnings=sources.warnings, passed_over=sources.passed_over)
    gatherer = Gatherer(project, scope, sources, Base(base))
    entries = gatherer.gather(tables, NOWHERE._replace(path=scope.key))
    rows: dict[str, dict[str, Any]] = {name: {NAME: name} for name in entries}
    if scope.order_by:
        key = rules.inputs[scope.order_by].key
        found = Stack(project, scope, entries, gatherer.clues).elevations(Base(base))
        # A model's basements keep their elevations, so that the project refuses them until it names its base.
        offset = min(found.model_offset, 0)
        for name, each in found.by_name.items():
            rows[name][key] = round(each.value + offset, 9)
        if offset:
            foot = min(found.feet, default="Base")
            rows[foot] = {NAME: foot, key: offset}
        rows = dict(sorted(rows.items(), key=lambda item: item[1].get(key, float("inf"))))
    for name, values, place in entries.values():
        for key, cell in values.items():
            entry = gatherer.inputs[key]
            if entry.refers_to:
                rows[name][key] = cell.value
            else:
                rows[name][key] = supplied_value(domain_of(rules, entry), cell, place, rules.name, "").value
    return list(rows.values())
