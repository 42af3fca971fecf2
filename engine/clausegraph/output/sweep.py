"""Runs a study into its tables and its report."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from clausegraph import limits
from clausegraph.errors import InputError, Place, listing
from clausegraph.files.atomic import replacing_together, require_writable
from clausegraph.output.content.study import study_html
from clausegraph.studies.digest import Digest, Evidence
from clausegraph.studies.model import Study
from clausegraph.studies.results import ROW_STATUSES, Chunk, Run
from clausegraph.studies.writers import WRITERS, XLSX_ROWS

_PAGE = ".html"
_MOST_ROWS = {".xlsx": XLSX_ROWS, _PAGE: limits.SWEEP_REPORT_ROWS}


@dataclass(frozen=True)
class SweepResult:
    """`statuses` counts rows, and `unmatched` lists by rule set the localities with no hazard values."""

    rows: int
    statuses: dict[str, int]
    unmatched: dict[str, list[str]]
    notes: list[str]

    @property
    def tally(self) -> str:
        return (
            f"{self.rows:,} rows: "
            + ", ".join(f"{count:,} {name}" for name, count in self.statuses.items() if count)
            + "."
        )


def _require_writable(study: Study, outputs: Sequence[Path]) -> None:
    for path in outputs:
        suffix = path.suffix.lower()
        if suffix not in (*WRITERS, _PAGE):
            raise InputError(
                "This is not a study format.",
                Place(str(path)),
                f"End the name in {listing([*WRITERS, _PAGE], 'or')}.",
            )
        if study.rows > _MOST_ROWS.get(suffix, study.rows):
            cause = f"The study has {study.rows:,} rows, and {suffix} holds {_MOST_ROWS[suffix]:,}."
            raise InputError(cause, Place(str(path)), "Write .parquet, or shorten its lists.")
        if path.resolve() in study.sources:
            raise InputError(
                "The output would replace one of the study's inputs.",
                Place(str(path)),
                "Choose another name.",
            )


def write_study(
    study: Study, outputs: Sequence[Path], progress: Callable[[int], object] | None = None
) -> SweepResult:
    """Every output appears only when all are whole. Rows are computed again for each, which is quicker than holding them."""
    _require_writable(study, outputs)
    require_writable(outputs)
    run = Run(study)
    evidence = Evidence(run)

    def chunks() -> Iterator[Chunk]:
        run.counts[:] = 0
        for chunk in evidence.watch(run.chunks()):
            yield chunk
            if progress:
                progress(len(chunk["row"]))

    def result() -> SweepResult:
        statuses = dict(zip(ROW_STATUSES, run.counts.tolist(), strict=True))
        return SweepResult(study.rows, statuses, study.unmatched(), [*study.notes, *evidence.notes()])

    with replacing_together() as replacement:
        for path in dict.fromkeys(outputs):
            if path.suffix.lower() != _PAGE:
                with replacement.writing(path) as scratch:
                    WRITERS[path.suffix.lower()](chunks(), scratch)
                continue
            digest = Digest(run)
            _drain(digest.watch(chunks()))
            found = result()
            replacement.write(path, study_html(digest, found.tally, found.notes))
        _drain(() if outputs else chunks())
        return result()


def _drain(chunks: Iterable[Chunk]) -> None:
    for _ in chunks:
        pass
