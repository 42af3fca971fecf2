"""Where a record's values, verdicts and duties differ from those of a fresh calculation."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any, NamedTuple

from clausegraph.errors import quoted
from clausegraph.record.compliance import OPEN, Status
from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step, resting_on

# Processors differ in the last bits of a power or a logarithm.
_TOLERANCE = 1e-11
_ATTENTION = (*OPEN, Status.FAIL)


class Change(NamedTuple):
    """`kind` is result, check, duty or input. `through` names the changed rules and values that it rests on."""

    kind: str
    id: str
    title: str
    clause: str
    before: Any
    after: Any
    unit: str = ""
    through: tuple[str, ...] = ()

    @property
    def ratio(self) -> float | None:
        are_numbers = type(self.before) in (int, float) and type(self.after) in (int, float)
        return self.after / self.before if are_numbers and self.before else None


def is_same(one: Any, other: Any) -> bool:
    if type(one) in (int, float) and type(other) in (int, float):
        return abs(one) < 1e300 and math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=1e-13)
    return bool(one == other)


def _verdict(status: str, waived: bool) -> str:
    return "waived" if waived else status


def _flattened(branch: Any, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Any]]:
    for key, value in branch.items():
        yield from _flattened(value, (*path, key)) if isinstance(value, dict) else [((*path, key), value)]


class Differences:
    """`names` are the rules that have been renamed, and `causes` all that have changed."""

    def __init__(
        self, saved: Mapping[str, Any], fresh: Record, names: Mapping[str, str], causes: Collection[str] = ()
    ) -> None:
        self.saved, self.fresh, self.names = saved, fresh, names
        self.causes = {*causes, *(change.id for change in self.inputs())}
        self._saved_steps = {step["id"]: step for step in saved["steps"]}

    def through(self, identity: str, step: Step | None) -> tuple[str, ...]:
        """Along the way that either calculation took."""
        found: dict[str, None] = {}
        for each in resting_on([step] if step else []):
            found |= dict.fromkeys([each.name, *each.scenarios, *(cell.table.name for cell in each.cells)])
        pending, seen = [identity], {identity}
        for each_id in pending:
            if old := self._saved_steps.get(each_id):
                found[old["name"]] = None
                pending += [used for used in old["inputs"] if used not in seen]
                seen.update(old["inputs"])
        return tuple(name for name in found if name in self.causes)

    def inputs(self) -> Iterator[Change]:
        """Bundled values that were used."""
        for entry in self.saved["inputs"]:
            step = self.fresh.known(entry["name"], {}) if entry.get("evidence") and entry["used"] else None
            if step and not is_same(entry["value"], step.plain_value):
                yield Change(
                    "input", step.name, step.title, step.clause, entry["value"], step.plain_value, step.unit
                )

    def results(self) -> Iterator[Change]:
        """A result that the record lacks is new, and no change."""
        steps = {(*step.where.values(), step.name): step for step in self.fresh.result_steps}
        for path, before in _flattened(self.saved["results"]):
            labels, name = path[1::2], path[-1]
            step = steps.get((*labels, self.names.get(name, name)))
            if step is None or not is_same(before, step.plain_value):
                identity = ".".join([*labels, name])
                old = self._saved_steps.get(identity, {"title": name, "clause": "", "unit": ""})
                after = step.plain_value if step else None
                through = self.through(identity, step)
                yield Change(
                    "result", identity, old["title"], old["clause"], before, after, old["unit"], through
                )

    def _saved_checks(self) -> dict[tuple[str, ...], Mapping[str, Any]]:
        scopes = self.fresh.rules.scopes
        return {
            (
                *(check[scope] for scope in scopes if scope in check),
                self.names.get(check["id"], check["id"]),
            ): check
            for check in self.saved["checks"]
        }

    def checks(self, every_difference: bool = False) -> Iterator[Change]:
        """Unless `every_difference`, a new check counts only if it is not met, or cannot be made."""
        saved = self._saved_checks()
        for check in self.fresh.checks:
            key = (*check.where.values(), check.rule.name)
            old = saved.pop(key, None)
            before = _verdict(old["status"], old.get("waived", False)) if old else None
            after = _verdict(check.status, check.waived)
            if before != after and (old or every_difference or after in ("fail", "needs_input")):
                is_new = old is None and after != "pass"
                through = (check.rule.name,) if is_new else self.through(".".join(key), check.step)
                kind = "duty" if old is None and check.step.state != KNOWN else "check"
                yield Change(
                    kind, ".".join(key), check.rule.title, check.step.clause, before, after, "", through
                )
        for key, old in saved.items():
            if every_difference or old["status"] in ("pass", "fail"):
                through = self.through(".".join(key), None)
                yield Change(
                    "check", ".".join(key), old["title"], old["clause"], old["status"], None, "", through
                )

    def duties(self) -> Iterator[Change]:
        """Sentences that open, close or fail; and duties that arise or lapse."""
        saved = {entry["sentence"]: entry["status"] for entry in self.saved.get("compliance", ())}
        told: set[str] = set()
        for standing in self.fresh.compliance if saved else ():
            before, after = saved.get(standing.sentence), standing.status.value
            if before != after and (before in _ATTENTION or after in _ATTENTION):
                told.update(standing.rules)
                through = tuple(name for name in standing.rules if name in self.causes)
                yield Change(
                    "duty", standing.sentence, standing.title, standing.sentence, before, after, "", through
                )
        old = {self.names.get(entry["name"], entry["name"]): entry for entry in self.saved["reminders"]}
        new = {duty.rule.name: duty.rule for duty in self.fresh.duties}
        for name in (name for name in new if name not in old and name not in told):
            yield Change("duty", name, new[name].title, new[name].clause, None, "open", "", (name,))
        for name in (name for name in old if name not in new and name not in told):
            yield Change("duty", name, old[name]["title"], old[name]["clause"], "open", None, "", (name,))

    def first(self, same_build: bool = False) -> str:
        """Values alone are compared, since how they are printed may change with the release.

        Another build may keep other steps, and derive the duties otherwise.
        """
        steps = {step.id: step for step in self.fresh.steps}
        for old in self.saved["steps"]:
            step = steps.get(old["id"])
            if (step or same_build) and not (step and is_same(old["value"], step.plain_value)):
                return _differs(
                    f"step {old['id']} ({old['clause']}): its value", old["value"], step and step.plain_value
                )
        keys = {scope.name: scope.key for scope in self.fresh.rules.scopes.values()}
        for change in self.results():
            where = self._saved_steps.get(change.id, {}).get("scope", {})
            path = [f"{keys[scope]}.{where[scope]}" for scope in keys if scope in where]
            return _differs(
                ".".join(["results", *path, change.id.rpartition(".")[2]]), change.before, change.after
            )
        for change in self.checks(every_difference=same_build):
            if change.before is None and (same_build or change.kind == "check"):
                return f"its checks lack {change.id}, which is {quoted(change.after)} when recomputed."
            if change.kind == "check":
                return _differs(f"check {change.id}", change.before, change.after)
        for change in self.duties() if same_build else ():
            return _differs(f"duty {change.id}", change.before, change.after)
        return ""


def _differs(subject: str, saved: Any, fresh: Any) -> str:
    return f"{subject} is {quoted(saved)} in the record, but {'absent' if fresh is None else quoted(fresh)} when recomputed."
