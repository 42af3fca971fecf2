"""The model drawn: its lowest floor in plan, and its first modes."""

import math

from clausegraph.output.charts.canvas import GREY, INK, UP, Drawing, Plot, Point, colour, ticks
from clausegraph.output.content import phrases as say
from clausegraph.record.record import Record
from clausegraph.rules.presentation import Plan

_WIDTH, _TALLEST, _MARGIN = 520.0, 170.0, 44.0
# An element with no stated length is drawn as this share of the floor's smaller side.
_NOMINAL_LENGTH = 0.25


def _value(record: Record, name: str, **position: int) -> float | None:
    step = record.known(name, position)
    return float(step.value) if step else None


def plan_drawing(record: Record) -> str:
    plan, lowest = record.rules.outline.presentation.plan, {record.rules.ordered_scope: 0}
    if (
        plan is None
        or not record.frame.entries.get("element")
        or _value(record, plan.angle, element=0) is None
    ):
        return ""
    width, depth, mass_x, mass_y = (
        _value(record, name, **lowest) or 0 for name in (*plan.size, *plan.centre_of_mass)
    )
    scale = min((_WIDTH - 2 * _MARGIN) / width, _TALLEST / depth)
    drawing = Drawing(record.rules.words.plan, width * scale + 2 * _MARGIN, depth * scale + 1.4 * _MARGIN)

    def at(x: float, y: float) -> Point:
        return _MARGIN + x * scale, 0.5 * _MARGIN + (depth - y) * scale

    drawing.box(at(0, 0), at(width, depth), "#f5f7fa", stroke=GREY)
    for text, (x, y), anchor in (("0, 0", at(0, 0), "start"), (f"x = {width:g} m", at(width, 0), "end")):
        drawing.text(x, y + 30, text, anchor, GREY, font_size=11)
    drawing.text(at(0, depth)[0], at(0, depth)[1] - 9, f"y = {depth:g} m", "start", GREY, font_size=11)
    for index, name in enumerate(record.frame.entries["element"]):
        x, y, angle = (_value(record, each, element=index) or 0 for each in (*plan.point, plan.angle))
        stated = (_value(record, each, element=index, **lowest) for each in plan.lengths)
        half = next(filter(None, stated), _NOMINAL_LENGTH * min(width, depth)) / 2
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        drawing.line([at(x - half * cos, y - half * sin), at(x + half * cos, y + half * sin)], colour(0), 4.5)
        left, top = at(x, y)
        is_upright = abs(sin) > abs(cos)
        drawing.label(
            left + 6 if is_upright else left,
            top + 4 if is_upright else top - 6,
            name,
            "start" if is_upright else "middle",
        )
    centres = [(say.CENTRE_OF_MASS, at(mass_x, mass_y), INK, -8.0)]
    if rigidity := _centre_of_rigidity(record, plan, lowest):
        centres.append((say.CENTRE_OF_RIGIDITY, at(*rigidity), UP, 17.0))
    for text, point, fill, offset in centres:
        drawing.dot(point, fill)
        drawing.label(point[0], point[1] + offset, text, "middle", fill)
    return drawing.svg()


def _centre_of_rigidity(record: Record, plan: Plan, lowest: dict[str, int]) -> Point | None:
    """Each direction of loading gives the coordinate across it."""
    found: dict[bool, float] = {}
    for index in range(len(record.frame.entries["direction"])):
        across = _value(record, plan.centre_of_rigidity, direction=index, **lowest)
        if across is not None:
            found[bool(_value(record, plan.load_angle, direction=index))] = across
    return (found[True], found[False]) if len(found) == 2 else None


def mode_drawings(record: Record, most: int = 3) -> list[tuple[str, str]]:
    """Each with its caption."""
    plan, scope = record.rules.outline.presentation.plan, record.rules.scopes.get(record.rules.ordered_scope)
    if plan is None or scope is None:
        return []
    levels = [{scope.name: index} for index in range(len(record.frame.entries[scope.name]))]
    heights = [_value(record, scope.order_by, **level) or 0 for level in levels]
    drawings = []
    for index, name in enumerate(record.frame.entries.get("mode", ())[:most]):
        caption = say.MODE.format(
            number=name, period=record.derivation.step(plan.period, {"mode": index}).quantity
        )
        plot = Plot(caption, (-1, 0, 1), ticks(0, max(heights)), (225, 175), (46, 12, 24, 24))
        plot.x_axis("")
        plot.y_axis(f"{say.HEIGHT} ({record.rules.inputs[scope.order_by].unit})")
        for order, shape in enumerate(plan.shapes):
            values = [_value(record, shape, mode=index, **level) or 0 for level in levels]
            plot.curve([(0, 0), *zip(values, heights, strict=True)], colour(order))
        if index == 0:
            plot.legend(list(plan.shapes.values()), low=True)
        drawings.append((plot.svg(), caption))
    return drawings
