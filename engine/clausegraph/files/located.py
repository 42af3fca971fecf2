"""Containers that remember where each of their entries was written."""

from typing import Any

from clausegraph.errors import Place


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
