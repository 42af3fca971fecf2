"""Axes and marks in plain SVG."""

import math
from collections.abc import Iterable, Sequence
from html import escape

from clausegraph.expression.numbers import format_number

Point = tuple[float, float]

INK, GREY, GRID = "#1c2430", "#66707d", "#e3e7ec"
# Okabe and Ito's colours, which colour-blind readers can tell apart.
SERIES = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
UP, DOWN = SERIES[1], SERIES[0]
FONT = "Segoe UI, Helvetica, Arial, Liberation Sans, Libertinus Serif, sans-serif"


def colour(index: int) -> str:
    return SERIES[index % len(SERIES)]


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round values that enclose the range."""
    if high - low < 1e-12:
        high = low + (abs(low) or 1)
    size = 10 ** math.floor(math.log10((high - low) / most))
    step = next(size * factor for factor in (1, 2, 5, 10) if (high - low) / (size * factor) <= most)
    return [index * step for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


class Drawing:
    def __init__(self, title: str, width: float, height: float) -> None:
        self.title, self.width, self.height = title, width, height
        self.parts: list[str] = []

    def add(self, tag: str, content: str = "", /, **attributes: object) -> None:
        """`content` is markup, already escaped."""
        written = " ".join(
            f'{name.replace("_", "-")}="{escape(f"{value:.1f}" if isinstance(value, float) else str(value))}"'
            for name, value in attributes.items()
        )
        self.parts.append(f"<{tag} {written}>{content}</{tag}>")

    def text(
        self, x: float, y: float, text: str, anchor: str = "middle", fill: str = INK, **more: object
    ) -> None:
        self.add("text", escape(text), x=x, y=y, text_anchor=anchor, fill=fill, **more)

    def label(self, x: float, y: float, text: str, anchor: str, fill: str = INK) -> None:
        """Text with a white edge, so that lines do not strike through it."""
        self.text(
            x,
            y,
            text,
            anchor,
            fill,
            stroke="#fff",
            stroke_width=4,
            stroke_linejoin="round",
            paint_order="stroke",
        )

    def line(self, points: Iterable[Point], stroke: str, width: float = 1.8, dashed: bool = False) -> None:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        self.add(
            "polyline",
            points=path,
            fill="none",
            stroke=stroke,
            stroke_width=width,
            stroke_dasharray="5 4" if dashed else "none",
        )

    def box(self, corner: Point, opposite: Point, fill: str, **more: object) -> None:
        (left, right), (top, bottom) = (sorted(pair) for pair in zip(corner, opposite, strict=True))
        self.add(
            "rect",
            x=left,
            y=top,
            width=max(right - left, 1.0),
            height=max(bottom - top, 1.0),
            fill=fill,
            **more,
        )

    def dot(self, point: Point, fill: str, radius: float = 4.0, tip: str = "") -> None:
        content = f"<title>{escape(tip)}</title>" if tip else ""
        self.add(
            "circle", content, cx=point[0], cy=point[1], r=radius, fill=fill, stroke=INK, stroke_width="0.4"
        )

    def svg(self) -> str:
        size = f'viewBox="0 0 {self.width:g} {self.height:g}" width="{self.width:g}" height="{self.height:g}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" aria-label="{escape(self.title)}" '
            f'font-family="{FONT}" font-size="12">{"".join(self.parts)}</svg>'
        )


class Plot(Drawing):
    """A drawing with linear axes, whose ticks set its range."""

    def __init__(
        self,
        title: str,
        xs: Sequence[float],
        ys: Sequence[float],
        size: Point = (640, 300),
        margins: Sequence[float] = (58, 14, 14, 42),
    ) -> None:
        super().__init__(title, *size)
        self.xs, self.ys = xs, ys
        self.left, self.top, self.right, self.bottom = (
            margins[0],
            margins[1],
            size[0] - margins[2],
            size[1] - margins[3],
        )

    def at(self, x: float, y: float) -> Point:
        across = (x - self.xs[0]) / (self.xs[-1] - self.xs[0])
        up = (y - self.ys[0]) / (self.ys[-1] - self.ys[0])
        return self.left + across * (self.right - self.left), self.bottom - up * (self.bottom - self.top)

    def curve(self, points: Iterable[Point], stroke: str, width: float = 1.8, dashed: bool = False) -> None:
        self.line((self.at(*point) for point in points), stroke, width, dashed)

    def x_axis(self, label: str) -> None:
        for x in self.xs:
            self.curve([(x, self.ys[0]), (x, self.ys[-1])], GREY if x == 0 else GRID, 1)
            self.text(self.at(x, self.ys[0])[0], self.bottom + 16, format_number(x), fill=GREY)
        self.text((self.left + self.right) / 2, self.height - 6, label)

    def y_axis(self, label: str) -> None:
        for y in self.ys:
            self.curve([(self.xs[0], y), (self.xs[-1], y)], GREY if y == 0 else GRID, 1)
            self.text(self.left - 6, self.at(self.xs[0], y)[1] + 4, format_number(y), "end", GREY)
        middle = (self.top + self.bottom) / 2
        self.text(13, middle, label, transform=f"rotate(-90 13 {middle:.1f})")

    def legend(self, labels: Sequence[str], low: bool = False) -> None:
        for index, label in enumerate(labels):
            y = (self.bottom + 6 - 17 * len(labels) if low else self.top + 16) + 17 * index
            self.line([(self.right - 30, y - 4), (self.right - 8, y - 4)], colour(index), 3)
            self.text(self.right - 36, y, label, "end")
