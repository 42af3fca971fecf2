"""Charts of a study: curves for each rule set, and the spread of a change by group."""

import textwrap
from collections.abc import Mapping, Sequence

import numpy as np

from clausegraph.evaluation.values import Array
from clausegraph.output.charts.canvas import DOWN, GREY, INK, UP, Plot, Point, colour, ticks
from clausegraph.output.charts.scales import change_ticks, signed
from clausegraph.studies.curves import CurvePoint

WIDTH, _PANEL = 700, (338, 215)
_MOST_MARKERS, _KEY_LEFT = 30, 50.0
_LABEL_CHARACTERS, _LETTER_WIDTH = 40, 6.2
# A marker is hollow where more than this share of its buildings are barred.
MOSTLY_BARRED = 0.5


def curve_panel(
    title: str, curves: Mapping[str, Sequence[CurvePoint]], x_label: str, y_label: str, alone: bool
) -> str:
    """For each rule set, the median within a band that spans the quartiles."""
    points = [point for curve in curves.values() for point in curve]
    xs = ticks(min(0, *(point.x for point in points)), max(point.x for point in points))
    ys = ticks(min(0, *(point.low for point in points)), max(0, *(point.high for point in points)), 5)
    heading = textwrap.wrap(title, 46, max_lines=2, placeholder="…")
    size = (WIDTH, 300) if alone else _PANEL
    plot = Plot(title or y_label, xs, ys, size, (60, 36 if title else 14, 14, 40))
    plot.x_axis(x_label)
    for index, (name, (x, y)) in enumerate(zip(curves, _key_places(list(curves), size[0]), strict=True)):
        baseline = size[1] + 9 + y
        plot.line([(x, baseline - 4), (x + 16, baseline - 4)], colour(index), 3)
        plot.text(x + 20, baseline, name, "start", font_size=11)
        plot.height = baseline + 8
    plot.y_axis(y_label)
    for index, line in enumerate(reversed(heading)):
        plot.text(plot.width / 2 + 14, 26 - 14 * index, line, font_weight="bold")
    for index, curve in enumerate(curves.values()):
        edge = [plot.at(each.x, each.low) for each in curve] + [
            plot.at(each.x, each.high) for each in reversed(curve)
        ]
        plot.add(
            "polygon",
            points=" ".join(f"{x:.1f},{y:.1f}" for x, y in edge),
            fill=colour(index),
            fill_opacity="0.12",
        )
    for index, curve in enumerate(curves.values()):
        # Each is thinner than the one before, so that curves that coincide can all be seen.
        plot.curve(
            [(each.x, each.median) for each in curve], colour(index), 1.4 + 0.9 * (len(curves) - 1 - index)
        )
        for point in curve[:: len(curve) // _MOST_MARKERS + 1]:
            x, y = plot.at(point.x, point.median)
            fill = "#fff" if point.barred > MOSTLY_BARRED else colour(index)
            plot.add("circle", cx=x, cy=y, r=2.6, fill=fill, stroke=colour(index), stroke_width="1.1")
    return plot.svg()


def _key_places(names: Sequence[str], width: float) -> list[Point]:
    """Where each name starts, on as many lines as it takes."""
    places, x, y = [], _KEY_LEFT, 0.0
    for name in names:
        length = 30 + _LETTER_WIDTH * len(name)
        if x > _KEY_LEFT and x + length > width:
            x, y = _KEY_LEFT, y + 14
        places.append((x, y))
        x += length
    return places


def spreads(
    title: str, groups: Sequence[tuple[str, Array]], label: str, span: tuple[float, float], counted: str
) -> str:
    """A box for each group's percentage changes, on a scale that holds `span`."""
    names = [
        textwrap.wrap(name, _LABEL_CHARACTERS, max_lines=2, placeholder="…") or [""] for name, _ in groups
    ]
    margin = 22 + _LETTER_WIDTH * max(len(line) for lines in names for line in lines)
    pitch = 8 + 11 * max(map(len, names))
    size = (WIDTH, 58 + pitch * len(groups))
    plot = Plot(title, change_ticks(*span), (0, len(groups)), size, (margin, 18, 128, 40))
    plot.x_axis(label)
    for x, heading in ((WIDTH - 62, "Mean"), (WIDTH - 2, counted)):
        plot.text(x, 12, heading, "end", GREY, font_size=11)
    for index, (lines, (_, changes)) in enumerate(zip(names, groups, strict=True)):
        low, lower, median, upper, high = np.percentile(changes, [0, 25, 50, 75, 100]).tolist()
        y, mean = len(groups) - index - 0.5, float(changes.mean())
        plot.curve([(low, y), (high, y)], GREY, 1.2)
        for start, end, fill in ((lower, min(upper, 0), DOWN), (max(lower, 0), upper, UP)):
            if start < end:
                plot.box(plot.at(start, y - 0.3), plot.at(end, y + 0.3), fill, fill_opacity="0.55")
        plot.curve([(median, y - 0.3), (median, y + 0.3)], INK, 2)
        baseline = plot.at(0, y)[1] + 4
        for number, line in enumerate(lines):
            plot.text(plot.left - 10, baseline + 12 * number - 6 * (len(lines) - 1), line, "end")
        plot.text(WIDTH - 62, baseline, signed(mean), "end", font_size=11)
        plot.text(WIDTH - 2, baseline, f"{len(changes):,}", "end", font_size=11)
    return plot.svg()
