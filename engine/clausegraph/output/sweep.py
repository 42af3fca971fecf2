"""Runs a study into its tables and its report."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from clausegraph import limits
from clausegraph.errors import InputError, Place, listing
from clausegraph.extras import require
from clausegraph.files.atomic import Replacement, replacing_together, require_writable
from clausegraph.output.formats import document_bytes
from clausegraph.studies.digest import Digest
from clausegraph.studies.evidence import Evidence, hazard_notes
from clausegraph.studies.model import Study
from clausegraph.studies.outline import Coastline, read_coastline
from clausegraph.studies.results import ROW_STATUSES, Chunk, Run, piece
from clausegraph.studies.writers import WRITERS, XLSX_ROWS

REPORTS = (".html", ".pdf", ".docx")
_MOST_ROWS = {".xlsx": XLSX_ROWS, **dict.fromkeys(REPORTS, limits.SWEEP_REPORT_ROWS)}
_LIBRARIES = {".parquet": ["pyarrow"], ".xlsx": ["xlsxwriter"], ".pdf": ["typst"], ".docx": ["docx", "typst"]}
# The slower formats take their rows in pieces, so that progress is told several times a second.
_PIECE_ROWS = {".csv": 16_384, ".xlsx": 2_048}


@dataclass(frozen=True)
class SweepResult:
    """`statuses` counts rows, and `unmatched` lists by rule set the localities with no hazard values."""

    rows: int
    statuses: dict[str, int]
    unmatched: dict[str, list[str]]
    notes: list[str]
    # What a report opens with, if one was written.
    findings: tuple[str, ...] = ()

    @property
    def tally(self) -> str:
        return (
            f"{self.rows:,} rows: "
            + ", ".join(f"{count:,} {name}" for name, count in self.statuses.items() if count)
            + "."
        )


class _Cancelled(BaseException):
    """Carries what the progress callback raised past any handler that would take it for a fault in a file."""


def _require_usable(study: Study, outputs: Sequence[Path]) -> None:
    for path in outputs:
        suffix, place = path.suffix.lower(), Place(str(path))
        if suffix not in (known := [*WRITERS, *REPORTS]):
            raise InputError("This is not a study format.", place, f"End the name in {listing(known, 'or')}.")
        if study.rows > _MOST_ROWS.get(suffix, study.rows):
            cause = f"The study has {study.rows:,} rows, and {suffix} holds {_MOST_ROWS[suffix]:,}."
            raise InputError(cause, place, "Write .parquet, or shorten its lists.")
        if path.resolve() in study.sources:
            raise InputError(
                "The output would replace one of the study's inputs.", place, "Choose another name."
            )
        for library in _LIBRARIES.get(suffix, ()):
            require(library, f"Writing {suffix}")
    require_writable(outputs)


class _Sweep:
    def __init__(self, study: Study, progress: Callable[[int], object] | None) -> None:
        self.study, self.progress = study, progress
        self.run = Run(study)
        self.evidence = Evidence(self.run)

    def tell(self, rows: int = 0) -> None:
        try:
            if self.progress:
                self.progress(rows)
        except Exception as error:
            raise _Cancelled from error

    def telling(self, chunks: Iterable[Chunk], outputs: int, suffix: str = "") -> Iterator[Chunk]:
        """`outputs` is how many this pass over the rows serves."""
        for chunk in chunks:
            size = len(chunk["row"])
            step = _PIECE_ROWS.get(suffix, size)
            for start in range(0, size, step):
                yield piece(chunk, slice(start, start + step))
                self.tell(outputs * min(step, size - start))

    def write(self, outputs: Sequence[Path], replacement: Replacement) -> SweepResult:
        """Rows are computed again for each table, which takes less memory than holding them."""
        tables = [path for path in outputs if path.suffix.lower() in WRITERS]
        reports = [path for path in outputs if path not in tables]
        map_file = self.study.rule_sets[0].outline.map_file
        coast = read_coastline(map_file) if reports and map_file and self.study.sites else None
        digest = Digest(self.run) if reports else None
        # The first pass also gathers all that the notes and the reports need.
        chunks = self.evidence.watch(
            digest.watch(self.run.chunks()) if digest else self.run.chunks(), self.tell
        )
        if not tables:
            for _ in self.telling(chunks, max(len(reports), 1)):
                pass
        for index, path in enumerate(tables):
            suffix = path.suffix.lower()
            rows = (
                self.telling(self.run.chunks(), 1, suffix)
                if index
                else self.telling(chunks, 1 + len(reports), suffix)
            )
            with replacement.writing(path) as scratch:
                WRITERS[suffix](rows, scratch)
        statuses = dict(zip(ROW_STATUSES, self.run.counts.tolist(), strict=True))
        notes = [*self.study.notes, *hazard_notes(self.study), *self.evidence.notes()]
        result = SweepResult(self.study.rows, statuses, self.study.unmatched(), notes)
        if digest:
            result = self._write_reports(reports, replacement, digest, coast, result)
        self.tell()
        return result

    def _write_reports(
        self,
        paths: Sequence[Path],
        replacement: Replacement,
        digest: Digest,
        coast: Coastline | None,
        result: SweepResult,
    ) -> SweepResult:
        from clausegraph.output.content.study.document import StudyReport

        report = StudyReport(digest, self.evidence, coast, self.tell)
        document, warnings = report.document(result.tally, result.notes), list[str]()
        for path in paths:
            self.tell()
            replacement.write(path, document_bytes(document, path.suffix.lower(), warnings))
        return replace(result, notes=[*result.notes, *warnings], findings=report.findings())


def write_study(
    study: Study, outputs: Sequence[Path], progress: Callable[[int], object] | None = None
) -> SweepResult:
    """The outputs are replaced together or not at all.

    `progress` is given the rows done since its last call, which may be 0. They add up to the study's rows for
    each output. Whatever it raises cancels the run, leaves every file as it was, and is raised from here.
    """
    outputs = list(dict.fromkeys(outputs))
    _require_usable(study, outputs)
    try:
        with replacing_together() as replacement:
            return _Sweep(study, progress).write(outputs, replacement)
    except _Cancelled as cancelled:
        assert cancelled.__cause__
        reason = cancelled.__cause__
    raise reason
