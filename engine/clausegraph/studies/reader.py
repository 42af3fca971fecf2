"""A study file to a Study."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from clausegraph import limits
from clausegraph.errors import InputError, Place, listing, near_misses, quoted, suggest
from clausegraph.evaluation.columns import supplied_definition
from clausegraph.evaluation.domain import Domain, domain_of
from clausegraph.files.documents import read_document
from clausegraph.files.located import check_format, place_of, require_mapping, text_at, texts_at
from clausegraph.files.names import portable, written_path
from clausegraph.files.schema import validate
from clausegraph.files.words import folded
from clausegraph.importers.sheets.arithmetic import worked_out
from clausegraph.project.coercion import coerce
from clausegraph.rules.assembly import beside, load_rule_set
from clausegraph.rules.model import LocalityTable
from clausegraph.rules.ruleset import RuleSet
from clausegraph.studies.buildings import merged, read_buildings
from clausegraph.studies.headings import Vocabulary
from clausegraph.studies.model import SITE, Axis, Study
from clausegraph.studies.settings import require_measure, settings_of
from clausegraph.studies.sites import Site, SiteTable, bundled_sites, located, own_sites

STUDY_FORMAT = 1
_HEADER = ("format", "title", "editions", "overlays", "hazard", "localities", "provinces", "buildings")


def read_study(source: Path | Mapping[str, Any], overlays: list[str]) -> Study:
    path = None if isinstance(source, Mapping) else source
    place, folder = Place(str(path or "")), path.parent if path else Path()
    document = require_mapping(read_document(path) if path else source, place)
    check_format(document, place, STUDY_FORMAT)
    validate(
        document if path else {key: document[key] for key in _HEADER if key in document},
        "study",
        place.file,
        InputError,
    )
    stacked = [*(beside(folder, name) for name in texts_at(document, "overlays", place)), *overlays]
    at = place_of(document, "editions", place)
    rule_sets = [load_rule_set(name, at, folder, stacked) for name in texts_at(document, "editions", place)]
    if len({rules.name for rules in rule_sets}) < len(rule_sets):
        raise InputError("The editions must differ.", at, "List each once.")
    require_measure(rule_sets, at)
    reader = _Reader(document, place, rule_sets, _tables(document, place, folder, rule_sets))
    axes = [reader.localities()] if "localities" in document or "provinces" in document else []
    axes += [reader.buildings(folder)] if "buildings" in document else []
    axes += [reader.axis(key) for key in document if key not in _HEADER]
    named = [*document.get("hazard", {}).values(), *filter(None, [document.get("buildings")])]
    sources = [(folder / portable(name)).resolve() for name in named]
    study = Study(
        text_at(document, "title", place),
        place,
        rule_sets,
        axes,
        reader.sites,
        reader.tables,
        reader.notes,
        sources,
    )
    if repeated := {key for key in study.keys if study.keys.count(key) > 1}:
        raise InputError(
            f"{listing(sorted(repeated))} is set twice.",
            place,
            "Keep it in the study or its table, not both.",
        )
    if not axes or study.rows > limits.SWEEP_ROWS:
        cause = (
            f"The study has {study.rows if axes else 0:,} rows; it may have from 1 to {limits.SWEEP_ROWS:,}."
        )
        raise InputError(cause, place, "Change its lists.")
    return study


def _tables(
    document: Mapping[str, Any], place: Place, folder: Path, rule_sets: list[RuleSet]
) -> list[SiteTable | None]:
    files = document.get("hazard", {})
    bundled = [rules.outline.localities for rules in rule_sets]
    for edition in files:
        if edition not in (names := [table.edition for table in bundled if table]):
            at = place_of(files, edition, place_of(document, "hazard", place))
            raise InputError(
                f"{quoted(edition)} is not among the study's editions.", at, suggest(edition, names)
            )

    def sites(rules: RuleSet, table: LocalityTable) -> SiteTable:
        return (
            own_sites(
                folder / written_path(files[table.edition], place_of(document, "hazard", place)), rules, table
            )
            if table.edition in files
            else bundled_sites(table)
        )

    return [sites(rules, table) if table else None for rules, table in zip(rule_sets, bundled, strict=True)]


class _Reader:
    def __init__(
        self,
        document: Mapping[str, Any],
        place: Place,
        rule_sets: list[RuleSet],
        tables: list[SiteTable | None],
    ) -> None:
        self.document, self.place, self.rule_sets, self.tables = document, place, rule_sets, tables
        self.sites: list[Site] = []
        self.notes = [note for table in tables if table for note in table.notes]
        self._indices: dict[str, int] = {}

    def site_index(self, site: Site) -> int:
        """Localities are the same if they are spelt alike, apart from case, accents and punctuation."""
        key = folded(site.name)
        if key not in self._indices:
            self._indices[key] = len(self.sites)
            self.sites.append(located(site))
        return self._indices[key]

    def require_localities(self, place: Place) -> None:
        if not any(self.tables):
            raise InputError(
                f"{self.rule_sets[0].name} has no table of localities.",
                place,
                "Give its inputs as lists or in a table of buildings; or add the key hazard to its ruleset.yaml.",
            )

    def find_site(self, text: str, place: Place) -> int:
        self.require_localities(place)
        found = {
            folded(name): table.site(name)
            for table in self.tables
            if table
            for name in table.gazetteer.matches(text)
        }
        if len(found) == 1:
            return self.site_index(found.popitem()[1])
        names = [site.name for site in found.values()]
        names = names or [name for table in self.tables if table for name in table.gazetteer.similar(text)]
        fix = (
            f"Did you mean {listing(map(repr, dict.fromkeys(names)), 'or')}?"
            if names
            else "Add it to a hazard table."
        )
        raise InputError(
            f"The locality {quoted(text)} is {'ambiguous' if found else 'in none of the hazard tables'}.",
            place,
            fix,
        )

    def localities(self) -> Axis:
        place = place_of(self.document, "localities", self.place)
        self.require_localities(place)
        named = texts_at(self.document, "localities", self.place) or ["all"]
        if named not in (["all"], ["common"]):
            sites = [self.sites[self.find_site(text, place)] for text in named]
        else:
            tables = [table for table in self.tables if table]
            sites = [table.site(name) for table in tables for name in table.gazetteer.rows]
            sites = sorted(sites, key=lambda site: (site.province, folded(site.locality)))
            sites = [
                site for site in sites if named == ["all"] or all(table.rows_for(site) for table in tables)
            ]
        provinces = [name.upper() for name in texts_at(self.document, "provinces", self.place)]
        for province in provinces:
            if province not in (present := sorted({site.province for site in sites})):
                raise InputError(
                    f"No locality is in {quoted(province)}.",
                    place_of(self.document, "provinces", self.place),
                    suggest(province, present),
                )
        self.sites, self._indices = [], {}
        indices = dict.fromkeys(
            self.site_index(site) for site in sites if not provinces or site.province in provinces
        )
        if not indices:
            raise InputError("No locality is in every hazard table.", place, "Write localities: all.")
        return Axis({SITE: list(indices)})

    def buildings(self, folder: Path) -> Axis:
        name = text_at(self.document, "buildings", self.place)
        path = folder / written_path(name, place_of(self.document, "buildings", self.place))
        return read_buildings(path, Vocabulary(self.rule_sets), self.domains, self.find_site, self.notes)

    def domains(self, key: str) -> list[Domain]:
        """What the key accepts in each rule set that has it."""
        found, problem = [], None
        for rules in self.rule_sets:
            try:
                found.append(domain_of(rules, supplied_definition(rules, key)))
            except InputError as error:
                problem = error
        if problem and not found:
            raise problem
        return found

    def axis(self, written: str) -> Axis:
        lists = settings_of(self.rule_sets[0]).lists
        key, place = lists.get(written, written), place_of(self.document, written, self.place)
        try:
            domains = self.domains(key)
        except InputError as error:
            near = near_misses(written, [*_HEADER, *lists])
            raise InputError(f"Unknown key {quoted(written)}.", place, near or error.fix) from None
        items = self.document[written]
        if isinstance(items, Mapping):
            items = _range(items, place)
        elif items == "all" and domains[0].type == "text":
            items = list(dict.fromkeys(choice for domain in domains for choice in domain.choices))
        elif not isinstance(items, list | tuple) or (
            domains[0].type == "set" and not any(isinstance(i, list) for i in items)
        ):
            items = [items]
        if not items:
            raise InputError(f"{written} is empty.", place, "List a value, or remove the key.")
        domain = merged(domains)
        return Axis({key: [coerce(domain, item, place, "The study") for item in items]})


def _range(spec: Mapping[str, Any], place: Place) -> list[float]:
    fix = "Write {from: 0.2, to: 4, step: 0.1}, or count in place of step."
    spec = {
        key: worked_out(value[1:], place) if isinstance(value, str) and value.startswith("=") else value
        for key, value in spec.items()
    }
    numbers = all(type(value) in (int, float) and abs(value) < 1e15 for value in spec.values())
    if set(spec) not in ({"from", "to", "step"}, {"from", "to", "count"}) or not numbers:
        raise InputError("This is not a range.", place, fix)
    start, span, step = spec["from"], spec["to"] - spec["from"], spec.get("step", 1)
    count = spec.get("count") or (span / step + 1 + 1e-9 if step > 0 and "step" in spec else 0)
    if span < 0 or not 1 <= count <= limits.SWEEP_AXIS:
        raise InputError(f"A range rises, and has from 1 to {limits.SWEEP_AXIS:,} values.", place, fix)
    points = (
        start + step * np.arange(int(count)) if "step" in spec else np.linspace(start, spec["to"], int(count))
    )
    return [float(f"{point:.12g}") for point in points]
