"""Which results and verdicts differ between two calculations of one project."""

import math
from dataclasses import dataclass
from typing import Any

from clausegraph.record.record import Record

# Differences under this are rounding.
_SAME = 1e-9


@dataclass(frozen=True)
class Movement:
    """Results, checks and duties are named by path, as in x.V. One that only one side has counts as moved."""

    old: str
    new: str
    headline: str
    results: tuple[str, ...]
    verdicts: tuple[str, ...]
    duties: tuple[str, ...]
    headline_moves: bool

    @property
    def moves_nothing(self) -> bool:
        return not (self.results or self.verdicts or self.duties)

    def to_dict(self) -> dict[str, Any]:
        return {
            "from": self.old,
            "to": self.new,
            "moves_nothing": self.moves_nothing,
            "headline_moves": self.headline_moves,
            "results": list(self.results),
            "verdicts": list(self.verdicts),
            "duties": list(self.duties),
        }


def percent_change(change: float, start: float) -> float | None:
    """Positive for a rise, as a share of the first rule set's value."""
    return 100 * change / abs(start) if start else None


def movement(old: Record, new: Record) -> Movement:
    headline = new.rules.outline.headline
    results = _differing(_results(old), _results(new))
    headline_moves = any(path.rpartition(".")[2] == headline for path in results)
    verdicts, duties = _differing(_verdicts(old), _verdicts(new)), _differing(_duties(old), _duties(new))
    has_headline = any(step.name == headline for step in new.result_steps)
    return Movement(
        old.edition, new.edition, headline if has_headline else "", results, verdicts, duties, headline_moves
    )


def _results(record: Record) -> dict[str, Any]:
    return {".".join([*step.where.values(), step.name]): step.plain_value for step in record.result_steps}


def _verdicts(record: Record) -> dict[str, Any]:
    return {
        ".".join([*check.where.values(), check.rule.name]): (check.status, check.waived)
        for check in record.checks
        if check.status != "not_applicable"
    }


def _duties(record: Record) -> dict[str, Any]:
    return {".".join([*step.where.values(), step.name]): step.state for step in record.reminders}


def _differing(old: dict[str, Any], new: dict[str, Any]) -> tuple[str, ...]:
    return tuple(path for path in old | new if not _is_same(old.get(path), new.get(path)))


def _is_same(one: Any, other: Any) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_SAME, abs_tol=_SAME**2)
    return bool(one == other)
