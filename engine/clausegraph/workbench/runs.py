"""Studies that run while the page watches. One runs at a time, and the last few are kept until the server stops."""

import secrets
import tempfile
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from clausegraph import limits
from clausegraph.errors import ClausegraphError, InputError, Place, quoted, suggest
from clausegraph.files.folders import write_folder
from clausegraph.output.sweep import SweepResult, write_study
from clausegraph.studies.model import Study
from clausegraph.studies.reader import STUDY_FORMAT, read_study
from clausegraph.workbench import proposal as proposals
from clausegraph.workbench.layout import written_layout
from clausegraph.workbench.proposal import Proposal

FORMATS = ("html", "pdf", "docx", "csv")
STUDY_FILE = "study.yaml"
_KEPT = 3


class _CancelledError(Exception):
    pass


def study_text(proposal: Proposal, settings: Mapping[str, Any], edition: str) -> str:
    """Only the keys that the form offers are taken, and none of those names a file."""
    offered = written_layout(proposal.base).get("study", {})
    for key in settings:
        if key not in offered:
            raise InputError(
                f"A study here cannot set {quoted(key)}.", Place(path="study"), suggest(key, offered)
            )
    header = {
        "format": STUDY_FORMAT,
        "title": proposal.title or "Effect of a proposed change",
        "editions": [edition, f"{edition}+{proposals.NAME}"],
    }
    content = {**header, **{key: settings.get(key, value) for key, value in offered.items()}}
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, default_flow_style=None)


@dataclass
class Run:
    folder: "tempfile.TemporaryDirectory[str]"
    study: Study
    done: int = 0
    state: str = "running"
    result: SweepResult | None = None
    error: ClausegraphError | None = None
    cancelled: threading.Event = field(default_factory=threading.Event)

    def output(self, kind: str) -> Path:
        return Path(self.folder.name, f"result.{kind}")

    @property
    def share(self) -> float:
        return self.done / (self.study.rows * len(FORMATS))

    def work(self) -> None:
        state = "failed"
        try:
            self.result = write_study(self.study, [self.output(kind) for kind in FORMATS], self._advance)
            state = "done"
        except _CancelledError:
            state = "cancelled"
        except ClausegraphError as error:
            self.error = error
        finally:
            self.state = state

    def _advance(self, rows: int) -> None:
        self.done += rows
        if self.cancelled.is_set():
            raise _CancelledError


def prepared(proposal: Proposal, settings: Mapping[str, Any]) -> Run:
    """A run that is read and within the limit, but not started."""
    folder = tempfile.TemporaryDirectory(prefix="clausegraph-", ignore_cleanup_errors=True)
    try:
        edition, *overlays = proposal.base.outline.sources
        write_folder(Path(folder.name, proposals.NAME), proposal.files(edition))
        path = Path(folder.name, STUDY_FILE)
        path.write_text(study_text(proposal, settings, edition), encoding="utf-8")
        study = read_study(path, overlays)
        if study.rows > limits.WORKBENCH_STUDY_ROWS:
            cause = f"The study has {study.rows:,} rows, and one run here may have {limits.WORKBENCH_STUDY_ROWS:,}."
            raise InputError(cause, Place(path="study"), "Tick fewer choices, or take larger steps.")
    except ClausegraphError as error:
        folder.cleanup()
        raise InputError(error.cause, Place(path=error.place.path), error.fix) from None
    return Run(folder, study)


class Runs:
    def __init__(self) -> None:
        self._runs: dict[str, Run] = {}
        self._lock = threading.Lock()

    def start(self, run: Run) -> str:
        with self._lock:
            if any(each.state == "running" for each in self._runs.values()):
                run.folder.cleanup()
                raise InputError("Another study is running.", fix="Wait for it, or cancel it.")
            while len(self._runs) >= _KEPT:
                self._runs.pop(next(iter(self._runs))).folder.cleanup()
            identity = secrets.token_hex(8)
            self._runs[identity] = run
        threading.Thread(target=run.work, daemon=True).start()
        return identity

    def find(self, identity: str) -> Run:
        if identity not in self._runs:
            raise InputError("That study is no longer kept.", fix="Run it again.")
        return self._runs[identity]
