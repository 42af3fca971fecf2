"""Charts of a study: curves by period, spreads by group, and a map."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from clausegraph.evaluation.values import Array
from clausegraph.output.charts.canvas import DOWN, GREY, GRID, INK, UP, Drawing, Plot, Point, colour, ticks

_MOST_BINS = 40


def by_period(periods: Array, measures: Array, editions: Sequence[str], label: str) -> str:
    """For each rule set, the median at each period, within a band from the 10th to the 90th percentile."""
    known = np.isfinite(measures) & np.isfinite(periods)
    if not known.any():
        return ""
    series = []
    for index in range(len(editions)):
        xs, ys = periods[known[:, index], index], measures[known[:, index], index]
        distinct, bins = np.unique(xs, return_inverse=True)
        if len(distinct) > _MOST_BINS:
            bins = np.digitize(xs, np.geomspace(distinct[0], distinct[-1], _MOST_BINS))
        series.append(
            [
                (float(xs[bins == b].mean()), *np.percentile(ys[bins == b], [10, 50, 90]).tolist())
                for b in np.unique(bins)
            ]
        )
    points = [point for curve in series for point in curve]
    plot = Plot(
        f"{label} against period",
        ticks(0, max(p[0] for p in points)),
        ticks(0, max(p[3] for p in points)),
        (760, 340),
    )
    plot.x_axis("Period (s)")
    plot.y_axis(label)
    for index, curve in enumerate(series):
        edge = [plot.at(p[0], p[1]) for p in curve] + [plot.at(p[0], p[3]) for p in reversed(curve)]
        plot.add(
            "polygon",
            points=" ".join(f"{x:.1f},{y:.1f}" for x, y in edge),
            fill=colour(index),
            fill_opacity="0.12",
        )
    for index, curve in enumerate(series):
        plot.curve([(p[0], p[2]) for p in curve], colour(index), 2.2)
        for point in curve:
            plot.dot(plot.at(point[0], point[2]), colour(index), 2.4)
    plot.legend(editions)
    return plot.svg()


def spreads(title: str, groups: Mapping[str, Array], label: str) -> str:
    """A box for each group: its quartiles and median, with whiskers to the 5th and 95th percentiles."""
    summaries = {name: np.percentile(values, [5, 25, 50, 75, 95]).tolist() for name, values in groups.items()}
    everything = [value for summary in summaries.values() for value in summary]
    margin = 24 + 6.6 * max(map(len, groups))
    plot = Plot(
        title,
        ticks(min(0, *everything), max(0, *everything), 8),
        (0, len(groups)),
        (760, 52 + 22 * len(groups)),
        (margin, 8, 76, 42),
    )
    plot.x_axis(label)
    for index, (name, (low, lower, median, upper, high)) in enumerate(summaries.items()):
        y = len(groups) - index - 0.5
        plot.curve([(low, y), (high, y)], GREY, 1.2)
        plot.box(
            plot.at(lower, y - 0.3), plot.at(upper, y + 0.3), UP if median > 0 else DOWN, fill_opacity="0.55"
        )
        plot.curve([(median, y - 0.3), (median, y + 0.3)], INK, 2)
        plot.text(plot.left - 8, plot.at(0, y)[1] + 4, name, "end")
        plot.text(
            plot.width - 2, plot.at(0, y)[1] + 4, f"n = {len(groups[name]):,}", "end", GREY, font_size=10
        )
    return plot.svg()


def _conic(latitude: float, longitude: float, meridian: float) -> Point:
    """An equidistant conic projection, true at 50° and 70° north."""
    near, far = math.radians(50), math.radians(70)
    cone = (math.cos(near) - math.cos(far)) / (far - near)
    radius = math.cos(near) / cone + near - math.radians(latitude)
    angle = cone * math.radians(longitude - meridian)
    return radius * math.sin(angle), radius * math.cos(angle)


def _shade(share: float) -> str:
    """From blue at -1, through white, to red at 1."""
    end = bytes.fromhex((UP if share > 0 else DOWN)[1:])
    return "#" + "".join(f"{round(255 + (channel - 255) * min(abs(share), 1)):02x}" for channel in end)


def locality_map(places: Sequence[tuple[str, float, float, float]], label: str, unit: str) -> str:
    """Each place is a name, latitude, longitude and value."""
    axes = ([place[1] for place in places], [place[2] for place in places])
    latitudes, longitudes = (ticks(min(axis) - 1, max(axis) + 1, 7) for axis in axes)
    meridian = (longitudes[0] + longitudes[-1]) / 2
    spots = [_conic(latitude, longitude, meridian) for _, latitude, longitude, _ in places]
    (left, right), (top, bottom) = (
        (min(axis) - 0.025, max(axis) + 0.025) for axis in zip(*spots, strict=True)
    )
    scale = min(740 / (right - left), 560 / (bottom - top))
    height = (bottom - top) * scale
    drawing = Drawing(label, 760, round(height) + 56)

    def at(latitude: float, longitude: float) -> Point:
        x, y = _conic(latitude, longitude, meridian)
        return 380 + (x - (left + right) / 2) * scale, (y - top) * scale

    lines = [
        (f"{y:g}° N", [at(y, x) for x in np.linspace(longitudes[0], longitudes[-1], 120)]) for y in latitudes
    ]
    lines += [
        (f"{-x:g}° W", [at(y, x) for y in np.linspace(latitudes[-1], latitudes[0], 120)]) for x in longitudes
    ]
    for name, line in lines:
        if inside := [(x, y) for x, y in line if 0 <= x <= 760 and 0 <= y <= height]:
            drawing.line(inside, GRID, 1)
            drawing.text(
                min(max(inside[-1][0], 24), 736), max(inside[-1][1], 10), name, fill=GREY, font_size=10
            )
    values = [place[3] for place in places]
    reach = ticks(0, float(np.percentile(np.abs(values), 95)))[-1]
    for name, latitude, longitude, value in sorted(places, key=lambda place: abs(place[3])):
        drawing.dot(
            at(latitude, longitude),
            _shade(value / reach),
            4.2 if len(places) > 100 else 6.5,
            f"{name}: {value:.3g}{unit}",
        )
    keys = [index / 2 for index in range(-2 if min(values) < 0 else 0, 3)]
    drawing.text(8, height + 38, label, "start")
    for index, share in enumerate(keys):
        drawing.dot((360 + 80 * index, height + 34), _shade(share), 6.5)
        drawing.text(371 + 80 * index, height + 38, f"{share * reach:g}{unit}", "start")
    return drawing.svg()
