"""From a rule set's name or folder to the rule set."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from clausegraph.errors import NOWHERE, InputError, Place, RuleError, listing, quoted, suggest
from clausegraph.expression import tree
from clausegraph.files.bundled import bundled
from clausegraph.files.located import place_of
from clausegraph.files.names import portable
from clausegraph.files.words import squeezed
from clausegraph.rules.blame import in_users_file
from clausegraph.rules.counterpart import Counterpart
from clausegraph.rules.inheritance import flatten, included_by, lineage
from clausegraph.rules.layer import (
    MANIFEST,
    Layer,
    bundled_layer,
    bundled_manifests,
    bundled_names,
    layer_named,
    read_layer,
)
from clausegraph.rules.model import Definition, Input, LocalityTable, Rule, Scope
from clausegraph.rules.overlays import stack
from clausegraph.rules.presentation import Presentation
from clausegraph.rules.ruleset import Outline, RuleSet
from clausegraph.rules.sentences import SentenceList, read_sentences
from clausegraph.rules.tables import inside


class NoParentError(InputError):
    """An overlay was used as an edition, but names none."""


def editions() -> list[str]:
    """Those of the main code, oldest first."""
    return [name for name in all_editions() if "counterpart" not in bundled_manifests()[name]]


def all_editions() -> list[str]:
    """With those of the codes that are set beside the main one."""
    return bundled_names("edition")


def edition_named(text: str) -> str:
    """The bundled edition that some words mean, by its name or its also_known_as; or nothing."""
    spellings = {name: (name, *bundled_manifests()[name].get("also_known_as", ())) for name in all_editions()}
    is_path = any(mark in text for mark in "/\\")
    return next(
        (name for name, known in spellings.items() if squeezed(text) in map(squeezed, known) and not is_path),
        "",
    )


def load_rule_set(
    edition: str, place: Place = NOWHERE, base: Path = Path(), overlays: Sequence[str] = ()
) -> RuleSet:
    """An edition with any overlays on it.

    `edition` is a bundled name, a folder relative to `base`, or several of those joined by +.
    """
    edition = edition_named(edition) or edition
    if not overlays and edition in all_editions():
        return _bundled(edition)
    head, *tail = (
        [edition]
        if os.path.isdir(base / portable(edition))
        else [name.strip() for name in edition.split("+")]
    )
    layers = [layer_at(edition_named(head) or head, place, base, "edition")]
    layers += [layer_at(name, place, base, "overlay") for name in tail]
    layers += [layer_at(name, place, Path(), "overlay") for name in overlays]
    return from_layers(layers, head, place)


def from_layers(layers: list[Layer], head: str, place: Place) -> RuleSet:
    """`head` is how the first was named."""
    # Naming an overlay twice, as a project and a command line may, applies it once.
    first, *rest = {layer.folder.resolve(): layer for layer in layers}.values()
    if first.manifest.get("kind") == "edition" or (not rest and _stands_alone(first)):
        return _assemble(first, rest)
    if "parent" not in first.manifest:
        fix = f"Write {editions()[-1]}+{head}, or add parent: to its {MANIFEST}."
        raise NoParentError(f"{first.name} does not say which edition it amends.", place, fix)
    return _assemble(
        layer_named(first.manifest["parent"], place_of(first.manifest, "parent", first.place)), [first, *rest]
    )


def predecessor_of(rules: RuleSet) -> RuleSet | None:
    """The edition under its overlays; or, if it has none, the edition before."""
    source = rules.outline.sources[0]
    if rules.outline.overlays:
        return load_rule_set(source)
    ancestors = lineage(_layer_from(source))[:-1]
    return _assemble(ancestors[-1], []) if ancestors else None


def with_overlay(rules: RuleSet, overlay: Layer) -> RuleSet:
    first, *rest = map(_layer_from, rules.outline.sources)
    return _assemble(first, [*rest, overlay])


def _layer_from(source: str) -> Layer:
    return bundled_layer(source) if source in bundled_manifests() else read_layer(Path(source))


def lacking_key(rules: RuleSet, cause: str, example: str) -> InputError:
    """For a command that cannot work without some optional key of the manifest."""
    source = rules.outline.sources[0]
    folder = bundled("clauses") / source if source in bundled_manifests() else Path(source)
    return InputError(f"{rules.name} {cause}.", Place(str(folder / MANIFEST)), f"Add the key {example}.")


def names_rule_set(word: str) -> bool:
    return (
        bool(edition_named(word))
        or word in bundled_names("overlay")
        or "+" in word
        or os.path.isdir(portable(word))
    )


def beside(folder: Path, name: str) -> str:
    """An overlay's name if it is bundled, or else its path from `folder`."""
    return name if name in bundled_names("overlay") else str(folder / portable(name))


def layer_at(name: str, place: Place, base: Path, role: str) -> Layer:
    known = [*(all_editions() if role == "edition" else ()), *bundled_names("overlay")]
    if name in known:
        return bundled_layer(name)
    folder = base / portable(name)
    if not name or not os.path.isdir(folder):
        raise InputError(
            f"Unknown {role} {quoted(name)}: there is no such name or folder.", place, suggest(name, known)
        )
    return read_layer(folder)


def _stands_alone(layer: Layer) -> bool:
    """Whether a folder is a rule set of its own, with its own inputs, and not an amendment of some edition."""
    is_amendment = "parent" in layer.manifest or layer.manifest.get("kind") == "overlay"
    return not is_amendment and any(isinstance(each, Input) for each in layer.definitions.values())


@cache
def _bundled(name: str) -> RuleSet:
    return _assemble(bundled_layer(name), [])


def _declaring(layers: list[Layer], key: str) -> Layer | None:
    return next((layer for layer in reversed(layers) if key in layer.manifest), None)


def _setting(layers: list[Layer], key: str, default: Any) -> Any:
    layer = _declaring(layers, key)
    return layer.manifest[key] if layer else default


def _assemble(top: Layer, overlays: list[Layer]) -> RuleSet:
    layers = lineage(top)
    standards = [layer for standard in included_by(layers) for layer in lineage(standard)]
    everything = [*layers, *standards, *overlays]
    stacked = stack(_with_results(flatten(layers)), overlays)
    title = top.manifest.get("title", top.name)
    amendments = listing(
        f"{each.name} ({each.manifest['title']})" if "title" in each.manifest else each.name
        for each in overlays
    )
    outline = Outline(
        name="+".join(layer.name for layer in (top, *overlays)),
        title=f"{title}, amended by {amendments}" if overlays else title,
        edition=top.name,
        layers=tuple(layer.name for layer in everything),
        overlays=tuple(layer.name for layer in overlays),
        sources=tuple(
            each.name if each.folder.parent == bundled("clauses") else each.folder.as_posix()
            for each in (top, *overlays)
        ),
        scopes=scopes_of([layer.manifest for layer in everything]),
        summary=(
            *(_setting(layers, "summary", ()) or _results(stacked)),
            *_setting(standards, "summary", ()),
            *(name for each in overlays for name in each.manifest.get("summary", ())),
        ),
        headline=_setting(layers, "headline", ""),
        checks_apply_if=_setting([*layers, *overlays], "checks_apply_if", ""),
        checks_always_apply=tuple(_setting([*layers, *overlays], "checks_always_apply", ())),
        sentences=_sentences(layers, overlays),
        labels={key: words for each in everything for key, words in each.manifest.get("labels", {}).items()},
        standards=tuple(each.manifest.get("title", each.name) for each in included_by(layers)),
        articles={
            key: title for each in everything for key, title in each.manifest.get("articles", {}).items()
        },
        causes=_setting(layers, "causes", {}),
        presentation=Presentation.read(
            {key: value for each in layers for key, value in each.manifest.items()}
            | {
                "words": {
                    key: text for each in layers for key, text in each.manifest.get("words", {}).items()
                }
            }
        ),
        standard_of={
            layer.name: standard.manifest.get("title", standard.name)
            for standard in included_by(layers)
            for layer in lineage(standard)
        },
        localities=_localities([*layers, *overlays], top),
        map_file=_map_file(layers),
        counterpart=Counterpart.read(section) if (section := _setting(layers, "counterpart", None)) else None,
        form_file=_form_file(layers),
        from_analysis=tuple(_setting(layers, "from_analysis", ())),
    )
    definitions = _with_blanket_condition(stacked, outline)
    require_named(outline, definitions, top.place)
    _require_presented(top, everything)
    try:
        return RuleSet(outline, definitions)
    except RuleError as error:
        raise in_users_file(error, everything, definitions) from None


def _results(definitions: Mapping[str, Definition]) -> list[str]:
    return [name for name, each in definitions.items() if isinstance(each, Rule) and each.result]


def _with_results(definitions: dict[str, Definition]) -> dict[str, Definition]:
    """A rule set that marks no rule as a result reports them all."""
    if _results(definitions):
        return definitions
    return {
        name: replace(each, result="optional")
        if isinstance(each, Rule) and each.kind == "rule" and not each.args
        else each
        for name, each in definitions.items()
    }


def scopes_of(manifests: Sequence[Mapping[str, Any]]) -> dict[str, Scope]:
    return {
        name: Scope(name, **{**entry, "aliases": tuple(entry.get("aliases", ()))})
        for manifest in manifests
        for name, entry in manifest.get("scopes", {}).items()
    }


def _localities(layers: list[Layer], edition: Layer) -> LocalityTable | None:
    layer = _declaring(layers, "hazard")
    if layer is None:
        return None
    entry = layer.manifest["hazard"]
    path = inside(layer.folder, entry["file"], place_of(layer.manifest, "hazard", layer.place))
    owner = layer if layer.manifest.get("kind") == "edition" else edition
    return LocalityTable.read(owner.name, path, entry)


def _map_file(layers: list[Layer]) -> Path | None:
    layer = _declaring(layers, "study")
    if layer is None or "map" not in layer.manifest["study"]:
        return None
    return inside(
        layer.folder, layer.manifest["study"]["map"], place_of(layer.manifest, "study", layer.place)
    )


def _form_file(layers: list[Layer]) -> Path | None:
    layer = _declaring(layers, "form")
    if layer is None:
        return None
    return inside(layer.folder, layer.manifest["form"], place_of(layer.manifest, "form", layer.place))


def _sentences(layers: list[Layer], overlays: list[Layer]) -> SentenceList | None:
    """An edition's list replaces its parent's, and an overlay's adds to it."""
    declaring = [
        _declaring(layers, "sentences"),
        *(each for each in overlays if "sentences" in each.manifest),
    ]
    listed = None
    for layer in filter(None, declaring):
        entry = layer.manifest["sentences"]
        path = inside(layer.folder, entry["file"], place_of(layer.manifest, "sentences", layer.place))
        listed = listed or SentenceList(entry["under"], {}, entry.get("partial", ""))
        listed = replace(listed, sentences={**listed.sentences, **read_sentences(path)})
    return listed


def _with_blanket_condition(definitions: dict[str, Definition], outline: Outline) -> dict[str, Definition]:
    condition = tree.name(outline.checks_apply_if)
    return {
        name: replace(each, applies_if=tree.conjunction(condition, each.applies_if))
        if isinstance(each, Rule)
        and each.kind in ("check", "reminder")
        and outline.is_conditional(each.clause)
        else each
        for name, each in definitions.items()
    }


def require_named(outline: Outline, definitions: Mapping[str, Definition], place: Place) -> None:
    matched = outline.localities.match.values() if outline.localities else ()
    for name in (
        outline.headline,
        outline.checks_apply_if,
        *(name for scope in outline.scopes.values() for name in (scope.order_by, scope.count)),
        *matched,
        *(outline.counterpart.names() if outline.counterpart else ()),
    ):
        if name and name not in definitions:
            raise RuleError(
                f"The manifest names {name}, which is not defined.", place, suggest(name, definitions)
            )


def _require_presented(top: Layer, layers: list[Layer]) -> None:
    """A name that is inherited may have been repealed since, but one's own must be spelt right."""
    defined = {name for layer in layers for name in layer.definitions}
    for name in filter(None, Presentation.read(top.manifest).names()):
        if name not in defined:
            raise RuleError(
                f"The manifest names {name}, which is not defined.", top.place, suggest(name, defined)
            )
