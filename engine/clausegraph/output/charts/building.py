"""Charts of one building: its spectrum, its levels, and the causes of a change."""

import textwrap
from collections.abc import Sequence

from clausegraph.comparison.attribution import Share
from clausegraph.expression.numbers import format_number
from clausegraph.expression.units import display_unit
from clausegraph.output.charts.canvas import DOWN, GREY, INK, UP, Plot, colour, ticks
from clausegraph.record.record import Record
from clausegraph.record.spectrum import spectrum_at, spectrum_curve
from clausegraph.record.step import KNOWN, Step


def _known(record: Record, name: str) -> list[Step]:
    rule = record.rules.rules[name]
    steps = (record.derivation.step(name, position) for position in record.frame.positions(rule.per))
    return [step for step in steps if step.state == KNOWN]


def spectra(records: Sequence[Record], size: tuple[float, float] = (640, 300)) -> str:
    """One record's spectrum with its periods and bounds marked, or several records' overlaid."""
    spec = records[0].rules.outline.presentation.spectrum
    if not spec:
        return ""
    # Each code has its own name for the period.
    specs = [record.rules.outline.presentation.spectrum for record in records]
    periods = [_known(record, own.period) if own else [] for record, own in zip(records, specs, strict=True)]
    xs = ticks(0, max([spec.until, *(step.value for steps in periods for step in steps)]))
    curves = [spectrum_curve(record.derivation, xs[-1]) for record in records]
    if not any(curves):
        return ""
    bounds = [step for name in spec.bounds for step in _known(records[0], name)] if len(records) == 1 else []
    top = max([y for curve in curves for _, y in curve] + [step.value for step in bounds])
    plot = Plot("Design spectrum", xs, ticks(0, top * 1.08), size)
    plot.x_axis("Period (s)")
    plot.y_axis(f"{spec.function}(T) (g)")
    for step in bounds:
        plot.curve([(plot.xs[0], step.value), (plot.xs[-1], step.value)], UP, 1.2, dashed=True)
    for point in (
        spectrum_at(records[0].derivation, [step.value for step in periods[0]])
        if len(records) == 1 and periods[0]
        else ()
    ):
        plot.curve([(point[0], 0), point], GREY, 1, dashed=True)
    clear = _label_bounds(plot, bounds)
    for index, (record, curve) in enumerate(zip(records, curves, strict=True)):
        plot.curve(curve, colour(index), 2.2)
        for order, (period, steps) in enumerate(_alike(periods[index]).items()):
            for point in spectrum_at(record.derivation, [steps[0].value]):
                plot.dot(plot.at(*point), colour(index))
                if len(records) == 1:
                    x = plot.at(*point)[0]
                    is_late = x > plot.right - 130
                    plot.label(
                        x + (-6 if is_late else 6),
                        (clear if point[1] > top / 2 else plot.at(*point)[1] - 10) - 15 * order,
                        f"{spec.period} = {period} s{_where(steps)}",
                        "end" if is_late else "start",
                    )
    if len(records) > 1:
        plot.legend([record.edition for record in records])
    return plot.svg()


def _alike(steps: Sequence[Step]) -> dict[str, list[Step]]:
    groups: dict[str, list[Step]] = {}
    for step in steps:
        groups.setdefault(format_number(step.value, 3), []).append(step)
    return groups


def _where(steps: Sequence[Step]) -> str:
    return f" ({', '.join(label for step in steps for label in step.where.values())})"


def _label_bounds(plot: Plot, bounds: Sequence[Step]) -> float:
    """Returns the lowest place on the left that is clear of them."""
    ceiling, clear = plot.bottom + 10, plot.bottom - 8
    for name in dict.fromkeys(step.name for step in sorted(bounds, key=lambda step: step.value)):
        for value, steps in _alike(
            sorted((s for s in bounds if s.name == name), key=lambda s: s.value)
        ).items():
            ceiling = min(plot.at(0, steps[0].value)[1] - 5, ceiling - 14)
            # The spectrum is high on the left and low on the right, so a low label keeps to the left.
            is_low = steps[0].value < plot.ys[-1] / 3
            x, anchor = (plot.left + 4, "start") if is_low else (plot.right - 4, "end")
            y = ceiling + 17 if is_low and ceiling + 19 < plot.bottom else ceiling
            plot.label(x, y, f"{steps[0].title} {value} g{_where(steps)}", anchor, UP)
            if is_low:
                clear = min(clear, y - 16)
    return clear


def storey_diagram(record: Record, name: str, size: tuple[float, float] = (310, 240)) -> str:
    """A result up the height, with a line for each direction. One that belongs to a level is drawn as steps."""
    scope = record.rules.scopes[record.rules.ordered_scope]
    steps = _known(record, name) if name in record.rules.rules else []
    if not steps:
        return ""
    heights = {labels[0]: each.value for labels, each in record.project.supplied[scope.order_by].items()}
    shape = record.rules.outline.presentation.diagrams[name]
    series: dict[str, list[tuple[float, float]]] = {}
    for step in steps:
        outer = {each: label for each, label in step.where.items() if each != scope.name}
        points = series.setdefault(", ".join(outer.values()), [])
        if not points and shape.base:
            position = {each: record.frame.entries[each].index(label) for each, label in outer.items()}
            base = record.derivation.step(shape.base, position)
            points += [(base.value, 0)] if base.state == KNOWN else []
        if shape.stepped:
            points.append((step.value, points[-1][1] if points else 0))
        points.append((step.value, heights[step.where[scope.name]]))
    xs = [x for points in series.values() for x, _ in points]
    plot = Plot(
        shape.title,
        ticks(min(0, *xs), max(xs), 4 if size[0] > 250 else 2),
        ticks(0, max(heights.values()) * 1.02),
        size,
        (46, 12, 24, 42),
    )
    unit = display_unit(steps[0].unit)
    plot.x_axis(shape.title + (f" ({unit})" if unit else ""))
    plot.y_axis(f"Height ({record.rules.inputs[scope.order_by].unit})")
    for index, points in enumerate(series.values()):
        is_curve = shape.stepped or shape.base
        for line in [points] if is_curve else [[(0, y), (x, y)] for x, y in points]:
            plot.curve(line, colour(index), 1.8 if is_curve else 1.2)
        for point in points if not shape.stepped and len(points) < 30 else ():
            plot.dot(plot.at(*point), colour(index), 2.6)
    if any(len(record.frame.entries[each]) > 1 for each in steps[0].where if each != scope.name):
        plot.legend(list(series), low=not shape.stepped and not shape.base)
    return plot.svg()


def waterfall(shares: Sequence[Share], label: str) -> str:
    """From one rule set's value to the other's, a cause at a time."""
    bars = [
        (shares[0].old, 0.0, shares[0].before),
        *((each.title, each.before, each.after) for each in shares),
    ]
    bars.append((shares[-1].new, 0.0, shares[-1].after))
    ys = ticks(0, max(end for _, _, end in bars) * 1.08)
    plot = Plot(
        f"{label} from {shares[0].old} to {shares[0].new}", (0, len(bars)), ys, (640, 310), (58, 14, 8, 62)
    )
    plot.y_axis(label)
    for index, (title, start, end) in enumerate(bars):
        is_total = index in (0, len(bars) - 1)
        plot.box(
            plot.at(index + 0.16, start),
            plot.at(index + 0.84, end),
            GREY if is_total or start == end else UP if end > start else DOWN,
        )
        if index < len(bars) - 1:
            plot.curve([(index + 0.84, end), (index + 1.16, end)], INK, 0.8)
        x, y = plot.at(index + 0.5, max(start, end))
        plot.text(x, y - 5, format_number(end) if is_total else signed(end - start, bars[0][2]))
        for number, words in enumerate(
            textwrap.wrap(title.replace("+", "+ "), 96 // len(bars), break_long_words=False)[:4]
        ):
            plot.text(x, plot.bottom + 16 + 13 * number, words, font_size=11)
    return plot.svg()


def signed(change: float, scale: float) -> str:
    """A change, to the decimals with which `scale` is shown."""
    decimals = max(0, 4 - len(f"{abs(scale):.0f}")) if scale >= 1 else 4
    return f"{change:+.{decimals}f}".replace("-", "−") if round(change, decimals) else "0"
