"""A study's report."""

from typing import Any

import numpy as np

from clausegraph.evaluation.values import Array
from clausegraph.expression.numbers import format_number, shown
from clausegraph.output.charts.study import by_period, locality_map, spreads
from clausegraph.output.writers.pages import render
from clausegraph.studies.digest import Digest
from clausegraph.studies.model import SITE, Study

_MOVERS = 10
_MOST_LISTED = 8


def study_html(digest: Digest, tally: str, notes: list[str]) -> str:
    study = digest.study
    names = [rules.name for rules in study.rule_sets]
    rule = study.rule_sets[0].rules[study.settings.measure]
    measure = rule.symbol or rule.name
    permitted = np.where(digest.permitted, digest.measure, np.nan)
    # Curves are comparable only over the buildings that every rule set covers.
    common = np.isfinite(permitted).all(axis=1, keepdims=True)
    return render(
        "study.html",
        title=study.title or "Study",
        scope=_scope(study),
        tally=tally,
        notes=notes,
        measure=measure,
        curves=by_period(digest.period, np.where(common | ~common.any(), permitted, np.nan), names, measure),
        level_map=_map(digest, permitted[:, 0], f"Median {measure}", "") if len(names) == 1 else "",
        pairs=[_pair(digest, index - 1, index, measure) for index in range(1, len(names))],
        unmatched=study.unmatched(),
    )


def _scope(study: Study) -> list[list[str]]:
    rows = [["The study", "Covers"]]
    for rules, table in zip(study.rule_sets, study.tables, strict=True):
        rows.append(
            [
                rules.name,
                rules.title + (f". Hazard values are {table.origin}." if table and study.sites else ""),
            ]
        )
    for axis in study.axes:
        key, cells = next(iter(axis.columns.items()))
        if len(axis.columns) > 1:
            rows.append(["buildings", f"{len(axis):,}, with {', '.join(axis.columns)}"])
        elif key == SITE or len(cells) > _MOST_LISTED:
            span = f", from {shown(min(cells))} to {shown(max(cells))}" if isinstance(cells[0], float) else ""
            rows.append([key, f"{len(cells):,} values{span}"])
        else:
            rows.append([key, "; ".join(map(shown, cells))])
    return rows


def _by_code(codes: Array, numbers: Array) -> dict[int, Array]:
    """The finite numbers, split by code."""
    kept = np.flatnonzero(np.isfinite(numbers))
    kept = kept[np.argsort(codes[kept], kind="stable")]
    distinct, starts = np.unique(codes[kept], return_index=True)
    return dict(zip(distinct.tolist(), np.split(numbers[kept], starts[1:]), strict=False))


def _map(digest: Digest, numbers: Array, label: str, unit: str) -> str:
    groups = {} if digest.sites is None else _by_code(digest.sites, numbers)
    sites = [(digest.study.sites[index], values) for index, values in groups.items() if index >= 0]
    places = [
        (site.name, site.latitude, site.longitude, float(np.median(values)))
        for site, values in sites
        if site.latitude is not None and site.longitude is not None
    ]
    return locality_map(places, label, unit) if len(places) > 1 else ""


def _pair(digest: Digest, old: int, new: int, measure: str) -> dict[str, Any]:
    study, change = digest.study, digest.change(old, new)
    known = change[np.isfinite(change)]
    summary = "No building has a value, and is permitted, under both."
    if known.size:
        summary = (
            f"Of {known.size:,} buildings with a value and permitted under both, "
            f"{measure} rises for {np.mean(known > 1e-4):.0%} "
            f"and falls for {np.mean(known < -1e-4):.0%}. The median change is {np.median(known):+.1f}%, "
            f"and the range is {known.min():+.1f}% to {known.max():+.1f}%."
        )
    charts = []
    for name in ("province", *study.settings.groups):
        if (group := digest.group(name)) and (parts := _by_code(group.codes, change)):
            named = {group.labels[code] or "not stated": values for code, values in parts.items()}
            words = name.replace("_", " ")
            charts.append((words, spreads(f"Change by {words}", named, f"Change in {measure} (%)")))
    movers = [
        (heading, _movers(digest, change, sign, (old, new)))
        for heading, sign in (("Largest rises", 1), ("Largest falls", -1))
    ]
    return {
        "heading": f"From {study.rule_sets[old].name} to {study.rule_sets[new].name}",
        "summary": summary,
        "map": _map(digest, change, f"Median change in {measure}", "%"),
        "spreads": charts,
        "movers": [(heading, rows) for heading, rows in movers if len(rows) > 1],
    }


def _movers(digest: Digest, change: Array, sign: int, editions: tuple[int, int]) -> list[list[str]]:
    """The largest mover of each locality, so that one town does not fill the list."""
    study = digest.study
    moved = np.flatnonzero(sign * change > 1e-4)
    ranked = moved[np.argsort(-sign * change[moved], kind="stable")]
    if digest.sites is not None and len(study.sites) >= _MOVERS:
        ranked = ranked[np.sort(np.unique(digest.sites[ranked], return_index=True)[1])]
    rows = [["Row", "Building", *(study.rule_sets[index].name for index in editions), "Change"]]
    for building in ranked[:_MOVERS].tolist():
        words = [
            study.sites[cell].name
            if key == SITE
            else shown(cell)
            if isinstance(cell, str)
            else f"{key} {shown(cell)}"
            for axis, index in zip(study.axes, study.indices(np.int64(building)), strict=True)
            if len(axis) > 1
            for key, cells in axis.columns.items()
            if (cell := cells[index]) is not None
        ]
        figures = [format_number(float(digest.measure[building, index]), 3) for index in editions]
        row = building * len(study.rule_sets) + editions[1] + 1
        rows.append([str(row), "; ".join(words), *figures, f"{change[building]:+.0f}%"])
    return rows
