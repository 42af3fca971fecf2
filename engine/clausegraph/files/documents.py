"""YAML and JSON, read as plain data with line numbers.

Values are built from the parser's events, not by PyYAML's constructors, which follow YAML 1.1:
there `NO` is false, `1e-3` is text, `010` is eight and a repeated key silently wins.
"""

import json
import re
from pathlib import Path
from typing import Any

import yaml

from clausegraph import limits
from clausegraph.errors import InputError, Place, quoted
from clausegraph.files.located import LocatedDict, LocatedList
from clausegraph.files.text import read_text

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_FLOAT = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_WORDS: dict[str, object] = {
    "": None,
    "~": None,
    "null": None,
    "true": True,
    "false": False,
    ".nan": float("nan"),
    ".inf": float("inf"),
    "-.inf": float("-inf"),
}


def read_document(path: Path) -> Any:
    return parse_document(read_text(path, limits.YAML_BYTES), str(path))


def parse_document(text: str, file: str = "") -> Any:
    # Text pasted from a web page or a Word file often has spaces that YAML would not take for spaces.
    text = text.replace("\u00a0", " ").replace("\u202f", " ")
    if file.lower().endswith(".json"):
        text = _json_as_yaml(text)
    try:
        return _Builder(text, file).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        raise InputError(
            f"This is not valid YAML: {error.problem}.",
            Place(file, mark.line + 1 if mark else None),
            "Check the indentation (spaces, not tabs), brackets and quotes on this line and the one before.",
        ) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(
            "The file holds a control character.", Place(file), "Save it as plain text."
        ) from None


def _json_as_yaml(text: str) -> str:
    """Remove the two things that JSON allows and YAML does not: tabs, and escaped surrogate pairs."""
    pair = r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}"
    return re.sub(pair, lambda match: str(json.loads(f'"{match[0]}"')), text.replace("\t", " "))


def _plain_scalar(text: str) -> object:
    if len(text) <= 5 and text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if len(text) < 400 and _FLOAT.fullmatch(text) else text


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    def __init__(self, text: str, file: str) -> None:
        self.events = yaml.parse(text, Loader=_LOADER)
        self.file = file
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0

    def document(self) -> Any:
        content, seen = None, False
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if seen:
                    raise self.error(event, "The file holds a second document.", "Remove the --- line.")
                content, seen = self.value(next(self.events), 0), True
        return content

    def error(self, event: Any, cause: str, fix: str) -> InputError:
        return InputError(cause, Place(self.file, _line(event)), fix)

    def value(self, event: Any, depth: int) -> Any:
        if depth > limits.NESTING:
            raise self.error(event, f"Values are nested over {limits.NESTING} deep.", "Flatten them.")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, f"*{event.anchor} refers to nothing.", "If it is text, quote it.")
            content, size = self.anchors[event.anchor]
            self.count(event, size)
            return content
        if event.tag is not None:
            raise self.error(event, f"The YAML tag {event.tag} is not allowed.", "Write a plain value.")
        before = self.values
        self.count(event, 1)
        if isinstance(event, yaml.ScalarEvent):
            content = event.value if event.style else _plain_scalar(event.value)
        elif isinstance(event, yaml.MappingStartEvent):
            content = self.mapping(depth)
        else:
            content = self.sequence(depth)
        if event.anchor:
            self.anchors[event.anchor] = (content, self.values - before)
        return content

    def count(self, event: Any, size: int) -> None:
        self.values += size
        if self.values > limits.YAML_VALUES:
            raise self.error(
                event, f"With its aliases, the file holds over {limits.YAML_VALUES} values.", "Shorten it."
            )

    def entry(self, container: LocatedDict | LocatedList, key: object, event: Any, depth: int) -> Any:
        content = self.value(event, depth + 1)
        if isinstance(event, yaml.ScalarEvent) and not isinstance(content, str):
            container.spellings[key] = event.value
        return content

    def sequence(self, depth: int) -> LocatedList:
        items = LocatedList()
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            items.lines[len(items)] = _line(event)
            items.append(self.entry(items, len(items), event, depth))
        return items

    def mapping(self, depth: int) -> LocatedDict:
        entries = LocatedDict()
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self.error(event, "A key must be plain text.", "Check the brackets and colons.")
            key = event.value
            if key in entries:
                cause = f"The key {quoted(key)} was already given on line {entries.lines[key]}."
                raise self.error(event, cause, "Keep one of the two.")
            entries.lines[key] = _line(event)
            entries[key] = self.entry(entries, key, next(self.events), depth)
            if entries[key] is None and key[:1].isdigit() and not entries.spellings.get(key):
                raise self.error(
                    event,
                    f"{quoted(key)} stands alone, with no value. Inside braces, a comma splits a number.",
                    "Write numbers with a decimal point and no separator, as 1250 or 1.25.",
                )
        merged = entries.pop("<<", None)
        if merged is not None and not isinstance(merged, dict):
            raise self.error(event, "<< must be followed by one mapping.", "Write the keys out.")
        for key, content in (merged or {}).items():
            entries.setdefault(key, content)
        return entries


def require_shallow(value: object, depth: int = 0) -> None:
    """Hold data that did not come through this reader to the same limit on nesting."""
    if depth > limits.NESTING:
        raise InputError(f"Values are nested over {limits.NESTING} deep.", fix="Flatten them.")
    for each in value.values() if isinstance(value, dict) else value if isinstance(value, list) else ():
        require_shallow(each, depth + 1)
