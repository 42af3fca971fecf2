"""The rules that a record carries: written as rule files, and read back under the same safeguards."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import is_dataclass, replace
from pathlib import Path
from typing import Any

from clausegraph.errors import Place, RuleError
from clausegraph.files.schema import validate
from clausegraph.rules import writer
from clausegraph.rules.assembly import require_named, scopes_of
from clausegraph.rules.layer import add_once, bundled_manifests
from clausegraph.rules.model import Definition, Rule, Table, TableChange
from clausegraph.rules.presentation import Presentation
from clausegraph.rules.reader import SECTIONS, read_rules
from clausegraph.rules.ruleset import Outline, RuleSet
from clausegraph.rules.sentences import Sentence, SentenceList
from clausegraph.rules.tables import with_change


def needed_for(rules: RuleSet, scopes: Collection[str], supplied: Iterable[str]) -> list[Definition]:
    """All that bears on a project with entries in `scopes`. Any other rule matters only if a Sentence rests on it."""
    cited = {part.rule.name for parts in rules.parts.values() for part in parts}
    ends = [
        name
        for name, rule in rules.rules.items()
        if name in cited or ((rule.result or rule.kind != "rule") and set(rule.per) <= set(scopes))
    ]
    outline, shown = rules.outline, rules.outline.presentation
    named = [outline.headline, outline.checks_apply_if, *supplied, *shown.names()]
    named += [
        name for scope in rules.scopes.values() for name in (scope.order_by, scope.complete_if, scope.count)
    ]
    named += [name for end in ends for name in (*rules.rules[end].asks_for, *rules.rules[end].qualifies)]
    named += (
        [shown.spectrum.function, shown.spectrum.period, *shown.spectrum.bounds] if shown.spectrum else []
    )
    named += [diagram.base for diagram in shown.diagrams.values()]
    needed = rules.needed_by([*ends, *(name for name in named if name in rules.definitions)])
    return [each for name, each in rules.definitions.items() if name in needed]


def carry(
    rules: RuleSet, definitions: list[Definition], rows: Mapping[str, Collection[tuple[Any, ...]]]
) -> dict[str, Any]:
    """`rows` are the keys of the table rows to keep."""
    files: list[dict[str, Any]] = []
    tables: dict[str, str] = {}

    def add(section: str, name: str, entry: writer.Entry, source: str, overlay: str, article: str) -> None:
        heading = {"source": source, "overlay": overlay, "article": article}
        # A file's sections are read in a fixed order, and the order of definitions must survive.
        is_new = not files or any(files[-1][key] != value for key, value in heading.items())
        if is_new or SECTIONS.index(list(files[-1])[-1]) > SECTIONS.index(section):
            files.append(heading)
        files[-1].setdefault(section, {})[name] = entry

    for each in definitions:
        add(
            writer.section_of(each), each.name, writer.entry_of(each), each.source, each.overlay, each.article
        )
        if isinstance(each, Table):
            kept = writer.rows_kept(each, rows.get(each.name, ()))
            tables[f"{each.name}.csv"] = writer.table_text(each, kept)
            for source, change in writer.changes_to(each, kept):
                add(
                    "table_changes",
                    each.name,
                    change,
                    source,
                    source if source in rules.outline.overlays else "",
                    each.article,
                )
    listed = rules.outline.sentences
    return {
        "manifest": _manifest(rules.outline),
        "standards": dict(rules.outline.standard_of),
        "sentences": {number: each.title for number, each in listed.sentences.items()} if listed else {},
        # A program that rewrites the JSON may sort its keys, so each order that matters is listed.
        "scopes": list(rules.scopes),
        "order": " ".join(each.name for each in definitions),
        "arguments": {
            each.name: list(each.args)
            for each in definitions
            if isinstance(each, Rule) and len(each.args) > 1
        },
        "files": files,
        "tables": tables,
    }


def _plain(value: Any) -> Any:
    """As JSON holds it, without what is empty."""
    if is_dataclass(value):
        value = vars(value)
    if isinstance(value, Mapping):
        return {key: _plain(each) for key, each in value.items() if each not in (None, (), "")}
    return list(map(_plain, value)) if isinstance(value, list | tuple) else value


def _manifest(outline: Outline) -> dict[str, Any]:
    shown = vars(replace(outline.presentation, pickers={}, study=None))
    scopes = {name: replace(scope, name="", hint="", aliases=()) for name, scope in outline.scopes.items()}
    listed = outline.sentences
    manifest: dict[str, Any] = _plain(
        {
            "name": outline.edition,
            "title": outline.title,
            "scopes": scopes,
            "sentences": listed and {"file": "sentences", "under": listed.under, "partial": listed.partial},
            "headline": outline.headline,
            "summary": outline.summary,
            "checks_apply_if": outline.checks_apply_if,
            "checks_always_apply": outline.checks_always_apply,
            "labels": outline.labels,
            "articles": outline.articles,
            **shown,
        }
    )
    manifest["front_page"]["raised"] = dict(outline.presentation.front_page.raised)
    return manifest


def definitions_in(carried: Mapping[str, Any], place: Place) -> list[Definition]:
    found = []
    for file in carried["files"]:
        document = {key: value for key, value in file.items() if key not in ("source", "overlay")}
        document["title"] = file["source"]
        read = read_rules(document, Path(place.file), file["source"], carried["tables"])
        for each in read:
            if isinstance(each, Rule) and sorted(names := carried["arguments"].get(each.name, ())) == sorted(
                each.args
            ):
                each = replace(each, args={name: each.args[name] for name in names})
            found.append(replace(each, overlay=file["overlay"]))
    return found


def rule_set_of(record: Mapping[str, Any], place: Place) -> RuleSet:
    """From a record that its schema has accepted."""
    carried = record["rules"]
    manifest = carried["manifest"]
    validate(manifest, "ruleset", place.file, RuleError)
    definitions: dict[str, Definition] = {}
    for each in definitions_in(carried, place):
        if isinstance(each, TableChange):
            definitions[each.name] = with_change(definitions.get(each.name), each)
        else:
            add_once(definitions, each)
    order = {name: index for index, name in enumerate(carried["order"].split())}
    definitions = dict(sorted(definitions.items(), key=lambda item: order.get(item[0], len(order))))
    scopes = scopes_of([manifest])
    outline = Outline(
        name=record["edition"],
        title=manifest.get("title", record["edition"]),
        edition=manifest.get("name", record["edition"]),
        layers=tuple(record["rule_sets"]),
        overlays=tuple(record["overlays"]),
        sources=tuple(record["sources"]),
        standards=tuple(dict.fromkeys(carried["standards"].values())),
        standard_of=carried["standards"],
        articles=manifest.get("articles", {}),
        scopes={name: scopes[name] for name in carried["scopes"] if name in scopes},
        summary=tuple(manifest.get("summary", ())),
        headline=manifest.get("headline", ""),
        checks_apply_if=manifest.get("checks_apply_if", ""),
        checks_always_apply=tuple(manifest.get("checks_always_apply", ())),
        sentences=_sentences(carried, place),
        labels=manifest.get("labels", {}),
        causes={},
        presentation=Presentation.read({"words": _bundled_words(record["rule_sets"]), **manifest}),
        localities=None,
    )
    require_named(outline, definitions, place)
    return RuleSet(outline, definitions)


def _bundled_words(layers: Iterable[str]) -> dict[str, Any]:
    """For a record that is too old to carry its own."""
    manifests = (bundled_manifests().get(name, {}) for name in layers)
    return {key: text for manifest in manifests for key, text in manifest.get("words", {}).items()}


def _sentences(carried: Mapping[str, Any], place: Place) -> SentenceList | None:
    if (entry := carried["manifest"].get("sentences")) is None:
        return None
    sentences = {number: Sentence(title, place) for number, title in carried["sentences"].items()}
    return SentenceList(entry["under"], sentences, entry.get("partial", ""))
