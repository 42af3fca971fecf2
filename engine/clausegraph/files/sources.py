"""Where the files that a project names come from: the disk, or what was uploaded with it."""

import hashlib
from collections.abc import Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from clausegraph.errors import InputError, Place, quoted
from clausegraph.files.names import portable, written_path
from clausegraph.files.text import read_bytes


class Sources:
    """With `uploads`, files are matched by their last name alone, and the disk is never touched."""

    def __init__(self, folder: Path = Path(), uploads: Mapping[str, bytes] | None = None) -> None:
        self.folder, self.uploads = folder, uploads
        self.digests: dict[str, str] = {}
        self.paths: list[Path] = []
        self.warnings: list[str] = []
        # Each sheet, row and column that was not read, with the reason.
        self.passed_over: list[str] = []
        # The sheets of each file of tables, which the importers open once.
        self.opened: dict[str, list[Any]] = {}
        self._said: set[str] = set()

    def shown(self, name: str) -> str:
        return name if self.uploads is not None else str(self.folder / portable(name))

    def read(self, name: str, place: Place, is_data: bool = True) -> bytes:
        """Only a file that values come from has its digest kept."""
        path = written_path(name, place)
        if self.uploads is None:
            self.paths.append(self.folder / path)
            content = read_bytes(self.paths[-1])
        elif (content := self.uploads.get(last_name(name), b"")) == b"":
            raise InputError(f"The file {quoted(name)} has not been uploaded.", place, "Upload it.")
        if is_data:
            self.digests[path] = hashlib.sha256(content).hexdigest()
        return content

    def warn(self, text: str) -> None:
        self._say_once(text, self.warnings)

    def pass_over(self, text: str) -> None:
        self._say_once(text, self.passed_over)

    def _say_once(self, text: str, lines: list[str]) -> None:
        """One table may be read for several keys."""
        if text not in self._said:
            self._said.add(text)
            lines.append(text)


def last_name(name: str) -> str:
    return PurePosixPath(portable(name)).name
