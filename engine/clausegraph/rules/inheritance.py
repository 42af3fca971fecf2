"""How a layer changes what it inherits: it repeals, renumbers, regrades, replaces and adds."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from clausegraph.errors import RuleError, suggest
from clausegraph.files.located import place_of
from clausegraph.rules.amending import amended, as_amendment
from clausegraph.rules.clauses import covers
from clausegraph.rules.layer import Layer, layer_named
from clausegraph.rules.model import GRADES, Amendment, Bounds, Definition, Input, Rule, Table, TableChange
from clausegraph.rules.sentences import clauses_of
from clausegraph.rules.tables import with_change


def lineage(layer: Layer) -> list[Layer]:
    """The layer after all its ancestors, eldest first."""
    layers = [layer]
    while parent := layers[0].manifest.get("parent"):
        place = place_of(layers[0].manifest, "parent", layers[0].place)
        ancestor = layer_named(parent, place)
        if any(ancestor.folder.resolve() == seen.folder.resolve() for seen in layers):
            raise RuleError("The rule set is its own ancestor.", place, "Name another parent.")
        layers.insert(0, ancestor)
    return layers


def included_by(layers: list[Layer]) -> list[Layer]:
    """The standards that the youngest layer to name any includes."""
    for layer in reversed(layers):
        if "includes" in layer.manifest:
            place = place_of(layer.manifest, "includes", layer.place)
            return [layer_named(name, place) for name in layer.manifest["includes"]]
    return []


def flatten(layers: list[Layer]) -> dict[str, Definition]:
    """The definitions in force for a lineage, with those of the standards that it includes."""
    definitions: dict[str, Definition] = {}
    for layer in layers:
        definitions = amend(definitions, layer)
    for standard in included_by(layers):
        for definition in flatten(lineage(standard)).values():
            if own := definitions.get(definition.name):
                cause = f"{own.name} is already defined by {standard.name} ({definition.title}, {definition.clause})."
                raise RuleError(cause, own.place, "Rename yours. To amend that one, use an overlay.")
            definitions[definition.name] = definition
    return definitions


def amend(inherited: Mapping[str, Definition], layer: Layer) -> dict[str, Definition]:
    repeal = layer.manifest.get("repeal", [])
    renumber, regrade = layer.manifest.get("renumber", {}), layer.manifest.get("regrade", {})
    for key, targets in (("repeal", repeal), ("renumber", renumber), ("regrade", regrade)):
        for target in targets:
            if target not in inherited and (key == "repeal" or not is_cited(target, inherited.values())):
                place = place_of(layer.manifest, key, layer.place)
                raise RuleError(f"Nothing inherited is called {target}.", place, suggest(target, inherited))
    if "read_in_text" in layer.manifest:
        regrade = _grades_after_reading(inherited, layer) | regrade
    kept = {
        name: _renumbered(_regraded(definition, regrade), renumber)
        for name, definition in inherited.items()
        if name not in repeal
    }
    return kept | {name: _succeeding(each, kept) for name, each in layer.definitions.items()}


def _grades_after_reading(inherited: Mapping[str, Definition], layer: Layer) -> dict[str, str]:
    """What was read in one edition's text is only assumed of the next, until it is read there too."""
    read = layer.manifest["read_in_text"]
    for name in read:
        if name not in inherited:
            place = place_of(layer.manifest, "read_in_text", layer.place)
            raise RuleError(f"Nothing inherited is called {name}.", place, suggest(name, inherited))
    regraded = layer.manifest.get("regrade", {})
    unread = [name for name, each in inherited.items() if not _longest_cover(each.clause, regraded)]
    return dict.fromkeys(unread, GRADES[-1]) | dict.fromkeys(read, GRADES[0])


def _succeeding(new: Definition, inherited: Mapping[str, Definition]) -> Definition:
    """A replacement keeps its predecessor's clause and place in the output, unless it states its own."""
    old = inherited.get(new.name)
    if isinstance(new, Amendment):
        return amended(new, inherited)
    if isinstance(new, TableChange):
        return with_change(old, new if new.cited or old is None else replace(new, clause=old.clause))
    if old is None:
        if not new.clause:
            raise RuleError(
                f"{new.name} has no clause.", new.place, "Add clause, or article at the top of the file."
            )
        return new if new.article else replace(new, article=new.clause.partition(".(")[0])
    if partial := as_amendment(new, old):
        return amended(partial, inherited)
    if not new.cited and old.cited and (not new.article or covers(new.article, old.clause)):
        new = replace(new, clause=old.clause, cited=True)
    new = replace(new, article=new.article or old.article, clause=new.clause or old.clause)
    if isinstance(old, Rule) and isinstance(new, Rule):
        bounds = old.bounds if new.bounds == Bounds() else new.bounds
        new = replace(new, result=new.result or old.result, words=new.words or old.words, bounds=bounds)
        if new.kind == old.kind and set(old.per) <= set(new.per):
            new = replace(
                new,
                serves=new.serves or old.serves,
                supplementary=new.supplementary or old.supplementary,
                qualifies=new.qualifies or old.qualifies,
            )
    return replace(new, symbol=new.symbol or old.symbol, cause=new.cause or old.cause)


def is_cited(prefix: str, definitions: Iterable[Definition]) -> bool:
    return any(covers(prefix, clause) for each in definitions for clause in clauses_of(each))


def _longest_cover(clause: str, prefixes: Iterable[str]) -> str:
    # The plain test first: this runs for each rule against hundreds of prefixes, at every start.
    covering = [prefix for prefix in prefixes if prefix in clause and covers(prefix, clause)]
    return max(covering, key=len, default="")


def _renumbered(definition: Definition, renumber: Mapping[str, str]) -> Definition:
    def moved(clause: str) -> str:
        prefix = _longest_cover(clause, renumber)
        return clause.replace(prefix, renumber[prefix], 1) if prefix else clause

    if not renumber:
        return definition
    if isinstance(definition, Rule) and any(case.clause for case in definition.cases):
        cases = tuple(replace(case, clause=moved(case.clause)) for case in definition.cases)
        definition = replace(definition, cases=cases)
    if isinstance(definition, Rule) and any(moved(sentence) != sentence for sentence in definition.serves):
        serves = {moved(sentence): condition for sentence, condition in definition.serves.items()}
        definition = replace(definition, serves=serves)
    clause = renumber.get(definition.name) or moved(definition.clause)
    return definition if clause == definition.clause else replace(definition, clause=clause)


def _regraded(definition: Definition, regrade: Mapping[str, str]) -> Definition:
    grade = regrade.get(definition.name) or regrade.get(_longest_cover(definition.clause, regrade))
    if not grade or isinstance(definition, Input):
        return definition
    changes: dict[str, object] = {"evidence": grade}
    if isinstance(definition, Rule):
        changes["cases"] = tuple(replace(case, evidence="") for case in definition.cases)
    if isinstance(definition, Table):
        changes["changed"] = {
            cell: replace(change, evidence=grade) for cell, change in definition.changed.items()
        }
        changes["columns"] = {
            name: replace(column, evidence_from="") for name, column in definition.columns.items()
        }
    return replace(definition, **changes)  # type: ignore[arg-type]
