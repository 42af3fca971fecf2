"""The section of a manifest by which one code is set beside another, whose project files it shares."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Borrowing:
    """How the other code's spectrum stands in for this one's hazard values, on request."""

    # The input that is then true.
    flag: str
    # The period at which each input reads the other code's spectrum.
    periods: Mapping[str, float]
    # The keys of typed values that are still used.
    keeps: tuple[str, ...] = ()


@dataclass(frozen=True)
class Curve:
    """A function of period, and the rule at whose value it is read."""

    function: str
    period: str


@dataclass(frozen=True)
class SharedCurve:
    title: str
    period_title: str
    ours: Curve
    theirs: Curve


@dataclass(frozen=True)
class Factor:
    """A factor of both codes' headline results. A code that names no rule for it has 1."""

    title: str
    ours: str = ""
    theirs: str = ""
    divides: bool = False


@dataclass(frozen=True)
class Counterpart:
    """`of` is an edition of the other code. `pairings` are the rules that translate its choices."""

    of: str
    pairings: tuple[str, ...]
    borrowing: Borrowing | None
    spectrum: SharedCurve | None
    factors: Mapping[str, Factor]
    # The cause and title of what the spectrum and factors leave unexplained.
    remainder: tuple[str, str]
    # By the other code's key, what it means that the key is left out.
    cautions: Mapping[str, str]

    @classmethod
    def read(cls, section: Mapping[str, Any]) -> "Counterpart":
        """From a section that the schema has accepted."""
        borrowing = spectrum = None
        if entry := section.get("borrowing"):
            borrowing = Borrowing(entry["flag"], entry["periods"], tuple(entry.get("keeps", ())))
        if entry := section.get("spectrum"):
            ours, theirs = Curve(**entry["ours"]), Curve(**entry["theirs"])
            spectrum = SharedCurve(entry["title"], entry["period_title"], ours, theirs)
        factors = {cause: Factor(**each) for cause, each in section.get("factors", {}).items()}
        remainder = section.get("remainder", {"cause": "other", "title": "Other rules"})
        pairings = tuple(section.get("pairings", ()))
        rest = remainder["cause"], remainder["title"]
        return cls(section["of"], pairings, borrowing, spectrum, factors, rest, section.get("cautions", {}))

    def names(self) -> Iterator[str]:
        """Those that the declaring rule set must define."""
        yield from self.pairings
        yield from (factor.ours for factor in self.factors.values())
        if self.borrowing:
            yield from (self.borrowing.flag, *self.borrowing.periods)
        if self.spectrum:
            yield from (self.spectrum.ours.function, self.spectrum.ours.period)
