"""What a study's figures rest on: weakly evidenced rules, and tabulated hazard values."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from clausegraph.errors import ClausegraphError, listing
from clausegraph.project import keys
from clausegraph.record.derivation import Derivation
from clausegraph.record.step import KNOWN, SUPPLIED_VALUES, weak_links
from clausegraph.studies.expansion import row_project
from clausegraph.studies.model import Study
from clausegraph.studies.results import BARRED, Chunk, Coded, Run
from clausegraph.studies.settings import headline_of

WEAK_GRADES = ("unconfirmed", "secondary")

Links = dict[str, dict[str, dict[str, None]]]
"""By rule set, and then by clause, the names of what is weakly evidenced."""


class Evidence:
    """Finds the weak rules behind a study, by deriving one row for each rule set and kind of building."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.samples: dict[tuple[str, int, int], int] = {}
        self.links: dict[str, Links] = {grade: {} for grade in WEAK_GRADES}

    def watch(self, chunks: Iterable[Chunk], tick: Callable[[], object]) -> Iterator[Chunk]:
        """The samples are derived once the last chunk has gone by, while it may still be being written."""
        editions = len(self.run.encoded)
        for chunk in chunks:
            valued = np.flatnonzero(chunk["status"].codes <= BARRED)
            edition = chunk["edition"].codes.take(valued)
            for name in (*self.run.settings.groups, "governing_clause"):
                if not isinstance(column := chunk.get(name), Coded):
                    continue
                last = np.full(len(column.labels) * editions, -1)
                last[column.codes.take(valued) * editions + edition] = valued
                for key in np.flatnonzero(last >= 0):
                    self.samples.setdefault((name, *divmod(int(key), editions)), int(chunk["row"][last[key]]))
            yield chunk
        self._derive(tick)

    def _derive(self, tick: Callable[[], object]) -> None:
        study = self.run.study
        for row in sorted(set(self.samples.values())):
            tick()
            try:
                derivation = Derivation(row_project(study, row))
                rules = derivation.rules
                names = [headline_of(rules, study.settings), *study.settings.barred_by]
                steps = [
                    derivation.step(name, dict.fromkeys(rules.scopes, 0))
                    for name in names
                    if name in rules.rules
                ]
            except ClausegraphError:
                continue
            for grade, found in self.links.items():
                for clause, weak in weak_links(
                    [step for step in steps if step.state == KNOWN], grade
                ).items():
                    # Hazard values are graded whole, and not from a sample.
                    if clause != SUPPLIED_VALUES:
                        found.setdefault(rules.name, {}).setdefault(clause, {}).update(dict.fromkeys(weak))

    def notes(self) -> list[str]:
        study, notes = self.run.study, []
        for rules, table in zip(study.rule_sets, study.tables, strict=True):
            links = self.links["unconfirmed"].get(rules.name, {})
            parts = [f"{clause} ({', '.join(names)})" for clause, names in links.items()]
            rows = {site.name: table.rows_for(site) or [] for site in study.sites} if table else {}
            weak = [
                name
                for name, each in rows.items()
                if any(row.get("evidence") == "unconfirmed" for row in each)
            ]
            if weak:
                parts.append(f"the hazard values of {'; '.join(weak)}")
            if parts:
                notes.append(f"Some {rules.name} rows rest on unconfirmed evidence: {'; '.join(parts)}.")
        return notes


def hazard_notes(study: Study) -> list[str]:
    """The caveat that a calculation carries, once for each source."""
    if not study.sites:
        return []
    sources: dict[str, list[str]] = {}
    typed: dict[str, None] = {}
    for rules, table in zip(study.rule_sets, study.tables, strict=True):
        if table:
            sources.setdefault(table.origin, []).append(rules.name)
            tabulated = keys.inputs_at(rules, "", keys.HAZARD)
            typed |= dict.fromkeys(key for key in study.keys if key in tabulated)
    notes = [
        f"Hazard values for {listing(names)} are {origin}. Confirm them for each site's coordinates."
        for origin, names in sources.items()
    ]
    if typed:
        notes.append(
            f"Where the study gives {listing(typed)}, that replaces the locality's value in every rule set."
        )
    return notes
