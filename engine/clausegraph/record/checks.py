"""A check's verdict, with the figures behind it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from clausegraph.errors import listing
from clausegraph.evaluation.frame import Position
from clausegraph.evaluation.values import NEEDS_INPUT
from clausegraph.record.derivation import Derivation
from clausegraph.record.duties import Duty
from clausegraph.record.reasons import lower_first
from clausegraph.record.step import KNOWN, Step
from clausegraph.record.working import Working
from clausegraph.rules.model import Rule, Scope


@dataclass(frozen=True)
class Check:
    """`where` leaves out the ordered scope when one unsettled entry stands for all of it."""

    rule: Rule
    step: Step
    where: dict[str, str]
    status: str
    waived: bool = False
    demand: float | None = None
    limit: float | None = None
    relation: str = ""
    limit_word: str = ""
    # What a pass leaves uncovered.
    caveats: tuple[str, ...] = ()

    @property
    def utilisation(self) -> float | None:
        if self.demand is None or self.limit is None:
            return None
        used, allowed = (self.demand, self.limit) if "<" in self.relation else (self.limit, self.demand)
        return used / allowed if allowed > 0 and math.isfinite(used) else None

    def to_dict(self) -> dict[str, Any]:
        entry: dict[str, Any] = {"id": self.rule.name, "clause": self.step.clause, "title": self.rule.title}
        entry |= {"status": self.status, **self.where, "evidence": self.step.evidence or self.rule.evidence}
        if self.step.state != KNOWN:
            return (
                entry
                | {"reason": self.step.reason}
                | ({"needs": list(self.step.needs)} if self.step.needs else {})
            )
        entry["step"] = self.step.id
        if self.limit is not None:
            limit = self.limit if math.isfinite(self.limit) else self.limit_word or "oo"
            entry |= {"demand": self.demand, "relation": self.relation, "limit": limit}
            entry |= {"unit": self.rule.unit, "utilisation": self.utilisation}
        if self.status == "fail":
            entry |= {"message": self.rule.message, "waived": self.waived}
        if self.step.needs:
            entry["needs"] = list(self.step.needs)
        if self.caveats:
            entry["caveats"] = list(self.caveats)
        return entry


def judge(derivation: Derivation, rule: Rule, position: Position, where: dict[str, str]) -> Check:
    step = derivation.step(rule.name, position)
    if step.state != KNOWN:
        return Check(rule, step, where, step.state)
    working = Working(derivation.find, step, derivation.evaluation, position)
    waived = not step.value and rule.waived_if is not None and working.recorded(rule.waived_if) is True
    status = "pass" if step.value else "fail"
    if not rule.compares or step.formula is None or step.worked is None:
        return Check(rule, step, where, status, waived)
    demand, limit = map(working.recorded, step.formula.args)
    source = step.worked.args[1].value.step if step.worked.args[1].op == "term" else None
    word = source.shown if source and source.shown in getattr(source.definition, "words", ()) else ""
    return Check(rule, step, where, status, waived, demand, limit, step.formula.op, word)


def with_caveats(checks: list[Check], duties: list[Duty], scopes: Mapping[str, Scope]) -> list[Check]:
    """Each pass with what it leaves out: an open duty that qualifies it, or its entry's unmade checks."""
    unmade: dict[tuple[str, str], dict[str, None]] = {}
    for check in checks:
        for entry in check.where.items():
            if check.status == NEEDS_INPUT and scopes[entry[0]].judged_whole:
                unmade.setdefault(entry, {})[lower_first(check.rule.title)] = None
    qualifying = [duty for duty in duties if duty.rule.qualifies and not duty.confirmation]

    def caveats(check: Check) -> tuple[str, ...]:
        found = [
            duty.rule.message
            for duty in qualifying
            if check.rule.name in duty.rule.qualifies
            and any(step.where.items() <= check.where.items() for step in duty.steps)
        ]
        found += [
            f"Not checked: {listing(unmade[entry])}." for entry in check.where.items() if entry in unmade
        ]
        return tuple(found)

    return [replace(check, caveats=caveats(check)) if check.status == "pass" else check for check in checks]
