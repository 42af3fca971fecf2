"""Comparing words as people spell them."""

import re
import unicodedata

_MARKS = re.compile("[\u0300-\u036f'’]")
_WORD = re.compile(r"[^\W_]+")


def folded(text: str) -> str:
    """Text without case, accents or punctuation, so that Montreal finds Montréal."""
    return " ".join(_WORD.findall(_MARKS.sub("", unicodedata.normalize("NFKD", text)).casefold()))


def squeezed(text: str) -> str:
    """Folded, and without spaces, so that Post-disaster finds post_disaster."""
    return folded(text).replace(" ", "")
