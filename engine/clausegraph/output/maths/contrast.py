"""Marks where two formulas differ."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from clausegraph.output.maths.layout import Math, row, width

# In digits. A box cannot break across lines.
_WIDEST_MARK = 30
# With less than this in common they are different formulas, and marks would only clutter them.
_LEAST_ALIKE = 0.6

_Step = tuple[str, int, int, int, int]


def _items(math: Math) -> tuple[Math, ...]:
    return math.parts if math.kind == "row" else (math,)


def contrasted(old: Math, new: Math) -> tuple[Math, Math]:
    """Both, with a box round each part that the other lacks."""
    before, after = _items(old), _items(new)
    matcher = SequenceMatcher(None, before, after, autojunk=False)
    if len(before) > 1 and matcher.ratio() < _LEAST_ALIKE:
        return old, new
    left: list[Math] = []
    right: list[Math] = []
    for tag, start, stop, other_start, other_stop in _joined(matcher.get_opcodes(), before):
        one, other = before[start:stop], after[other_start:other_stop]
        if tag != "equal" and len(one) == len(other) == 1 and one[0].kind == other[0].kind == "fence":
            inner = contrasted(one[0].parts[0], other[0].parts[0])
            one, other = (one[0]._replace(parts=inner[:1]),), (other[0]._replace(parts=inner[1:]),)
        elif tag != "equal":
            one, other = _marked(one), _marked(other)
        left += one
        right += other
    return row(*left), row(*right)


def _marked(parts: tuple[Math, ...]) -> tuple[Math, ...]:
    """In as few boxes as fit."""
    runs: list[list[Math]] = []
    for part in parts:
        if not runs or width(row(*runs[-1], part)) > _WIDEST_MARK:
            runs.append([])
        runs[-1].append(part)
    return tuple(Math("mark", (row(*run),)) if width(row(*run)) <= _WIDEST_MARK else run[0] for run in runs)


def _joined(steps: Sequence[_Step], before: tuple[Math, ...]) -> list[_Step]:
    """A figure that two fractions happen to share, as in 2/3 and 3/4, does not split the change."""
    found: list[_Step] = []
    for index, step in enumerate(steps):
        tag, start, stop, _, other_stop = step
        is_between = 0 < index < len(steps) - 1
        is_slight = stop - start == 1 and before[start].kind in ("number", "sign")
        if found and found[-1][0] != "equal" and (tag != "equal" or (is_between and is_slight)):
            _, first, _, other_first, _ = found.pop()
            step = ("replace", first, stop, other_first, other_stop)
        found.append(step)
    return found
