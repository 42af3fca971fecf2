"""The way to a result: the numbers that it rests on, in layers."""

from html import escape
from statistics import fmean

import networkx as nx

from clausegraph.output.charts.canvas import GREY, INK, SERIES, UP, Drawing
from clausegraph.output.content import phrases as say
from clausegraph.output.content.selection import Selection
from clausegraph.output.maths.layout import plain
from clausegraph.record.step import Step, resting_on

_ROW, _BOX_HEIGHT, _WIDTH, _MOST_ACROSS = 56, 32, 780, 7


def _graph(selection: Selection, target: Step) -> "nx.DiGraph[Step]":
    """The figures that have lines, with levels gathered into one, and values of functions passed through."""
    graph: nx.DiGraph[Step] = nx.DiGraph()
    first: dict[str, Step] = {}
    sources: dict[Step, list[Step]] = {}
    for step in resting_on([target], full=False):
        feeding = list(dict.fromkeys(source for each in step.main_uses for source in sources[each]))
        if not isinstance(step.value, float) or step.origin == "default":
            sources[step] = []
        elif step.label != step.name or selection.folding.is_hidden(step) or not selection.names.anchor(step):
            sources[step] = feeding
        else:
            node = first.setdefault(step.name, step)
            graph.add_node(node)
            graph.add_edges_from((source, node) for source in feeding if source is not node)
            sources[step] = [node]
    return graph.subgraph([target, *nx.ancestors(graph, target)]).copy() if target in graph else graph


def dependency_diagram(selection: Selection, target: Step) -> str:
    graph, names = _graph(selection, target), selection.names
    order = {step: index for index, step in enumerate(resting_on([target], full=False))}
    rows: list[list[Step]] = []
    places: dict[Step, float] = {}
    for layer in nx.topological_generations(graph.reverse()):
        ranked = sorted(
            layer,
            key=lambda step: (round(fmean([places[user] for user in graph[step]] or [0]), 6), order[step]),
        )
        parts = -(-len(ranked) // _MOST_ACROSS)
        for members in (ranked[start::parts] for start in range(parts)):
            places |= {step: (index + 0.5) / len(members) for index, step in enumerate(members)}
            rows.insert(0, members)
    points = {
        step: (places[step] * _WIDTH, 20.0 + _ROW * index)
        for index, members in enumerate(rows)
        for step in members
    }
    drawing = Drawing(target.title, _WIDTH, _ROW * len(rows) - 14)
    for source, user in sorted(graph.edges, key=lambda edge: (order[edge[0]], order[edge[1]])):
        (x0, y0), (x1, y1) = points[source], points[user]
        top, bottom, governs = y0 + _BOX_HEIGHT / 2, y1 - _BOX_HEIGHT / 2, user.governing_step is source
        path = (
            f"M{x0:.0f},{top:.0f} C{x0:.0f},{top + 18:.0f} {x1:.0f},{bottom - 18:.0f} {x1:.0f},{bottom:.0f}"
        )
        drawing.add(
            "path",
            d=path,
            fill="none",
            stroke=UP if governs else "#aab2bd",
            stroke_width=2.4 if governs else 1.0,
        )
    for step, (x, y) in points.items():
        box = Drawing("", 0, 0)
        box.box(
            (x - 52, y - _BOX_HEIGHT / 2),
            (x + 52, y + _BOX_HEIGHT / 2),
            "#eef4f9" if step.is_supplied else "#fff",
            stroke=SERIES[0],
            rx=4,
        )
        box.text(x, y - 2, plain(names.symbol(step)), fill=INK, font_size=11, font_weight=600)
        box.text(
            x,
            y + 11,
            step.quantity
            if len(step.where) <= len(target.where) and step.where.keys() <= target.where.keys()
            else say.VARIES,
            fill=GREY,
            font_size=10,
        )
        drawing.add(
            "a", f"<title>{escape(step.title)}</title>{''.join(box.parts)}", href=f"#{names.anchor(step)}"
        )
    return drawing.svg()
