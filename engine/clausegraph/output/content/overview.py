"""What a summary shows, chosen once for every format. The rule set's manifest names the figures."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from clausegraph.errors import listing
from clausegraph.evaluation.values import NEEDS_INPUT
from clausegraph.expression import numbers
from clausegraph.expression.printer import to_text, with_signs
from clausegraph.expression.units import display_unit
from clausegraph.record.checks import Check
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step, outer_labels


class Grid(NamedTuple):
    """Steps by entry of the ordered scope, top first. A step is None where it has no value."""

    scope: str
    labels: list[str]
    columns: list[list[Step | None]]
    # The value at the base, for columns that have one.
    bases: dict[str, Step]

    def headings(self) -> list[Step]:
        return [next(step for step in column if step) for column in self.columns]

    def rows(self) -> list[list[str]]:
        units = (display_unit(step.unit) for step in self.headings())
        names = (
            f"{step.label} ({unit})" if unit else step.label
            for step, unit in zip(self.headings(), units, strict=True)
        )
        return [
            [self.scope.capitalize(), *names],
            *map(list, zip(self.labels, *map(aligned, self.columns), strict=True)),
        ]


class Block(NamedTuple):
    """The figures of the building, or of one direction, component or member."""

    scope: str
    label: str
    headline: Step | None
    figures: list[Step]
    grid: Grid | None


def aligned(column: Sequence[Step | None]) -> list[str]:
    """A column's values, with the same decimals where that leaves the smallest three figures."""
    sizes = [abs(step.value) for step in column if step and isinstance(step.value, float) and step.value]
    if not sizes or not all(map(math.isfinite, sizes)) or min(sizes) < 1e-6:
        return [step.shown if step else "" for step in column]
    most = max(len(step.shown.partition(".")[2]) for step in column if step)
    needed = max(
        numbers.DIGITS - 1 - math.floor(math.log10(max(sizes))), 2 - math.floor(math.log10(min(sizes))), 0
    )
    needed = most if all(step.is_supplied for step in column if step) else needed
    # Rounding first keeps equal values equal where they differ in their last bit.
    return [f"{float(f'{step.value:.12g}'):.{min(most, needed)}f}" if step else "" for step in column]


def blocks(record: Record) -> list[Block]:
    rules, ordered = record.rules, record.rules.ordered_scope
    found = [_block(record, "", "", {})]
    for scope in rules.scopes:
        if scope != ordered:
            found += [
                _block(record, scope, name, {scope: i}) for i, name in enumerate(record.frame.entries[scope])
            ]
    return found


def _block(record: Record, scope: str, label: str, position: dict[str, int]) -> Block:
    rules, ordered = record.rules, record.rules.ordered_scope
    scopes = {
        name: rules.signatures[name].scopes for name in rules.outline.summary if name in rules.signatures
    }

    def known(name: str, at: dict[str, int]) -> Step | None:
        step = record.derivation.step(name, at)
        return step if step.state == KNOWN else None

    figures = [step for name, per in scopes.items() if per == {*position} and (step := known(name, position))]
    headline = next((step for step in figures if step.name == rules.outline.headline), None)
    grid = None
    if scope and {scope, ordered} in scopes.values() and (labels := record.frame.entries[ordered]):
        columns = [
            [known(name, {**position, ordered: index}) for index in reversed(range(len(labels)))]
            for name, per in scopes.items()
            if per - {scope} == {ordered}
        ]
        shapes = rules.outline.diagrams.items()
        bases = {
            name: step
            for name, shape in shapes
            if "base" in shape and (step := known(shape["base"], position))
        }
        grid = Grid(ordered, list(reversed(labels)), [column for column in columns if any(column)], bases)
    return Block(scope, label, headline, [step for step in figures if step is not headline], grid)


def what_governs(step: Step, brief: bool = False) -> str:
    if step.kind == "given":
        return "given by the engineer"
    term = step.governing_step
    if term is None:
        return f"{step.title} ({step.clause})"
    inner = f", through {with_signs(to_text(term.governing))}" if term.governing and not brief else ""
    return f"{term.title} ({term.clause}){inner}"


def verdict_word(check: Check) -> str:
    if check.status not in ("pass", "fail"):
        return "not checked" if check.status == NEEDS_INPUT else "does not apply"
    return check.step.outcome(check.waived, is_partial=bool(check.caveats))


class Verdict(NamedTuple):
    """The worst instance of a check, standing for `instances` of the same status."""

    check: Check
    instances: int

    @property
    def word(self) -> str:
        return verdict_word(self.check)

    @property
    def subject(self) -> str:
        where = ", ".join(self.check.where.values())
        return (
            self.check.rule.title
            + (f", {where}" if where else "")
            + (f" (worst of {self.instances})" * (self.instances > 1))
        )

    @property
    def remark(self) -> str:
        """What to do about a failure, or what a pass leaves out."""
        return self.check.rule.message if self.check.status == "fail" else " ".join(self.check.caveats)

    @property
    def figures(self) -> str:
        check = self.check
        return check.figures + (
            f" ({check.utilisation:.0%})" if check.utilisation and not check.limit_word else ""
        )


def verdicts(record: Record) -> list[Verdict]:
    """Settled checks, failures first, with the levels of each gathered into one."""
    groups: dict[object, list[Check]] = {}
    for check in record.checks:
        if check.status in ("pass", "fail"):
            outer = outer_labels(check.where, record.rules.ordered_scope)
            groups.setdefault((check.rule.name, check.status, outer), []).append(check)
    worst = [
        Verdict(max(group, key=lambda check: check.utilisation or 0), len(group)) for group in groups.values()
    ]
    return sorted(worst, key=lambda verdict: (verdict.check.status == "pass", verdict.check.waived))


def keys_needed(step: Step) -> list[str]:
    return [path.rpartition(".")[2] for path in step.needs] or [step.reason]


def within_reach(record: Record) -> list[Step]:
    """Optional results that more keys would give. Those that need levels, say, are no part of such a project."""
    scopes = {scope.key for scope in record.rules.scopes.values()}
    return [step for step in record.not_computed if scopes.isdisjoint(step.needs)]


def _where(record: Record, checks: list[Check]) -> str:
    """The directions, members and such that some checks are for; failing those, the levels."""
    ordered = record.rules.ordered_scope
    places = (", ".join(outer_labels(check.where, ordered) or check.where.values()) for check in checks)
    return f" for {listing(dict.fromkeys(places))}"


def omissions(record: Record) -> list[str]:
    """In a sentence or two: what lacks input, and the keys that would supply it."""
    unchecked = [check for check in record.checks if check.status == NEEDS_INPUT]
    groups: dict[str, dict[str, None]] = {}
    for rule in dict.fromkeys(check.rule for check in unchecked):
        by_keys: dict[str, list[Check]] = {}
        for check in (check for check in unchecked if check.rule is rule):
            by_keys.setdefault(", ".join(keys_needed(check.step)), []).append(check)
        total = sum(check.rule is rule for check in record.checks)
        for keys, checks in by_keys.items():
            subject = rule.title[0].lower() + rule.title[1:]
            groups.setdefault(keys, {})[subject + _where(record, checks) * (len(checks) < total)] = None
    parts = [f"{listing(subjects)} (give {keys})" for keys, subjects in groups.items()]
    asked = {key for check in unchecked for key in keys_needed(check.step)}
    further = dict.fromkeys(
        key for step in within_reach(record) for key in keys_needed(step) if key not in asked
    )
    sentences = [f"Not checked: {'; '.join(parts)}."] if parts else []
    sentences += [f"Further results need: {', '.join(further)}."] if further else []
    return sentences + ([f"Stated but not used: {', '.join(record.ignored)}."] if record.ignored else [])


def cautions(record: Record) -> list[str]:
    """What must be read before any result."""
    lines = [f"WARNING: {warning}" for warning in record.warnings]
    given = ", ".join(f"{step.id} = {step.quantity}" for step in record.given)
    return lines + ([f"GIVEN BY THE ENGINEER, not computed: {given}"] if given else [])


def unconfirmed(record: Record) -> str:
    links = record.weak_links().items()
    parts = [f"{clause} ({', '.join(names[:3])}{', ...' * (len(names) > 3)})" for clause, names in links]
    return f"UNCONFIRMED, so check against the code: {'; '.join(parts)}." if parts else ""
