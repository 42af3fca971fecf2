"""What a study finds, in plain sentences."""

from collections.abc import Collection, Iterator

import numpy as np

from clausegraph.comparison.differences import MATERIAL, Difference
from clausegraph.errors import listing
from clausegraph.evaluation.values import Array
from clausegraph.expression.numbers import format_number
from clausegraph.output.charts.scales import signed
from clausegraph.output.content.model import Inline, Strong
from clausegraph.output.content.study.words import Words, first_of
from clausegraph.record.reasons import lower_first
from clausegraph.studies.digest import Digest
from clausegraph.studies.movement import Movement
from clausegraph.studies.results import BARRED, FAIL, OK

_MOST_UNREPORTED = 4


def _share(count: int, total: int) -> str:
    percent = 100 * count / total
    if count < total and percent > 99:
        return "over 99%"
    return "under 1%" if percent < 1 else f"{percent:.0f}%"


def level_finding(digest: Digest, words: Words) -> list[Inline]:
    """For a study of one rule set."""
    status, total = digest.status[:, 0], digest.study.buildings
    figures = digest.measure[status == OK, 0]
    found: list[Inline] = [Strong(f"No {words.subject} has a value and is permitted.")]
    if figures.size:
        low, median, high = (format_number(each, 3) for each in np.percentile(figures, [0, 50, 100]))
        unit = f" {words.unit(words.measure)}".rstrip()
        span = (
            f"is {low}{unit}"
            if low == high
            else f"runs from {low} to {high}{unit}, with a median of {median}{unit}"
        )
        found = [words.symbol, Strong(f" {span}"), f", over {words.counted(figures.size)}."]
    if barred := np.count_nonzero(status == BARRED):
        found.append(f" Barred, and left out: {barred:,} of {total:,}.")
    if lacking := np.count_nonzero(status > BARRED):
        found.append(f" With no value: {lacking:,} of {total:,}.")
    for check, verdicts in digest.verdicts.items():
        if failing := np.count_nonzero(verdicts[:, 0] == FAIL):
            found.append(f" {words.title(check)}: fails for {failing:,}.")
    return found


def change_finding(movement: Movement, words: Words, is_partial: bool = False) -> list[Inline]:
    """`is_partial` if the study passes over some of the change."""
    if not movement.valued:
        return [
            Strong("Nothing can be compared."),
            f" No {words.subject} has a value under both rule sets.",
            *_left_out(movement, words),
        ]
    if movement.moves_nothing:
        verdicts = ", and so is every verdict reported" if movement.digest.verdicts else ""
        return [
            "Apart from that," if is_partial else Strong("Nothing moves."),
            " ",
            words.symbol,
            f" is the same under both rule sets for all of the {words.counted(movement.valued)} compared{verdicts}.",
            *_left_out(movement, words),
        ]
    return [*_measure(movement, words), *_verdicts(movement, words), *_left_out(movement, words)]


def _measure(movement: Movement, words: Words) -> Iterator[Inline]:
    change, total = movement.change, movement.change.size
    if not total:
        yield Strong(f"No {words.subject} is permitted under both rule sets.")
        return
    yield words.symbol
    compared = words.counted(total) + (" permitted under both" if total < movement.valued else "")
    if not change.any():
        yield from (Strong(" does not move"), f" for any of the {compared}.")
        return
    moves: list[str] = []
    for verb, sizes in (("rises", change[change > 0]), ("falls", -change[change < 0])):
        if sizes.size:
            count = f"{sizes.size:,}" if moves else f"{sizes.size:,} of {compared}"
            moves.append(f"{verb} for {count} ({_share(sizes.size, total)}), {_extent(sizes)}")
    yield Strong(f" {', and '.join(moves)}.")
    if still := np.count_nonzero(change == 0):
        yield f" It does not move for {still:,}."
    finite = change[np.isfinite(change)]
    if finite.size and signed(finite.min()) != signed(finite.max()):
        yield f" The mean change is {signed(finite.mean())}, and the median {signed(np.median(finite))}."


def _extent(sizes: Array) -> str:
    if np.isinf(sizes).any():
        return "in some cases from 0"
    least, most = (signed(each).removeprefix("+") for each in (sizes.min(), sizes.max()))
    return f"by {most}" if least == most else f"by up to {most}"


def _verdicts(movement: Movement, words: Words) -> Iterator[Inline]:
    if not movement.digest.verdicts:
        return
    if not movement.verdict_changes:
        yield " No verdict changes."
        return
    yield from (" ", Strong(f"A verdict changes for {words.counted(movement.count_changed())}"))
    counts = {
        "to a failure": movement.count_changed(after="fail"),
        "from a failure": movement.count_changed(before="fail"),
    }
    kinds = listing(f"{kind} for {count:,}" for kind, count in counts.items() if count)
    yield f": {kinds}." if kinds else ", but never to or from a failure."
    if kinds and movement.count_changed() > sum(counts.values()):
        yield " For the rest, a check only begins or ceases to apply, or to be made."
    if movement.digest.study.settings.barred_by:
        yield f" Newly barred: {movement.newly_barred.size:,}. No longer barred: {movement.no_longer_barred.size:,}."


def _left_out(movement: Movement, words: Words) -> Iterator[str]:
    if movement.barred_and_moved and not movement.change.any():
        yield f" The figure does move for {words.counted(movement.barred_and_moved)} barred under one or both."
    elif movement.always_barred and not movement.moves_nothing:
        yield f" Barred under both, and left out: {movement.always_barred:,}."
    lost, gained = movement.lose_value.size, movement.gain_value.size
    neither = movement.digest.study.buildings - movement.valued - lost - gained
    counts = {movement.old.name: gained, movement.new.name: lost, "both": neither}
    if parts := [f"{count:,} under {name}" for name, count in counts.items() if count]:
        yield f" Not compared, for want of a value: {listing(parts)}."


def bypassed(difference: Difference, words: Words, used: Collection[str]) -> list[Inline]:
    """A study that sets a quantity itself cannot show a change to the rules for it. `used` is what it evaluated."""
    study, rules = words.study, difference.new
    stated = {entry.key for entry in rules.inputs.values()}
    given = {
        key for key in (*study.keys, study.settings.per_unit_of) if key in rules.rules and key not in stated
    }
    amended = {change.definition.name for change in difference.changes if change.kind in MATERIAL}
    changed = {name for name in amended if name in given or name not in used}
    hiding = sorted(name for name in given if changed & rules.needed_by([name]))
    if not hiding:
        return []
    titles = [
        lower_first(rules.definitions[name].title) for name in sorted(changed & rules.needed_by(hiding))
    ]
    return [
        Strong(
            f"This study sets {listing(hiding)} itself, so it cannot show the change to: {listing(titles)}."
        ),
        " ",
    ]


def unreported(difference: Difference, words: Words) -> str:
    """An amendment may move what a study does not look at."""
    settings, rules = words.study.settings, difference.old.rules | difference.new.rules
    reported = {settings.measure, difference.new.outline.headline, *settings.checks}
    reached = dict.fromkeys(name for change in difference.changes for name in change.reaches)
    others = [name for name in reached if name not in reported and rules[name].kind in ("rule", "check")]
    if not others:
        return ""
    drawn = difference.new.outline.presentation.diagrams
    others.sort(key=lambda name: (name not in drawn, rules[name].kind != "check"))
    titles = first_of(
        list(dict.fromkeys(lower_first(rules[name].title) for name in others)), _MOST_UNREPORTED
    )
    return f"The change may also reach checks and figures that this finding does not cover: {titles}."
