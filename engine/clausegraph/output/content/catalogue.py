"""A rule set, listed and shown for reading beside the code book."""

from collections.abc import Iterable
from pathlib import Path

from clausegraph.errors import InputError, quoted, suggest
from clausegraph.files.bundled import bundled
from clausegraph.output.writers.plain import columns, paragraphs, wrap
from clausegraph.project.keys import key_path
from clausegraph.rules.clauses import clause_order, covers
from clausegraph.rules.describe import cell_shown, formula_lines, heading_of, kind_of, readings_of
from clausegraph.rules.model import Definition, Input, Table
from clausegraph.rules.ruleset import RuleSet


def by_clause(definitions: Iterable[Definition]) -> list[Definition]:
    return sorted(definitions, key=lambda each: clause_order(each.clause))


def select(rules: RuleSet, query: str) -> list[Definition]:
    """The definition of that name, or the input with that key, or all under that clause."""
    found = [
        each
        for each in rules.definitions.values()
        if query in (each.name, getattr(each, "key", None))
        or any(covers(query, part.clause) for part in (each, *getattr(each, "cases", ())))
    ]
    if not found:
        raise InputError(
            f"{rules.name} has no rule or clause {quoted(query)}.", fix=suggest(query, rules.definitions, 8)
        )
    return by_clause(found)


def listing_text(rules: RuleSet, definitions: Iterable[Definition]) -> str:
    rows = [
        (d.clause, heading_of(d), kind_of(d), getattr(d, "evidence", ""), d.title)
        for d in by_clause(definitions)
    ]
    return paragraphs(
        [[rules.title], columns([("Clause", "Name", "Kind", "Evidence", "Title"), *rows], "<", "")]
    )


def table_rows(table: Table) -> list[list[str]]:
    return [
        list(table.columns),
        *([cell_shown(table, row, name) for name in table.columns] for row in table.rows),
    ]


def written_at(definition: Definition) -> str:
    """A bundled file is named from the folder that holds the rule sets, so that it is the same on every machine."""
    path = Path(definition.place.file)
    root = bundled("clauses")
    shown = (
        Path("clauses") / path.relative_to(root)
        if path.is_relative_to(root)
        else Path(path.parent.name) / path.name
    )
    return f"{shown.as_posix()}, line {definition.place.line}" if definition.place.line else shown.as_posix()


def facts_of(rules: RuleSet, definition: Definition) -> list[tuple[str, str]]:
    facts = [
        ("Project key", key_path(rules, definition.name) if isinstance(definition, Input) else ""),
        ("Choices", ", ".join(map(str, getattr(definition, "choices", ())))),
        ("Unit", getattr(definition, "unit", "")),
        ("Per", ", ".join(getattr(definition, "per", ()))),
        ("Message", getattr(definition, "message", "")),
        ("Note", definition.note),
        *(("Our reading", reading) for reading in readings_of(definition)),
        ("Evidence", getattr(definition, "evidence", "")),
        ("Uses", ", ".join(rules.graph.predecessors(definition.name))),
        ("Used by", ", ".join(rules.graph.successors(definition.name))),
        ("Defined in", f"{definition.source} ({written_at(definition)})"),
    ]
    return [(label, text) for label, text in facts if text]


def definition_text(rules: RuleSet, definitions: Iterable[Definition]) -> str:
    blocks = []
    for definition in definitions:
        lines = wrap(
            f"{heading_of(definition)}: {definition.title} ({kind_of(definition)}, {definition.clause})"
        )
        lines += [line for text in formula_lines(definition) for line in wrap(text, "    ")]
        if isinstance(definition, Table):
            lines += columns(table_rows(definition), "<", "    ")
        lines += [
            line for label, text in facts_of(rules, definition) for line in wrap(f"{label}: {text}", "  ")
        ]
        blocks.append(lines)
    return paragraphs(blocks)


def graph_dot(rules: RuleSet, names: Iterable[str]) -> str:
    """The graph of `names` and all that they need, in Graphviz's DOT language."""
    needed = rules.needed_by(names)
    shapes = {"input": "ellipse", "table": "folder", "check": "hexagon"}
    lines = ["digraph rules {", "  rankdir=LR;"]
    for name in (name for name in rules.order if name in needed):
        definition = rules.definitions[name]
        clause = definition.clause.replace("\\", "\\\\").replace('"', '\\"')
        lines.append(
            f'  "{name}" [label="{name}\\n{clause}", shape={shapes.get(kind_of(definition), "box")}];'
        )
        lines += [f'  "{used}" -> "{name}";' for used in rules.graph.predecessors(name)]
    return "\n".join([*lines, "}\n"])
