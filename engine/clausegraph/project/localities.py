"""Fills in the hazard values that a project does not type, from its locality."""

import math

from clausegraph.errors import Place, listing, quoted
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import decode
from clausegraph.project import keys
from clausegraph.project.coordinates import Coordinates
from clausegraph.project.gazetteer import Row, bundled_gazetteer
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.layer import bundled_locality_files
from clausegraph.rules.model import LocalityTable

_NEAR = 0.2
# In km. Past this, a locality is not the site's own town.
_FAR = 10
_SUGGESTED = 3


def add_locality_values(project: Project, text: str, place: Place) -> None:
    table = project.rules.outline.localities
    project.locality = text
    if table is None:
        return
    gazetteer = bundled_gazetteer(table.path)
    names = gazetteer.matches(text)
    if len(names) != 1:
        cause, fix = _why_not_found(project, table, text, names)
        project.hazard_problem = (cause, place, fix)
        return
    project.locality = names[0]
    add_from_rows(project, gazetteer.rows[names[0]], place, f"bundled ({table.credit})")
    _warn_of_distance(project, table, gazetteer.rows[names[0]][0])


def nearest(table: LocalityTable, site: Coordinates, most: int = _SUGGESTED) -> list[tuple[str, float]]:
    """Bundled localities with their distance in km, nearest first."""
    found = []
    for name, rows in bundled_gazetteer(table.path).rows.items():
        if position := _position(rows[0]):
            found.append((name, site.distance_to(position)))
    return sorted(found, key=lambda each: each[1])[:most]


def nearest_in_words(table: LocalityTable, site: Coordinates) -> str:
    found = [f"{name!r} ({distance:.1f} km)" for name, distance in nearest(table, site)]
    return f"The nearest bundled localities are {listing(found)}." if found else ""


def _position(row: Row) -> Coordinates | None:
    """An overlay's table need not say where its localities are."""
    try:
        return Coordinates(float(row["latitude"]), float(row["longitude"]))
    except (KeyError, TypeError, ValueError):
        return None


def _warn_of_distance(project: Project, table: LocalityTable, row: Row) -> None:
    position = _position(row)
    if project.coordinates is None or position is None:
        return
    distance = project.coordinates.distance_to(position)
    apart = f"{project.locality} is {distance:.1f} km from the site, at {project.coordinates}."
    if project.hazard_note:
        project.hazard_note += f" {apart}"
    if distance > _FAR:
        project.warnings.append(f"{apart} {nearest_in_words(table, project.coordinates)}")


def add_from_rows(project: Project, rows: list[Row], place: Place, source: str) -> None:
    """Supply the values in the one of a locality's rows that suits the site."""
    table = project.rules.outline.localities
    if table is None or (wanted := designation_cells(project, table)) is None:
        return
    if (row := _row_for(rows, wanted)) is None:
        cause = table.unmatched if rows else f"The hazard table lacks {project.locality}."
        project.hazard_problem = (cause, place, "")
        return
    origin = ", ".join([f"{source.partition(' (')[0]} for {project.locality}", *wanted.values()])
    origin += f"; {row['origin']}" if row.get("origin") else ""
    for key, entry in keys.inputs_at(project.rules, "", keys.HAZARD).items():
        if row.get(key) and entry.name not in project.supplied:
            project.supplied[entry.name] = {(): Supplied(float(row[key]), origin, place, row.get("evidence"))}
    _warn_of_departures(project, row)
    project.hazard_note = (
        f"Hazard values for {project.locality} are {source}. Confirm them for the site's coordinates."
    )


def compare_with_locality(project: Project) -> None:
    """Warn if values from a file do not suit the locality that the project names."""
    table = project.rules.outline.localities
    if table is None or not project.locality or (wanted := designation_cells(project, table)) is None:
        return
    gazetteer = bundled_gazetteer(table.path)
    if len(names := gazetteer.matches(project.locality)) == 1 and (
        row := _row_for(gazetteer.rows[names[0]], wanted)
    ):
        _warn_of_departures(project, row)


def _row_for(rows: list[Row], wanted: dict[str, str]) -> Row | None:
    return next((row for row in rows if wanted.items() <= row.items()), None)


def _warn_of_departures(project: Project, row: Row) -> None:
    """A project's own values outlive a change of locality or site class, so those far from the table's are named."""
    far = [
        f"{key} {value:g} against {row[key]}"
        for key, entry in keys.inputs_at(project.rules, "", keys.HAZARD).items()
        if entry.basic
        and row.get(key)
        and entry.name in project.supplied
        and not math.isclose(value := project.supplied[entry.name][()].value, float(row[key]), rel_tol=_NEAR)
    ]
    if far:
        # It is graver than any note on how the values were read.
        project.warnings.insert(
            0,
            f"The project's hazard values are used, but are far from those of {project.locality}: {listing(far)}.",
        )


def designation_cells(project: Project, table: LocalityTable) -> dict[str, str] | None:
    """The cells that pick one of a locality's rows, or None if the project does not settle them."""
    evaluation = Evaluation(project.rules, project.frame())
    wanted = {}
    for column, name in table.match.items():
        value = evaluation.result(name)
        if value.gap is not None:
            return None
        wanted[column] = str(decode(project.rules.signatures[name].type, value.data.item()))
    return wanted


def _why_not_found(project: Project, table: LocalityTable, text: str, names: list[str]) -> tuple[str, str]:
    if names:
        return f"The locality {quoted(text)} is ambiguous.", f"Write {listing(map(repr, names), 'or')}."
    gazetteers = [bundled_gazetteer(path) for path in (table.path, *bundled_locality_files())]
    if any(gazetteer.matches(text) for gazetteer in gazetteers):
        return f"No {table.edition} hazard values are bundled for {quoted(text)}.", ""
    similar = next((found for gazetteer in gazetteers if (found := gazetteer.similar(text))), [])
    fix = f"Did you mean {listing(map(repr, similar), 'or')}?" if similar else ""
    return f"Unknown locality {quoted(text)}.", fix
