"""Hazard files of the National Research Council and Natural Resources Canada: CSV, xlsx, or a saved API reply."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from clausegraph.errors import InputError, Place, listing, quoted
from clausegraph.files.documents import parse_document
from clausegraph.files.sources import last_name
from clausegraph.files.text import decode
from clausegraph.files.words import folded, squeezed
from clausegraph.importers.cells import Sourced, read_cell
from clausegraph.importers.probability import UNCLEAR, in_cell, in_notes, is_heading, number
from clausegraph.importers.references import Reference
from clausegraph.importers.sheets.grids import Grid, find_grid
from clausegraph.importers.sheets.model import Sheet
from clausegraph.importers.sheets.numerals import Numeral
from clausegraph.rules.model import LocalityTable

_EDITION = re.compile(
    r"(?:nbcc?|cnbc?)[ _-]?(20[0-9]{2})|(20[0-9]{2})[ _-]?(?:nbc|cnb|national building)"
    r"|building code(?: of canada)? (20[0-9]{2})",
    re.IGNORECASE,
)
_MEASURE = re.compile(
    r"(?:([0-9.,]+) ?% ?(?:/|in|en) ?50 ?(?:years|ans)? ?)?"
    r"(?:sa ?[(_]? ?([0-9]+)(?:[._,p]([0-9]+))? ?s?(?:, ?x\w*)?\)?|(pga|pgv)(?:\(x\w*\))?)",
    re.IGNORECASE,
)
_CLASS = re.compile(r"(?i:class|emplacement)[: ]+([A-F])\b")
_DESIGNATION = re.compile(r"(?<![A-Za-z0-9])X_?([A-F]|[0-9]{3,4})(?![A-Za-z0-9])")


class Reading(NamedTuple):
    """One value in a file. `designation` and `probability` are empty where the file does not say."""

    designation: str
    probability: float | None
    key: str
    cell: Sourced


def read_hazard(reference: Reference, table: LocalityTable) -> list[Reading]:
    place = Place(reference.sources.shown(reference.file))
    if reference.file.lower().endswith(".json"):
        text = decode(reference.sources.read(reference.file, reference.place), place)
        readings = list(_from_reply(parse_document(text, place.file), table, place))
    else:
        grids = [(sheet, grid) for sheet in reference.sheets() if (grid := _grid(sheet))]
        grid = reference.only(
            grids, "hazard values", "Head its columns Sa(0.2), Sa(0.5) and so on.", lambda name: False
        )
        notes = " ".join(
            str(cell) for line, cells in grid.sheet.rows if line != grid.header_row for cell in cells
        )
        _require_edition(f"{last_name(reference.file)} {grid.sheet.name} {notes}", table, place)
        _require_class(notes, table, place)
        reference.accept(grid, {each: "" for each in grid.headings if each.key}, "hazard values")
        readings = list(_from_grid(grid, table))
    if not readings:
        raise InputError("The file holds no hazard values.", place, "Save them again from the source.")
    return readings


def _require_edition(text: str, table: LocalityTable, place: Place) -> None:
    years = {year for match in _EDITION.findall(text) for year in match if year}
    if others := sorted(year for year in years if year not in table.edition):
        raise InputError(
            f"The file is for NBC{others[0]}, not {table.edition}.", place, f"Use values for {table.edition}."
        )


def _require_class(notes: str, table: LocalityTable, place: Place) -> None:
    stated = _CLASS.findall(notes)
    if stated and table.site_class and table.site_class not in stated:
        fix = f"Use values {table.basis}: the site coefficients are applied to those."
        raise InputError(f"The file is for Site Class {stated[0]}.", place, fix)


def _measure(text: str) -> str:
    """A heading such as 5%/50 Sa(0.2) as 5|Sa_0_2."""
    match = _MEASURE.fullmatch(text.strip())
    if match is None:
        return ""
    key = match[4].upper() if match[4] else f"Sa_{int(match[2])}_{(match[3] or '0').rstrip('0') or 0}"
    return f"{(match[1] or '').replace(',', '.')}|{key}"


def _grid(sheet: Sheet) -> Grid | None:
    def recognise(text: str) -> str:
        words = folded(text)
        if "designation" in words or words in (
            "site class",
            "class",
            "site",
            "vs30",
            "categorie demplacement",
        ):
            return "designation"
        return "probability" if is_heading(text) else _measure(text)

    return find_grid(sheet, recognise, lambda keys: sum("|" in key for key in keys) > 1)


def designation_in(text: str) -> str:
    """XD from XD, D or Class D; X450 from X450 or 450."""
    words = squeezed(text).removeprefix("site").removeprefix("class").removeprefix("x")
    return f"X{words.upper()}" if re.fullmatch(r"[a-f]|[0-9]{3,4}(\.[0-9]{1,3})?", words) else ""


def _from_grid(grid: Grid, table: LocalityTable) -> Iterator[Reading]:
    stated = set(_DESIGNATION.findall(" ".join([grid.title, *(each.text for each in grid.headings)])))
    noted = in_notes(grid)
    # Where an edition's values are all for one class, a file may say so; XC, though, is another edition's word.
    own_class = [table.site_class] if table.site_class and not table.match else []
    ground, chance = grid.heading("designation"), grid.heading("probability")
    for row in grid.rows:
        designation = f"X{next(iter(stated))}" if len(stated) == 1 else ""
        if ground:
            designation = designation_in(grid.text(row, ground)) or grid.text(row, ground) or "unnamed"
            if folded(grid.text(row, ground)).upper().split()[-1:] == own_class != []:
                designation = ""
        probability = in_cell(grid, row, chance) if chance else noted
        for heading in (each for each in grid.headings if "|" in each.key and row.at(each) != ""):
            own, _, key = heading.key.partition("|")
            yield Reading(
                designation, number(own) if own else probability, key, read_cell(grid, row, heading)
            )


def _from_reply(reply: Any, table: LocalityTable, place: Place) -> Iterator[Reading]:
    roots = reply.get("data", reply) if isinstance(reply, Mapping) else None
    named = [key for key in roots if _EDITION.search(key)] if isinstance(roots, Mapping) else []
    if not roots or not named:
        raise InputError(
            "This is not a reply of the hazard API: it names no edition.", place, "Save the whole reply."
        )
    root = next((key for key in named if squeezed(key) == squeezed(table.edition)), named[0])
    _require_edition(root, table, place)
    groups = roots[root].items() if isinstance(roots[root], Mapping) else [("", roots[root])]
    for alias, items in groups:
        for index, item in enumerate(items if isinstance(items, list) else ()):
            if not isinstance(item, Mapping):
                continue
            # An alias is whatever the caller chose, so only the reply's own fields say what the ground is.
            designation = _designation_of(item, table)
            chance = _probability_of(item, is_alone=len(items) == 1)
            for field, value in item.items():
                if (key := _measure(field)) and value is not None:
                    cell = Numeral(float(value), "") if type(value) in (int, float) else str(value)
                    yield Reading(
                        designation,
                        chance,
                        key[1:],
                        Sourced(cell, place._replace(path=f"{root}.{alias}[{index}].{field}")),
                    )


def _probability_of(item: Mapping[str, Any], is_alone: bool) -> float | None:
    """A reply holds only the fields asked for. Its entries differ by probability, so several must state theirs."""
    if type(item.get("poe50")) in (int, float):
        return float(item["poe50"])
    if type(item.get("foe")) in (int, float) and 0 < item["foe"] < 1:
        # An annual frequency, which the service rounds to three figures.
        return round(100 * -math.expm1(-50 * item["foe"]), 1)
    return None if is_alone and not item.keys() & {"poe50", "foe"} else UNCLEAR


def _designation_of(item: Mapping[str, Any], table: LocalityTable) -> str:
    velocity = item.get("vs30")
    ends = (
        list(dict.fromkeys(map(str, velocity)))
        if isinstance(velocity, list)
        else [str(velocity)] * (velocity is not None)
    )
    numbers = list(map(number, ends))
    if len(numbers) == 1:
        return f"X{numbers[0]:g}"
    named = next((name for name, span in table.ranges.items() if list(span) == numbers), "")
    return named or (f"Vs30 {' to '.join(ends)}" if ends else designation_in(str(item.get("siteClass", ""))))


def pick(
    readings: list[Reading], designation: str, probability: float, table: LocalityTable, place: Place
) -> dict[str, Sourced]:
    """The values for one designation and probability, by key."""
    found: dict[str, Sourced] = {}
    for each in readings:
        chance = table.probability if each.probability is None else each.probability
        if (each.designation, chance) == (designation, probability) and found.setdefault(
            each.key, each.cell
        ).value != each.cell.value:
            cells = listing(cell.place.path for cell in (found[each.key], each.cell))
            raise InputError(
                f"The file gives {each.key} twice for {quoted(designation or 'the site')}, at {cells}.",
                place,
                "Keep one row.",
            )
    return found
