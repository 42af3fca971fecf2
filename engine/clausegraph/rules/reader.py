"""One rule file to its definitions."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from clausegraph.errors import Place, RuleError, listing
from clausegraph.expression.parser import RESERVED, parse
from clausegraph.expression.tree import TRUE, Node, conjunction
from clausegraph.files.documents import read_document
from clausegraph.files.located import merged, place_of, spelling
from clausegraph.files.schema import validate
from clausegraph.files.text import read_text
from clausegraph.rules import tables
from clausegraph.rules.model import (
    Amendment,
    Bounds,
    Case,
    Definition,
    Input,
    Model,
    Rule,
    Scenario,
    Table,
    TableChange,
)

SECTIONS = (
    "inputs",
    "tables",
    "table_changes",
    "scenarios",
    "models",
    "rules",
    "checks",
    "reminders",
    "warnings",
)
# What an entry states if it stands alone. Any one of a group will do.
_NEEDED: dict[str, tuple[tuple[str, ...], ...]] = {
    "inputs": (),
    "tables": (("file",), ("columns",), ("keys", "along")),
    "table_changes": (("rows",),),
    "scenarios": (("with",),),
    "models": (("solver",), ("with",)),
    "rules": (("expr", "cases"),),
    "checks": (("demand", "holds"),),
    "reminders": (("when",), ("message",)),
    "warnings": (("when",), ("message",)),
}
COMPARISON_KEYS = ("demand", "relation", "limit")
# In an amendment's formula, it stands for the formula that is amended.
INHERITED = "inherited"


def expression_at(entry: Mapping[str, Any], key: str, place: Place) -> Node:
    try:
        return parse(str(entry[key]) if isinstance(entry[key], bool) else spelling(entry, key))
    except RuleError as error:
        raise RuleError(error.cause, place_of(entry, key, place), error.fix) from None


def read_rule_file(path: Path, source: str) -> Iterator[Definition]:
    return read_rules(read_document(path), path, source)


def read_rules(
    document: Any, path: Path, source: str, table_texts: Mapping[str, str] | None = None
) -> Iterator[Definition]:
    """With `table_texts`, tables are taken from there by file name, and the disk is never touched."""
    validate(document, "rules", str(path), RuleError)
    file = RuleFile(document, path, source, table_texts)
    for section in SECTIONS:
        for name, entry in document.get(section, {}).items():
            place = place_of(document[section], name, Place(str(path), None, section))
            if name in RESERVED:
                raise RuleError(f"{name} is a word of the rule language.", place, "Choose another name.")
            lacking = _lacking(section, entry)
            if lacking or entry.get("inherit"):
                yield file.amendment(section, name, entry, place, lacking)
            else:
                yield file.definition(section, name, entry, place)


def _lacking(section: str, entry: Mapping[str, Any]) -> tuple[str, ...]:
    groups = [("title",), *_NEEDED[section]]
    if section != "inputs":
        groups.append(("evidence",))
    if any(key in entry for key in COMPARISON_KEYS):
        groups += [(key,) for key in COMPARISON_KEYS]
    return tuple(" or ".join(group) for group in groups if not any(key in entry for key in group))


def _bounds(entry: Mapping[str, Any]) -> Bounds:
    return Bounds(entry.get("min"), entry.get("above"), entry.get("max"))


def _optional(entry: Mapping[str, Any], key: str, place: Place) -> Node | None:
    return expression_at(entry, key, place) if key in entry else None


def _one_of(entry: Mapping[str, Any], first: str, second: str, place: Place) -> None:
    if (first in entry) == (second in entry):
        raise RuleError(f"Exactly one of {first} and {second} is needed.", place, "Give one of them.")


class RuleFile:
    """The entries of one file, with the settings at its top."""

    def __init__(
        self, document: Mapping[str, Any], path: Path, source: str, table_texts: Mapping[str, str] | None
    ) -> None:
        self.document, self.path, self.source, self.table_texts = document, path, source, table_texts
        self.applies_if = _optional(document, "applies_if", Place(str(path)))

    def per(self, entry: Mapping[str, Any]) -> tuple[str, ...]:
        per = entry.get("per", self.document.get("per", []))
        return tuple(scope for scope in ([per] if isinstance(per, str) else per) if scope != "building")

    def amendment(
        self, section: str, name: str, entry: Mapping[str, Any], place: Place, lacking: tuple[str, ...]
    ) -> Amendment:
        shared = {key: self.document[key] for key in ("clause", "per", "cause") if key in self.document}
        return Amendment(
            name=name,
            title=entry.get("title", ""),
            clause=entry.get("clause", ""),
            source=self.source,
            place=place,
            section=section,
            entry=merged(shared, entry),
            lacking=lacking,
            file_condition=self.applies_if,
        )

    def definition(self, section: str, name: str, entry: Mapping[str, Any], place: Place) -> Definition:
        article = self.document.get("article", "")
        common = {
            "name": name,
            "title": entry["title"],
            "clause": entry.get("clause", self.document.get("clause", article)),
            "cited": "clause" in entry or "clause" in self.document,
            "source": self.source,
            "article": article,
            "place": place,
            "note": entry.get("note", ""),
            "symbol": entry.get("symbol", ""),
            "cause": entry.get("cause", self.document.get("cause", "")),
            **{key: entry[key] for key in ("if_true", "if_false", "if_absent") if key in entry},
        }
        if section == "inputs":
            return self.input(entry, common)
        common |= {"evidence": entry["evidence"], "reading": entry.get("reading", "")}
        if section == "tables":
            return self.table(entry, common)
        if section == "table_changes":
            return TableChange(rows=tuple(entry["rows"]), **common)
        if section == "scenarios":
            replaces = {key: expression_at(entry["with"], key, place) for key in entry["with"]}
            return Scenario(replaces=replaces, **common)
        if section == "models":
            inputs = {key: expression_at(entry["with"], key, place) for key in entry["with"]}
            return Model(solver=entry["solver"], inputs=inputs, **common)
        return self.rule(section.removesuffix("s"), entry, common)

    def input(self, entry: Mapping[str, Any], common: dict[str, Any]) -> Input:
        plain = (
            "unit",
            "group",
            "choices_from",
            "refers_to",
            "default",
            "hint",
            "uniform",
            "partial",
            "basic",
            "weighs",
            "labels",
            "aliases",
            "synonyms",
            "column_with",
            "column_unless",
            "otherwise",
            "implied_by",
            "result",
        )
        return Input(
            key=entry.get("key", common["name"]),
            type=entry.get("type", "number"),
            per=self.per(entry),
            bounds=_bounds(entry),
            choices=tuple(entry.get("choices", ())),
            **{key: entry[key] for key in plain if key in entry},
            **common,
        )

    def table(self, entry: Mapping[str, Any], common: dict[str, Any]) -> Table:
        columns = tables.read_columns(entry, common["place"])
        keys, along = entry.get("keys", []), entry.get("along", "")
        if self.table_texts is None:
            path = tables.inside(self.path.parent, entry["file"], common["place"])
            text = read_text(path)
        else:
            path, text = self.path, self.table_texts.get(entry["file"], "")
        rows = tuple(tables.read_rows(text, path, columns, keys, along))
        return Table(
            keys=tuple(keys), columns=columns, rows=rows, along=along, ends=entry.get("ends", ""), **common
        )

    def rule(self, kind: str, entry: Mapping[str, Any], common: dict[str, Any]) -> Rule:
        place = common["place"]
        plain = ("unit", "args", "message", "result", "empirical", "supplementary")
        return Rule(
            kind=kind,
            cases=_cases(entry, place)
            if kind == "rule"
            else (Case(None, _verdict(kind, entry, place), usual=kind == "check"),),
            per=self.per(entry),
            applies_if=conjunction(self.applies_if, _optional(entry, "applies_if", place)),
            waived_if=_optional(entry, "waived_if", place),
            compares="demand" in entry,
            bounds=_bounds(entry),
            words=tables.read_words(entry),
            examples=tuple(entry.get("examples", ())),
            serves=_served(entry.get("serves", ()), place),
            asks_for=tuple(entry.get("asks_for", ())),
            qualifies=tuple(entry.get("qualifies", ())),
            **{key: entry[key] for key in plain if key in entry},
            **common,
        )


def _served(written: Any, place: Place) -> dict[str, Node]:
    if isinstance(written, Mapping):
        return {sentence: expression_at(written, sentence, place) for sentence in written}
    return dict.fromkeys(written, TRUE)


def _verdict(kind: str, entry: Mapping[str, Any], place: Place) -> Node:
    if kind != "check":
        return expression_at(entry, "when", place)
    if "holds" in entry:
        _one_of(entry, "demand", "holds", place)
        return expression_at(entry, "holds", place)
    if lacking := [key for key in COMPARISON_KEYS if key not in entry]:
        raise RuleError(f"The check lacks {listing(lacking)}.", place, f"Give {listing(COMPARISON_KEYS)}.")
    return Node(
        entry["relation"], (expression_at(entry, "demand", place), expression_at(entry, "limit", place))
    )


def _cases(entry: Mapping[str, Any], place: Place) -> tuple[Case, ...]:
    _one_of(entry, "expr", "cases", place)
    if "expr" in entry:
        return (Case(None, expression_at(entry, "expr", place)),)
    cases = []
    for index, case in enumerate(entry["cases"]):
        at = place_of(entry["cases"], index, place, f"case {index + 1}")
        _one_of(case, "expr", "refuse", at)
        is_rest = case["when"] == "otherwise"
        if is_rest and index != len(entry["cases"]) - 1:
            raise RuleError("Only the last case can be otherwise.", at, "Move it to the end.")
        texts = {
            key: case[key]
            for key in ("refuse", "title", "clause", "evidence", "reading", "usual")
            if key in case
        }
        cases.append(
            Case(None if is_rest else expression_at(case, "when", at), _optional(case, "expr", at), **texts)
        )
    return tuple(cases)
