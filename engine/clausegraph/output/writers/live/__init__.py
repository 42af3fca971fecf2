"""A worksheet of live formulas, translated from the same trees that the evaluator walks."""

from clausegraph.output.writers.live.sheet import write_live_sheet

__all__ = ["write_live_sheet"]
