"""The engineer's own words on how each duty was met."""

from collections.abc import Mapping
from typing import Any

from clausegraph.errors import InputError, Place, quoted, suggest
from clausegraph.files.located import place_of, require_mapping, text_at
from clausegraph.files.words import folded
from clausegraph.project import keys
from clausegraph.project.model import Project
from clausegraph.rules.assembly import edition_named, load_rule_set
from clausegraph.rules.ruleset import RuleSet


def confirmable(rules: RuleSet) -> dict[str, str]:
    """The title of each Sentence, and of each reminder outside the list, by its clause."""
    listed = rules.outline.sentences
    found = {
        rule.clause: rule.title
        for rule in rules.rules.values()
        if rule.kind == "reminder" and not (listed and listed.cited_in(rule.clause))
    }
    if listed:
        found |= {sentence: parts[0].rule.title for sentence, parts in rules.parts.items() if parts}
        found |= {sentence: entry.title for sentence, entry in listed.sentences.items()}
    return found


def read_confirmations(project: Project, document: Mapping[str, Any]) -> None:
    """Numbers are those of the project's own edition. Under another, each holds only for the same Sentence."""
    if document.get(keys.CONFIRMED) is None:
        return
    parent = place_of(document, keys.CONFIRMED, project.place)
    written = require_mapping(document[keys.CONFIRMED], parent)
    stated = edition_named(text_at(document, "edition", project.place).partition("+")[0])
    is_borrowed = bool(stated) and stated != project.rules.outline.edition
    here = confirmable(project.rules)
    intended = confirmable(load_rule_set(stated)) if is_borrowed else here
    seen: set[str] = set()
    for key in written:
        place = place_of(written, key, parent)
        clause = _clause_meant(str(key), intended, place)
        if clause in seen:
            raise InputError(f"{clause} is confirmed twice.", place, "Keep one.")
        seen.add(clause)
        words = text_at(written, key, parent)
        if not words or not isinstance(written[key], str):
            fix = 'Say how it was met, as in "See the geotechnical report, section 4".'
            raise InputError(f"The confirmation of {clause} needs words.", place, fix)
        if here.get(clause) == intended[clause]:
            project.confirmed[clause] = words
        else:
            project.warnings.append(
                f"The confirmation of {clause} is for {stated}, and is not used: {project.rules.name} differs there."
            )


def _clause_meant(written: str, clauses: Mapping[str, str], place: Place) -> str:
    """4.1.8.17(1) finds 4.1.8.17.(1)."""
    for clause in clauses:
        if folded(clause) == folded(written):
            return clause
    within = [clause for clause in clauses if folded(clause).startswith(f"{folded(written)} ")]
    fix = f"Name one Sentence, such as {within[0]}." if within else suggest(written, clauses, most=4)
    raise InputError(f"There is no Sentence {quoted(written)} to confirm.", place, fix)
