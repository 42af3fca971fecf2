"""What may be supplied for a name: an input's declared range, or the like for a given result."""

import math
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from clausegraph.errors import InputError, Place, listing, quoted, suggest
from clausegraph.evaluation.values import Array
from clausegraph.rules.model import Bounds, Input, Rule
from clausegraph.rules.ruleset import RuleSet


class Domain(NamedTuple):
    label: str
    type: str
    unit: str
    bounds: Bounds
    choices: tuple[Any, ...]
    hint: str = ""
    weighs: bool = False
    synonyms: Mapping[str, Sequence[str]] = MappingProxyType({})

    @property
    def element_type(self) -> str:
        return "number" if self.type == "integer" else self.type

    def admits(self, numbers: Array) -> Array:
        """Whether numbers are finite and in range. NaN fails every comparison, as it should."""
        low, above, high = self.bounds.min, self.bounds.above, self.bounds.max
        inside = numbers >= low if low is not None else numbers > (-math.inf if above is None else above)
        return inside & (numbers < math.inf if high is None else numbers <= high)

    def describe(self) -> str:
        unit = f" {self.unit}" if self.unit else ""
        limits = (("at least", self.bounds.min), ("over", self.bounds.above), ("at most", self.bounds.max))
        words = listing(f"{word} {limit:g}{unit}" for word, limit in limits if limit is not None)
        kind = "a whole number" if self.type == "integer" else "a number"
        return f"{kind} {words}" if words else f"{kind} in{unit}" if unit else kind

    def rejection(self, value: object, place: Place, edition: str) -> InputError:
        cause = f"{self.label} cannot be {quoted(value)}."
        if self.type == "set":
            return InputError(
                cause, place, f"Write a list such as [] or [{self.choices[0]}], {self._span()}."
            )
        if self.choices:
            fix = f"{suggest(value, self.choices, most=8)} {self.hint}".strip()
            return InputError(f"{edition} has no {self.label} {quoted(value)}.", place, fix)
        return InputError(
            cause, place, f"Write {'true or false' if self.type == 'boolean' else self.describe()}."
        )

    def _span(self) -> str:
        return f"choosing from {listing(self.choices)}"


def domain_of(rules: RuleSet, entry: Input | Rule) -> Domain:
    if isinstance(entry, Input):
        return Domain(
            entry.key,
            entry.type,
            entry.unit,
            entry.bounds,
            entry.choices,
            entry.hint,
            entry.weighs,
            entry.synonyms,
        )
    signature = rules.signatures[entry.name]
    choices = tuple(sorted(map(str, signature.choices or ()))) if signature.type == "text" else ()
    # A negative force or factor is a slip, unless the rule says that it may be negative.
    bounds = entry.bounds if entry.bounds != Bounds() else Bounds(min=0)
    return Domain(entry.name, signature.type, entry.unit, bounds, choices)


def can_be_given(rule: Rule) -> bool:
    return rule.kind == "rule" and not rule.args
