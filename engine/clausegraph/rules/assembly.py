"""From a rule set's name or folder to the rule set."""

import os
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from clausegraph.errors import NOWHERE, InputError, Place, RuleError, quoted, suggest
from clausegraph.expression import tree
from clausegraph.files.located import place_of
from clausegraph.rules.inheritance import flatten, included_by, lineage
from clausegraph.rules.layer import Layer, bundled_layer, bundled_names, read_layer
from clausegraph.rules.model import Definition, LocalityTable, Rule, Scope
from clausegraph.rules.reader import conjunction
from clausegraph.rules.ruleset import Outline, RuleSet
from clausegraph.rules.tables import inside


def editions() -> list[str]:
    return bundled_names("edition")


def load_rule_set(edition: str, place: Place = NOWHERE, base: Path = Path()) -> RuleSet:
    """A bundled edition by name, or the rule set in a folder, whose path may be relative to `base`."""
    if edition in editions():
        return _bundled(edition)
    if not edition or not os.path.isdir(base / edition):  # noqa: PTH112 - Path.is_dir can raise
        raise InputError(f"Unknown edition {quoted(edition)}.", place, suggest(edition, editions()))
    return _assemble(read_layer(base / edition))


@cache
def _bundled(name: str) -> RuleSet:
    return _assemble(bundled_layer(name))


def _declaring(layers: list[Layer], key: str) -> Layer | None:
    return next((layer for layer in reversed(layers) if key in layer.manifest), None)


def _setting(layers: list[Layer], key: str, default: Any) -> Any:
    layer = _declaring(layers, key)
    return layer.manifest[key] if layer else default


def _assemble(top: Layer) -> RuleSet:
    layers = lineage(top)
    standards = [layer for standard in included_by(layers) for layer in lineage(standard)]
    everything = [*layers, *standards]
    outline = Outline(
        name=top.name,
        title=top.manifest.get("title", top.name),
        edition=top.name,
        layers=tuple(layer.name for layer in everything),
        overlays=(),
        scopes={
            name: Scope(name, entry["key"], entry.get("order_by", ""), entry.get("hint", ""))
            for layer in everything
            for name, entry in layer.manifest.get("scopes", {}).items()
        },
        summary=(*_setting(layers, "summary", ()), *_setting(standards, "summary", ())),
        headline=_setting(layers, "headline", ""),
        checks_apply_if=_setting(layers, "checks_apply_if", ""),
        localities=_localities(layers),
    )
    definitions = _with_blanket_condition(flatten(layers), outline.checks_apply_if)
    _require_named(outline, definitions, top.place)
    return RuleSet(outline, definitions)


def _localities(layers: list[Layer]) -> LocalityTable | None:
    layer = _declaring(layers, "hazard")
    if layer is None:
        return None
    entry = layer.manifest["hazard"]
    path = inside(layer.folder, entry["file"], place_of(layer.manifest, "hazard", layer.place))
    return LocalityTable(
        layer.name, path, entry["credit"], entry.get("match", {}), entry.get("unmatched", ""), entry["basis"]
    )


def _with_blanket_condition(definitions: dict[str, Definition], required: str) -> dict[str, Definition]:
    if not required:
        return definitions
    condition = tree.name(required)
    return {
        name: replace(each, applies_if=conjunction(condition, each.applies_if))
        if isinstance(each, Rule) and each.kind in ("check", "reminder")
        else each
        for name, each in definitions.items()
    }


def _require_named(outline: Outline, definitions: Mapping[str, Definition], place: Place) -> None:
    matched = outline.localities.match.values() if outline.localities else ()
    for name in (
        outline.headline,
        outline.checks_apply_if,
        *(scope.order_by for scope in outline.scopes.values()),
        *matched,
    ):
        if name and name not in definitions:
            raise RuleError(
                f"The manifest names {name}, which is not defined.", place, suggest(name, definitions)
            )
