"""Where the files that a project names come from: the disk, or what was uploaded with it."""

import hashlib
from collections.abc import Mapping
from pathlib import Path, PurePosixPath

from clausegraph.errors import InputError, Place, quoted
from clausegraph.files.sheets import Sheet, parse_sheets
from clausegraph.files.text import read_bytes


class Sources:
    """With `uploads`, files are matched by their last name alone, and the disk is never touched."""

    def __init__(self, folder: Path = Path(), uploads: Mapping[str, bytes] | None = None) -> None:
        self.folder, self.uploads = folder, uploads
        self.digests: dict[str, str] = {}
        self.paths: list[Path] = []
        self.warnings: list[str] = []
        self._sheets: dict[str, list[Sheet]] = {}

    def shown(self, name: str) -> str:
        return name if self.uploads is not None else str(self.folder / _portable(name))

    def read(self, name: str, place: Place, is_data: bool = True) -> bytes:
        """Only a file that values come from has its digest kept."""
        if self.uploads is None:
            self.paths.append(self.folder / _portable(name))
            content = read_bytes(self.paths[-1])
        elif (content := self.uploads.get(last_name(name), b"")) == b"":
            raise InputError(f"The file {quoted(name)} has not been uploaded.", place, "Upload it.")
        if is_data:
            self.digests[_portable(name)] = hashlib.sha256(content).hexdigest()
        return content

    def sheets(self, name: str, place: Place) -> list[Sheet]:
        if name not in self._sheets:
            self._sheets[name] = parse_sheets(self.read(name, place), self.shown(name))
        return self._sheets[name]


def _portable(name: str) -> str:
    return name.replace("\\", "/")


def last_name(name: str) -> str:
    return PurePosixPath(_portable(name)).name
