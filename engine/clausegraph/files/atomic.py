"""Writing that leaves either all the new files, whole, or all the old ones."""

import errno
import glob
import itertools
import os
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from clausegraph.errors import InputError, Place
from clausegraph.files.names import require_allowed_file

_PARTIAL, _PREVIOUS = "partial", "previous"
# Enough of a name to know it by, with room left for what is added.
_LONGEST_STEM = 50
_ABANDONED_SECONDS = 24 * 3600
_serial = itertools.count()


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            f"The file cannot be written ({error.strerror or error}).",
            Place(str(path)),
            "Check that the folder exists, that the file is not read-only, and that no program has it open.",
        ) from None


def _beside(path: Path, purpose: str) -> Path:
    return path.parent / f".{path.name[:_LONGEST_STEM]}.{os.getpid()}-{next(_serial)}.{purpose}"


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _is_abandoned(scratch: Path) -> bool:
    process = scratch.name.split(".")[-2].partition("-")[0]
    if not process.isdecimal():
        return False
    if os.name == "posix":
        try:
            # Signal 0 only asks whether the process exists. On Windows it would interrupt it.
            os.kill(int(process), 0)
        except ProcessLookupError:
            return True
    return time.time() - scratch.stat().st_mtime > _ABANDONED_SECONDS


def _clear_abandoned(path: Path) -> None:
    """A run that was killed outright could not remove its scratch file, so the next one does."""
    for scratch in path.parent.glob(f".{glob.escape(path.name[:_LONGEST_STEM])}.*.{_PARTIAL}"):
        with suppress(OSError, OverflowError):
            if _is_abandoned(scratch):
                scratch.unlink()


def require_writable(paths: Iterable[Path]) -> None:
    """Find out, before any long work, whether each file could be replaced. Nothing is altered."""
    for path in paths:
        require_allowed_file(path)
        with _blaming(path):
            if path.is_file():
                # Windows refuses one or the other while a program such as Excel holds the file.
                path.open("r+b").close()
                path.rename(path)
            elif path.exists():
                raise OSError(errno.EISDIR, "it is a folder or a device")
            probe = _beside(path, _PARTIAL)
            try:
                probe.touch()
            finally:
                _remove(probe)


class Replacement:
    """New files, each kept beside its place until all are whole."""

    def __init__(self) -> None:
        self._scratches: list[tuple[Path, Path]] = []

    @contextmanager
    def writing(self, path: Path) -> Iterator[Path]:
        """Yield the scratch path that will take the place of `path`."""
        require_allowed_file(path)
        scratch = _beside(path, _PARTIAL)
        self._scratches.append((path, scratch))
        with _blaming(path):
            _clear_abandoned(path)
            yield scratch

    def write(self, path: Path, content: str | bytes) -> None:
        with self.writing(path) as scratch:
            scratch.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)

    def commit(self) -> None:
        # For each file begun: where its old content is kept, or None if it had none.
        begun: list[tuple[Path, Path | None]] = []
        try:
            for path, scratch in self._scratches:
                with _blaming(path):
                    # One file is replaced in one step, and needs no way back.
                    if len(self._scratches) > 1:
                        previous = _beside(path, _PREVIOUS) if path.is_file() else None
                        begun.append((path, previous))
                        if previous:
                            path.replace(previous)
                    scratch.replace(path)
        except BaseException:
            _restore(begun)
            raise
        for _, previous in begun:
            if previous:
                _remove(previous)

    def discard(self) -> None:
        for _, scratch in self._scratches:
            _remove(scratch)


def _restore(begun: list[tuple[Path, Path | None]]) -> None:
    for path, previous in reversed(begun):
        if previous is None:
            _remove(path)
            continue
        # If it was never moved, it is still in its place. If it cannot go back, it stays beside it.
        with suppress(OSError):
            previous.replace(path)


@contextmanager
def replacing_together() -> Iterator[Replacement]:
    """The files written in the block take their places only if it finishes, and only if all can."""
    replacement = Replacement()
    try:
        yield replacement
        replacement.commit()
    finally:
        replacement.discard()


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block finishes."""
    with replacing_together() as replacement, replacement.writing(path) as scratch:
        yield scratch


def write_together(contents: Mapping[Path, str | bytes]) -> None:
    with replacing_together() as replacement:
        for path, content in contents.items():
            replacement.write(path, content)


def write_atomically(path: Path, content: str | bytes) -> None:
    write_together({path: content})
