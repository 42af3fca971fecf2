"""A definition as it is written, typeset with no values in it."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.expression.units import display_unit
from clausegraph.mechanics.solvers import SOLVERS
from clausegraph.output.maths.layout import Math, fence, plain, row, separated, sign, word
from clausegraph.output.maths.notation import Notation, named, symbol_of
from clausegraph.rules.model import Case, Definition, Model, Rule, Scenario
from clausegraph.rules.ruleset import RuleSet

_OVER_SCOPE = {"Sum": "Σ", "Largest": "max", "Smallest": "min", "Any": "any", "All": "all"}
_RUNNING = {"SumFromTop": "Σ", "MinFromTop": "min"}
OTHERWISE = word("otherwise")


class Statement(NamedTuple):
    """One line of a definition. `lead` comes before the mathematics, and `condition` is that of its case."""

    lead: str
    math: Math
    condition: Math | None = None
    case: Case | None = None


def _subscripted(head: str, subscript: str) -> Math:
    return Math("sub", (word(head), word(subscript)))


class WrittenNotation(Notation):
    """`anchor` gives the target of a link to a name, or nothing. `arguments` are the rule's own, and never linked."""

    def __init__(
        self, rules: RuleSet, anchor: Callable[[str], str] = lambda name: "", arguments: Collection[str] = ()
    ) -> None:
        super().__init__(rules)
        self.anchor, self.arguments = anchor, arguments
        # The function whose definition is being written, if any.
        self.defining = ""

    def linked(self, name: str, written: Math) -> Math:
        target = self.anchor(name)
        return Math("link", (written,), target) if target else written

    def name(self, name: str) -> Math:
        if name in self.arguments:
            return named(name)
        symbol = symbol_of(self.rules, name)
        if self.defining and plain(symbol).startswith(f"{self.defining}("):
            # A corner value looks like a call of the function that it defines.
            symbol = _subscripted(self.defining, plain(symbol)[len(self.defining) + 1 : -1])
        return self.linked(name, symbol)

    def _joined(self, node: Node, parts: list[Math]) -> Math:
        op = node.op
        listed = fence(separated(parts, ",")) if parts else word("")
        if op in tree.REFERENCES:
            return row(self.name(node.value), listed) if parts else self.name(node.value)
        if op == "text":
            return word(f"“{node.value}”")
        if op == "lookup":
            table, column = node.value
            return row(named(column), word(" from "), self._cited(table), fence(separated(parts, ","), "[]"))
        if op in _OVER_SCOPE:
            return row(_subscripted(_OVER_SCOPE[op], f"{node.value}s"), listed)
        if op in _RUNNING:
            return row(_subscripted(_RUNNING[op], "here and above"), listed)
        if op == "count":
            return word(f"number of {node.value}s")
        if op == "AtSmallest":
            return row(fence(parts[0]), word(f" at the {node.value} with the least "), fence(parts[1]))
        if op == "at":
            return row(self._grouped(node.args[0], parts[0]), fence(parts[1], "[]"))
        if op == "under":
            scenario = self.linked(node.value, word(self.rules.definitions[node.value].title))
            return row(self._grouped(node.args[0], parts[0]), fence(row(word("for "), scenario), "[]"))
        if op == "solved":
            return self._solved(node, listed if parts else None)
        if op == "convert":
            return row(
                self._grouped(node.args[0], parts[0]), fence(word(f"in {display_unit(node.value[1])}"), "[]")
            )
        return super()._joined(node, parts)

    def _grouped(self, node: Node, written: Math) -> Math:
        return written if node.op in (*tree.REFERENCES, "at") else fence(written)

    def _cited(self, table: str) -> Math:
        clause = self.rules.definitions[table].clause
        return self.linked(table, word(clause if clause.startswith("Table") else table.replace("_", " ")))

    def _solved(self, node: Node, arguments: Math | None) -> Math:
        name, output = node.value
        model = self.rules.definitions[name]
        assert isinstance(model, Model)
        title = self.linked(name, word(SOLVERS[model.solver].outputs[output].title))
        return row(title, arguments) if arguments else title


def statements(
    rules: RuleSet, definition: Definition, anchor: Callable[[str], str] = lambda name: ""
) -> list[Statement]:
    """What a rule, scenario or model says. An input or a table has no formula."""
    notation = WrittenNotation(rules, anchor, getattr(definition, "args", ()))
    notation.defining = definition.name if notation.arguments else ""
    if isinstance(definition, Scenario):
        return [
            Statement("", row(notation.name(name), sign("="), notation.symbols(node)))
            for name, node in definition.replaces.items()
        ]
    if isinstance(definition, Model):
        return [
            Statement("", row(word(name.replace("_", " ")), sign("="), notation.symbols(node)))
            for name, node in definition.inputs.items()
        ]
    rule = rules.as_written(definition)
    if not isinstance(rule, Rule):
        return []
    found = []
    if rule.applies_if:
        found.append(Statement("Applies if", notation.symbols(rule.applies_if)))
    found += [_case(rules, rule, case, notation) for case in rule.cases]
    if rule.waived_if:
        found.append(Statement("Waived if", notation.symbols(rule.waived_if)))
    return found


def _case(rules: RuleSet, rule: Rule, case: Case, notation: WrittenNotation) -> Statement:
    condition = notation.symbols(case.when) if case.when else None
    if condition is None and len(rule.cases) > 1:
        condition = OTHERWISE
    if case.expr is None:
        return Statement("Refused:", word(case.refuse), condition, case)
    formula = notation.symbols(case.expr)
    if rule.kind != "rule":
        return Statement("Passes if" if rule.kind == "check" else "Shown if", formula, condition, case)
    if rules.signatures[rule.name].type == "boolean" and case.expr.op != "boolean":
        return Statement("True if", formula, condition, case)
    left = symbol_of(rules, rule.name)
    if plain(left) == plain(formula):
        # Two things share a symbol, such as a result and the input that may replace it.
        is_stated = case.expr.op == "name" and case.expr.value in rules.inputs
        left, formula = (left, row(formula, word(" as stated"))) if is_stated else (word(rule.name), formula)
    if rule.args:
        left = row(left, fence(separated([named(name) for name in rule.args], ",")))
    return Statement("", row(left, sign("="), formula), condition, case)
