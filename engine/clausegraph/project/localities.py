"""Fills in the hazard values that a project does not type, from its locality."""

from clausegraph.errors import Place, listing, quoted
from clausegraph.evaluation.evaluator import Evaluation
from clausegraph.evaluation.frame import decode
from clausegraph.project import keys
from clausegraph.project.gazetteer import Row, bundled_gazetteer
from clausegraph.project.model import Project, Supplied
from clausegraph.rules.model import LocalityTable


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
    wanted = _designation(project, table)
    if wanted is None:
        return
    row = next((row for row in gazetteer.rows[names[0]] if wanted.items() <= row.items()), None)
    if row is None:
        project.hazard_problem = (table.unmatched, place, "")
    else:
        _supply(project, table, row, place)


def _designation(project: Project, table: LocalityTable) -> dict[str, str] | None:
    """The cells that pick one of a locality's rows, or None if the project does not settle them."""
    evaluation = Evaluation(project.rules, project.frame())
    wanted = {}
    for column, name in table.match.items():
        value = evaluation.result(name)
        if value.gap is not None:
            return None
        wanted[column] = str(decode(project.rules.signatures[name].type, value.data.item()))
    return wanted


def _supply(project: Project, table: LocalityTable, row: Row, place: Place) -> None:
    inputs = keys.inputs_at(project.rules, "", keys.HAZARD)
    origin = ", ".join([f"bundled for {project.locality}", *(f"{key} {row[key]}" for key in table.match)])
    if row.get("origin"):
        origin += f"; {row['origin']}"
    for key, entry in inputs.items():
        if row.get(key) and entry.name not in project.supplied:
            project.supplied[entry.name] = {(): Supplied(float(row[key]), origin, place, row["evidence"])}
    project.hazard_note = (
        f"Hazard values are those bundled for {project.locality} ({table.credit}). "
        "Confirm them for the site's coordinates."
    )


def _why_not_found(project: Project, table: LocalityTable, text: str, names: list[str]) -> tuple[str, str]:
    if names:
        return f"The locality {quoted(text)} is ambiguous.", f"Write {listing(map(repr, names), 'or')}."
    tables = [table, *(other.outline.localities for other in keys.other_editions(project.rules))]
    gazetteers = [bundled_gazetteer(each.path) for each in tables if each]
    if any(gazetteer.matches(text) for gazetteer in gazetteers):
        return f"No {table.edition} hazard values are bundled for {quoted(text)}.", ""
    similar = next((found for gazetteer in gazetteers if (found := gazetteer.similar(text))), [])
    fix = f"Did you mean {listing(map(repr, similar), 'or')}?" if similar else ""
    return f"Unknown locality {quoted(text)}.", fix
