"""Typeset mathematics, independent of format, and its breaking into lines."""

from collections.abc import Iterator
from typing import NamedTuple


class Math(NamedTuple):
    """One of: letter, word, number, sign, row, sub, sup, fraction, root, fence, mark, result, link.

    `text` is a leaf's characters, a fence's pair of brackets, or a link's target.
    """

    kind: str
    parts: tuple["Math", ...] = ()
    text: str = ""


def letter(text: str) -> Math:
    return Math("letter", (), text)


def word(text: str) -> Math:
    return Math("word", (), text)


def number(text: str) -> Math:
    return Math("number", (), text)


def sign(text: str) -> Math:
    return Math("sign", (), text)


def row(*parts: Math) -> Math:
    flat = tuple(item for part in parts for item in (part.parts if part.kind == "row" else (part,)))
    return flat[0] if len(flat) == 1 else Math("row", flat)


def fence(inner: Math, brackets: str = "()") -> Math:
    return Math("fence", (inner,), brackets)


def separated(items: list[Math], separator: str) -> Math:
    return row(
        *(part for index, item in enumerate(items) for part in ([sign(separator), item] if index else [item]))
    )


def walk(math: Math) -> Iterator[Math]:
    yield math
    for part in math.parts:
        yield from walk(part)


def unlinked(math: Math) -> Math:
    parts = tuple(map(unlinked, math.parts))
    return row(*parts) if math.kind in ("link", "row") else math._replace(parts=parts)


def is_tall(math: Math) -> bool:
    return any(part.kind == "fraction" for part in walk(math))


def width(math: Math) -> float:
    """Roughly, in digits."""
    parts = [width(part) for part in math.parts]
    if math.kind == "sign":
        return 1.0 if math.text in ",/()[]|" else len(math.text) + 1.7
    if math.kind in ("letter", "word", "number"):
        return len(math.text) * (1.35 if math.kind == "letter" else 1.0)
    if math.kind in ("sub", "sup"):
        return parts[0] + 0.75 * parts[1]
    return max(parts) + 0.6 if math.kind == "fraction" else sum(parts) + 2 * (math.kind in ("fence", "root"))


def _grouped(math: Math, is_divisor: bool) -> Math:
    """A fraction's top or bottom, bracketed if a slash would otherwise change its meaning."""
    inner = math.parts[0] if math.kind == "link" else math
    signs = {part.text for part in inner.parts if part.kind == "sign"}
    is_product = inner.kind == "row" and (bool(signs) or inner.parts[-1].kind != "fence")
    is_loose = (inner.kind == "row" and bool(signs & {"+", "−"})) or (
        is_divisor and (is_product or inner.kind == "fraction")
    )
    return fence(math) if is_loose else math


def _slashed(top: Math, bottom: Math) -> Math:
    return row(_grouped(top, False), sign("/"), _grouped(bottom, True))


def with_slashes(math: Math) -> Math:
    """The same, with no built-up fractions."""
    parts = tuple(map(with_slashes, math.parts))
    if math.kind == "fraction":
        return _slashed(*parts)
    if math.kind == "row":
        return row(*parts)
    return math._replace(parts=parts)


def _pieces(math: Math, limit: float) -> list[Math]:
    """A run of parts, none wider than the limit if that can be helped."""
    if math.kind != "row" and (width(math) <= limit - 4 or not math.parts):
        return [math]
    inner = [_pieces(part, limit) for part in math.parts]
    if math.kind == "fence":
        return [sign(math.text[0]), *inner[0], sign(math.text[1])]
    if math.kind == "fraction":
        return _pieces(_slashed(*math.parts), limit)
    if math.kind == "root":
        return [sign("("), *inner[0], Math("sup", (sign(")"), number("0.5")))]
    if math.kind == "sup":
        return [*inner[0][:-1], Math("sup", (inner[0][-1], math.parts[1]))]
    if math.kind == "mark":
        return [piece if piece.kind == "sign" else Math("mark", (piece,)) for piece in inner[0]]
    return [piece for pieces in inner for piece in pieces] if math.kind == "row" else [math]


def broken(math: Math, limit: float) -> list[Math]:
    """Lines no wider than the limit, broken by preference before a plus or minus or after a comma."""
    pieces, lines = _pieces(math, limit), []
    while pieces:
        used, fitting = 0.0, 0
        while fitting < len(pieces) and (used := used + width(pieces[fitting])) <= limit:
            fitting += 1
        cut = max(fitting, 1)
        if fitting < len(pieces):
            places = range(fitting, 0, -1)
            good = (
                i
                for i in places
                if i > fitting // 3 and (pieces[i].text in ("+", "−") or pieces[i - 1].text == ",")
            )
            fair = (i for i in places if pieces[i].kind == "sign" and pieces[i].text not in "()[]|,")
            cut = next(good, None) or next(fair, cut)
        lines.append(row(*pieces[:cut]))
        pieces = pieces[cut:]
    return lines
