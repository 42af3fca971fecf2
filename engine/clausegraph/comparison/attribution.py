"""Splits the change in a result into causes, by moving from one rule set to another a cause at a time."""

from collections.abc import Mapping
from dataclasses import replace

from clausegraph.comparison.across_codes import counterpart_between, shares_across
from clausegraph.comparison.share import OTHER
from clausegraph.comparison.share import Share as Share
from clausegraph.errors import RuleError
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.project import keys
from clausegraph.project.model import Project
from clausegraph.record.record import Record
from clausegraph.rules.describe import substance
from clausegraph.rules.model import Definition
from clausegraph.rules.ruleset import RuleSet


def _has_figure(record: Record, name: str) -> bool:
    """Only a number can be split by cause."""
    return name in record.rules.rules and record.rules.signatures[name].type in ("number", "integer")


def attribute(old: Record, new: Record) -> list[Share]:
    if not (_has_figure(old, new.rules.outline.headline) and _has_figure(new, new.rules.outline.headline)):
        return []
    headline = new.rules.rules[new.rules.outline.headline]
    positions = list(new.frame.positions(headline.per))
    if not positions or old.rules.rules[headline.name].per != headline.per:
        return []
    before = [old.derivation.step(headline.name, position).value for position in positions]
    if None in (*before, *(new.derivation.step(headline.name, position).value for position in positions)):
        return []
    if counterpart := counterpart_between(old, new):
        return [share for position in positions for share in shares_across(old, new, counterpart, position)]
    path = _Path(old, new)
    shares: list[Share] = []
    pending: list[str] = []
    note = ""
    for index, cause in enumerate(path.causes):
        pending.append(cause)
        after = path.values(path.causes[: index + 1], positions) if path.differing(pending) else before
        if isinstance(after, str):
            note = note or after
            continue
        title = " + ".join(path.titles[each] for each in pending)
        for position, start, end in zip(positions, before, after, strict=True):
            if pending != [OTHER] or start != end:
                where, rules = new.frame.labels(position), path.responsible(pending, position)
                shares.append(
                    Share(old.edition, new.edition, where, tuple(pending), title, start, end, rules, note)
                )
        before, pending, note = after, [], ""
    return sorted(
        shares, key=lambda share: [new.frame.entries[s].index(label) for s, label in share.where.items()]
    )


class _Path:
    """The mixed rule sets between two records."""

    def __init__(self, old: Record, new: Record) -> None:
        self.old, self.new, self.headline = old, new, new.rules.outline.headline
        self.titles = {**old.rules.outline.causes, **new.rules.outline.causes, OTHER: "Other rules"}
        self.causes = list(self.titles)
        self.names = old.rules.needed_by([self.headline]) | new.rules.needed_by([self.headline])

    def cause_of(self, name: str) -> str:
        definition = self.new.rules.definitions.get(name) or self.old.rules.definitions[name]
        return definition.cause if definition.cause in self.titles else OTHER

    def state(self, record: Record, name: str) -> object:
        definition = record.rules.definitions.get(name)
        values = {labels: each.value for labels, each in record.project.supplied.get(name, {}).items()}
        return definition and (substance(definition), values)

    def differing(self, causes: list[str]) -> list[str]:
        return [
            name
            for name in dict.fromkeys([*self.new.rules.order, *self.old.rules.order])
            if name in self.names and self.cause_of(name) in causes
            if self.state(self.old, name) != self.state(self.new, name)
        ]

    def responsible(self, causes: list[str], position: Mapping[str, int]) -> tuple[str, ...]:
        """Of what differs, the values, table cells and formulas that this result really uses and that are new."""

        def used(record: Record) -> set[tuple[str, object]]:
            steps = [
                step for step in record.resting_on(self.headline, position) if isinstance(step.value, float)
            ]
            cells = {(cell.table.name, str(cell)) for step in steps for cell in step.cells}
            return {(step.name, step.formula or step.value) for step in steps} | cells

        old, new, differing = used(self.old), used(self.new), self.differing(causes)
        names = [name for name in differing if any(name == each for each, _ in new - old)]
        return tuple(names or [name for name in differing if any(name == each for each, _ in old - new)])

    def values(self, applied: list[str], positions: list[dict[str, int]]) -> list[float] | str:
        """The headline result with those causes taken from the new rule set, or why there is none."""
        if not self.differing([cause for cause in self.causes if cause not in applied]):
            return [self.new.derivation.step(self.headline, position).value for position in positions]
        if reason := self.basis_conflict(applied):
            return reason
        try:
            project = self.mixed(applied)
        except RuleError as error:
            return f"The mixed rules do not fit together: {error.cause}"
        frame = project.frame()
        value = Evaluation(project.rules, frame, traced=False).result(self.headline)
        if value.gap is not None:
            return "The mixed rules have no value for this project, so the steps are merged."
        return [frame.element(value.data, position) for position in positions]

    def basis_conflict(self, applied: list[str]) -> str:
        """Hazard values stated for different ground cannot pass through the other edition's site rules."""
        tables = [record.rules.outline.localities for record in (self.old, self.new)]
        if not tables[0] or not tables[1] or tables[0].basis == tables[1].basis:
            return ""
        rules = self.old.rules
        hazard = [entry.name for entry in keys.inputs_at(rules, "", keys.HAZARD).values() if entry.basic]
        readers = {user for name in hazard for user in rules.graph.successors(name) if user in self.names}
        first_reader = min((self.causes.index(self.cause_of(user)) for user in readers), default=0)
        if self.cause_of(hazard[0]) in applied and self.causes[first_reader] not in applied:
            return (
                f"The {tables[0].edition} hazard values are {tables[0].basis}, and the {tables[1].edition} values "
                f"{tables[1].basis}, so these steps cannot be taken apart."
            )
        return ""

    def mixed(self, applied: list[str]) -> Project:
        def side(name: str) -> Record:
            return self.new if self.cause_of(name) in applied else self.old

        definitions: dict[str, Definition] = {}
        wanted = [self.headline]
        while wanted:
            name = wanted.pop()
            if name not in definitions:
                # What only one rule set defines comes from that one, whatever its cause.
                holder = next(
                    each for each in (side(name), self.old, self.new) if name in each.rules.definitions
                )
                definitions[name] = holder.rules.definitions[name]
                table = getattr(definitions[name], "choices_from", "").partition(".")[0]
                wanted += [
                    *definitions[name].uses(),
                    *getattr(definitions[name], "replaces", ()),
                    *filter(None, [table]),
                ]
        supplied = {}
        for name, definition in definitions.items():
            # One edition's hazard values never fill in for the other's.
            sources = [side(name)] if definition.cause == keys.HAZARD else [side(name), self.old, self.new]
            if found := next(
                (each.project.supplied[name] for each in sources if name in each.project.supplied), None
            ):
                supplied[name] = found
        return replace(
            self.new.project, rules=RuleSet(self.new.rules.outline, definitions), supplied=supplied
        )
