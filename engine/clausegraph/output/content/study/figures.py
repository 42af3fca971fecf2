"""A study's maps and charts, with their captions."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from clausegraph.errors import listing
from clausegraph.evaluation.values import Array
from clausegraph.expression.numbers import format_number
from clausegraph.output.charts.maps import LocalityMap, Spot
from clausegraph.output.charts.scales import change_bands, level_bands, signed
from clausegraph.output.charts.study import MOSTLY_BARRED, curve_panel, spreads
from clausegraph.output.content.model import Block, Figures, Heading, Paragraph, Style
from clausegraph.output.content.study.words import Words, counted, first_of
from clausegraph.output.maths.layout import plain
from clausegraph.record.reasons import lower_first
from clausegraph.studies.curves import Curves
from clausegraph.studies.digest import Digest, split_by
from clausegraph.studies.movement import Movement
from clausegraph.studies.outline import Coastline
from clausegraph.studies.results import OK

# So that a chart fits a page.
_MOST_BOXES = 24


def _in_pairs(drawings: Sequence[tuple[str, str]]) -> Iterator[Block]:
    for start in range(0, len(drawings), 2):
        yield Figures(drawings[start : start + 2])


def change_map(movement: Movement, words: Words, coast: Coastline | None) -> Iterator[Block]:
    """The mean, since a median would hide a change that touches under half of a locality's buildings."""
    if movement.digest.sites is not None:
        means = {site: float(changes.mean()) for site, changes in movement.by(movement.digest.sites).items()}
        yield from _map(words, means, f"Mean change in {plain(words.symbol)}", coast, is_change=True)


def level_map(digest: Digest, words: Words, coast: Coastline | None) -> Iterator[Block]:
    if digest.sites is not None:
        permitted = digest.status[:, 0] == OK
        groups = split_by(digest.sites[permitted], digest.measure[permitted, 0])
        medians = {site: float(np.median(figures)) for site, figures in groups.items()}
        yield from _map(words, medians, f"Median {words.axis_label(words.measure)}", coast, is_change=False)


def _map(
    words: Words, by_site: Mapping[int, float], title: str, coast: Coastline | None, is_change: bool
) -> Iterator[Block]:
    spots, absent, provinces = [], [], {}
    for index, site in enumerate(words.study.sites):
        if index not in by_site or site.latitude is None or site.longitude is None:
            absent.append(site.name)
            continue
        value = by_site[index]
        spots.append(
            Spot(
                site.name,
                site.latitude,
                site.longitude,
                value,
                signed(value) if is_change else format_number(value, 3),
            )
        )
        provinces[site.name] = site.province
    if len(spots) < 2:
        return
    values = [spot.value for spot in spots]
    chart = LocalityMap(spots, change_bands(values) if is_change else level_bands(values), coast)
    yield Heading(2, "By locality")
    yield Figures([(chart.whole(title), "")])
    insets = []
    for letter, svg, inside in chart.insets():
        within = listing(name for name, _ in Counter(provinces[spot.name] for spot in inside).most_common())
        insets.append((svg, f"{letter}: {counted(len(inside), 'locality', 'localities')} in {within}"))
    yield from _in_pairs(insets)
    notes = [
        f"Each dot stands for a locality's permitted {words.subject}s. Where dots overlap, the larger value is on top."
    ]
    if absent:
        notes.append(
            f"Not drawn, for want of coordinates or of a permitted {words.subject} with a value: {first_of(absent, 12)}."
        )
    if coast:
        notes.append(f"Outline: {coast.credit}.")
    yield Paragraph(" ".join(notes), Style.QUIET)


def change_spreads(movement: Movement, words: Words) -> Iterator[Block]:
    caption = "A box spans the quartiles, with a bar at the median. Its line runs from the least change to the greatest."
    for key in ("province", *words.study.settings.groups):
        group = movement.digest.group(key)
        parts = movement.by(group.codes) if group else {}
        if group is None or len(parts) < 2:
            continue
        named: list[tuple[str, Array]] = [
            (words.choice(key, group.labels[code]), each) for code, each in parts.items()
        ]
        span = min(float(each.min()) for _, each in named), max(float(each.max()) for _, each in named)
        heading = f"By {words.heading(key)}"
        yield Heading(2, heading)
        for start in range(0, len(named), _MOST_BOXES):
            chart = spreads(
                heading,
                named[start : start + _MOST_BOXES],
                f"Change in {plain(words.symbol)} (%)",
                span,
                words.subjects,
            )
            yield Figures([(chart, caption)])
            caption = ""


def curves(digest: Digest, words: Words) -> Iterator[Block]:
    found = Curves(digest)
    panels = found.panels()
    if not panels:
        return
    key = digest.study.settings.curves_for_each
    labels = words.axis_label(found.along), words.axis_label(words.measure)
    yield Heading(1, f"{plain(words.symbol)} against {lower_first(words.title_of_key(found.along))}")
    names, drawings = [rules.name for rules in digest.study.rule_sets], []
    for choice, each in panels.items():
        title = words.choice(key, choice) if choice else ""
        drawings.append(
            (curve_panel(title, dict(zip(names, each, strict=True)), *labels, alone=len(panels) == 1), "")
        )
    yield from _in_pairs(drawings)
    note = (
        f"Each curve is a median, within a band that holds the middle half of the {words.subject}s. "
        f"Every point of a panel stands for the same {words.subject}s, apart from their {words.heading(found.listed)}: "
        "those with a value throughout, whether barred or not."
    )
    if any(point.barred > MOSTLY_BARRED for each in panels.values() for curve in each for point in curve):
        note += " A hollow marker means that most of them are barred."
    yield Paragraph(note, Style.QUIET)
