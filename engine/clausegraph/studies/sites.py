"""Hazard values by locality, from the bundled tables or the user's own."""

from collections.abc import Mapping
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

from clausegraph.errors import InputError, listing, quoted
from clausegraph.evaluation.domain import domain_of
from clausegraph.files.words import squeezed
from clausegraph.importers.probability import in_notes
from clausegraph.importers.sheets.grids import Grid, Row, find_grid
from clausegraph.importers.sheets.ledger import pass_rows
from clausegraph.project import keys
from clausegraph.project.gazetteer import Gazetteer, bundled_gazetteer
from clausegraph.rules.layer import bundled_locality_files
from clausegraph.rules.model import LocalityTable
from clausegraph.rules.ruleset import RuleSet
from clausegraph.studies.settings import settings_of
from clausegraph.studies.tables import notes_on, open_table

_PLACE_COLUMNS = ("province", "locality", "latitude", "longitude")
# Stands for the column that picks among a locality's rows, where the rule set has no such column.
_UNWANTED = "match"


class Site(NamedTuple):
    locality: str
    province: str
    latitude: float | None = None
    longitude: float | None = None

    @property
    def name(self) -> str:
        return f"{self.locality}, {self.province}" if self.province else self.locality


class SiteTable(NamedTuple):
    """`match` names the rule that picks among a locality's rows, by column."""

    gazetteer: Gazetteer
    match: Mapping[str, str]
    origin: str
    notes: tuple[str, ...] = ()

    def rows_for(self, site: Site) -> list[Mapping[str, str]] | None:
        name = self.gazetteer.spelt_alike(site.name)
        return self.gazetteer.rows[name] if name else None

    def site(self, name: str) -> Site:
        row = self.gazetteer.rows[name][0]
        latitude, longitude = (float(row[key]) if row.get(key) else None for key in _PLACE_COLUMNS[2:])
        return Site(row["locality"], row["province"], latitude, longitude)


def bundled_sites(table: LocalityTable) -> SiteTable:
    return SiteTable(bundled_gazetteer(table.path), table.match, f"bundled ({table.credit})")


def located(site: Site) -> Site:
    """The site with coordinates, from any bundled table that has its name."""
    for path in bundled_locality_files() if site.latitude is None else ():
        table = SiteTable(bundled_gazetteer(path), {}, "")
        if name := table.gazetteer.spelt_alike(site.name):
            return site._replace(latitude=table.site(name).latitude, longitude=table.site(name).longitude)
    return site


def own_sites(path: Path, rules: RuleSet, table: LocalityTable) -> SiteTable:
    inputs = keys.inputs_at(rules, "", keys.HAZARD)
    known = {squeezed(key): key for key in (*_PLACE_COLUMNS, "poe", *inputs)}
    column = next(iter(table.match), _UNWANTED)
    headings = [*settings_of(rules).match_headings, *table.match]
    known |= dict.fromkeys(map(squeezed, headings), column)
    wanted = listing(["province", "locality", *(key for key, entry in inputs.items() if entry.basic)])

    def is_header(found: set[str]) -> bool:
        return found >= {"province", "locality"} and not found.isdisjoint(inputs)

    reference, grid = open_table(
        path,
        lambda sheet: find_grid(sheet, lambda text: known.get(squeezed(text), ""), is_header),
        "hazard values",
        f"Head its columns {wanted}.",
    )
    read = [each.key for each in grid.headings if each.key]
    if twice := [key for key in read if read.count(key) > 1]:
        raise InputError(f"Two columns are {twice[0]}.", grid.sheet.place(grid.header_row), "Keep one.")
    reference.accept(grid, {each: "" for each in grid.headings if each.key}, "hazard values")
    if bool(table.match) != bool(grid.heading(column)):
        has = "lacks" if table.match else "has"
        cause = (
            f"The table {has} a {headings[0]} column, but {table.edition} hazard values are {table.basis}."
        )
        raise InputError(cause, grid.sheet.place(grid.header_row), "Check that it is for this edition.")
    if not grid.heading("poe") and in_notes(grid) not in (None, table.probability):
        cause = f"The table's notes state a probability other than {table.probability:g}% in 50 years."
        raise InputError(cause, grid.sheet.place(), "Use the design values, or add a poe column.")
    rows: dict[tuple[str, ...], dict[str, str]] = {}
    others, prefix = [], _shared_prefix(table, column)
    for row in grid.rows:
        cells = _cells(grid, row, rules, column, prefix)
        # A study reports the design values only.
        if float(cells.get("poe") or table.probability) != table.probability:
            others.append(row)
            continue
        identity = (cells["province"], cells["locality"], cells.get(column, ""))
        if rows.setdefault(identity, cells) is not cells:
            raise InputError(
                f"{cells['locality']} is listed twice.", grid.sheet.place(row.number), "Keep one row."
            )
    pass_rows(reference.sources, grid.sheet, others, f"not for {table.probability:g}% in 50 years")
    return SiteTable(Gazetteer(rows.values()), table.match, f"from {path.name}", tuple(notes_on(reference)))


def _shared_prefix(table: LocalityTable, column: str) -> str:
    """How every bundled cell of the column starts, which a user may leave off."""
    rows = bundled_gazetteer(table.path).rows.values()
    cells = {row.get(column, "") for each in rows for row in each}
    alike = takewhile(lambda letters: len(set(letters)) == 1, zip(*cells, strict=False))
    return "".join(letters[0] for letters in alike) if len(cells) > 1 else ""


def _cells(grid: Grid, row: Row, rules: RuleSet, column: str, prefix: str) -> dict[str, str]:
    inputs = keys.inputs_at(rules, "", keys.HAZARD)
    cells = {}
    for heading in (each for each in grid.headings if each.key):
        text = grid.text(row, heading)
        if heading.key == column:
            text = prefix + (text.upper() if prefix.isupper() else text).removeprefix(prefix)
        elif text and heading.key not in _PLACE_COLUMNS[:2]:
            number = grid.numeral(row, heading)
            entry = inputs.get(heading.key)
            if number is None or number.unit not in ("", entry.unit if entry else number.unit):
                raise InputError(
                    f"{quoted(text)} is not a plain number.", grid.place(row, heading), "Correct it."
                )
            if entry and not (domain := domain_of(rules, entry)).admits(number.value):
                raise domain.rejection(number.value, grid.place(row, heading), rules.name)
            text = repr(number.value)
        cells[heading.key] = text
    return cells
