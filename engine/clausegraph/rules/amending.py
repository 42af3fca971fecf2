"""An entry that states some of a definition's keys, completed from the definition that it inherits."""

from collections.abc import Mapping
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

from clausegraph.errors import RuleError, listing, near_misses
from clausegraph.expression import tree
from clausegraph.files.located import merged
from clausegraph.files.text import read_text
from clausegraph.rules import tables
from clausegraph.rules.describe import substance
from clausegraph.rules.model import GRADES, Amendment, Definition, Input, Rule, Table, TableChange
from clausegraph.rules.reader import COMPARISON_KEYS, INHERITED, RuleFile
from clausegraph.rules.writer import entry_of, section_of

_FORMULA_KEYS = ("expr", "cases", "holds", "when", *COMPARISON_KEYS)
_SHAPE_KEYS = ("columns", "keys", "along", "ends")
# The fields that a key sets, where they are not just the one of its name.
_FIELDS = {
    **dict.fromkeys(_FORMULA_KEYS, ("cases", "compares")),
    **dict.fromkeys(("min", "above", "max"), ("bounds",)),
    **dict.fromkeys(_SHAPE_KEYS, (*_SHAPE_KEYS, "rows", "changed")),
    "with": ("replaces", "inputs"),
    "clause": ("clause", "cited"),
    "choices": ("choices", "choices_from"),
}


def amended(change: Amendment, inherited: Mapping[str, Definition]) -> Definition:
    """The inherited definition with the stated keys. If they alter nothing, it is that very definition."""
    old = _target(change, inherited)
    if isinstance(old, Table) and not any(key in change.entry for key in _SHAPE_KEYS):
        return _amended_table(old, change)
    entry = merged(_inherited_keys(old, change.entry), change.entry)
    file = RuleFile({}, Path(change.place.file), change.source, None)
    whole = file.definition(change.section, old.name, entry, change.place)
    own = {each.name for each in fields(old)}
    stated = [field for key in change.entry for field in _FIELDS.get(key, (key,)) if field in own]
    new = replace(old, **{field: getattr(whole, field) for field in stated})
    if isinstance(old, Rule) and isinstance(new, Rule):
        new = _with_conditions(old, new, change, INHERITED not in inherited)
    if all(getattr(new, field) == getattr(old, field) for field in own):
        return old
    return replace(_graded(old, new, change.entry), source=change.source, place=change.place)


def as_amendment(new: Definition, old: Definition) -> Amendment | None:
    """An entry that has all the keys to stand alone, but plainly amends: it says `inherited`, or only words an input."""
    if isinstance(new, Amendment | TableChange) or section_of(new) != section_of(old):
        return None
    written = entry_of(new)
    only_words = isinstance(new, Input) and written.keys() <= {"title", "clause", "note", "symbol"}
    if not only_words and INHERITED not in new.uses():
        return None
    if not new.cited:
        written.pop("clause", None)
    written |= {key: getattr(new, key) for key in ("examples", "hint", "cause") if getattr(new, key, None)}
    return Amendment(
        name=new.name,
        title=new.title,
        clause="",
        source=new.source,
        place=new.place,
        section=section_of(new),
        entry=written,
    )


def _target(change: Amendment, inherited: Mapping[str, Definition]) -> Definition:
    old = inherited.get(change.name)
    if old is None:
        cause = f"Nothing inherited is called {change.name}"
        guess = near_misses(change.name, inherited)
        if not change.lacking:
            raise RuleError(f"{cause}.", change.place, guess or "Remove inherit.")
        fix = f"{guess} If it is new, add what it lacks." if guess else "Add what it lacks."
        raise RuleError(f"{cause}, and a new entry needs {listing(change.lacking)}.", change.place, fix)
    section = section_of(old)
    if change.section != section and (change.section, section) != ("table_changes", "tables"):
        cause = f"The inherited {old.name} ({old.title}) is one of the {section}."
        raise RuleError(cause, change.place, f"Move this entry under {section}, or give it another name.")
    return old


def _inherited_keys(old: Definition, stated: Mapping[str, Any]) -> dict[str, Any]:
    """The old entry, less any way of giving the formula that the stated keys displace."""
    entry = entry_of(old)
    if any(key in stated for key in ("expr", "cases", "holds")):
        return {key: value for key, value in entry.items() if key not in _FORMULA_KEYS}
    if any(key in stated for key in COMPARISON_KEYS):
        entry.pop("holds", None)
    return entry


def _with_conditions(old: Rule, new: Rule, change: Amendment, may_inherit: bool) -> Rule:
    if may_inherit and INHERITED in new.uses():
        new = _with_inherited_formulas(old, new, change)
    if new.applies_if == tree.TRUE:
        new = replace(new, applies_if=None)
    if change.file_condition:
        new = replace(new, applies_if=tree.conjunction(change.file_condition, new.applies_if))
    return new


def _with_inherited_formulas(old: Rule, new: Rule, change: Amendment) -> Rule:
    """Write the old formula wherever the new one says `inherited`, case by case."""
    if new.applies_if:
        condition = tree.substitute(new.applies_if, {INHERITED: old.applies_if or tree.TRUE})
        new = replace(
            new, applies_if=tree.conjunction(*(tree.conjunction(each) for each in tree.conjuncts(condition)))
        )
    first, formula = new.cases[0], new.cases[0].expr
    if len(new.cases) == 1 and first.when is None and formula and INHERITED in tree.names_in(formula):
        if new.compares and old.compares and old.cases[0].expr:
            sides = zip(formula.args, old.cases[0].expr.args, strict=True)
            compared = tuple(tree.substitute(side, {INHERITED: before}) for side, before in sides)
            return replace(new, cases=(replace(first, expr=formula._replace(args=compared)),))
        cases = tuple(
            replace(case, expr=case.expr and tree.substitute(formula, {INHERITED: case.expr}))
            for case in old.cases
        )
        new = replace(new, cases=cases)
    if INHERITED in new.uses():
        fix = "Use it in expr, holds, demand, limit, when or applies_if, or write the formula out."
        raise RuleError(f"{INHERITED} cannot stand here.", change.place, fix)
    return new


def _graded(old: Definition, new: Definition, stated: Mapping[str, Any]) -> Definition:
    """What was read in the code's text is no evidence for a changed formula, and nor are its examples."""
    is_changed = substance(new) != substance(old)
    if isinstance(new, Input) or not (is_changed or "evidence" in stated):
        return new
    changes: dict[str, Any] = {"evidence": stated.get("evidence", GRADES[-1])}
    if isinstance(new, Rule) and isinstance(old, Rule):
        grades = {case.evidence for case in old.cases} if "cases" in stated else set(GRADES)
        changes["cases"] = tuple(
            replace(case, evidence="") if case.evidence in grades else case for case in new.cases
        )
        if is_changed and "examples" not in stated:
            changes["examples"] = ()
    return replace(new, **changes)


def _amended_table(old: Table, change: Amendment) -> Table:
    """Cells that differ, whether listed or in a whole new file, are graded apart from the rest."""
    entry, new = change.entry, old
    rows = entry.get("rows", ())
    if "file" in entry:
        path = tables.inside(Path(change.place.file).parent, entry["file"], change.place)
        ungraded = {name: replace(column, evidence_from="") for name, column in old.columns.items()}
        rows = tables.read_rows(read_text(path), path, ungraded, list(old.keys), old.along)
        listed = {old.identity(row) for row in rows}
        new = replace(old, rows=tuple(row for row in old.rows if old.identity(row) in listed))
        rows = [{name: tables.cell_written(old, name, value) for name, value in row.items()} for row in rows]
    cells = TableChange(
        name=old.name,
        title=entry.get("title", old.title),
        clause=entry.get("clause", old.clause),
        source=change.source,
        article=old.article,
        place=change.place,
        rows=tuple(rows),
        evidence=entry.get("evidence", GRADES[-1]),
        reading=entry.get("reading", ""),
    )
    new = tables.with_change(new, cells, only_differing=True)
    if change.section == "tables":
        wording = [key for key in ("title", "clause", "note", "symbol", "cause") if key in entry]
        wording += [key for key in ("evidence", "reading") if key in entry and not rows]
        new = replace(new, **{key: entry[key] for key in wording})
    is_same = new.changed == old.changed and len(new.rows) == len(old.rows)
    is_same &= all(
        getattr(new, each.name) == getattr(old, each.name) for each in fields(old) if each.name != "rows"
    )
    return old if is_same else new
