"""A rule set flattened into one book, in clause order, for reading beside the code."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from clausegraph.comparison.differences import Change, Difference, difference
from clausegraph.output.content.catalogue import by_clause, table_rows, written_at
from clausegraph.output.content.difference import cell_text, rewordings
from clausegraph.output.maths.written import Statement, statements
from clausegraph.project.keys import key_path
from clausegraph.rules.assembly import predecessor_of
from clausegraph.rules.clauses import clause_order, covers
from clausegraph.rules.describe import grades_of, heading_of, kind_of, readings_of
from clausegraph.rules.model import Definition, Input, Table
from clausegraph.rules.ruleset import RuleSet


@dataclass(frozen=True)
class Entry:
    """One definition. `changes` say how it differs from the rule set before, where it read as `formerly`."""

    definition: Definition
    heading: str
    kind: str
    statements: Sequence[Statement]
    table: Sequence[Sequence[str]]
    facts: Sequence[tuple[str, str]]
    grades: Sequence[str]
    written_at: str
    uses: Sequence[str]
    used_by: Sequence[str]
    changes: Sequence[str]
    formerly: Sequence[Statement]
    # Whether it is new, or can give another value than before.
    is_changed: bool


@dataclass(frozen=True)
class Chapter:
    number: str
    title: str
    entries: Sequence[Entry]


@dataclass(frozen=True)
class RuleBook:
    title: str
    name: str
    # The rule set that it is compared with, if there is one.
    predecessor: str
    chapters: Sequence[Chapter]
    repealed: Sequence[Definition]


def anchor_of(name: str) -> str:
    return f"rule-{name}"


def rule_book(rules: RuleSet, definitions: Iterable[Definition] = ()) -> RuleBook:
    """With `definitions`, the book holds those alone."""
    chosen = by_clause(sorted(dict.fromkeys(definitions) or rules.definitions.values(), key=_rank))
    before = predecessor_of(rules)
    differences = difference(before, rules) if before else None
    changes: dict[str, list[Change]] = {}
    for change in differences.changes if differences else ():
        changes.setdefault(change.definition.name, []).append(change)
    present = {each.name for each in chosen}
    chapters: dict[str, list[Entry]] = {}
    for definition in chosen:
        entry = _entry(rules, definition, changes.get(definition.name, []), differences, present)
        chapters.setdefault(_chapter_of(rules, definition), []).append(entry)
    repealed = [found[0].definition for found in changes.values() if found[0].kind == "repealed"]
    return RuleBook(
        rules.title,
        rules.name,
        before.name if before else "",
        [
            Chapter(number, rules.outline.articles.get(number, ""), chapters[number])
            for number in sorted(chapters, key=clause_order)
        ],
        by_clause(each for each in repealed if _chapter_of(rules, each) in chapters),
    )


def _rank(definition: Definition) -> int:
    """Under one clause, what the code itself states comes before the rules that serve it, and inputs come last."""
    if isinstance(definition, Input):
        return 2
    return int(kind_of(definition) == "rule" and not getattr(definition, "result", ""))


def _chapter_of(rules: RuleSet, definition: Definition) -> str:
    """The Article that its clause lies under, which need not be that of its file."""
    covering = [number for number in rules.outline.articles if covers(number, definition.clause)]
    return min(covering, key=len, default=definition.article)


def _entry(
    rules: RuleSet,
    definition: Definition,
    changes: list[Change],
    differences: Difference | None,
    present: set[str],
) -> Entry:
    formerly: list[Statement] = []
    for change in changes:
        if differences and change.old and change.kind in ("changed", "equivalent"):
            formerly = statements(differences.old, change.old)
    return Entry(
        definition,
        heading_of(definition),
        kind_of(definition),
        statements(rules, definition, lambda name: anchor_of(name) if name in present else ""),
        table_rows(definition) if isinstance(definition, Table) else [],
        _facts(rules, definition),
        grades_of(definition),
        written_at(definition),
        list(rules.graph.predecessors(definition.name)),
        list(rules.graph.successors(definition.name)),
        [text for change in changes if differences for text in _change_texts(change, differences.old.name)],
        formerly,
        any(change.kind in ("changed", "added") for change in changes),
    )


def _facts(rules: RuleSet, definition: Definition) -> list[tuple[str, str]]:
    facts = []
    if isinstance(definition, Input):
        facts += [
            ("Project key", key_path(rules, definition.name)),
            ("Choices", definition.choices_from or ", ".join(map(str, definition.choices))),
            ("Default", "" if definition.default is None else str(definition.default).lower()),
            ("If not stated", definition.otherwise),
        ]
    facts += [
        ("Message", getattr(definition, "message", "")),
        ("Note", definition.note),
        *(("Our reading", reading) for reading in readings_of(definition)),
        ("Also answers for", ", ".join(getattr(definition, "serves", ()))),
    ]
    return [(label, text) for label, text in facts if text]


def _change_texts(change: Change, since: str) -> list[str]:
    if change.old is None:
        return [f"New since {since}."]
    if change.kind == "changed":
        moved = f", where it was {change.old.clause}" if change.old.clause != change.definition.clause else ""
        return [f"Changed since {since}{moved}.", *map(cell_text, change.cells), *change.notes]
    if change.kind == "equivalent":
        return [f"Rewritten since {since}, to the same effect."]
    if change.kind == "renumbered" and change.old.clause != change.definition.clause:
        return [f"Was {change.old.clause} in {since}."]
    return rewordings(change) if change.kind == "reworded" else []
