"""Rewrites the files that are derived from the rule sets. Run it after changing anything in clauses/."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from clausegraph.evaluation.domain import domain_of
from clausegraph.expression.numbers import literal
from clausegraph.files.atomic import write_atomically
from clausegraph.output.content.catalogue import by_clause
from clausegraph.project import keys
from clausegraph.project.schema import project_schema
from clausegraph.rules.assembly import all_editions, editions, load_rule_set
from clausegraph.rules.clauses import clause_order
from clausegraph.rules.describe import grades_of, readings_of
from clausegraph.rules.model import Definition, Input
from clausegraph.rules.ruleset import RuleSet

ROOT = Path(__file__).parent.parent
NOTICE = "<!-- Generated from clauses/ by tools/generate.py. -->"


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines)


def page(title: str, *blocks: str) -> str:
    return "\n\n".join([NOTICE, f"# {title}", *blocks]) + "\n"


def in_editions(holders: list[RuleSet]) -> str:
    names = [rules.name for rules in holders]
    if set(editions()) <= set(names):
        names = ["NBC", *(name for name in names if name not in editions())]
    return ", ".join(names)


def initials(definition: Definition) -> str:
    return "/".join(grade[0].upper() for grade in grades_of(definition))


def coverage(rule_sets: list[RuleSet]) -> str:
    newest: dict[str, Definition] = {}
    for rules in rule_sets:
        newest |= {name: each for name, each in rules.definitions.items() if not isinstance(each, Input)}
    articles: dict[str, list[Definition]] = {}
    for definition in by_clause(newest.values()):
        articles.setdefault(definition.article, []).append(definition)
    blocks = []
    for article in sorted(articles, key=clause_order):
        rows = [
            [
                f"`{each.name}`",
                each.title + (" (reminder)" if getattr(each, "kind", "") == "reminder" else ""),
            ]
            + [
                f"{found.clause} **{initials(found)}**" if (found := rules.definitions.get(each.name)) else ""
                for rules in rule_sets
            ]
            for each in articles[article]
        ]
        blocks += [f"## {article}", table(["Name", "What", *(rules.name for rules in rule_sets)], rows)]
    return page(
        "Coverage and evidence",
        "Every rule, table, check and reminder, with its clause and grade in each edition: **A** adopted text, "
        "**S** secondary, **U** unconfirmed. [Evidence](evidence.md) explains the grades and lists what is not "
        "covered. A reminder is a requirement that is cited but not computed. For ASCE 7-22, see its "
        "[rule book](committee-work.md#the-rule-book).",
        *blocks,
    )


def readings(rule_sets: list[RuleSet]) -> str:
    found: dict[str, tuple[Definition, dict[RuleSet, None]]] = {}
    for rules in reversed(rule_sets):
        for definition in rules.definitions.values():
            for reading in readings_of(definition):
                found.setdefault(reading, (definition, {}))[1][rules] = None
    rows = [
        [each.clause, f"`{each.name}`", in_editions(list(holders)[::-1]), reading]
        for reading, (each, holders) in sorted(
            found.items(), key=lambda item: clause_order(item[1][0].clause)
        )
    ]
    return page(
        "Our readings",
        "Choices made where the text is silent or can be read two ways. Each is printed in any derivation that uses "
        "it. To give a value is to write it under `given`. Clause numbers are those of the newest edition listed.",
        table(["Clause", "Rule", "Editions", "Reading"], rows),
    )


def _accepted(rules: RuleSet, entry: Input) -> str:
    if entry.refers_to:
        text = f"the name of a {entry.refers_to}"
    elif entry.choices_from and len(entry.choices) > 8:
        text = f"see `rules show {entry.choices_from.partition('.')[0]}`"
    elif entry.choices:
        text = ("a list from " if entry.type == "set" else "") + ", ".join(map(str, entry.choices))
    else:
        text = "true or false" if entry.type == "boolean" else domain_of(rules, entry).describe()
    if len(entry.per) > 1:
        text += f", by {entry.per[1]}" + (" or one for all" if entry.uniform else "")
    return text + ("" if entry.default is None else f"; default {literal(entry.default).lower()}")


def inputs(rule_sets: list[RuleSet]) -> str:
    places = {("", ""): "Top level", ("", keys.HAZARD): "Under `hazard.<edition>`"}
    places |= {(name, ""): f"Under each of `{scope.key}`" for name, scope in rule_sets[-1].scopes.items()}
    blocks = []
    for (scope, group), title in places.items():
        found: dict[str, Any] = {}
        for rules in reversed(rule_sets):
            for key, entry in keys.inputs_at(rules, scope, group).items():
                found.setdefault(key, (entry, []))[1].insert(0, rules)
        rows = [
            [
                f"`{key}`",
                " ".join(filter(None, (f"{entry.title}.", entry.note))),
                _accepted(holders[-1], entry),
                in_editions(holders),
            ]
            for key, (entry, holders) in found.items()
        ]
        blocks += [f"## {title}", table(["Key", "Meaning", "Value", "Editions"], rows)]
    return page(
        "Project keys",
        "Every input. [The project file](project-file.md) shows how they fit together. NBC means all three editions.",
        *blocks,
    )


def generated() -> dict[Path, str]:
    rule_sets = [load_rule_set(name) for name in editions()]
    # The last to define a key or reading words it.
    every = [load_rule_set(name) for name in all_editions() if name not in editions()] + rule_sets
    return {
        ROOT / "docs/coverage.md": coverage(rule_sets),
        ROOT / "docs/readings.md": readings(every),
        ROOT / "docs/keys.md": inputs(every),
        ROOT / "schemas/project.schema.json": json.dumps(project_schema(every), indent=1, ensure_ascii=False)
        + "\n",
    }


if __name__ == "__main__":
    for path, text in generated().items():
        write_atomically(path, text)
