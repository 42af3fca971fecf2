"""Which steps a calculation shows, and their formulas with the others folded in.

A step that only renames another, or states a constant, is replaced by what it stands for. A small formula with one
user, or one that only combines table cells, is written inside its user. A result that only renames a formula
takes the formula as its own.
"""

from collections.abc import Sequence
from typing import NamedTuple

from clausegraph.expression import numbers, tree
from clausegraph.expression.tree import Node
from clausegraph.output.maths.notation import with_mark
from clausegraph.record.step import KNOWN, Over, Step

_MOST_LEAVES = 4
Family = tuple[str, tuple[str, ...]]


def family_of(step: Step) -> Family:
    """What the instances of one rule share, whatever their level, direction, component or member."""
    return step.label, step.scenarios


def is_reported(step: Step) -> bool:
    return step.kind == "check" or bool(getattr(step.definition, "result", ""))


def terms_in(node: Node) -> list[Step]:
    return [part.value.step for part in tree.walk(node) if part.op == "term" and part.value.step]


def is_solved(node: Node) -> bool:
    return any(part.op == "term" and part.value.written.op == "solved" for part in tree.walk(node))


def _bottom_up(steps: Sequence[Step]) -> list[Step]:
    """The computed steps, each after what it uses, and after its twin in the usual load case."""
    depths: dict[Step, int] = {}
    for step in steps:
        depths[step] = 1 + max((depths.get(each, 0) for each in step.main_uses), default=0)
    computed = [step for step in steps if step.worked is not None and step.state == KNOWN]
    return sorted(computed, key=lambda step: (depths[step], len(step.scenarios)))


class Folded(NamedTuple):
    formula: Node
    # The step itself, then those that it has taken in.
    parts: tuple[Step, ...]


class Folding:
    """`steps` each follow what they use. With none, nothing is folded; nor ever are those `pinned`."""

    def __init__(self, steps: Sequence[Step] = (), pinned: Sequence[Step] = ()) -> None:
        self._pinned = pinned
        self.is_plain = not steps
        self._renames: dict[Step, Step] = {}
        self._adopters: dict[Step, Step] = {}
        self._inlined: set[Step] = set()
        self._folded: dict[Step, Folded] = {}
        computed = _bottom_up(steps)
        usual = {(step.label, *step.where.values()): step for step in computed if not step.scenarios}
        for step in computed:
            twin = usual.get((step.label, *step.where.values())) if step.scenarios else None
            if twin and self._repeats(step, twin):
                self._renames[step] = twin
            elif not isinstance(step.value, bool):
                self._classify(step)
        self._inline_small_formulas(computed)

    def _is_kept(self, step: Step) -> bool:
        return is_reported(step) or step in self._pinned

    def _repeats(self, step: Step, twin: Step) -> bool:
        """Whether a further load case changes nothing in this step."""
        if step.worked is None or twin.worked is None or step in self._pinned or isinstance(step.value, bool):
            return False
        if is_solved(step.worked):
            return False
        own, usual = ([self.stand_in(each) for each in terms_in(one)] for one in (step.worked, twin.worked))
        return (step.value, step.formula) == (twin.value, twin.formula) and own == usual

    def _classify(self, step: Step) -> None:
        assert step.worked is not None
        renamed = step.worked.value.step if step.worked.op == "term" else None
        if renamed is None:
            if not step.worked.args and not self._is_kept(step) and not is_solved(step.worked):
                self._inlined.add(step)
            return
        source = self.stand_in(renamed)
        if self._is_kept(step) and self._can_adopt(step, source):
            self._adopters[source] = step
        elif not self._is_kept(step) or (step.scenarios and step not in self._pinned):
            self._renames[step] = renamed

    def _can_adopt(self, step: Step, source: Step) -> bool:
        if source.worked is None or not source.where.items() <= step.where.items():
            return False
        if source.where != step.where and (source.label == source.name or self._is_kept(source)):
            return False
        return not self._is_kept(source) or (bool(source.scenarios) and not step.scenarios)

    def _inline_small_formulas(self, computed: list[Step]) -> None:
        users: dict[Family, set[Family]] = {}
        articles: dict[Family, str] = {}
        members: dict[Family, list[Step]] = {}
        for step in computed:
            if step in self._renames or step.worked is None:
                continue
            articles[family_of(step)] = step.definition.article
            members.setdefault(family_of(step), []).append(step)
            for node in (step.worked, *(each.worked for each in step.conditions if step.justifies)):
                for used in terms_in(node):
                    users.setdefault(family_of(self.stand_in(used)), set()).add(family_of(step))
        for family, steps in members.items():
            found = users.get(family, set())
            is_private = len(found) == 1 and family not in found and articles[min(found)] == articles[family]
            is_read = all(
                step.label != step.name and step.worked and not terms_in(step.worked) for step in steps
            )
            if (is_private or is_read) and all(map(self._is_small, steps)):
                self._inlined.update(steps)

    def _is_small(self, step: Step) -> bool:
        if self._is_kept(step) or not isinstance(step.value, float) or step in self._adopters:
            return False
        if step.worked is None or is_solved(step.worked):
            return False
        parts = list(tree.walk(self.folded(step).formula))
        # What was folded before its operands were settled must be folded again.
        self._folded.clear()
        is_sum = any(isinstance(part.value, Over) for part in parts)
        return not is_sum and not step.governing and sum(not part.args for part in parts) <= _MOST_LEAVES

    def stand_in(self, step: Step) -> Step:
        """The step whose symbol is written for this one."""
        while step in self._renames or step in self._adopters:
            step = self._renames.get(step) or self._adopters[step]
        return step

    def is_renamed(self, step: Step) -> bool:
        return step in self._renames

    def is_hidden(self, step: Step) -> bool:
        return step in self._renames or step in self._adopters or step in self._inlined

    def folded(self, step: Step) -> Folded:
        if step not in self._folded:
            assert step.worked is not None
            parts = [step]
            worked = step.worked
            if step.governing and step.formula:
                worked = with_mark(step.formula, worked, step.governing)
            self._folded[step] = Folded(self.fold(worked, parts), tuple(dict.fromkeys(parts)))
        return self._folded[step]

    def fold(self, node: Node, parts: list[Step]) -> Node:
        """`parts` starts with the step that the formula belongs to, and gains those taken in."""
        if node.op == "term":
            return self._fold_term(node, parts) if node.value.step else node
        args = [self.fold(each, parts) for each in node.args]
        if node.op == "*":
            # A factor that was folded to 1 says nothing.
            kept = [new for old, new in zip(node.args, args, strict=True) if old == new or not _is_one(new)]
            args = kept or args[:1]
            if len(args) == 1:
                return args[0]
        return node._replace(args=tuple(args))

    def _fold_term(self, node: Node, parts: list[Step]) -> Node:
        step = node.value.step
        while step in self._renames or self._adopters.get(step, parts[0]) is not parts[0]:
            if step in self._renames:
                parts.append(step)
            step = self._renames.get(step) or self._adopters[step]
        if step in self._adopters or step in self._inlined:
            inner = self.folded(step)
            parts += inner.parts
            is_cell = inner.formula.op == "term" and inner.formula.value.written.op == "lookup"
            if is_cell and isinstance(step.value, float) and step not in self._adopters:
                return inner.formula._replace(value=inner.formula.value._replace(written=tree.TRUE))
            return inner.formula
        digits = max(node.value.digits, numbers.SUPPLIED_DIGITS * step.is_supplied)
        return node._replace(value=node.value._replace(step=step, digits=digits))


def _is_one(node: Node) -> bool:
    return node.op == "number" and float(node.value) == 1
