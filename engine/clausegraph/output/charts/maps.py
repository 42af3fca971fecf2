"""Localities on a coastline, with an inset wherever they crowd."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from clausegraph.evaluation.values import Array
from clausegraph.output.charts.canvas import GREY, INK, Drawing
from clausegraph.output.charts.scales import Band, band_of
from clausegraph.studies.outline import Coastline

WIDTH, _TALLEST, _INSET = 700, 470, (338, 228)
_SEA, _LAND, _SHORE = "#ffffff", "#e6e4dc", "#9aa3ad"
_EARTH_KM = 6371
# In radians: the least that the map, and an inset, spans.
_LEAST_SPAN, _LEAST_INSET = 0.08, 0.05
# An inset covers at most this share of the map's width, and the last holds at least this share of all the dots.
_INSET_SHARE, _LEAST_CROWD = 0.065, 0.025
_INSET_LETTERS = "ABCD"
# In pixels: the radius of a dot among many and among few, and how near another crowds it.
_SMALL_DOT, _LARGE_DOT = 3.0, 5.0
_TOO_CLOSE = {_SMALL_DOT: 3.0, _LARGE_DOT: 10.0}
_MOST_LABELS, _LETTER_WIDTH = 12, 5.6

# Left, top, right and bottom.
_Box = tuple[float, float, float, float]


class Spot(NamedTuple):
    """A locality, its value, and that value in words."""

    name: str
    latitude: float
    longitude: float
    value: float
    words: str


class Inset(NamedTuple):
    letter: str
    svg: str
    spots: list[Spot]


class _View(NamedTuple):
    """A window on the projected plane: its top left corner, its size in pixels, and pixels to a radian."""

    corner: Array
    size: Array
    scale: float

    @classmethod
    def around(cls, points: Array, size: Sequence[float], least: float) -> "_View":
        low, high, pixels = points.min(axis=0), points.max(axis=0), np.array(size, float)
        scale = min(float(((pixels - 28) / np.maximum(high - low, 1e-9)).min()), pixels[0] / least)
        return cls((low + high - pixels / scale) / 2, pixels, scale)

    def at(self, points: Array) -> Array:
        return (points - self.corner) * self.scale

    def holds(self, points: Array) -> Array:
        pixels = self.at(points)
        return ((pixels >= 0) & (pixels <= self.size)).all(axis=1)


def _conic(degrees: Array, meridian: float, parallels: tuple[float, float]) -> Array:
    """An equidistant conic projection of longitudes and latitudes, with y running south."""
    near, far = np.radians(parallels)
    cone = math.sin((near + far) / 2) * float(np.sinc((far - near) / 2 / math.pi))
    # On the equator the cone opens into a cylinder, which a very blunt one stands for.
    cone = cone if abs(cone) > 1e-4 else 1e-4
    radius = math.cos(near) / cone + near - np.radians(degrees[:, 1])
    angle = cone * np.radians(degrees[:, 0] - meridian)
    return np.stack([radius * np.sin(angle), radius * np.cos(angle)], axis=1)


class LocalityMap:
    def __init__(self, spots: Sequence[Spot], bands: Sequence[Band], coast: Coastline | None) -> None:
        # The largest values are drawn last, on top.
        self.spots, self.bands = sorted(spots, key=lambda spot: abs(spot.value)), bands
        degrees = np.array([(spot.longitude, spot.latitude) for spot in self.spots])
        (west, south), (east, north) = degrees.min(axis=0), degrees.max(axis=0)
        parallels, meridian = coast.parallels if coast else (south, north), (west + east) / 2
        self.points = _conic(degrees, meridian, parallels)
        self.shores = [_conic(shore, meridian, parallels) for shore in coast.shores] if coast else []
        self.view = self._whole_view()
        self.radius = _SMALL_DOT if len(spots) > 100 else _LARGE_DOT
        self.inset_views = self._crowds()

    def _whole_view(self) -> _View:
        framed = self.points
        if self.shores:
            everything = np.concatenate([self.points, *self.shores])
            # Places spread over most of the land are shown on all of it.
            if np.ptp(self.points[:, 0]) > 0.7 * np.ptp(everything[:, 0]):
                framed = everything
        across, down = np.ptp(framed, axis=0)
        height = min(max(WIDTH * down / max(across, _LEAST_SPAN) + 28, 240), _TALLEST)
        return _View.around(framed, (WIDTH, round(height)), _LEAST_SPAN)

    def _crowds(self) -> list[_View]:
        """The window with the most dots that hide part of another, then the same of those that remain."""
        pixels, views = self.view.at(self.points), list[_View]()
        crowded = np.array(
            [np.count_nonzero(np.hypot(*(pixels - each).T) < _TOO_CLOSE[self.radius]) > 1 for each in pixels]
        )
        reach = np.array(_INSET) / _INSET[0] * WIDTH * _INSET_SHARE / 2
        while len(views) < len(_INSET_LETTERS) and crowded.any():
            windows = (crowded & (np.abs(pixels - centre) <= reach).all(axis=1) for centre in pixels[crowded])
            fullest = max(windows, key=np.count_nonzero)
            if np.count_nonzero(fullest) < max(_LEAST_CROWD * len(pixels), 2):
                break
            views.append(_View.around(self.points[fullest], _INSET, _LEAST_INSET))
            crowded &= ~views[-1].holds(self.points)
        return sorted(views, key=lambda view: float(view.corner[0]))

    def whole(self, title: str) -> str:
        height = float(self.view.size[1])
        drawing = Drawing(title, WIDTH, height + 48)
        self._draw(drawing, self.view, self.radius)
        taken: list[_Box] = []
        for letter, inset in zip(_INSET_LETTERS, self.inset_views, strict=False):
            (left, top), (right, bottom) = self.view.at(
                inset.corner + np.outer([0, 1], inset.size / inset.scale)
            ).tolist()
            drawing.box((left, top), (right, bottom), "none", stroke=INK, stroke_width="0.9")
            x = left - 6 if left + right < WIDTH else right + 6
            y = min(bottom + 11, height - 4)
            drawing.label(x, y, letter, "middle")
            taken.append((x - 6, y - 11, x + 6, y + 2))
        if self.radius == _LARGE_DOT:
            in_inset = np.any([view.holds(self.points) for view in self.inset_views], axis=0)
            self._name(drawing, self.view, self.radius, ~np.broadcast_to(in_inset, len(self.spots)), taken)
        self._legend(drawing, title, height)
        return drawing.svg()

    def insets(self) -> list[Inset]:
        found = []
        for letter, view in zip(_INSET_LETTERS, self.inset_views, strict=False):
            drawing, inside = Drawing(f"Inset {letter}", *_INSET), view.holds(self.points)
            radius = 3.2 if np.count_nonzero(inside) > 60 else 4.5
            self._draw(drawing, view, radius)
            drawing.box((0.5, 0.5), (18, 18), "#fff", stroke=INK, stroke_width="0.9")
            drawing.text(9, 13.5, letter)
            self._name(drawing, view, radius, inside, [(0, 0, 20, 20)])
            spots = [spot for spot, is_inside in zip(self.spots, inside, strict=True) if is_inside]
            found.append(Inset(letter, drawing.svg(), spots))
        return found

    def _draw(self, drawing: Drawing, view: _View, radius: float) -> None:
        width, height = view.size.tolist()
        drawing.box((0, 0), (width, height), _SEA)
        if land := "".join(_path(view, shore) for shore in self.shores):
            drawing.add(
                "path", d=land, fill=_LAND, stroke=_SHORE, stroke_width="0.5", stroke_linejoin="round"
            )
        _scale_bar(drawing, view)
        for index in np.flatnonzero(view.holds(self.points)):
            spot, (x, y) = self.spots[index], view.at(self.points[index]).tolist()
            drawing.dot((x, y), band_of(self.bands, spot.value).fill, radius, f"{spot.name}: {spot.words}")
        drawing.box((0.5, 0.5), (width - 0.5, height - 0.5), "none", stroke=GREY, stroke_width="0.8")

    def _name(self, drawing: Drawing, view: _View, radius: float, wanted: Array, taken: list[_Box]) -> None:
        """Those with the largest values first, wherever a name fits without hiding a dot."""
        pixels, (width, height) = view.at(self.points), view.size.tolist()
        boxes: list[_Box] = [
            (x - radius, y - radius, x + radius, y + radius) for x, y in pixels[view.holds(self.points)]
        ]
        boxes += [*taken, (width - 130, 0, width, 24)]
        named = 0
        for index in np.flatnonzero(wanted)[::-1]:
            name, (x, y) = self.spots[index].name.rsplit(",", 1)[0], pixels[index].tolist()
            length, gap = len(name) * _LETTER_WIDTH, radius + 2
            for left, top in (
                (x + gap, y - 5),
                (x - gap - length, y - 5),
                (x - length / 2, y + gap),
                (x - length / 2, y - gap - 11),
            ):
                right, bottom = left + length, top + 10
                fits = left > 2 and top > 2 and right < width - 2 and bottom < height - 2
                if fits and not any(
                    a < right and left < c and b < bottom and top < d for a, b, c, d in boxes
                ):
                    anchor, at = (
                        ("start", left) if left > x else ("end", right) if right < x else ("middle", x)
                    )
                    drawing.text(at, top + 9, name, anchor, font_size=10.5)
                    boxes.append((left - 3, top - 2, right + 3, bottom + 2))
                    named += 1
                    break
            if named >= _MOST_LABELS and view is not self.view:
                return

    def _legend(self, drawing: Drawing, title: str, top: float) -> None:
        # It also hides the land that runs past the foot of the map.
        drawing.box((-1, top + 0.4), (WIDTH + 1, drawing.height + 1), "#fff")
        step = min(WIDTH / len(self.bands), 96)
        left = (WIDTH - step * len(self.bands)) / 2
        drawing.text(WIDTH / 2, top + 15, title)
        for index, band in enumerate(self.bands):
            x = left + step * index
            drawing.box(
                (x + 1, top + 21), (x + step - 1, top + 31), band.fill, stroke=INK, stroke_width="0.4"
            )
            drawing.text(x + step / 2, top + 44, band.words, font_size=10.5)


def _path(view: _View, shore: Array) -> str:
    """A point is left out if it and both its neighbours lie beyond the same edge of the window."""
    pixels = view.at(shore).round(1)
    for axis in (0, 1):
        for side, edge in ((-1, -2), (1, view.size[axis] + 2)):
            beyond = side * (pixels[:, axis] - edge) > 0
            pixels = pixels[~(beyond & np.roll(beyond, 1) & np.roll(beyond, -1))]
    return f"M{' '.join(f'{x:g},{y:g}' for x, y in pixels.tolist())}Z" if len(pixels) > 2 else ""


def _scale_bar(drawing: Drawing, view: _View) -> None:
    pixels_per_km = view.scale / _EARTH_KM
    distance = max(
        (km for km in (2, 5, 10, 20, 50, 100, 200, 500, 1000) if km * pixels_per_km <= 70), default=1
    )
    right = float(view.size[0]) - 10
    left = right - distance * pixels_per_km
    drawing.line([(left, 10), (left, 14), (right, 14), (right, 10)], GREY, 1)
    drawing.text(left - 4, 16, f"{distance} km", "end", GREY, font_size=10)
