"""One cause's part in the change of a result."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

OTHER = "other"


@dataclass(frozen=True)
class Share:
    """One step of the way, for one entry of the headline result's scope. `causes` are those merged in it."""

    old: str
    new: str
    where: Mapping[str, str]
    causes: tuple[str, ...]
    title: str
    before: float
    after: float
    rules: tuple[str, ...]
    note: str
    # Between two codes, the factor that the step exchanges, under each.
    factors: tuple[float, float] | None = None

    @property
    def change(self) -> float:
        return self.after - self.before

    def to_dict(self) -> dict[str, Any]:
        return {
            "from": self.old,
            "to": self.new,
            **self.where,
            "cause": self.causes[0],
            "change": self.change,
        } | {
            "title": self.title,
            "merged": list(self.causes[1:]),
            "note": self.note,
            "value_after": self.after,
            "rules": list(self.rules),
            **({"factors": list(self.factors)} if self.factors else {}),
        }
