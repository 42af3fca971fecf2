"""Errors that a user can mend: each names the place, the cause and the fix."""

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple


class Place(NamedTuple):
    """Where something was written."""

    file: str = ""
    line: int | None = None
    path: str = ""

    def __str__(self) -> str:
        line = f"line {self.line}" if self.line else ""
        return ", ".join(part for part in (self.file, line, self.path) if part)


NOWHERE = Place()


class ClausegraphError(Exception):
    """The base of every error that clausegraph raises on purpose."""

    def __init__(self, cause: str, place: Place = NOWHERE, fix: str = "", field: str = "") -> None:
        super().__init__(cause, place, fix)
        self.cause, self.place, self.fix = cause, place, fix
        # The project key to mend, which for a missing one lies below the place.
        self.field = field or place.path

    def __str__(self) -> str:
        where = f"{self.place}: " if str(self.place) else ""
        return f"{where}{self.cause} {self.fix}".rstrip()


class InputError(ClausegraphError):
    """A project, a table or an argument cannot be used."""


class RuleError(ClausegraphError):
    """A rule file or rule set is malformed."""


class EvaluationError(ClausegraphError):
    """A rule has no valid value for these inputs."""


def listing(items: Iterable[object], last: str = "and") -> str:
    words = [str(item) for item in items]
    return f"{', '.join(words[:-1])} {last} {words[-1]}" if len(words) > 1 else "".join(words)


def near_misses(word: object, options: Iterable[object]) -> str:
    """The options that the word may be a misspelling of, as a question; or nothing."""
    by_lower = {str(option).lower(): str(option) for option in options}
    close = get_close_matches(str(word).lower()[:100], by_lower, n=3, cutoff=0.7)
    return f"Did you mean {listing((by_lower[match] for match in close), 'or')}?" if close else ""


def suggest(word: object, options: Iterable[object], most: int = 20) -> str:
    """The fix for a name that is not among `options`: the near misses, or else all of them."""
    names = list({str(option).lower(): str(option) for option in options}.values())
    if question := near_misses(word, names):
        return question
    if len(names) > most:
        return f"Choose among {', '.join(names[:most])} and {len(names) - most} more."
    return f"Use {listing(names, 'or')}." if names else ""


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    text = repr(value) if isinstance(value, str) else str(value)
    return text if len(text) <= 60 else f"{text[:57]}..."
