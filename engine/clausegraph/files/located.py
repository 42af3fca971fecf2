"""Containers that remember where each of their entries was written, and reading from them."""

from collections.abc import Callable, Mapping
from typing import Any

from clausegraph.errors import InputError, Place, quoted


class LocatedDict(dict[str, Any]):
    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[Any, int] = {}
        # As typed, for values that were read as numbers: a level named 1.10 is not level 1.1.
        self.spellings: dict[Any, str] = {}


class LocatedList(list[Any]):
    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[Any, int] = {}
        self.spellings: dict[Any, str] = {}


def place_of(container: object, key: object, parent: Place, label: str = "") -> Place:
    """The place of `container[key]`, given the place of the container."""
    line = getattr(container, "lines", {}).get(key, parent.line)
    step = label or (f"item {key + 1}" if isinstance(key, int) and isinstance(container, list) else str(key))
    return Place(parent.file, line, f"{parent.path}.{step}" if parent.path else step)


def spelling(container: Any, key: object) -> str:
    """`container[key]` as the text that was typed."""
    return str(getattr(container, "spellings", {}).get(key, container[key]))


def merged(under: Mapping[str, Any], over: Mapping[str, Any]) -> LocatedDict:
    """Both mappings' entries, with the lines and spellings of those from `over`."""
    both = LocatedDict()
    both.update({**under, **over})
    both.lines, both.spellings = getattr(over, "lines", {}), getattr(over, "spellings", {})
    return both


def require_mapping(value: object, place: Place) -> Mapping[Any, Any]:
    if not isinstance(value, Mapping):
        found = "nothing" if value is None else quoted(value)
        raise InputError(f"Expected keys with values, found {found}.", place, "Write key: value.")
    return value


def text_at(container: Mapping[Any, Any], key: str, parent: Place) -> str:
    if container.get(key) is None:
        return ""
    if isinstance(container[key], Mapping | list):
        raise InputError(f"{key} must be text.", place_of(container, key, parent), "Put it in quotes.")
    # Control characters have no place in a title, and some formats cannot hold them.
    return "".join(char if char.isprintable() else " " for char in spelling(container, key)).strip()


def texts_at(container: Mapping[Any, Any], key: str, parent: Place) -> list[str]:
    """A list of texts, or one written alone."""
    items = container.get(key)
    if not isinstance(items, list | tuple):
        return [] if items is None else [text_at(container, key, parent)]
    return [text_at({key: item}, key, parent) for item in items]


def check_format(document: Mapping[Any, Any], place: Place, newest: int) -> None:
    found = document.get("format", 1)
    if str(found).strip().removesuffix(".0") not in map(str, range(1, newest + 1)):
        raise InputError(
            f"This release reads format {newest}, not {quoted(found)}.",
            place_of(document, "format", place),
            f"Upgrade clausegraph, or write format: {newest}.",
        )


def with_known_keys(written: Mapping[Any, Any], find: Callable[[str], str], parent: Place) -> LocatedDict:
    """A copy in which each key that `find` recognises is spelt as it is declared."""
    copy = LocatedDict()
    for key in written:
        known = find(str(key)) or key
        if known in copy:
            raise InputError(f"{known} is given twice.", place_of(written, key, parent), "Keep one.")
        copy[known] = written[key]
        for table in ("lines", "spellings"):
            if key in getattr(written, table, ()):
                getattr(copy, table)[known] = getattr(written, table)[key]
    return copy
