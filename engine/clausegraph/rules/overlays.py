"""Overlays: layers kept outside the editions, stacked on one without ever overriding each other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from clausegraph.errors import RuleError
from clausegraph.rules.inheritance import amend
from clausegraph.rules.layer import Layer
from clausegraph.rules.model import Definition, Table

Cell = tuple[object, str]


def stack(base: Mapping[str, Definition], overlays: Sequence[Layer]) -> dict[str, Definition]:
    definitions = dict(base)
    owners: dict[str, list[tuple[Layer, set[Cell]]]] = {}
    for overlay in overlays:
        amended = amend(definitions, overlay)
        for name in definitions | amended:
            before, after = definitions.get(name), amended.get(name)
            if before is after:
                continue
            cells = _cells_changed(before, after)
            for earlier, earlier_cells in owners.get(name, ()):
                # Two overlays may share a table, if they change different cells of it.
                if not (cells and earlier_cells and cells.isdisjoint(earlier_cells)):
                    raise _conflict(name, earlier, overlay)
            owners.setdefault(name, []).append((overlay, cells))
            if after is not None and not cells:
                amended[name] = replace(after, overlay=overlay.name)
        definitions = amended
    return definitions


def _cells_changed(before: Definition | None, after: Definition | None) -> set[Cell]:
    """Empty unless the change is to cells of a table, and to nothing else of it."""
    if not isinstance(before, Table) or not isinstance(after, Table):
        return set()
    if after.columns is not before.columns or not set(map(before.identity, before.rows)) <= set(
        map(after.identity, after.rows)
    ):
        return set()
    return {cell for cell, change in after.changed.items() if before.changed.get(cell) is not change}


def _conflict(name: str, first: Layer, second: Layer) -> RuleError:
    entry = second.definitions.get(name)
    return RuleError(
        f"The overlays {first.name} and {second.name} conflict: both change {name}.",
        entry.place if entry else second.place,
        "Use one of them, or merge the two.",
    )
