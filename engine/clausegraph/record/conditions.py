"""Works a condition once for all the instances that share it, such as every level of every wall."""

from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.record.step import Step
from clausegraph.record.working import Working
from clausegraph.rules.ruleset import RuleSet

# Working these notes nothing on a step but the steps that it uses, and looks at no other position.
_PLAIN = {
    "name",
    "number",
    "text",
    "boolean",
    "tuple",
    "and",
    "or",
    "not",
    *tree.COMPARISONS,
    *tree.STATE_TESTS,
}


class SharedConditions:
    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules
        self._scopes: dict[Node, tuple[str, ...] | None] = {}
        self._worked: dict[tuple[Evaluation, Node, tuple[int, ...]], tuple[Node, list[Step]]] = {}

    def work(self, working: Working, test: Node) -> Node:
        if test not in self._scopes:
            self._scopes[test] = self._scopes_of(test)
        scopes, uses = self._scopes[test], working.step.uses
        if scopes is None or len(scopes) == len(working.position):
            return working.work(test)
        key = (working.evaluation, test, tuple(map(working.position.__getitem__, scopes)))
        if found := self._worked.get(key):
            uses.extend(found[1])
            return found[0]
        before = len(uses)
        worked = working.work(test)
        self._worked[key] = (worked, uses[before:])
        return worked

    def _scopes_of(self, test: Node) -> tuple[str, ...] | None:
        """The scopes by which a plain condition varies."""
        parts = list(tree.walk(test))
        if any(part.op not in _PLAIN for part in parts):
            return None
        names = [part for part in parts if part.op == "name"]
        entries = [self._rules.inputs.get(name.value) or self._rules.instance(name) for name in names]
        return tuple({scope for entry in entries for scope in entry.per})
