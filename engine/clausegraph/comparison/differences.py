"""How two rule sets differ, definition by definition."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from clausegraph.comparison.side_effects import side_effects
from clausegraph.expression.numbers import shown
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.describe import cell_shown, formula_lines, grades_of, substance, wording_of
from clausegraph.rules.model import Definition, Rule, Table
from clausegraph.rules.ruleset import RuleSet

KINDS = ("changed", "added", "repealed", "equivalent", "renumbered", "regraded", "reworded")
# The kinds that can alter a value.
MATERIAL = KINDS[:3]


class CellChange(NamedTuple):
    """An empty `column` stands for a whole row; an empty `row`, for a whole column."""

    row: str
    column: str
    old: str
    new: str


@dataclass(frozen=True)
class Change:
    """`reaches` names the results and checks that the graph says it can affect."""

    kind: str
    old: Definition | None
    new: Definition | None
    cells: tuple[CellChange, ...] = ()
    reaches: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def definition(self) -> Definition:
        found = self.new or self.old
        assert found is not None
        return found

    def to_dict(self) -> dict[str, Any]:
        def side(each: Definition | None) -> dict[str, Any] | None:
            if each is None:
                return None
            return {
                "clause": each.clause,
                "evidence": grades_of(each),
                "formula": formula_lines(each),
            }

        return {
            "name": self.definition.name,
            "title": self.definition.title,
            "change": self.kind,
            "old": side(self.old),
            "new": side(self.new),
            "cells": [cell._asdict() for cell in self.cells],
            "reaches": list(self.reaches),
            "notes": list(self.notes),
        }


@dataclass(frozen=True)
class Difference:
    old: RuleSet
    new: RuleSet
    changes: tuple[Change, ...]

    @property
    def hazard_differs(self) -> bool:
        return self.old.outline.localities != self.new.outline.localities

    @property
    def reached(self) -> set[str]:
        return {name for change in self.changes for name in change.reaches}

    @property
    def moves_nothing(self) -> bool:
        """Whether every result and verdict must be the same under both."""
        return not self.reached and not self.hazard_differs

    @property
    def spares_headline(self) -> bool:
        headline = self.new.outline.headline
        return bool(headline) and headline not in self.reached and not self.hazard_differs

    def to_dict(self) -> dict[str, Any]:
        return {
            "from": self.old.name,
            "to": self.new.name,
            "hazard_values_differ": self.hazard_differs,
            "moves_nothing": self.moves_nothing,
            "changes": [change.to_dict() for change in self.changes],
        }


def difference(old: RuleSet, new: RuleSet) -> Difference:
    from clausegraph.comparison.equivalence import Prover

    both = old.definitions.keys() & new.definitions.keys()
    same = {name for name in both if substance(old.definitions[name]) == substance(new.definitions[name])}
    prover = Prover(new, same & new.rules.keys())
    changes = []
    for name in old.definitions | new.definitions:
        before, after = old.definitions.get(name), new.definitions.get(name)
        if before is None or after is None:
            changes.append(
                Change(
                    "added" if after else "repealed", before, after, (), _reach(new if after else old, name)
                )
            )
        elif name in same or _same_but_for_blanket(old, new, before, after):
            if _clauses(before) != _clauses(after):
                changes.append(Change("renumbered", before, after))
            if grades_of(before) != grades_of(after):
                changes.append(Change("regraded", before, after))
            if after.overlay and wording_of(before) != wording_of(after):
                changes.append(Change("reworded", before, after))
        elif isinstance(before, Rule) and isinstance(after, Rule) and prover.same_rule(before, after):
            changes.append(Change("equivalent", before, after))
        else:
            cells = _cells(before, after) if isinstance(before, Table) and isinstance(after, Table) else ()
            changes.append(
                Change(
                    "changed", before, after, cells, _reach(new, name), tuple(side_effects(old, new, name))
                )
            )
    changes.sort(key=lambda change: (KINDS.index(change.kind), clause_order(change.definition.clause)))
    return Difference(old, new, tuple(changes))


def _same_but_for_blanket(old: RuleSet, new: RuleSet, before: Definition, after: Definition) -> bool:
    """An exemption from all checks is one change, reported at its own rule, not one for every check."""
    return substance(old.as_written(before)) == substance(new.as_written(after))


def _clauses(definition: Definition) -> set[str]:
    return {definition.clause, *(case.clause for case in getattr(definition, "cases", ()))} - {""}


def _reach(rules: RuleSet, name: str) -> tuple[str, ...]:
    reached = rules.reached_from([name])
    ends = [
        each for each, rule in rules.rules.items() if each in reached and (rule.result or rule.kind != "rule")
    ]
    ends.sort(key=lambda each: rules.rules[each].kind in ("reminder", "warning"))
    prominent = [each for each in (rules.outline.headline, *rules.outline.summary) if each in ends]
    return tuple(dict.fromkeys([*prominent, *ends]))


def _cells(old: Table, new: Table) -> tuple[CellChange, ...]:
    def values(table: Table, row: Any) -> str:
        return ", ".join(
            cell_shown(table, row, name)
            for name in table.columns
            if table.columns[name].type == "number" and name not in table.arguments
        )

    found = [CellChange("", name, "present", "") for name in old.columns if name not in new.columns]
    found += [CellChange("", name, "", "present") for name in new.columns if name not in old.columns]
    before, after = ({table.identity(row): row for row in table.rows} for table in (old, new))
    for identity in before | after:
        label = ", ".join(map(shown, identity))
        if identity not in after:
            found.append(CellChange(label, "", values(old, before[identity]), ""))
        elif identity not in before:
            found.append(CellChange(label, "", "", values(new, after[identity])))
        else:
            found += [
                CellChange(
                    label,
                    name,
                    cell_shown(old, before[identity], name),
                    cell_shown(new, after[identity], name),
                )
                for name in new.columns
                if name in old.columns and before[identity][name] != after[identity][name]
            ]
    return tuple(found)
