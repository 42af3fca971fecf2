"""Results of the engineer's own analysis, which stay as typed when the rules change the forces behind them."""

from collections.abc import Iterable

from clausegraph.record.record import Record
from clausegraph.record.step import KNOWN, Step, resting_on


def typed_results(record: Record, steps: Iterable[Step]) -> list[Step]:
    """Those that the steps rest on. A zero is the same under any force."""
    names = record.rules.outline.from_analysis
    return [
        step
        for step in resting_on(steps)
        if step.name in names and step.is_supplied and step.state == KNOWN and step.value
    ]
