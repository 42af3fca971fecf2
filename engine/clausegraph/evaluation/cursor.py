"""What an operation needs from the evaluation that runs it."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from clausegraph.evaluation.frame import Frame
from clausegraph.evaluation.values import FAULT, Array, Value, gap_for
from clausegraph.expression.tree import Node
from clausegraph.rules.ruleset import RuleSet


class Context(Protocol):
    rules: RuleSet
    frame: Frame

    def value(self, node: Node, rule: str = "") -> Value: ...

    def scenario(self, name: str) -> "Context": ...

    def replacer(self, name: str) -> "Context | None": ...


class Cursor(NamedTuple):
    """An evaluation, and the rule to blame if an operation fails."""

    context: Context
    rule: str

    def value(self, node: Node) -> Value:
        return self.context.value(node, self.rule)

    def fault(self, message: str) -> Array:
        return gap_for(FAULT, self.rule, message=message)


Operation = Callable[[Cursor, Node], Value]
