"""Puts levels that give storey heights in order. Their order must be known, never guessed."""

import math
import re

from clausegraph.files.words import folded

_NUMBERED = re.compile(
    r"(?:l|lv|lvl|level|f|fl|floor|story|storey|n|niv|niveau|etage)? ?"
    r"([0-9]{1,3})(?:st|nd|rd|th|e|er|re)?(?: (?:floor|storey|level|etage))?"
)
_ROOFS = ("roof", "rf", "toit", "toiture", "main roof", "roof level")


def _rank(name: str) -> float | None:
    words = folded(name)
    if words in _ROOFS:
        return math.inf
    return int(match[1]) if (match := _NUMBERED.fullmatch(words)) else None


def bottom_up(names: list[str]) -> list[str] | None:
    """The order that the names themselves show, as with L2, L3 and Roof; or None."""
    ranks = {name: rank for name in names if (rank := _rank(name)) is not None}
    known = list(ranks.values())
    if len(names) < 2:
        return names
    if len(set(known)) < len(known):
        return None
    if len(known) == len(names):
        return sorted(names, key=ranks.__getitem__)
    # Other names, such as Mezzanine, keep their places if the known ones all run one way.
    if len(known) > 1:
        return (
            names if known == sorted(known) else names[::-1] if known == sorted(known, reverse=True) else None
        )
    return names if ranks.get(names[-1]) == math.inf else None
