"""Comparing words as people spell them."""

import re
import unicodedata
from collections.abc import Collection
from functools import lru_cache

_MARKS = re.compile("[\u0300-\u036f'’]")
_WORD = re.compile(r"[^\W_]+")


def folded(text: str) -> str:
    """Text without case, accents or punctuation, so that Montreal finds Montréal."""
    return " ".join(_WORD.findall(_MARKS.sub("", unicodedata.normalize("NFKD", text)).casefold()))


@lru_cache(maxsize=4096)
def squeezed(text: str) -> str:
    """Folded, and without spaces, so that Post-disaster finds post_disaster. Sa(10) stays apart from Sa(1.0)."""
    return re.sub(r"(?<=\d) (?=\d)", ".", folded(text)).replace(" ", "")


def name_among(name: str, names: Collection[str]) -> str | None:
    """The one of `names` that is meant, allowing for case and spaces."""
    if name in names:
        return name
    plain = "".join(name.casefold().split())
    alike = [each for each in names if "".join(each.casefold().split()) == plain]
    return alike[0] if len(alike) == 1 else None
