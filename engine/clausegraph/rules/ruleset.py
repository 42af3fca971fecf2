"""A complete, checked set of definitions with its graph."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from pathlib import Path

from clausegraph import limits
from clausegraph.errors import InputError, RuleError, quoted, suggest
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.rules import graph
from clausegraph.rules.checking import check_definitions
from clausegraph.rules.clauses import covers
from clausegraph.rules.counterpart import Counterpart
from clausegraph.rules.inference import Inference
from clausegraph.rules.inheritance import is_cited
from clausegraph.rules.model import Definition, Input, LocalityTable, Rule, Scope, Table
from clausegraph.rules.presentation import Presentation, Words
from clausegraph.rules.sentences import Part, SentenceList, parts_by_sentence


@dataclass(frozen=True)
class Outline:
    """What the manifests say about a rule set, apart from its definitions."""

    name: str
    title: str
    edition: str
    layers: tuple[str, ...]
    overlays: tuple[str, ...]
    # The edition and each overlay, as a bundled name or a folder.
    sources: tuple[str, ...]
    standards: tuple[str, ...]
    # The title of the standard that each of their layers belongs to.
    standard_of: Mapping[str, str]
    articles: Mapping[str, str]
    scopes: Mapping[str, Scope]
    summary: tuple[str, ...]
    headline: str
    checks_apply_if: str
    # Clauses whose checks stand outside that condition.
    checks_always_apply: tuple[str, ...]
    sentences: SentenceList | None
    labels: Mapping[str, str]
    causes: Mapping[str, str]
    presentation: Presentation
    localities: LocalityTable | None
    # The outline that a study's localities are drawn on.
    map_file: Path | None = None
    counterpart: Counterpart | None = None
    # Inputs that the engineer found under the headline result, and that do not follow it when it changes.
    from_analysis: tuple[str, ...] = ()
    # How the workbench lays out its steps.
    form_file: Path | None = None

    def is_conditional(self, clause: str) -> bool:
        """Whether the clause holds only while `checks_apply_if` does."""
        return bool(self.checks_apply_if) and not any(
            covers(each, clause) for each in self.checks_always_apply
        )


class RuleSet:
    def __init__(self, outline: Outline, definitions: Mapping[str, Definition]) -> None:
        self.outline = outline
        self.name, self.title, self.scopes = outline.name, outline.title, outline.scopes
        self.definitions = {name: self._resolved(entry, definitions) for name, entry in definitions.items()}
        self.graph = graph.build_graph(self.definitions)
        self.order = graph.evaluation_order(self.graph, self.definitions)
        self.signatures = check_definitions(self.definitions, self.scopes, self.order)
        self.inputs = {name: each for name, each in self.definitions.items() if isinstance(each, Input)}
        self.rules = {name: each for name, each in self.definitions.items() if isinstance(each, Rule)}
        self.tables = {name: each for name, each in self.definitions.items() if isinstance(each, Table)}
        self._instances: dict[Node, Rule] = {}
        self._reach: dict[frozenset[str], frozenset[str]] = {}
        self._require_distinct_keys()

    @property
    def words(self) -> Words:
        return self.outline.presentation.words

    def _resolved(self, entry: Definition, definitions: Mapping[str, Definition]) -> Definition:
        if isinstance(entry, Input) and entry.choices_from:
            name, _, column = entry.choices_from.partition(".")
            table = definitions.get(name)
            if not isinstance(table, Table) or column not in table.columns:
                raise RuleError(
                    f"There is no column {entry.choices_from}.", entry.place, "Write table.column."
                )
            values = table.distinct(column)
            entry = replace(entry, choices=tuple(map(int, values)) if entry.type == "integer" else values)
        if isinstance(entry, Input | Rule) and len(set(entry.per) & set(self.scopes)) == len(entry.per) > 1:
            entry = replace(entry, per=self.in_order(entry.per))
        return entry

    def _require_distinct_keys(self) -> None:
        seen: dict[object, Input] = {}
        for entry in self.inputs.values():
            other = seen.setdefault((entry.per[:1], entry.group, entry.key), entry)
            if other is not entry:
                raise RuleError(
                    f"The key {entry.key} also belongs to {other.name}.", entry.place, "Rename it."
                )

    def in_order(self, scopes: Iterable[str]) -> tuple[str, ...]:
        return tuple(scope for scope in self.scopes if scope in scopes)

    @cached_property
    def ordered_scope(self) -> str:
        return next((scope.name for scope in self.scopes.values() if scope.order_by), "")

    @cached_property
    def may_overflow(self) -> frozenset[str]:
        """Rules that could pass on an infinite limit, though they declare no word for it."""

        def is_unbounded(node: Node) -> bool:
            if node.op == "lookup":
                return bool(self.tables[node.value[0]].columns[node.value[1]].words)
            if node.op in tree.REFERENCES:
                return node.value in self.rules and bool(self.rules[node.value].words)
            return node.op == "constant" and node.value == "oo"

        return frozenset(
            name
            for name, rule in self.rules.items()
            if self.signatures[name].type == "number" and not rule.words
            if any(is_unbounded(part) for case in rule.cases if case.expr for part in tree.walk(case.expr))
        )

    @cached_property
    def parts(self) -> dict[str, list[Part]]:
        """What answers for each Sentence."""
        listed = self.outline.sentences
        return parts_by_sentence(listed, self.rules.values()) if listed else {}

    @cached_property
    def _labels(self) -> dict[str, str]:
        found: dict[str, str] = {}
        for table in self.tables.values():
            if "description" in table.columns and len(table.keys) == 1:
                found |= {row[table.keys[0]]: row["description"] for row in table.rows if row["description"]}
        for entry in self.inputs.values():
            found |= entry.labels if entry.type == "text" else {}
        return found | dict(self.outline.labels)

    def label(self, choice: str) -> str:
        """A text value in plain words."""
        return self._labels.get(choice) or choice.replace("_", " ")

    def unused(self) -> list[Definition]:
        """Rules, tables and inputs on which no result, check or reminder rests."""
        ends = [
            name for name, rule in self.rules.items() if rule.result or rule.serves or rule.kind != "rule"
        ]
        shown = self.outline.presentation
        ends += [name for scope in self.scopes.values() for name in (scope.count, scope.order_by) if name]
        ends += [name for name, entry in self.inputs.items() if entry.result]
        ends += shown.spectrum.bounds if shown.spectrum else ()
        needed = self.needed_by([*ends, *filter(self.definitions.__contains__, shown.names())])
        return [
            each
            for name, each in self.definitions.items()
            if name not in needed and not getattr(each, "group", "")
        ]

    def as_written(self, definition: Definition) -> Definition:
        """The definition without the condition that the manifest puts on every check."""
        blanket = tree.name(self.outline.checks_apply_if)
        if not isinstance(definition, Rule) or definition.kind == "rule" or definition.applies_if is None:
            return definition
        terms = tree.conjuncts(definition.applies_if)
        return replace(definition, applies_if=tree.conjunction(*terms[terms[0] == blanket :]))

    def cites(self, clause: str) -> bool:
        return is_cited(clause, self.definitions.values())

    def definition(self, name: str) -> Definition:
        if name not in self.definitions:
            raise InputError(
                f"{self.name} has no {quoted(name)}.", fix=suggest(name, self.definitions, most=8)
            )
        return self.definitions[name]

    def reached_from(self, names: Iterable[str]) -> frozenset[str]:
        key = frozenset(names)
        if key not in self._reach:
            self._reach[key] = graph.reached_from(self.graph, key)
        return self._reach[key]

    def needed_by(self, names: Iterable[str]) -> frozenset[str]:
        return graph.needed_by(self.graph, names)

    def instance(self, reference: Node) -> Rule:
        """The rule that a name or call refers to, with the call's arguments written into it."""
        if reference.op == "name":
            return self.rules[reference.value]
        if reference not in self._instances:
            if (
                len(self._instances) > limits.CALLS
                or len(list(islice(tree.walk(reference), limits.CALL_SIZE + 1))) > limits.CALL_SIZE
            ):
                cause = f"The calls of {reference.value} multiply past all reason."
                raise RuleError(
                    cause, self.rules[reference.value].place, "Give its arguments rules of their own."
                )
            self._instances[reference] = self._bound(self.rules[reference.value], reference)
        return self._instances[reference]

    def _bound(self, rule: Rule, call: Node) -> Rule:
        bindings = dict(zip(rule.args, call.args, strict=True))

        def bind(node: Node | None) -> Node | None:
            return node and tree.substitute(node, bindings)

        return replace(
            rule,
            args={},
            per=self.in_order(Inference(self.definitions, self.scopes, self.signatures).of(call).scopes),
            applies_if=bind(rule.applies_if),
            cases=tuple(replace(case, when=bind(case.when), expr=bind(case.expr)) for case in rule.cases),
        )
