"""What a project asks of a layout, and what it gets back."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from clausegraph.errors import Place
from clausegraph.importers.cells import Sourced
from clausegraph.importers.references import Reference
from clausegraph.rules.model import Input, Scope

STEP, VAGUE_STEP = "storey_height", "height"
BASE = "base"


class Entry(NamedTuple):
    """One level, component or member, with its values by key."""

    name: str
    values: dict[str, Any]
    place: Place


@dataclass(frozen=True)
class Listing:
    """The entries of one table."""

    entries: list[Entry]
    # The format puts the top first; and whether elevations prove that order, whatever the names suggest.
    top_first: bool = False
    order_is_proven: bool = False
    # What an analysis model calls the foot of its lowest storey, and its elevation in the model.
    foot: str = ""
    foot_elevation: Sourced | None = None


@dataclass(frozen=True)
class Request:
    """One input of one direction, to be read from a file."""

    entry: Input
    direction: str
    # The scope that the table's rows name, and its entries from the bottom up.
    scope: Scope
    names: Sequence[str]
    # The levels at or below the project's base.
    left_out: Sequence[str] = ()
    # What the project writes beside this key.
    stated: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Answer:
    """One value, or one for each name."""

    value: Sourced | Mapping[str, Sourced]
    # Other keys of the same direction that the table settles, unless the project gives them.
    companions: Mapping[str, Sourced | Mapping[str, Sourced]] = field(default_factory=dict)
    # The table lacks some names, and the companions account for them.
    is_partial: bool = False


class Layout(NamedTuple):
    """A family of tables. Each function gives nothing if the file is not of that family."""

    read_entries: Callable[[Reference, Scope, Mapping[str, Input]], list[Listing]]
    read_input: Callable[[Reference, Request], Answer | None]
