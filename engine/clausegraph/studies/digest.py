"""What a study's report needs, gathered as its rows go by."""

from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from clausegraph.errors import ClausegraphError
from clausegraph.evaluation.values import Array
from clausegraph.record.derivation import Derivation
from clausegraph.record.step import SUPPLIED_VALUES, weak_links
from clausegraph.studies.expansion import row_project
from clausegraph.studies.model import SITE
from clausegraph.studies.results import BARRED, OK, Chunk, Coded, Run


class Digest:
    """Arrays have a row for each building and a column for each rule set."""

    def __init__(self, run: Run) -> None:
        self.run, self.study = run, run.study
        spectrum = self.study.rule_sets[0].outline.presentation.spectrum
        self.period_name: str = spectrum.period if spectrum else ""
        shape = (self.study.buildings, len(self.study.rule_sets))
        self.measure, self.period = np.empty(shape, np.float32), np.full(shape, np.nan, np.float32)
        self.permitted = np.empty(shape, bool)

    def watch(self, chunks: Iterable[Chunk]) -> Iterator[Chunk]:
        for chunk in chunks:
            rows = slice(int(chunk["row"][0]) - 1, int(chunk["row"][-1]))
            self.measure.reshape(-1)[rows] = chunk[self.study.settings.measure]
            self.period.reshape(-1)[rows] = chunk.get(self.period_name, np.nan)
            self.permitted.reshape(-1)[rows] = chunk["status"].codes != BARRED
            yield chunk

    def _along(self, axis: int, column: Array) -> Array:
        shape = [len(each) for each in self.study.axes]
        return np.broadcast_to(
            column.reshape([-1 if i == axis else 1 for i in range(len(shape))]), shape
        ).reshape(-1)

    def group(self, name: str) -> Coded | None:
        """Each building's value in a text column of the study."""
        for axis, _, columns in self.run.described:
            if isinstance(column := columns.get(name), Coded):
                return Coded(self._along(axis, column.codes.astype(np.int32)), column.labels)
        return None

    @cached_property
    def sites(self) -> Array | None:
        """Each building's index in the study's sites, or -1."""
        for number, axis in enumerate(self.study.axes):
            if SITE in axis.columns:
                return self._along(
                    number, np.array([c if isinstance(c, int) else -1 for c in axis.columns[SITE]], np.int32)
                )
        return None

    def change(self, old: int, new: int) -> Array:
        """In percent, and NaN unless the building has a value, and is permitted, under both."""
        ratio = self.measure[:, new] / self.measure[:, old]
        return np.where(self.permitted[:, old] & self.permitted[:, new], (ratio - 1) * 100, np.nan)


class Evidence:
    """Finds the unconfirmed rules behind a study, by deriving one row for each rule set and kind of building."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.samples: dict[tuple[str, int, int], int] = {}

    def watch(self, chunks: Iterable[Chunk]) -> Iterator[Chunk]:
        editions = len(self.run.encoded)
        for chunk in chunks:
            ok = np.flatnonzero(chunk["status"].codes == OK)
            for name in self.run.settings.groups:
                codes = chunk[name].codes.take(ok) if isinstance(chunk.get(name), Coded) else 0
                first = np.full((int(np.max(codes, initial=0)) + 1) * editions, -1)
                first[codes * editions + chunk["edition"].codes.take(ok)] = ok
                for key in np.flatnonzero(first >= 0):
                    self.samples.setdefault(
                        (name, *divmod(int(key), editions)), int(chunk["row"][first[key]])
                    )
            yield chunk

    def notes(self) -> list[str]:
        study = self.run.study
        found: dict[str, dict[str, None]] = {}
        for row in sorted(set(self.samples.values())):
            try:
                derivation = Derivation(row_project(study, row))
            except ClausegraphError:
                continue
            rules = derivation.rules
            step = derivation.step(rules.outline.headline, dict.fromkeys(rules.scopes, 0))
            for clause, names in weak_links([step], "unconfirmed").items():
                found.setdefault(rules.name, {})[f"{clause} ({', '.join(names)})"] = None
        for rules, table in zip(study.rule_sets, study.tables, strict=True):
            rows = {site.name: table.rows_for(site) or [{}] for site in study.sites} if table else {}
            if weak := [name for name, each in rows.items() if each[0].get("evidence") == "unconfirmed"]:
                kept = {
                    text: None for text in found.get(rules.name, {}) if not text.startswith(SUPPLIED_VALUES)
                }
                found[rules.name] = kept | {f"the hazard values of {'; '.join(weak)}": None}
        return [
            f"Some {name} rows rest on unconfirmed evidence: {'; '.join(links)}."
            for name, links in found.items()
        ]
