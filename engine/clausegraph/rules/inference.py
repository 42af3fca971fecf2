"""The type, unit and scopes of an expression, worked out when rules are loaded."""

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

from clausegraph.errors import RuleError, quoted, suggest
from clausegraph.expression import tree
from clausegraph.expression.printer import to_text
from clausegraph.expression.tree import Node
from clausegraph.expression.units import PLAIN, Unit, expand_conversion, parse_unit
from clausegraph.mechanics.solvers import SOLVERS, Quantity
from clausegraph.rules.model import Definition, Input, Model, Rule, Scenario, Scope, Table


class Signature(NamedTuple):
    """A bare number has no unit of its own (None): it takes that of what it is added to or compared with."""

    type: str
    unit: Unit | None = None
    scopes: frozenset[str] = frozenset()
    choices: frozenset[object] | None = None


def declared(type_or_unit: str) -> Signature:
    """The signature of a rule's argument, declared as text, boolean or a unit."""
    if type_or_unit in ("text", "boolean"):
        return Signature(type_or_unit)
    return Signature("number", parse_unit(type_or_unit))


def common(signatures: list[Signature], where: object) -> Signature:
    """The one signature of values that stand in for each other."""
    if len(types := sorted({each.type for each in signatures})) > 1:
        raise RuleError(f"{where} mixes {' and '.join(types)}.", fix="Use one kind of value.")
    units = list(dict.fromkeys(each.unit for each in signatures if each.unit is not None))
    if len(units) > 1:
        raise RuleError(
            f"Units do not agree in {where}: {units[0]} against {units[1]}.",
            fix="Correct the formula, use convert(), or declare an empirical formula's units under empirical.",
        )
    options = [each.choices for each in signatures if each.choices is not None]
    choices = frozenset().union(*options) if len(options) == len(signatures) else None
    return Signature(types[0], next(iter(units), None), _scopes(signatures), choices)


def _scopes(signatures: list[Signature]) -> frozenset[str]:
    return frozenset().union(*(each.scopes for each in signatures))


def _constant(node: Node) -> Fraction | None:
    if node.op == "number":
        return Fraction(node.value)
    if node.op == "neg":
        inner = _constant(node.args[0])
        return None if inner is None else -inner
    if node.op == "/":
        top, bottom = map(_constant, node.args)
        return top / bottom if top is not None and bottom else None
    return None


class _Where:
    """An expression's text, printed only if an error needs it."""

    def __init__(self, node: Node) -> None:
        self.node = node

    def __str__(self) -> str:
        return quoted(to_text(self.node))


class Inference:
    def __init__(
        self,
        definitions: Mapping[str, Definition],
        scopes: Mapping[str, Scope],
        signatures: Mapping[str, Signature],
    ) -> None:
        self.definitions, self.scopes, self.signatures = definitions, scopes, signatures

    def expect(self, node: Node, wanted: Signature) -> Signature:
        found = self.of(node)
        common([found, wanted], _Where(node))
        return found

    def of(self, node: Node) -> Signature:
        op = node.op
        if op in ("number", "constant"):
            return Signature("number")
        if op in ("text", "boolean"):
            return Signature(op, choices=frozenset([node.value]))
        if op in (*tree.REFERENCES, "lookup", "under", "at"):
            return self.reference(node)
        if op == "solved":
            return self.solved(node)
        if op in (*tree.COMPARISONS, "in", "not in"):
            return self.comparison(node)
        if op in ("and", "or", "not"):
            terms = [self.expect(operand, Signature("boolean")) for operand in node.args]
            return Signature("boolean", None, _scopes(terms))
        if op in tree.STATE_TESTS:
            return Signature("boolean", None, self.of(node.args[0]).scopes)
        if op in (*tree.AGGREGATES, *tree.RUNNING, *tree.NEIGHBOURS, "count", "AtSmallest"):
            return self.across_scope(node)
        return self.arithmetic(node)

    def passed(self, node: Node, quantity: Quantity) -> None:
        """Hold what goes to a solver to its unit and scopes."""
        if unknown := [scope for scope in quantity.scopes if scope not in self.scopes]:
            raise RuleError(f"The solver needs the scope {unknown[0]}.", fix="Declare it in the manifest.")
        if extra := sorted(self.expect(node, declared(quantity.unit)).scopes.difference(quantity.scopes)):
            raise RuleError(f"{_Where(node)} varies by {extra[0]}, which the solver does not allow.")

    def solved(self, node: Node) -> Signature:
        model, name = self.definitions.get(node.value[0]), node.value[1]
        if not isinstance(model, Model):
            raise RuleError(f"{node.value[0]} is not a model.", fix="Declare it under models.")
        outputs = SOLVERS[model.solver].outputs
        if name not in outputs:
            raise RuleError(f"{model.solver} gives no {name}.", fix=suggest(name, outputs))
        if len(node.args) != len(outputs[name].arguments):
            raise RuleError(
                f"{name} takes {len(outputs[name].arguments)} values.", fix="See the solver's outputs."
            )
        for argument, quantity in zip(node.args, outputs[name].arguments, strict=True):
            self.passed(argument, quantity)
        return declared(outputs[name].result.unit)._replace(scopes=frozenset(outputs[name].result.scopes))

    def arithmetic(self, node: Node) -> Signature:
        op, where = node.op, _Where(node)
        parts = (
            [node.args[0], *(y for _, y in tree.points_of(node))] if op in tree.INTERPOLATIONS else node.args
        )
        operands = [self.expect(part, Signature("number")) for part in parts]
        units = [operand.unit for operand in operands]
        if op in ("+", "-", "neg", "Abs", *tree.EXTREMES):
            unit = common(operands, where).unit
        elif op in tree.INTERPOLATIONS:
            unit = common(operands[1:], where).unit
        elif op == "convert":
            expand_conversion(node.args[0], *node.value)
            common([operands[0], declared(node.value[0])], where)
            unit = parse_unit(node.value[1])
        elif units == [None] * len(units):
            unit = None
        elif op in ("*", "/"):
            unit = (units[0] or PLAIN).times((units[1] or PLAIN).power(1 if op == "*" else -1))
        elif op in ("sqrt", "**") and (power := Fraction(1, 2) if op == "sqrt" else _constant(node.args[1])):
            unit = (units[0] or PLAIN).power(power)
        else:
            unit = common([*operands, declared("")], where).unit
        return Signature("number", unit, _scopes(operands))

    def comparison(self, node: Node) -> Signature:
        left, right = node.args
        is_membership = node.op.endswith("in")
        if is_membership and right.op != "tuple":
            collection = self.expect(right, Signature("set"))
            if left.op != "number" or float(left.value) not in (collection.choices or ()):
                raise RuleError(
                    f"{_Where(left)} is never in {_Where(right)}.", fix="Test one of its choices."
                )
            return Signature("boolean", None, collection.scopes)
        nodes = [left, *(right.args if is_membership else [right])]
        sides = [self.of(side) for side in nodes]
        if node.op in ("<", "<=", ">", ">="):
            sides.append(Signature("number"))
        whole = common(sides, _Where(node))
        for index, side in enumerate(nodes):
            other = sides[0 if index else 1]
            if side.op == "text" and other.choices is not None and side.value not in other.choices:
                fix = suggest(side.value, sorted(map(str, other.choices)))
                raise RuleError(f'In {_Where(node)}, the value is never "{side.value}".', fix=fix)
        return Signature("boolean", None, whole.scopes)

    def across_scope(self, node: Node) -> Signature:
        if node.op in (*tree.RUNNING, *tree.NEIGHBOURS):
            ordered = [scope.name for scope in self.scopes.values() if scope.order_by]
            if len(ordered) != 1:
                raise RuleError(f"{node.op} needs one ordered scope.", fix="Give one scope an order_by.")
            operands = [self.of(operand) for operand in node.args]
            whole = common(
                [*operands, Signature("number")] if node.op in tree.RUNNING else operands, _Where(node)
            )
            return whole._replace(scopes=whole.scopes.union(ordered))
        if node.value not in self.scopes:
            raise RuleError(f"Unknown scope {node.value}.", fix=suggest(node.value, self.scopes))
        if node.op == "count":
            return declared("")
        measure = self.expect(node.args[-1], Signature("boolean" if node.op in ("Any", "All") else "number"))
        picked = self.of(node.args[0])
        return picked._replace(scopes=(picked.scopes | measure.scopes) - {node.value})

    def reference(self, node: Node) -> Signature:
        if node.op == "at":
            pointer = self.definitions.get(node.args[1].value) if node.args[1].op == "name" else None
            if not isinstance(pointer, Input) or not pointer.refers_to:
                raise RuleError(f"{_Where(node)} does not end in a reference.", fix="Name a reference input.")
            picked = self.of(node.args[0])
            return picked._replace(scopes=(picked.scopes - {pointer.refers_to}).union(pointer.per))
        name = node.value[0] if node.op == "lookup" else node.value
        target = self.definitions.get(name)
        if node.op == "under" and isinstance(target, Scenario):
            # No replacement varies by more than what it replaces, so the scopes stay as they are.
            return self.of(node.args[0])
        if node.op == "lookup" and isinstance(target, Table):
            return self.lookup(node, target)
        parameters = target.args if isinstance(target, Rule) else {}
        if node.op == "call" and parameters:
            assert isinstance(target, Rule)
            return self.call(node, target)
        if node.op == "name" and not parameters and not isinstance(target, Table | Scenario | Model):
            return self.signatures[name]
        raise RuleError(
            f"{name} cannot be used as in {_Where(node)}.",
            fix="Write a quantity as x, a rule with arguments as f(x), a table as table.column(key).",
        )

    def call(self, node: Node, rule: Rule) -> Signature:
        result = self.applied(node, self.signatures[rule.name], list(map(declared, rule.args.values())))
        if result.type != "text" or result.choices is not None:
            return result
        # A rule that returns one of its arguments can give whatever they can.
        bindings = dict(zip(rule.args, node.args, strict=True))
        outcomes = [self.of(tree.substitute(case.expr, bindings)) for case in rule.cases if case.expr]
        return result._replace(choices=common(outcomes, rule.name).choices)

    def applied(self, node: Node, result: Signature, parameters: list[Signature]) -> Signature:
        if len(node.args) != len(parameters):
            raise RuleError(f"{_Where(node)} needs {len(parameters)} arguments.", fix="See its definition.")
        arguments = [self.expect(*pair) for pair in zip(node.args, parameters, strict=True)]
        return result._replace(scopes=_scopes([result, *arguments]))

    def lookup(self, node: Node, table: Table) -> Signature:
        def of_column(name: str) -> Signature:
            column = table.columns[name]
            if column.type == "text":
                return Signature(
                    "text", choices=frozenset((*table.distinct(name), *table.columns[name].choices))
                )
            return declared(column.unit)

        if (name := node.value[1]) not in table.columns:
            raise RuleError(f"{table.name} has no column {name}.", fix=suggest(name, table.columns))
        if table.along and (table.columns[name].type == "text" or table.columns[name].words):
            raise RuleError(f"{name} holds words, which cannot be interpolated.", fix="Use another table.")
        return self.applied(node, of_column(name), list(map(of_column, table.arguments)))
