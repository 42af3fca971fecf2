"""Typeset mathematics, independent of format, and its breaking into lines."""

from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

_TIGHT = ("(", ")", "[", "]", "|", "/")


class Math(NamedTuple):
    """One of: letter, word, number, sign, row, sub, sup, root, fence, mark, result, link.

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


def padded(sign_text: str) -> str:
    """A sign with the spaces that it takes in running text."""
    if sign_text in _TIGHT:
        return sign_text
    return f"{sign_text} " if sign_text in (",", ":") else f" {sign_text} "


def leaf_text(math: Math) -> str:
    if math.kind == "sign":
        return padded(math.text)
    if math.text.startswith(" "):
        # A unit stays with its number.
        return math.text.replace(" ", "\u00a0")
    return math.text.replace("-", "−") if math.kind == "number" else math.text


def plain(math: Math) -> str:
    """As it is typed, with no raised or lowered letters."""
    parts = [plain(part) for part in math.parts]
    if not parts:
        return padded(math.text) if math.kind == "sign" else math.text
    if math.kind == "sub":
        is_close = parts[0][-1].isalpha() and (len(parts[1].partition(",")[0]) <= 3 and " " not in parts[0])
        return ("" if is_close else " ").join(parts).replace(", ", " " if is_close else ", ")
    if math.kind == "sup":
        return f"{parts[0]}^({parts[1]})" if math.parts[1].kind == "row" else "^".join(parts)
    if math.kind == "fence":
        return f"{math.text[0]}{parts[0]}{math.text[1]}"
    return f"√({parts[0]})" if math.kind == "root" else "".join(parts)


def width(math: Math) -> float:
    """Roughly, in digits."""
    parts = [width(part) for part in math.parts]
    if math.kind == "sign":
        return 0.8 if math.text in _TIGHT else 1.0 if math.text == "," else len(math.text) + 1.2
    if not parts:
        return len(math.text) * {"letter": 1.25, "word": 0.95}.get(math.kind, 1.0)
    if math.kind in ("sub", "sup"):
        return parts[0] + 0.72 * parts[1]
    return sum(parts) + {"fence": 1.4, "root": 2.8, "mark": 0.8}.get(math.kind, 0)


def _pieces(math: Math, limit: float) -> list[Math]:
    """A run of parts, none wider than the limit if that can be helped."""
    if math.kind != "row" and (width(math) <= limit / 2 or not math.parts):
        return [math]
    inner = [_pieces(part, limit) for part in math.parts]
    if math.kind == "fence" and math.text != "||":
        return [sign(math.text[0]), *inner[0], sign(math.text[1])]
    if math.kind == "root":
        return [sign("("), *inner[0], Math("sup", (sign(")"), number("0.5")))]
    if math.kind == "sup":
        return [*inner[0][:-1], Math("sup", (inner[0][-1], math.parts[1]))]
    if math.kind == "mark":
        return [piece if piece.kind == "sign" else Math("mark", (piece,)) for piece in inner[0]]
    return [piece for pieces in inner for piece in pieces] if math.kind == "row" else [math]


def _best_cut(pieces: list[Math], fitting: int) -> int:
    """Before a plus or minus or after a comma, if there is one late enough; or else before any operator."""
    places = range(fitting, 0, -1)
    for place in places:
        if place > fitting // 3 and (pieces[place].text in ("+", "−") or pieces[place - 1].text == ","):
            return place
    for place in places:
        if pieces[place].kind == "sign" and pieces[place].text not in "()[]|,":
            return place
    return max(fitting, 1)


def broken(math: Math, limit: float) -> list[Math]:
    """Lines no wider than the limit."""
    if width(math) <= limit:
        return [math]
    pieces, lines = _pieces(math, limit), []
    while pieces:
        fitting = sum(used <= limit for used in accumulate(map(width, pieces)))
        cut = fitting if fitting == len(pieces) else _best_cut(pieces, fitting)
        lines.append(row(*pieces[:cut]))
        pieces = pieces[cut:]
    return lines


class Equation(NamedTuple):
    """A symbol, then what it equals in turn: its formula, its numbers and its result."""

    left: Math
    stages: tuple[Math, ...]

    @property
    def whole(self) -> Math:
        return separated([self.left, *self.stages], "=")

    def rows(self, limit: float) -> list[Math]:
        """What follows the symbol, on as few rows as the width allows."""
        room = max(limit - width(self.left), limit / 2)
        rows: list[Math] = []
        for stage in self.stages:
            first, *rest = broken(row(sign("="), stage), room)
            if rows and not rest and width(rows[-1]) + width(first) <= room:
                first = row(rows.pop(), first)
            rows += [first, *(row(word("\u2003"), line) for line in rest)]
        return rows
