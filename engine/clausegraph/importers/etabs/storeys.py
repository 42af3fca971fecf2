"""Matches the storeys of an ETABS table to a project's levels."""

import re
from collections.abc import Collection

from clausegraph.errors import InputError, listing, quoted, suggest
from clausegraph.files.words import name_among, squeezed
from clausegraph.importers.etabs.export import Export
from clausegraph.importers.interface import BASE, Request
from clausegraph.importers.sheets.grids import NAME, Row

_USUAL_TOWER = re.compile(r"T[0-9]+")


def storey_names(export: Export, known: Collection[str]) -> dict[str, str]:
    """What each storey in the table is called among `known`, or else its own name. One tower's rows are kept."""
    tower = export.reference.text("tower")
    names, towers = {}, {}
    for written in dict.fromkeys(export.text(row, NAME) for row in export.rows):
        prefix, dash, rest = written.partition("-")
        names[written] = name_among(written, known) or written
        is_tower = prefix.casefold() == tower.casefold() or _USUAL_TOWER.fullmatch(prefix)
        if dash and is_tower and names[written] not in known:
            names[written], towers[written] = name_among(rest, known) or rest, prefix

    def tower_of(row: Row) -> str:
        return towers.get(export.text(row, NAME)) or export.text(row, "tower")

    present = [each for each in dict.fromkeys(map(tower_of, export.rows)) if each]
    if tower:
        if tower.casefold() not in map(str.casefold, present):
            fix = suggest(tower, present) or "Remove tower."
            raise InputError(f"The table has no tower {quoted(tower)}.", export.reference.place, fix)
        export.keep(lambda row: tower_of(row).casefold() in (tower.casefold(), ""), "of other towers")
    elif len(present) > 1:
        _require_distinct(
            export, {(names[export.text(row, NAME)], tower_of(row)) for row in export.rows}, present
        )
    return names


def _require_distinct(export: Export, storeys: set[tuple[str, str]], towers: list[str]) -> None:
    """A tower may stand on a podium, but two side by side share their storeys' names."""
    names = [name for name, _ in storeys if squeezed(name) != BASE]
    if len(set(names)) < len(names):
        cause = f"The table has the towers {listing(towers[:6])}."
        raise InputError(cause, export.reference.place, "Add tower: with the one to use.")


def rows_by_level(export: Export, request: Request) -> dict[str, list[Row]]:
    """Storeys under the project's lowest level are passed over. Any other that it lacks is refused."""
    names = storey_names(export, [*request.names, *request.left_out])

    def name_of(row: Row) -> str:
        return names[export.text(row, NAME)]

    # The whole table gives the order, since one case can lack a storey.
    whole = (
        names.get(export.text(row, NAME), "")
        for row in export.grid.rows
        if row.at(export.heading(NAME)) != ""
    )
    under = _under_the_lowest(list(dict.fromkeys(filter(None, whole))), request)
    levels, unlisted = set(request.names), []
    groups: dict[str, list[Row]] = {}
    for row in export.rows:
        name = name_of(row)
        if name in levels:
            groups.setdefault(name, []).append(row)
        elif name in request.left_out or squeezed(name) == BASE:
            continue
        elif name in under:
            unlisted.append(name)
        else:
            fix = suggest(name, request.names) or f"Add it under {request.scope.key}."
            place = export.grid.place(row, export.heading(NAME))
            raise InputError(f"There is no {request.scope.name} named {quoted(name)}.", place, fix)
    export.keep(lambda row: name_of(row) in levels, "at or below the base")
    if unlisted:
        export.warn(
            f"the table's rows for {listing(dict.fromkeys(unlisted))} are not read. "
            f"They are under {request.names[0]}, the lowest {request.scope.name}, so they are taken as below the base."
        )
    return groups


def _under_the_lowest(order: list[str], request: Request) -> list[str]:
    """By the order of the table's rows, if that agrees with the project's."""
    if not request.names or request.names[0] not in order:
        return []
    levels = set(request.names)
    shared = [name for name in order if name in levels]
    rising = [name for name in request.names if name in shared]
    lowest = order.index(request.names[0])
    if shared == rising[::-1]:
        return order[lowest + 1 :]
    return order[:lowest] if shared == rising else []
