"""Overlays: layers kept outside the editions, stacked on one without ever overriding each other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from clausegraph.errors import RuleError
from clausegraph.rules.inheritance import amend
from clausegraph.rules.layer import Layer
from clausegraph.rules.model import Definition, TableChange


def stack(base: Mapping[str, Definition], overlays: Sequence[Layer]) -> dict[str, Definition]:
    definitions = dict(base)
    owners: dict[str, list[Layer]] = {}
    for overlay in overlays:
        amended = amend(definitions, overlay)
        for name in [
            name for name in definitions | amended if definitions.get(name) is not amended.get(name)
        ]:
            for earlier in owners.get(name, ()):
                _require_apart(name, earlier, overlay, amended)
            owners.setdefault(name, []).append(overlay)
            if name in amended and not isinstance(overlay.definitions.get(name), TableChange):
                amended[name] = replace(amended[name], overlay=overlay.name)
        definitions = amended
    return definitions


def _require_apart(name: str, first: Layer, second: Layer, definitions: Mapping[str, Definition]) -> None:
    """Two overlays may share a table, if they change different cells of it."""
    one, other = first.definitions.get(name), second.definitions.get(name)
    if isinstance(one, TableChange) and isinstance(other, TableChange):
        keys = getattr(definitions[name], "arguments", ())
        cells = [
            {
                (tuple(row[key] for key in keys), column)
                for row in change.rows
                for column in row
                if column not in keys
            }
            for change in (one, other)
        ]
        if cells[0].isdisjoint(cells[1]):
            return
    raise RuleError(
        f"The overlays {first.name} and {second.name} conflict: both change {name}.",
        other.place if other else second.place,
        "Use one of them, or merge the two.",
    )
