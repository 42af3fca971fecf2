"""Writing that leaves either the whole new file or the old one."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from clausegraph.errors import InputError, Place


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block finishes."""
    scratch = path.parent / f".{path.name}.{os.getpid()}.partial"
    try:
        yield scratch
        scratch.replace(path)
    except OSError as error:
        raise InputError(
            f"The file cannot be written ({error.strerror or error}).",
            Place(str(path)),
            "Check that the folder exists and that no program has the file open.",
        ) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_atomically(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
