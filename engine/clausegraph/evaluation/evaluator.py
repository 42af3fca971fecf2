"""The one evaluator. It computes on demand, once, and keeps what it found for the derivation."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

import numpy as np

from clausegraph import limits
from clausegraph.errors import RuleError
from clausegraph.evaluation import arithmetic, bounds, interpolation, logic, lookup, scopes, solving, values
from clausegraph.evaluation.cases import evaluate_rule
from clausegraph.evaluation.cursor import Cursor, Operation
from clausegraph.evaluation.frame import Frame, encode
from clausegraph.evaluation.values import Array, Value, gap_for
from clausegraph.expression import tree
from clausegraph.expression.tree import Node
from clausegraph.rules.model import Input, Rule, Scenario
from clausegraph.rules.ruleset import RuleSet

_OPERATIONS: dict[str, Operation] = {
    **arithmetic.OPERATIONS,
    **bounds.OPERATIONS,
    **logic.OPERATIONS,
    **interpolation.OPERATIONS,
    **lookup.OPERATIONS,
    **scopes.OPERATIONS,
    **solving.OPERATIONS,
    "under": lambda at, node: at.context.scenario(node.value).value(node.args[0], at.rule),
}
_SHARED = frozenset((*tree.REFERENCES, *tree.BOUNDS, "lookup", "row", "ramp", "model", "solved"))
# Worth keeping even when nothing is traced: several cases often raise the same base to the same power.
_KEPT = _SHARED | {"**"}


@contextmanager
def shallow() -> Iterator[None]:
    try:
        yield
    except RecursionError:
        raise RuleError(
            "The rules nest too deeply to be evaluated.", fix="Shorten the longest chain of them."
        ) from None


class Evaluation:
    """Values of one rule set on one frame.

    A child evaluation recomputes only the names in `changed`, and takes the rest from its parent.
    That serves scenarios, and the chunks of a batch, whose scalars are thus computed once.
    """

    def __init__(
        self,
        rules: RuleSet,
        frame: Frame,
        *,
        traced: bool = True,
        parent: "Evaluation | None" = None,
        changed: frozenset[str] = frozenset(),
        scenarios: tuple[Scenario, ...] = (),
    ) -> None:
        self.rules, self.frame, self.traced = rules, frame, traced
        self.parent, self.changed, self.scenarios = parent, changed, scenarios
        self.replaced: Mapping[str, Node] = scenarios[-1].replaces if scenarios else {}
        self.taken: dict[Node, dict[int, Array]] = {}
        self.governing: dict[Node, list[tuple[Node, Array]]] = {}
        self._memo: dict[Node, Value] = {}
        self.children: dict[str, Evaluation] = {}

    def result(self, node: Node | str) -> Value:
        """The value of a name or expression. Callers outside the evaluator start here."""
        node = tree.name(node) if isinstance(node, str) else node
        if (found := self._memo.get(node)) is not None:
            return found
        with np.errstate(all="raise", under="ignore"), shallow():
            return self.value(node, node.value if node.op in tree.REFERENCES else "")

    def value(self, node: Node, rule: str = "") -> Value:
        if not (self.traced or node.op in _KEPT):
            return _OPERATIONS[node.op](Cursor(self, rule), node)
        if (found := self._memo.get(node)) is None:
            if node.op in _SHARED and (owner := self.owner(node)) is not self:
                found = owner.value(node, rule)
            elif node.op in tree.REFERENCES:
                found = self._define(node)
            else:
                found = _OPERATIONS[node.op](Cursor(self, rule), node)
            self._memo[node] = found
        return found

    def owner(self, reference: Node) -> "Evaluation":
        """The outermost evaluation in which `reference` has the value that it has here."""
        if self.parent is None or not self.changed.isdisjoint(tree.names_in(reference)):
            return self
        return self.parent.owner(reference)

    def names_used(self) -> set[str]:
        """The inputs, rules and tables that have been evaluated so far."""
        found = {node.value for node in self._memo if node.op in (*tree.REFERENCES, "row")}
        return found.union(self.children, *(child.names_used() for child in self.children.values()))

    def rows_read(self) -> dict[str, set[tuple[object, ...]]]:
        """The keys of the rows that have been looked up so far, by table."""
        found: dict[str, set[tuple[object, ...]]] = {}
        for child in self.children.values():
            for name, keys in child.rows_read().items():
                found.setdefault(name, set()).update(keys)
        for node, value in self._memo.items():
            if node.op == "row":
                table = self.rules.tables[node.value]
                rows = (
                    lookup.index_of(table).rows[index] for index in np.unique(value.data[0]) if index >= 0
                )
                found.setdefault(table.name, set()).update(
                    tuple(row[key] for key in table.keys) for row in rows
                )
        return found

    def replacer(self, name: str) -> "Evaluation | None":
        """The innermost scenario that replaces `name`."""
        if name in self.replaced:
            return self
        return self.parent.replacer(name) if self.parent and self.scenarios else None

    def scenario(self, name: str) -> "Evaluation":
        if name not in self.children:
            scenario = self.rules.definitions[name]
            assert isinstance(scenario, Scenario)
            if len(self.scenarios) >= limits.SCENARIO_DEPTH:
                raise RuleError(
                    f"Scenarios nest over {limits.SCENARIO_DEPTH} deep.", scenario.place, "Merge some."
                )
            self.children[name] = Evaluation(
                self.rules,
                self.frame,
                traced=self.traced,
                parent=self,
                changed=self.rules.reached_from(scenario.replaces),
                scenarios=(*self.scenarios, scenario),
            )
        return self.children[name]

    def _define(self, reference: Node) -> Value:
        name = reference.value
        if (replacer := self.replacer(name)) and replacer.parent:
            return replacer.parent.value(replacer.replaced[name], replacer.scenarios[-1].name)
        if name in self.rules.inputs:
            return self._input(self.rules.inputs[name])
        rule = self.rules.instance(reference)
        if any(not self.frame.entries[scope] for scope in rule.per):
            keys = [self.rules.scopes[scope].key for scope in rule.per if not self.frame.entries[scope]]
            return Value(values.filler(self.rules.signatures[name].type), gap_for(values.NEEDS_INPUT, *keys))
        given = self.frame.given.get(name)
        if given is None:
            return self._compute(reference, rule)
        is_given = np.True_ if given.gap is None else given.gap == 0
        if self.scenarios:
            # The engineer's figure holds for the main case only, and nothing says what it would be here.
            message = f"{name} is given, so it cannot be recomputed for {self.scenarios[-1].title}"
            given = values.void(gap_for(values.NEEDS_INPUT, message=message))
        branches = [(is_given, given)]
        if not is_given.all():
            branches.append((~is_given, self._compute(reference, rule)))
        return values.choose(branches, values.filler(self.rules.signatures[name].type))

    def _input(self, entry: Input) -> Value:
        supplied = self.frame.inputs.get(entry.name)
        value_type = self.rules.signatures[entry.name].type
        if entry.otherwise or entry.implied_by:
            return self._stated_or_implied(entry, supplied)
        if entry.default is None:
            return supplied or Value(values.filler(value_type), gap_for(values.NEEDS_INPUT, entry.name))
        default = encode(value_type, entry.default)
        if supplied is None or supplied.gap is None:
            return supplied or Value(default)
        lacking = values.has_state(supplied.gap, values.NEEDS_INPUT)
        return Value(np.where(lacking, default, supplied.data), values.only_where(~lacking, supplied.gap))

    def _stated_or_implied(self, entry: Input, supplied: Value | None) -> Value:
        if supplied is not None and supplied.gap is None:
            return supplied
        fill, lacking = (
            values.filler(self.rules.signatures[entry.name].type),
            gap_for(values.NEEDS_INPUT, entry.name),
        )
        implied = (
            self.value(tree.name(entry.otherwise), entry.name)
            if entry.otherwise
            else self._from_entries(entry)
        )
        if implied.gap is not None:
            # Where nothing else gives it, it is simply not stated.
            gap = np.where(values.has_state(implied.gap, values.NOT_APPLICABLE), lacking, implied.gap)
            implied = Value(fill if implied.is_void else implied.data, values.tidy(gap))
        if supplied is None:
            return implied
        is_open = values.has_state(supplied.gap, values.NEEDS_INPUT)
        return values.choose([(~is_open, supplied), (is_open, implied)], fill)

    def _from_entries(self, entry: Input) -> Value:
        names, shape = self.frame.entries[entry.per[0]], self.frame.shape(entry.per)
        if not names:
            return values.void(gap_for(values.NOT_APPLICABLE))
        if entry.implied_by == "order":
            return Value(np.arange(1.0, len(names) + 1).reshape(shape))
        data = np.array(
            [encode("text", name.lower() if name.lower() in entry.choices else "") for name in names]
        )
        return Value(
            data.reshape(shape), values.only_where(data.reshape(shape) == 0, gap_for(values.NOT_APPLICABLE))
        )

    def _compute(self, reference: Node, rule: Rule) -> Value:
        at = Cursor(self, rule.name)
        value, taken = evaluate_rule(at, rule)
        self.taken[reference] = taken
        if rule.name in self.rules.may_overflow and not value.is_void:
            infinite = values.only_where(np.isinf(value.data), at.fault("its value is not a finite number"))
            return Value(value.data, values.join((value.gap, infinite)))
        return value
