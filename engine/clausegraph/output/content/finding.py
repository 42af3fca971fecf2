"""What a comparison found, in plain sentences."""

from collections.abc import Sequence

from clausegraph.comparison.comparison import Comparison
from clausegraph.comparison.movement import Movement, percent_change
from clausegraph.comparison.typed_results import typed_results
from clausegraph.errors import listing
from clausegraph.record.record import Record

_MOST_NAMED = 5


def findings(comparison: Comparison) -> list[str]:
    """One for each pair of rule sets."""
    movements = {(each.old, each.new): each for each in comparison.movements}
    found = []
    for old, new in comparison.pairs():
        moved = movements.get((old.edition, new.edition))
        sentences = _of_movement(old, new, moved) if moved else [_headline_change(old, new)]
        if text := " ".join(filter(None, sentences)):
            found.append(f"From {old.edition} to {new.edition}, {text}")
    return found


def _of_movement(old: Record, new: Record, moved: Movement) -> list[str]:
    if moved.moves_nothing:
        return ["the change moves nothing in this project: no result or verdict differs."]
    if moved.headline_moves and not moved.headline:
        sentences = [f"{new.rules.outline.headline} no longer has a value."]
    elif moved.headline_moves:
        sentences = [_headline_change(old, new) or f"{moved.headline} changes."]
    elif not moved.results:
        sentences = ["no result differs."]
    elif moved.headline:
        sentences = [
            f"{moved.headline} does not move, but other results do: {_named(moved.results, old, new)}."
        ]
    else:
        sentences = [f"these results differ: {_named(moved.results, old, new)}."]
    steps = [check.step for check in new.checks if check.status in ("pass", "fail")]
    if moved.headline_moves and typed_results(new, steps):
        sentences.append("Verdicts that rest on your own analysis cannot be compared.")
    sentences.append(
        f"Verdicts differ for {_named(moved.verdicts, old, new)}."
        if moved.verdicts
        else "No verdict differs."
    )
    if moved.duties and not moved.headline_moves:
        sentences.append(f"The engineer's duties differ for {_named(moved.duties, old, new)}.")
    return sentences


def _named(paths: Sequence[str], old: Record, new: Record) -> str:
    rules = {**old.rules.rules, **new.rules.rules}
    names = list(dict.fromkeys(f"“{rules[path.rpartition('.')[2]].title}”" for path in paths))
    if len(names) > _MOST_NAMED:
        names[_MOST_NAMED - 1 :] = [f"{len(names) - _MOST_NAMED + 1} more"]
    return listing(names)


def _headline_change(old: Record, new: Record) -> str:
    headline, parts = new.rules.outline.headline, []
    for after in (step for step in new.result_steps if step.name == headline):
        before = old.known(headline, new.position_of(after))
        if before is None or not isinstance(before.value, float) or not isinstance(after.value, float):
            continue
        name = f"{headline} in {', '.join(after.where.values())}" if after.where else headline
        percent = percent_change(after.value - before.value, before.value)
        if percent is None:
            parts.append(f"{name} goes from {before.quantity} to {after.quantity}")
        elif round(percent, 7) == 0:
            parts.append(f"{name} stays at {after.quantity}")
        else:
            size = f"{abs(percent):.1f}%" if abs(percent) >= 0.05 else "under 0.1%"
            parts.append(
                f"{name} {'rises' if percent > 0 else 'falls'} by {size}, from {before.quantity} to {after.quantity}"
            )
    return f"{'; '.join(parts)}." if parts else ""
