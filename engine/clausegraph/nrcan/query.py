"""The one GraphQL query that asks for every hazard value that a rule set takes."""

import re
from typing import NamedTuple

from clausegraph.project import keys
from clausegraph.project.coordinates import Coordinates
from clausegraph.project.designation import meaning_of
from clausegraph.rules.model import LocalityTable
from clausegraph.rules.ruleset import RuleSet

# Each entry then says for itself what it is for, and the reply can be checked against the question.
_LABELS = ("poe50", "vs30")
_MEASURE = re.compile("Sa_[0-9]+_[0-9]+|PGA|PGV")


class Wanted(NamedTuple):
    """One hazard key, and what the service calls it."""

    key: str
    field: str
    designation: str
    probability: float


def wanted_values(rules: RuleSet, table: LocalityTable, site: str) -> list[Wanted]:
    """All of them, so that a change of importance or method needs no second request."""
    found = []
    for key in keys.inputs_at(rules, "", keys.HAZARD):
        measure, designation, probability = meaning_of(key, site, table)
        # An overlay may add a value that the service does not have, which is then typed.
        if _MEASURE.fullmatch(measure):
            field = measure.lower().replace("sa_", "sa").replace("_", "p")
            found.append(Wanted(key, field, designation, probability))
    return found


def root_of(table: LocalityTable) -> str:
    return table.edition.upper()


def query_text(table: LocalityTable, site: Coordinates, wanted: list[Wanted]) -> str:
    by_designation: dict[str, list[Wanted]] = {}
    for each in wanted:
        by_designation.setdefault(each.designation, []).append(each)
    selections = " ".join(_selection(designation, group) for designation, group in by_designation.items())
    point = f"{root_of(table)}(latitude: {site.latitude}, longitude: {site.longitude})"
    return f"query {{ {point} {{ {selections} }} }}"


def _selection(designation: str, wanted: list[Wanted]) -> str:
    ground = designation.removeprefix("X")
    probabilities = sorted({each.probability for each in wanted})
    fields = dict.fromkeys([*_LABELS, *(each.field for each in wanted)])
    if ground.isalpha():
        call = f"siteDesignationsXs(siteClass: {ground}, poe50: {probabilities})"
    else:
        call = f"siteDesignationsXv(vs30: {ground}, poe50: {probabilities})"
    alias = designation.replace(".", "p")
    return f"{alias}: {call} {{ {' '.join(fields)} }}"
