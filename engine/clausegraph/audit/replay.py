"""Recomputes a saved record twice: under the rules that it carries, and under today's."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from clausegraph.audit.amendments import Amendment, amendments, amendments_by_digest, new_names
from clausegraph.audit.changes import Change, Differences
from clausegraph.audit.saved import MalformedRecordError, SavedRecord
from clausegraph.audit.verification import Verification
from clausegraph.errors import ClausegraphError, InputError, Place, RuleError, listing
from clausegraph.expression.numbers import shown
from clausegraph.expression.units import display_unit
from clausegraph.project.model import Project
from clausegraph.record.enclosure import REPORTS, NoRecordError
from clausegraph.record.record import Record
from clausegraph.rules.describe import formula_lines
from clausegraph.rules.ruleset import RuleSet
from clausegraph.version import build


def verify(
    source: Path | Mapping[str, Any], overlays: Sequence[str] = (), follows_paths: bool = True
) -> Verification:
    try:
        saved = SavedRecord(source, follows_paths)
    except MalformedRecordError as error:
        return Verification(True, [], f"{error.place.path or 'the record'}: {error.cause}", 0, "")
    try:
        own = saved.own_rules
    except RuleError as error:
        return Verification(
            not saved.is_sealed, [], f"its rules cannot be read. {error.cause}", 0, saved.made_by
        )
    today = saved.todays_rules(overlays)
    is_same_build = saved.made_by == build()
    own_difference, tables = _replayed(saved, own, is_same_build) if own else ("", set())
    amended = list(amendments(own, today, tables) if own else amendments_by_digest(saved.content, today))
    found = _under_todays_rules(saved, today, amended)
    if own:
        reproduced: bool | None = not own_difference
    else:
        own_difference, _ = _replayed(saved, today, same_build=False)
        reproduced = True if not own_difference else None if amended or found.changes else False
    edited = not saved.is_sealed or (bool(own) and is_same_build and not reproduced)
    return replace(
        found,
        edited=edited,
        reproduced=False if edited and not reproduced else reproduced,
        first_difference=own_difference or found.first_difference,
        uncompared=_uncompared(saved, today),
        identity=_identity(saved, own or today),
    )


def _replayed(saved: SavedRecord, rules: RuleSet, same_build: bool) -> tuple[str, set[str]]:
    """The first difference, and the tables that were read."""
    try:
        fresh = Record(saved.project(rules, as_recorded=True))
        difference = Differences(saved.content, fresh, {}).first(same_build)
    except ClausegraphError as error:
        return f"it cannot be recomputed. {error.cause}", set(rules.tables)
    return difference, set(fresh.derivation.evaluation.rows_read())


def _under_todays_rules(saved: SavedRecord, today: RuleSet, amended: list[Amendment]) -> Verification:
    changed = [each.name for each in amended]
    found = Verification(False, changed, "", len(saved.content["steps"]), saved.made_by, amendments=amended)
    names = new_names(saved.own_rules, today) if saved.own_rules else {}
    causes = [names.get(each.name, each.name) for each in amended if each.then or each.now]
    try:
        differences = Differences(saved.content, Record(saved.project(today)), names, causes)
        checks = list(differences.checks())
        changes = [*(each for each in checks if each.kind == "check"), *differences.results()]
        duties = [*(each for each in checks if each.kind == "duty"), *differences.duties()]
    except ClausegraphError as error:
        return replace(found, refusal=error.cause)
    changes.sort(key=lambda change: _rank(change, today))
    first = differences.first() if changes else ""
    return replace(
        found, first_difference=first, changes=changes, duties=duties, inputs=list(differences.inputs())
    )


def _rank(change: Change, rules: RuleSet) -> tuple[bool, bool, bool]:
    """Verdicts, then the headline, then what page 1 would show."""
    name = change.id.rpartition(".")[2]
    on_page = name in rules.outline.presentation.front_page.names()
    return change.kind != "check", name != rules.outline.headline, not on_page


def _uncompared(saved: SavedRecord, rules: RuleSet) -> list[Amendment]:
    if not saved.uncompared:
        return []
    is_whole = rules is saved.own_rules
    overlays = dict(
        zip(reversed(saved.content["sources"]), reversed(saved.content["overlays"]), strict=False)
    )
    lost = {overlays.get(source) for source in saved.uncompared}
    return [
        Amendment(name, each.clause, each.title, tuple(formula_lines(each)))
        for name, each in rules.definitions.items()
        if is_whole
        or each.overlay in lost
        or any(c.source in lost for c in getattr(each, "changed", {}).values())
    ]


def _identity(saved: SavedRecord, rules: RuleSet) -> str:
    content = saved.content
    names = {rules.outline.headline, *(force.name for force in rules.outline.presentation.front_page.forces)}
    figures = [
        f"{step['id']} = {shown(step['value'])} {display_unit(step['unit'])}"
        for step in content["steps"]
        if step["name"] in names and step["id"].endswith(step["name"]) and type(step["value"]) in (int, float)
    ]
    made = f"Record {content['digest'][:12]}, under {content['edition']}, by version {saved.made_by}"
    return "\n".join(filter(None, (content["title"], made, "; ".join(figures))))


def verify_folder(
    folder: Path, overlays: Sequence[str] = ()
) -> Iterator[tuple[Path, Verification | ClausegraphError]]:
    """Each record or report under the folder. A file that holds no record gives a NoRecordError."""
    paths = [
        path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in (".json", *REPORTS) and path.is_file()
    ]
    if not paths:
        raise NoRecordError(
            "The folder holds no record or report.", Place(str(folder)), "Name the folder of your jobs."
        )
    for path in paths:
        try:
            yield path, verify(path, overlays)
        except ClausegraphError as error:
            yield path, error


def project_of(
    source: Path | Mapping[str, Any], edition: str | RuleSet, overlays: Sequence[str], as_recorded: bool
) -> Project:
    """A record in place of a project. It warns where its figures will not be those of the record, or of the code."""
    saved = SavedRecord(source)
    if as_recorded and (edition or overlays or saved.own_rules is None):
        cause = (
            "A record's own rules take no other edition or overlay."
            if saved.own_rules
            else "A record of format 1 carries no rules."
        )
        raise InputError(cause, saved.place, "Leave out --as-recorded.")
    if as_recorded and saved.own_rules:
        rules = saved.own_rules
    else:
        rules = (
            edition
            if isinstance(edition, RuleSet)
            else saved.todays_rules(edition=edition, overlays=overlays)
        )
    project = saved.project(rules, as_recorded)
    if not saved.is_sealed:
        project.warnings.append("The record was edited after it was written.")
    if saved.uncompared:
        project.replay_cautions.append(
            f"{listing(saved.uncompared)} was not found, so the record's own copy of its rules is used."
        )
    if rules.name == saved.content["edition"]:
        project.replay_cautions += _cautions(saved, as_recorded)
    return project


def _cautions(saved: SavedRecord, as_recorded: bool) -> list[str]:
    found = verify(Path(saved.place.file) if saved.place.file else saved.content)
    if as_recorded and (found.amendments or found.uncompared or not found.is_current):
        return [
            "These are the record's own rules and values, which differ from today's. Run verify to see how."
        ]
    if not as_recorded and not found.is_current:
        return [
            "Today's rules and bundled values are used, and give other results than the record holds. Run verify to see how."
        ]
    return []
