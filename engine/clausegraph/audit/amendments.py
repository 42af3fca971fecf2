"""How today's rules differ from those that a record rests on. Wording and unused table rows are no difference."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from clausegraph.expression.tree import Node
from clausegraph.rules.describe import cell_shown, digest_of, formula_lines, substance
from clausegraph.rules.model import Definition, Input, Rule, Table
from clausegraph.rules.ruleset import RuleSet


class Amendment(NamedTuple):
    """`then` and `now` hold the lines that differ. A record of format 1 cannot say what its rule was."""

    name: str
    clause: str
    title: str
    then: tuple[str, ...] = ()
    now: tuple[str, ...] = ()
    renamed_to: str = ""


def _renamed(part: Any, names: Mapping[str, str]) -> Any:
    if isinstance(part, Node):
        value = part.value
        if part.op in ("lookup", "solved"):
            value = (names.get(value[0], value[0]), value[1])
        elif part.op in ("name", "call", "under"):
            value = names.get(value, value)
        return Node(part.op, tuple(_renamed(each, names) for each in part.args), value)
    if isinstance(part, dict):
        return {names.get(key, key): _renamed(each, names) for key, each in part.items()}
    return [_renamed(each, names) for each in part] if isinstance(part, list | tuple) else part


def _meaning(definition: Definition, names: Mapping[str, str]) -> object:
    if isinstance(definition, Input):
        return substance(replace(definition, choices=()))
    if isinstance(definition, Table):
        return definition.arguments, definition.ends
    extra = (dict(definition.words), dict(definition.empirical)) if isinstance(definition, Rule) else ()
    return _renamed(substance(definition), names), extra


def new_names(then: RuleSet, now: RuleSet) -> dict[str, str]:
    """A rule that is gone, where just one new rule says the same, has been renamed."""
    names: dict[str, str] = {}
    fresh = [each for name, each in now.definitions.items() if name not in then.definitions]
    for old in (then.definitions[name] for name in then.order if name not in now.definitions):
        meaning = _meaning(old, names)
        alike = [new for new in fresh if type(new) is type(old) and _meaning(new, {}) == meaning]
        alike = [new for new in alike if new.clause == old.clause] or alike
        if len(alike) == 1:
            names[old.name] = alike[0].name
    return names


def _cells(table: Table, identities: list[tuple[Any, ...]], columns: list[str]) -> list[str]:
    rows = {table.identity(row): row for row in table.rows}
    return [
        f"{column} = {cell_shown(table, rows[identity], column)} for {', '.join(map(str, identity))}"
        for identity in identities
        for column in columns
        if identity in rows and column in table.columns
    ]


def _lines(definition: Definition, like: Definition, used_tables: set[str]) -> list[str]:
    """For a table, the cells of the rows that `like` has."""
    if isinstance(definition, Table) and isinstance(like, Table):
        columns = [name for name in like.columns if name != "description" and name not in like.arguments]
        identities = list(map(like.identity, like.rows)) if like.name in used_tables else []
        return _cells(definition, identities, columns)
    return formula_lines(definition)


def _citation(definition: Definition) -> str:
    return f"{definition.clause}, {getattr(definition, 'evidence', 'input')}".replace("_", " ")


def amendments(then: RuleSet, now: RuleSet, used_tables: set[str]) -> Iterator[Amendment]:
    names = new_names(then, now)
    for name, old in then.definitions.items():
        new = now.definitions.get(names.get(name, name))
        before = _lines(old, old, used_tables)
        if new is None:
            yield Amendment(name, old.clause, old.title, tuple(before), ("removed",))
            continue
        after = _lines(new, old, used_tables)
        is_same = type(old) is type(new) and _meaning(old, names) == _meaning(new, {})
        if not is_same or (isinstance(old, Table) and before != after):
            gone, come = (
                [line for line in one if line not in other]
                for one, other in ((before, after), (after, before))
            )
            yield Amendment(name, new.clause, new.title, tuple(gone), tuple(come), names.get(name, ""))
        elif name in names:
            yield Amendment(name, new.clause, new.title, renamed_to=names[name])
        elif _citation(old) != _citation(new):
            yield Amendment(name, new.clause, new.title, (_citation(old),), (_citation(new),))


def amendments_by_digest(record: Mapping[str, Any], now: RuleSet) -> Iterator[Amendment]:
    """For format 1, which has a digest of each rule, and the table cells that it read."""
    for name, digest in record["rule_digests"].items():
        new = now.definitions.get(name)
        if new is None:
            yield Amendment(name, "", name, now=("removed",))
        elif digest_of(new) != digest and not (isinstance(new, Table) and _has_same_cells(record, new)):
            yield Amendment(name, new.clause, new.title, now=tuple(formula_lines(new)))


def _has_same_cells(record: Mapping[str, Any], table: Table) -> bool:
    rows = {table.identity(row): row for row in table.rows}
    for cell in (cell for step in record["steps"] for cell in step["cells"]):
        if cell["row"].keys() == set(table.arguments) and cell["column"] in table.columns:
            row = next(
                (row for key, row in rows.items() if key == tuple(map(cell["row"].get, table.arguments))),
                None,
            )
            if row is None or cell_shown(table, row, cell["column"]) != cell["value"]:
                return False
    return True
