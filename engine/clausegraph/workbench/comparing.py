"""A job under several rule sets, as the page shows it."""

from collections.abc import Iterable
from typing import Any

from clausegraph.comparison.comparison import Comparison
from clausegraph.comparison.movement import percent_change
from clausegraph.output.charts.building import spectra
from clausegraph.output.content import comparison, overview
from clausegraph.output.content.finding import findings
from clausegraph.output.content.model import as_plain
from clausegraph.output.content.naming import Names, value_text
from clausegraph.record.record import Record
from clausegraph.record.step import Step
from clausegraph.workbench.wording import reworded

_MOST_MOVED = 5


def comparison_view(found: Comparison) -> dict[str, Any]:
    def worded(texts: Iterable[str]) -> list[str]:
        """A key may be known to only one of the rule sets."""
        for record in found.records:
            texts = [reworded(each, record.rules) for each in texts]
        return list(texts)

    return {
        "findings": worded(findings(found)),
        "pairing": comparison.pairing_rows(found),
        "pairing_notes": worded(comparison.pairing_notes(found)),
        "cautions": worded(comparison.cautions(found)),
        "results": comparison.result_rows(found),
        "checks": comparison.check_rows(found),
        "spectra_svg": spectra(found.records),
        "splits": [
            {
                "heading": worded([each.heading])[0],
                "rows": each.rows,
                "notes": worded(each.notes),
                "svg": each.chart,
            }
            for each in comparison.splits(found)
        ],
        "notes": worded([comparison.ORDER_NOTE, *comparison.closing(found)]),
    }


def effect_view(found: Comparison) -> dict[str, Any]:
    """What a change does to one project: its headline, the other figures that move, and the verdicts that turn."""
    old, new = found.records
    after = _shown_figures(new)
    leading: list[list[str]] = []
    others: list[list[str]] = []
    for identity, step in _shown_figures(old).items():
        changed, is_headline = after.get(identity), step.name == old.rules.outline.headline
        if changed is None or (changed.shown == step.shown and not is_headline):
            continue
        label = ", ".join([as_plain(Names(old).symbol(step)), *step.where.values()])
        row = [label, value_text(old.rules, step), value_text(new.rules, changed), _percent(step, changed)]
        (leading if is_headline else others).append(row)
    unshown = len(others) - _MOST_MOVED
    notes = [f"{unshown} more figures move."] if unshown > 0 else []
    moved = found.movements[0]
    if moved.moves_nothing:
        notes.append("No result or verdict of this job moves.")
    elif moved.headline and not moved.headline_moves:
        notes.append(f"{moved.headline} does not move on this job.")
    _, *checks = comparison.check_rows(found)
    return {
        "rows": [["", "Now", "Changed", "By"], *leading, *others[:_MOST_MOVED]],
        "findings": notes,
        "verdicts": comparison.typed_caution(found)
        + [
            f"{subject}: {before} now, and {then} with the change."
            for subject, before, then in checks
            if before != then
        ],
    }


def _percent(old: Step, new: Step) -> str:
    if not (isinstance(old.value, float) and isinstance(new.value, float)):
        return ""
    percent = percent_change(new.value - old.value, old.value)
    return "" if percent is None else f"{percent:+.1f}%"


def _shown_figures(record: Record) -> dict[str, Step]:
    steps: list[Step | None] = []
    for block in overview.blocks(record):
        if block.answer:
            steps.append(record.known(record.rules.outline.headline, record.position_of(block.answer.force)))
        steps += block.all_figures
    return {step.id: step for step in steps if step}
