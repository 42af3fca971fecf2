"""A new folder that appears whole or not at all."""

import os
import shutil
from collections.abc import Mapping
from pathlib import Path

from clausegraph.errors import InputError, Place
from clausegraph.files.names import require_allowed_file


def write_folder(folder: Path, files: Mapping[str, str]) -> None:
    for path in (folder, *(folder / name for name in files)):
        require_allowed_file(path)
    scratch = folder.parent / f".{folder.name}.{os.getpid()}.partial"
    try:
        scratch.mkdir()
        for name, text in files.items():
            (scratch / name).write_bytes(text.encode())
        scratch.rename(folder)
    except OSError as error:
        cause = f"The folder cannot be made ({error.strerror or error})."
        raise InputError(cause, Place(str(folder)), "Check that the folder above it exists.") from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
