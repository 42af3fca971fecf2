"""The public Python interface."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clausegraph.errors import InputError, Place, RuleError, listing
from clausegraph.evaluation import batch
from clausegraph.evaluation.values import Array
from clausegraph.files.atomic import write_atomically, write_together
from clausegraph.files.documents import read_document
from clausegraph.files.located import check_format, place_of, require_mapping, text_at, texts_at
from clausegraph.files.sources import Sources
from clausegraph.output.formats import write_report as write_report
from clausegraph.project.borrowed_hazard import borrowing_of
from clausegraph.project.keys import HAZARD, PROJECT_FORMAT
from clausegraph.project.model import Project
from clausegraph.project.reader import read_project, with_header_keys
from clausegraph.record.enclosure import holds_record, is_record
from clausegraph.record.record import Record as Record
from clausegraph.rules.assembly import NoParentError, beside, edition_named, load_rule_set
from clausegraph.rules.assembly import editions as editions
from clausegraph.rules.model import Rule
from clausegraph.rules.ruleset import RuleSet

if TYPE_CHECKING:
    from clausegraph.audit.lint import LintReport
    from clausegraph.audit.verification import Verification
    from clausegraph.comparison.comparison import Comparison
    from clausegraph.comparison.differences import Difference
    from clausegraph.nrcan.fetch import Fetched
    from clausegraph.output.sweep import SweepResult
    from clausegraph.studies.model import Study

FilePath = str | os.PathLike[str]
ProjectSource = FilePath | Mapping[str, Any]


class Edition:
    """A loaded rule set."""

    def __init__(self, rule_set: RuleSet) -> None:
        self.rule_set, self.name, self.title = rule_set, rule_set.name, rule_set.title

    def __repr__(self) -> str:
        return f"<Edition {self.name}>"

    @property
    def rules(self) -> Mapping[str, Rule]:
        """Rules and checks by name. Each has a `sympy()` method."""
        return self.rule_set.rules

    @property
    def graph(self) -> Any:
        """A networkx DiGraph, with an edge from each definition to those that use it."""
        return self.rule_set.graph.copy(as_view=True)

    def evaluate(self, inputs: Mapping[str, Any], outputs: Sequence[str] | None = None) -> dict[str, Array]:
        """Evaluate many buildings at once. Scalars and arrays broadcast, and only what is needed is demanded."""
        outline = self.rule_set.outline
        results = [name for name, rule in self.rules.items() if rule.result]
        usual = [outline.headline] if outline.headline else results
        wanted = [outputs] if isinstance(outputs, str) else outputs or usual
        return batch.evaluate(self.rule_set, inputs, wanted)


EditionSource = FilePath | Edition


def load(edition: EditionSource, overlays: Sequence[FilePath] = ()) -> Edition:
    """An edition by name, or a folder of rules, with any overlays stacked on it."""
    if isinstance(edition, Edition) and not overlays:
        return edition
    return Edition(_rule_set(edition, _paths(overlays)))


def calculate(
    project: ProjectSource,
    edition: EditionSource | None = None,
    overlays: Sequence[FilePath] = (),
    as_recorded: bool = False,
    hazard_from: str = "",
) -> Record:
    """Calculate a project, given as a path or a mapping. A record, or a report that carries one, may stand for it.

    `edition` replaces the project's own, and `overlays` add to the project's own. A record is calculated under
    today's rules and bundled values, unless `as_recorded`. `hazard_from` names an edition of another code, whose
    spectrum then stands in for the hazard values.
    """
    opened = open_project(project, edition, overlays, as_recorded=as_recorded, hazard_from=hazard_from)
    _require_borrower([opened], hazard_from)
    return Record(opened)


def _require_borrower(projects: Sequence[Project], hazard_from: str) -> None:
    if hazard_from and not any(borrowing_of(project.rules) for project in projects):
        names = listing(project.rules.name for project in projects)
        raise InputError(
            f"No other code's spectrum can be borrowed under {names}.", fix="Leave out --hazard-from."
        )


def compare(
    project: ProjectSource,
    editions: Sequence[EditionSource],
    overlays: Sequence[FilePath] = (),
    hazard_from: str = "",
) -> "Comparison":
    """Calculate a project under each rule set. The result's `to_dict()` is what `compare --json` prints."""
    from clausegraph.comparison.comparison import Comparison

    projects = [
        open_project(project, edition, overlays, hazard_from=hazard_from)
        for edition in ([editions] if isinstance(editions, str) else editions)
    ]
    _require_borrower(projects, hazard_from)
    records = [Record(each) for each in projects]
    names = [record.edition for record in records]
    if len(names) < 2 or len(set(names)) < len(names):
        raise InputError(
            f"A comparison needs two or more different rule sets, not {listing(names)}.", fix="Name another."
        )
    return Comparison(records)


def write_comparison(comparison: "Comparison", outputs: FilePath | Sequence[FilePath]) -> list[str]:
    """Write a comparison as .html, .pdf, .docx, .md, .json or .txt, and return any warnings about the files."""
    from clausegraph.output.comparison import comparison_bytes

    warnings: list[str] = []
    write_together({Path(name): comparison_bytes(comparison, name, warnings) for name in _paths(outputs)})
    return warnings


def diff(old: EditionSource, new: EditionSource) -> "Difference":
    """How two rule sets differ. The result's `to_dict()` is what `diff --json` prints."""
    from clausegraph.comparison.differences import difference

    first, second = load(old).rule_set, load(new).rule_set
    if bool(first.outline.counterpart) != bool(second.outline.counterpart):
        cause = f"{first.name} and {second.name} are different codes, which share no rules."
        raise InputError(cause, fix="Compare a project under them instead.")
    return difference(first, second)


def sweep(
    study: ProjectSource,
    outputs: FilePath | Sequence[FilePath],
    overlays: Sequence[FilePath] = (),
    progress: bool = False,
) -> "SweepResult":
    """Run a study, given as a path or a mapping, and write each output in the format that its suffix names."""
    from tqdm import tqdm

    from clausegraph.output.sweep import write_study

    loaded, paths = _study(study, overlays), [Path(path) for path in _paths(outputs)]
    total = loaded.rows * max(len(set(paths)), 1)
    with tqdm(
        total=total,
        bar_format="{l_bar}{bar}| {remaining} left",
        leave=False,
        disable=None if progress else True,
        delay=0.5,
    ) as bar:
        return write_study(loaded, paths, bar.update)


def study_row(study: ProjectSource, row: int, overlays: Sequence[FilePath] = ()) -> Record:
    """The full record of one row of a study, counted from 1."""
    from clausegraph.studies.expansion import row_project

    return Record(row_project(_study(study, overlays), row))


def hazard(
    project: ProjectSource,
    output: FilePath,
    url: str | None = None,
    edition: EditionSource | None = None,
    overlays: Sequence[FilePath] = (),
    timeout: float | None = None,
) -> "Fetched":
    """Ask NRCan's service for the hazard values at a project's coordinates, and save its reply as `output`.

    `url` replaces the service's address, and `timeout` is in seconds. Nothing else uses the network.
    """
    from clausegraph.nrcan.fetch import fetch

    return fetch(open_project(project, edition, overlays, with_hazard=False), Path(output), url, timeout)


def verify(record: ProjectSource, overlays: Sequence[FilePath] = ()) -> "Verification":
    """Recompute a record, or the one in a report, under its own rules and under today's.

    `overlays` say where its overlays are now, if they have moved.
    """
    from clausegraph.audit import replay

    return replay.verify(record if isinstance(record, Mapping) else Path(record), _paths(overlays))


def lint(edition: EditionSource, overlays: Sequence[FilePath] = ()) -> "LintReport":
    """Check a rule set. An overlay that names no parent is tried on the newest edition."""
    from clausegraph.audit.lint import LintReport, lint

    try:
        try:
            return lint(load(edition, overlays).rule_set)
        except NoParentError:
            assert not isinstance(edition, Edition)
            return lint(load(editions()[-1], [edition, *overlays]).rule_set)
    except (RuleError, InputError) as error:
        if isinstance(error, InputError) and not error.place.line:
            raise
        return LintReport(str(edition), [str(error)])


def write_rule_book(edition: EditionSource, output: FilePath, clauses: Sequence[str] = ()) -> None:
    """Write a rule set, or what lies under some clauses, as .html, .pdf, .docx or .md."""
    from clausegraph.output.content.catalogue import select
    from clausegraph.output.content.rulebook import rule_book
    from clausegraph.output.rulebook import book_bytes

    rules = load(edition).rule_set
    chosen = [each for query in _paths(clauses) for each in select(rules, query)]
    write_atomically(Path(output), book_bytes(rule_book(rules, chosen), os.fspath(output)))


def start_overlay(edition: EditionSource, clauses: Sequence[str], folder: FilePath) -> list[Path]:
    """Make a new folder that restates the rules and tables with those names or clauses, and return its files."""
    from clausegraph.output.content.catalogue import select
    from clausegraph.rules.draft import write_draft

    rules = load(edition).rule_set
    chosen = [each for query in _paths(clauses) for each in select(rules, query)]
    return write_draft(rules, list(dict.fromkeys(chosen)), Path(folder))


def _study(source: ProjectSource, overlays: Sequence[FilePath]) -> "Study":
    from clausegraph.studies.reader import read_study

    return read_study(source if isinstance(source, Mapping) else Path(source), _paths(overlays))


def open_project(
    source: ProjectSource,
    edition: EditionSource | None = None,
    overlays: Sequence[FilePath] = (),
    files: Mapping[str, bytes] | None = None,
    as_recorded: bool = False,
    with_hazard: bool = True,
    hazard_from: str = "",
) -> Project:
    """With `files`, the tables that the project names are taken from there, by name, and not from the disk.

    `with_hazard=False` opens a project whose hazard file is yet to be fetched, or is out of date.
    """
    path = None if isinstance(source, Mapping) else Path(source)
    place, folder = Place(str(path or "")), path.parent if path else Path()
    if files is None and (holds_record(path) if path else is_record(source)):
        if hazard_from:
            raise InputError("A record cannot borrow a spectrum.", place, "Give the project file.")
        return _recorded_project(path or source, edition, _paths(overlays), as_recorded)
    if as_recorded:
        raise InputError("Only a record has rules of its own.", place, "Leave out --as-recorded.")
    if path and path.suffix.lower() in (".csv", ".xlsx"):
        fix = f"Give the .yaml file that names it, as in levels: {path.name}."
        raise InputError("This is a table, not a project file.", place, fix)
    document = with_header_keys(require_mapping(read_document(path) if path else source, place), place)
    check_format(document, place, PROJECT_FORMAT)
    if not with_hazard and isinstance(document, dict):
        document.pop(HAZARD, None)
    stacked = [*(beside(folder, name) for name in texts_at(document, "overlays", place)), *_paths(overlays)]
    if edition is not None:
        rules = _rule_set(edition, stacked)
    elif named := text_at(document, "edition", place):
        rules = load_rule_set(named, place_of(document, "edition", place), folder, stacked)
    else:
        raise InputError(
            "edition is missing.",
            place,
            f"Add edition: with {listing(editions(), 'or')}. It may also be a folder of rules.",
        )
    return read_project(document, rules, place, Sources(folder, files), hazard_from)


def _recorded_project(
    source: ProjectSource, edition: EditionSource | None, overlays: list[str], as_recorded: bool
) -> Project:
    from clausegraph.audit.replay import project_of

    record = source if isinstance(source, Mapping) else Path(source)
    if isinstance(edition, Edition):
        return project_of(record, _rule_set(edition, overlays), (), as_recorded)
    named = os.fspath(edition or "")
    return project_of(record, edition_named(named) or named, overlays, as_recorded)


def _paths(overlays: FilePath | Sequence[FilePath]) -> list[str]:
    return [os.fspath(each) for each in ([overlays] if isinstance(overlays, str | os.PathLike) else overlays)]


def _rule_set(edition: EditionSource, overlays: list[str]) -> RuleSet:
    if not isinstance(edition, Edition):
        return load_rule_set(os.fspath(edition), overlays=overlays)
    if not overlays:
        return edition.rule_set
    first, *rest = edition.rule_set.outline.sources
    return load_rule_set(first, overlays=[*rest, *overlays])
